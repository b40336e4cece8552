import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pages } from '../../examples/catalog.js';
import { COMPOSITOR_MODES } from '../support/browser.js';
import { countColors, useGallery } from './support.js';

const visit = useGallery();
const opened = (page, id) => page.waitForSelector(`canvas[data-page="${id}"]`, { state: 'attached' });

test.each(COMPOSITOR_MODES)(
  'every page opens from the list, and draws (compositor: %s)',
  { timeout: 300_000 },
  async (compositor) => {
    const { page, errors } = await visit(`?compositor=${compositor}#${pages[0].id}`, {
      viewport: { width: 480, height: 480 },
    });
    for (const { id, title } of pages) {
      await page.locator(`nav a[href="#${id}"]`).dispatchEvent('click');
      await opened(page, id);
      const shown = await page.evaluate(async () => {
        const { screen } = globalThis.gallery;
        return {
          data: new Uint8Array((await screen.snapshot()).data),
          compositor: screen.compositor,
          title: document.title,
        };
      });
      expect(shown).toMatchObject({ compositor, title: `${title} · Quadkit` });
      expect(countColors(shown), id).toBeGreaterThan(30);
      expect(errors, id).toEqual([]);
    }
  },
);

test('the Interface Builder page draws a file that is dropped on it, and says what is wrong with a bad one', async () => {
  const { page, errors } = await visit('#interface-builder');
  const canvas = await opened(page, 'interface-builder');
  async function drop(name, text) {
    const dataTransfer = await page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await canvas.dispatchEvent('drop', { dataTransfer });
    await page.waitForFunction((name) => globalThis.gallery.result.notes.text.startsWith(name), name);
    return page.evaluate(async () => {
      const { screen, result } = globalThis.gallery;
      const shot = await screen.snapshot();
      const { x, y } = result.device.center;
      return { notes: result.notes.text, pixel: shot.pixel(Math.round(x), Math.round(y)) };
    });
  }
  const profile = readFileSync(new URL('../nib/Profile.xib', import.meta.url), 'utf8');
  const green = '<color key="backgroundColor" red="0" green="1" blue="0" alpha="1" customColorSpace="sRGB"/>';
  const patch = `<view><rect key="frame" x="140" y="264" width="40" height="40"/>${green}</view>`;
  expect(await drop('Profile.xib', profile.replace(/<\/subviews>(?![^]*<\/subviews>)/, `${patch}$&`))).toEqual({
    notes: expect.stringContaining('Line 18: the image "Portrait" is missing'),
    pixel: [0, 255, 0, 255],
  });
  const torn = profile.replace(/<constraint firstAttribute="height".*/, '$&<constraint firstAttribute="height"/>');
  expect((await drop('Torn.xib', torn)).notes).toContain('these constraints cannot all hold');
  expect((await drop('Bad.xib', '<document>\n<a></document>')).notes).toMatch(/^Bad.xib:2: malformed XML/);
  expect(errors).toEqual([]);
});

test('on a phone the switches show the source and move to a worker', async () => {
  const { page, errors } = await visit('#stretching', { viewport: { width: 360, height: 640 } });
  await opened(page, 'stretching');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await page.getByLabel('Worker').check();
  await page.waitForSelector('#stats dd:text-is("worker")');
  await page.getByRole('switch', { name: 'Source' }).check();
  await page.waitForSelector('code:has-text("export default function stretching")');
  await page.getByRole('button', { name: 'layout.js' }).click();
  await page.waitForSelector('code:has-text("export function tiles")');
  expect(errors).toEqual([]);
});
