export {
  UIActionSheet,
  type UIActionSheetDelegate,
  type UIActionSheetOptions,
  type UIActionSheetStyle,
} from './action-sheet.js';
export { UIAlertView, type UIAlertViewDelegate, type UIAlertViewOptions } from './alert-view.js';
export type { UIDialogOptions } from './dialog.js';
