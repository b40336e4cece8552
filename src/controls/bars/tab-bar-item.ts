import { applyOptions } from '../../geometry/options.js';
import { checkChoice, mismatch } from '../../geometry/validate.js';
import {
  BOOK,
  CALENDAR,
  CLOCK,
  DOWNLOAD,
  EYE,
  HISTORY,
  MEDAL,
  MORE,
  PERSON,
  SEARCH,
  SPARKLE,
  STAR,
} from '../theme/icons.js';
import { textOrNull } from '../theme/parts.js';
import { UIBarItem, type SystemLook, type UIBarItemOptions } from './bar-item.js';

/** The ready-made tabs. */
export type UITabBarSystemItem =
  | 'more'
  | 'favorites'
  | 'featured'
  | 'topRated'
  | 'recents'
  | 'contacts'
  | 'history'
  | 'bookmarks'
  | 'search'
  | 'downloads'
  | 'mostRecent'
  | 'mostViewed';

const SYSTEM: Record<UITabBarSystemItem, SystemLook> = {
  more: ['More', MORE],
  favorites: ['Favorites', STAR],
  featured: ['Featured', SPARKLE],
  topRated: ['Top Rated', MEDAL],
  recents: ['Recents', CLOCK],
  contacts: ['Contacts', PERSON],
  history: ['History', HISTORY],
  bookmarks: ['Bookmarks', BOOK],
  search: ['Search', SEARCH],
  downloads: ['Downloads', DOWNLOAD],
  mostRecent: ['Most Recent', CALENDAR],
  mostViewed: ['Most Viewed', EYE],
};

/** Any of a tab's writable properties, or the system item that it is. */
export interface UITabBarItemOptions extends UIBarItemOptions {
  tabBarSystemItem?: UITabBarSystemItem;
  badgeValue?: string | null;
}

/** One tab of a tab bar. */
export class UITabBarItem extends UIBarItem {
  #badge: string | null = null;

  constructor(options?: UITabBarItemOptions) {
    super(options);
    const system = options?.tabBarSystemItem;
    if (system !== undefined) {
      checkChoice(system, Object.keys(SYSTEM), 'tabBarSystemItem');
      this.$system = SYSTEM[system];
    }
    applyOptions(this, UITabBarItem, options);
  }

  /** Short text on a red pill at the icon's corner. The empty string shows a dot, and null, the default, nothing. */
  get badgeValue(): string | null {
    return this.#badge;
  }
  set badgeValue(value: string | null) {
    this.#badge = textOrNull(value, 'badgeValue');
    this.$didChange?.();
  }
}

export function checkTabBarItem(item: UITabBarItem, name: string): UITabBarItem {
  if (!(item instanceof UITabBarItem)) throw mismatch(name, 'a UITabBarItem', item);
  return item;
}
