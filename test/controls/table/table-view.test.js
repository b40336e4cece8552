import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  UIButton,
  UILocalizedIndexedCollation,
  UINotificationCenter,
  UITableView,
  UITableViewCell,
  UITableViewSelectionDidChangeNotification,
  UIView,
} from 'quadkit';
import { keyboard, touch } from 'quadkit/testing';
import { candidatesOf, ElementTree, flatten } from '../../../src/accessibility/tree.js';
import { modelScreen, point, rect, useScreens } from '../../views/support.js';

const errors = useScreens();
const at = (row, section = 0) => ({ section, row });
const named = (prefix, length) => Array.from({ length }, (_, i) => `${prefix}${i}`);
const texts = (table) => table.visibleCells().map((cell) => cell.textLabel.text);
const cellsIn = (table) => table.subviews.filter((view) => view instanceof UITableViewCell);

/** `data` is an array of sections. A section may be just `{length}`, and its rows are then named by number. */
async function setUp(data, { dataSource, delegate, dress, ...options } = {}) {
  const { screen, window } = modelScreen();
  const calls = [];
  const note = (name) => (_, path) => void calls.push(`${name} ${path.section}.${path.row}`);
  const heard = ['willSelect', 'didSelect', 'willDeselect', 'didDeselect', 'willBeginEditing', 'didEndEditing'];
  const made = { count: 0 };
  const table = new UITableView({
    frame: screen.bounds,
    ...options,
    delegate: { ...Object.fromEntries(heard.map((name) => [`${name}RowAtIndexPath`, note(name)])), ...delegate },
    dataSource: {
      numberOfSectionsInTableView: () => data.length,
      numberOfRowsInSection: (_, section) => data[section].length,
      cellForRowAtIndexPath(view, { section, row }) {
        let cell = view.dequeueReusableCellWithIdentifier('row');
        if (!cell) made.count++;
        cell ??= new UITableViewCell({ reuseIdentifier: 'row' });
        cell.textLabel.text = data[section][row] ?? String(row);
        dress?.(cell, row);
        return cell;
      },
      commitEditingStyle(view, style, path) {
        calls.push(`${style} ${path.row}`);
        if (style !== 'delete') return;
        data[path.section].splice(path.row, 1);
        view.deleteRowsAtIndexPaths([path], 'left');
      },
      moveRowAtIndexPath: (_, from, to) =>
        data[to.section].splice(to.row, 0, ...data[from.section].splice(from.row, 1)),
      ...dataSource,
    },
  });
  window.addSubview(table);
  window.makeKeyAndVisible();
  await screen.advance(0);
  const focused = () => cellsIn(table).find((cell) => cell.focused)?.textLabel.text;
  return { screen, window, table, calls, made, focused, fingers: touch(screen), keys: keyboard(screen) };
}

const titled = { titleForHeaderInSection: (_, section) => `Section ${section}` };

describe('geometry', () => {
  test('has the documented defaults', () => {
    expect(new UITableView()).toMatchObject({
      style: 'plain',
      rowHeight: 44,
      sectionHeaderHeight: 22,
      separatorStyle: 'singleLine',
      allowsSelection: true,
      allowsSelectionDuringEditing: false,
      editing: false,
      dataSource: null,
      tableHeaderView: null,
    });
    expect(new UITableViewCell()).toMatchObject({
      reuseIdentifier: null,
      detailTextLabel: null,
      accessoryType: 'none',
      editingStyle: 'none',
      selectionStyle: 'blue',
      indentationWidth: 10,
      shouldIndentWhileEditing: true,
      showsReorderControl: false,
    });
  });

  test('stacks the header view, sections and rows of any height', async () => {
    const [tableHeaderView, tableFooterView] = [50, 30].map((height) => new UIView({ frame: rect(0, 0, 1, height) }));
    const backgroundView = new UIView();
    const { table, screen } = await setUp([named('a', 3), [], named('c', 20)], {
      tableHeaderView,
      tableFooterView,
      backgroundView,
      dataSource: titled,
      delegate: {
        heightForRowAtIndexPath: (_, { row }) => (row === 1 ? 0 : 40 + row),
        heightForFooterInSection: () => 5,
        indentationLevelForRowAtIndexPath: (_, { row }) => row,
      },
    });
    expect(table.rectForSection(0)).toEqual(rect(0, 50, 320, 22 + 82 + 5));
    expect(table.rectForRowAtIndexPath(at(2))).toEqual(rect(0, 112, 320, 42));
    expect(table.rectForFooterInSection(1)).toEqual(rect(0, 181, 320, 5));
    expect(table.rectForHeaderInSection(2)).toEqual(rect(0, 186, 320, 22));
    expect([71, 72, 112, 154].map((y) => table.indexPathForRowAtPoint(point(9, y)))).toEqual([
      null,
      at(0),
      at(2),
      null,
    ]);
    expect(table.indexPathsForRowsInRect(rect(0, 100, 9, 148))).toEqual([at(0), at(2), at(0, 2)]);
    expect(table.cellForRowAtIndexPath(at(2)).textLabel.frame.x).toBe(36);
    expect(tableFooterView.frame).toEqual(rect(0, 208 + 949 + 5, 320, 30));
    expect(table.contentSize.height).toBe(1192);
    table.contentOffset = point(0, 200);
    await screen.advance(0);
    expect([table.subviews[0] === backgroundView, backgroundView.frame]).toEqual([true, rect(0, 200, 320, 480)]);
  });

  test.each([
    ['plain', [100, 440, 462]],
    ['grouped', [0, 0, 472]],
  ])('a %s header sticks, or does not, until the next pushes it off', async (style, expected) => {
    const views = [new UIView(), new UIView()];
    const delegate = { viewForHeaderInSection: (_, section) => views[section], heightForHeaderInSection: () => 22 };
    const { table, screen } = await setUp([named('a', 10), named('b', 30)], { style, delegate });
    table.contentOffset = point(0, 100);
    await screen.advance(0);
    const first = views[0].frame.y;
    table.contentOffset = point(0, 450);
    await screen.advance(0);
    expect([first, views[0].frame.y, views[1].frame.y]).toEqual(expected);
  });

  test('scrolls a row to each position, clear of the sticky header', async () => {
    const { table } = await setUp([named('a', 100)], { dataSource: titled });
    const offsets = ['top', 'middle', 'bottom', 'none'].map((position) => {
      table.scrollToRowAtIndexPath(at(50), position);
      return table.contentOffset.y;
    });
    expect(offsets).toEqual([2200, 2004, 1786, 1786]);
    table.selectRowAtIndexPath(at(20));
    table.scrollToNearestSelectedRowAtScrollPosition('top');
    expect(table.contentOffset.y).toBe(880);
  });

  test.each([
    ['one height', undefined, 44_000_000],
    ['many heights', { heightForRowAtIndexPath: (_, { row }) => 44 + (row % 2) }, 44_500_000],
  ])('1,000,000 rows of %s need no more cells than fill two screens', async (_, delegate, height) => {
    const { table, screen, made, fingers } = await setUp([{ length: 1_000_000 }], { delegate });
    await fingers.drag(point(100, 450), point(100, 50), { duration: 0.1 });
    for (let step = 1; step <= 30; step++) {
      await screen.advance(0.1);
      if (step > 20) table.setContentOffset(point(0, step * 1_234_567));
    }
    table.scrollToRowAtIndexPath(at(999_999), 'top');
    expect([texts(table).at(-1), table.contentOffset.y]).toEqual(['999999', height - 480]);
    expect(made.count).toBeLessThanOrEqual(960 / 44);
  });

  test('the index jumps to sections by touch and by keys', async () => {
    const data = [...'abc'].map((letter) => named(letter, 20));
    const dataSource = { ...titled, sectionIndexTitlesForTableView: () => ['A', 'B', 'C'] };
    const { table, fingers, keys, screen } = await setUp(data, { dataSource });
    await fingers.drag(point(310, 220), point(310, 300), { duration: 0.1 });
    expect(table.contentOffset.y).toBe(2 * 902);
    for (const key of ['Tab', 'ArrowRight', 'ArrowUp']) await keys.press(key);
    await screen.advance(1);
    expect(table.contentOffset.y).toBe(902);
    table.sectionIndexMinimumDisplayRowCount = 61;
    await screen.advance(0);
    await fingers.tap(point(310, 220));
    expect(table.indexPathForSelectedRow()).toEqual(at(4, 1));
  });
});

describe('cells', () => {
  test("show the program's views and colours, and are told of reuse", async () => {
    const box = () => new UIView({ frame: rect(0, 0, 30, 20) });
    let reuses = 0;
    const { table, screen, fingers } = await setUp([named('a', 30)], {
      separatorColor: 'red',
      allowsSelectionDuringEditing: true,
      dress(cell) {
        const views = { accessoryView: box(), editingAccessoryView: box(), backgroundView: box() };
        Object.assign(cell, views, { selectedBackgroundView: box(), prepareForReuse: () => reuses++ });
        cell.textLabel.textColor = 'red';
      },
      dataSource: { canMoveRowAtIndexPath: (_, { row }) => row > 0 },
    });
    const [cell, second] = table.visibleCells();
    expect([cell.accessoryView.frame, cell.backgroundView.frame]).toEqual([rect(274, 12, 30, 20), cell.bounds]);
    expect([cell.contentView.frame.width, cell.selectedBackgroundView.alpha]).toEqual([274, 0]);
    table.editing = true;
    table.overrideUserInterfaceStyle = 'dark';
    await fingers.tap(point(150, 22));
    expect([cell.accessoryView.hidden, cell.editingAccessoryView.hidden]).toEqual([true, false]);
    expect([cell.selectedBackgroundView.alpha, cell.textLabel.textColor.green, table.separatorColor.red]).toEqual([
      1, 0, 1,
    ]);
    expect([cell.showsReorderControl, second.showsReorderControl]).toEqual([false, true]);
    table.contentOffset = point(0, 88);
    await screen.advance(0);
    expect(reuses).toBe(2);
  });

  test("follow the delegate's footer, indent and Delete title, and the data source's index", async () => {
    const footer = new UIView();
    let titles = null;
    const { table, screen, fingers } = await setUp([named('a', 3)], {
      style: 'grouped',
      editing: true,
      dataSource: { sectionIndexTitlesForTableView: () => titles },
      delegate: {
        viewForFooterInSection: () => footer,
        editingStyleForRowAtIndexPath: (_, { row }) => (row ? 'none' : 'delete'),
        shouldIndentWhileEditingRowAtIndexPath: (_, { row }) => row < 2,
        titleForDeleteConfirmationButtonForRowAtIndexPath: () => 'Forget',
      },
    });
    expect(table.visibleCells().map((cell) => cell.contentView.frame.x)).toEqual([36, 36, 0]);
    expect([table.numberOfSections(), table.numberOfRowsInSection(0), footer.frame]).toEqual([
      1,
      3,
      rect(0, 142, 320, 10),
    ]);
    titles = ['Q'];
    table.reloadSectionIndexTitles();
    await fingers.tap(point(42, 32));
    await screen.advance(0.5);
    expect(table.recursiveDescription).toMatch(/Forget[^]*"Q"/);
  });
});

describe('selection', () => {
  test('a tap tells the delegate in order, and the selection survives reuse', async () => {
    const { table, fingers, calls } = await setUp([named('a', 100)]);
    const name = UITableViewSelectionDidChangeNotification;
    const stop = UINotificationCenter.default.addObserver(name, () => calls.push('posted'), table);
    table.selectRowAtIndexPath(at(0));
    await fingers.tap(point(100, 100));
    stop();
    expect(calls).toEqual(['willSelect 0.2', 'willDeselect 0.0', 'didDeselect 0.0', 'posted', 'didSelect 0.2']);
    const selected = () => table.visibleCells().flatMap((cell) => (cell.selected ? cell.textLabel.text : []));
    table.contentOffset = point(0, 2000);
    expect(selected()).toEqual([]);
    table.contentOffset = point(0, 0);
    expect(selected()).toEqual(['a2']);
    table.deselectRowAtIndexPath(at(2), true);
    expect([selected(), table.indexPathForSelectedRow()]).toEqual([[], null]);
  });

  test('a drag, a refusal and the detail button select nothing', async () => {
    const tapped = [];
    const { table, fingers } = await setUp([named('a', 100)], {
      dress: (cell) => (cell.accessoryType = 'detailDisclosureButton'),
      delegate: {
        willSelectRowAtIndexPath: (_, path) => (path.row === 1 ? null : path),
        accessoryButtonTappedForRowWithIndexPath: (_, path) => tapped.push(path),
      },
    });
    await fingers.tap(point(100, 60));
    await fingers.tap(point(295, 110));
    await fingers.drag(point(100, 300), point(100, 200), { duration: 0.3 });
    expect([table.indexPathForSelectedRow(), tapped]).toEqual([null, [at(2)]]);
    expect(table.visibleCells().some((cell) => cell.highlighted)).toBe(false);
  });
});

describe('editing', () => {
  test('a swipe shows Delete, a touch elsewhere hides it, and a tap on it deletes', async () => {
    const { table, fingers, calls, screen } = await setUp([named('a', 3)]);
    const swipe = () => fingers.drag(point(250, 60), point(120, 62), { duration: 0.2 });
    await swipe();
    expect([table.editing, table.cellForRowAtIndexPath(at(1)).showingDeleteConfirmation]).toEqual([true, true]);
    await fingers.tap(point(100, 10));
    expect(calls.splice(0)).toEqual(['willBeginEditing 0.1', 'didEndEditing 0.1']);
    await swipe();
    await screen.advance(0.5);
    await fingers.tap(point(290, 60));
    await screen.advance(0.5);
    expect(calls).toEqual(['willBeginEditing 0.1', 'delete 1', 'didEndEditing 0.1']);
    expect([texts(table), table.editing]).toEqual([['a0', 'a2'], false]);
    table.reloadData();
    expect(table.visibleCells().some((cell) => cell.editing)).toBe(false);
  });

  test.each([
    ['puts the table into editing', (table) => table.setEditing(true, true)],
    ['reloads the table', (table) => table.reloadData()],
  ])('a delegate that %s as a swipe begins hears of its end', async (_, willBeginEditingRowAtIndexPath) => {
    const delegate = { willBeginEditingRowAtIndexPath };
    const { screen, fingers, calls } = await setUp([named('a', 3)], { delegate });
    await fingers.drag(point(250, 60), point(120, 60), { duration: 0.2 });
    await screen.advance(1);
    await fingers.tap(point(150, 400));
    expect(calls).toEqual(['didEndEditing 0.1']);
  });

  test('the controls delete and insert, in the rows that can be edited', async () => {
    const states = [];
    const { table, fingers, calls, screen } = await setUp([named('a', 3)], {
      dress: (cell, row) => row === 0 && (cell.didTransitionToState = (state) => states.push(state)),
      dataSource: { canEditRowAtIndexPath: (_, { row }) => row < 2 },
      delegate: { editingStyleForRowAtIndexPath: (_, { row }) => (row ? 'insert' : 'delete') },
    });
    table.setEditing(true, true);
    expect(table.visibleCells().map((cell) => cell.editingStyle)).toEqual(['delete', 'insert', 'none']);
    for (const place of [point(26, 66), point(150, 66), point(26, 22), point(290, 22)]) {
      await screen.advance(0.5);
      await fingers.tap(place);
    }
    expect(calls).toEqual(['insert 1', 'delete 0']);
    expect(states).toEqual([['showingEditControl'], ['showingEditControl', 'showingDeleteConfirmation']]);
  });

  test.each([
    [22, 110, 'a1 a2 a0|b0 b1'],
    [22, 160, 'a1 a2|b0 a0 b1'],
    [198, 66, 'a0 b1 a1 a2|b0'],
  ])('a grip dragged from %d to %d moves its row', async (from, to, expected) => {
    const data = [named('a', 3), named('b', 2)];
    const { table, fingers, screen } = await setUp(data, { editing: true });
    await fingers.drag(point(294, from), point(294, to), { duration: 0.3 });
    await screen.advance(0.5);
    expect(data.map((rows) => rows.join(' ')).join('|')).toBe(expected);
    expect(texts(table)).toEqual(data.flat());
    expect(table.visibleCells().map((cell) => cell.frame.y)).toEqual([0, 44, 88, 132, 176]);
  });

  test('a row is dropped even if the heights have just changed and the data source looks at the table', async () => {
    const data = [named('a', 3)];
    const moveRowAtIndexPath = (view, from, to) => {
      view.visibleCells();
      data[0].splice(to.row, 0, ...data[0].splice(from.row, 1));
    };
    const { table, screen, fingers } = await setUp(data, { editing: true, dataSource: { moveRowAtIndexPath } });
    fingers.down(1, point(294, 22));
    fingers.move(1, point(294, 110));
    await screen.advance(0.3);
    table.rowHeight = 50;
    fingers.up(1);
    expect(texts(table)).toEqual(['a1', 'a2', 'a0']);
  });

  test('a row held at the edge scrolls the table, and lands where the delegate allows', async () => {
    const data = [named('a', 30)];
    const delegate = { targetIndexPathForMoveFromRowAtIndexPath: (_, __, { row }) => at(Math.min(row, 28)) };
    const { table, fingers, screen } = await setUp(data, { editing: true, delegate });
    fingers.down(1, point(294, 22));
    fingers.move(1, point(294, 475));
    for (let frame = 0; frame < 30; frame++) await screen.advance(0.05);
    fingers.up(1);
    await screen.advance(0.5);
    expect(texts(table).slice(-3)).toEqual(['a28', 'a0', 'a29']);
  });
});

describe('keys', () => {
  test('arrows walk the rows faster than the scroll follows, End leaps, and Tab leaves', async () => {
    const { table, keys, focused, screen, window } = await setUp([{ length: 1_000_000 }], {
      frame: rect(0, 0, 320, 400),
    });
    const button = new UIButton({ title: 'Next', frame: rect(0, 420, 100, 44) });
    window.addSubview(button);
    await keys.press('Tab');
    for (let i = 0; i < 30; i++) keys.down('ArrowDown');
    keys.up('ArrowDown');
    await keys.press('Enter');
    await screen.advance(1);
    expect([focused(), table.indexPathForSelectedRow()]).toEqual(['30', at(30)]);
    expect(texts(table)).toContain('30');
    await keys.press('End');
    await keys.press('ArrowUp');
    expect(focused()).toBe('999998');
    table.reloadData();
    await screen.advance(1);
    expect(focused()).toBe('999998');
    await keys.press('Tab');
    expect(button.focused).toBe(true);
  });

  test.each([
    ['an update', (table) => table.deleteRowsAtIndexPaths([at(0), at(1)])],
    ['another reload', (table) => table.reloadData()],
  ])('the focus that waits for a reloaded row asks for no row that %s takes away', async (_, change) => {
    const data = [named('a', 5)];
    const asked = [];
    const { table, screen, keys, focused } = await setUp(data, { dress: (_, row) => asked.push(row) });
    for (const key of ['Tab', 'End']) await keys.press(key);
    table.reloadData();
    data[0].splice(0, 2);
    asked.length = 0;
    change(table);
    await screen.advance(1);
    expect([asked, focused()]).toEqual([[0, 1, 2], 'a4']);
  });

  test('Delete asks first, and a focused grip moves its row', async () => {
    const data = [named('a', 4)];
    const { table, keys, focused, screen } = await setUp(data);
    for (const key of ['Tab', 'Delete', 'Escape', 'ArrowDown', 'Delete', 'Enter']) await keys.press(key);
    await screen.advance(1);
    expect([data[0], focused()]).toEqual([['a0', 'a2', 'a3'], 'a2']);
    table.editing = true;
    for (const key of ['ArrowRight', 'ArrowDown', 'ArrowLeft']) await keys.press(key);
    expect([data[0], texts(table), focused()]).toEqual([['a0', 'a3', 'a2'], data[0], 'a2']);
  });

  test('rows, titles and controls are accessible by default', async () => {
    const dress = (cell, row) => (cell.accessoryType = row ? 'detailDisclosureButton' : 'none');
    const { table, screen } = await setUp([named('a', 2)], { dress, dataSource: titled });
    const read = () => flatten(new ElementTree(screen, candidatesOf(screen)).roots).slice(1);
    const names = () => read().map(({ description }) => `${description.role} ${description.label}`);
    expect(names()).toEqual(['heading Section 0', 'button a0', 'button a1', 'button More about a1']);
    read()[2].source.$accessibilityPerform('activate');
    expect([table.indexPathForSelectedRow(), read()[2].description.selected]).toEqual([at(1), true]);
    table.editing = true;
    await screen.advance(0);
    expect(names().slice(1, 4)).toEqual(['button Remove a0', 'text a0', 'slider Reorder a0']);
  });
});

describe('updates', () => {
  test('counts that disagree throw, and the table stays usable', async () => {
    const data = [named('a', 2), named('b', 3)];
    const { table } = await setUp(data);
    data[1].push('b3', 'b4');
    expect(() => table.insertRowsAtIndexPaths([at(3, 1)])).toThrow(/section 1 has 5 rows .* should have 4/);
    expect(texts(table)).toEqual(data.flat());
    expect(() => table.deleteSections([0])).toThrow(/2 sections .* should have 1/);
    table.layoutIfNeeded();
    expect(() => table.reloadRowsAtIndexPaths([at(9)])).toThrow('row 9 cannot be reloaded: section 0 has 2 rows');
    table.layoutIfNeeded();
    expect(() => table.endUpdates()).toThrow('no beginUpdates is open');
    for (const path of [at(2), at(0, 2)]) expect(table.rectForRowAtIndexPath(path)).toEqual(rect(0, 0, 0, 0));
    data[0].pop();
    table.deleteRowsAtIndexPaths([at(1)]);
    expect(texts(table)).toEqual(data.flat());
  });

  test('a batch selects a row that it inserts, and ends at a call that names no row', async () => {
    const data = [named('a', 2)];
    const { table } = await setUp(data);
    for (const row of [2, 0]) {
      data[0].splice(row, 0, `new${row}`);
      table.beginUpdates();
      table.insertRowsAtIndexPaths([at(row)]);
      table.selectRowAtIndexPath(at(row));
      table.endUpdates();
      expect(table.visibleCells().findIndex((cell) => cell.selected)).toBe(row);
    }
    data[0].shift();
    table.beginUpdates();
    table.deleteRowsAtIndexPaths([at(0)]);
    expect(() => table.scrollToRowAtIndexPath(at(9))).toThrow('there is no row 9 in section 0');
    expect([texts(table), table.indexPathForSelectedRow()]).toEqual([['a0', 'a1', 'new2'], null]);
  });

  test('the selection keeps to its row through an update from inside a callback', async () => {
    const data = [named('a', 30)];
    const willDisplayCell = (view, _, { row }) => {
      if (row !== 12 || data.length > 1) return;
      data[0].shift();
      data.unshift(['b0']);
      view.beginUpdates();
      view.deleteRowsAtIndexPaths([at(0)]);
      view.insertSections([0]);
      view.endUpdates();
    };
    const { table, screen } = await setUp(data, { delegate: { willDisplayCell } });
    table.selectRowAtIndexPath(at(5));
    table.contentOffset = point(0, 100);
    await screen.advance(0);
    expect(table.indexPathForSelectedRow()).toEqual(at(4, 1));
    expect(table.visibleCells().find((cell) => cell.selected).textLabel.text).toBe('a5');
  });

  test('two moves to one place are refused', async () => {
    const { table } = await setUp([named('a', 3)]);
    table.beginUpdates();
    for (const row of [0, 1]) table.moveRowAtIndexPath(at(row), at(2));
    expect(() => table.endUpdates()).toThrow('two rows cannot be moved to one place');
  });

  test('an empty batch takes up new heights, and a cell that is never reused survives a reload', async () => {
    const cells = [new UITableViewCell(), new UITableViewCell()];
    let height = 44;
    const { table, screen } = await setUp([cells], {
      dataSource: { cellForRowAtIndexPath: (_, { row }) => cells[row] },
      delegate: { heightForRowAtIndexPath: () => height },
    });
    height = 100;
    table.beginUpdates();
    table.endUpdates();
    await screen.advance(0.1);
    expect(cells[1].layer.presentationLayer.frame.y).toSatisfy((y) => y > 44 && y < 100);
    table.reloadRowsAtIndexPaths([at(1)], 'middle');
    await screen.advance(1);
    expect([table.indexPathForCell(cells[1]), cells[1].frame, cells[1].alpha]).toEqual([
      at(1),
      rect(0, 100, 320, 100),
      1,
    ]);
    expect(cells[1].superview === table).toBe(true);
  });

  test('bad answers are reported, and a reload from inside a callback is safe', async () => {
    const data = [named('a', 3)];
    const { table, screen } = await setUp(data, { delegate: { heightForRowAtIndexPath: () => NaN } });
    expect(errors.splice(0)).toEqual([expect.stringContaining('heightForRowAtIndexPath must be a finite number')]);
    table.delegate = { willDisplayCell: () => data[0].length === 3 && data[0].pop() && table.reloadData() };
    await screen.advance(0);
    expect(cellsIn(table).filter((cell) => !cell.hidden)).toHaveLength(2);
    table.dataSource = { numberOfRowsInSection: () => 1, cellForRowAtIndexPath: () => null };
    await screen.advance(0);
    expect(errors.splice(0)).toEqual([expect.stringContaining('row 0 of section 0 must be a UITableViewCell')]);
  });

  test('random batches leave the visible cells equal to the data source', async () => {
    const ANIMATIONS = ['fade', 'right', 'left', 'top', 'bottom', 'none', 'middle'];
    const dice = fc.infiniteStream(fc.noBias(fc.nat(9999)));
    const property = fc.asyncProperty(dice, fc.boolean(), fc.boolean(), async (stream, grouped, varied) => {
      const roll = (sides) => stream.next().value % sides;
      let serial = 0;
      const fresh = (length) => Array.from({ length }, () => String(serial++));
      const data = [fresh(roll(12)), fresh(roll(12)), fresh(roll(12))];
      const heightOf = (text) => (varied ? 30 + (Number(text) % 4) * 15 : 44);
      const { table, screen } = await setUp(data, {
        style: grouped ? 'grouped' : 'plain',
        dataSource: titled,
        delegate: {
          heightForHeaderInSection: () => 20,
          heightForFooterInSection: () => 0,
          heightForRowAtIndexPath: varied ? (_, { section, row }) => heightOf(data[section][row]) : undefined,
        },
      });
      for (let batch = 0; batch < 6; batch++) {
        table.contentOffset = point(0, roll(Math.max(1, table.contentSize.height - 480)));
        const paths = table.indexPathsForVisibleRows();
        const chosen = paths[roll(paths.length || 1)] ?? null;
        const chosenText = chosen && data[chosen.section][chosen.row];
        table.selectRowAtIndexPath(chosen);
        await screen.advance(0);

        const how = () => ANIMATIONS[roll(7)];
        const moved = [];
        const reloaded = new Set();
        table.beginUpdates();
        const next = data.flatMap((rows, section) => {
          const fate = roll(10);
          if (fate < 2) table[fate ? 'reloadSections' : 'deleteSections']([section], how());
          if (fate === 0) return [];
          if (fate === 1) return [reloaded.add(fresh(roll(8))) && [...reloaded].at(-1)];
          return [
            rows.flatMap((text, row) => {
              const change = roll(12);
              if (change === 0) table.deleteRowsAtIndexPaths([at(row, section)], how());
              if (change === 1) table.reloadRowsAtIndexPaths([at(row, section)], how());
              if (change === 2) moved.push({ text, from: at(row, section) });
              return change > 2 ? [text] : fresh(change % 2);
            }),
          ];
        });
        const open = next.filter((rows) => !reloaded.has(rows));
        const added = open.length > 0 ? fresh(roll(5)) : [];
        for (const text of [...added, ...moved.map((move) => move.text)]) {
          const rows = open[roll(open.length)];
          rows.splice(roll(rows.length + 1), 0, text);
        }
        if (roll(3) === 0) {
          const section = roll(next.length + 1);
          next.splice(section, 0, fresh(roll(8)));
          table.insertSections([section], how());
        }
        const find = (text) => next.flatMap((rows, i) => (rows.includes(text) ? at(rows.indexOf(text), i) : []))[0];
        table.insertRowsAtIndexPaths(added.map(find), how());
        for (const { text, from } of moved) table.moveRowAtIndexPath(from, find(text));
        data.splice(0, data.length, ...next);
        table.endUpdates();
        expect(table.indexPathForSelectedRow()).toEqual(find(chosenText) ?? null);
        await screen.advance([0, 0.1, 0.5][roll(3)]);
      }
      await screen.advance(1);

      const expected = [];
      const titles = [];
      let y = 0;
      for (const [section, rows] of data.entries()) {
        const start = y - table.contentOffset.y;
        y += 20;
        for (const text of rows) {
          const top = y - table.contentOffset.y;
          if (top < 480 && top + heightOf(text) > 0) expected.push([text, y, heightOf(text), 1, grouped ? 16 : 0]);
          y += heightOf(text);
        }
        if (start <= 480 && y > table.contentOffset.y) titles.push([`Section ${section}`, 1]);
      }
      const shown = cellsIn(table).filter((cell) => !cell.hidden);
      const found = shown.map(({ textLabel, frame, alpha }) => [textLabel.text, frame.y, frame.height, alpha, frame.x]);
      expect(found.sort((a, b) => a[1] - b[1])).toEqual(expected);
      expect(texts(table)).toEqual(expected.map(([text]) => text));
      expect(shown.every((cell) => cell.userInteractionEnabled && cell.transform.d === 1)).toBe(true);
      const headers = table.subviews.filter((view) => view.$accessibility?.()?.role === 'heading');
      headers.sort((a, b) => a.frame.y - b.frame.y);
      expect(headers.map((view) => [view.$accessibility().label, view.alpha])).toEqual(titles);
      screen.dispose();
    });
    await fc.assert(property, { seed: 7, numRuns: 40, endOnFailure: true });
  });
});

test('a header stays stuck while a dragged row scrolls the table', async () => {
  const { screen, table, fingers } = await setUp([named('a', 200)], {
    dataSource: { titleForHeaderInSection: () => 'A' },
  });
  table.setEditing(true, false);
  await screen.advance(0);
  const header = table.subviews.find((view) => view.$accessibility?.()?.role === 'heading');
  const { width, height } = screen.bounds;
  await fingers.down(1, point(width - 22, 50));
  await screen.advance(0.3);
  await fingers.move(1, point(width - 22, height - 1));
  for (let frame = 0; frame < 20; frame++) {
    await screen.advance(1 / 60);
    expect(header.layer.presentationLayer.frame.y).toBe(table.contentOffset.y);
  }
  expect(table.contentOffset.y).toBeGreaterThan(200);
  await fingers.up(1);
});

test('the index makes way for a Delete button', async () => {
  const dataSource = { sectionIndexTitlesForTableView: () => ['A', 'B'] };
  const { screen, table, calls, fingers } = await setUp([named('a', 20)], { dataSource });
  const edge = point(screen.bounds.width - 10, 66);
  const index = table.hitTest(edge);
  await fingers.drag(point(edge.x - 40, 66), point(edge.x - 160, 66), { duration: 0.2 });
  await screen.advance(1);
  await fingers.tap(edge);
  await screen.advance(1);
  expect(calls).toContain('delete 1');
  expect(table.hitTest(edge)).toBe(index);
});

test.each([
  ['en', ['apple', 'Émile', 'Zoë', 'Örjan', '42', '', 'Юрий'], 'AEZO###'],
  ['sv', ['Örjan', 'Åsa', 'Olof'], 'ÖÅO'],
  ['ru', ['Юрий', 'Ёж', 'Bob'], 'ЮЕB'],
  ['ja', ['すずき', 'タナカ'], 'さた'],
  ['lt', ['Ignas', 'Yla', 'Jonas', 'Zita'], 'IIJZ'],
  ['et', ['Siim', 'Zoja', 'Tiit', 'Urmas'], 'SZTU'],
])('the collation for %s files names under their letters', (locale, names, letters) => {
  const collation = new UILocalizedIndexedCollation({ locale });
  expect(names.map((name) => collation.sectionTitles[collation.sectionForObject({ name }, 'name')]).join('')).toBe(
    letters,
  );
  expect(collation.sortedArrayFromArray(['b', 'A10', 'a9'], (text) => text)).toEqual(['a9', 'A10', 'b']);
  expect(collation.sectionForSectionIndexTitleAtIndex(3)).toBe(3);
  expect(UILocalizedIndexedCollation.currentCollation().sectionIndexTitles.at(-1)).toBe('#');
});
