// Steps through a layer's frames. A `CAKeyframeAnimation` would do, but would put its classes in every bundle.
import { Prop } from '../../commit/properties.js';
import { TimingRecord } from '../../timeline/timing.js';
import { Calculation, PLAIN_FORM, ValueKind, type Keyframes } from '../../timeline/track.js';
import { Activity, Trait } from './activity.js';
import type { AnimatedLayer } from './animated-layer.js';
import { addEntry, Entry } from './motion.js';
import { curveOrNull, scope } from './scope.js';

function evenSteps(count: number): Keyframes {
  return {
    values: Array.from({ length: count }, (_, index) => [index]),
    times: Array.from({ length: count + 1 }, (_, index) => index / count),
    curves: [],
    stops: null,
    calculation: Calculation.discrete,
  };
}

/** One showing of a layer's frames, each for an equal share of `duration`. It belongs to the open transaction. */
export class FrameCycle extends Activity {
  constructor(
    duration: number,
    passes: number,
    private readonly onStop: () => void,
  ) {
    const { completion, timingFunction } = scope.transaction;
    super(Trait.explicit | Trait.tellsStop, completion);
    this.timing = new TimingRecord({ duration, passes, curve: curveOrNull(timingFunction?.$points) });
  }

  /** Plays the layer's first `count` frames, in place of any animation that has the same key. */
  play(layer: AnimatedLayer, key: string, count: number): void {
    const form = { ...PLAIN_FORM, keyframes: evenSteps(count) };
    layer.removeAnimationForKey(key);
    addEntry(layer, new Entry(this, key, Prop.contentsFrame, ValueKind.index, null, null, form));
  }

  protected override didStop(): void {
    this.onStop();
  }
}
