import { UIButton, UILocalizedIndexedCollation, UITableView, UITableViewCell } from 'quadkit';
import { scene } from '../shared/layout.js';
import { add, label, rect } from '../shared/theme.js';

const [WIDTH, HEIGHT, GAP, BAR] = [290, 520, 16, 44];

const NAMES =
  `Ada Alan Anita Barbara Bjarne Brian Carol Claude Dennis Donald Edsger Émilie Frances Grace Guido Hedy Ivan
  Jean John Karen Ken Leslie Lynn Margaret Mary Niklaus Ole Peter Radia Robin Shafi Sophie Tim Tony Vint Whitfield
  Yukihiro`.split(/\s+/);

const cellOf = (table, style) =>
  table.dequeueReusableCellWithIdentifier(style) ?? new UITableViewCell({ style, reuseIdentifier: style });

function million() {
  const count = 10_000;
  return {
    dataSource: {
      numberOfSectionsInTableView: () => 100,
      numberOfRowsInSection: () => count,
      titleForHeaderInSection: (_, section) => `From ${(section * count + 1).toLocaleString('en')}`,
      sectionIndexTitlesForTableView: () => Array.from({ length: 10 }, (_, i) => String(i)),
      sectionForSectionIndexTitle: (_, __, index) => index * 10,
      cellForRowAtIndexPath(table, { section, row }) {
        const cell = cellOf(table, 'value1');
        cell.textLabel.text = `Order ${(section * count + row + 1).toLocaleString('en')}`;
        cell.detailTextLabel.text = `${2 + ((row * 7) % 17)} items`;
        return cell;
      },
    },
  };
}

function people() {
  const collation = new UILocalizedIndexedCollation({ locale: 'en' });
  const sections = collation.sectionTitles.map(() => []);
  for (const name of collation.sortedArrayFromArray(NAMES, String)) {
    sections[collation.sectionForObject(name, String)].push(name);
  }
  return {
    rowHeight: 54,
    dataSource: {
      numberOfSectionsInTableView: () => sections.length,
      numberOfRowsInSection: (_, section) => sections[section].length,
      titleForHeaderInSection: (_, section) => (sections[section].length ? collation.sectionTitles[section] : null),
      sectionIndexTitlesForTableView: () => collation.sectionIndexTitles,
      cellForRowAtIndexPath(table, { section, row }) {
        const cell = cellOf(table, 'subtitle');
        cell.textLabel.text = sections[section][row];
        cell.detailTextLabel.text = `Extension ${200 + section * 10 + row}`;
        return cell;
      },
    },
  };
}

function shopping() {
  const sections = [
    ['Apples', 'Bread', 'Coffee', 'Lemons'],
    ['Olives', 'Rice', 'Tomatoes'],
  ];
  const extras = ['Basil', 'Cheese', 'Figs', 'Honey', 'Pears', 'Tea'];
  let added = 0;
  return {
    style: 'grouped',
    delegate: {
      didSelectRowAtIndexPath(table, { section, row }) {
        sections[section].splice(row + 1, 0, extras[added++ % extras.length]);
        table.insertRowsAtIndexPaths([{ section, row: row + 1 }], 'top');
        table.deselectRowAtIndexPath({ section, row }, true);
      },
    },
    dataSource: {
      numberOfSectionsInTableView: () => 2,
      numberOfRowsInSection: (_, section) => sections[section].length,
      titleForHeaderInSection: (_, section) => ['Today', 'Later'][section],
      titleForFooterInSection: (_, section) => (section ? 'Tap to add a row, and swipe to delete one.' : null),
      cellForRowAtIndexPath(table, { section, row }) {
        const cell = cellOf(table, 'default');
        cell.textLabel.text = sections[section][row];
        return cell;
      },
      commitEditingStyle(table, _, path) {
        sections[path.section].splice(path.row, 1);
        table.deleteRowsAtIndexPaths([path], 'left');
      },
      moveRowAtIndexPath(_, from, to) {
        sections[to.section].splice(to.row, 0, ...sections[from.section].splice(from.row, 1));
      },
    },
  };
}

export default function table(screen) {
  const stage = scene(screen, 3 * (WIDTH + GAP) + GAP, BAR + HEIGHT + GAP);
  stage.overrideUserInterfaceStyle = 'dark';
  const columns = { '1,000,000 rows': million(), 'An index': people(), 'Grouped, and editable': shopping() };
  const [, , list] = Object.entries(columns).map(([title, options], i) => {
    const x = GAP + i * (WIDTH + GAP);
    label(stage, rect(x + 4, 0, 200, BAR), title, { size: 15 });
    return add(stage, new UITableView({ frame: rect(x, BAR, WIDTH, HEIGHT), layer: { cornerRadius: 12 }, ...options }));
  });
  const action = (button) => {
    list.setEditing(!list.editing, true);
    button.setTitle(list.editing ? 'Done' : 'Edit', []);
  };
  add(
    stage,
    new UIButton({ buttonType: 'system', title: 'Edit', action, frame: rect(3 * (WIDTH + GAP) - 64, 0, 64, BAR) }),
  );
}
