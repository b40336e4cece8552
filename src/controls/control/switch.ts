import type { ElementDescription } from '../../accessibility/element.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGSize, UIEdgeInsets } from '../../geometry/types.js';
import { checkBoolean } from '../../geometry/validate.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UIGestureRecognizer } from '../../views/input/recognizer.js';
import type { UITouch } from '../../views/input/touch.js';
import { DURATIONS, move, relayout } from '../theme/motion.js';
import { addPart, centered, placePill, raise, rect, sizeByDefault } from '../theme/parts.js';
import { METRICS, themeOf } from '../theme/theme.js';
import { UIControl, type UIControlAction, type UIControlOptions } from './control.js';
import { sidewaysStart } from './drags.js';

const SIZE: CGSize = { width: 51, height: 31 };
const INSET = 2;
/** How much wider the thumb is while it is pressed. */
const STRETCH = 6;
/** How far a drag goes before the thumb crosses over. */
const THROW = 10;

/** Any of a switch's writable properties. */
export interface UISwitchOptions extends UIControlOptions {
  on?: boolean;
  action?: UIControlAction<UISwitch>;
}

/** A control that is on or off. It is 51 by 31 points, and takes the tint while it is on. */
export class UISwitch extends UIControl {
  #on = false;
  /** The side to which a drag has thrown the thumb, or null if none has. */
  #thrown: boolean | null = null;
  /** The finger's furthest point towards the thumb's side. */
  #turn = 0;
  #lookedPressed = false;
  readonly #track = addPart(this);
  readonly #thumb = addPart(this);

  /** The size of `frame` is ignored. */
  constructor(options?: UISwitchOptions) {
    super(options?.frame ? { ...options, frame: { ...options.frame, ...SIZE } } : options);
    this.layer.cornerRadius = SIZE.height / 2;
    applyOptions(this, UISwitch, options);
    sizeByDefault(this, options, SIZE);
  }

  /** Setting it sends no event. */
  get on(): boolean {
    return this.#on;
  }
  set on(value: boolean) {
    this.#on = checkBoolean(value, 'on');
    this.$changed();
  }

  /** Sets `on`, and may slide the thumb across. */
  setOn(on: boolean, animated = false): void {
    checkBoolean(on, 'setOn: on');
    relayout(this, checkBoolean(animated, 'setOn: animated'), () => (this.on = on));
  }

  /** As in UIKit, constraints place a rect that is two points narrower than the frame. */
  override get alignmentRectInsets(): UIEdgeInsets {
    return { top: 0, left: 0, bottom: 0, right: 2 };
  }

  /** The size of that rect. */
  override get intrinsicContentSize(): CGSize {
    return { width: SIZE.width - 2, height: SIZE.height };
  }

  /** @internal */
  override $defaultHugging(): number {
    return 750;
  }

  /** Always 51 by 31 points. */
  override sizeThatFits(_size: CGSize): CGSize {
    return { ...SIZE };
  }

  /** A touch may be a tap, or a drag of the thumb. */
  override beginTrackingWithTouch(touch: UITouch): boolean {
    this.#thrown = null;
    this.#turn = touch.locationInView(this).x;
    return true;
  }

  /** Throws the thumb to the side towards which the touch moves. */
  override continueTrackingWithTouch(touch: UITouch): boolean {
    const { x } = touch.locationInView(this);
    const side = this.#thrown ?? this.#on;
    const away = side ? this.#turn - x : x - this.#turn;
    if (away < 0 || away >= THROW) this.#turn = x;
    if (away >= THROW) relayout(this, true, () => (this.#thrown = !side));
    return true;
  }

  /** Leaves the switch where a drag threw it, or flips it for a tap. */
  override endTrackingWithTouch(_touch: UITouch, event: UIEvent): void {
    const on = this.#thrown ?? this.touchInside !== this.#on;
    if (on !== this.#on) this.$activated(event);
    else this.#thrown = null;
  }

  /** Puts the thumb back. */
  override cancelTrackingWithEvent(): void {
    relayout(this, true, () => (this.#thrown = null));
  }

  /** A sideways drag is the switch's, even in a scroll view. */
  override gestureRecognizerShouldBegin(recognizer: UIGestureRecognizer): boolean {
    return !(this.enabled && sidewaysStart(recognizer, this)) && super.gestureRecognizerShouldBegin(recognizer);
  }

  /** Shows the present state. An override must call `super`. */
  override layoutSubviews(): void {
    const { enabled, highlighted } = this;
    const theme = themeOf(this);
    const on = this.#thrown ?? this.#on;
    const track = centered(this.bounds, SIZE);
    const side = SIZE.height - 2 * INSET;
    const width = side + (highlighted ? STRETCH : 0);
    const x = track.x + (on ? SIZE.width - INSET - width : INSET);
    move(this, highlighted === this.#lookedPressed || !this.#track.backgroundColor ? 0 : DURATIONS.change, () => {
      placePill(this.#track, track, on ? theme.tint : theme.track);
      placePill(
        this.#thumb,
        rect(x, track.y + INSET, width, side),
        enabled || !theme.dark ? theme.thumb : theme.secondaryLabel,
      );
    });
    this.#lookedPressed = highlighted;
    this.#track.alpha = enabled ? 1 : METRICS.disabledAlpha;
    raise(this.#thumb, enabled ? 0.2 : 0.08);
  }

  /** @internal */
  override $activated(event: UIEvent | null): void {
    relayout(this, true, () => {
      this.#thrown = null;
      this.on = !this.#on;
    });
    this.$sendValue(event);
  }

  /** @internal */
  override $accessibility(): ElementDescription {
    return { role: 'switch', checked: this.#on, disabled: !this.enabled };
  }
}
