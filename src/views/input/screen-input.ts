import type { CGPoint } from '../../geometry/types.js';
import type { Timer } from '../../layers/timers.js';
import { guard, reportError } from '../../platform/errors.js';
import { UIApplication } from '../application.js';
import { windowOf } from '../hierarchy.js';
import type { UIScreen } from '../screen.js';
import type { UIWindow } from '../window.js';
import type { Arbiter } from './arbiter.js';
import { recognizerLists } from './attachments.js';
import { admit, tellNextView, type Change } from './delivery.js';
import { UIEvent } from './event.js';
import { chainOf, viewAt } from './hit.js';
import { Hover } from './hover.js';
import { TapCounter } from './taps.js';
import { UITouch, type UITouchType } from './touch.js';

/** The most touches that are down on one screen. More are ignored. */
export const MAX_TOUCHES = 64;

/** How many calls one event may lead to, before handlers that keep each other going are stopped. */
const MAX_STEPS = 10_000;

/** Where one pointer is, in the screen's points. */
export interface PointerSample {
  readonly id: number | string;
  /** Without it, the pointer is where it was. */
  readonly point?: CGPoint;
  readonly type?: UITouchType;
  readonly force?: number;
}

class TouchesEvent extends UIEvent {
  change: Change = 'moved';
  /** The changed touches that no window has delivered yet. */
  waiting: readonly UITouch[] = [];

  override $windows(): readonly UIWindow[] {
    return [...new Set(this.waiting.map((touch) => touch.window))];
  }

  override $deliver(window: UIWindow): void {
    const touches = this.waiting.filter((touch) => touch.window === window);
    this.waiting = this.waiting.filter((touch) => touch.window !== window);
    touches[0]?.$input.deliver(this.change, touches, this);
  }
}

/**
 * One screen's pointers. Its work is done one task at a time: what a handler asks for in the middle of an event, be it
 * another event or a cancellation, follows that event.
 */
export class ScreenInput {
  /** The touches that are down, or whose views have yet to hear that they are not. */
  touches: readonly UITouch[] = [];
  /** It comes with the first recogniser. */
  arbiter: Arbiter | null = null;
  readonly hover = new Hover(this);
  readonly onDispose: (() => void)[] = [];
  readonly #down = new Map<number | string, UITouch>();
  readonly #taps = new TapCounter();
  readonly #tasks: (() => void)[] = [];
  #running = false;
  #time = -Infinity;
  #event: UIEvent | null = null;

  constructor(readonly screen: UIScreen) {}

  /** The event that is being sent, or else one for what happens between events. */
  get event(): UIEvent {
    return (this.#event ??= this.#newEvent(this.screen.$context.now));
  }

  /** The way in for every pointer, real or simulated. `age` is how many seconds ago the change happened. */
  send(change: Change | 'hover' | 'leave', samples: readonly PointerSample[], age = 0): void {
    this.run(() => {
      this.#time = Math.max(this.#time, this.screen.$context.now - age);
      if (change === 'began') {
        this.#change('cancelled', samples);
        this.#begin(samples);
      } else if (change !== 'hover' && change !== 'leave') {
        if (change === 'ended') this.#change('moved', samples);
        this.#change(change, samples);
      }
      const { point, type = 'direct' } = samples[0] ?? {};
      if (change === 'leave') this.hover.moveTo(null);
      else if (point && type !== 'direct') this.hover.moveTo(point);
    });
  }

  cancelAll(): void {
    this.run(() => {
      const samples = [...this.#down.keys()].map((id) => ({ id }));
      this.#time = Math.max(this.#time, this.screen.$context.now);
      this.#change('cancelled', samples);
      this.arbiter?.abortAll();
    });
  }

  dispose(): void {
    this.cancelAll();
    this.send('leave', []);
    for (const callback of this.onDispose.splice(0)) callback();
  }

  /** Views have left a window, or a window has left the screen. */
  viewsDidLeave(): void {
    if (this.touches.length === 0 && !this.arbiter?.members.size) return;
    this.#dropStrays();
    this.settle();
  }

  /** Runs a task after a time on the screen's clock. */
  after(seconds: number, task: () => void): Timer {
    const context = this.screen.$context;
    return context.timers.at(context.now + seconds, () => this.run(task));
  }

  /** Makes the calls that recognisers and views are owed: now, or when the running task is done. */
  settle(): void {
    this.within(() => undefined);
  }

  /** Does something at once, as part of the running task or as a task of its own. */
  within(task: () => void): void {
    if (this.#running) task();
    else this.run(task);
  }

  run(task: () => void): void {
    this.#tasks.push(task);
    if (this.#running) return;
    this.#running = true;
    for (let next; (next = this.#tasks.shift()); this.#event = null) {
      guard('the delivery of an event', next);
      guard('the delivery of an event', () => this.#pump());
    }
    this.#running = false;
  }

  /** What a window does with its share of an event. */
  deliver(change: Change, touches: readonly UITouch[], event: UIEvent): void {
    for (const touch of touches) {
      if (change === 'began') admit(touch, this.touches);
      touch.$sent = touch.$state;
    }
    if (change === 'began') {
      for (const touch of touches) {
        // The innermost view's recognisers come first, and of one view's the one added last.
        for (const view of chainOf(touch.view)) {
          for (const recognizer of [...(recognizerLists.get(view) ?? [])].reverse()) recognizer.$offer(touch);
        }
      }
    }
    this.arbiter?.deliver(change, touches, event);
    this.#pump();
  }

  #newEvent(timestamp: number): TouchesEvent {
    const event = new TouchesEvent({ timestamp });
    event.$touches = this.touches;
    return event;
  }

  #begin(samples: readonly PointerSample[]): void {
    const touches = [];
    for (const { id, point, type = 'direct', force = 0.5 } of samples) {
      if (!point || this.#down.size >= MAX_TOUCHES || this.#down.has(id)) continue;
      const view = viewAt(this.screen, point, this.#newEvent(this.#time));
      if (!view) continue;
      const start = { phase: 'began', point, previous: point, time: this.#time, force } as const;
      const touch = new UITouch(this, windowOf(view) as UIWindow, view, type, start);
      this.#down.set(id, touch);
      this.touches = [...this.touches, touch];
      touches.push(touch);
    }
    if (touches.length > 0) this.screen.$focus?.didTouch();
    this.#dispatch('began', touches);
  }

  #change(phase: Exclude<Change, 'began'>, samples: readonly PointerSample[]): void {
    const touches = [];
    for (const sample of samples) {
      const touch = this.#down.get(sample.id);
      if (!touch) continue;
      const former = touch.$state;
      const { point = former.point, force = former.force } = sample;
      if (phase !== 'moved') {
        this.#down.delete(sample.id);
        touch.$state = { ...former, phase, time: this.#time };
      } else if (point.x !== former.point.x || point.y !== former.point.y) {
        touch.$state = { phase, point, previous: former.point, time: this.#time, force };
      } else continue;
      touches.push(touch);
    }
    this.#dispatch(phase, touches);
  }

  #dispatch(change: Change, touches: readonly UITouch[]): void {
    if (touches.length === 0) return;
    for (const touch of touches) this.#taps.update(touch);
    for (const touch of this.#down.values()) {
      if (!touches.includes(touch)) touch.$state = { ...touch.$state, phase: 'stationary' };
    }
    this.#dropStrays();
    const event = (this.#event = this.#newEvent(this.#time));
    event.change = change;
    event.waiting = touches;
    guard('sendEvent', () => UIApplication.sharedApplication.sendEvent(event));

    // An override of `sendEvent` may have kept the event. That must leave no touch half done.
    const kept = event.waiting;
    event.waiting = [];
    if (kept.length === 0 || change === 'moved') return;
    for (const touch of kept) touch.$state = { ...touch.$state, phase: 'cancelled' };
    for (const [id, touch] of this.#down) if (!touch.$isDown) this.#down.delete(id);
    this.deliver('cancelled', kept, event);
  }

  /** A view that has left its window loses its touches. The recognisers of the views that remain keep them. */
  #dropStrays(): void {
    for (const touch of this.touches) {
      if (windowOf(touch.view) !== touch.window || touch.window.screen !== this.screen) touch.$revoked = true;
    }
    this.arbiter?.dropStrays();
  }

  #pump(): void {
    let steps = 0;
    while (this.arbiter?.step() || (this.touches.length > 0 && tellNextView(this.touches, this.event))) {
      if (++steps < MAX_STEPS) continue;
      reportError(new Error(`gesture recognisers changed state ${MAX_STEPS} times in one event`), 'an action');
      break;
    }
    this.touches = this.touches.filter((touch) => touch.$isDown || !touch.$finished);
  }
}

export function inputOf(screen: UIScreen): ScreenInput {
  return (screen.$input ??= new ScreenInput(screen));
}
