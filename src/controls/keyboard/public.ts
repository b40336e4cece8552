export { UIKeyboard } from './keyboard.js';
export type { UIKeyboardLayout, UIKeyboardWords } from './layouts.js';
export {
  UIKeyboardAnimationCurveUserInfoKey,
  UIKeyboardAnimationDurationUserInfoKey,
  UIKeyboardDidHideNotification,
  UIKeyboardDidShowNotification,
  UIKeyboardFrameBeginUserInfoKey,
  UIKeyboardFrameEndUserInfoKey,
  UIKeyboardWillHideNotification,
  UIKeyboardWillShowNotification,
} from './panel.js';
export {
  UIPasteboard,
  UIPasteboardChangedNotification,
  UIPasteboardChangedTypesAddedKey,
  UIPasteboardChangedTypesRemovedKey,
  UIPasteboardRemovedNotification,
  type UIPasteboardItem,
  type UIPasteboardName,
  type UIPasteboardOptions,
} from './pasteboard.js';
export {
  UITextPosition,
  UITextRange,
  type NSRange,
  type UIKeyInput,
  type UITextDirection,
  type UITextGranularity,
  type UITextInput,
  type UITextInputDelegate,
  type UITextInputTokenizer,
  type UITextLayoutDirection,
  type UITextStorageDirection,
  type UITextStyling,
  type UITextUnitQuery,
  type UITextWritingDirection,
  type UIUndoManager,
} from './protocols.js';
export type { UIKeyboardMode } from './session.js';
export type {
  UIKeyboardAppearance,
  UIKeyboardType,
  UIReturnKeyType,
  UITextAutocapitalizationType,
  UITextAutocorrectionType,
  UITextInputTraits,
} from './traits.js';
