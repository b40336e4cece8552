// The properties, commands and event handlers that a field and a text view share, over their different base classes.
import type { ElementAction, ElementDescription } from '../../accessibility/element.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGPoint } from '../../geometry/types.js';
import { checkBoolean, checkChoice, describe, mismatch } from '../../geometry/validate.js';
import { toColor, type ColorLike, type UIColor } from '../../graphics/color.js';
import { checkFont, type UIFont } from '../../graphics/text/font.js';
import { TEXT_ALIGNMENTS, type UITextAlignment } from '../../graphics/text/placement.js';
import { guard } from '../../platform/errors.js';
import { systemClipboard } from '../../platform/text-input.js';
import type { UIPress, UIPressesEvent } from '../../views/focus/press.js';
import type { UIFocusAnimationCoordinator, UIFocusUpdateContext } from '../../views/focus/types.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UIGestureRecognizer } from '../../views/input/recognizer.js';
import type { UITouch } from '../../views/input/touch.js';
import type { UIResponderStandardEditActions } from '../../views/responder.js';
import { UIView } from '../../views/view.js';
import { UIPasteboard } from '../keyboard/pasteboard.js';
import type { UITextInput, UIUndoManager } from '../keyboard/protocols.js';
import { TRAIT_CHOICES, type UITextInputTraits } from '../keyboard/traits.js';
import { Editor, type EditorHooks } from './editor.js';
import { takePress } from './keys.js';
import { UIMenuController } from './menu.js';
import { withTextInput, type ViewClass } from './text-input.js';
import { TextTouches } from './touches.js';

/** What `UITextField` and `UITextView` both have. */
export interface UITextEntry extends UITextInput, Required<UIResponderStandardEditActions> {
  /** The default is the system font, at 12 points for a field and at 17 for a text view. */
  font: UIFont;
  /** With null, the default, it is near black or near white, to suit the style. */
  get textColor(): UIColor;
  set textColor(value: ColorLike | null);
  /** The default is `'left'`. */
  textAlignment: UITextAlignment;
  /** Shown in place of the keyboard, at its own height. The default is null. */
  get inputView(): UIView | null;
  set inputView(value: UIView | null);
  /** Shown above the keyboard, at its own height. The default is null. */
  get inputAccessoryView(): UIView | null;
  set inputAccessoryView(value: UIView | null);
  /** Takes back the user's changes. Setting `text` empties it, and secure text leaves nothing in it. */
  get undoManager(): UIUndoManager;
  /** @internal */
  readonly $editor: Editor;
  /** @internal Makes the editor, and applies the shared options. */
  $setUp(hooks: EditorHooks, font: UIFont, options: object | undefined): void;
  /** @internal */
  $applyInputOptions(options: object | undefined): void;
  /** @internal */
  $accessibility(): ElementDescription;
}

/** The writable properties that a field and a text view share. */
export interface UITextEntryOptions
  extends
    Partial<UITextInputTraits>,
    Partial<
      Pick<
        UITextEntry,
        | 'font'
        | 'textAlignment'
        | 'inputView'
        | 'inputAccessoryView'
        | 'inputDelegate'
        | 'markedTextStyle'
        | 'selectedTextRange'
        | 'selectionAffinity'
      >
    > {
  textColor?: ColorLike | null;
}

/** A view class with the members of `UITextEntry` added. */
export type TextEntryClass<View, Options> = Omit<typeof UIView, 'prototype'> &
  (new (options?: Options) => UITextEntry & UITextInputTraits & View);

function viewOrNull(value: UIView | null, name: string, owner: UIView): UIView | null {
  if (value !== null && !(value instanceof UIView)) throw mismatch(name, 'a UIView or null', value);
  if (value && owner.isDescendantOfView(value)) throw new Error(`${name} must not be the text's own view, or hold it`);
  return value;
}

function defineTraits(prototype: object): void {
  const checks = {
    ...Object.fromEntries(
      Object.entries(TRAIT_CHOICES).map(([name, choices]) => [
        name,
        (value: string) => checkChoice<string>(value, choices, name),
      ]),
    ),
    enablesReturnKeyAutomatically: (value: unknown) => checkBoolean(value, 'enablesReturnKeyAutomatically'),
    secureTextEntry: (value: unknown) => checkBoolean(value, 'secureTextEntry'),
  };
  for (const [name, check] of Object.entries(checks)) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: UITextEntry) {
        return this.$editor.traits[name as keyof UITextInputTraits];
      },
      set(this: UITextEntry, value: unknown) {
        const { traits, document } = this.$editor;
        check(value);
        Object.assign(traits, { [name]: value });
        document.remembers = !traits.secureTextEntry;
        if (traits.secureTextEntry) document.history.removeAllActions();
        this.$editor.invalidate();
      },
    });
  }
}

export function withTextEntry<View extends UIView, Options>(
  Base: new (options?: Options) => View,
): TextEntryClass<View, Options> {
  const TextInput = withTextInput(Base as ViewClass<View>);

  class TextEntry extends TextInput implements UITextEntry {
    #touches!: TextTouches;
    readonly #taken = new WeakSet<UIPress>();

    $setUp(hooks: EditorHooks, font: UIFont, options: UITextEntryOptions & { cursor?: unknown } = {}): void {
      this.$editor = new Editor(this, hooks, font);
      this.#touches = new TextTouches(this.$editor);
      if (options.cursor === undefined)
        Object.getOwnPropertyDescriptor(UIView.prototype, 'cursor')?.set?.call(this, 'text');
      applyOptions(this, TextEntry, { ...options, focusEffect: undefined });
    }

    /** The selection comes after the text. */
    $applyInputOptions(options: object | undefined): void {
      applyOptions(this, TextInput, options);
    }

    get font(): UIFont {
      return this.$editor.font;
    }
    set font(value: UIFont) {
      this.$editor.font = checkFont(value, 'font');
      this.$editor.invalidate();
    }

    get textColor(): UIColor {
      return this.$editor.ink;
    }
    set textColor(value: ColorLike | null) {
      this.$editor.color = value === null ? null : toColor(value, 'textColor');
      this.$editor.invalidate();
    }

    get textAlignment(): UITextAlignment {
      return this.$editor.alignment;
    }
    set textAlignment(value: UITextAlignment) {
      this.$editor.alignment = TEXT_ALIGNMENTS[checkChoice(value, TEXT_ALIGNMENTS, 'textAlignment')];
      this.$editor.invalidate();
    }

    override get inputView(): UIView | null {
      return this.$editor.inputView;
    }
    override set inputView(value: UIView | null) {
      this.$editor.inputView = viewOrNull(value, 'inputView', this);
      this.$editor.invalidate();
    }

    override get inputAccessoryView(): UIView | null {
      return this.$editor.accessory;
    }
    override set inputAccessoryView(value: UIView | null) {
      this.$editor.accessory = viewOrNull(value, 'inputAccessoryView', this);
      this.$editor.invalidate();
    }

    get undoManager(): UIUndoManager {
      return this.$editor.document.history;
    }

    /** The caret shows where the focus is. */
    override get focusEffect(): 'halo' | null {
      return this.$editor.editing ? null : super.focusEffect;
    }
    override set focusEffect(value: 'halo' | null) {
      super.focusEffect = value;
    }

    get $isTypedInto(): boolean {
      return this.$editor.editing || this.$editor.wasEdited;
    }

    get $multiline(): boolean {
      return this.$editor.hooks.multiline;
    }

    cut(): void {
      if (this.#allows('cut')) {
        const { document } = this.$editor;
        const text = document.text.slice(document.selection.start, document.selection.end);
        if (document.edit(document.selection, '')) UIPasteboard.generalPasteboard.string = text;
      }
    }

    copy(): void {
      const { text, selection } = this.$editor.document;
      if (this.#allows('copy')) UIPasteboard.generalPasteboard.string = text.slice(selection.start, selection.end);
    }

    paste(): void {
      const editor = this.$editor;
      const board = UIPasteboard.generalPasteboard;
      const { active } = editor;
      const insert = (): unknown =>
        editor.active === active &&
        board.strings.length > 0 &&
        editor.document.insert(editor.clean(board.strings.join('\n')));
      if (editor.session?.bridge?.inPaste || !systemClipboard()?.readText) insert();
      else void board.refresh().then(() => guard('paste', insert));
    }

    delete(): void {
      this.$editor.document.remove((index) => index);
    }

    select(sender: unknown): void {
      const { document } = this.$editor;
      this.#select(this.$editor.traits.secureTextEntry ? null : document.units.wordNear(document.caret.index), sender);
    }

    selectAll(sender: unknown): void {
      this.#select(null, sender);
    }

    override canPerformAction(action: string, sender: unknown = null): boolean {
      return this.#allows(action) ?? super.canPerformAction(action, sender);
    }

    override canBecomeFirstResponder(): boolean {
      return this.$editor.hooks.isWilling();
    }

    override becomeFirstResponder(): boolean {
      return this.$editor.begin(() => super.becomeFirstResponder());
    }

    override resignFirstResponder(): boolean {
      return this.$editor.end(() => super.resignFirstResponder());
    }

    /** Tab begins editing. Arrows only bring the focus, so that a remote can pass over a form. */
    override didUpdateFocusInContext(context: UIFocusUpdateContext, coordinator: UIFocusAnimationCoordinator): void {
      const { previouslyFocusedView, nextFocusedView, focusHeading } = context;
      const editor = this.$editor;
      editor.wasEdited = false;
      super.didUpdateFocusInContext(context, coordinator);
      if (previouslyFocusedView === this && editor.active && !this.resignFirstResponder()) {
        if (this.window) this.window.$focusRequest = this;
      } else if (nextFocusedView === this && /next|previous/.test(focusHeading.join()) && this.becomeFirstResponder()) {
        if (!editor.hooks.multiline) this.selectAll(null);
      }
    }

    override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
      const others = presses.filter((press) => !takePress(this.$editor, press) || !this.#taken.add(press));
      if (others.length > 0) super.pressesBegan(others, event);
    }

    override pressesEnded(presses: readonly UIPress[], event: UIPressesEvent): void {
      if (!presses.every((press) => this.#taken.has(press))) super.pressesEnded(presses, event);
    }

    override pressesCancelled(presses: readonly UIPress[], event: UIPressesEvent): void {
      if (!presses.every((press) => this.#taken.has(press))) super.pressesCancelled(presses, event);
    }

    /** A field's handles reach beyond its bounds. */
    override pointInside(point: CGPoint, event?: UIEvent | null): boolean {
      if (super.pointInside(point, event)) return true;
      const { x, width } = this.bounds;
      return !this.clipsToBounds && point.x >= x && point.x <= x + width && this.#touches.handleAt(point) !== null;
    }

    override touchesBegan(touches: readonly UITouch[], event: UIEvent): void {
      if (!this.$multiline) super.touchesBegan(touches, event);
      if (this.$editor.hooks.isWilling()) this.#touches.began(touches[0]);
    }

    override touchesMoved(touches: readonly UITouch[], event: UIEvent): void {
      if (!this.$multiline) super.touchesMoved(touches, event);
      this.#touches.moved(touches);
    }

    override touchesEnded(touches: readonly UITouch[], event: UIEvent): void {
      if (!this.$multiline) super.touchesEnded(touches, event);
      this.#touches.ended(touches, false);
    }

    override touchesCancelled(touches: readonly UITouch[], event: UIEvent): void {
      if (!this.$multiline) super.touchesCancelled(touches, event);
      this.#touches.ended(touches, true);
    }

    /** A drag that selects does not scroll, and a tap on the text is not an ancestor's. */
    override gestureRecognizerShouldBegin(recognizer: UIGestureRecognizer): boolean {
      if (
        'translationInView' in recognizer &&
        (recognizer as UIGestureRecognizer).$touches.some((touch) => this.#touches.holds(touch))
      )
        return false;
      const isTap = 'numberOfTapsRequired' in recognizer && !('minimumPressDuration' in recognizer);
      return !(isTap && recognizer.view !== this) && super.gestureRecognizerShouldBegin(recognizer);
    }

    override $themeDidChange(): void {
      this.layer.setNeedsLayout();
    }

    override $screenDidChange(): void {
      super.$screenDidChange();
      this.$editor.screenDidChange();
    }

    override $describe(): string[] {
      const { traits, document } = this.$editor;
      return [...super.$describe(), traits.secureTextEntry ? 'secure' : `text = ${describe(document.text)}`];
    }

    $accessibility(): ElementDescription {
      const { traits, document, hooks } = this.$editor;
      return { role: 'textbox', value: traits.secureTextEntry ? null : document.text, disabled: !hooks.isWilling() };
    }

    $accessibilityPerform(action: ElementAction): boolean {
      if (action !== 'activate' || !this.becomeFirstResponder()) return false;
      this.$editor.session?.activate();
      return true;
    }

    $accessibilitySetValue(text: string, caret: number): boolean {
      const { document } = this.$editor;
      if (!this.becomeFirstResponder()) return false;
      document.unmark();
      const changed = document.edit({ start: 0, end: document.text.length }, this.$editor.clean(text));
      if (document.text === text) document.select({ start: caret, end: caret });
      return changed;
    }

    /** Whether a standard command applies now. It is undefined for any other action. */
    #allows(action: string): boolean | undefined {
      const { document, editable, traits } = this.$editor;
      const { text, selection, hasSelection } = document;
      if (action === 'cut' || action === 'copy')
        return hasSelection && !traits.secureTextEntry && (editable || action === 'copy');
      if (action === 'paste')
        return (
          editable &&
          (!!systemClipboard() ||
            !!this.$editor.session?.bridge?.inPaste ||
            UIPasteboard.generalPasteboard.strings.length > 0)
        );
      if (action === 'delete') return editable && hasSelection;
      if (action === 'select') return text !== '' && !hasSelection && !traits.secureTextEntry;
      return action === 'selectAll' ? selection.end - selection.start < text.length : undefined;
    }

    #select(span: { start: number; end: number } | null, sender: unknown): void {
      const editor = this.$editor;
      editor.document.select(span ?? { start: 0, end: editor.document.text.length });
      if (sender !== UIMenuController.sharedMenuController) return;
      editor.showsHandles = true;
      editor.showMenu();
    }
  }

  defineTraits(TextEntry.prototype);
  return TextEntry as unknown as TextEntryClass<View, Options>;
}
