// Keeps the page's focus and the focus engine on the same element, and passes on what the elements are sent.
import { acceptsInput, activate, adjust, escape, reveal } from '../../../accessibility/actions.js';
import type { Source } from '../../../accessibility/describe.js';
import type { DescribedView } from '../../../accessibility/element.js';
import { guard } from '../../../platform/errors.js';
import { focusOf } from '../../../views/focus/engine.js';
import { sendKey } from '../../../views/focus/keyboard.js';
import { chainOf } from '../../../views/input/hit.js';
import type { UIScreen } from '../../../views/screen.js';
import { ViewFlag } from '../../../views/view-options.js';
import type { UIView } from '../../../views/view.js';
import { isField } from './aria.js';
import type { Overlay, Twin } from './overlay.js';

const STEPS: Readonly<Record<string, number>> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

export class FocusLink {
  /** The source whose element has the page's focus. */
  #holder: Source | null = null;
  /** The element that stood for the engine's focus when last looked at, and the view that had it. */
  #followed: Twin | undefined;
  #followedView: UIView | null = null;
  #moving = false;

  /** @param didAct - Called after anything that may have changed the views. */
  constructor(
    private readonly screen: UIScreen,
    private readonly canvas: HTMLCanvasElement,
    private readonly overlay: Overlay,
    didAct: () => void,
  ) {
    const on = <E extends Event>(type: string, listener: (twin: Twin, event: E) => void): void =>
      overlay.root.addEventListener(type, (event) => {
        const twin = overlay.twinOf(event.target);
        if (!twin || !screen.$root.$context) return;
        listener(twin, event as E);
        didAct();
      });
    on('click', ({ node }) => activate(node));
    on('focusin', (twin) => this.#didFocus(twin));
    on<FocusEvent>('focusout', (_, { relatedTarget }) => {
      this.#hold(null);
      const stays = this.#moving || relatedTarget === canvas || overlay.twinOf(relatedTarget);
      if (!stays) focusOf(screen).setBlurred(true);
    });
    on<KeyboardEvent>('keydown', (twin, event) => {
      if (event.defaultPrevented) return;
      if (this.#keyDown(twin, event)) event.preventDefault();
      // The page goes on from the canvas, or Shift-Tab would stop at it and come back in.
      else if (event.key === 'Tab') canvas.focus({ preventScroll: true });
    });
    on<KeyboardEvent>('keyup', (_, event) => sendKey(screen, false, event) && event.preventDefault());
    on('input', ({ element, node }) => {
      if (!isField(element)) return;
      const { value } = element;
      const caret = element.selectionEnd ?? value.length;
      if (node.description.secure) element.value = '';
      if (acceptsInput(node))
        guard('typing', () => (node.source as DescribedView).$accessibilitySetValue?.(value, caret));
    });
  }

  get active(): Element | null {
    return (this.canvas.getRootNode() as Document).activeElement ?? null;
  }

  /** Whether the page's focus is on the canvas or on one of the elements. */
  get isInside(): boolean {
    const { active } = this;
    return active === this.canvas || this.overlay.root.contains(active);
  }

  get #engineView(): UIView | null {
    return this.screen.$keyWindow?.$focusedView ?? null;
  }

  get isBehind(): boolean {
    return this.#engineView !== this.#followedView;
  }

  /** Changes the DOM, and then puts the page's focus where it belongs. It never takes it from the rest of the page. */
  across(change: () => void): void {
    const { isInside, overlay } = this;
    this.#moving = true;
    try {
      change();
      const view = this.#engineView;
      const twin = this.#twinFor(view);
      const moved = twin !== this.#followed || view !== this.#followedView;
      this.#followed = twin;
      this.#followedView = view;
      const present = overlay.twinOf(this.active);
      if (!present) this.#hold(null);
      if (!isInside) return;
      if (moved || !present) (twin?.element ?? this.canvas).focus({ preventScroll: true });
    } finally {
      this.#moving = false;
    }
  }

  /** A group of radio buttons has the focus on the one that is checked. */
  #twinFor(view: UIView | null): Twin | undefined {
    const { twins } = this.overlay;
    const twin = view ? twins.get(view) : undefined;
    if (twin?.node.description.role !== 'radiogroup') return twin;
    const checked = twin.node.children.find(({ description }) => description.checked);
    return checked ? twins.get(checked.source) : twin;
  }

  #hold(source: Source | null): void {
    const former = this.#holder;
    if (source === former) return;
    this.#holder = source;
    if (former) {
      former.$flags &= ~ViewFlag.accessibilityFocus;
      guard('accessibilityElementDidLoseFocus', () => former.accessibilityElementDidLoseFocus());
    }
    if (source) {
      source.$flags |= ViewFlag.accessibilityFocus;
      guard('accessibilityElementDidBecomeFocused', () => source.accessibilityElementDidBecomeFocused());
    }
  }

  #didFocus({ node }: Twin): void {
    const engine = focusOf(this.screen);
    engine.setBlurred(false);
    if (!this.#moving) {
      const { window } = node.view;
      const view = chainOf(node.view).find((each) => each.canBecomeFocused);
      if (window && view && view !== window.$focusedView) {
        window.$focusRequest = view;
        engine.updateIfNeeded(window);
      }
      if (node.source !== window?.$focusedView) reveal(node);
      this.#followedView = this.#engineView;
      this.#followed = this.#twinFor(this.#followedView);
    }
    this.#hold(node.source);
  }

  /** Says whether the key was used. The engine's view gets keys as presses; any other element gets them as actions. */
  #keyDown(twin: Twin, event: KeyboardEvent): boolean {
    // The engine's focus has moved since the last frame, so this element is no longer the one that is meant.
    if (this.isBehind) return sendKey(this.screen, true, event);
    const { node } = twin;
    const { role, container } = node.description;
    const plain = !event.ctrlKey && !event.metaKey && !event.altKey;
    const hasPresses = node.source === this.#engineView;
    const step = plain && (role === 'slider' || role === 'spinbutton') && STEPS[event.key];
    // Up and down stay with the engine for its view, since a remote has no other way to leave.
    const isAcross = event.key === 'ArrowLeft' || event.key === 'ArrowRight';
    if (step && (!hasPresses || (isAcross && !('$accessibilityPerform' in node.source)))) {
      adjust(node, step);
      return true;
    }
    const selects = plain && !container && (event.key === 'Enter' || event.key === ' ');
    if ((hasPresses || !selects) && sendKey(this.screen, true, event)) return true;
    if (selects && !event.repeat) activate(node);
    return selects || (event.key === 'Escape' && escape(node));
  }
}
