import type { UISearchBar } from '../../controls/search/search-bar.js';
import type { UITableView } from '../../controls/table/table-view.js';
import type { UITableViewDataSource, UITableViewDelegate } from '../../controls/table/types.js';
import type { UIViewController } from '../view-controller.js';
import type { UISearchDisplayController } from './search-display-controller.js';

/** Hears of a search, and finds its results. */
export interface UISearchDisplayDelegate {
  /** The search interface is about to appear. */
  searchDisplayControllerWillBeginSearch?(controller: UISearchDisplayController): void;
  /** It has appeared. */
  searchDisplayControllerDidBeginSearch?(controller: UISearchDisplayController): void;
  /** It is about to go. */
  searchDisplayControllerWillEndSearch?(controller: UISearchDisplayController): void;
  /** It has gone. */
  searchDisplayControllerDidEndSearch?(controller: UISearchDisplayController): void;
  /** The table has been made: style it here. */
  didLoadSearchResultsTableView?(controller: UISearchDisplayController, tableView: UITableView): void;
  /** Memory is short and there is no search, so the table is about to be dropped. */
  willUnloadSearchResultsTableView?(controller: UISearchDisplayController, tableView: UITableView): void;
  /** There is now text to search for. */
  willShowSearchResultsTableView?(controller: UISearchDisplayController, tableView: UITableView): void;
  /** The table shows. */
  didShowSearchResultsTableView?(controller: UISearchDisplayController, tableView: UITableView): void;
  /** There is no longer any text. */
  willHideSearchResultsTableView?(controller: UISearchDisplayController, tableView: UITableView): void;
  /** The table has gone. */
  didHideSearchResultsTableView?(controller: UISearchDisplayController, tableView: UITableView): void;
  /** Find the results here. Return false to reload the table yourself, when they arrive. */
  shouldReloadTableForSearchString?(controller: UISearchDisplayController, text: string): boolean;
  /** The same, when the user chooses a scope. */
  shouldReloadTableForSearchScope?(controller: UISearchDisplayController, scope: number): boolean;
}

/** A search display controller's bar and contents controller, and any of its writable properties. */
export interface UISearchDisplayControllerOptions {
  searchBar: UISearchBar;
  contentsController: UIViewController;
  searchResultsDataSource?: UITableViewDataSource | null;
  searchResultsDelegate?: UITableViewDelegate | null;
  delegate?: UISearchDisplayDelegate | null;
  active?: boolean;
}
