import { accessibilityDidChange, type ElementAction, type ElementDescription } from '../../accessibility/element.js';
import { applyOptions } from '../../geometry/options.js';
import { checkBoolean, checkChoice, checkNonNegative, mismatch } from '../../geometry/validate.js';
import { toColor, type ColorLike, type UIColor } from '../../graphics/color.js';
import { LayerState } from '../../layers/state.js';
import { guard } from '../../platform/errors.js';
import type { UIPress, UIPressesEvent } from '../../views/focus/press.js';
import type { UIImageView } from '../../views/image-view.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UITouch } from '../../views/input/touch.js';
import { ViewFlag } from '../../views/view-options.js';
import { UIView } from '../../views/view.js';
import type { UILabel } from '../label/label.js';
import { relayout } from '../theme/motion.js';
import { sizeByDefault } from '../theme/parts.js';
import { METRICS } from '../theme/theme.js';
import { describeRow, holdsControls } from './cell-controls.js';
import { CellParts } from './cell-parts.js';
import { checkIndex, viewOrNull } from './checks.js';
import type { TableState } from './state.js';
import {
  ACCESSORY_TYPES,
  CELL_STYLES,
  SELECTION_STYLES,
  type UITableViewCellAccessoryType,
  type UITableViewCellEditingStyle,
  type UITableViewCellOptions,
  type UITableViewCellSelectionStyle,
  type UITableViewCellStateMask,
} from './types.js';

/** One row of a table. Fill its labels and its image, or add views of your own to its `contentView`. */
export class UITableViewCell extends UIView {
  /** The kind of cell, by which a table hands it out again. With null it is never reused. */
  readonly reuseIdentifier: string | null;
  /** @internal */
  readonly $parts: CellParts;
  /** @internal The table whose row it shows. */
  $table: TableState | null = null;
  /** @internal */
  $index = -1;
  /** @internal The row for which the cell's height was measured, or −1. */
  $sizedFor = -1;
  /** @internal */
  $wasShown = false;
  /** @internal Within its section. */
  $isFirst = true;
  /** @internal */
  $isLast = true;
  /** @internal */
  $editingStyle: UITableViewCellEditingStyle = 'none';
  /** @internal */
  $movable = false;
  /** @internal The table's answer, or null to leave it to `shouldIndentWhileEditing`. */
  $indents: boolean | null = null;
  /** @internal Whether the table's editing mode applies, and not just a swipe's. */
  $showsControls = false;
  /** @internal How far the content has moved left to show the Delete button. */
  $slide = 0;
  /** @internal Starts the cell's segue. */
  declare $didChoose?: (trigger: 'selection' | 'accessoryAction') => void;

  #accessoryType: UITableViewCellAccessoryType = 'none';
  #editingAccessoryType: UITableViewCellAccessoryType = 'none';
  #accessoryView: UIView | null = null;
  #editingAccessoryView: UIView | null = null;
  #selectionStyle: UITableViewCellSelectionStyle = 'blue';
  #selected = false;
  #highlighted = false;
  #confirming = false;
  #showsReorderControl: boolean | null = null;
  #shouldIndent = true;
  #indentationLevel = 0;
  #indentationWidth = 10;
  /** The finger or the key that is pressing the cell. */
  #presser: UITouch | UIPress | null = null;
  #takenPress: UIPress | null = null;

  constructor(options?: UITableViewCellOptions) {
    super(options);
    const { style = 'default', reuseIdentifier = null, selected, highlighted, editing, ...rest } = options ?? {};
    checkChoice(style, CELL_STYLES, 'style');
    if (reuseIdentifier !== null && typeof reuseIdentifier !== 'string') {
      throw mismatch('reuseIdentifier', 'a string or null', reuseIdentifier);
    }
    this.reuseIdentifier = reuseIdentifier;
    this.$parts = new CellParts(this, style);
    this.layer.backgroundColor = null;
    this.$setFlag(ViewFlag.focusable, options?.canBecomeFocused ?? true);
    sizeByDefault(this, options, { width: 320, height: METRICS.rowHeight });
    this.#selected = checkBoolean(selected ?? false, 'selected');
    this.#highlighted = checkBoolean(highlighted ?? false, 'highlighted');
    this.$showsControls = checkBoolean(editing ?? false, 'editing');
    this.$flags |= ViewFlag.constructing;
    applyOptions(this, UITableViewCell, rest);
    this.$flags &= ~ViewFlag.constructing;
  }

  /** Holds the cell's content. It makes way for the accessory and the editing controls. */
  get contentView(): UIView {
    return this.$parts.content;
  }

  /** The main label. */
  get textLabel(): UILabel {
    // Whoever asks for a part is likely to change it, and the layout depends on what it shows.
    this.#partMayChange();
    return (this.$parts.text ??= this.$parts.makeLabel(false));
  }

  /** The second label, or null in the default style. */
  get detailTextLabel(): UILabel | null {
    this.#partMayChange();
    return this.$parts.style === 'default' ? null : (this.$parts.detail ??= this.$parts.makeLabel(true));
  }

  /** The image at the left. The style `'value2'` shows none. */
  get imageView(): UIImageView {
    this.#partMayChange();
    return (this.$parts.image ??= this.$parts.makeImage());
  }

  /** With null, the default, it is the theme's. In a grouped table it keeps within the card's corners. */
  override get backgroundColor(): UIColor | null {
    return this.$parts.color;
  }
  override set backgroundColor(value: ColorLike | null) {
    this.$parts.color = value === null ? null : toColor(value, 'backgroundColor');
    if (this.$parts.color) this.$parts.card.backgroundColor = this.$parts.color;
    this.layer.setNeedsLayout();
  }

  /** A view behind the content. */
  get backgroundView(): UIView | null {
    return this.$parts.background;
  }
  set backgroundView(view: UIView | null) {
    const parts = this.$parts;
    parts.background = this.#swap(parts.background, viewOrNull(view, 'backgroundView'), parts.card);
    if (view) parts.card.sendSubviewToBack(view);
  }

  /** A view that shows, in place of the wash, while the cell is selected or highlighted. */
  get selectedBackgroundView(): UIView | null {
    return this.$parts.selectedBackground;
  }
  set selectedBackgroundView(view: UIView | null) {
    const parts = this.$parts;
    const next = viewOrNull(view, 'selectedBackgroundView');
    parts.selectedBackground = this.#swap(parts.selectedBackground, next, parts.card);
  }

  /** The mark at the right. The default is `'none'`. */
  get accessoryType(): UITableViewCellAccessoryType {
    return this.#accessoryType;
  }
  set accessoryType(value: UITableViewCellAccessoryType) {
    this.#accessoryType = ACCESSORY_TYPES[checkChoice(value, ACCESSORY_TYPES, 'accessoryType')];
    this.$changed();
  }

  /** A view in place of that mark. It keeps its size. */
  get accessoryView(): UIView | null {
    return this.#accessoryView;
  }
  set accessoryView(view: UIView | null) {
    this.#accessoryView = this.#swap(this.#accessoryView, viewOrNull(view, 'accessoryView'), this);
  }

  /** The mark at the right while the table is editing. The default is `'none'`. */
  get editingAccessoryType(): UITableViewCellAccessoryType {
    return this.#editingAccessoryType;
  }
  set editingAccessoryType(value: UITableViewCellAccessoryType) {
    this.#editingAccessoryType = ACCESSORY_TYPES[checkChoice(value, ACCESSORY_TYPES, 'editingAccessoryType')];
    this.$changed();
  }

  /** A view in place of that mark. */
  get editingAccessoryView(): UIView | null {
    return this.#editingAccessoryView;
  }
  set editingAccessoryView(view: UIView | null) {
    this.#editingAccessoryView = this.#swap(this.#editingAccessoryView, viewOrNull(view, 'editingAccessoryView'), this);
  }

  /** How selection shows. The default, `'blue'`, is a wash of the tint colour. */
  get selectionStyle(): UITableViewCellSelectionStyle {
    return this.#selectionStyle;
  }
  set selectionStyle(value: UITableViewCellSelectionStyle) {
    this.#selectionStyle = SELECTION_STYLES[checkChoice(value, SELECTION_STYLES, 'selectionStyle')];
    this.$changed();
  }

  /** Whether the cell is drawn as selected. To select a row, ask the table. */
  get selected(): boolean {
    return this.#selected;
  }
  set selected(value: boolean) {
    this.setSelected(value, false);
  }

  /** Whether the cell is drawn as pressed. */
  get highlighted(): boolean {
    return this.#highlighted;
  }
  set highlighted(value: boolean) {
    this.setHighlighted(value, false);
  }

  /** Whether the cell is being edited, with its table or by a swipe. */
  get editing(): boolean {
    return this.$showsControls || this.#confirming;
  }
  set editing(value: boolean) {
    this.setEditing(value, false);
  }

  /** The control that the cell has while it is being edited. The table's delegate chooses it. */
  get editingStyle(): UITableViewCellEditingStyle {
    return this.$editingStyle;
  }

  /** Whether the Delete button shows. */
  get showingDeleteConfirmation(): boolean {
    return this.#confirming;
  }

  /** Whether a row that may be moved has a grip while editing. Until it is set, that follows the data source. */
  get showsReorderControl(): boolean {
    return this.#showsReorderControl ?? this.$movable;
  }
  set showsReorderControl(value: boolean) {
    this.#showsReorderControl = checkBoolean(value, 'showsReorderControl');
    this.$changed();
  }

  /** Whether a grouped cell with no editing control leaves room for one. The default is true. */
  get shouldIndentWhileEditing(): boolean {
    return this.#shouldIndent;
  }
  set shouldIndentWhileEditing(value: boolean) {
    this.#shouldIndent = checkBoolean(value, 'shouldIndentWhileEditing');
    this.$changed();
  }

  /** By how many steps the image and the labels are indented. The default is 0. */
  get indentationLevel(): number {
    return this.#indentationLevel;
  }
  set indentationLevel(value: number) {
    this.#indentationLevel = checkIndex(value, 'indentationLevel');
    this.$changed();
  }

  /** The width of one step. The default is 10. */
  get indentationWidth(): number {
    return this.#indentationWidth;
  }
  set indentationWidth(value: number) {
    this.#indentationWidth = checkNonNegative(value, 'indentationWidth');
    this.$changed();
  }

  /** A row can have the focus, unless it shows no selection and has controls of the program's, which then take it. */
  override get canBecomeFocused(): boolean {
    if (!this.$table || !super.canBecomeFocused) return false;
    return this.#selectionStyle !== 'none' || this.editing || !holdsControls(this);
  }
  override set canBecomeFocused(value: boolean) {
    super.canBecomeFocused = value;
  }

  /** Shows or hides the selection. An override must call `super`. */
  setSelected(selected: boolean, animated = false): void {
    checkBoolean(selected, 'selected');
    this.#change(animated, () => (this.#selected = selected));
  }

  /** Shows or hides the highlight. An override must call `super`. */
  setHighlighted(highlighted: boolean, animated = false): void {
    checkBoolean(highlighted, 'highlighted');
    this.#change(animated, () => (this.#highlighted = highlighted));
  }

  /** Shows or hides the editing controls. An override must call `super`. */
  setEditing(editing: boolean, animated = false): void {
    if (checkBoolean(editing, 'editing')) this.$parts.prepareControls();
    this.#transition(editing, editing && this.#confirming, animated);
  }

  /** Override this to reset what the data source will not set for the next row. */
  prepareForReuse(): void {}

  /** Override this to hear that the editing controls or the Delete button are about to come or go. */
  willTransitionToState(_state: UITableViewCellStateMask): void {}

  /** Override this to hear that they have. */
  didTransitionToState(_state: UITableViewCellStateMask): void {}

  /** Places the cell's parts. An override must call `super` first. */
  override layoutSubviews(): void {
    this.$parts.layOut();
  }

  /** Highlights the cell, or hides a Delete button that shows. */
  override touchesBegan(touches: readonly UITouch[], event: UIEvent): void {
    if (!this.$table?.editor.dismiss(true)) this.#press(touches[0]);
    super.touchesBegan(touches, event);
  }

  /** Selects the row, if the finger is still on it. */
  override touchesEnded(touches: readonly UITouch[], event: UIEvent): void {
    const touch = touches.find((each) => each === this.#presser);
    if (touch) this.#release(this.pointInside(touch.locationInView(this)));
    super.touchesEnded(touches, event);
  }

  /** Takes the highlight away. */
  override touchesCancelled(touches: readonly UITouch[], event: UIEvent): void {
    if (touches.some((each) => each === this.#presser)) this.#release(false);
    super.touchesCancelled(touches, event);
  }

  /** The select key presses a focused cell as a finger does. */
  override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0].type === 'select' && this.focused && this.#press(presses[0])) this.#takenPress = presses[0];
    else super.pressesBegan(presses, event);
  }

  /** Releasing the select key selects the row. */
  override pressesEnded(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0] === this.#presser) this.#release(this.focused);
    else if (presses[0] !== this.#takenPress) super.pressesEnded(presses, event);
  }

  /** Takes the highlight away. */
  override pressesCancelled(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0] === this.#presser) this.#release(false);
    else if (presses[0] !== this.#takenPress) super.pressesCancelled(presses, event);
  }

  /** @internal Gives the cell a row, or with null takes it away. */
  $attach(table: TableState | null, index: number): void {
    const isNew = table && !this.$table;
    this.$table = table;
    this.$index = index;
    this.$wasShown = true;
    if (!table && this.#presser) this.#release(false);
    if (isNew && this.#confirming) this.$setConfirmation(null, false);
    if (isNew) this.$editingStyle = 'none';
    if (isNew && this.#highlighted) guard('setHighlighted', () => this.setHighlighted(false, false));
    accessibilityDidChange(this);
  }

  /** @internal Readies the Delete button with a title, or with null puts it away. */
  $setConfirmation(title: string | null, animated: boolean): void {
    if (title !== null) this.$parts.prepareConfirmation(title);
    this.#transition(this.$showsControls, title !== null, animated);
  }

  /** @internal */
  $slideTo(slide: number, animated: boolean): void {
    this.#change(animated, () => (this.$slide = slide));
  }

  /** @internal */
  $changed(): void {
    if (this.$showsControls) this.$parts.prepareControls();
    this.layer.setNeedsLayout();
    accessibilityDidChange(this);
  }

  /** @internal */
  override $themeDidChange(): void {
    this.layer.setNeedsLayout();
  }

  /** @internal */
  override $screenDidChange(): void {
    this.layer.setNeedsLayout();
  }

  /** @internal */
  get $ring(): { radius: number } | undefined {
    return this.$table?.grouped ? { radius: METRICS.cornerRadius } : undefined;
  }

  /** @internal */
  $accessibility(): ElementDescription | null {
    return !this.$table || holdsControls(this) ? null : describeRow(this);
  }

  /** @internal */
  $accessibilityPerform(action: ElementAction): boolean {
    const table = this.$table;
    if (action === 'escape') return table?.editor.dismiss(true) ?? false;
    if (action !== 'activate' || !table?.selection.isAllowed) return false;
    if (!table.editor.dismiss(true)) table.selection.choose(this);
    return true;
  }

  #partMayChange(): void {
    if (!(this.layer.$state & LayerState.inLayout)) this.$changed();
  }

  #press(presser: UITouch | UIPress): boolean {
    if (this.#presser || !this.$table?.selection.isAllowed) return false;
    this.#presser = presser;
    this.setHighlighted(true, false);
    return true;
  }

  #release(chooses: boolean): void {
    this.#presser = null;
    guard('setHighlighted', () => this.setHighlighted(false, false));
    if (chooses) this.$table?.selection.choose(this);
  }

  #change(animated: boolean, change: () => void): void {
    relayout(this, checkBoolean(animated, 'animated'), change);
    accessibilityDidChange(this);
  }

  #transition(controls: boolean, confirming: boolean, animated: boolean): void {
    if (controls === this.$showsControls && confirming === this.#confirming) return;
    const state: UITableViewCellStateMask = [
      ...(controls ? (['showingEditControl'] as const) : []),
      ...(confirming ? (['showingDeleteConfirmation'] as const) : []),
    ];
    guard('willTransitionToState', () => this.willTransitionToState(state));
    this.#change(animated, () => {
      this.$showsControls = controls;
      this.#confirming = confirming;
      if (!confirming) this.$slide = 0;
    });
    guard('didTransitionToState', () => this.didTransitionToState(state));
  }

  #swap(former: UIView | null, view: UIView | null, holder: UIView): UIView | null {
    if (view === former) return view;
    if (view && this.$flags & ViewFlag.constructing) holder.$adopt(view);
    else if (view) holder.addSubview(view);
    if (former?.superview === holder) {
      former.removeFromSuperview();
      former.hidden = false;
    }
    this.$changed();
    return view;
  }
}
