// A few days of `npm run soak`.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openLab, soak } from '../../scripts/soak/run.js';
import { failures, MEASURES, trends } from '../../scripts/soak/verdict.js';

const EVENTS_A_DAY = 400;

let lab;
beforeAll(async () => void (lab = await openLab()));
afterAll(() => lab?.close());

test('the game stays flat for three days, and on the fourth every measure shows its planted leak', async () => {
  const leaks = Object.keys(MEASURES);
  const plan = { app: 'game', compositor: 'main', seed: 1, days: 4, events: 4 * EVENTS_A_DAY, leaks, leaksFrom: 4 };
  const result = await soak(lab, plan);
  const clean = result.record.slice(0, 3);
  expect(failures({ ...result, record: clean })).toEqual([]);
  expect(clean.at(-1)).toMatchObject({ losses: 1, places: { playing: expect.any(Number) } });
  expect(clean.at(-1).thrown).toBeGreaterThan(0);
  expect(trends(result.record).filter(({ flat }) => flat)).toEqual([]);
});
