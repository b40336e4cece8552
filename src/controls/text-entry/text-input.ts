// The members of `UITextInput`, for a view class that has an editor.
import type { CGPoint, CGRect } from '../../geometry/types.js';
import { checkChoice, checkInteger, checkNonNegative, checkPoint, mismatch } from '../../geometry/validate.js';
import { toColor } from '../../graphics/color.js';
import { checkText } from '../../graphics/text/shaped-text.js';
import type { UIView } from '../../views/view.js';
import {
  checkPosition,
  UITextPosition,
  UITextRange,
  type NSRange,
  type UITextInput,
  type UITextInputDelegate,
  type UITextInputTokenizer,
  type UITextLayoutDirection,
  type UITextStorageDirection,
  type UITextStyling,
  type UITextWritingDirection,
} from '../keyboard/protocols.js';
import { clamp, objectOrNull, rect } from '../theme/parts.js';
import type { Span } from './boundaries.js';
import { CARET_WIDTH, shifted } from './display.js';
import type { Editor } from './editor.js';
import type { Caret } from './geometry.js';
import { UITextInputStringTokenizer } from './tokenizer.js';

const SIDES = ['right', 'left', 'up', 'down'] as const;

export type ViewClass<View = UIView> = new (options?: object) => View;

const positionAt = (offset: number): UITextPosition => new UITextPosition({ offset });
const rangeOf = ({ start, end }: Span): UITextRange =>
  new UITextRange({ start: positionAt(start), end: positionAt(end) });

export function spanOfRange(range: NSRange, name: string): Span {
  if (typeof range !== 'object' || range === null) throw mismatch(name, 'an object {location, length}', range);
  const [start, length] = (['location', 'length'] as const).map((key) =>
    checkNonNegative(checkInteger(range[key], `${name}.${key}`), `${name}.${key}`),
  );
  return { start, end: start + length };
}

export function withTextInput(Base: ViewClass): ViewClass<UIView & UITextInput & { $editor: Editor }> {
  return class TextInput extends Base implements UITextInput {
    declare $editor: Editor;
    #tokenizer: UITextInputTokenizer | null = null;

    get beginningOfDocument(): UITextPosition {
      return positionAt(0);
    }

    get endOfDocument(): UITextPosition {
      return positionAt(this.$editor.document.text.length);
    }

    get selectedTextRange(): UITextRange | null {
      return rangeOf(this.$editor.document.selection);
    }
    set selectedTextRange(range: UITextRange | null) {
      const { document } = this.$editor;
      const { end } = document.selection;
      document.select(range === null ? { start: end, end } : this.#span(range, 'selectedTextRange'));
    }

    get selectionAffinity(): UITextStorageDirection {
      return this.$editor.document.caret.trails ? 'backward' : 'forward';
    }
    set selectionAffinity(value: UITextStorageDirection) {
      const { document } = this.$editor;
      const trails = checkChoice(value, ['forward', 'backward'], 'selectionAffinity') === 1;
      document.moveTo({ index: document.caret.index, trails }, document.anchor);
    }

    get markedTextRange(): UITextRange | null {
      const { marked } = this.$editor.document;
      return marked && rangeOf(marked);
    }

    get markedTextStyle(): UITextStyling | null {
      return this.$editor.markedStyle;
    }
    set markedTextStyle(value: UITextStyling | null) {
      const [color, backgroundColor] = [objectOrNull(value, 'markedTextStyle')?.color, value?.backgroundColor].map(
        (each) => each && toColor(each, 'markedTextStyle'),
      );
      this.$editor.markedStyle = value && Object.freeze({ color, backgroundColor });
      this.$editor.invalidate();
    }

    get inputDelegate(): UITextInputDelegate | null {
      return this.$editor.inputDelegate;
    }
    set inputDelegate(value: UITextInputDelegate | null) {
      this.$editor.inputDelegate = objectOrNull(value, 'inputDelegate');
    }

    get tokenizer(): UITextInputTokenizer {
      return (this.#tokenizer ??= new UITextInputStringTokenizer({ textInput: this }));
    }

    get textInputView(): UIView {
      return this;
    }

    hasText(): boolean {
      return this.$editor.document.text !== '';
    }

    insertText(text: string): void {
      if (typeof text !== 'string') throw mismatch('insertText: text', 'a string', text);
      this.$editor.type(text);
    }

    deleteBackward(): void {
      const { document } = this.$editor;
      document.remove((index) => document.units.step(index, false));
    }

    textInRange(range: UITextRange): string {
      const { start, end } = this.#span(range, 'textInRange: range');
      return this.$editor.document.text.slice(start, end);
    }

    replaceRange(range: UITextRange, text: string): void {
      const span = this.#span(range, 'replaceRange: range');
      this.$editor.document.replace(span, this.$editor.clean(checkText(text, 'replaceRange: text')));
    }

    setMarkedText(markedText: string | null, selectedRange?: NSRange): void {
      const text = this.$editor.clean(markedText === null ? '' : checkText(markedText, 'setMarkedText: text'));
      const selected = spanOfRange(
        selectedRange ?? { location: text.length, length: 0 },
        'setMarkedText: selectedRange',
      );
      if (this.$editor.editable) this.$editor.document.mark(text, selected);
    }

    unmarkText(): void {
      this.$editor.document.unmark();
    }

    textRangeFromPosition(start: UITextPosition, end: UITextPosition): UITextRange {
      return rangeOf({ start: this.#index(start), end: this.#index(end) });
    }

    positionFromPosition(
      position: UITextPosition,
      by: number | { inDirection: UITextLayoutDirection; offset: number },
    ): UITextPosition | null {
      const index = this.#index(position);
      if (typeof by !== 'object' || by === null) {
        const offset = index + checkInteger(by, 'positionFromPosition: offset');
        return offset >= 0 && offset <= this.$editor.document.text.length ? positionAt(offset) : null;
      }
      const { geometry } = this.$editor;
      const side = SIDES[checkChoice(by.inDirection, SIDES, 'positionFromPosition: inDirection')];
      const steps =
        checkInteger(by.offset, 'positionFromPosition: offset') * (side === 'right' || side === 'down' ? 1 : -1);
      let caret: Caret | null = this.#caret(position);
      if (side === 'up' || side === 'down') caret = geometry.stepDown(caret, steps);
      else caret = Math.abs(steps) > geometry.text.length ? null : geometry.stepsAcross(caret, steps);
      return caret && positionAt(caret.index);
    }

    comparePosition(position: UITextPosition, other: UITextPosition): number {
      return Math.sign(this.#index(position) - this.#index(other));
    }

    offsetFromPosition(from: UITextPosition, to: UITextPosition): number {
      return this.#index(to) - this.#index(from);
    }

    positionWithinRange(
      range: UITextRange,
      where: { atCharacterOffset: number } | { farthestInDirection: UITextLayoutDirection },
    ): UITextPosition | null {
      const { start, end } = this.#span(range, 'positionWithinRange: range');
      const { atCharacterOffset, farthestInDirection } = (where ?? {}) as {
        atCharacterOffset?: number;
        farthestInDirection?: UITextLayoutDirection;
      };
      if (farthestInDirection !== undefined)
        return positionAt(this.#isForward(range.start, farthestInDirection) ? end : start);
      const index = start + checkInteger(atCharacterOffset, 'positionWithinRange: atCharacterOffset');
      return index >= start && index <= end ? positionAt(index) : null;
    }

    characterOffsetOfPosition(position: UITextPosition, range: UITextRange): number {
      return this.#index(position) - this.#span(range, 'characterOffsetOfPosition: range').start;
    }

    characterRangeByExtendingPosition(position: UITextPosition, direction: UITextLayoutDirection): UITextRange {
      const { geometry } = this.$editor;
      const index = this.#index(position);
      const forward = this.#isForward(position, direction);
      const within =
        direction === 'up' || direction === 'down'
          ? { start: 0, end: geometry.text.length }
          : geometry.rows[geometry.rowOf({ index, trails: false })];
      return rangeOf({ start: index, end: forward ? within.end : within.start });
    }

    baseWritingDirectionForPosition(position: UITextPosition): UITextWritingDirection {
      const { geometry } = this.$editor;
      return geometry.rows[geometry.rowOf(this.#caret(position))].line.rightToLeft ? 'rightToLeft' : 'leftToRight';
    }

    firstRectForRange(range: UITextRange): CGRect {
      const { geometry, hooks } = this.$editor;
      const span = this.#span(range, 'firstRectForRange: range');
      const caret = { index: span.start, trails: false };
      const row = geometry.rowOf(caret);
      const rects = geometry.rectsOf({ start: span.start, end: Math.min(span.end, geometry.rows[row].end) }, row, row);
      const [first = geometry.rectOf(caret), last = first] = [rects[0], rects.at(-1)];
      return shifted({ ...first, width: last.x + last.width - first.x }, hooks.origin());
    }

    caretRectForPosition(position: UITextPosition): CGRect {
      const { x, y, height } = this.$editor.rectOf(this.#caret(position));
      return rect(x - CARET_WIDTH / 2, y, CARET_WIDTH, height);
    }

    closestPositionToPoint(point: CGPoint, withinRange?: UITextRange): UITextPosition {
      const editor = this.$editor;
      const { index } = editor.geometry.caretAt(editor.toText(checkPoint(point, 'closestPositionToPoint: point')));
      const { start = 0, end = index } = withinRange ? this.#span(withinRange, 'closestPositionToPoint: range') : {};
      return positionAt(clamp(index, start, end));
    }

    characterRangeAtPoint(point: CGPoint): UITextRange | null {
      const editor = this.$editor;
      const span = editor.geometry.graphemeAt(editor.toText(checkPoint(point, 'characterRangeAtPoint: point')));
      return span && rangeOf(span);
    }

    textStylingAtPosition(position: UITextPosition): UITextStyling {
      this.#index(position);
      return { font: this.$editor.font, color: this.$editor.ink, backgroundColor: this.backgroundColor ?? undefined };
    }

    /** A position that the text has shrunk away from stands for its end. */
    #index(position: UITextPosition): number {
      return Math.min(checkPosition(position, 'position').offset, this.$editor.document.text.length);
    }

    #span(range: UITextRange, name: string): Span {
      if (!(range instanceof UITextRange)) throw mismatch(name, 'a UITextRange', range);
      return { start: this.#index(range.start), end: this.#index(range.end) };
    }

    #caret(position: UITextPosition): Caret {
      const { caret } = this.$editor.document;
      const index = this.#index(position);
      return index === caret.index ? caret : { index, trails: false };
    }

    #isForward(position: UITextPosition, direction: UITextLayoutDirection): boolean {
      if (checkChoice(direction, SIDES, 'direction') >= 2) return direction === 'down';
      return (direction === 'right') === (this.baseWritingDirectionForPosition(position) === 'leftToRight');
    }
  };
}
