// A navigation controller's stack: what it is now, and what it will be once every waiting request has had its turn.
import { addChild, tell } from '../family.js';
import type { UIViewController } from '../view-controller.js';
import { release, warn } from './children.js';

export type Controllers = readonly UIViewController[];

/** One request. `apply` must make sense of any stack, since a transition before it may yet be cancelled. */
export interface Step {
  readonly action: string;
  readonly adds: Controllers;
  apply(stack: Controllers): Controllers;
}

/** Shows the way from one stack to another. It calls `settle` when the outcome is known, and `end` last of all. */
export type Show = (from: Controllers, to: Controllers, settle: (completed: boolean) => void, end: () => void) => void;

export class Stack {
  /** What shows, or what a transition is leading to. */
  current: Controllers = Object.freeze([]);
  planned: Controllers = this.current;
  /** Children that stay so when they are not on the stack. */
  kept: ReadonlySet<UIViewController> = new Set();
  readonly #waiting = new Set<Step>();
  /** Children that have yet to hear that they have arrived. */
  readonly #arriving = new Set<UIViewController>();

  constructor(private readonly owner: UIViewController) {}

  request(step: Step, show: Show): void {
    const { owner } = this;
    let adopted = false;
    const take = (): void => {
      if (adopted) return;
      adopted = true;
      this.#waiting.add(step);
      this.planned = Object.freeze(step.apply(this.planned));
      for (const child of step.adds) {
        if (child.$parent !== owner) this.#arriving.add(child);
        addChild(owner, child);
      }
    };
    // The queue may refuse, and must do so before anything has changed.
    owner.$queue.add(step.action, (done) => {
      take();
      this.#run(step, show, done);
    });
    take();
  }

  #run(step: Step, show: Show, done: () => void): void {
    const { owner, current: from } = this;
    const to = (this.current = Object.freeze(step.apply(from)));
    this.#waiting.delete(step);
    const staying = new Set(to);
    for (const child of from) if (!staying.has(child) && !this.kept.has(child)) warn(child);
    const settle = (completed: boolean): void => {
      if (completed) return;
      this.planned = this.current = from;
      for (const each of this.#waiting) this.planned = Object.freeze(each.apply(this.planned));
    };
    show(from, to, settle, () => {
      const held = new Set(this.current);
      const wanted = new Set([...this.#waiting].flatMap(({ adds }) => adds));
      for (const child of new Set([...from, ...to, ...step.adds])) {
        if (child.$parent !== owner || this.kept.has(child)) continue;
        const unsure = this.#arriving.delete(child) || child.$moving === 'out';
        if (held.has(child)) {
          if (unsure) tell(child, 'didMoveToParentViewController', owner);
        } else if (wanted.has(child)) {
          // It is to be pushed again.
          this.#arriving.add(child);
          tell(child, 'willMoveToParentViewController', owner);
        } else release(child);
      }
      done();
    });
  }
}
