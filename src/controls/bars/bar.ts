import { applyOptions } from '../../geometry/options.js';
import { checkBoolean, checkChoice } from '../../geometry/validate.js';
import { toColor, type ColorLike, type UIColor } from '../../graphics/color.js';
import { UIView, type UIViewOptions } from '../../views/view.js';
import { addPart, rect, sizeByDefault } from '../theme/parts.js';
import { faded, hairlineOf, styleOn, themeOf } from '../theme/theme.js';

const STYLES = ['default', 'black'] as const;
const DEFAULT_WIDTH = 320;
const TRANSLUCENCY = 0.8;
const BLUR = 20;

/** `'default'` follows the inherited style, and `'black'` is always dark. */
export type UIBarStyle = (typeof STYLES)[number];

/** The writable properties that all bars share. */
export interface UIBarOptions extends UIViewOptions {
  barStyle?: UIBarStyle;
  barTintColor?: ColorLike | null;
  translucent?: boolean;
}

/** What toolbars, navigation bars and tab bars share: a surface with a hairline along one edge. */
export class Bar extends UIView {
  /** @internal The superview of all that the bar shows. */
  readonly $surface = new UIView();
  readonly #line = addPart(this);
  readonly #edge: 'top' | 'bottom';
  #style: UIBarStyle = 'default';
  #color: UIColor | null = null;
  #translucent = false;

  /** @internal */
  constructor(options: UIBarOptions | undefined, edge: 'top' | 'bottom', height: number) {
    super(options);
    this.#edge = edge;
    this.$adopt(this.$surface);
    this.$adopt(this.#line);
    applyOptions(this, Bar, options);
    sizeByDefault(this, options, { width: DEFAULT_WIDTH, height });
  }

  /** The default is `'default'`. */
  get barStyle(): UIBarStyle {
    return this.#style;
  }
  set barStyle(value: UIBarStyle) {
    this.#style = STYLES[checkChoice(value, STYLES, 'barStyle')];
    this.#restyle();
  }

  /** The colour of the surface, in place of the theme's. Text is light or dark to suit it, and `tintColor` colours the items. */
  get barTintColor(): UIColor | null {
    return this.#color;
  }
  set barTintColor(value: ColorLike | null) {
    this.#color = value === null ? null : toColor(value, 'barTintColor');
    this.#restyle();
  }

  /** Whether what lies behind the bar shows through it, blurred. The default is false. */
  get translucent(): boolean {
    return this.#translucent;
  }
  set translucent(value: boolean) {
    this.#translucent = checkBoolean(value, 'translucent');
    // A container puts its child under a translucent bar, and beside an opaque one.
    this.superview?.setNeedsLayout();
    this.layer.setNeedsLayout();
  }

  /** A tab bar controller gives its child the room of a hidden bar. */
  override get hidden(): boolean {
    return super.hidden;
  }
  override set hidden(value: boolean) {
    if (value !== super.hidden) this.superview?.setNeedsLayout();
    super.hidden = value;
  }

  /** Shows the bar and its items. An override must call `super`. */
  override layoutSubviews(): void {
    const { bounds, $surface: surface } = this;
    const theme = themeOf(surface);
    const thickness = hairlineOf(this);
    surface.frame = bounds;
    surface.backgroundColor = faded(this.#color ?? theme.bar, this.#translucent ? TRANSLUCENCY : 1);
    surface.layer.backdropBlur = this.#translucent ? BLUR : 0;
    this.#line.frame = rect(
      bounds.x,
      bounds.y + (this.#edge === 'top' ? 0 : bounds.height - thickness),
      bounds.width,
      thickness,
    );
    this.#line.backgroundColor = theme.separator;
  }

  /** @internal The view whose style a sheet or a panel of the bar takes. The bar's own colour has no say in that. */
  get $styleSource(): UIView {
    return this.#style === 'black' ? this.$surface : this;
  }

  /** @internal */
  override $themeDidChange(): void {
    this.layer.setNeedsLayout();
  }

  /** @internal The hairline follows the screen's scale. */
  override $screenDidChange(): void {
    this.layer.setNeedsLayout();
  }

  #restyle(): void {
    const suited = this.#color ? styleOn(this.#color) : 'unspecified';
    this.$surface.overrideUserInterfaceStyle = this.#style === 'black' ? 'dark' : suited;
    this.layer.setNeedsLayout();
  }
}
