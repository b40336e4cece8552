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
    const { page, errors } = await visit(`?compositor=${compositor}#${pages[0].id}`);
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
