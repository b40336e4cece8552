import { checkChoice, mismatch } from '../../geometry/validate.js';
import {
  checkPosition,
  type UITextDirection,
  type UITextGranularity,
  type UITextInput,
  type UITextInputTokenizer,
  type UITextPosition,
  type UITextRange,
  type UITextUnitQuery,
} from '../keyboard/protocols.js';
import { Boundaries, type Span } from './boundaries.js';

const GRANULARITIES = ['character', 'word', 'sentence', 'paragraph', 'line', 'document'] as const;
/** Those at even indices go forward in text that runs left to right. */
const DIRECTIONS = ['forward', 'backward', 'down', 'up', 'right', 'left'] as const;

/** Finds the units of any text input by Unicode's rules. */
export class UITextInputStringTokenizer implements UITextInputTokenizer {
  readonly #input: UITextInput;
  #units = new Boundaries('');

  constructor(options: { textInput: UITextInput }) {
    if (typeof options?.textInput?.textInRange !== 'function')
      throw mismatch('textInput', 'a UITextInput', options?.textInput);
    this.#input = options.textInput;
  }

  /** Whether a unit ends at the position, or goes on from it, in that direction. */
  isPosition(position: UITextPosition, query: UITextUnitQuery, direction: UITextDirection): boolean {
    const { atBoundary, withinTextUnit } = (query ?? {}) as Record<string, UITextGranularity | undefined>;
    const [index, forward, granularity] = this.#read(
      position,
      (atBoundary ?? withinTextUnit) as UITextGranularity,
      direction,
    );
    if (!atBoundary) return this.#unit(granularity, forward ? index : index - 1) !== null;
    const behind = this.#unit(granularity, forward ? index - 1 : index);
    return (forward ? behind?.end : behind?.start) === index;
  }

  /** The next end of a unit in that direction, or null if there is none. */
  positionFromPosition(
    position: UITextPosition,
    granularity: UITextGranularity,
    direction: UITextDirection,
  ): UITextPosition | null {
    const [index, forward] = this.#read(position, granularity, direction);
    for (let at = forward ? index : index - 1; at >= 0 && at < this.#units.text.length; at += forward ? 1 : -1) {
      const unit = this.#unit(granularity, at);
      if (unit) return this.#position(forward ? unit.end : unit.start);
      const gap = granularity === 'word' ? this.#units.at('word', at) : null;
      if (gap) at = forward ? gap.end - 1 : gap.start;
    }
    return null;
  }

  /** The unit that goes on from the position in that direction, or null. */
  rangeEnclosingPosition(
    position: UITextPosition,
    granularity: UITextGranularity,
    direction: UITextDirection,
  ): UITextRange | null {
    const [index, forward] = this.#read(position, granularity, direction);
    const unit = this.#unit(granularity, forward ? index : index - 1);
    return unit && this.#input.textRangeFromPosition(this.#position(unit.start), this.#position(unit.end));
  }

  #read(
    position: UITextPosition,
    granularity: UITextGranularity,
    direction: UITextDirection,
  ): [number, boolean, UITextGranularity] {
    const input = this.#input;
    checkPosition(position, 'position');
    checkChoice(granularity, GRANULARITIES, 'granularity');
    const number = checkChoice(direction, DIRECTIONS, 'direction');
    const text = input.textInRange(input.textRangeFromPosition(input.beginningOfDocument, input.endOfDocument));
    if (text !== this.#units.text) this.#units = new Boundaries(text);
    const mirrored = number >= 4 && input.baseWritingDirectionForPosition(position) === 'rightToLeft';
    return [
      input.offsetFromPosition(input.beginningOfDocument, position),
      (number % 2 === 0) !== mirrored,
      granularity,
    ];
  }

  #position(index: number): UITextPosition {
    const input = this.#input;
    return input.positionFromPosition(input.beginningOfDocument, index) ?? input.endOfDocument;
  }

  /** The unit that holds the UTF-16 unit at `index`. Spaces are in no word, and line breaks in no paragraph. */
  #unit(granularity: UITextGranularity, index: number): Span | null {
    const units = this.#units;
    const input = this.#input;
    if (index < 0 || index >= units.text.length) return null;
    if (granularity === 'document') return { start: 0, end: units.text.length };
    if (granularity !== 'paragraph' && granularity !== 'line') {
      const unit = units.at(granularity === 'character' ? 'grapheme' : granularity, index);
      return granularity !== 'word' || unit?.isWord ? unit : null;
    }
    let span = units.paragraph(index);
    if (granularity === 'line') {
      const ranges = (['left', 'right'] as const).map((side) =>
        input.characterRangeByExtendingPosition(this.#position(index), side),
      );
      const ends = ranges
        .flatMap(({ start, end }) => [start, end])
        .map((each) => input.offsetFromPosition(input.beginningOfDocument, each));
      span = { start: Math.min(...ends), end: Math.max(...ends) };
    }
    return index < span.end ? span : null;
  }
}
