import type { UIBarOptions } from '../bars/bar.js';
import type { NSRange } from '../keyboard/protocols.js';
import type { UISearchBar } from './search-bar.js';

/** Hears of a search bar's editing and its buttons. To a question, any answer but false is a yes. */
export interface UISearchBarDelegate {
  /** Return false to refuse editing. */
  searchBarShouldBeginEditing?(searchBar: UISearchBar): boolean | undefined;
  /** Editing has begun. */
  searchBarTextDidBeginEditing?(searchBar: UISearchBar): void;
  /** Return false to go on editing. */
  searchBarShouldEndEditing?(searchBar: UISearchBar): boolean | undefined;
  /** Editing has ended. */
  searchBarTextDidEndEditing?(searchBar: UISearchBar): void;
  /** Return false to refuse the user's change. */
  shouldChangeTextInRange?(searchBar: UISearchBar, range: NSRange, text: string): boolean | undefined;
  /** The user has changed or cleared the text. */
  textDidChange?(searchBar: UISearchBar, searchText: string): void;
  /** The user has pressed Return, which the on-screen keyboard calls Search. */
  searchBarSearchButtonClicked?(searchBar: UISearchBar): void;
  /** The cancel button, or Escape while that shows. The bar itself neither clears its text nor stops editing. */
  searchBarCancelButtonClicked?(searchBar: UISearchBar): void;
  /** The bookmark button has been pressed. */
  searchBarBookmarkButtonClicked?(searchBar: UISearchBar): void;
  /** The results button has been pressed, and `searchResultsButtonSelected` has changed. */
  searchBarResultsListButtonClicked?(searchBar: UISearchBar): void;
  /** The user has chosen another scope. */
  selectedScopeButtonIndexDidChange?(searchBar: UISearchBar, selectedScope: number): void;
}

/** Any of a search bar's writable properties. */
export interface UISearchBarOptions
  extends
    UIBarOptions,
    Partial<
      Pick<
        UISearchBar,
        | 'delegate'
        | 'text'
        | 'placeholder'
        | 'prompt'
        | 'autocapitalizationType'
        | 'autocorrectionType'
        | 'keyboardType'
        | 'showsCancelButton'
        | 'showsBookmarkButton'
        | 'showsSearchResultsButton'
        | 'searchResultsButtonSelected'
        | 'showsScopeBar'
        | 'scopeButtonTitles'
        | 'selectedScopeButtonIndex'
      >
    > {}
