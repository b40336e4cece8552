import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { COMPOSITOR_MODES, openPage } from '../support/browser.js';

const EXAMPLES = ['pages/controls.js', 'shared/layout.js', 'shared/theme.js'];
const files = Object.fromEntries(
  EXAMPLES.map((name) => [name, readFileSync(new URL(`../../examples/${name}`, import.meta.url))]),
);
const soon = (read) => expect.poll(read, { timeout: 20_000 });

/** A page with a window. `state.add` puts a view in it, and `state.log` is for the test. */
async function open(compositor, { width = 320, height = 480, bare = false } = {}) {
  const canvas = `<canvas style="width:${width}px;height:${height}px;margin-left:30px"></canvas>`;
  const link = (name) => `<a href="#" style="display:block;height:30px">${name}</a>`;
  const body = `<main><h1 style="margin:0;height:40px">Kiosk</h1>${link('before')}${canvas}${link('after')}</main>`;
  const viewport = { width: width + 60, height: height + 120 };
  const page = await openPage({ compositor, files, body, viewport, context: { hasTouch: true } });
  const { playwright } = page;
  playwright.setDefaultTimeout(20_000);
  await page.run(async ({ quadkit, createScreen, state }, bare) => {
    state.screen = await createScreen();
    state.log = [];
    if (bare) return;
    state.window = new quadkit.UIWindow({ screen: state.screen });
    state.window.makeKeyAndVisible();
    state.add = (view, parent = state.window) => (parent.addSubview(view), view);
    state.rect = (x, y, width = 100, height = 40) => ({ x, y, width, height });
  }, bare);
  return Object.assign(page, {
    role: (role, name) => playwright.getByRole(role, { name, exact: true }),
    log: () => page.run(({ state }) => state.log),
    focused: () => playwright.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
    async violations() {
      await playwright.evaluate(axe.source);
      const { violations } = await playwright.evaluate(() => globalThis.axe.run());
      return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
    },
  });
}

describe.each(COMPOSITOR_MODES)('compositor: %s', { timeout: 180_000 }, (compositor) => {
  test('the catalogue is operated by role and name, and has no violation', async () => {
    const page = await open(compositor, { width: 940, height: 390, bare: true });
    const { role, playwright } = page;
    await page.run(async ({ state }) => void (await import('/pages/controls.js')).default(state.screen));
    // These throw unless the state has changed as soon as the click is over.
    await role('switch', 'Working').uncheck();
    await role('radio', 'Light').check();
    expect(await page.violations()).toEqual([]);

    await role('switch', 'Receipt').press('Space');
    await soon(() => role('switch', 'Receipt').isChecked()).toBe(true);
    await role('switch', 'Locked').dispatchEvent('click');
    await role('radio', 'Green').press('Enter');
    await soon(() => role('radio', 'Green').isChecked()).toBe(true);
    expect([await role('switch', 'Locked').isChecked(), await role('button', 'Off').isDisabled()]).toEqual([
      true,
      true,
    ]);
    await role('slider', 'Page').press('ArrowRight');
    await soon(() => role('slider', 'Page').getAttribute('aria-valuetext')).toBe('4 of 6');
    expect(await role('progressbar', 'Progress').getAttribute('aria-valuenow')).toBe('60');
    await role('slider', 'Amount').press('ArrowLeft');
    await soon(async () => +(await role('slider', 'Amount').getAttribute('aria-valuenow'))).toBeLessThan(0.6);
    // The focus scrolls it into sight.
    await role('tab', 'Search').focus();
    await role('tab', 'Search').click();
    await soon(() => role('tab', 'Search').getAttribute('aria-selected')).toBe('true');
    await role('button', 'Play').click();
    await role('button', 'Pause').waitFor();
    await role('button', 'Next').press('Enter');
    await role('heading', 'Drinks').waitFor();

    await role('button', 'Alert').press('Enter');
    await role('alertdialog', 'Send the order?').waitFor();
    expect(await playwright.getByRole('switch').count()).toBe(0);
    await soon(() => playwright.evaluate(() => !!document.activeElement.closest('[role=alertdialog]'))).toBe(true);
    expect(await page.violations()).toEqual([]);
    await role('button', 'Send').click();
    await playwright.getByText('You chose Send').waitFor();
    await soon(page.focused).toBe('Alert');
    await role('button', 'Sheet').press('Enter');
    await role('button', 'Keep').press('Escape');
    await playwright.getByText('You chose Cancel').waitFor();
    expect(page.errors).toEqual([]);
  });

  test('the mirror comes with the first element, follows it, and leaves an idle screen idle', async () => {
    const page = await open(compositor);
    const { role, playwright } = page;
    const mirrors = () => playwright.locator('[data-quadkit-elements]').count();
    await page.run(async ({ quadkit: { UIScrollView, UIView }, state }) => {
      // As for a person, whose pointer passes through the elements.
      Object.defineProperty(navigator, 'webdriver', { value: false });
      const contentSize = { width: 300, height: 2000 };
      state.scroller = state.add(new UIScrollView({ frame: state.rect(10, 20, 300, 300), contentSize }));
      state.sprite = state.add(new UIView({ frame: state.rect(0, 400), backgroundColor: 'red' }));
      await state.screen.snapshot();
    });
    expect(await mirrors()).toBe(0);
    await page.run(({ quadkit: { UIButton, UIView }, state }) => {
      class Tile extends UIView {
        get isAccessibilityElement() {
          state.reads = (state.reads ?? 0) + 1;
          return true;
        }
        touchesEnded() {
          state.log.push('tapped');
        }
      }
      const options = { accessibilityLabel: 'Tile', accessibilityTraits: ['button'] };
      state.tile = state.add(new Tile({ frame: state.rect(50, 100), ...options }), state.scroller);
      state.add(new UIButton({ title: 'Far', frame: state.rect(0, 1500) }), state.scroller);
    });
    // The canvas lies at (30, 70) in the page.
    const box = () => role('button', 'Tile').boundingBox();
    await soon(box).toEqual({ x: 90, y: 190, width: 100, height: 40 });
    expect(await playwright.evaluate(() => document.elementFromPoint(100, 200).localName)).toBe('canvas');
    await role('button', 'Tile').dispatchEvent('click');
    await soon(page.log).toEqual(['tapped']);
    await page.run(({ quadkit, state }) => {
      state.scroller.contentOffset = { x: 0, y: 30 };
      state.tile.transform = quadkit.CGAffineTransform.scale(2, 2);
    });
    await soon(box).toEqual({ x: 40, y: 140, width: 200, height: 80 });

    const counts = await page.run(async ({ state }) => {
      const pause = () => new Promise((resolve) => setTimeout(resolve, 1000));
      await pause();
      const { reads } = state;
      for (let i = 1; i < 10; i++) {
        state.sprite.center = { x: i, y: 400 };
        await new Promise(requestAnimationFrame);
      }
      await pause();
      const request = globalThis.requestAnimationFrame;
      let frames = 0;
      globalThis.requestAnimationFrame = (callback) => (frames++, request(callback));
      await pause();
      return { reads: state.reads - reads, frames };
    });
    expect(counts).toEqual({ reads: 0, frames: 0 });

    await role('button', 'Far').focus();
    await soon(() => page.run(({ state }) => state.scroller.contentOffset.y)).toBeGreaterThanOrEqual(1240);
    await page.run(({ state }) => void (state.scroller.hidden = true));
    await soon(() => playwright.getByRole('button').count()).toBe(0);
    await page.run(({ state }) => state.screen.dispose());
    expect([await mirrors(), page.errors]).toEqual([0, []]);
  });

  test("the page's focus keeps step with the engine, and Tab leaves at both ends", async () => {
    const page = await open(compositor);
    await page.run(({ quadkit: { UIButton }, state }) => {
      for (const [i, title] of ['One', 'Two'].entries()) {
        state[title] = state.add(
          new UIButton({ title, frame: state.rect(0, 50 * i), action: () => state.log.push(title) }),
        );
      }
    });
    await page.role('button', 'Two').waitFor();
    await page.role('link', 'before').focus();
    const steps = [
      'Tab One',
      'ArrowDown Two',
      'Enter Two',
      'Tab after',
      'Shift+Tab Two',
      'Shift+Tab One',
      'Shift+Tab before',
    ];
    for (const [key, name] of steps.map((step) => step.split(' '))) {
      await page.playwright.keyboard.press(key);
      await soon(async () => `${key} ${await page.focused()}`).toBe(`${key} ${name}`);
    }
    await page.role('button', 'Two').focus();
    expect(await page.run(({ state: { Two } }) => [Two.focused, Two.accessibilityElementIsFocused()])).toEqual([
      true,
      true,
    ]);
    // Two keys within one frame both reach the element that had the focus before them.
    await page.run(() => {
      for (const key of ['ArrowUp', 'Enter']) {
        for (const type of ['keydown', 'keyup']) {
          document.activeElement.dispatchEvent(new KeyboardEvent(type, { key, code: key, bubbles: true }));
        }
      }
    });
    await soon(page.log).toEqual(['Two', 'One']);
    expect(page.errors).toEqual([]);
  });

  test('text stays text, secure text stays out, and fields, rows and custom elements work', async () => {
    const page = await open(compositor);
    const { role, playwright } = page;
    const markup = '<img src=x onerror=alert(1)>';
    await page.run(({ quadkit, state }, text) => {
      const { add, rect, log } = state;
      add(new quadkit.UILabel({ text, frame: rect(0, 0) }));
      state.name = add(
        new quadkit.UITextField({
          placeholder: 'Name',
          text: 'old',
          accessibilityIdentifier: 'name',
          frame: rect(0, 40),
        }),
      );
      const secret = { placeholder: 'PIN', text: 'hunter2', secureTextEntry: true, accessibilityValue: 'hunter2' };
      state.pin = add(new quadkit.UITextField({ ...secret, frame: rect(110, 40) }));
      state.notes = add(new quadkit.UITextView({ accessibilityLabel: 'Notes', frame: rect(220, 40) }));
      const cellForRowAtIndexPath = (_, { row }) => {
        const cell = new quadkit.UITableViewCell();
        cell.textLabel.text = `Row ${row}`;
        return cell;
      };
      const dataSource = { numberOfRowsInSection: () => 1000, cellForRowAtIndexPath };
      const delegate = { didSelectRowAtIndexPath: (_, { row }) => log.push(row) };
      state.kept = [dataSource, delegate];
      add(new quadkit.UITableView({ frame: rect(0, 130, 320, 130), dataSource, delegate }));
      const dial = add(new quadkit.UIView({ frame: rect(0, 85) }));
      const knob = new quadkit.UIAccessibilityElement({
        accessibilityContainer: dial,
        accessibilityLabel: 'Heat',
        accessibilityValue: '3',
        accessibilityTraits: ['adjustable'],
        accessibilityFrameInContainerSpace: rect(0, 0),
      });
      knob.accessibilityIncrement = () => (knob.accessibilityValue = '4');
      dial.accessibilityElements = [knob];
      quadkit.UIAccessibilityPostNotification(quadkit.UIAccessibilityAnnouncementNotification, `Said ${text}`);
    }, markup);
    await playwright.getByText(markup, { exact: true }).waitFor();
    await soon(() => playwright.locator('[aria-live]').textContent()).toBe(`Said ${markup}`);
    expect(await playwright.locator('img').count()).toBe(0);
    expect(await page.violations()).toEqual([]);

    await role('slider', 'Heat').press('ArrowUp');
    await soon(() => role('slider', 'Heat').getAttribute('aria-valuenow')).toBe('4');
    await role('button', 'Row 1').press('Enter');
    await soon(page.log).toEqual([1]);

    const dump = () =>
      playwright.evaluate(() => document.body.innerHTML + [...document.querySelectorAll('input')].map((e) => e.value));
    expect(await dump()).not.toContain('hunter2');
    for (const [name, key, text] of [
      ['Name', 'name', 'Ada'],
      ['Notes', 'notes', 'a\nb'],
      ['PIN', 'pin', 'swordfish'],
    ]) {
      await role('textbox', name).fill(text);
      await soon(() => page.run(({ state }, key) => state[key].text, key)).toBe(text);
      await soon(() => role('textbox', name).count()).toBe(1);
    }
    expect(await dump()).not.toContain('swordfish');
    await soon(() => role('textbox', 'Name').inputValue()).toBe('Ada');
    // The element that stands in for an edited field answers to the same locators, and keeps the caret.
    const field = playwright.getByTestId('name');
    await field.pressSequentially('XY');
    await soon(() => page.run(({ state }) => state.name.text)).toMatch(/^(XYAda|AdaXY)$/);
    await field.click();
    await field.clear();
    await soon(() => page.run(({ state }) => state.name.text)).toBe('');
    expect(await page.violations()).toEqual([]);

    await page.run(({ quadkit, state }) => {
      const name = quadkit.UIAccessibilityReduceMotionStatusDidChangeNotification;
      quadkit.UINotificationCenter.default.addObserver(name, () =>
        state.log.push(quadkit.UIAccessibilityIsReduceMotionEnabled()),
      );
    });
    await playwright.emulateMedia({ reducedMotion: 'reduce' });
    await soon(page.log).toEqual([1, true]);
    expect(page.errors).toEqual([]);
  });

  test('pickers and the search bar are operated by role and name', async () => {
    const page = await open(compositor, { height: 520 });
    const { role } = page;
    await page.run(({ quadkit, state }) => {
      const { add, rect } = state;
      state.search = add(new quadkit.UISearchBar({ frame: rect(0, 0, 320, 44), placeholder: 'Find' }));
      state.dataSource = { numberOfRowsInComponent: () => 5 };
      state.delegate = { titleForRow: (_, row) => `Size ${row}`, accessibilityLabelForComponent: () => 'Size' };
      add(
        new quadkit.UIPickerView({
          frame: rect(0, 50, 320, 216),
          dataSource: state.dataSource,
          delegate: state.delegate,
        }),
      );
      const options = { datePickerMode: 'date', locale: 'en-GB', timeZone: 'UTC', date: new Date('2024-01-31') };
      state.date = add(new quadkit.UIDatePicker({ frame: rect(0, 280, 320, 216), ...options }));
    });
    await role('spinbutton', 'Size').press('ArrowDown');
    await soon(() => role('spinbutton', 'Size').getAttribute('aria-valuetext')).toBe('Size 1');
    await role('spinbutton', 'month').press('ArrowDown');
    await soon(() => page.run(({ state }) => state.date.date.toISOString())).toMatch('2024-02-29');
    await role('spinbutton', 'year').press('ArrowUp');
    await soon(() => role('spinbutton', 'day').getAttribute('aria-valuetext')).toBe('28');
    expect(await page.violations()).toEqual([]);
    await role('searchbox', 'Find').fill('tea');
    await soon(() => page.run(({ state }) => state.search.text)).toBe('tea');
    expect(page.errors).toEqual([]);
  });

  test('the on-screen keyboard and an edited table are operated by role and name', async () => {
    const page = await open(compositor);
    const { role, playwright } = page;
    await page.run(({ quadkit: { UIKeyboard, UITableView, UITableViewCell, UITextField }, state }) => {
      const { add, rect } = state;
      UIKeyboard.forScreen(state.screen).mode = 'onScreen';
      state.field = add(new UITextField({ frame: rect(10, 4, 300, 36), placeholder: 'Name' }));
      const rows = (state.rows = ['Tea', 'Coffee', 'Juice', ...'ABCDEFGHIJKL']);
      const dataSource = {
        numberOfRowsInSection: () => rows.length,
        cellForRowAtIndexPath(_, { row }) {
          const cell = new UITableViewCell();
          cell.textLabel.text = rows[row];
          return cell;
        },
        commitEditingStyle(table, _, path) {
          rows.splice(path.row, 1);
          table.deleteRowsAtIndexPaths([path], 'left');
        },
        moveRowAtIndexPath: (_, from, to) => rows.splice(to.row, 0, ...rows.splice(from.row, 1)),
      };
      state.table = add(new UITableView({ frame: rect(0, 44, 320, 436), editing: true, dataSource }));
    });
    const rows = () => page.run(({ state }) => state.rows.slice(0, 3).join());
    await role('button', 'Remove Coffee').click();
    await role('button', 'Delete').click();
    await soon(rows).toBe('Tea,Juice,A');
    await role('button', 'Remove Coffee').waitFor({ state: 'detached' });
    await role('slider', 'Reorder Tea').press('ArrowDown');
    await soon(rows).toBe('Juice,Tea,A');
    await soon(() => role('slider', 'Reorder Tea').getAttribute('aria-valuenow')).toBe('2');
    await role('slider', 'Reorder A').dragTo(role('slider', 'Reorder Juice'));
    await soon(rows).toBe('A,Juice,Tea');
    expect(await page.violations()).toEqual([]);

    await role('textbox', 'Name').click();
    for (const name of ['H', 'i', 'x', 'Backspace', '123']) await role('button', name).click();
    await role('button', '7').tap();
    await playwright.keyboard.type('!');
    await soon(() => role('textbox', 'Name').inputValue()).toBe('Hi7!');
    expect(await page.violations()).toEqual([]);
    await role('button', 'Hide keyboard').click();
    await role('button', 'Hide keyboard').waitFor({ state: 'detached' });
    expect(await page.run(({ state }) => [state.field.text, state.field.editing])).toEqual(['Hi7!', false]);

    await role('button', 'Remove B').hover();
    await playwright.mouse.wheel(0, 50);
    await soon(() => page.run(({ state }) => state.table.contentOffset.y)).toBe(50);
    expect(page.errors).toEqual([]);
  });
});

test('an announcement that the clock outruns does not stay in the page', async () => {
  const page = await openPage();
  const left = await page.run(async ({ quadkit, createScreen }) => {
    const screen = await createScreen({ clock: 'manual' });
    const window = new quadkit.UIWindow({ screen });
    window.addSubview(new quadkit.UILabel({ text: 'Order', frame: screen.bounds }));
    window.makeKeyAndVisible();
    const paint = () => new Promise(requestAnimationFrame).then(() => screen.advance(0));
    while (!document.querySelector('[aria-live]')) await paint();
    const texts = [];
    for (const seconds of [10, 0]) {
      quadkit.UIAccessibilityPostNotification(quadkit.UIAccessibilityAnnouncementNotification, `After ${seconds}`);
      await screen.advance(seconds);
      for (let i = 0; i < 4; i++) await paint();
      texts.push(document.querySelector('[aria-live]').textContent);
    }
    return texts;
  });
  expect(left).toEqual(['', 'After 0']);
});

test('a click by role waits while a dialog fades, a screen slides in, or events are ignored', async () => {
  const page = await open('main');
  await page.run(({ quadkit, state }) => {
    const { UIAlertView, UIApplication, UIButton, UINavigationController, UIViewController } = quadkit;
    const application = UIApplication.sharedApplication;
    const actions = [
      () => new UIAlertView({ title: 'Sure?', cancelButtonTitle: 'OK' }).show(),
      () => navigation.pushViewController(makeController(), true),
      () => {
        application.beginIgnoringInteractionEvents();
        setTimeout(() => application.endIgnoringInteractionEvents(), 300);
      },
    ];
    function makeController() {
      const controller = new UIViewController();
      const title = `Go ${state.log.length}`;
      const action = () => actions[state.log.push(title) - 1]?.();
      state.add(new UIButton({ title, frame: state.rect(20, 100), action }), controller.view);
      return controller;
    }
    const navigation = new UINavigationController({ rootViewController: makeController() });
    state.window.rootViewController = navigation;
  });
  for (const name of ['Go 0', 'OK', 'Go 0', 'Go 2']) await page.role('button', name).click();
  await page.role('button', 'Go 2').tap();
  expect([await page.log(), page.errors]).toEqual([['Go 0', 'Go 0', 'Go 2', 'Go 2'], []]);
});

test('a pulsing label can be clicked, and the screen that shows is the one that speaks', async () => {
  const page = await open('main');
  await page.run(async ({ quadkit, createScreen, state }) => {
    const { UIButton, UIControl, UILabel, UIView, UIWindow } = quadkit;
    const card = state.add(new UIControl({ frame: state.rect(0, 0) }));
    card.addTarget(() => state.log.push('card'), ['touchUpInside']);
    state.label = state.add(new UILabel({ text: 'Start', accessibilityTraits: ['button'], frame: card.bounds }), card);
    await state.screen.snapshot();
    UIView.animate({ duration: 1, options: ['repeat'] }, () => (state.label.alpha = 0.5));

    document.body.insertAdjacentHTML('afterbegin', '<aside><canvas style="width:50px;height:40px"></canvas></aside>');
    state.second = await createScreen({ canvas: document.querySelector('aside canvas'), clock: 'manual' });
    state.button = new UIButton({ title: 'Stuck', frame: state.second.bounds });
    new UIWindow({ screen: state.second, hidden: false }).addSubview(state.button);
    await state.second.advance(0);
    UIView.animate({ duration: 1 }, () => (state.button.alpha = 0.5));
    await state.second.advance(0.1);
  });
  await page.role('button', 'Start').click();
  await soon(page.log).toEqual(['card']);
  await soon(() => page.role('button', 'Stuck').evaluate(({ style }) => style.pointerEvents)).toBe('none');

  await page.run(({ quadkit, canvas }) => {
    canvas.style.display = 'none';
    quadkit.UIAccessibilityPostNotification(quadkit.UIAccessibilityAnnouncementNotification, 'Ready');
  });
  await soon(() => page.playwright.locator('aside [aria-live]').textContent()).toBe('Ready');
  expect(page.errors).toEqual([]);
});
