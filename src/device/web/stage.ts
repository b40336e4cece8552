// The pages of one screen. It exists only while there are any.
import type { CALayer } from '../../layers/layer.js';
import { sublayersOf } from '../../layers/tree.js';
import { guard } from '../../platform/errors.js';
import { inputOf } from '../../views/input/screen-input.js';
import type { UIScreen } from '../../views/screen.js';
import { Portal, type PageView } from './portal.js';
import { Underlay } from './underlay.js';

/** The most pages that stay open for views that are off the screen. Nothing tells when a program has dropped a view. */
const MAX_PARKED = 4;

/** In milliseconds. A canvas that moves in its document, or a view that stops taking touches, causes no commit. */
const CHECK_INTERVAL = 200;

const stages = /* @__PURE__ */ new WeakMap<UIScreen, Stage>();

/** Where a layer stands among its siblings, and so for each ancestor, outermost first. */
function ranksOf(layer: CALayer): number[] {
  return layer.$parent ? [...ranksOf(layer.$parent), layer.zPosition, sublayersOf(layer.$parent).indexOf(layer)] : [];
}

function compareDepths(first: Portal, second: Portal): number {
  const [a, b] = [ranksOf(first.view.layer), ranksOf(second.view.layer)];
  return a.map((rank, i) => rank - b[i]).find(Boolean) ?? a.length - b.length;
}

class Stage {
  /** The one that was on the screen longest ago comes first. */
  readonly #portals = new Map<PageView, Portal>();
  readonly #underlay: Underlay;
  readonly #timer: ReturnType<typeof setInterval>;
  #bounds = '';

  constructor(
    private readonly screen: UIScreen,
    canvas: HTMLCanvasElement,
  ) {
    this.#underlay = new Underlay(canvas);
    this.#underlay.place(screen.bounds);
    this.#timer = setInterval(() => {
      this.#bounds = '';
      guard('a web view', this.#update);
    }, CHECK_INTERVAL);
    screen.$context.afterLayout.add(this.#update);
    inputOf(screen).onDispose.push(this.#unloadAll);
  }

  /** Shows a frame as the view's page, and gives the function that takes it away. */
  mount(view: PageView, frame: HTMLIFrameElement): () => void {
    const portal = this.#portals.get(view) ?? new Portal(view);
    if (!this.#portals.has(view)) this.#underlay.content.append(portal.element);
    this.#portals.set(view, portal);
    portal.add(frame);
    portal.follow(this.screen);
    this.screen.$context.setNeedsCommit();
    return () => {
      if (!portal.frames.includes(frame)) return;
      portal.remove(frame);
      this.screen.$context.setNeedsCommit();
      if (portal.frames.length > 0) return;
      portal.close();
      this.#portals.delete(view);
      if (this.#portals.size === 0) this.#close();
    };
  }

  readonly #update = (): void => {
    const { screen } = this;
    const context = screen.$context;
    const shape = `${screen.bounds.width} ${screen.bounds.height} ${screen.interfaceOrientation}`;
    if (shape !== this.#bounds) this.#underlay.place(screen.bounds);
    this.#bounds = shape;
    const portals = [...this.#portals.values()];
    const parked = portals.filter(({ view }) => view.layer.$context !== context);
    const present = portals.filter((portal) => !parked.includes(portal)).sort(compareDepths);
    for (const portal of portals) portal.follow(screen);
    present.forEach((portal, index) => {
      portal.element.style.zIndex = String(index);
      this.#portals.delete(portal.view);
      this.#portals.set(portal.view, portal);
    });
    this.#underlay.takesPointer = present.some((portal) => portal.takesPointer);
    if (!present.some((portal) => portal.moving)) context.frameCallbacks.delete(this.#update);
    else if (!context.frameCallbacks.has(this.#update)) context.addFrameCallback(this.#update);
    for (const { view } of parked.slice(0, -MAX_PARKED)) view.$unload();
  };

  readonly #unloadAll = (): void => {
    for (const view of [...this.#portals.keys()]) view.$unload();
  };

  #close(): void {
    const { screen } = this;
    const { onDispose } = inputOf(screen);
    if (onDispose.includes(this.#unloadAll)) onDispose.splice(onDispose.indexOf(this.#unloadAll), 1);
    clearInterval(this.#timer);
    screen.$context.afterLayout.delete(this.#update);
    screen.$context.frameCallbacks.delete(this.#update);
    this.#underlay.remove();
    stages.delete(screen);
  }
}

/** Puts a frame under a screen's canvas as the page of a view, and gives the function that takes it away. */
export function mountFrame(screen: UIScreen | null, view: PageView, frame: HTMLIFrameElement): () => void {
  if (!screen?.$canvas?.isConnected || screen.$isDisposed) {
    throw new DOMException('A web view needs a screen whose canvas is in the document', 'InvalidStateError');
  }
  const stage = stages.get(screen) ?? new Stage(screen, screen.$canvas);
  stages.set(screen, stage);
  return stage.mount(view, frame);
}
