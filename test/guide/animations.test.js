// Counterparts of the listings in the View Programming Guide's chapter on animations.
import { CABasicAnimation, CALayer, CGAffineTransform, UIView } from 'quadkit';
import { expect, test, vi } from 'vitest';
import { shown, stage } from '../views/animation/stage.js';

const alpha = (view) => shown(view).opacity;

test.each([
  ['4-1: a block', (changes) => UIView.animate({ duration: 1 }, changes)],
  [
    '4-3: begin and commit',
    (changes) => {
      UIView.beginAnimations('ToggleViews');
      UIView.setAnimationDuration(1);
      changes();
      UIView.commitAnimations();
    },
  ],
])('listing %s fades one view out and another in', async (_, animate) => {
  const { screen, view, add } = await stage();
  const second = Object.assign(add(), { alpha: 0 });
  animate(() => {
    view.alpha = 0;
    second.alpha = 1;
  });
  await screen.advance(0.25);
  expect(alpha(view)).toBeCloseTo(0.8708, 3);
  expect(alpha(second)).toBeCloseTo(0.1292, 3);
});

function withCompletion(view) {
  const completion = () => UIView.animate({ duration: 1, delay: 1, curve: 'easeOut' }, () => (view.alpha = 1));
  UIView.animate({ duration: 1, curve: 'easeIn', completion }, () => (view.alpha = 0));
}

function withDelegate(view) {
  UIView.beginAnimations('ShowHideView', view);
  UIView.setAnimationCurve('easeIn');
  UIView.setAnimationDuration(1);
  UIView.setAnimationDelegate({
    showHideDidStop(id, finished, context) {
      expect([id, finished]).toEqual(['ShowHideView', true]);
      UIView.beginAnimations('ShowHideView2');
      UIView.setAnimationCurve('easeOut');
      UIView.setAnimationDuration(1);
      UIView.setAnimationDelay(1);
      context.alpha = 1;
      UIView.commitAnimations();
    },
  });
  UIView.setAnimationDidStopSelector('showHideDidStop');
  view.alpha = 0;
  UIView.commitAnimations();
}

test.each([
  ['4-2', withCompletion],
  ['4-4', withDelegate],
])('listing %s fades out, waits, and fades in', async (_, start) => {
  const { screen, view } = await stage();
  start(view);
  for (const [step, expected] of [
    [0.5, 0.6846],
    [1, 0],
    [1, 0.6846],
    [0.5, 1],
  ]) {
    await screen.advance(step);
    expect(alpha(view)).toBeCloseTo(expected, 3);
  }
});

test('listing 4-5 nests a block with a timing of its own', async () => {
  const { screen, view, add } = await stage();
  const other = add();
  const options = ['overrideInheritedCurve', 'curveLinear', 'overrideInheritedDuration', 'repeat', 'autoreverse'];
  UIView.animate({ duration: 1, delay: 1, curve: 'easeOut' }, () => {
    view.alpha = 0;
    UIView.animate({ duration: 0.2, options }, () => {
      UIView.setAnimationRepeatCount(2.5);
      other.alpha = 0;
    });
  });
  for (const [step, expected] of [
    [0.5, 1],
    [0.55, 0.75],
    [0.3, 0.75],
    [0.6, 0.25],
    [0.05, 0],
  ]) {
    await screen.advance(step);
    expect(alpha(other)).toBeCloseTo(expected);
  }
  expect(other.layer.animationKeys()).toBeNull();
});

test.each([
  [
    '4-6',
    (container, changes, completion) =>
      UIView.transition({ with: container, duration: 1, options: ['transitionCurlUp'], completion }, changes),
  ],
  [
    '4-7',
    (container, changes, completion) => {
      UIView.beginAnimations('ToggleSiblings');
      UIView.setAnimationTransition('curlUp', container, true);
      UIView.setAnimationDuration(1);
      UIView.setAnimationDidStopSelector((_id, finished) => completion(finished));
      changes();
      UIView.commitAnimations();
    },
  ],
])('listing %s curls up to a new page', async (_, turn) => {
  const { screen, window, view, add, pixel } = await stage();
  const next = Object.assign(add(), { hidden: true, backgroundColor: 'blue' });
  const completion = vi.fn();
  turn(window, () => ([view.hidden, next.hidden] = [true, false]), completion);
  expect(await pixel(50, 50)).toEqual([255, 0, 0, 255]);
  await screen.advance(1);
  expect([await pixel(50, 50), completion.mock.calls]).toEqual([[0, 0, 255, 255], [[true]]]);
});

test('listing 4-8 flips between two views', async () => {
  const { screen, window, view, add } = await stage();
  const other = add(null);
  const flipped = UIView.transition({ from: view, to: other, type: 'flipFromRight', duration: 1 });
  expect([view.superview, other.superview, window.layer.animationKeys()]).toEqual([null, window, ['transition']]);
  await screen.advance(1);
  expect(await flipped).toBe(true);
  window.addSubview(view);
  UIView.transition({ from: other, to: view, type: 'flipFromLeft', duration: 1, options: ['showHideTransitionViews'] });
  expect([other.hidden, other.superview, view.hidden]).toEqual([true, window, false]);
});

test('listing 4-9 turns a view one way and its sublayer the other', async () => {
  const { screen, view } = await stage();
  const figure = new CALayer();
  view.layer.addSublayer(figure);
  const linear = { duration: 1, curve: 'linear' };
  const turn = (degrees) => (view.transform = CGAffineTransform.rotation((degrees * Math.PI) / 180));
  UIView.animate({ ...linear, completion: () => UIView.animate(linear, () => turn(-359)) }, () => {
    turn(-180);
    figure.addAnimation(
      new CABasicAnimation({
        keyPath: 'transform',
        valueFunction: 'rotateZ',
        duration: 2,
        timingFunction: 'linear',
        fromValue: 0,
        toValue: 2 * Math.PI,
        byValue: Math.PI,
      }),
      'layerAnimation',
    );
  });
  for (const [step, sine] of [
    [0.5, 1],
    [1, -1],
  ]) {
    await screen.advance(step);
    expect(shown(view).affineTransform.b).toBeCloseTo(-sine, 3);
    expect(shown(figure).affineTransform.b).toBeCloseTo(sine, 3);
  }
});
