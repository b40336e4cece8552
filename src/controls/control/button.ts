import type { ElementDescription } from '../../accessibility/element.js';
import { checkInsets, UIEdgeInsetsInsetRect, UIEdgeInsetsZero } from '../../geometry/insets.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGRect, CGSize, UIEdgeInsets } from '../../geometry/types.js';
import { checkBoolean, checkChoice, checkRect } from '../../geometry/validate.js';
import { toColor, UIColor, type ColorLike } from '../../graphics/color.js';
import type { UIImage } from '../../graphics/image.js';
import { UIImageView } from '../../views/image-view.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UIView } from '../../views/view.js';
import type { UILabel } from '../label/label.js';
import { IconView, templateOf } from '../theme/icon-view.js';
import { ADD, DETAIL, INFO, type Icon } from '../theme/icons.js';
import { DURATIONS, fade } from '../theme/motion.js';
import { addPart, centered, imageOrNull, NO_SIZE, placePill, sizeByDefault, textOrNull } from '../theme/parts.js';
import { faded, fontOf, METRICS, themeOf, type Theme } from '../theme/theme.js';
import { localized } from '../theme/words.js';
import { partRect, TitleLabel } from './button-layout.js';
import { UIControl, type UIControlAction, type UIControlOptions } from './control.js';
import { shareCorners } from './corners.js';
import { State, stateMask, StateValues, type UIControlState } from './states.js';

const TYPES = ['custom', 'system', 'roundedRect', 'detailDisclosure', 'infoLight', 'infoDark', 'contactAdd'] as const;

/** A button's look: none, tinted text, a filled plate, or one of four icons. */
export type UIButtonType = (typeof TYPES)[number];

/** The icon and the spoken name of the types that have them. */
const SYMBOLS: Partial<Record<UIButtonType, readonly [Icon, string]>> = {
  detailDisclosure: [DETAIL, 'More info'],
  infoLight: [INFO, 'Info'],
  infoDark: [INFO, 'Info'],
  contactAdd: [ADD, 'Add'],
};

/** Between the image and the title, unless the type is custom. */
const GAP = 6;
/** Keeps a long title off the edges of a plate. */
const PLATE_INSETS: UIEdgeInsets = { top: 0, left: 8, bottom: 0, right: 8 };
const GLOW: CGSize = { width: 56, height: 56 };

/** Any of a button's writable properties, its type, and its content in the normal state. */
export interface UIButtonOptions extends UIControlOptions {
  /** The default is `'custom'`, which has white text and no look of its own. */
  buttonType?: UIButtonType;
  title?: string | null;
  image?: UIImage | null;
  action?: UIControlAction<UIButton>;
  contentEdgeInsets?: UIEdgeInsets;
  titleEdgeInsets?: UIEdgeInsets;
  imageEdgeInsets?: UIEdgeInsets;
  adjustsImageWhenHighlighted?: boolean;
  adjustsImageWhenDisabled?: boolean;
  showsTouchWhenHighlighted?: boolean;
  reversesTitleShadowWhenHighlighted?: boolean;
}

/** A control with a title, an image and a background for each state. */
export class UIButton extends UIControl {
  /** The look that the button was made with. */
  readonly buttonType: UIButtonType;
  /** Set its font and line breaking here. Its text and colours come from `setTitle` and its siblings. */
  readonly titleLabel: UILabel;
  /** Shows the current image. */
  readonly imageView: UIImageView;
  readonly #background: UIImageView;
  readonly #symbol: IconView | null;
  #glow: UIView | null = null;
  readonly #titles = new StateValues<string>();
  readonly #colors = new StateValues<UIColor>();
  readonly #shadows = new StateValues<UIColor>();
  readonly #images = new StateValues<UIImage>();
  readonly #backgrounds = new StateValues<UIImage>();
  #contentInsets = UIEdgeInsetsZero;
  #titleInsets = UIEdgeInsetsZero;
  #imageInsets = UIEdgeInsetsZero;
  #adjustsHighlighted = true;
  #adjustsDisabled = true;
  #showsTouch = false;
  #reversesShadow = false;
  #shadowIsReversed = false;
  #lookedPressed = false;

  /** Given no `frame` or `bounds`, the button takes the size of its content. */
  constructor(options?: UIButtonOptions) {
    super(options);
    const type = (this.buttonType = TYPES[checkChoice(options?.buttonType ?? 'custom', TYPES, 'buttonType')]);
    this.$horizontal = options?.contentHorizontalAlignment ?? 'center';
    this.$vertical = options?.contentVerticalAlignment ?? 'center';
    if (type !== 'custom') this.layer.cornerRadius = options?.layer?.cornerRadius ?? METRICS.cornerRadius;
    this.#background = addPart(this, new UIImageView());
    shareCorners(this.layer, this.#background.layer);
    this.imageView = addPart(this, new UIImageView());
    this.#symbol = SYMBOLS[type] ? addPart(this, new IconView(SYMBOLS[type][0])) : null;
    this.titleLabel = addPart(
      this,
      new TitleLabel({
        font: fontOf('button'),
        textAlignment: type === 'custom' ? 'left' : 'center',
        lineBreakMode: 'middleTruncation',
        shadowOffset: NO_SIZE,
      }),
    );
    this.#titles.set([], textOrNull(options?.title ?? null, 'title'), 'title');
    this.#images.set([], imageOrNull(options?.image ?? null, 'image'), 'image');
    applyOptions(this, UIButton, options);
    if (!options?.frame) sizeByDefault(this, options, this.#naturalSize(this.#titles.at(0), this.#images.at(0)));
  }

  /** The title for the present state. */
  get currentTitle(): string | null {
    return this.#titles.at(this.$state);
  }

  /** The title's colour for the present state. */
  get currentTitleColor(): UIColor {
    return this.#ink(this.$state, themeOf(this));
  }

  /** The colour of the title's shadow for the present state, or null for none. */
  get currentTitleShadowColor(): UIColor | null {
    return this.#shadows.at(this.$state);
  }

  /** The image for the present state. */
  get currentImage(): UIImage | null {
    return this.#images.at(this.$state);
  }

  /** The background image for the present state. */
  get currentBackgroundImage(): UIImage | null {
    return this.#backgrounds.at(this.$state);
  }

  /** The margins around the image and the title together. */
  get contentEdgeInsets(): UIEdgeInsets {
    return { ...this.#contentInsets };
  }
  set contentEdgeInsets(value: UIEdgeInsets) {
    this.#contentInsets = { ...checkInsets(value, 'contentEdgeInsets') };
    this.$changed();
  }

  /** Moves or squeezes the title. It does not count in `sizeThatFits`. */
  get titleEdgeInsets(): UIEdgeInsets {
    return { ...this.#titleInsets };
  }
  set titleEdgeInsets(value: UIEdgeInsets) {
    this.#titleInsets = { ...checkInsets(value, 'titleEdgeInsets') };
    this.$changed();
  }

  /** Moves or squeezes the image. It does not count in `sizeThatFits`. */
  get imageEdgeInsets(): UIEdgeInsets {
    return { ...this.#imageInsets };
  }
  set imageEdgeInsets(value: UIEdgeInsets) {
    this.#imageInsets = { ...checkInsets(value, 'imageEdgeInsets') };
    this.$changed();
  }

  /** Whether images are paler while the button is pressed, if that state has none of its own. The default is true. */
  get adjustsImageWhenHighlighted(): boolean {
    return this.#adjustsHighlighted;
  }
  set adjustsImageWhenHighlighted(value: boolean) {
    this.#adjustsHighlighted = checkBoolean(value, 'adjustsImageWhenHighlighted');
    this.$changed();
  }

  /** Whether images are dimmed while the button is disabled, if that state has none of its own. The default is true. */
  get adjustsImageWhenDisabled(): boolean {
    return this.#adjustsDisabled;
  }
  set adjustsImageWhenDisabled(value: boolean) {
    this.#adjustsDisabled = checkBoolean(value, 'adjustsImageWhenDisabled');
    this.$changed();
  }

  /** Whether a halo shows behind the button while it is pressed. */
  get showsTouchWhenHighlighted(): boolean {
    return this.#showsTouch;
  }
  set showsTouchWhenHighlighted(value: boolean) {
    this.#showsTouch = checkBoolean(value, 'showsTouchWhenHighlighted');
    this.$changed();
  }

  /** Whether the title's shadow goes to the other side while the button is pressed. */
  get reversesTitleShadowWhenHighlighted(): boolean {
    return this.#reversesShadow;
  }
  set reversesTitleShadowWhenHighlighted(value: boolean) {
    this.#reversesShadow = checkBoolean(value, 'reversesTitleShadowWhenHighlighted');
    this.$changed();
  }

  /** Sets the title for a state; by default the normal one, on which the others fall back. */
  setTitle(title: string | null, state: UIControlState = []): void {
    this.#titles.set(state, textOrNull(title, 'setTitle: title'), 'setTitle');
    this.titleLabel.text = this.currentTitle;
    this.$changed();
  }

  /** The title that a state shows. */
  titleForState(state: UIControlState): string | null {
    return this.#titles.get(state, 'titleForState');
  }

  /** Sets the title's colour for a state. */
  setTitleColor(color: ColorLike | null, state: UIControlState = []): void {
    this.#colors.set(state, color === null ? null : toColor(color, 'setTitleColor: color'), 'setTitleColor');
    this.$changed();
  }

  /** The title's colour in a state. */
  titleColorForState(state: UIControlState): UIColor {
    return this.#ink(stateMask(state, 'titleColorForState: state'), themeOf(this));
  }

  /** Sets the colour of the title's shadow for a state. Its offset is `titleLabel.shadowOffset`. */
  setTitleShadowColor(color: ColorLike | null, state: UIControlState = []): void {
    this.#shadows.set(
      state,
      color === null ? null : toColor(color, 'setTitleShadowColor: color'),
      'setTitleShadowColor',
    );
    this.$changed();
  }

  /** The colour of the title's shadow in a state. */
  titleShadowColorForState(state: UIControlState): UIColor | null {
    return this.#shadows.get(state, 'titleShadowColorForState');
  }

  /** Sets the image for a state. A custom button shows it as it is, and the others show its shape in the title's colour. */
  setImage(image: UIImage | null, state: UIControlState = []): void {
    this.#images.set(state, imageOrNull(image, 'setImage: image'), 'setImage');
    this.$changed();
  }

  /** The image that a state shows. */
  imageForState(state: UIControlState): UIImage | null {
    return this.#images.get(state, 'imageForState');
  }

  /** Sets the image that is stretched behind the content in a state. */
  setBackgroundImage(image: UIImage | null, state: UIControlState = []): void {
    this.#backgrounds.set(state, imageOrNull(image, 'setBackgroundImage: image'), 'setBackgroundImage');
    this.$changed();
  }

  /** The background image that a state shows. */
  backgroundImageForState(state: UIControlState): UIImage | null {
    return this.#backgrounds.get(state, 'backgroundImageForState');
  }

  /** Override this to place the background. */
  backgroundRectForBounds(bounds: CGRect): CGRect {
    return { ...checkRect(bounds, 'backgroundRectForBounds: bounds') };
  }

  /** Override this to place the content. It is the bounds less `contentEdgeInsets`, or a plate's own margins. */
  contentRectForBounds(bounds: CGRect): CGRect {
    const plated = this.buttonType === 'roundedRect' && this.#contentInsets === UIEdgeInsetsZero;
    return UIEdgeInsetsInsetRect(bounds, plated ? PLATE_INSETS : this.#contentInsets);
  }

  /** Override this to place the title. */
  titleRectForContentRect(contentRect: CGRect): CGRect {
    return partRect(
      this,
      'title',
      contentRect,
      ...this.#measure(this.currentTitle, this.currentImage, contentRect.width),
    );
  }

  /** Override this to place the image. */
  imageRectForContentRect(contentRect: CGRect): CGRect {
    return partRect(
      this,
      'image',
      contentRect,
      ...this.#measure(this.currentTitle, this.currentImage, contentRect.width),
    );
  }

  /** The size of the content with its margins, and at least that of the background image. */
  override sizeThatFits(_size: CGSize): CGSize {
    return this.#naturalSize(this.currentTitle, this.currentImage, this.currentBackgroundImage?.size);
  }

  /** Shows the present state. An override must call `super`. */
  override layoutSubviews(): void {
    const { bounds, titleLabel, imageView, currentImage: image, highlighted } = this;
    const content = this.contentRectForBounds(bounds);
    this.#background.frame = this.backgroundRectForBounds(bounds);
    this.#background.image = this.currentBackgroundImage;
    titleLabel.frame = this.titleRectForContentRect(content);
    titleLabel.text = this.currentTitle;
    titleLabel.shadowColor = this.currentTitleShadowColor;
    if (this.#shadowIsReversed !== (highlighted && this.#reversesShadow)) {
      this.#shadowIsReversed = !this.#shadowIsReversed;
      titleLabel.shadowOffset = { width: -titleLabel.shadowOffset.width, height: -titleLabel.shadowOffset.height };
    }
    imageView.frame = this.imageRectForContentRect(content);
    imageView.image = image && this.buttonType !== 'custom' ? templateOf(image) : image;
    if (this.#symbol) Object.assign(this.#symbol, { frame: imageView.frame, hidden: image !== null });
    if (this.#showsTouch && !this.#glow) this.sendSubviewToBack((this.#glow = addPart(this)));
    // A press shows at once, and fades when it ends.
    fade(this, this.#lookedPressed && !highlighted ? DURATIONS.press : 0, () => this.#paint(themeOf(this)));
    this.#lookedPressed = highlighted;
  }

  /** @internal */
  override $tapped(event: UIEvent | null): void {
    this.$send(['primaryActionTriggered'], event);
  }

  /** @internal */
  override $accessibility(): ElementDescription {
    const symbol = SYMBOLS[this.buttonType];
    const label = this.currentTitle ?? (symbol && localized(symbol[1], this));
    return { role: 'button', label, disabled: !this.enabled, selected: this.selected || undefined };
  }

  #paint(theme: Theme): void {
    const { $state: state, buttonType: type, enabled, highlighted, selected, titleLabel, imageView } = this;
    const ink = this.#ink(state, theme);
    const plate = this.#background;
    const filled = type === 'roundedRect';
    const imageAlpha = (images: StateValues<UIImage>): number => {
      if (images.own(state)) return 1;
      if (!enabled) return this.#adjustsDisabled ? METRICS.disabledAlpha : 1;
      return highlighted && this.#adjustsHighlighted ? 0.6 : 1;
    };
    titleLabel.textColor = ink;
    if (this.#glow) {
      placePill(this.#glow, centered(this.bounds, GLOW), faded(theme.tint, 0.2));
      this.#glow.alpha = +(highlighted && this.#showsTouch);
    }
    plate.alpha = plate.image ? imageAlpha(this.#backgrounds) : filled && highlighted ? 0.7 : 1;
    if (type === 'custom') {
      imageView.alpha = imageAlpha(this.#images);
      return;
    }
    // A colour from another state does not say "disabled", so the plate that it was chosen for is dimmed, or else it is.
    const borrows = !enabled && !this.#colors.own(state) && this.#colors.at(state) !== null;
    const solid = filled && !selected;
    plate.backgroundColor = plate.image ? null : this.#plateColor(theme, borrows);
    plate.layer.borderWidth = filled && selected && !plate.image ? 2 : 0;
    plate.layer.borderColor = enabled ? theme.tint : theme.tertiaryLabel;
    imageView.layer.tintColor = ink;
    if (this.#symbol) this.#symbol.color = ink;
    const alpha = highlighted && !filled && !this.#colors.own(state) ? 0.4 : 1;
    const dims = borrows && !solid;
    titleLabel.alpha = dims ? METRICS.disabledAlpha : alpha;
    const shapeAlpha = dims ? imageAlpha(this.#images) : this.#adjustsHighlighted ? alpha : 1;
    (this.#symbol ?? imageView).alpha = imageView.alpha = shapeAlpha;
  }

  #plateColor({ tint, fill }: Theme, keepsTint: boolean): UIColor | null {
    if (this.selected) return this.enabled ? faded(tint, 0.14) : fill;
    if (this.buttonType !== 'roundedRect') return null;
    return this.enabled ? tint : keepsTint ? faded(tint, METRICS.disabledAlpha) : fill;
  }

  #ink(state: number, theme: Theme): UIColor {
    const type = this.buttonType;
    if (type === 'custom') return this.#colors.at(state) ?? UIColor.whiteColor;
    if (state & State.disabled) return this.#colors.at(state) ?? theme.tertiaryLabel;
    return this.#colors.at(state) ?? (type === 'roundedRect' && !(state & State.selected) ? theme.onTint : theme.tint);
  }

  #measure(text: string | null, picture: UIImage | null, width: number): [image: CGSize, title: CGSize, gap: number] {
    const image = picture?.size ?? this.#symbol?.naturalSize ?? NO_SIZE;
    const gap = text && image.width > 0 && this.buttonType !== 'custom' ? GAP : 0;
    this.titleLabel.text = text;
    return [image, this.titleLabel.sizeThatFits({ width: Math.max(0, width - image.width - gap), height: 0 }), gap];
  }

  #naturalSize(text: string | null, picture: UIImage | null, least = NO_SIZE): CGSize {
    const [image, title, gap] = this.#measure(text, picture, 0);
    const { top, left, bottom, right } = this.#contentInsets;
    const padded = this.buttonType !== 'custom' && this.#contentInsets === UIEdgeInsetsZero;
    const padding = padded ? (this.buttonType === 'roundedRect' ? 40 : 20) : left + right;
    return {
      width: Math.max(least.width, image.width + gap + title.width + padding),
      height: Math.max(
        least.height,
        Math.max(image.height, title.height) + top + bottom,
        padded ? METRICS.rowHeight : 0,
      ),
    };
  }
}
