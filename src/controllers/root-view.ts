// A controller's hold on its view, and the loading of it.
import { guard, watch } from '../platform/errors.js';
import { UIScreen } from '../views/screen.js';
import { ViewFlag } from '../views/view-options.js';
import { checkView, UIView } from '../views/view.js';
import { nameOf, tell } from './family.js';
import { outsideBlock } from './outside-block.js';
import type { UIViewController } from './view-controller.js';

export const FLEXIBLE = ['flexibleWidth', 'flexibleHeight'] as const;

/** An empty view of the main screen's size, that follows its superview's. */
export const plainView = (): UIView => new UIView({ frame: UIScreen.mainScreen?.bounds, autoresizingMask: FLEXIBLE });

export class RootView {
  view: UIView | null = null;
  #loading = false;

  constructor(private readonly controller: UIViewController) {}

  /** A controller whose `loadView` fails is given an empty view, so that whatever is showing it can go on. */
  load(): UIView {
    if (this.view) return this.view;
    const { controller } = this;
    if (this.#loading) throw new Error(`view: the loadView of ${nameOf(controller)} reads the view before setting it`);
    const source = `${controller.constructor.name}.loadView`;
    outsideBlock(() => {
      this.#loading = true;
      guard(source, () => {
        watch(source, controller.loadView());
        if (!this.view) throw new Error(`the loadView of ${nameOf(controller)} did not set its view`);
      });
      this.#loading = false;
      if (!this.view) this.set(plainView());
      tell(controller, 'viewDidLoad');
      if (!this.view) this.set(plainView());
    });
    return this.view as unknown as UIView;
  }

  /** A new view takes the old one's place in its superview. */
  set(view: UIView | null): void {
    const { controller, view: former } = this;
    if (view === former) return;
    if (view !== null) this.#check(view);
    const superview = former?.superview;
    if (superview && !view) throw new Error(`view: ${nameOf(controller)} cannot drop a view that has a superview`);
    if (former) former.$controller = null;
    if (view && former && superview) {
      view.frame = former.frame;
      view.autoresizingMask = former.autoresizingMask;
      superview.insertSubview(view, { above: former });
    }
    if (superview && former?.superview === superview) former.removeFromSuperview();
    this.view = view;
    if (view) view.$controller = controller;
    controller.$layout.insetsDidChange();
  }

  #check(view: UIView): void {
    const owner = checkView(view, 'view').$controller as UIViewController | null | undefined;
    const refusal = `view: ${nameOf(this.controller)} cannot take`;
    if (owner) throw new Error(`${refusal} the view of ${nameOf(owner)}`);
    if (view.$flags & ViewFlag.window) throw new Error(`${refusal} a window as its view`);
    if (this.view?.superview?.isDescendantOfView(view)) throw new Error(`${refusal} a view that holds its present one`);
  }
}
