import * as quadkit from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { lifecycle, touch } from 'quadkit/testing';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';

const {
  CABasicAnimation,
  UIApplication,
  UIApplicationMain,
  UINotificationCenter,
  UIResponder,
  UIScreen,
  UIView,
  UIViewController,
  UIWindow,
} = quadkit;

let screen, errors, calls, removers;

beforeEach(async () => {
  screen = await createHeadlessScreen({ width: 100, height: 60, scale: 2 });
  [errors, calls, removers] = [[], [], []];
  quadkit.setErrorHandler((error) => errors.push(error.message));
});

afterEach(() => {
  for (const remove of removers) remove();
  for (const each of UIScreen.screens) each.dispose();
  new UIApplication();
  expect(errors).toEqual([]);
});

const observe = (name, callback) => removers.push(UINotificationCenter.default.addObserver(quadkit[name], callback));
const heard = () => calls.splice(0);

describe('the lifecycle', () => {
  const EVENTS = [
    'DidBecomeActive',
    'WillResignActive',
    'DidEnterBackground',
    'WillEnterForeground',
    'WillTerminate',
    'SignificantTimeChange',
    'DidReceiveMemoryWarning',
  ];

  test('tells the delegate and then the observers of each step, in the state that UIKit has', async () => {
    const delegate = {
      async willFinishLaunchingWithOptions(application, options) {
        await Promise.resolve();
        calls.push(`will launch ${application.applicationState} ${options.url}`);
      },
      didFinishLaunchingWithOptions: () => calls.push('did launch'),
      applicationDidFinishLaunching: () => calls.push('never'),
    };
    for (const name of EVENTS) {
      delegate[`application${name}`] = (application) => calls.push(`${name} ${application.applicationState}`);
      observe(`UIApplication${name}Notification`, ({ object }) =>
        calls.push(object === UIApplication.sharedApplication),
      );
    }
    observe('UIApplicationDidFinishLaunchingNotification', () => calls.push('launched'));
    const application = await UIApplicationMain({ delegate });
    expect(application.delegate).toBe(delegate);
    expect(heard()).toEqual(['will launch inactive null', 'did launch', 'launched', 'DidBecomeActive active', true]);

    const life = lifecycle();
    for (const [step, ...expected] of [
      ['becomeActive'],
      ['enterBackground', 'WillResignActive active', 'DidEnterBackground background'],
      ['resignActive', 'WillEnterForeground background'],
      ['becomeActive', 'DidBecomeActive active'],
      ['significantTimeChange', 'SignificantTimeChange active'],
      ['memoryWarning', 'DidReceiveMemoryWarning active'],
      ['terminate', 'WillResignActive active', 'DidEnterBackground background', 'WillTerminate background'],
    ]) {
      await life[step]();
      expect(heard(), step).toEqual(expected.flatMap((call) => [call, true]));
    }
    await expect(life.becomeActive()).rejects.toThrow('no application is launched');
  });

  test('goes on past a callback that throws, and follows one that changes the state', async () => {
    await UIApplicationMain({
      delegate: {
        applicationDidFinishLaunching: () => calls.push('launched'),
        applicationWillResignActive() {
          void lifecycle().becomeActive();
          throw new Error('oops');
        },
        applicationDidBecomeActive: () => calls.push('active'),
        applicationDidEnterBackground: () => calls.push('background'),
      },
    });
    await lifecycle().enterBackground();
    expect([heard(), errors.splice(0)]).toEqual([['launched', 'active', 'active'], ['oops']]);
  });

  test('is one at a time, and ends with a failed launch or with the last screen', async () => {
    const didFinishLaunchingWithOptions = () => Promise.reject(new Error('no menu'));
    await expect(UIApplicationMain({ delegate: { didFinishLaunchingWithOptions } })).rejects.toThrow('no menu');
    const application = await UIApplicationMain({ delegate: {} });
    application.idleTimerDisabled = true;
    await expect(UIApplicationMain()).rejects.toThrow('already launched');
    screen.dispose();
    expect([application.delegate, application.idleTimerDisabled]).toEqual([null, false]);
    await UIApplicationMain();
    await lifecycle().cutPower();
  });

  test('a principal class sees events, and a responding delegate ends the chain', async () => {
    class Application extends UIApplication {
      sendEvent(event) {
        calls.push(event.type);
        super.sendEvent(event);
      }
    }
    class Delegate extends UIResponder {
      startOver = () => calls.push('start over');
    }
    const application = await UIApplicationMain({ principalClass: Application, delegate: new Delegate() });
    new UIWindow({ screen }).makeKeyAndVisible();
    await touch(screen).tap({ x: 5, y: 5 });
    expect(application.sendAction('startOver')).toBe(true);
    expect(heard()).toEqual(['touches', 'touches', 'start over']);
  });

  test.each([
    [null, 'options'],
    [{ delegate: class {} }, 'delegate'],
    [{ principalClass: UIView }, 'principalClass'],
    [{ restoration: { key: 1 } }, 'restoration.key'],
    [{ restoration: { store: new Map() } }, 'restoration.store.getItem'],
    [{ restoration: { classes: { Menu: UIView } } }, 'restoration.classes.Menu'],
  ])('refuses %j', async (options, name) => {
    await expect(UIApplicationMain(options)).rejects.toThrow(name);
  });

  test('has the documented defaults with no launch', async () => {
    const application = UIApplication.sharedApplication;
    expect(application).toMatchObject({
      delegate: null,
      applicationState: 'active',
      idleTimerDisabled: false,
      applicationSupportsShakeToEdit: true,
    });
    expect(() => (application.idleTimerDisabled = 1)).toThrow('idleTimerDisabled');
    expect(await application.saveState()).toBe(false);
  });
});

describe('orientation', () => {
  test('follows the shape until it is set, and then turns the screen and its windows', async () => {
    const window = new UIWindow({ screen, hidden: false, backgroundColor: 'red' });
    const application = await UIApplicationMain({
      delegate: {
        willChangeStatusBarOrientation: (_, next, duration) =>
          calls.push(`will ${next} ${duration} ${window.frame.width}`),
        didChangeStatusBarOrientation: (_, former) => calls.push(`did ${former} ${window.frame.width}`),
      },
    });
    observe('UIScreenModeDidChangeNotification', () => calls.push('mode'));
    expect(screen.interfaceOrientation).toBe('landscapeRight');
    application.statusBarOrientation = 'portrait';
    expect(heard()).toEqual(['will portrait 0 100', 'mode', 'did landscapeRight 60']);
    expect([screen.bounds, screen.applicationFrame, window.frame]).toEqual(
      Array(3).fill({ x: 0, y: 0, width: 60, height: 100 }),
    );
    const shot = await screen.snapshot();
    expect([shot.width, shot.height, shot.pixel(119, 199)]).toEqual([120, 200, [255, 0, 0, 255]]);
    screen.interfaceOrientation = 'portraitUpsideDown';
    expect(heard()).toEqual(['will portraitUpsideDown 0 60', 'did portrait 60']);
    screen.interfaceOrientation = null;
    expect([application.statusBarOrientation, screen.bounds.width]).toEqual(['landscapeRight', 100]);
    expect(() => (screen.interfaceOrientation = 'sideways')).toThrow('interfaceOrientation');
  });

  test('is an option, and has its two predicates', async () => {
    const options = { width: 20, height: 30, interfaceOrientation: 'landscapeLeft' };
    expect((await createHeadlessScreen(options)).bounds).toMatchObject({ width: 30, height: 20 });
    await expect(createHeadlessScreen({ ...options, interfaceOrientation: 90 })).rejects.toThrow(
      'interfaceOrientation',
    );
    const all = ['portrait', 'portraitUpsideDown', 'landscapeLeft', 'landscapeRight'];
    expect(all.filter(quadkit.UIInterfaceOrientationIsPortrait)).toEqual(all.slice(0, 2));
    expect(all.filter(quadkit.UIInterfaceOrientationIsLandscape)).toEqual(all.slice(2));
  });

  test('cancels touches, reaches controllers, and lets a callback turn back', () => {
    class Controller extends UIViewController {
      touchesCancelled = () => calls.push('cancelled');
      didRotateFromInterfaceOrientation(from) {
        calls.push(from);
        screen.interfaceOrientation = null;
      }
    }
    new UIWindow({ screen, rootViewController: new Controller() }).makeKeyAndVisible();
    touch(screen).down(1, { x: 5, y: 5 });
    screen.interfaceOrientation = 'landscapeLeft';
    expect([heard(), screen.interfaceOrientation]).toEqual([
      ['cancelled', 'landscapeRight', 'landscapeLeft'],
      'landscapeRight',
    ]);
  });
});

test('a lower mode draws the same points in fewer pixels', async () => {
  new UIWindow({ screen, hidden: false, backgroundColor: 'red' });
  observe('UIScreenModeDidChangeNotification', ({ object }) => calls.push(object.scale));
  const modes = screen.availableModes;
  expect(modes.map(({ size, pixelAspectRatio }) => [size.width, size.height, pixelAspectRatio])).toEqual([
    [200, 120, 1],
    [150, 90, 1],
    [100, 60, 1],
  ]);
  expect(screen.currentMode).toBe(modes[0]);
  screen.currentMode = modes[1];
  const shot = await screen.snapshot();
  expect([heard(), screen.bounds.width, shot.width, shot.pixel(149, 89)]).toEqual([[1.5], 100, 150, [255, 0, 0, 255]]);
  expect(screen.currentMode).toBeInstanceOf(quadkit.UIScreenMode);
  expect(() => (screen.currentMode = { size: modes[2].size })).toThrow('currentMode');
});

describe('a window that moves to another screen', () => {
  test.each([
    [0, 1000],
    [1000, 0],
  ])('from time %d to time %d keeps its animations where they were', async (here, there) => {
    const other = await createHeadlessScreen({ width: 120, height: 60 });
    await Promise.all([screen.advance(here), other.advance(there)]);
    const window = new UIWindow({ screen, hidden: false });
    const [plain, delayed, fast, paused, endless] = Array.from({ length: 5 }, () => {
      const view = new UIView({ frame: { x: -1, y: 0, width: 2, height: 2 } });
      window.addSubview(view);
      return view;
    });
    const ends = [];
    const slide = (view, options) =>
      UIView.animate(
        { duration: 1, curve: 'linear', completion: (finished) => ends.push(finished), ...options },
        () => (view.center = { x: 100, y: 1 }),
      );
    fast.layer.speed = 2;
    slide(plain);
    slide(delayed, { delay: 0.3 });
    slide(fast, { duration: 4 });
    slide(paused);
    endless.layer.addAnimation(
      new CABasicAnimation({ keyPath: 'position.x', fromValue: 0, toValue: 100, duration: 0.4, repeatCount: Infinity }),
    );
    await screen.advance(0.2);
    paused.layer.timeOffset = paused.layer.convertTime(here + 0.2, { from: null });
    paused.layer.speed = 0;
    const places = () =>
      [plain, delayed, fast, paused, endless].map((view) => Math.round(view.layer.presentationLayer.position.x));

    window.screen = other;
    expect([places(), window.frame.width]).toEqual([[20, 0, 10, 20, 50], 120]);
    screen.dispose();
    await other.advance(0.3);
    expect([places(), ends.splice(0)]).toEqual([[50, 20, 25, 20, 25], []]);
    await other.advance(0.5);
    expect(ends.splice(0)).toEqual([true]);
    await other.advance(1);
    expect(ends.splice(0)).toEqual([true, true]);
  });
});
