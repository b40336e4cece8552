import { CABasicAnimation, CAGradientLayer, UIColor, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { expect, onTestFinished, test } from 'vitest';
import { distance } from '../../graphics/image-files.js';

async function show(options) {
  const screen = await createHeadlessScreen({ width: 100, height: 100 });
  onTestFinished(() => screen.dispose());
  const window = new UIWindow({ screen });
  const layer = new CAGradientLayer({ frame: screen.bounds, colors: ['black', 'white'], ...options });
  window.layer.addSublayer(layer);
  window.makeKeyAndVisible();
  await screen.advance(0);
  return { screen, layer };
}

async function expectGrey(screen, x, y, share) {
  const level = 255 * share;
  expect(distance((await screen.snapshot()).pixel(x, y), [level, level, level, 255])).toBeLessThan(2);
}

test('has the defaults of Core Animation, and refuses bad input whole', () => {
  const layer = new CAGradientLayer();
  expect(layer).toMatchObject({
    colors: null,
    locations: null,
    type: 'axial',
    startPoint: { x: 0.5, y: 0 },
    endPoint: { x: 0.5, y: 1 },
  });
  layer.colors = ['red', UIColor.clearColor];
  expect(() => (layer.colors = ['blue', 'reed'])).toThrow('colors[1]');
  expect(() => (layer.locations = [0, NaN])).toThrow('locations[1]');
  expect(() => (layer.type = 'linear')).toThrow("'axial'");
  expect(layer.colors).toEqual([UIColor.redColor, UIColor.clearColor]);
});

test('runs from top to bottom, between its locations', async () => {
  const { screen } = await show({ locations: [0.2, 0.7] });
  await expectGrey(screen, 5, 10, 0);
  await expectGrey(screen, 5, 44, 24.5 / 50);
  await expectGrey(screen, 5, 90, 1);
});

test('can be radial', async () => {
  const { screen } = await show({ type: 'radial', startPoint: { x: 0.5, y: 0.5 }, endPoint: { x: 1, y: 1 } });
  await expectGrey(screen, 74, 50, 24.5 / 50);
});

test('animates its colours and its line', async () => {
  const { screen, layer } = await show();
  layer.addAnimation(new CABasicAnimation({ keyPath: 'colors', toValue: ['white', 'white'], duration: 1 }));
  layer.addAnimation(new CABasicAnimation({ keyPath: 'endPoint.y', toValue: 3, duration: 1 }));
  await screen.advance(0.5);
  await expectGrey(screen, 5, 50, 0.5 + (0.5 * 50.5) / 200);
  expect(layer.presentationLayer.endPoint).toEqual({ x: 0.5, y: 2 });
});

test('animates a change implicitly', async () => {
  const { screen, layer } = await show();
  layer.startPoint = { x: 0, y: 0 };
  await screen.advance(0.1);
  expect(layer.presentationLayer.startPoint.x).toBeGreaterThan(0);
  expect(layer.presentationLayer.startPoint.x).toBeLessThan(0.5);
});
