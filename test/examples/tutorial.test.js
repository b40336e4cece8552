// Puts the files of docs/tutorial.md together, as its reader would.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setErrorHandler } from 'quadkit';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../scripts/source-bundle.js';
import { openPage } from '../support/browser.js';
import { samplesOf } from '../support/samples.js';

const DOC = 'docs/tutorial.md';
const files = Object.fromEntries(samplesOf(DOC).map(({ code }) => [/^\/\/ (\S+)/.exec(code)[1], code]));

test('its check passes in Node', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'quadkit-'));
  const errors = [];
  setErrorHandler((error) => errors.push(error));
  onTestFinished(() => {
    setErrorHandler(null);
    rmSync(folder, { recursive: true });
  });
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
  await import(join(folder, 'check.js'));
  expect(errors).toEqual([]);
});

test('its page takes an order, through a reload', async () => {
  const [, body] = /<body.*?>([^]*)<\/body>/.exec(readFileSync(join(ROOT, DOC), 'utf8'));
  const { playwright: page, errors } = await openPage({ files, body, context: { reducedMotion: 'reduce' } });
  await page.getByRole('button', { name: 'Bread, $1.50' }).click();
  await page.getByRole('button', { name: 'Order $1.50' }).click();
  await page.getByRole('button', { name: 'A', exact: true }).waitFor();
  await page.keyboard.type('Ad');
  await page.reload();
  await page.getByRole('button', { name: 'a', exact: true }).waitFor();
  const sent = page.waitForEvent('console', (message) => message.type() === 'log');
  await page.keyboard.type('a');
  await page.keyboard.press('Enter');
  expect(JSON.parse((await sent).text())).toEqual({ name: 'Ada', dishes: { Bread: 1 } });
  expect(errors).toEqual([]);
});
