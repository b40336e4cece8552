// The text, its selection and its marked range, and the rules by which they change. It knows nothing of views.
import { checkText, MAX_TEXT_LENGTH } from '../../graphics/text/shaped-text.js';
import type { NSRange } from '../keyboard/protocols.js';
import { Boundaries, type Span } from './boundaries.js';
import type { Caret } from './geometry.js';
import { History } from './history.js';

export interface DocumentListener {
  /** Whether the user may make a change. */
  allows(range: NSRange, text: string): boolean;
  willChange(text: boolean): void;
  didChange(change: { text: boolean; selection: boolean; byUser: boolean }): void;
}

export class TextDocument {
  units = new Boundaries('');
  /** The end of the selection that stays when it is extended. */
  anchor = 0;
  caret: Caret = { index: 0, trails: false };
  /** What an input method has put in, and the text that it took the place of. */
  marked: (Span & { readonly replaced: string }) | null = null;
  /** Secure text leaves no history. */
  remembers = true;
  readonly history = new History(
    ({ start, removed, inserted }) => this.#splice({ start, end: start + removed.length }, inserted),
    () => this.unmark(),
  );

  constructor(private readonly listener: DocumentListener) {}

  get text(): string {
    return this.units.text;
  }

  get selection(): Span {
    const { anchor, caret } = this;
    return { start: Math.min(anchor, caret.index), end: Math.max(anchor, caret.index) };
  }

  get hasSelection(): boolean {
    return this.anchor !== this.caret.index;
  }

  /** Replaces everything, as the program does. */
  reset(text: string): void {
    if (text === this.text) return;
    this.listener.willChange(true);
    this.history.removeAllActions();
    this.marked = null;
    this.#put(new Boundaries(text), text.length, text.length, false);
  }

  /** Selects whole graphemes. Leaving the marked text commits it. */
  select({ start, end }: Span): void {
    const from = this.units.floor(start);
    this.moveTo({ index: start === end ? from : this.units.ceil(end), trails: start !== end }, from);
  }

  moveTo(caret: Caret, anchor = caret.index): void {
    const { marked } = this;
    if (marked && [caret.index, anchor].some((index) => index < marked.start || index > marked.end)) this.unmark();
    const selection = caret.index !== this.caret.index || anchor !== this.anchor;
    if (selection) {
      this.listener.willChange(false);
      if (!this.marked) this.history.close();
    }
    // A callback may have changed the text.
    this.anchor = this.units.floor(anchor);
    this.caret = { index: this.units.floor(caret.index), trails: caret.trails };
    this.listener.didChange({ text: false, selection, byUser: false });
  }

  /** Makes a change of the user's, if the listener and the limit allow it. It says whether they did. */
  edit(span: Span, text: string, isTyping = false): boolean {
    const { units, marked } = this;
    const length = span.end - span.start;
    if (length === 0 && !text) return false;
    const fits = this.text.length - length + text.length <= MAX_TEXT_LENGTH;
    const allowed = fits && this.listener.allows({ location: span.start, length }, text);
    // A delegate that sets the text itself has had the last word.
    if (units !== this.units) return false;
    this.marked = null;
    if (allowed) this.#record(span, marked?.replaced ?? this.text.slice(span.start, span.end), text, isTyping);
    else if (marked) this.#splice(marked, marked.replaced);
    return allowed;
  }

  /** Puts text in place of the marked text, or else of the selection. */
  insert(text: string, isTyping = false): boolean {
    return this.edit(this.marked ?? this.selection, text, isTyping);
  }

  /** Removes the selection, or else up to the place that `reach` gives for the caret. */
  remove(reach: (index: number) => number): void {
    this.unmark();
    const { index } = this.caret;
    const other = this.hasSelection ? this.anchor : reach(index);
    this.edit({ start: Math.min(index, other), end: Math.max(index, other) }, '', !this.hasSelection);
  }

  /** Makes a change of the program's, which can be taken back. */
  replace(span: Span, text: string): void {
    this.unmark();
    const [start, end] = [span.start, span.end].map((index) => Math.min(index, this.text.length));
    checkText(this.text.slice(0, start) + text + this.text.slice(end), 'replaceRange: the resulting text');
    this.#record({ start, end }, this.text.slice(start, end), text, false);
  }

  /** `selected` counts from the start of the marked text. */
  mark(text: string, selected: Span): void {
    if (!text) return void this.insert('');
    const { start, end } = this.marked ?? this.selection;
    if (this.text.length - (end - start) + text.length > MAX_TEXT_LENGTH) return this.unmark();
    const replaced = this.marked?.replaced ?? this.text.slice(start, end);
    this.#splice({ start, end }, text, selected, { start, end: start + text.length, replaced });
  }

  unmark(): void {
    const { marked } = this;
    if (marked) this.edit(marked, this.text.slice(marked.start, marked.end), true);
  }

  #record(span: Span, removed: string, inserted: string, isTyping: boolean): void {
    if (this.remembers && (removed || inserted))
      this.history.record({ start: span.start, removed, inserted }, isTyping);
    this.#splice(span, inserted);
  }

  #splice({ start, end }: Span, text: string, selected?: Span, marked: TextDocument['marked'] = null): void {
    const { units } = this;
    this.listener.willChange(true);
    if (units !== this.units) return;
    this.marked = marked;
    const next = new Boundaries(units.text.slice(0, start) + text + units.text.slice(end));
    const [from, to] = [selected?.start, selected?.end].map((offset = text.length) =>
      next.ceil(start + Math.min(offset, text.length)),
    );
    this.#put(next, from, to, true);
  }

  #put(units: Boundaries, anchor: number, index: number, byUser: boolean): void {
    const selection = anchor !== this.anchor || index !== this.caret.index;
    this.units = units;
    this.anchor = anchor;
    this.caret = { index, trails: true };
    this.listener.didChange({ text: true, selection, byUser });
  }
}
