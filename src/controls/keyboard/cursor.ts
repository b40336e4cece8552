// Works the keyboard's views with arrows and a select button, while the real focus stays with the text.
import type { DescribedView } from '../../accessibility/element.js';
import type { CGRect } from '../../geometry/types.js';
import type { UIPressType } from '../../views/focus/press.js';
import { Ring } from '../../views/focus/ring.js';
import { rectIn, tabOrder, viewsNear, viewsToward } from '../../views/focus/search.js';
import type { UIView } from '../../views/view.js';
import type { UIWindow } from '../../views/window.js';

const HEADINGS = { upArrow: 'up', downArrow: 'down', leftArrow: 'left', rightArrow: 'right' } as const;

export class KeyCursor {
  readonly #ring = new Ring();
  #view: UIView | null = null;
  #rect: CGRect | null = null;

  get active(): boolean {
    return this.#view !== null;
  }

  /** Goes to the first key, and says whether there is one. */
  enter(window: UIWindow): boolean {
    window.layoutIfNeeded();
    this.#goTo(tabOrder(window).find((view) => !view.isFirstResponder()) ?? null);
    return this.active;
  }

  leave(): void {
    if (this.#view) this.#goTo(null);
  }

  /** After a change of page, goes to the key that is now in the same place. */
  follow(window: UIWindow): void {
    if (!this.#view || !this.#rect) return;
    window.layoutIfNeeded();
    this.#goTo(this.#view.window === window ? this.#view : (viewsNear(window, this.#rect)[0] ?? null));
  }

  /** Says whether the press was the cursor's. Up from the top row gives the arrows back to the text. */
  press(window: UIWindow, type: UIPressType): boolean {
    const view = this.#view;
    if (!view) return false;
    if (type === 'select') (view as DescribedView).$accessibilityPerform?.('activate');
    else if (type in HEADINGS) {
      const [next] = viewsToward(window, view, HEADINGS[type as keyof typeof HEADINGS]);
      if (next || type === 'upArrow') this.#goTo(next ?? null);
    } else return false;
    return true;
  }

  #goTo(view: UIView | null): void {
    this.#view = view;
    this.#rect = view && rectIn(view, view.window);
    this.#ring.place(view);
  }
}
