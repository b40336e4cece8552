import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { COMPOSITOR_MODES, openPage } from '../support/browser.js';
import { decodePNG } from '../support/pictures.js';
import { linesOf, poppler } from './poppler.js';

/** A page with a root controller, a fake camera, and `state.log`, to which `state.delegate` writes. */
async function open(options, permissions = ['camera', 'microphone']) {
  const page = await openPage({ flags: ['--use-fake-device-for-media-stream'], context: { permissions }, ...options });
  await page.run(async ({ quadkit, createScreen, state }) => {
    const [device, testing] = await Promise.all([import('quadkit/device'), import('quadkit/testing')]);
    const screen = await createScreen({ clock: 'manual' });
    const root = new quadkit.UIViewController();
    new quadkit.UIWindow({ screen, rootViewController: root }).makeKeyAndVisible();
    const log = [];
    const note = (_, value) => void log.push(value ?? 'cancel');
    const names = [
      'didFinishPickingMediaWithInfo',
      'imagePickerControllerDidCancel',
      'didFailWithError',
      'didSaveEditedVideoToPath',
    ];
    const until = async (isDone) => {
      do await new Promise((resolve) => setTimeout(resolve, 20)).then(() => screen.advance(0));
      while (!(await isDone()));
    };
    const tracks = [];
    const getUserMedia = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (constraints) => {
      const stream = await getUserMedia(constraints);
      tracks.push(...stream.getTracks());
      return stream;
    };
    Object.assign(state, { ...device, ...testing, screen, root, log, until, tracks });
    state.delegate = Object.fromEntries(names.map((name) => [name, note]));
    state.find = (label) => testing.findViews(screen, { label })[0];
    state.tap = (label) => testing.touch(screen).tap({ label });
    await screen.advance(0);
  });
  return page;
}

describe.each(COMPOSITOR_MODES)('compositor: %s', (compositor) => {
  test('the preview is live, a picture is taken, and the camera is released', async () => {
    const page = await open({ compositor });
    const seen = await page.run(async ({ state }) => {
      const { UIImagePickerController, screen, root, delegate, until, log, tracks } = state;
      // The browser scales the camera down for movies of this quality.
      const options = { sourceType: 'camera', mediaTypes: ['public.movie'], videoQuality: 'low' };
      const picker = new UIImagePickerController({ ...options, showsCameraControls: false, delegate });
      root.presentViewController(picker, false);
      // Chromium's fake camera shows a turning shape on green.
      await until(() => log.length > 0 || state.find('Camera preview').image);
      const first = await screen.snapshot();
      const [red, green] = first.pixel(310, 340);
      if (green < 100 || red > green / 2) throw new Error(`The preview shows ${first.pixel(310, 340)}`);
      await until(async () => (await screen.snapshot()).data.some((byte, i) => byte !== first.data[i]));
      picker.mediaTypes = ['public.image'];
      await until(() => log.length > 0 || state.find('Camera preview').image);
      picker.takePicture();
      await until(() => log.length > 0);
      const before = tracks.map((track) => track.readyState);
      root.dismissViewControllerAnimated(false);
      return {
        size: log[0].originalImage?.size ?? log[0].message,
        states: [before, tracks.map((track) => track.readyState)],
      };
    });
    expect(seen.size.width).toBeGreaterThanOrEqual(640);
    expect(seen.states).toEqual([
      ['ended', 'ended', 'live'],
      ['ended', 'ended', 'ended'],
    ]);
    expect(page.errors).toEqual([]);
  });
});

test('a refused camera and a silent sensor reach their delegates', async () => {
  const page = await open({}, []);
  const seen = await page.run(async ({ state }) => {
    const { UIImagePickerController, root, delegate, until, log } = state;
    root.presentViewController(new UIImagePickerController({ sourceType: 'camera', delegate }), false);
    await until(() => log.length > 0);
    return [log.pop().name, UIImagePickerController.isSourceTypeAvailable('camera')];
  });
  expect(seen).toEqual(['NotAllowedError', false]);

  await page.playwright.clock.install();
  await page.run(({ state }) => {
    addEventListener('devicemotion', (event) => event.stopImmediatePropagation());
    DeviceMotionEvent.requestPermission = async () => 'granted';
    state.UIAccelerometer.sharedAccelerometer.delegate = state.delegate;
  });
  await page.playwright.clock.fastForward(5000);
  expect(await page.run(({ state }) => state.log.map((error) => error.name))).toEqual(['NotFoundError']);
});

test('a receipt downloads with real text, and PDFKit is fetched only then', async () => {
  const font = await readFile(
    createRequire(import.meta.url).resolve('@fontsource/inter/files/inter-latin-700-normal.woff2'),
  );
  const page = await open({ files: { 'Shop-Bold.woff2': font } });
  const fetched = () =>
    page.run(async () => {
      const names = performance.getEntriesByType('resource').map(({ name }) => name);
      const texts = await Promise.all(names.map(async (name) => (await fetch(name)).text()));
      return texts.some((text) => text.includes('%PDF-'));
    });
  expect(await fetched()).toBe(false);
  const downloading = page.playwright.waitForEvent('download');
  await page.run(async ({ quadkit: { UIFont, drawAtPoint }, state }) => {
    const shop = await UIFont.load('Shop-Bold.woff2');
    state.UIGraphicsBeginPDFContextToFile('Receipt.pdf');
    state.UIGraphicsBeginPDFPage();
    drawAtPoint('Corner Café', { x: 20, y: 20 }, shop);
    drawAtPoint('2 × Żurek 12,50 €', { x: 20, y: 50 }, UIFont.systemFontOfSize(12));
    await state.UIGraphicsEndPDFContext();
  });
  const download = await downloading;
  const bytes = await readFile(await download.path());
  expect([download.suggestedFilename(), ...linesOf(bytes)]).toEqual([
    'Receipt.pdf',
    'Corner Café',
    '2 × Żurek 12,50 €',
  ]);
  expect(poppler('pdffonts', bytes)).toMatch(/Inter-Bold[^]*Helvetica/);
  expect(await fetched()).toBe(true);
  expect(page.errors).toEqual([]);
});

test('a movie is recorded, and then trimmed into a file that plays', async () => {
  const page = await open({ files: { 'broken.mp4': 'no movie' } });
  const { instant, whole, trimmed, broken, states } = await page.run(async ({ state }) => {
    const { root, delegate, until, log, find, tap, tracks } = state;
    const measure = (src) =>
      new Promise((resolve, reject) => {
        const video = Object.assign(document.createElement('video'), {
          src,
          onerror: () => reject(new Error(String(src))),
        });
        video.onloadeddata = () =>
          resolve({ duration: video.duration, width: video.videoWidth, height: video.videoHeight });
      });
    const options = {
      sourceType: 'camera',
      mediaTypes: ['public.movie'],
      videoQuality: '640x480',
      showsCameraControls: false,
    };
    const picker = new state.UIImagePickerController({ ...options, delegate });
    root.presentViewController(picker, false);
    await until(() => log.length > 0 || picker.startVideoCapture());
    picker.stopVideoCapture();
    await until(() => log.length > 0);
    const instant = await measure(log.pop().mediaURL);
    let mediaURL;
    // A busy machine may record less than it is given time for.
    for (let wait = 1500; !mediaURL || (await measure(mediaURL)).duration < 1; wait *= 2) {
      await until(() => log.length > 0 || picker.startVideoCapture());
      await new Promise((resolve) => setTimeout(resolve, wait));
      picker.stopVideoCapture();
      await until(() => log.length > 0);
      if (log[0] instanceof Error) throw log[0];
      ({ mediaURL } = log.pop());
    }
    root.dismissViewControllerAnimated(false);

    const editor = new state.UIVideoEditorController({ videoPath: mediaURL, videoMaximumDuration: 0.6, delegate });
    root.presentViewController(editor, false);
    await until(() => log.length > 0 || find('End'));
    if (log[0]) throw log[0];
    for (let i = 0; i < 3; i++) find('End').accessibilityIncrement();
    await tap('Save');
    await until(() => log.length > 0);
    const trimmed = await measure(log.pop());
    editor.videoPath = 'broken.mp4';
    await until(() => log.length > 0);
    return {
      instant,
      whole: await measure(mediaURL),
      trimmed,
      broken: log[0].message,
      states: tracks.map((each) => each.readyState),
    };
  });
  expect(instant).toMatchObject({ width: 640, height: 480 });
  expect(whole).toMatchObject({ width: 640, height: 480 });
  expect(whole.duration).toBeLessThan(Infinity);
  expect(trimmed).toMatchObject({ width: 480, height: 360 });
  expect(Math.abs(trimmed.duration - 0.6)).toBeLessThan(0.15);
  expect(broken).toMatch('broken.mp4');
  expect(states).toEqual(['ended', 'ended']);
  expect(page.errors).toEqual([]);
});

test('files go out as downloads, come in through the chooser, and links open cut loose', async () => {
  const page = await open({
    files: { 'receipt.txt': 'Two coffees', 'other.html': '<title>Other</title><link rel="icon" href="data:,">' },
  });
  const download = async (act) => (await Promise.all([page.playwright.waitForEvent('download'), page.run(act)]))[0];
  const photo = await download(({ quadkit, state }) =>
    state.UIImageWriteToSavedPhotosAlbum(
      quadkit.UIImage.fromPixels({ width: 2, height: 1, data: [9, 8, 7, 255, 0, 0, 0, 255] }),
    ),
  );
  const buffer = await readFile(await photo.path());
  expect([photo.suggestedFilename(), decodePNG(buffer).pixel(0, 0)]).toEqual(['Photo.png', [9, 8, 7, 255]]);
  const receipt = await download(async ({ state }) => {
    const document = new state.UIDocumentInteractionController({ URL: 'receipt.txt' });
    document.presentOpenInMenuFromRect({ x: 0, y: 0, width: 9, height: 9 }, state.root.view, false);
    await state.tap('Download');
    await state.screen.advance(1);
  });
  expect([receipt.suggestedFilename(), await readFile(await receipt.path(), 'utf8')]).toEqual([
    'receipt.txt',
    'Two coffees',
  ]);

  const choosing = page.playwright.waitForEvent('filechooser');
  await page.run(
    ({ state }) =>
      void state.root.presentViewController(new state.UIImagePickerController({ delegate: state.delegate }), false),
  );
  await (await choosing).setFiles({ name: 'me@2x.png', mimeType: 'image/png', buffer });
  const size = await page.run(({ state }) =>
    state.until(() => state.log.length > 0).then(() => state.log[0].originalImage.size),
  );
  expect(size).toEqual({ width: 2, height: 1 });

  const opening = page.playwright.context().waitForEvent('page');
  const answers = await page.run(({ quadkit, state }) => {
    state.connectDevice();
    return ['javascript:void 0', 'other.html'].map((url) => quadkit.UIApplication.sharedApplication.openURL(url));
  });
  const tab = await opening;
  await tab.waitForURL('**/other.html');
  expect([answers, await tab.evaluate(() => globalThis.opener)]).toEqual([[false, true], null]);
  expect(page.errors).toEqual([]);
});

test('emulated sensors give acceleration and orientation, and the browser gives the battery and media keys', async () => {
  const page = await open({}, ['accelerometer', 'gyroscope']);
  const session = await page.playwright.context().newCDPSession(page.playwright);
  const hold = (x, y, z) =>
    session.send('Emulation.setSensorOverrideReadings', { type: 'accelerometer', reading: { xyz: { x, y, z } } });
  await session.send('Emulation.setSensorOverrideEnabled', { type: 'accelerometer', enabled: true });
  await hold(0, 9.8, 0);
  await page.run(({ state }) => {
    state.UIAccelerometer.sharedAccelerometer.delegate = { didAccelerate: (_, reading) => (state.reading = reading) };
    state.UIDevice.currentDevice.beginGeneratingDeviceOrientationNotifications();
  });
  const read = () =>
    page.run(({ state: { UIDevice, reading = {} } }) => [UIDevice.currentDevice.orientation, reading.x, reading.y]);
  await expect.poll(read).toEqual(['portrait', expect.closeTo(0), expect.closeTo(-1)]);
  await hold(9.8, 0, 0);
  await expect.poll(read).toEqual(['landscapeLeft', expect.closeTo(-1), expect.closeTo(0)]);

  const seen = await page.run(async ({ quadkit, state }) => {
    const device = state.UIDevice.currentDevice;
    device.batteryMonitoringEnabled = true;
    await state.until(() => device.batteryState !== 'unknown');
    const handlers = {};
    navigator.mediaSession.setActionHandler = (action, handler) => (handlers[action] = handler);
    const application = quadkit.UIApplication.sharedApplication;
    application.keyWindow.remoteControlReceivedWithEvent = (event) => state.log.push(event.subtype);
    state.connectDevice();
    application.beginReceivingRemoteControlEvents();
    handlers.seekforward();
    application.endReceivingRemoteControlEvents();
    application.applicationIconBadgeNumber = 2;
    await state.until(() => device.batteryState !== 'unknown');
    return [
      device.batteryLevel === (await navigator.getBattery()).level,
      state.log,
      Object.values(handlers).filter(Boolean),
    ];
  });
  expect(seen).toEqual([true, ['remoteControlBeginSeekingForward', 'remoteControlEndSeekingForward'], []]);
  expect(page.errors).toEqual([]);
});
