import type { ColorLike } from '../../graphics/color.js';
import type { UIView, UIViewOptions } from '../../views/view.js';
import type { UIScrollViewDelegate, UIScrollViewOptions } from '../scroll/types.js';
import type { UITableViewCell } from './cell.js';
import type { UITableView } from './table-view.js';

export const TABLE_STYLES = ['plain', 'grouped'] as const;
export const ROW_ANIMATIONS = ['fade', 'right', 'left', 'top', 'bottom', 'none', 'middle'] as const;
export const SCROLL_POSITIONS = ['none', 'top', 'middle', 'bottom'] as const;
export const SEPARATOR_STYLES = ['none', 'singleLine', 'singleLineEtched'] as const;
export const CELL_STYLES = ['default', 'value1', 'value2', 'subtitle'] as const;
export const ACCESSORY_TYPES = ['none', 'disclosureIndicator', 'detailDisclosureButton', 'checkmark'] as const;
export const EDITING_STYLES = ['none', 'delete', 'insert'] as const;
export const SELECTION_STYLES = ['none', 'blue', 'gray'] as const;

/** Posted by a table when the user has selected a row. */
export const UITableViewSelectionDidChangeNotification = 'UITableViewSelectionDidChangeNotification';
/** As a title of the index, this shows a magnifying glass. */
export const UITableViewIndexSearch = '{search}';

/** Names a row. */
export interface NSIndexPath {
  readonly section: number;
  readonly row: number;
}

/** A plain table runs from edge to edge under sticky headers. A grouped one shows each section as a card. */
export type UITableViewStyle = (typeof TABLE_STYLES)[number];
/** Where rows come from, or go to. */
export type UITableViewRowAnimation = (typeof ROW_ANIMATIONS)[number];
/** Where in the table a row is to show. */
export type UITableViewScrollPosition = (typeof SCROLL_POSITIONS)[number];
/** The line between rows. The etched one runs from edge to edge. */
export type UITableViewCellSeparatorStyle = (typeof SEPARATOR_STYLES)[number];
/** How a cell arranges its labels. */
export type UITableViewCellStyle = (typeof CELL_STYLES)[number];
/** The mark at a cell's right. */
export type UITableViewCellAccessoryType = (typeof ACCESSORY_TYPES)[number];
/** The control at a cell's left while the table is editing. */
export type UITableViewCellEditingStyle = (typeof EDITING_STYLES)[number];
/** The wash over a selected cell. `'blue'` is the tint colour. */
export type UITableViewCellSelectionStyle = (typeof SELECTION_STYLES)[number];
/** What a cell is showing. It is empty in the default state. */
export type UITableViewCellStateMask = readonly ('showingEditControl' | 'showingDeleteConfirmation')[];

/** Gives a table its rows, and carries out the user's edits. */
export interface UITableViewDataSource {
  /** How many rows a section has. */
  numberOfRowsInSection(tableView: UITableView, section: number): number;
  /** The cell for a row that is about to show. Ask `dequeueReusableCellWithIdentifier` first. */
  cellForRowAtIndexPath(tableView: UITableView, indexPath: NSIndexPath): UITableViewCell;
  /** The default is 1. */
  numberOfSectionsInTableView?(tableView: UITableView): number;
  /** The text above a section. */
  titleForHeaderInSection?(tableView: UITableView, section: number): string | null;
  /** The text below a section. */
  titleForFooterInSection?(tableView: UITableView, section: number): string | null;
  /** The titles of the index at the right edge. */
  sectionIndexTitlesForTableView?(tableView: UITableView): readonly string[] | null;
  /** The section to which a title of the index leads. By default it is the one with the same index. */
  sectionForSectionIndexTitle?(tableView: UITableView, title: string, index: number): number;
  /** Return false to keep a row out of editing. */
  canEditRowAtIndexPath?(tableView: UITableView, indexPath: NSIndexPath): boolean;
  /** The user asks to delete or insert. Change the data, and then update the table. Swiping needs this method. */
  commitEditingStyle?(tableView: UITableView, editingStyle: UITableViewCellEditingStyle, indexPath: NSIndexPath): void;
  /** Return false to give a row no grip. */
  canMoveRowAtIndexPath?(tableView: UITableView, indexPath: NSIndexPath): boolean;
  /** The user has moved a row. Change only the data. Reordering needs this method. */
  moveRowAtIndexPath?(tableView: UITableView, from: NSIndexPath, to: NSIndexPath): void;
}

/** As a row's height, has it measured from its cell. */
export const UITableViewAutomaticDimension = -1;

/** Shapes a table's rows and sections, and hears of selection, editing and scrolling. */
export interface UITableViewDelegate extends UIScrollViewDelegate {
  /** Asked of every row at each reload and update. Without it, all rows have the table's `rowHeight`. */
  heightForRowAtIndexPath?(tableView: UITableView, indexPath: NSIndexPath): number;
  /** A guess at the height of a row that sizes itself, which stands until the row shows. */
  estimatedHeightForRowAtIndexPath?(tableView: UITableView, indexPath: NSIndexPath): number;
  /** The height of a section's header. */
  heightForHeaderInSection?(tableView: UITableView, section: number): number;
  /** The height of a section's footer. */
  heightForFooterInSection?(tableView: UITableView, section: number): number;
  /** A view in place of the header's title. */
  viewForHeaderInSection?(tableView: UITableView, section: number): UIView | null;
  /** A view in place of the footer's title. */
  viewForFooterInSection?(tableView: UITableView, section: number): UIView | null;
  /** The `indentationLevel` for a row's cell. */
  indentationLevelForRowAtIndexPath?(tableView: UITableView, indexPath: NSIndexPath): number;
  /** The table has set a cell up, and is about to show it. */
  willDisplayCell?(tableView: UITableView, cell: UITableViewCell, indexPath: NSIndexPath): void;
  /** A detail disclosure button has been pressed. */
  accessoryButtonTappedForRowWithIndexPath?(tableView: UITableView, indexPath: NSIndexPath): void;
  /** Return the row to select, or null for none. */
  willSelectRowAtIndexPath?(tableView: UITableView, indexPath: NSIndexPath): NSIndexPath | null;
  /** The user has selected a row. */
  didSelectRowAtIndexPath?(tableView: UITableView, indexPath: NSIndexPath): void;
  /** Return null to keep the row selected, and the new one not. */
  willDeselectRowAtIndexPath?(tableView: UITableView, indexPath: NSIndexPath): NSIndexPath | null;
  /** The user has selected another row than this one. */
  didDeselectRowAtIndexPath?(tableView: UITableView, indexPath: NSIndexPath): void;
  /** The default is `'delete'`. */
  editingStyleForRowAtIndexPath?(tableView: UITableView, indexPath: NSIndexPath): UITableViewCellEditingStyle;
  /** The default is "Delete". */
  titleForDeleteConfirmationButtonForRowAtIndexPath?(tableView: UITableView, indexPath: NSIndexPath): string;
  /** Return false to leave no room for an editing control in a grouped row that has none. */
  shouldIndentWhileEditingRowAtIndexPath?(tableView: UITableView, indexPath: NSIndexPath): boolean;
  /** A swipe is about to show a row's Delete button. */
  willBeginEditingRowAtIndexPath?(tableView: UITableView, indexPath: NSIndexPath): void;
  /** The Delete button that a swipe showed has gone. */
  didEndEditingRowAtIndexPath?(tableView: UITableView, indexPath: NSIndexPath): void;
  /** Return where a row that is being moved may go. */
  targetIndexPathForMoveFromRowAtIndexPath?(
    tableView: UITableView,
    source: NSIndexPath,
    proposed: NSIndexPath,
  ): NSIndexPath;
}

/** Any of a table's writable properties, and its style. */
export interface UITableViewOptions
  extends
    UIScrollViewOptions,
    Partial<
      Pick<
        UITableView,
        | 'style'
        | 'dataSource'
        | 'rowHeight'
        | 'estimatedRowHeight'
        | 'sectionHeaderHeight'
        | 'sectionFooterHeight'
        | 'separatorStyle'
        | 'backgroundView'
        | 'tableHeaderView'
        | 'tableFooterView'
        | 'allowsSelection'
        | 'allowsSelectionDuringEditing'
        | 'editing'
        | 'sectionIndexMinimumDisplayRowCount'
      >
    > {
  delegate?: UITableViewDelegate | null;
  separatorColor?: ColorLike | null;
}

/** Any of a cell's writable properties, its style and its reuse identifier. */
export interface UITableViewCellOptions
  extends
    UIViewOptions,
    Partial<
      Pick<
        UITableViewCell,
        | 'reuseIdentifier'
        | 'accessoryType'
        | 'accessoryView'
        | 'editingAccessoryType'
        | 'editingAccessoryView'
        | 'backgroundView'
        | 'selectedBackgroundView'
        | 'selectionStyle'
        | 'selected'
        | 'highlighted'
        | 'editing'
        | 'showsReorderControl'
        | 'shouldIndentWhileEditing'
        | 'indentationLevel'
        | 'indentationWidth'
      >
    > {
  style?: UITableViewCellStyle;
}
