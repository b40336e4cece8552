import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BLUE, PATIENTLY, RED, WHITE } from '../hosts/browser-tools.js';
import { COMPOSITOR_MODES } from '../support/browser.js';
import { encodePNG } from '../support/pictures.js';
import { openScenePage } from './scene.js';

const BLUE_PNG = encodePNG({ width: 1, height: 1, data: new Uint8Array(BLUE) });

/** Runs in the page and in the worker. The GPU then has WebGL 2's least limits, and going past one is an error. */
function shrinkGPU() {
  const gl = WebGL2RenderingContext.prototype;
  const { getParameter, texStorage2D, activeTexture } = gl;
  const limits = {
    [gl.MAX_TEXTURE_SIZE]: 2048,
    [gl.MAX_RENDERBUFFER_SIZE]: 2048,
    [gl.MAX_VIEWPORT_DIMS]: new Int32Array([2048, 2048]),
  };
  gl.getParameter = function (name) {
    return limits[name] ?? getParameter.call(this, name);
  };
  gl.texStorage2D = function (target, levels, format, width, height) {
    if (Math.max(width, height) > 2048) throw new Error(`a texture of ${width} by ${height}`);
    texStorage2D.call(this, target, levels, format, width, height);
  };
  gl.activeTexture = function (unit) {
    if (unit >= gl.TEXTURE0 + 16) throw new Error(`texture unit ${unit - gl.TEXTURE0}`);
    activeTexture.call(this, unit);
  };
}

/** Runs on the compositor's thread. The GPU then has no memory for a texture with a side above 300. */
function refuseLargeTextures() {
  const gl = WebGL2RenderingContext.prototype;
  const { texStorage2D, getError } = gl;
  let refused = false;
  gl.texStorage2D = function (target, levels, format, width, height) {
    if (format === gl.RGBA8 && Math.max(width, height) > 300) refused = true;
    else texStorage2D.call(this, target, levels, format, width, height);
  };
  gl.getError = function () {
    const error = refused ? gl.OUT_OF_MEMORY : getError.call(this);
    refused = false;
    return error;
  };
}

function prefixWorkers(_, prelude) {
  const { Blob } = globalThis;
  globalThis.Blob = class extends Blob {
    constructor(parts, options) {
      super(options?.type === 'text/javascript' ? [prelude, ...parts] : parts, options);
    }
  };
}

function setPolicy({ state }, content) {
  state.violations = [];
  addEventListener('securitypolicyviolation', (event) => state.violations.push(event.effectiveDirective));
  document.head.append(
    Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
  );
}

/** Another origin. `/slow.png` sends half of its file, and the rest on `finish()`. */
async function serveImages() {
  const slow = [];
  const server = createServer(({ url }, response) => {
    const headers = url === '/private.png' ? {} : { 'access-control-allow-origin': '*' };
    response.writeHead(url === '/missing.png' ? 404 : 200, { 'content-type': 'image/png', ...headers });
    if (url === '/cut.png') response.write(BLUE_PNG.subarray(0, 20), () => response.destroy());
    else if (url !== '/slow.png') response.end(BLUE_PNG);
    else {
      response.write(BLUE_PNG.subarray(0, 20));
      slow.push(response);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => (server.closeAllConnections(), void server.close()));
  const finish = () => slow.forEach((response) => response.end(BLUE_PNG.subarray(20)));
  return { origin: `http://127.0.0.1:${server.address().port}`, slow, finish };
}

describe.each(COMPOSITOR_MODES)('compositor: %s', (compositor) => {
  test("a GPU with WebGL 2's least limits draws 100,000 layers, and whatever is larger than its textures", async () => {
    const page = await openScenePage({ compositor, width: 2048, height: 100 });
    await page.run(shrinkGPU);
    await page.run(prefixWorkers, `(${shrinkGPU})();`);
    const seen = await page.run(async ({ quadkit, state, canvas }) => {
      const { CALayer, UIImage, UIImageView, UIView } = quadkit;
      const { screen, window } = await state.open({ clock: 'manual' });
      const source = Object.assign(document.createElement('canvas'), { width: 5000, height: 10 });
      const context = source.getContext('2d');
      ['red', 'blue'].forEach((color, i) => ((context.fillStyle = color), context.fillRect(i * 2500, 0, 2500, 10)));
      const strip = (y) => ({ x: -1476, y, width: 5000, height: 10 });
      const still = UIImage.fromPixels(context.getImageData(0, 0, 5000, 10));
      window.addSubview(new UIImageView({ image: still, frame: strip(50) }));
      window.addSubview(new UIImageView({ image: UIImage.fromSource(source), frame: strip(60) }));
      const effects = [
        { shouldRasterize: true },
        { shadowOpacity: 1, shadowRadius: 1, shadowOffset: { width: 0, height: 0 } },
        { opacity: 0.999 },
      ];
      effects.forEach((effect, i) => {
        const group = new UIView({ frame: strip(70 + i * 10) });
        for (let n = 0; n < 2; n++) group.addSubview(new UIImageView({ image: still }));
        Object.assign(group.layer, effect);
        window.addSubview(group);
      });
      const crowd = new CALayer();
      for (let i = 0; i < 100_000; i++) {
        const frame = { x: i % 2048, y: i >> 11, width: 1, height: 1 };
        crowd.addSublayer(new CALayer({ frame, backgroundColor: 'blue' }));
      }
      window.layer.addSublayer(crowd);
      let shot = await screen.snapshot();
      const ends = [55, 65, 75, 85, 95].map((y) => [shot.pixel(0, y), shot.pixel(2047, y)]);
      const last = [shot.pixel(1695, 48), shot.pixel(1696, 48)];
      crowd.removeFromSuperlayer();
      canvas.style.width = '4096px';
      await state.until(() => screen.bounds.width === 4096);
      shot = await screen.snapshot();
      return { ends, last, size: [shot.width, screen.scale], mode: screen.compositor, reports: state.reports };
    });
    const ends = Array(5).fill([RED, BLUE]);
    expect(seen).toEqual({ ends, last: [BLUE, WHITE], size: [2048, 0.5], mode: compositor, reports: [] });
    expect(page.errors).toEqual([]);
  });

  // memory.test.js has the detail, of the renderer that both modes share.
  test('the budget holds with no destroy call, a scene over it warns once, and refused memory is survived', async () => {
    const page = await openScenePage({ compositor });
    const seen = await page.run(async ({ quadkit, state }) => {
      const { screen, window, box } = await state.open({ textureBudget: 2 << 20 });
      state.warnings = 0;
      const name = quadkit.UIApplicationDidReceiveMemoryWarningNotification;
      quadkit.UINotificationCenter.default.addObserver(name, () => state.warnings++);
      state.show = async (side, level) => {
        const data = new Uint8Array(new Uint32Array(side * side).fill(0xff000000 + level).buffer);
        const image = quadkit.UIImage.fromPixels({ width: side, height: side, data });
        state.view?.removeFromSuperview();
        window.insertSubview((state.view = new quadkit.UIImageView({ image })), { at: 0 });
        return (await screen.snapshot()).pixel(25, 25)[0];
      };
      const [levels, kept] = [[], []];
      let most = 0;
      for (let i = 0; i < 30; i++) {
        // Images with textures of their own, images in atlases, and offscreen pictures.
        window.layer.shouldRasterize = i % 3 === 2;
        levels.push(await state.show(i % 3 ? 200 : 400, i));
        kept.push(state.view);
        most = Math.max(most, screen.stats.textureBytes);
      }
      window.layer.shouldRasterize = false;
      const before = state.warnings;
      const large = await state.show(800, 77);
      for (const color of ['blue', 'green', 'black']) {
        box.backgroundColor = color;
        await screen.snapshot();
      }
      await state.show(40, 0);
      return { levels, most, large, warnings: [before, state.warnings] };
    });
    expect(seen).toMatchObject({ levels: [...Array(30).keys()], large: 77, warnings: [0, 1] });
    expect(seen.most).toBeLessThanOrEqual(2 << 20);

    await (page.worker() ?? page.playwright).evaluate(`(${refuseLargeTextures})()`);
    const refused = await page.run(async ({ state }) => {
      const level = await state.show(600, 99);
      await state.until(() => state.warnings > 1);
      return [level, state.warnings, state.reports];
    });
    expect([refused, page.errors]).toEqual([[99, 2, []], []]);
  });

  test('under a strict Content-Security-Policy it draws, mirrors its elements and takes text', async () => {
    const page = await openScenePage({ compositor, files: { 'blue.png': BLUE_PNG } });
    const workers = compositor === 'worker' ? 'worker-src blob:; trusted-types quadkit' : "trusted-types 'none'";
    await page.run(async ({ state }) => {
      state.stage = async ({ quadkit }) => {
        const { screen, window } = await state.open();
        const image = await quadkit.UIImage.load('blue.png');
        window.addSubview(new quadkit.UIImageView({ image, frame: { x: 30, y: 0, width: 20, height: 20 } }));
        state.field = new quadkit.UITextField({ frame: { x: 0, y: 30, width: 100, height: 30 } });
        window.addSubview(state.field);
        window.addSubview(new quadkit.UILabel({ text: '<b>Hi</b>', frame: { x: 0, y: 70, width: 90, height: 20 } }));
        return screen.compositor;
      };
    });
    await page.run(
      setPolicy,
      `default-src 'none'; script-src 'self'; connect-src 'self'; require-trusted-types-for 'script'; ${workers}`,
    );
    expect(await page.run((tools) => tools.state.stage(tools))).toBe(compositor);
    await page.playwright.mouse.click(50, 45);
    await page.run(({ state }) => state.until(() => document.activeElement.matches('[data-quadkit-text]')));
    await page.playwright.keyboard.type('abc');
    await expect.poll(() => page.run(({ state }) => state.field.text), PATIENTLY).toBe('abc');
    await expect.poll(() => page.shownPixel(40, 10), PATIENTLY).toEqual(BLUE);
    const mirror = () =>
      page.run(() => {
        const root = document.querySelector('[data-quadkit-elements]');
        return root && [root.textContent.includes('<b>Hi</b>'), getComputedStyle(root).opacity];
      });
    await expect.poll(mirror, PATIENTLY).toEqual([true, '0']);
    expect(await page.run(({ state }) => [state.violations, state.reports])).toEqual([[], []]);
    expect(page.errors).toEqual([]);
  });

  test('an image that is missing, cut short, slow or refused by CORS holds up nothing else', async () => {
    const { origin, slow, finish } = await serveImages();
    const page = await openScenePage({ compositor });
    const seen = await page.run(async ({ quadkit: { UIImage, UIImageView, UIView }, state }, origin) => {
      const { screen, window, box } = await state.open();
      const show = (image, x) =>
        window.addSubview(new UIImageView({ image, frame: { x, y: 50, width: 9, height: 9 } }));
      state.slow = UIImage.load(`${origin}/slow.png`).then((image) => show(image, 0));
      const failure = (name) => UIImage.load(`${origin}/${name}.png`).catch((error) => error.message);
      const failures = await Promise.all(['missing', 'cut', 'private'].map(failure));
      show(await UIImage.load(`${origin}/open.png`), 10);

      const element = Object.assign(new Image(), { src: `${origin}/private.png` });
      await element.decode();
      const refusal = await (async () => UIImage.fromSource(element))().catch((error) => error.message);
      // A canvas can become unreadable after it has been accepted.
      const source = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
      const live = UIImage.fromSource(source);
      show(live, 20);
      await screen.snapshot();
      source.getContext('2d').drawImage(element, 0, 0);
      live.setNeedsDisplay();
      const finished = await UIView.animate({ duration: 0.05 }, () => (box.backgroundColor = 'blue'));
      const shot = await screen.snapshot();
      return { failures, refusal, finished, pixels: [shot.pixel(4, 54), shot.pixel(14, 54), shot.pixel(4, 4)] };
    }, origin);
    expect(seen).toEqual({
      failures: [
        `Cannot load the image from "${origin}/missing.png": the server answered 404 Not Found`,
        expect.stringContaining(`"${origin}/cut.png"`),
        expect.stringMatching(/private\.png.*CORS/),
      ],
      refusal: expect.stringContaining('it is from another origin'),
      finished: true,
      pixels: [WHITE, BLUE, BLUE],
    });
    await expect.poll(() => slow.length, PATIENTLY).toBe(1);
    finish();
    await expect.poll(() => page.shownPixel(4, 54), PATIENTLY).toEqual(BLUE);
    expect(await page.run(({ state }) => state.reports)).toEqual([]);
  });
});
