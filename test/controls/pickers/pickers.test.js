import { UIDatePicker, UILabel, UIPickerView, UIScrollView, UISearchBar, UIView } from 'quadkit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { accessibilitySettings } from '../../../src/accessibility/element.js';
import { add, at, errors, finger, keys, rect, screen, useWindow, window } from '../support.js';

useWindow();

const within = (view) => view.subviews.flatMap((each) => [each, ...within(each)]);
const withRole = (view, role) => within(view).filter((each) => each.$accessibility?.()?.role === role);
const wheelsOf = (view) => (view.layoutIfNeeded(), withRole(view, 'spinbutton'));
const valuesOf = (view) => wheelsOf(view).map((wheel) => wheel.$accessibility().value);
const offsetOf = (wheel) => wheel.subviews[0].contentOffset.y;

describe('UIPickerView', () => {
  function make(counts, delegate = {}) {
    const chosen = [];
    const picker = new UIPickerView({
      dataSource: {
        numberOfComponentsInPickerView: () => counts.length,
        numberOfRowsInComponent: (_, component) => counts[component],
      },
      delegate: {
        titleForRow: (_, row) => `Row ${row}`,
        didSelectRow: (_, row, component) => chosen.push([row, component]),
        ...delegate,
      },
    });
    return { picker: add(picker), chosen };
  }

  test('is empty by default', () => {
    const picker = new UIPickerView();
    expect([picker.numberOfComponents, picker.numberOfRowsInComponent(0)]).toEqual([0, 0]);
    expect([picker.selectedRowInComponent(0), picker.showsSelectionIndicator]).toEqual([-1, false]);
    expect(picker.rowSizeForComponent(0)).toEqual({ width: 0, height: 0 });
  });

  test('clamps the selection, and keeps counts until a reload', async () => {
    const counts = [10, 0];
    const { picker, chosen } = make(counts, { widthForComponent: () => 100, rowHeightForComponent: () => 40 });
    expect(picker.rowSizeForComponent(1)).toEqual({ width: 100, height: 40 });
    picker.selectRow(99, 0, true);
    expect([0, 1].map((each) => picker.selectedRowInComponent(each))).toEqual([9, -1]);
    await screen.advance(2);
    expect(offsetOf(wheelsOf(picker)[0])).toBe(360);
    counts[0] = 4;
    expect(picker.numberOfRowsInComponent(0)).toBe(10);
    picker.reloadComponent(0);
    expect([valuesOf(picker), offsetOf(wheelsOf(picker)[0]), chosen]).toEqual([['Row 3', null], 120, []]);
  });

  test('names bad input, and stays usable', () => {
    const counts = [3];
    const { picker } = make(counts);
    expect(() => picker.selectRow(0, 1)).toThrow(/selectRow: component/);
    expect(() => picker.selectRow(0.5, 0)).toThrow(/selectRow: row/);
    expect(() => (picker.dataSource = {})).toThrow(/numberOfRowsInComponent/);
    for (counts[0] of [-1, NaN, 1e8]) expect(() => picker.reloadAllComponents()).toThrow(/for component 0/);
    expect(picker.numberOfRowsInComponent(0)).toBe(3);
  });

  test('reports a delegate that throws, and draws the other rows', () => {
    const { picker } = make([3], { titleForRow: (_, row) => (row === 1 ? null.fault : 'Fine') });
    expect(within(picker).filter((each) => each.text === 'Fine')).toHaveLength(2);
    expect(errors.splice(0)).toHaveLength(1);
  });

  test('a fling coasts, rests on a row and reports once', async () => {
    const { picker, chosen } = make([100_000]);
    await finger.drag(at(160, 200), at(160, 20), { duration: 0.1 });
    expect(chosen).toEqual([]);
    await screen.advance(4);
    const row = picker.selectedRowInComponent(0);
    expect(row).toBeGreaterThan(10);
    expect([chosen, offsetOf(wheelsOf(picker)[0])]).toEqual([[[row, 0]], row * 36]);
  });

  test('a slow drag snaps to the nearest row, and a pull past the start comes back', async () => {
    const { picker } = make([10]);
    await finger.drag(at(160, 150), at(160, 60), { duration: 0.5 });
    await screen.advance(2);
    expect([valuesOf(picker), offsetOf(wheelsOf(picker)[0])]).toEqual([['Row 2'], 72]);
    await finger.drag(at(160, 20), at(160, 300), { duration: 0.1 });
    await screen.advance(3);
    expect([valuesOf(picker), offsetOf(wheelsOf(picker)[0])]).toEqual([['Row 0'], 0]);
  });

  test('a finger that catches an animation leaves the wheel on a row', async () => {
    const { picker, chosen } = make([100]);
    picker.selectRow(25, 0, true);
    await screen.advance(0.07);
    await finger.tap(at(160, 108));
    await screen.advance(2);
    const row = picker.selectedRowInComponent(0);
    expect(row).toBeLessThan(25);
    expect([chosen, offsetOf(wheelsOf(picker)[0])]).toEqual([[[row, 0]], row * 36]);
  });

  test('inside a scroll view, it takes taps and drags', async () => {
    const { picker, chosen } = make([5, 9]);
    const outer = add(new UIScrollView({ frame: window.bounds, contentSize: { width: 320, height: 2000 } }));
    add(picker, outer);
    await finger.tap(at(240, 108 + 72));
    await screen.advance(2);
    await finger.drag(at(80, 150), at(80, 104), { duration: 0.4 });
    await screen.advance(2);
    expect(chosen.join(' ')).toBe('2,1 1,0');
    expect(outer.contentOffset.y).toBe(0);
  });

  test('keys turn a wheel, and move the focus', async () => {
    const { picker, chosen } = make([20, 20]);
    for (const key of ['Tab', 'ArrowDown', 'PageDown', 'ArrowUp', 'ArrowRight', 'End', 'Home', 'Enter', 'ArrowDown'])
      await keys.press(key);
    expect(chosen.join(' ')).toBe('1,0 6,0 5,0 19,1 0,1');
    await screen.advance(3);
    expect(wheelsOf(picker).map(offsetOf)).toEqual([180, 0]);
  });

  test("the mouse's wheel moves by rows, and at once with reduced motion", () => {
    accessibilitySettings.reduceMotion = true;
    onTestFinished(() => (accessibilitySettings.reduceMotion = false));
    const { picker, chosen } = make([20]);
    const [wheel] = wheelsOf(picker);
    const turn = (y, unit) => wheel.subviews[0].$takeWheel({ x: 0, y, unit, zoom: 1 }, at(0, 0));
    expect([turn(-100, 'notch'), turn(100, 'notch'), turn(20, 'pixel'), turn(20, 'pixel')]).toEqual([
      false,
      true,
      true,
      true,
    ]);
    expect([chosen.join(' '), offsetOf(wheel)]).toEqual(['1,0 2,0', 72]);
  });

  test('reuses views, and speaks their text', () => {
    let made = 0;
    const { picker } = make([100_000], {
      titleForRow: undefined,
      viewForRow: (_, row, _component, view) => Object.assign(view ?? (made++, new UILabel()), { text: `View ${row}` }),
      accessibilityLabelForComponent: () => 'Seat',
      accessibilityHintForComponent: () => 'Chooses a seat',
    });
    for (let row = 0; row <= 90_000; row += 1000) {
      picker.selectRow(row, 0);
      expect(picker.viewForRow(row, 0).text).toBe(`View ${row}`);
    }
    expect([made, picker.viewForRow(5, 0)]).toEqual([7, null]);
    expect(wheelsOf(picker)[0].$accessibility()).toMatchObject({
      label: 'Seat',
      hint: 'Chooses a seat',
      value: 'View 90000',
      range: { min: 0, max: 99_999, now: 90_000 },
    });
  });

  test('draws a row near the limit exactly as one near the start', async () => {
    const { picker } = make([10_000_000], { titleForRow: (_, row) => `Row ${row % 10}` });
    const shots = [];
    for (const row of [13, 9_999_993]) {
      picker.selectRow(row, 0);
      shots.push(Buffer.from((await screen.snapshot()).data));
    }
    expect(shots[0].some((byte) => byte > 0) && shots[0].equals(shots[1])).toBe(true);
  });
});

describe('UIDatePicker', () => {
  const make = (iso, options) =>
    add(new UIDatePicker({ date: new Date(iso), locale: 'en-US', timeZone: 'UTC', ...options }));

  /** Steps the wheel of that name as assistive technology does, and gives the date. */
  function step(picker, name, by = 1) {
    const wheel = wheelsOf(picker).find((each) => each.$accessibility().label === name);
    for (let i = 0; i < Math.abs(by); i++) wheel.$accessibilityPerform(by > 0 ? 'increment' : 'decrement');
    return picker.date.toISOString().slice(0, 16);
  }

  test.each([
    [{}, 'Wed, Feb 28|2|35|PM'],
    [{ datePickerMode: 'date' }, 'February|28|2024'],
    [{ datePickerMode: 'date', locale: 'fr-FR' }, '28|février|2024'],
    [{ datePickerMode: 'date', locale: 'ja-JP', timeZone: 'Pacific/Auckland' }, '2024年|2月|29日'],
    [{ datePickerMode: 'date', locale: 'he' }, '2024|פברואר|28'],
    [{ datePickerMode: 'date', calendar: 'buddhist' }, 'February|28|2567 BE'],
    [{ datePickerMode: 'time', locale: 'en-GB', timeZone: 'Asia/Kolkata' }, '20|05'],
    [{ datePickerMode: 'time', locale: 'en-US-u-hc-h23', minuteInterval: 15 }, '14|30'],
    [{ datePickerMode: 'time', locale: 'ja-JP-u-hc-h12', timeZone: 'America/New_York' }, '午前|9|35'],
    [{ datePickerMode: 'countDownTimer', countDownDuration: 1e6 }, '23 hr|59 min'],
  ])('shows %j', (options, expected) => {
    expect(valuesOf(make('2024-02-28T14:35Z', options)).join('|')).toBe(expected);
  });

  test('keeps the day within the month, and the time of day', () => {
    const picker = make('2024-01-31T08:15Z', { datePickerMode: 'date' });
    expect(step(picker, 'month')).toBe('2024-02-29T08:15');
    expect(step(picker, 'year')).toBe('2025-02-28T08:15');
    expect(step(picker, 'day')).toBe('2025-02-01T08:15');
    expect(step(picker, 'month', -2)).toBe('2025-12-01T08:15');
  });

  test('knows leap months and short months', () => {
    // 1 Nisan fell on 9 April 2024, in a year of 13 months, and on 30 March 2025.
    const hebrew = make('2024-04-09T12:00Z', { datePickerMode: 'date', calendar: 'hebrew' });
    const ranges = (picker) => wheelsOf(picker).map((wheel) => wheel.$accessibility().range.max + 1);
    expect(ranges(hebrew)).toContain(13);
    expect(step(hebrew, 'year')).toBe('2025-03-30T12:00');
    // The Ethiopian year 2016 ended with five days, from 6 September 2024.
    const ethiopic = make('2024-09-06T12:00Z', { datePickerMode: 'date', calendar: 'ethiopic' });
    expect(ranges(ethiopic).slice(0, 2)).toEqual([13, 5]);
  });

  test.each(Intl.supportedValuesOf('calendar'))('steps a year and a month in the calendar %s', (calendar) => {
    const picker = make('2024-05-15T12:00Z', { datePickerMode: 'date', calendar });
    const days = (name) => (-picker.date + +new Date(`${step(picker, name)}Z`)) / 86_400_000;
    expect(Math.abs(days('year') - 369)).toBeLessThanOrEqual(16);
    expect(Math.abs(days('month') - 30)).toBeLessThanOrEqual(1);
  });

  test('the hours turn the period, and pass over an hour that the clocks skip', () => {
    const noon = make('2024-02-28T11:00Z');
    expect([step(noon, 'hour'), valuesOf(noon)[3]]).toEqual(['2024-02-28T12:00', 'PM']);
    expect(step(noon, 'AM/PM', -1)).toBe('2024-02-28T00:00');
    const spring = make('2024-03-10T06:30Z', { timeZone: 'America/New_York' });
    expect([step(spring, 'hour'), valuesOf(spring)[1]]).toEqual(['2024-03-10T07:30', '3']);
    expect([step(spring, 'hour', -1), valuesOf(spring)[1]]).toEqual(['2024-03-10T06:30', '1']);
    expect(step(make('2024-11-03T06:30Z', { timeZone: 'America/New_York' }), 'minute')).toBe('2024-11-03T06:31');
  });

  test('spins back from beyond a limit, and reports only changes', async () => {
    const sent = [];
    const picker = make('2024-02-28T10:00Z', {
      minuteInterval: 15,
      minimumDate: new Date('2024-02-27T10:07Z'),
      action: (sender) => sent.push(sender.date.toISOString()),
    });
    const { x } = wheelsOf(picker)[0].center;
    const offset = offsetOf(wheelsOf(picker)[0]);
    for (let i = 0; i < 2; i++) {
      await finger.drag(at(x, 20), at(x, 200), { duration: 0.1 });
      await screen.advance(5);
    }
    expect([sent, offsetOf(wheelsOf(picker)[0])]).toEqual([['2024-02-27T10:15:00.000Z'], offset - 36]);
    picker.setDate(new Date('2030-01-01T00:00Z'), true);
    expect([sent.length, valuesOf(picker)]).toEqual([1, ['Tue, Jan 1', '12', '00', 'AM']]);
  });

  test.each([
    [15, '10:07:30', '10:15:00'],
    [15, '10:00:30', '10:00:30'],
    [15, '10:50:00', '11:00:00'],
    [1, '10:07:30', '10:07:30'],
  ])('with steps of %i minutes, shows no minute before a minimum of %s', (minuteInterval, least, expected) => {
    const minimumDate = new Date(`2024-02-28T${least}Z`);
    const picker = make(minimumDate, { datePickerMode: 'time', locale: 'en-GB', minuteInterval, minimumDate });
    expect(picker.date).toEqual(new Date(`2024-02-28T${expected}Z`));
    expect(valuesOf(picker).join(':')).toBe(expected.slice(0, 5));
    const { model, row } = wheelsOf(picker)[1];
    expect([model.isAvailable(row), row > 0 && model.isAvailable(row - 1)]).toEqual([true, false]);
  });

  test('clamps as documented', () => {
    const picker = make('2024-02-28T10:00Z', { maximumDate: new Date('2020-01-01T00:00Z') });
    expect(picker.date).toEqual(new Date('2020-01-01T00:00Z'));
    picker.minimumDate = new Date('2021-01-01T00:00Z');
    picker.date = new Date('0001-01-01T00:00Z');
    expect(valuesOf(picker)[0]).toBe('Mon, Jan 1');
    expect([7, 60, 0, -5, 1.5, 30].map((each) => ((picker.minuteInterval = each), picker.minuteInterval))).toEqual([
      1, 1, 1, 1, 1, 30,
    ]);
    const timer = make(0, { datePickerMode: 'countDownTimer', countDownDuration: 60 });
    step(timer, 'minute', -1);
    expect(timer.countDownDuration).toBe(60);
    step(timer, 'hour', 2);
    expect(timer.countDownDuration).toBe(7260);
  });

  test('names bad input, and takes none while disabled', async () => {
    const picker = make('2024-02-28T10:00Z', { enabled: false });
    const bad = { date: new Date(NaN), minimumDate: 5, locale: 'no_good', calendar: 'mars', timeZone: 'Mars/Base' };
    for (const [name, value] of Object.entries(bad)) expect(() => (picker[name] = value)).toThrow(name);
    await finger.drag(at(80, 200), at(80, 20), { duration: 0.1 });
    await screen.advance(3);
    expect(step(picker, 'hour')).toBe('2024-02-28T10:00');
  });
});

describe('UISearchBar', () => {
  function make(options, answers = {}) {
    const heard = [];
    const note = (name) => (_, detail) => (
      heard.push(typeof detail === 'object' || detail === undefined ? name : `${name} ${detail}`),
      answers[name]
    );
    const bar = add(new UISearchBar({ delegate: new Proxy({}, { get: (_, name) => note(name) }), ...options }));
    return { bar, heard };
  }

  test('tells its delegate of typing, searching and clearing', async () => {
    const { bar, heard } = make({ placeholder: 'Menu' });
    await finger.tap(at(100, 22));
    expect(bar.isFirstResponder()).toBe(true);
    await keys.type('a');
    await keys.press('Enter');
    expect(withRole(bar, 'searchbox')[0].$accessibility()).toMatchObject({ label: 'Menu', value: 'a' });
    await screen.advance(0.5);
    await finger.tap(at(297, 22));
    bar.resignFirstResponder();
    expect(heard).toEqual([
      'searchBarShouldBeginEditing',
      'searchBarTextDidBeginEditing',
      'shouldChangeTextInRange',
      'textDidChange a',
      'searchBarSearchButtonClicked',
      'textDidChange ',
      'searchBarShouldEndEditing',
      'searchBarTextDidEndEditing',
    ]);
  });

  test('its delegate can refuse', async () => {
    expect(make({}, { searchBarShouldBeginEditing: false }).bar.becomeFirstResponder()).toBe(false);
    const { bar } = make({ text: 'Tea' }, { shouldChangeTextInRange: false });
    bar.becomeFirstResponder();
    await keys.type('x');
    expect(bar.text).toBe('Tea');
  });

  test('its buttons and scopes report', async () => {
    const { bar, heard } = make({ showsBookmarkButton: true, showsScopeBar: true, scopeButtonTitles: ['A', 'B'] });
    await finger.tap(at(295, 22));
    bar.showsSearchResultsButton = true;
    await screen.advance(0.5);
    await finger.tap(at(295, 22));
    await finger.tap(at(240, 62));
    bar.setShowsCancelButton(true, true);
    await screen.advance(0.5);
    await finger.tap(at(290, 22));
    expect(heard.splice(0)).toEqual([
      'searchBarBookmarkButtonClicked',
      'searchBarResultsListButtonClicked',
      'selectedScopeButtonIndexDidChange 1',
      'searchBarCancelButtonClicked',
    ]);
    expect([bar.searchResultsButtonSelected, bar.selectedScopeButtonIndex]).toEqual([true, 1]);
    bar.becomeFirstResponder();
    await keys.press('Escape');
    expect(heard.at(-1)).toBe('searchBarCancelButtonClicked');
  });

  test('grows for a prompt and scopes, clamps the scope, and names bad input', () => {
    const bar = new UISearchBar({ selectedScopeButtonIndex: 9, scopeButtonTitles: ['A', 'B'], prompt: 'Find' });
    expect([bar.frame.height, bar.selectedScopeButtonIndex, bar.text]).toEqual([74, 1, null]);
    bar.showsScopeBar = true;
    bar.prompt = null;
    expect(bar.frame).toEqual({ x: 0, y: 0, width: 320, height: 88 });
    for (const name of ['text', 'prompt', 'scopeButtonTitles', 'keyboardType', 'showsCancelButton', 'delegate'])
      expect(() => (bar[name] = 5)).toThrow(name);
  });
});

test("a row's view that came with no size goes on filling its row, until it is given one", () => {
  let height = 30;
  const delegate = { rowHeightForComponent: () => height, viewForRow: (_, row, __, view) => view ?? new UIView() };
  const picker = add(new UIPickerView({ dataSource: { numberOfRowsInComponent: () => 1 }, delegate }));
  picker.frame = rect(0, 0, 216, 216);
  height = 50;
  picker.reloadAllComponents();
  expect(picker.viewForRow(0, 0).frame).toEqual(rect(0, 0, 200, 50));
  picker.viewForRow(0, 0).frame = rect(0, 0, 20, 10);
  picker.reloadAllComponents();
  expect(picker.viewForRow(0, 0).frame).toEqual(rect(90, 20, 20, 10));
});
