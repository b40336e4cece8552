import { UIActionSheet, UILabel, UINavigationBar, UINavigationItem, UIToolbar } from 'quadkit';
import { expect, test } from 'vitest';
import { add, descendants, useWindow, window } from '../support.js';

useWindow();

function inkOf(bar) {
  window.layoutIfNeeded();
  return descendants(bar).find((view) => view instanceof UILabel && view.text).textColor.red > 0.5 ? 'white' : 'black';
}

test.each([
  ['navy', 'white', 'white'],
  ['gold', 'black', 'black'],
  ['#000000cc', 'white', 'white'],
  // Both can be read on red, and what lies behind a clear bar follows the style.
  ['red', 'black', 'white'],
  ['transparent', 'black', 'white'],
])('a title on %s is %s in the light style and %s in the dark', (barTintColor, light, dark) => {
  const bar = add(new UINavigationBar({ barTintColor, items: [new UINavigationItem({ title: 'Menu' })] }));
  expect([inkOf(bar), bar.barStyle]).toEqual([light, 'default']);
  window.overrideUserInterfaceStyle = 'dark';
  expect(inkOf(bar)).toBe(dark);
  bar.barStyle = 'black';
  expect(inkOf(bar)).toBe('white');
  Object.assign(bar, { barStyle: 'default', barTintColor: null, overrideUserInterfaceStyle: 'light' });
  expect(inkOf(bar)).toBe('black');
});

test("a bar's colour does not reach its action sheet", () => {
  const sheet = new UIActionSheet({ cancelButtonTitle: 'No' });
  sheet.showFromToolbar(add(new UIToolbar({ barTintColor: 'navy' })));
  expect(sheet.traitCollection.userInterfaceStyle).toBe('light');
});
