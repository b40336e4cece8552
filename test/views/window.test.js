import { afterEach, describe, expect, test } from 'vitest';
import * as kit from 'quadkit';
import { expectSame, metrics, modelScreen, point, rect, useScreens } from './support.js';

const { UINotificationCenter, UIScreen, UIView, UIWindow } = kit;
const errors = useScreens();
const removers = [];
afterEach(() => removers.splice(0).forEach((remove) => remove()));

function listen() {
  const log = [];
  for (const event of ['BecomeVisible', 'BecomeHidden', 'BecomeKey', 'ResignKey']) {
    const name = kit[`UIWindowDid${event}Notification`];
    removers.push(UINotificationCenter.default.addObserver(name, ({ object }) => log.push(`${object.tag} ${event}`)));
  }
  return log;
}

describe('UIWindow', () => {
  test('starts hidden, at the normal level, filling the main screen', () => {
    expect([UIScreen.mainScreen, new UIWindow().screen]).toEqual([null, null]);
    const { screen } = modelScreen();
    const window = new UIWindow();
    expect([window.hidden, window.keyWindow, window.windowLevel, window.superview]).toEqual([true, false, 0, null]);
    expect(window.frame).toEqual(rect(0, 0, 320, 480));
    expectSame([window.screen, window.window], [screen, window]);
  });

  test('levels come before the order of showing', () => {
    const { screen, window: first } = modelScreen();
    const levels = [kit.UIWindowLevelAlert, kit.UIWindowLevelStatusBar, kit.UIWindowLevelNormal];
    expect(levels).toEqual([2000, 1000, 0]);
    const [alert, bar, second] = levels.map((windowLevel) => new UIWindow({ screen, windowLevel }));
    first.makeKeyAndVisible();
    expectSame(screen.windows, [second, first, bar, alert]);
    second.windowLevel = kit.UIWindowLevelStatusBar;
    expectSame(screen.windows, [first, bar, second, alert]);
  });

  test('one window of a screen is key, and hiding it passes that on', () => {
    const { screen } = modelScreen();
    const [a, b] = [1, 2].map((tag) => new UIWindow({ screen, tag }));
    const log = listen();
    a.makeKeyAndVisible();
    a.makeKeyAndVisible();
    b.makeKeyAndVisible();
    expect(log.splice(0)).toEqual(['1 BecomeVisible', '1 BecomeKey', '2 BecomeVisible', '1 ResignKey', '2 BecomeKey']);
    b.hidden = true;
    expect(log).toEqual(['2 BecomeHidden', '2 ResignKey', '1 BecomeKey']);
    modelScreen().window.makeKeyWindow();
    expect([a.keyWindow, b.keyWindow]).toEqual([true, false]);
  });

  test('moves between screens with its views, and off them', () => {
    const { screen: from, window } = modelScreen();
    const { screen: to } = modelScreen({ width: 800, height: 600, scale: 2 });
    window.addSubview(new UIView());
    window.makeKeyWindow();
    window.screen = to;
    expect([from.stats.layers, to.stats.layers, window.keyWindow]).toEqual([0, 3, true]);
    expect([window.frame, window.subviews[0].contentScaleFactor]).toEqual([rect(0, 0, 800, 600), 2]);
    window.screen = null;
    expect([to.stats.layers, to.windows.length, window.keyWindow]).toEqual([1, 1, false]);
  });

  test('follows a resized screen only if it filled it, before the notification', () => {
    const { screen, window } = modelScreen();
    const small = new UIWindow({ screen, frame: rect(0, 0, 320, 20) });
    const seen = [];
    removers.push(
      UINotificationCenter.default.addObserver(
        kit.UIScreenModeDidChangeNotification,
        () => seen.push(window.frame),
        screen,
      ),
    );
    screen.$resize(metrics(480, 320, 1));
    screen.$resize(metrics(480, 320, 1));
    expect([seen, small.frame]).toEqual([[rect(0, 0, 480, 320)], rect(0, 0, 320, 20)]);
  });

  test('converts to the screen and to other windows', () => {
    modelScreen();
    const [a, b] = [10, 100].map((x) => new UIWindow({ frame: rect(x, 20, 50, 50) }));
    expect(a.convertPoint(point(1, 1), { toWindow: null })).toEqual(point(11, 21));
    expect(a.convertPoint(point(11, 21), { fromWindow: null })).toEqual(point(1, 1));
    expect(a.convertRect(rect(0, 0, 5, 5), { toWindow: b })).toEqual(rect(-90, 0, 5, 5));
    expect(a.convertRect(rect(0, 0, 5, 5), { fromWindow: b })).toEqual(rect(90, 0, 5, 5));
    expect(() => a.convertPoint(point(0, 0), { toWindow: new UIView() })).toThrow(/UIWindow or null/);
  });

  test('bad options leave no window behind', () => {
    const { screen } = modelScreen();
    expect(() => new UIWindow({ screen, windowLevel: NaN })).toThrow(/windowLevel/);
    expect(() => new UIWindow({ screen: {} })).toThrow(/screen must be a UIScreen/);
    expect(screen.windows).toHaveLength(1);
    screen.dispose();
    expect(() => new UIWindow({ screen })).toThrow(/disposed/);
  });
});

describe('UINotificationCenter', () => {
  test('filters by object, survives a throw, and honours changes made during delivery', () => {
    const center = new UINotificationCenter();
    const [log, sender] = [[], {}];
    center.addObserver('ping', () => log.push('other sender'), center);
    center.addObserver('ping', () => {
      removeLater();
      center.addObserver('ping', () => log.push('added'));
      throw new Error('no');
    });
    const removeLater = center.addObserver('ping', () => log.push('removed'));
    center.addObserver('ping', (notification) => log.push(notification), sender);
    center.postNotificationName('ping', sender, { count: 1 });
    expect(log).toEqual([{ name: 'ping', object: sender, userInfo: { count: 1 } }]);
    expect(errors.splice(0)).toEqual(['an observer of ping: no']);
    expect(() => center.addObserver('ping')).toThrow(/must be a function/);
  });
});

test('a window that leaves does not stay key, even if a callback hands the role back', async () => {
  const { screen } = modelScreen();
  const leaving = new UIWindow({ screen });
  class Stubborn extends UIWindow {
    becomeKeyWindow() {
      leaving.makeKeyWindow();
    }
  }
  new Stubborn({ screen, hidden: false });
  leaving.makeKeyAndVisible();
  leaving.screen = null;
  const later = new UIWindow({ screen });
  later.makeKeyAndVisible();
  expect([leaving.keyWindow, later.keyWindow]).toEqual([false, true]);
});
