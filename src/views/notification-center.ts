import { checkFunction, mismatch } from '../geometry/validate.js';
import { guard } from '../platform/errors.js';

/** What an observer is told. */
export interface UINotification {
  readonly name: string;
  /** The object that the notification is about. */
  readonly object: unknown;
  readonly userInfo: Readonly<Record<string, unknown>> | null;
}

interface Observer {
  readonly callback: (notification: UINotification) => void;
  readonly object: WeakRef<object> | null;
}

let defaultCenter: UINotificationCenter | undefined;

function checkName(name: string, action: string): void {
  if (typeof name !== 'string') throw mismatch(`${action}: name`, 'a string', name);
}

/** Delivers named notifications to observers, at once and in the order in which these were added. */
export class UINotificationCenter {
  readonly #observers = new Map<string, Set<Observer>>();

  /** The centre to which Quadkit posts. */
  static get default(): UINotificationCenter {
    return (defaultCenter ??= new UINotificationCenter());
  }

  /** Observes a name, for one `object` only if that is given. It returns the function that removes the observer. */
  addObserver(name: string, callback: (notification: UINotification) => void, object?: object | null): () => void {
    checkName(name, 'addObserver');
    checkFunction(callback, 'addObserver: the observer');
    if (object !== undefined && typeof object !== 'object') throw mismatch('addObserver: object', 'an object', object);
    const observer = { callback, object: object ? new WeakRef(object) : null };
    const observers = this.#observers.get(name) ?? new Set();
    this.#observers.set(name, observers.add(observer));
    return () => {
      if (observers.delete(observer) && observers.size === 0) this.#observers.delete(name);
    };
  }

  /** Tells the observers of `name`. One that throws is reported, and the rest are still told. */
  postNotificationName(name: string, object: unknown = null, userInfo: UINotification['userInfo'] = null): void {
    checkName(name, 'postNotificationName');
    const observers = this.#observers.get(name);
    const notification = Object.freeze({ name, object, userInfo });
    for (const observer of [...(observers ?? [])]) {
      if (!observers?.has(observer) || (observer.object && observer.object.deref() !== object)) continue;
      guard(`an observer of ${name}`, () => observer.callback(notification));
    }
  }
}
