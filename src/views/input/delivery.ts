// Views hear of touches after the recognisers, and sometimes much later. What a view is owed follows from the
// difference between what a touch has done and what the view has been told, so nothing is queued.
import { guard } from '../../platform/errors.js';
import type { UIEvent } from './event.js';
import { chainOf } from './hit.js';
import type { TouchState, UITouch } from './touch.js';

export const HANDLERS = {
  began: 'touchesBegan',
  moved: 'touchesMoved',
  ended: 'touchesEnded',
  cancelled: 'touchesCancelled',
} as const;

export type Change = keyof typeof HANDLERS;

/** Applies `multipleTouchEnabled` and `exclusiveTouch` to a new touch, and lets its view's ancestors hold it back. */
export function admit(touch: UITouch, all: readonly UITouch[]): void {
  const { view } = touch;
  touch.$revoked ||= all.some((other) => {
    if (other === touch || !other.$sent || !other.$isDown || other.$revoked) return false;
    if (other.view === view) return !view.multipleTouchEnabled;
    return other.window === touch.window && (view.exclusiveTouch || other.view.exclusiveTouch);
  });
  let delay = 0;
  for (const ancestor of chainOf(view).slice(1)) {
    delay = Math.max(delay, guard('the delay of a touch', () => ancestor.$touchDelay?.(touch)) ?? 0);
  }
  touch.$held = delay > 0;
  if (touch.$held && delay < Infinity) touch.$input.after(delay, () => touch.$release());
}

function isDelayed(touch: UITouch, property: 'delaysTouchesBegan' | 'delaysTouchesEnded'): boolean {
  return touch.$recognizers.some((recognizer) => recognizer.$state === 'possible' && recognizer[property]);
}

/** What the touch's view is to hear next, if anything. */
function owed(touch: UITouch): Change | null {
  const { $sent: sent, $told: told } = touch;
  if (touch.$finished || !sent) return null;
  if (touch.$revoked || sent.phase === 'cancelled') {
    touch.$finished = !told;
    return told && 'cancelled';
  }
  if (!told) return (touch.$held && touch.$isDown) || isDelayed(touch, 'delaysTouchesBegan') ? null : 'began';
  if (sent.point !== told.point) return 'moved';
  return sent.phase === 'ended' && !isDelayed(touch, 'delaysTouchesEnded') ? 'ended' : null;
}

function stateToShow(touch: UITouch, phase: Change): TouchState {
  if (phase === 'began') return touch.$start;
  const sent = touch.$sent as TouchState;
  return { ...sent, phase, previous: phase === 'moved' ? (touch.$told as TouchState).point : sent.previous };
}

/** Makes one call that a view is owed, and says whether there was one. */
export function tellNextView(all: readonly UITouch[], event: UIEvent): boolean {
  const first = all.find(owed);
  if (!first) return false;
  const { view } = first;
  const change = owed(first) as Change;
  const touches = all.filter((touch) => touch.view === view && owed(touch) === change);
  if (change === 'began') {
    const refused = chainOf(view)
      .slice(1)
      .some((ancestor) => guard('touchesShouldBegin', () => ancestor.$admitsTouches?.(touches, event, view)) === false);
    if (refused) for (const touch of touches) touch.$revoked = true;
    if (touches.some((touch) => touch.$revoked)) return true;
  }
  for (const touch of touches) {
    touch.$told = touch.$shown = stateToShow(touch, change);
    touch.$finished = change === 'ended' || change === 'cancelled';
  }
  guard(`${view.constructor.name}.${HANDLERS[change]}`, () => view[HANDLERS[change]]([...touches], event));
  for (const touch of touches) touch.$shown = null;
  return true;
}
