import { applyOptions } from '../../geometry/options.js';
import type { CGSize } from '../../geometry/types.js';
import { checkBoolean, checkInteger } from '../../geometry/validate.js';
import { checkText } from '../../graphics/text/shaped-text.js';
import { guard } from '../../platform/errors.js';
import type { UIPress, UIPressesEvent } from '../../views/focus/press.js';
import { Bar } from '../bars/bar.js';
import { UIButton } from '../control/button.js';
import { UISegmentedControl } from '../control/segmented-control.js';
import type { UIKeyboardType, UITextAutocapitalizationType, UITextAutocorrectionType } from '../keyboard/traits.js';
import { UILabel } from '../label/label.js';
import { BOOK, CHEVRON_DOWN } from '../theme/icons.js';
import { relayout } from '../theme/motion.js';
import { addPart, checkList, clamp, NO_SIZE, objectOrNull, rect, textOrNull } from '../theme/parts.js';
import { fontOf, METRICS, themeOf } from '../theme/theme.js';
import { localized } from '../theme/words.js';
import { FieldButton, ICON_ROOM, SearchField } from './parts.js';
import type { UISearchBarDelegate, UISearchBarOptions } from './types.js';

const PROMPT_HEIGHT = 30;
const SCOPE_HEIGHT = 44;
/** The height of the field and of the scope buttons. */
const PART_HEIGHT = 32;
const INSET = 8;
const MAX_SCOPES = 64;

type Messages = Required<UISearchBarDelegate>;
type Details<Name extends keyof Messages> = Parameters<Messages[Name]> extends [unknown, ...infer Rest] ? Rest : never;

/** A bar with a field for a search. It searches nothing itself: its delegate does. */
export class UISearchBar extends Bar {
  /** @internal A search display controller's ear. It hears after the delegate, and decides nothing. */
  $observer: ((message: keyof UISearchBarDelegate) => void) | null = null;
  readonly #prompt = addPart(this.$surface, new UILabel({ font: fontOf('footnote'), textAlignment: 'center' }));
  readonly #field = new SearchField(this);
  readonly #bookmark = new FieldButton(BOOK, 'Bookmarks', false, () => this.#tell('searchBarBookmarkButtonClicked'));
  readonly #results = new FieldButton(CHEVRON_DOWN, 'Search results', true, () =>
    this.#tell('searchBarResultsListButtonClicked'),
  );
  readonly #cancel = new UIButton({
    buttonType: 'system',
    action: () => this.#tell('searchBarCancelButtonClicked'),
  });
  readonly #scopes = new UISegmentedControl({
    action: () => {
      this.#scope = this.#scopes.selectedSegmentIndex;
      this.#tell('selectedScopeButtonIndexDidChange', this.#scope);
    },
  });
  #delegate: UISearchBarDelegate | null = null;
  #titles: readonly string[] | null = null;
  #scope = 0;
  #showsCancel = false;
  #showsBookmark = false;
  #showsResults = false;
  #showsScopes = false;
  /** The height that the prompt and the scope bar have added. */
  #extra = 0;
  #escape: UIPress | null = null;

  constructor(options?: UISearchBarOptions) {
    super(options, 'bottom', METRICS.barHeight);
    const field = this.#field;
    for (const part of [field, this.#bookmark, this.#results, this.#cancel, this.#scopes]) this.$surface.$adopt(part);
    field.delegate = {
      textFieldShouldBeginEditing: () => this.#tell('searchBarShouldBeginEditing'),
      textFieldDidBeginEditing: () => this.#tell('searchBarTextDidBeginEditing'),
      textFieldShouldEndEditing: () => this.#tell('searchBarShouldEndEditing'),
      textFieldDidEndEditing: () => this.#tell('searchBarTextDidEndEditing'),
      shouldChangeCharactersInRange: (_field, range, text) => this.#tell('shouldChangeTextInRange', range, text),
      textFieldShouldReturn: () => void this.#tell('searchBarSearchButtonClicked'),
    };
    field.addTarget(() => {
      this.layer.setNeedsLayout();
      this.#tell('textDidChange', field.text ?? '');
    }, ['editingChanged']);
    applyOptions(this, UISearchBar, options);
  }

  /** Hears of editing and of the buttons. */
  get delegate(): UISearchBarDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UISearchBarDelegate | null) {
    this.#delegate = objectOrNull(value, 'delegate');
  }

  /** The text, which is null until it is set or edited. Setting it does not tell the delegate. */
  get text(): string | null {
    return this.#field.text;
  }
  set text(value: string | null) {
    this.#field.text = value;
    this.layer.setNeedsLayout();
    this.$observer?.('textDidChange');
  }

  /** Shown in grey while there is no text. The default is null. */
  get placeholder(): string | null {
    return this.#field.placeholder;
  }
  set placeholder(value: string | null) {
    this.#field.placeholder = value;
  }

  /** A line of text above the field, which makes the bar 30 points taller. The default is null. */
  get prompt(): string | null {
    return this.#prompt.text;
  }
  set prompt(value: string | null) {
    this.#prompt.text = textOrNull(value, 'prompt');
    this.#fit();
  }

  /** The default is `'none'`. */
  get autocapitalizationType(): UITextAutocapitalizationType {
    return this.#field.autocapitalizationType;
  }
  set autocapitalizationType(value: UITextAutocapitalizationType) {
    this.#field.autocapitalizationType = value;
  }

  /** Whether the system's keyboard may correct what is typed. */
  get autocorrectionType(): UITextAutocorrectionType {
    return this.#field.autocorrectionType;
  }
  set autocorrectionType(value: UITextAutocorrectionType) {
    this.#field.autocorrectionType = value;
  }

  /** Which keys the keyboard has. */
  get keyboardType(): UIKeyboardType {
    return this.#field.keyboardType;
  }
  set keyboardType(value: UIKeyboardType) {
    this.#field.keyboardType = value;
  }

  /** Whether a cancel button is beside the field. The default is false. */
  get showsCancelButton(): boolean {
    return this.#showsCancel;
  }
  set showsCancelButton(value: boolean) {
    this.#showsCancel = checkBoolean(value, 'showsCancelButton');
    this.layer.setNeedsLayout();
  }

  /** Whether the empty field has a bookmark button. The results button wins over it. The default is false. */
  get showsBookmarkButton(): boolean {
    return this.#showsBookmark;
  }
  set showsBookmarkButton(value: boolean) {
    this.#showsBookmark = checkBoolean(value, 'showsBookmarkButton');
    this.layer.setNeedsLayout();
  }

  /** Whether the empty field has a button for a list of results. The default is false. */
  get showsSearchResultsButton(): boolean {
    return this.#showsResults;
  }
  set showsSearchResultsButton(value: boolean) {
    this.#showsResults = checkBoolean(value, 'showsSearchResultsButton');
    this.layer.setNeedsLayout();
  }

  /** Whether the results button is drawn as chosen. Each press of it changes this. */
  get searchResultsButtonSelected(): boolean {
    return this.#results.selected;
  }
  set searchResultsButtonSelected(value: boolean) {
    this.#results.selected = checkBoolean(value, 'searchResultsButtonSelected');
  }

  /** Whether the scope buttons, if there are any, show below the field. They make the bar 44 points taller. */
  get showsScopeBar(): boolean {
    return this.#showsScopes;
  }
  set showsScopeBar(value: boolean) {
    this.#showsScopes = checkBoolean(value, 'showsScopeBar');
    this.#fit();
  }

  /** The titles of at most 64 scope buttons, from left to right. The default is null. */
  get scopeButtonTitles(): readonly string[] | null {
    return this.#titles;
  }
  set scopeButtonTitles(value: readonly string[] | null) {
    this.#titles = value === null ? null : checkList(value, 'scopeButtonTitles', MAX_SCOPES, checkText);
    this.#scopes.removeAllSegments();
    this.#titles?.forEach((title, index) => this.#scopes.insertSegmentWithTitle(title, index, false));
    this.#selectScope(this.#scope);
    this.#fit();
  }

  /** The chosen scope, clamped to the titles once there are some. The default is 0. */
  get selectedScopeButtonIndex(): number {
    return this.#scope;
  }
  set selectedScopeButtonIndex(value: number) {
    this.#selectScope(checkInteger(value, 'selectedScopeButtonIndex'));
  }

  /** Shows or hides the cancel button, which may slide in or out. */
  setShowsCancelButton(showsCancelButton: boolean, animated = false): void {
    checkBoolean(showsCancelButton, 'setShowsCancelButton: showsCancelButton');
    checkBoolean(animated, 'setShowsCancelButton: animated');
    relayout(this, animated, () => (this.#showsCancel = showsCancelButton));
  }

  /** Whether the text is being edited. */
  override isFirstResponder(): boolean {
    return this.#field.isFirstResponder();
  }

  /** True: a search bar can be edited. */
  override canBecomeFirstResponder(): boolean {
    return this.#field.canBecomeFirstResponder();
  }

  /** Begins editing, if the delegate agrees. */
  override becomeFirstResponder(): boolean {
    return this.#field.becomeFirstResponder();
  }

  /** Ends editing, if the delegate agrees. */
  override resignFirstResponder(): boolean {
    return this.#field.resignFirstResponder();
  }

  /** The present width, and a height of 44 with that of the prompt and the scope bar. */
  override sizeThatFits(size: CGSize): CGSize {
    return { width: size.width || this.bounds.width, height: METRICS.barHeight + this.#extra };
  }

  /** Places the parts. An override must call `super`. */
  override layoutSubviews(): void {
    super.layoutSubviews();
    const { width, height } = this.bounds;
    const top = this.prompt ? PROMPT_HEIGHT : 0;
    const row = Math.max(0, height - this.#extra);
    const y = top + Math.round((row - PART_HEIGHT) / 2);
    this.#prompt.frame = rect(INSET, 4, width - 2 * INSET, top - 4);
    this.#prompt.hidden = top === 0;
    this.#prompt.textColor = themeOf(this.$surface).secondaryLabel;

    const cancel = this.#cancel;
    const title = localized('Cancel', this);
    if (cancel.currentTitle !== title) cancel.setTitle(title, []);
    const cancelWidth = cancel.sizeThatFits(NO_SIZE).width;
    const end = width - (this.#showsCancel ? cancelWidth + INSET : INSET);
    cancel.frame = rect(this.#showsCancel ? end + INSET / 2 : width - cancelWidth / 2, top, cancelWidth, row);
    cancel.alpha = +this.#showsCancel;
    cancel.userInteractionEnabled = this.#showsCancel;

    this.#field.frame = rect(INSET, y, end - INSET, PART_HEIGHT);
    const empty = !this.#field.hasText();
    this.#results.hidden = !empty || !this.#showsResults;
    this.#bookmark.hidden = !empty || !this.#showsBookmark || this.#showsResults;
    this.#results.frame = this.#bookmark.frame = rect(end - ICON_ROOM, y, ICON_ROOM, PART_HEIGHT);

    this.#scopes.hidden = !this.#hasScopeBar;
    this.#scopes.frame = rect(INSET, top + row + 3, width - 2 * INSET, PART_HEIGHT);
  }

  /** Escape presses the cancel button, while that shows. */
  override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0].type !== 'menu' || !this.#showsCancel) return super.pressesBegan(presses, event);
    this.#escape = presses[0];
    this.#tell('searchBarCancelButtonClicked');
  }

  /** Passes on all but the Escape that cancelled. */
  override pressesEnded(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0] !== this.#escape) super.pressesEnded(presses, event);
  }

  get #hasScopeBar(): boolean {
    return this.#showsScopes && !!this.#titles?.length;
  }

  #selectScope(index: number): void {
    const count = this.#titles?.length;
    this.#scope = clamp(index, 0, count ? count - 1 : Infinity);
    if (count) this.#scopes.selectedSegmentIndex = this.#scope;
  }

  /** The bar grows downwards when the prompt or the scope bar needs the room, and shrinks when they go. */
  #fit(): void {
    const extra = (this.prompt ? PROMPT_HEIGHT : 0) + (this.#hasScopeBar ? SCOPE_HEIGHT : 0);
    const { frame } = this.layer;
    const height = Math.max(METRICS.barHeight + extra, frame.height + Math.min(0, extra - this.#extra));
    if (extra !== this.#extra) this.layer.frame = { ...frame, height };
    this.#extra = extra;
    this.layer.setNeedsLayout();
  }

  #tell<Name extends keyof Messages>(name: Name, ...details: Details<Name>): ReturnType<Messages[Name]> | undefined {
    const delegate = this.#delegate;
    const method = delegate?.[name] as ((...values: unknown[]) => ReturnType<Messages[Name]>) | undefined;
    const answer = method && guard(name, () => method.call(delegate, this, ...details));
    this.$observer?.(name);
    return answer;
  }
}
