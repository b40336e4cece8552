/** Posted with the application once its delegate has finished launching. The `userInfo` is the launch options. */
export const UIApplicationDidFinishLaunchingNotification = 'UIApplicationDidFinishLaunchingNotification';
/** Posted with the application when its page is visible and has the focus. */
export const UIApplicationDidBecomeActiveNotification = 'UIApplicationDidBecomeActiveNotification';
/** Posted with the application when its page is losing the focus, or is about to be hidden. */
export const UIApplicationWillResignActiveNotification = 'UIApplicationWillResignActiveNotification';
/** Posted with the application when its page is hidden. */
export const UIApplicationDidEnterBackgroundNotification = 'UIApplicationDidEnterBackgroundNotification';
/** Posted with the application when its page is visible again. */
export const UIApplicationWillEnterForegroundNotification = 'UIApplicationWillEnterForegroundNotification';
/** Posted with the application when its page is being closed, reloaded or left for good. */
export const UIApplicationWillTerminateNotification = 'UIApplicationWillTerminateNotification';
/** Posted with the application when a new day has begun, or the system's clock or time zone has changed. */
export const UIApplicationSignificantTimeChangeNotification = 'UIApplicationSignificantTimeChangeNotification';
