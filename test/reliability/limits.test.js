// Each limit in docs/reliability.md: it can be reached, and one more is refused by name, with nothing changed.
import { CAAnimationGroup, CABasicAnimation, CALayer, CATextLayer, UIGraphicsBeginImageContext } from 'quadkit';
import { UIGraphicsGetCurrentContext, UIImage, UILabel, UITextField, UITextView, UIView } from 'quadkit';
import { expect, test, vi } from 'vitest';
import { modelScreen, rect, useScreens } from '../views/support.js';

const errors = useScreens();
const MIB = 2 ** 20;

function memoryInUse() {
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** A refusal must come before the memory is set aside. */
function expectRefusal(attempt, message) {
  const before = memoryInUse();
  expect(attempt).toThrow(message);
  expect(memoryInUse() - before).toBeLessThan(32 * MIB);
}

const fade = () => new CABasicAnimation({ keyPath: 'opacity', toValue: 0, duration: 10 });
const fades = (count) => new CAAnimationGroup({ animations: Array(count).fill(fade()), duration: 10 });

test('a tree is 1,024 levels deep, however it is put together', () => {
  const chain = (length) => {
    const layers = Array.from({ length }, () => new CALayer());
    layers.reduce((parent, child) => (parent.addSublayer(child), child));
    return layers;
  };
  const [upper, lower] = [chain(1000), chain(25)];
  expectRefusal(() => upper[999].addSublayer(lower[0]), /limit of 1024 levels/);
  expectRefusal(() => (upper[999].mask = lower[0]), /limit of 1024 levels/);
  expect([lower[0].superlayer, upper[999].mask]).toEqual([null, null]);
  upper[998].addSublayer(lower[0]);
  expectRefusal(() => lower[24].addSublayer(new CALayer()), /limit of 1024 levels/);
});

test('a screen holds 1,000,000 layers, in less than a gibibyte', () => {
  const { screen, window } = modelScreen();
  const before = memoryInUse();
  const crowd = new CALayer();
  // The window and the crowd are two of them.
  for (let count = 2; count < 1_000_000; count++) crowd.addSublayer(new CALayer());
  window.layer.addSublayer(crowd);
  expect(screen.stats.layers).toBe(1_000_000);
  expect(memoryInUse() - before).toBeLessThan(1024 * MIB);

  const extra = new UIView();
  expectRefusal(() => window.addSubview(extra), /addSubview: .*limit of 1000000 layers/);
  expect([extra.superview, screen.stats.layers]).toEqual([null, 1_000_000]);
  crowd.sublayers[0].removeFromSuperlayer();
  window.addSubview(extra);
  expect(extra.window).toBe(window);
});

test.each([
  [8193, 8192],
  [32_768, 1],
  [1e6, 1e6],
])('no image, image context or backing store is %i by %i pixels', async (width, height) => {
  const message = /above the limit of 67108864 pixels in all and 32767 a side/;
  expectRefusal(() => UIImage.fromPixels({ width, height, data: new Uint8Array(4) }), message);
  expectRefusal(() => UIGraphicsBeginImageContext({ width, height }), message);
  expect(UIGraphicsGetCurrentContext()).toBeNull();

  const { screen, window } = modelScreen();
  const drawLayer = vi.fn();
  const layer = new CALayer({ frame: rect(0, 0, width, height), delegate: { drawLayer } });
  window.layer.addSublayer(layer);
  layer.setNeedsDisplay();
  const before = memoryInUse();
  await screen.advance(0);
  expect(memoryInUse() - before).toBeLessThan(32 * MIB);
  expect([drawLayer.mock.calls, errors.splice(0)]).toEqual([[], [expect.stringMatching(message)]]);
});

test('an image may have 32,767 pixels on a side, or 8,192 on both', () => {
  for (const size of [
    { width: 32_767, height: 1 },
    { width: 8192, height: 8192 },
  ]) {
    expect(UIImage.fromPixels({ ...size, data: new Uint8Array(size.width * size.height * 4) }).size).toEqual(size);
  }
});

test.each([
  ['UILabel', UILabel, 'text'],
  ['UITextField', UITextField, 'text'],
  ['UITextView', UITextView, 'text'],
  ['CATextLayer', CATextLayer, 'string'],
])('the text of a %s is 100,000 units long', (_, Class, property) => {
  const text = 'word '.repeat(20_000);
  const holder = new Class({ [property]: text });
  expectRefusal(() => (holder[property] = `${text}s`), /at most 100000 UTF-16 units long, not 100001/);
  expectRefusal(() => (holder[property] = text.repeat(5000)), /not 500000000/);
  expect(holder[property] === text).toBe(true);
});

test('a layer has 4,096 animations. Past that a call is refused, and a change shows at once', async () => {
  const { screen, window } = modelScreen();
  const view = new UIView();
  window.addSubview(view);
  view.layer.addAnimation(fades(4000), 'most');
  for (let i = 0; i < 96; i++) view.layer.addAnimation(fade(), `fade ${i}`);
  expectRefusal(() => view.layer.addAnimation(fade(), 'extra'), /a layer .*limit of 4096 animations/);
  view.layer.addAnimation(fade(), 'fade 7');
  expect(view.layer.animationKeys()).toHaveLength(97);

  const completion = vi.fn();
  UIView.animate({ duration: 1, completion }, () => (view.center = { x: 50, y: 0 }));
  await screen.advance(0.1);
  expect(view.layer.presentationLayer.position.x).toBe(50);
  expect(errors.splice(0)).toEqual([expect.stringMatching(/limit of 4096 animations/)]);
  await screen.advance(1);
  expect(completion).toHaveBeenCalledOnce();
});

test('a screen has 1,000,000 animations', () => {
  const { window } = modelScreen();
  const group = fades(4000);
  const layers = Array.from({ length: 251 }, () => new CALayer());
  window.layer.sublayers = layers;
  for (const layer of layers.slice(1)) layer.addAnimation(group, 'all');
  expectRefusal(() => layers[0].addAnimation(fade(), 'extra'), /the screen .*limit of 1000000 animations/);
  layers[1].removeAllAnimations();
  layers[0].addAnimation(fade(), 'extra');
  expect(layers[0].animationKeys()).toEqual(['extra']);
});
