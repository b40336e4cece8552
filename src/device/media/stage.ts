import { familyOf } from '../../controllers/family.js';
import { popoversOf } from '../../controllers/popover/open.js';
import { UIViewController } from '../../controllers/view-controller.js';
import { guard } from '../../platform/errors.js';
import type { UIResponder } from '../../views/responder.js';
import { UIView } from '../../views/view.js';
import type { Page } from './page.js';

class StageView extends UIView {
  constructor(private readonly stage: Stage) {
    super({ backgroundColor: 'black', autoresizingMask: ['flexibleWidth', 'flexibleHeight'] });
  }

  override didMoveToWindow(): void {
    if (this.window && !this.stage.page) this.stage.begin();
  }
}

/** The controller that shows one page at a time. */
export class Stage extends UIViewController {
  page: Page | null = null;
  /** Shows the first page. It is called when the view comes into a window with none. */
  begin: () => void = () => {};
  didAppear: () => void = () => {};
  /** The view has gone, and not merely under another controller's. */
  didLeave: () => void = () => {};

  override get preferredFocusEnvironments(): readonly UIResponder[] {
    return this.page ? [this.page] : [];
  }

  override loadView(): void {
    this.view = new StageView(this);
  }

  override viewDidAppear(animated: boolean): void {
    super.viewDidAppear(animated);
    this.didAppear();
  }

  override viewDidDisappear(animated: boolean): void {
    super.viewDidDisappear(animated);
    const { navigationController: navigation } = this;
    if (!this.view.window && !navigation?.presentedViewController && navigation?.topViewController === this)
      this.didLeave();
  }

  /** Replaces the page. The focus, if the last one had it, goes to the new one. */
  show(page: Page | null): void {
    const { view, page: former } = this;
    const { window } = view;
    const focused = window?.$focusedView;
    const hadFocus = focused && (!focused.window || focused.isDescendantOfView(view));
    this.page = page;
    former?.removeFromSuperview();
    if (!page || page !== this.page) return;
    page.frame = view.bounds;
    view.addSubview(page);
    if (!window || !hadFocus) return;
    window.$requestFocus(page);
  }
}

/** Calls a delegate's method. A controller whose delegate has none dismisses itself, so that the user is never stuck. */
export function tellOrDismiss<Name extends string, Arguments extends unknown[]>(
  controller: UIViewController,
  delegate: { [name in Name]?: (...values: Arguments) => void } | null,
  name: Name,
  ...values: Arguments
): void {
  const presenter = controller.presentingViewController;
  const window = controller.viewIfLoaded?.window;
  if (delegate?.[name]) guard(name, () => delegate[name]?.(...values));
  else if (presenter) void presenter.dismissViewControllerAnimated(true);
  else if (window)
    [...popoversOf(window)].find((each) => familyOf(each).includes(controller))?.request(name, null, true);
}
