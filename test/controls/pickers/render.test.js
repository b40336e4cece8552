// Contact sheets of the pickers and the search bar: light beside dark, at scales 1 and 2.
import { UIDatePicker, UILabel, UIPickerView, UISearchBar } from 'quadkit';
import { keyboard, toMatchRender } from 'quadkit/testing';
import { describe, expect, test } from 'vitest';
import { CLOSE, lightAndDark, rect, STYLES } from '../support.js';

expect.extend({ toMatchRender });

const COLORS = ['Tomato', 'Orange', 'Gold', 'Teal', 'Violet'];

/** Sets `views()` out twice, in columns. */
function sheet(scale, columns, height, views) {
  return lightAndDark(columns * 328 + 8, height, scale, (half) => {
    const tops = Array(columns).fill(8);
    views().forEach((view, index) => {
      const column = index % columns;
      view.frame = { ...view.frame, x: 8 + 328 * column, y: tops[column] };
      tops[column] += view.frame.height + 8;
      half.addSubview(view);
    });
  });
}

function picker(counts, selected, delegate, showsSelectionIndicator = true) {
  const dataSource = {
    numberOfComponentsInPickerView: () => counts.length,
    numberOfRowsInComponent: (_, component) => counts[component],
  };
  const view = new UIPickerView({ frame: rect(0, 0, 320, 162), dataSource, delegate, showsSelectionIndicator });
  selected.forEach((row, component) => view.selectRow(row, component));
  return view;
}

const swatch = (_, row) =>
  new UILabel({
    frame: rect(0, 0, 140, 32),
    text: COLORS[row],
    textColor: 'black',
    textAlignment: 'center',
    backgroundColor: COLORS[row],
  });

const date = (options) =>
  new UIDatePicker({ date: new Date('2024-02-28T14:35Z'), locale: 'en-US', timeZone: 'UTC', ...options });

describe.each([1, 2])('at scale %i', (scale) => {
  test('pickers', async () => {
    const titleForRow = (_, row, component) => (component ? `No. ${row + 1}` : COLORS[row]);
    const screen = await sheet(scale, 2, 850, () => [
      picker([5, 100_000], [1, 99_999], { titleForRow }),
      picker([5], [2], { viewForRow: swatch, rowHeightForComponent: () => 44 }, false),
      date(),
      date({ datePickerMode: 'date', maximumDate: new Date('2024-03-15T00:00Z') }),
      date({ datePickerMode: 'date', locale: 'de-DE', enabled: false }),
      date({ locale: 'fr-FR', timeZone: 'Europe/Paris', minimumDate: new Date('2024-02-28T14:35Z') }),
      ...[
        { datePickerMode: 'time', minuteInterval: 5 },
        { datePickerMode: 'countDownTimer', countDownDuration: 5400, minuteInterval: 15 },
      ].map((options) => date({ frame: rect(0, 0, 320, 216), ...options })),
    ]);
    await keyboard(screen).press('Tab');
    await screen.advance(1);
    await expect(screen).toMatchRender(`pickers@${scale}x`, CLOSE);
  });

  test('search bars', async () => {
    const scopes = { showsScopeBar: true, scopeButtonTitles: ['All', 'Food', 'Drinks'], selectedScopeButtonIndex: 1 };
    const screen = await sheet(scale, 1, 446, () => [
      new UISearchBar({ placeholder: 'Search' }),
      new UISearchBar({ text: 'Espresso', showsCancelButton: true }),
      new UISearchBar({ placeholder: 'Address', showsBookmarkButton: true }),
      new UISearchBar({ placeholder: 'Black', showsSearchResultsButton: true, barStyle: 'black' }),
      new UISearchBar({ showsSearchResultsButton: true, searchResultsButtonSelected: true }),
      new UISearchBar({ text: 'A query that is much too long to fit in the field' }),
      new UISearchBar({ prompt: 'What would you like?', placeholder: 'Menu', showsCancelButton: true, ...scopes }),
    ]);
    await expect(screen).toMatchRender(`search@${scale}x`, CLOSE);
  });

  test.each(Object.keys(STYLES))('a %s search bar that is being edited', async (style) => {
    const screen = await sheet(scale, 1, 400, () => [new UISearchBar({ showsCancelButton: true })]);
    const [bar] = screen.windows[0].subviews[style === 'dark' ? 1 : 0].subviews;
    bar.becomeFirstResponder();
    await keyboard(screen).type('tea');
    await screen.advance(1.2);
    await expect(bar).toMatchRender(`editing-${style}@${scale}x`, CLOSE);
  });
});
