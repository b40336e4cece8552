import { accessibilityDidChange, type ElementDescription } from '../../accessibility/element.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGSize } from '../../geometry/types.js';
import { checkBoolean, checkChoice, checkNumber } from '../../geometry/validate.js';
import { UIView, type UIViewOptions } from '../../views/view.js';
import { relayout } from '../theme/motion.js';
import { addPart, centered, clamp, placePill, sizeByDefault } from '../theme/parts.js';
import { themeOf } from '../theme/theme.js';
import { localized } from '../theme/words.js';

const STYLES = ['default', 'bar'] as const;
const HEIGHT = 4;

/** With round ends and a track, or for the edge of a bar, with neither. */
export type UIProgressViewStyle = (typeof STYLES)[number];

/** Any of a progress view's writable properties. */
export interface UIProgressViewOptions extends UIViewOptions {
  progress?: number;
  progressViewStyle?: UIProgressViewStyle;
}

/** A line, 4 points thick, that fills with the tint as a task goes on. */
export class UIProgressView extends UIView {
  #progress = 0;
  #style: UIProgressViewStyle = 'default';
  readonly #track = addPart(this);
  readonly #fill = addPart(this);

  constructor(options?: UIProgressViewOptions) {
    super(options);
    applyOptions(this, UIProgressView, options);
    sizeByDefault(this, options, { width: 200, height: HEIGHT });
  }

  /** It is clamped to between 0 and 1. */
  get progress(): number {
    return this.#progress;
  }
  set progress(value: number) {
    this.#progress = clamp(checkNumber(value, 'progress'), 0, 1);
    this.layer.setNeedsLayout();
    accessibilityDidChange(this);
  }

  /** The default is `'default'`. */
  get progressViewStyle(): UIProgressViewStyle {
    return this.#style;
  }
  set progressViewStyle(value: UIProgressViewStyle) {
    this.#style = STYLES[checkChoice(value, STYLES, 'progressViewStyle')];
    this.layer.setNeedsLayout();
  }

  /** Sets the progress, and may let the line grow to it. */
  setProgress(progress: number, animated = false): void {
    checkNumber(progress, 'setProgress: progress');
    relayout(this, checkBoolean(animated, 'setProgress: animated'), () => (this.progress = progress));
  }

  /** @internal */
  override $defaultHugging(axis: string): number {
    return axis === 'vertical' ? 750 : 250;
  }

  /** The width on offer, and the line's thickness. */
  override sizeThatFits(size: CGSize): CGSize {
    return { width: super.sizeThatFits(size).width, height: HEIGHT };
  }

  /** Shows the progress. An override must call `super`. */
  override layoutSubviews(): void {
    const { bounds } = this;
    const theme = themeOf(this);
    const track = centered(bounds, { width: bounds.width, height: HEIGHT });
    const isBar = this.#style === 'bar';
    placePill(this.#track, track, isBar ? null : theme.track);
    this.#fill.frame = { ...track, width: this.#progress && clamp(track.width * this.#progress, HEIGHT, track.width) };
    this.#fill.backgroundColor = theme.tint;
    this.#fill.layer.cornerRadius = isBar ? 0 : HEIGHT / 2;
  }

  /** @internal */
  override $themeDidChange(): void {
    this.layer.setNeedsLayout();
  }

  /** @internal */
  $accessibility(): ElementDescription {
    const now = Math.round(100 * this.#progress);
    return {
      role: 'progressbar',
      label: localized('Progress', this),
      value: `${now}%`,
      range: { min: 0, max: 100, now },
    };
  }
}
