import type { UITableView } from '../../controls/table/table-view.js';
import type { NSIndexPath } from '../../controls/table/types.js';
import type { UIStateCoder } from '../../views/state-coder.js';
import type { UIViewController } from '../view-controller.js';

/** What a controller's `restorationClass` is: a class with this static method, or any object that has it. */
export interface UIViewControllerRestoration {
  /** Makes or finds the controller for a path of restoration identifiers. With null, it is not restored. */
  viewControllerWithRestorationIdentifierPath(path: readonly string[], coder: UIStateCoder): UIViewController | null;
}

/** Lets a table's selection and position follow its data, when that has changed since the state was saved. */
export interface UIDataSourceModelAssociation {
  /** A lasting name for what a row shows, or null if it has none. */
  modelIdentifierForElementAtIndexPath(view: UITableView, indexPath: NSIndexPath): string | null;
  /** The row that now shows what has that name, or null if there is none. */
  indexPathForElementWithModelIdentifier(view: UITableView, identifier: string): NSIndexPath | null;
}

/** Where saved state is kept. `localStorage` is one. Each method may return a promise. */
export interface UIStateRestorationStore {
  /** The text under a key, or null if there is none. */
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  /** Replaces the text under a key, wholly or not at all. */
  setItem(key: string, text: string): unknown;
  /** Removes a key. */
  removeItem(key: string): unknown;
}

/** Where and how an application's state is saved. */
export interface UIStateRestorationOptions {
  /** The default is `localStorage`. Where there is no page, nothing is saved without one. */
  readonly store?: UIStateRestorationStore;
  /** The archive's key in the store. The default is `'quadkit-state'`. */
  readonly key?: string;
  /** Every `restorationClass`, under a name that stays the same from one build to the next. */
  readonly classes?: Readonly<Record<string, UIViewControllerRestoration>>;
  /** The program's own version, which a later launch finds under `UIApplicationStateRestorationBundleVersionKey`. */
  readonly version?: string;
}

/** In the application's coder: the `version` of the program that saved the state, or null. */
export const UIApplicationStateRestorationBundleVersionKey = 'UIApplicationStateRestorationBundleVersionKey';
/** In the application's coder: the `Date` at which the state last changed. */
export const UIApplicationStateRestorationTimestampKey = 'UIApplicationStateRestorationTimestampKey';
