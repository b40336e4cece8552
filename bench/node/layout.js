// How the time of Auto Layout grows with the number of cells.
import { join } from 'node:path';
import { summarize } from '../core/statistics.js';
import { prepareForNode } from './bundle.js';
import { startProcess } from './headless.js';
import { PACKAGE_ROOT, requirePackages } from './tools.js';

const MANY = 1000;
const WARM_UP = 3;
const SAMPLES_IN_A_TURN = 3;
const ARRANGEMENTS = ['framed', 'stacked'];

/**
 * Times a long list in turns with ten that are a tenth as long, so that each sample makes as much garbage. The first
 * turns warm the code up, and do not count.
 */
export async function measureLayout({ pace, timeout, count: many = MANY }) {
  requirePackages(['esbuild']);
  const few = Math.ceil(many / 10);
  const { urls, remove } = await prepareForNode([join(PACKAGE_ROOT, 'bench/engines/quadkit-layout.js')]);
  const session = startProcess({ url: urls[0] }, process.env, timeout, 'layout-session.js');
  try {
    const cases = [];
    for (const arrangement of ARRANGEMENTS) {
      const sides = [
        { turns: [], count: few, lists: 10 },
        { turns: [], count: many, lists: 1 },
      ];
      for (let turn = 0; turn < WARM_UP + SAMPLES_IN_A_TURN * pace.rounds * pace.turns; turn++) {
        for (const { turns, ...size } of turn % 2 === 0 ? sides : sides.toReversed()) {
          turns.push([await session.call('the layout', { arrangement, ...size })]);
        }
      }
      const [fewMs, manyMs] = sides.map(({ turns }) => summarize([turns.slice(WARM_UP)]));
      cases.push({ arrangement, fewMs, manyMs });
    }
    return { few, many, cases };
  } finally {
    await session.close();
    await remove();
  }
}
