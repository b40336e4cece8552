import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parseResults } from '../../bench/core/results.js';
import { main } from '../../bench/main.js';
import { launchChromium } from '../support/chromium.js';
import { bench, fixturePath, scratchFolder } from './helpers.js';

const BRIEFLY = ['--quick', '--turns', '1', '--seconds', '0'];
const TINY = ['--scene', fixturePath('hand.js'), ...BRIEFLY];

test("a user's scene runs in Chromium and on headless-gl, and every engine draws the same picture", async () => {
  const json = join(scratchFolder(), 'new folder', 'results.json');
  const where = ['--engine', 'quadkit,pixi,raw', '--renderer', 'swiftshader,headless-gl'];
  const { code, stdout, stderr } = await bench(...TINY, ...where, '--json', json);
  expect(code, stdout + stderr).toBe(0);
  const { runs } = parseResults(readFileSync(json), json);
  expect(runs[0].rendererName).toContain('SwiftShader');
  expect(runs.map(({ cases }) => cases.map(({ engine, picture }) => `${engine} ${picture.status}`))).toEqual([
    ['quadkit same', 'pixi same', 'raw reference'],
    ['quadkit same', 'raw reference'],
  ]);
  for (const { cases } of runs) {
    // Three quads of four corners of two floats, and one image of 16 by 16.
    expect(cases.at(-1)).toMatchObject({ count: 3, drawCalls: 1, bytesUploaded: 96, textureBytes: 1024 });
    expect(cases[0].drawCalls).toBeGreaterThan(0);
  }
});

test('the peers agree on a scene that replaces its views as it runs, and scrolls text into view', async () => {
  const scene = ['--scene', fixturePath('refill.js'), '--renderer', 'swiftshader', ...BRIEFLY];
  const { code, stdout, stderr } = await bench(...scene, '--engine', 'pixi,lightning,phaser,konva');
  expect(code, stdout + stderr).toBe(0);
  expect(stdout.match(/ same$/gm)).toHaveLength(3);
});

test('a render test is timed against a Playwright screenshot of the same picture', async () => {
  const [json, html] = ['results.json', 'report.html'].map((name) => join(scratchFolder(), name));
  const { code, stdout, stderr } = await bench(
    '--render-test',
    '--quick',
    '--turns',
    '1',
    '--json',
    json,
    '--html',
    html,
  );
  expect(code, stdout + stderr).toBe(0);
  const [{ cases, renderTest }] = parseResults(readFileSync(json), json).runs;
  expect(cases).toEqual([]);
  expect(renderTest).toMatchObject({
    count: 100,
    picture: { status: 'same' },
    quadkitMs: { samples: 3 },
    playwrightMs: { samples: 3 },
  });
  for (const report of [stdout, readFileSync(html, 'utf8')]) expect(report).toMatch(/× as fast; the goal is 10×/);
});

test('layout is timed at two sizes, in both arrangements', async () => {
  const json = join(scratchFolder(), 'results.json');
  const { code, stdout, stderr } = await bench('--layout', '--count', '20', '--quick', '--turns', '1', '--json', json);
  expect(code, stdout + stderr).toBe(0);
  const [{ layout }] = parseResults(readFileSync(json), json).runs;
  const thrice = { fewMs: { samples: 3 }, manyMs: { samples: 3 } };
  expect(layout).toMatchObject({ few: 2, many: 20, cases: [thrice, thrice] });
  expect(stdout).toMatch(/framed .*×[^]*stacked .*×/);
});

test('the served page runs the benchmark, on this machine only', async () => {
  const stop = new AbortController();
  let serving;
  const announcement = await new Promise((resolve, reject) => {
    const io = { stdout: { write: resolve }, stderr: { write: reject }, signal: stop.signal };
    serving = main(['--serve', ...TINY, '--engine', 'quadkit,raw'], io);
  });
  onTestFinished(() => stop.abort());
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(announcement);
  expect((await fetch(`${url}package.json`)).status).toBe(404);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${url}?run`);
  await page.getByText('Save the JSON').waitFor({ timeout: 100_000 });
  expect(await page.evaluate('crossOriginIsolated')).toBe(true);
  expect(await page.locator('#report h3').textContent()).toBe('hand <b> 3 squares in a row');
  const saved = await page.evaluate("fetch(document.getElementById('json').href).then((response) => response.text())");
  const { cases } = parseResults(Buffer.from(saved), 'saved').runs[0];
  expect(cases.map(({ picture }) => picture.status)).toEqual(['same', 'reference']);
  stop.abort();
  expect(await serving).toBe(0);
});
