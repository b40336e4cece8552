import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  CGAffineTransform,
  UIApplication,
  UIGestureRecognizer,
  UILongPressGestureRecognizer as LongPress,
  UIPanGestureRecognizer as Pan,
  UIPinchGestureRecognizer as Pinch,
  UIRotationGestureRecognizer as Rotation,
  UISwipeGestureRecognizer as Swipe,
  UITapGestureRecognizer as Tap,
  UIView,
} from 'quadkit';
import { stage } from '../views/input/support.js';
import { expectNumbers, expectSame, point, rect, useScreens } from '../views/support.js';

const errors = useScreens();
const SPOT = point(100, 100);
const by = (x, y = 0) => point(100 + x, 100 + y);
const together = { shouldRecognizeSimultaneouslyWithGestureRecognizer: () => true };
const fail = () => {
  throw new Error('oops');
};

/** What `read` gives at each of a recogniser's actions. */
function record(recognizer, read) {
  const values = [];
  recognizer.addTarget(() => values.push(read(recognizer)));
  return values;
}

test('the defaults are the documented ones, and bad values are named', () => {
  expect(new UIGestureRecognizer()).toMatchObject({
    state: 'possible',
    view: null,
    delegate: null,
    enabled: true,
    cancelsTouchesInView: true,
    delaysTouchesBegan: false,
    delaysTouchesEnded: true,
  });
  const ones = { numberOfTapsRequired: 1, numberOfTouchesRequired: 1 };
  expect(new Tap()).toMatchObject(ones);
  expect(new LongPress()).toMatchObject({ ...ones, minimumPressDuration: 0.4, allowableMovement: 10 });
  expect(new Pan()).toMatchObject({ minimumNumberOfTouches: 1, maximumNumberOfTouches: Infinity });
  expect(new Swipe()).toMatchObject({ direction: ['right'], numberOfTouchesRequired: 1 });
  expect([new Pinch().scale, new Pinch().velocity, new Rotation().rotation]).toEqual([1, 0, 0]);
  expect(() => new Tap({ numberOfTapsRequired: 0 })).toThrow('numberOfTapsRequired');
  expect(() => new Tap({ action: 'tapped' })).toThrow('action');
  expect(() => new Swipe({ direction: 'left' })).toThrow('direction');
  expect(() => new Pinch({ scale: NaN })).toThrow('scale');
  expect(() => new Pan().locationOfTouch(0)).toThrow('locationOfTouch: index');
  expect(() => new Pan().translationInView({})).toThrow('translationInView: the view');
});

describe('swipe', () => {
  async function swipes(moves, options, transform = CGAffineTransform.identity) {
    const { screen, fingers, pad, watch } = stage();
    const view = pad('view', rect(0, 0, 200, 200), undefined, { transform });
    const places = record(watch('swipe', Swipe, options, view), (swipe) => swipe.locationInView(null));
    fingers.down(1, SPOT);
    let now = 0;
    for (const [x, y, time] of moves) {
      await screen.advance(time - now);
      now = time;
      fingers.move(1, by(x, y));
    }
    fingers.up(1);
    expect([[], [SPOT]]).toContainEqual(places);
    return places.length === 1;
  }

  // Recorded from the iOS 26 simulator: Vercantez/openuikit, uikit/Tools/oracle2/swipeprobe/ios-26.1.txt.
  test.each([
    [49.999, 0, 0, false],
    [50.001, 0, 0, true],
    [35.899, 0, 0.3, false],
    [35.901, 0, 0.3, true],
    [100, 0, 0.5, true],
    [100, 0, 0.501, false],
    [100, 45.099, 0.1, true],
    [100, 45.101, 0.1, false],
  ])('a move by (%d, %d) at %d s: %s', async (x, y, time, expected) => {
    expect(await swipes([[x, y, time]])).toBe(expected);
  });

  test('the least step backwards spoils it', async () => {
    const forwards = [100, 0, 0.1];
    expect(await swipes([[-0.1, 0, 0.01], forwards])).toBe(false);
  });

  test("directions combine, and are the view's", async () => {
    const options = { direction: ['left', 'up'] };
    const results = [];
    for (const [x, y] of [
      [-80, 0],
      [0, -80],
      [80, 0],
      [0, 80],
    ]) {
      results.push(await swipes([[x, y, 0.1]], options));
    }
    expect(results).toEqual([true, true, false, false]);
    expect(await swipes([[0, 80, 0.1]], {}, CGAffineTransform.rotation(Math.PI / 2))).toBe(true);
  });

  test('it takes exactly its number of fingers', async () => {
    const { fingers, watch, heard } = stage();
    watch('one', Swipe);
    watch('two', Swipe, { numberOfTouchesRequired: 2 });
    for (const id of [0, 1]) fingers.down(id, by(0, id * 40));
    for (const id of [0, 1]) fingers.move(id, by(70, id * 40));
    for (const id of [0, 1]) fingers.up(id);
    await fingers.drag(SPOT, by(100));
    expect(heard()).toEqual(['two ended', 'one ended']);
  });
});

describe('tap', () => {
  test('it acts at the lift, and takes the touch from the view unless told not to', async () => {
    const { fingers, pad, watch, heard } = stage();
    pad('view');
    const tap = watch('tap', Tap);
    await fingers.tap(SPOT);
    expect(heard()).toEqual(['view began', 'tap ended', 'view cancelled']);
    tap.cancelsTouchesInView = false;
    await fingers.tap(SPOT);
    expect(heard()).toEqual(['view began', 'tap ended', 'view ended']);
    await fingers.drag(SPOT, by(100), { duration: 0 });
    await fingers.tap(SPOT, { duration: 2 });
    expect(heard()).toEqual(['view began', 'view moved', 'view ended', 'view began', 'view ended']);
  });

  test('a double tap is placed at its first tap, and delays the end of a single one', async () => {
    const { screen, fingers, pad, watch, heard } = stage();
    pad('view');
    const double = watch('double', Tap, { numberOfTapsRequired: 2 });
    const places = record(double, () => double.locationInView(null));
    await fingers.tap(SPOT);
    await screen.advance(0.35);
    await fingers.tap(by(9));
    expect(heard()).toEqual(['view began', 'view began', 'double ended', 'view cancelled']);
    expect(places).toEqual([SPOT]);
    await fingers.tap(SPOT);
    await screen.advance(0.34);
    expect(heard()).toEqual(['view began']);
    await screen.advance(0.02);
    expect(heard()).toEqual(['view ended']);
    double.delaysTouchesEnded = false;
    await fingers.tap(SPOT);
    expect(heard()).toEqual(['view began', 'view ended']);
  });

  test.each([true, false])('a single tap does not stop a double tap (added first: %s)', async (first) => {
    const { fingers, watch, heard } = stage();
    for (const taps of first ? [1, 2] : [2, 1]) watch(taps, Tap, { numberOfTapsRequired: taps });
    await fingers.tap(SPOT, { count: 2 });
    expect(heard()).toEqual(['1 ended', '2 ended']);
  });

  test('a single tap that needs the double to fail waits for that, and loses no tap elsewhere', async () => {
    const { screen, fingers, watch, heard } = stage();
    const single = watch('single', Tap);
    single.requireGestureRecognizerToFail(watch('double', Tap, { numberOfTapsRequired: 2 }));
    await fingers.tap(SPOT, { count: 2 });
    await screen.advance(1);
    expect(heard()).toEqual(['double ended']);
    await fingers.tap(SPOT);
    expect([heard(), single.state]).toEqual([[], 'possible']);
    await screen.advance(0.36);
    expect(heard()).toEqual(['single ended']);
    const places = record(single, () => single.locationInView(null).x);
    await fingers.tap(SPOT);
    await fingers.tap(by(200));
    await screen.advance(1);
    expect(places).toEqual([100, 300]);
  });

  test('it takes exactly its number of fingers', () => {
    const { fingers, watch, heard } = stage();
    watch('one', Tap);
    const two = watch('two', Tap, { numberOfTouchesRequired: 2 });
    const seen = record(two, () => [two.numberOfTouches(), two.locationInView(null), two.locationOfTouch(1, null)]);
    for (const count of [1, 2, 3]) {
      for (let id = 0; id < count; id++) fingers.down(id, by(id * 60));
      for (let id = 0; id < count; id++) fingers.up(id);
    }
    expect(heard()).toEqual(['one ended', 'two ended']);
    expect(seen).toEqual([[2, by(30), by(60)]]);
  });
});

describe('long press', () => {
  test('it begins on time, follows the finger anywhere, and ends', async () => {
    const { screen, fingers, pad, watch, heard } = stage();
    pad('view');
    watch('press', LongPress);
    fingers.down(1, SPOT);
    fingers.move(1, by(10));
    await screen.advance(0.39);
    expect(heard()).toEqual(['view began', 'view moved']);
    await screen.advance(0.01);
    expect(heard()).toEqual(['press began', 'view cancelled']);
    await screen.advance(10);
    fingers.move(1, by(200));
    fingers.up(1);
    expect(heard()).toEqual(['press changed', 'press ended']);
  });

  test('it fails if the finger strays or lifts, and can follow a tap or take two fingers', async () => {
    const { screen, fingers, watch, heard } = stage();
    const press = watch('press', LongPress);
    await fingers.drag(SPOT, by(11), { duration: 0.1, hold: 1 });
    await fingers.tap(SPOT);
    press.numberOfTapsRequired = 2;
    await fingers.tap(SPOT, { duration: 2 });
    expect(heard()).toEqual([]);
    await fingers.tap(SPOT);
    await fingers.tap(SPOT, { duration: 2 });
    expect(heard()).toEqual(['press began', 'press ended']);
    Object.assign(press, { numberOfTapsRequired: 1, numberOfTouchesRequired: 2, minimumPressDuration: 0 });
    fingers.down(1, SPOT);
    await screen.advance(0.5);
    fingers.down(2, by(80));
    fingers.up(1);
    expect(heard()).toEqual(['press began', 'press ended']);
  });
});

describe('pan', () => {
  test('it begins at 10 points, and counts from where the finger came down', () => {
    const { fingers, pad, watch, heard } = stage();
    pad('view');
    const pan = watch('pan', Pan);
    const seen = record(pan, () => [pan.translationInView(null).x, pan.locationInView(null).x, pan.numberOfTouches()]);
    fingers.down(1, SPOT);
    for (const x of [9.9, 10, 30]) fingers.move(1, by(x));
    fingers.up(1);
    expect(heard()).toEqual(['view began', 'view moved', 'pan began', 'view cancelled', 'pan changed', 'pan ended']);
    expectNumbers(seen.flat(), [10, 110, 1, 30, 130, 1, 30, 130, 0]);
    expect([pan.state, pan.translationInView(null)]).toEqual(['possible', point(0, 0)]);
  });

  test.each([30, 60, 120])('at %d Hz the velocity is that of the finger, and none after a rest', async (rate) => {
    const { fingers, watch } = stage();
    const speeds = record(watch('pan', Pan), (pan) => pan.velocityInView(null));
    await fingers.drag(SPOT, by(150, -50), { duration: 0.5, rate });
    expectNumbers(speeds.at(-1), [300, -100]);
    await fingers.drag(SPOT, by(150, -50), { duration: 0.5, rate, hold: 0.1 });
    expectNumbers(speeds.at(-1), [0, 0]);
  });

  test('translations convert between views, and setting one resets the velocity until the next event', async () => {
    const { fingers, pad, watch } = stage();
    const transform = CGAffineTransform.concat(CGAffineTransform.scale(2, 2), CGAffineTransform.rotation(Math.PI / 2));
    const view = pad('view', rect(0, 0, 200, 200), undefined, { transform });
    const seen = record(watch('pan', Pan), (pan) => {
      const before = [pan.translationInView(view), pan.velocityInView(view)];
      pan.setTranslation(point(1, 0), view);
      return [...before, pan.translationInView(null), pan.velocityInView(null)].flatMap(Object.values);
    });
    await fingers.drag(SPOT, by(40), { duration: 0.2, rate: 10 });
    expectNumbers(seen[0], [0, -10, 0, -100, 0, 2, 0, 0]);
    expectNumbers(seen[1], [1, -10, 0, -100, 0, 2, 0, 0]);
    expectNumbers(seen[2], [1, 0, 0, -100, 0, 2, 0, 0]);
  });

  test('fingers that come and go cause no jump', () => {
    const { fingers, watch } = stage();
    const seen = record(watch('pan', Pan), (pan) => `${pan.state} ${pan.translationInView(null).x}`);
    fingers.down(1, SPOT);
    fingers.move(1, by(20));
    fingers.down(2, by(150));
    fingers.move(2, by(170));
    fingers.up(1);
    fingers.move(2, by(175));
    fingers.up(2);
    expect(seen).toEqual(['began 20', 'changed 30', 'changed 35', 'ended 35']);
  });

  test('the limits on fingers hold', () => {
    const { fingers, watch, heard } = stage();
    watch('pan', Pan, { minimumNumberOfTouches: 2, maximumNumberOfTouches: 2 });
    const began = [1, 2, 3].map((count) => {
      for (let id = 0; id < count; id++) fingers.down(id, SPOT);
      for (let id = 0; id < count; id++) fingers.move(id, by(50));
      for (let id = 0; id < count; id++) fingers.up(id);
      return heard().includes('pan began');
    });
    expect(began).toEqual([false, true, false]);
  });

  test('it goes on when the touched subview is removed, and is cancelled when its own view is', () => {
    const { fingers, pad, watch, heard } = stage();
    const list = pad('list');
    const row = pad('row', undefined, list);
    watch('pan', Pan, {}, list);
    fingers.down(1, SPOT);
    row.removeFromSuperview();
    fingers.move(1, by(20));
    list.removeFromSuperview();
    fingers.move(1, by(40));
    expect(heard()).toEqual(['row began', 'row cancelled', 'pan began', 'pan cancelled']);
  });
});

describe('pinch and rotation', () => {
  test('together they give the scale, the angle past a half turn, and their speeds', async () => {
    const { fingers, watch } = stage();
    const scales = record(watch('pinch', Pinch, { delegate: together }), (pinch) => [pinch.scale, pinch.velocity]);
    const angles = record(watch('turn', Rotation), (turn) => [turn.rotation, turn.velocity]);
    await fingers.pinch(SPOT, 2.5, { rotation: 4, duration: 0.5 });
    expectNumbers(scales.at(-1), [2.5, 3]);
    expectNumbers(angles.at(-1), [4, 8]);
  });

  test('alone, the first to begin wins, and one finger is neither', async () => {
    const { fingers, watch, heard } = stage();
    watch('pinch', Pinch);
    watch('turn', Rotation);
    await fingers.drag(SPOT, by(100, 100));
    await fingers.pinch(SPOT, 0.5, { rotation: 0.3 });
    expect(new Set(heard())).toEqual(new Set(['pinch began', 'pinch changed', 'pinch ended']));
  });

  test('a scale that is set is built on, through fingers that meet or are replaced', () => {
    const { fingers, watch } = stage();
    const pinch = watch('pinch', Pinch);
    fingers.down(1, SPOT);
    fingers.down(2, by(50));
    fingers.down(3, by(5, 5));
    fingers.move(2, by(100));
    expect([pinch.scale, pinch.numberOfTouches()]).toEqual([2, 2]);
    pinch.scale = 1;
    fingers.move(2, SPOT);
    fingers.move(2, by(150));
    fingers.up(2);
    expect([pinch.scale, pinch.state]).toEqual([1.5, 'changed']);
    fingers.down(2, by(20));
    fingers.move(2, by(40));
    expect(pinch.scale).toBe(3);
  });
});

describe('between recognisers', () => {
  test('the innermost wins, then the last added, and siblings do not compete', async () => {
    const { fingers, pad, watch, log } = stage();
    const [left, right] = [0, 160].map((x) => pad('view', rect(x, 0, 160, 480)));
    watch('outer', Pan);
    watch('early', Pan, {}, left);
    watch('late', Pan, {}, left);
    watch('right', Pan, {}, right);
    fingers.down(1, left);
    fingers.down(2, right);
    fingers.move(1, SPOT);
    fingers.move(2, SPOT);
    expect(log.filter((line) => !line.startsWith('view'))).toEqual(['late began', 'right began']);
  });

  test.each([
    ['the delegate refuses to begin', ({ inner }) => (inner.delegate = { gestureRecognizerShouldBegin: () => false })],
    ['the delegate refuses the touch', ({ inner }) => (inner.delegate = { shouldReceiveTouch: () => false })],
    ['the view refuses', ({ inner, view }) => (view.gestureRecognizerShouldBegin = (each) => each !== inner)],
    ['it is disabled', ({ inner }) => (inner.enabled = false)],
    ['it is removed', ({ inner, view }) => view.removeGestureRecognizer(inner)],
    ['it needs the outer to fail', ({ inner, outer }) => inner.requireGestureRecognizerToFail(outer)],
    ['its delegate says so', ({ inner }) => (inner.delegate = { shouldRequireFailureOfGestureRecognizer: () => true })],
    ["the other's does", ({ outer }) => (outer.delegate = { shouldBeRequiredToFailByGestureRecognizer: () => true })],
    ['it cannot prevent', ({ inner }) => (inner.canPreventGestureRecognizer = () => false)],
    ['the outer cannot be prevented', ({ outer }) => (outer.canBePreventedByGestureRecognizer = () => false)],
  ])('the inner tap gives way when %s', async (_, arrange) => {
    const { fingers, pad, watch, heard } = stage();
    const view = pad('view');
    arrange({ view, inner: watch('inner', Tap, {}, view), outer: watch('outer', Tap) });
    await fingers.tap(SPOT);
    expect(heard()).toEqual(['view began', 'outer ended', 'view cancelled']);
  });

  test('a pan that waits for a swipe begins when that runs out of time, and a ring does not wait', async () => {
    const { screen, fingers, watch, heard } = stage();
    const swipe = watch('swipe', Swipe);
    const pan = watch('pan', Pan);
    pan.requireGestureRecognizerToFail(swipe);
    await fingers.drag(SPOT, by(100), { duration: 0.2 });
    expect(heard()).toEqual(['swipe ended']);
    fingers.down(1, SPOT);
    fingers.move(1, by(15));
    await screen.advance(0.51);
    fingers.up(1);
    expect(heard()).toEqual(['pan began', 'pan ended']);
    swipe.requireGestureRecognizerToFail(pan);
    await fingers.drag(SPOT, by(100), { duration: 0 });
    expect(heard()).toEqual(['swipe ended']);
  });

  test('with delaysTouchesBegan the view hears only of what is not the gesture', async () => {
    const { fingers, pad, watch, heard } = stage();
    pad('view');
    watch('swipe', Swipe, { delaysTouchesBegan: true });
    await fingers.drag(SPOT, by(100));
    expect(heard()).toEqual(['swipe ended']);
    await fingers.drag(SPOT, by(20));
    expect(heard()).toEqual(['view began', 'view moved', 'view ended']);
  });

  test('disabling cancels, and the finger that is down is not taken up again', () => {
    const { fingers, watch, heard } = stage();
    const pan = watch('pan', Pan);
    fingers.down(1, SPOT);
    fingers.move(1, by(20));
    pan.enabled = false;
    pan.enabled = true;
    fingers.move(1, by(60));
    fingers.up(1);
    expect(heard()).toEqual(['pan began', 'pan cancelled']);
  });

  test('a recogniser has one view, and its actions can be removed', async () => {
    const { window, fingers, watch, log, heard } = stage();
    const tap = watch('tap', Tap);
    const view = new UIView({ gestureRecognizers: [tap] });
    expect([tap.view === view, window.gestureRecognizers]).toEqual([true, []]);
    window.gestureRecognizers = [tap];
    expectSame(window.gestureRecognizers, [tap]);
    const second = () => log.push('second');
    tap.addTarget(second);
    await fingers.tap(SPOT);
    tap.removeTarget(second);
    await fingers.tap(SPOT);
    tap.removeTarget(null);
    await fingers.tap(SPOT);
    expect(heard()).toEqual(['tap ended', 'second', 'tap ended']);
  });
});

describe('subclasses', () => {
  test('one sets its state, ignores touches, and is reset after its action', () => {
    const { fingers, pad, watch, log, heard } = stage();
    pad('view').multipleTouchEnabled = true;
    let followed;
    class Down extends UIGestureRecognizer {
      touchesBegan([touch], event) {
        if (this.numberOfTouches() > 1) this.ignoreTouch(touch, event);
        followed = [event.touchesForGestureRecognizer(this).length, touch.gestureRecognizers.length];
      }
      touchesMoved() {
        this.state = 'recognized';
      }
      reset() {
        log.push('reset');
      }
    }
    watch('down', Down);
    fingers.down(1, SPOT);
    fingers.down(2, by(50));
    expect(followed).toEqual([1, 0]);
    heard();
    fingers.move(1, by(0, 5));
    fingers.move(1, by(0, 9));
    fingers.up(2);
    expect(heard()).toEqual(['down ended', 'reset', 'view cancelled', 'view ended']);
  });

  test('one that never decides is failed a second after the last finger', async () => {
    const { screen, fingers, pad, watch, heard } = stage();
    pad('view');
    watch('idle', UIGestureRecognizer);
    await fingers.tap(SPOT);
    expect(heard()).toEqual(['view began']);
    await screen.advance(1);
    expect(heard()).toEqual(['view ended']);
  });

  test.each(['touchesMoved', 'touchesEnded', 'reset', 'action', 'shouldBegin', 'shouldReceive'])(
    'a throw from %s is reported, and the next gesture works',
    async (where) => {
      const { fingers, watch, heard } = stage();
      const pan = watch('pan', Pan);
      if (where === 'action') pan.addTarget(fail);
      else if (where === 'shouldBegin') pan.delegate = { gestureRecognizerShouldBegin: fail };
      else if (where === 'shouldReceive') pan.delegate = { shouldReceiveTouch: fail };
      else pan[where] = () => fail(Pan.prototype.reset.call(pan));
      await fingers.drag(SPOT, by(50), { duration: 0 });
      expect(errors.splice(0)[0]).toContain('oops');
      expect(pan.state).toBe('possible');
      pan.removeTarget(fail);
      pan.delegate = null;
      delete pan[where];
      heard();
      await fingers.drag(SPOT, by(50), { duration: 0 });
      expect(heard()).toEqual(['pan began', 'pan ended']);
    },
  );
});

test('in random streams every touch that begins finishes once, and every recogniser comes to rest', async () => {
  const KINDS = [
    [Tap],
    [Tap, { numberOfTapsRequired: 2 }],
    [Tap, { numberOfTouchesRequired: 2 }],
    [LongPress],
    [LongPress, { minimumPressDuration: 0 }],
    [Pan],
    [Pan, { maximumNumberOfTouches: 1 }],
    [Pinch],
    [Rotation],
    [Swipe, { direction: ['left', 'right'] }],
    [UIGestureRecognizer],
  ];
  const index = fc.nat(11);
  const weights = { down: 5, move: 5, nudge: 2, up: 5, wait: 3, cancel: 1, remove: 1, add: 2, toggle: 1, detach: 1 };
  const names = [...Object.entries(weights).flatMap(([name, n]) => Array(n).fill(name)), 'ignore', 'throw'];
  const step = fc.record({ name: fc.constantFrom(...names), a: index, b: index, c: index, inHandler: fc.nat(5) });
  const spec = fc.record({ kind: fc.nat(KINDS.length - 1), view: index, needs: fc.option(index, { freq: 2 }) });
  const flags = fc.array(fc.nat(15), { minLength: 8, maxLength: 8 });
  const specs = fc.array(spec, { maxLength: 8, size: 'max' });
  const totals = { touches: 0, cancelled: 0, gestures: 0 };

  async function play(steps, recognizerSpecs, bits) {
    const { screen, window, fingers, pad } = stage();
    const histories = new Map();
    const note = (key, what) => histories.set(key, `${histories.get(key) ?? ''}${what} `);
    const pending = [];
    const inHandler = () => pending.shift()?.();
    const views = [];
    const parents = [window];
    for (let i = 0; i < 5; i++) {
      const options = { multipleTouchEnabled: !!(bits[i] & 1), exclusiveTouch: bits[i] > 13 };
      views.push(pad('view', rect(i * 15, i * 15, 200, 200), parents[i >> 1], options));
      parents.push(views[i]);
      if (bits[i] % 5 === 0) views[i].$touchDelay = () => 0.15;
      views[i].hear = (what, touches) => {
        for (const touch of touches) note(touch, touch.phase === what ? what : 'wrong');
        inHandler();
      };
    }
    const recognizers = recognizerSpecs.map(({ kind, view }, i) => {
      const recognizer = new KINDS[kind][0]({
        ...KINDS[kind][1],
        cancelsTouchesInView: !(bits[i] & 1),
        delaysTouchesBegan: !!(bits[i] & 2),
        delaysTouchesEnded: !(bits[i] & 4),
        delegate: bits[i] & 8 ? together : null,
        action: ({ state }) => inHandler(note(recognizer, state)),
      });
      parents[view % 6].addGestureRecognizer(recognizer);
      return recognizer;
    });
    recognizerSpecs.forEach(({ needs }, i) => {
      if (needs !== i && recognizers[needs]) recognizers[i].requireGestureRecognizerToFail(recognizers[needs]);
    });

    const places = [];
    const acts = {
      down: (a, b, c) => fingers.down(a % 3, (places[a % 3] = point(b * 20, c * 20))),
      move: (a, b, c) => fingers.move(a % 3, (places[a % 3] = point(b * 20, c * 20))),
      nudge: (a, b) => fingers.move(a % 3, point((places[a % 3]?.x ?? 0) + b, places[a % 3]?.y ?? 0)),
      up: (a) => fingers.up(a % 3),
      cancel: (a) => fingers.cancel(a % 3),
      remove: (a) => views[a % 5].removeFromSuperview(),
      add: (a) => parents[(a % 5) >> 1].addSubview(views[a % 5]),
      toggle: (a) => recognizers[a] && (recognizers[a].enabled = !recognizers[a].enabled),
      detach: (a, b) => recognizers[a] && parents[b % 6].addGestureRecognizer(recognizers[a]),
      ignore() {
        UIApplication.sharedApplication.beginIgnoringInteractionEvents();
        UIApplication.sharedApplication.endIgnoringInteractionEvents();
      },
    };
    for (const { name, a, b, c, inHandler } of steps) {
      if (name === 'wait') await screen.advance(a * 0.05);
      else if (name === 'throw') pending.push(fail);
      else if (inHandler === 0) pending.push(() => acts[name](a, b, c));
      else acts[name](a, b, c);
    }
    pending.length = 0;
    for (const id of [0, 1, 2]) fingers.up(id);
    await screen.advance(2);

    for (const [key, history] of histories) {
      if (key instanceof UIGestureRecognizer) {
        totals.gestures++;
        const continuous = /^(began (changed )*(ended|cancelled) )+$/;
        expect(history).toMatch(key instanceof Tap || key instanceof Swipe ? /^(ended )+$/ : continuous);
      } else {
        totals.touches++;
        if (history.includes('cancelled')) totals.cancelled++;
        expect(history).toMatch(/^began (moved )*(ended|cancelled) $/);
      }
    }
    for (const each of recognizers) expect([each.state, each.numberOfTouches()]).toEqual(['possible', 0]);
    expect([screen.$input.touches.length, screen.$input.arbiter?.members.size ?? 0]).toEqual([0, 0]);
    expect(screen.$context.timers.nextTime).toBe(Infinity);
    expect(errors.splice(0).filter((error) => !error.endsWith('oops'))).toEqual([]);
    screen.dispose();
  }

  const streams = fc.array(step, { maxLength: 80, size: 'max' });
  await fc.assert(fc.asyncProperty(streams, specs, flags, play), { seed: 6, numRuns: 600 });
  expect(Math.min(...Object.values(totals), totals.touches - totals.cancelled)).toBeGreaterThan(100);
});
