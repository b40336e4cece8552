import { hasPendingLoads, pendingLoads } from '../platform/pending.js';
import type { UIScreen } from '../views/screen.js';

const MAX_ROUNDS = 1000;

/** Draws a screen at its present time, again and again until drawing starts no more loads. */
export async function settle(screen: UIScreen): Promise<void> {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    await pendingLoads();
    if (screen.$loop.frames) screen.$loop.flush();
    else await screen.advance(0);
    if (!hasPendingLoads()) return;
  }
  throw new Error(`the scene never comes to rest: it started new loads in each of ${MAX_ROUNDS} frames`);
}
