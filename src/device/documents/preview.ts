import { UINavigationController } from '../../controllers/navigation/navigation-controller.js';
import type { UIViewController } from '../../controllers/view-controller.js';
import { move, DURATIONS } from '../../controls/theme/motion.js';
import { CGAffineTransform } from '../../geometry/affine.js';
import type { CGRect } from '../../geometry/types.js';
import type { UIView } from '../../views/view.js';
import type { Page } from '../media/page.js';
import { Stage } from '../media/stage.js';

/** A page's time on the screen: pushed on a navigation controller, or else presented. */
export class Preview extends Stage {
  #ended = false;

  constructor(
    page: Page,
    title: string,
    private readonly didEnd: () => void,
  ) {
    super({ title, modalTransitionStyle: 'crossDissolve' });
    this.begin = () => this.show(page);
  }

  /** With an origin, the page grows out of that rect while it fades in. */
  open(parent: UIViewController, animated: boolean, origin: { view: UIView; rect: CGRect } | null): void {
    if (parent instanceof UINavigationController) return void parent.pushViewController(this, animated);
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
    void parent.presentViewController(this, animated);
  }

  close(animated: boolean): void {
    const { navigationController: navigation, presentingViewController: presenter } = this;
    const below = navigation?.viewControllers[navigation.viewControllers.indexOf(this) - 1];
    if (below) void navigation.popToViewController(below, animated);
    else void presenter?.dismissViewControllerAnimated(animated);
  }

  override viewDidDisappear(animated: boolean): void {
    super.viewDidDisappear(animated);
    if (this.#ended || !(this.isBeingDismissed() || this.isMovingFromParentViewController())) return;
    this.#ended = true;
    this.didEnd();
  }
}
