export { UIButton, type UIButtonOptions, type UIButtonType } from './button.js';
export {
  UIControl,
  type UIControlAction,
  type UIControlContentHorizontalAlignment,
  type UIControlContentVerticalAlignment,
  type UIControlOptions,
} from './control.js';
export type { UIControlEvent, UIControlEvents } from './events.js';
export type { UIControlState } from './states.js';
export {
  UIActivityIndicatorView,
  type UIActivityIndicatorViewOptions,
  type UIActivityIndicatorViewStyle,
} from './activity-indicator.js';
export { UIPageControl, type UIPageControlOptions } from './page-control.js';
export { UIProgressView, type UIProgressViewOptions, type UIProgressViewStyle } from './progress-view.js';
export {
  UISegmentedControl,
  UISegmentedControlNoSegment,
  type UISegmentedControlOptions,
  type UISegmentedControlStyle,
} from './segmented-control.js';
export { UISlider, type UISliderOptions } from './slider.js';
export { UISwitch, type UISwitchOptions } from './switch.js';
export { UILocalization } from '../theme/words.js';
