// What a keyboard asks of whatever it types into.
import type { CGPoint, CGRect } from '../../geometry/types.js';
import { checkInteger, checkNonNegative, mismatch } from '../../geometry/validate.js';
import type { UIColor } from '../../graphics/color.js';
import type { UIFont } from '../../graphics/text/font.js';
import type { UIView } from '../../views/view.js';
import type { UITextInputTraits } from './traits.js';

/** A range of a string, in UTF-16 units. */
export interface NSRange {
  readonly location: number;
  readonly length: number;
}

/** A direction on the screen. */
export type UITextLayoutDirection = 'right' | 'left' | 'up' | 'down';
/** A direction in reading order. */
export type UITextStorageDirection = 'forward' | 'backward';
/** Either kind of direction. */
export type UITextDirection = UITextLayoutDirection | UITextStorageDirection;
/** The way in which a paragraph runs. */
export type UITextWritingDirection = 'natural' | 'leftToRight' | 'rightToLeft';
/** A unit of text. */
export type UITextGranularity = 'character' | 'word' | 'sentence' | 'paragraph' | 'line' | 'document';

/** A place between two characters. */
export class UITextPosition {
  /** How many UTF-16 units come before it. */
  readonly offset: number;

  constructor({ offset = 0 }: { offset?: number } = {}) {
    this.offset = checkNonNegative(checkInteger(offset, 'offset'), 'offset');
  }
}

export function checkPosition(position: UITextPosition, name: string): UITextPosition {
  if (!(position instanceof UITextPosition)) throw mismatch(name, 'a UITextPosition', position);
  return position;
}

/** The text between two positions. */
export class UITextRange {
  /** The earlier position. */
  readonly start: UITextPosition;
  /** The later position. */
  readonly end: UITextPosition;

  constructor({ start = new UITextPosition(), end = start }: { start?: UITextPosition; end?: UITextPosition } = {}) {
    const ordered = checkPosition(start, 'start').offset <= checkPosition(end, 'end').offset;
    [this.start, this.end] = ordered ? [start, end] : [end, start];
  }

  /** Whether it holds no text. */
  get empty(): boolean {
    return this.start.offset === this.end.offset;
  }
}

/** The least that a first responder needs to be typed into. */
export interface UIKeyInput extends Partial<UITextInputTraits> {
  /** Whether there is any text. */
  hasText(): boolean;
  /** Puts text in place of the selection. Return comes as `'\n'`. */
  insertText(text: string): void;
  /** Removes the selection, or else the character before the caret. */
  deleteBackward(): void;
}

/** Hears of changes to a text input. */
export interface UITextInputDelegate {
  selectionWillChange?(textInput: UITextInput): void;
  selectionDidChange?(textInput: UITextInput): void;
  textWillChange?(textInput: UITextInput): void;
  textDidChange?(textInput: UITextInput): void;
}

/** Names the kind of question that `isPosition` is asked. */
export type UITextUnitQuery =
  { readonly atBoundary: UITextGranularity } | { readonly withinTextUnit: UITextGranularity };

/** Finds the units of a text. */
export interface UITextInputTokenizer {
  /** Whether a unit ends at the position, or goes on from it, in that direction. */
  isPosition(position: UITextPosition, query: UITextUnitQuery, direction: UITextDirection): boolean;
  /** The next end of a unit in that direction, or null if there is none. */
  positionFromPosition(
    position: UITextPosition,
    granularity: UITextGranularity,
    direction: UITextDirection,
  ): UITextPosition | null;
  /** The unit that goes on from the position in that direction, or null. */
  rangeEnclosingPosition(
    position: UITextPosition,
    granularity: UITextGranularity,
    direction: UITextDirection,
  ): UITextRange | null;
}

/** How some text looks. */
export interface UITextStyling {
  readonly font?: UIFont;
  readonly color?: UIColor;
  readonly backgroundColor?: UIColor;
}

/** A first responder that input methods can work with. Points and rects are in the coordinates of `textInputView`. */
export interface UITextInput extends UIKeyInput {
  /** The position before all text. */
  get beginningOfDocument(): UITextPosition;
  /** The position after all text. */
  get endOfDocument(): UITextPosition;
  /** The selection, which is empty for a caret. */
  get selectedTextRange(): UITextRange | null;
  set selectedTextRange(range: UITextRange | null);
  /** Which character the caret keeps to where lines wrap or directions meet: the next, or the one before. */
  selectionAffinity: UITextStorageDirection;
  /** The text that an input method has not yet committed, or null. */
  get markedTextRange(): UITextRange | null;
  /** The `backgroundColor` of marked text, and the `color` of its underline. With null, they follow the tint. */
  markedTextStyle: Omit<UITextStyling, 'font'> | null;
  /** Hears of each change of the text and of the selection. */
  inputDelegate: UITextInputDelegate | null;
  /** Finds words, sentences, lines and paragraphs. */
  get tokenizer(): UITextInputTokenizer;
  /** The view that shows the text. */
  get textInputView(): UIView;
  /** The text of a range. */
  textInRange(range: UITextRange): string;
  /** Changes the text, without asking the delegate. */
  replaceRange(range: UITextRange, text: string): void;
  /** Puts provisional text in place of the marked text, or else of the selection. `selectedRange` lies within it. */
  setMarkedText(markedText: string | null, selectedRange?: NSRange): void;
  /** Commits the marked text. */
  unmarkText(): void;
  /** The range between two positions, in either order. */
  textRangeFromPosition(from: UITextPosition, to: UITextPosition): UITextRange;
  /** The position so many units away, or so many characters or lines away on the screen. Null if there is none. */
  positionFromPosition(
    position: UITextPosition,
    offset: number | { inDirection: UITextLayoutDirection; offset: number },
  ): UITextPosition | null;
  /** −1 if the first comes before the other, 1 if after, and otherwise 0. */
  comparePosition(position: UITextPosition, other: UITextPosition): number;
  /** How many units lie from one position to another. */
  offsetFromPosition(from: UITextPosition, to: UITextPosition): number;
  /** A position so many units into a range, or null; or the range's end in a direction. */
  positionWithinRange(
    range: UITextRange,
    where: { atCharacterOffset: number } | { farthestInDirection: UITextLayoutDirection },
  ): UITextPosition | null;
  /** How many units into a range a position lies. */
  characterOffsetOfPosition(position: UITextPosition, range: UITextRange): number;
  /** The range from a position to the end of its line, or upwards and downwards, of the text. */
  characterRangeByExtendingPosition(position: UITextPosition, direction: UITextLayoutDirection): UITextRange;
  /** The way in which the position's paragraph runs. */
  baseWritingDirectionForPosition(position: UITextPosition, direction?: UITextStorageDirection): UITextWritingDirection;
  /** The rect around the part of a range that is on its first line. */
  firstRectForRange(range: UITextRange): CGRect;
  /** Where the caret would be. */
  caretRectForPosition(position: UITextPosition): CGRect;
  /** The position nearest to a point, within a range if one is given. */
  closestPositionToPoint(point: CGPoint, withinRange?: UITextRange): UITextPosition;
  /** The character under a point, or null. */
  characterRangeAtPoint(point: CGPoint): UITextRange | null;
  /** How the text looks at a position. */
  textStylingAtPosition(position: UITextPosition, direction?: UITextStorageDirection): UITextStyling;
}

/** Takes back changes, and makes them again. */
export interface UIUndoManager {
  /** Whether there is a change to take back. */
  readonly canUndo: boolean;
  /** Whether there is a change to make again. */
  readonly canRedo: boolean;
  /** Takes back the last change. A run of typing is one change. */
  undo(): void;
  /** Makes the last change that was taken back. */
  redo(): void;
  /** Forgets all changes. */
  removeAllActions(): void;
}
