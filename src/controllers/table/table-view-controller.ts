import type { UITableViewCell } from '../../controls/table/cell.js';
import { UITableView } from '../../controls/table/table-view.js';
import {
  TABLE_STYLES,
  type NSIndexPath,
  type UITableViewDataSource,
  type UITableViewDelegate,
  type UITableViewStyle,
} from '../../controls/table/types.js';
import { applyOptions } from '../../geometry/options.js';
import { checkBoolean, checkChoice, mismatch } from '../../geometry/validate.js';
import { UIScreen } from '../../views/screen.js';
import { nameOf } from '../family.js';
import type { UIViewControllerOptions } from '../options.js';
import { FLEXIBLE } from '../root-view.js';
import { loadViewFromFile } from '../storyboard/link.js';
import { UIViewController } from '../view-controller.js';
import { KeyboardInsets } from './keyboard.js';

/** Any of a table view controller's writable properties, and the style of its table. */
export interface UITableViewControllerOptions extends UIViewControllerOptions {
  style?: UITableViewStyle;
  clearsSelectionOnViewWillAppear?: boolean;
  tableView?: UITableView;
}

/** A controller whose view is a table, and which is that table's data source and delegate. Subclass it. */
export class UITableViewController extends UIViewController implements UITableViewDataSource {
  /** @internal The rows that a storyboard gives it. */
  $staticCells: UITableViewDataSource | null = null;
  readonly #style: UITableViewStyle;
  readonly #keyboard = new KeyboardInsets();
  #clears = true;
  /** The table that has been reloaded for its first appearance. */
  #loaded: UITableView | null = null;

  constructor(options?: UITableViewControllerOptions) {
    super(options);
    this.#style = TABLE_STYLES[checkChoice(options?.style ?? 'plain', TABLE_STYLES, 'style')];
    applyOptions(this, UITableViewController, options);
  }

  /** The root view. A table without a data source or a delegate is given the controller as that. */
  get tableView(): UITableView {
    const { view } = this;
    if (!(view instanceof UITableView)) throw mismatch(`the view of ${nameOf(this)}`, 'a UITableView', view);
    return view;
  }
  set tableView(table: UITableView) {
    if (!(table instanceof UITableView)) throw mismatch('tableView', 'a UITableView', table);
    this.view = table;
    this.#connect(table);
  }

  /** Whether the selected row is deselected as the table comes back. The default is true. */
  get clearsSelectionOnViewWillAppear(): boolean {
    return this.#clears;
  }
  set clearsSelectionOnViewWillAppear(value: boolean) {
    this.#clears = checkBoolean(value, 'clearsSelectionOnViewWillAppear');
  }

  /** Makes the table, unless a nib or a storyboard has one. */
  override loadView(): void {
    if (!loadViewFromFile(this)) {
      const frame = UIScreen.mainScreen?.bounds;
      this.view = new UITableView({ style: this.#style, frame, autoresizingMask: FLEXIBLE });
    }
    this.#connect(this.tableView);
  }

  /** Reloads the table the first time, and after that clears its selection. An override must call `super`. */
  override viewWillAppear(animated: boolean): void {
    const table = this.#table;
    if (!table) return;
    this.#keyboard.follow(table);
    if (this.#loaded !== table) {
      this.#loaded = table;
      this.#connect(table);
      // A reload would lose a selection that the program has just made.
      if (!table.indexPathForSelectedRow()) table.reloadData();
      return;
    }
    const selected = this.#clears ? table.indexPathForSelectedRow() : null;
    if (!selected) return;
    table.deselectRowAtIndexPath(selected, animated);
    this.transitionCoordinator()?.animateAlongsideTransition(null, (context) => {
      const { section, row } = selected;
      const exists = section < table.numberOfSections() && row < table.numberOfRowsInSection(section);
      if (context.isCancelled() && exists) table.selectRowAtIndexPath(selected);
    });
  }

  /** Flashes the scroll indicators. An override must call `super`. */
  override viewDidAppear(_animated: boolean): void {
    this.#keyboard.keyboardDidMove();
    this.#table?.flashScrollIndicators();
  }

  /** Stops following the keyboard. An override must call `super`. */
  override viewDidDisappear(_animated: boolean): void {
    this.#keyboard.follow(null);
  }

  /** Also sets the table's `editing`. An override must call `super`. */
  override setEditing(editing: boolean, animated = false): void {
    super.setEditing(editing, animated);
    this.#table?.setEditing(editing, animated);
  }

  /** Override this for more sections than one. */
  numberOfSectionsInTableView(tableView: UITableView): number {
    return this.$staticCells?.numberOfSectionsInTableView?.(tableView) ?? 1;
  }

  /** Override this. The default is 0. */
  numberOfRowsInSection(tableView: UITableView, section: number): number {
    return this.$staticCells?.numberOfRowsInSection(tableView, section) ?? 0;
  }

  /** Override this to give each row's cell. */
  cellForRowAtIndexPath(tableView: UITableView, indexPath: NSIndexPath): UITableViewCell {
    if (this.$staticCells) return this.$staticCells.cellForRowAtIndexPath(tableView, indexPath);
    throw new Error(`${nameOf(this)} has rows, and must override cellForRowAtIndexPath`);
  }

  /** @internal */
  override $arrange(): void {
    this.#keyboard.update();
  }

  get #table(): UITableView | null {
    const view = this.viewIfLoaded;
    return view instanceof UITableView ? view : null;
  }

  #connect(table: UITableView): void {
    table.dataSource ??= this;
    table.delegate ??= this as UITableViewDelegate;
    if (this.editing) table.editing = true;
  }
}
