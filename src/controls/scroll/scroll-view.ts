import { checkInsets, INSET_KEYS } from '../../geometry/insets.js';
import { applyOptions } from '../../geometry/options.js';
import { standardize } from '../../geometry/rect.js';
import type { CGPoint, CGRect, CGSize, UIEdgeInsets } from '../../geometry/types.js';
import {
  checkBoolean,
  checkChoice,
  checkNonNegative,
  checkPoint,
  checkPositive,
  checkRect,
  checkSize,
  mismatch,
} from '../../geometry/validate.js';
import type { UIPanGestureRecognizer } from '../../gestures/pan.js';
import type { UIPinchGestureRecognizer } from '../../gestures/pinch.js';
import { setBounds } from '../../layers/frame.js';
import type { CALayer } from '../../layers/layer.js';
import type { ScrollKey, WheelTurn } from '../../views/focus/scroller.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UIGestureRecognizer } from '../../views/input/recognizer.js';
import type { UITouch } from '../../views/input/touch.js';
import { GuideKind, ownGuide, type LayoutGuide } from '../../views/layout/guide.js';
import { ViewFlag } from '../../views/view-options.js';
import { UIView } from '../../views/view.js';
import { offsetShowing, pageShowing } from './reveal.js';
import { pairOf, pointOf, ScrollState, type Pair } from './state.js';
import {
  UIScrollViewDecelerationRateFast,
  UIScrollViewDecelerationRateNormal,
  type UIScrollViewDecelerationRate,
  type UIScrollViewDelegate,
  type UIScrollViewIndicatorStyle,
  type UIScrollViewOptions,
} from './types.js';

/** How long a touch is kept from the content, in case it becomes a drag. */
const TOUCH_DELAY = 0.15;

/** The room that is left around a focused view, for its ring and a glimpse of what follows. */
const FOCUS_MARGIN = 16;

const copyInsets = ({ top, left, bottom, right }: UIEdgeInsets): UIEdgeInsets => ({ top, left, bottom, right });

/** Shows part of content that is larger than itself, and lets the user drag, throw and zoom it. */
export class UIScrollView extends UIView {
  /** @internal */
  readonly $scroll: ScrollState;

  constructor(options?: UIScrollViewOptions) {
    super(options);
    this.$scroll = new ScrollState(this);
    this.layer.masksToBounds = options?.clipsToBounds ?? true;
    this.$setFlag(ViewFlag.multipleTouch, options?.multipleTouchEnabled ?? true);
    // The offset, the scale and the delegate come last, whatever their order: the rest is no news to the delegate.
    const { bounds, contentOffset = bounds, zoomScale, delegate, ...rest } = options ?? {};
    applyOptions(this, UIScrollView, rest);
    applyOptions(this, UIScrollView, { contentOffset, delegate, zoomScale });
  }

  /** Hears of scrolling and zooming. */
  get delegate(): UIScrollViewDelegate | null {
    return this.$scroll.delegate;
  }
  set delegate(value: UIScrollViewDelegate | null) {
    if (typeof value !== 'object') throw mismatch('delegate', 'an object or null', value);
    this.$scroll.delegate = value;
  }

  /** As for any view. The origin is the content offset. */
  override get bounds(): CGRect {
    return this.layer.bounds;
  }
  override set bounds(rect: CGRect) {
    const { x, y, width, height } = standardize(checkRect(rect, 'bounds'));
    setBounds(this.layer, this.layer.$originX, this.layer.$originY, width, height);
    this.$scroll.shiftTo([x, y]);
  }

  /** The point of the content at the view's top left. A drag or a deceleration goes on from a new value. Animatable. */
  get contentOffset(): CGPoint {
    return pointOf(this.$scroll.offset);
  }
  set contentOffset(point: CGPoint) {
    this.$scroll.shiftTo(pairOf(checkPoint(point, 'contentOffset')));
  }

  /** The size of what can be scrolled. The default is zero. */
  get contentSize(): CGSize {
    return { ...this.$scroll.contentSize };
  }
  set contentSize(size: CGSize) {
    const width = checkNonNegative(checkSize(size, 'contentSize').width, 'contentSize.width');
    const height = checkNonNegative(size.height, 'contentSize.height');
    const state = this.$scroll;
    if (width === state.contentSize.width && height === state.contentSize.height) return;
    state.contentSize = { width, height };
    state.rangeDidChange();
  }

  /** The content, from which constraints can give `contentSize`. */
  get contentLayoutGuide(): LayoutGuide {
    return ownGuide(this, GuideKind.content);
  }

  /** The part that shows. What is tied to its edges stays in place as the content scrolls. */
  get frameLayoutGuide(): LayoutGuide {
    return ownGuide(this, GuideKind.frame);
  }

  /** @internal Whether constraints give the content size, which a subclass may keep itself. */
  $takesContentSize(): boolean {
    return true;
  }

  /** Further room to scroll around the content. Content that rests at its start moves with the inset. */
  get contentInset(): UIEdgeInsets {
    return copyInsets(this.$scroll.inset);
  }
  set contentInset(insets: UIEdgeInsets) {
    checkInsets(insets, 'contentInset');
    const state = this.$scroll;
    const { inset: former, offset } = state;
    if (INSET_KEYS.every((key) => insets[key] === former[key])) return;
    state.inset = copyInsets(insets);
    if (!state.drag.active && !state.glide.kind && !state.zoom.busy) {
      state.moveTo([
        offset[0] === -former.left ? -insets.left : offset[0],
        offset[1] === -former.top ? -insets.top : offset[1],
      ]);
    }
    state.rangeDidChange();
  }

  /** Whether the user can scroll. The default is true. */
  get scrollEnabled(): boolean {
    return this.$scroll.drag.pan.enabled;
  }
  set scrollEnabled(value: boolean) {
    this.$scroll.drag.pan.enabled = checkBoolean(value, 'scrollEnabled');
    this.invalidateIntrinsicContentSize();
  }

  /** Whether a drag that begins along one axis keeps to it. */
  get directionalLockEnabled(): boolean {
    return this.$scroll.locksDirection;
  }
  set directionalLockEnabled(value: boolean) {
    this.$scroll.locksDirection = checkBoolean(value, 'directionalLockEnabled');
  }

  /** Whether the content rests only at multiples of the view's size. */
  get pagingEnabled(): boolean {
    return this.$scroll.paging;
  }
  set pagingEnabled(value: boolean) {
    this.$scroll.paging = checkBoolean(value, 'pagingEnabled');
  }

  /** Whether the Home key scrolls to the top. The default is true. */
  get scrollsToTop(): boolean {
    return this.$scroll.scrollsToTop;
  }
  set scrollsToTop(value: boolean) {
    this.$scroll.scrollsToTop = checkBoolean(value, 'scrollsToTop');
  }

  /** Whether the content stretches and bounces past its edges. The default is true. */
  get bounces(): boolean {
    return this.$scroll.bounces;
  }
  set bounces(value: boolean) {
    this.$scroll.bounces = checkBoolean(value, 'bounces');
  }

  /** Whether content that fits across can still be pulled sideways. */
  get alwaysBounceHorizontal(): boolean {
    return this.$scroll.alwaysBounces[0];
  }
  set alwaysBounceHorizontal(value: boolean) {
    this.$scroll.alwaysBounces[0] = checkBoolean(value, 'alwaysBounceHorizontal');
  }

  /** Whether content that fits from top to bottom can still be pulled up and down. */
  get alwaysBounceVertical(): boolean {
    return this.$scroll.alwaysBounces[1];
  }
  set alwaysBounceVertical(value: boolean) {
    this.$scroll.alwaysBounces[1] = checkBoolean(value, 'alwaysBounceVertical');
  }

  /** Whether a touch is kept from the content for 0.15 seconds, in case it is a drag. The default is true. */
  get delaysContentTouches(): boolean {
    return this.$scroll.delaysTouches;
  }
  set delaysContentTouches(value: boolean) {
    this.$scroll.delaysTouches = checkBoolean(value, 'delaysContentTouches');
  }

  /** Whether a drag may take a touch that a subview already has. The default is true. */
  get canCancelContentTouches(): boolean {
    return this.$scroll.cancelsTouches;
  }
  set canCancelContentTouches(value: boolean) {
    this.$scroll.cancelsTouches = checkBoolean(value, 'canCancelContentTouches');
  }

  /** Whether a bar along the bottom shows during a scroll. The default is true. */
  get showsHorizontalScrollIndicator(): boolean {
    return this.$scroll.showsIndicator[0];
  }
  set showsHorizontalScrollIndicator(value: boolean) {
    this.$scroll.showsIndicator[0] = checkBoolean(value, 'showsHorizontalScrollIndicator');
    this.$scroll.indicators.follow();
  }

  /** Whether a bar along the right shows during a scroll. The default is true. */
  get showsVerticalScrollIndicator(): boolean {
    return this.$scroll.showsIndicator[1];
  }
  set showsVerticalScrollIndicator(value: boolean) {
    this.$scroll.showsIndicator[1] = checkBoolean(value, 'showsVerticalScrollIndicator');
    this.$scroll.indicators.follow();
  }

  /** Whether a pinch can pass the limits of the scale, and springs back. The default is true. */
  get bouncesZoom(): boolean {
    return this.$scroll.bouncesZoom;
  }
  set bouncesZoom(value: boolean) {
    this.$scroll.bouncesZoom = checkBoolean(value, 'bouncesZoom');
  }

  /** The share of its speed that thrown content keeps after each millisecond. It also takes `'normal'` and `'fast'`. */
  get decelerationRate(): number {
    return this.$scroll.decelerationRate;
  }
  set decelerationRate(value: number | UIScrollViewDecelerationRate) {
    const rate =
      value === 'normal'
        ? UIScrollViewDecelerationRateNormal
        : value === 'fast'
          ? UIScrollViewDecelerationRateFast
          : value;
    if (typeof rate !== 'number' || !(rate > 0 && rate < 1)) {
      throw mismatch('decelerationRate', "above 0 and below 1, 'normal' or 'fast'", value);
    }
    this.$scroll.decelerationRate = rate;
  }

  /** The colour of the bars. */
  get indicatorStyle(): UIScrollViewIndicatorStyle {
    return this.$scroll.indicatorStyle;
  }
  set indicatorStyle(value: UIScrollViewIndicatorStyle) {
    checkChoice(value, ['default', 'black', 'white'], 'indicatorStyle');
    this.$scroll.indicatorStyle = value;
    this.$scroll.indicators.follow();
  }

  /** How far the bars keep from the view's edges. */
  get scrollIndicatorInsets(): UIEdgeInsets {
    return copyInsets(this.$scroll.indicatorInsets);
  }
  set scrollIndicatorInsets(insets: UIEdgeInsets) {
    this.$scroll.indicatorInsets = copyInsets(checkInsets(insets, 'scrollIndicatorInsets'));
    this.$scroll.indicators.follow();
  }

  /** The smallest scale. The default is 1. */
  get minimumZoomScale(): number {
    return this.$scroll.minimumZoom;
  }
  set minimumZoomScale(value: number) {
    this.$scroll.minimumZoom = checkPositive(value, 'minimumZoomScale');
    this.$scroll.zoom.limitsDidChange();
  }

  /** The largest scale. The user can zoom only if it is above the smallest. The default is 1. */
  get maximumZoomScale(): number {
    return this.$scroll.maximumZoom;
  }
  set maximumZoomScale(value: number) {
    this.$scroll.maximumZoom = checkPositive(value, 'maximumZoomScale');
    this.$scroll.zoom.limitsDidChange();
  }

  /** The scale of the delegate's view for zooming, or 1 without one. A new value is kept within the limits. */
  get zoomScale(): number {
    return this.$scroll.zoom.scale;
  }
  set zoomScale(value: number) {
    this.$scroll.zoom.setScale(checkPositive(value, 'zoomScale'), false);
  }

  /** Whether a finger is down that is scrolling, or may yet. */
  get tracking(): boolean {
    return this.$scroll.drag.pan.$down.length > 0 && !this.$scroll.drag.pan.$isOver;
  }

  /** Whether a finger or the wheel is moving the content. */
  get dragging(): boolean {
    return this.$scroll.drag.active || this.$scroll.wheel.mode === 'scroll';
  }

  /** Whether the content is moving on after a drag. */
  get decelerating(): boolean {
    return this.$scroll.glide.kind === 'deceleration';
  }

  /** Whether the user is pinching. */
  get zooming(): boolean {
    return this.$scroll.zoom.pinching || this.$scroll.wheel.mode === 'zoom';
  }

  /** Whether the scale is springing back to a limit. */
  get zoomBouncing(): boolean {
    return this.$scroll.zoom.bouncing;
  }

  /** The recogniser that drags the content. */
  get panGestureRecognizer(): UIPanGestureRecognizer {
    return this.$scroll.drag.pan;
  }

  /** The recogniser that zooms, or null while the limits allow no zooming. */
  get pinchGestureRecognizer(): UIPinchGestureRecognizer | null {
    return this.$scroll.zoom.enabled ? this.$scroll.zoom.pinch : null;
  }

  /** Stops any movement, and goes to an offset: at once, or in 0.3 seconds. */
  setContentOffset(offset: CGPoint, animated = false): void {
    checkPoint(offset, 'setContentOffset: offset');
    this.#scrollTo(pairOf(offset), checkBoolean(animated, 'setContentOffset: animated'));
  }

  /** Scrolls just far enough to show a rect of the content. */
  scrollRectToVisible(rect: CGRect, animated = false): void {
    checkRect(rect, 'scrollRectToVisible: rect');
    checkBoolean(animated, 'scrollRectToVisible: animated');
    const { offset } = this.$scroll;
    const to = offsetShowing(this.$scroll, rect, offset);
    if (to[0] !== offset[0] || to[1] !== offset[1]) this.#scrollTo(to, animated);
  }

  /** Zooms about the middle of what is visible: at once, or in 0.3 seconds. */
  setZoomScale(scale: number, animated = false): void {
    this.$scroll.zoom.setScale(
      checkPositive(scale, 'setZoomScale: scale'),
      checkBoolean(animated, 'setZoomScale: animated'),
    );
  }

  /** Zooms and scrolls so that a rect of the zoomed view, in that view's coordinates, fills the scroll view. */
  zoomToRect(rect: CGRect, animated = false): void {
    this.$scroll.zoom.toRect(checkRect(rect, 'zoomToRect: rect'), checkBoolean(animated, 'zoomToRect: animated'));
  }

  /** Shows the bars for a moment. */
  flashScrollIndicators(): void {
    this.$scroll.indicators.flash();
  }

  /** Override this to keep touches from a subview that is about to get them. The default is true. */
  touchesShouldBegin(_touches: readonly UITouch[], _event: UIEvent, _view: UIView): boolean {
    return true;
  }

  /** Override this to say whether a drag may take a touch that a subview has. By default it may, except from a control. */
  touchesShouldCancelInContentView(view: UIView): boolean {
    return !('sendActionsForControlEvents' in view);
  }

  /** Decides whether the scroll view's own pan or pinch begins. An override should end by calling `super`. */
  override gestureRecognizerShouldBegin(recognizer: UIGestureRecognizer): boolean {
    const { drag, zoom } = this.$scroll;
    if (recognizer === drag.pan) return drag.shouldBegin();
    return recognizer !== zoom.pinch || zoom.view !== null;
  }

  /** As its layer's delegate, the view calls `layoutSubviews`, which it does at every change of the offset. */
  override layoutSublayersOfLayer(layer: CALayer): void {
    try {
      super.layoutSublayersOfLayer(layer);
    } finally {
      if (layer === this.layer) this.$scroll.indicators.place();
    }
  }

  /** @internal */
  override $touchDelay(): number {
    return this.$scroll.delaysTouches && this.scrollEnabled ? TOUCH_DELAY : 0;
  }

  /** @internal */
  override $admitsTouches(touches: readonly UITouch[], event: UIEvent, view: UIView): boolean {
    return this.touchesShouldBegin(touches, event, view);
  }

  /** @internal */
  $takeWheel(turn: WheelTurn, point: CGPoint): boolean {
    return this.$scroll.wheel.take(turn, point);
  }

  /** @internal */
  $takeKey(key: ScrollKey): boolean {
    return this.$scroll.wheel.takeKey(key);
  }

  /** @internal */
  $reveal(rect: CGRect): CGPoint {
    const state = this.$scroll;
    const { offset, glide } = state;
    if (!this.scrollEnabled || state.drag.active) return { x: 0, y: 0 };
    const from = glide.kind === 'animation' ? glide.target : offset;
    const to = state.paging ? pageShowing(state, rect) : offsetShowing(state, rect, from, FOCUS_MARGIN);
    if (to[0] !== glide.target[0] || to[1] !== glide.target[1]) {
      glide.animate('animation', state.clamped(to));
      state.indicators.flash();
    }
    return { x: to[0] - offset[0], y: to[1] - offset[1] };
  }

  /** @internal */
  override $didResize(formerWidth: number, formerHeight: number): void {
    super.$didResize(formerWidth, formerHeight);
    // The frame among the options is set before there is any state.
    (this.$scroll as ScrollState | undefined)?.rangeDidChange();
  }

  /** @internal */
  override $screenDidChange(): void {
    if (this.layer.$context) this.layer.setNeedsLayout();
    else this.$scroll.glide.didLeaveScreen();
  }

  /** @internal */
  override $describe(): string[] {
    const { width, height } = this.$scroll.contentSize;
    return [`content=(${+width.toFixed(3)} ${+height.toFixed(3)})`];
  }

  #scrollTo(to: Pair, animated: boolean): void {
    const state = this.$scroll;
    const { offset } = state;
    if (animated && (to[0] !== offset[0] || to[1] !== offset[1])) return state.glide.animate('animation', to);
    state.glide.stop();
    state.moveTo(to);
  }
}
