import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  CGAffineTransform,
  setErrorHandler,
  UIBarButtonItem,
  UIImage,
  UIImagePNGRepresentation,
  UILocalization,
  UINavigationController,
  UIPopoverController,
  UIToolbar,
  UIView,
  UIViewController,
  UIWindow,
} from 'quadkit';
import {
  connectDevice,
  UIDocumentInteractionController,
  UIImagePickerController,
  UIVideoEditorController,
} from 'quadkit/device';
import { createHeadlessScreen } from 'quadkit/headless';
import { findView, findViews, keyboard, touch } from 'quadkit/testing';

const [RED, BLUE] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
];
const BOTH = ['public.image', 'public.movie'];
let screen, window, root, errors, log;

/** Red on the left, blue on the right. */
function halves(width = 40, height = 20) {
  const data = Array.from({ length: width * height }, (_, i) => (i % width < width / 2 ? RED : BLUE)).flat();
  return UIImage.fromPixels({ width, height, data });
}

const pngOf = async (image) => new Blob([await UIImagePNGRepresentation(image)], { type: 'image/png' });
const textAt = async (url) => (await fetch(url)).text();
const shows = (query) => findViews(screen, query).length > 0;
const until = (query) => expect.poll(async () => (await screen.advance(0), shows(query))).toBe(true);
const pixel = async (x, y) => (await screen.snapshot()).pixel(x, y);

async function tap(label) {
  await touch(screen).tap({ label });
  await screen.advance(0.6);
}

async function press(...keys) {
  for (const key of keys) {
    await keyboard(screen).press(key);
    await screen.advance(0);
  }
}

async function present(controller) {
  root.presentViewController(controller, false);
  await screen.advance(0.6);
  return controller;
}

function fakeCamera(more) {
  const camera = {
    devices: ['rear', 'front'],
    records: true,
    running: 0,
    requests: [],
    torch: false,
    async open(request) {
      camera.requests.push(request);
      await more?.before?.();
      camera.running++;
      return {
        image: halves(),
        hasFlash: true,
        setTorch: (on) => (camera.torch = on),
        record: () => ({ stop: async () => new Blob(['film'], { type: 'video/webm' }) }),
        close: () => camera.running--,
      };
    },
  };
  return camera;
}

function fakeMovies(more) {
  const open = async () => {
    open.running++;
    return {
      duration: 10,
      image: halves(1000, 2),
      thumbnail: async () => halves(),
      seek: async (time) => void (open.time = time),
      setPlaying: (playing) => (open.playing = playing),
      export: async (start, end, size) => new Blob([`${start.toFixed(1)} ${end.toFixed(1)} ${size.width}`]),
      close: () => open.running--,
      ...more,
    };
  };
  return Object.assign(open, { running: 0 });
}

/** A delegate whose methods write to the log. */
const logging = (...names) =>
  Object.fromEntries(
    names.map((name) => [
      name,
      (_, ...values) => void log.push([name.replace('documentInteractionController', ''), ...values]),
    ]),
  );

beforeEach(async () => {
  screen = await createHeadlessScreen({ width: 320, height: 480 });
  root = new UIViewController();
  window = new UIWindow({ screen, backgroundColor: 'white', rootViewController: root });
  window.makeKeyAndVisible();
  await screen.advance(0);
  [errors, log] = [[], []];
  setErrorHandler((error) => errors.push(error));
});

afterEach(() => {
  screen.dispose();
  connectDevice();
  UILocalization.language = 'en';
  expect(errors).toEqual([]);
});

describe('UIImagePickerController', () => {
  const Picker = UIImagePickerController;
  const delegate = logging('didFinishPickingMediaWithInfo', 'imagePickerControllerDidCancel', 'didFailWithError');
  const camera = (options) => present(new Picker({ sourceType: 'camera', delegate, ...options }));

  test('has the documented defaults, and checks values', () => {
    const picker = new Picker();
    expect(picker).toBeInstanceOf(UINavigationController);
    const defaults = {
      sourceType: 'photoLibrary',
      mediaTypes: ['public.image'],
      allowsEditing: false,
      videoQuality: 'medium',
      videoMaximumDuration: 600,
      showsCameraControls: true,
      cameraOverlayView: null,
      cameraDevice: 'rear',
      cameraViewTransform: CGAffineTransform.identity,
      cameraCaptureMode: 'photo',
      cameraFlashMode: 'auto',
      delegate: null,
    };
    for (const [key, value] of Object.entries(defaults)) {
      expect(() => (picker[key] = 'wrong')).toThrow(key);
      expect(picker[key], key).toEqual(value);
    }
    expect(() => (picker.mediaTypes = [])).toThrow('empty');
    expect(() => picker.takePicture()).toThrow("sourceType must be 'camera'");
    expect(() => picker.startVideoCapture()).toThrow("sourceType must be 'camera'");
  });

  test('says what is available', () => {
    const answers = () => [
      ['camera', 'photoLibrary', 'savedPhotosAlbum'].map((each) => Picker.isSourceTypeAvailable(each)),
      ['camera', 'photoLibrary'].map((each) => Picker.availableMediaTypesForSourceType(each)),
      ['rear', 'front'].map((each) => [
        Picker.isCameraDeviceAvailable(each),
        ...Picker.availableCaptureModesForCameraDevice(each),
      ]),
    ];
    expect(answers()).toEqual([
      [false, false, false],
      [[], []],
      [[false], [false]],
    ]);
    connectDevice({ camera: { ...fakeCamera(), devices: ['front'], records: false }, chooseFile: async () => null });
    expect(answers()).toEqual([
      [true, true, true],
      [['public.image'], BOTH],
      [[false], [true, 'photo']],
    ]);
  });

  test('previews, retakes and delivers, and runs the camera only while its preview shows', async () => {
    const fake = fakeCamera();
    connectDevice({ camera: fake });
    await camera();
    expect([await pixel(80, 190), await pixel(240, 190)]).toEqual([RED, BLUE]);
    await tap('Switch camera');
    expect([await pixel(80, 190), fake.running]).toEqual([BLUE, 1]);
    expect(fake.requests.map(({ device }) => device)).toEqual(['rear', 'front']);
    await tap('Take picture');
    expect([await pixel(80, 200), fake.running]).toEqual([RED, 0]);
    await tap('Retake');
    await tap('Take picture');
    await tap('Use Photo');
    expect(log).toEqual([
      ['didFinishPickingMediaWithInfo', { mediaType: 'public.image', originalImage: expect.any(UIImage) }],
    ]);
    expect(log[0][1].originalImage.size).toEqual({ width: 40, height: 20 });
  });

  test.each([
    ['dismissed', () => root.dismissViewControllerAnimated(false)],
    ['covered', (picker) => picker.presentViewController(new UIViewController(), false)],
    ['turned to the library', (picker) => (picker.sourceType = 'photoLibrary')],
    ['on a disposed screen', () => screen.dispose()],
  ])('releases the camera when %s, even one that was still opening', async (_, leave) => {
    for (const late of [false, true]) {
      let allow;
      const fake = fakeCamera({ before: () => new Promise((resolve) => (allow = resolve)) });
      connectDevice({ camera: fake, chooseFile: () => new Promise(() => {}) });
      screen.dispose();
      screen = await createHeadlessScreen({ width: 320, height: 480 });
      new UIWindow({ screen, rootViewController: (root = new UIViewController()) }).makeKeyAndVisible();
      const picker = await camera();
      if (!late) allow();
      await screen.advance(0);
      expect(fake.running).toBe(late ? 0 : 1);
      leave(picker);
      allow();
      await new Promise(setImmediate);
      expect(fake.running).toBe(0);
    }
  });

  test('releases the camera while its window or an ancestor is hidden', async () => {
    const fake = fakeCamera();
    connectDevice({ camera: fake });
    const picker = await camera();
    for (const view of [window, picker.view]) {
      for (const hidden of [true, false]) {
        view.hidden = hidden;
        await expect.poll(async () => (await screen.advance(0), fake.running)).toBe(hidden ? 0 : 1);
      }
    }
  });

  test('whose delegate does not hear of a cancel closes the popover that it is in', async () => {
    connectDevice({ camera: fakeCamera() });
    const popover = new UIPopoverController({
      contentViewController: new Picker({ sourceType: 'camera', delegate: {} }),
    });
    popover.presentPopoverFromRect({ x: 10, y: 10, width: 10, height: 10 }, root.view);
    await screen.advance(0.6);
    await tap('Cancel');
    expect(popover.popoverVisible).toBe(false);
  });

  test('starts afresh when it is presented again', async () => {
    connectDevice({ camera: fakeCamera() });
    const picker = await camera();
    await tap('Take picture');
    root.dismissViewControllerAnimated(false);
    await present(picker);
    expect(shows({ label: 'Take picture' })).toBe(true);
  });

  test('with its controls hidden, shows the overlay and hands over each capture', async () => {
    connectDevice({ camera: fakeCamera() });
    const cameraOverlayView = new UIView({ frame: { x: 0, y: 0, width: 10, height: 10 }, backgroundColor: 'lime' });
    const cameraViewTransform = CGAffineTransform.translation(100, 0);
    const picker = await camera({
      showsCameraControls: false,
      cameraOverlayView,
      cameraViewTransform,
      mediaTypes: BOTH,
    });
    expect([await pixel(5, 5), await pixel(50, 240), await pixel(240, 240)]).toEqual([
      [0, 255, 0, 255],
      [0, 0, 0, 255],
      RED,
    ]);
    expect(findViews(screen, { role: 'button' })).toEqual([]);
    picker.takePicture();
    picker.takePicture();
    expect(picker.startVideoCapture()).toBe(false);
    await screen.advance(0);
    picker.cameraCaptureMode = 'video';
    await screen.advance(0);
    expect([picker.startVideoCapture(), picker.startVideoCapture()]).toEqual([true, false]);
    picker.stopVideoCapture();
    await screen.advance(0);
    expect(log.map(([, info]) => info.mediaType)).toEqual(BOTH);
    expect(await textAt(log[1][1].mediaURL)).toBe('film');
    picker.cameraOverlayView = null;
    expect(cameraOverlayView.superview).toBe(null);
  });

  test('records with the light on, stops at the limit, and trims', async () => {
    const [fake, openMovie] = [fakeCamera(), fakeMovies()];
    connectDevice({ camera: fake, openMovie });
    const picker = await camera({
      mediaTypes: BOTH,
      videoMaximumDuration: 4.5,
      videoQuality: '640x480',
      allowsEditing: true,
    });
    await tap('Video');
    await tap('Flash: auto');
    expect([picker.cameraCaptureMode, picker.cameraFlashMode, fake.torch]).toEqual(['video', 'on', true]);
    expect([fake.requests[1].movieSize, Picker.isFlashAvailableForCameraDevice('rear')]).toEqual([
      { width: 640, height: 480 },
      true,
    ]);
    await tap('Record');
    await screen.advance(3.7);
    expect([shows({ label: 'Stop recording' }), shows({ label: '0:04' })]).toEqual([true, true]);
    await screen.advance(0.3);
    await until({ label: 'End' });
    await tap('Use Video');
    expect(await textAt(log[0][1].mediaURL)).toBe('0.0 4.5 640');
    root.dismissViewControllerAnimated(false);
    expect([fake.running, openMovie.running]).toEqual([0, 0]);
  });

  test('crops by finger, by keys and by role', async () => {
    const file = await pngOf(halves());
    const chooseFile = vi.fn(async () => file);
    connectDevice({ chooseFile });
    await present(new Picker({ delegate, allowsEditing: true }));
    await until({ label: 'Zoom' });
    expect(chooseFile.mock.calls).toEqual([[['image/*']]]);
    const choose = async () => (await tap('Choose'), log.at(-1)[1].cropRect);
    expect(await choose()).toEqual({ x: 10, y: 0, width: 20, height: 20 });
    await touch(screen).drag({ x: 300, y: 200 }, { x: 20, y: 200 }, { duration: 0.1 });
    expect(await choose()).toEqual({ x: 20, y: 0, width: 20, height: 20 });
    const position = findView(screen, { role: 'slider', label: 'Position' });
    for (let i = 0; i < 10; i++) position.accessibilityDecrement();
    expect(await choose()).toEqual({ x: 0, y: 0, width: 20, height: 20 });
    for (let i = 0; i < 5 && !position.focused; i++) await press('Tab');
    await press('+', '+', '+', 'ArrowDown', 'ArrowDown');
    // The side is 20 / 1.25³, and each arrow moves a twentieth of that.
    expect(await choose()).toEqual({ x: 5, y: 6, width: 10, height: 10 });
    const { editedImage, originalImage } = log.at(-1)[1];
    expect([editedImage.size.width, originalImage.size.width]).toEqual([10, 40]);
    const expected = UIImage.fromPixels({ width: 10, height: 10, data: Array(100).fill(RED).flat() });
    expect(await UIImagePNGRepresentation(editedImage)).toEqual(await UIImagePNGRepresentation(expected));
  });

  test('works by keys alone, in the language of the program', async () => {
    connectDevice({ camera: fakeCamera() });
    UILocalization.language = 'de-CH';
    await camera();
    for (let i = 0; i < 5 && !findView(screen, { label: 'Foto aufnehmen' }).focused; i++) await press('Tab');
    await press('Enter', 'Escape', 'Enter', 'Enter');
    expect(log.map(([name]) => name)).toEqual(['didFinishPickingMediaWithInfo']);
  });

  test('Escape cancels, whether or not anything has the focus', async () => {
    connectDevice({ camera: fakeCamera() });
    await camera();
    await press('Escape');
    expect(log).toEqual([['imagePickerControllerDidCancel']]);
  });

  test.each([
    ['no camera', {}, 'camera', /no camera/],
    ['a refusal', { camera: fakeCamera({ before: () => Promise.reject(new Error('refused')) }) }, 'camera', /refused/],
    ['a camera with no picture', { camera: { devices: ['rear'], open: async () => {} } }, 'camera', /camera\.open/],
    ['no chooser', {}, 'photoLibrary', /no file chooser/],
    ['a damaged file', { chooseFile: async () => new File(['x'], 'a.png') }, 'photoLibrary', /a\.png/],
    [
      'the wrong kind of file',
      { chooseFile: async () => new Blob([], { type: 'video/mp4' }) },
      'photoLibrary',
      /not a picture/,
    ],
  ])('reports %s, or else goes away', async (_, source, sourceType, message) => {
    connectDevice(source);
    const picker = await present(new Picker({ sourceType, delegate }));
    await expect
      .poll(() => log)
      .toEqual([['didFailWithError', expect.objectContaining({ message: expect.stringMatching(message) })]]);
    root.dismissViewControllerAnimated(false);
    picker.delegate = {};
    await present(picker);
    await expect.poll(async () => (await screen.advance(1), root.presentedViewController)).toBe(null);
  });

  test('reports a camera that is unplugged, and a chooser that is cancelled', async () => {
    const fake = fakeCamera();
    connectDevice({ camera: fake, chooseFile: async () => null });
    const picker = await camera();
    fake.requests[0].fail(new Error('gone'));
    await until({ label: 'The camera is not available.' });
    picker.sourceType = 'savedPhotosAlbum';
    await screen.advance(0);
    expect([fake.running, ...log.map(([name]) => name)]).toEqual([
      0,
      'didFailWithError',
      'imagePickerControllerDidCancel',
    ]);
  });

  test('with no delegate, is dismissed', async () => {
    connectDevice({ camera: fakeCamera() });
    await camera({ delegate: null });
    await screen.advance(1);
    expect(root.presentedViewController).toBe(null);
  });
});

describe('UIVideoEditorController', () => {
  const delegate = logging('didSaveEditedVideoToPath', 'videoEditorControllerDidCancel', 'didFailWithError');
  const edit = (options) =>
    present(new UIVideoEditorController({ delegate, videoPath: 'data:video/mp4,whole', ...options }));
  const save = async () => (await tap('Save'), await expect.poll(() => log.length).toBe(1), textAt(log.pop()[1]));

  test('has the documented defaults, and says what it can edit', () => {
    const editor = new UIVideoEditorController();
    expect([editor.videoPath, editor.videoMaximumDuration, editor.videoQuality]).toEqual([null, 600, 'low']);
    expect(() => (editor.videoMaximumDuration = 601)).toThrow('at most 600');
    expect(UIVideoEditorController.canEditVideoAtPath('a.mp4')).toBe(false);
    connectDevice({ openMovie: fakeMovies() });
    expect(['a.mov', 'blob:null/1', 'a.png'].map(UIVideoEditorController.canEditVideoAtPath)).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('trims by finger and by keys, plays what is kept, and shrinks to the quality', async () => {
    const openMovie = fakeMovies();
    connectDevice({ openMovie });
    const editor = await edit({ videoQuality: 'high' });
    expect(await save()).toBe('whole');
    // The strip is 252 points long, and begins at 34.
    await touch(screen).drag({ x: 25, y: 390 }, { x: 25 + 63, y: 390 }, { duration: 0.1 });
    const end = findView(screen, { role: 'slider', label: 'End' });
    for (let i = 0; i < 6 && !end.focused; i++) await press('Tab');
    await press('ArrowLeft', 'ArrowLeft');
    end.accessibilityDecrement();
    await tap('Play');
    expect([openMovie.playing, openMovie.time]).toEqual([true, 2.5]);
    await screen.advance(6.4);
    expect([openMovie.playing, shows({ label: 'Play' })]).toEqual([false, true]);
    editor.videoQuality = 'low';
    expect(await save()).toBe('2.5 9.4 480');
    await press('Escape');
    expect(log).toEqual([['videoEditorControllerDidCancel']]);
  });

  test('keeps the part within the longest duration', async () => {
    connectDevice({ openMovie: fakeMovies() });
    await edit({ videoMaximumDuration: 2 });
    for (let i = 0; i < 100; i++) findView(screen, { label: 'End' }).accessibilityIncrement();
    expect(await save()).toBe('8.0 10.0 480');
  });

  test('reports what cannot be opened or saved', async () => {
    const editor = await edit();
    connectDevice({ openMovie: fakeMovies({ export: () => Promise.reject(new Error('full')) }) });
    editor.videoPath = null;
    await screen.advance(0);
    editor.videoPath = 'a.mp4';
    await screen.advance(0);
    await tap('Save');
    expect(log.map(([, error]) => error.message)).toEqual([
      'This device cannot edit movies',
      'videoPath has not been set',
      'Cannot save the movie: full',
    ]);
  });
});

describe('UIDocumentInteractionController', () => {
  const RECT = { x: 20, y: 20, width: 40, height: 40 };
  const moments = [
    'WillBeginPreview',
    'DidEndPreview',
    'WillPresentOptionsMenu',
    'DidDismissOptionsMenu',
    'WillPresentOpenInMenu',
    'DidDismissOpenInMenu',
  ];
  const make = (options, more) =>
    new UIDocumentInteractionController({
      URL: 'data:text/plain,Two%20coffees',
      name: 'receipt.txt',
      delegate: {
        ...logging(...moments.map((each) => `documentInteractionController${each}`)),
        ...logging('willBeginSendingToApplication', 'didEndSendingToApplication', 'performAction', 'didFailWithError'),
        documentInteractionControllerViewControllerForPreview: () => root,
        ...more,
      },
      ...options,
    });
  const buttons = () => findViews(screen, { role: 'button' }).length;

  test('takes its name and its type from the URL', () => {
    const document = new UIDocumentInteractionController({ URL: new URL('https://example.com/a/My%20plan.PDF?v=2') });
    expect([document.name, document.UTI, document.icons.map(({ size }) => size.width)]).toEqual([
      'My plan.PDF',
      'com.adobe.pdf',
      [32, 64],
    ]);
    document.URL = 'blob:null/1';
    expect([document.name, document.UTI]).toEqual([null, null]);
    expect([document.presentPreviewAnimated(), document.presentOpenInMenuFromRect(RECT, root.view)]).toEqual([
      false,
      false,
    ]);
    expect(make({ UTI: 'com.adobe.pdf' }).presentPreviewAnimated()).toBe(false);
  });

  test('shares, downloads and copies from its menus', async () => {
    const files = [];
    connectDevice({ saveFile: (file) => void files.push(file), shareFile: async () => false });
    const document = make({}, { canPerformAction: (_, action) => action === 'copy' });
    for (const [choice, ...told] of [
      ['Download', ['willBeginSendingToApplication', 'download'], ['didEndSendingToApplication', 'download']],
      ['Share', ['willBeginSendingToApplication', 'share']],
      ['Copy', ['performAction', 'copy']],
    ]) {
      expect(document.presentOptionsMenuFromRect(RECT, root.view, false)).toBe(true);
      expect(buttons()).toBe(4);
      await tap(choice);
      await expect.poll(() => log.length).toBe(told.length + 2);
      expect(log.splice(0).sort()).toEqual([['WillPresentOptionsMenu'], ['DidDismissOptionsMenu'], ...told].sort());
    }
    expect([files[0].name, files[0].type, await files[0].text()]).toEqual(['receipt.txt', 'text/plain', 'Two coffees']);

    const item = new UIBarButtonItem({ title: 'Send' });
    root.view.addSubview(new UIToolbar({ frame: { x: 0, y: 436, width: 320, height: 44 }, items: [item] }));
    expect([document.presentOpenInMenuFromBarButtonItem(item, false), buttons()]).toEqual([true, 2]);
    document.dismissMenuAnimated(false);
    expect([document.presentOptionsMenuFromBarButtonItem(item, false), buttons()]).toEqual([true, 4]);
    expect(log.flat()).toEqual(['WillPresentOpenInMenu', 'DidDismissOpenInMenu', 'WillPresentOptionsMenu']);
  });

  test('previews a picture out of its view at a tap, and has a menu at a long press', async () => {
    const URL = globalThis.URL.createObjectURL(await pngOf(halves()));
    const view = new UIView({ frame: RECT });
    const document = make({ URL, name: 'flag.png' }, { documentInteractionControllerViewForPreview: () => view });
    view.gestureRecognizers = document.gestureRecognizers;
    root.view.addSubview(view);
    await touch(screen).tap(view);
    await screen.advance(0.6);
    await until({ role: 'img', label: 'flag.png' });
    expect([await pixel(150, 208), await pixel(170, 208), await pixel(100, 208)]).toEqual([RED, BLUE, [0, 0, 0, 255]]);
    await tap('Done');
    expect([log.flat(), root.presentedViewController]).toEqual([['WillBeginPreview', 'DidEndPreview'], null]);
    touch(screen).down(1, { x: 40, y: 40 });
    await screen.advance(1);
    expect(shows({ role: 'button', label: 'Preview' })).toBe(true);
  });

  test.each([
    ['its navigation controller is dismissed', () => root.dismissViewControllerAnimated(true)],
    ['the root is replaced', () => (window.rootViewController = root = new UIViewController())],
    ['it is popped while it is covered', (navigation) => navigation.popToRootViewControllerAnimated(true)],
  ])('a pushed preview ends when %s', async (_, leave) => {
    for (const covered of [true, false]) {
      const navigation = await present(new UINavigationController({ rootViewController: new UIViewController() }));
      const document = make({}, { documentInteractionControllerViewControllerForPreview: () => navigation });
      document.presentPreviewAnimated(false);
      await screen.advance(0);
      if (covered) navigation.pushViewController(new UIViewController(), false);
      await screen.advance(1);
      expect(log.splice(0)).toEqual([['WillBeginPreview']]);
      leave(navigation);
      await screen.advance(1);
      await screen.advance(0);
      expect(log.splice(0)).toEqual([['DidEndPreview']]);
      expect(navigation.viewControllers.map(({ title }) => title)).not.toContain('receipt.txt');
      if (root.presentedViewController) root.dismissViewControllerAnimated(false);
    }
  });

  test.each([
    [
      'is dismissed while it waits',
      true,
      (document) => [document.presentPreviewAnimated(), document.dismissPreviewAnimated()],
    ],
    [
      'is refused',
      false,
      (document) => [root.presentViewController(new UIViewController()), document.presentPreviewAnimated()].reverse(),
    ],
    [
      'is dismissed as it begins',
      false,
      (document) => {
        const { delegate } = document;
        const documentInteractionControllerWillBeginPreview = () => {
          log.push(['WillBeginPreview']);
          document.dismissPreviewAnimated();
          document.delegate = delegate;
        };
        document.delegate = { ...delegate, documentInteractionControllerWillBeginPreview };
        return [document.presentPreviewAnimated()];
      },
    ],
  ])('a preview that %s ends, and another can follow', async (_, result, act) => {
    const navigation = new UINavigationController({ rootViewController: (root = new UIViewController()) });
    window.rootViewController = navigation;
    await screen.advance(0);
    const document = make();
    navigation.pushViewController(new UIViewController(), true);
    expect(act(document)[0]).toBe(result);
    await screen.advance(3);
    expect(log.splice(0).flat()).toEqual(['WillBeginPreview', 'DidEndPreview']);
    navigation.dismissViewControllerAnimated(false);
    navigation.popViewControllerAnimated(false);
    expect(document.presentPreviewAnimated(false)).toBe(true);
  });

  test('pushes a text on a navigation controller, plays a movie, and reports a missing file', async () => {
    connectDevice({ openMovie: fakeMovies() });
    window.rootViewController = root = new UINavigationController({ rootViewController: new UIViewController() });
    const document = make();
    for (const [URL, query] of [
      [document.URL, { role: 'textbox' }],
      ['film.mp4', { label: 'Play' }],
      ['missing.txt', { label: 'This file cannot be opened.' }],
    ]) {
      document.URL = URL;
      await screen.advance(0);
      expect([document.presentPreviewAnimated(false), document.presentPreviewAnimated(false)]).toEqual([true, false]);
      await until(query);
      if (query.role) expect(findView(screen, query).text).toBe('Two coffees');
      expect(root.viewControllers.length).toBe(2);
      document.dismissPreviewAnimated(false);
      await screen.advance(0);
    }
    expect(log.slice(-3).map(([name]) => name)).toEqual(['WillBeginPreview', 'didFailWithError', 'DidEndPreview']);
  });
});
