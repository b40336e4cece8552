// The lesser members of the controls, each against the reference's description of it.
import {
  UIActivityIndicatorView,
  UIAlertView,
  UIButton,
  UIColor,
  UIControl,
  UIImage,
  UIMenuController,
  UINavigationBar,
  UINavigationItem,
  UIBarButtonItem,
  UINotificationCenter,
  UIPageControl,
  UIPasteboard,
  UISegmentedControl,
  UISlider,
  UITableView,
  UITableViewCell,
  UITextField,
  UITextView,
  UIToolbar,
  UIView,
} from 'quadkit';
import { findViews } from 'quadkit/testing';
import { expect, onTestFinished, test } from 'vitest';
import { add, at, finger, keys, rect, screen, useWindow } from './support.js';

useWindow();

const square = (side) =>
  UIImage.fromPixels({ width: side, height: side, data: new Uint8Array(side * side * 4).fill(255) });
const recorder = (log, names) => Object.fromEntries(names.map((name) => [name, () => void log.push(name)]));

function observe(log, names) {
  for (const name of names) onTestFinished(UINotificationCenter.default.addObserver(name, () => log.push(name)));
}

test("a button's images and colours fall back to the normal state, and its insets move its parts", () => {
  const [image, pressed, plate] = [20, 20, 4].map(square);
  const button = add(
    new UIButton({
      frame: rect(0, 0, 200, 60),
      title: 'Pay',
      contentEdgeInsets: { top: 2, left: 10, bottom: 8, right: 30 },
    }),
  );
  button.setImage(image);
  button.setImage(pressed, ['highlighted']);
  button.setBackgroundImage(plate);
  button.setTitleColor('red');
  button.setTitleShadowColor('blue');
  expect(button.imageForState(['selected'])).toBe(image);
  expect(button.imageForState(['highlighted'])).toBe(pressed);
  expect(button.backgroundImageForState(['disabled'])).toBe(plate);
  expect(button.currentBackgroundImage).toBe(plate);
  const colors = [
    button.titleColorForState(['selected']),
    button.titleShadowColorForState(['selected']),
    button.currentTitleShadowColor,
  ];
  expect(colors).toEqual(['red', 'blue', 'blue'].map((name) => new UIColor(name)));
  const content = button.contentRectForBounds(button.bounds);
  expect([content, button.backgroundRectForBounds(button.bounds)]).toEqual([rect(10, 2, 160, 50), button.bounds]);
  const [picture, title] = [button.imageRectForContentRect(content), button.titleRectForContentRect(content)];
  expect([picture.y, picture.x + 20]).toEqual([17, title.x]);
  button.titleEdgeInsets = { top: 0, left: 10, bottom: 0, right: -10 };
  expect(button.titleRectForContentRect(content).x).toBe(title.x + 10);
});

test('a subclass tracks a touch, and may give it up', async () => {
  const log = [];
  class Dial extends UIControl {
    beginTrackingWithTouch = () => !!log.push('begin');
    continueTrackingWithTouch = (touch) => log.push('continue') && touch.locationInView(this).x < 80;
    endTrackingWithTouch = () => log.push('end');
    cancelTrackingWithEvent = () => log.push('cancel');
  }
  const dial = add(new Dial({ frame: rect(0, 0, 100, 100) }));
  await finger.tap(at(10, 10));
  finger.down(1, at(10, 10));
  finger.move(1, at(20, 10));
  finger.cancel(1);
  expect(log.splice(0)).toEqual(['begin', 'end', 'begin', 'continue', 'cancel']);
  finger.down(1, at(10, 10));
  for (const x of [90, 95]) finger.move(1, at(x, 10));
  expect([dial.tracking, log.filter((each) => each === 'continue').length]).toEqual([false, 1]);
  finger.up(1);
});

test('the controls of values give back what they were given', () => {
  const image = square(20);
  const slider = new UISlider({ frame: rect(0, 0, 200, 40), minimumValueImage: image, maximumValueImage: image });
  slider.setThumbImage(image, []);
  expect([slider.thumbImageForState([]), slider.currentThumbImage].map((each) => each === image)).toEqual([true, true]);
  expect([
    slider.minimumValueImageRectForBounds(slider.bounds),
    slider.maximumValueImageRectForBounds(slider.bounds),
  ]).toEqual([rect(0, 10, 20, 20), rect(180, 10, 20, 20)]);

  const segments = new UISegmentedControl({ items: ['A', 'B'] });
  segments.setImage(image, 0);
  segments.setWidth(70, 1);
  segments.setEnabled(false, 1);
  expect(
    [0, 1].map((i) => [
      segments.titleForSegmentAtIndex(i),
      segments.widthForSegmentAtIndex(i),
      segments.isEnabledForSegmentAtIndex(i),
    ]),
  ).toEqual([
    [null, 0, true],
    ['B', 70, false],
  ]);

  const [two, three, four] = [2, 3, 4].map((count) => new UIPageControl().sizeForNumberOfPages(count).width);
  expect([three > two, four - three]).toEqual([true, three - two]);

  const spinner = new UIActivityIndicatorView();
  expect([spinner.hidesWhenStopped, spinner.hidden]).toEqual([true, true]);
  spinner.hidesWhenStopped = false;
  expect(spinner.hidden).toBe(false);
});

test('a navigation item hides its back button and takes a right one', async () => {
  const items = ['Menu', 'Tea'].map((title) => new UINavigationItem({ title }));
  add(new UINavigationBar({ frame: rect(0, 0, 320, 44), items }));
  items[1].hidesBackButton = true;
  items[1].setRightBarButtonItem(new UIBarButtonItem({ title: 'Pay' }), true);
  await screen.advance(1);
  expect(findViews(screen, { role: 'button' }).map((view) => view.accessibilityLabel)).toEqual(['Pay']);
});

test('a cell hears of highlighting, selection and editing', async () => {
  const log = [];
  class Cell extends UITableViewCell {
    setHighlighted(value, animated) {
      if (value) log.push('highlighted');
      super.setHighlighted(value, animated);
    }
    setSelected(value, animated) {
      if (value) log.push('selected');
      super.setSelected(value, animated);
    }
    willTransitionToState(state) {
      log.push(state);
    }
  }
  const cell = new Cell({ editingAccessoryType: 'detailDisclosureButton' });
  cell.textLabel.text = 'Tea';
  const dataSource = { numberOfRowsInSection: () => 1, cellForRowAtIndexPath: () => cell, commitEditingStyle() {} };
  const table = add(new UITableView({ frame: screen.bounds, dataSource }));
  await finger.tap(at(100, 20), { duration: 0.3 });
  expect(findViews(screen, { label: 'More about Tea' })).toEqual([]);
  table.setEditing(true, false);
  expect(log).toEqual(['highlighted', 'selected', ['showingEditControl']]);
  expect(findViews(screen, { label: 'More about Tea' })).toHaveLength(1);
});

test('a text view tells its delegate, its input delegate and observers', async () => {
  const [log, input, posted] = [[], [], []];
  const calls = ['ShouldBeginEditing', 'DidBeginEditing', 'DidChange', 'ShouldEndEditing', 'DidEndEditing'].map(
    (name) => `textView${name}`,
  );
  const notices = ['BeginEditing', 'Change', 'EndEditing'].map((name) => `UITextViewTextDid${name}Notification`);
  observe(posted, notices);
  const view = add(new UITextView({ frame: rect(0, 0, 200, 100), delegate: recorder(log, calls) }));
  view.becomeFirstResponder();
  await keys.type('a');
  view.inputDelegate = recorder(input, ['selectionWillChange', 'selectionDidChange']);
  const { delegate } = view;
  view.delegate = recorder(input, ['textViewDidChangeSelection']);
  await keys.press('ArrowLeft');
  view.delegate = delegate;
  view.resignFirstResponder();
  expect([[...new Set(log)], posted]).toEqual([calls, notices]);
  expect(input).toEqual(['selectionWillChange', 'selectionDidChange', 'textViewDidChangeSelection']);
});

test('a text view scrolls to a range, and answers for its positions', () => {
  const view = add(new UITextView({ frame: rect(0, 0, 200, 100), text: 'line\n'.repeat(100), textColor: 'red' }));
  view.scrollRangeToVisible({ location: 400, length: 4 });
  const caret = view.caretRectForPosition(view.positionFromPosition(view.beginningOfDocument, 400));
  const { y } = view.convertRect(caret, { from: view.textInputView });
  expect(y - view.contentOffset.y).toBeGreaterThanOrEqual(0);
  expect(y + caret.height - view.contentOffset.y).toBeLessThanOrEqual(100);
  expect(view.offsetFromPosition(view.endOfDocument, view.beginningOfDocument)).toBe(-500);
  expect(view.textStylingAtPosition(view.beginningOfDocument).color).toEqual(new UIColor('red'));
});

test("a field's delegate may refuse to begin and to clear, and its menu may be shown by hand", async () => {
  let allows = false;
  const delegate = { textFieldShouldBeginEditing: () => allows, textFieldShouldClear: () => allows };
  const field = add(
    new UITextField({ frame: rect(20, 100, 280, 40), text: 'Tea', clearButtonMode: 'always', delegate }),
  );
  const { x, width } = field.clearButtonRectForBounds(field.bounds);
  await finger.tap(at(20 + x + width / 2, 120));
  expect([field.text, field.editing]).toEqual(['Tea', false]);
  allows = true;
  field.becomeFirstResponder();
  const menu = UIMenuController.sharedMenuController;
  for (const [direction, isBelow] of [
    ['up', true],
    ['default', false],
  ]) {
    menu.arrowDirection = direction;
    menu.setTargetRect(field.bounds, field);
    menu.setMenuVisible(true, false);
    const { y, height } = menu.menuFrame;
    expect([menu.menuVisible, y >= 140, y + height <= 100]).toEqual([true, isBelow, !isBelow]);
    menu.setMenuVisible(false, false);
  }
  await screen.advance(1);
  await finger.tap(at(20 + x + width / 2, 120));
  expect(field.text).toBe('');
});

test('a pasteboard finds its items by type, and tells of changes', () => {
  const log = [];
  observe(log, ['UIPasteboardChangedNotification', 'UIPasteboardRemovedNotification']);
  const board = UIPasteboard.pasteboardWithName('orders', true);
  board.items = [{ a: 'one', b: 'two' }, { b: 'three' }, { c: 'four' }];
  expect([board.pasteboardTypes(), board.pasteboardTypesForItemSet([1, 2])]).toEqual([
    ['a', 'b'],
    [['b'], ['c']],
  ]);
  expect([board.itemSetWithPasteboardTypes(['b']), board.valueForPasteboardType('b')]).toEqual([[0, 1], 'two']);
  expect(board.valuesForPasteboardType('b', [0, 1])).toEqual(['two', 'three']);
  board.setData(Uint8Array.of(1, 2), 'bytes');
  expect(board.dataForPasteboardType('bytes')).toEqual(Uint8Array.of(1, 2));
  board.URLs = [new URL('https://example.com/a')];
  expect(board.URLs.map(String)).toEqual(['https://example.com/a']);
  UIPasteboard.removePasteboardWithName('orders');
  expect(log.map((name) => name.slice(12, 19))).toEqual(['Changed', 'Changed', 'Changed', 'Removed']);
});

test.each([
  ['adjustsImageWhenHighlighted', { highlighted: true }],
  ['adjustsImageWhenDisabled', { enabled: false }],
])('%s dims the image', (property, state) => {
  const button = add(new UIButton({ frame: rect(0, 0, 60, 60), buttonType: 'custom' }));
  button.setImage(square(20));
  Object.assign(button, state).layoutIfNeeded();
  expect(button.imageView.alpha).toBeLessThan(1);
  Object.assign(button, { [property]: false }).layoutIfNeeded();
  expect(button.imageView.alpha).toBe(1);
});

test("an item's insets move its image", () => {
  const item = new UIBarButtonItem({ image: square(20), accessibilityLabel: 'Mark' });
  const bar = add(new UIToolbar({ frame: rect(0, 0, 320, 44), items: [item] }));
  const icon = findViews(screen, { label: 'Mark' })[0].subviews.find(({ frame }) => frame.width === 20);
  const { x, y } = icon.frame;
  item.imageInsets = { top: 5, left: 2, bottom: -5, right: -2 };
  bar.layoutIfNeeded();
  expect(icon.frame).toEqual(rect(x + 2, y + 5, 20, 20));
});

test("a subclass places a field's parts", () => {
  class Field extends UITextField {
    leftViewRectForBounds = () => rect(1, 2, 10, 11);
    rightViewRectForBounds = () => rect(180, 3, 12, 13);
    borderRectForBounds = () => rect(0, 30, 200, 7);
    placeholderRectForBounds = () => rect(77, 0, 100, 40);
    editingRectForBounds = () => rect(50, 0, 100, 40);
  }
  const [leftView, rightView] = [new UIView(), new UIView()];
  const sides = { leftView, rightView, leftViewMode: 'always', rightViewMode: 'always' };
  const field = add(new Field({ frame: rect(0, 0, 200, 40), borderStyle: 'line', placeholder: 'Name', ...sides }));
  field.becomeFirstResponder();
  field.layoutIfNeeded();
  expect([leftView.frame, rightView.frame]).toEqual([rect(1, 2, 10, 11), rect(180, 3, 12, 13)]);
  expect(field.subviews.map(({ frame }) => frame)).toContainEqual(rect(0, 30, 200, 7));
  expect(field.subviews.map(({ frame }) => frame.x)).toContain(77);
  const caret = field.convertRect(field.caretRectForPosition(field.beginningOfDocument), { from: field.textInputView });
  expect(Math.abs(caret.x - 50)).toBeLessThanOrEqual(1);
});

test('a text view selects all, keeps its affinity, and shows marked text in its style', async () => {
  const view = add(new UITextView({ frame: rect(0, 0, 200, 100), text: 'Tea' }));
  view.becomeFirstResponder();
  for (const affinity of ['forward', 'backward']) {
    view.selectionAffinity = affinity;
    expect(view.selectionAffinity).toBe(affinity);
  }
  view.selectAll(null);
  expect(view.selectedRange).toEqual({ location: 0, length: 3 });
  view.markedTextStyle = { backgroundColor: 'lime' };
  view.setMarkedText('.....', { location: 5, length: 0 });
  const { x, y } = view.convertRect(view.firstRectForRange(view.markedTextRange), { from: view.textInputView });
  expect((await screen.snapshot()).pixel(Math.round(x + 3), Math.round(y + 3))).toEqual([0, 255, 0, 255]);
});

test('an alert that Escape cancels tells alertViewCancel in place of a button', async () => {
  const log = [];
  const delegate = recorder(log, ['alertViewCancel', 'clickedButtonAtIndex']);
  new UIAlertView({ title: 'Send?', cancelButtonTitle: 'Cancel', delegate }).show();
  await screen.advance(1);
  await keys.press('Escape');
  await screen.advance(1);
  expect(log).toEqual(['alertViewCancel']);
});

test("a table's index asks which section a title stands for, and footers have the table's height", async () => {
  const dataSource = {
    numberOfSectionsInTableView: () => 3,
    numberOfRowsInSection: () => 10,
    cellForRowAtIndexPath: () => new UITableViewCell(),
    titleForFooterInSection: () => 'End',
    sectionIndexTitlesForTableView: () => ['A'],
    sectionForSectionIndexTitle: (_, title, index) => (title === 'A' && index === 0 ? 2 : 0),
  };
  const table = add(
    new UITableView({ frame: rect(0, 0, 320, 300), rowHeight: 40, sectionFooterHeight: 50, dataSource }),
  );
  await finger.tap(at(312, 150));
  await screen.advance(1);
  expect(table.contentOffset.y).toBe(2 * (10 * 40 + 50));
});
