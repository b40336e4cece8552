// Contact sheets of every control in every state: light beside dark, at scales 1 and 2.
import {
  UIActionSheet,
  UIActivityIndicatorView,
  UIAlertView,
  UIBarButtonItem,
  UIButton,
  UIImage,
  UINavigationBar,
  UINavigationItem,
  UIPageControl,
  UIProgressView,
  UISegmentedControl,
  UISlider,
  UISwitch,
  UITabBar,
  UITabBarItem,
  UIToolbar,
  UIView,
  UIWindow,
  UIImageView,
} from 'quadkit';
import { keyboard, toMatchRender } from 'quadkit/testing';
import { describe, expect, test } from 'vitest';
import { CLOSE, lightAndDark, makeScreen, rect, STYLES } from '../support.js';

expect.extend({ toMatchRender });

const STATES = [{}, { highlighted: true }, { selected: true }, { enabled: false }];

/** An orange diamond, 20 points wide. */
function diamond() {
  const data = new Uint8Array(40 * 40 * 4);
  for (let i = 0; i < 1600; i++)
    data.set([230, 120, 20, Math.abs((i % 40) - 19.5) + Math.abs(Math.floor(i / 40) - 19.5) < 20 ? 255 : 0], 4 * i);
  return UIImage.fromPixels({ width: 40, height: 40, data }, { scale: 2 });
}

/** Sets `rows()` out twice. Each row is a list of views. */
function sheet(scale, width, height, rows, gap = 12) {
  return lightAndDark(width, height, scale, (half) => {
    let y = gap;
    for (const row of rows()) {
      const rowHeight = Math.max(...row.map((view) => view.frame.height));
      let x = gap;
      for (const view of row) {
        view.frame = { ...view.frame, x, y: y + Math.round((rowHeight - view.frame.height) / 2) };
        half.addSubview(view);
        x += view.frame.width + gap;
      }
      y += rowHeight + gap;
    }
  });
}

const also = (view, change) => (change(view), view);
const system = (barButtonSystemItem, options) => new UIBarButtonItem({ barButtonSystemItem, ...options });

describe.each([1, 2])('at scale %i', (scale) => {
  test('controls', async () => {
    const image = diamond();
    const items = ['Day', 'Week', 'Month'];
    const wide = rect(0, 0, 120, 34);
    const screen = await sheet(scale, 420, 650, () => [
      STATES.map((state) => new UIButton({ buttonType: 'roundedRect', title: 'Order', ...state })),
      STATES.map((state) => new UIButton({ buttonType: 'system', title: 'Edit', image, ...state })),
      [
        ...['detailDisclosure', 'infoDark', 'contactAdd'].map((buttonType) => new UIButton({ buttonType })),
        ...STATES.slice(1).map((state) => new UIButton({ buttonType: 'contactAdd', ...state })),
        new UIButton({ buttonType: 'infoLight', highlighted: true, showsTouchWhenHighlighted: true }),
      ],
      [
        ...STATES.map((state) => new UIButton({ image, ...state })),
        new UIButton({ buttonType: 'roundedRect', title: 'Gold', tintColor: 'gold' }),
        new UIButton({ buttonType: 'roundedRect', title: 'A title that is too long', frame: rect(0, 0, 150, 44) }),
      ],
      [{}, { highlighted: true }, { enabled: false }].flatMap((state) =>
        [false, true].map((on) => new UISwitch({ on, ...state })),
      ),
      [{}, { highlighted: true }, { enabled: false }].map(
        (state) => new UISlider({ frame: wide, value: 0.6, ...state }),
      ),
      [
        new UISlider({ frame: rect(0, 0, 80, 34) }),
        new UISlider({ frame: rect(0, 0, 80, 34), value: 1 }),
        new UISlider({ value: 0.3, minimumValueImage: image, maximumValueImage: image, tintColor: 'teal' }),
      ],
      [
        new UISegmentedControl({ items, selectedSegmentIndex: 1 }),
        new UISegmentedControl({ items: ['On', image, 'Off'], selectedSegmentIndex: 0, enabled: false }),
      ],
      [
        also(new UISegmentedControl({ items, segmentedControlStyle: 'bordered' }), (control) =>
          control.setEnabled(false, 2),
        ),
        new UISegmentedControl({ items: ['On', image, 'Off'], selectedSegmentIndex: 1, segmentedControlStyle: 'bar' }),
      ],
      [new UISegmentedControl({ items, selectedSegmentIndex: 2, segmentedControlStyle: 'bezeled' })],
      [
        new UIPageControl({ numberOfPages: 5, currentPage: 1 }),
        new UIPageControl({ numberOfPages: 5, enabled: false }),
        new UIPageControl({ numberOfPages: 90, currentPage: 40, frame: wide }),
      ],
      [0, 0.4, 1].map((progress) => new UIProgressView({ progress, frame: rect(0, 0, 120, 4) })),
      [new UIProgressView({ progress: 0.4, progressViewStyle: 'bar' })],
      ['medium', 'large', 'gray', 'white', 'whiteLarge'].map((activityIndicatorViewStyle) =>
        also(new UIActivityIndicatorView({ activityIndicatorViewStyle }), (view) => view.startAnimating()),
      ),
    ]);
    await keyboard(screen).press('Tab');
    await expect(screen).toMatchRender(`controls@${scale}x`, CLOSE);
  });

  test('bars', async () => {
    const frame = rect(0, 0, 396, 44);
    const stack = (...items) => items.map((options) => new UINavigationItem(options));
    const spread = (items) => items.flatMap((item) => [system('flexibleSpace'), item]).slice(1);
    const icons = (names) => new UIToolbar({ frame, items: spread(names.split(' ').map((name) => system(name))) });
    const tabs = (names, change, options) => {
      const items = names.split(' ').map((tabBarSystemItem) => new UITabBarItem({ tabBarSystemItem }));
      change(items);
      return new UITabBar({ frame: { ...frame, height: 49 }, items, selectedItem: items[1], ...options });
    };
    const screen = await sheet(scale, 420, 680, () =>
      [
        new UINavigationBar({
          frame,
          items: stack({ title: 'Menu' }, { title: 'Drinks', rightBarButtonItem: system('add') }),
        }),
        new UINavigationBar({
          frame,
          items: stack({
            title: 'New Order',
            prompt: 'Choose what you would like',
            leftBarButtonItem: system('cancel'),
            rightBarButtonItem: system('done', { enabled: false }),
          }),
        }),
        new UINavigationBar({
          frame,
          items: stack(
            { title: 'A long way back from here' },
            { title: 'And a title that is far too long', rightBarButtonItem: system('edit') },
          ),
        }),
        new UINavigationBar({
          frame,
          barStyle: 'black',
          items: stack(
            {},
            {
              titleView: new UISegmentedControl({ items: ['All', 'New'], selectedSegmentIndex: 0 }),
              rightBarButtonItem: system('save'),
            },
          ),
        }),
        icons('add compose reply action organize bookmarks'),
        icons('search refresh stop camera trash pageCurl'),
        icons('rewind play pause fastForward undo redo'),
        new UIToolbar({
          frame,
          items: spread([
            new UIBarButtonItem({ title: 'Plain' }),
            new UIBarButtonItem({ title: 'Bordered', style: 'bordered' }),
            system('trash', { enabled: false }),
            new UIBarButtonItem({ image: diamond() }),
            new UIBarButtonItem({ customView: new UISwitch({ on: true }) }),
          ]),
        }),
        tabs('favorites featured topRated recents contacts', (items) =>
          ['3', '128', '', 'New'].forEach((badge, i) => (items[i].badgeValue = badge)),
        ),
        tabs('history bookmarks search downloads more', (items) => (items[3].enabled = false)),
        tabs(
          'mostRecent mostViewed',
          (items) => items.push(new UITabBarItem({ title: 'Text only' }), new UITabBarItem({ image: diamond() })),
          { translucent: true, tintColor: 'crimson' },
        ),
      ].map((bar) => [bar]),
    );
    await expect(screen).toMatchRender(`bars@${scale}x`, CLOSE);
  });

  test('dialogs', async () => {
    const [width, height] = [300, 340];
    const sheetOptions = {
      title: 'This order has not been sent',
      destructiveButtonTitle: 'Discard',
      otherButtonTitles: ['Keep for Later'],
      cancelButtonTitle: 'Cancel',
    };
    const alert = (options) => new UIAlertView({ title: 'Send the order?', cancelButtonTitle: 'Cancel', ...options });
    const cases = [
      (window) =>
        alert({ message: 'It cannot be changed once the kitchen has it.', otherButtonTitles: ['Send'] }).show(
          window.screen,
        ),
      (window) => alert({ otherButtonTitles: ['Send Now', 'Send in Ten Minutes'] }).show(window.screen),
      (window) => new UIActionSheet(sheetOptions).showInView(window),
      (window, bar) =>
        bar.beginCustomizingItems([
          ...bar.items.slice(0, 2),
          ...['search', 'history', 'contacts'].map((tabBarSystemItem) => new UITabBarItem({ tabBarSystemItem })),
        ]),
    ];
    const screen = await makeScreen(width, height, scale);
    const pictures = [];
    for (const [overrideUserInterfaceStyle, backgroundColor] of Object.entries(STYLES)) {
      for (const show of cases) {
        const window = new UIWindow({ screen, backgroundColor, overrideUserInterfaceStyle });
        const items = ['favorites', 'recents', 'more'].map(
          (tabBarSystemItem) => new UITabBarItem({ tabBarSystemItem }),
        );
        const bar = new UITabBar({ frame: rect(0, height - 49, width, 49), items, selectedItem: items[0] });
        window.addSubview(bar);
        window.makeKeyAndVisible();
        show(window, bar);
        await screen.advance(0.5);
        pictures.push(UIImage.fromPixels(await screen.snapshot(), { scale }));
        for (const each of screen.windows) each.screen = null;
      }
    }
    const board = new UIView({ frame: rect(0, 0, 4 * width, 2 * height) });
    pictures.forEach((image, i) =>
      board.addSubview(new UIImageView({ image, frame: rect((i % 4) * width, (i >> 2) * height, width, height) })),
    );
    await expect(board).toMatchRender(`dialogs@${scale}x`, { ...CLOSE, scale });
  });
});

test('the built-in animations', async () => {
  const screen = await makeScreen(240, 220, 1);
  const window = new UIWindow({ screen, backgroundColor: 'white' });
  const add = (view) => (window.addSubview(view), view);
  const item = (title, name) => new UINavigationItem({ title, rightBarButtonItem: system(name) });
  const [trash, space] = [system('trash'), system('flexibleSpace')];
  const bar = add(new UINavigationBar({ frame: rect(0, 0, 240, 44), items: [item('Menu', 'search')] }));
  const toggle = add(new UISwitch({ frame: rect(10, 56, 0, 0) }));
  const slider = add(new UISlider({ frame: rect(76, 55, 154, 34) }));
  const segments = add(
    new UISegmentedControl({ frame: rect(10, 100, 220, 36), items: ['A', 'B'], selectedSegmentIndex: 1 }),
  );
  const progress = add(new UIProgressView({ frame: rect(10, 154, 220, 4) }));
  const toolbar = add(new UIToolbar({ frame: rect(0, 176, 240, 44), items: [trash, space, system('play')] }));
  window.makeKeyAndVisible();
  await screen.advance(0);

  bar.pushNavigationItem(item('Tea', 'add'), true);
  toggle.setOn(true, true);
  slider.setValue(1, true);
  segments.insertSegmentWithTitle('C', 2, true);
  progress.setProgress(1, true);
  toolbar.setItems([system('camera'), space, trash, space], true);
  await expect(screen).toMatchRender('animations', { ...CLOSE, times: [0, 0.05, 0.1, 0.2, 0.4] });
});
