export { UITabBarController } from './tab-bar-controller.js';
export type { UITabBarControllerDelegate, UITabBarControllerOptions } from './types.js';
