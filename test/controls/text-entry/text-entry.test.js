import fc from 'fast-check';
import * as quadkit from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { keyboard, toMatchRender, touch } from 'quadkit/testing';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { descendants } from '../support.js';

const {
  UIButton,
  UIKeyboard,
  UIMenuController,
  UINotificationCenter,
  UIPasteboard,
  UITextField,
  UITextView,
  UIView,
  UIWindow,
  UIFont,
  UILabel,
} = quadkit;
expect.extend({ toMatchRender });

const rect = (x, y, width, height) => ({ x, y, width, height });
const FAMILY = '👨‍👩‍👧';
let screen, window, keys, finger, errors;

beforeAll(async () => {
  screen = await createHeadlessScreen({ width: 320, height: 480 });
  [keys, finger] = [keyboard(screen), touch(screen)];
}, 120_000);
afterAll(() => screen.dispose());
beforeEach(() => {
  errors = [];
  quadkit.setErrorHandler((error) => errors.push(error));
  window = new UIWindow({ screen, backgroundColor: 'white' });
  window.makeKeyAndVisible();
  Object.assign(UIKeyboard.forScreen(screen), { mode: 'system', layouts: ['en'] });
});
afterEach(async () => {
  window.screen = null;
  await screen.advance(1);
  quadkit.setErrorHandler(null);
  expect(errors).toEqual([]);
  expect(screen.windows).toEqual([]);
});

function add(Class, options, parent = window) {
  const view = new Class({
    frame: rect(20, 100, 280, Class === UITextView ? 100 : 36),
    font: UIFont.systemFontOfSize(17),
    ...options,
  });
  parent.addSubview(view);
  return view;
}
function editing(Class, options) {
  const view = add(Class, options);
  expect(view.becomeFirstResponder()).toBe(true);
  return view;
}
const selection = ({ selectedTextRange: { start, end } }) => [start.offset, end.offset];
const at = (view, offset) => view.positionFromPosition(view.beginningOfDocument, offset);
const select = (view, start, end = start) =>
  (view.selectedTextRange = view.textRangeFromPosition(at(view, start), at(view, end)));
function pointAt(view, offset) {
  const { x, y, width, height } = view.caretRectForPosition(at(view, offset));
  return view.convertPoint({ x: x + width / 2, y: y + height / 2 }, { to: null });
}
const named = (name, on = screen) =>
  on.windows.flatMap(descendants).find((view) => view.$accessibility?.()?.label === name);
async function tap(...names) {
  for (const name of names) {
    const view = named(name);
    expect(view, name).toBeDefined();
    await finger.tap(view.superview.convertPoint(view.center, { to: null }));
  }
}
async function press(...names) {
  for (const name of names) await keys.press(name);
}
function observe(names, log) {
  for (const name of names) onTestFinished(UINotificationCenter.default.addObserver(quadkit[name], log));
}

describe('a text field', () => {
  test('has the documented defaults, and refuses bad values before changing', () => {
    const field = new UITextField();
    expect(field).toMatchObject({
      text: null,
      placeholder: null,
      borderStyle: 'none',
      clearButtonMode: 'never',
      editing: false,
      textAlignment: 'left',
      secureTextEntry: false,
      autocapitalizationType: 'sentences',
      keyboardType: 'default',
      returnKeyType: 'default',
      inputView: null,
      markedTextRange: null,
    });
    expect([field.font.pointSize, new UITextView().font.pointSize]).toEqual([12, 17]);
    expect(() => (field.keyboardType = 'piano')).toThrow(/keyboardType must be one of/);
    expect(() => (field.text = 'x'.repeat(100_001))).toThrow(/text must be at most 100000/);
    expect(() => (field.leftView = field)).toThrow(/leftView/);
    expect(() => (UIKeyboard.forScreen(screen).layouts = ['xx'])).toThrow(/layouts/);
    expect([field.text, field.keyboardType, field.becomeFirstResponder()]).toEqual([null, 'default', false]);
  });

  test('tells its delegate, its targets and observers, in order', async () => {
    const log = [];
    const names = ['ShouldBeginEditing', 'DidBeginEditing', 'ShouldReturn', 'ShouldEndEditing', 'DidEndEditing'];
    const delegate = Object.fromEntries(names.map((name) => [`textField${name}`, () => void log.push(name)]));
    delegate.shouldChangeCharactersInRange = (_, range, text) => (log.push([range, text]), text !== '!');
    const field = add(UITextField, { delegate });
    for (const event of ['editingChanged', 'editingDidEndOnExit']) field.addTarget(() => log.push(event), [event]);
    observe(['UITextFieldTextDidChangeNotification'], ({ object }) => log.push(object.text));
    await finger.tap({ x: 100, y: 118 });
    await keys.type('a!\n');
    expect(log).toEqual([
      'ShouldBeginEditing',
      'DidBeginEditing',
      [{ location: 0, length: 0 }, 'a'],
      'editingChanged',
      'a',
      [{ location: 1, length: 0 }, '!'],
      'ShouldReturn',
      'editingDidEndOnExit',
      'ShouldEndEditing',
      'DidEndEditing',
    ]);
  });

  test('keeps editing while its delegate refuses, but not once it has left the window', async () => {
    let ended = 0;
    const field = editing(UITextField, {
      delegate: { textFieldShouldEndEditing: () => false, textFieldDidEndEditing: () => ended++ },
    });
    expect([add(UITextField).becomeFirstResponder(), field.editing]).toEqual([false, true]);
    field.removeFromSuperview();
    await screen.advance(0);
    expect([field.editing, ended]).toEqual([false, 1]);
  });

  test('lets a delegate format the text itself', async () => {
    const shouldChangeCharactersInRange = (field, _, text) => ((field.text = `${field.text ?? ''}${text}-`), false);
    const field = editing(UITextField, { delegate: { shouldChangeCharactersInRange } });
    await keys.type('12');
    expect([field.text, selection(field)]).toEqual(['1-2-', [4, 4]]);
  });

  test('moves and deletes by grapheme', async () => {
    const field = editing(UITextField, { text: `e\u0301${FAMILY}🇩🇪` });
    await press('ArrowLeft');
    expect(selection(field)).toEqual([10, 10]);
    await press('Backspace', 'Home', 'Delete');
    expect(field.text).toBe('🇩🇪');
  });

  test('moves right on the screen through mixed directions', async () => {
    const field = editing(UITextField, { text: 'ab אבג cd' });
    await press('Home');
    const [xs, offsets] = [[], []];
    for (let step = 0; step < 9; step++) {
      await press('ArrowRight');
      offsets.push(selection(field)[0]);
      xs.push(field.caretRectForPosition(field.selectedTextRange.start).x);
    }
    expect(offsets).toEqual([1, 2, 3, 5, 4, 3, 7, 8, 9]);
    expect(xs.every((x, index) => index === 0 || x > xs[index - 1])).toBe(true);
  });

  test('cuts, pastes and undoes', async () => {
    const field = editing(UITextField);
    await keys.type('one two');
    await press('Control+Shift+ArrowLeft', 'Control+x', 'Home', 'Control+v');
    expect([field.text, UIPasteboard.generalPasteboard.string]).toEqual(['twoone ', 'two']);
    await press('Control+z', 'Control+z');
    expect(field.text).toBe('one two');
    await press('Control+z', 'Control+Shift+z');
    expect(field.text).toBe('one two');
  });

  test('that is emptied for the next user brings nothing back, though an echo of its text keeps undo', async () => {
    const field = editing(UITextField);
    await keys.type('Ada');
    field.text = 'Ada';
    expect(field.undoManager.canUndo).toBe(true);
    await press('Control+a', 'Backspace');
    field.text = '';
    await press('Control+z');
    expect(field.text).toBe('');
    await keys.type('Bo');
    field.resignFirstResponder();
    field.text = 'Bo';
    expect(field.undoManager.canUndo).toBe(false);
  });

  test('gives no secure text away', async () => {
    UIPasteboard.generalPasteboard.string = 'before';
    const field = editing(UITextField, { secureTextEntry: true });
    await keys.type('hunter2');
    await press('Control+a', 'Control+c', 'Control+x');
    expect([field.text, UIPasteboard.generalPasteboard.string, field.undoManager.canUndo]).toEqual([
      'hunter2',
      'before',
      false,
    ]);
    expect(window.recursiveDescription + JSON.stringify(field.$accessibility())).not.toContain('hunter');
  });

  test('asks about composed text once, and puts back what a refused composition replaced', () => {
    const asked = [];
    const field = editing(UITextField, {
      text: 'ab',
      delegate: { shouldChangeCharactersInRange: (_, __, text) => (asked.push(text), text !== '否') },
    });
    for (const text of ['n', 'に', 'にほん']) field.setMarkedText(text);
    field.unmarkText();
    select(field, 0, 2);
    field.setMarkedText('hi');
    field.insertText('否');
    expect([field.text, asked, field.markedTextRange]).toEqual(['abにほん', ['にほん', '否'], null]);
  });

  test('is reached by Tab, which selects its text', async () => {
    const first = editing(UITextField);
    const second = add(UITextField, { frame: rect(20, 150, 280, 36), text: 'old' });
    await keys.type('a\tb');
    expect([first.text, first.editing, second.text, second.editing]).toEqual(['a', false, 'b', true]);
  });

  test('selects by touch, with handles and a menu', async () => {
    const field = editing(UITextField, { text: 'alpha beta gamma', clearButtonMode: 'whileEditing' });
    await finger.tap(pointAt(field, 8), { count: 2 });
    await screen.advance(1);
    expect([selection(field), UIMenuController.sharedMenuController.menuVisible]).toEqual([[6, 10], true]);
    await finger.drag(pointAt(field, 10), pointAt(field, 16), { duration: 0.2 });
    await screen.advance(1);
    await tap('Cut');
    expect([field.text, UIPasteboard.generalPasteboard.string]).toEqual(['alpha ', 'beta gamma']);
    await tap('Clear text');
    expect(field.text).toBe('');
  });

  test('keeps its alignment when its text is cut short', async () => {
    const field = add(UITextField, { text: 'W'.repeat(40), textAlignment: 'right', font: UIFont.systemFontOfSize(30) });
    const shot = await screen.snapshot();
    const inked = (x) => Array.from({ length: 36 }, (_, y) => shot.pixel(x, 100 + y)[0]).some((red) => red < 128);
    const columns = Array.from({ length: 280 }, (_, x) => inked(field.frame.x + x));
    expect(279 - columns.lastIndexOf(true)).toBeLessThan(6);
    expect(columns.indexOf(true)).toBeGreaterThan(6);
  });

  test('calls the drawing methods that a subclass overrides', async () => {
    class Painted extends UITextField {
      drawPlaceholderInRect(area) {
        super.drawPlaceholderInRect(area);
        quadkit.UIColor.redColor.setFill();
        quadkit.UIRectFill(area);
      }
    }
    add(Painted, { placeholder: 'x' });
    expect((await screen.snapshot()).pixel(200, 118)).toEqual([255, 0, 0, 255]);
  });
});

describe('a field and its parts', () => {
  test('a held finger drags the caret, and then offers the menu with any items of the program', async () => {
    const menu = UIMenuController.sharedMenuController;
    const log = [];
    observe(
      ['WillShow', 'DidShow', 'WillHide', 'DidHide'].map((name) => `UIMenuController${name}MenuNotification`),
      ({ name }) => log.push(name.slice(16, -16)),
    );
    menu.menuItems = [
      { title: 'Shout', action: 'shout' },
      { title: 'Absent', action: 'absent' },
    ];
    onTestFinished(() => void (menu.menuItems = null));
    const field = Object.assign(add(UITextField, { text: 'alpha beta gamma' }), {
      shout: () => (field.text = field.text.toUpperCase()),
    });
    finger.down(1, pointAt(field, 1));
    await screen.advance(0.6);
    finger.move(1, pointAt(field, 8));
    finger.up(1);
    await screen.advance(1);
    expect([selection(field), named('Absent')]).toEqual([[8, 8], undefined]);
    await tap('Shout');
    await screen.advance(1);
    expect([field.text, log]).toEqual(['ALPHA BETA GAMMA', ['WillShow', 'DidShow', 'WillHide', 'DidHide']]);
  });

  test('positions, ranges and rects agree', () => {
    const log = [];
    const inputDelegate = { textWillChange: () => log.push('will'), textDidChange: () => log.push('did') };
    const field = add(UITextField, { text: 'hello world', inputDelegate });
    const range = field.textRangeFromPosition(at(field, 8), at(field, 2));
    const box = field.firstRectForRange(range);
    expect([box.x, box.x + box.width].map((x) => field.closestPositionToPoint({ x, y: 18 }).offset)).toEqual([2, 8]);
    expect(field.textInRange(field.characterRangeAtPoint({ x: box.x + 1, y: 18 }))).toBe('l');
    expect([field.characterRangeAtPoint({ x: 270, y: 18 }), at(field, 12)]).toEqual([null, null]);
    expect(field.closestPositionToPoint({ x: 0, y: 18 }, range).offset).toBe(2);
    expect(field.positionWithinRange(range, { farthestInDirection: 'right' }).offset).toBe(8);
    expect([
      field.characterOffsetOfPosition(at(field, 5), range),
      field.comparePosition(range.start, range.end),
    ]).toEqual([3, -1]);
    expect(field.textInRange(field.characterRangeByExtendingPosition(at(field, 6), 'right'))).toBe('world');
    field.replaceRange(range, '\n');
    expect([field.text, log]).toEqual(['he rld', ['will', 'did']]);
    field.text = 'שלום';
    expect(field.baseWritingDirectionForPosition(at(field, 0))).toBe('rightToLeft');
  });

  test('shows its background images, clears on beginning, and fits its text', async () => {
    const [background, disabledBackground] = [
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ].map((rgba) => quadkit.UIImage.fromPixels({ width: 1, height: 1, data: new Uint8Array(rgba) }));
    const field = add(UITextField, { text: 'old', background, disabledBackground, clearsOnBeginEditing: true });
    expect(field.sizeThatFits(field.bounds).width).toBe(quadkit.sizeWithFont('old', field.font).width);
    field.becomeFirstResponder();
    expect([field.text, (await screen.snapshot()).pixel(200, 118)]).toEqual(['', [255, 0, 0, 255]]);
    field.enabled = false;
    expect([(await screen.snapshot()).pixel(200, 118), field.editing]).toEqual([[0, 0, 255, 255], false]);
  });

  test.each([UITextField, UITextView])('the longest text can be edited as one paragraph (%#)', async (Class) => {
    const view = editing(Class, { text: 'word '.repeat(19_999) });
    await press('a', 'ArrowLeft', 'b');
    expect(view.text.slice(-3)).toBe(' ba');
  });
});

describe('a text view', () => {
  test('keeps its column from line to line, and finds its units', async () => {
    const view = editing(UITextView, {
      text: 'One two. Three\nx\nOne two. Three',
      selectedRange: { location: 6, length: 0 },
    });
    await press('ArrowDown', 'ArrowDown');
    expect(view.selectedRange).toEqual({ location: 23, length: 0 });
    const unit = (granularity) =>
      view.textInRange(view.tokenizer.rangeEnclosingPosition(at(view, 5), granularity, 'forward'));
    expect(['character', 'word', 'sentence', 'line', 'paragraph'].map(unit)).toEqual([
      'w',
      'two',
      'One two. ',
      'One two. Three',
      'One two. Three',
    ]);
    expect(view.tokenizer.isPosition(at(view, 7), { atBoundary: 'word' }, 'forward')).toBe(true);
    expect(view.positionFromPosition(at(view, 12), { inDirection: 'right', offset: 4 }).offset).toBe(16);
  });

  test('holds the longest text, shows its end, and takes no more', async () => {
    const view = editing(UITextView, { text: 'some line\n'.repeat(10_000).slice(1) });
    await keys.type('ab');
    expect([view.text.length, view.text.at(-1)]).toEqual([100_000, 'a']);
    expect(view.contentSize.height).toBe(Math.ceil(10_001 * view.font.lineHeight) + 16);
    expect(view.contentOffset.y).toBe(view.contentSize.height - 100);
  });

  test('scrolls under a finger, and when read-only copies but does not change', async () => {
    const view = add(UITextView, { text: 'line\n'.repeat(30), editable: false });
    await finger.drag({ x: 100, y: 190 }, { x: 100, y: 110 }, { duration: 0.2 });
    expect([view.contentOffset.y > 0, view.isFirstResponder()]).toEqual([true, false]);
    view.becomeFirstResponder();
    select(view, 0, 4);
    await press('x', 'Backspace', 'Control+c');
    expect([view.text.length, UIPasteboard.generalPasteboard.string]).toEqual([150, 'line']);
  });

  test('that is read-only stays at its beginning when Tab reaches it, or it gets new text or less room', async () => {
    const view = add(UITextView, { text: 'Terms\n'.repeat(50), editable: false });
    await press('Tab');
    await screen.advance(1);
    expect([view.isFirstResponder(), view.contentOffset.y]).toEqual([true, 0]);
    view.text = 'Conditions\n'.repeat(50);
    view.frame = rect(20, 100, 280, 80);
    await screen.advance(1);
    expect(view.contentOffset.y).toBe(0);
  });

  test('undoes any run of edits, and never splits a grapheme', () => {
    const view = editing(UITextView);
    const steps = [
      'a',
      ' ',
      'א',
      FAMILY,
      '\u0301',
      'Enter',
      'Backspace',
      'Delete',
      'ArrowLeft',
      'ArrowRight',
      'ArrowUp',
      'Shift+ArrowLeft',
      'Home',
      'Control+Backspace',
    ];
    const start = 'abc אבג def '.repeat(4);
    const property = fc.property(fc.array(fc.constantFrom(...steps), { maxLength: 30, size: 'max' }), (names) => {
      view.text = start;
      for (const name of names) {
        keys.down(name);
        keys.up(name);
        const bounds = [...new Intl.Segmenter().segment(view.text)].map(({ index }) => index);
        expect([...bounds, view.text.length]).toEqual(expect.arrayContaining(selection(view)));
      }
      while (view.undoManager.canUndo) view.undoManager.undo();
      expect(view.text).toBe(start);
    });
    fc.assert(property, { seed: 7, numRuns: 40 });
  });
});

describe('the on-screen keyboard', () => {
  beforeEach(() => void (UIKeyboard.forScreen(screen).mode = 'automatic'));

  test('posts its frames, and stays between fields', async () => {
    const log = [];
    const names = ['WillShow', 'DidShow', 'WillHide', 'DidHide'].map((name) => `UIKeyboard${name}Notification`);
    observe(names, ({ name, userInfo }) =>
      log.push([name, userInfo.UIKeyboardFrameBeginUserInfoKey, userInfo.UIKeyboardFrameEndUserInfoKey]),
    );
    editing(UITextField);
    await screen.advance(1);
    editing(UITextField);
    await screen.advance(1);
    await tap('Hide keyboard');
    await screen.advance(1);
    const [off, on] = [rect(0, 480, 320, 216), rect(0, 264, 320, 216)];
    expect(log).toEqual(names.map((name, index) => (index < 2 ? [name, off, on] : [name, on, off])));
  });

  test('types with Shift, pages and languages, and repeats Backspace', async () => {
    UIKeyboard.forScreen(screen).layouts = ['en', 'de', 'fr'];
    const field = editing(UITextField);
    await screen.advance(1);
    await tap('H', 'i', '123', '.', 'ABC', 'space', 'Next language', 'Ü', 'ß', 'Nächste Sprache', 'àé', 'ç', 'a');
    expect(field.text).toBe('Hi. Üßça');
    const key = named('Effacer');
    await finger.tap(key.superview.convertPoint(key.center, { to: null }), { duration: 0.75 });
    expect(field.text).toBe('Hi. Ü');
  });

  test('presses Shift only where the traits of the moment ask for it', async () => {
    const field = editing(UITextField);
    const shifted = async (traits) => (Object.assign(field, traits), await screen.advance(0), !!named('Q'));
    expect(await shifted({})).toBe(true);
    expect(await shifted({ secureTextEntry: true })).toBe(false);
    expect(await shifted({ secureTextEntry: false })).toBe(true);
    expect(await shifted({ autocapitalizationType: 'none' })).toBe(false);
    expect(await shifted({ autocapitalizationType: 'words', keyboardType: 'namePhonePad' })).toBe(false);
  });

  test('types after what an input method was composing', async () => {
    const field = editing(UITextField);
    field.setMarkedText('にほ');
    await screen.advance(1);
    await tap('q');
    expect([field.text, field.markedTextRange]).toEqual(['にほq', null]);
  });

  test('whose observer ends editing at once leaves the delegate no end without a beginning', () => {
    const log = [];
    const delegate = {
      textFieldDidBeginEditing: () => log.push('begin'),
      textFieldDidEndEditing: () => log.push('end'),
    };
    const field = add(UITextField, { delegate });
    observe(['UIKeyboardWillShowNotification'], () => window.endEditing(true));
    expect([field.becomeFirstResponder(), field.editing, log]).toEqual([false, false, []]);
    UIKeyboard.forScreen(screen).mode = 'system';
    Object.assign(field, { text: 'old', clearsOnBeginEditing: true });
    field.addTarget(() => field.resignFirstResponder(), ['editingChanged']);
    expect([field.becomeFirstResponder(), field.text, log]).toEqual([false, '', []]);
  });

  test('is worked by arrows and the select key', async () => {
    const field = add(UITextField, { keyboardType: 'numberPad' });
    await press('ArrowDown');
    expect([field.focused, field.editing]).toEqual([true, false]);
    await press('Enter', 'Enter', 'ArrowRight', 'ArrowDown', 'Enter', 'Escape');
    expect([field.text, field.editing, field.focused]).toEqual(['15', false, true]);
  });

  test('keeps to the bottom of a screen that turns as it comes or goes', async () => {
    onTestFinished(() => void (screen.interfaceOrientation = 'portrait'));
    const field = editing(UITextField);
    const [body] = screen.windows.at(-1).subviews;
    await screen.advance(0.1);
    screen.interfaceOrientation = 'landscapeLeft';
    await screen.advance(0);
    expect(body.layer.presentationLayer.frame).toEqual(rect(0, 320 - 176, 480, 176));
    field.resignFirstResponder();
    await screen.advance(0.1);
    screen.interfaceOrientation = 'portrait';
    await screen.advance(0);
    expect(body.layer.presentationLayer.frame.y).toBe(480);
  });

  test('gives way to an input view, under an accessory', async () => {
    const [inputView, inputAccessoryView] = [100, 40].map((height) => new UIView({ frame: rect(0, 0, 10, height) }));
    editing(UITextField, { inputView, inputAccessoryView });
    await screen.advance(1);
    const frames = [inputAccessoryView, inputView].map((view) => view.convertRect(view.bounds, { to: null }));
    expect([...frames, named('space')]).toEqual([rect(0, 340, 320, 40), rect(0, 380, 320, 100), undefined]);
  });

  describe('with a text inside its accessory', () => {
    function barWith(Class, options) {
      const bar = new UIView({ frame: rect(0, 0, 320, 44) });
      return [bar, add(Class, { frame: rect(8, 4, 200, 36), autocapitalizationType: 'none', ...options }, bar)];
    }
    const showsCaret = (text) => descendants(text).some(({ hidden, frame }) => !hidden && frame.width === 2);

    test.each([UITextField, UITextView])('lends it the typing, and takes that back (%#)', async (Class) => {
      const [inputAccessoryView, inner] = barWith(Class);
      const outer = editing(UITextField, { inputAccessoryView, keyboardType: 'numberPad' });
      await screen.advance(1);
      const log = [];
      observe(
        ['UIKeyboardWillShow', 'UIKeyboardWillHide', 'UITextFieldTextDidEndEditing'].map((it) => `${it}Notification`),
        ({ name, object }) => object !== inner && log.push(name),
      );
      await finger.tap(pointAt(inner, 0));
      expect([showsCaret(outer), showsCaret(inner)]).toEqual([false, true]);
      await tap('h', 'i');
      await keys.type('!');
      await press('Escape', '1');
      expect([inner.text, outer.text, window.keyWindow, showsCaret(outer)]).toEqual(['hi!', '1', true, true]);
      inner.becomeFirstResponder();
      await finger.tap(pointAt(outer, 1));
      await tap('2');
      expect([inner.isFirstResponder(), outer.text, log]).toEqual([false, '12', []]);
      inner.becomeFirstResponder();
      window.endEditing();
      await screen.advance(0);
      expect([inner.isFirstResponder(), window.keyWindow, UIKeyboard.forScreen(screen).frame]).toEqual([
        false,
        true,
        null,
      ]);
    });

    test('lets it begin with its owner, refuse to end, and give way to another text or an alert', async () => {
      const [inputAccessoryView, inner] = barWith(UITextField, {
        delegate: { textFieldShouldEndEditing: () => false },
      });
      const delegate = { textFieldDidBeginEditing: () => inner.becomeFirstResponder() };
      const outer = editing(UITextField, { inputAccessoryView, delegate });
      expect(outer.becomeFirstResponder()).toBe(false);
      await keys.type('a');
      const other = editing(UITextField, { inputAccessoryView });
      await keys.type('b');
      expect([inner.text, inner.editing, outer.text, other.text]).toEqual(['a', false, null, 'b']);
      inner.becomeFirstResponder();
      const alert = new quadkit.UIAlertView({ title: 'Sent', cancelButtonTitle: 'OK' });
      void alert.show(screen);
      await screen.advance(1);
      expect([inner.editing, alert.visible]).toEqual([false, true]);
      await tap('OK');
      await screen.advance(1);
      await keys.type('c');
      expect([other.text, window.keyWindow]).toEqual(['bc', true]);
    });

    test('rests the bar of a responder that takes no text at the bottom, and lifts it on the keys', async () => {
      const [bar, inner] = barWith(UITextField);
      class Chat extends UIView {
        canBecomeFirstResponder = () => true;
        get inputAccessoryView() {
          return bar;
        }
      }
      const log = [];
      observe(['UIKeyboardWillShowNotification'], ({ userInfo }) =>
        log.push([userInfo.UIKeyboardFrameEndUserInfoKey.y, userInfo.UIKeyboardAnimationDurationUserInfoKey > 0]),
      );
      editing(Chat);
      await screen.advance(1);
      await finger.tap(pointAt(inner, 0));
      await screen.advance(1);
      await tap('o', 'k', 'Hide keyboard');
      await screen.advance(1);
      expect(log).toEqual([480 - 44, 480 - 44 - 216, 480 - 44].map((y) => [y, true]));
      expect([inner.text, bar.convertRect(bar.bounds, { to: null })]).toEqual(['ok', rect(0, 436, 320, 44)]);
    });

    test('keeps an input view that holds it, and puts the menu beside it', async () => {
      const [inputView, inner] = barWith(UITextField, { frame: rect(8, 150, 200, 36) });
      inputView.frame = rect(0, 0, 320, 200);
      editing(UITextField, { inputView });
      await screen.advance(1);
      inner.becomeFirstResponder();
      await keys.type('abc');
      await finger.tap(pointAt(inner, 3));
      const { y, height } = UIMenuController.sharedMenuController.menuFrame;
      expect([inner.text, named('space')]).toEqual(['abc', undefined]);
      expect(y + height + 16).toBe(Math.round(pointAt(inner, 3).y - inner.font.lineHeight / 2));
    });
  });

  test("serves the program's own UIKeyInput", async () => {
    class Pin extends UIView {
      digits = '';
      keyboardType = 'numberPad';
      canBecomeFirstResponder = () => true;
      hasText = () => this.digits !== '';
      insertText = (text) => (this.digits += text);
      deleteBackward = () => (this.digits = this.digits.slice(0, -1));
    }
    const pin = editing(Pin);
    await screen.advance(1);
    await tap('4', '2', 'Backspace', '7');
    expect(pin.digits).toBe('47');
  });
});

test('a run of Delete is one step to undo, and typing that was all taken back is none', async () => {
  const field = editing(UITextField, { text: 'abcd' });
  select(field, 1);
  await press('Delete', 'Delete', 'Backspace');
  expect(field.text).toBe('d');
  field.undoManager.undo();
  expect([field.text, field.undoManager.canUndo]).toEqual(['abcd', false]);
  await press('x', 'Backspace');
  expect(field.undoManager.canUndo).toBe(false);
  await press('y', 'z');
  field.undoManager.undo();
  expect(field.text).toBe('abcd');
});

test('what is copied outlasts a system clipboard that will not take it, until that changes', async () => {
  let system = '';
  const clipboard = { readText: async () => system, writeText: () => Promise.reject(new Error('denied')) };
  vi.stubGlobal('navigator', { clipboard });
  onTestFinished(() => void vi.unstubAllGlobals());
  const board = UIPasteboard.generalPasteboard;
  for (const next of ['outside', 'other']) {
    board.string = 'inside';
    await board.refresh();
    expect(board.string).toBe('inside');
    system = next;
    await board.refresh();
    expect(board.string).toBe(next);
  }
});

test('a pasteboard holds typed items, and counts its changes', () => {
  const board = UIPasteboard.pasteboardWithName('test', true);
  board.URL = new URL('https://example.com/');
  board.addItems([{ custom: new Uint8Array([1]) }]);
  expect([board.string, board.changeCount, board.numberOfItems]).toEqual(['https://example.com/', 2, 2]);
  expect([board.containsPasteboardTypes(['custom']), board.containsPasteboardTypes(['custom'], null)]).toEqual([
    false,
    true,
  ]);
  expect(board.dataForPasteboardType('custom', [1])).toEqual([new Uint8Array([1])]);
  UIPasteboard.removePasteboardWithName('test');
  expect(UIPasteboard.pasteboardWithName('test')).toBeNull();
});

describe.each([1, 2])('at scale %i', (scale) => {
  const TOLERANCE = { tolerance: 3, maxDifferingPixels: 20 };

  /** Lays the pictures of several scenes out in rows, on a screen of their own. */
  async function sheet(name, height, columns, scenes) {
    const stage = await createHeadlessScreen({ width: 320, height, scale });
    const page = await createHeadlessScreen({
      width: 324 * columns,
      height: (height + 4) * Math.ceil(scenes.length / columns),
      scale,
    });
    onTestFinished(() => [stage, page].forEach((each) => each.dispose()));
    const paper = new UIWindow({ screen: page, backgroundColor: '#888', hidden: false });
    for (const [index, [style, build]] of scenes.entries()) {
      const scene = new UIWindow({
        screen: stage,
        overrideUserInterfaceStyle: style,
        backgroundColor: style === 'dark' ? '#111214' : 'white',
      });
      scene.makeKeyAndVisible();
      await build(scene, stage);
      await stage.advance(0.4);
      const image = quadkit.UIImage.fromPixels(await stage.snapshot(), { scale });
      paper.addSubview(
        new quadkit.UIImageView({
          image,
          frame: rect((index % columns) * 324 + 2, Math.floor(index / columns) * (height + 4) + 2, 320, height),
        }),
      );
      scene.screen = null;
      await stage.advance(1);
    }
    await expect(page).toMatchRender(`${name}@${scale}x`, TOLERANCE);
  }
  const inBothStyles = (builds) => ['light', 'dark'].flatMap((style) => builds.map((build) => [style, build]));

  test('fields and text views', { timeout: 120_000 }, async () => {
    const fields = (scene, list) =>
      list.map((options, row) =>
        add(UITextField, { frame: rect(16, 12 + row * 44, 288, 36), borderStyle: 'roundedRect', ...options }, scene),
      );
    UIPasteboard.generalPasteboard.string = 'x';
    const story =
      'The quick brown fox jumps over the lazy dog, and goes on for long enough to wrap.\nA second paragraph.';
    await sheet(
      'text',
      280,
      4,
      inBothStyles([
        (scene, stage) => {
          UIKeyboard.forScreen(stage).mode = 'system';
          fields(scene, [
            { text: 'No border', borderStyle: 'none' },
            { text: 'Line', borderStyle: 'line', textAlignment: 'center' },
            { text: 'Bezel', borderStyle: 'bezel', textAlignment: 'right' },
            { placeholder: 'Placeholder' },
            { text: 'Disabled', enabled: false },
            { text: 'Editing', clearButtonMode: 'whileEditing' },
          ])[5].becomeFirstResponder();
        },
        (scene) => {
          const side = (text) =>
            new UILabel({ frame: rect(0, 0, 32, 24), text, textAlignment: 'center', textColor: 'gray' });
          const [, , , , , marked] = fields(scene, [
            { text: 'secret', secureTextEntry: true },
            {
              text: '12.50',
              leftView: side('€'),
              leftViewMode: 'always',
              rightView: side('kg'),
              rightViewMode: 'always',
            },
            { text: story },
            { text: story.slice(0, 48), adjustsFontSizeToFitWidth: true },
            { placeholder: 'Empty' },
            { text: `${story} Marked ` },
          ]);
          marked.becomeFirstResponder();
          marked.setMarkedText('nihon');
        },
        async (scene, stage) => {
          const view = add(UITextView, { frame: rect(8, 60, 304, 200), text: story }, scene);
          await touch(stage).tap(pointAt(view, 12), { count: 2 });
          await stage.advance(0.5);
          await touch(stage).drag(pointAt(view, 15), pointAt(view, 71), { duration: 0.1 });
        },
        async (scene, stage) => {
          const [field] = fields(scene, [{ text: 'Select a word' }]);
          await touch(stage).tap(pointAt(field, 2), { count: 2 });
        },
      ]),
    );
  });

  test('keyboards', { timeout: 120_000 }, async () => {
    const showing = (layouts, options, act) => async (scene, stage) => {
      UIKeyboard.forScreen(stage).layouts = layouts;
      add(
        UITextField,
        { frame: rect(16, 130, 288, 36), borderStyle: 'roundedRect', ...options },
        scene,
      ).becomeFirstResponder();
      await stage.advance(0.3);
      await act?.(stage);
    };
    const hold = (name) => (stage) => void (named(name, stage).highlighted = true);
    const bar = () => new UIButton({ frame: rect(0, 0, 320, 40), buttonType: 'system', title: 'Accessory' });
    await sheet('keyboards', 400, 4, [
      ['light', showing(['en'], {})],
      ['light', showing(['de', 'en'], { text: 'a', returnKeyType: 'search' }, hold('g'))],
      [
        'light',
        showing(['en'], { keyboardType: 'emailAddress', returnKeyType: 'send', enablesReturnKeyAutomatically: true }),
      ],
      ['light', showing(['en'], { keyboardType: 'numberPad' }, (stage) => keyboard(stage).press('ArrowDown'))],
      ['dark', showing(['fr'], { text: 'a', returnKeyType: 'done' }, hold('g'))],
      ['dark', showing(['en'], { keyboardType: 'url', returnKeyType: 'go' })],
      ['dark', showing(['en'], { keyboardType: 'numbersAndPunctuation' })],
      ['dark', showing(['en'], { keyboardType: 'phonePad', frame: rect(16, 90, 288, 36), inputAccessoryView: bar() })],
    ]);
  });
});

test('natural alignment starts each paragraph on the side of its direction', async () => {
  const view = new UITextView({ frame: rect(0, 0, 300, 100), text: 'abc\nאבג', textAlignment: 'natural' });
  window.addSubview(view);
  await screen.advance(0);
  const [latin, hebrew] = [1, 5].map((offset) => view.caretRectForPosition(at(view, offset)).x);
  expect([latin < 50, hebrew > 250]).toEqual([true, true]);
});
