// A contact sheet of what only a finger or a key brings about: pressed parts, and the focus ring.
import {
  UIActionSheet,
  UIAlertView,
  UIBarButtonItem,
  UIButton,
  UIDatePicker,
  UIImage,
  UIImageView,
  UINavigationBar,
  UINavigationItem,
  UIPageControl,
  UISearchBar,
  UISegmentedControl,
  UISlider,
  UISwitch,
  UITabBar,
  UITabBarItem,
  UITableView,
  UITableViewCell,
  UITextField,
  UIToolbar,
  UIView,
  UIWindow,
} from 'quadkit';
import { findView, keyboard, toMatchRender, touch } from 'quadkit/testing';
import { expect, test } from 'vitest';
import { CLOSE, makeScreen, rect, STYLES } from '../support.js';

expect.extend({ toMatchRender });

const [WIDTH, LOW, TALL] = [300, 60, 190];
const system = (barButtonSystemItem) => new UIBarButtonItem({ barButtonSystemItem });
const add = (make) => (window) => window.addSubview(make());

const segments = (options) =>
  add(
    () =>
      new UISegmentedControl({
        frame: rect(20, 12, 260, 36),
        items: ['Day', 'Week', 'Month'],
        selectedSegmentIndex: 1,
        ...options,
      }),
  );
const navigation = add(
  () =>
    new UINavigationBar({
      frame: rect(0, 0, WIDTH, 44),
      items: [{ title: 'Menu' }, { title: 'Drinks', rightBarButtonItem: system('done') }].map(
        (options) => new UINavigationItem(options),
      ),
    }),
);
const toolbar = add(
  () =>
    new UIToolbar({
      frame: rect(0, LOW - 44, WIDTH, 44),
      items: [
        new UIBarButtonItem({ title: 'Bordered', style: 'bordered' }),
        system('flexibleSpace'),
        Object.assign(system('trash'), { accessibilityLabel: 'Trash' }),
      ],
    }),
);
const tabs = add(() => {
  const items = ['favorites', 'recents', 'more'].map((tabBarSystemItem) => new UITabBarItem({ tabBarSystemItem }));
  items[1].badgeValue = '3';
  return new UITabBar({ frame: rect(0, LOW - 49, WIDTH, 49), items, selectedItem: items[0] });
});
const alert = ({ screen }) =>
  new UIAlertView({ title: 'Send the order?', cancelButtonTitle: 'Cancel', otherButtonTitles: ['Send'] }).show(screen);
const sheet = (window) =>
  new UIActionSheet({
    destructiveButtonTitle: 'Discard',
    otherButtonTitles: ['Keep'],
    cancelButtonTitle: 'Cancel',
  }).showInView(window);

const longAlert = ({ screen }) =>
  new UIAlertView({ title: 'Terms', message: 'Orders are final. '.repeat(20), cancelButtonTitle: 'Close' }).show(
    screen,
  );
const anchoredSheet = (window) =>
  new UIActionSheet({ otherButtonTitles: ['Copy', 'Print'], actionSheetStyle: 'blackOpaque' }).showFromRect(
    rect(240, 10, 40, 30),
    window,
  );

const search = (options) =>
  add(() => new UISearchBar({ frame: rect(0, 8, WIDTH, 44), placeholder: 'Find', ...options }));
const field = add(
  () =>
    new UITextField({
      frame: rect(20, 12, 260, 36),
      text: 'Tea',
      borderStyle: 'roundedRect',
      clearButtonMode: 'always',
    }),
);
const button = (options) =>
  add(() => new UIButton({ frame: rect(20, 10, 120, 40), title: 'Pay', buttonType: 'roundedRect', ...options }));
const time = add(
  () =>
    new UIDatePicker({
      frame: rect(0, 0, WIDTH, TALL),
      datePickerMode: 'time',
      locale: 'de',
      timeZone: 'UTC',
      date: new Date(3e7),
      tintColor: 'teal',
    }),
);
const table = (options) =>
  add(
    () =>
      new UITableView({
        frame: rect(0, 0, WIDTH, TALL),
        style: 'grouped',
        dataSource: {
          numberOfRowsInSection: () => 3,
          cellForRowAtIndexPath(_, { row }) {
            const cell = new UITableViewCell({ accessoryType: 'detailDisclosureButton' });
            cell.textLabel.text = ['Tea', 'Coffee', 'Juice'][row];
            return cell;
          },
          commitEditingStyle() {},
          moveRowAtIndexPath() {},
        },
        ...options,
      }),
  );
/** Puts stripes behind what is shown. */
const overStripes = (show) => (window) => {
  ['red', 'gold', 'green', 'blue'].forEach((backgroundColor, i) =>
    window.addSubview(new UIView({ frame: rect(20 + 70 * i, 0, 35, LOW), backgroundColor })),
  );
  show(window);
};
const translucent = (Bar, options) =>
  overStripes(add(() => new Bar({ frame: rect(0, 5, WIDTH, 49), translucent: true, ...options() })));
const leave = () => {};

const CLEAR = { x: 268, y: 30 };
const press = (label) => (screen) => touch(screen).down(1, label === CLEAR ? label : findView(screen, { label }));
const focus = (query) => async (screen) => {
  const view = findView(screen, query);
  // A row's content stands for a row that has controls.
  const hasFocus = () => view.focused || view.superview.focused;
  for (let i = 0; i < 5 && !hasFocus(); i++) await keyboard(screen).press('Tab');
  expect(hasFocus(), `${query.label ?? query.role}`).toBe(true);
};
const SEGMENTS = { role: 'radiogroup' };

/** Each row is a height, and two pictures: what to show, and what to do to it. */
const ROWS = [
  [LOW, [segments(), press('Day')], [segments(), focus(SEGMENTS)]],
  [LOW, [segments(), press('Week')], [segments({ momentary: true }), focus({ role: 'group' })]],
  [
    LOW,
    [segments({ segmentedControlStyle: 'bar' }), press('Week')],
    [add(() => new UISwitch({ frame: rect(20, 14, 0, 0), on: true })), focus({ role: 'switch' })],
  ],
  [
    LOW,
    [navigation, press('Done')],
    [add(() => new UISlider({ frame: rect(20, 13, 260, 34), value: 0.6 })), focus({ role: 'slider' })],
  ],
  [LOW, [navigation, press(/Menu|Back/)], [navigation, focus({ label: /Menu|Back/ })]],
  [LOW, [toolbar, press('Bordered')], [toolbar, focus({ label: 'Bordered' })]],
  [LOW, [toolbar, press('Trash')], [toolbar, focus({ label: 'Trash' })]],
  [LOW, [tabs, press('Recents')], [tabs, focus({ label: 'Recents' })]],
  [
    LOW,
    [tabs, press('Favorites')],
    [
      add(() => new UIPageControl({ frame: rect(90, 12, 120, 36), numberOfPages: 5, accessibilityLabel: 'Page' })),
      focus({ label: 'Page' }),
    ],
  ],
  [
    LOW,
    [search({ showsCancelButton: true }), press('Cancel')],
    [search({ showsCancelButton: true }), focus({ label: 'Cancel' })],
  ],
  [
    LOW,
    [search({ showsBookmarkButton: true }), press('Bookmarks')],
    [search({ showsSearchResultsButton: true }), press('Search results')],
  ],
  [LOW, [search({ text: 'Tea' }), press(CLEAR)], [field, press(CLEAR)]],
  [
    LOW,
    [button({ tintColor: 'darkorange' }), focus({ label: 'Pay' })],
    [button({ buttonType: 'system' }), focus({ label: 'Pay' })],
  ],
  [
    LOW,
    [translucent(UISearchBar, () => ({ placeholder: 'Find' })), leave],
    [translucent(UIToolbar, () => ({ items: [system('edit')] })), leave],
  ],
  [
    LOW,
    [translucent(UINavigationBar, () => ({ items: [new UINavigationItem({ title: 'Menu' })] })), leave],
    [translucent(UITabBar, () => ({ items: [new UITabBarItem({ tabBarSystemItem: 'more' })] })), leave],
  ],
  [TALL, [table(), press('More about Tea')], [table(), focus({ label: 'Tea' })]],
  [TALL, [table({ editing: true }), press('Remove Tea')], [time, focus({ label: 'Stunde' })]],
  [TALL, [alert, press('Send')], [alert, focus({ label: 'Cancel' })]],
  [TALL, [sheet, press('Discard')], [sheet, focus({ label: 'Discard' })]],
  [TALL, [longAlert, (screen) => screen.advance(2)], [anchoredSheet, leave]],
  [
    LOW,
    [search({ showsBookmarkButton: true }), focus({ label: 'Bookmarks' })],
    [button({ selected: true, enabled: false }), leave],
  ],
];

test.each([1, 2])('pressed and focused, at scale %i', { timeout: 120_000 }, async (scale) => {
  const screens = {};
  for (const height of [LOW, TALL]) screens[height] = await makeScreen(WIDTH, height, scale);
  const board = new UIView();
  let y = 0;
  for (const [height, ...cases] of ROWS) {
    const screen = screens[height];
    let x = 0;
    for (const [overrideUserInterfaceStyle, backgroundColor] of Object.entries(STYLES)) {
      for (const [show, act] of cases) {
        const window = new UIWindow({ screen, backgroundColor, overrideUserInterfaceStyle });
        window.makeKeyAndVisible();
        show(window);
        await screen.advance(0.5);
        await act(screen);
        await screen.advance(0.4);
        const image = UIImage.fromPixels(await screen.snapshot(), { scale });
        board.addSubview(new UIImageView({ image, frame: rect(x, y, WIDTH, height) }));
        touch(screen).cancel(1);
        for (const each of screen.windows) each.screen = null;
        x += WIDTH;
      }
    }
    y += height;
  }
  board.frame = rect(0, 0, 4 * WIDTH, y);
  await expect(board).toMatchRender(`states@${scale}x`, { ...CLOSE, scale });
});
