export type { UIPopoverArrowDirection, UIPopoverArrowDirections } from './anchor.js';
export {
  UIPopoverController,
  type UIPopoverControllerDelegate,
  type UIPopoverControllerOptions,
} from './popover-controller.js';
export type {
  UIPopoverPresentationController,
  UIPopoverPresentationControllerDelegate,
} from './presentation-controller.js';
