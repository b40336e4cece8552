// The four appearance callbacks. Whoever asks, and in whatever order, each "did" follows its own "will", and no
// controller appears twice without disappearing between.
import type { Timer } from '../layers/timers.js';
import type { UIWindow } from '../views/window.js';
import { isBuried, tell } from './family.js';
import type { UIViewController } from './view-controller.js';

export class Appearance {
  state: 'disappeared' | 'appearing' | 'appeared' | 'disappearing' = 'disappeared';
  /** How many transitions have taken charge of it. While any has, moves of its view mean nothing. */
  holds = 0;
  /** Whether a presented controller hides it, so that it cannot appear. */
  covered = false;
  #animated = false;
  /** Whether it was a move of its view that began the change. */
  #automatic = false;
  #timer: Timer | null = null;

  constructor(private readonly controller: UIViewController) {}

  /** Whether it has appeared, or is about to. */
  get shows(): boolean {
    return this.state === 'appearing' || this.state === 'appeared';
  }

  /** Sends the "will", unless that is where it is already heading. It turns back a change that is under way. */
  begin(appearing: boolean, animated: boolean): void {
    const { controller } = this;
    const parent = controller.$parent;
    if (appearing && (this.covered || (parent ? !parent.$appearance.shows : isBuried(controller)))) return;
    if (appearing) controller.loadViewIfNeeded();
    else this.settle();
    if (appearing === this.shows) return;
    const state = (this.state = appearing ? 'appearing' : 'disappearing');
    this.#animated = animated;
    this.#automatic = false;
    tell(controller, appearing ? 'viewWillAppear' : 'viewWillDisappear', animated);
    if (!forwards(controller)) return;
    for (const child of [...controller.$children]) {
      // A callback may have turned the change back, or taken the child away.
      if (this.state !== state || child.$parent !== controller) continue;
      if (!appearing || controller.$showsChild(child)) child.$appearance.begin(appearing, animated);
    }
  }

  /** Sends the "did" of the change that is under way. A child's appearance ends no sooner than its parent's. */
  end(): void {
    const { controller, state } = this;
    if (state !== 'appearing' && state !== 'disappearing') return;
    const parent = controller.$parent;
    if (state === 'appearing' && parent?.$appearance.state === 'appearing' && forwards(parent)) return;
    if (state === 'appearing' && controller.viewIfLoaded?.window) controller.view.layoutIfNeeded();
    if (this.state !== state) return;
    this.#automatic = false;
    this.state = state === 'appearing' ? 'appeared' : 'disappeared';
    tell(controller, state === 'appearing' ? 'viewDidAppear' : 'viewDidDisappear', this.#animated);
    if (state === 'appearing' && controller.$moving === 'in') controller.$moving = null;
    if (!forwards(controller)) return;
    for (const { $appearance: child } of [...controller.$children]) {
      if (child.state === state && child.holds === 0) child.end();
    }
  }

  /** Ends now an appearance, its own or an ancestor's, that is waiting only for the next turn of the run loop. */
  settle(): void {
    this.controller.$parent?.$appearance.settle();
    if (this.#automatic && this.state === 'appearing') this.end();
  }

  viewWillMoveToWindow(window: UIWindow | null): void {
    const parent = this.controller.$parent;
    if (this.holds > 0 || (parent && !forwards(parent)) || !!window === this.shows) return;
    if (window && parent && !parent.$showsChild(this.controller, true)) return;
    this.begin(window !== null, false);
    if (!!window !== this.shows) return;
    this.#automatic = true;
    // A callback that presents has made the move already, and no word of it will follow.
    if (window && this.controller.view.window === window) this.viewDidMoveToWindow();
  }

  viewDidMoveToWindow(): void {
    if (!this.#automatic) return;
    const context = this.controller.view.layer.$context;
    if (this.state !== 'appearing' || !context) return this.end();
    // The program may yet size the view, and tell the controller of its new parent.
    context.timers.cancel(this.#timer);
    this.#timer = context.timers.at(context.now, () => this.#automatic && this.end());
  }
}

const forwards = (controller: UIViewController): boolean =>
  controller.$children.size > 0 && tell(controller, 'shouldAutomaticallyForwardAppearanceMethods') !== false;
