import { expect, test } from 'vitest';
import { CALayer, CATransaction, UIBezierPath, UIColor } from 'quadkit';
import { BLUE, makeImage, pixelScreen, rect, RED, useScreens, WHITE } from '../views/support.js';

useScreens();

async function show(options) {
  const { screen, window } = await pixelScreen();
  const layer = new CALayer({ frame: rect(20, 20, 40, 40), ...options });
  window.layer.addSublayer(layer);
  const pixels = async (...places) => {
    const shot = await screen.snapshot();
    return places.map(([x, y]) => shot.pixel(x, y));
  };
  return { layer, pixels };
}

function atOnce(change) {
  CATransaction.begin();
  CATransaction.setDisableActions(true);
  change();
  CATransaction.commit();
}

test('a pattern colour tiles, and a plain one replaces it', async () => {
  const backgroundColor = new UIColor({ patternImage: makeImage(10, 10, (x) => (x < 5 ? RED : BLUE)) });
  const { layer, pixels } = await show({ backgroundColor });
  expect(layer.backgroundColor).toBe(backgroundColor);
  expect(await pixels([22, 30], [27, 30], [32, 30])).toEqual([RED, BLUE, RED]);
  atOnce(() => (layer.backgroundColor = 'blue'));
  expect(await pixels([22, 30])).toEqual([BLUE]);
});

test.each([
  ['a rect', () => new UIBezierPath({ rect: rect(140, 100, 20, 20) })],
  ['an oval', () => new UIBezierPath({ ovalInRect: rect(140, 104, 20, 12) })],
])('a shadowPath that is %s lies in bounds coordinates', async (_, makePath) => {
  const shadow = { shadowOpacity: 1, shadowColor: 'blue', shadowRadius: 0, shadowOffset: { width: 0, height: 0 } };
  const { layer, pixels } = await show({ bounds: rect(100, 100, 40, 40), shadowPath: makePath(), ...shadow });
  expect(await pixels([70, 30], [70, 50])).toEqual([BLUE, WHITE]);
  atOnce(() => (layer.bounds = rect(100, 80, 40, 40)));
  expect(await pixels([70, 30], [70, 50])).toEqual([WHITE, BLUE]);
  atOnce(() => (layer.shadowPath = null));
  expect(await pixels([70, 50])).toEqual([WHITE]);
});

test("masksToBounds cuts off the layer's own shadow", async () => {
  const shadow = { shadowOpacity: 1, shadowColor: 'blue', shadowRadius: 0, shadowOffset: { width: 20, height: 0 } };
  const { layer, pixels } = await show({ backgroundColor: 'red', ...shadow });
  expect(await pixels([70, 40])).toEqual([BLUE]);
  atOnce(() => (layer.masksToBounds = true));
  expect(await pixels([70, 40], [50, 40])).toEqual([WHITE, RED]);
});

test('contentsRect picks a part, and tintColor multiplies it', async () => {
  const contents = makeImage(2, 1, (x) => (x ? WHITE : RED));
  const { pixels } = await show({ contents, contentsRect: rect(0.5, 0, 0.5, 1), tintColor: 'blue' });
  expect(await pixels([20, 40], [59, 40])).toEqual([BLUE, BLUE]);
});
