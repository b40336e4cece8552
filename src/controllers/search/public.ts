export { UISearchDisplayController } from './search-display-controller.js';
export type { UISearchDisplayControllerOptions, UISearchDisplayDelegate } from './types.js';
