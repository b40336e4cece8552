import { describe, expect, test } from 'vitest';
import { UILabel, UIStackView, UITableView, UITableViewAutomaticDimension, UITableViewCell } from 'quadkit';
import { rect, useScreens } from '../views/support.js';
import { add, Content, pin, size, stage } from './support.js';

const errors = useScreens();
const path = (row) => ({ section: 0, row });
const INSET = { left: 10, top: 5, right: -10, bottom: -5 };

/** A table of 300 by 200, whose cells hold `make()`, 5 points from the top and the bottom. */
function table({
  rows = 1000,
  make = () => new Content(10, 10),
  fill,
  edges = INSET,
  Cell = UITableViewCell,
  ...more
}) {
  const { root, frames } = stage();
  const asked = [];
  const dataSource = {
    numberOfRowsInSection: () => rows,
    cellForRowAtIndexPath(view, { row }) {
      asked.push(row);
      const cell = view.dequeueReusableCellWithIdentifier('cell') ?? new Cell({ reuseIdentifier: 'cell' });
      if (make && !cell.body) pin((cell.body = add(cell.contentView, make())), cell.contentView, edges);
      fill?.(cell.body ?? cell, row);
      return cell;
    },
  };
  const automatic = { rowHeight: UITableViewAutomaticDimension, estimatedRowHeight: 50 };
  const view = new UITableView({ frame: rect(0, 0, 300, 200), dataSource, ...automatic, ...more });
  root.addSubview(view);
  frames();
  const heights = (...some) => (frames(), some.map((row) => view.rectForRowAtIndexPath(path(row)).height));
  return { view, asked, frames, heights };
}

const tall = (heightOf) => (body, row) => {
  body.natural = size(10, heightOf(row));
  body.invalidateIntrinsicContentSize();
};
const cycle = tall((row) => 20 + 30 * (row % 3));

test('rows on show take the height of their constraints, and the rest keep the estimate', () => {
  const { view, asked, heights } = table({ fill: cycle });
  expect(heights(0, 1, 2, 3, 500)).toEqual([30, 60, 90, 30, 50]);
  expect(view.cellForRowAtIndexPath(path(2)).body.frame).toEqual(rect(10, 5, 280, 80));
  expect(Math.max(...asked)).toBeLessThan(6);
});

test('rows that are shorter than the estimate still fill the table', () => {
  const { view } = table({ estimatedRowHeight: 150 });
  expect(view.visibleCells().map(({ frame }) => frame.y)).toEqual([...Array(10).keys()].map((row) => 20 * row));
});

test('reused cells are measured again, and scrolling up moves what is on show by just that much', () => {
  const { view, frames } = table({ fill: cycle });
  view.contentOffset = { x: 0, y: 20_000 };
  frames();
  for (let step = 0; step < 20; step++) {
    const { row } = view.indexPathsForVisibleRows()[0];
    const place = () => view.rectForRowAtIndexPath(path(row)).y - view.contentOffset.y;
    const before = place();
    view.contentOffset = { x: 0, y: view.contentOffset.y - 37 };
    frames();
    expect(place()).toBe(before + 37);
    for (const each of view.indexPathsForVisibleRows()) {
      const cell = view.cellForRowAtIndexPath(each);
      expect([cell.frame.height, cell.body.frame.height]).toEqual([30, 20].map((base) => base + 30 * (each.row % 3)));
    }
  }
});

describe.each([false, true])('animated: %s', (animated) => {
  test.each([
    ['top', 600, (row) => row.y],
    ['top', 100, (row) => row.y],
    ['bottom', 600, (row) => row.y + row.height - 200],
    ['bottom', 999, (row) => row.y + row.height - 200],
  ])('scrolling to the %s lands on row %d, though it was only estimated', async (position, row, offsetFor) => {
    const { view, frames } = table({ fill: cycle });
    view.contentOffset = { x: 0, y: 15_000 };
    frames();
    view.scrollToRowAtIndexPath(path(row), position, animated);
    for (let frame = 0; frame < 10; frame++) await view.window.screen.advance(0.05);
    expect(view.contentOffset.y).toBe(offsetFor(view.rectForRowAtIndexPath(path(row))));
  });
});

test('text wraps to the width, and again when that changes', () => {
  const text = 'word '.repeat(20);
  const label = () => new UILabel({ numberOfLines: 0, text });
  const make = () => new UIStackView({ axis: 'vertical', spacing: 4, arrangedSubviews: [label(), new Content(5, 6)] });
  const { view, heights } = table({ make });
  for (const width of [300, 160]) {
    view.frame = rect(0, 0, width, 200);
    expect(heights(0)).toEqual([label().sizeThatFits(size(width - 20, 0)).height + 20]);
  }
});

test('an empty update animates a row to its new height', async () => {
  const { view, heights } = table({});
  await view.window.screen.advance(0);
  const cell = view.cellForRowAtIndexPath(path(1));
  tall(() => 70)(cell.body);
  view.beginUpdates();
  view.endUpdates();
  expect(heights(0, 1, 2)).toEqual([20, 80, 20]);
  await view.window.screen.advance(0.1);
  const { height } = cell.layer.presentationLayer.frame;
  expect(height > 20 && height < 80).toBe(true);
});

test('the delegate can fix some heights and estimate others', () => {
  const delegate = {
    heightForRowAtIndexPath: (_, { row }) => (row === 1 ? 25 : UITableViewAutomaticDimension),
    estimatedHeightForRowAtIndexPath: (_, { row }) => 20 + row,
  };
  expect(table({ fill: cycle, delegate, rowHeight: 44 }).heights(0, 1, 2, 100)).toEqual([30, 25, 90, 120]);
});

test('a cell whose constraints do not reach its bottom is 44 high', () => {
  expect(table({ edges: { left: 0, top: 0 } }).heights(0)).toEqual([44]);
});

test('with no constraints, a cell fits its own label, or gives its size itself', () => {
  const fill = ({ textLabel }, row) => Object.assign(textLabel, { numberOfLines: 0, text: row ? 'a\nb\nc' : 'a' });
  const { view, heights } = table({ make: null, fill });
  const text = view.cellForRowAtIndexPath(path(1)).textLabel.sizeThatFits(size(200, 0)).height;
  expect(heights(0, 1)).toEqual([44, text + 22]);
  class Cell extends UITableViewCell {
    sizeThatFits({ width }) {
      return size(width, width / 4);
    }
  }
  expect(table({ make: null, Cell }).heights(0)).toEqual([75]);
});

test('a cell that gives a bad size is reported, and is 44 high', () => {
  class Cell extends UITableViewCell {
    sizeThatFits() {
      return size(0, NaN);
    }
  }
  expect(table({ make: null, Cell, rows: 1 }).heights(0)).toEqual([44]);
  expect(errors.splice(0)).toEqual([expect.stringMatching(/the result of sizeThatFits.height must be/)]);
});
