import { describe, expect, test } from 'vitest';
import { COMPOSITOR_MODES, openPage } from '../support/browser.js';

const FILES = {
  'green.html': `<title>Green</title><style>body { margin: 0; height: 100vh; background: #0f0 }</style>
    <body onclick="document.title += ' ' + event.clientX + ',' + event.clientY">
    <div style="width: 20px; height: 20px; background: #00f"></div>`,
  'menu.html': `<title>Menu</title><style>a, button { display: block; height: 20px }</style><body style="margin: 0">
    <a href="green.html">Green</a><a href="till:pay" onclick="event.stopPropagation()">Pay</a><a href="#end">End</a>
    <form method="post" action="green.html"><input type="hidden" name="n" value="a b"><button>Send</button></form>
    <p id="end" style="margin-top: 500px">End</p><a id="own" href="till:own"></a><form id="tip" action="till:tip"></form>
    <svg><a href="till:svg"></a><a xlink:href="till:xlink"></a></svg><pre>\n\nBlank</pre>
    <script>addEventListener('click', (event) => event.target.id === 'own' && event.preventDefault())</script>`,
};
const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];

/** A red window of 200 points, with a card at (40, 40) that a web view of 100 points fills. */
async function open(options) {
  const body = '<canvas style="width: 200px; height: 200px; margin: 10px; background: black"></canvas>';
  const page = await openPage({ body, viewport: { width: 220, height: 230 }, files: FILES, ...options });
  await page.run(async ({ quadkit, createScreen, state }) => {
    const { UIWebView } = await import('quadkit/device');
    const screen = await createScreen({ clock: 'manual' });
    const rect = (x, y, width, height) => ({ x, y, width, height });
    const add = (parent, view) => (parent.addSubview(view), view);
    const window = new quadkit.UIWindow({ screen, backgroundColor: 'red' });
    window.makeKeyAndVisible();
    const card = add(window, new quadkit.UIView({ frame: rect(40, 40, 100, 100), backgroundColor: 'yellow' }));
    const log = [];
    let ended;
    const delegate = {
      shouldStartLoadWithRequest(_, { URL, HTTPBody }, type) {
        log.push([type, URL.replace(location.href, ''), HTTPBody].filter(Boolean).join(' '));
        return !URL.startsWith('till:');
      },
      webViewDidFinishLoad: () => ended?.(log.push('finish') && 'finish'),
      didFailLoadWithError: (_, error) => ended?.(error.message),
    };
    const web = add(card, new UIWebView({ frame: card.bounds, delegate }));
    const load = (act) => new Promise((resolve) => ((ended = resolve), act())).finally(() => screen.advance(0));
    const ask = (script) => web.stringByEvaluatingJavaScriptFromString(script);
    Object.assign(state, { UIWebView, screen, window, card, web, rect, add, log, load, ask });
    await load(() => web.loadRequest('green.html'));
  });
  return {
    ...page,
    /** Changes the scene, and expects Chromium to show each `[x, y, colour]`, in the screen's points as the page has them. */
    async shows(change, ...probes) {
      await page.run(change);
      await page.run(({ state }) => state.screen.advance(0));
      const near = (color) => color.map((value) => expect.closeTo(value, -0.8));
      await expect
        .poll(() => page.screenshot().then((shot) => probes.map(([x, y]) => shot.pixel(x + 10, y + 10).slice(0, 3))), {
          message: String(change),
        })
        .toEqual(probes.map((probe) => near(probe[2])));
    },
    click: (x, y) => page.playwright.mouse.click(x + 10, y + 10),
    poll: (read) => expect.poll(() => page.run(read)),
  };
}

describe.each(COMPOSITOR_MODES)('compositor: %s', (compositor) => {
  test("a page follows its view's place, clip, alpha and visibility, and lies under later views", async () => {
    const page = await open({ compositor });
    await page.shows(() => {}, [39, 50, RED], [40, 40, BLUE], [139, 139, GREEN], [140, 139, RED]);
    // A quarter turn takes the page's blue corner to the top right, and the card's clip is round.
    await page.shows(
      ({ quadkit, state: { web, card, window, add, rect } }) => {
        web.transform = quadkit.CGAffineTransform.rotation(Math.PI / 2);
        web.center = { x: 70, y: 50 };
        Object.assign(card.layer, { masksToBounds: true, cornerRadius: 30 });
        add(window, new quadkit.UIView({ frame: rect(100, 100, 80, 20), backgroundColor: 'rgba(0, 0, 0, 0.5)' }));
      },
      [50, 90, [255, 255, 0]],
      [70, 90, GREEN],
      [150, 50, RED],
      [138, 138, RED],
      [110, 110, [0, 127, 0]],
      [160, 110, [127, 0, 0]],
    );
    // Half way, the web view at a half is green and yellow, and the card at a half is that and red.
    await page.shows(
      async ({ quadkit, state: { web, card, screen } }) => {
        web.alpha = 0.5;
        web.center = { x: 50, y: 50 };
        quadkit.UIView.animate({ duration: 1, curve: 'linear' }, () => {
          card.alpha = 0;
          card.center = { x: 10, y: 90 };
        });
        await screen.advance(0.5);
      },
      [20, 90, [191, 128, 0]],
      [85, 55, [191, 64, 64]],
      [105, 90, RED],
    );
    await page.shows(({ state }) => state.screen.advance(1), [20, 90, RED]);
    const rest = await page.run(({ state: { window, card, web, screen } }) => {
      card.alpha = web.alpha = 1;
      return screen.advance(0).then(() => [window, card].map((view) => view.layer.sublayers.length));
    });
    expect(rest).toEqual([2, 1]);
    await page.shows(({ state }) => void (state.web.hidden = true), [20, 90, [255, 255, 0]]);
    expect(page.errors).toEqual([]);
  });

  test('touches go to the page, to a view over it, and to an alert', async () => {
    const page = await open({ compositor });
    await page.run(({ quadkit, state: { window, add, rect, log, screen } }) => {
      log.length = 0;
      const button = add(window, new quadkit.UIControl({ frame: rect(120, 40, 60, 20) }));
      button.addTarget(() => log.push('button'), ['touchUpInside']);
      return screen.advance(0);
    });
    await page.click(130, 50);
    await page.click(170, 50);
    await page.poll(({ state }) => state.log).toEqual(['button', 'button']);
    await page.shows(() => {}, [70, 100, GREEN]);
    await page.click(70, 100);
    await page.poll(({ state }) => state.ask('document.title')).toBe('Green 30,60');

    const ok = await page.run(async ({ quadkit, state }) => {
      const { findView } = await import('quadkit/testing');
      const delegate = { clickedButtonAtIndex: () => state.log.push('alert') };
      new quadkit.UIAlertView({ title: 'Leave?', cancelButtonTitle: 'OK', delegate }).show();
      await state.screen.advance(1);
      const button = findView(state.screen, { label: 'OK' });
      return button.convertPoint({ x: button.bounds.width / 2, y: 10 }, { to: null });
    });
    await expect.poll(async () => (await page.screenshot()).pixel(60, ok.y + 10)[0]).toBeGreaterThan(180);
    expect(
      await page.run(({ canvas }) => document.activeElement.localName === 'iframe' || canvas.style.pointerEvents),
    ).toBe('');
    await page.click(ok.x, ok.y);
    await page.poll(({ state }) => state.log.at(-1)).toBe('alert');
    expect(await page.run(({ state }) => state.ask('document.title'))).toBe('Green 30,60');
    expect(page.errors).toEqual([]);
  });
});

test('a page is sandboxed, its links and forms reach the delegate, and a missing one fails', async () => {
  const page = await open();
  const answers = await page.run(async ({ state: { web, load, ask, log } }) => {
    await load(() => web.loadRequest('menu.html'));
    log.length = 0;
    const scripts = ['origin', 'parent.document.title', 'localStorage.length', 'Promise.resolve(6 * 7)', 'undefined'];
    return Promise.all(scripts.map(ask));
  });
  expect(answers).toEqual(['null', null, null, '42', '']);
  const frame = () => page.playwright.locator('iframe').contentFrame();
  await page.shows(() => {}, [130, 50, WHITE]);
  await page.click(60, 70);
  await page.click(60, 90);
  await page.poll(async ({ state }) => (await state.ask('scrollY')) > 400).toBe(true);
  expect(
    await page.run(({ state }) =>
      state.ask('[location.hash, document.querySelector(":target").id, document.querySelector("pre").textContent]'),
    ),
  ).toBe('#end,end,\nBlank');
  await page.run(({ state }) => state.ask('own.click(), tip.submit()'));
  for (const link of await frame().locator('svg a').all()) await link.dispatchEvent('click');
  await frame().getByText('Green').dispatchEvent('click');
  await page
    .poll(({ state }) => state.log)
    .toEqual([
      'linkClicked till:pay',
      'formSubmitted till:tip',
      'linkClicked till:svg',
      'linkClicked till:xlink',
      'linkClicked green.html',
      'finish',
    ]);
  await page.run(({ state }) =>
    state.load(() => state.web.loadRequest('menu.html#end')).then(() => (state.log.length = 0)),
  );
  await page.poll(async ({ state }) => (await state.ask('scrollY')) > 400).toBe(true);
  expect(await page.run(({ state }) => state.ask('location.hash'))).toBe('#end');
  await page.run(({ state }) => void state.ask('document.querySelector("button").click()'));
  await page.poll(({ state }) => state.log).toEqual(['formSubmitted green.html n=a+b', 'finish']);
  await page.shows(() => {}, [90, 90, GREEN]);
  expect(page.errors).toEqual([]);

  const failure = await page.run(({ state }) => state.load(() => state.web.loadRequest('missing.html')));
  expect(failure).toBe(`The server answered 404 for ${page.url}missing.html`);
  // The test's server under its other name is another site.
  const foreign = await page.run(async ({ state: { web, load, ask } }) => {
    await load(() => web.loadRequest(location.href.replace('127.0.0.1', 'localhost') + 'green.html'));
    web.scalesPageToFit = true;
    return [await ask('1'), [...document.querySelectorAll('iframe')].map((each) => each.getAttribute('sandbox'))];
  });
  expect(foreign).toEqual([null, ['allow-scripts allow-forms allow-same-origin']]);
  await page.shows(() => {}, [40, 40, BLUE], [44, 44, GREEN], [139, 139, GREEN]);

  // A server that never answers fails the load, and a picture that never comes does not hold up its page.
  await page.playwright.route('**/silent', () => {});
  await page.shows(
    ({ state }) => state.web.loadRequest(location.href.replace('127.0.0.1', 'localhost') + 'silent'),
    [139, 139, GREEN],
  );
  await page.run(({ state }) => state.web.stopLoading());
  await page.playwright.clock.install();
  for (const [start, result] of [
    [
      ({ state }) => state.web.loadRequest(location.href.replace('127.0.0.1', 'localhost') + 'silent'),
      'took over 60 s',
    ],
    [({ state }) => state.web.loadHTMLString('<img src="silent">', location.href), 'finish'],
  ]) {
    await page.run(({ state }) => void (state.result = state.load(() => {})));
    await page.run(start);
    await page.playwright.clock.fastForward(60_000);
    expect(await page.run(({ state }) => state.result)).toContain(result);
  }
});

test('a page turns with its screen, waits for its view within a limit, and leaves nothing behind', async () => {
  const page = await open();
  await page.shows(
    ({ state }) => void (state.screen.interfaceOrientation = 'portraitUpsideDown'),
    [155, 155, BLUE],
    [62, 62, GREEN],
    [50, 50, RED],
  );
  const seen = await page.run(async ({ canvas, state: { UIWebView, screen, web, card, load, ask } }) => {
    const count = () => document.querySelectorAll('iframe').length;
    await ask('document.title = "Kept"');
    web.removeFromSuperview();
    await screen.advance(0);
    const kept = await ask('document.title');
    for (let i = 0; i < 4; i++) await load(() => new UIWebView({ delegate: web.delegate }).loadHTMLString(''));
    const parked = count();
    await load(() => (card.addSubview(web), screen.advance(0)));
    const afresh = await ask('document.title');
    screen.dispose();
    const { position, pointerEvents, backgroundColor } = canvas.style;
    return [
      kept,
      parked,
      afresh,
      document.querySelectorAll('[data-quadkit-pages]').length,
      position + pointerEvents + backgroundColor,
    ];
  });
  expect(seen).toEqual(['Kept', 4, 'Green', 0, 'black']);
  expect(page.errors).toEqual([]);
});
