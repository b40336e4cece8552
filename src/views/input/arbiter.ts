import { guard, openScopes, reportError, watch } from '../../platform/errors.js';
import { windowOf } from '../hierarchy.js';
import { HANDLERS, type Change } from './delivery.js';
import type { UIEvent } from './event.js';
import type { UIGestureRecognizer as Recognizer } from './recognizer.js';
import type { ScreenInput } from './screen-input.js';
import type { UITouch } from './touch.js';

/** How long a recogniser may stay undecided or running after its last finger has lifted, in seconds. */
const PATIENCE = 1;

const hasRecognized = (recognizer: Recognizer): boolean => recognizer.$isActive || recognizer.$state === 'ended';

const shareTouches = (a: Recognizer, b: Recognizer): boolean => a.$touches.some((touch) => b.$touches.includes(touch));

function requiresFailure(waiter: Recognizer, other: Recognizer): boolean {
  if (waiter === other) return false;
  if (waiter.$required?.has(other)) return true;
  if (!shareTouches(waiter, other)) return false;
  return !!guard(
    'a failure requirement',
    () =>
      waiter.delegate?.shouldRequireFailureOfGestureRecognizer?.(waiter, other) ||
      other.delegate?.shouldBeRequiredToFailByGestureRecognizer?.(other, waiter),
  );
}

function prevents(winner: Recognizer, loser: Recognizer): boolean {
  if (winner === loser || !shareTouches(winner, loser)) return false;
  const allowed = guard(
    'shouldRecognizeSimultaneouslyWithGestureRecognizer',
    () =>
      !winner.canPreventGestureRecognizer(loser) ||
      !loser.canBePreventedByGestureRecognizer(winner) ||
      winner.delegate?.shouldRecognizeSimultaneouslyWithGestureRecognizer?.(winner, loser) ||
      loser.delegate?.shouldRecognizeSimultaneouslyWithGestureRecognizer?.(loser, winner),
  );
  return !allowed;
}

/** Asks the touched views, the recogniser's own view and its delegate. One that throws has refused. */
function shouldBegin(recognizer: Recognizer): boolean {
  const views = new Set([...recognizer.$touches.map((touch) => touch.view), recognizer.view]);
  return !!guard(
    'gestureRecognizerShouldBegin',
    () =>
      [...views].every((view) => view?.gestureRecognizerShouldBegin(recognizer) !== false) &&
      recognizer.delegate?.gestureRecognizerShouldBegin?.(recognizer) !== false,
  );
}

/** Decides between the recognisers of one screen, and takes each through its attempt back to rest. */
export class Arbiter {
  /** The recognisers that are in the middle of an attempt. */
  readonly members = new Set<Recognizer>();
  /** Those that were offered a new touch while they were done with their fingers, and only waiting for another to fail. */
  readonly late: [Recognizer, UITouch][] = [];
  #deciding: Recognizer | null = null;

  constructor(readonly input: ScreenInput) {}

  deliver(change: Change, touches: readonly UITouch[], event: UIEvent): void {
    this.#call(new Set(touches.flatMap((touch) => touch.$recognizers)), change, touches, event);
    if (this.late.length === 0) return;
    // The new touch may have ended their wait, and then it starts their next attempt.
    for (let steps = this.members.size * 4; steps > 0 && this.step(); steps--);
    const late = this.late.splice(0).filter(([recognizer]) => recognizer.$wanted.length === 0);
    for (const [recognizer, touch] of late) recognizer.$offer(touch);
    this.#call(new Set(late.map(([recognizer]) => recognizer)), change, touches, event);
  }

  /** Lets a recogniser that wants to begin do so, fail, or go on waiting. Says whether it has stopped waiting. */
  decide(recognizer: Recognizer): boolean {
    if (this.#deciding) return false;
    this.#deciding = recognizer;
    try {
      const members = [...this.members];
      const beaten = members.some(
        (other) => hasRecognized(other) && (requiresFailure(recognizer, other) || prevents(other, recognizer)),
      );
      if (!beaten && this.#awaited(recognizer).some((other) => !this.#waitsFor(other, recognizer))) return false;
      if (beaten || !shouldBegin(recognizer)) recognizer.$abort();
      if (recognizer.$state !== 'possible') return true;
      recognizer.$grant();
      for (const other of members) {
        const open = other.$state === 'possible' || (hasRecognized(other) && !other.$announced);
        if (open && (requiresFailure(other, recognizer) || prevents(recognizer, other))) other.$abort();
      }
      return true;
    } finally {
      this.#deciding = null;
    }
  }

  /** Does one thing that is due, and says whether there was one. */
  step(): boolean {
    for (const member of this.members) if (member.$wanted.length > 0 && this.decide(member)) return true;
    for (const member of this.members) {
      if (hasRecognized(member) && member.cancelsTouchesInView) {
        for (const touch of member.$touches) touch.$revoked = true;
      }
      if (member.$announce()) return true;
    }
    for (const member of this.members) {
      const lifted = member.$down.length === 0;
      if (member.$isOver) {
        // One that has failed stays so under its fingers, or a further finger would look like a new gesture.
        if (member.$state === 'failed' && !lifted) continue;
        member.$rest();
        return true;
      }
      if (lifted && member.$touches.length > 0 && member.$wanted.length === 0 && !member.$timer) {
        member.$wait(PATIENCE, () => member.$abort());
      }
    }
    return false;
  }

  abortAll(): void {
    for (const member of this.members) member.$abort();
  }

  /** Stops the recognisers whose views have left their windows. */
  dropStrays(): void {
    for (const member of this.members) {
      const window = windowOf(member.view);
      if (window !== member.$window || window?.screen !== this.input.screen) member.$withdraw();
    }
  }

  #call(recognizers: Set<Recognizer>, change: Change, touches: readonly UITouch[], event: UIEvent): void {
    for (const recognizer of recognizers) {
      const own = touches.filter((touch) => touch.$recognizers.includes(recognizer));
      if (own.length === 0 || recognizer.$isOver) continue;
      if (change === 'began' && recognizer.$down.length === own.length) recognizer.$stopWaiting();
      recognizer.$notice(own);
      const scopes = openScopes.length;
      try {
        watch(HANDLERS[change], recognizer[HANDLERS[change]](own, event));
      } catch (error) {
        reportError(error, `${recognizer.constructor.name}.${HANDLERS[change]}`, scopes);
        recognizer.$abort();
      }
      if (change === 'cancelled' && recognizer.$down.length === 0) recognizer.$abort();
    }
  }

  #awaited(waiter: Recognizer): Recognizer[] {
    return [...this.members].filter((other) => other.$state === 'possible' && requiresFailure(waiter, other));
  }

  /** Whether `waiter` is itself held up by `target`. In such a ring, nobody waits. */
  #waitsFor(waiter: Recognizer, target: Recognizer): boolean {
    const reached = new Set([waiter]);
    for (const each of reached) if (each.$wanted.length > 0) for (const next of this.#awaited(each)) reached.add(next);
    return reached.has(target);
  }
}
