import { guard } from '../../platform/errors.js';
import type { Timing } from '../../timeline/track.js';
import type { LayerContext } from '../context.js';
import type { AnimatedLayer } from './animated-layer.js';
import type { CAAnimation } from './animation.js';
import type { Run } from './run.js';
import { post } from './scheduler.js';

export const enum Trait {
  /** It comes from setting a property, and gives way to the next such animation of that property. */
  change = 1,
  /** It was added by `addAnimation`, and waits for its layer to come onto a screen. */
  explicit = 1 << 1,
  /** It stays on its layer once it has ended. */
  kept = 1 << 2,
  blocksInteraction = 1 << 3,
  /** The timing's `begin` is a time of the layer's, and not a delay from the commit. */
  absolute = 1 << 4,
  /** Someone is to be told of its start. */
  tellsStart = 1 << 5,
  /** Someone is to be told of its end. */
  tellsStop = 1 << 6,
  /** A commit has carried some of it. */
  committed = 1 << 7,
  /** Some of it was stopped early. */
  interrupted = 1 << 8,
  /** Some of it never reached a screen. */
  stranded = 1 << 9,
  settled = 1 << 10,
  /** A scroll view's movement. It keeps the screen's time, whatever its layer's is. */
  scroll = 1 << 11,
  /** Some of it was past a limit, which has been reported. */
  refused = 1 << 12,
}

/** Something that ends once, when the last thing that holds it lets go: a block, an added animation, a transaction. */
export class Activity {
  /** Null until its block is closed. */
  timing: Timing | null = null;
  /** The screen time before which it does not start. */
  notBefore = 0;
  holds = 0;
  /** The run that its next layer can most likely join. */
  lastRun: Run | null = null;
  /** What `animationForKey` gives. */
  source: CAAnimation | null = null;
  /** The block that waits for it. */
  parent: Activity | null = null;

  /** @param transaction - The transaction that waits for it. */
  constructor(
    public traits: number,
    private transaction: Activity | null,
  ) {
    if (transaction) transaction.holds++;
  }

  get finished(): boolean {
    const { traits } = this;
    return !(traits & Trait.interrupted) && (traits & (Trait.stranded | Trait.committed)) !== Trait.stranded;
  }

  /** `context` is the screen on whose clock the news is to come, if there is one. */
  release(context: LayerContext | null): void {
    if (--this.holds === 0) this.settle(context);
  }

  settle(context: LayerContext | null): void {
    if (this.traits & Trait.settled) return;
    this.traits |= Trait.settled;
    this.lastRun = null;
    if (this.traits & Trait.tellsStop) post(context, this);
    if (this.parent) {
      this.parent.traits |= this.traits & (Trait.interrupted | Trait.stranded | Trait.committed);
      this.parent.release(context);
    }
    this.leaveTransaction(context);
  }

  leaveTransaction(context: LayerContext | null): void {
    this.transaction?.release(context);
    this.transaction = null;
  }

  tellStart(): void {
    if (!(this.traits & Trait.tellsStart)) return;
    this.traits &= ~Trait.tellsStart;
    guard("an animation's delegate", () => this.didStart());
  }

  tellStop(): void {
    if (this.finished) this.tellStart();
    this.traits &= ~Trait.tellsStart;
    guard("an animation's completion", () => this.didStop());
  }

  /** Called for each of its entries that leaves a layer. */
  didLeave(_layer: AnimatedLayer): void {}

  protected didStart(): void {}

  protected didStop(): void {}
}
