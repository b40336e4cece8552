import { familyOf, rootOf } from '../../controllers/family.js';
import { UINavigationController } from '../../controllers/navigation/navigation-controller.js';
import type { UIViewController } from '../../controllers/view-controller.js';
import { move, DURATIONS } from '../../controls/theme/motion.js';
import { CGAffineTransform } from '../../geometry/affine.js';
import type { CGRect } from '../../geometry/types.js';
import type { LayerContext } from '../../layers/context.js';
import type { UIView } from '../../views/view.js';
import type { Page } from '../media/page.js';
import { Stage } from '../media/stage.js';

interface Origin {
  readonly view: UIView;
  readonly rect: CGRect;
}

/** A page's time on the screen: pushed on a navigation controller, or else presented. */
export class Preview extends Stage {
  #ended = false;
  /** Whether to animate a closing that was asked for before the preview had its turn; or null if none was. */
  #closing: boolean | null = null;
  #context: LayerContext | null = null;

  constructor(
    page: Page,
    title: string,
    private readonly didEnd: () => void,
  ) {
    super({ title, modalTransitionStyle: 'crossDissolve' });
    this.begin = () => {
      this.#context = this.view.layer.$context;
      this.#context?.afterLayout.add(this.#review);
      this.show(page);
    };
  }

  /** Says whether it shows, or will. If not, it has ended. With an origin, the page grows out of that rect. */
  open(parent: UIViewController, animated: boolean, origin: Origin | null): boolean {
    try {
      if (this.#closing !== null) this.#end();
      else if (parent instanceof UINavigationController) parent.pushViewController(this, animated);
      else this.#present(parent, animated, origin);
    } catch {
      // The parent has refused, as when it is about to present something else.
      this.#end();
    }
    return !this.#ended;
  }

  #present(parent: UIViewController, animated: boolean, origin: Origin | null): void {
    const from = origin?.view.window ? origin.view.convertRect(origin.rect, { to: origin.view.window }) : null;
    const { begin } = this;
    this.begin = () => {
      begin();
      const { page, view } = this;
      if (!animated || !from || !page || !view.window) return;
      const { width, height } = view.window.bounds;
      const scale = CGAffineTransform.scale(Math.max(0.01, from.width / width), Math.max(0.01, from.height / height));
      const shift = CGAffineTransform.translation(
        from.x + (from.width - width) / 2,
        from.y + (from.height - height) / 2,
      );
      page.transform = CGAffineTransform.concat(scale, shift);
      move(page, DURATIONS.navigation, () => (page.transform = CGAffineTransform.identity));
    };
    void parent.presentViewController(this, animated).then(() => {
      // A presentation that has waited may have become impossible.
      if (!this.presentingViewController) this.#end();
      else if (this.#closing !== null) this.close(this.#closing);
    });
  }

  close(animated: boolean): void {
    const { navigationController: navigation, presentingViewController: presenter } = this;
    const below = navigation?.viewControllers[navigation.viewControllers.indexOf(this) - 1];
    if (below) void navigation.popToViewController(below, animated);
    else if (presenter) void presenter.dismissViewControllerAnimated(animated);
    else this.#closing = animated;
  }

  override viewDidDisappear(animated: boolean): void {
    super.viewDidDisappear(animated);
    if (this.isBeingDismissed() || this.isMovingFromParentViewController()) this.#end();
  }

  /** No callback tells a controller that is covered, or one whose container goes, that it is gone for good. */
  readonly #review = (): void => {
    const root = rootOf(this);
    if (root.$window || familyOf(root).some((each) => each.viewIfLoaded?.window)) return;
    const { navigationController: navigation } = this;
    if (navigation) navigation.viewControllers = navigation.viewControllers.filter((each) => each !== this);
    this.#end();
  };

  #end(): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#context?.afterLayout.delete(this.#review);
    this.didEnd();
  }
}
