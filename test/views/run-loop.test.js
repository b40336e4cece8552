import { expect, test } from 'vitest';
import { UIView } from 'quadkit';
import { modelScreen, point, rect, useScreens } from './support.js';

const errors = useScreens();

/** A screen on a display that refreshes only when the test says so. */
function displayScreen() {
  const frames = {
    time: 0,
    requests: 0,
    pending: null,
    now: () => frames.time,
    request(time, callback) {
      frames.requests++;
      frames.pending = { time, callback };
    },
    cancel: () => void (frames.pending = null),
    refresh(time = frames.time + 1 / 60) {
      frames.time = time;
      const { pending } = frames;
      if (!pending || pending.time > time) return;
      frames.pending = null;
      pending.callback({ time });
    },
  };
  const parts = modelScreen({ frames });
  frames.refresh();
  return { ...parts, frames };
}

test('a still scene asks for no frame, and any number of changes ask for one', () => {
  const { window, frames, sink } = displayScreen();
  const [requests, commits] = [frames.requests, sink.commits];
  for (let i = 0; i < 600; i++) frames.refresh();
  window.center = point(160, 240);
  expect([frames.pending, frames.requests]).toEqual([null, requests]);
  window.backgroundColor = 'red';
  window.addSubview(new UIView());
  frames.refresh();
  expect([frames.pending, frames.requests, sink.commits]).toEqual([null, requests + 1, commits + 1]);
});

test('it sleeps until a timer is due, or the compositor has work', () => {
  const { screen, frames, sink } = displayScreen();
  const fired = [];
  sink.wakeTime = 9;
  screen.$context.timers.at(2, () => fired.push(screen.$context.now));
  expect(frames.pending.time).toBe(2);
  frames.refresh(5);
  expect([fired, frames.pending.time]).toEqual([[5], 9]);
});

test('layout and drawing share the turn of the change', () => {
  const { window, frames, sink } = displayScreen();
  const log = [];
  const view = new UIView({ frame: rect(0, 0, 10, 10) });
  view.layoutSubviews = () => log.push('layout');
  view.displayLayer = () => log.push('display');
  sink.commit = () => log.push('commit');
  view.setNeedsDisplay();
  window.addSubview(view);
  frames.refresh();
  expect([log, frames.pending]).toEqual([['layout', 'display', 'commit'], null]);
});

test('a view that asks for display while it displays is displayed once a frame', () => {
  const { window, frames } = displayScreen();
  let count = 0;
  window.displayLayer = () => ++count < 3 && window.setNeedsDisplay();
  window.setNeedsDisplay();
  const counts = [0, 1, 2, 3].map(() => (frames.refresh(), count));
  expect([counts, frames.pending]).toEqual([[1, 2, 3, 3], null]);
});

test('the manual clock fires timers in order, at their own times, past one that throws', async () => {
  const { screen } = modelScreen();
  const { timers } = screen.$context;
  const times = [];
  for (const time of [0.3, 0.1, 0.5]) timers.at(time, () => times.push(screen.$context.now));
  timers.cancel(timers.at(0.15, () => times.push('cancelled')));
  timers.at(0.2, () => {
    throw new Error('no');
  });
  await Promise.all([screen.advance(0.1), screen.advance(0.2)]);
  expect(times).toEqual([0.1, 0.3]);
  expect(errors.splice(0)).toEqual(['a timer: no']);
});

test('advance needs the manual clock, a sound time and a live screen', async () => {
  const { screen, window, frames } = displayScreen();
  await expect(screen.advance(1)).rejects.toThrow(/manual/);
  await expect(screen.advance(-1)).rejects.toThrow(/zero or more/);
  window.alpha = 0.5;
  screen.dispose();
  window.alpha = 1;
  expect(frames.pending).toBe(null);
  await expect(screen.advance(1)).rejects.toThrow(/disposed/);
});

test('a display link keeps frames coming until it is invalidated', () => {
  const { screen, frames } = displayScreen();
  const times = [];
  const link = screen.displayLinkWithTarget(({ timestamp }) => times.push(timestamp) === 2 && link.invalidate());
  link.addToRunLoop();
  for (const time of [1, 2, 3]) frames.refresh(time);
  expect([times, frames.pending]).toEqual([[1, 2], null]);
});
