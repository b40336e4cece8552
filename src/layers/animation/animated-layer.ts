import type { Prop } from '../../commit/properties.js';
import { checkNumber, mismatch } from '../../geometry/validate.js';
import { TimingFlag } from '../../timeline/track.js';
import type { LayerContext } from '../context.js';
import type { CALayer } from '../layer.js';
import { LayerNode } from '../node.js';
import { checkLayer } from '../tree.js';
import { runAction, searchAction, type CAAction, type CAActions, type CALayerStyle } from './actions.js';
import type { CAAnimation } from './animation.js';
import type { KeyPath } from './key-paths.js';
import { convertTime, layerTimeDidChange, updateClocks } from './layer-time.js';
import {
  didEnterContext,
  didLeaveContext,
  Ending,
  findEntry,
  motionOf,
  presentedValue,
  removeEntries,
  Settings,
  type Motion,
} from './motion.js';
import { modelOf, presentationOf } from './presentation.js';
import { schedulerOf } from './scheduler.js';
import { scope } from './scope.js';

/** The options of `new CALayer` that concern animation. */
export interface AnimatedLayerOptions {
  actions?: CAActions | null;
  style?: CALayerStyle | null;
  beginTime?: number;
  speed?: number;
  timeOffset?: number;
}

/** What `animationForKey` tells of an animation that a block or a change of a property made. */
export interface CAAnimationInfo {
  readonly keyPath: string;
  readonly duration: number;
  readonly repeatCount: number;
  readonly autoreverses: boolean;
  /** Present for a spring, as are `stiffness`, `damping` and `initialVelocity`. */
  readonly mass?: number;
  readonly stiffness?: number;
  readonly damping?: number;
  readonly initialVelocity?: number;
}

function settingsOf(layer: AnimatedLayer): Settings {
  return (motionOf(layer).settings ??= new Settings());
}

function setTime(layer: AnimatedLayer, name: 'beginTime' | 'speed' | 'timeOffset', value: number): void {
  if (checkNumber(value, name) === (layer.$motion?.settings?.[name] ?? (name === 'speed' ? 1 : 0))) return;
  settingsOf(layer)[name] = value;
  layerTimeDidChange(layer);
}

function checkObject<T>(value: T, name: string): T {
  if (typeof value !== 'object') throw mismatch(name, 'an object or null', value);
  return value;
}

/** The side of `CALayer` that concerns time: animations, actions and presentation. */
export abstract class AnimatedLayer extends LayerNode {
  /** @internal */
  $motion: Motion | null = null;
  /** @internal The superlayer, or the layer that this one masks. */
  abstract $parent: CALayer | null;
  /** @internal The view whose layer this is. */
  abstract $owner: object | null;
  abstract delegate: object | null;

  /** Override this to give a class of layers an action. False forbids the built-in animation; null allows it. */
  static defaultActionForKey(_key: string): CAAction | null | false {
    return null;
  }

  abstract setNeedsDisplay(): void;

  /** The actions that changes to properties run, by the property's name. */
  get actions(): CAActions | null {
    return this.$motion?.settings?.actions ?? null;
  }

  set actions(actions: CAActions | null) {
    checkObject(actions, 'actions');
    settingsOf(this).actions = actions && Object.freeze({ ...actions });
  }

  /** Further actions, searched after `actions`. */
  get style(): CALayerStyle | null {
    return this.$motion?.settings?.style ?? null;
  }

  set style(style: CALayerStyle | null) {
    checkObject(style, 'style');
    settingsOf(this).style = style;
  }

  /** The superlayer's time at which this layer's time equals `timeOffset`. */
  get beginTime(): number {
    return modelOf(this).$motion?.settings?.beginTime ?? 0;
  }

  set beginTime(time: number) {
    setTime(this, 'beginTime', time);
  }

  /** How fast time passes for the layer and all below it, relative to its superlayer. 0 pauses them. */
  get speed(): number {
    return modelOf(this).$motion?.settings?.speed ?? 1;
  }

  set speed(speed: number) {
    setTime(this, 'speed', speed);
  }

  /** Added to the layer's time. While `speed` is 0, it is the layer's time. */
  get timeOffset(): number {
    return modelOf(this).$motion?.settings?.timeOffset ?? 0;
  }

  set timeOffset(offset: number) {
    setTime(this, 'timeOffset', offset);
  }

  /** A read-only copy with the values that are on screen now. */
  get presentationLayer(): this {
    return presentationOf(modelOf(this) as CALayer, AnimatedLayer.prototype) as AnimatedLayer as this;
  }

  /** The layer that a presentation layer is a copy of. For any other layer, itself. */
  get modelLayer(): this {
    return modelOf(this) as this;
  }

  /** Converts a time from or to another layer's. Null stands for the screen's clock. */
  convertTime(time: number, other: { from: CALayer | null } | { to: CALayer | null }): number {
    checkNumber(time, 'convertTime: time');
    const { from, to } = (other ?? {}) as { from?: CALayer | null; to?: CALayer | null };
    const layer = from === undefined ? to : from;
    if (layer === undefined) throw mismatch('convertTime: the second argument', '{from} or {to}', other);
    const peer = layer === null ? null : modelOf(checkLayer(layer, 'convertTime: the other layer'));
    return from === undefined ? convertTime(time, modelOf(this), peer) : convertTime(time, peer, modelOf(this));
  }

  /** Adds a copy of an animation, in place of any that has the same key. It begins at the next commit. */
  addAnimation(animation: CAAnimation, key: string | null = null): void {
    if (typeof animation?.$attach !== 'function') throw mismatch('addAnimation: animation', 'a CAAnimation', animation);
    if (key !== null && typeof key !== 'string') throw mismatch('addAnimation: key', 'a string or null', key);
    animation.$attach(this, key);
  }

  /** Stops the animation that has this key, if there is one. */
  removeAnimationForKey(key: string): void {
    removeEntries(this, (entry) => key !== null && entry.key === key, Ending.interrupted);
  }

  /** Stops every animation on this layer. Those on its sublayers go on. */
  removeAllAnimations(): void {
    removeEntries(this, () => true, Ending.interrupted);
  }

  /** The keys of the layer's animations, in the order in which they apply, or null if there are none. */
  animationKeys(): readonly string[] | null {
    const keys = new Set<string>();
    for (let entry = this.$motion?.first; entry; entry = entry.next) if (entry.key !== null) keys.add(entry.key);
    return keys.size > 0 ? [...keys] : null;
  }

  /** The layer's copy of the animation that has this key. Changing it has no effect. */
  animationForKey(key: string): CAAnimation | CAAnimationInfo | null {
    const activity = findEntry(this, (entry) => key !== null && entry.key === key)?.activity;
    if (!activity?.timing || activity.source) return activity?.source ?? null;
    const { duration, passes, flags, spring } = activity.timing;
    const autoreverses = (flags & TimingFlag.autoreverses) !== 0;
    const cycles = autoreverses ? passes / 2 : passes;
    const physics = spring && {
      mass: 1,
      stiffness: spring.frequency ** 2,
      damping: 2 * spring.damping * spring.frequency,
      initialVelocity: spring.velocity,
    };
    return { keyPath: key, duration, repeatCount: cycles === 1 ? 0 : cycles, autoreverses, ...physics };
  }

  /** Asks the delegate, `actions`, `style` and `defaultActionForKey`, in that order, for a property's action. */
  actionForKey(key: string): CAAction | null {
    return searchAction(this, key);
  }

  /** @internal Call this just before an animatable value changes. `key` is the public name of the property. */
  $willChange(prop: Prop, key: string): void {
    if (this.$owner === null) runAction(this, prop, key);
    else if (scope.block !== null) scope.block.willChange(this, prop, key);
  }

  /** @internal Call this just before the program replaces the contents. */
  $willChangeContents(): void {
    if (this.$owner === null) runAction(this, null, 'contents');
  }

  /** @internal The layer has come onto a screen, or has left `former`. */
  $contextDidChange(former: LayerContext | null): void {
    const context = this.$context;
    const motion = this.$motion;
    if (former) {
      if (motion) didLeaveContext(this, motion, former);
      if (former.layerCount === 0) schedulerOf(former).didDispose();
    } else if (context) {
      if (motion) didEnterContext(this, motion);
      if (this.$owner === null) {
        const scheduler = schedulerOf(context);
        scheduler.fresh.add(this);
        scheduler.request();
      } else if (!this.$parent?.$parent) {
        // A window makes its screen known, so that completions that belong to no screen can go by its clock.
        schedulerOf(context);
      }
    }
  }

  /** @internal The layer has a new place on the same screen. */
  $didMoveWithinContext(): void {
    updateClocks(this);
  }

  /** @internal Override this to add key paths. It is asked before the built-in ones. */
  $keyPath(_name: string): KeyPath | null {
    return null;
  }

  /** @internal A property's value on screen now. Do not change it or keep it. */
  $presented(prop: Prop): readonly number[] {
    return this.$motion?.first ? presentedValue(this, prop) : this.$get(prop);
  }
}
