// What a text field and a text view have in common: a document on show, and the course of editing it.
import type { CGPoint, CGRect } from '../../geometry/types.js';
import { accessibilityDidChange } from '../../accessibility/element.js';
import type { UIColor } from '../../graphics/color.js';
import { observeFonts } from '../../graphics/text/families.js';
import type { UIFont } from '../../graphics/text/font.js';
import type { UITextAlignment } from '../../graphics/text/placement.js';
import { guard } from '../../platform/errors.js';
import type { UIView } from '../../views/view.js';
import type { NSRange, UITextInput, UITextInputDelegate, UITextStyling } from '../keyboard/protocols.js';
import { sessionAt, type Session } from '../keyboard/session.js';
import { traitsOf } from '../keyboard/traits.js';
import { rect } from '../theme/parts.js';
import { faded, themeOf } from '../theme/theme.js';
import { shifted, TextDisplay, type Picture } from './display.js';
import { TextDocument } from './document.js';
import { TextGeometry, type Caret, type TextStyle } from './geometry.js';
import { hideMenuOf, UIMenuController } from './menu.js';

/** What differs between a field and a text view. */
export interface EditorHooks {
  readonly multiline: boolean;
  /** Whether it can be first responder now. */
  isWilling(): boolean;
  style(): TextStyle;
  /** Where the text's top left is, in the view. */
  origin(): CGPoint;
  shouldBegin(): boolean | undefined;
  /** Editing has begun, and the program is about to be told. */
  prepare?(): void;
  didBegin(): void;
  shouldEnd(): boolean | undefined;
  didEnd(): void;
  shouldChange(range: NSRange, text: string): boolean | undefined;
  didChange(): void;
  didSelect?(): void;
  /** Return has been pressed in text of one line. */
  didReturn?(): void;
}

/** Anything but false is a yes, and so is a delegate that throws. */
const agrees = (source: string, question: () => boolean | undefined): boolean => guard(source, question) !== false;

export class Editor {
  readonly document: TextDocument;
  readonly display: TextDisplay;
  readonly traits = traitsOf({});
  /** Null while the colour follows the style. */
  color: UIColor | null = null;
  alignment: UITextAlignment = 'left';
  editable = true;
  inputView: UIView | null = null;
  accessory: UIView | null = null;
  inputDelegate: UITextInputDelegate | null = null;
  markedStyle: UITextStyling | null = null;
  /** The screen's keyboard, while the view is first responder. */
  session: Session | null = null;
  active = false;
  editing = false;
  /** Whether the view has been edited since it got the focus. */
  wasEdited = false;
  /** Whether a finger made the selection. */
  showsHandles = false;
  /** Whether the next layout is to bring the caret into sight. */
  reveals = false;
  /** The place across the line that a run of up and down arrows keeps to. */
  column: number | undefined;
  #geometry: TextGeometry | null = null;
  #asking = false;
  #ending = false;
  /** Whether the program has been told that editing began. */
  #announced = false;

  constructor(
    readonly view: UIView & UITextInput,
    readonly hooks: EditorHooks,
    public font: UIFont,
  ) {
    const tell = (name: keyof UITextInputDelegate): unknown => guard(name, () => this.inputDelegate?.[name]?.(view));
    this.display = new TextDisplay(view);
    this.document = new TextDocument({
      allows: (range, text) =>
        this.editable && this.#ask('the delegate of a text', () => hooks.shouldChange(range, text)),
      willChange: (text) => tell(text ? 'textWillChange' : 'selectionWillChange'),
      didChange: ({ text, selection, byUser }) => {
        this.column = undefined;
        this.reveals ||= text ? this.editing : this.active;
        this.display.wake();
        this.invalidate();
        if (text || selection) hideMenuOf(view);
        if (text || selection) tell(text ? 'textDidChange' : 'selectionDidChange');
        if (selection) guard('the delegate of a text', () => hooks.didSelect?.());
        if (text && byUser) hooks.didChange();
      },
    });
    observeFonts(this);
  }

  get geometry(): TextGeometry {
    const former = this.#geometry;
    const { text } = this.document;
    const style = this.hooks.style();
    const stands =
      former?.text === text &&
      (Object.keys(style) as (keyof TextStyle)[]).every((key) => style[key] === former.style[key]);
    return stands ? former : (this.#geometry = new TextGeometry(text, style, former));
  }

  get ink(): UIColor {
    return this.color ?? themeOf(this.view).label;
  }

  styleFor(room: number, font = this.font): TextStyle {
    return {
      face: font.$face,
      room: Math.max(0, room),
      alignment: this.alignment,
      multiline: this.hooks.multiline,
      secure: this.traits.secureTextEntry,
    };
  }

  invalidate(): void {
    this.view.layer.setNeedsLayout();
    accessibilityDidChange(this.view);
  }

  $fontsDidChange(): void {
    this.invalidate();
  }

  draw(window: CGRect, drawn: CGRect | null, opacity = 1): void {
    const picture: Picture = {
      geometry: this.geometry,
      origin: this.hooks.origin(),
      window,
      drawn,
      color: faded(this.ink, opacity),
      tint: this.view.tintColor,
      markedStyle: this.markedStyle,
      showsSelection: this.active,
      showsCaret: this.editing && !this.#yields,
      showsHandles: this.active && this.showsHandles && !this.#yields,
    };
    this.display.draw(this.document, picture);
  }

  /** In the view's coordinates, with no width. */
  rectOf(caret: Caret): CGRect {
    return shifted(this.geometry.rectOf(caret), this.hooks.origin());
  }

  /** From the view's coordinates to the geometry's. */
  toText({ x, y }: CGPoint): CGPoint {
    const origin = this.hooks.origin();
    return { x: x - origin.x, y: y - origin.y };
  }

  /** Line breaks as this kind of text holds them. */
  clean(text: string): string {
    return text.replace(/\r\n?|\n/g, this.hooks.multiline ? '\n' : ' ');
  }

  /** Sets the text, as the program does. Only an echo of what is being typed leaves anything to undo. */
  setText(text: string): void {
    if (!text || !this.editing) this.document.history.removeAllActions();
    this.document.reset(text);
  }

  type(text: string): void {
    const { document, hooks } = this;
    if (text === '\n' && document.marked) document.unmark();
    else if (text === '\n' && this.traits.enablesReturnKeyAutomatically && !document.text) return;
    else if (text === '\n' && hooks.didReturn) hooks.didReturn();
    else document.insert(this.clean(text), true);
  }

  /** Wraps the responder's own `becomeFirstResponder`. */
  begin(become: () => boolean): boolean {
    const { view, hooks } = this;
    if (this.active && view.isFirstResponder()) return !this.#yields || this.#reclaim();
    this.finish();
    if (!view.window || !view.canBecomeFirstResponder()) return false;
    if (this.editable && !agrees('the delegate of a text', () => hooks.shouldBegin())) return false;
    if (!become()) return false;
    // A callback may have done all this already.
    if (this.active) return true;
    const { window } = view;
    this.active = true;
    this.editing = this.reveals = this.editable;
    this.session = sessionAt(view);
    this.session?.watchers.add(this.#watch);
    this.invalidate();
    if (window && view.canBecomeFocused && !view.focused) {
      window.$focusRequest = view;
      view.updateFocusIfNeeded();
    }
    this.session?.activate();
    if (this.editing && !this.#announced) hooks.prepare?.();
    // An observer of the keyboard, or of the text, may have ended editing, and even have begun it again.
    if (this.editing && !this.#announced) {
      this.#announced = true;
      hooks.didBegin();
    }
    return view.isFirstResponder();
  }

  /** Wraps the responder's own `resignFirstResponder`. */
  end(resign: () => boolean): boolean {
    if (this.editing && !this.#ending) {
      this.#ending = true;
      this.document.unmark();
      const allowed = agrees('the delegate of a text', () => this.hooks.shouldEnd());
      this.#ending = false;
      if (!allowed && this.active) return false;
    }
    resign();
    this.finish();
    return true;
  }

  /** Ends editing, and asks nobody. */
  stop(): void {
    const { view } = this;
    if (!this.active) return;
    if (view.window?.$firstResponder === view) view.window.$firstResponder = null;
    this.finish();
  }

  finish(): void {
    if (!this.active) return;
    const { editing, session } = this;
    const announced = this.#announced;
    this.wasEdited ||= editing;
    this.#announced = this.active = this.editing = this.showsHandles = false;
    this.session = null;
    this.document.unmark();
    this.document.history.close();
    session?.watchers.delete(this.#watch);
    session?.updateSoon();
    hideMenuOf(this.view);
    this.invalidate();
    if (announced) this.hooks.didEnd();
  }

  /** The view has come onto a screen or has left one. */
  screenDidChange(): void {
    const session = sessionAt(this.view);
    this.display.wake();
    this.view.layer.setNeedsLayout();
    if (!this.active || this.session) return;
    this.session = session;
    session?.watchers.add(this.#watch);
  }

  showMenu(): void {
    const { view, document } = this;
    if (!this.active) return;
    view.layoutIfNeeded();
    const { start, end } = document.selection;
    const [from, to] = document.hasSelection
      ? [this.rectOf({ index: start, trails: false }), this.rectOf({ index: end, trails: true })]
      : [this.rectOf(document.caret), this.rectOf(document.caret)];
    const { bounds } = view;
    const [left, right] = from.y === to.y ? [Math.min(from.x, to.x), Math.max(from.x, to.x)] : [-Infinity, Infinity];
    const [x, y] = [Math.max(left, bounds.x), Math.max(from.y, bounds.y)];
    const target = rect(
      x,
      y,
      Math.min(right, bounds.x + bounds.width) - x,
      Math.min(to.y + to.height, bounds.y + bounds.height) - y,
    );
    const menu = UIMenuController.sharedMenuController;
    menu.setTargetRect(target, view);
    menu.setMenuVisible(true, true);
  }

  /** Whether a text in this one's input views has the typing. */
  get #yields(): boolean {
    const guest = this.session?.guest;
    return !!guest && (guest as object) !== this.view;
  }

  /** Takes the typing back, unless the text that has it refuses. */
  #reclaim(): boolean {
    const { session } = this;
    const resigned = session?.panel.window?.endEditing() ?? true;
    session?.activate();
    return resigned && this.view.isFirstResponder();
  }

  /** A delegate that edits while it is being asked is not asked again. */
  #ask(source: string, question: () => boolean | undefined): boolean {
    if (this.#asking) return true;
    this.#asking = true;
    const answer = agrees(source, question);
    this.#asking = false;
    return answer;
  }

  /** Leaving the window, or `endEditing(true)`, takes the role of first responder away without a word. */
  readonly #watch = (): void => {
    const { view, session } = this;
    if (!view.isFirstResponder() || view.window?.screen !== session?.screen) this.stop();
  };
}
