// A `CAAnimation` as checked numbers, and how that is put on a layer.
import { ImageSlot, Prop } from '../../commit/properties.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { watch } from '../../platform/errors.js';
import { ValueKind, type Timing, type TrackForm } from '../../timeline/track.js';
import { Activity, Trait } from './activity.js';
import type { AnimatedLayer } from './animated-layer.js';
import type { CAAnimation } from './animation.js';
import { cancelChange, TRANSITION_KEY } from './changes.js';
import { addEntry, animationRefusal, Ending, Entry, presentedValue, removeEntries } from './motion.js';
import { scope } from './scope.js';

/** One track to be. With no ends and no keyframes, it starts from what its layer shows when it is added. */
export interface Strand {
  readonly prop: Prop | null;
  readonly kind: ValueKind;
  readonly from: readonly number[] | null;
  readonly to: readonly number[] | null;
  readonly form: TrackForm | null;
}

class AddedAnimation extends Activity {
  /** For an animation of the contents: the frames that it puts in place, and those that were there before. */
  frames: readonly Bitmap[] | null = null;
  formerFrames: readonly Bitmap[] = [];

  protected override didStart(): void {
    watch('animationDidStart', this.source?.delegate?.animationDidStart?.(this.source));
  }

  protected override didStop(): void {
    watch('animationDidStop', this.source?.delegate?.animationDidStop?.(this.source, this.finished));
  }

  override didLeave(layer: AnimatedLayer): void {
    if (layer.$images?.[ImageSlot.frames] === this.frames) layer.$putImages(ImageSlot.frames, this.formerFrames);
  }
}

export class Plan {
  readonly strands: Strand[] = [];
  /** The images that `Prop.contentsFrame` counts. */
  readonly frames: Bitmap[] = [];
  /** How many animations its groups hold in all. */
  members = 0;
  readonly #timing: Timing;
  readonly #copy: CAAnimation;
  #shared: AddedAnimation | null = null;
  readonly #transaction = { ...scope.transaction };
  readonly #layerClass: unknown;

  /** Throws if the animation makes no sense for the layer. */
  constructor(
    readonly animation: CAAnimation,
    layer: AnimatedLayer,
  ) {
    this.#layerClass = layer.constructor;
    this.#timing = animation.$timing(null);
    animation.$plan(this, layer, this.#timing);
    if (this.strands.length === 0)
      this.strands.push({ prop: null, kind: ValueKind.numbers, from: null, to: null, form: null });
    this.#copy = animation.copy();
  }

  /** Whether planning the same animation again would give the same. */
  suits(layer: AnimatedLayer): boolean {
    const { duration, timingFunction, completion } = scope.transaction;
    const former = this.#transaction;
    return (
      layer.constructor === this.#layerClass &&
      duration === former.duration &&
      timingFunction === former.timingFunction &&
      completion === former.completion
    );
  }

  attach(layer: AnimatedLayer, key: string | null): void {
    const refusal = animationRefusal(layer, this.strands.length, key);
    if (refusal) throw refusal();
    const activity = this.#activity(layer);
    // A shared activity may be held by nothing but an entry that is about to go.
    activity.holds++;
    const entries = this.strands.map(({ prop, kind, from, to, form }) => {
      if (prop !== null && !from && !to && !form?.keyframes) from = presentedValue(layer, prop);
      return new Entry(activity, key, prop, kind, from, to, form);
    });
    if (layer.$motion) {
      const isRival = (entry: Entry): unknown =>
        (key !== null && entry.key === key) || (activity.frames && (entry.activity as AddedAnimation).frames);
      removeEntries(layer, isRival, Ending.interrupted);
      if (entries.some(({ prop }) => prop === Prop.transition)) cancelChange(layer, Prop.transition, TRANSITION_KEY);
    }
    if (activity.frames) {
      activity.formerFrames = layer.$images?.[ImageSlot.frames] ?? [];
      layer.$putImages(ImageSlot.frames, activity.frames);
    }
    for (const entry of entries) addEntry(layer, entry);
    activity.holds--;
  }

  /** Layers that get one animation in one commit share its activity, and so one timer, if nothing tells them apart. */
  #activity(layer: AnimatedLayer): AddedAnimation {
    const { delegate, removedOnCompletion, beginTime } = this.#copy;
    const shares = !delegate && removedOnCompletion && this.frames.length === 0 && layer.$context !== null;
    if (shares && this.#shared && !(this.#shared.traits & (Trait.committed | Trait.settled))) return this.#shared;
    const traits =
      Trait.explicit |
      (removedOnCompletion ? 0 : Trait.kept) |
      (beginTime === 0 ? 0 : Trait.absolute) |
      (delegate ? Trait.tellsStart | Trait.tellsStop : 0);
    const activity = new AddedAnimation(traits, scope.transaction.completion);
    activity.timing = this.#timing;
    activity.source = this.#copy;
    if (this.frames.length > 0) activity.frames = this.frames;
    if (shares) this.#shared = activity;
    return activity;
  }
}
