import { expect, test } from 'vitest';
import { UILocalizedIndexedCollation, UITableView, UITableViewCell, UITableViewIndexSearch } from 'quadkit';
import { keyboard, toMatchRender, touch } from 'quadkit/testing';
import { BLUE, makeImage, pixelScreen, point, rect, RED, useScreens } from '../../views/support.js';

expect.extend({ toMatchRender });
useScreens();

const [WIDTH, HEIGHT] = [250, 440];
const CLOSE = { tolerance: 2, maxDifferingPixels: 20 };
const at = (row, section = 0) => ({ section, row });

/** Each section is [header, footer, ...rows], and each row [text, detail, the cell's options]. */
function tableOf(window, frame, sections, { dataSource, ...options } = {}) {
  const table = new UITableView({
    frame,
    ...options,
    dataSource: {
      numberOfSectionsInTableView: () => sections.length,
      numberOfRowsInSection: (_, section) => sections[section].length - 2,
      titleForHeaderInSection: (_, section) => sections[section][0],
      titleForFooterInSection: (_, section) => sections[section][1],
      commitEditingStyle() {},
      moveRowAtIndexPath() {},
      cellForRowAtIndexPath(_, { section, row }) {
        const [text, detail, { image, ...rest } = {}] = sections[section][row + 2];
        const cell = new UITableViewCell(rest);
        cell.textLabel.text = text;
        if (detail) cell.detailTextLabel.text = detail;
        if (image) cell.imageView.image = makeImage(28, 28, (x, y) => [255, 90 + 4 * y, 4 * x, 255]);
        return cell;
      },
      ...dataSource,
    },
  });
  window.addSubview(table);
  return table;
}

const STYLES = [
  [
    'Styles',
    null,
    ['Default', null, { image: true, accessoryType: 'disclosureIndicator' }],
    ['Value 1', 'Detail', { style: 'value1', accessoryType: 'disclosureIndicator' }],
    ['Value 2', 'Detail', { style: 'value2', accessoryType: 'checkmark' }],
    ['Subtitle', 'Detail', { style: 'subtitle', image: true, accessoryType: 'detailDisclosureButton' }],
  ],
  [
    'States',
    'A footer, which wraps when grouped.',
    ['Swiped to delete'],
    ['A title that is too long', 'and a value', { style: 'value1' }],
    ['Selected', null, { indentationLevel: 2 }],
  ],
];

test.each([
  ['light', 1],
  ['light', 2],
  ['dark', 1],
  ['dark', 2],
])('every style and state, %s at scale %d', async (style, scale) => {
  const { screen, window } = await pixelScreen({ width: 5 * (WIDTH + 4) - 4, height: HEIGHT, scale });
  window.overrideUserInterfaceStyle = style;
  window.backgroundColor = 'gray';
  const frame = (column) => rect(column * (WIDTH + 4), 0, WIDTH, HEIGHT);
  const delegate = { editingStyleForRowAtIndexPath: (_, { row }) => ['delete', 'insert', 'none', 'delete'][row] };
  const names = ['Ada', 'Alan', 'Barbara', 'Brian', 'Claude', 'Dennis', 'Donald', 'Edsger', 'Frances', 'Grace'];
  const people = [...'ABCDEFG'].map((letter) => [
    letter,
    null,
    ...names.filter((name) => name[0] === letter).map((name) => [name, null, { selectionStyle: 'gray' }]),
  ]);
  const titles = [UITableViewIndexSearch, ...new UILocalizedIndexedCollation({ locale: 'en' }).sectionIndexTitles];

  const plain = tableOf(window, frame(0), STYLES);
  const grouped = tableOf(window, frame(1), STYLES, { style: 'grouped' });
  const editing = tableOf(window, frame(2), STYLES, { editing: true, delegate });
  tableOf(window, frame(3), STYLES, { style: 'grouped', editing: true, delegate });
  const indexed = tableOf(window, frame(4), people, {
    separatorStyle: 'singleLineEtched',
    dataSource: { sectionIndexTitlesForTableView: () => titles },
  });
  for (const table of [plain, grouped, indexed]) table.selectRowAtIndexPath(table === indexed ? at(0, 2) : at(2, 1));
  indexed.contentOffset = point(0, 96);
  await screen.advance(0);

  const fingers = touch(screen);
  const place = (table, path, x) =>
    table.convertPoint(point(x, table.rectForRowAtIndexPath(path).y + 22), { to: null });
  for (const table of [plain, grouped]) {
    fingers.down(1, place(table, at(0, 1), 200));
    fingers.move(1, place(table, at(0, 1), 100));
    fingers.up(1);
  }
  fingers.down(1, place(editing, at(0, 1), 224));
  fingers.move(1, place(editing, at(1, 1), 224));
  fingers.move(1, point(place(editing, at(1, 1), 224).x, place(editing, at(1, 1), 0).y + 12));
  grouped.cellForRowAtIndexPath(at(1)).setNeedsFocusUpdate();
  await keyboard(screen).press('a');
  await screen.advance(0.5);
  await expect(screen).toMatchRender(`${style}@${scale}x`, CLOSE);
});

test('a batch slides rows out, in and along', async () => {
  const { screen, window } = await pixelScreen({ width: 180, height: 260 });
  const sections = [['Fruit', null, ['Apple'], ['Banana'], ['Cherry'], ['Date'], ['Elder'], ['Fig']]];
  const table = tableOf(window, screen.bounds, sections, { style: 'grouped' });
  await screen.advance(0);
  sections[0] = ['Fruit', null, ['Cherry'], ['New'], ['Date'], ['Elder'], ['Fig']];
  table.beginUpdates();
  table.deleteRowsAtIndexPaths([at(0)], 'left');
  table.deleteRowsAtIndexPaths([at(1)], 'fade');
  table.insertRowsAtIndexPaths([at(1)], 'right');
  table.endUpdates();
  await expect(screen).toMatchRender('batch', { ...CLOSE, times: [0, 0.05, 0.1, 0.18, 0.4] });
});

test.each([1, 2])('the last of 1,000,000 rows is on the exact pixel at scale %d', async (scale) => {
  const { screen, window } = await pixelScreen({ width: 40, height: 100, scale });
  const dataSource = {
    numberOfRowsInSection: () => 1_000_000,
    cellForRowAtIndexPath: (_, { row }) => new UITableViewCell({ backgroundColor: row === 999_999 ? 'red' : 'blue' }),
  };
  const table = new UITableView({ frame: screen.bounds, rowHeight: 43, separatorStyle: 'none', dataSource });
  window.addSubview(table);
  await screen.advance(0);
  table.scrollToRowAtIndexPath(at(999_999), 'bottom');
  const shot = await screen.snapshot();
  const column = [57 * scale - 1, 57 * scale, 100 * scale - 1].map((y) => shot.pixel(10, y));
  expect(column).toEqual([BLUE, RED, RED]);
});
