// Carries what the system types to a first responder, through the text input protocols alone.
import type { CGRect } from '../../geometry/types.js';
import { convertRect } from '../../layers/conversion.js';
import { guard } from '../../platform/errors.js';
import type { TextEntryClient, TextEntryState } from '../../platform/text-input.js';
import { UIApplication } from '../../views/application.js';
import { sendKey } from '../../views/focus/keyboard.js';
import type { UIResponder, UIResponderStandardEditActions } from '../../views/responder.js';
import type { UIScreen } from '../../views/screen.js';
import { UIView } from '../../views/view.js';
import { localized } from '../theme/words.js';
import { UIPasteboard } from './pasteboard.js';
import type { UIKeyInput, UITextInput, UITextRange, UIUndoManager } from './protocols.js';
import { attributesOf, traitsOf } from './traits.js';

/** A first responder that takes typing, with all that it may also have. */
export interface Typist extends UIKeyInput, UIResponderStandardEditActions {
  readonly undoManager?: UIUndoManager | null;
  readonly editable?: boolean;
  readonly placeholder?: string | null;
  readonly accessibilityLabel?: string | null;
  /** False for text of one line. */
  readonly $multiline?: boolean;
}

export type Target = UIResponder & Typist;

/** What a bridge needs of the screen's keyboard. */
export interface BridgeOwner {
  readonly screen: UIScreen;
  update(): void;
  cover(height: number): void;
}

/** Does again what a key did, or with `'system'`, leaves the key to the system. */
export type KeyOutcome = (() => void) | 'system' | null;

export class Bridge implements TextEntryClient {
  /** Whether the press that is being delivered came through the hidden element. */
  inKey = false;
  /** What became of the last key. The text's own handler sets it. */
  outcome: KeyOutcome = null;
  /** Whether the pasteboard has just been given the system's text. */
  inPaste = false;
  /** Whether the system may have changed the element since it was last brought up to date. */
  touched = false;
  /** The target, if it has all of `UITextInput`. Any other sees only committed text. */
  readonly #input: UITextInput | null;
  #composing = false;

  constructor(
    private readonly owner: BridgeOwner,
    readonly target: Target,
  ) {
    this.#input = 'setMarkedText' in target ? (target as unknown as UITextInput) : null;
  }

  /** The last of the text before the selection. Where that is unknown, it stands for the middle of a word. */
  get before(): string {
    const input = this.#input;
    if (!input) return this.target.hasText() ? 'x' : '';
    const [start] = this.#offsets(input.selectedTextRange);
    const range = this.#range(Math.max(0, start - 32), start);
    return range && !input.secureTextEntry ? input.textInRange(range) : 'x'.repeat(Math.min(start, 32));
  }

  state(usesSystemKeyboard: boolean): TextEntryState {
    const { target } = this;
    const input = this.#input;
    const traits = traitsOf(target);
    const text = input?.textInRange(input.textRangeFromPosition(input.beginningOfDocument, input.endOfDocument)) ?? '';
    const [start, end] = this.#offsets(input?.selectedTextRange ?? null);
    const label = [target.accessibilityLabel, target.placeholder, localized('Text')].find(Boolean) ?? null;
    return {
      text: traits.secureTextEntry ? '•'.repeat(text.length) : text,
      start,
      end,
      composing: this.#composing && (!input || input.markedTextRange !== null),
      kind: traits.secureTextEntry ? 'secure' : target.$multiline === false ? 'line' : 'lines',
      attributes: {
        ...attributesOf(traits, usesSystemKeyboard),
        'aria-label': label,
        readonly: target.editable === false ? '' : null,
      },
      caret: this.#caret(),
      frame: target instanceof UIView ? convertRect(target.bounds, target.layer, null) : null,
    };
  }

  key(down: boolean, event: KeyboardEvent): boolean {
    if (down && !event.repeat) this.outcome = null;
    this.inKey = true;
    const used = sendKey(this.owner.screen, down, event);
    this.inKey = false;
    const { outcome } = this;
    if (down && event.repeat && typeof outcome === 'function') guard('a key', outcome);
    this.owner.update();
    return outcome === null ? used : outcome !== 'system';
  }

  replace(start: number, end: number, text: string): void {
    this.#act(() => {
      const [from, to] = this.#offsets(this.#input?.selectedTextRange ?? null);
      if (from !== start || to !== end) this.#select(start, end);
      if (text) this.target.insertText(text);
      else this.target.deleteBackward();
    });
  }

  /** A key on the screen is no part of a composition, so that is committed first. Return only commits it. */
  type(text: string): void {
    if (text !== '\n' && this.#input?.markedTextRange) this.#input.unmarkText();
    this.target.insertText(text);
  }

  deleteBackward(): void {
    this.#act(() => this.target.deleteBackward());
  }

  select(start: number, end: number): void {
    this.#act(() => this.#select(start, end));
  }

  compose(start: number, end: number, text: string, caret: number): void {
    this.#composing = true;
    this.#act(() => {
      if (!this.#input?.markedTextRange) this.#select(start, end);
      this.#input?.setMarkedText(text, { location: caret, length: 0 });
    }, text !== '');
  }

  commit(text: string): void {
    this.#composing = false;
    this.#act(() =>
      text ? this.target.insertText(text) : this.#input?.markedTextRange && this.#input.setMarkedText(''),
    );
  }

  copy(cuts: boolean): string | null {
    const board = UIPasteboard.generalPasteboard;
    const { changeCount } = board;
    this.#perform(cuts ? 'cut' : 'copy');
    const text = board.changeCount === changeCount ? null : board.string;
    // The host puts it on the system's clipboard, even where the page may not write there.
    if (text !== null && board.numberOfItems === 1) board.$receive(text);
    return text;
  }

  paste(text: string): void {
    UIPasteboard.generalPasteboard.$receive(text);
    this.inPaste = true;
    if (this.target.paste) this.#perform('paste');
    else if (text) this.#act(() => this.target.insertText(text));
    this.inPaste = false;
  }

  undo(redoes: boolean): void {
    this.#act(() => this.target.undoManager?.[redoes ? 'redo' : 'undo']());
  }

  leave(): void {
    this.#act(() => this.target.resignFirstResponder());
  }

  cover(height: number): void {
    this.owner.cover(height);
  }

  /** Whatever the target makes of an edit, the hidden element then follows it. */
  #act(action: () => unknown, updates = true): void {
    const accepts = this.target.isFirstResponder() && !UIApplication.sharedApplication.isIgnoringInteractionEvents();
    if (accepts) guard('text input', action);
    this.touched = updates;
    if (updates) this.owner.update();
  }

  #perform(action: 'cut' | 'copy' | 'paste'): void {
    this.#act(() => this.target.canPerformAction(action, null) && this.target[action]?.(null));
  }

  #offsets(range: UITextRange | null): [number, number] {
    const input = this.#input;
    if (!input || !range) return [0, 0];
    const origin = input.beginningOfDocument;
    return [input.offsetFromPosition(origin, range.start), input.offsetFromPosition(origin, range.end)];
  }

  #range(start: number, end: number): UITextRange | null {
    const input = this.#input;
    const [from, to] = [start, end].map((offset) => input?.positionFromPosition(input.beginningOfDocument, offset));
    return input && from && to ? input.textRangeFromPosition(from, to) : null;
  }

  #select(start: number, end: number): void {
    const range = this.#range(start, end);
    if (this.#input && range) this.#input.selectedTextRange = range;
  }

  #caret(): CGRect {
    const input = this.#input;
    const view = input?.textInputView ?? this.target;
    if (!(view instanceof UIView)) return { x: 0, y: 0, width: 1, height: 20 };
    const position = input?.selectedTextRange?.end;
    return convertRect(position ? input.caretRectForPosition(position) : view.bounds, view.layer, null);
  }
}
