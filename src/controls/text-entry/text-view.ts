import { applyOptions } from '../../geometry/options.js';
import type { CGRect, CGSize } from '../../geometry/types.js';
import { checkBoolean } from '../../geometry/validate.js';
import { UIFont } from '../../graphics/text/font.js';
import { guard } from '../../platform/errors.js';
import { UINotificationCenter } from '../../views/notification-center.js';
import { ViewFlag } from '../../views/view-options.js';
import type { NSRange } from '../keyboard/protocols.js';
import { UIScrollView } from '../scroll/scroll-view.js';
import type { UIScrollViewDelegate, UIScrollViewOptions } from '../scroll/types.js';
import { rect, textOrNull } from '../theme/parts.js';
import type { EditorHooks } from './editor.js';
import { TextGeometry, type Caret } from './geometry.js';
import { withTextEntry, type TextEntryClass, type UITextEntryOptions } from './text-entry.js';
import { spanOfRange } from './text-input.js';

/** Posted with a text view whose editing has begun. */
export const UITextViewTextDidBeginEditingNotification = 'UITextViewTextDidBeginEditingNotification';
/** Posted with a text view whose text has been edited. Setting `text` does not post it. */
export const UITextViewTextDidChangeNotification = 'UITextViewTextDidChangeNotification';
/** Posted with a text view whose editing has ended. */
export const UITextViewTextDidEndEditingNotification = 'UITextViewTextDidEndEditingNotification';

/** Hears of a text view's editing and scrolling, and may refuse each step. Any answer but false is a yes. */
export interface UITextViewDelegate extends UIScrollViewDelegate {
  textViewShouldBeginEditing?(textView: UITextView): boolean | undefined;
  textViewDidBeginEditing?(textView: UITextView): void;
  textViewShouldEndEditing?(textView: UITextView): boolean | undefined;
  textViewDidEndEditing?(textView: UITextView): void;
  /** Asked before the user changes the text. Composed text is asked about once, when it is committed. */
  shouldChangeTextInRange?(textView: UITextView, range: NSRange, text: string): boolean | undefined;
  textViewDidChange?(textView: UITextView): void;
  textViewDidChangeSelection?(textView: UITextView): void;
}

/** Any of a text view's writable properties. */
export interface UITextViewOptions extends UIScrollViewOptions, UITextEntryOptions {
  text?: string | null;
  editable?: boolean;
  selectedRange?: NSRange;
  delegate?: UITextViewDelegate | null;
}

/** Around the text. */
const INSET = 8;
/** Glyphs are placed for bands of this many points, so that most frames of a scroll place none. */
const BAND = 256;

const Base: TextEntryClass<UIScrollView, UIScrollViewOptions> = /* @__PURE__ */ withTextEntry(UIScrollView);

/** A scroll view for text of many lines, in one font and colour. Only the lines in sight are drawn. */
export class UITextView extends Base {
  /** The height that showed at the last layout. */
  #room = 0;

  constructor(options?: UITextViewOptions) {
    const { delegate, selectedRange, ...rest } = options ?? {};
    super(options && { ...options, delegate: null });
    this.$setFlag(ViewFlag.focusable, options?.canBecomeFocused ?? true);
    this.$setUp(this.#hooks(), UIFont.systemFontOfSize(17), options);
    applyOptions(this, UITextView, { ...rest, selectedRange });
    this.$applyInputOptions(options);
    applyOptions(this, UIScrollView, { delegate });
  }

  /** The text, of at most 100,000 UTF-16 units. Null sets it empty, as it is at first. */
  get text(): string {
    return this.$editor.document.text;
  }
  set text(value: string | null) {
    this.$editor.setText(textOrNull(value, 'text') ?? '');
  }

  /** Hears of editing and scrolling. */
  override get delegate(): UITextViewDelegate | null {
    return super.delegate;
  }
  override set delegate(value: UITextViewDelegate | null) {
    super.delegate = value;
  }

  /** With false, the text can still be selected and copied. The default is true. */
  get editable(): boolean {
    return this.$editor.editable;
  }
  set editable(value: boolean) {
    if (checkBoolean(value, 'editable') === this.$editor.editable) return;
    this.$editor.stop();
    this.$editor.editable = value;
    this.$editor.invalidate();
  }

  /** The selection. A range is cut to the text, and widened to whole graphemes. */
  get selectedRange(): NSRange {
    const { start, end } = this.$editor.document.selection;
    return { location: start, length: end - start };
  }
  set selectedRange(range: NSRange) {
    this.$editor.document.select(spanOfRange(range, 'selectedRange'));
  }

  /** Scrolls as little as brings a range into sight, or its beginning if it is too long for that. */
  scrollRangeToVisible(range: NSRange): void {
    const { start, end } = spanOfRange(range, 'scrollRangeToVisible: range');
    this.#fit();
    this.#reveal({ index: end, trails: end > start });
    this.#reveal({ index: start, trails: false });
    this.$editor.reveals = false;
  }

  /** @internal */
  $wraps(): boolean {
    return !this.scrollEnabled;
  }

  /** @internal */
  override $takesContentSize(): boolean {
    return false;
  }

  /** The width on offer, and the height that all of the text takes at that width. */
  override sizeThatFits({ width }: CGSize): CGSize {
    const editor = this.$editor;
    const style = { ...editor.styleFor(width > 0 ? width - 2 * INSET : Infinity), alignment: 'left' } as const;
    const geometry = new TextGeometry(this.text, style, editor.geometry);
    return {
      width: width > 0 ? width : Math.ceil(geometry.width) + 2 * INSET,
      height: Math.ceil(geometry.height) + 2 * INSET,
    };
  }

  /** Sets `contentSize`, and draws the lines in sight. An override must call `super`. */
  override layoutSubviews(): void {
    const editor = this.$editor;
    this.#fit();
    // The keyboard's observers take room from the bottom, by the frame or by the inset.
    const room = this.bounds.height - this.contentInset.bottom;
    if ((editor.active && editor.reveals) || (editor.editing && room < this.#room)) this.#reveal(editor.document.caret);
    this.#room = room;
    editor.reveals = false;
    const { y, width, height } = this.bounds;
    const top = (Math.floor(y / BAND) - 1) * BAND;
    const band: CGRect = rect(0, top, width, height + 3 * BAND);
    editor.draw(band, band);
  }

  #fit(): void {
    const { left, right } = this.contentInset;
    this.contentSize = {
      width: Math.max(0, this.bounds.width - left - right),
      height: Math.ceil(this.$editor.geometry.height) + 2 * INSET,
    };
  }

  #reveal(caret: Caret): void {
    const { y, height } = this.$editor.rectOf(caret);
    const top = Math.floor(y - INSET);
    if (this.scrollEnabled) this.scrollRectToVisible(rect(0, top, 1, Math.ceil(y + height + INSET) - top));
  }

  #hooks(): EditorHooks {
    const announce = (
      method: 'textViewDidBeginEditing' | 'textViewDidEndEditing' | 'textViewDidChange',
      name: string,
    ): void => {
      guard(method, () => this.delegate?.[method]?.(this));
      UINotificationCenter.default.postNotificationName(name, this);
    };
    return {
      multiline: true,
      isWilling: () => true,
      style: () =>
        this.$editor.styleFor(this.bounds.width - this.contentInset.left - this.contentInset.right - 2 * INSET),
      origin: () => ({ x: INSET, y: INSET }),
      shouldBegin: () => this.delegate?.textViewShouldBeginEditing?.(this),
      didBegin: () => announce('textViewDidBeginEditing', UITextViewTextDidBeginEditingNotification),
      shouldEnd: () => this.delegate?.textViewShouldEndEditing?.(this),
      didEnd: () => announce('textViewDidEndEditing', UITextViewTextDidEndEditingNotification),
      shouldChange: (range, text) => this.delegate?.shouldChangeTextInRange?.(this, range, text),
      didChange: () => announce('textViewDidChange', UITextViewTextDidChangeNotification),
      didSelect: () => this.$scroll.delegate && this.delegate?.textViewDidChangeSelection?.(this),
    };
  }
}
