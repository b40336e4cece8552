import { checkBoolean, checkFunction, checkNumber } from '../../geometry/validate.js';
import { didClose, openScopes, watch } from '../../platform/errors.js';
import { Activity, Trait } from './activity.js';
import { atNextCommit, liveSchedulers } from './scheduler.js';
import { rootTransaction, scope, type Transaction } from './scope.js';
import { toTimingFunction, type CAMediaTimingFunction, type CAMediaTimingFunctionLike } from './timing-function.js';

class Completion extends Activity {
  constructor(
    public callback: (() => void) | null,
    readonly owner: Transaction,
  ) {
    super(Trait.tellsStop, owner.completion);
    this.holds++;
  }

  protected override didStop(): void {
    watch("a transaction's completion", this.callback?.());
  }
}

function ownCompletion(transaction: Transaction): Completion | null {
  const completion = transaction.completion as Completion | null;
  return completion?.owner === transaction ? completion : null;
}

function endImplicitTransaction(): void {
  let root = scope.transaction;
  while (root.outer) root = root.outer;
  ownCompletion(root)?.release(null);
  Object.assign(root, rootTransaction());
}

/** The open transaction, about to be changed. With none begun, the change lasts until the next commit. */
function changing(): Transaction {
  const { transaction } = scope;
  if (!transaction.outer) atNextCommit(endImplicitTransaction);
  transaction.implicit = null;
  return transaction;
}

function commit(): void {
  const { transaction } = scope;
  if (!transaction.outer) return;
  scope.transaction = transaction.outer;
  ownCompletion(transaction)?.release(null);
}

/** Sets how changes to layers are animated. Transactions nest, and an inner one starts with the outer one's values. */
export const CATransaction = {
  /** Opens a transaction. */
  begin(): void {
    scope.transaction = { ...scope.transaction, outer: scope.transaction, implicit: null };
    openScopes.push(commit);
  },

  /** Closes the innermost transaction. With none open, it does nothing. */
  commit(): void {
    didClose(commit);
    commit();
  },

  /** Commits every screen's changes now, unless a transaction or an animation block is open. */
  flush(): void {
    if (!scope.transaction.outer && !scope.block) for (const { context } of liveSchedulers()) context.commit();
  },

  /** The duration of implicit animations, and of added ones that name none. The default is 0.25 seconds. */
  animationDuration(): number {
    return scope.transaction.duration;
  },

  /** Sets `animationDuration`. With 0, changes are not animated. */
  setAnimationDuration(duration: number): void {
    checkNumber(duration, 'setAnimationDuration: duration');
    changing().duration = Math.max(0, duration);
  },

  /** The pace of implicit animations, and of added ones that name none. With null, implicit ones use `'default'`. */
  animationTimingFunction(): CAMediaTimingFunction | null {
    return scope.transaction.timingFunction;
  },

  /** Sets `animationTimingFunction`. */
  setAnimationTimingFunction(value: CAMediaTimingFunctionLike | null): void {
    const timingFunction = value === null ? null : toTimingFunction(value, 'setAnimationTimingFunction: function');
    changing().timingFunction = timingFunction;
  },

  /** Whether changes to layers run no actions, and so show at once. */
  disableActions(): boolean {
    return scope.transaction.disableActions;
  },

  /** Sets `disableActions`. */
  setDisableActions(disabled: boolean): void {
    checkBoolean(disabled, 'setDisableActions: disabled');
    changing().disableActions = disabled;
  },

  /** The function that `setCompletionBlock` gave this transaction. */
  completionBlock(): (() => void) | null {
    return ownCompletion(scope.transaction)?.callback ?? null;
  },

  /** Calls back once all animations that this transaction adds from here on have ended or been removed. */
  setCompletionBlock(callback: (() => void) | null): void {
    if (callback !== null) checkFunction(callback, 'setCompletionBlock: callback');
    const transaction = changing();
    const own = ownCompletion(transaction);
    if (own) own.callback = callback;
    else if (callback) transaction.completion = new Completion(callback, transaction);
  },

  /** A value that `setValue` stored in this transaction or one around it, or null. */
  valueForKey(key: string): unknown {
    return scope.transaction.values?.get(key) ?? null;
  },

  /** Stores a value of the program's own, which an action can read. */
  setValue(value: unknown, key: string): void {
    const transaction = changing();
    transaction.values = new Map(transaction.values).set(key, value);
  },
};
