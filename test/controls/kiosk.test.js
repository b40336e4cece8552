// What crosses the families of controls: their words, their gestures, and the odd things that programs do to them.
import {
  UIActionSheet,
  UIAlertView,
  UIBarButtonItem,
  UIButton,
  UIDatePicker,
  UIKeyboard,
  UILocalization,
  UINavigationBar,
  UINavigationItem,
  UIPageControl,
  UIPanGestureRecognizer,
  UIPickerView,
  UIScrollView,
  UISearchBar,
  UISegmentedControl,
  UISlider,
  UISwipeGestureRecognizer,
  UISwitch,
  UITabBar,
  UITabBarItem,
  UITableView,
  UITableViewCell,
  UITextField,
  UITextView,
  UIToolbar,
  UIView,
} from 'quadkit';
import { findView, findViews } from 'quadkit/testing';
import { afterEach, describe, expect, test } from 'vitest';
import { add, at, finger, keys, rect, screen, useWindow, window } from './support.js';

useWindow();

const labels = (role = 'button') => findViews(screen, { role }).map((view) => view.accessibilityLabel);
const placeIn = (view, x = 0.5, y = 0.5) => {
  const { bounds } = view;
  return view.convertPoint(at(bounds.x + x * bounds.width, bounds.y + y * bounds.height), { to: null });
};

/** `sections` holds arrays of texts. */
const tableOf = (sections, { dataSource, ...options } = {}) =>
  new UITableView({
    frame: screen.bounds,
    ...options,
    dataSource: {
      numberOfSectionsInTableView: () => sections.length,
      numberOfRowsInSection: (_, section) => sections[section].length,
      cellForRowAtIndexPath(table, { section, row }) {
        const cell = table.dequeueReusableCellWithIdentifier('row') ?? new UITableViewCell({ reuseIdentifier: 'row' });
        cell.textLabel.text = sections[section][row] ?? `${row}`;
        return cell;
      },
      ...dataSource,
    },
  });
const EDITS = { commitEditingStyle() {}, moveRowAtIndexPath() {} };

describe('built-in words', () => {
  afterEach(() => void (UILocalization.language = 'en'));

  test('follow a change of language while they show', async () => {
    add(new UISearchBar({ frame: rect(0, 0, 320, 44), showsCancelButton: true }));
    const pages = add(new UIPageControl({ frame: rect(0, 50, 320, 40), numberOfPages: 3 }));
    add(tableOf([['Tee']], { frame: rect(0, 100, 320, 200), editing: true, dataSource: EDITS }));
    expect(labels()).toEqual(expect.arrayContaining(['Cancel', 'Remove Tee']));
    UILocalization.language = 'de-CH';
    expect(labels()).toEqual(expect.arrayContaining(['Abbrechen', 'Tee entfernen']));
    expect([labels('slider'), pages.accessibilityValue]).toEqual([['Seite', 'Tee verschieben'], '1 von 3']);
    await finger.tap({ label: 'Tee entfernen' });
    await screen.advance(0.5);
    expect(labels()).toContain('Löschen');
    UILocalization.language = 'fr';
    expect(labels()).toEqual(expect.arrayContaining(['Annuler', 'Supprimer']));
  });

  test('name the items of bars', () => {
    const items = ['', 'Tee'].map((title) => new UINavigationItem({ title }));
    add(new UINavigationBar({ frame: rect(0, 0, 320, 44), items }));
    add(new UIToolbar({ frame: rect(0, 50, 320, 44), items: [new UIBarButtonItem({ barButtonSystemItem: 'edit' })] }));
    add(new UITabBar({ frame: rect(0, 100, 320, 49), items: [new UITabBarItem({ tabBarSystemItem: 'more' })] }));
    UILocalization.language = 'de';
    expect([labels(), labels('tab')]).toEqual([['Zurück', 'Bearbeiten'], ['Mehr']]);
    expect(findView(screen, { label: 'Bearbeiten' }).bounds.width).toBeGreaterThan(85);
  });

  test("in the edit menu are the program's, or while that is English the keyboard's", async () => {
    const field = add(new UITextField({ frame: rect(20, 80, 280, 40), text: 'Tee', clearButtonMode: 'always' }));
    const keyboard = UIKeyboard.forScreen(screen);
    keyboard.layouts = ['de'];
    expect(field.subviews.map((view) => view.accessibilityLabel)).toContain('Text löschen');
    UILocalization.language = 'fr';
    await finger.tap(placeIn(field, 0.04), { count: 2 });
    await screen.advance(0.6);
    await finger.tap(placeIn(field, 0.04), { count: 2 });
    await screen.advance(0.6);
    expect(labels('menuitem')).toEqual(expect.arrayContaining(['Couper', 'Copier']));
    keyboard.layouts = ['en'];
  });

  test('can be extended, and fall back to English', () => {
    UILocalization.addWords('nl', { Cancel: 'Annuleer', 'Pay {0}': '{0} betalen' });
    UILocalization.language = 'nl-be';
    const words = [['Cancel'], ['Back'], ['Pay {0}', '$& {0}'], ['constructor']];
    expect(UILocalization.language).toBe('nl-BE');
    expect(words.map((each) => UILocalization.localizedString(...each))).toEqual([
      'Annuleer',
      'Back',
      '$& {0} betalen',
      'constructor',
    ]);
    expect(() => (UILocalization.language = 'no tag')).toThrow(/language/);
    expect(() => UILocalization.addWords('nl', { Back: 'Terug', Done: 3 })).toThrow(/"Done"/);
    expect(UILocalization.localizedString('Back')).toBe('Back');
  });

  test.each(['de', 'fr'])('keep their values in %s', (language) => {
    UILocalization.language = language;
    const marks = (word) => word.match(/\{\d\}/g);
    const { builtInWords } = UILocalization;
    expect(builtInWords.map((word) => marks(UILocalization.localizedString(word)))).toEqual(builtInWords.map(marks));
  });
});

describe.each(['inside', 'on', 'above'])('a recogniser %s a list that moves only up and down', (where) => {
  test.each([
    ['swipe', (action) => new UISwipeGestureRecognizer({ direction: ['left'], action })],
    [
      'pan',
      (action) =>
        new UIPanGestureRecognizer({
          action,
          delegate: { gestureRecognizerShouldBegin: (pan) => Math.abs(pan.translationInView().x) > 8 },
        }),
    ],
  ])('has a sideways %s, and leaves the list the rest', async (_, make) => {
    const above = add(new UIView({ frame: screen.bounds }));
    const on = add(new UIScrollView({ frame: screen.bounds, contentSize: { width: 320, height: 3000 } }), above);
    const inside = add(new UIView({ frame: rect(0, 0, 320, 3000) }), on);
    let ended = 0;
    ({ inside, on, above })[where].addGestureRecognizer(make(({ state }) => (ended += state === 'ended')));
    await finger.drag(at(280, 300), at(60, 290), { duration: 0.2 });
    expect([ended, on.contentOffset.y]).toEqual([1, 0]);
    await finger.drag(at(100, 300), at(100, 190), { hold: 0.2 });
    expect([ended, on.contentOffset.y]).toEqual([1, 100]);
  });
});

test('a sideways drag over a row that cannot be deleted selects nothing', async () => {
  const table = add(tableOf([{ length: 50 }]));
  await finger.drag(at(280, 100), at(60, 100));
  expect(table.indexPathForSelectedRow()).toBe(null);
});

describe('a control', () => {
  const LONG = 'A very long title 👨‍👩‍👧 '.repeat(200);
  const frame = rect(10, 60, 300, 200);
  const low = rect(10, 60, 300, 44);
  const control = (view, act) => (view.addTarget(act, ['valueChanged', 'touchUpInside', 'editingChanged']), view);
  /** Each makes a control with some titles, which calls `act` when it is used. */
  const MAKERS = {
    button: (titles, act) =>
      control(new UIButton({ frame: low, buttonType: 'roundedRect', title: titles[0] ?? null }), act),
    switch: (_, act) => control(new UISwitch({ frame: low }), act),
    slider: (titles, act) =>
      control(new UISlider({ frame: low, maximumValue: titles.length, value: titles.length / 2 }), act),
    segments: (items, act) => control(new UISegmentedControl({ frame: low, items }), act),
    pages: (titles, act) => control(new UIPageControl({ frame: low, numberOfPages: titles.length }), act),
    date: (_, act) => control(new UIDatePicker({ frame }), act),
    field: (titles, act) =>
      control(new UITextField({ frame: low, text: titles.join(), clearButtonMode: 'always' }), act),
    text: (titles, act) => new UITextView({ frame, text: titles.join('\n'), delegate: { textViewDidChange: act } }),
    search: (titles, act) =>
      new UISearchBar({
        frame: low,
        placeholder: titles[0] ?? null,
        showsCancelButton: true,
        delegate: { textDidChange: act },
      }),
    picker: (titles, act) =>
      new UIPickerView({
        frame,
        dataSource: { numberOfRowsInComponent: () => titles.length },
        delegate: { titleForRow: (_, row) => titles[row], didSelectRow: act },
      }),
    toolbar: (titles, action) =>
      new UIToolbar({ frame: low, items: titles.map((title) => new UIBarButtonItem({ title, action })) }),
    tabs: (titles, act) =>
      new UITabBar({
        frame: low,
        items: titles.map((title) => new UITabBarItem({ title })),
        delegate: { didSelectItem: act },
      }),
    table: (titles, act) =>
      tableOf([titles], {
        frame,
        delegate: { didSelectRowAtIndexPath: act },
        dataSource: {
          commitEditingStyle: act,
          titleForHeaderInSection: () => titles[0],
          sectionIndexTitlesForTableView: () => titles,
        },
      }),
    editedTable: (titles, act) =>
      tableOf([titles], { frame, editing: true, dataSource: { commitEditingStyle: act, moveRowAtIndexPath: act } }),
  };
  const FEW = ['One', 'Two', 'Three', 'Four'];

  async function use(view) {
    const [middle, top, end] = [placeIn(view), placeIn(view, 0.5, 0.1), placeIn(view, 0.92)];
    await finger.tap(middle);
    await keys.type('a');
    await finger.drag(middle, top, { duration: 0.05 });
    await finger.drag(end, at(end.x, end.y - 60), { duration: 0.05 });
    await finger.drag(end, middle, { duration: 0.05 });
    await finger.tap(end);
    for (const key of ['Tab', 'ArrowRight', 'ArrowDown', 'Enter', 'Escape']) await keys.press(key);
    await screen.advance(3);
  }

  describe.each(Object.entries(MAKERS))('such as the %s', (_, make) => {
    test('may be empty, have long titles, or have no size', async () => {
      for (const titles of [[], [LONG, LONG, '']]) {
        const view = add(make(titles, () => {}));
        await use(view);
        view.frame = rect(0, 0, 0, 0);
        await screen.advance(0.1);
        view.removeFromSuperview();
      }
      expect(window.subviews).toEqual([]);
    });

    test('may remove itself when it is used', async () => {
      const view = add(make(FEW, () => view.removeFromSuperview()));
      await use(view);
      expect([view.superview, view.isFirstResponder(), !!view.tracking]).toEqual([null, false, false]);
      await screen.advance(1);
      expect(UIKeyboard.forScreen(screen).frame).toBe(null);
    });

    test('may be removed under a finger, and works when it is back', async () => {
      let uses = 0;
      const view = add(make(FEW, () => void uses++));
      for (const start of [placeIn(view), placeIn(view, 0.92)]) {
        finger.down(1, start);
        await screen.advance(0.2);
        finger.move(1, at(start.x - 15, start.y - 15));
        view.removeFromSuperview();
        finger.move(1, at(start.x - 30, start.y - 30));
        finger.up(1);
        await screen.advance(1);
        expect([!!view.tracking, !!view.highlighted]).toEqual([false, false]);
        add(view);
      }
      uses = 0;
      await use(view);
      expect(uses).toBeGreaterThan(0);
    });
  });

  test('that is a dialog may show the next from its delegate, and be dismissed twice', async () => {
    const second = new UIActionSheet({ title: LONG, otherButtonTitles: [LONG], cancelButtonTitle: 'No' });
    let chosen;
    const first = new UIAlertView({
      message: LONG,
      cancelButtonTitle: 'Yes',
      delegate: {
        clickedButtonAtIndex(alert) {
          alert.dismissWithClickedButtonIndex(0, false);
          chosen = second.showInView(window);
        },
      },
    });
    const shown = first.show(screen);
    await screen.advance(0.5);
    await keys.press('Escape');
    await screen.advance(1);
    await keys.press('Escape');
    await screen.advance(1);
    expect([await shown, await chosen, screen.windows.length, window.keyWindow]).toEqual([0, 1, 1, true]);
  });
});

describe('the sticky views of a table', () => {
  const shownTop = (view) => view.layer.presentationLayer.frame.y;

  test.each([0, 990])('move on the timeline with a fling, from section %i', async (section) => {
    const backgroundView = new UIView();
    const dataSource = {
      titleForHeaderInSection: (_, index) => `Part ${index}`,
      sectionIndexTitlesForTableView: () => ['A', 'B'],
    };
    const table = add(tableOf(Array(1000).fill({ length: 1000 }), { dataSource, backgroundView }));
    table.scrollToRowAtIndexPath({ section, row: 100 }, 'top');
    await finger.drag(at(100, 400), at(100, 100), { duration: 0.2 });
    await screen.advance(0.1);
    const views = [
      backgroundView,
      findView(screen, { label: `Part ${section}` }),
      findView(screen, { label: 'Section index' }),
    ];
    // With no layout, only their tracks can move them.
    table.layoutSubviews = () => {};
    const before = table.contentOffset.y;
    await screen.advance(0.2);
    const { y } = table.layer.presentationLayer.bounds;
    expect(y - before).toBeGreaterThan(100);
    expect(views.map(shownTop)).toEqual(views.map(() => expect.closeTo(y, 2)));
    delete table.layoutSubviews;
    table.contentOffset = at(0, table.rectForSection(section).y + 50);
    table.setContentOffset(table.contentOffset, false);
    await screen.advance(0.1);
    expect(views.map(shownTop)).toEqual(views.map(() => table.contentOffset.y));
  });
});
