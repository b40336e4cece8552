export { UISplitViewController } from './split-view-controller.js';
export type { UISplitViewControllerDelegate, UISplitViewControllerOptions } from './types.js';
