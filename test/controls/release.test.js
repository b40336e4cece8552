import { expect, test } from 'vitest';
import * as Quadkit from 'quadkit';
import { isCollected } from '../support/garbage.js';
import { add, finger, keys, rect, screen, useWindow } from './support.js';

useWindow();

const rows = { numberOfRowsInSection: () => 20, cellForRowAtIndexPath: () => new Quadkit.UITableViewCell() };
const wheel = { numberOfComponentsInPickerView: () => 1, numberOfRowsInComponent: () => 20 };

const CONTROLS = {
  UIButton: { title: 'Pay' },
  UISwitch: {},
  UISlider: {},
  UISegmentedControl: { items: ['a', 'b'] },
  UIPageControl: { numberOfPages: 3 },
  UIPickerView: { dataSource: wheel },
  UIDatePicker: {},
  UISearchBar: { text: 'tea' },
  UITableView: { dataSource: rows },
  UITextField: { text: 'secret' },
  UITextView: { text: 'secret' },
};

test.each(Object.entries(CONTROLS))('a %s that was in use is collected once it is removed', async (name, options) => {
  async function useAndRemove() {
    const view = add(new Quadkit[name]({ frame: rect(10, 10, 200, 100), ...options }));
    await screen.advance(0);
    await keys.press('Tab');
    await finger.tap({ x: 30, y: 25 });
    await screen.advance(1);
    view.removeFromSuperview();
    return new WeakRef(view);
  }
  const reference = await useAndRemove();
  await screen.advance(2);
  expect(await isCollected(reference)).toBe(true);
});
