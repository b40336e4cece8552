import type { UIUndoManager } from '../keyboard/protocols.js';

/** So many changes can be taken back, so long as their texts stay within so many UTF-16 units. */
const MAX_STEPS = 200;
const MAX_UNITS = 1_000_000;

export interface Change {
  readonly start: number;
  readonly removed: string;
  readonly inserted: string;
}

/** Joins a change to the one before, if it goes on typing or deleting from there. */
function joined(last: Change, next: Change): Change | null {
  if (next.start === last.start + last.inserted.length && !next.inserted && !last.inserted) {
    return { ...last, removed: last.removed + next.removed };
  }
  if (next.start + next.removed.length !== last.start + last.inserted.length) return null;
  if (next.start >= last.start) {
    return { ...last, inserted: last.inserted.slice(0, next.start - last.start) + next.inserted };
  }
  const beyond = next.removed.slice(0, last.start - next.start);
  return { start: next.start, removed: beyond + last.removed, inserted: next.inserted };
}

export class History implements UIUndoManager {
  #done: Change[] = [];
  #undone: Change[] = [];
  #open = false;

  /** `apply` makes a change. `settle` first commits whatever is provisional. */
  constructor(
    private readonly apply: (change: Change) => void,
    private readonly settle: () => void,
  ) {}

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  undo(): void {
    this.settle();
    const change = this.#move(this.#done, this.#undone);
    if (change) this.apply({ start: change.start, removed: change.inserted, inserted: change.removed });
  }

  redo(): void {
    this.settle();
    const change = this.#move(this.#undone, this.#done);
    if (change) this.apply(change);
  }

  removeAllActions(): void {
    this.#done = [];
    this.#undone = [];
    this.#open = false;
  }

  record(change: Change, isTyping: boolean): void {
    const done = this.#done;
    const whole = this.#open && isTyping ? joined(done[done.length - 1], change) : null;
    if (whole) done.pop();
    const isVoid = whole?.removed === '' && whole.inserted === '';
    // A slice would keep the whole of a former text alive.
    if (!isVoid) done.push(structuredClone(whole ?? change));
    this.#undone = [];
    this.#open = isTyping && !isVoid;
    const size = ({ removed, inserted }: Change): number => removed.length + inserted.length;
    let units = done.reduce((sum, each) => sum + size(each), 0);
    while (done.length > MAX_STEPS || units > MAX_UNITS) units -= size(done.shift() as Change);
  }

  /** Ends the run of typing. */
  close(): void {
    this.#open = false;
  }

  #move(from: Change[], to: Change[]): Change | undefined {
    const change = from.pop();
    if (change) to.push(change);
    this.#open = false;
    return change;
  }
}
