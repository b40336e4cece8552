// Who the keyboard serves. A text inside its own window takes the typing, while the program's responder keeps it up.
import type { UIResponder } from '../../views/responder.js';
import type { UIScreen } from '../../views/screen.js';
import type { UIWindow } from '../../views/window.js';
import type { Target } from './bridge.js';

export const isTarget = (responder: UIResponder | null | undefined): responder is Target =>
  typeof (responder as Target | null)?.insertText === 'function';

export class Responders {
  /** The program's key window, or the one that was key before the keyboard's. */
  window: UIWindow | null = null;
  /** The first responder of that window, whose input views show. */
  owner: UIResponder | null = null;
  /** The first responder inside those views, if it takes typing. Its window is then the key window. */
  guest: Target | null = null;

  constructor(private readonly screen: UIScreen) {}

  /** Reads them afresh, and says whether the guest has changed. `own` is the keyboard's window. */
  review(own: UIWindow | null): boolean {
    const { screen, owner, guest } = this;
    const key = screen.$keyWindow;
    if (!own || key !== own) this.window = key;
    else if (this.window?.screen !== screen || this.window.hidden) {
      this.window = screen.windows.findLast((each) => !each.hidden && !each.$floats) ?? null;
    }
    this.owner = this.window?.hidden ? null : (this.window?.$firstResponder ?? null);
    // One that has only just begun may have come with the new owner.
    const outstays = !this.owner || (this.owner !== owner && own?.$firstResponder === guest);
    if (outstays && own?.$firstResponder) own.endEditing(true);
    this.guest = isTarget(own?.$firstResponder) ? own.$firstResponder : null;
    if (this.guest) own?.makeKeyWindow();
    else if (own?.keyWindow) this.window?.makeKeyWindow();
    return this.guest !== guest;
  }
}
