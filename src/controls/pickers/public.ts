export { UIDatePicker, type UIDatePickerMode, type UIDatePickerOptions } from './date-picker.js';
export {
  UIPickerView,
  type UIPickerViewAccessibilityDelegate,
  type UIPickerViewDataSource,
  type UIPickerViewDelegate,
  type UIPickerViewOptions,
} from './picker-view.js';
