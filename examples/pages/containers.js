import {
  UIBarButtonItem,
  UINavigationController,
  UISearchBar,
  UISearchDisplayController,
  UIPopoverController,
  UISplitViewController,
  UITabBarController,
  UITabBarItem,
  UITableViewCell,
  UITableViewController,
  UIViewController,
  UIWindow,
} from 'quadkit';
import { colors, gradient, label, rect } from '../shared/theme.js';

/** Each has its diameter in kilometres, a colour, and some of its moons. */
const PLANETS = [
  ['Mercury', 4879, '#b9b1a6', ''],
  ['Venus', 12104, colors.amber, ''],
  ['Earth', 12756, colors.sky, 'Moon'],
  ['Mars', 6792, colors.coral, 'Phobos Deimos'],
  ['Jupiter', 142984, '#e8a873', 'Io Europa Ganymede Callisto'],
  ['Saturn', 120536, '#f0d9a0', 'Mimas Enceladus Tethys Dione Rhea Titan'],
  ['Uranus', 51118, colors.mint, 'Miranda Ariel Umbriel Titania Oberon'],
  ['Neptune', 49528, colors.violet, 'Proteus Triton Nereid'],
].map(([name, diameter, color, moons]) => ({ name, diameter, color, moons: moons.match(/\w+/g) ?? [] }));

/** A table of things that have a name. */
class List extends UITableViewController {
  constructor(rows, choose, options) {
    super(options);
    Object.assign(this, { rows, choose });
  }

  rowsOf() {
    return this.rows;
  }

  numberOfRowsInSection(table) {
    return this.rowsOf(table).length;
  }

  cellForRowAtIndexPath(table, { row }) {
    const cell =
      table.dequeueReusableCellWithIdentifier('row') ??
      new UITableViewCell({ reuseIdentifier: 'row', accessoryType: 'disclosureIndicator' });
    cell.textLabel.text = this.rowsOf(table)[row].name;
    return cell;
  }

  didSelectRowAtIndexPath(table, { row }) {
    this.choose(this.rowsOf(table)[row], this);
  }
}

class SearchableList extends List {
  viewDidLoad() {
    const searchBar = new UISearchBar({ placeholder: 'Planet or moon' });
    this.tableView.tableHeaderView = searchBar;
    new UISearchDisplayController({
      searchBar,
      contentsController: this,
      searchResultsDataSource: this,
      searchResultsDelegate: this,
    });
  }

  rowsOf(table) {
    if (table === this.tableView) return this.rows;
    const text = (this.searchDisplayController.searchBar.text ?? '').toLowerCase();
    return this.rows.filter(({ name, moons }) => [name, ...moons].some((each) => each.toLowerCase().includes(text)));
  }
}

/** A planet or a moon. A planet's button opens a popover of its moons. */
class World extends UIViewController {
  constructor(world, caption = `${world.diameter.toLocaleString('en')} km across`) {
    super({ title: world.name });
    Object.assign(this, { world, caption });
    if (!world.moons?.length) return;
    this.navigationItem.rightBarButtonItem = new UIBarButtonItem({
      title: 'Moons',
      action: (item) => this.showMoons(item),
    });
  }

  viewDidLoad() {
    const { view, world } = this;
    view.backgroundColor = colors.night;
    this.globe = gradient(view, rect(0, 0, 0, 0), {
      colors: [world.color, colors.panel],
      startPoint: { x: 0.25, y: 0.15 },
      endPoint: { x: 0.9, y: 1 },
      masksToBounds: true,
    });
    this.label = label(view, rect(0, 0, 0, 0), this.caption, { size: 15, textAlignment: 'center' });
  }

  viewDidLayoutSubviews() {
    const { width, height } = this.view.bounds;
    const side = Math.round(Math.min(width, height) * (this.world.diameter ? 0.55 : 0.3));
    const y = Math.round((height - side) / 2) - 20;
    this.globe.frame = rect(Math.round((width - side) / 2), y, side, side);
    this.globe.layer.cornerRadius = side / 2;
    this.label.frame = rect(0, y + side + 20, width, 22);
  }

  showMoons(item) {
    const moons = this.world.moons.map((name) => ({ name, color: colors.muted }));
    const choose = (moon) => {
      popover.dismissPopoverAnimated(true);
      this.navigationController.pushViewController(new World(moon, 'Swipe from the left edge to go back'), true);
    };
    const list = new List(moons, choose, {
      title: 'Moons',
      preferredContentSize: { width: 220, height: 44 * moons.length },
    });
    const popover = new UIPopoverController({ contentViewController: list });
    popover.presentPopoverFromBarButtonItem(item, ['any'], true);
  }
}

const stackOf = (rootViewController) => new UINavigationController({ rootViewController });

/** The list beside the planet. On a tall screen, the split view hands over a button that opens the list. */
function browser() {
  const detail = stackOf(new World(PLANETS[5]));
  let [button, popover] = [null, null];
  const showButton = () => (detail.viewControllers[0].navigationItem.leftBarButtonItem = button);
  const choose = (planet) => {
    popover?.dismissPopoverAnimated(true);
    detail.viewControllers = [new World(planet)];
    showButton();
  };
  return new UISplitViewController({
    tabBarItem: new UITabBarItem({ tabBarSystemItem: 'featured' }),
    viewControllers: [stackOf(new SearchableList(PLANETS, choose, { title: 'Planets' })), detail],
    maximumPrimaryColumnWidth: 280,
    delegate: {
      willHideViewController(_split, _list, item, itsPopover) {
        [button, popover] = [item, itsPopover];
        showButton();
      },
      willShowViewController() {
        button = popover = null;
        showButton();
      },
    },
  });
}

function shelf(tabBarSystemItem, title, planets) {
  const push = (planet, list) => list.navigationController.pushViewController(new World(planet), true);
  const stack = stackOf(new List(planets, push, { title }));
  stack.tabBarItem = new UITabBarItem({ tabBarSystemItem });
  return stack;
}

export default function containers(screen) {
  const largest = PLANETS.toSorted((a, b) => b.diameter - a.diameter);
  const rootViewController = new UITabBarController({
    viewControllers: [
      browser(),
      shelf('favorites', 'Favorites', PLANETS.slice(2, 6)),
      shelf('topRated', 'Top Rated', largest),
      shelf('recents', 'Recents', PLANETS.slice(6)),
      shelf('bookmarks', 'Bookmarks', PLANETS.slice(0, 4)),
      shelf('history', 'History', PLANETS),
    ],
  });
  new UIWindow({ screen, rootViewController, overrideUserInterfaceStyle: 'dark' }).makeKeyAndVisible();
}
