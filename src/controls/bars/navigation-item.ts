import { applyOptions } from '../../geometry/options.js';
import { checkBoolean } from '../../geometry/validate.js';
import { checkView, type UIView } from '../../views/view.js';
import { textOrNull } from '../theme/parts.js';
import { checkBarButtonItem, type UIBarButtonItem } from './bar-button-item.js';

/** Any of a navigation item's writable properties. */
export type UINavigationItemOptions = Partial<
  Pick<
    UINavigationItem,
    | 'title'
    | 'titleView'
    | 'prompt'
    | 'backBarButtonItem'
    | 'hidesBackButton'
    | 'leftBarButtonItem'
    | 'rightBarButtonItem'
  >
>;

const itemOrNull = (item: UIBarButtonItem | null, name: string): UIBarButtonItem | null =>
  item === null ? null : checkBarButtonItem(item, name);

/** What a navigation bar shows for one level of a hierarchy. */
export class UINavigationItem {
  /** @internal Set by the bar that holds the item. It makes the change, and shows it. */
  $apply: ((change: () => void, animated: boolean) => void) | null = null;
  #title: string | null = null;
  #titleView: UIView | null = null;
  #prompt: string | null = null;
  #back: UIBarButtonItem | null = null;
  #hidesBack = false;
  #left: UIBarButtonItem | null = null;
  #right: UIBarButtonItem | null = null;

  constructor(options?: UINavigationItemOptions) {
    applyOptions(this, UINavigationItem, options);
  }

  /** Shown in the middle, and on the back button of the next level. */
  get title(): string | null {
    return this.#title;
  }
  set title(value: string | null) {
    textOrNull(value, 'title');
    this.#change(() => (this.#title = value));
  }

  /** A view that is shown in place of the title. It is narrowed while the buttons leave it too little room. */
  get titleView(): UIView | null {
    return this.#titleView;
  }
  set titleView(value: UIView | null) {
    if (value !== null) checkView(value, 'titleView');
    this.#change(() => (this.#titleView = value));
  }

  /** A line of small text above the title, for which the bar is 30 points higher. */
  get prompt(): string | null {
    return this.#prompt;
  }
  set prompt(value: string | null) {
    textOrNull(value, 'prompt');
    this.#change(() => (this.#prompt = value));
  }

  /** The title or image of the button that leads back to this item. Its action is not used. */
  get backBarButtonItem(): UIBarButtonItem | null {
    return this.#back;
  }
  set backBarButtonItem(value: UIBarButtonItem | null) {
    itemOrNull(value, 'backBarButtonItem');
    this.#change(() => (this.#back = value));
  }

  /** Whether there is no back button while this item is on top. */
  get hidesBackButton(): boolean {
    return this.#hidesBack;
  }
  set hidesBackButton(value: boolean) {
    checkBoolean(value, 'hidesBackButton');
    this.#change(() => (this.#hidesBack = value));
  }

  /** An item that takes the place of the back button. */
  get leftBarButtonItem(): UIBarButtonItem | null {
    return this.#left;
  }
  set leftBarButtonItem(value: UIBarButtonItem | null) {
    itemOrNull(value, 'leftBarButtonItem');
    this.#change(() => (this.#left = value));
  }

  /** The item at the right end. */
  get rightBarButtonItem(): UIBarButtonItem | null {
    return this.#right;
  }
  set rightBarButtonItem(value: UIBarButtonItem | null) {
    itemOrNull(value, 'rightBarButtonItem');
    this.#change(() => (this.#right = value));
  }

  /** Sets `hidesBackButton`, and may fade the button. */
  setHidesBackButton(hides: boolean, animated = false): void {
    checkBoolean(hides, 'setHidesBackButton: hides');
    this.#change(() => (this.#hidesBack = hides), animated);
  }

  /** Sets `leftBarButtonItem`, and may fade from the former one. */
  setLeftBarButtonItem(item: UIBarButtonItem | null, animated = false): void {
    itemOrNull(item, 'setLeftBarButtonItem: item');
    this.#change(() => (this.#left = item), animated);
  }

  /** Sets `rightBarButtonItem`, and may fade from the former one. */
  setRightBarButtonItem(item: UIBarButtonItem | null, animated = false): void {
    itemOrNull(item, 'setRightBarButtonItem: item');
    this.#change(() => (this.#right = item), animated);
  }

  #change(change: () => void, animated = false): void {
    checkBoolean(animated, 'animated');
    if (this.$apply) this.$apply(change, animated);
    else change();
  }
}
