export { UISearchBar } from './search-bar.js';
export type { UISearchBarDelegate, UISearchBarOptions } from './types.js';
