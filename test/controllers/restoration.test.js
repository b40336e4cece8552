import { readFileSync } from 'node:fs';
import * as quadkit from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { UIStoryboard } from 'quadkit/nib';
import { lifecycle, touch } from 'quadkit/testing';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';

const {
  UIApplication,
  UIApplicationMain,
  UINavigationController,
  UIScreen,
  UIScrollView,
  UITabBarController,
  UITableView,
  UITableViewCell,
  UITextField,
  UIView,
  UIViewController,
  UIWindow,
} = quadkit;

/** Written by version 1 of the format. Never change or regenerate it: every later version must open it. */
const VERSION_1 = readFileSync(new URL('fixtures/state-version-1.json', import.meta.url), 'utf8');
const KEY = 'quadkit-state';

let screen, errors, items, store, writes;

beforeEach(() => {
  [errors, items, writes] = [[], new Map(), 0];
  store = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => (writes++, items.set(key, text)),
    removeItem: (key) => items.delete(key),
  };
  quadkit.setErrorHandler((error) => errors.push(error.message));
});

afterEach(() => {
  cutPower();
  expect(errors).toEqual([]);
});

function cutPower() {
  for (const each of UIScreen.screens) each.dispose();
}

/** Starts afresh, as after a power cut, with the root controller that `makeRoot` gives. */
async function launch(makeRoot = () => null, delegate = {}, restoration = {}) {
  cutPower();
  screen = await createHeadlessScreen({ width: 320, height: 480 });
  const application = await UIApplicationMain({
    restoration: { store, classes: { Dish }, version: '2.1', ...restoration },
    delegate: {
      willFinishLaunchingWithOptions() {
        this.window = new UIWindow({ screen, rootViewController: makeRoot() });
      },
      didFinishLaunchingWithOptions() {
        this.window.makeKeyAndVisible();
      },
      shouldSaveApplicationState: () => true,
      shouldRestoreApplicationState: () => true,
      ...delegate,
    },
  });
  return application.delegate.window.rootViewController;
}

const save = () => UIApplication.sharedApplication.saveState();
const named = (restorationIdentifier, options) => new UIViewController({ restorationIdentifier, ...options });
const DISHES = Array.from({ length: 60 }, (_, index) => `dish ${index}`);

class Dish extends UIViewController {
  static viewControllerWithRestorationIdentifierPath(path, coder) {
    const name = coder.decodeObjectForKey('name');
    return name === 'sold out' ? null : Object.assign(new Dish(name), { path });
  }
  constructor(title) {
    super({ title, restorationIdentifier: 'dish', restorationClass: Dish });
  }
  encodeRestorableStateWithCoder(coder) {
    super.encodeRestorableStateWithCoder(coder);
    coder.encodeObject(this.title, 'name');
  }
}

class Menu extends UIViewController {
  constructor(dishes = DISHES, associates = true) {
    super({ restorationIdentifier: 'menu' });
    this.source = {
      numberOfRowsInSection: () => dishes.length,
      cellForRowAtIndexPath: () => new UITableViewCell(),
      ...(associates && {
        modelIdentifierForElementAtIndexPath: (_, { row }) => dishes[row],
        indexPathForElementWithModelIdentifier: (_, name) =>
          dishes.includes(name) ? { section: 0, row: dishes.indexOf(name) } : null,
      }),
    };
  }
  loadView() {
    this.view = new UITableView({ restorationIdentifier: 'dishes', dataSource: this.source, rowHeight: 44 });
  }
}

class Form extends UIViewController {
  name = new UITextField({ restorationIdentifier: 'name' });
  pin = new UITextField({ restorationIdentifier: 'pin', secureTextEntry: true });
  terms = new UIScrollView({
    restorationIdentifier: 'terms',
    frame: { x: 0, y: 0, width: 100, height: 100 },
    contentSize: { width: 300, height: 300 },
  });
  constructor() {
    super({ restorationIdentifier: 'form' });
  }
  viewDidLoad() {
    for (const view of [this.name, this.pin, this.terms]) this.view.addSubview(view);
  }
}

/** The program that wrote the fixture. */
async function launchKiosk() {
  const cart = {
    lines: [],
    encodeRestorableStateWithCoder: (coder) => coder.encodeObject(cart.lines, 'lines'),
    decodeRestorableStateWithCoder: (coder) => (cart.lines = coder.decodeObjectForKey('lines')),
  };
  const kiosk = { cart };
  kiosk.tabs = await launch(
    () => {
      UIApplication.registerObjectForStateRestoration(cart, 'cart');
      kiosk.stack = new UINavigationController({
        restorationIdentifier: 'stack',
        viewControllers: [(kiosk.menu = new Menu())],
      });
      return new UITabBarController({ restorationIdentifier: 'tabs', viewControllers: [named('home'), kiosk.stack] });
    },
    {
      viewControllerWithRestorationIdentifierPath: (_, path) => (path.at(-1) === 'form' ? new Form() : null),
      willEncodeRestorableStateWithCoder: (_, coder) => coder.encodeObject(cart, 'cart'),
      didDecodeRestorableStateWithCoder: (_, coder) => (kiosk.coder = coder),
    },
  );
  return kiosk;
}

const LINES = [
  { name: 'Crème brûlée', count: 2, extras: new Set(['🍓']), prices: new Map([[1, 4.5]]), at: new Date(0), $: null },
];

function expectTheOrder({ tabs, stack, menu, cart, coder }) {
  expect(tabs.selectedIndex).toBe(1);
  expect(stack.viewControllers.map((each) => each.title)).toEqual([null, 'soup', 'bread']);
  expect(stack.topViewController.path).toEqual(['tabs', 'stack', 'dish']);
  expect([menu.view.indexPathForSelectedRow(), menu.view.contentOffset.y]).toEqual([{ section: 0, row: 12 }, 450]);
  const form = tabs.presentedViewController;
  expect([form.modalPresentationStyle, form.name.text, form.pin.text, form.terms.contentOffset]).toEqual([
    'formSheet',
    'Zoë',
    null,
    { x: 20, y: 30 },
  ]);
  expect(form.view.window).not.toBeNull();
  expect(cart.lines).toEqual(LINES);
  expect(coder.decodeObjectForKey('cart')).toBe(cart);
  expect(coder.decodeObjectForKey(quadkit.UIApplicationStateRestorationBundleVersionKey)).toBe('2.1');
  expect(coder.decodeObjectForKey(quadkit.UIApplicationStateRestorationTimestampKey)).toBeInstanceOf(Date);
}

describe('a kiosk', () => {
  test('comes back from one power cut after another where it was', async () => {
    const { tabs, stack, menu, cart } = await launchKiosk();
    tabs.selectedIndex = 1;
    await screen.advance(1);
    menu.view.selectRowAtIndexPath({ section: 0, row: 12 });
    menu.view.contentOffset = { x: 0, y: 450 };
    for (const name of ['soup', 'sold out', 'bread']) stack.pushViewController(new Dish(name), true);
    await screen.advance(2);
    const form = Object.assign(new Form(), { modalPresentationStyle: 'formSheet' });
    tabs.presentViewController(form, true);
    [form.name.text, form.pin.text, form.terms.contentOffset, cart.lines] = ['Zoë', 'secret', { x: 20, y: 30 }, LINES];
    await screen.advance(1);
    form.pin.secureTextEntry = false;
    await screen.advance(1);
    expect(items.get(KEY)).not.toContain('secret');
    for (let cuts = 0; cuts < 2; cuts++) {
      const kiosk = await launchKiosk();
      await screen.advance(1);
      expectTheOrder(kiosk);
    }
    const kiosk = await launchKiosk();
    kiosk.tabs.dismissViewControllerAnimated(false);
    kiosk.stack.popToRootViewControllerAnimated(false);
    await screen.advance(1);
    expect(kiosk.menu.view.contentOffset.y).toBe(450);
  });

  test.each([
    ['as it is', VERSION_1],
    ['with a byte-order mark and Windows line ends', `\uFEFF${VERSION_1.replaceAll('\n', '\r\n')}`],
  ])('opens an archive of version 1 %s', async (_, text) => {
    items.set(KEY, text);
    expectTheOrder(await launchKiosk());
  });

  test.each(['2030-01-02 03:04:05Z', '2030-01-02T08:34:05+0530'])('reads the time %s', async (savedAt) => {
    items.set(KEY, JSON.stringify({ ...JSON.parse(VERSION_1), savedAt }));
    const time = (await launchKiosk()).coder.decodeObjectForKey(quadkit.UIApplicationStateRestorationTimestampKey);
    expect(time.getTime()).toBe(Date.UTC(2030, 0, 2, 3, 4, 5));
  });
});

describe('controllers and views', () => {
  test.each([
    ['follows its model', ['new', 'newer', ...DISHES], true, 14, 538],
    ['goes by index without one', ['new', ...DISHES], false, 12, 450],
    ['keeps within data that has shrunk', DISHES.slice(0, 11), false, undefined, 4],
  ])('a table %s', async (_, dishes, associates, row, offset) => {
    const { view } = await launch(() => new Menu(DISHES, associates));
    view.selectRowAtIndexPath({ section: 0, row: 12 });
    view.contentOffset = { x: 0, y: 450 };
    await save();
    const table = (await launch(() => new Menu(dishes, associates))).view;
    expect([table.indexPathForSelectedRow()?.row, table.contentOffset.y]).toEqual([row, offset]);
  });

  test("a container's encoded children and views are found again, and decoded in order", async () => {
    const calls = [];
    const logging = (Base) =>
      class extends Base {
        decodeRestorableStateWithCoder = () => calls.push(this.restorationIdentifier);
        applicationFinishedRestoringState = () => calls.push(`${this.restorationIdentifier} done`);
      };
    class Container extends UIViewController {
      viewDidLoad() {
        this.children = ['kept', 'forgotten', null].map(
          (restorationIdentifier) => new (logging(UIViewController))({ restorationIdentifier }),
        );
        for (const child of this.children) this.addChildViewController(child);
        this.view.addSubview((this.badge = new (logging(UIView))({ restorationIdentifier: 'badge' })));
      }
      encodeRestorableStateWithCoder = (coder) =>
        coder.encodeObject([this.children[0], this.children[2], this.badge], 'parts');
      decodeRestorableStateWithCoder = (coder) => (this.parts = coder.decodeObjectForKey('parts'));
    }
    const make = () => new Container({ restorationIdentifier: 'root' });
    await launch(make);
    await save();
    const root = await launch(make, { didDecodeRestorableStateWithCoder: () => calls.push('application') });
    expect(root.parts.map((part, index) => part === [root.children[0], null, root.badge][index])).toEqual([
      true,
      true,
      true,
    ]);
    expect(calls).toEqual(['kept', 'badge', 'application', 'kept done', 'badge done']);
  });

  test('a popover does not come back', async () => {
    const root = await launch(() => named('root'));
    root.presentViewController(Object.assign(new Dish('soup'), { modalPresentationStyle: 'popover' }));
    expect([await save(), root.presentedViewController.title]).toEqual([true, 'soup']);
    expect((await launch(() => named('root'))).presentedViewController).toBe(null);
  });

  test('a tab under More comes back, with its stack', async () => {
    const stack = () =>
      new UINavigationController({ restorationIdentifier: 'stack', viewControllers: [named('menu')] });
    const tabs = () =>
      new UITabBarController({
        restorationIdentifier: 'tabs',
        viewControllers: [...[...'abcdefgh'].map((name) => named(name)), stack()],
      });
    const first = await launch(tabs);
    first.selectedIndex = 8;
    first.selectedViewController.pushViewController(new Dish('soup'), false);
    await save();
    const second = await launch(tabs);
    await screen.advance(0);
    const top = second.viewControllers[8].topViewController;
    expect([second.selectedIndex, top.title, top.view.window?.screen === screen]).toEqual([8, 'soup', true]);
  });

  test('a split view comes back with the detail that it had', async () => {
    const split = () =>
      new quadkit.UISplitViewController({
        restorationIdentifier: 'split',
        viewControllers: [named('menu'), named('placeholder')],
      });
    const first = await launch(split);
    first.viewControllers = [first.viewControllers[0], new Dish('soup')];
    await save();
    const names = (await launch(split)).viewControllers.map((each) => each.title ?? each.restorationIdentifier);
    expect(names).toEqual(['menu', 'soup']);
  });

  test('pushed and presented scenes come back from their storyboard, unless the delegate makes them', async () => {
    const scene = (id, restores = 'useStoryboardIdentifierAsRestorationIdentifier="YES"') =>
      `<scene><objects><viewController id="id-${id}" title="${id}" storyboardIdentifier="${id}" ${restores}/></objects></scene>`;
    const storyboard = await UIStoryboard.load(
      `<document type="com.apple.InterfaceBuilder3.CocoaTouch.Storyboard.XIB"><scenes>
        ${scene('menu')}${scene('soup')}${scene('pay')}${scene('tip', '')}
      </scenes></document>`,
      { name: 'Kiosk' },
    );
    const make = (id) => storyboard.instantiateViewControllerWithIdentifier(id);
    const makeRoot = () =>
      new UINavigationController({ restorationIdentifier: 'stack', rootViewController: make('menu') });
    const shown = (stack) => [...stack.viewControllers, stack.presentedViewController].map(({ title }) => title);
    const first = await launch(makeRoot);
    // The scene "tip" is not restorable, and so is not the controller that shares its name.
    for (const each of [make('soup'), named('tip')]) first.pushViewController(each);
    await first.presentViewController(make('pay'));
    await save();
    expect(shown(await launch(makeRoot))).toEqual(['menu', 'soup', 'pay']);
    const viewControllerWithRestorationIdentifierPath = (_, path) =>
      path.at(-1) === 'soup' ? named('soup', { title: 'own' }) : null;
    const last = await launch(makeRoot, { viewControllerWithRestorationIdentifierPath });
    expect(shown(last)).toEqual(['menu', 'own', 'pay']);
  });

  test('a root that its class makes goes into the window', async () => {
    await launch(() => new Dish('soup'));
    await save();
    expect((await launch()).title).toBe('soup');
    expect(await launch(undefined, { shouldRestoreApplicationState: () => false })).toBeNull();
  });

  test('an unlisted class and a failing encoder are each reported once, and the rest is saved', async () => {
    const root = await launch(() => new Dish('soup'), {}, { classes: {} });
    root.encodeRestorableStateWithCoder = (coder) => (
      coder.encodeInteger(7, 'good'),
      coder.encodeObject({ at: new URL('a:b') }, 'bad')
    );
    expect([await save(), await save()]).toEqual([true, true]);
    expect(errors.splice(0)).toEqual([
      expect.stringContaining('restoration.classes'),
      expect.stringContaining('"bad" holds a URL'),
    ]);
    expect(JSON.parse(items.get(KEY)).objects[0].state).toEqual({ good: 7 });
  });
});

describe('the coder', () => {
  async function roundTrip(encode) {
    let decoder;
    await launch(undefined, { willEncodeRestorableStateWithCoder: (_, coder) => encode(coder) });
    await save();
    await launch(undefined, { didDecodeRestorableStateWithCoder: (_, coder) => (decoder = coder) });
    return decoder;
  }

  test('gives back each type, and zero for what is absent', async () => {
    const [point, size] = [
      { x: 1, y: 2 },
      { width: 3, height: 4 },
    ];
    const values = {
      Bool: true,
      Integer: -3,
      Double: 0.1,
      CGPoint: point,
      CGSize: size,
      CGRect: { ...point, ...size },
      Object: [{ $: 'date', value: 1 }],
    };
    const types = Object.keys(values);
    const coder = await roundTrip((coder) => types.forEach((type) => coder[`encode${type}`](values[type], type)));
    expect(types.map((type) => coder[`decode${type}ForKey`](type))).toEqual(Object.values(values));
    const [origin, empty] = [
      { x: 0, y: 0 },
      { width: 0, height: 0 },
    ];
    expect(types.map((type) => coder[`decode${type}ForKey`]('constructor'))).toEqual([
      false,
      0,
      0,
      origin,
      empty,
      { ...origin, ...empty },
      null,
    ]);
    expect(['Bool', 'toString'].map((key) => coder.containsValueForKey(key))).toEqual([true, false]);
    expect(() => coder.encodeBool(true, 'late')).toThrow('for decoding');
  });

  test('refuses what would not come back, naming the key', async () => {
    const circle = [];
    circle.push(circle);
    const bad = [NaN, 1n, () => 0, circle, new Date(NaN), new Uint8Array(1), JSON.parse('{"__proto__": 1}')];
    const coder = await roundTrip((coder) =>
      bad.forEach((value) => expect(() => coder.encodeObject([value], 'odd')).toThrow('"odd"')),
    );
    expect(coder.containsValueForKey('odd')).toBe(false);
  });

  test('lets no key of an archive reach a prototype', async () => {
    const state = '{"__proto__": {"admin": true}, "settings": {"__proto__": {"admin": true}, "size": 1}}';
    const archive = { ...JSON.parse(VERSION_1), application: JSON.parse(state) };
    archive.objects.find((object) => object.class).class = 'constructor';
    items.set(KEY, JSON.stringify(archive));
    const { coder } = await launchKiosk();
    const settings = Object.assign({}, coder.decodeObjectForKey('settings'));
    expect([settings.size, settings.admin, {}.admin, coder.containsValueForKey('admin')]).toEqual([
      1,
      undefined,
      undefined,
      false,
    ]);
  });
});

describe('saving', () => {
  let count;
  const counting = { willEncodeRestorableStateWithCoder: (_, coder) => coder.encodeInteger(count, 'count') };
  const stored = () => JSON.parse(items.get(KEY)).application.count;
  beforeEach(() => void (count = 0));

  test('follows input, a call and the lifecycle, and leaves an idle screen alone', async () => {
    await launch(undefined, counting);
    for (const cause of [
      () => touch(screen).tap({ x: 1, y: 1 }),
      () => UIApplication.sharedApplication.setNeedsSaveState(),
    ]) {
      await screen.advance(1);
      count++;
      await cause();
      await screen.advance(0.6);
      expect(stored()).toBe(count);
    }
    const before = [writes, screen.stats.frames];
    await save();
    count++;
    await screen.advance(3600);
    expect([writes, screen.stats.frames]).toEqual(before);
    await lifecycle().enterBackground();
    expect(stored()).toBe(3);
    count++;
    await lifecycle().terminate();
    expect(stored()).toBe(4);
  });

  test('removes the archive when the delegate declines, and keeps it when the delegate fails', async () => {
    let answer = () => true;
    await launch(undefined, { shouldSaveApplicationState: () => answer() });
    await save();
    answer = () => JSON.parse('');
    expect([await save(), items.has(KEY), errors.splice(0).length]).toEqual([false, true, 1]);
    answer = () => false;
    expect([await save(), items.has(KEY)]).toEqual([false, false]);
  });

  test('gives a slow store one write at a time, ending with the latest', async () => {
    const waiting = [];
    await launch(undefined, counting, {
      store: {
        ...store,
        setItem: (...item) => new Promise((resolve) => waiting.push(() => resolve(store.setItem(...item)))),
      },
    });
    const saves = [];
    for (count = 1; count <= 3; count++) saves.push(save(), await screen.advance(0));
    while (waiting.length > 0) {
      expect(waiting).toHaveLength(1);
      waiting.pop()();
      await new Promise(setImmediate);
    }
    expect([await saves[4], stored(), writes]).toEqual([true, 3, 2]);
  });

  test.each([
    [
      'is full',
      () => {
        throw new Error('quota');
      },
      'quota',
    ],
    ['rejects', () => Promise.reject('offline'), 'offline'],
    ['never answers', () => new Promise(() => undefined), 'the store gave no answer in 10 s'],
  ])('reports once a store that %s, and tries again by itself', async (_, refuse, cause) => {
    const { setItem } = store;
    store.setItem = refuse;
    await launch(undefined, counting);
    await screen.advance(40);
    expect(errors.splice(0)).toEqual([`The saved state "${KEY}" could not be written: ${cause}`]);
    store.setItem = setItem;
    await screen.advance(100);
    expect(stored()).toBe(0);
  });
});

describe('an archive that cannot be read', () => {
  const changed = (change) =>
    JSON.stringify(JSON.parse(VERSION_1), function (key, value) {
      return key in change ? change[key] : value;
    });
  const NEWER = '{"format": "quadkit-state", "version": 2}';

  test('is reported and set aside, each under a key of its own, and the launch is fresh', async () => {
    const cases = [
      [VERSION_1.slice(0, 500), 'is damaged'],
      ['', 'is damaged'],
      ['null', '"format"'],
      [[...VERSION_1].join('\0'), 'UTF-16'],
      [changed({ parent: 0 }), '"parent" of object 0'],
      [changed({ savedAt: '01/02/2030' }), '"savedAt"'],
      [changed({ savedAt: '2030-02-30T00:00:00Z' }), '"savedAt"'],
      [changed({ selected: { $: 'reference', value: 99 } }), 'object numbered 99'],
      [changed({ lines: { $: 'function', value: '' } }), 'tag'],
      [changed({ lines: JSON.parse('['.repeat(99) + ']'.repeat(99)) }), 'nested'],
      [NEWER, 'has version 2, and this Quadkit reads up to version 1'],
    ];
    for (const [index, [text, cause]] of cases.entries()) {
      cutPower();
      items.set(KEY, text);
      await launch(undefined, { shouldRestoreApplicationState: () => errors.push('asked') });
      expect(errors).toEqual([expect.stringContaining(cause)]);
      expect(errors.pop()).toContain(`"${KEY}.set-aside.${index + 1}"`);
      expect(await save()).toBe(true);
    }
    expect(cases.map((_, index) => items.get(`${KEY}.set-aside.${index + 1}`))).toEqual(cases.map(([text]) => text));
  });

  test.each(['getItem', 'setItem'])('is not overwritten while %s fails', async (method) => {
    items.set(KEY, NEWER);
    const working = store[method];
    store[method] = (key, text) =>
      method === 'getItem' || key !== KEY ? Promise.reject(new Error('refused')) : working(key, text);
    await launch();
    expect([await save(), items.get(KEY), errors.splice(0)]).toEqual([
      false,
      NEWER,
      [expect.stringContaining('refused')],
    ]);
    store[method] = working;
    expect([await save(), items.get(`${KEY}.set-aside.1`), errors.splice(0).length]).toEqual([true, NEWER, 1]);
  });
});
