import { checkFields, checkFunction, mismatch } from '../../geometry/validate.js';
import type { UIViewController } from '../view-controller.js';

/** What makes a `UIStoryboardSegue`. */
export interface UIStoryboardSegueOptions {
  /** The name that the storyboard gives it. */
  identifier?: string | null;
  /** The controller that it leaves. */
  source: UIViewController;
  /** The controller that it goes to. */
  destination: UIViewController;
  /** What `perform` does, unless a subclass overrides it. */
  performHandler?: (() => void) | null;
}

/** One passage from a controller to another. A custom segue is a subclass that overrides `perform`. */
export class UIStoryboardSegue {
  /** The name that the storyboard gives it, or null. */
  readonly identifier: string | null;
  /** The controller that it leaves. */
  readonly sourceViewController: UIViewController;
  /** The controller that it goes to. */
  readonly destinationViewController: UIViewController;
  readonly #handler: (() => void) | null;

  constructor(options: UIStoryboardSegueOptions) {
    checkFields(options, [], 'options');
    const { identifier = null, source, destination, performHandler = null } = options;
    if (identifier !== null && typeof identifier !== 'string')
      throw mismatch('identifier', 'a string or null', identifier);
    for (const [name, value] of Object.entries({ source, destination }))
      if (typeof value?.prepareForSegue !== 'function') throw mismatch(name, 'a UIViewController', value);
    this.identifier = identifier;
    this.sourceViewController = source;
    this.destinationViewController = destination;
    this.#handler = performHandler && checkFunction(performHandler, 'performHandler');
  }

  /** Makes the transition. In a subclass, `super.perform()` does what the segue's kind does. */
  perform(): void {
    if (!this.#handler) throw new Error(`${this.constructor.name} must override perform, or be given a performHandler`);
    this.#handler();
  }
}
