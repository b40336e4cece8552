export { UITableViewCell } from './cell.js';
export { UILocalizedIndexedCollation } from './collation.js';
export { UITableView } from './table-view.js';
export {
  UITableViewAutomaticDimension,
  UITableViewIndexSearch,
  UITableViewSelectionDidChangeNotification,
  type NSIndexPath,
  type UITableViewCellAccessoryType,
  type UITableViewCellEditingStyle,
  type UITableViewCellOptions,
  type UITableViewCellSelectionStyle,
  type UITableViewCellSeparatorStyle,
  type UITableViewCellStateMask,
  type UITableViewCellStyle,
  type UITableViewDataSource,
  type UITableViewDelegate,
  type UITableViewOptions,
  type UITableViewRowAnimation,
  type UITableViewScrollPosition,
  type UITableViewStyle,
} from './types.js';
