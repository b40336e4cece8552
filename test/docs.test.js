/**
 * Runs every JavaScript and TypeScript block of README.md and docs/ as a module.
 *
 * A block runs in Node, in a folder that holds card.png and photo.jpg. The global `screen` is a fresh 320 by 480 headless
 * screen, which `createScreen` gives too. On the line before a block, `<!-- browser -->` runs it in Chromium, in a page
 * with one <canvas>; `<!-- run by: path/of/test -->` leaves it to that test, which must name the page.
 */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { transform } from 'esbuild';
import * as quadkit from 'quadkit';
import * as headless from 'quadkit/headless';
import { describe, expect, test, vi } from 'vitest';
import { entryPoints, ROOT } from '../scripts/source-bundle.js';
import { COMPOSITOR_MODES, openPage } from './support/browser.js';
import { manualPages, parseSamples, sampleFiles, samplesOf } from './support/samples.js';

const AsyncFunction = (async () => {}).constructor;
const FILES = sampleFiles();
const SAMPLES = manualPages().flatMap(samplesOf);

const toJavaScript = async ({ code, loader }) =>
  (
    await transform(code, {
      loader,
      target: 'es2022',
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    })
  ).code;

/** Turns a module into the body of a function that imports through `load(specifier, names)`. */
function toFunctionBody(code) {
  const imports = [];
  const body = code
    .replace(/^import (?:([^"';]+) from )?(".*");$/gm, (_, clause = '{}', specifier) => {
      const pattern = clause.replace(/^(\w+)(?:, \{([^}]*)\})?$/, '{ default: $1, $2 }').replace(/^\* as /, '');
      const names = pattern.startsWith('{') ? pattern.match(/(?<=[{,]\s*)[\w$]+/g) : [];
      imports.push(
        `const ${pattern.replaceAll(' as ', ': ')} = await load(${specifier}, ${JSON.stringify(names ?? [])});`,
      );
      return '';
    })
    .replace(/^export \{[^}]*\};$/gm, '')
    .replace(/^export default /gm, 'const $default = ')
    .replace(/^export /gm, '')
    .replace(/\bimport\(/g, 'load(')
    .replaceAll('import.meta', 'importMeta');
  return `'use strict';{${imports.join('')}${body}\n}`;
}

/** Rejects with what the sample threw, or with what it reported from a callback. */
async function runInNode(sample) {
  const folder = mkdtempSync(join(tmpdir(), 'quadkit-'));
  for (const [name, bytes] of Object.entries(FILES)) writeFileSync(join(folder, name), bytes);
  const screens = [];
  const createHeadlessScreen = async (options) =>
    screens[screens.push(await headless.createHeadlessScreen(options)) - 1];
  const screen = await createHeadlessScreen({ width: 320, height: 480 });
  const modules = {
    quadkit: { ...quadkit, createScreen: async () => screen },
    'quadkit/headless': { ...headless, createHeadlessScreen },
  };
  async function load(specifier, names = []) {
    const entry = specifier.startsWith('quadkit/') && entryPoints()[specifier.slice('quadkit/'.length)];
    const module = modules[specifier] ?? (await import(entry || specifier));
    for (const name of names) if (!(name in module)) throw new Error(`'${specifier}' does not export ${name}`);
    return module;
  }

  const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.spyOn(console, 'assert').mockImplementation(
    (holds, ...message) => holds || console.error('Assertion failed', ...message),
  );
  process.chdir(folder);
  try {
    const run = new AsyncFunction(
      'load',
      'importMeta',
      'screen',
      'document',
      toFunctionBody(await toJavaScript(sample)),
    );
    await run(load, { url: `file://${folder}/sample.js` }, screen, { querySelector: () => ({}) });
    // What the sample built is drawn, unless it disposed of the screen itself.
    for (const each of screens) await each.snapshot().catch((error) => expect(error.message).toMatch(/disposed/));
    if (errors.mock.calls.length > 0) throw new Error(errors.mock.calls.map((call) => call.join(' ')).join('\n'));
  } finally {
    process.chdir(ROOT);
    vi.restoreAllMocks();
    quadkit.setErrorHandler(null);
    for (const each of screens) each.dispose();
    rmSync(folder, { recursive: true });
  }
}

async function runInBrowser(sample, compositor) {
  const withMode = `export * from '/quadkit/index.js';
    import { createScreen as create } from '/quadkit/index.js';
    export const createScreen = (options) => create({ compositor: '${compositor}', ...options });`;
  const code = (await toJavaScript(sample)).replaceAll('from "quadkit"', 'from "/with-mode.js"');
  const page = await openPage({ files: { ...FILES, 'with-mode.js': withMode, 'sample.js': code } });
  await page.run(async () => {
    await import('/sample.js');
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
  return page.errors;
}

for (const sample of SAMPLES) {
  const place = `${sample.doc}:${sample.line}`;
  if (sample.runBy) {
    test(`${place} is run by ${sample.runBy}`, () => {
      expect(sample.runBy).toMatch(/^test\/.*\.test\.js$/);
      expect(readFileSync(join(ROOT, sample.runBy), 'utf8')).toContain(sample.doc);
    });
  } else if (sample.inBrowser) {
    test.each(COMPOSITOR_MODES)(`${place} runs in Chromium, compositor: %s`, async (compositor) => {
      expect(await runInBrowser(sample, compositor)).toEqual([]);
    });
  } else {
    test(`${place} runs in Node`, () => expect(runInNode(sample)).resolves.toBeUndefined());
  }
}

test('the README has samples', () => {
  expect(SAMPLES.filter(({ doc }) => doc === 'README.md')).not.toEqual([]);
});

test.each(manualPages())('the links of %s lead to files', (doc) => {
  const prose = readFileSync(join(ROOT, doc), 'utf8').replace(/```[\s\S]*?```|`[^`\n]*`/g, '');
  const targets = [...prose.matchAll(/\]\((?!\w+:|#)([^)#\s]+)/g)].map((match) => match[1]);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(doc), target)))).toEqual([]);
});

describe('the runner', () => {
  const sample = (code) => ({ code, loader: 'js' });

  test('finds blocks and their markers', () => {
    const markdown =
      '```sh\nls\n```\n```js\n1\n```\n<!-- browser -->\n```ts\n2\n```\n<!-- run by: a.js -->\n\n```js\n3\n```\n';
    expect(parseSamples(markdown)).toEqual([
      { line: 4, code: '1\n', loader: 'js', inBrowser: false, runBy: null },
      { line: 8, code: '2\n', loader: 'ts', inBrowser: true, runBy: null },
      { line: 13, code: '3\n', loader: 'js', inBrowser: false, runBy: 'a.js' },
    ]);
  });

  test('understands each form of import', async () => {
    const code = `import fs, { existsSync as exists } from 'node:fs'; import * as all from 'quadkit'; import os from 'node:os';
      if (!exists('card.png') || !fs.existsSync('photo.jpg') || !all.UIView || !os.EOL) throw new Error();`;
    await expect(runInNode(sample(code))).resolves.toBeUndefined();
  });

  test.each([
    ["import { UINothing } from 'quadkit';", /does not export UINothing/],
    ['new UIView();', /UIView is not defined/],
    ['undeclared = 1;', /undeclared is not defined/],
    [
      `import { UIWindow } from 'quadkit';
       new (class extends UIWindow { layoutSubviews() { throw new Error('in layout'); } })({ screen }).makeKeyAndVisible();`,
      /in layout/,
    ],
  ])('fails a broken sample: %#', async (code, message) => {
    await expect(runInNode(sample(code))).rejects.toThrow(message);
  });
});
