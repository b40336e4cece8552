import { describe, expect, test } from 'vitest';
import { COMPOSITOR_MODES, openPage } from '../../support/browser.js';

describe.each(COMPOSITOR_MODES)('compositor: %s', (compositor) => {
  test('real typing, input methods, secure text and the clipboard', { timeout: 240_000 }, async () => {
    const page = await openPage({
      compositor,
      context: { hasTouch: true, permissions: ['clipboard-read', 'clipboard-write'] },
    });
    const { keyboard, mouse } = page.playwright;
    const cdp = await page.playwright.context().newCDPSession(page.playwright);
    await page.run(async ({ quadkit, createScreen, state }) => {
      state.screen = await createScreen({ clock: 'manual' });
      const window = new quadkit.UIWindow({ screen: state.screen });
      const frame = (row) => ({ x: 10, y: 10 + row * 50, width: 300, height: 40 });
      const delegate = {
        textFieldShouldReturn: () => void state.returns++,
        shouldChangeCharactersInRange: (_, __, text) => text !== '!',
      };
      state.returns = 0;
      state.views = [
        new quadkit.UITextField({ frame: frame(0), placeholder: 'Name', delegate }),
        new quadkit.UITextField({ frame: frame(1), secureTextEntry: true }),
        new quadkit.UITextView({ frame: frame(2) }),
      ];
      for (const view of state.views) window.addSubview(view);
      window.makeKeyAndVisible();
      await state.screen.advance(0);
    });
    const read = () =>
      page.run(async ({ state }) => {
        await state.screen.advance(0);
        const index = state.views.findIndex((view) => view.isFirstResponder());
        const view = state.views[index];
        return {
          index,
          text: view?.text,
          marked: !!view?.markedTextRange,
          returns: state.returns,
          dom: document.activeElement.value,
        };
      });
    const compose = (text) =>
      cdp.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

    await mouse.click(100, 30);
    await page.playwright.waitForSelector('input:focus', { state: 'attached' });
    await cdp.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'n',
      code: 'KeyN',
      windowsVirtualKeyCode: 229,
    });
    for (const text of ['n', 'に', 'にh', 'にほ', 'にほん']) await compose(text);
    await keyboard.press('Tab');
    await keyboard.press('Enter');
    expect(await read()).toEqual({ index: 0, text: 'にほん', marked: true, returns: 0, dom: 'にほん' });
    await cdp.send('Input.insertText', { text: 'にほん' });
    expect(await read()).toEqual({ index: 0, text: 'にほん', marked: false, returns: 0, dom: 'にほん' });

    await compose('x');
    await compose('');
    await keyboard.type(' a!bb');
    for (const key of ['ArrowLeft', 'Backspace', 'c', 'Enter']) await keyboard.press(key);
    expect(await read()).toEqual({ index: 0, text: 'にほん acb', marked: false, returns: 1, dom: 'にほん acb' });

    await compose('y');
    await page.run(({ state }) => void (state.views[0].text = 'set'));
    expect(await read()).toMatchObject({ text: 'set', marked: false, dom: 'set' });
    for (const key of ['Control+a', 'Control+c', 'Tab']) await keyboard.press(key);
    await keyboard.type('hunter');
    await cdp.send('Input.insertText', { text: '2😀' });
    for (const key of ['Backspace', 'Control+a', 'Control+c']) await keyboard.press(key);
    expect(await read()).toMatchObject({ index: 1, text: 'hunter2', dom: '•••••••' });
    expect(await page.playwright.content()).not.toContain('hunter');
    expect(await page.run(() => navigator.clipboard.readText())).toBe('set');
    await keyboard.press('End');
    for (const text of ['a', 'aa', 'aab', 'aa']) await compose(text);
    await cdp.send('Input.insertText', { text: 'aac' });
    expect(await read()).toMatchObject({ text: 'hunter2aac', marked: false, dom: '•'.repeat(10) });
    const reopened = { text: '•••d', selectionStart: 4, selectionEnd: 4, replacementStart: 7, replacementEnd: 10 };
    await cdp.send('Input.imeSetComposition', reopened);
    await cdp.send('Input.insertText', { text: '•••d' });
    expect(await read()).toMatchObject({ text: 'hunter2aacd', dom: '•'.repeat(11) });
    const word = { replacementStart: 7, replacementEnd: 11 };
    await cdp.send('Input.imeSetComposition', { text: '••x••', selectionStart: 3, selectionEnd: 3, ...word });
    await cdp.send('Input.insertText', { text: '••x••' });
    expect(await read()).toMatchObject({ text: 'hunter2aaxcd', dom: '•'.repeat(12) });
    await cdp.send('Input.imeSetComposition', { text: '•••', selectionStart: 2, selectionEnd: 2, ...word });
    expect(await read()).toMatchObject({ text: 'hunter2aacd', dom: '•'.repeat(11) });

    await mouse.click(100, 130);
    await page.run(() => navigator.clipboard.writeText('from\r\noutside'));
    for (const key of ['Control+v', 'Enter', 'x', 'Control+z']) await keyboard.press(key);
    expect(await read()).toMatchObject({ index: 2, text: 'from\noutside', dom: 'from\noutside' });

    // The element has the view's frame, and the end of what it composes is at the view's caret.
    await keyboard.press('ArrowLeft');
    for (const text of ['w', 'ww']) await compose(text);
    const [box, own, drawn] = await page.run(({ state, canvas }) => {
      const [element, view] = [document.activeElement, state.views[2]];
      const { x, y, width, height } = element.getBoundingClientRect();
      const { font, paddingLeft } = getComputedStyle(element);
      const ruler = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { font });
      const end = x + parseFloat(paddingLeft) + ruler.measureText('outsidww').width - element.scrollLeft;
      const caret = view.convertRect(view.caretRectForPosition(view.selectedTextRange.end), { to: null });
      return [[x, y, width, height], end, canvas.offsetLeft + caret.x];
    });
    expect(box).toEqual([10, 110, 300, 40].map((length) => expect.closeTo(length, 0)));
    expect(Math.abs(own - drawn)).toBeLessThan(3);
    await compose('');

    await keyboard.press('Escape');
    expect(await read()).toMatchObject({ index: -1 });
    expect(await page.playwright.locator('[data-quadkit-text]').count()).toBe(0);

    await page.playwright.getByRole('textbox', { name: 'Name' }).fill('Ada');
    await keyboard.type(' L');
    expect(await read()).toMatchObject({ index: 0, text: 'Ada L' });
    expect(
      await page.run(() => [...document.querySelectorAll('input, textarea')].map(({ value }) => value).join()),
    ).not.toContain('hunter');

    await page.playwright.getByRole('textbox', { name: 'Name' }).tap({ position: { x: 1, y: 20 } });
    await keyboard.type('>');
    expect(await read()).toMatchObject({ index: 0, text: '>Ada L' });

    await page.run(({ state }) => state.screen.advance(1));
    await mouse.move(11, 30);
    await mouse.down();
    await mouse.move(200, 30);
    await mouse.up();
    await page.run(async ({ quadkit, state }) => {
      quadkit.UIKeyboard.forScreen(state.screen).mode = 'onScreen';
      await state.screen.advance(1);
    });
    // The first key of the top row replaces what the mouse selected, and real keys go on working.
    await page.playwright.touchscreen.tap(18, 294);
    await keyboard.type('x');
    expect(await read()).toMatchObject({ index: 0, text: 'Qx', dom: 'Qx' });

    await page.run(async ({ quadkit, state }) => {
      const bar = new quadkit.UITextField({ frame: { x: 0, y: 0, width: 320, height: 40 }, placeholder: 'Message' });
      state.views.unshift((state.views[0].inputAccessoryView = bar));
      await state.screen.advance(1);
    });
    await page.playwright.getByRole('textbox', { name: 'Message' }).tap();
    await keyboard.type('hi');
    await keyboard.press('ArrowLeft');
    await page.playwright.touchscreen.tap(18, 294);
    expect(await read()).toMatchObject({ index: 0, text: 'hqi', dom: 'hqi' });
    expect(await page.playwright.getByRole('textbox', { name: 'Message' }).count()).toBe(1);
    await keyboard.press('Escape');
    await keyboard.type('y');
    expect(await read()).toMatchObject({ index: 1, text: 'Qxy', dom: 'Qxy' });
    expect(page.errors).toEqual([]);
  });
});

test('the clear button of a field that is edited from the start can be clicked', async () => {
  const page = await openPage({});
  await page.run(async ({ quadkit, createScreen, state }) => {
    const screen = await createScreen({});
    quadkit.UIKeyboard.forScreen(screen);
    await screen.$loadTextEntry();
    const window = new quadkit.UIWindow({ screen });
    const frame = { x: 10, y: 10, width: 300, height: 40 };
    window.addSubview((state.field = new quadkit.UITextField({ frame, text: 'abc', clearButtonMode: 'always' })));
    window.makeKeyAndVisible();
    state.field.becomeFirstResponder();
  });
  await page.playwright.getByRole('button', { name: 'Clear text' }).click();
  expect(await page.run(({ state }) => state.field.text)).toBe('');
});
