import { setErrorHandler, UILabel, UINotificationCenter } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { findView, findViews, keyboard, lifecycle, toMatchRender, touch } from 'quadkit/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import launch from '../../examples/kiosk/kiosk.js';
import { Cart, Line } from '../../examples/kiosk/model/cart.js';
import { dishWithId, search } from '../../examples/kiosk/model/menu.js';
import { seeded } from '../../examples/shared/theme.js';

expect.extend({ toMatchRender });

describe('the model', () => {
  test('a cart joins like lines, and adds 8% tax', () => {
    const cart = new Cart();
    cart.add(new Line(dishWithId('classic'), { extras: ['bacon', 'cheese'] }));
    cart.add(new Line(dishWithId('classic'), { extras: ['cheese', 'bacon', 'gravel'], quantity: 2 }));
    cart.add(new Line(dishWithId('cola'), { size: 'large' }));
    // 3 × (850 + 80 + 150) + (260 + 120)
    expect([cart.lines.length, cart.count, cart.subtotal, cart.total]).toEqual([2, 4, 3620, 3910]);
    expect(cart.hasRoomFor(cart.lines[0].with({ quantity: 18 }))).toBe(false);
  });

  test.each([
    ['JALAPENO', ['Firecracker']],
    ['vegan fri', ['Skin-on Fries', 'Sweet Potato Fries']],
    ['sushi', []],
  ])('a search for %s finds %j', (query, names) => {
    expect(search(query).map(({ name }) => name)).toEqual(names);
  });
});

describe('the kiosk', () => {
  let screen, board, kiosk, errors, archive;

  const store = { getItem: () => archive, setItem: (_, text) => (archive = text), removeItem: () => (archive = null) };
  const labels = (view) => (view.hidden ? [] : view instanceof UILabel ? [view] : view.subviews.flatMap(labels));
  const texts = (of = screen) => of.windows.flatMap(labels).map(({ text }) => text);
  const title = () => kiosk.navigation.visibleViewController.title;
  const looksLike = (name, of = screen) => expect(of).toMatchRender(name, { tolerance: 2 });

  async function start(scale = 0.1) {
    screen = await createHeadlessScreen({ width: 1024, height: 720, scale });
    board = await createHeadlessScreen({ width: 640, height: 360, scale });
    kiosk = await launch(screen, { store });
    await screen.advance(0);
  }

  async function tap(...names) {
    for (const label of names) {
      await touch(screen).tap({ label, role: 'button' });
      await screen.advance(0.6);
    }
  }

  async function cutPower() {
    await screen.advance(1);
    await lifecycle().cutPower();
    for (const each of [screen, board]) each.dispose();
  }

  beforeEach(() => {
    [errors, archive] = [[], null];
    setErrorHandler((error) => errors.push(error));
  });

  afterEach(() => {
    for (const each of [screen, board]) each.dispose();
    vi.restoreAllMocks();
    setErrorHandler(null);
    expect(errors).toEqual([]);
  });

  test('a dish that is chosen twice during a slide opens once, and over the menu', async () => {
    await start();
    kiosk.startOrder();
    for (const id of ['classic', 'cola']) kiosk.showDish(dishWithId(id));
    kiosk.reviewOrder();
    await screen.advance(2);
    expect([title(), kiosk.navigation.viewControllers.length]).toEqual([dishWithId('classic').name, 2]);
  });

  test('takes an order from end to end, and the board follows it', async () => {
    await start(0.5);
    await looksLike('attract');
    await tap('Touch to order', 'Burgers', 'Double Ember', 'Bacon');
    await looksLike('dish');
    await tap(/^Add .*13\.40$/);

    await touch(screen).tap({ label: 'Search the menu' });
    await screen.advance(0.6);
    await tap('f', 'r', 'i', 'e', 's', 'Search');
    expect(texts()).toContain('2 matches');
    await tap('Skin-on Fries', 'Large', /^One more/, /^Add .*8\.80$/, 'Popular');
    await looksLike('menu');

    await tap('Review order', 'Craft Cola', 'Warm Cookies', 'Remove Craft Cola');
    await touch(screen).tap({ role: 'switch' });
    await screen.advance(2);
    // (13.40 + 8.80 + 3.00) × 1.08
    expect(texts()).toContain('$27.22');
    await looksLike('cart');

    await tap('Continue');
    await screen.advance(0.6);
    expect(findView(screen, { label: /^Place order/ }).enabled).toBe(false);
    await tap('A', 'd', 'a');
    await looksLike('name');
    await tap(/^Place order/);
    await screen.advance(1);
    expect(texts()).toEqual(expect.arrayContaining(['Thank you, Ada!', '101', 'Take away  ·  $27.22']));
    await looksLike('thanks');

    expect(findView(board, { label: '101 Ada' }).accessibilityValue).toBe('Preparing');
    await screen.advance(40);
    expect([title(), kiosk.cart.count]).toEqual(['Welcome', 0]);
    kiosk.kitchen.place('Grace');
    await board.advance(1);
    expect(findView(board, { label: '101 Ada' }).accessibilityValue).toBe('Ready');
    await looksLike('board', board);
    await screen.advance(120);
    expect(texts(board)).not.toContain('Ada');
  });

  test('asks after 45 idle seconds, and starts over 15 later', async () => {
    await start();
    await tap('Touch to order', 'Firecracker', /^Add /, 'Skin-on Fries');
    await screen.advance(40);
    await tap('Large');
    await screen.advance(44);
    expect(texts()).not.toContain('Are you still there?');
    await screen.advance(6);
    expect(texts()).toContain('Starting over in 10 seconds.');
    await tap('I’m here');
    await screen.advance(59);
    expect([title(), kiosk.cart.count]).toEqual(['Skin-on Fries', 1]);
    await screen.advance(2);
    expect([title(), kiosk.cart.count, screen.windows.length]).toEqual(['Welcome', 0, 1]);
  });

  test('gives up an order only when the customer agrees', async () => {
    await start();
    await tap('Touch to order', 'Firecracker', /^Add /, 'Review order');
    await touch(screen).drag({ x: 2, y: 400 }, { x: 900, y: 400 }, { duration: 0.2 });
    await screen.advance(1);
    await keyboard(screen).press('Escape', { duration: 0.6 });
    await tap('Keep order');
    expect([title(), kiosk.cart.count]).toEqual(['Ember', 1]);
    await tap('Start over', 'Start over');
    await screen.advance(1);
    expect([title(), kiosk.cart.count]).toEqual(['Welcome', 0]);
  });

  test('comes back from a power cut with its sheet, and after a long one with only the kitchen’s orders', async () => {
    await start();
    kiosk.kitchen.place('Grace');
    await tap('Touch to order', 'Firecracker', /^Add /, 'Drinks', 'Lemonade', 'Medium');
    await cutPower();
    await start();
    expect([title(), kiosk.cart.subtotal]).toEqual(['Lemonade', 980]);
    await tap(/^Add .*3\.50$/);
    expect(texts()).toEqual(expect.arrayContaining(['Flat White', '$13.30']));

    await cutPower();
    vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 11 * 60_000);
    await start();
    expect([title(), kiosk.cart.count, kiosk.kitchen.place('Ada')]).toEqual(['Welcome', 0, 102]);
    expect(texts(board)).toContain('Grace');
  });

  test('shows the board on a screen that is connected later', async () => {
    await start();
    board.dispose();
    kiosk.kitchen.place('Ada');
    board = await createHeadlessScreen({ width: 200, height: 400, scale: 0.1 });
    await board.advance(0);
    expect(texts(board)).toContain('Ada');
  });

  test('is left as it began by random touches and keys', async () => {
    const center = UINotificationCenter.default;
    const addObserver = center.addObserver.bind(center);
    const observers = new Set();
    vi.spyOn(center, 'addObserver').mockImplementation((...terms) => {
      const remove = addObserver(...terms);
      observers.add(remove);
      return () => (observers.delete(remove), remove());
    });
    await start();
    const census = () => [title(), screen.windows.length, screen.stats.layers, board.stats.layers, observers.size];
    const before = census();

    const random = seeded(5);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const seen = new Set();
    for (let step = 0; step < 250; step++) {
      const buttons = findViews(screen, { role: 'button' });
      const onward = buttons.filter(({ currentTitle }) => /^(Add|Review|Continue|Place)/.test(currentTitle));
      const view = pick(onward.length && random() < 0.3 ? onward : buttons);
      if (!view || random() < 0.3) await keyboard(screen).press(pick(['Enter', 'Tab', 'ArrowDown', 'Escape', 'a']));
      else await touch(screen).tap(view.superview.convertPoint(view.center, { to: null }));
      await screen.advance(pick([0, 0.2, 0.6]));
      seen.add(title());
    }
    expect([...seen]).toEqual(expect.arrayContaining(['Ember', 'Your order', 'Almost there', 'Thank you']));
    await screen.advance(170);
    await board.advance(1);
    expect(census()).toEqual(before);
  });
});
