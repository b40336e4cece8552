import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { setErrorHandler, UIApplication, UIImage, UINotificationCenter, UITextField, UIView, UIWindow } from 'quadkit';
import {
  connectDevice,
  UI_USER_INTERFACE_IDIOM,
  UIAccelerometer,
  UIDevice,
  UIDeviceBatteryLevelDidChangeNotification,
  UIDeviceBatteryStateDidChangeNotification,
  UIDeviceOrientationDidChangeNotification,
  UIDeviceOrientationIsLandscape,
  UIDeviceOrientationIsPortrait,
  UIDeviceOrientationIsValidInterfaceOrientation,
  UIImageWriteToSavedPhotosAlbum,
  UILocalNotification,
  UISaveVideoAtPathToSavedPhotosAlbum,
  UIVideoAtPathIsCompatibleWithSavedPhotosAlbum,
} from 'quadkit/device';
import { createHeadlessScreen } from 'quadkit/headless';
import { findViews, keyboard, touch } from 'quadkit/testing';
import { decodePNG } from '../support/pictures.js';

const application = UIApplication.sharedApplication;
const device = UIDevice.currentDevice;
const accelerometer = UIAccelerometer.sharedAccelerometer;
let screen, window, errors, removers;

/** A feed that the test drives. */
function feed() {
  const self = (report, fail) => {
    Object.assign(self, { report, fail, running: self.running + 1 });
    return () => self.running--;
  };
  return Object.assign(self, { running: 0 });
}

function observe(name, read) {
  const seen = [];
  removers.push(UINotificationCenter.default.addObserver(name, () => seen.push(read()), device));
  return seen;
}

class Listener extends UIView {
  heard = [];
  canBecomeFirstResponder = () => true;
  motionBegan = (motion) => this.heard.push(`began ${motion}`);
  motionEnded = (motion) => this.heard.push(`ended ${motion}`);
  motionCancelled = (motion) => this.heard.push(`cancelled ${motion}`);
  remoteControlReceivedWithEvent = (event) => this.heard.push(`${event.type} ${event.subtype}`);
}

function listen() {
  const view = new Listener();
  window.addSubview(view);
  view.becomeFirstResponder();
  return view.heard;
}

beforeEach(async () => {
  screen = await createHeadlessScreen({ width: 320, height: 480 });
  window = new UIWindow({ screen });
  window.makeKeyAndVisible();
  [errors, removers] = [[], []];
  setErrorHandler((error) => errors.push(error));
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  accelerometer.delegate = application.delegate = null;
  accelerometer.updateInterval = 0;
  device.shakeMonitoringEnabled = device.batteryMonitoringEnabled = false;
  connectDevice();
  application.cancelAllLocalNotifications();
  for (const remove of removers) remove();
  screen.dispose();
  expect(errors).toEqual([]);
});

test('importing connects nothing, and the application says what to call', () => {
  expect(() => application.openURL('https://example.com/')).toThrow("call connectDevice() from 'quadkit/device'");
});

test('a source is checked before it is used', () => {
  connectDevice({ userAgent: 'iPhone' });
  expect(() => connectDevice({ batery: feed() })).toThrow('no part "batery"');
  expect(() => connectDevice({ motion: {} })).toThrow('source.motion must be a function or null');
  expect(() => connectDevice({ camera: {} })).toThrow('source.camera');
  expect(() => connectDevice(null)).toThrow('source must be an object');
  expect(device.model).toBe('iPhone');
});

describe('UIDevice', () => {
  test.each([
    [undefined, 'Unknown', 'Unknown', '', 'pad'],
    ['Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) Mobile/15E148', 'iPhone', 'iOS', '17.4', 'phone'],
    ['Mozilla/5.0 (iPad; CPU OS 12_5_7 like Mac OS X) Mobile/15E148', 'iPad', 'iOS', '12.5.7', 'pad'],
    ['Mozilla/5.0 (Linux; Android 10; K) Chrome/130.0.0.0 Mobile Safari/537.36', 'Phone', 'Android', '10', 'phone'],
    ['Mozilla/5.0 (Linux; Android 10; K) Chrome/130.0.0.0 Safari/537.36', 'Tablet', 'Android', '10', 'pad'],
    ['Mozilla/5.0 (SMART-TV; Linux; Tizen 6.0) TV Safari/537.36', 'TV', 'Tizen', '6.0', 'pad'],
    ['Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)', 'Computer', 'macOS', '10.15.7', 'pad'],
    ['Mozilla/5.0 (Windows NT 10.0; Win64; x64)', 'Computer', 'Windows', '10.0', 'pad'],
  ])('reads %s', (userAgent, ...expected) => {
    connectDevice({ userAgent });
    expect([device.model, device.systemName, device.systemVersion, device.userInterfaceIdiom]).toEqual(expected);
    expect(UI_USER_INTERFACE_IDIOM()).toBe(expected[3]);
  });

  test('follows the orientation while asked to, and keeps it between two and in a fall', () => {
    const motion = feed();
    connectDevice({ motion });
    const seen = observe(UIDeviceOrientationDidChangeNotification, () => device.orientation);
    expect([device.orientation, device.generatesDeviceOrientationNotifications, motion.running]).toEqual([
      'unknown',
      false,
      0,
    ]);
    device.beginGeneratingDeviceOrientationNotifications();
    device.beginGeneratingDeviceOrientationNotifications();
    const readings = [
      [0, -1, 0],
      [0, -0.95, -0.3],
      [0.7, -0.7, 0],
      [0, 0, 0],
      [NaN, 0, 0],
      [-1, 0, 0],
      [0, 1, 0],
      [1, 0, 0],
      [0, 0, -1],
      [0, 0, 1],
    ];
    for (const [x, y, z] of readings) motion.report({ x, y, z });
    expect(seen).toEqual(['portrait', 'landscapeLeft', 'portraitUpsideDown', 'landscapeRight', 'faceUp', 'faceDown']);
    expect(seen.map(UIDeviceOrientationIsPortrait)).toEqual([true, false, true, false, false, false]);
    expect(seen.map(UIDeviceOrientationIsLandscape)).toEqual([false, true, false, true, false, false]);
    expect(seen.filter(UIDeviceOrientationIsValidInterfaceOrientation)).toEqual(seen.slice(0, 4));
    device.endGeneratingDeviceOrientationNotifications();
    expect([device.generatesDeviceOrientationNotifications, motion.running]).toEqual([true, 1]);
    device.endGeneratingDeviceOrientationNotifications();
    device.endGeneratingDeviceOrientationNotifications();
    expect([device.orientation, device.generatesDeviceOrientationNotifications, motion.running]).toEqual([
      'unknown',
      false,
      0,
    ]);
  });

  test('follows the battery, also into a new source', () => {
    const [battery, other] = [feed(), feed()];
    connectDevice({ battery });
    const levels = observe(UIDeviceBatteryLevelDidChangeNotification, () => device.batteryLevel);
    const states = observe(UIDeviceBatteryStateDidChangeNotification, () => device.batteryState);
    expect([device.batteryMonitoringEnabled, device.batteryLevel, device.batteryState]).toEqual([false, -1, 'unknown']);
    device.batteryMonitoringEnabled = true;
    battery.report({ level: 0.5, charging: false });
    battery.report({ level: 0.5, charging: true });
    connectDevice({ battery: other });
    battery.report({ level: 0.1, charging: false });
    other.report({ level: 1, charging: true });
    expect(levels).toEqual([0.5, 1]);
    expect(states).toEqual(['unplugged', 'charging', 'full']);
    device.batteryMonitoringEnabled = false;
    expect([device.batteryLevel, device.batteryState, battery.running, other.running]).toEqual([-1, 'unknown', 0, 0]);
  });
});

describe('UIAccelerometer', () => {
  test('gives readings at its interval, stamped by the screen', async () => {
    const motion = feed();
    connectDevice({ motion });
    const seen = [];
    accelerometer.updateInterval = 0.1;
    accelerometer.delegate = { didAccelerate: (_, acceleration) => seen.push(acceleration) };
    for (let i = 0; i < 60; i++) {
      motion.report({ x: i, y: -1, z: 0 });
      await screen.advance(1 / 60);
    }
    expect(seen.map(({ x }) => x)).toEqual([0, 6, 12, 18, 24, 30, 36, 42, 48, 54]);
    expect(seen[1]).toEqual({ x: 6, y: -1, z: 0, timestamp: expect.closeTo(0.1) });
    accelerometer.delegate = null;
    expect(motion.running).toBe(0);
    expect(() => (accelerometer.updateInterval = -1)).toThrow('updateInterval');
  });

  test('tells each delegate that there is no sensor', async () => {
    device.shakeMonitoringEnabled = true;
    for (let i = 0; i < 2; i++) {
      const error = await new Promise(
        (resolve) => (accelerometer.delegate = { didFailWithError: (_, e) => resolve(e) }),
      );
      expect(error.name).toBe('NotFoundError');
    }
  });

  test('a delegate may hand over to another', () => {
    const motion = feed();
    connectDevice({ motion });
    device.shakeMonitoringEnabled = true;
    let calls = 0;
    const next = () => ({ didAccelerate: () => ++calls < 100 && (accelerometer.delegate = next()) });
    accelerometer.delegate = next();
    motion.report({ x: 0, y: -1, z: 0 });
    expect(calls).toBe(1);
  });
});

describe('shakes', () => {
  let motion;
  beforeEach(() => {
    connectDevice({ motion: (motion = feed()) });
    device.shakeMonitoringEnabled = true;
  });

  async function swing(...forces) {
    for (const x of [0, ...forces, 0]) {
      motion.report({ x, y: -1, z: 0 });
      await screen.advance(0.1);
    }
    await screen.advance(0.5);
  }

  test('a shake begins and ends, a knock is none, and running is cancelled', async () => {
    const heard = listen();
    await swing(3, -2);
    await swing(0.8, -0.8, 0.8, -0.8);
    expect(heard).toEqual([]);
    await swing(2, -2, 2, -2);
    expect(heard.splice(0)).toEqual(['began motionShake', 'ended motionShake']);
    await swing(...Array.from({ length: 50 }, (_, i) => (i % 2 ? 2 : -2)));
    expect(heard).toEqual(['began motionShake', 'cancelled motionShake']);
  });

  test('a shake offers to undo typing, unless the application says no', async () => {
    const field = new UITextField({ frame: { x: 0, y: 0, width: 200, height: 40 } });
    window.addSubview(field);
    field.becomeFirstResponder();
    await keyboard(screen).type('oops');
    application.applicationSupportsShakeToEdit = false;
    await swing(2, -2, 2);
    expect(findViews(screen, { role: 'alertdialog' })).toEqual([]);
    application.applicationSupportsShakeToEdit = true;
    await swing(2, -2, 2);
    await expect.poll(() => findViews(screen, { role: 'alertdialog' }).length).toBe(1);
    await screen.advance(1);
    await touch(screen).tap({ role: 'button', label: 'Undo' });
    await screen.advance(1);
    expect(field.text).toBe('');
  });
});

describe('the application', () => {
  test('sends media commands to the first responder while it receives them', () => {
    const remoteControl = feed();
    connectDevice({ remoteControl });
    const heard = listen();
    application.beginReceivingRemoteControlEvents();
    remoteControl.report('remoteControlPlay');
    application.endReceivingRemoteControlEvents();
    remoteControl.report('remoteControlStop');
    expect([heard, remoteControl.running]).toEqual([['remoteControl remoteControlPlay'], 0]);
  });

  test('opens links, and never script or files', () => {
    const opened = [];
    connectDevice({ openURL: (url) => opened.push(url) > 0 });
    const good = ['https://example.com/a', 'mailto:a@example.com', 'tel:+15550100', 'web+game:level'];
    const bad = [
      'javascript:void 0',
      ' JaVa\nScript:void 0',
      'data:text/html,x',
      'blob:null/1',
      'file:///a',
      'http://',
      '',
    ];
    for (const url of [...good, ...bad]) {
      expect([application.canOpenURL(url), application.openURL(url)], url).toEqual([
        good.includes(url),
        good.includes(url),
      ]);
    }
    expect(opened).toEqual(good);
    expect(() => application.openURL(5)).toThrow('url must be');
    connectDevice();
    expect([application.canOpenURL(good[0]), application.openURL(new URL(good[0]))]).toEqual([false, false]);
  });

  test('sets the badge', () => {
    const shown = [];
    connectDevice({ setBadge: (number) => shown.push(number) });
    expect(application.applicationIconBadgeNumber).toBe(0);
    application.applicationIconBadgeNumber = 3;
    for (const bad of [-1, 1.5, '2'])
      expect(() => (application.applicationIconBadgeNumber = bad)).toThrow('BadgeNumber');
    expect([application.applicationIconBadgeNumber, shown]).toEqual([3, [3]]);
  });
});

describe('local notifications', () => {
  let received;
  const inSeconds = (seconds, more) =>
    new UILocalNotification({ fireDate: new Date(Date.now() + seconds * 1000), ...more });
  beforeEach(() => {
    connectDevice();
    received = [];
    vi.spyOn(Date, 'now').mockReturnValue(Date.UTC(2027, 0, 31, 9));
    application.delegate = { didReceiveLocalNotification: (_, notification) => received.push(notification.alertBody) };
  });

  test('are copied, listed, delivered in order and cancelled', async () => {
    const [late, soon, never] = [60, 10, 30].map((seconds) => inSeconds(seconds, { alertBody: `${seconds}` }));
    late.applicationIconBadgeNumber = 7;
    for (const each of [late, soon, never]) application.scheduleLocalNotification(each);
    soon.alertBody = 'changed';
    expect(application.scheduledLocalNotifications().map(({ alertBody }) => alertBody)).toEqual(['10', '30', '60']);
    application.cancelLocalNotification(never);
    application.presentLocalNotificationNow(inSeconds(1000, { alertBody: 'now', repeatInterval: 'minute' }));
    await screen.advance(59.9);
    expect(received).toEqual(['now', '10']);
    await screen.advance(0.1);
    expect([received, application.applicationIconBadgeNumber]).toEqual([['now', '10', '60'], 7]);
    expect(application.scheduledLocalNotifications()).toEqual([]);
  });

  test.each([
    // 31 January, 28 February, 31 March, 30 April, with Berlin's clocks put forward on 28 March.
    ['month', 0, [0, 28 * 24, 59 * 24 - 1, 89 * 24 - 1]],
    ['week', 49 * 24, [49 * 24, 56 * 24 - 1, 63 * 24 - 1]],
    ['day', 55 * 24, [55 * 24, 56 * 24 - 1, 57 * 24 - 1]],
    ['year', 0, [0, 365 * 24, 731 * 24]],
    ['hour', -1e5 - 0.5, [0, 0.5, 1.5]],
  ])('repeat each %s by the local calendar', async (repeatInterval, first, hours) => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    application.scheduleLocalNotification(inSeconds(first * 3600, { repeatInterval }));
    let now = 0;
    for (const [i, hour] of hours.entries()) {
      if (hour > 0) await screen.advance(hour * 3600 - 1 - now);
      expect(received.length).toBe(i);
      await screen.advance(hour > 0 ? 1 : 0);
      expect(received.length).toBe(i + 1);
      now = hour * 3600;
    }
  });

  test('go to the system while the page is hidden, and to the delegate when chosen or refused', async () => {
    const alerts = [];
    connectDevice({ showNotification: (body, choose) => body === 'shown' && alerts.push(choose) > 0 });
    vi.spyOn(UIApplication.prototype, 'applicationState', 'get').mockReturnValue('background');
    for (const alertBody of ['shown', 'refused'])
      application.presentLocalNotificationNow(new UILocalNotification({ alertBody }));
    await screen.advance(0);
    expect(received).toEqual(['refused']);
    alerts[0]();
    expect(received).toEqual(['refused', 'shown']);
  });

  test('outlive their screen', async () => {
    application.scheduleLocalNotification(inSeconds(5, { alertBody: 'kept' }));
    screen.dispose();
    screen = await createHeadlessScreen({ width: 10, height: 10 });
    await screen.advance(5);
    expect(received).toEqual(['kept']);
  });

  test('refuse bad values, and more than 1024', () => {
    expect(() => new UILocalNotification({ fireDate: new Date(NaN) })).toThrow('fireDate');
    expect(() => new UILocalNotification({ repeatInterval: 'second' })).toThrow('repeatInterval');
    expect(() => application.scheduleLocalNotification({})).toThrow('a UILocalNotification');
    for (let i = 0; i < 1024; i++) application.scheduleLocalNotification(inSeconds(9));
    expect(() => application.scheduleLocalNotification(inSeconds(9))).toThrow('1024');
  });
});

describe('the album', () => {
  const image = () => UIImage.fromPixels({ width: 1, height: 1, data: [1, 2, 3, 255] });

  test('saves pictures and movies as files', async () => {
    const files = [];
    connectDevice({ saveFile: (file) => void files.push(file) });
    const completion = vi.fn();
    expect(await UIImageWriteToSavedPhotosAlbum(image(), completion)).toBe(null);
    expect(completion.mock.calls).toEqual([[null]]);
    expect(decodePNG(Buffer.from(await files[0].arrayBuffer())).pixel(0, 0)).toEqual([1, 2, 3, 255]);
    expect(await UISaveVideoAtPathToSavedPhotosAlbum('data:video/webm,film')).toBe(null);
    expect([files[0].name, files[1].name, await files[1].text()]).toEqual(['Photo.png', 'Movie.webm', 'film']);
    expect(['a.MP4?x=1', 'a.txt'].map(UIVideoAtPathIsCompatibleWithSavedPhotosAlbum)).toEqual([true, false]);
    expect((await UISaveVideoAtPathToSavedPhotosAlbum('missing.mp4')).message).toMatch(
      'Cannot load the movie from "missing.mp4"',
    );
  });

  test('says that it cannot, where files cannot be saved', async () => {
    expect((await UIImageWriteToSavedPhotosAlbum(image())).name).toBe('NotSupportedError');
    expect(UIVideoAtPathIsCompatibleWithSavedPhotosAlbum('a.mp4')).toBe(false);
  });
});
