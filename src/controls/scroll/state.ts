import { UIEdgeInsetsZero } from '../../geometry/insets.js';
import type { CGPoint, CGSize, UIEdgeInsets } from '../../geometry/types.js';
import { scope } from '../../layers/animation/scope.js';
import { setBounds } from '../../layers/frame.js';
import type { CALayer } from '../../layers/layer.js';
import { guard } from '../../platform/errors.js';
import { Drag } from './drag.js';
import { Glide } from './glide.js';
import { Indicators } from './indicators.js';
import { clamp, type Range } from './physics.js';
import type { UIScrollView } from './scroll-view.js';
import {
  UIScrollViewDecelerationRateNormal,
  type UIScrollViewDelegate,
  type UIScrollViewIndicatorStyle,
} from './types.js';
import { Wheel } from './wheel.js';
import { Zoom } from './zoom.js';

/** 0 is horizontal, and 1 vertical. */
export type Axis = 0 | 1;
export type Pair<T = number> = [T, T];

export const AXES: readonly Axis[] = [0, 1];
export const perAxis = <T>(make: (axis: Axis) => T): Pair<T> => [make(0), make(1)];
export const pairOf = ({ x, y }: CGPoint): Pair => [x, y];
export const pointOf = ([x, y]: Pair): CGPoint => ({ x, y });

type Messages = Required<UIScrollViewDelegate>;
type Details<Name extends keyof Messages> = Parameters<Messages[Name]> extends [unknown, ...infer Rest] ? Rest : never;

/** A scroll view's settings and geometry, shared by the parts that move it. */
export class ScrollState {
  delegate: UIScrollViewDelegate | null = null;
  contentSize: CGSize = { width: 0, height: 0 };
  inset: UIEdgeInsets = UIEdgeInsetsZero;
  indicatorInsets: UIEdgeInsets = UIEdgeInsetsZero;
  indicatorStyle: UIScrollViewIndicatorStyle = 'default';
  readonly showsIndicator: Pair<boolean> = [true, true];
  readonly alwaysBounces: Pair<boolean> = [false, false];
  decelerationRate = UIScrollViewDecelerationRateNormal;
  bounces = true;
  bouncesZoom = true;
  paging = false;
  locksDirection = false;
  delaysTouches = true;
  cancelsTouches = true;
  scrollsToTop = true;
  minimumZoom = 1;
  maximumZoom = 1;

  readonly layer: CALayer;
  readonly glide: Glide;
  readonly drag: Drag;
  readonly zoom: Zoom;
  readonly wheel: Wheel;
  readonly indicators: Indicators;

  constructor(readonly view: UIScrollView) {
    this.layer = view.layer;
    this.glide = new Glide(this);
    this.drag = new Drag(this);
    this.zoom = new Zoom(this);
    this.wheel = new Wheel(this);
    this.indicators = new Indicators(this);
  }

  get offset(): Pair {
    return [this.layer.$originX, this.layer.$originY];
  }

  size(axis: Axis): number {
    return axis ? this.layer.$height : this.layer.$width;
  }

  /** The content's inset at the start and at the end. */
  margins(axis: Axis, { top, left, bottom, right } = this.inset): Pair {
    return axis ? [top, bottom] : [left, right];
  }

  range(axis: Axis): Range {
    const [before, after] = this.margins(axis);
    const min = 0 - before;
    const length = axis ? this.contentSize.height : this.contentSize.width;
    return { min, max: Math.max(min, length + after - this.size(axis)) };
  }

  /** Whether there is more content than fits. */
  overflows(axis: Axis): boolean {
    const { min, max } = this.range(axis);
    return max - min > 1e-6;
  }

  /** Whether a finger moves the content along the axis. */
  follows(axis: Axis): boolean {
    return this.overflows(axis) || (this.bounces && this.alwaysBounces[axis]);
  }

  /** Whether there is content left in the direction of a change of offset. */
  hasRoom(axis: Axis, change: number): boolean {
    const { min, max } = this.range(axis);
    const offset = this.offset[axis];
    return this.overflows(axis) && (change > 0 ? offset < max - 1e-6 : change < 0 && offset > min + 1e-6);
  }

  clamped(offset: Pair): Pair {
    return perAxis((axis) => clamp(offset[axis], this.range(axis)));
  }

  /** The nearest whole device pixel, at which content is sharp. */
  snap(offset: number): number {
    const scale = this.layer.$context?.scale ?? 1;
    return Math.round(offset * scale) / scale + 0;
  }

  /** The page boundary next to `offset` in a direction, or with 0 the nearest. */
  page(axis: Axis, offset: number, direction: number): number {
    const size = this.size(axis) || 1;
    const range = this.range(axis);
    const index = offset / size;
    const before = clamp((Math.ceil(index - 1e-6) - 1) * size, range);
    const after = clamp((Math.floor(index + 1e-6) + 1) * size, range);
    if (direction !== 0) return direction > 0 ? after : before;
    const low = clamp(Math.floor(index) * size, range);
    return offset - low <= after - offset ? low : after;
  }

  /** Sets the offset, and tells the delegate if it has changed. */
  moveTo([x, y]: Pair): void {
    const { layer } = this;
    if (x === layer.$originX && y === layer.$originY) return;
    setBounds(layer, x + 0, y + 0, layer.$width, layer.$height);
    // Indicators do not take part in animation blocks.
    if (scope.block) this.indicators.remove();
    this.tell('scrollViewDidScroll');
  }

  /** The program sets the offset. A drag or a deceleration goes on from there. */
  shiftTo(offset: Pair): void {
    const former = this.offset;
    if (offset[0] === former[0] && offset[1] === former[1]) return;
    if (this.glide.kind === 'deceleration') this.glide.replan(offset);
    else this.glide.stop();
    this.moveTo(offset);
  }

  /** The size, the content's size or the inset has changed. Content that is at rest is kept in range. */
  rangeDidChange(): void {
    this.layer.setNeedsLayout();
    this.drag.rebase();
    if (this.glide.kind) this.glide.replan(this.offset);
    else if (!this.drag.active && !this.zoom.busy) this.moveTo(this.clamped(this.offset));
  }

  tell<Name extends keyof Messages>(name: Name, ...details: Details<Name>): ReturnType<Messages[Name]> | undefined {
    const { delegate, view } = this;
    const method = delegate?.[name] as ((...values: unknown[]) => ReturnType<Messages[Name]>) | undefined;
    return method && guard(name, () => method.call(delegate, view, ...details));
  }
}
