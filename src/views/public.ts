export { UIImageView, type UIImageViewOptions } from './image-view.js';
export { UINotificationCenter, type UINotification } from './notification-center.js';
export { UIResponder } from './responder.js';
export {
  UIScreen,
  UIScreenDidConnectNotification,
  UIScreenDidDisconnectNotification,
  UIScreenModeDidChangeNotification,
} from './screen.js';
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
