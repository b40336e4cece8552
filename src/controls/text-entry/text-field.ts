import type { ElementDescription } from '../../accessibility/element.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGPoint, CGRect, CGSize } from '../../geometry/types.js';
import { checkBoolean, checkChoice, checkNonNegative, checkRect, mismatch } from '../../geometry/validate.js';
import type { UIImage } from '../../graphics/image.js';
import { drawAtPoint, sizeWithFont } from '../../graphics/text/draw.js';
import { UIFont } from '../../graphics/text/font.js';
import { guard } from '../../platform/errors.js';
import { UIImageView } from '../../views/image-view.js';
import { UINotificationCenter } from '../../views/notification-center.js';
import { UIView } from '../../views/view.js';
import { UIControl, type UIControlOptions } from '../control/control.js';
import type { UIControlEvent } from '../control/events.js';
import { UILabel } from '../label/label.js';
import { addPart, clamp, imageOrNull, objectOrNull, rect, textOrNull } from '../theme/parts.js';
import { METRICS, themeOf } from '../theme/theme.js';
import type { EditorHooks } from './editor.js';
import { BORDER_INSETS, ClearButton, DrawnText, paintBorder } from './field-parts.js';
import {
  BORDER_STYLES,
  UITextFieldTextDidBeginEditingNotification,
  UITextFieldTextDidChangeNotification,
  UITextFieldTextDidEndEditingNotification,
  VIEW_MODES,
  type FieldDelegate,
  type FieldOptions,
  type UITextBorderStyle,
  type UITextFieldViewMode,
} from './field-types.js';
import { TextGeometry } from './geometry.js';
import { withTextEntry, type TextEntryClass } from './text-entry.js';

/** Hears of a field's editing, and may refuse each step. Any answer but false is a yes. */
export type UITextFieldDelegate = FieldDelegate<UITextField>;
/** Any of a field's writable properties. */
export type UITextFieldOptions = FieldOptions<UITextField>;

const CLEAR_WIDTH = 30;

type Side = 'left' | 'right';

const Base: TextEntryClass<UIControl, UIControlOptions> = /* @__PURE__ */ withTextEntry(UIControl);

/** A control for one line of text. */
export class UITextField extends Base {
  readonly #border = addPart(this);
  readonly #placeholder = addPart(this, new UILabel());
  readonly #sides: Record<Side, { view: UIView | null; mode: UITextFieldViewMode }> = {
    left: { view: null, mode: 'never' },
    right: { view: null, mode: 'never' },
  };
  #backdrop: UIImageView | null = null;
  #clearButton: ClearButton | null = null;
  #abridged: UILabel | null = null;
  #drawn: DrawnText | null = null;
  #delegate: UITextFieldDelegate | null = null;
  #isNull = true;
  #borderStyle: UITextBorderStyle = 'none';
  #background: UIImage | null = null;
  #disabledBackground: UIImage | null = null;
  #clearButtonMode: UITextFieldViewMode = 'never';
  #clearsOnBeginEditing = false;
  #rounded = false;
  #shrinks = false;
  #minimumFontSize = 0;
  #fitted: { key: readonly unknown[]; font: UIFont } | null = null;
  /** How far the text has moved to the left, to keep the caret in sight. */
  #scroll = 0;

  constructor(options?: UITextFieldOptions) {
    super(options);
    if (options?.contentVerticalAlignment === undefined) this.$vertical = 'center';
    this.$setUp(this.#hooks(), UIFont.systemFontOfSize(12), options);
    applyOptions(this, UITextField, options);
    this.$applyInputOptions(options);
  }

  /** The text, of at most 100,000 UTF-16 units. It is null until it is set or edited. */
  get text(): string | null {
    const { text } = this.$editor.document;
    return this.#isNull && !text ? null : text;
  }
  set text(value: string | null) {
    this.#isNull = textOrNull(value, 'text') === null;
    this.$editor.setText(value ?? '');
  }

  /** Shown in grey while there is no text. The default is null. */
  get placeholder(): string | null {
    return this.#placeholder.text;
  }
  set placeholder(value: string | null) {
    this.#placeholder.text = textOrNull(value, 'placeholder');
    this.$changed();
  }

  /** Hears of editing, and may refuse each step. */
  get delegate(): UITextFieldDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UITextFieldDelegate | null) {
    this.#delegate = objectOrNull(value, 'delegate');
  }

  /** Whether the text is being edited. */
  get editing(): boolean {
    return this.$editor.editing;
  }

  /** The default is `'none'`. */
  get borderStyle(): UITextBorderStyle {
    return this.#borderStyle;
  }
  set borderStyle(value: UITextBorderStyle) {
    this.#borderStyle = BORDER_STYLES[checkChoice(value, BORDER_STYLES, 'borderStyle')];
    this.$changed();
  }

  /** Drawn in place of the border, unless that is `'roundedRect'`. The default is null. */
  get background(): UIImage | null {
    return this.#background;
  }
  set background(value: UIImage | null) {
    this.#background = imageOrNull(value, 'background');
    this.$changed();
  }

  /** Stands in for `background` while the field is disabled. The default is null. */
  get disabledBackground(): UIImage | null {
    return this.#disabledBackground;
  }
  set disabledBackground(value: UIImage | null) {
    this.#disabledBackground = imageOrNull(value, 'disabledBackground');
    this.$changed();
  }

  /** When the clear button shows, if there is text and no right view. The default is `'never'`. */
  get clearButtonMode(): UITextFieldViewMode {
    return this.#clearButtonMode;
  }
  set clearButtonMode(value: UITextFieldViewMode) {
    this.#clearButtonMode = VIEW_MODES[checkChoice(value, VIEW_MODES, 'clearButtonMode')];
    this.$changed();
  }

  /** Whether the text is cleared when editing begins, if the delegate agrees. The default is false. */
  get clearsOnBeginEditing(): boolean {
    return this.#clearsOnBeginEditing;
  }
  set clearsOnBeginEditing(value: boolean) {
    this.#clearsOnBeginEditing = checkBoolean(value, 'clearsOnBeginEditing');
  }

  /** A view to the left of the text, at its own size. The default is null. */
  get leftView(): UIView | null {
    return this.#sides.left.view;
  }
  set leftView(value: UIView | null) {
    this.#setSide('left', value);
  }

  /** When the left view shows. The default is `'never'`. */
  get leftViewMode(): UITextFieldViewMode {
    return this.#sides.left.mode;
  }
  set leftViewMode(value: UITextFieldViewMode) {
    this.#sides.left.mode = VIEW_MODES[checkChoice(value, VIEW_MODES, 'leftViewMode')];
    this.$changed();
  }

  /** A view to the right of the text, at its own size. The default is null. */
  get rightView(): UIView | null {
    return this.#sides.right.view;
  }
  set rightView(value: UIView | null) {
    this.#setSide('right', value);
  }

  /** When the right view shows. The default is `'never'`. */
  get rightViewMode(): UITextFieldViewMode {
    return this.#sides.right.mode;
  }
  set rightViewMode(value: UITextFieldViewMode) {
    this.#sides.right.mode = VIEW_MODES[checkChoice(value, VIEW_MODES, 'rightViewMode')];
    this.$changed();
  }

  /** Whether the font shrinks, as far as `minimumFontSize`, for the text to fit. The default is false. */
  get adjustsFontSizeToFitWidth(): boolean {
    return this.#shrinks;
  }
  set adjustsFontSizeToFitWidth(value: boolean) {
    this.#shrinks = checkBoolean(value, 'adjustsFontSizeToFitWidth');
    this.$changed();
  }

  /** The size below which the font does not shrink. The default is 0. */
  get minimumFontSize(): number {
    return this.#minimumFontSize;
  }
  set minimumFontSize(value: number) {
    this.#minimumFontSize = checkNonNegative(value, 'minimumFontSize');
    this.$changed();
  }

  /** Where the border goes. Override this, or any of its like, to move a part. */
  borderRectForBounds(bounds: CGRect): CGRect {
    return { ...checkRect(bounds, 'borderRectForBounds: bounds') };
  }

  /** Where the text goes while it is not edited: between the border and the views that show. */
  textRectForBounds(bounds: CGRect): CGRect {
    return this.#between(checkRect(bounds, 'textRectForBounds: bounds'));
  }

  /** Where the text goes while it is edited. */
  editingRectForBounds(bounds: CGRect): CGRect {
    return this.#between(checkRect(bounds, 'editingRectForBounds: bounds'));
  }

  /** Where the placeholder goes: by default, where the text does. */
  placeholderRectForBounds(bounds: CGRect): CGRect {
    return this.editing ? this.editingRectForBounds(bounds) : this.textRectForBounds(bounds);
  }

  /** Where the clear button goes. */
  clearButtonRectForBounds(bounds: CGRect): CGRect {
    const { x, y, width, height } = checkRect(bounds, 'clearButtonRectForBounds: bounds');
    return rect(x + width - CLEAR_WIDTH, y, CLEAR_WIDTH, height);
  }

  /** Where the left view goes. */
  leftViewRectForBounds(bounds: CGRect): CGRect {
    return this.#sideRect('left', checkRect(bounds, 'leftViewRectForBounds: bounds'));
  }

  /** Where the right view goes. */
  rightViewRectForBounds(bounds: CGRect): CGRect {
    return this.#sideRect('right', checkRect(bounds, 'rightViewRectForBounds: bounds'));
  }

  /** Draws the text in the current context. An override is called while the text is not being edited. */
  drawTextInRect(area: CGRect): void {
    const { line } = this.$editor.geometry.rows[0];
    const text = this.secureTextEntry ? line.runs.map(({ run }) => run.text).join('') : (this.text ?? '');
    this.#drawLine(text, this.#font(), checkRect(area, 'drawTextInRect: rect'));
  }

  /** Draws the placeholder in the current context. An override is called whenever that shows. */
  drawPlaceholderInRect(area: CGRect): void {
    this.#drawLine(this.placeholder ?? '', this.font, checkRect(area, 'drawPlaceholderInRect: rect'));
  }

  /** The size of the text, or else of the placeholder, with the border and the views around it. */
  override sizeThatFits(_size: CGSize): CGSize {
    const { document, font } = this.$editor;
    const style = this.$editor.styleFor(Infinity);
    const { width } = new TextGeometry(document.text || (this.placeholder ?? ''), {
      ...style,
      alignment: 'left',
      secure: style.secure && this.hasText(),
    });
    const around = 1000 - this.textRectForBounds(rect(0, 0, 1000, 100)).width;
    return {
      width: Math.ceil(width + around),
      height: Math.ceil(font.lineHeight) + Math.min(14, 2 * BORDER_INSETS[this.#borderStyle]),
    };
  }

  /** Places the parts. An override must call `super`. */
  override layoutSubviews(): void {
    const { bounds, enabled, $editor: editor } = this;
    if (!enabled) editor.stop();
    const theme = themeOf(this);
    const rounded = this.#borderStyle === 'roundedRect';
    const image = rounded || !this.#background ? null : (!enabled && this.#disabledBackground) || this.#background;
    this.#border.frame = this.borderRectForBounds(bounds);
    paintBorder(this.#border, image ? 'none' : this.#borderStyle, theme, this.editing, this.backgroundColor !== null);
    if (rounded !== this.#rounded) this.layer.cornerRadius = this.#border.layer.cornerRadius;
    this.#rounded = rounded;
    if (image) this.#backdrop ??= addPart(this.#border, new UIImageView());
    if (this.#backdrop) Object.assign(this.#backdrop, { image, frame: this.#border.bounds });
    this.#border.alpha = enabled || (image && image !== this.#background) ? 1 : METRICS.disabledAlpha;
    this.#placeSides(bounds);

    const area = this.#area();
    this.#follow(area.width);
    const own = UITextField.prototype;
    const empty = !this.hasText();
    const drawsItself = empty
      ? this.drawPlaceholderInRect !== own.drawPlaceholderInRect
      : !this.editing && this.drawTextInRect !== own.drawTextInRect;
    const hint = this.placeholderRectForBounds(bounds);
    const { font, textAlignment } = this;
    const grey = enabled ? theme.secondaryLabel : theme.tertiaryLabel;
    Object.assign(this.#placeholder, { hidden: !empty || drawsItself, font, textAlignment, textColor: grey });
    this.#placeholder.frame = rect(hint.x, this.#top(hint, font), hint.width, font.lineHeight);
    if (drawsItself) this.#drawn ??= addPart(this, new DrawnText({ opaque: false }));
    if (this.#drawn) this.#drawn.hidden = !drawsItself;
    if (drawsItself)
      this.#drawn?.show(bounds, font, empty ? grey : editor.ink, () =>
        empty ? this.drawPlaceholderInRect(hint) : this.drawTextInRect(area),
      );
    const window = rect(area.x, Math.min(area.y, bounds.y), area.width, Math.max(area.height, bounds.height));
    const opacity = enabled ? 1 : METRICS.disabledAlpha;
    const overflows = !drawsItself && !this.editing && !this.secureTextEntry && editor.geometry.width > area.width;
    this.#abridge(overflows ? area : null, opacity);
    editor.draw(window, drawsItself || overflows ? null : window, opacity);
  }

  /** @internal */
  override get $isPressable(): boolean {
    return false;
  }

  /** @internal A text box can hold no elements, so these stand beside it. */
  get $accessories(): (UIView | null)[] {
    return [this.#shown('left'), this.#clearButton, this.#shown('right')];
  }

  /** @internal */
  override $accessibility(): ElementDescription {
    return { ...super.$accessibility(), role: 'textbox', label: this.placeholder };
  }

  #hooks(): EditorHooks {
    const announce = (event: UIControlEvent, name: string): void => {
      this.$send([event], null);
      UINotificationCenter.default.postNotificationName(name, this);
    };
    return {
      multiline: false,
      isWilling: () => this.enabled,
      style: () => this.$editor.styleFor(this.#area().width, this.#font()),
      origin: (): CGPoint => {
        const area = this.#area();
        return { x: area.x - this.#scroll, y: this.#top(area, this.#font()) };
      },
      shouldBegin: () => this.#delegate?.textFieldShouldBeginEditing?.(this),
      prepare: () => this.#clearsOnBeginEditing && this.#clear(),
      didBegin: () => {
        guard('textFieldDidBeginEditing', () => this.#delegate?.textFieldDidBeginEditing?.(this));
        announce('editingDidBegin', UITextFieldTextDidBeginEditingNotification);
      },
      shouldEnd: () => this.#delegate?.textFieldShouldEndEditing?.(this),
      didEnd: () => {
        announce('editingDidEnd', UITextFieldTextDidEndEditingNotification);
        guard('textFieldDidEndEditing', () => this.#delegate?.textFieldDidEndEditing?.(this));
      },
      shouldChange: (range, text) => this.enabled && this.#delegate?.shouldChangeCharactersInRange?.(this, range, text),
      didChange: () => {
        this.#isNull = false;
        announce('editingChanged', UITextFieldTextDidChangeNotification);
      },
      didReturn: () => {
        if (guard('textFieldShouldReturn', () => this.#delegate?.textFieldShouldReturn?.(this)) === false) return;
        const exits = this.allControlEvents().includes('editingDidEndOnExit');
        this.$send(['editingDidEndOnExit', 'primaryActionTriggered'], null);
        if (exits && this.editing) this.resignFirstResponder();
      },
    };
  }

  /** Shows text that is too long with an ellipsis, or with null, takes that away. */
  #abridge(area: CGRect | null, alpha: number): void {
    if (!area) return void (this.#abridged && Object.assign(this.#abridged, { text: null }));
    const { document, ink: textColor, alignment: textAlignment } = this.$editor;
    const font = this.#font();
    const frame = rect(area.x, this.#top(area, font), area.width, font.lineHeight);
    const text = this.$editor.clean(document.text);
    Object.assign((this.#abridged ??= addPart(this, new UILabel())), {
      text,
      font,
      textColor,
      textAlignment,
      frame,
      alpha,
    });
  }

  #clear(): void {
    if (!this.hasText() || guard('textFieldShouldClear', () => this.#delegate?.textFieldShouldClear?.(this)) === false)
      return;
    this.$editor.document.replace({ start: 0, end: Infinity }, '');
  }

  #shows(mode: UITextFieldViewMode): boolean {
    return mode === 'always' || mode === (this.editing ? 'whileEditing' : 'unlessEditing');
  }

  #shown(side: Side): UIView | null {
    return this.#shows(this.#sides[side].mode) ? this.#sides[side].view : null;
  }

  #showsClear(): boolean {
    return this.enabled && this.hasText() && this.#shows(this.#clearButtonMode) && !this.#shown('right');
  }

  #setSide(side: Side, view: UIView | null): void {
    if (view !== null && !(view instanceof UIView)) throw mismatch(`${side}View`, 'a UIView or null', view);
    if (view && this.isDescendantOfView(view)) throw new Error(`${side}View must not be the field, or hold it`);
    const former = this.#sides[side].view;
    this.#sides[side].view = view;
    if (former !== view && former?.superview === this) former.removeFromSuperview();
    this.$changed();
  }

  #sideRect(side: Side, bounds: CGRect): CGRect {
    const { width = 0, height = 0 } = this.#sides[side].view?.frame ?? {};
    return rect(
      side === 'left' ? bounds.x : bounds.x + bounds.width - width,
      bounds.y + Math.round((bounds.height - height) / 2),
      width,
      height,
    );
  }

  #placeSides(bounds: CGRect): void {
    for (const side of ['left', 'right'] as const) {
      const { view } = this.#sides[side];
      if (view && this.#shown(side)) {
        if (view.superview !== this) this.addSubview(view);
        view.frame = side === 'left' ? this.leftViewRectForBounds(bounds) : this.rightViewRectForBounds(bounds);
      } else if (view?.superview === this) view.removeFromSuperview();
    }
    const hidden = !this.#showsClear();
    if (!hidden && !this.#clearButton) {
      this.$adopt((this.#clearButton = new ClearButton(() => (this.#clear(), this.becomeFirstResponder()))));
    }
    if (this.#clearButton) Object.assign(this.#clearButton, { hidden, frame: this.clearButtonRectForBounds(bounds) });
  }

  #between(bounds: CGRect): CGRect {
    const inset = BORDER_INSETS[this.#borderStyle];
    const before = this.#shown('left') && this.leftViewRectForBounds(bounds);
    const after = this.#shown('right')
      ? this.rightViewRectForBounds(bounds)
      : this.#showsClear() && this.clearButtonRectForBounds(bounds);
    const left = before ? before.x + before.width : bounds.x + inset;
    const right = after ? after.x : bounds.x + bounds.width - inset;
    return rect(left, bounds.y + Math.floor(inset / 2), right - left, bounds.height - 2 * Math.floor(inset / 2));
  }

  #area(): CGRect {
    return checkRect(
      this.editing ? this.editingRectForBounds(this.bounds) : this.textRectForBounds(this.bounds),
      "a field's text rect",
    );
  }

  #top(area: CGRect, { lineHeight }: UIFont): number {
    return area.y + (area.height - lineHeight) * (this.$vertical === 'top' ? 0 : this.$vertical === 'bottom' ? 1 : 0.5);
  }

  /** The font, shrunk in steps of half a point if need be. */
  #font(): UIFont {
    const { font, document } = this.$editor;
    if (!this.#shrinks) return font;
    const room = this.#area().width;
    const key = [font.$face, document.text, room, this.#minimumFontSize, this.secureTextEntry];
    if (this.#fitted?.key.every((each, index) => each === key[index])) return this.#fitted.font;
    const { width } = new TextGeometry(document.text, this.$editor.styleFor(room));
    const size = Math.max(this.#minimumFontSize, 1, Math.floor((2 * font.pointSize * room) / width) / 2);
    this.#fitted = { key, font: size < font.pointSize && width > room ? font.fontWithSize(size) : font };
    return this.#fitted.font;
  }

  /** Keeps the caret in sight, or the text's beginning while there is none. */
  #follow(room: number): void {
    const { geometry, document, editing } = this.$editor;
    const x = editing ? geometry.rectOf(document.caret).x : geometry.rows[0].line.rightToLeft ? geometry.width : 0;
    this.#scroll = clamp(clamp(this.#scroll, x - room, x), 0, Math.max(0, geometry.width - room));
  }

  /** How much of the spare room lies to the left of a line. Only natural alignment needs the text laid out. */
  #shareBefore(text: string): number {
    const alignment = this.textAlignment;
    if (alignment !== 'natural') return { left: 0, center: 0.5, right: 1 }[alignment];
    return Number(new TextGeometry(text, this.$editor.styleFor(Infinity)).rows[0].line.rightToLeft);
  }

  #drawLine(text: string, font: UIFont, area: CGRect): void {
    const options = { forWidth: area.width, lineBreakMode: 'tailTruncation' } as const;
    const spare = area.width - sizeWithFont(text, font, options).width;
    const x = area.x + spare * this.#shareBefore(text);
    drawAtPoint(text, { x, y: this.#top(area, font) }, font, options);
  }
}
