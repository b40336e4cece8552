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
