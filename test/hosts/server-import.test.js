/** The built package in plain Node, as a server-side renderer meets it: no DOM, no display, and no native modules. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { entryPoints, ROOT } from '../../scripts/source-bundle.js';
import { ensureBuilt } from '../support/dist.js';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `quadkit${path.slice(1)}`);

let project;

// A project that installed Quadkit and its dependencies, but none of its optional peers.
beforeAll(() => {
  ensureBuilt();
  project = mkdtempSync(join(tmpdir(), 'quadkit-'));
  for (const path of ['package.json', 'dist']) {
    cpSync(join(ROOT, path), join(project, 'node_modules/quadkit', path), { recursive: true });
  }
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), link, 'junction');
  }
}, 600_000);

afterAll(() => project && rmSync(project, { recursive: true, force: true }));

/** Runs a module that must end by itself and print no warning, and gives the JSON that it printed. */
function run(source, cwd = project) {
  const { DISPLAY: _display, NODE_PATH: _path, ...env } = process.env;
  const options = { cwd, env, encoding: 'utf8', timeout: 90_000 };
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    ['--input-type=module', '-e', source],
    options,
  );
  expect({ status, signal, stderr }).toEqual({ status: 0, signal: null, stderr: '' });
  return JSON.parse(stdout);
}

const buildTree = (entry) => `
  const before = new Set(Reflect.ownKeys(globalThis));
  const names = Object.keys(await import('${entry}'));
  const { UIView } = await import('quadkit');
  const outer = new UIView({ frame: { x: 0, y: 0, width: 100, height: 100 }, backgroundColor: 'red' });
  const inner = new UIView({ frame: { x: 10, y: 20, width: 30, height: 40 } });
  outer.addSubview(inner);
  outer.layoutIfNeeded();
  const added = Reflect.ownKeys(globalThis).filter((key) => !before.has(key)).map(String);
  console.log(JSON.stringify({ names, added, point: inner.convertPoint({ x: 1, y: 2 }, { to: outer }) }));
`;

test.each([...ENTRIES, './node_modules/quadkit/dist/index.js'])(
  '%s imports, adds no global, and lets the process end',
  (entry) => {
    const { names, added, point } = run(buildTree(entry));
    expect(names).not.toEqual([]);
    expect(added).toEqual([]);
    expect(point).toEqual({ x: 11, y: 22 });
  },
);

test('package.json exports every entry point that is for importing', () => {
  const importable = Object.keys(entryPoints()).filter(
    (name) => !['index', 'index.node', 'cli', 'worker'].includes(name),
  );
  expect(ENTRIES.toSorted()).toEqual(['quadkit', ...importable.map((name) => `quadkit/${name}`)].toSorted());
});

test('the browser and Node entries export the same names', () => {
  expect(run(buildTree('./node_modules/quadkit/dist/index.js')).names).toEqual(run(buildTree('quadkit')).names);
});

test('without headless-gl, a headless screen names the install command', () => {
  const message = run(`
    const { createHeadlessScreen } = await import('quadkit/headless');
    await createHeadlessScreen({ width: 4, height: 4 }).catch((error) => console.log(JSON.stringify(error.message)));
  `);
  expect(message).toMatch(/npm i.* gl@/);
});

test('with it, the built package draws with no display, and the process ends without dispose()', () => {
  const source = `
    import { UIWindow } from 'quadkit';
    import { createHeadlessScreen } from 'quadkit/headless';
    const screen = await createHeadlessScreen({ width: 4, height: 4 });
    new UIWindow({ screen, backgroundColor: '#336699' }).makeKeyAndVisible();
    console.log(JSON.stringify((await screen.snapshot()).pixel(1, 1)));
  `;
  expect(run(source, ROOT)).toEqual([0x33, 0x66, 0x99, 255]);
});
