// Stands in for chromium.js under `npm run test:firefox`. Playwright cannot drive a stock Firefox, so this gives the part
// of its interface that browser.js uses, on Puppeteer and WebDriver BiDi.
import { execFileSync } from 'node:child_process';
import puppeteer from 'puppeteer-core';

const PREFERENCES = {
  // Firefox does not trust a software renderer.
  'webgl.force-enabled': true,
  // Nothing but the tests' own servers, which have numeric addresses, can be reached.
  'network.dns.disabled': true,
  'media.autoplay.default': 0,
};

function findFirefox() {
  try {
    const search = 'command -v firefox-esr || command -v firefox';
    return process.env.FIREFOX_PATH ?? execFileSync('sh', ['-c', search], { encoding: 'utf8' }).trim();
  } catch {
    throw new Error('No Firefox on PATH: install it (apt-get install firefox-esr), or set FIREFOX_PATH');
  }
}

/** Runs on both sides. BiDi carries no typed arrays, so they travel as objects with their kind and their bytes. */
function convert(value, packing) {
  if (typeof value !== 'object' || value === null) return value;
  if (packing && ArrayBuffer.isView(value)) {
    const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    let text = '';
    for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
    return { $typed: value[Symbol.toStringTag], bytes: btoa(text) };
  }
  if (value.$typed) {
    return new globalThis[value.$typed](Uint8Array.from(atob(value.bytes), (byte) => byte.charCodeAt(0)).buffer);
  }
  if (Array.isArray(value)) return value.map((item) => convert(item, packing));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, convert(item, packing)]));
}

/** A function that `evaluateHandle` has made. It stays text until it is called. */
class Handle {
  constructor(source) {
    this.source = source;
  }
}

function adapt(page) {
  return {
    mouse: page.mouse,
    keyboard: page.keyboard,
    goto: (url) => page.goto(url),
    on: (event, listener) => page.on(event, listener),
    screenshot: async ({ clip } = {}) => Buffer.from(await page.screenshot({ clip, captureBeyondViewport: false })),
    workers: () => page.workers(),
    context: () => ({
      newCDPSession: () => ({ send: (command) => Promise.reject(new Error(`Firefox has no ${command}`)) }),
    }),
    evaluateHandle: (source) => new Handle(source),
    async evaluate(fn, argument) {
      if (argument?.[0] instanceof Handle) [fn, argument] = [argument[0].source, argument[1]];
      else if (typeof fn === 'string') return page.evaluate(fn);
      const call = await page.evaluateHandle(
        `async (argument) => { ${convert} return convert(await (${fn})(convert(argument, false)), true); }`,
      );
      return convert(await page.evaluate((call, argument) => call(argument), call, convert(argument, true)), false);
    },
  };
}

export async function launchChromium() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    // It gives WebGL only with a display.
    headless: false,
    extraPrefsFirefox: PREFERENCES,
    timeout: 300_000,
  });
  return {
    close: () => browser.close(),
    async newContext({ viewport, deviceScaleFactor }) {
      const page = await browser.newPage();
      await page.setViewport({ ...viewport, deviceScaleFactor });
      return {
        setDefaultTimeout: (time) => page.setDefaultTimeout(time),
        newPage: () => adapt(page),
        close: () => page.close(),
      };
    },
  };
}
