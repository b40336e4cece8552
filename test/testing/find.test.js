import { expect, test } from 'vitest';
import {
  UIAccessibilityElement,
  UIAlertView,
  UIButton,
  UILabel,
  UISegmentedControl,
  UISwitch,
  UITapGestureRecognizer,
  UIView,
} from 'quadkit';
import { findView, findViews, touch } from 'quadkit/testing';
import { modelScreen, useScreens } from '../views/support.js';

useScreens();

const rect = (x, y, width, height) => ({ x, y, width, height });

function shop() {
  const { screen, window } = modelScreen();
  const log = [];
  const add = (view, parent = window) => (parent.addSubview(view), view);
  const button = (title, y) => add(new UIButton({ title, frame: rect(0, y, 100, 40), action: () => log.push(title) }));
  const [later, pay] = [button('Pay later', 50), button('Pay', 0)];
  const text = add(new UILabel({ text: 'Pay', frame: rect(0, 100, 100, 40) }));
  const listen = (view) =>
    view.addGestureRecognizer(new UITapGestureRecognizer({ action: (tap) => log.push(tap.locationInView(window)) }));
  return { screen, window, log, add, listen, pay, later, text, tap: touch(screen).tap };
}

test('views are found by label, pattern and role, in reading order', () => {
  const { screen, pay, later, text } = shop();
  expect(findView(screen, { label: 'Pay', role: 'button' })).toBe(pay);
  expect(findView(screen, { role: 'text' })).toBe(text);
  expect(findViews(screen, { label: /pay/gi })).toEqual([pay, later, text]);
  later.hidden = true;
  expect(findViews(screen, { label: 'Pay later' })).toEqual([]);
});

test('no match, or several, lists the candidates', () => {
  const { screen } = shop();
  expect(() => findView(screen, { label: 'Pay' })).toThrow(
    'findView: 2 elements have the label "Pay":\n  button "Pay"\n  text "Pay"',
  );
  expect(() => findView(screen, { role: 'switch' })).toThrow(
    `nothing has the role 'switch'. The screen has:\n  button "Pay"\n  button "Pay later"\n  text "Pay"`,
  );
});

test('a bad query is refused', () => {
  const { screen, window } = shop();
  expect(() => findView(screen, {})).toThrow('needs a label or a role');
  expect(() => findView(screen, 'Pay')).toThrow('the query must be an object');
  expect(() => findViews(screen, { name: 'Pay' })).toThrow('each option');
  expect(() => findViews(screen, { label: 1 })).toThrow('label must be a string or a RegExp');
  expect(() => findView(window, { label: 'Pay' })).toThrow('must be a UIScreen');
});

test('a tap works a control, or a part of one', async () => {
  const { add, log, pay, tap } = shop();
  const toggle = add(new UISwitch({ frame: rect(0, 150, 0, 0) }));
  const segments = add(new UISegmentedControl({ frame: rect(0, 200, 300, 36), items: ['S', 'M', 'L'] }));
  for (const place of [{ label: /later/ }, pay, pay.titleLabel, { role: 'switch' }, { label: 'L' }]) await tap(place);
  pay.enabled = false;
  await tap(pay);
  expect([log, toggle.on, segments.selectedSegmentIndex]).toEqual([['Pay later', 'Pay', 'Pay'], true, 2]);
});

test('a tap lands in the middle of the visible part', async () => {
  const { add, listen, log, tap } = shop();
  const clip = add(new UIView({ frame: rect(280, 200, 100, 100), clipsToBounds: true }));
  const frame = rect(0, 80, 100, 100);
  const view = add(new UIView({ frame, isAccessibilityElement: true, accessibilityLabel: 'Card' }), clip);
  listen(view);
  await tap(view);
  await tap({ label: 'Card' });
  expect(log).toEqual(Array(2).fill({ x: 300, y: 290 }));
  view.frame = rect(0, 100, 100, 100);
  await expect(tap(view)).rejects.toThrow('the UIView "Card" is hidden or out of sight');
});

test('an element that is no view is tapped in its own frame', async () => {
  const { screen, add, listen, log, tap } = shop();
  const map = add(new UIView({ frame: rect(0, 200, 200, 200) }));
  const options = { accessibilityLabel: 'Exit', accessibilityFrame: rect(10, 210, 20, 20) };
  map.accessibilityElements = [new UIAccessibilityElement({ accessibilityContainer: map, ...options })];
  listen(map);
  expect(findView(screen, { label: 'Exit' })).toBe(map);
  await tap({ label: 'Exit' });
  expect(log).toEqual([{ x: 20, y: 220 }]);
});

test('a tap that would hit something else is not sent', async () => {
  const { add, log, pay, later, tap } = shop();
  add(new UIView({ frame: pay.frame }));
  await expect(tap(pay)).rejects.toThrow('a touch on the UIButton "Pay", at (50, 20), would hit a UIView');
  add(later, add(new UIView({ frame: rect(0, 0, 1, 1) })));
  await expect(tap({ label: 'Pay later' })).rejects.toThrow('would hit a UIWindow');
  expect(log).toEqual([]);
});

test('a dialog hides what is behind it', async () => {
  const { screen, pay, tap } = shop();
  new UIAlertView({ title: 'Sure?', cancelButtonTitle: 'No' }).show(screen);
  await screen.advance(0.5);
  expect(findViews(screen, { label: 'Pay' })).toEqual([]);
  await expect(tap(pay)).rejects.toThrow('would hit');
  await tap({ label: 'No' });
  await screen.advance(0.5);
  expect(findView(screen, { label: 'Pay', role: 'button' })).toBe(pay);
});
