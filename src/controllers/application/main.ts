import { checkFunction, mismatch } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import type { UIApplicationDelegate } from '../../views/application-delegate.js';
import { pageState, UIApplication } from '../../views/application.js';
import { UINotificationCenter } from '../../views/notification-center.js';
import type { UIInterfaceOrientation } from '../../views/orientation.js';
import {
  UIApplicationDidChangeStatusBarOrientationNotification,
  UIApplicationStatusBarOrientationUserInfoKey,
  UIApplicationWillChangeStatusBarOrientationNotification,
  UIScreen,
  UIScreenDidDisconnectNotification,
} from '../../views/screen.js';
import { Keeper } from '../restoration/keeper.js';
import type { UIStateRestorationOptions } from '../restoration/types.js';
import { currentLifecycle, Lifecycle } from './lifecycle.js';
import { UIApplicationDidFinishLaunchingNotification } from './notifications.js';
import { followPage } from './page.js';

/** The options of `UIApplicationMain`. */
export interface UIApplicationMainOptions {
  /** Without one, the application's notifications are still posted. */
  readonly delegate?: UIApplicationDelegate | null;
  /** A subclass of `UIApplication`, of which the shared application is to be made. */
  readonly principalClass?: new () => UIApplication;
  /** Where and how state is saved, if the delegate has `shouldSaveApplicationState` or `shouldRestoreApplicationState`. */
  readonly restoration?: UIStateRestorationOptions;
}

function checkObject(value: unknown, name: string): void {
  if (typeof value !== 'object' || value === null) throw mismatch(`UIApplicationMain: ${name}`, 'an object', value);
}

function checkOptions(options: UIApplicationMainOptions): void {
  checkObject(options, 'options');
  const { delegate, principalClass, restoration = {} } = options;
  checkObject(delegate ?? {}, 'delegate');
  if (
    principalClass !== undefined &&
    principalClass !== UIApplication &&
    !(principalClass?.prototype instanceof UIApplication)
  ) {
    throw mismatch('UIApplicationMain: principalClass', 'a subclass of UIApplication', principalClass);
  }
  checkObject(restoration, 'restoration');
  const { store, classes = {}, key = '', version = '' } = restoration;
  for (const [name, value] of Object.entries({ key, version })) {
    if (typeof value !== 'string') throw mismatch(`UIApplicationMain: restoration.${name}`, 'a string', value);
  }
  for (const method of store === undefined ? [] : (['getItem', 'setItem', 'removeItem'] as const)) {
    checkFunction(store?.[method], `UIApplicationMain: restoration.store.${method}`);
  }
  checkObject(classes, 'restoration.classes');
  for (const [name, type] of Object.entries(classes)) {
    checkFunction(
      type?.viewControllerWithRestorationIdentifierPath,
      `UIApplicationMain: restoration.classes.${name}.viewControllerWithRestorationIdentifierPath`,
    );
  }
}

function followScreens(life: Lifecycle): void {
  const { application } = life;
  const center = UINotificationCenter.default;
  const onTurn = (name: string, tell: (orientation: UIInterfaceOrientation) => void): (() => void) =>
    center.addObserver(name, ({ object, userInfo }) => {
      if (object === UIScreen.mainScreen)
        tell(userInfo?.[UIApplicationStatusBarOrientationUserInfoKey] as UIInterfaceOrientation);
    });
  life.onEnd.push(
    onTurn(UIApplicationWillChangeStatusBarOrientationNotification, (next) =>
      application.delegate?.willChangeStatusBarOrientation?.(application, next, 0),
    ),
    onTurn(UIApplicationDidChangeStatusBarOrientationNotification, (former) =>
      application.delegate?.didChangeStatusBarOrientation?.(application, former),
    ),
    // With no screen there are no windows, and a save would replace the archive with an empty one.
    center.addObserver(UIScreenDidDisconnectNotification, () => UIScreen.mainScreen ?? life.end()),
  );
}

function keeperFor(application: UIApplication, options: UIStateRestorationOptions): Keeper | null {
  const { delegate } = application;
  if (!delegate?.shouldSaveApplicationState && !delegate?.shouldRestoreApplicationState) return null;
  return options.store || globalThis.document ? new Keeper(application, options) : null;
}

async function launch(life: Lifecycle, restoration: UIStateRestorationOptions): Promise<void> {
  const { application } = life;
  const { delegate } = application;
  const page = globalThis.document as Document | undefined;
  const launchOptions = Object.freeze({ url: page?.URL ?? null });
  const keeper = keeperFor(application, restoration);
  // The delegate is called once the caller's own code has run on, as for any other promise.
  await Promise.resolve();
  if (life.isOver) return;
  await delegate?.willFinishLaunchingWithOptions?.(application, launchOptions);
  if (!life.isOver) await keeper?.restore(() => !life.isOver);
  if (life.isOver) return;
  await (delegate?.didFinishLaunchingWithOptions
    ? delegate.didFinishLaunchingWithOptions(application, launchOptions)
    : delegate?.applicationDidFinishLaunching?.(application));
  if (life.isOver) return;
  if (keeper) {
    application.$keeper = keeper;
    life.onEnd.push(() => keeper.stop());
    guard('state restoration', () => keeper.start());
  }
  UINotificationCenter.default.postNotificationName(
    UIApplicationDidFinishLaunchingNotification,
    application,
    launchOptions,
  );
  if (life.isOver) return;
  if (page) followPage(life);
  else life.moveTo('active');
}

/**
 * Launches the application: tells the delegate, restores saved state, and from then on follows the page's life.
 * It resolves once the launch is over, and rejects if one of the delegate's launch methods fails.
 */
export async function UIApplicationMain(options: UIApplicationMainOptions = {}): Promise<UIApplication> {
  checkOptions(options);
  if (currentLifecycle())
    throw new Error('UIApplicationMain: the application is already launched. It ends when its last screen is disposed');
  const { principalClass, delegate, restoration = {} } = options;
  const application = principalClass ? new principalClass() : UIApplication.sharedApplication;
  if (delegate !== undefined) application.delegate = delegate;
  const life = Lifecycle.begin(application, pageState() === 'background' ? 'background' : 'inactive');
  followScreens(life);
  try {
    await launch(life, restoration);
  } catch (error) {
    life.end();
    throw error;
  }
  return application;
}
