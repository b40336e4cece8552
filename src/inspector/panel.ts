// Puts the inspector's parts together. It keeps the page's time and not the screen's, which it must never wake.
import { AT_ONCE } from '../geometry/moment.js';
import type { CALayer } from '../layers/layer.js';
import { reportError } from '../platform/errors.js';
import type { UIScreen } from '../views/screen.js';
import { Cover } from './cover.js';
import { button, element, setText } from './dom.js';
import { ExplodedView } from './exploded-view.js';
import { FramesPane } from './frames-pane.js';
import { isAnimated, layerAt } from './layers.js';
import { Overlays, OVERLAYS, type OverlayName } from './overlays.js';
import { PropertiesPane } from './properties-pane.js';
import { STYLE } from './style.js';
import { tapScreen } from './tap.js';
import { TreePane } from './tree-pane.js';

/** Milliseconds between readings of the tree and the counters. */
const POLL = 250;

/** The page's own listeners must not take what is typed or pressed here. Releases pass, so that nothing stays held. */
const OWN_EVENTS = ['keydown', 'keypress', 'pointerdown', 'mousedown', 'click', 'wheel'];

export class Panel {
  readonly #host = element('quadkit-inspector' as 'div');
  readonly #shell = element('div', { class: 'shell' });
  readonly #overlays: Overlays;
  readonly #cover: Cover;
  readonly #tree: TreePane;
  readonly #frames: FramesPane;
  readonly #properties = new PropertiesPane(() => this.#didEdit());
  readonly #key = element('div', { class: 'key' });
  readonly #summary = element('output');
  readonly #overlayButtons = new Map<OverlayName, HTMLButtonElement>();
  readonly #pickButton = button('Select', 'Click a view on the screen to select it', () =>
    this.#setPicking(!this.#picking),
  );
  readonly #explodeButton = button('3D', 'Pull the layers apart', () => this.#setExploded(!this.#exploded));
  readonly #cleanups: (() => void)[] = [];
  #exploded: ExplodedView | null = null;
  #selected: CALayer | null = null;
  #hovered: CALayer | null = null;
  #picking = false;
  /** A move of the pointer that has yet to be looked up. */
  #pointer: MouseEvent | null = null;
  #treeIsStale = true;
  #framesSeen = 0;
  #marksAreStale = false;
  #request = 0;

  constructor(
    private readonly screen: UIScreen,
    canvas: HTMLCanvasElement,
    close: () => void,
  ) {
    this.#overlays = new Overlays(screen);
    this.#cover = new Cover(screen, canvas, this.#overlays.canvas);
    this.#frames = new FramesPane(screen);
    this.#tree = new TreePane(screen.$root, {
      select: (layer) => this.select(layer),
      hover: (layer) => this.#hover(layer),
    });
    this.#build(close);
    this.#listen();
    this.#poll();
  }

  select(layer: CALayer | null): void {
    if (layer && layer.$context !== this.screen.$context) layer = null;
    if (layer !== this.#selected) this.#properties.show((this.#selected = layer));
    this.#tree.reveal(layer);
    this.setNeedsPaint();
  }

  setNeedsPaint(): void {
    this.#marksAreStale = true;
    this.#requestFrame();
  }

  close(): void {
    for (const cleanup of this.#cleanups) cleanup();
    this.#overlays.name = null;
    this.#host.remove();
    cancelAnimationFrame(this.#request);
    this.#request = -1;
  }

  #build(close: () => void): void {
    for (const name of Object.keys(OVERLAYS) as OverlayName[]) {
      const toggle = (): void => this.#setOverlay(this.#overlays.name === name ? null : name);
      this.#overlayButtons.set(name, button(OVERLAYS[name].label, OVERLAYS[name].title, toggle));
    }
    for (const each of [this.#pickButton, this.#explodeButton, ...this.#overlayButtons.values()])
      each.ariaPressed = 'false';
    const icon = (name: string, title: string, action: () => void): HTMLElement =>
      Object.assign(button('', title, action), { className: `icon ${name}`, ariaLabel: title });
    const header = element(
      'header',
      {},
      element('h1', {}, 'Quadkit'),
      this.#pickButton,
      this.#explodeButton,
      icon('dock', 'Move to the other side', () => this.#shell.classList.toggle('left')),
      icon('fold', 'Fold or unfold', () => this.#shell.classList.toggle('folded')),
      icon('close', 'Close the inspector', close),
    );
    const overlays = element(
      'div',
      { class: 'segments', role: 'group', 'aria-label': 'Overlays' },
      ...this.#overlayButtons.values(),
    );
    const parts = [header, overlays, this.#key, this.#tree.element, this.#properties.element, this.#frames.element];
    this.#shell.append(this.#cover.element, element('aside', { 'aria-label': 'Quadkit inspector' }, ...parts));
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    const root = this.#host.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    root.append(this.#shell);
    document.documentElement.append(this.#host);
  }

  #listen(): void {
    const { screen } = this;
    const cover = this.#cover;
    cover.element.addEventListener('pointermove', (event) => {
      this.#pointer = event;
      this.#requestFrame();
    });
    cover.element.addEventListener('pointerleave', () => this.#hover(null));
    cover.element.addEventListener('click', (event) => {
      this.select(layerAt(screen.$root, cover.pointOf(event)));
      this.#setPicking(false);
    });
    this.#shell.addEventListener('keydown', ({ key }) => key === 'Escape' && this.#setPicking(false));
    for (const name of OWN_EVENTS) this.#shell.addEventListener(name, (event) => event.stopPropagation());

    const follow = (): void => void (cover.follow() && this.setNeedsPaint());
    addEventListener('scroll', follow, { capture: true, passive: true });
    const sizes = new ResizeObserver(() => {
      this.#tree.render();
      this.#frames.paint();
      this.setNeedsPaint();
    });
    for (const each of [this.#shell, this.#tree.element]) sizes.observe(each);
    const timer = setInterval(() => this.#poll(), POLL);
    const untap = tapScreen(screen.$context, {
      willCommit: (commit) => {
        this.#treeIsStale = true;
        this.#withOverlays((overlays) => overlays.willCommit(commit));
      },
      didDraw: (time, cost) => {
        if (cost) this.#frames.add(cost);
        this.#withOverlays((overlays) => overlays.didDraw(time));
        if (cost && !this.#exploded && (this.#selected ?? this.#hovered)) this.setNeedsPaint();
        if (this.#overlays.isBusy) this.#requestFrame();
      },
    });
    this.#cleanups.push(untap, () => {
      removeEventListener('scroll', follow, { capture: true });
      sizes.disconnect();
      clearInterval(timer);
    });
  }

  /** A fault in an overlay turns it off, and never reaches the screen's own frame. */
  #withOverlays(action: (overlays: Overlays) => void): void {
    try {
      action(this.#overlays);
    } catch (error) {
      this.#setOverlay(null);
      reportError(error, "the inspector's overlay");
    }
  }

  #poll(): void {
    const { $context, stats } = this.screen;
    const moved = stats.frames !== this.#framesSeen;
    this.#framesSeen = stats.frames;
    if (this.#selected && this.#selected.$context !== $context) this.select(null);
    if (this.#hovered && this.#hovered.$context !== $context) this.#hover(null);
    // The manual clock commits nothing until it is moved, though the tree may have changed.
    const changed = this.#treeIsStale || $context.needsCommit;
    this.#treeIsStale = false;
    if (changed) this.#tree.refresh();
    if (changed || moved) this.#exploded?.refresh();
    if (this.#cover.follow() || ((changed || moved) && (this.#exploded ?? this.#selected))) this.setNeedsPaint();
    this.#properties.refresh();
    this.#frames.refresh();
  }

  #requestFrame(): void {
    this.#request ||= requestAnimationFrame(() => this.#paint());
  }

  #paint(): void {
    const { $root, $loop, compositor } = this.screen;
    if (this.#pointer) this.#hover(layerAt($root, this.#cover.pointOf(this.#pointer)));
    this.#request = 0;
    this.#withOverlays((overlays) => overlays.paint());
    setText(this.#summary, this.#overlays.summary);
    if (this.#marksAreStale) (this.#exploded ?? this.#cover).paint(this.#selected, this.#hovered);
    // A worker moves the outlined layer with no turn on this thread.
    const inWorker = compositor === 'worker' && $loop.frames !== null && !this.#exploded;
    this.#marksAreStale = inWorker && (isAnimated(this.#selected) || isAnimated(this.#hovered));
    if (this.#marksAreStale || this.#overlays.isBusy) this.#requestFrame();
  }

  #hover(layer: CALayer | null): void {
    this.#pointer = null;
    if (layer === this.#hovered) return;
    this.#hovered = layer;
    this.setNeedsPaint();
  }

  /** Has the screen take a turn, even on the manual clock. It draws only if something has changed. */
  #flush(): void {
    const { $loop, $context } = this.screen;
    if ($loop.frames) return $loop.wake(AT_ONCE);
    $loop.flush();
    $context.sink.settle().catch((error: unknown) => reportError(error, 'the inspector'));
  }

  #didEdit(): void {
    this.#flush();
    this.#treeIsStale = true;
    this.#properties.refresh();
  }

  #setPicking(picking: boolean): void {
    if (picking) this.#setExploded(false);
    this.#picking = picking;
    this.#pickButton.ariaPressed = String(picking);
    this.#cover.element.classList.toggle('picking', picking);
    this.#cover.follow();
    this.#hover(null);
  }

  #setExploded(exploded: boolean): void {
    if (exploded) {
      this.#setPicking(false);
      this.#setOverlay(null);
    }
    this.#exploded?.element.remove();
    this.#exploded = exploded ? new ExplodedView(this.screen, this) : null;
    this.#explodeButton.ariaPressed = String(exploded);
    if (this.#exploded) this.#cover.element.after(this.#exploded.element);
    this.#exploded?.refresh();
    this.setNeedsPaint();
  }

  #setOverlay(name: OverlayName | null): void {
    this.#overlays.name = name;
    this.#overlayButtons.forEach((each, own) => (each.ariaPressed = String(own === name)));
    this.#key.replaceChildren();
    if (!name) return;
    this.#setExploded(false);
    for (const [label, color] of OVERLAYS[name].key) {
      const swatch = element('span', {}, label);
      swatch.style.setProperty('--swatch', `rgb(${color.slice(0, 3).join(' ')})`);
      this.#key.append(swatch);
    }
    this.#summary.textContent = '';
    this.#key.append(this.#summary);
    this.#flush();
  }
}
