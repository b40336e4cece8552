import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UIScrollView, UIView, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { keyboard, touch } from 'quadkit/testing';
import { modelScreen, point, rect, RED, useScreens, WHITE } from '../../views/support.js';

useScreens();

const size = (width, height) => ({ width, height });
const insets = (top, left, bottom, right) => ({ top, left, bottom, right });
const FRICTION = -1000 * Math.log(0.998);

/** A delegate that lists its calls, all but those that come with every frame. */
function recorder(calls, extra) {
  const names = ['WillBeginDragging', 'WillEndDragging', 'DidEndDragging', 'WillBeginDecelerating'];
  names.push('DidEndDecelerating', 'DidEndScrollingAnimation', 'DidScrollToTop', 'WillBeginZooming', 'DidEndZooming');
  const note = (name) => (_, detail) => void calls.push(typeof detail === 'boolean' ? `${name}(${detail})` : name);
  return { ...Object.fromEntries(names.map((name) => [`scrollView${name}`, note(name)])), ...extra };
}

function setUp({ delegate, Class = UIScrollView, ...options } = {}, { screen, window } = modelScreen()) {
  const calls = [];
  const view = new Class({
    frame: screen.bounds,
    contentSize: size(screen.bounds.width, 40_000),
    delegate: recorder(calls, delegate),
    ...options,
  });
  window.addSubview(view);
  return { screen, window, view, calls, fingers: touch(screen) };
}

async function drawn(options) {
  const screen = await createHeadlessScreen({ width: 200, height: 300 });
  return setUp(options, { screen, window: new UIWindow({ screen, hidden: false, backgroundColor: 'white' }) });
}

const phone = () => modelScreen({ width: 393, height: 852, scale: 3 });
/** Moves the content up by 110 points, and lets go at 1,200 points a second. */
const fling = (fingers) => fingers.drag(point(100, 250), point(100, 130), { duration: 0.1 });

class Listener extends UIView {
  heard = [];
  touchesBegan = () => this.heard.push('began');
  touchesEnded = () => this.heard.push('ended');
  touchesCancelled = () => this.heard.push('cancelled');
}

describe('recordings of iOS', () => {
  test('the slop and the fling', async () => {
    let release;
    const { screen, view, calls, fingers } = setUp({ contentOffset: point(0, 5000) }, phone());
    view.delegate.scrollViewWillEndDragging = (_, velocity, target) => {
      calls.push('WillEndDragging');
      release = [velocity.y, target.y];
    };
    const seen = [];
    fingers.down(1, point(200, 600));
    for (let move = 1; move <= 14; move++) {
      await screen.advance(0.008);
      fingers.move(1, point(200, 600 - 6 * move));
      if ([1, 2, 3, 14].includes(move)) seen.push(view.contentOffset.y);
    }
    expect(seen).toEqual([5000, 5002, 5008, 5074]);
    expect([view.tracking, view.dragging, view.decelerating]).toEqual([true, true, false]);
    await screen.advance(0.008);
    fingers.up(1);
    expect(release).toEqual([expect.closeTo(0.75, 5), expect.closeTo(5443.667, 2)]);
    await screen.advance(2.12);
    expect([view.tracking, view.dragging, view.decelerating]).toEqual([false, false, true]);
    await screen.advance(0.08);
    expect(Math.abs(view.contentOffset.y - 5443.333)).toBeLessThan(0.5);
    expect(calls.join()).toBe(
      'WillBeginDragging,WillEndDragging,DidEndDragging(true),WillBeginDecelerating,DidEndDecelerating',
    );
  });

  test('the rubber band', async () => {
    const { screen, view, fingers } = setUp({}, phone());
    const seen = [];
    fingers.down(1, point(200, 100));
    for (let travel = 5; travel <= 600; travel += 5) {
      fingers.move(1, point(200, 100 + travel));
      if ([10, 15, 110, 210, 410, 600].includes(travel)) seen.push(view.contentOffset.y);
    }
    expect(seen).toEqual([0, -2.667, -51.667, -97.333, -175, -235].map((y) => expect.closeTo(y, 2)));
    fingers.up(1);
    await screen.advance(1.5);
    expect(view.contentOffset).toEqual(point(0, 0));
  });
});

describe('properties', () => {
  test('have the documented defaults', () => {
    const view = new UIScrollView();
    const on = 'bounces bouncesZoom canCancelContentTouches delaysContentTouches scrollEnabled scrollsToTop';
    const off = 'alwaysBounceHorizontal alwaysBounceVertical directionalLockEnabled pagingEnabled';
    for (const name of `${on} clipsToBounds showsHorizontalScrollIndicator showsVerticalScrollIndicator`.split(' ')) {
      expect(view[name], name).toBe(true);
    }
    for (const name of `${off} tracking dragging decelerating zooming zoomBouncing`.split(' ')) {
      expect(view[name], name).toBe(false);
    }
    expect([view.zoomScale, view.minimumZoomScale, view.maximumZoomScale]).toEqual([1, 1, 1]);
    expect([view.decelerationRate, view.indicatorStyle, view.delegate]).toEqual([0.998, 'default', null]);
    expect([view.contentOffset, view.contentSize]).toEqual([point(0, 0), size(0, 0)]);
    expect([view.contentInset, view.scrollIndicatorInsets]).toEqual([insets(0, 0, 0, 0), insets(0, 0, 0, 0)]);
  });

  test.each([
    ['contentOffset', point(NaN, 0)],
    ['contentSize', size(-1, 0)],
    ['contentInset', { top: 1 }],
    ['decelerationRate', 1],
    ['indicatorStyle', 'red'],
    ['zoomScale', 0],
    ['minimumZoomScale', -1],
    ['pagingEnabled', 1],
    ['delegate', 'me'],
  ])('refuse a bad %s', (name, value) => {
    expect(() => new UIScrollView({ [name]: value })).toThrow(name);
  });

  test('insets add room, and content that shrinks stays in range', async () => {
    const { screen, view, fingers } = setUp({ contentInset: insets(64, 0, 20, 0), contentSize: size(320, 600) });
    expect(view.contentOffset.y).toBe(-64);
    await fling(fingers);
    await screen.advance(3);
    expect(view.contentOffset.y).toBe(600 + 20 - 480);
    view.contentSize = size(320, 500);
    expect(view.contentOffset.y).toBe(40);
    view.frame = rect(0, 0, 320, 510);
    expect(view.contentOffset.y).toBe(10);
  });

  test('setting the offset or the bounds tells the delegate, and can be animated in a block', async () => {
    const seen = [];
    const { screen, view } = setUp({ delegate: { scrollViewDidScroll: (v) => seen.push(v.contentOffset.y) } });
    view.bounds = rect(0, 30, 320, 480);
    UIView.animate({ duration: 1, curve: 'linear' }, () => (view.contentOffset = point(0, 130)));
    await screen.advance(0.5);
    expect(seen).toEqual([30, 130]);
    expect(view.layer.presentationLayer.bounds.y).toBeCloseTo(80);
  });

  test('setContentOffset takes 0.3 seconds, and scrollRectToVisible goes just far enough', async () => {
    const { screen, view, calls } = setUp();
    view.setContentOffset(point(0, 1000), true);
    await screen.advance(0.15);
    expect(view.contentOffset.y).toBeCloseTo(500, 3);
    await screen.advance(0.15);
    expect([view.contentOffset.y, calls]).toEqual([1000, ['DidEndScrollingAnimation']]);
    const after = (y) => (view.scrollRectToVisible(rect(0, y, 10, 50)), view.contentOffset.y);
    expect([1100, 2000, 300, 50_000].map(after)).toEqual([1000, 1570, 300, 39_520]);
  });
});

describe('deceleration', () => {
  test.each([30, 60, 120])('is the same at %i Hz', async (rate) => {
    const { screen, view, fingers } = setUp();
    await fling(fingers);
    for (let frame = 0; frame < rate / 2; frame++) await screen.advance(1 / rate);
    const expected = 110 + (1200 / FRICTION) * (1 - Math.exp(-FRICTION / 2));
    expect(Math.abs(view.contentOffset.y - expected)).toBeLessThan(0.5);
    expect(view.layer.presentationLayer.bounds.y).toBeCloseTo(view.contentOffset.y, 6);
  });

  test('lays out and tells the delegate at each frame, even in a paused window', async () => {
    const counts = { layouts: 0, scrolls: 0 };
    class Counting extends UIScrollView {
      layoutSubviews = () => counts.layouts++;
    }
    const delegate = { scrollViewDidScroll: () => counts.scrolls++ };
    const { screen, window, view, fingers } = setUp({ Class: Counting, delegate });
    await fling(fingers);
    window.layer.speed = 0;
    counts.layouts = counts.scrolls = 0;
    await screen.advance(0.5);
    expect(counts.scrolls).toBe(30);
    expect(counts.layouts).toBeGreaterThanOrEqual(30);
    expect(view.layer.presentationLayer.bounds.y).toBeCloseTo(view.contentOffset.y, 6);
  });

  test('a touch stops it where it is, and does not reach the content', async () => {
    const { screen, view, fingers } = setUp();
    const content = new Listener({ frame: rect(0, 0, 320, 40_000) });
    view.addSubview(content);
    await fling(fingers);
    await screen.advance(0.207);
    const shown = view.layer.presentationLayer.bounds.y;
    await fingers.tap(point(100, 100), { duration: 0.3 });
    await screen.advance(1);
    expect([view.contentOffset.y, view.decelerating, content.heard]).toEqual([Math.round(shown), false, []]);
  });

  test.each([true, false])('at an edge, with bounces %s', async (bounces) => {
    const seen = [];
    const delegate = { scrollViewDidScroll: (view) => seen.push(view.contentOffset.y) };
    const { screen, fingers } = setUp({ bounces, delegate, contentSize: size(320, 680) });
    await fling(fingers);
    await screen.advance(2);
    // It meets the edge after 90 points, and a critically damped spring peaks at speed / (frequency × e).
    const peak = bounces ? (1200 - 90 * FRICTION) / (11 * Math.E) : 0;
    expect(Math.abs(Math.max(...seen) - 200 - peak)).toBeLessThan(0.5);
    expect(seen.at(-1)).toBe(200);
  });

  test('goes on through new content and a new offset, and stops for setContentOffset', async () => {
    const { screen, view, fingers } = setUp({ contentSize: size(320, 900) });
    await fling(fingers);
    await screen.advance(0.1);
    view.contentSize = size(320, 9000);
    view.contentOffset = point(0, view.contentOffset.y + 1000);
    await screen.advance(4);
    expect(Math.abs(view.contentOffset.y - (1110 + 1190 / FRICTION))).toBeLessThan(1.5);
    await fling(fingers);
    view.setContentOffset(point(0, 5));
    await screen.advance(1);
    expect(view.layer.presentationLayer.bounds.y).toBe(5);
  });

  test.each([0, 150, 800, 9000])('rests at %i when the delegate says so', async (y) => {
    const { screen, view, fingers } = setUp({ delegate: { scrollViewWillEndDragging: (_, __, to) => (to.y = y) } });
    await fling(fingers);
    await screen.advance(5);
    expect([view.contentOffset.y, view.decelerating]).toEqual([y, false]);
  });

  test('the fast rate stops sooner, and a finger that has rested throws nothing', async () => {
    const { screen, view, calls, fingers } = setUp({ decelerationRate: 'fast' });
    await fling(fingers);
    await screen.advance(1);
    expect(view.contentOffset.y).toBe(Math.round(110 - 1.19 / Math.log(0.99)));
    await fingers.drag(point(100, 300), point(100, 200), { hold: 0.2 });
    expect(calls.at(-1)).toBe('DidEndDragging(false)');
  });

  test('ends when the view leaves its window, and the screen goes idle', async () => {
    const { screen, view, calls, fingers } = setUp();
    await fling(fingers);
    view.removeFromSuperview();
    await screen.advance(2);
    expect([view.decelerating, calls.at(-1)]).toEqual([false, 'DidEndDecelerating']);
    expect([screen.$context.frameCallbacks.size, screen.$context.timers.nextTime]).toEqual([0, Infinity]);
  });
});

describe('dragging', () => {
  const slowly = { hold: 0.2 };

  test('paging goes to the nearest page, or with a flick to the next', async () => {
    const { screen, view, fingers } = setUp({ pagingEnabled: true, contentSize: size(1000, 480) });
    const after = async (distance, options) => {
      await fingers.drag(point(300, 100), point(300 - distance, 100), options);
      await screen.advance(1.5);
      return view.contentOffset.x;
    };
    expect(await after(150, slowly)).toBe(0);
    expect(await after(190, slowly)).toBe(320);
    expect(await after(250, { duration: 0.03 })).toBe(640);
    expect(await after(40, { duration: 0.05 })).toBe(680);
    expect(await after(-19, { duration: 0.03 })).toBe(640);
  });

  test('the direction lock holds one axis, but not a diagonal', async () => {
    const { view, fingers } = setUp({ directionalLockEnabled: true, contentSize: size(4000, 4000) });
    await fingers.drag(point(200, 300), point(180, 200), slowly);
    expect(view.contentOffset).toEqual(point(0, 90));
    await fingers.drag(point(200, 300), point(140, 220), slowly);
    expect(view.contentOffset).toEqual(point(54, 162));
  });

  test.each([
    [{}, point(0, 0)],
    [{ alwaysBounceVertical: true }, point(0, -37)],
    [{ alwaysBounceHorizontal: true }, point(-27, 0)],
    [{ alwaysBounceVertical: true, bounces: false }, point(0, 0)],
    [{ alwaysBounceVertical: true, scrollEnabled: false }, point(0, 0)],
  ])('content that fits, with %o', (options, expected) => {
    const { view, fingers } = setUp({ contentSize: size(10, 10), ...options });
    fingers.down(1, point(100, 100));
    fingers.move(1, point(160, 180));
    expect(view.contentOffset).toEqual(expected);
  });

  test('nested views share drags by direction, and at the inner edge', async () => {
    const { view: outer, fingers } = setUp({ contentSize: size(1000, 1000) });
    const inner = new UIScrollView({ frame: rect(0, 0, 320, 480), contentSize: size(320, 570) });
    outer.addSubview(inner);
    const offsets = () => [inner.contentOffset.y, outer.contentOffset.x, outer.contentOffset.y];
    await fingers.drag(point(100, 300), point(100, 200), slowly);
    expect(offsets()).toEqual([90, 0, 0]);
    await fingers.drag(point(100, 300), point(100, 250), slowly);
    expect(offsets()).toEqual([90, 0, 40]);
    await fingers.drag(point(200, 300), point(130, 300), slowly);
    expect(offsets()).toEqual([90, 60, 40]);
  });

  class Refusing extends UIScrollView {
    touchesShouldBegin = () => false;
  }
  class Yielding extends UIScrollView {
    touchesShouldCancelInContentView = () => false;
  }
  test.each([
    ['a quick drag never reaches the content', {}, 0.14, [], 90],
    ['a late drag cancels', {}, 0.16, ['began', 'cancelled'], 90],
    ['without the delay', { delaysContentTouches: false }, 0, ['began', 'cancelled'], 90],
    ['without cancelling', { canCancelContentTouches: false }, 0.16, ['began', 'ended'], 0],
    ['touchesShouldBegin', { Class: Refusing }, 0.16, [], 90],
    ['touchesShouldCancelInContentView', { Class: Yielding }, 0.16, ['began', 'ended'], 0],
  ])('content touches: %s', async (_, options, wait, heard, y) => {
    const { screen, view, fingers } = setUp(options);
    const content = new Listener({ frame: rect(0, 0, 320, 480) });
    view.addSubview(content);
    fingers.down(1, point(100, 300));
    await screen.advance(wait);
    fingers.move(1, point(100, 200));
    await screen.advance(0.2);
    fingers.up(1);
    expect([content.heard, view.contentOffset.y]).toEqual([heard, y]);
  });

  test('Home scrolls to the top, unless that is refused', async () => {
    const { screen, window, view, calls } = setUp({ contentOffset: point(0, 900) });
    window.makeKeyWindow();
    view.delegate.scrollViewShouldScrollToTop = () => false;
    expect(await keyboard(screen).press('Home')).toBe(false);
    view.delegate.scrollViewShouldScrollToTop = () => true;
    await keyboard(screen).press('Home', { duration: 0.3 });
    expect([view.contentOffset.y, calls]).toEqual([0, ['DidScrollToTop']]);
  });
});

function zoomable(options) {
  const content = new UIView({ frame: rect(0, 0, 320, 480) });
  const delegate = { viewForZoomingInScrollView: () => content };
  const stage = setUp({ maximumZoomScale: 3, contentSize: size(320, 480), delegate, ...options });
  stage.view.addSubview(content);
  return { ...stage, content };
}

describe('zooming', () => {
  const near = (values) => values.map((value) => expect.closeTo(value, 4));
  const zoomOf = ({ zoomScale, contentOffset: { x, y }, contentSize }) => [zoomScale, x, y, contentSize.width];

  test('a pinch keeps the point between the fingers', async () => {
    const { view, calls, fingers, content } = zoomable();
    await fingers.pinch(point(120, 200), 2);
    expect(zoomOf(view)).toEqual(near([2, 120, 200, 640]));
    expect(Object.values(content.frame)).toEqual(near([0, 0, 640, 960]));
    expect(calls).toEqual(['WillBeginZooming', 'DidEndZooming']);
  });

  test.each([true, false])('past the limit, with bouncesZoom %s', async (bouncesZoom) => {
    const { screen, view, calls, fingers } = zoomable({ bouncesZoom });
    fingers.down(1, point(140, 200));
    fingers.down(2, point(180, 200));
    fingers.move(1, point(60, 200));
    fingers.move(2, point(260, 200));
    expect([view.zooming, view.zoomScale > 3.01, view.zoomScale < 5]).toEqual([true, bouncesZoom, true]);
    fingers.up(1);
    fingers.up(2);
    expect([view.zooming, view.zoomBouncing, calls.includes('DidEndZooming')]).toEqual([
      false,
      bouncesZoom,
      !bouncesZoom,
    ]);
    await screen.advance(0.4);
    expect([view.zoomScale, view.zoomBouncing, view.decelerating]).toEqual([3, false, false]);
    expect(calls.filter((call) => call === 'DidEndZooming')).toHaveLength(1);
  });

  test('setZoomScale keeps the middle, and zoomToRect fills the view', async () => {
    const { screen, view, calls, content } = zoomable();
    view.zoomScale = 10;
    expect(zoomOf(view)).toEqual(near([3, 320, 480, 960]));
    view.zoomToRect(rect(100, 100, 160, 100), true);
    await screen.advance(0.15);
    expect(content.layer.presentationLayer.transform.m11).toBeCloseTo(2.5);
    await screen.advance(0.15);
    expect(zoomOf(view)).toEqual(near([2, 200, 60, 640]));
    expect(calls).toEqual(['WillBeginZooming', 'DidEndZooming']);
  });

  test('after any stream of fingers, it comes to rest in range, and every beginning has its end', async () => {
    const step = fc.tuple(fc.nat(5), fc.nat(2), fc.nat(319), fc.nat(479), fc.constantFrom(0, 0.016, 0.05, 0.3));
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 40, size: 'max' }),
      fc.boolean(),
      async (steps, paging) => {
        const { screen, view, calls, fingers } = zoomable({ pagingEnabled: paging, minimumZoomScale: 0.5 });
        view.zoomScale = 2;
        for (const [kind, id, x, y, wait] of steps) {
          fingers[['down', 'move', 'move', 'move', 'up', 'cancel'][kind]](id, point(x, y));
          await screen.advance(wait);
        }
        for (const id of [0, 1, 2]) fingers.up(id);
        await screen.advance(6);
        const { contentOffset: offset, contentSize } = view;
        const count = (name) => calls.filter((call) => call.startsWith(name)).length;
        expect([view.tracking, view.dragging, view.decelerating, view.zooming, view.zoomBouncing]).not.toContain(true);
        expect(Math.min(offset.x, offset.y, view.zoomScale - 0.5, 3 - view.zoomScale)).toBeGreaterThan(-1e-6);
        expect(offset.x).toBeLessThanOrEqual(Math.max(0, contentSize.width - 320));
        expect(offset.y).toBeLessThanOrEqual(Math.max(0, contentSize.height - 480));
        expect([count('DidEndDragging'), count('DidEndZooming')]).toEqual([
          count('WillBeginDragging'),
          count('WillBeginZooming'),
        ]);
        expect([view.layer.sublayers.length, screen.$context.frameCallbacks.size]).toEqual([1, 0]);
        screen.dispose();
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 80 });
  });
});

describe('the picture', () => {
  /** The first and last row of the vertical bar. */
  function barOf(shot) {
    const rows = Array.from({ length: shot.height }, (_, y) => y).filter((y) => shot.pixel(195, y)[1] < 220);
    return rows.length > 0 ? [rows[0], rows.at(-1) + 1] : null;
  }

  test('the bar shows where the content is, fades, and is no subview', async () => {
    const { screen, view } = await drawn({ contentSize: size(200, 900), contentOffset: point(0, 300) });
    expect(barOf(await screen.snapshot())).toBe(null);
    view.flashScrollIndicators();
    // A third of a lane of 294 points, in its middle.
    expect([barOf(await screen.snapshot()), view.subviews]).toEqual([[101, 199], []]);
    view.scrollIndicatorInsets = insets(30, 0, 0, 0);
    expect(barOf(await screen.snapshot())).toEqual([121, 209]);
    await screen.advance(1.1);
    expect(barOf(await screen.snapshot())).toBe(null);
    view.showsVerticalScrollIndicator = false;
    view.flashScrollIndicators();
    expect(barOf(await screen.snapshot())).toBe(null);
  });

  test('the timeline alone gives the frames of a fling and its bounce, bar included', async () => {
    const [followed, alone] = [
      await drawn({ contentSize: size(200, 600) }),
      await drawn({ contentSize: size(200, 600) }),
    ];
    for (const { view, fingers } of [followed, alone]) {
      view.addSubview(new UIView({ frame: rect(0, 400, 50, 200), backgroundColor: 'red' }));
      await fling(fingers);
    }
    alone.screen.$context.frameCallbacks.clear();
    for (const seconds of [0.1, 0.2, 0.2]) {
      await Promise.all([followed, alone].map(({ screen }) => screen.advance(seconds)));
      // Without its tracks, the first is drawn from the model.
      for (const layer of [followed.view.layer, followed.view.layer.sublayers.at(-1)]) {
        for (const each of [layer, ...layer.sublayers]) each.removeAllAnimations();
      }
      const [expected, actual] = [await followed.screen.snapshot(), await alone.screen.snapshot()];
      expect(barOf(actual)).not.toBe(null);
      expect(actual.data.filter((byte, i) => Math.abs(byte - expected.data[i]) > 2)).toHaveLength(0);
    }
    expect(alone.view.contentOffset.y).toBe(110);
    expect(followed.view.contentOffset.y).toBeGreaterThan(300);
  });

  test('10,000 still subviews upload under 1 kB a frame, and only those near the viewport are drawn', async () => {
    const { screen, view, fingers } = await drawn({ contentSize: size(200, 100_000) });
    for (let i = 0; i < 10_000; i++) {
      view.addSubview(
        new UIView({ frame: rect((i % 4) * 50, Math.floor(i / 4) * 40, 40, 30), backgroundColor: 'red' }),
      );
    }
    await screen.advance(0);
    await fling(fingers);
    const costs = [];
    for (let frame = 0; frame < 60; frame++) {
      const before = screen.stats;
      await screen.advance(1 / 60);
      costs.push([screen.stats.bytesUploaded - before.bytesUploaded, screen.stats.quads - before.quads]);
    }
    expect(Math.max(...costs.map(([bytes]) => bytes))).toBeLessThan(1000);
    expect(Math.max(...costs.map(([, quads]) => quads))).toBeLessThan(60);
    view.setContentOffset(point(0, 90_000));
    const shot = await screen.snapshot();
    expect([shot.pixel(10, 29), shot.pixel(10, 30)]).toEqual([RED, WHITE]);
  });
});
