export {
  UITextFieldTextDidBeginEditingNotification,
  UITextFieldTextDidChangeNotification,
  UITextFieldTextDidEndEditingNotification,
  type UITextBorderStyle,
  type UITextFieldViewMode,
} from './field-types.js';
export type { UIMenuControllerArrowDirection } from './menu-view.js';
export {
  UIMenuController,
  UIMenuControllerDidHideMenuNotification,
  UIMenuControllerDidShowMenuNotification,
  UIMenuControllerMenuFrameDidChangeNotification,
  UIMenuControllerWillHideMenuNotification,
  UIMenuControllerWillShowMenuNotification,
  type UIMenuItem,
} from './menu.js';
export { UITextField, type UITextFieldDelegate, type UITextFieldOptions } from './text-field.js';
export {
  UITextView,
  UITextViewTextDidBeginEditingNotification,
  UITextViewTextDidChangeNotification,
  UITextViewTextDidEndEditingNotification,
  type UITextViewDelegate,
  type UITextViewOptions,
} from './text-view.js';
export { UITextInputStringTokenizer } from './tokenizer.js';
