import {
  CAAnimationGroup,
  CABasicAnimation,
  CACurrentMediaTime,
  CADisplayLink,
  CAKeyframeAnimation,
  CALayer,
  CAMediaTimingFunction,
  CAShapeLayer,
  CASpringAnimation,
  CATransaction,
  CATransition,
  UIBezierPath,
  UIImage,
  UIView,
} from 'quadkit';
import { describe, expect, test, vi } from 'vitest';
import { moveTo, RED, shown, stage } from '../../views/animation/stage.js';

const slide = (options) =>
  new CABasicAnimation({ keyPath: 'position.x', fromValue: 0, toValue: 100, duration: 1, ...options });
const frames = (options) =>
  new CAKeyframeAnimation({ keyPath: 'position.x', values: [0, 20, 100], duration: 1, ...options });
const group = (options, ...animations) => new CAAnimationGroup({ ...options, animations });
const kept = { fillMode: 'both', removedOnCompletion: false };

test.each([
  ['from and to', slide(), 0.25, 25],
  ['from alone', slide({ toValue: null }), 0.5, 25],
  ['to alone', slide({ fromValue: null }), 0.5, 75],
  ['from and by', slide({ fromValue: 10, toValue: null, byValue: 40 }), 0.5, 30],
  ['by and to', slide({ fromValue: null, byValue: 40 }), 0.5, 80],
  ['by alone', slide({ fromValue: null, toValue: null, byValue: 40 }), 0.5, 70],
  ['additive', slide({ additive: true }), 0.25, 75],
  ['cumulative', slide({ cumulative: true, repeatCount: 3 }), 1.25, 125],
  ['speed', slide({ speed: 2 }), 0.4, 80],
  ['negative speed', slide({ speed: -1 }), 0.25, 75],
  ['timeOffset wraps', slide({ timeOffset: 0.5 }), 0.75, 25],
  ['repeatDuration', slide({ repeatDuration: 2.3, ...kept }), 9, 30],
  ['before its time', slide({ beginTime: 1 }), 0.5, 50],
  ['filling backwards', slide({ beginTime: 1, fromValue: 20, fillMode: 'backwards' }), 0.5, 20],
  ['filling forwards', slide(kept), 2, 100],
  ['removed although it fills', slide({ fillMode: 'forwards' }), 2, 50],
  ['keyframes', frames(), 0.75, 60],
  ['keyTimes', frames({ keyTimes: [0, 0.8, 1] }), 0.4, 10],
  ['timingFunctions', frames({ timingFunctions: ['linear', 'easeIn'] }), 0.75, 45.23],
  ['discrete', frames({ calculationMode: 'discrete' }), 1 / 3, 20],
  ['paced', frames({ calculationMode: 'paced' }), 0.7, 70],
  ['cubic', frames({ calculationMode: 'cubic' }), 0.75, 56.25],
  ['a group', group({ duration: 4, speed: 2 }, slide({ beginTime: 1 })), 0.6, 20],
  ['a group that fills', group({ duration: 1, ...kept }, slide()), 3, 100],
  ['groups in groups', group({ duration: 2, repeatCount: 2 }, group({ beginTime: 1, duration: 1 }, slide())), 3.3, 30],
])('the model and the compositor agree on %s', async (_, animation, time, x) => {
  const { screen, view, pixel } = await stage();
  view.layer.addAnimation(animation);
  await screen.advance(time);
  expect(shown(view).position.x).toBeCloseTo(x, 1);
  expect(await pixel(Math.round(x), 50)).toEqual(RED);
});

test('parts of a transform combine, and turn past half a circle', async () => {
  const { screen, view } = await stage();
  view.layer.addAnimation(slide({ keyPath: 'transform.rotation.z', toValue: 3 * Math.PI }));
  view.layer.addAnimation(slide({ keyPath: 'transform.scale', fromValue: 1, toValue: 3 }));
  await screen.advance(0.5);
  const { a, b, c, d } = shown(view).affineTransform;
  [a, b, c, d].forEach((value, i) => expect(value).toBeCloseTo([0, -2, 2, 0][i]));
});

test('a layer follows a path and faces along it', async () => {
  const { screen, view } = await stage();
  const path = new UIBezierPath();
  path.moveToPoint({ x: 0, y: 0 });
  path.addLineToPoint({ x: 100, y: 0 });
  path.addLineToPoint({ x: 100, y: 40 });
  view.layer.addAnimation(frames({ keyPath: 'position', path, rotationMode: 'auto' }));
  await screen.advance(0.75);
  expect(shown(view).position).toEqual({ x: 100, y: 20 });
  expect(shown(view).affineTransform.b).toBeCloseTo(1);
});

test('contents step through images', async () => {
  const { screen, view, pixel } = await stage();
  const colors = [
    [0, 255, 0, 255],
    [0, 0, 255, 255],
  ];
  const values = colors.map((data) => UIImage.fromPixels({ width: 1, height: 1, data: new Uint8Array(data) }));
  view.layer.addAnimation(frames({ keyPath: 'contents', values }));
  for (const color of [...colors, RED]) {
    expect(await pixel(50, 50)).toEqual(color);
    await screen.advance(0.5);
  }
});

test('a property that only the model knows is drawn each frame, until it rests', async () => {
  const { screen, window } = await stage();
  const layer = new CAShapeLayer();
  window.layer.addSublayer(layer);
  const display = vi.spyOn(layer, 'display');
  layer.addAnimation(slide({ keyPath: 'strokeEnd', toValue: 0.8, ...kept }));
  await screen.advance(0.5);
  expect(shown(layer).strokeEnd).toBeCloseTo(0.4);
  expect(display.mock.calls.length).toBeGreaterThanOrEqual(30);
  await screen.advance(1);
  display.mockClear();
  await screen.advance(1);
  expect(display).not.toHaveBeenCalled();
});

test('keys, copies and delegates', async () => {
  const { screen, view } = await stage();
  const log = [];
  const delegate = {
    animationDidStart: ({ tag }) => log.push(tag),
    animationDidStop: ({ tag }, done) => log.push([tag, done]),
  };
  const animation = Object.assign(slide({ delegate }), { tag: 'a' });
  view.layer.addAnimation(animation, 'slide');
  animation.duration = 2;
  await screen.advance(0.5);
  expect(view.layer.animationForKey('slide').duration).toBe(1);
  view.layer.addAnimation(Object.assign(animation, { tag: 'b' }), 'slide');
  view.layer.addAnimation(new CATransition(), 'ignored');
  expect(view.layer.animationKeys()).toEqual(['slide', 'transition']);
  await screen.advance(2);
  expect(log).toEqual(['a', ['a', false], 'b', ['b', true]]);
  expect(view.layer.animationKeys()).toBeNull();
});

test('an added animation waits for a screen, and a kept one survives leaving it', async () => {
  const { screen, window, add } = await stage();
  const view = add(null);
  view.layer.addAnimation(slide({ repeatCount: Infinity, removedOnCompletion: false }));
  for (let round = 0; round < 2; round++) {
    await screen.advance(0.1);
    window.addSubview(view);
    await screen.advance(0.25);
    expect(shown(view).position.x).toBeCloseTo(25);
    view.removeFromSuperview();
  }
});

test('a paused subtree stands still, and completes that much later', async () => {
  const { screen, window, view, pixel } = await stage();
  const { layer } = window;
  const completion = vi.fn();
  UIView.animate({ duration: 1, curve: 'linear', completion }, moveTo(view, 150));
  await screen.advance(0.25);
  const paused = layer.convertTime(CACurrentMediaTime(screen), { from: null });
  Object.assign(layer, { speed: 0, timeOffset: paused });
  await screen.advance(10);
  expect(await pixel(75, 50)).toEqual(RED);
  Object.assign(layer, { speed: 1, timeOffset: 0, beginTime: 0 });
  layer.beginTime = layer.convertTime(CACurrentMediaTime(screen), { from: null }) - paused;
  await screen.advance(0.5);
  expect([await pixel(125, 50), completion.mock.calls]).toEqual([RED, []]);
  await screen.advance(0.25);
  expect(completion.mock.calls).toEqual([[true]]);
});

test('a presentation layer is read-only, and hit-tests what is on screen', async () => {
  const { screen, window, view } = await stage();
  UIView.animate({ duration: 1 }, moveTo(view, 150));
  await screen.advance(0.5);
  expect(shown(window).hitTest({ x: 100, y: 50 }).modelLayer).toBe(view.layer);
  expect(() => (shown(view).hidden = true)).toThrow(/read-only/);
  expect(() => shown(view).removeFromSuperlayer()).toThrow(/read-only/);
  expect(view.superview).toBe(window);
});

test.each([
  [slide({ keyPath: 'frame' }), /no animatable "frame"/],
  [slide({ keyPath: 'position' }), /fromValue/],
  [frames({ values: [0, NaN] }), /values\[1\]/],
  [frames({ keyTimes: [0, 1] }), /keyTimes/],
])('a bad animation is refused (%#)', (animation, message) => {
  const layer = new CALayer();
  layer.addAnimation(slide(), 'key');
  expect(() => layer.addAnimation(animation, 'key')).toThrow(message);
  expect(layer.animationKeys()).toEqual(['key']);
});

test('a display link follows the refreshes', async () => {
  const { screen } = await stage();
  const times = [];
  const link = new CADisplayLink({
    screen,
    action: ({ timestamp }) => times.push(Math.round(timestamp * 60)),
    frameInterval: 2,
  });
  link.addToRunLoop();
  await screen.advance(0.1);
  link.paused = true;
  await screen.advance(1);
  expect(times).toEqual([1, 3, 5]);
});

describe("Core Animation's own values", () => {
  test.each([
    ['linear', [0, 0, 1, 1]],
    ['easeIn', [0.42, 0, 1, 1]],
    ['easeOut', [0, 0, 0.58, 1]],
    ['easeInEaseOut', [0.42, 0, 0.58, 1]],
    ['default', [0.25, 0.1, 0.25, 1]],
  ])('the control points of %s', (name, points) => {
    const curve = new CAMediaTimingFunction({ name });
    expect([1, 2].flatMap((i) => Object.values(curve.getControlPointAtIndex(i)))).toEqual(points);
  });

  test.each([
    [100, 10, 1.4727003],
    [300, 20, 0.7442555],
    [157.91367, 25.132741, 0.8],
    [50, 30, 1.4],
  ])('the settling of stiffness %d and damping %d', (stiffness, damping, seconds) => {
    expect(new CASpringAnimation({ stiffness, damping }).settlingDuration).toBeCloseTo(seconds, 6);
  });

  test('transactions nest', () => {
    const read = () => [CATransaction.animationDuration(), CATransaction.disableActions()];
    CATransaction.commit();
    expect([...read(), CATransaction.animationTimingFunction()]).toEqual([0.25, false, null]);
    CATransaction.begin();
    CATransaction.setAnimationDuration(1);
    CATransaction.setDisableActions(true);
    CATransaction.begin();
    expect(read()).toEqual([1, true]);
    CATransaction.setAnimationDuration(2);
    CATransaction.commit();
    expect(read()).toEqual([1, true]);
    expect(new CALayer({ actions: { position: slide() } }).actionForKey('position')).not.toBeNull();
    CATransaction.commit();
  });

  test('the search for an action', () => {
    const [D, A, S] = [slide(), slide(), slide()];
    const actions = { position: A };
    const style = { actions: { position: S } };
    const answering = (answer) => ({ delegate: { actionForLayer: () => answer }, actions });
    const cases = [
      [{}, null],
      [answering(D), D],
      [answering(null), A],
      [answering(false), null],
      [{ actions, style }, A],
      [{ style }, S],
    ];
    for (const [options, action] of cases) expect(new CALayer(options).actionForKey('position')).toBe(action);
  });
});

describe('implicit animation', () => {
  async function bare(options) {
    const scene = await stage();
    const layer = new CALayer(options);
    scene.window.layer.addSublayer(layer);
    layer.opacity = 0.8;
    expect(layer.animationKeys()).toBeNull();
    await scene.screen.advance(0);
    return { ...scene, layer };
  }

  test("is for a committed layer that is not a view's", async () => {
    const { screen, layer, view } = await bare();
    layer.opacity = view.layer.opacity = 0;
    await screen.advance(0.125);
    expect(shown(layer).opacity).toBeCloseTo(0.8 * (1 - 0.8024), 3);
    expect(shown(view).opacity).toBe(0);
  });

  test('follows the transaction, which completes after it', async () => {
    const { screen, layer } = await bare();
    const completion = vi.fn();
    CATransaction.begin();
    CATransaction.setAnimationDuration(2);
    CATransaction.setAnimationTimingFunction('linear');
    CATransaction.setCompletionBlock(completion);
    layer.opacity = 0;
    CATransaction.commit();
    await screen.advance(1);
    expect([shown(layer).opacity, completion.mock.calls.length]).toEqual([0.4, 0]);
    await screen.advance(1);
    expect(completion).toHaveBeenCalledOnce();
  });

  test('can be disabled until the next commit', async () => {
    const { screen, layer } = await bare();
    CATransaction.setDisableActions(true);
    layer.opacity = 0;
    expect(layer.animationKeys()).toBeNull();
    await screen.advance(0);
    expect(CATransaction.disableActions()).toBe(false);
  });

  test('gives way to actions', async () => {
    const { screen, layer } = await bare({
      actions: { opacity: new CABasicAnimation({ duration: 2 }), position: null },
    });
    layer.opacity = 0;
    layer.position = { x: 9, y: 9 };
    await screen.advance(1);
    expect([shown(layer).opacity, layer.animationKeys()]).toEqual([0.4, ['opacity']]);
  });
});
