// An animation block: it collects the changes made while it is open, and animates them when the outermost one closes.
import { Prop } from '../../commit/properties.js';
import { Activity, Trait } from '../../layers/animation/activity.js';
import type { AnimatedLayer } from '../../layers/animation/animated-layer.js';
import { animateChange, cancelChange } from '../../layers/animation/changes.js';
import { didSubmit } from '../../layers/animation/motion.js';
import { scope, type BlockScope, type Transaction } from '../../layers/animation/scope.js';
import type { CALayer } from '../../layers/layer.js';
import { layoutIfNeeded } from '../../layers/layout.js';
import { didClose, guard, watch } from '../../platform/errors.js';
import { EASE_IN_OUT } from '../../timeline/curves.js';
import { springForDuration } from '../../timeline/spring.js';
import { TimingRecord } from '../../timeline/timing.js';
import { TimingFlag, type Bezier } from '../../timeline/track.js';
import { Option, type UIViewAnimationDelegate, type UIViewAnimationSpring } from './options.js';

/** The duration of a begin/commit block that names none. */
const DEFAULT_DURATION = 0.2;

/** Whether changes are animated at all. */
export const animations = { enabled: true };

/** What only `beginAnimations` and the `setAnimation…` functions give a block. */
export class Messages {
  id: string | null = null;
  context: unknown = null;
  delegate: UIViewAnimationDelegate | null = null;
  willStart: string | UIViewAnimationDelegate['animationWillStart'] = 'animationWillStart';
  didStop: string | UIViewAnimationDelegate['animationDidStop'] = 'animationDidStop';

  send(selector: Messages['willStart'] | Messages['didStop'], ...details: unknown[]): void {
    const { delegate } = this;
    const method = typeof selector === 'string' ? (delegate as Record<string, unknown> | null)?.[selector] : selector;
    if (typeof method === 'function')
      guard("an animation's delegate", () => method.call(delegate, this.id, ...details, this.context));
  }
}

/** The part of a block that lasts while its animations run. */
export class BlockActivity extends Activity {
  completion: ((finished: boolean) => void) | null = null;
  resolve: ((finished: boolean) => void) | null = null;
  messages: Messages | null = null;

  protected override didStart(): void {
    this.messages?.send(this.messages.willStart);
  }

  protected override didStop(): void {
    const { completion, finished } = this;
    this.resolve?.(finished);
    this.messages?.send(this.messages.didStop, finished);
    watch("an animation's completion", completion?.(finished));
  }
}

export class Block implements BlockScope {
  readonly outer = scope.block as Block | null;
  readonly activity = new BlockActivity(Trait.change, scope.transaction.completion);
  duration = DEFAULT_DURATION;
  delay = 0;
  /** Seconds until the start date. */
  wait = 0;
  curve: Bezier | null = EASE_IN_OUT;
  spring: Required<UIViewAnimationSpring> | null = null;
  /** In cycles; 0 is the same as 1. */
  repeatCount = 0;
  /** A mask of `Option`. */
  options = 0;
  /** False in a transition, whose changes appear in the new picture at once. */
  animatesProperties = true;
  /** Set for a block that `commitAnimations` may close: its entry in `openScopes`. */
  manual: (() => void) | null = null;

  readonly #transaction: Transaction = scope.transaction;
  /** The blocks within an outermost one, in the order in which they closed. */
  #closed: Block[] | null = null;
  #resized: Set<AnimatedLayer> | null = null;

  /** Opens the block. It takes the timing of the one around it. */
  constructor() {
    const { outer } = this;
    if (outer) {
      this.duration = outer.duration;
      this.curve = outer.curve;
      this.spring = outer.spring;
      this.activity.notBefore = outer.activity.notBefore;
    }
    this.activity.holds++;
    scope.block = this;
  }

  /** Nested blocks count their delay from when the one around them starts. */
  get totalDelay(): number {
    return this.wait + this.delay + (this.outer?.totalDelay ?? 0);
  }

  get messages(): Messages {
    return (this.activity.messages ??= new Messages());
  }

  willChange(layer: AnimatedLayer, prop: Prop, key: string): void {
    const { transaction } = scope;
    if (prop === Prop.flags || !animations.enabled || !this.animatesProperties) return;
    if (transaction.disableActions && transaction !== this.#transaction) return;
    if (prop === Prop.bounds && this.options & Option.layoutSubviews) (this.#resized ??= new Set()).add(layer);
    if (this.duration <= 0 && this.totalDelay === 0 && !this.manual) cancelChange(layer, prop, key);
    else animateChange(layer, prop, key, this.activity, (this.options & Option.beginFromCurrentState) !== 0);
  }

  /** Closes the block, and any within it that were left open. */
  close(): void {
    if (this.manual) didClose(this.manual);
    while (scope.block && scope.block !== this) (scope.block as Block).close();
    if (this.#resized) for (const layer of this.#resized) layoutIfNeeded(layer as CALayer);
    scope.block = this.outer;
    let outermost = this.outer;
    while (outermost?.outer) outermost = outermost.outer;
    if (outermost) {
      (outermost.#closed ??= []).push(this);
      return;
    }
    if (this.#closed) {
      // A block with no animations of its own ends with those within it.
      const inner = this.#closed.filter(({ outer }) => outer?.activity.holds === 1);
      for (const { activity, outer } of inner) (activity.parent = (outer as Block).activity).holds++;
      for (const block of this.#closed) block.#submit();
    }
    this.#submit();
    didSubmit();
  }

  #submit(): void {
    const { activity, options, spring } = this;
    const duration = Math.max(0, this.duration);
    const reverses = options & Option.autoreverse;
    const cycles = this.repeatCount || (options & Option.repeat ? Infinity : 1);
    activity.timing = new TimingRecord({
      begin: this.totalDelay,
      duration,
      passes: reverses ? 2 * cycles : cycles,
      flags: TimingFlag.fillsBackwards | (reverses ? TimingFlag.autoreverses : 0),
      curve: spring ? null : this.curve,
      spring: spring && duration > 0 ? springForDuration(duration, spring.damping, spring.velocity) : null,
    });
    if (!this.#allowsInteraction) activity.traits |= Trait.blocksInteraction;
    if (activity.messages) activity.traits |= Trait.tellsStart | Trait.tellsStop;
    activity.release(null);
  }

  get #allowsInteraction(): boolean {
    return (this.options & Option.allowUserInteraction) !== 0 || (this.outer !== null && this.outer.#allowsInteraction);
  }
}
