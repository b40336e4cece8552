import { expect, test } from 'vitest';
import { UINotificationCenter, UISearchBar, UISearchDisplayController } from 'quadkit';
import { rect, useScreens } from '../../views/support.js';
import { frameInWindow, List, listener, log, make, show, stackOf, take } from './support.js';

useScreens();

const FRUIT = ['Apple', 'Apricot', 'Cherry'];
const MESSAGES = `searchDisplayControllerWillBeginSearch searchDisplayControllerDidBeginSearch
  searchDisplayControllerWillEndSearch searchDisplayControllerDidEndSearch
  didLoadSearchResultsTableView willUnloadSearchResultsTableView willShowSearchResultsTableView
  didShowSearchResultsTableView willHideSearchResultsTableView didHideSearchResultsTableView
  shouldReloadTableForSearchString shouldReloadTableForSearchScope`;
const heard = () => take().replace(/searchDisplayController|SearchResultsTableView|TableForSearch|\(\)/g, '');

async function setUp({ answers, ...barOptions } = {}) {
  const list = new List(FRUIT, { title: 'Fruit' });
  const bar = (list.tableView.tableHeaderView = new UISearchBar(barOptions));
  const results = new List([]);
  Object.defineProperty(results, 'rows', { get: () => FRUIT.filter((each) => each.includes(bar.text)) });
  const search = new UISearchDisplayController({
    searchBar: bar,
    contentsController: list,
    searchResultsDataSource: results,
    searchResultsDelegate: {
      didSelectRowAtIndexPath: () => list.navigationController.pushViewController(make('D'), true),
    },
    delegate: listener(MESSAGES, answers),
  });
  list.didSelectRowAtIndexPath = () => log.push('covered row');
  return { ...(await show(stackOf(list))), list, bar, search };
}

test('has the documented defaults, and one controller or bar has only one', () => {
  const [contentsController, searchBar] = [make('A'), new UISearchBar()];
  const search = new UISearchDisplayController({ searchBar, contentsController });
  expect(search).toMatchObject({
    active: false,
    delegate: null,
    searchResultsDataSource: null,
    searchResultsDelegate: null,
  });
  expect(contentsController.searchDisplayController).toBe(search);
  expect([search.searchBar === searchBar, search.searchContentsController === contentsController]).toEqual([
    true,
    true,
  ]);
  expect(() => new UISearchDisplayController({ searchBar: new UISearchBar(), contentsController })).toThrow(
    'Logged "A" has',
  );
  expect(() => new UISearchDisplayController({ searchBar, contentsController: make('B') })).toThrow(
    'the search bar has',
  );
  expect(() => new UISearchDisplayController({ contentsController })).toThrow('a UISearchBar');
  expect(() => search.setActive('yes')).toThrow('setActive: active');
});

test('a search from the first tap to Cancel', async () => {
  const { tap, type, rest, bar, search, list, spoken } = await setUp();
  const before = spoken();
  await tap('Search');
  expect([heard(), search.active, frameInWindow(bar)]).toEqual([
    'WillBeginSearch DidBeginSearch',
    true,
    rect(0, 0, 400, 44),
  ]);
  await type('Ap');
  await rest();
  expect(heard()).toBe('shouldReloadString(A) didLoad willShow didShow shouldReloadString(Ap)');
  const table = search.searchResultsTableView;
  expect([frameInWindow(table), table.numberOfRowsInSection(0)]).toEqual([rect(0, 44, 400, 556), 2]);
  expect(table.contentInset.bottom).toBeGreaterThan(150);
  expect(spoken().join()).toMatch(/Apricot/);
  expect(spoken().join()).not.toMatch(/Cherry|No Results/);
  await type('z');
  await rest();
  expect(spoken()).toContain('text No Results');
  take();
  await tap('Cancel');
  expect(heard()).toBe('WillEndSearch willHide didHide DidEndSearch');
  expect([bar.text, bar.isFirstResponder(), list.tableView.scrollEnabled]).toEqual(['', false, true]);
  expect([frameInWindow(bar), spoken()]).toEqual([rect(0, 44, 400, 44), before]);
});

test('a tap on the dimmed rows ends it, and reaches none of them', async () => {
  const { tap, tapAt, search } = await setUp();
  await tap('Search');
  await tapAt(200, 70);
  expect([search.active, log.includes('covered row')]).toEqual([false, false]);
  await tapAt(200, 110);
  expect(log).toContain('covered row');
});

test('scopes show during a search, and a delegate can reload the table itself', async () => {
  const answers = { shouldReloadTableForSearchString: false };
  const { tap, bar, search, rest } = await setUp({ answers, scopeButtonTitles: ['All', 'Ripe'] });
  search.active = true;
  bar.text = 'Ap';
  await rest();
  bar.text = 'Ch';
  await rest();
  const table = search.searchResultsTableView;
  expect([frameInWindow(table).y, table.numberOfRowsInSection(0)]).toEqual([88, 2]);
  take();
  await tap('Ripe');
  expect([heard(), table.numberOfRowsInSection(0)]).toEqual(['shouldReloadScope(1)', 1]);
  search.active = false;
  expect(bar.frame.height).toBe(44);
});

test('keys choose a result, come back to it, and end the search', async () => {
  const { press, type, search, list, spoken } = await setUp();
  await press('Tab', 'Enter');
  await type('Ch');
  await press('Enter', 'ArrowDown', 'Enter');
  expect(spoken()).toEqual(['navigation D', 'button Fruit', 'heading D']);
  await press('Escape');
  expect([search.active, list.view.frame.y, search.searchResultsTableView.visibleCells()[0].focused]).toEqual([
    true,
    0,
    true,
  ]);
  await press('Escape');
  expect([search.active, list.view.frame.y]).toEqual([false, 44]);
});

test('a bar that is the title view leaves the navigation bar in place', async () => {
  const contentsController = make('A');
  const searchBar = (contentsController.navigationItem.titleView = new UISearchBar({ text: 'x' }));
  const search = new UISearchDisplayController({ searchBar, contentsController, active: true });
  await show(stackOf(contentsController));
  expect(frameInWindow(search.searchResultsTableView)).toEqual(rect(0, 44, 400, 556));
});

test('a change during the fade ends that fade, and a memory warning drops an idle table', async () => {
  const { search, rest, list } = await setUp();
  const { length } = list.view.subviews;
  search.setActive(true, true);
  search.setActive(false, true);
  await rest();
  expect([heard(), list.view.subviews.length]).toEqual([
    'WillBeginSearch DidBeginSearch WillEndSearch DidEndSearch',
    length,
  ]);
  const table = search.searchResultsTableView;
  const dropped = [];
  search.delegate = { willUnloadSearchResultsTableView: (_, each) => dropped.push(each === table) };
  UINotificationCenter.default.postNotificationName('UIApplicationDidReceiveMemoryWarningNotification');
  expect([search.searchResultsTableView === table, dropped]).toEqual([false, [true]]);
});
