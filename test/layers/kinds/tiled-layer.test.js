import { CATiledLayer, CGAffineTransform, setErrorHandler, UIView, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { expect, onTestFinished, test } from 'vitest';
import { BLUE, RED } from '../../graphics/image-files.js';

const rect = (x, y, width, height) => ({ x, y, width, height });

class Field extends UIView {
  static layerClass = CATiledLayer;
  drawn = [];
  color = 'red';

  drawRect(tile, context) {
    this.drawn.push(tile);
    context.fillStyle = this.color;
    context.fillRect(tile.x, tile.y, tile.width, tile.height);
    context.fillStyle = 'blue';
    context.fillRect(500_010, 0, 10, 10);
  }
}

async function show(options = {}, scale = 1) {
  const screen = await createHeadlessScreen({ width: 200, height: 100, scale });
  onTestFinished(() => screen.dispose());
  const window = new UIWindow({ screen });
  const port = new UIView({ frame: screen.bounds });
  const field = new Field({ frame: rect(0, 0, 1e6, 1e6) });
  Object.assign(field.layer, { tileSize: { width: 100, height: 100 }, ...options });
  port.addSubview(field);
  window.addSubview(port);
  window.makeKeyAndVisible();
  const newTiles = async () => (await screen.advance(0), field.drawn.splice(0));
  return { screen, port, field, newTiles, pixel: async (x, y) => (await screen.snapshot()).pixel(x, y) };
}

function zoom(field, factor) {
  field.layer.anchorPoint = field.layer.position = { x: 0, y: 0 };
  field.transform = CGAffineTransform.scale(factor, factor);
}

test('has the defaults of Core Animation, and checks input', () => {
  expect(new CATiledLayer()).toMatchObject({
    tileSize: { width: 256, height: 256 },
    levelsOfDetail: 1,
    levelsOfDetailBias: 0,
    tileRect: null,
  });
  expect(() => new CATiledLayer({ tileSize: { width: 1, height: 1 } })).toThrow('tileSize.width');
  expect(() => new CATiledLayer({ levelsOfDetail: 0 })).toThrow('levelsOfDetail');
});

test('draws the tiles that an ancestor scrolls into view, once', async () => {
  const { port, newTiles, pixel } = await show();
  expect(await newTiles()).toEqual([rect(0, 0, 100, 100), rect(100, 0, 100, 100)]);
  port.bounds = rect(50, 0, 200, 100);
  expect(await newTiles()).toEqual([rect(200, 0, 100, 100)]);
  port.bounds = rect(500_000, 0, 200, 100);
  expect([await pixel(9, 5), await pixel(10, 5), await pixel(199, 99)]).toEqual([RED, BLUE, RED]);
  await newTiles();
  port.bounds = rect(0, 0, 200, 100);
  expect(await newTiles()).toEqual([]);
});

test('tiles are measured in pixels, and a clip or hiding saves them', async () => {
  const { port, newTiles } = await show({}, 2);
  Object.assign(port, { frame: rect(0, 0, 40, 40), clipsToBounds: true, hidden: true });
  expect(await newTiles()).toEqual([]);
  port.hidden = false;
  expect(await newTiles()).toEqual([rect(0, 0, 50, 50)]);
});

test('setNeedsDisplayInRect draws only the tiles that it touches', async () => {
  const { field, newTiles, pixel } = await show();
  await newTiles();
  field.color = 'blue';
  field.setNeedsDisplayInRect(rect(150, 5, 1, 1));
  expect(await newTiles()).toEqual([rect(100, 0, 100, 100)]);
  expect([await pixel(99, 50), await pixel(100, 50)]).toEqual([RED, BLUE]);
});

test('takes the coarsest allowed level that is sharp, with no seams', async () => {
  const { screen, field, newTiles } = await show({ levelsOfDetail: 4, levelsOfDetailBias: 1 });
  for (const [factor, side] of [
    [1.37, 50],
    [0.5, 200],
    [0.1, 400],
  ]) {
    zoom(field, factor);
    expect((await newTiles())[0]).toEqual(rect(0, 0, side, side));
    expect((await screen.snapshot()).data.every((value, i) => value === RED[i % 4])).toBe(true);
  }
});

test('draws a bounded number of tiles when zoomed far out', async () => {
  const { field, newTiles, pixel } = await show({ tileSize: { width: 16, height: 16 } });
  zoom(field, 0.001);
  expect((await newTiles()).length).toBeLessThanOrEqual(4096);
  expect(await pixel(199, 99)).toEqual(RED);
});

test('forgets old tiles', async () => {
  const { port, newTiles } = await show({ tileSize: { width: 1024, height: 1024 } });
  for (const column of [0, 1, 2, 3, 4, 5, 0]) {
    port.bounds = rect(column * 1024, 0, 200, 100);
    expect(await newTiles()).toHaveLength(1);
  }
});

test("follows an ancestor's animation, and then rests", async () => {
  const { screen, port, newTiles, pixel } = await show();
  await newTiles();
  void UIView.animate({ duration: 1, delay: 1, curve: 'linear' }, () => (port.bounds = rect(1000, 0, 200, 100)));
  await screen.advance(1.51);
  expect([await pixel(0, 50), await pixel(199, 50)]).toEqual([RED, RED]);
  await screen.advance(1);
  expect(await pixel(199, 50)).toEqual(RED);
  expect(screen.$context.frameCallbacks.size).toBe(0);
});

test('a tile may throw, or take its layer off the screen', async () => {
  const errors = [];
  setErrorHandler((error) => errors.push(error.message));
  onTestFinished(() => setErrorHandler(null));
  const { screen, port, field } = await show();
  field.removeFromSuperview();
  const drawLayer = (layer) => {
    if (layer.tileRect.x === 0) throw new Error('torn');
    layer.removeFromSuperlayer();
  };
  port.layer.addSublayer(
    new CATiledLayer({ frame: rect(0, 0, 999, 50), tileSize: { width: 50, height: 50 }, delegate: { drawLayer } }),
  );
  await screen.advance(0);
  expect([errors, port.layer.sublayers]).toEqual([['torn'], null]);
});
