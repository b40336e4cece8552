import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT } from '../../scripts/source-bundle.js';

let folder, occupant, server, address;

const write = (path, text) => writeFileSync(join(folder, path), text);
const get = (path) => fetch(address + path);

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'quadkit-'));
  mkdirSync(join(folder, 'site/demo'), { recursive: true });
  write('private.txt', 'beside the site');
  write('site/index.html', '<h1>Gallery</h1>');
  write('site/demo/index.html', '<h1>Demo</h1>');

  occupant = createServer();
  await once(occupant.listen(0, '127.0.0.1'), 'listening');
  const env = { ...process.env, PORT: occupant.address().port };
  server = spawn(process.execPath, [join(ROOT, 'scripts/serve.js'), join(folder, 'site')], { env });
  [address] = /http:\/\/localhost:\d+/.exec((await once(server.stdout, 'data')).join());
});

afterAll(() => {
  server?.kill();
  occupant?.close();
  rmSync(folder, { recursive: true });
});

test('moves on from a port that is taken, and serves the pages of folders', async () => {
  expect(Number(new URL(address).port)).toBeGreaterThan(occupant.address().port);
  expect(await (await get('/')).text()).toBe('<h1>Gallery</h1>');
  expect((await get('/demo?a=1')).url).toBe(`${address}/demo/?a=1`);
});

test('bundles main.js with the source at each request, and shows what is wrong with it', async () => {
  write('site/demo/main.js', 'const = 1;');
  const broken = await get('/demo/main.js');
  expect([broken.status, await broken.text()]).toEqual([500, expect.stringContaining('main.js:1')]);

  write('site/demo/main.js', "import { UIView } from 'quadkit'; console.log(new UIView(), 'mended');");
  const mended = await get('/demo/main.js');
  expect(mended.headers.get('content-type')).toMatch(/javascript/);
  const text = await mended.text();
  expect(text).toContain('mended');
  expect(text).not.toMatch(/from ["']quadkit/);
});

test('refuses what is missing, malformed or outside its folder', async () => {
  const responses = await Promise.all(['/nothing.png', '/%zz', '/..%2Fprivate.txt'].map(get));
  expect(responses.map(({ status }) => status)).toEqual([404, 400, 404]);
});
