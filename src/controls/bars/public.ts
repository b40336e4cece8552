export {
  UIBarButtonItem,
  type UIBarButtonItemAction,
  type UIBarButtonItemOptions,
  type UIBarButtonItemStyle,
  type UIBarButtonSystemItem,
} from './bar-button-item.js';
export { UIBarItem, type UIBarItemOptions } from './bar-item.js';
export type { UIBarOptions, UIBarStyle } from './bar.js';
export { UINavigationBar, type UINavigationBarDelegate, type UINavigationBarOptions } from './navigation-bar.js';
export { UINavigationItem, type UINavigationItemOptions } from './navigation-item.js';
export { UITabBarItem, type UITabBarItemOptions, type UITabBarSystemItem } from './tab-bar-item.js';
export { UITabBar, type UITabBarDelegate, type UITabBarOptions } from './tab-bar.js';
export { UIToolbar, type UIToolbarOptions } from './toolbar.js';
