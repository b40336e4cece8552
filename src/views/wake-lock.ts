// Keeps the display awake. A browser takes the lock away from a hidden page, and may refuse it at any time.

let wanted = false;
let lock: WakeLockSentinel | null = null;
let asking = false;

/** After a refusal, these are the moments at which asking again may help. Safari grants the lock only after a touch. */
const CHANCES = ['visibilitychange', 'pointerup', 'keydown'];

async function settle(): Promise<void> {
  if (asking) return;
  if (wanted && !document.hidden && (!lock || lock.released)) {
    asking = true;
    lock = await navigator.wakeLock.request('screen').catch(() => null);
    asking = false;
  }
  if (wanted) return;
  lock?.release().catch(() => undefined);
  lock = null;
}

export function keepAwake(awake: boolean): void {
  if (!navigator.wakeLock) return;
  wanted = awake;
  for (const type of CHANCES) document[awake ? 'addEventListener' : 'removeEventListener'](type, settle, true);
  void settle();
}
