import { afterEach, beforeEach, expect, test } from 'vitest';
import { setErrorHandler, UIImage, UIWindow } from 'quadkit';
import { connectDevice, UIWebView } from 'quadkit/device';
import { createHeadlessScreen } from 'quadkit/headless';

const SITE = 'https://shop.test/';
const image = UIImage.fromPixels({ width: 1, height: 1, data: [0, 128, 0, 255] });
let screen, view, log, errors, requests, open;

const settle = () => new Promise((resolve) => setTimeout(resolve));
const take = async () => (await settle(), log.splice(0));

beforeEach(async () => {
  [log, errors, requests, open] = [[], [], [], new Set()];
  setErrorHandler((error) => errors.push(error.message));
  connectDevice({
    async openPage(request) {
      requests.push(request);
      if (request.URL.endsWith('gone')) throw new Error('gone');
      open.add(request);
      return { image, evaluate: (script) => script.toUpperCase(), close: () => open.delete(request) };
    },
  });
  screen = await createHeadlessScreen({ width: 20, height: 20 });
  const window = new UIWindow({ screen, backgroundColor: 'red' });
  const delegate = {
    shouldStartLoadWithRequest(_, { URL, HTTPBody }, type) {
      log.push([type, URL.replace(SITE, ''), HTTPBody].filter(Boolean).join(' '));
      return !URL.startsWith('till:');
    },
    webViewDidStartLoad: ({ loading }) => log.push(`start ${loading}`),
    webViewDidFinishLoad: ({ loading }) => log.push(`finish ${loading}`),
    didFailLoadWithError: (_, error) => log.push(`fail ${error.name}`),
  };
  window.addSubview((view = new UIWebView({ frame: { x: 0, y: 0, width: 10, height: 20 }, delegate })));
  window.makeKeyAndVisible();
});

afterEach(() => {
  screen.dispose();
  connectDevice();
  setErrorHandler(null);
  expect(errors).toEqual([]);
});

test("has the documented defaults, and shows a source's page", async () => {
  expect(view).toMatchObject({ request: null, loading: false, canGoBack: false, canGoForward: false });
  expect(view).toMatchObject({ scalesPageToFit: false, mediaPlaybackRequiresUserAction: true });
  expect(await view.stringByEvaluatingJavaScriptFromString('a')).toBe(null);
  expect((await screen.snapshot()).pixel(5, 5)).toEqual([255, 255, 255, 255]);
  view.loadRequest(`${SITE}a`);
  expect(await take()).toEqual(['other a', 'start true', 'finish false']);
  expect(view.request).toEqual({ URL: `${SITE}a`, HTTPMethod: 'GET', HTTPBody: null });
  expect((await screen.snapshot()).pixel(5, 5)).toEqual([0, 128, 0, 255]);
  expect(await view.stringByEvaluatingJavaScriptFromString('a')).toBe('A');
});

test('follows links, goes back and forward, and keeps one page open', async () => {
  view.loadRequest(`${SITE}a`);
  await settle();
  for (const [act, asked, back, forward] of [
    [() => requests.at(-1).navigate('b'), 'linkClicked b', true, false],
    [() => view.goBack(), 'backForward a', false, true],
    [() => view.reload(), 'reload a', false, true],
    [() => view.goForward(), 'backForward b', true, false],
    [() => view.goBack(), 'backForward a', false, true],
    [() => requests.at(-1).navigate('c?q=1', 'formSubmitted'), 'formSubmitted c?q=1', true, false],
  ]) {
    log.length = 0;
    act();
    expect(await take()).toEqual([asked, 'start true', 'finish false']);
    expect([view.canGoBack, view.canGoForward, open.size]).toEqual([back, forward, 1]);
  }
  const page = requests.at(-1);
  expect([page.navigate('till:pay'), page.navigate('d', 'formSubmitted', 'x=1')]).toEqual([false, true]);
  page.didWander();
  requests[0].navigate('closed');
  view.goBack();
  expect((await take()).filter((line) => !/^(start|finish)/.test(line))).toEqual([
    'linkClicked till:pay',
    'formSubmitted d x=1',
    'backForward c?q=1',
  ]);
});

test('a load that is replaced, stopped or broken fails, and the former page stays', async () => {
  view.loadRequest(`${SITE}a`);
  view.loadRequest(`${SITE}b`);
  expect(await take()).toEqual(['other a', 'start true', 'other b', 'fail AbortError', 'start true', 'finish false']);
  view.loadRequest(`${SITE}c`);
  view.stopLoading();
  view.stopLoading();
  expect(await take()).toEqual(['other c', 'start true', 'fail AbortError']);
  for (const [act, name] of [
    [() => view.loadRequest(`${SITE}gone`), 'Error'],
    [() => view.loadRequest('javascript:void 0'), 'NotSupportedError'],
    [() => requests[1].navigate('data:text/html,a'), 'NotSupportedError'],
    [() => view.loadData(new Uint8Array(1), 'application/zip'), 'NotSupportedError'],
    [() => view.loadData(new Uint8Array(1), 'text/plain', 'no-such-code'), 'RangeError'],
    [() => (connectDevice(), view.reload()), 'NotSupportedError'],
  ]) {
    act();
    expect((await take()).slice(1)).toEqual(['start true', `fail ${name}`]);
  }
  expect([view.request.URL, view.loading, [...open]]).toEqual([`${SITE}b`, false, [requests[1]]]);
  view.delegate = null;
  view.reload();
  await settle();
  expect(errors.splice(0)).toEqual(['This device cannot show web pages']);
});

test('a delegate may load from any of its methods', async () => {
  for (const name of Object.keys(view.delegate)) {
    view.delegate = { [name]: () => ((view.delegate = null), view.loadRequest(SITE + name)) };
    view.loadRequest(`${SITE}first`);
    if (name === 'didFailLoadWithError') view.loadRequest(`${SITE}second`);
    await settle();
    expect([view.request.URL, open.size]).toEqual([SITE + name, 1]);
  }
});

test('data is decoded, text stays text, and bad input is refused by name', async () => {
  view.loadData(Uint8Array.of(60, 98, 62, 0xe9), 'text/html', 'latin1', SITE);
  view.loadData(new TextEncoder().encode('<b>&').buffer, 'text/plain');
  view.loadData(Buffer.from('<meta charset="iso-8859-2">\xb1', 'latin1'), 'text/html');
  view.loadData(Buffer.from('\ufeff<i>é', 'utf16le'), 'text/html');
  view.loadData(Buffer.from('<title/><script src="a"/><br/>'), 'application/xhtml+xml');
  view.loadHTMLString('<p>');
  await settle();
  view.loadHTMLString('<hr>');
  await settle();
  expect(requests.map(({ URL, HTML }) => [URL, HTML])).toEqual([
    [SITE, '<b>é'],
    ['about:blank', expect.stringContaining('&#60;b&#62;&#38;')],
    ['about:blank', '<meta charset="iso-8859-2">ą'],
    ['about:blank', '<i>é'],
    ['about:blank', '<title></title><script src="a"></script><br/>'],
    ['about:blank', '<p>'],
    ['about:blank', '<hr>'],
  ]);
  expect(view.canGoBack).toBe(false);
  expect(() => view.loadRequest('menu.html')).toThrow('must be a whole URL');
  expect(() => view.loadHTMLString(null)).toThrow('the HTML must be a string');
  expect(() => view.loadData('a', 'text/plain')).toThrow('the data must be bytes');
  expect(() => new UIWebView({ scalesPageToFit: 1 })).toThrow('scalesPageToFit');
});
