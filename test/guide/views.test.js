// Counterparts of the listings in chapters 2 and 3 of Apple's View Programming Guide for iOS.
import { expect, test } from 'vitest';
import {
  CALayer,
  UIColor,
  UIEdgeInsetsInsetRect,
  UIEdgeInsetsMake,
  UIGraphicsGetCurrentContext,
  UIImageView,
  UILabel,
  UINotificationCenter,
  UIScreen,
  UIScreenDidConnectNotification,
  UIScreenDidDisconnectNotification,
  UIView,
  UIWindow,
} from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { isCollected } from '../support/garbage.js';
import { BLUE, makeImage, pixelScreen, point, rect, RED, useScreens, WHITE } from '../views/support.js';

useScreens();

test('2-1 and 2-2: a window comes and goes with a second screen', async () => {
  await pixelScreen();
  let extra = null;
  const center = UINotificationCenter.default;
  const removers = [
    center.addObserver(UIScreenDidConnectNotification, ({ object: screen }) => {
      extra = new UIWindow({ screen, backgroundColor: 'blue', hidden: false });
    }),
    center.addObserver(UIScreenDidDisconnectNotification, () => {
      extra.hidden = true;
      extra = null;
    }),
  ];
  try {
    const second = await createHeadlessScreen({ width: 40, height: 30 });
    expect((await second.snapshot()).pixel(39, 29)).toEqual(BLUE);
    second.dispose();
    expect(extra).toBe(null);
  } finally {
    for (const remove of removers) remove();
  }
});

test('2-3: a screen that is already there gets a placeholder', async () => {
  await pixelScreen();
  const second = await createHeadlessScreen({ width: 200, height: 60 });
  const window = new UIWindow({ frame: UIScreen.screens[1].bounds });
  window.screen = UIScreen.screens[1];
  const field = new UIView({ frame: window.bounds, backgroundColor: UIColor.whiteColor });
  const label = new UILabel({ text: 'Nothing to show' });
  label.sizeToFit();
  label.center = field.center;
  field.addSubview(label);
  window.addSubview(field);
  window.hidden = false;
  const shot = await second.snapshot();
  expect([shot.pixel(1, 1), window.keyWindow]).toEqual([WHITE, false]);
  expect(shot.data.some((value) => value < 100)).toBe(true);
});

test('3-1: a view goes into a window, which is then shown', async () => {
  const screen = await createHeadlessScreen({ width: 20, height: 20 });
  const window = new UIWindow({ screen });
  window.addSubview(new UIView({ frame: window.bounds, backgroundColor: 'red' }));
  expect((await screen.snapshot()).pixel(5, 5)).toEqual([0, 0, 0, 0]);
  window.makeKeyAndVisible();
  expect((await screen.snapshot()).pixel(5, 5)).toEqual(RED);
});

test('3-2: a centred container holds one of two image views', async () => {
  const { screen, window } = await pixelScreen();
  const container = new UIView({ frame: rect(Math.round((window.bounds.width - 40) / 2), 10, 40, 30) });
  window.addSubview(container);
  const [shown, spare] = [RED, BLUE].map(
    (color) => new UIImageView({ frame: container.bounds, image: makeImage(4, 3, () => color) }),
  );
  container.addSubview(shown);
  const shot = await screen.snapshot();
  expect([29, 30, 69, 70].map((x) => shot.pixel(x, 20))).toEqual([WHITE, RED, RED, WHITE]);
  expect(spare.window).toBe(null);
});

test('3-3: a layer of its own shows an image in the middle of a view', async () => {
  const { screen, window } = await pixelScreen();
  const contents = makeImage(20, 10, () => BLUE);
  const layer = new CALayer({ contents, bounds: { x: 0, y: 0, ...contents.size } });
  window.layer.addSublayer(layer);
  layer.position = point(window.bounds.width / 2, window.bounds.height / 2);
  const shot = await screen.snapshot();
  expect([39, 40, 59, 60].map((x) => shot.pixel(x, 50))).toEqual([WHITE, BLUE, BLUE, WHITE]);
});

test('3-4 and 3-5: a subclass sets itself up, and draws a thick border', async () => {
  class Framed extends UIView {
    thickness = 10;
    drawRect() {
      const context = UIGraphicsGetCurrentContext();
      const half = this.thickness / 2;
      const { x, y, width, height } = UIEdgeInsetsInsetRect(this.bounds, UIEdgeInsetsMake(half, half, half, half));
      UIColor.redColor.set();
      context.lineWidth = this.thickness;
      context.strokeRect(x, y, width, height);
    }
  }
  const { screen, window } = await pixelScreen();
  window.addSubview(new Framed({ frame: window.bounds }));
  const shot = await screen.snapshot();
  expect([0, 9, 10, 89, 90].map((x) => shot.pixel(x, 50))).toEqual([RED, RED, WHITE, WHITE, RED]);
});

test('3-6: a removed view needs no dealloc, since nothing holds on to it', async () => {
  const { screen, window } = await pixelScreen();
  class Drawn extends UIView {
    drawRect(area, context) {
      context.fillRect(0, 0, 5, 5);
    }
  }
  window.addSubview(new Drawn({ frame: window.bounds }));
  const reference = new WeakRef(window.subviews[0]);
  await screen.advance(0);
  reference.deref().removeFromSuperview();
  await screen.advance(0);
  expect(await isCollected(reference)).toBe(true);
});
