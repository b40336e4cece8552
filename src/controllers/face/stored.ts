import { objectOrNull, textOrNull } from '../../controls/theme/parts.js';
import type { UIStateCoder } from '../../views/state-coder.js';
import type { UIViewControllerRestoration } from '../restoration/types.js';
import { performSegue, type SceneLink, type UIStoryboardSource } from '../storyboard/link.js';
import type { UIStoryboardSegue } from '../storyboard/segue.js';
import { findUnwindTarget, hasUnwindAction } from '../storyboard/unwind.js';
import type { UIViewController } from '../view-controller.js';
import { SizingController } from './sizing.js';

/** The part of `UIViewController` that comes from a storyboard, or from saved state. */
export abstract class StoredController extends SizingController {
  /** @internal */
  $scene: SceneLink | null = null;
  #restorationIdentifier: string | null = null;
  #restorationClass: UIViewControllerRestoration | null = null;

  /** The name under which its state is saved. With null it is not saved. */
  get restorationIdentifier(): string | null {
    return this.#restorationIdentifier;
  }
  set restorationIdentifier(value: string | null) {
    this.#restorationIdentifier = textOrNull(value, 'restorationIdentifier');
  }

  /** The class that makes it anew when state is restored. */
  get restorationClass(): UIViewControllerRestoration | null {
    return this.#restorationClass;
  }
  set restorationClass(value: UIViewControllerRestoration | null) {
    this.#restorationClass = typeof value === 'function' ? value : objectOrNull(value, 'restorationClass');
  }

  /** Override this to save what it needs to come back as it is. */
  encodeRestorableStateWithCoder(_coder: UIStateCoder): void {}

  /** Override this to read what was saved. */
  decodeRestorableStateWithCoder(_coder: UIStateCoder): void {}

  /** Called when every object has been restored. */
  applicationFinishedRestoringState(): void {}

  /** The storyboard that made it. */
  get storyboard(): UIStoryboardSource | null {
    return this.$scene?.storyboard ?? null;
  }

  /** Called once a nib or storyboard has made it and connected its outlets. */
  awakeFromNib(): void {}

  /** Performs one of the segues that its storyboard gives it. */
  performSegueWithIdentifier(identifier: string, sender: unknown = null): void {
    performSegue(this.$whole, identifier, sender);
  }

  /** Override this to refuse a segue that the user has set off. */
  shouldPerformSegueWithIdentifier(_identifier: string | null, _sender: unknown): boolean {
    return true;
  }

  /** Override this to hand data to a segue's destination. */
  prepareForSegue(_segue: UIStoryboardSegue, _sender: unknown): void {}

  /** Whether an unwind segue may end here. By default it may if there is a method of the action's name. */
  canPerformUnwindSegueAction(action: string, _from: UIViewController, _sender: unknown): boolean {
    return hasUnwindAction(this.$whole, action);
  }

  /** The controller, this or one within it, at which an unwind segue is to end. */
  viewControllerForUnwindSegueAction(action: string, from: UIViewController, sender: unknown): UIViewController | null {
    return findUnwindTarget(this.$whole, action, from, sender);
  }

  /** Override this in a container to supply the segue that unwinds to a child. Null pops or dismisses as usual. */
  segueForUnwindingToViewController(
    _to: UIViewController,
    _from: UIViewController,
    _identifier: string | null,
  ): UIStoryboardSegue | null {
    return null;
  }
}
