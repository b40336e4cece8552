// The browser tests that need nothing of Chromium's own protocol, in Firefox: `npm run test:firefox`.
import { fileURLToPath } from 'node:url';
import base from '../vitest.config.js';

const FILES = [
  'test/reliability/{recovery,hosts}.test.js',
  'test/hosts/{browser,browser-size,worker,pointer}.test.js',
  'test/graphics/browser.test.js',
];

/** Parts of the names of tests that use Chromium's protocol or flags, route requests, or take Chromium as the reference. */
const CHROMIUM_ONLY = [
  'fingers touch',
  'a pen has force',
  'when the page loses the pointer',
  'dispose leaves no listener',
  'at a real ratio',
  'when the script does not load',
  'as Chromium reads them',
  'a canvas that CSS scales',
  'without WebGL 2',
  // Firefox shows what it can of a PNG whose data is damaged.
  'every bad file is refused',
  // These run code in the worker, which Firefox's WebDriver cannot.
  'worker.*a still scene does nothing',
  'worker.*the budget holds',
  'worker.*amid animations',
  'a worker that dies',
  'draws while the page is blocked',
  'a slow worker',
  "closes a live image's old pictures",
];

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default {
  ...base,
  root: here('..'),
  resolve: { alias: [...base.resolve.alias, { find: /^\.\/chromium\.js$/, replacement: here('support/firefox.js') }] },
  test: {
    ...base.test,
    include: FILES,
    maxWorkers: 1,
    testNamePattern: new RegExp(`^(?!.*(${CHROMIUM_ONLY.join('|')}))`),
  },
};
