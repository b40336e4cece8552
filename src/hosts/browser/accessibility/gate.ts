// A test driver waits until the pointer hits an element. So an element lets it pass while a touch would be lost.
import { blocksInteraction } from '../../../views/animation/index.js';
import { UIApplication } from '../../../views/application.js';
import { chainOf } from '../../../views/input/hit.js';
import type { UIScreen } from '../../../views/screen.js';
import type { UIView } from '../../../views/view.js';
import type { UIWindow } from '../../../views/window.js';
import type { Overlay } from './overlay.js';

/** How many milliseconds pass before elements that wait are looked at again. */
const PATIENCE = 50;

/** A window that keeps touches from those behind it, even when it has no elements left. */
type Shield = UIWindow & { readonly $takesAllTouches?: boolean };

/** A view that takes no touches, such as a label, leaves them to those around it, so its own animation loses none. */
function isBlocked(view: UIView): boolean {
  const chain = chainOf(view);
  const taker = chain.findIndex((each) => each.userInteractionEnabled);
  return chain.slice(Math.max(0, taker)).some(blocksInteraction);
}

/** The timer holds the gate only weakly, so that a dropped screen can be collected. */
const updateLater = (gate: WeakRef<Gate>): ReturnType<typeof setTimeout> =>
  setTimeout(() => gate.deref()?.update(), PATIENCE);

export class Gate {
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly screen: UIScreen,
    private readonly overlay: Overlay,
  ) {}

  /** Call it when the elements have been written. It goes on by itself while one of them waits. */
  update(): void {
    this.stop();
    const windows: readonly Shield[] = this.screen.windows;
    const shield = windows.findLastIndex((window) => window.$takesAllTouches && !window.hidden);
    const open = UIApplication.sharedApplication.isIgnoringInteractionEvents()
      ? []
      : windows.slice(Math.max(0, shield));
    for (const { element, node, isTarget } of this.overlay.twins.values()) {
      if (!isTarget) continue;
      const waits = !open.includes(node.view.window as UIWindow) || isBlocked(node.view);
      const pointerEvents = waits ? 'none' : 'auto';
      if (element.style.pointerEvents !== pointerEvents) element.style.pointerEvents = pointerEvents;
      if (waits) this.#timer ??= updateLater(new WeakRef(this));
    }
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
