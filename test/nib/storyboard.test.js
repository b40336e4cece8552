import {
  setErrorHandler,
  UINavigationController,
  UIStoryboardSegue,
  UITableViewCell,
  UITableViewController,
  UIViewController,
} from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { UIStoryboard } from 'quadkit/nib';
import { touch } from 'quadkit/testing';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import {
  connect,
  constraint,
  frame,
  loadStoryboard,
  outlet,
  page,
  rect,
  show,
  SOLVED,
  storyboard,
  warningsOf,
} from './support.js';

let screen;
const errors = [];
const log = [];
beforeAll(async () => {
  screen = await createHeadlessScreen({ width: 320, height: 480 });
  setErrorHandler((error) => errors.push(error));
});
afterEach(() => {
  for (const window of screen.windows) window.hidden = true;
  log.length = 0;
  expect(errors.splice(0)).toEqual([]);
});
afterAll(() => {
  screen.dispose();
  setErrorHandler(null);
});

class Logger extends UIViewController {
  allows = true;
  awakeFromNib() {
    log.push(`${this.title} awakes, view ${this.isViewLoaded()}`);
  }
  viewDidLoad() {
    log.push(`${this.title} loaded`);
  }
  shouldPerformSegueWithIdentifier(identifier) {
    log.push(`should ${identifier}`);
    return this.allows;
  }
  prepareForSegue(segue, sender) {
    log.push(
      `prepare ${segue.identifier}: ${segue.sourceViewController.title} to ${segue.destinationViewController.title}`,
    );
    Object.assign(this, { segue, sender });
  }
}
class Home extends Logger {
  back(segue) {
    log.push(`back from ${segue.sourceViewController.title}`);
  }
}
const classes = { Logger, Home };

const segue = (kind, destination, more = '') =>
  `<segue kind="${kind}" destination="${destination}" identifier="${kind}" ${more}/>`;
const related = (relationship, destination) =>
  `<segue kind="relationship" relationship="${relationship}" destination="${destination}"/>`;
const button = (...connections) => `<button id="b">${frame(100, 200, 80, 40)}${connect(...connections)}</button>`;
const scene = (id, { subviews = '', inView = '', rest = '', type = 'Logger' } = {}) =>
  `<viewController id="${id}" title="${id}" customClass="${type}">${page(subviews, inView, `key="view" id="${id}-view"`)}${rest}</viewController>`;
const navigation = (id, root) =>
  `<navigationController id="${id}"><navigationBar key="navigationBar"/>${connect(related('rootViewController', root))}</navigationController>`;

async function start(text, options) {
  const board = await loadStoryboard(text, { classes, ...options });
  const root = board.instantiateInitialViewController();
  show(screen, root);
  await screen.advance(0);
  return [root, board];
}
async function tap(point = { x: 140, y: 220 }) {
  await touch(screen).tap(point);
  await screen.advance(1);
}
const titles = (controllers) => controllers.map(({ title }) => title);

test('scenes are found by identifier, and make their views only when asked', async () => {
  const text = storyboard(
    '',
    scene('a', { subviews: '<label id="l" text="Hi"/>', rest: connect(outlet('label', 'l')) }).replace(
      'id="a"',
      'id="a" storyboardIdentifier="First"',
    ),
    scene('b'),
  );
  const board = await loadStoryboard(text, { classes });
  expect([board.instantiateInitialViewController(), board.sceneIdentifiers]).toEqual([null, ['First', 'b']]);
  const controller = board.instantiateViewControllerWithIdentifier('First');
  expect([controller.storyboard, controller.label]).toEqual([board, undefined]);
  expect(controller.view.subviews).toEqual([controller.label]);
  expect(log).toEqual(['a awakes, view false', 'a loaded']);
  expect(new UIStoryboard({ name: 'Test' }).instantiateViewControllerWithIdentifier('First')).not.toBe(controller);
  expect(() => board.instantiateViewControllerWithIdentifier('Last')).toThrow(
    'has no scene "Last". It has "First", "b"',
  );
  expect(() => controller.performSegueWithIdentifier('x')).toThrow('no segue with the identifier "x"');
});

test('relationships fill tab, navigation and split controllers', async () => {
  const [tabs, board] = await start(
    storyboard(
      't',
      `<tabBarController id="t"><tabBar key="tabBar" id="bar"/>${connect(related('viewControllers', 'n'), related('viewControllers', 'b'))}</tabBarController>`,
      navigation('n', 'a'),
      scene('a', {
        rest: '<navigationItem key="navigationItem" title="Top"><barButtonItem key="rightBarButtonItem" title="R"/></navigationItem>',
      }),
      scene('b', { rest: '<tabBarItem key="tabBarItem" title="Second"/>' }),
      `<splitViewController id="s">${connect(related('detailViewController', 'b'), related('masterViewController', 'a'))}</splitViewController>`,
    ),
  );
  expect(tabs.viewControllers[0].navigationBar.topItem).toMatchObject({
    title: 'Top',
    rightBarButtonItem: { title: 'R' },
  });
  expect(tabs.tabBar.items[1].title).toBe('Second');
  expect([titles(board.instantiateViewControllerWithIdentifier('s').viewControllers), board.warnings]).toEqual([
    ['a', 'b'],
    [],
  ]);
});

test.each(['show', 'push'])(
  'a %s segue asks, prepares and pushes; one that is performed by name does not ask',
  async (kind) => {
    const [stack] = await start(
      storyboard('n', navigation('n', 'a'), scene('a', { subviews: button(segue(kind, 'c')) }), scene('c')),
    );
    const [first] = stack.viewControllers;
    log.length = 0;
    first.allows = false;
    await tap();
    expect(log.splice(0)).toEqual([`should ${kind}`]);
    first.allows = true;
    await tap();
    expect(log.splice(0)).toEqual([`should ${kind}`, 'c awakes, view false', `prepare ${kind}: a to c`, 'c loaded']);
    expect([titles(stack.viewControllers), first.sender]).toEqual([['a', 'c'], first.view.subviews[0]]);
    first.performSegueWithIdentifier(kind, 7);
    await screen.advance(1);
    expect([log[0], first.sender, stack.viewControllers.length]).toEqual(['c awakes, view false', 7, 3]);
  },
);

test.each(['show', 'showDetail', 'modal', 'presentation'])(
  'with no container, a %s segue presents in its style',
  async (kind) => {
    const [root] = await start(
      storyboard(
        'a',
        scene('a', { subviews: button(segue(kind, 'c', 'modalTransitionStyle="crossDissolve"')) }),
        scene('c'),
      ),
    );
    await tap();
    expect(root.presentedViewController).toMatchObject({ title: 'c', modalTransitionStyle: 'crossDissolve' });
  },
);

test("showDetail replaces a split view's detail, and on a phone pushes it over the master", async () => {
  const [split] = await start(
    storyboard(
      's',
      `<splitViewController id="s">${connect(related('masterViewController', 'm'), related('detailViewController', 'c'))}</splitViewController>`,
      navigation('m', 'a'),
      scene('a', { rest: connect(segue('showDetail', 'n')) }),
      scene('c'),
      navigation('n', 'd'),
      scene('d'),
    ),
  );
  const [master, detail] = split.viewControllers;
  const showDetail = () => (master.viewControllers[0].performSegueWithIdentifier('showDetail'), screen.advance(1));
  expect([master.view.frame, detail.viewIfLoaded?.window ?? null]).toEqual([rect(0, 0, 320, 480), null]);
  await showDetail();
  expect([titles(master.viewControllers), master.topViewController.view.window]).toEqual([
    ['a', 'd'],
    split.view.window,
  ]);
  split.view.window.frame = rect(0, 0, 1024, 768);
  await screen.advance(1);
  await showDetail();
  expect(titles(split.viewControllers[1].viewControllers)).toEqual(['d']);
});

test.each([
  ['masterViewController', ['a', null]],
  ['detailViewController', [null, 'a']],
])('a split view with only a %s has an empty pane beside it', async (relationship, expected) => {
  const [split, board] = await start(
    storyboard(
      's',
      `<splitViewController id="s">${connect(related(relationship, 'a'))}</splitViewController>`,
      scene('a'),
    ),
  );
  expect([titles(split.viewControllers), board.warnings]).toEqual([expected, []]);
});

test("the global tint reaches each scene's view and bars, unless they have their own", async () => {
  const tint = (red, blue) => `<color key="tintColor" red="${red}" green="0" blue="${blue}" alpha="1"/>`;
  const [stack, board] = await start(
    storyboard('n', navigation('n', 'a'), scene('a'), scene('c', { inView: tint(0, 1) })).replace(
      '</document>',
      `${tint(1, 0)}$&`,
    ),
  );
  const views = [
    stack.navigationBar,
    stack.topViewController.view,
    board.instantiateViewControllerWithIdentifier('c').view,
  ];
  expect([views.map(({ tintColor }) => [tintColor.red, tintColor.blue]), board.warnings]).toEqual([
    [
      [1, 0],
      [1, 0],
      [0, 1],
    ],
    [],
  ]);
});

test('a popover points at its anchor, and an unwind segue closes it', async () => {
  const popover = segue('popoverPresentation', 'c', 'popoverAnchorView="b"').replace(
    '/>',
    '><popoverArrowDirection key="popoverArrowDirection" up="YES"/></segue>',
  );
  const rest = `<value key="contentSizeForViewInPopover" type="size" width="200" height="100"/>${connect(segue('unwind', 'x', 'unwindAction="back:"'))}`;
  const [root] = await start(
    storyboard('a', scene('a', { subviews: button(popover), type: 'Home' }), `${scene('c', { rest })}<exit id="x"/>`),
  );
  await tap();
  const content = root.segue.destinationViewController;
  const { y, width, height } = content.view.convertRect(content.view.bounds, { to: null });
  expect([y >= 240, width, height]).toEqual([true, 200, 100]);
  content.performSegueWithIdentifier('unwind');
  await screen.advance(1);
  expect([log.at(-1), content.view.window]).toEqual(['back from c', null]);
});

test('an embed segue runs before viewDidLoad, and its child fills the container', async () => {
  const [root] = await start(
    storyboard(
      'a',
      scene('a', {
        subviews: `<containerView>${frame(10, 20, 100, 50)}${connect(segue('embed', 'c'))}</containerView>`,
      }),
      scene('c'),
    ),
  );
  expect(log).toEqual([
    'a awakes, view false',
    'should embed',
    'c awakes, view false',
    'prepare embed: a to c',
    'c loaded',
    'a loaded',
  ]);
  const [child] = root.childViewControllers;
  expect([child.view.superview, child.view.frame]).toEqual([root.view.subviews[0], rect(0, 0, 100, 50)]);
});

test('a search display controller joins its bar, its controller and its delegate', async () => {
  const search = `<searchDisplayController id="s">${connect(outlet('delegate', 'a'), outlet('searchBar', 'bar'), outlet('searchContentsController', 'a'))}</searchDisplayController>`;
  const rest = connect(outlet('searchDisplayController', 's'), outlet('search', 's'));
  const [root, board] = await start(storyboard('a', scene('a', { subviews: '<searchBar id="bar"/>', rest }) + search));
  expect(board.warnings).toEqual([]);
  expect(root.search).toBe(root.searchDisplayController);
  expect(root.search.searchBar).toBe(root.view.subviews[0]);
  expect(root.search.delegate).toBe(root);
});

test('a custom segue performs itself', async () => {
  class Swap extends UIStoryboardSegue {
    perform() {
      log.push(`swap to ${this.destinationViewController.title}`);
    }
  }
  const text = storyboard(
    'a',
    scene('a', { subviews: button(segue('custom', 'c', 'customClass="Swap"')) }),
    scene('c'),
  );
  const [root] = await start(text, { classes: { Logger, Swap } });
  await tap();
  expect([log.at(-1), root.presentedViewController]).toEqual(['swap to c', null]);
});

test('an unwind segue finds the nearest controller with its action, through a presentation and a stack', async () => {
  const [stack, board] = await start(
    storyboard(
      'n',
      navigation('n', 'a'),
      scene('a', { type: 'Home', rest: connect(segue('show', 'c')) }),
      scene('c', { rest: connect(segue('presentation', 'd')) }),
      `${scene('d', { subviews: button(segue('unwind', 'x', 'unwindAction="back:"')), rest: connect('<segue kind="unwind" identifier="lost" destination="x" unwindAction="nowhere:"/>') })}<exit id="x"/>`,
    ),
  );
  stack.topViewController.performSegueWithIdentifier('show');
  await screen.advance(1);
  stack.topViewController.performSegueWithIdentifier('presentation');
  await screen.advance(1);
  const last = stack.presentedViewController;
  last.performSegueWithIdentifier('lost');
  expect(warningsOf(board)).toEqual([expect.stringMatching(/^7: no controller has the unwind action "nowhere:"/)]);
  expect(stack.viewControllerForUnwindSegueAction('back', last, null)).toBe(stack.viewControllers[0]);
  expect(stack.topViewController.canPerformUnwindSegueAction('back', last, null)).toBe(false);
  stack.segueForUnwindingToViewController = (to, from) => (log.push(`asked for ${from.title} to ${to.title}`), null);
  log.length = 0;
  await tap();
  expect(log).toEqual(['should unwind', 'asked for d to a', 'prepare unwind: d to a', 'back from d']);
  expect([titles(stack.viewControllers), stack.presentedViewController]).toEqual([['a'], null]);
});

const cell = (attributes, subviews, rest = '') =>
  `<tableViewCell ${attributes}><tableViewCellContentView key="contentView"><subviews>${subviews}</subviews></tableViewCellContentView>${rest}</tableViewCell>`;
const table = (content, rest = '') =>
  `<tableViewController id="t" customClass="List"><tableView key="view" rowHeight="50">${content}${connect(outlet('dataSource', 't'), outlet('delegate', 't'))}</tableView>${rest}</tableViewController>`;

test('prototype cells have their own outlets, and their segues run when they are chosen', async () => {
  class Row extends UITableViewCell {}
  class List extends UITableViewController {
    numberOfRowsInSection() {
      return 100;
    }
    cellForRowAtIndexPath(tableView, { row }) {
      const made = tableView.dequeueReusableCellWithIdentifier('Row');
      made.caption.text = `Row ${row}`;
      return made;
    }
    prepareForSegue({ destinationViewController }, sender) {
      destinationViewController.title = `${sender.caption.text} of ${this.tableView.indexPathForSelectedRow().row}`;
    }
  }
  const prototype = cell(
    'reuseIdentifier="Row" customClass="Row"',
    '<label id="l"/>',
    connect(outlet('caption', 'l'), segue('show', 'c')),
  );
  const text = storyboard('n', navigation('n', 't'), table(`<prototypes>${prototype}</prototypes>`), scene('c'));
  const [stack, board] = await start(text, { classes: { Row, List, Logger } });
  await tap({ x: 100, y: 44 + 125 });
  expect([stack.topViewController.title, board.warnings]).toEqual(['Row 2 of 2', []]);
  const [preview] = await start(text, { preview: true });
  expect(preview.topViewController.tableView.visibleCells()).toHaveLength(1);
});

test('static cells show with their headings and heights, and a subclass may ask super', async () => {
  class List extends UITableViewController {
    numberOfRowsInSection(tableView, section) {
      return super.numberOfRowsInSection(tableView, section) - section;
    }
  }
  const sections = `<sections><tableViewSection headerTitle="One"><cells>${cell('rowHeight="70"', '<switch id="s" on="YES"/>')}</cells></tableViewSection>
    <tableViewSection><cells>${cell('', '')}${cell('', '')}</cells></tableViewSection></sections>`;
  const [list] = await start(storyboard('t', table(sections, connect(outlet('toggle', 's')))), { classes: { List } });
  const { tableView } = list;
  expect(tableView.visibleCells().map((each) => each.frame.height)).toEqual([70, 50]);
  expect([list.titleForHeaderInSection(tableView, 0), list.toggle.isDescendantOfView(tableView)]).toEqual([
    'One',
    true,
  ]);
});

test('the top and bottom layout guides of older files follow the bars', async () => {
  const constraints = [
    ['v.top', 'up.bottom'],
    ['down.top', 'v.bottom'],
    ['v.left', 'a-view.left'],
    ['v.right', 'a-view.right'],
  ];
  const [stack] = await start(
    storyboard(
      'n',
      navigation('n', 'a'),
      scene('a', {
        subviews: `<view id="v" ${SOLVED}/>`,
        inView: `<constraints>${constraints.map(([a, b]) => constraint(a, b)).join('')}</constraints>`,
        rest: '<layoutGuides><viewControllerLayoutGuide type="top" id="up"/><viewControllerLayoutGuide type="bottom" id="down"/></layoutGuides>',
      }),
    ),
  );
  expect(stack.topViewController.view.subviews[0].frame).toEqual(rect(0, 44, 320, 436));
});

test('a reference leads to a storyboard that is loaded, and stands in for one that is not', async () => {
  const board = await loadStoryboard(
    storyboard('r', '<viewControllerPlaceholder id="r" storyboardName="Other" sceneMemberID="viewController"/>'),
  );
  expect(board.instantiateInitialViewController().constructor).toBe(UIViewController);
  expect(warningsOf(board)).toEqual(['4: the storyboard "Other" is not loaded, so a plain controller stands in']);
  await loadStoryboard(storyboard('n', navigation('n', 'a'), scene('a')), { name: 'Other' });
  expect(board.instantiateInitialViewController()).toBeInstanceOf(UINavigationController);
});

test('an element in the wrong place is named with its line', async () => {
  const board = await loadStoryboard(
    storyboard(
      't',
      '<tableViewController id="t"><view key="view"/></tableViewController>',
      '<exit id="x" sceneMemberID="viewController"/>',
    ),
  );
  expect(board.instantiateInitialViewController().tableView.numberOfSections()).toBe(1);
  expect(warningsOf(board)).toEqual([
    '4: <view key="view"> is left out: only a UITableView can stand here',
    '5: the scene has no controller, and is left out',
  ]);
  await expect(
    loadStoryboard(storyboard('a', '<viewController id="a"><window key="view"/></viewController>')),
  ).rejects.toThrow(":4: a window cannot be a controller's view");
});

test('scenes that contain themselves, or too much, are refused', async () => {
  await expect(loadStoryboard(storyboard('n', navigation('n', 'm'), navigation('m', 'n')))).rejects.toThrow(
    ':4: this scene contains itself',
  );
  const chain = (count, width) =>
    storyboard(
      '',
      ...Array.from(
        { length: count },
        (_, at) =>
          `<tabBarController id="${at}">${at + 1 < count ? connect(related('viewControllers', at + 1).repeat(width)) : ''}</tabBarController>`,
      ),
    );
  await expect(loadStoryboard(chain(5000, 1))).rejects.toThrow('deeper than the limit of 32');
  await expect(loadStoryboard(chain(12, 10))).rejects.toThrow('more elements than the limit of 500000');
  const loop = await loadStoryboard(storyboard('r', '<viewControllerPlaceholder id="r" storyboardName="Test"/>'));
  expect(() => loop.instantiateInitialViewController()).toThrow(':4: storyboard references lead back to this scene');
});
