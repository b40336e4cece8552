import type { UIPress, UIPressesEvent } from '../../views/focus/press.js';
import type { UITouch } from '../../views/input/touch.js';
import type { UIResponder } from '../../views/responder.js';
import type { UIScreen } from '../../views/screen.js';
import type { UIView } from '../../views/view.js';
import { UIWindow, UIWindowLevelAlert } from '../../views/window.js';
import { addPart } from '../theme/parts.js';
import { themeOf } from '../theme/theme.js';
import type { Dialog } from './dialog.js';

/** Holds one dialog over a scrim, and takes the screen's touches and keys from the windows behind. */
export class DialogWindow extends UIWindow {
  readonly $takesAllTouches = true;
  readonly scrim = addPart(this);
  /** The key window before this one. */
  #former: UIWindow | null;

  constructor(
    screen: UIScreen,
    private readonly dialog: Dialog,
  ) {
    super({ screen, windowLevel: UIWindowLevelAlert });
    this.#former = screen.$keyWindow;
  }

  override get preferredFocusEnvironments(): readonly UIResponder[] {
    return this.dialog.preferredFocusEnvironments;
  }

  open(): void {
    this.makeKeyAndVisible();
    if (this.#former?.$focusedView) this.setNeedsFocusUpdate();
  }

  /** Gives the keys back, and leaves the screen. */
  close(): void {
    const former = this.#former;
    // A dialog that was opened over this one must hand the keys to whoever had them before.
    for (const other of this.screen?.windows ?? []) {
      if (other instanceof DialogWindow && other.#former === this) other.#former = former;
    }
    if (this.keyWindow && former && !former.hidden && former.screen === this.screen) former.makeKeyWindow();
    this.screen = this.#former = null;
  }

  override layoutSubviews(): void {
    this.scrim.frame = this.bounds;
    this.scrim.backgroundColor = themeOf(this).scrim;
    if (this.dialog.superview === this) this.dialog.$arrange(this);
  }

  /** With its dialog taken away, the scrim would block the screen for good. */
  override willRemoveSubview(subview: UIView): void {
    const { dialog } = this;
    const context = this.layer.$context;
    if (subview === dialog) context?.timers.at(context.now, () => dialog.$endIfStray());
  }

  override touchesEnded([touch]: readonly UITouch[]): void {
    if (touch.view === this) this.dialog.$cancel('outside');
  }

  override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0].type === 'menu') this.dialog.$cancel('key');
    else super.pressesBegan(presses, event);
  }
}
