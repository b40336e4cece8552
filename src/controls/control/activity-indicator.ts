import { accessibilityDidChange, type ElementDescription } from '../../accessibility/element.js';
import { CGAffineTransform } from '../../geometry/affine.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGSize } from '../../geometry/types.js';
import { checkBoolean, checkChoice } from '../../geometry/validate.js';
import { toColor, UIColor, type ColorLike } from '../../graphics/color.js';
import { CAKeyframeAnimation } from '../../layers/animation/keyframe-animation.js';
import { UIView, type UIViewOptions } from '../../views/view.js';
import { allowsMotion, followMotionSetting } from '../theme/motion.js';
import { addPart, centered, rect, sizeByDefault } from '../theme/parts.js';
import { faded, paletteOf, themeOf } from '../theme/theme.js';
import { localized } from '../theme/words.js';

const STYLES = ['white', 'whiteLarge', 'gray', 'medium', 'large'] as const;
const SPOKES = 8;
const PERIOD = 0.8;

/** A size and a colour. `'medium'` and `'large'` suit both light and dark. */
export type UIActivityIndicatorViewStyle = (typeof STYLES)[number];

/** Any of an activity indicator's writable properties. */
export interface UIActivityIndicatorViewOptions extends UIViewOptions {
  activityIndicatorViewStyle?: UIActivityIndicatorViewStyle;
  hidesWhenStopped?: boolean;
  color?: ColorLike | null;
}

function activity(): CAKeyframeAnimation {
  const repeatCount = Infinity;
  if (!allowsMotion())
    return new CAKeyframeAnimation({ keyPath: 'opacity', values: [1, 0.4, 1], duration: 2, repeatCount });
  const values = Array.from({ length: SPOKES }, (_, i) => (2 * Math.PI * i) / SPOKES);
  return new CAKeyframeAnimation({
    keyPath: 'transform.rotation.z',
    values,
    calculationMode: 'discrete',
    duration: PERIOD,
    repeatCount,
  });
}

/** A wheel that turns while a task of unknown length goes on. The compositor turns it, with no script running. */
export class UIActivityIndicatorView extends UIView {
  #style: UIActivityIndicatorViewStyle = 'white';
  #color: UIColor | null = null;
  #hides = true;
  #animating = false;
  #stopFollowing: (() => void) | null = null;
  readonly #wheel = addPart(this);
  readonly #spokes = Array.from({ length: SPOKES }, () => addPart(this.#wheel));

  /** A new indicator is stopped, and therefore hidden. It takes no touches. */
  constructor(options?: UIActivityIndicatorViewOptions) {
    super({ userInteractionEnabled: false, ...options });
    this.layer.hidden = true;
    applyOptions(this, UIActivityIndicatorView, options);
    if (options?.hidden) this.layer.hidden = true;
    sizeByDefault(this, options, this.#size());
  }

  /** The default is `'white'`. The large ones are 37 points wide, and the others 20. */
  get activityIndicatorViewStyle(): UIActivityIndicatorViewStyle {
    return this.#style;
  }
  set activityIndicatorViewStyle(value: UIActivityIndicatorViewStyle) {
    this.#style = STYLES[checkChoice(value, STYLES, 'activityIndicatorViewStyle')];
    this.layer.setNeedsLayout();
  }

  /** The wheel's colour. Set null for that of the style. */
  get color(): UIColor {
    if (this.#color) return this.#color;
    if (this.#style.startsWith('white')) return UIColor.whiteColor;
    return (this.#style === 'gray' ? paletteOf(false) : themeOf(this)).secondaryLabel;
  }
  set color(value: ColorLike | null) {
    this.#color = value === null ? null : toColor(value, 'color');
    this.layer.setNeedsLayout();
  }

  /** Whether `hidden` is set while the wheel stands still. The default is true. */
  get hidesWhenStopped(): boolean {
    return this.#hides;
  }
  set hidesWhenStopped(value: boolean) {
    this.#hides = checkBoolean(value, 'hidesWhenStopped');
    if (!this.#animating) this.layer.hidden = value;
  }

  /** Turns the wheel, whenever it is on a screen. */
  startAnimating(): void {
    this.#setAnimating(true);
  }

  /** Stops the wheel. */
  stopAnimating(): void {
    this.#setAnimating(false);
  }

  /** Whether the wheel has been started. */
  isAnimating(): boolean {
    return this.#animating;
  }

  /** @internal */
  override $defaultHugging(): number {
    return 750;
  }

  /** The size of the style. */
  override sizeThatFits(_size: CGSize): CGSize {
    return this.#size();
  }

  /** Shows the wheel. An override must call `super`. */
  override layoutSubviews(): void {
    const { color } = this;
    const size = this.#size();
    const radius = size.width / 2;
    const { layer } = this.#wheel;
    layer.frame = centered(this.bounds, size);
    this.#spokes.forEach((spoke, i) => {
      const angle = (-2 * Math.PI * i) / SPOKES;
      spoke.bounds = rect(0, 0, 0.26 * radius, 0.6 * radius);
      spoke.center = { x: radius * (1 + 0.7 * Math.sin(angle)), y: radius * (1 - 0.7 * Math.cos(angle)) };
      spoke.transform = CGAffineTransform.rotation(angle);
      spoke.layer.cornerRadius = 0.13 * radius;
      spoke.backgroundColor = faded(color, Math.max(0.22, 1 - 0.15 * i));
    });
    this.#run();
  }

  /** @internal */
  override $themeDidChange(): void {
    this.layer.setNeedsLayout();
  }

  /** @internal A layer's animations end when it leaves its screen. */
  override $screenDidChange(): void {
    if (!this.layer.$context) this.#unfollow();
    this.layer.setNeedsLayout();
  }

  /** @internal */
  $accessibility(): ElementDescription | null {
    return this.#animating ? { role: 'progressbar', label: localized('In progress', this) } : null;
  }

  #setAnimating(animating: boolean): void {
    this.#animating = animating;
    if (this.#hides) this.hidden = !animating;
    this.layer.setNeedsLayout();
    accessibilityDidChange(this);
  }

  /** Has the wheel turn, pulse or stand still, whichever is now right. */
  #run(): void {
    const { layer } = this.#wheel;
    const wanted = this.#animating && layer.$context ? (allowsMotion() ? 'turn' : 'pulse') : null;
    for (const key of ['turn', 'pulse']) if (key !== wanted) layer.removeAnimationForKey(key);
    if (wanted && !layer.animationForKey(wanted)) layer.addAnimation(activity(), wanted);
    if (wanted) this.#stopFollowing ??= followMotionSetting(this);
    else this.#unfollow();
  }

  #unfollow(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = null;
  }

  #size(): CGSize {
    const side = this.#style === 'large' || this.#style === 'whiteLarge' ? 37 : 20;
    return { width: side, height: side };
  }
}
