import { CABasicAnimation, CAEmitterCell, CAEmitterLayer, UIColor, UIImage, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { expect, onTestFinished, test } from 'vitest';
import { BLACK, distance, WHITE } from '../../graphics/image-files.js';

const square = (width, height = width) =>
  UIImage.fromPixels({ width, height, data: new Uint8Array(width * height * 4).fill(255) });
const point = (x, y) => ({ x, y });
/** One particle, born at once. */
const ONE = { birthRate: 0.01, lifetime: 2 };
const SPRAY = {
  birthRate: 64,
  lifetime: 1,
  lifetimeRange: 0.5,
  velocity: 30,
  velocityRange: 20,
  emissionRange: Math.PI,
  spin: 2,
  alphaSpeed: -0.5,
  redRange: 0.5,
};

async function show(cellOptions, options, age = 0) {
  const screen = await createHeadlessScreen({ width: 100, height: 100 });
  onTestFinished(() => screen.dispose());
  const window = new UIWindow({ screen, backgroundColor: 'black' });
  window.makeKeyAndVisible();
  await screen.advance(age);
  const cell = new CAEmitterCell({ contents: square(4), ...cellOptions });
  const layer = new CAEmitterLayer({ emitterPosition: point(50, 50), emitterCells: [cell], ...options });
  window.layer.addSublayer(layer);
  const after = async (seconds) => (await screen.advance(seconds), screen.snapshot());
  return { screen, window, layer, cell, after };
}

/** The pixels that are at least half lit, as [x, y] from their centres. */
function lit({ width, data }) {
  const places = [];
  for (let i = 0; i < data.length / 4; i++)
    if (data[i * 4 + 1] > 127) places.push([(i % width) + 0.5, Math.floor(i / width) + 0.5]);
  return places;
}

/** The left, top, right and bottom of what is lit. */
function extent(shot) {
  const [xs, ys] = [0, 1].map((axis) => lit(shot).map((place) => place[axis]));
  return [Math.min(...xs) - 0.5, Math.min(...ys) - 0.5, Math.max(...xs) + 0.5, Math.max(...ys) + 0.5];
}

const difference = (a, b) => a.data.reduce((most, value, i) => Math.max(most, Math.abs(value - b.data[i])), 0);

test('has the defaults of Core Animation', () => {
  expect(new CAEmitterLayer()).toMatchObject({
    emitterCells: null,
    emitterPosition: point(0, 0),
    emitterSize: { width: 0, height: 0 },
    emitterShape: 'point',
    emitterMode: 'volume',
    renderMode: 'unordered',
    birthRate: 1,
    lifetime: 1,
    velocity: 1,
    scale: 1,
    spin: 1,
    seed: 0,
  });
  expect(new CAEmitterCell()).toMatchObject({
    enabled: true,
    contents: null,
    birthRate: 0,
    lifetime: 0,
    scale: 1,
    color: UIColor.whiteColor,
  });
});

test('refuses bad input and too many particles, and changes nothing', async () => {
  const { layer, cell } = await show({ birthRate: 10_000, lifetime: 10 });
  expect(() => (layer.birthRate = 2)).toThrow('birthRate would keep 200000 particles alive');
  expect(() => (cell.lifetimeRange = 1)).toThrow('above the limit of 100000');
  expect(() => (layer.emitterCells = [cell, cell])).toThrow('above the limit');
  expect(() => (layer.emitterCells = [{}])).toThrow('emitterCells[0]');
  expect(() => (cell.velocity = NaN)).toThrow('velocity');
  expect([layer.birthRate, cell.lifetimeRange, layer.emitterCells.length]).toEqual([1, 0, 1]);
  expect(new CAEmitterLayer({ emitterCells: [cell, cell], birthRate: 0.5 }).presentationLayer.birthRate).toBe(0.5);
});

test('a particle follows its parabola, grows, and dies', async () => {
  const { after } = await show({
    ...ONE,
    velocity: 20,
    emissionLongitude: -Math.PI / 2,
    xAcceleration: 20,
    yAcceleration: 8,
    scaleSpeed: 1,
  });
  // After a second it has moved by (20 / 2, −20 + 8 / 2), and is 8 points wide.
  expect(extent(await after(1))).toEqual([56, 30, 64, 38]);
  expect(lit(await after(1.01))).toEqual([]);
});

test('a particle spins, and changes colour', async () => {
  const { after } = await show({
    ...ONE,
    contents: square(20, 4),
    spin: Math.PI / 4,
    color: 'lime',
    redSpeed: 0.5,
    alphaSpeed: -0.2,
  });
  const shot = await after(1);
  expect(distance([shot.pixel(55, 55), shot.pixel(55, 44)], [[102, 204, 0, 255], BLACK])).toBeLessThanOrEqual(1);
});

test("the layer's multipliers apply", async () => {
  const { after } = await show({ ...ONE, velocity: 5 }, { velocity: 2, scale: 3, lifetime: 2 });
  expect(extent(await after(3))).toEqual([74, 44, 86, 56]);
});

test('additive particles add up', async () => {
  const { after } = await show({ birthRate: 2, lifetime: 5, color: '#404040' }, { renderMode: 'additive' });
  expect(distance((await after(1.25)).pixel(50, 50), [192, 192, 192, 255])).toBeLessThanOrEqual(1);
});

test.each([
  ['line', 'volume', (x, y) => y < 3 && x < 18],
  ['rectangle', 'points', (x, y) => Math.abs(x - 15) < 3 && Math.abs(y - 10) < 3],
  ['rectangle', 'outline', (x, y) => Math.abs(Math.max(x - 15, y - 10)) < 3],
  ['circle', 'outline', (x, y) => Math.abs(Math.hypot(x, y) - 30) < 3],
  ['circle', 'volume', (x, y) => Math.hypot(x, y) < 33],
])('a %s emits from its %s', async (emitterShape, emitterMode, holds) => {
  const { after } = await show(
    { birthRate: 300, lifetime: 2 },
    { emitterShape, emitterMode, emitterSize: { width: 30, height: 20 } },
  );
  const shot = await after(1);
  expect(lit(shot).filter(([x, y]) => !holds(Math.abs(x - 50), Math.abs(y - 50)))).toEqual([]);
  expect(extent(shot)[2] - extent(shot)[0]).toBeGreaterThan(30);
});

test('a line sends particles down at a longitude of π', async () => {
  const { after } = await show({ ...ONE, velocity: 10, emissionLongitude: Math.PI }, { emitterShape: 'line' });
  expect(extent(await after(1))).toEqual([48, 58, 52, 62]);
});

test('the picture depends on the seed, and not on how the clock was stepped', async () => {
  const [whole, stepped, other] = [await show(SPRAY), await show(SPRAY), await show(SPRAY, { seed: 1 })];
  for (let i = 0; i < 31; i++) await stepped.screen.advance(1 / 16);
  const expected = await whole.after(2);
  expect(lit(expected).length).toBeGreaterThan(200);
  expect(difference(await stepped.after(1 / 16), expected)).toBe(0);
  expect(difference(await other.after(2), expected)).toBeGreaterThan(100);
});

test('is as exact on a clock that is a year old, and after running for a year', async () => {
  const year = 365 * 86_400;
  const [young, old] = [await show(SPRAY), await show(SPRAY, {}, year + 255)];
  expect(difference(await old.after(2), await young.after(2))).toBeLessThanOrEqual(2);
  const { after } = await show({ birthRate: 0.5, lifetime: 2, velocity: 32 });
  expect(extent(await after(year + 0.25))).toEqual([56, 48, 60, 52]);
});

test('a moved emitter leaves its particles behind, and keeps its rhythm', async () => {
  const { layer, after } = await show({ birthRate: 1, lifetime: 9 });
  await after(0.5);
  layer.emitterPosition = point(10, 10);
  expect(extent(await after(0.25))).toEqual([48, 48, 52, 52]);
  layer.emitterPosition = point(90, 90);
  expect(extent(await after(0.5))).toEqual([48, 48, 92, 92]);
  layer.bounds = { x: 10, y: 0, width: 0, height: 0 };
  expect(extent(await after(0.5))).toEqual([38, 48, 82, 92]);
});

test('emitterPosition can be animated, and a cell changed', async () => {
  const { layer, cell, after } = await show({ birthRate: 2, lifetime: 9 });
  layer.addAnimation(new CABasicAnimation({ keyPath: 'emitterPosition.x', fromValue: 10, toValue: 90, duration: 2 }));
  await after(0.75);
  cell.color = 'blue';
  const shot = await after(0.5);
  expect([10, 20, 30, 50].map((x) => shot.pixel(x, 50))).toEqual([WHITE, BLACK, WHITE, [0, 0, 255, 255]]);
});

test("an ancestor's speed pauses it, and removeAllAnimations does not", async () => {
  const { window, layer, after } = await show({ ...ONE, velocity: 20 });
  await after(0.5);
  expect(layer.animationKeys()).toBeNull();
  layer.removeAllAnimations();
  expect(extent(await after(0.5))[0]).toBe(68);
  Object.assign(window.layer, { speed: 0, timeOffset: 1 });
  expect(extent(await after(5))[0]).toBe(68);
  window.layer.timeOffset = 1.5;
  expect(extent(await after(0))[0]).toBe(78);
});

test('rests once the last particle has died, and can start again', async () => {
  const { screen, layer, after } = await show(SPRAY);
  await after(1);
  layer.birthRate = 0;
  expect(lit(await after(0.25)).length).toBeGreaterThan(0);
  expect(lit(await after(1.3))).toEqual([]);
  expect([screen.$context.sink.wakeTime, screen.$context.timers.nextTime]).toEqual([Infinity, Infinity]);
  layer.birthRate = 1;
  expect(lit(await after(0.25)).length).toBeGreaterThan(0);
});

test('starts afresh when it comes back onto a screen', async () => {
  const { window, layer, cell, after } = await show(SPRAY);
  const first = await after(1);
  layer.removeFromSuperlayer();
  expect([lit(await after(1)), cell.$observers.size]).toEqual([[], 0]);
  window.layer.addSublayer(layer);
  expect(difference(await after(1), first)).toBeLessThanOrEqual(2);
});

test('ten thousand particles take a few draw calls, and a frame uploads only the newborn', async () => {
  const { screen, after } = await show({ ...SPRAY, birthRate: 5000, lifetime: 2, lifetimeRange: 0, scale: 0.25 });
  await after(2);
  await after(0.01);
  const before = screen.stats;
  await after(0.01);
  expect(screen.stats.drawCalls - before.drawCalls).toBeLessThanOrEqual(4);
  expect(screen.stats.bytesUploaded - before.bytesUploaded).toBeLessThan(100_000);
});
