export { UIApplication } from './application.js';
export { UIImageView, type UIImageViewOptions } from './image-view.js';
export { UIEvent, type UIEventOptions, type UIEventSubtype, type UIEventType } from './input/event.js';
export { UITouch, type UITouchPhase, type UITouchType } from './input/touch.js';
export { UINotificationCenter, type UINotification } from './notification-center.js';
export { UIResponder, type UIResponderStandardEditActions } from './responder.js';
export {
  UIScreen,
  UIScreenDidConnectNotification,
  UIScreenDidDisconnectNotification,
  UIScreenModeDidChangeNotification,
} from './screen.js';
export type { UITraitCollection, UIUserInterfaceStyle } from './traits.js';
export type { UIViewAutoresizing, UIViewContentMode, UIViewOptions } from './view-options.js';
export { UIView } from './view.js';
export {
  UIWindow,
  UIWindowDidBecomeHiddenNotification,
  UIWindowDidBecomeKeyNotification,
  UIWindowDidBecomeVisibleNotification,
  UIWindowDidResignKeyNotification,
  UIWindowLevelAlert,
  UIWindowLevelNormal,
  UIWindowLevelStatusBar,
  type UIWindowOptions,
} from './window.js';
