import { UITableViewController } from '../../controllers/table/public.js';
import { UILabel } from '../../controls/label/label.js';
import {
  UITableView,
  UITableViewCell,
  type UITableViewDataSource,
  type UITableViewDelegate,
} from '../../controls/table/public.js';
import { UIImageView } from '../../views/image-view.js';
import { stateOf } from '../../views/layout/state.js';
import { UIView } from '../../views/view.js';
import { each, flag, number, orNearest, value, word } from '../fields.js';
import type { NibFile } from '../file.js';
import { quoted } from '../problems.js';
import { extend, type Reader, type Recipe } from '../recipe.js';
import { Run } from '../run.js';
import { readText } from '../values.js';
import type { Element } from '../xml.js';
import { viewKind } from './view.js';
import { scrollViewKind } from './views.js';

interface Section {
  readonly header?: string;
  readonly footer?: string;
  readonly cells: readonly Recipe<UITableViewCell>[];
}

function oneOf(name: string, choices: readonly string[], element: Element, file: NibFile): string {
  if (choices.includes(name)) return name;
  file.warn(element, `the style ${quoted(name)} is unknown, so ${choices[0]} stands in`);
  return choices[0];
}

/** Makes the cells once, and shows them through the table's controller if it has one, so that a subclass has its say. */
function showCells(sections: readonly Section[], table: UITableView, run: Run, element: Element): void {
  const cells = sections.map((section) =>
    // The table must never offer one of these for another row.
    section.cells.map((recipe) => run.make({ ...recipe, options: { ...recipe.options, reuseIdentifier: null } })),
  );
  const heights = sections.map((section) => section.cells.map((cell) => cell.element.number('rowHeight')));
  const source: UITableViewDataSource & UITableViewDelegate = {
    numberOfSectionsInTableView: () => sections.length,
    numberOfRowsInSection: (_, section) => cells[section]?.length ?? 0,
    cellForRowAtIndexPath: (_, { section, row }) => cells[section][row],
    titleForHeaderInSection: (_, section) => sections[section]?.header ?? null,
    titleForFooterInSection: (_, section) => sections[section]?.footer ?? null,
  };
  if (heights.flat().some((height) => height !== undefined))
    source.heightForRowAtIndexPath = ({ rowHeight }, { section, row }) => heights[section]?.[row] ?? rowHeight;
  run.later('tables', element, 'its cells', () => {
    const { dataSource } = table;
    if (dataSource instanceof UITableViewController) {
      dataSource.$staticCells = source;
      for (const [name, method] of Object.entries(source))
        if (!(name in dataSource)) Object.assign(dataSource, { [name]: method });
      table.reloadData();
    } else {
      table.dataSource = source;
      table.delegate ??= source;
    }
  });
}

function readCells(reader: Reader<UITableView>): void {
  const { element, file } = reader;
  element.string('dataMode');
  const sections = element
    .all('sections')
    .flatMap((list) => list.all('tableViewSection'))
    .map((section) => ({
      header: readText(section, 'headerTitle'),
      footer: readText(section, 'footerTitle'),
      cells: reader.parts(section.list('cells'), UITableViewCell),
    }));
  const prototypes = reader.parts(element.list('prototypes'), UITableViewCell);
  const shown =
    sections.length > 0 ? sections : file.settings.preview && prototypes.length > 0 ? [{ cells: prototypes }] : null;
  if (shown) reader.step('its cells', (table, run) => showCells(shown, table, run, element));
  for (const recipe of prototypes) {
    const identifier = recipe.element.string('reuseIdentifier');
    if (identifier === undefined)
      file.warn(recipe.element, 'the prototype cell has no reuse identifier, so no row can use it');
    else
      reader.step('the prototype cell', (table, parent) =>
        table.$makers.set(identifier, () => {
          const run = new Run(file, parent);
          const cell = run.make(recipe);
          run.finish();
          return cell;
        }),
      );
  }
}

/** iOS widens a cell's margins on wide screens, as it does those of a controller's view. */
function followWidth(cell: UITableViewCell): void {
  const { top, bottom } = cell.contentView.layoutMargins;
  const side = (): number => (cell.layer.$width < 414 ? 16 : 20);
  stateOf(cell.contentView).margins = {
    top,
    bottom,
    get left() {
      return side();
    },
    get right() {
      return side();
    },
  };
}

function readCell(reader: Reader<UITableViewCell>): void {
  const { element, file } = reader;
  element.number('rowHeight');
  const content = reader.part(element.keyed('contentView'), UIView);
  for (const name of ['textLabel', 'detailTextLabel', 'imageView'] as const) {
    const id = element.string(name);
    const child = content?.element
      .list('subviews')
      .find((each) => id !== undefined && each.attributes.get('id') === id);
    const part = reader.part<UIView>(child, name === 'imageView' ? UIImageView : UILabel);
    if (part)
      reader.step(
        name,
        (cell, run) => {
          const view = cell[name];
          if (!view) throw new Error('a cell of this style has none');
          // The cell places and aligns these itself.
          run.make(
            { ...part, steps: part.steps.filter(({ what }) => !/^(frame|autoresizingMask|contentMode)$/.test(what)) },
            view,
          );
        },
        part.element,
      );
  }
  if (content?.custom) file.warn(content.element, "a cell's content view cannot have a class of its own");
  if (content) reader.step('its margins', followWidth);
  if (content) reader.step('contentView', (cell, run) => run.make(content, cell.contentView));
}

export const tableKinds = (): Record<string, unknown> => {
  const accessories = { detailButton: 'detailDisclosureButton' };
  return {
    tableView: extend(scrollViewKind(), {
      type: UITableView,
      options: (element, file) => ({
        style: oneOf(
          element.string('style')?.replace('insetGrouped', 'grouped') ?? 'plain',
          ['plain', 'grouped'],
          element,
          file,
        ),
      }),
      fields: {
        ...each(number(), 'rowHeight sectionIndexMinimumDisplayRowCount'),
        ...each(flag(), 'allowsSelection allowsSelectionDuringEditing'),
        separatorColor: value(),
        separatorStyle: word({ default: 'singleLine' }, undefined, 'none'),
      },
      read(reader) {
        const { element } = reader;
        // Rows and headings are measured as they are needed, so estimates change nothing.
        for (const name of ['Row', 'SectionHeader', 'SectionFooter']) element.number(`estimated${name}Height`);
        for (const name of ['sectionHeaderHeight', 'sectionFooterHeight'] as const) {
          const height = element.number(name) ?? -1;
          if (height >= 0) reader.step(name, (table) => (table[name] = height));
        }
        reader.owns('tableHeaderView', UIView);
        reader.owns('tableFooterView', UIView);
        readCells(reader);
      },
    }),
    tableViewCell: extend(viewKind(), {
      type: UITableViewCell,
      options: (element, file) => ({
        reuseIdentifier: element.string('reuseIdentifier') ?? null,
        style: oneOf(
          element.string('style')?.replace('IBUITableViewCellStyle', '').toLowerCase() ?? 'default',
          ['default', 'value1', 'value2', 'subtitle'],
          element,
          file,
        ),
      }),
      fields: {
        selectionStyle: word({ default: 'blue' }),
        ...each(orNearest(value(), accessories), 'accessoryType editingAccessoryType'),
        ...each(number(), 'indentationLevel indentationWidth'),
        ...each(flag(), 'showsReorderControl shouldIndentWhileEditing'),
      },
      read(reader) {
        // Xcode writes this beside editingAccessoryType, which says the same.
        reader.element.flag('hidesAccessoryWhenEditing');
        readCell(reader);
      },
    }),
    tableViewCellContentView: viewKind(),
  };
};
