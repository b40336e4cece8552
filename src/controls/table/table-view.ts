import type { ElementDescription } from '../../accessibility/element.js';
import { applyOptions } from '../../geometry/options.js';
import { standardize } from '../../geometry/rect.js';
import type { CGPoint, CGRect } from '../../geometry/types.js';
import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkNonNegative,
  checkPoint,
  checkPositive,
  checkRect,
  describe,
  mismatch,
} from '../../geometry/validate.js';
import { toColor, type ColorLike, type UIColor } from '../../graphics/color.js';
import type { UIPress, UIPressesEvent } from '../../views/focus/press.js';
import type { ScrollKey } from '../../views/focus/scroller.js';
import type { UIFocusAnimationCoordinator, UIFocusUpdateContext } from '../../views/focus/types.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UIGestureRecognizer } from '../../views/input/recognizer.js';
import type { UITouch } from '../../views/input/touch.js';
import { ViewFlag } from '../../views/view-options.js';
import type { UIView } from '../../views/view.js';
import { UIScrollView } from '../scroll/scroll-view.js';
import { checkList, objectOrNull, rect } from '../theme/parts.js';
import { themeOf } from '../theme/theme.js';
import type { Verb } from './batch.js';
import { UITableViewCell } from './cell.js';
import { checkIndex, checkPath, samePath, viewOrNull } from './checks.js';
import { tabPassesOver, takePress, takeScrollKey } from './keys.js';
import { coverOf, scrollToRow } from './scrolling.js';
import { TableState } from './state.js';
import {
  UITableViewAutomaticDimension,
  ROW_ANIMATIONS,
  SCROLL_POSITIONS,
  SEPARATOR_STYLES,
  TABLE_STYLES,
  type NSIndexPath,
  type UITableViewCellOptions,
  type UITableViewCellSeparatorStyle,
  type UITableViewDataSource,
  type UITableViewDelegate,
  type UITableViewOptions,
  type UITableViewRowAnimation,
  type UITableViewScrollPosition,
  type UITableViewStyle,
} from './types.js';

/** The most index paths or sections that one call takes or gives. */
const MAX_LIST = 1_000_000;

/** A scrolling list of rows in sections. It holds cells only for the rows in sight, however many there are. */
export class UITableView extends UIScrollView {
  /** It is set once, in the constructor. The default is `'plain'`. */
  readonly style: UITableViewStyle;
  /** @internal How to make a cell for each identifier that has a nib, a class or a prototype. */
  readonly $makers = new Map<string, () => UITableViewCell>();
  readonly #state: TableState;
  #takenPress: UIPress | null = null;

  constructor(options?: UITableViewOptions) {
    super({ alwaysBounceVertical: true, ...options, delegate: undefined });
    const { style = 'plain', editing = false, ...rest } = options ?? {};
    this.style = TABLE_STYLES[checkChoice(style, TABLE_STYLES, 'style')];
    this.#state = new TableState(this, style === 'grouped');
    this.#state.editor.editing = checkBoolean(editing, 'editing');
    this.$flags |= ViewFlag.constructing;
    applyOptions(this, UITableView, rest);
    this.$flags &= ~ViewFlag.constructing;
  }

  /** Gives the rows. Setting it reloads the table. */
  get dataSource(): UITableViewDataSource | null {
    return this.#state.dataSource;
  }
  set dataSource(value: UITableViewDataSource | null) {
    if (objectOrNull(value, 'dataSource')) {
      for (const name of ['numberOfRowsInSection', 'cellForRowAtIndexPath'] as const) {
        checkFunction(value?.[name], `dataSource.${name}`);
      }
    }
    this.#state.dataSource = value;
    this.#state.forgetRows();
  }

  /** Gives heights and headers, and hears of selection, editing and scrolling. */
  override get delegate(): UITableViewDelegate | null {
    return this.$scroll.delegate;
  }
  override set delegate(value: UITableViewDelegate | null) {
    this.$scroll.delegate = objectOrNull(value, 'delegate');
    this.#state.setNeeds('stale');
  }

  /** The height of every row, unless the delegate gives heights. The default is 44. */
  get rowHeight(): number {
    return this.#state.rowHeight;
  }
  set rowHeight(value: number) {
    this.#state.rowHeight = value === UITableViewAutomaticDimension ? value : checkPositive(value, 'rowHeight');
    this.#state.setNeeds('unmeasured');
  }

  /** The height that a row which sizes itself is taken to have until it shows. With 0, the default, it is 44. */
  get estimatedRowHeight(): number {
    return this.#state.estimatedRowHeight;
  }
  set estimatedRowHeight(value: number) {
    const automatic = value === UITableViewAutomaticDimension;
    this.#state.estimatedRowHeight = automatic ? value : checkNonNegative(value, 'estimatedRowHeight');
    this.#state.setNeeds('unmeasured');
  }

  /** @internal */
  override $takesContentSize(): boolean {
    return false;
  }

  /** The default is 22. In a grouped table it is 10, and a title gets the room that it needs. */
  get sectionHeaderHeight(): number {
    return this.#state.headerHeight;
  }
  set sectionHeaderHeight(value: number) {
    this.#state.headerHeight = checkNonNegative(value, 'sectionHeaderHeight');
    this.#state.setNeeds('unmeasured');
  }

  /** The same for footers. */
  get sectionFooterHeight(): number {
    return this.#state.footerHeight;
  }
  set sectionFooterHeight(value: number) {
    this.#state.footerHeight = checkNonNegative(value, 'sectionFooterHeight');
    this.#state.setNeeds('unmeasured');
  }

  /** The line between rows. The default is `'singleLine'`. */
  get separatorStyle(): UITableViewCellSeparatorStyle {
    return this.#state.separatorStyle;
  }
  set separatorStyle(value: UITableViewCellSeparatorStyle) {
    this.#state.separatorStyle = SEPARATOR_STYLES[checkChoice(value, SEPARATOR_STYLES, 'separatorStyle')];
    this.#redress();
  }

  /** Its colour. With null, the default, it is the theme's. */
  get separatorColor(): UIColor {
    return this.#state.separatorColor ?? themeOf(this).separator;
  }
  set separatorColor(value: ColorLike | null) {
    this.#state.separatorColor = value === null ? null : toColor(value, 'separatorColor');
    this.#redress();
  }

  /** A view behind the rows, which fills the table and does not scroll. */
  get backgroundView(): UIView | null {
    return this.#state.backgroundView;
  }
  set backgroundView(view: UIView | null) {
    this.#swap('backgroundView', viewOrNull(view, 'backgroundView'));
  }

  /** A view above the first section. It keeps its height, and gets the table's width. */
  get tableHeaderView(): UIView | null {
    return this.#state.headerView;
  }
  set tableHeaderView(view: UIView | null) {
    this.#swap('headerView', viewOrNull(view, 'tableHeaderView'));
  }

  /** A view below the last section, likewise. */
  get tableFooterView(): UIView | null {
    return this.#state.footerView;
  }
  set tableFooterView(view: UIView | null) {
    this.#swap('footerView', viewOrNull(view, 'tableFooterView'));
  }

  /** Whether the user can select rows outside editing. The default is true. */
  get allowsSelection(): boolean {
    return this.#state.selection.allowed;
  }
  set allowsSelection(value: boolean) {
    this.#state.selection.allowed = checkBoolean(value, 'allowsSelection');
    this.#redress();
  }

  /** Whether the user can select rows while the table is editing. */
  get allowsSelectionDuringEditing(): boolean {
    return this.#state.selection.allowedDuringEditing;
  }
  set allowsSelectionDuringEditing(value: boolean) {
    this.#state.selection.allowedDuringEditing = checkBoolean(value, 'allowsSelectionDuringEditing');
    this.#redress();
  }

  /** Whether rows show their editing controls, or one has been swiped. */
  get editing(): boolean {
    return this.#state.editor.editing || this.#state.editor.swiped !== null;
  }
  set editing(value: boolean) {
    this.setEditing(value, false);
  }

  /** The fewest rows with which the index shows. The default is 0. */
  get sectionIndexMinimumDisplayRowCount(): number {
    return this.#state.index.minimumRows;
  }
  set sectionIndexMinimumDisplayRowCount(value: number) {
    this.#state.index.minimumRows = checkIndex(value, 'sectionIndexMinimumDisplayRowCount');
    this.#state.setNeeds('unmeasured');
  }

  /** Shows or hides the rows' editing controls. */
  setEditing(editing: boolean, animated = false): void {
    this.#state.editor.set(checkBoolean(editing, 'editing'), checkBoolean(animated, 'setEditing: animated'));
  }

  /** Asks for all counts and heights again, and before the next frame for the cells in sight. It clears the selection. */
  reloadData(): void {
    this.#state.forgetRows();
    if (this.#state.updates.isOpen) this.#state.updates.abandon();
    else this.#state.loaded();
  }

  /** Asks for the titles of the index again. */
  reloadSectionIndexTitles(): void {
    this.#state.loaded();
    this.#state.index.reload();
  }

  /** How many sections the table has loaded. */
  numberOfSections(): number {
    return this.#state.loaded().sections;
  }

  /** How many rows it has loaded for a section. */
  numberOfRowsInSection(section: number): number {
    return this.#state.loaded().count(this.#state.checkSection(section, 'numberOfRowsInSection'));
  }

  /** Has `dequeueReusableCellWithIdentifier` make cells from a `UINib` whose top level holds one. Null undoes it. */
  registerNib(nib: { instantiate(): readonly object[] } | null, identifier: string): void {
    if (nib !== null && typeof nib?.instantiate !== 'function')
      throw mismatch('registerNib: nib', 'a UINib or null', nib);
    this.#register(
      'registerNib',
      identifier,
      nib && (() => nib.instantiate().find((each) => each instanceof UITableViewCell)),
    );
  }

  /** Has `dequeueReusableCellWithIdentifier` make cells of a class. Null undoes it. */
  registerClass(
    cellClass: (new (options: UITableViewCellOptions) => UITableViewCell) | null,
    identifier: string,
  ): void {
    if (cellClass !== null) checkFunction(cellClass, 'registerClass: cellClass');
    this.#register('registerClass', identifier, cellClass && (() => new cellClass({ reuseIdentifier: identifier })));
  }

  #register(method: string, identifier: string, make: (() => unknown) | null): void {
    if (typeof identifier !== 'string') throw mismatch(`${method}: identifier`, 'a string', identifier);
    if (!make) return void this.$makers.delete(identifier);
    this.$makers.set(identifier, () => {
      const cell = make();
      if (cell instanceof UITableViewCell) return Object.assign(cell, { reuseIdentifier: identifier });
      throw new TypeError(`what ${method} was given for ${describe(identifier)} makes no UITableViewCell`);
    });
  }

  /** A cell of that kind that no row is using; else a new one, if the kind is registered or a prototype; else null. */
  dequeueReusableCellWithIdentifier(identifier: string): UITableViewCell | null {
    const name = 'dequeueReusableCellWithIdentifier: identifier';
    if (typeof identifier !== 'string') throw mismatch(name, 'a string', identifier);
    return this.#state.rows.dequeue(identifier) ?? this.$makers.get(identifier)?.() ?? null;
  }

  /** A row's cell, or null if the row has none now. */
  cellForRowAtIndexPath(indexPath: NSIndexPath): UITableViewCell | null {
    const path = checkPath(indexPath, 'cellForRowAtIndexPath: indexPath');
    this.#state.layOut();
    return this.#state.rows.cellAt(path);
  }

  /** The row that a cell shows, or null. */
  indexPathForCell(cell: UITableViewCell): NSIndexPath | null {
    if (!(cell instanceof UITableViewCell)) throw mismatch('indexPathForCell: cell', 'a UITableViewCell', cell);
    return this.#state.rows.pathOf(cell);
  }

  /** The cells in sight, from the top down. */
  visibleCells(): readonly UITableViewCell[] {
    this.#state.layOut();
    return this.#state.rows.visible();
  }

  /** Their rows. */
  indexPathsForVisibleRows(): readonly NSIndexPath[] {
    return this.indexPathsForRowsInRect(this.bounds);
  }

  /** The row at a point of the content, or null. */
  indexPathForRowAtPoint(point: CGPoint): NSIndexPath | null {
    const { x, y } = checkPoint(point, 'indexPathForRowAtPoint: point');
    const geometry = this.#state.loaded();
    const index = geometry.rowFrom(y);
    const hits = index < geometry.rows && geometry.rowTop(index) <= y && x >= 0 && x < this.layer.$width;
    return hits ? geometry.pathOf(index) : null;
  }

  /** The rows that a rect of the content overlaps. */
  indexPathsForRowsInRect(area: CGRect): readonly NSIndexPath[] {
    const { x, y, width, height } = standardize(checkRect(area, 'indexPathsForRowsInRect: rect'));
    const geometry = this.#state.loaded();
    if (x + width <= 0 || x >= this.layer.$width || height === 0) return [];
    const end = geometry.rowUntil(y + height);
    const paths = [];
    for (let index = geometry.skipFlat(geometry.rowFrom(y)); index < end; index = geometry.skipFlat(index + 1)) {
      if (paths.push(geometry.pathOf(index)) <= MAX_LIST) continue;
      throw new RangeError(`indexPathsForRowsInRect: the rect holds more than ${MAX_LIST} rows`);
    }
    return paths;
  }

  /** Where a row lies in the content. For a row that does not exist, the rect is all zeros. */
  rectForRowAtIndexPath(indexPath: NSIndexPath): CGRect {
    const path = checkPath(indexPath, 'rectForRowAtIndexPath: indexPath');
    const index = this.#state.loaded().indexOf(path);
    return index < 0 ? rect(0, 0, 0, 0) : this.#state.rowRect(index);
  }

  /** Where a section lies, with its header and footer. */
  rectForSection(section: number): CGRect {
    this.#state.checkSection(section, 'rectForSection');
    const { tops } = this.#state.geometry;
    return rect(0, tops[section], this.layer.$width, tops[section + 1] - tops[section]);
  }

  /** Where a section's header lies when it is not stuck to the top. */
  rectForHeaderInSection(section: number): CGRect {
    return this.#state.headings.restingRect(2 * this.#state.checkSection(section, 'rectForHeaderInSection'));
  }

  /** Where a section's footer lies when it is not stuck to the bottom. */
  rectForFooterInSection(section: number): CGRect {
    return this.#state.headings.restingRect(2 * this.#state.checkSection(section, 'rectForFooterInSection') + 1);
  }

  /** Scrolls a row to a position. With `'none'` it scrolls as little as it takes to show the row. */
  scrollToRowAtIndexPath(indexPath: NSIndexPath, position: UITableViewScrollPosition = 'none', animated = false): void {
    checkChoice(position, SCROLL_POSITIONS, 'scrollToRowAtIndexPath: scrollPosition');
    scrollToRow(this.#state, this.#state.checkRow(indexPath, 'scrollToRowAtIndexPath'), position, animated);
  }

  /** Scrolls the selected row, if there is one, to a position. */
  scrollToNearestSelectedRowAtScrollPosition(position: UITableViewScrollPosition, animated = false): void {
    checkChoice(position, SCROLL_POSITIONS, 'scrollToNearestSelectedRowAtScrollPosition: scrollPosition');
    const path = this.indexPathForSelectedRow();
    if (path) this.scrollToRowAtIndexPath(path, position, animated);
  }

  /** The selected row, or null. */
  indexPathForSelectedRow(): NSIndexPath | null {
    const { path } = this.#state.selection;
    return path && { ...path };
  }

  /** Selects a row, or with null none. With `'none'` it does not scroll. The delegate is not told. */
  selectRowAtIndexPath(
    indexPath: NSIndexPath | null,
    animated = false,
    position: UITableViewScrollPosition = 'none',
  ): void {
    const state = this.#state;
    checkBoolean(animated, 'selectRowAtIndexPath: animated');
    checkChoice(position, SCROLL_POSITIONS, 'selectRowAtIndexPath: scrollPosition');
    const { batch } = state.updates;
    const path =
      indexPath === null ? null : state.updates.attempt(() => checkPath(indexPath, 'selectRowAtIndexPath: indexPath'));
    if (batch) batch.select = null;
    if (path && batch?.inserts(path)) {
      batch.select = () => this.selectRowAtIndexPath(path, animated, position);
      return;
    }
    const index = path ? state.checkRow(path, 'selectRowAtIndexPath') : -1;
    state.selection.set(index < 0 ? null : state.geometry.pathOf(index), animated);
    if (index >= 0 && position !== 'none') scrollToRow(state, index, position, animated);
  }

  /** Deselects a row if it is selected. The delegate is not told. */
  deselectRowAtIndexPath(indexPath: NSIndexPath | null, animated = false): void {
    const { selection } = this.#state;
    const path = indexPath === null ? null : checkPath(indexPath, 'deselectRowAtIndexPath: indexPath');
    checkBoolean(animated, 'deselectRowAtIndexPath: animated');
    if (samePath(path, selection.path)) selection.set(null, animated);
  }

  /** Opens a batch of changes. Deletions and reloads name rows as they were, and insertions as they will be. */
  beginUpdates(): void {
    this.#state.updates.begin();
  }

  /** Animates the batch, and any change of heights. If the data source's counts disagree, it reloads and throws. */
  endUpdates(): void {
    this.#state.updates.end('endUpdates');
  }

  /** Shows rows that the data source has gained. */
  insertRowsAtIndexPaths(indexPaths: readonly NSIndexPath[], animation: UITableViewRowAnimation = 'fade'): void {
    this.#editRows('insertRowsAtIndexPaths', 'inserted', indexPaths, animation);
  }

  /** Takes away rows that the data source has lost. */
  deleteRowsAtIndexPaths(indexPaths: readonly NSIndexPath[], animation: UITableViewRowAnimation = 'fade'): void {
    this.#editRows('deleteRowsAtIndexPaths', 'deleted', indexPaths, animation);
  }

  /** Replaces the cells of some rows. */
  reloadRowsAtIndexPaths(indexPaths: readonly NSIndexPath[], animation: UITableViewRowAnimation = 'fade'): void {
    this.#editRows('reloadRowsAtIndexPaths', 'reloaded', indexPaths, animation);
  }

  /** Slides a row to where the data source now has it. */
  moveRowAtIndexPath(indexPath: NSIndexPath, newIndexPath: NSIndexPath): void {
    const action = 'moveRowAtIndexPath';
    this.#state.updates.record(action, (batch) =>
      batch.move(checkPath(indexPath, `${action}: indexPath`), checkPath(newIndexPath, `${action}: newIndexPath`)),
    );
  }

  /** Shows sections that the data source has gained. */
  insertSections(sections: readonly number[], animation: UITableViewRowAnimation = 'fade'): void {
    this.#editSections('insertSections', 'inserted', sections, animation);
  }

  /** Takes away sections that the data source has lost. */
  deleteSections(sections: readonly number[], animation: UITableViewRowAnimation = 'fade'): void {
    this.#editSections('deleteSections', 'deleted', sections, animation);
  }

  /** Replaces some sections, whose numbers of rows may have changed. */
  reloadSections(sections: readonly number[], animation: UITableViewRowAnimation = 'fade'): void {
    this.#editSections('reloadSections', 'reloaded', sections, animation);
  }

  /** Shows the rows in sight. An override must call `super`. */
  override layoutSubviews(): void {
    if (this.#state.busy) this.#state.layoutWasPutOff = true;
    else this.#state.layOut();
  }

  /** Decides between a swipe and a scroll. An override should end by calling `super`. */
  override gestureRecognizerShouldBegin(recognizer: UIGestureRecognizer): boolean {
    const { editor, reorder } = this.#state;
    if (recognizer === editor.pan) return editor.shouldSwipe();
    if (recognizer !== this.panGestureRecognizer) return super.gestureRecognizerShouldBegin(recognizer);
    const begins = !reorder.cell && super.gestureRecognizerShouldBegin(recognizer);
    if (begins) editor.dismiss(true);
    return begins;
  }

  /** A touch beside the rows hides a Delete button that shows. */
  override touchesBegan(touches: readonly UITouch[], event: UIEvent): void {
    this.#state.editor.dismiss(true);
    super.touchesBegan(touches, event);
  }

  /** Left and right move within the focused row, Delete asks to delete it, and Escape takes that back. */
  override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (takePress(this.#state, presses[0])) this.#takenPress = presses[0];
    else super.pressesBegan(presses, event);
  }

  /** Passes on the presses that the table has not used. */
  override pressesEnded(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0] !== this.#takenPress) super.pressesEnded(presses, event);
  }

  /** Makes the rows one stop for Tab. An override should end by calling `super`. */
  override shouldUpdateFocusInContext(context: UIFocusUpdateContext): boolean {
    return !tabPassesOver(this.#state, context);
  }

  /** Readies the rows beside the focused one. An override must call `super`. */
  override didUpdateFocusInContext(context: UIFocusUpdateContext, _coordinator: UIFocusAnimationCoordinator): void {
    const { editor, rows } = this.#state;
    if (editor.confirming && context.focusHeading.length > 0) {
      if (rows.around(context.nextFocusedView) !== editor.confirming) editor.dismiss(true);
    }
    this.layer.setNeedsLayout();
  }

  /** @internal The grip and the index answer at once. */
  override $touchDelay(touch?: UITouch): number {
    const { rows, index } = this.#state;
    const view = touch?.view;
    return view && (view === index.bar || view === rows.around(view)?.$parts.grip) ? 0 : super.$touchDelay();
  }

  /** @internal */
  override $takeKey(key: ScrollKey): boolean {
    return takeScrollKey(this.#state, key) || super.$takeKey(key);
  }

  /** @internal */
  override $reveal(area: CGRect): CGPoint {
    const state = this.#state;
    if (state.index.bar?.focused) return { x: 0, y: 0 };
    if (state.geometry.sections === 0) return super.$reveal(area);
    const [above, below] = coverOf(state, state.geometry.sectionAt(area.y));
    return super.$reveal(rect(area.x, area.y - above, area.width, area.height + above + below));
  }

  /** @internal */
  override $themeDidChange(): void {
    // A style among the options is set before there is any state.
    if (#state in this) this.#state.themeDidChange();
  }

  /** @internal */
  $accessibility(): ElementDescription {
    return { role: 'group', container: true };
  }

  #redress(): void {
    for (const cell of this.#state.rows.cells.values()) cell.$changed();
  }

  #swap(name: 'backgroundView' | 'headerView' | 'footerView', view: UIView | null): void {
    const former = this.#state[name];
    if (view && this.$flags & ViewFlag.constructing) this.$adopt(view);
    else if (view) this.insertSubview(view, { at: 0 });
    if (former !== view && former?.superview === this) former.removeFromSuperview();
    this.#state[name] = view;
    this.layer.setNeedsLayout();
  }

  #editRows(action: string, verb: Verb, list: readonly NSIndexPath[], animation: UITableViewRowAnimation): void {
    this.#state.updates.record(action, (batch) => {
      const paths = checkList(list, `${action}: indexPaths`, MAX_LIST, checkPath);
      checkChoice(animation, ROW_ANIMATIONS, `${action}: animation`);
      paths.forEach((path) => batch.editRow(verb, path, animation));
    });
  }

  #editSections(action: string, verb: Verb, list: readonly number[], animation: UITableViewRowAnimation): void {
    this.#state.updates.record(action, (batch) => {
      const sections = checkList(list, `${action}: sections`, MAX_LIST, checkIndex);
      checkChoice(animation, ROW_ANIMATIONS, `${action}: animation`);
      sections.forEach((each) => batch.editSection(verb, each, animation));
    });
  }
}
