// What happens when the program changes a control while a finger is on it, or while someone types into it.
import {
  UIBarButtonItem,
  UIButton,
  UIDatePicker,
  UIKeyboard,
  UINavigationBar,
  UINavigationItem,
  UIPickerView,
  UITableView,
  UITableViewCell,
  UITextField,
  UIToolbar,
} from 'quadkit';
import { findView } from 'quadkit/testing';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { add, at, finger, keys, rect, screen, useWindow } from './support.js';

useWindow();

const path = (row) => ({ section: 0, row });
const down = (id, label) => finger.down(id, findView(screen, { label }));

describe('a table', () => {
  async function make(options) {
    const data = ['a', 'b', 'c', 'd'];
    const dataSource = {
      numberOfRowsInSection: () => data.length,
      cellForRowAtIndexPath(view, { row }) {
        const cell = view.dequeueReusableCellWithIdentifier('row') ?? new UITableViewCell({ reuseIdentifier: 'row' });
        cell.textLabel.text = data[row];
        return cell;
      },
      commitEditingStyle(view, _, deleted) {
        data.splice(deleted.row, 1);
        view.deleteRowsAtIndexPaths([deleted]);
      },
      moveRowAtIndexPath: (_, from, to) => data.splice(to.row, 0, ...data.splice(from.row, 1)),
    };
    const table = add(new UITableView({ frame: screen.bounds, dataSource, ...options }));
    await screen.advance(0);
    const shown = async () => (await screen.advance(1), table.visibleCells().map((cell) => cell.textLabel.text));
    return { table, data, shown };
  }

  test('that reloads under a held Delete button deletes nothing', async () => {
    const { table, data, shown } = await make();
    await finger.drag(at(250, 60), at(120, 62), { duration: 0.2 });
    await screen.advance(0.5);
    finger.down(1, at(290, 60));
    await screen.advance(0.3);
    data.unshift('new');
    table.reloadData();
    await screen.advance(0.05);
    finger.up(1);
    expect(await shown()).toEqual(['new', 'a', 'b', 'c', 'd']);
  });

  test.each([
    ['goes on when a row comes in above', 'insert', ['new', 'b', 'c', 'a', 'd']],
    ['ends when its row is deleted', 'delete', ['b', 'c', 'd']],
  ])('has a drag of a row that %s', async (_, verb, expected) => {
    const { table, data, shown } = await make({ editing: true });
    finger.down(1, at(294, 22));
    await screen.advance(0.3);
    finger.move(1, at(294, 70));
    if (verb === 'insert') data.unshift('new');
    else data.shift();
    table[`${verb}RowsAtIndexPaths`]([path(0)]);
    await screen.advance(0.1);
    finger.move(1, at(294, 3.5 * 44));
    finger.up(1);
    expect([await shown(), data]).toEqual([expected, expected]);
  });

  test('takes a batch that an exception cut short as a reload, and goes on updating', async () => {
    const { table, data, shown } = await make();
    data.pop();
    table.beginUpdates();
    table.deleteRowsAtIndexPaths([path(3)]);
    expect(() => table.insertRowsAtIndexPaths([path(-1)])).toThrow('insertRowsAtIndexPaths');
    expect(await shown()).toEqual(['a', 'b', 'c']);
    data.pop();
    table.deleteRowsAtIndexPaths([path(2)]);
    expect(await shown()).toEqual(['a', 'b']);
    table.endUpdates();
    expect(() => table.endUpdates()).toThrow('no beginUpdates is open');

    table.beginUpdates();
    data.push('e');
    table.reloadData();
    expect(await shown()).toEqual(['a', 'b', 'e']);
  });
});

test.each(['toolbar', 'navigation bar'])('an item that fades out of a %s under a finger does not act', async (kind) => {
  let count = 0;
  const item = new UIBarButtonItem({ title: 'Pay', action: () => count++ });
  const frame = rect(0, 0, 320, 44);
  const bar =
    kind === 'toolbar'
      ? new UIToolbar({ frame, items: [item] })
      : new UINavigationBar({ frame, items: [new UINavigationItem({ rightBarButtonItem: item })] });
  add(bar);
  await screen.advance(0);
  down(1, 'Pay');
  finger.up(1);
  down(1, 'Pay');
  if (kind === 'toolbar') bar.setItems([], true);
  else bar.pushNavigationItem(new UINavigationItem({ title: 'Next' }), true);
  await screen.advance(0.05);
  finger.up(1);
  expect(count).toBe(1);
});

describe('a wheel', () => {
  async function turn(interrupt) {
    finger.down(1, at(100, 180));
    for (const y of [150, 110, 70]) {
      finger.move(1, at(100, y));
      await screen.advance(0.2);
    }
    interrupt();
    await screen.advance(0.05);
    finger.up(1);
    await screen.advance(3);
  }

  test('that is removed in mid-drag chooses nothing', async () => {
    const chosen = [];
    const picker = new UIPickerView({
      dataSource: { numberOfComponentsInPickerView: () => 1, numberOfRowsInComponent: () => 20 },
      delegate: { titleForRow: (_, row) => `${row}`, didSelectRow: (_, row) => chosen.push(row) },
    });
    add(picker);
    await turn(() => {});
    expect(chosen).toHaveLength(1);
    await turn(() => picker.removeFromSuperview());
    expect(chosen).toEqual([picker.selectedRowInComponent(0)]);
  });

  test('that is disabled in mid-drag leaves the date as it was', async () => {
    const picker = add(new UIDatePicker({ date: new Date(0), datePickerMode: 'date', timeZone: 'UTC' }));
    await turn(() => {});
    const { date } = picker;
    expect(date).not.toEqual(new Date(0));
    await turn(() => (picker.enabled = false));
    expect(picker.date).toEqual(date);
  });
});

describe('typing', () => {
  let first, second;
  beforeEach(async () => {
    const board = UIKeyboard.forScreen(screen);
    board.mode = 'onScreen';
    onTestFinished(() => void (board.mode = 'automatic'));
    [first, second] = [20, 120].map((y) =>
      add(new UITextField({ frame: rect(20, y, 280, 36), autocapitalizationType: 'none' })),
    );
    first.becomeFirstResponder();
    await screen.advance(1);
  });

  test.each([
    ['disabled', () => (first.enabled = false)],
    ['hidden', () => (first.hidden = true)],
    ['removed', () => first.removeFromSuperview()],
  ])('into a field that is then %s reaches no neighbour, and the keyboard goes', async (_, cutOff) => {
    let paid = 0;
    add(new UIButton({ title: 'Pay', frame: rect(20, 60, 280, 44) })).addTarget(() => paid++, ['touchUpInside']);
    await keys.type('12');
    cutOff();
    await screen.advance(1);
    await keys.type('34');
    await keys.press('Enter');
    expect([first.text, second.text, paid, screen.windows.length]).toEqual(['12', null, 0, 1]);
  });

  test('with two thumbs keeps the order in which the keys went down', async () => {
    down(1, 't');
    down(2, 'h');
    finger.up(2);
    finger.up(1);
    expect(first.text).toBe('th');
  });

  test('with no finger can press a key again, and Backspace in the next text', async () => {
    const activate = (label) => findView(screen, { label }).$accessibilityPerform('activate');
    for (const label of 'ooo') activate(label);
    second.text = 'abc';
    second.becomeFirstResponder();
    await screen.advance(1);
    activate('Backspace');
    expect([first.text, second.text]).toEqual(['ooo', 'ab']);
  });

  test('is in capitals for as long as Shift is held', async () => {
    const letters = [...'abc'].map((label) => findView(screen, { label }));
    down(5, 'Shift');
    await finger.tap(letters[0]);
    await finger.tap(letters[1]);
    finger.up(5);
    await finger.tap(letters[2]);
    expect(first.text).toBe('ABc');
  });

  test('a held Backspace stops at the text that it began in', async () => {
    first.text = second.text = 'abcdefghijklmnop';
    down(1, 'Backspace');
    await screen.advance(0.7);
    second.becomeFirstResponder();
    await screen.advance(1);
    finger.up(1);
    expect([first.text.length < 16, second.text]).toEqual([true, 'abcdefghijklmnop']);
  });
});
