import { applyOptions } from '../../geometry/options.js';
import { checkBoolean, checkChoice, checkNonNegative, checkNumber, mismatch } from '../../geometry/validate.js';
import { TimingRecord } from '../../timeline/timing.js';
import { TimingFlag, type Spring, type Timing } from '../../timeline/track.js';
import type { CALayer } from '../layer.js';
import type { CAAction } from './actions.js';
import type { AnimatedLayer } from './animated-layer.js';
import { Plan } from './plan.js';
import { atNextCommit } from './scheduler.js';
import { curveOrNull, DEFAULT_DURATION, scope } from './scope.js';
import { toTimingFunction, type CAMediaTimingFunction, type CAMediaTimingFunctionLike } from './timing-function.js';

const FILL_MODES = ['removed', 'backwards', 'forwards', 'both'] as const;

/** Whether an animation shows its first value before it begins, and its last after it ends. */
export type CAMediaTimingFillMode = (typeof FILL_MODES)[number];

/** Hears of an animation. It is given the layer's copy. */
export interface CAAnimationDelegate {
  /** Called when the animation's active time begins. */
  animationDidStart?(animation: CAAnimation): void;
  /** Called once, when it has run its course (`finished`) or has been removed. */
  animationDidStop?(animation: CAAnimation, finished: boolean): void;
}

/** What the constructor of every animation takes. */
export interface CAAnimationOptions {
  beginTime?: number;
  duration?: number;
  speed?: number;
  timeOffset?: number;
  repeatCount?: number;
  repeatDuration?: number;
  autoreverses?: boolean;
  fillMode?: CAMediaTimingFillMode;
  timingFunction?: CAMediaTimingFunctionLike | null;
  removedOnCompletion?: boolean;
  delegate?: CAAnimationDelegate | null;
}

/** The plan of the animation that was added last, so that adding it to many layers checks and stores it once. */
let recent: Plan | null = null;

function forget(): void {
  recent = null;
}

/** Every setter passes its value through this. Any animation may be part of the recent one's group. */
export function revised<T>(value: T): T {
  forget();
  return value;
}

function checkExtent(value: number, name: string): number {
  return value === Infinity ? value : checkNonNegative(value, name);
}

function checkDelegate(value: CAAnimationDelegate | null): CAAnimationDelegate | null {
  if (typeof value !== 'object') throw mismatch('delegate', 'an object or null', value);
  return value;
}

/** What all animations share: their timing. On its own, it only lets time pass. */
export class CAAnimation implements CAAction {
  /** @internal */
  $beginTime = 0;
  /** @internal */
  $duration = 0;
  /** @internal */
  $speed = 1;
  /** @internal */
  $timeOffset = 0;
  /** @internal */
  $repeatCount = 0;
  /** @internal */
  $repeatDuration = 0;
  /** @internal */
  $autoreverses = false;
  /** @internal */
  $fillMode: CAMediaTimingFillMode = 'removed';
  /** @internal */
  $timingFunction: CAMediaTimingFunction | null = null;
  /** @internal */
  $removedOnCompletion = true;
  /** @internal */
  $delegate: CAAnimationDelegate | null = null;

  constructor(options?: CAAnimationOptions) {
    applyOptions(this, CAAnimation, options);
  }

  /** When it begins, in the layer's time; 0 means at the next commit. In a group, it counts from the group's start. */
  get beginTime(): number {
    return this.$beginTime;
  }
  set beginTime(value: number) {
    this.$beginTime = revised(checkNumber(value, 'beginTime'));
  }

  /** The seconds that one pass takes. 0 means the group's duration, or else the transaction's. */
  get duration(): number {
    return this.$duration;
  }
  set duration(value: number) {
    this.$duration = revised(checkNumber(value, 'duration'));
  }

  /** How fast its time passes. 0 holds it at `timeOffset`, and a negative speed plays it backwards. */
  get speed(): number {
    return this.$speed;
  }
  set speed(value: number) {
    this.$speed = revised(checkNumber(value, 'speed'));
  }

  /** How many seconds into its cycle it starts. It still runs for its whole length, wrapping round. */
  get timeOffset(): number {
    return this.$timeOffset;
  }
  set timeOffset(value: number) {
    this.$timeOffset = revised(checkNumber(value, 'timeOffset'));
  }

  /** How many cycles it runs: a fraction or `Infinity` will do. 0 means one. */
  get repeatCount(): number {
    return this.$repeatCount;
  }
  set repeatCount(value: number) {
    this.$repeatCount = revised(checkExtent(value, 'repeatCount'));
  }

  /** How many seconds it repeats for, when `repeatCount` is 0. */
  get repeatDuration(): number {
    return this.$repeatDuration;
  }
  set repeatDuration(value: number) {
    this.$repeatDuration = revised(checkExtent(value, 'repeatDuration'));
  }

  /** Whether each cycle goes forwards and then back, which doubles its length. */
  get autoreverses(): boolean {
    return this.$autoreverses;
  }
  set autoreverses(value: boolean) {
    this.$autoreverses = revised(checkBoolean(value, 'autoreverses'));
  }

  /** What it shows outside its active time. Filling forwards needs `removedOnCompletion` to be false. */
  get fillMode(): CAMediaTimingFillMode {
    return this.$fillMode;
  }
  set fillMode(value: CAMediaTimingFillMode) {
    this.$fillMode = revised(FILL_MODES[checkChoice(value, FILL_MODES, 'fillMode')]);
  }

  /** The pace of each pass. Null means the transaction's, and without that a steady pace. */
  get timingFunction(): CAMediaTimingFunction | null {
    return this.$timingFunction;
  }
  set timingFunction(value: CAMediaTimingFunctionLike | null) {
    this.$timingFunction = revised(value === null ? null : toTimingFunction(value, 'timingFunction'));
  }

  /** Whether it leaves its layer when it ends. The default is true. */
  get removedOnCompletion(): boolean {
    return this.$removedOnCompletion;
  }
  set removedOnCompletion(value: boolean) {
    this.$removedOnCompletion = revised(checkBoolean(value, 'removedOnCompletion'));
  }

  /** Hears of its start and end. Within a group, only the group's delegate is called. */
  get delegate(): CAAnimationDelegate | null {
    return this.$delegate;
  }
  set delegate(value: CAAnimationDelegate | null) {
    this.$delegate = revised(checkDelegate(value));
  }

  /** A copy, with any properties that the program has put on this one. */
  copy(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this) as object) as this, this);
  }

  /** Adds the animation to the layer under `key`, which is how it serves as an action. */
  runActionForKey(key: string, layer: CALayer): void {
    layer.addAnimation(this, key);
  }

  /** @internal */
  $attach(layer: AnimatedLayer, key: string | null): void {
    if (recent?.animation !== this || !recent.suits(layer)) {
      recent = new Plan(this, layer);
      atNextCommit(forget);
    }
    recent.attach(layer, key);
  }

  /** @internal */
  $timing(group: Timing | null, spring: Spring | null = null): Timing {
    const { transaction } = scope;
    const duration = this.$duration > 0 ? this.$duration : (group ?? transaction).duration || DEFAULT_DURATION;
    const fill = FILL_MODES.indexOf(this.$fillMode);
    const legs = this.$autoreverses ? 2 : 1;
    return new TimingRecord({
      begin: this.$beginTime,
      duration,
      passes: this.$repeatCount * legs || this.$repeatDuration / duration || legs,
      speed: this.$speed,
      offset: this.$timeOffset,
      flags:
        (this.$autoreverses ? TimingFlag.autoreverses : 0) |
        (fill & 1 ? TimingFlag.fillsBackwards : 0) |
        (fill & 2 && (group || !this.$removedOnCompletion) ? TimingFlag.fillsForwards : 0),
      curve: curveOrNull((this.$timingFunction ?? (group ? null : transaction.timingFunction))?.$points),
      spring,
    });
  }

  /** @internal Adds the animation's strands to a plan, or throws. */
  $plan(_plan: Plan, _layer: AnimatedLayer, _timing: Timing): void {}
}
