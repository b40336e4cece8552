// Where graphemes, words, sentences and paragraphs begin and end.
import { isNewline } from '../../graphics/text/unicode.js';

/** From `start` up to `end`, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

type Unit = 'grapheme' | 'word' | 'sentence';

const segmenters: Partial<Record<Unit, Intl.Segmenter>> = {};

/** The units of one text. */
export class Boundaries {
  readonly #segments: Partial<Record<Unit, Intl.Segments>> = {};

  constructor(readonly text: string) {}

  /** The unit that holds the UTF-16 unit at `index`, or null outside the text. */
  at(unit: Unit, index: number): (Span & { readonly isWord: boolean }) | null {
    segmenters[unit] ??= new Intl.Segmenter('en', { granularity: unit });
    const found = (this.#segments[unit] ??= segmenters[unit].segment(this.text)).containing(index);
    return found ? { start: found.index, end: found.index + found.segment.length, isWord: !!found.isWordLike } : null;
  }

  /** The grapheme boundary at or before `index`. */
  floor(index: number): number {
    return this.at('grapheme', index)?.start ?? this.text.length;
  }

  /** The grapheme boundary at or after `index`. */
  ceil(index: number): number {
    return this.at('grapheme', Math.min(index, this.text.length) - 1)?.end ?? 0;
  }

  /** The far end of the next grapheme. */
  step(index: number, forward: boolean): number {
    return forward ? this.ceil(index + 1) : this.floor(Math.max(0, index - 1));
  }

  /** The far end of the next word, or else of the text. */
  stepWord(index: number, forward: boolean): number {
    for (let part; (part = this.at('word', forward ? index : index - 1));) {
      index = forward ? part.end : part.start;
      if (part.isWord) break;
    }
    return index;
  }

  /** The word that touches `index`, or else whatever is there. */
  wordNear(index: number): Span {
    const [after, before] = [this.at('word', index), this.at('word', index - 1)];
    return (after?.isWord || !before?.isWord ? after : before) ?? before ?? { start: 0, end: 0 };
  }

  /** The paragraph around a position, without its line break. */
  paragraph(index: number): Span {
    const { text } = this;
    let [start, end] = [index, index];
    while (start > 0 && !isNewline(text.charCodeAt(start - 1))) start--;
    while (end < text.length && !isNewline(text.charCodeAt(end))) end++;
    return { start, end };
  }
}
