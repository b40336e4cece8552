// Implicit animation: what happens when a property of a layer that has no view is set.
import { Direction, Prop, TransitionKind } from '../../commit/properties.js';
import { guard } from '../../platform/errors.js';
import { EASE } from '../../timeline/curves.js';
import { TimingRecord } from '../../timeline/timing.js';
import { TimingFlag } from '../../timeline/track.js';
import { Phase } from '../context.js';
import type { CALayer } from '../layer.js';
import { Activity, Trait } from './activity.js';
import type { AnimatedLayer } from './animated-layer.js';
import { addTransition, animateChange } from './changes.js';
import { schedulerOf } from './scheduler.js';
import { curveOrNull, scope } from './scope.js';

/** What a layer runs when one of its properties is set. Every `CAAnimation` is one. */
export interface CAAction {
  /** Called with the name of the property. */
  runActionForKey(key: string, layer: CALayer): void;
}

/** Actions by the name of the property. Null, or false, means that the property is not animated. */
export type CAActions = Readonly<Record<string, CAAction | null | false>>;

/** Actions that layers share. A style's own `style` is searched after it. */
export interface CALayerStyle {
  readonly actions?: CAActions;
  readonly style?: CALayerStyle;
}

/** The part of a layer's delegate that chooses actions. */
export interface CAActionDelegate {
  /** Gives the action for a property; false for none at all; or null to let the layer's own search go on. */
  actionForLayer?(layer: CALayer, key: string): CAAction | null | false | undefined;
}

/** Ends the search of styles that contain one another. */
const MAX_STYLE_DEPTH = 64;

/** Whether the last search ended on an answer that forbids the built-in animation. */
let refused = false;

function lookUp(actions: CAActions | null | undefined, key: string): CAAction | false | undefined {
  return actions && Object.hasOwn(actions, key) ? (actions[key] ?? false) : undefined;
}

export function searchAction(layer: AnimatedLayer, key: string): CAAction | null {
  const delegate = layer.delegate as CAActionDelegate | null;
  let action = delegate?.actionForLayer?.(layer as CALayer, key) ?? lookUp(layer.actions, key);
  let style = layer.style ?? undefined;
  for (let depth = 0; style && depth < MAX_STYLE_DEPTH; depth++, style = style.style) {
    action ??= lookUp(style.actions, key);
  }
  action ??= (layer.constructor as typeof AnimatedLayer).defaultActionForKey(key) ?? undefined;
  refused = action === false;
  return action || null;
}

/** Runs the action for a change that is about to happen. `prop` is null for the contents. */
export function runAction(layer: AnimatedLayer, prop: Prop | null, key: string): void {
  const context = layer.$context;
  const { transaction } = scope;
  if (!context || transaction.disableActions || schedulerOf(context).fresh.has(layer)) return;
  refused = false;
  const action = guard('actionForKey', () => layer.actionForKey(key));
  if (action) {
    const run = (): void => guard('an action', () => action.runActionForKey(key, layer as CALayer));
    // An animation needs the value that is on screen before the change; the program's own action needs the new one.
    if ('$attach' in action) run();
    else context.beforeCommit(Phase.layout, run);
  } else if (!refused && prop !== Prop.flags && transaction.duration > 0) {
    let activity = transaction.implicit;
    if (!activity || activity.traits & (Trait.committed | Trait.settled)) {
      activity = transaction.implicit = new Activity(Trait.change, transaction.completion);
      const curve = curveOrNull(transaction.timingFunction?.$points ?? EASE);
      activity.timing = new TimingRecord({ duration: transaction.duration, curve, flags: TimingFlag.fillsBackwards });
    }
    if (prop === null) addTransition(layer, activity, TransitionKind.fade, Direction.left);
    else animateChange(layer, prop, key, activity, true);
  }
}
