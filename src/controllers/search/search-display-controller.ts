import { UISearchBar } from '../../controls/search/search-bar.js';
import type { UISearchBarDelegate } from '../../controls/search/types.js';
import type { UITableView } from '../../controls/table/table-view.js';
import type { UITableViewDataSource, UITableViewDelegate } from '../../controls/table/types.js';
import { DURATIONS, fade } from '../../controls/theme/motion.js';
import { objectOrNull } from '../../controls/theme/parts.js';
import { applyOptions } from '../../geometry/options.js';
import { checkBoolean, mismatch } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import { checkController, nameOf } from '../family.js';
import type { UINavigationController } from '../navigation/navigation-controller.js';
import { outsideBlock } from '../outside-block.js';
import { KeyboardInsets } from '../table/keyboard.js';
import { UIViewController } from '../view-controller.js';
import { SearchOverlay } from './overlay.js';
import { ResultsTable } from './results-table.js';
import type { UISearchDisplayControllerOptions, UISearchDisplayDelegate } from './types.js';

type Messages = Required<UISearchDisplayDelegate>;
type Details<Name extends keyof Messages> = Parameters<Messages[Name]> extends [unknown, ...infer Rest] ? Rest : never;

/** Lays a table of results over a controller's view, while the user types in a search bar. */
export class UISearchDisplayController {
  /** The bar. Put it in the contents controller's view, or make it the title view. */
  readonly searchBar: UISearchBar;
  /** The controller whose content is searched. It keeps this alive, as its `searchDisplayController`. */
  readonly searchContentsController: UIViewController;
  readonly #overlay: SearchOverlay;
  readonly #keyboard = new KeyboardInsets();
  /** Controllers hear of memory warnings without being kept alive. */
  readonly #ear = new UIViewController();
  #table: UITableView | null = null;
  #dataSource: UITableViewDataSource | null = null;
  #tableDelegate: UITableViewDelegate | null = null;
  #delegate: UISearchDisplayDelegate | null = null;
  #active = false;
  #changing = false;
  /** How the bar looked before the search, while there is one. */
  #before: { cancel: boolean; scopes: boolean } | null = null;
  /** Ends the fade that is running. */
  #finish: (() => void) | null = null;

  constructor(options: UISearchDisplayControllerOptions) {
    const bar = options?.searchBar;
    if (!(bar instanceof UISearchBar)) throw mismatch('searchBar', 'a UISearchBar', bar);
    const contents = checkController(options.contentsController, 'contentsController');
    const taken = contents.$searchDisplayController ? nameOf(contents) : bar.$observer && 'the search bar';
    if (taken) throw new Error(`UISearchDisplayController: ${taken} has a search display controller already`);
    this.searchBar = bar;
    this.searchContentsController = contents;
    this.#overlay = new SearchOverlay(bar, () => this.setActive(false, true));
    this.#ear.didReceiveMemoryWarning = () => this.#unload();
    const { active = false } = options;
    checkBoolean(active, 'active');
    applyOptions(this, UISearchDisplayController, { ...options, active: undefined });
    contents.$searchDisplayController = this;
    bar.$observer = (message) => this.#hear(message);
    this.#setActive(active, false);
  }

  /** Hears of the search, and finds its results. */
  get delegate(): UISearchDisplayDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UISearchDisplayDelegate | null) {
    this.#delegate = objectOrNull(value, 'delegate');
  }

  /** Gives the rows of the results. The default is null. */
  get searchResultsDataSource(): UITableViewDataSource | null {
    return this.#dataSource;
  }
  set searchResultsDataSource(value: UITableViewDataSource | null) {
    objectOrNull(value, 'searchResultsDataSource');
    if (this.#table) this.#table.dataSource = value;
    this.#dataSource = value;
  }

  /** Hears which result is chosen. The default is null. */
  get searchResultsDelegate(): UITableViewDelegate | null {
    return this.#tableDelegate;
  }
  set searchResultsDelegate(value: UITableViewDelegate | null) {
    this.#tableDelegate = objectOrNull(value, 'searchResultsDelegate');
    if (this.#table) this.#table.delegate = value;
  }

  /** The table of results. Reading it makes it, if need be. */
  get searchResultsTableView(): UITableView {
    if (this.#table) return this.#table;
    const table = (this.#table = new ResultsTable());
    table.dataSource = this.#dataSource;
    table.delegate = this.#tableDelegate;
    this.#tell('didLoadSearchResultsTableView', table);
    return table;
  }

  /** Whether the search interface shows. It does by itself when the user starts to edit the bar. */
  get active(): boolean {
    return this.#active;
  }
  set active(value: boolean) {
    this.#setActive(checkBoolean(value, 'active'), false);
  }

  /** Sets `active`. Ending a search empties the bar. */
  setActive(active: boolean, animated = false): void {
    this.#setActive(checkBoolean(active, 'setActive: active'), checkBoolean(animated, 'setActive: animated'));
  }

  /** @internal A bar that is within the contents takes the navigation bar's place. */
  get $hidesBar(): boolean {
    const view = this.searchContentsController.viewIfLoaded;
    return this.#before !== null && view !== null && this.searchBar.isDescendantOfView(view);
  }

  /** @internal Called after the layout of the contents. */
  $arrange(): void {
    const overlay = this.#overlay;
    const table = this.#table;
    overlay.arrange();
    if (table?.superview !== overlay) return;
    table.frame = overlay.bounds;
    this.#keyboard.update();
  }

  /** What the delegate asks for on the way is done once the change is over. */
  #setActive(active: boolean, animated: boolean): void {
    this.#active = active;
    if (this.#changing) return;
    this.#changing = true;
    try {
      for (let turn = 0; turn < 2 && this.#active !== (this.#before !== null); turn++) {
        this.#finish?.();
        if (this.#active === (this.#before !== null)) break;
        if (this.#active) this.#begin(animated);
        else this.#end(animated);
      }
    } finally {
      this.#active = this.#before !== null;
      this.#changing = false;
    }
  }

  #begin(animated: boolean): void {
    const { searchBar: bar, searchContentsController: contents } = this;
    const overlay = this.#overlay;
    this.#tell('searchDisplayControllerWillBeginSearch');
    const before = { cancel: bar.showsCancelButton, scopes: bar.showsScopeBar };
    bar.setShowsCancelButton(true, animated);
    outsideBlock(() => {
      if (bar.isDescendantOfView(contents.view)) bar.showsScopeBar = true;
      overlay.alpha = 0;
      overlay.cover(contents.view);
      overlay.layoutIfNeeded();
    });
    this.#changeBars(animated, () => (this.#before = before));
    if (bar.text) this.#textDidChange();
    this.#fade(animated, 1, () => this.#tell('searchDisplayControllerDidBeginSearch'));
  }

  #end(animated: boolean): void {
    const { searchBar: bar } = this;
    const { cancel = false, scopes = false } = this.#before ?? {};
    this.#tell('searchDisplayControllerWillEndSearch');
    this.#overlay.uncover();
    bar.resignFirstResponder();
    bar.text = '';
    this.#showResults(false);
    bar.setShowsCancelButton(cancel, animated);
    bar.showsScopeBar = scopes;
    this.#changeBars(animated, () => (this.#before = null));
    this.#fade(animated, 0, () => {
      this.#overlay.removeFromSuperview();
      this.#tell('searchDisplayControllerDidEndSearch');
    });
  }

  #changeBars(animated: boolean, change: () => void): void {
    const { $parent: parent, view } = this.searchContentsController;
    const both = (): void => {
      change();
      view.setNeedsLayout();
    };
    if (parent?.$kind === 'navigation') (parent as UINavigationController).$changeBars(animated, both);
    else both();
  }

  #fade(animated: boolean, alpha: number, then: () => void): void {
    const overlay = this.#overlay;
    const finish = (): void => {
      if (this.#finish !== finish) return;
      this.#finish = null;
      then();
    };
    this.#finish = finish;
    fade(overlay, animated ? DURATIONS.change : 0, () => (overlay.alpha = alpha), finish);
  }

  #hear(message: keyof UISearchBarDelegate): void {
    const { searchBar: bar } = this;
    if (message === 'searchBarTextDidBeginEditing') this.#setActive(true, true);
    else if (!this.#active || !this.#before) return;
    else if (message === 'searchBarCancelButtonClicked') this.#setActive(false, true);
    else if (message === 'searchBarSearchButtonClicked') bar.resignFirstResponder();
    else if (message === 'textDidChange') this.#textDidChange();
    else if (message === 'selectedScopeButtonIndexDidChange') {
      if (this.#tell('shouldReloadTableForSearchScope', bar.selectedScopeButtonIndex) !== false) this.#reload();
    }
  }

  #textDidChange(): void {
    const reloads = this.#tell('shouldReloadTableForSearchString', this.searchBar.text ?? '') !== false;
    if (!this.#before) return;
    if (reloads) this.#reload();
    this.#showResults(!!this.searchBar.text);
  }

  #reload(): void {
    const table = this.#table;
    table?.reloadData();
    table?.setContentOffset({ x: 0, y: -table.contentInset.top });
  }

  #showResults(shows: boolean): void {
    const overlay = this.#overlay;
    if (shows === (this.#table?.superview === overlay)) return;
    const table = this.searchResultsTableView;
    this.#tell(shows ? 'willShowSearchResultsTableView' : 'willHideSearchResultsTableView', table);
    outsideBlock(() => {
      table.frame = overlay.bounds;
      if (shows) overlay.addSubview(table);
      else table.removeFromSuperview();
      this.#keyboard.follow(shows ? table : null);
    });
    this.#tell(shows ? 'didShowSearchResultsTableView' : 'didHideSearchResultsTableView', table);
  }

  #unload(): void {
    if (!this.#table || this.#active) return;
    this.#tell('willUnloadSearchResultsTableView', this.#table);
    if (!this.#active) this.#table = null;
  }

  #tell<Name extends keyof Messages>(name: Name, ...details: Details<Name>): ReturnType<Messages[Name]> | undefined {
    const delegate = this.#delegate;
    const method = delegate?.[name] as ((...values: unknown[]) => ReturnType<Messages[Name]>) | undefined;
    return method && guard(name, () => method.call(delegate, this, ...details));
  }
}
