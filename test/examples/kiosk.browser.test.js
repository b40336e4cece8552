import { expect, test } from 'vitest';
import { useGallery } from './support.js';

const visit = useGallery();

/** Waits until the controller of that title is in front, and no transition is under way. */
const reach = (page, title) =>
  page.waitForFunction(
    (title) => {
      const navigation = globalThis.kiosk?.navigation;
      const front = navigation?.visibleViewController;
      return front?.title === title && !front.transitionCoordinator() && !navigation.transitionCoordinator();
    },
    title,
    { polling: 50 },
  );

const orders = (page) => page.evaluate('kiosk.kitchen.orders');

test('an order is placed by touch, through two reloads, and shows on the board', async () => {
  const { page, errors } = await visit('kiosk/?board', { viewport: { width: 720, height: 560 }, hasTouch: true });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const tap = async (name, next) => {
    await button(name).tap();
    if (next) await reach(page, next);
  };
  const reload = async (title) => {
    await page.reload();
    await reach(page, title);
  };

  await tap('Touch to order', 'Ember');
  await tap('Firecracker', 'Firecracker');
  await tap('Cheddar');
  await tap(/^Add .*10\.60/, 'Ember');
  await tap('Drinks');
  await tap('Lemonade', 'Lemonade');
  await tap('Large');

  await reload('Lemonade');
  await tap(/^Add .*4\.10/, 'Ember');
  await tap('Review order', 'Your order');
  await tap('One more Lemonade');
  await tap('Continue', 'Almost there');
  const type = async (letters) => {
    await page.waitForFunction(() => {
      const { windows } = globalThis.kiosk.screen;
      const still = ({ layer }) => !layer.animationKeys()?.length;
      return windows.length > 1 && windows.at(-1).subviews.every(still);
    });
    for (const letter of letters) await tap(letter);
  };
  await type('Ad');

  await reload('Almost there');
  await type('a');
  // (10.60 + 2 × 4.10) × 1.08
  await tap(/^Place order .*20\.30/, 'Thank you');
  await page.getByText('Thank you, Ada!').waitFor({ state: 'attached' });
  expect(await orders(page)).toMatchObject([{ number: 101, name: 'Ada' }]);
  await page.getByText('101 Ada').or(page.getByLabel('101 Ada')).waitFor({ state: 'attached' });
  expect(errors).toEqual([]);
});

test('an order is placed by keys alone', async () => {
  const { page, errors } = await visit('kiosk/', { viewport: { width: 360, height: 560 }, reducedMotion: 'reduce' });
  const press = async (keys, next) => {
    for (const key of keys) await page.keyboard.press(key);
    await reach(page, next);
  };

  await reach(page, 'Welcome');
  await press(['Enter'], 'Ember');
  await press(['ArrowRight', 'Enter'], 'Skin-on Fries');
  await press(['ArrowUp', 'Space', 'ArrowDown', 'Enter'], 'Ember');
  expect(await page.evaluate('document.activeElement.ariaLabel')).toBe('Skin-on Fries');
  expect(await page.evaluate('kiosk.cart.lines.map((line) => line.saved)')).toEqual([
    { dish: 'fries', size: 'large', extras: [], quantity: 1 },
  ]);
  await press([...Array(5).fill('ArrowDown'), 'Enter'], 'Your order');
  await press(['Enter'], 'Almost there');
  await page.keyboard.type('Grace');
  await press(['Enter'], 'Thank you');
  expect(await orders(page)).toMatchObject([{ number: 101, name: 'Grace' }]);
  await press(['Enter'], 'Welcome');
  expect(errors).toEqual([]);
});
