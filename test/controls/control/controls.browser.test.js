import { expect, test } from 'vitest';
import { openPage } from '../../support/browser.js';

test('a real mouse and keyboard work the controls', async () => {
  // As for a person, the ARIA elements then let the pointer through.
  const flags = ['--disable-blink-features=AutomationControlled'];
  const page = await openPage({ flags });
  expect(await page.run(() => navigator.webdriver)).toBe(false);
  await page.run(async ({ quadkit, createScreen, state }) => {
    const { UIAlertView, UIButton, UISlider, UISwitch, UIWindow } = quadkit;
    const screen = await createScreen({ clock: 'manual' });
    const window = new UIWindow({ screen, backgroundColor: 'white', tintColor: 'red' });
    const alert = new UIAlertView({ title: 'Sure?', cancelButtonTitle: 'No' });
    const slider = new UISlider({ frame: { x: 0, y: 0, width: 230, height: 34 } });
    const toggle = new UISwitch({ frame: { x: 0, y: 50, width: 51, height: 31 } });
    const button = new UIButton({ buttonType: 'contactAdd', center: { x: 22, y: 122 }, action: () => alert.show() });
    for (const view of [slider, toggle, button]) window.addSubview(view);
    window.makeKeyAndVisible();
    await screen.advance(0);
    state.settle = async () => {
      await screen.advance(1);
      return {
        value: slider.value,
        on: toggle.on,
        asks: alert.visible,
        icon: (await screen.snapshot()).pixel(22, 122),
      };
    };
  });
  const settle = () => page.run(({ state }) => state.settle());
  const { mouse, keyboard } = page.playwright;

  await mouse.move(15, 17);
  await mouse.down();
  await mouse.move(115, 17);
  await mouse.up();
  await mouse.click(25, 65);
  const { icon, ...rest } = await settle();
  expect(rest).toEqual({ value: 0.5, on: true, asks: false });
  // The middle of the plus sign has the tint.
  expect([icon[0], icon[1] < 64]).toEqual([255, true]);

  for (const key of ['Tab', 'Home', 'Tab', 'Space', 'Tab', 'Enter']) await keyboard.press(key);
  expect(await settle()).toMatchObject({ value: 0, on: false, asks: true });
  await keyboard.press('Escape');
  expect(await settle()).toMatchObject({ asks: false });
  expect(page.errors).toEqual([]);
});
