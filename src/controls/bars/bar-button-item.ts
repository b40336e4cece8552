import { applyOptions } from '../../geometry/options.js';
import { checkChoice, checkNumber, mismatch } from '../../geometry/validate.js';
import { checkText } from '../../graphics/text/shaped-text.js';
import type { UIEvent } from '../../views/input/event.js';
import { checkView, type UIView } from '../../views/view.js';
import {
  BOOK,
  CAMERA,
  CLOSE,
  COMPOSE,
  FAST_FORWARD,
  FOLDER,
  PAGE_CURL,
  PAUSE,
  PLAY,
  PLUS,
  REDO,
  REFRESH,
  REPLY,
  REWIND,
  SEARCH,
  SHARE,
  TRASH,
  UNDO,
} from '../theme/icons.js';
import { checkList, objectOrNull } from '../theme/parts.js';
import { UIBarItem, type SystemLook, type UIBarItemOptions } from './bar-item.js';

const STYLES = ['plain', 'bordered', 'done'] as const;
const MAX_POSSIBLE_TITLES = 256;

/** Bare; on a soft plate; or in bold, for the button that ends a task. */
export type UIBarButtonItemStyle = (typeof STYLES)[number];

/** The ready-made items. */
export type UIBarButtonSystemItem =
  | 'done'
  | 'cancel'
  | 'edit'
  | 'save'
  | 'add'
  | 'flexibleSpace'
  | 'fixedSpace'
  | 'compose'
  | 'reply'
  | 'action'
  | 'organize'
  | 'bookmarks'
  | 'search'
  | 'refresh'
  | 'stop'
  | 'camera'
  | 'trash'
  | 'play'
  | 'pause'
  | 'rewind'
  | 'fastForward'
  | 'undo'
  | 'redo'
  | 'pageCurl';

const SYSTEM: Record<UIBarButtonSystemItem, SystemLook> = {
  done: ['Done'],
  cancel: ['Cancel'],
  edit: ['Edit'],
  save: ['Save'],
  add: ['Add', PLUS],
  flexibleSpace: [''],
  fixedSpace: [''],
  compose: ['Compose', COMPOSE],
  reply: ['Reply', REPLY],
  action: ['Share', SHARE],
  organize: ['Organize', FOLDER],
  bookmarks: ['Bookmarks', BOOK],
  search: ['Search', SEARCH],
  refresh: ['Refresh', REFRESH],
  stop: ['Stop', CLOSE],
  camera: ['Camera', CAMERA],
  trash: ['Delete', TRASH],
  play: ['Play', PLAY],
  pause: ['Pause', PAUSE],
  rewind: ['Rewind', REWIND],
  fastForward: ['Fast forward', FAST_FORWARD],
  undo: ['Undo', UNDO],
  redo: ['Redo', REDO],
  pageCurl: ['Page curl', PAGE_CURL],
};

/** A function, or the name of a method to look for on the target or along the responder chain. */
export type UIBarButtonItemAction = ((sender: UIBarButtonItem, event: UIEvent | null) => void) | string;

/** Any of a bar button item's writable properties, or the system item that it is. */
export interface UIBarButtonItemOptions extends UIBarItemOptions {
  barButtonSystemItem?: UIBarButtonSystemItem;
  action?: UIBarButtonItemAction | null;
  target?: object | null;
  customView?: UIView | null;
  possibleTitles?: readonly string[] | null;
  style?: UIBarButtonItemStyle;
  width?: number;
}

/** A button, a space or any view in a toolbar or a navigation bar. */
export class UIBarButtonItem extends UIBarItem {
  /** @internal */
  readonly $space: 'flexibleSpace' | 'fixedSpace' | null = null;
  #action: UIBarButtonItemAction | null = null;
  #target: object | null = null;
  #customView: UIView | null = null;
  #possibleTitles: readonly string[] | null = null;
  #style: UIBarButtonItemStyle = 'plain';
  #width = 0;

  constructor(options?: UIBarButtonItemOptions) {
    super(options);
    const system = options?.barButtonSystemItem;
    if (system !== undefined) {
      checkChoice(system, Object.keys(SYSTEM), 'barButtonSystemItem');
      this.$system = SYSTEM[system];
      if (system === 'done' || system === 'save') this.#style = 'done';
      if (system === 'flexibleSpace' || system === 'fixedSpace') this.$space = system;
    }
    applyOptions(this, UIBarButtonItem, options);
  }

  /** What a tap does. */
  get action(): UIBarButtonItemAction | null {
    return this.#action;
  }
  set action(value: UIBarButtonItemAction | null) {
    if (value !== null && typeof value !== 'function' && typeof value !== 'string') {
      throw mismatch('action', 'a function, the name of a method or null', value);
    }
    this.#action = value;
  }

  /** The `this` of the action. With null, a named action goes along the responder chain. */
  get target(): object | null {
    return this.#target;
  }
  set target(value: object | null) {
    this.#target = objectOrNull(value, 'target');
  }

  /** A view that is shown, at its own size, in place of the button. */
  get customView(): UIView | null {
    return this.#customView;
  }
  set customView(value: UIView | null) {
    this.#customView = value === null ? null : checkView(value, 'customView');
    this.$didChange?.();
  }

  /** The titles that the item may come to have. It is made wide enough for each. */
  get possibleTitles(): readonly string[] | null {
    return this.#possibleTitles;
  }
  set possibleTitles(value: readonly string[] | null) {
    this.#possibleTitles = value === null ? null : checkList(value, 'possibleTitles', MAX_POSSIBLE_TITLES, checkText);
    this.$didChange?.();
  }

  /** The default is `'plain'`. */
  get style(): UIBarButtonItemStyle {
    return this.#style;
  }
  set style(value: UIBarButtonItemStyle) {
    this.#style = STYLES[checkChoice(value, STYLES, 'style')];
    this.$didChange?.();
  }

  /** With 0, the default, or less, the item fits its content. */
  get width(): number {
    return this.#width;
  }
  set width(value: number) {
    this.#width = checkNumber(value, 'width');
    this.$didChange?.();
  }
}

export function checkBarButtonItem(item: UIBarButtonItem, name: string): UIBarButtonItem {
  if (!(item instanceof UIBarButtonItem)) throw mismatch(name, 'a UIBarButtonItem', item);
  return item;
}
