// When the model's side of animation does its work: at a screen's next commit, or in a turn of its run loop.
import { Phase, type LayerContext } from '../context.js';
import type { Activity } from './activity.js';
import type { AnimatedLayer } from './animated-layer.js';
import { commitMotion } from './motion.js';

const schedulers = new WeakMap<LayerContext, Scheduler>();
let known: WeakRef<Scheduler>[] = [];

// Work that belongs to no screen goes with whichever screen commits next. If none does, a later task takes it.
const tasks = new Set<() => void>();
const looseNews: Activity[] = [];
let awaitingTask = false;

export class Scheduler {
  /** Layers without a view that no commit has carried yet. They have no implicit animations. */
  readonly fresh = new Set<AnimatedLayer>();
  #layers: AnimatedLayer[] = [];
  readonly #news: Activity[] = [];
  #requested = false;
  #newsDue = false;

  constructor(readonly context: LayerContext) {}

  /** A screen has no layers at all only once it has been disposed. */
  get isLive(): boolean {
    return this.context.layerCount > 0;
  }

  /** Has the next commit start the layer's new animations and send its tracks. */
  add(layer: AnimatedLayer): void {
    this.#layers.push(layer);
    this.request();
  }

  request(): void {
    if (this.#requested) return;
    this.#requested = true;
    this.context.beforeCommit(Phase.animations, this.#commit);
  }

  post(activity: Activity): void {
    this.#news.push(activity);
    if (this.#newsDue) return;
    this.#newsDue = true;
    this.context.timers.at(this.context.now, this.deliver);
  }

  /** Says that `deliver` is about to be called, so that no timer is needed. */
  holdNews(): void {
    this.#newsDue = true;
  }

  readonly deliver = (): void => {
    this.#newsDue = false;
    tell(this.#news);
  };

  /** A disposed screen's timers never fire. */
  didDispose(): void {
    this.#layers = [];
    for (const activity of this.#news.splice(0)) post(null, activity);
  }

  readonly #commit = (): void => {
    const { context } = this;
    const layers = this.#layers;
    this.#layers = [];
    this.#requested = false;
    this.fresh.clear();
    const now = context.now;
    for (const layer of layers) if (layer.$context === context) commitMotion(layer, context, now);
    runTasks();
    if (looseNews.length > 0) context.timers.at(now, () => tell(looseNews));
  };
}

function tell(news: Activity[]): void {
  for (const activity of news.splice(0)) activity.tellStop();
}

function runTasks(): void {
  const due = [...tasks];
  tasks.clear();
  for (const task of due) task();
}

/** The screens that have had a window and are not disposed, oldest first. */
export function liveSchedulers(): Scheduler[] {
  known = known.filter((reference) => reference.deref()?.isLive);
  return known.map((reference) => reference.deref() as Scheduler);
}

export function schedulerOf(context: LayerContext): Scheduler {
  let scheduler = schedulers.get(context);
  if (!scheduler) {
    liveSchedulers();
    schedulers.set(context, (scheduler = new Scheduler(context)));
    known.push(new WeakRef(scheduler));
    if (awaitingTask) scheduler.request();
  }
  return scheduler;
}

function wakeAll(): void {
  for (const scheduler of liveSchedulers()) scheduler.request();
  if (awaitingTask) return;
  awaitingTask = true;
  // This measures no time: without a screen there is no clock, and a promise must still settle.
  setTimeout(() => {
    awaitingTask = false;
    runTasks();
    tell(looseNews);
  });
}

/** Calls `task` once, at the next commit of any screen or in a later task, whichever is first. */
export function atNextCommit(task: () => void): void {
  if (tasks.has(task)) return;
  tasks.add(task);
  wakeAll();
}

/** Tells of an activity's end, never within the present call. */
export function post(context: LayerContext | null, activity: Activity): void {
  if (context && context.layerCount > 0) schedulerOf(context).post(activity);
  else if (looseNews.push(activity) === 1) wakeAll();
}
