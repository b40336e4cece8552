import { UIBarButtonItem } from '../../controls/bars/bar-button-item.js';
import { UINavigationItem } from '../../controls/bars/navigation-item.js';
import { UITabBarItem } from '../../controls/bars/tab-bar-item.js';
import { checkList, textOrNull } from '../../controls/theme/parts.js';
import { checkBoolean, mismatch } from '../../geometry/validate.js';
import { UIResponder } from '../../views/responder.js';
import type { UIViewController } from '../view-controller.js';

const MAX_TOOLBAR_ITEMS = 256;

/** The part of `UIViewController` that bars show: its title, its items and its editing. */
export abstract class ItemController extends UIResponder {
  /** @internal Until it is set, no override may be called. */
  $constructed = false;
  #title: string | null = null;
  #navigationItem: UINavigationItem | null = null;
  #tabBarItem: UITabBarItem | null = null;
  #toolbarItems: readonly UIBarButtonItem[] | null = null;
  #editButton: UIBarButtonItem | null = null;
  #editing = false;
  #hidesBottomBar = false;

  /** @internal Every instance is a `UIViewController`. */
  get $whole(): UIViewController {
    return this as unknown as UIViewController;
  }

  /** The name that bars show for it. */
  get title(): string | null {
    return this.#title;
  }
  set title(value: string | null) {
    this.#title = textOrNull(value, 'title');
    if (this.#navigationItem) this.#navigationItem.title = value;
    if (this.#tabBarItem) this.#tabBarItem.title = value;
    this.$whole.$parent?.$childDidChange(this.$whole, 'title', false);
  }

  /** What a navigation bar shows for it. */
  get navigationItem(): UINavigationItem {
    return (this.#navigationItem ??= new UINavigationItem({ title: this.#title }));
  }

  /** What a tab bar shows for it. The default has its title. */
  get tabBarItem(): UITabBarItem {
    return (this.#tabBarItem ??= new UITabBarItem({ title: this.#title }));
  }
  set tabBarItem(item: UITabBarItem | null) {
    if (item !== null && !(item instanceof UITabBarItem)) throw mismatch('tabBarItem', 'a UITabBarItem or null', item);
    this.#tabBarItem = item;
    this.$whole.$parent?.$childDidChange(this.$whole, 'tabBarItem', false);
  }

  /** What a navigation controller's toolbar shows for it. */
  get toolbarItems(): readonly UIBarButtonItem[] | null {
    return this.#toolbarItems;
  }
  set toolbarItems(items: readonly UIBarButtonItem[] | null) {
    this.#setToolbarItems(items, false);
  }

  /** Sets `toolbarItems`, with a fade if `animated`. */
  setToolbarItems(items: readonly UIBarButtonItem[] | null, animated = false): void {
    this.#setToolbarItems(items, checkBoolean(animated, 'setToolbarItems: animated'));
  }

  /** Whether the bar at the bottom goes when this is pushed onto a navigation controller. */
  get hidesBottomBarWhenPushed(): boolean {
    return this.#hidesBottomBar;
  }
  set hidesBottomBarWhenPushed(value: boolean) {
    this.#hidesBottomBar = checkBoolean(value, 'hidesBottomBarWhenPushed');
  }

  /** Whether the user may edit its content. Setting it calls `setEditing`. */
  get editing(): boolean {
    return this.#editing;
  }
  set editing(value: boolean) {
    checkBoolean(value, 'editing');
    if (this.$constructed) this.setEditing(value, false);
    else this.#editing = value;
  }

  /** Override this to show or hide the means of editing. An override must call `super`. */
  setEditing(editing: boolean, animated = false): void {
    checkBoolean(animated, 'setEditing: animated');
    this.#editing = checkBoolean(editing, 'setEditing: editing');
    if (!this.#editButton) return;
    this.#editButton.title = editing ? 'Done' : 'Edit';
    this.#editButton.style = editing ? 'done' : 'plain';
  }

  /** A button that reads Edit or Done, and switches `editing`. */
  editButtonItem(): UIBarButtonItem {
    return (this.#editButton ??= new UIBarButtonItem({
      title: this.#editing ? 'Done' : 'Edit',
      style: this.#editing ? 'done' : 'plain',
      possibleTitles: ['Edit', 'Done'],
      action: () => this.setEditing(!this.editing, true),
    }));
  }

  #setToolbarItems(items: readonly UIBarButtonItem[] | null, animated: boolean): void {
    this.#toolbarItems =
      items === null
        ? null
        : checkList(items, 'toolbarItems', MAX_TOOLBAR_ITEMS, (item, name) => {
            if (!(item instanceof UIBarButtonItem)) throw mismatch(name, 'a UIBarButtonItem', item);
          });
    this.$whole.$parent?.$childDidChange(this.$whole, 'toolbarItems', animated);
  }
}
