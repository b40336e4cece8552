import { isSoftware } from '../core/notes.js';
import { UsageError } from '../core/results.js';
import { HEIGHT, WIDTH } from '../core/session.js';
import { FEATURES_OFF } from './chromium-features.js';
import { profileTurn, sampleAllocations, sourceFinder } from './profiles.js';
import { serve } from './server.js';
import { findBrowser, startXvfb, withTimeout } from './tools.js';

/** Without a GPU, Canvas 2D and the DOM are many times faster when they are not drawn through an imitation of one. */
const SOFTWARE = ['--disable-accelerated-2d-canvas', '--disable-gpu-rasterization'];

const FLAGS = {
  auto: ['--enable-gpu', '--ignore-gpu-blocklist', '--enable-unsafe-swiftshader'],
  gpu: ['--enable-gpu', '--ignore-gpu-blocklist'],
  swiftshader: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', ...SOFTWARE],
  llvmpipe: ['--use-gl=angle', '--use-angle=gl', '--ignore-gpu-blocklist', '--enable-gpu', ...SOFTWARE],
};

const COMMON_FLAGS = [
  `--disable-features=${FEATURES_OFF}`,
  // The DOM's frames are not held to the display's rate.
  '--disable-frame-rate-limit',
  '--disable-gpu-vsync',
  // No engine's start-up gains from shaders that an earlier page compiled.
  '--disable-gpu-program-cache',
  '--disable-gpu-shader-disk-cache',
  // A slow frame is a result, not a hang.
  '--disable-gpu-watchdog',
];

/** Gives a function that sends protocol commands to a worker, by way of its page's connection. */
async function connectToWorker(cdp, targetId) {
  const { sessionId } = await cdp.send('Target.attachToTarget', { targetId, flatten: false });
  let lastId = 0;
  return (method) =>
    new Promise((resolve, reject) => {
      const id = ++lastId;
      const listen = (event) => {
        const reply = event.sessionId === sessionId && JSON.parse(event.message);
        if (reply.id !== id) return;
        cdp.off('Target.receivedMessageFromTarget', listen);
        if (reply.error) reject(new Error(reply.error.message));
        else resolve(reply.result);
      };
      cdp.on('Target.receivedMessageFromTarget', listen);
      cdp.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) }).catch(reject);
    });
}

/** What survives a collection: objects, the contents of typed arrays, and the DOM's own objects. */
async function liveBytes(send) {
  await send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0, embedderHeapUsedSize = 0 } = await send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize + embedderHeapUsedSize;
}

/** Gives a session its own browser context, and so its own process. */
async function openSession(context, url, { timeout, sourceOf }) {
  const page = await context.newPage();
  const cdp = await context.newCDPSession(page);
  const crashed = new Promise((_, reject) => page.on('crash', () => reject(new Error('the page crashed'))));
  crashed.catch(() => {});
  const limit = (promise, what) => withTimeout(Promise.race([promise, crashed]), timeout, what);
  const send = (method, parameters, what = method) => limit(cdp.send(method, parameters), what);
  await page.goto(url, { timeout: timeout * 1000 });
  await send('Performance.enable', { timeDomain: 'threadTicks' });

  const call = async (method, options = {}) => {
    const expression = `bench(${JSON.stringify(method)}, ${JSON.stringify(options)})`;
    const { result, exceptionDetails } = await send(
      'Runtime.evaluate',
      { expression, awaitPromise: true, returnByValue: true },
      method,
    );
    if (exceptionDetails)
      throw new Error(
        String(
          exceptionDetails.exception?.description ?? exceptionDetails.exception?.value ?? exceptionDetails.text,
        ).replace(/^Error: /, ''),
      );
    return result.value;
  };
  const threadClock = async () =>
    (await send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
  const onThread = async (action) => {
    const start = await threadClock();
    const value = await action();
    return { value, milliseconds: (await threadClock()) - start };
  };
  let overhead = Infinity;
  for (let i = 0; i < 4; i++) overhead = Math.min(overhead, (await onThread(() => call('idle'))).milliseconds);

  return {
    call,
    async threadTime(action) {
      const { value, milliseconds } = await onThread(action);
      return { value, milliseconds: Math.max(0, milliseconds - overhead) };
    },
    async heapBytes() {
      let bytes = await liveBytes(send);
      if (page.workers().length === 0) return bytes;
      const { browserContextId } = (await send('Target.getTargetInfo')).targetInfo;
      for (const target of (await send('Target.getTargets')).targetInfos) {
        if (target.type !== 'worker' || target.browserContextId !== browserContextId) continue;
        bytes += await limit(connectToWorker(cdp, target.targetId).then(liveBytes), "measuring a worker's heap");
      }
      return bytes;
    },
    async screenshot() {
      const png = (await page.screenshot({ timeout: timeout * 1000 })).toString('base64');
      return { png, blocks: await call('reduceScreenshot', { png }) };
    },
    profile: (turn) => profileTurn(send, turn, sourceOf),
    allocations: (action) => sampleAllocations(send, action, sourceOf),
    close: () => context.close().catch(() => {}),
  };
}

async function nameRenderer(browser, url, renderer) {
  const page = await browser.newPage();
  await page.goto(`${url}blank.html`);
  const name = await page.evaluate("import('./describe.js').then((module) => module.describeRenderer())");
  await page.close();
  const others = 'Try --renderer swiftshader, or --serve and a browser of your own';
  if (name === null) throw new UsageError(`Chromium has no WebGL 2 with --renderer ${renderer}. ${others}`);
  const asked = renderer === 'auto' || (renderer === 'gpu' ? !isSoftware(name) : name.toLowerCase().includes(renderer));
  if (!asked) throw new UsageError(`--renderer ${renderer} was asked for, but Chromium draws with ${name}. ${others}`);
  return name;
}

/** Starts Chromium on a renderer, and gives a driver for the runner. */
export async function openChromium(options) {
  const driver = await launch(options, FLAGS[options.renderer]);
  if (options.renderer !== 'auto' || !isSoftware(driver.rendererName)) return driver;
  await driver.close();
  return launch(options, [...FLAGS.auto, ...SOFTWARE]);
}

async function launch({ renderer, site, browserPath, headed, timeout }, flags) {
  const executablePath = findBrowser(browserPath);
  const { chromium } = await import('playwright-core');
  const cleanups = [];
  const close = async () => {
    while (cleanups.length > 0) await cleanups.pop()();
  };
  try {
    const env = { ...process.env };
    if (renderer === 'llvmpipe') {
      const xvfb = await startXvfb();
      cleanups.push(xvfb.stop);
      Object.assign(env, { DISPLAY: xvfb.display, LIBGL_ALWAYS_SOFTWARE: '1', MESA_SHADER_CACHE_DISABLE: 'true' });
    }
    const server = await serve(site);
    cleanups.push(server.close);
    const browser = await chromium
      .launch({ executablePath, env, headless: !headed, args: [...flags, ...COMMON_FLAGS] })
      .catch((error) => {
        throw new UsageError(`${executablePath} did not start: ${error.message.split('\n')[0]}`);
      });
    cleanups.push(() => browser.close());
    const sourceOf = sourceFinder((url) => site.get(`/${url.split('/').pop()}`));
    return {
      together: true,
      rendererName: await nameRenderer(browser, server.url, renderer),
      host: `Chromium ${browser.version()}`,
      mainThreadMethod: 'thread-cpu',
      async open({ engine, scene }) {
        const context = await browser.newContext({ viewport: { width: WIDTH, height: HEIGHT }, deviceScaleFactor: 1 });
        const query = new URLSearchParams({ engine: engine.name, scene: scene.name });
        return openSession(context, `${server.url}frame.html?${query}`, { timeout, sourceOf }).catch(async (error) => {
          await context.close();
          throw error;
        });
      },
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
