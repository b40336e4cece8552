import { describe, expect, test } from 'vitest';
import { BLUE, openScreenPage, PATIENTLY, RED } from './browser-tools.js';

const openWorkerPage = (options) => openScreenPage({ compositor: 'worker', ...options });

const open = async ({ state }, options) => (await state.open(options)).screen.compositor;

/** Runs in the worker. It notes the wall time of every draw call, and makes each take at least this long. */
function watchDraws(milliseconds) {
  const gl = WebGL2RenderingContext.prototype;
  const { drawElements } = gl;
  globalThis.draws = [];
  gl.drawElements = function (...values) {
    globalThis.draws.push(Date.now());
    for (const end = performance.now() + milliseconds; performance.now() < end;);
    drawElements.apply(this, values);
  };
}

/** Runs in the page. It follows the commits that are on their way, and the size of each buffer that is made for one. */
function watchCommits({ state }) {
  const { postMessage } = Worker.prototype;
  const watched = new WeakSet();
  const traffic = (state.traffic = { sent: 0, waiting: 0, mostWaiting: 0, copied: 0, fresh: 0 });
  const returned = new WeakSet();
  Worker.prototype.postMessage = function (message, transfers) {
    if (!watched.has(this)) {
      watched.add(this);
      this.addEventListener(
        'message',
        ({ data }) => data instanceof Float64Array && returned.add(data) && traffic.waiting--,
      );
    }
    postMessage.call(this, message, transfers);
    if (message.kind !== 'commit') return;
    traffic.sent++;
    traffic.mostWaiting = Math.max(traffic.mostWaiting, ++traffic.waiting);
    if (message.words.length > 0) traffic.copied++;
    if (!returned.has(message.words)) traffic.fresh++;
  };
}

describe('the compositor in a worker', () => {
  test('draws while the page is blocked for a second, and the page asks for no frames', async () => {
    const page = await openWorkerPage();
    await page.run(open);
    await page.worker().evaluate(watchDraws, 0);
    await page.run(async ({ state }) => {
      state.spin();
      await state.until(() => state.screen.stats.frames > 10);
    });
    await page.startCounting();
    const [start, end] = await page.run(async ({ state }) => {
      const start = Date.now();
      state.block(1);
      const end = Date.now();
      await state.sleep(0.2);
      return [start, end];
    });
    const draws = await page.worker().evaluate('draws');
    expect(new Set(draws.filter((time) => time > start && time < end)).size).toBeGreaterThan(10);
    expect((await page.counts())[0]).toMatchObject({ frameRequests: 0, glCalls: 0, messages: 0 });
  });

  test("keeps the page's time, though it started later", async () => {
    const page = await openWorkerPage();
    await page.run(({ state }) => state.sleep(0.5));
    await page.run(open);
    // The worker draws by itself, and the screenshot shows that frame: 100 points a second from the commit.
    const position = () => page.run(({ state }) => state.bar.layer.presentationLayer.frame.width);
    await page.run(({ quadkit, state, canvas }) => {
      canvas.style.width = '400px';
      state.bar = new quadkit.UIView({ frame: { x: 0, y: 50, width: 0, height: 10 }, backgroundColor: 'blue' });
      state.window.addSubview(state.bar);
      quadkit.UIView.animate({ duration: 40, curve: 'linear' }, () => {
        state.bar.frame = { x: 0, y: 50, width: 400, height: 10 };
      });
    });
    const shownWidth = async () => {
      const shot = await page.screenshot();
      return Array.from({ length: 400 }, (_, x) => shot.pixel(x, 55)).filter(([red]) => red < 128).length;
    };
    await expect.poll(position, PATIENTLY).toBeGreaterThan(8);
    const agrees = async () => {
      const [before, shown, after] = [await position(), await shownWidth(), await position()];
      return shown >= before - 2 && shown <= after + 1;
    };
    await expect.poll(agrees, PATIENTLY).toBe(true);
  });

  test('a slow worker delays the turns, and commits travel in the same few buffers', async () => {
    const page = await openWorkerPage();
    await page.run(watchCommits);
    await page.run(open);
    await page.worker().evaluate(watchDraws, 80);
    const traffic = await page.run(async ({ quadkit, state, canvas }) => {
      let ticks = 0;
      const action = () => (state.box.center = { x: ++ticks, y: 10 });
      new quadkit.CADisplayLink({ screen: state.screen, action }).addToRunLoop();
      for (let i = 0; ticks < 20; i++, await state.paints(1)) canvas.style.width = `${100 + (i % 9)}px`;
      return state.traffic;
    });
    expect(traffic).toMatchObject({ mostWaiting: 2, copied: 0 });
    expect(traffic.fresh).toBeLessThanOrEqual(3);
    expect(page.errors).toEqual([]);
  });

  test('a long advance waits for the worker as it goes', async () => {
    const page = await openWorkerPage();
    await page.run(watchCommits);
    await page.run(open, { clock: 'manual' });
    const traffic = await page.run(async ({ quadkit, state }) => {
      const action = (link) => (state.box.center = { x: link.timestamp, y: 10 });
      new quadkit.CADisplayLink({ screen: state.screen, action }).addToRunLoop();
      await state.screen.advance(3);
      return state.traffic;
    });
    expect(traffic.sent).toBeGreaterThanOrEqual(180);
    expect(traffic.mostWaiting).toBeLessThanOrEqual(3);
  });

  test("closes a live image's old pictures, and leaves the program its own pixels", async () => {
    const page = await openWorkerPage();
    await page.run(open, { clock: 'manual' });
    await page.worker().evaluate(() => {
      globalThis.bitmaps = [];
      addEventListener('message', ({ data }) => {
        for (const { source } of data.objects ?? []) if (source) globalThis.bitmaps.push(source);
      });
    });
    const stillOpen = () => page.worker().evaluate('bitmaps.map((bitmap) => bitmap.width > 0)');
    const pixels = await page.run(async ({ quadkit, state, createScreen }) => {
      const context = document.createElement('canvas').getContext('2d');
      const image = quadkit.UIImage.fromSource(context.canvas);
      state.window.addSubview((state.live = new quadkit.UIImageView({ image })));
      const shots = ['red', 'lime', 'blue'].map((color) => {
        context.fillStyle = color;
        context.fillRect(0, 0, 300, 150);
        image.setNeedsDisplay();
        return state.screen.snapshot();
      });
      const still = quadkit.UIImage.fromPixels({ width: 1, height: 1, data: new Uint8Array([255, 0, 0, 255]) });
      const other = await createScreen({ canvas: document.body.appendChild(document.createElement('canvas')) });
      for (const screen of [state.screen, other]) {
        const window = new quadkit.UIWindow({ screen });
        window.layer.contents = still;
        window.makeKeyAndVisible();
        shots.push(await screen.snapshot());
      }
      other.dispose();
      return (await Promise.all(shots)).map((shot) => shot.pixel(50, 50));
    });
    expect(pixels).toEqual([RED, [0, 255, 0, 255], BLUE, RED, RED]);
    expect(await stillOpen()).toEqual([false, false, true]);
    await page.run(({ state }) => (state.live.removeFromSuperview(), state.screen.advance(0)));
    expect(await stillOpen()).toEqual([false, false, false]);
  });

  test('draws every kind of animation as the main thread does', async () => {
    const page = await openWorkerPage();
    const [main, worker] = await page.run(async ({ quadkit, createScreen }) => {
      const { CABasicAnimation, CAKeyframeAnimation, CGAffineTransform, UIView, UIWindow } = quadkit;
      const film = async (compositor) => {
        const canvas = document.body.appendChild(document.createElement('canvas'));
        const screen = await createScreen({ canvas, compositor, clock: 'manual' });
        const window = new UIWindow({ screen, backgroundColor: 'white', hidden: false });
        const views = [0, 1, 2, 3].map(
          (i) => new UIView({ frame: { x: i * 70, y: 20, width: 40, height: 40 }, backgroundColor: 'red' }),
        );
        for (const view of views) window.addSubview(view);
        await screen.advance(0);
        UIView.animate({ duration: 1, spring: { damping: 0.4 } }, () => {
          views[0].transform = CGAffineTransform.rotation(1);
          views[0].backgroundColor = 'blue';
          views[1].center = { x: 90, y: 100 };
        });
        const keyframes = { keyPath: 'position.y', values: [0, 60, 20], additive: true, duration: 1 };
        views[1].layer.addAnimation(new CAKeyframeAnimation(keyframes));
        views[2].layer.addAnimation(new CABasicAnimation({ keyPath: 'opacity', toValue: 0, duration: 1 }));
        UIView.transition(
          { with: views[3], type: 'crossDissolve', duration: 1 },
          () => (views[3].backgroundColor = 'lime'),
        );
        const sums = [];
        for (let i = 0; i < 5; i++) {
          await screen.advance(0.25);
          sums.push((await screen.snapshot()).data.reduce((sum, byte) => (Math.imul(sum, 31) + byte) | 0, 0));
        }
        return { compositor: screen.compositor, sums };
      };
      return [await film('main'), await film('worker')];
    });
    expect(new Set(main.sums).size).toBeGreaterThanOrEqual(4);
    expect(worker).toEqual({ compositor: 'worker', sums: main.sums });
  });

  test('a canvas that has been handed over cannot be used again, and the error says so', async () => {
    const page = await openWorkerPage();
    await page.run(async ({ state }) => (await state.open()).screen.dispose());
    await expect(page.run(open)).rejects.toThrow('it has been handed to a worker');
  });
});

describe('the main thread takes over', () => {
  const replaceScript = (_, prelude) => {
    const { Blob } = globalThis;
    globalThis.Blob = class extends Blob {
      constructor(parts, options) {
        super([prelude, ...parts], options);
      }
    };
  };
  const forbidWorkers = () => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "worker-src 'none'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
  };

  test.each([
    [
      'without OffscreenCanvas',
      (page) => page.run(() => delete HTMLCanvasElement.prototype.transferControlToOffscreen),
    ],
    ['without workers', (page) => page.run(() => delete globalThis.Worker)],
    [
      'without WebGL 2 in a worker',
      (page) => page.run(replaceScript, 'OffscreenCanvas.prototype.getContext = () => null;'),
    ],
    ['when the script is broken', (page) => page.run(replaceScript, '{{')],
    ['when the script does not load', (page) => page.playwright.route('**/start-*.js', (route) => route.abort())],
    ['under a policy that forbids workers', (page) => page.run(forbidWorkers)],
  ])('%s', async (_, hinder) => {
    const page = await openWorkerPage();
    await hinder(page);
    expect(await page.run(open)).toBe('main');
    expect(await page.shownPixel(10, 10)).toEqual(RED);
    await expect.poll(() => page.playwright.workers().length, PATIENTLY).toBe(0);
  });
});
