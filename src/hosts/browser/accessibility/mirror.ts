// Decides when a screen's elements are read again. It asks for no frame of its own while nothing changes.
import type { Source } from '../../../accessibility/describe.js';
import { UIAccessibilityScreenChangedNotification } from '../../../accessibility/notifications.js';
import { candidatesOf, ElementTree, flatten } from '../../../accessibility/tree.js';
import type { CALayer } from '../../../layers/layer.js';
import { guard } from '../../../platform/errors.js';
import { isElement, mayBeElement, type ElementWatcher, type UIAccessibility } from '../../../views/accessible.js';
import { inputOf } from '../../../views/input/screen-input.js';
import type { UIScreen } from '../../../views/screen.js';
import { UIView } from '../../../views/view.js';
import { FocusLink } from './focus.js';
import { Gate } from './gate.js';
import { Overlay } from './overlay.js';

/**
 * While things keep changing, readings are this many milliseconds apart, and further for each view past the first few.
 * That is the page's time, since a reader lives in it. On the manual clock only the second part counts, so that a test
 * finds a small tree up to date after every `advance`.
 */
const REST = 100;
const REST_PER_VIEW = 0.5;
const FEW_VIEWS = 250;

/** How many seconds an announcement stays in the page. */
const ANNOUNCEMENT_LIFE = 7;

/** The page holds the mirror only weakly, so that a dropped screen can be collected. */
function followPage(page: Window, reference: WeakRef<Mirror>, listening: AbortController): void {
  const place = (): void => (reference.deref() ? reference.deref()?.place() : listening.abort());
  const options = { signal: listening.signal, capture: true, passive: true };
  for (const type of ['resize', 'scroll']) page.addEventListener(type, place, options);
}

/** The ARIA tree of one screen. */
export class Mirror implements ElementWatcher {
  readonly #candidates: Set<UIView>;
  readonly #overlay: Overlay;
  readonly #focus: FocusLink;
  readonly #gate: Gate | null = null;
  /** The layers that the last reading depended on, each with the parent and the position that it had. */
  #layers: { layer: CALayer; parent: CALayer | null; x: number; y: number }[] = [];
  #windows: unknown;
  #bounds = { width: 0, height: 0 };
  #modal: Source | undefined;
  #stale = true;
  #queued = false;
  /** A commit has just run. */
  #laidOut = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #restsUntil = -Infinity;
  #wanted: UIAccessibility | 'first' | null = null;
  #announcements = 0;

  constructor(
    private readonly screen: UIScreen,
    private readonly canvas: HTMLCanvasElement,
  ) {
    this.#candidates = candidatesOf(screen);
    this.#overlay = new Overlay(canvas);
    this.#focus = new FocusLink(screen, canvas, this.#overlay, () => this.#hurry());
    const listening = new AbortController();
    followPage(canvas.ownerDocument.defaultView ?? window, new WeakRef(this), listening);
    for (const type of ['focus', 'keydown', 'keyup']) {
      canvas.addEventListener(type, () => this.#engineHasFocus() && this.#hurry(), { signal: listening.signal });
    }
    if (this.#overlay.relays) {
      this.#gate = new Gate(screen, this.#overlay);
      canvas.addEventListener('pointerup', () => this.#readNow(), { signal: listening.signal });
    }
    screen.$context.afterLayout.add(this.#check);
    inputOf(screen).onDispose.push(() => {
      listening.abort();
      clearTimeout(this.#timer);
      this.#gate?.stop();
      screen.$context.afterLayout.delete(this.#check);
      this.#overlay.root.remove();
      this.#candidates.clear();
    });
    this.place();
    this.#schedule();
  }

  note(view: UIView): void {
    if (mayBeElement(view)) this.#candidates.add(view);
    this.#stale = true;
    this.#schedule();
  }

  post(notification: string, argument: string | UIAccessibility | null): void {
    if (typeof argument === 'string') this.#announce(argument);
    if (isElement(argument)) this.#wanted = argument;
    else if (notification === UIAccessibilityScreenChangedNotification) this.#wanted = 'first';
    this.#hurry();
  }

  place(): void {
    this.#overlay.place(this.screen.bounds);
  }

  #engineHasFocus(): boolean {
    return !!this.screen.$keyWindow?.$focusedView;
  }

  #announce(words: string): void {
    const { $context } = this.screen;
    const count = ++this.#announcements;
    const end = $context.now + ANNOUNCEMENT_LIFE;
    // A live region speaks only of what is added after the page has shown it once. If the screen's clock has run past
    // the end by then, nothing would take the words away.
    const say = (): void => void ($context.now < end && this.#overlay.announce(words));
    if (this.canvas.ownerDocument.hidden) say();
    else requestAnimationFrame(() => requestAnimationFrame(say));
    $context.timers.at(end, () => {
      if (count === this.#announcements) this.#overlay.clearAnnouncements();
    });
  }

  /** In every commit. It looks only at the elements and their ancestors, and at nothing once a reading is due. */
  readonly #check = (): void => {
    if (this.#focus.isBehind) this.#hurry();
    this.#stale ||= this.#hasChanged();
    if (this.#stale) this.#schedule();
    this.#laidOut = this.#queued;
  };

  #hasChanged(): boolean {
    const layers = this.#layers;
    if (layers.length === 0) return false;
    const { $root, $context } = this.screen;
    if ($root.$branch?.list !== this.#windows) return true;
    if ($context.width !== this.#bounds.width || $context.height !== this.#bounds.height) return true;
    for (let i = 0; i < layers.length; i++) {
      const { layer, parent, x, y } = layers[i];
      // Among many changes, a move does not mark the layer.
      if (layer.$dirty !== 0 || layer.$parent !== parent || layer.$x !== x || layer.$y !== y) return true;
    }
    return false;
  }

  /** What the user has just done is answered with no rest. */
  #hurry(): void {
    this.#stale = true;
    this.#wake();
  }

  readonly #wake = (): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#restsUntil = -Infinity;
    this.#schedule();
  };

  #schedule(): void {
    if (this.#queued || this.#timer) return;
    this.#queued = true;
    queueMicrotask(() => {
      const laidOut = this.#laidOut;
      this.#queued = this.#laidOut = false;
      const { $context, $root } = this.screen;
      if (!this.#stale || !$root.$context) return;
      const rest = this.#restsUntil - performance.now();
      if (rest > 0) return void (this.#timer = setTimeout(this.#wake, rest));
      // Layout is still to come, and the commit will ask again.
      if ($context.needsCommit && !laidOut) return;
      guard('the accessibility tree', () => this.#read());
    });
  }

  /** A test driver looks at an element straight after its click, with no frame between. */
  #readNow(): void {
    guard('the accessibility tree', () => {
      for (const window of this.screen.windows) window.layoutIfNeeded();
      if (this.screen.$root.$context) this.#read();
    });
  }

  #read(): void {
    const { screen } = this;
    const { $context } = screen;
    const overlay = this.#overlay;
    for (const view of this.#candidates) if (view.layer.$context !== $context) this.#candidates.delete(view);
    const rest = (screen.$loop.frames ? REST : 0) + REST_PER_VIEW * Math.max(0, this.#candidates.size - FEW_VIEWS);
    this.#restsUntil = rest > 0 ? performance.now() + rest : -Infinity;
    const tree = new ElementTree(screen, this.#candidates);
    // A getter of the program's that sets a property must not start another reading.
    this.#stale = false;
    this.#layers = Array.from(tree.layers.keys(), (layer) => ({
      layer,
      parent: layer.$parent,
      x: layer.$x,
      y: layer.$y,
    }));
    this.#windows = screen.$root.$branch?.list;
    this.#bounds = { width: $context.width, height: $context.height };

    const element = this.canvas.parentNode?.querySelector<HTMLElement>(':scope > [data-quadkit-text]');
    const first = screen.$keyWindow?.$firstResponder;
    const typing =
      element && first instanceof UIView && '$accessibilitySetValue' in first ? { source: first, element } : null;
    this.place();
    const wasInside = this.#focus.isInside;
    this.#focus.across(() => overlay.write(tree.roots, this.#focus.active, typing));
    this.#gate?.update();

    const modal = tree.modal?.source;
    const opened = modal !== this.#modal && !overlay.twinOf(this.#focus.active) ? modal : undefined;
    const wanted =
      this.#wanted === 'first' ? flatten(tree.roots).find((node) => !node.description.container)?.source : this.#wanted;
    this.#modal = modal;
    this.#wanted = null;
    const twin = overlay.twins.get((wanted ?? opened) as Source);
    const pageIsFree = this.#focus.active === this.canvas.ownerDocument.body;
    if (wasInside || pageIsFree) twin?.element.focus({ preventScroll: true });
  }
}
