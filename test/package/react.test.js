import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/source-bundle.js';
import { openPage } from '../support/browser.js';

const sample = /```jsx\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/react.md'), 'utf8'))[1];
const APP = `${sample}
  import { StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  const root = createRoot(document.querySelector('div'));
  export const show = (level) => root.render(<StrictMode>{level !== null && <Meter level={level} />}</StrictMode>);
`;

test("the sample of docs/react.md follows its props, and survives strict mode's double mount", async () => {
  const { outputFiles } = await build({
    stdin: { contents: APP, loader: 'jsx', resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    external: ['quadkit'],
    define: { 'process.env.NODE_ENV': '"development"' },
    write: false,
  });
  const page = await openPage({
    width: 200,
    height: 24,
    body: '<div></div>',
    files: { 'app.js': outputFiles[0].text },
  });
  await page.run(({ quadkit, state }) => {
    state.made = 0;
    quadkit.UINotificationCenter.default.addObserver(quadkit.UIScreenDidConnectNotification, () => state.made++);
  });
  const show = (level) => page.run(async (_, [app, level]) => (await import(app)).show(level), ['/app.js', level]);
  const counts = () =>
    page.run(({ quadkit, state }) => ({
      made: state.made,
      live: quadkit.UIScreen.screens.length,
      canvases: document.querySelectorAll('canvas').length,
    }));
  const barWidth = async () => {
    const { pixel } = await page.screenshot();
    return [...Array(200).keys()].filter((x) => pixel(x, 12).join() === '0,128,128,255').length;
  };
  const patience = { timeout: 60_000 };

  await show(0.25);
  await expect.poll(barWidth, patience).toBe(50);
  await show(0.75);
  await expect.poll(barWidth, patience).toBe(150);
  expect(await counts()).toEqual({ made: 2, live: 1, canvases: 1 });
  await show(null);
  await expect.poll(counts, patience).toEqual({ made: 2, live: 0, canvases: 0 });
  expect(page.errors).toEqual([]);
});
