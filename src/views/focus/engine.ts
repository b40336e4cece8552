import type { CGRect } from '../../geometry/types.js';
import { checkFunction, mismatch } from '../../geometry/validate.js';
import { convertRect } from '../../layers/conversion.js';
import { guard } from '../../platform/errors.js';
import { superviewOf, windowOf } from '../hierarchy.js';
import { chainOf } from '../input/hit.js';
import { inputOf } from '../input/screen-input.js';
import { UIResponder, windowOfResponder } from '../responder.js';
import type { UIScreen } from '../screen.js';
import { UIView } from '../view.js';
import type { UIWindow } from '../window.js';
import { Presses } from './presses.js';
import { Ring } from './ring.js';
import { isScroller, type ScrollKey } from './scroller.js';
import {
  isFocusable,
  reachability,
  rectIn,
  scrollersIn,
  tabOrder,
  viewsNear,
  viewsToward,
  visibleRect,
} from './search.js';
import type { UIFocusAnimationCoordinator, UIFocusHeading, UIFocusUpdateContext } from './types.js';

const COORDINATOR: UIFocusAnimationCoordinator = {
  addCoordinatedAnimations(animations, completion = null) {
    if (completion !== null) checkFunction(completion, 'addCoordinatedAnimations: completion');
    void UIView.animate(
      {
        duration: 0.2,
        curve: 'easeOut',
        options: ['allowUserInteraction', 'beginFromCurrentState'],
        completion: () => completion?.(),
      },
      animations ?? (() => undefined),
    );
  },
};

function respondersFrom(responder: UIResponder | null): UIResponder[] {
  const chain = new Set<UIResponder>();
  for (; responder && !chain.has(responder); responder = responder.nextResponder()) chain.add(responder);
  return [...chain];
}

/** One screen's keys and focus. Each window remembers its focused view, and the key window's has the ring. */
export class FocusEngine {
  readonly presses = new Presses(this);
  /** Whether the page is sending its keys elsewhere. */
  #blurred = false;
  /** Whether the user last touched, and did not press. */
  #touched = false;
  readonly #ring = new Ring();
  /** For each window: who was first responder when its focus last moved, and where the focused view then was. */
  readonly #lastMoves = new WeakMap<UIWindow, { responder: WeakRef<UIResponder> | null; rect: CGRect }>();
  #updating = false;

  constructor(readonly screen: UIScreen) {
    this.setNeedsUpdate();
    inputOf(screen).onDispose.push(() => {
      this.presses.cancel();
      screen.$context.afterLayout.delete(this.#review);
    });
  }

  /** Commits are watched only while there is a focus, a request for one or a press, so other programs pay nothing. */
  setNeedsUpdate(): void {
    const { $context, windows } = this.screen;
    if (windows.length === 0) return;
    $context.afterLayout.add(this.#review);
    $context.setNeedsCommit();
  }

  didTouch(): void {
    this.#touched = true;
    this.#placeRing();
  }

  didPress(): void {
    this.#touched = this.#blurred = false;
    this.#review();
    this.screen.$context.afterLayout.add(this.#review);
  }

  setBlurred(blurred: boolean): void {
    this.#blurred = blurred;
    if (blurred) this.presses.cancel();
    this.#placeRing();
  }

  /** Who hears of a new press: the focused view, unless a responder outside its chain has since become first. */
  responderIn(window: UIWindow): UIResponder {
    const { $focusedView: view, $firstResponder: first } = window;
    if (!view) return first ?? window.$defaultResponder();
    const takesOver = first && first !== this.#lastMoves.get(window)?.responder?.deref();
    return takesOver && !respondersFrom(view).includes(first) ? first : view;
  }

  /** Says whether the focus has moved. Tab past the last view takes the focus away. */
  move(heading: UIFocusHeading): boolean {
    const window = this.screen.$keyWindow;
    if (!window) return false;
    window.layoutIfNeeded();
    const from = window.$focusedView;
    const tabs = heading === 'next' || heading === 'previous';
    let candidates: UIView[];
    if (!tabs) candidates = from ? viewsToward(window, from, heading) : this.#preferred(window);
    else {
      candidates = tabOrder(window);
      if (heading === 'previous') candidates.reverse();
      if (from) candidates = candidates.slice(candidates.indexOf(from) + 1);
    }
    const isReachable = reachability();
    for (const view of candidates) {
      if (!isReachable(view)) continue;
      // A refusal ends an arrow's move, and makes Tab pass over the view.
      if (this.#update(window, view, [heading], true) || !tabs) return true;
    }
    if (tabs) this.#update(window, null, [heading], false);
    return false;
  }

  /** Tab has brought the page's focus to the canvas. */
  enter(heading: 'next' | 'previous'): void {
    this.didPress();
    if (!this.screen.$keyWindow?.$focusedView) this.move(heading);
  }

  /** Offers a key to the scroll views around its responder, or else to the window's only one. */
  scroll(key: ScrollKey): boolean {
    const window = this.screen.$keyWindow;
    if (!window) return false;
    const views = respondersFrom(this.responderIn(window)).filter((each) => each instanceof UIView);
    const around = views.filter(isScroller);
    if (around.length > 0) return around.some((scroller) => scroller.$takeKey(key));
    const outermost = scrollersIn(window).filter((each) => !chainOf(superviewOf(each)).some(isScroller));
    const shown = outermost.filter(reachability());
    return shown.length === 1 && shown[0].$takeKey(key);
  }

  /** Does what has been asked for, and moves a focus whose view can no longer have it. */
  updateIfNeeded(window: UIWindow): void {
    if (this.#updating) return;
    const request = window.$focusRequest;
    window.$focusRequest = null;
    if (request && windowOfResponder(request) === window) {
      window.layoutIfNeeded();
      const view = this.#preferred(request).find(reachability());
      if (view) this.#update(window, view, [], true);
    }
    const view = window.$focusedView;
    if (!view || window.hidden || (windowOf(view) === window && isFocusable(view))) return;
    const { rect = window.bounds } = this.#lastMoves.get(window) ?? {};
    // Keys that were meant for a text, such as a scanner's Enter, must not reach its neighbour.
    const typed = (view as { $isTypedInto?: boolean }).$isTypedInto;
    const heirs = typed ? [] : [...this.#named(window, new Set()), ...viewsNear(window, rect)];
    this.#update(window, heirs.find(reachability()) ?? null, [], false);
  }

  readonly #review = (): void => {
    this.presses.dropStrays();
    const window = this.screen.$keyWindow;
    if (window) this.updateIfNeeded(window);
    this.#placeRing();
    if (window?.$focusedView || this.presses.count > 0) return;
    const { $context, windows } = this.screen;
    if (!windows.some((each) => each.$focusedView ?? each.$focusRequest)) $context.afterLayout.delete(this.#review);
  };

  #placeRing(): void {
    const view = this.screen.$keyWindow?.$focusedView;
    const shows = view && view.focusEffect && !this.#touched && !this.#blurred;
    guard('the focus ring', () => this.#ring.place(shows ? view : null));
  }

  /** The focusable views to which an environment's preferences lead. */
  #named(environment: UIResponder, seen: Set<UIResponder>): UIView[] {
    seen.add(environment);
    const list = guard('preferredFocusEnvironments', () => {
      const value = environment.preferredFocusEnvironments;
      if (!Array.isArray(value)) throw mismatch('preferredFocusEnvironments', 'an array', value);
      return value as readonly unknown[];
    });
    const window = windowOfResponder(environment);
    return (list ?? []).flatMap((each) =>
      each instanceof UIResponder && !seen.has(each) && windowOfResponder(each) === window
        ? this.#preferred(each, seen)
        : [],
    );
  }

  /** Its preferences, and then the views within it, those that show first. */
  #preferred(environment: UIResponder, seen = new Set<UIResponder>()): UIView[] {
    const named = this.#named(environment, seen);
    const { view: root = environment } = environment as { view?: unknown };
    if (!(root instanceof UIView)) return named;
    const within = tabOrder(root);
    if (within.length === 0 || !isFocusable(within[0])) return named;
    const shown = within[0] === root ? root : within.find(visibleRect);
    return named.concat(shown ?? [], within);
  }

  #update(window: UIWindow, next: UIView | null, focusHeading: UIFocusHeading[], asks: boolean): boolean {
    const former = window.$focusedView;
    if (next === former) return true;
    const context: UIFocusUpdateContext = Object.freeze({
      previouslyFocusedView: former,
      nextFocusedView: next,
      focusHeading,
    });
    // Those who hold both views hear once, after the rest.
    const gaining = respondersFrom(next);
    const losing = [...respondersFrom(former), ...respondersFrom(window)].filter((each) => !gaining.includes(each));
    const audience = [...new Set([...losing, ...gaining])];
    const wasUpdating = this.#updating;
    this.#updating = true;
    try {
      const refuses = (each: UIResponder): boolean =>
        guard('shouldUpdateFocusInContext', () => each.shouldUpdateFocusInContext(context)) === false;
      if ((asks && audience.some(refuses)) || (next && windowOf(next) !== window)) return false;
      window.$focusedView = next;
      this.screen.$context.afterLayout.add(this.#review);
      const rect = next && reveal(next, window);
      for (const each of audience) {
        guard('didUpdateFocusInContext', () => each.didUpdateFocusInContext(context, COORDINATOR));
      }
      const first = window.$firstResponder;
      if (rect) this.#lastMoves.set(window, { responder: first && new WeakRef(first), rect });
    } finally {
      this.#updating = wasUpdating;
    }
    this.#placeRing();
    // A request that one of them made inside a commit needs a commit of its own.
    const { $context } = this.screen;
    if (window.$focusRequest) $context.timers.at($context.now + 1 / 60, () => $context.setNeedsCommit());
    return true;
  }
}

/** Has each scroll view around a view bring it into sight, and gives where it will then be in the window. */
function reveal(view: UIView, window: UIWindow): CGRect {
  let space = view;
  let rect = rectIn(view, view);
  for (const scroller of chainOf(superviewOf(view)).filter(isScroller)) {
    rect = convertRect(rect, space.layer, scroller.layer);
    space = scroller;
    const { x, y } = scroller.$reveal(rect);
    rect = { ...rect, x: rect.x - x, y: rect.y - y };
  }
  return convertRect(rect, space.layer, window.layer);
}

export function focusOf(screen: UIScreen): FocusEngine {
  return (screen.$focus ??= new FocusEngine(screen));
}
