import type { ElementDescription } from '../../accessibility/element.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGPoint, CGRect, CGSize } from '../../geometry/types.js';
import { checkBoolean, checkNumber, checkRect } from '../../geometry/validate.js';
import type { UIColor } from '../../graphics/color.js';
import type { UIImage } from '../../graphics/image.js';
import type { UIPress } from '../../views/focus/press.js';
import { UIImageView } from '../../views/image-view.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UIGestureRecognizer } from '../../views/input/recognizer.js';
import type { UITouch } from '../../views/input/touch.js';
import { relayout } from '../theme/motion.js';
import {
  addPart,
  centered,
  clamp,
  imageOrNull,
  NO_SIZE,
  placePill,
  raise,
  rect,
  shrunk,
  sizeByDefault,
} from '../theme/parts.js';
import { faded, hairlineOf, METRICS, themeOf } from '../theme/theme.js';
import { UIControl, type UIControlAction, type UIControlOptions } from './control.js';
import { sidewaysStart } from './drags.js';
import { StateValues, type UIControlState } from './states.js';

const SIZE: CGSize = { width: 200, height: 34 };
const THUMB: CGSize = { width: 26, height: 26 };
const TRACK_HEIGHT = 4;
const IMAGE_GAP = 10;
/** How far from the thumb's middle a touch takes hold of it. */
const REACH = 22;
/** Steps from end to end, for an arrow key and for assistive technology. */
const KEY_STEPS = 20;
const SPOKEN_STEPS = 10;

/** Any of a slider's writable properties. */
export interface UISliderOptions extends UIControlOptions {
  value?: number;
  minimumValue?: number;
  maximumValue?: number;
  continuous?: boolean;
  minimumValueImage?: UIImage | null;
  maximumValueImage?: UIImage | null;
  action?: UIControlAction<UISlider>;
}

/** Shows an image as it is, or with none, a round-ended bar. */
function show(view: UIImageView, frame: CGRect, image: UIImage | null, color: UIColor): void {
  view.image = image;
  placePill(view, frame, image ? null : color);
  if (image) view.layer.cornerRadius = 0;
}

/** A thumb on a track, for choosing a number in a range. */
export class UISlider extends UIControl {
  #value = 0;
  #minimum = 0;
  #maximum = 1;
  #continuous = true;
  /** From the thumb's middle to the finger. */
  #grip = 0;
  #valueAtGrip = 0;
  readonly #minimumTracks = new StateValues<UIImage>();
  readonly #maximumTracks = new StateValues<UIImage>();
  readonly #thumbs = new StateValues<UIImage>();
  readonly #minimumEnd = addPart(this, new UIImageView());
  readonly #maximumEnd = addPart(this, new UIImageView());
  readonly #maximumTrack = addPart(this, new UIImageView());
  readonly #minimumTrack = addPart(this, new UIImageView());
  readonly #halo = addPart(this);
  readonly #thumb = addPart(this, new UIImageView());

  /** The range is applied before the value, in whatever order they are given. */
  constructor(options?: UISliderOptions) {
    super(options);
    this.layer.cornerRadius = SIZE.height / 2;
    applyOptions(this, UISlider, {
      minimumValue: options?.minimumValue,
      maximumValue: options?.maximumValue,
      ...options,
    });
    sizeByDefault(this, options, SIZE);
  }

  /** It is clamped to the range. Setting it sends no event. */
  get value(): number {
    return this.#value;
  }
  set value(value: number) {
    this.#put(checkNumber(value, 'value'));
  }

  /** 0 by default. Raising it pushes the value, and the maximum, along. */
  get minimumValue(): number {
    return this.#minimum;
  }
  set minimumValue(value: number) {
    this.#minimum = checkNumber(value, 'minimumValue');
    this.#maximum = Math.max(value, this.#maximum);
    this.#put(this.#value);
  }

  /** 1 by default. Lowering it pushes the value, and the minimum, along. */
  get maximumValue(): number {
    return this.#maximum;
  }
  set maximumValue(value: number) {
    this.#maximum = checkNumber(value, 'maximumValue');
    this.#minimum = Math.min(value, this.#minimum);
    this.#put(this.#value);
  }

  /** Whether `'valueChanged'` is sent all through a drag, which is the default, or only at its end. */
  get continuous(): boolean {
    return this.#continuous;
  }
  set continuous(value: boolean) {
    this.#continuous = checkBoolean(value, 'continuous');
  }

  /** An image to the left of the track. */
  get minimumValueImage(): UIImage | null {
    return this.#minimumEnd.image;
  }
  set minimumValueImage(value: UIImage | null) {
    this.#minimumEnd.image = imageOrNull(value, 'minimumValueImage');
    this.$changed();
  }

  /** An image to the right of the track. */
  get maximumValueImage(): UIImage | null {
    return this.#maximumEnd.image;
  }
  set maximumValueImage(value: UIImage | null) {
    this.#maximumEnd.image = imageOrNull(value, 'maximumValueImage');
    this.$changed();
  }

  /** The program's image for the track before the thumb, in the present state. */
  get currentMinimumTrackImage(): UIImage | null {
    return this.#minimumTracks.at(this.$state);
  }

  /** The program's image for the track after the thumb, in the present state. */
  get currentMaximumTrackImage(): UIImage | null {
    return this.#maximumTracks.at(this.$state);
  }

  /** The program's image for the thumb, in the present state. */
  get currentThumbImage(): UIImage | null {
    return this.#thumbs.at(this.$state);
  }

  /** Sets the value, and may slide the thumb there. */
  setValue(value: number, animated = false): void {
    checkNumber(value, 'setValue: value');
    relayout(this, checkBoolean(animated, 'setValue: animated'), () => this.#put(value));
  }

  /** Sets a stretchable image for the track before the thumb. */
  setMinimumTrackImage(image: UIImage | null, state: UIControlState = []): void {
    this.#setImage(this.#minimumTracks, image, state, 'setMinimumTrackImage');
  }

  /** Sets a stretchable image for the track after the thumb. */
  setMaximumTrackImage(image: UIImage | null, state: UIControlState = []): void {
    this.#setImage(this.#maximumTracks, image, state, 'setMaximumTrackImage');
  }

  /** Sets an image for the thumb, which takes its size. */
  setThumbImage(image: UIImage | null, state: UIControlState = []): void {
    this.#setImage(this.#thumbs, image, state, 'setThumbImage');
  }

  /** The image of the track before the thumb in a state. */
  minimumTrackImageForState(state: UIControlState): UIImage | null {
    return this.#minimumTracks.get(state, 'minimumTrackImageForState');
  }

  /** The image of the track after the thumb in a state. */
  maximumTrackImageForState(state: UIControlState): UIImage | null {
    return this.#maximumTracks.get(state, 'maximumTrackImageForState');
  }

  /** The image of the thumb in a state. */
  thumbImageForState(state: UIControlState): UIImage | null {
    return this.#thumbs.get(state, 'thumbImageForState');
  }

  /** Override this to place `minimumValueImage`. */
  minimumValueImageRectForBounds(bounds: CGRect): CGRect {
    checkRect(bounds, 'minimumValueImageRectForBounds: bounds');
    return {
      ...centered(bounds, shrunk(this.minimumValueImage?.size ?? NO_SIZE, Infinity, bounds.height)),
      x: bounds.x,
    };
  }

  /** Override this to place `maximumValueImage`. */
  maximumValueImageRectForBounds(bounds: CGRect): CGRect {
    checkRect(bounds, 'maximumValueImageRectForBounds: bounds');
    const size = shrunk(this.maximumValueImage?.size ?? NO_SIZE, Infinity, bounds.height);
    return { ...centered(bounds, size), x: bounds.x + bounds.width - size.width };
  }

  /** Override this to place the track. */
  trackRectForBounds(bounds: CGRect): CGRect {
    const room = ({ width }: CGRect): number => (width > 0 ? width + IMAGE_GAP : 2);
    const left = room(this.minimumValueImageRectForBounds(bounds));
    const width = bounds.width - left - room(this.maximumValueImageRectForBounds(bounds));
    const height = (this.currentMinimumTrackImage ?? this.currentMaximumTrackImage)?.size.height ?? TRACK_HEIGHT;
    return { ...centered(bounds, { width, height }), x: bounds.x + left };
  }

  /** Override this to place the thumb for a value. */
  thumbRectForBounds(_bounds: CGRect, trackRect: CGRect, value: number): CGRect {
    const size = this.currentThumbImage?.size ?? THUMB;
    const travel = Math.max(0, checkRect(trackRect, 'thumbRectForBounds: trackRect').width - size.width);
    return { ...centered(trackRect, size), x: trackRect.x + travel * this.#fraction(value) };
  }

  /** @internal */
  override $defaultHugging(axis: string): number {
    return axis === 'vertical' ? 750 : 250;
  }

  /** The width on offer, and the height that the thumb needs. */
  override sizeThatFits(size: CGSize): CGSize {
    return {
      width: super.sizeThatFits(size).width,
      height: Math.max(SIZE.height, this.currentThumbImage?.size.height ?? 0),
    };
  }

  /** Only a touch on the thumb is followed. */
  override beginTrackingWithTouch(touch: UITouch): boolean {
    const point = touch.locationInView(this);
    this.#grip = point.x - this.#middleAt(this.#value);
    this.#valueAtGrip = this.#value;
    return this.#isOnThumb(point);
  }

  /** Moves the thumb with the touch. */
  override continueTrackingWithTouch(touch: UITouch, event: UIEvent): boolean {
    const start = this.#middleAt(this.#minimum);
    const travel = this.#middleAt(this.#maximum) - start;
    const former = this.#value;
    if (travel !== 0)
      this.#put(
        this.#minimum +
          ((touch.locationInView(this).x - this.#grip - start) / travel) * (this.#maximum - this.#minimum),
      );
    if (this.#continuous && this.#value !== former) this.$sendValue(event);
    return true;
  }

  /** A slider that is not continuous reports its value now. */
  override endTrackingWithTouch(_touch: UITouch, event: UIEvent): void {
    if (!this.#continuous && this.#value !== this.#valueAtGrip) this.$sendValue(event);
  }

  /** A value that was never reported is taken back. */
  override cancelTrackingWithEvent(): void {
    if (!this.#continuous) this.setValue(this.#valueAtGrip, true);
  }

  /** A sideways drag of the thumb is the slider's, even in a scroll view. */
  override gestureRecognizerShouldBegin(recognizer: UIGestureRecognizer): boolean {
    const start = sidewaysStart(recognizer, this);
    if (this.tracking ? recognizer.view !== this : start && this.enabled && this.#isOnThumb(start)) return false;
    return super.gestureRecognizerShouldBegin(recognizer);
  }

  /** Shows the present value and state. An override must call `super`. */
  override layoutSubviews(): void {
    const { bounds, enabled, currentThumbImage } = this;
    const theme = themeOf(this);
    const track = this.trackRectForBounds(bounds);
    const thumb = this.thumbRectForBounds(bounds, track, this.#value);
    const split = clamp(thumb.x + thumb.width / 2 - track.x, 0, track.width);
    this.#minimumEnd.frame = this.minimumValueImageRectForBounds(bounds);
    this.#maximumEnd.frame = this.maximumValueImageRectForBounds(bounds);
    show(this.#minimumTrack, { ...track, width: split }, this.currentMinimumTrackImage, theme.tint);
    show(
      this.#maximumTrack,
      { ...track, x: track.x + split, width: track.width - split },
      this.currentMaximumTrackImage,
      theme.track,
    );
    show(this.#thumb, thumb, currentThumbImage, enabled || !theme.dark ? theme.thumb : theme.tertiaryLabel);
    this.#thumb.layer.borderWidth = currentThumbImage || theme.dark ? 0 : hairlineOf(this);
    this.#thumb.layer.borderColor = theme.separator;
    raise(this.#thumb, currentThumbImage ? 0 : enabled ? 0.3 : 0.16);
    placePill(this.#halo, rect(thumb.x - 7, thumb.y - 7, thumb.width + 14, thumb.height + 14), faded(theme.tint, 0.18));
    this.#halo.hidden = !(this.highlighted || this.tracking) || currentThumbImage !== null;
    for (const part of [this.#minimumEnd, this.#maximumEnd, this.#minimumTrack, this.#maximumTrack]) {
      part.alpha = enabled ? 1 : METRICS.disabledAlpha;
    }
  }

  /** @internal */
  override get $isPressable(): boolean {
    return false;
  }

  /** @internal Left and right are kept even at an end, or a held key would run on into the next control. */
  override $key(press: UIPress, event: UIEvent): boolean {
    const name = press.key?.characters;
    if (name === 'Home' || name === 'End') this.#slideTo(name === 'Home' ? this.#minimum : this.#maximum, event);
    else super.$key(press, event);
    return name === 'Home' || name === 'End' || press.type === 'leftArrow' || press.type === 'rightArrow';
  }

  /** @internal */
  override $step(direction: 1 | -1, event: UIEvent | null): boolean {
    const steps = event ? KEY_STEPS : SPOKEN_STEPS;
    // Rounding keeps a run of steps from stopping a hair short of the end.
    const fraction = clamp(Math.round((this.#fraction(this.#value) + direction / steps) * 1e9) / 1e9, 0, 1);
    return this.#slideTo(
      fraction === 1 ? this.#maximum : this.#minimum + fraction * (this.#maximum - this.#minimum),
      event,
    );
  }

  /** @internal */
  override $accessibility(): ElementDescription {
    const range = { min: this.#minimum, max: this.#maximum, now: this.#value };
    return {
      role: 'slider',
      range,
      value: `${Math.round(100 * this.#fraction(this.#value))}%`,
      disabled: !this.enabled,
    };
  }

  #put(value: number): void {
    this.#value = clamp(value, this.#minimum, this.#maximum);
    this.$changed();
  }

  #slideTo(value: number, event: UIEvent | null): boolean {
    if (value === this.#value) return false;
    relayout(this, true, () => this.#put(value), 0.1);
    this.$sendValue(event);
    return true;
  }

  #fraction(value: number): number {
    return clamp((value - this.#minimum) / (this.#maximum - this.#minimum), 0, 1) || 0;
  }

  #thumbAt(value: number): CGRect {
    return this.thumbRectForBounds(this.bounds, this.trackRectForBounds(this.bounds), value);
  }

  #middleAt(value: number): number {
    const { x, width } = this.#thumbAt(value);
    return x + width / 2;
  }

  #isOnThumb(point: CGPoint): boolean {
    const { x, width } = this.#thumbAt(this.#value);
    return Math.abs(point.x - x - width / 2) <= Math.max(REACH, width / 2);
  }

  #setImage(images: StateValues<UIImage>, image: UIImage | null, state: UIControlState, action: string): void {
    images.set(state, imageOrNull(image, `${action}: image`), action);
    this.$changed();
  }
}
