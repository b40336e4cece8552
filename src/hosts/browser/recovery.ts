// A canvas has one context for life, and can be handed to a worker once. When either has gone for good, the picture
// moves to a second canvas that lies over the first. The program's own keeps its place, its listeners and the focus.
import { reportError } from '../../platform/errors.js';
import { isOnlyTurned, turnAlong } from './turn.js';

/** How long a visible page waits for the browser to restore a context. All times here are in seconds. */
const PATIENCE = 10;

/** The pause between attempts doubles up to this. It is forgotten after twice as long without one. */
const LONGEST_PAUSE = 300;

/** What a stand-in takes over from the canvas that it hides. */
const LOOK = [
  'background',
  'borderTop',
  'borderRight',
  'borderBottom',
  'borderLeft',
  'borderRadius',
  'boxShadow',
  'padding',
  'zIndex',
  'imageRendering',
  'filter',
  'clipPath',
] as const;

const SOURCE = 'the compositor';

function obstacle(canvas: HTMLCanvasElement): string | undefined {
  if (!CSS.supports('anchor-name: --a')) return 'this browser has no CSS anchor positioning';
  if (!canvas.isConnected) return 'the canvas is not in the page';
  if (canvas.matches(':fullscreen')) return 'the canvas itself is full screen';
  const { transform, rotate, scale, translate } = getComputedStyle(canvas);
  const own = [isOnlyTurned(canvas) ? 'none' : transform, rotate, scale, translate];
  if (own.some((value) => value !== 'none')) return 'the canvas has a CSS transform';
  return undefined;
}

/** Brings one screen's picture back. While all is well it holds no timer. */
export class Recovery {
  readonly #anchor = `--quadkit-${Math.random().toString(36).slice(2)}`;
  #standIn: HTMLCanvasElement | null = null;
  #uncover: (() => void) | null = null;
  #opacity = '';
  #timer: ReturnType<typeof setTimeout> | undefined;
  #attempt: Promise<void> | null = null;
  #pause = 0;
  #lastAttempt = -Infinity;
  /** Whether the program has been told that the present failure cannot be mended. */
  #told = false;
  #disposed = false;

  /** @param moveTo - Draws the screen on this canvas from now on, or throws. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly moveTo: (standIn: HTMLCanvasElement) => void | Promise<void>,
  ) {}

  setContextLost(lost: boolean): void {
    clearTimeout(this.#timer);
    this.#told = false;
    if (!lost) return;
    let waited = 0;
    const wait = (): void => {
      // A phone gives a context back only once its page is in view.
      waited = document.hidden ? 0 : waited + 1;
      if (waited <= PATIENCE) return this.#after(1, wait);
      void this.restart();
      reportError(new Error(`the WebGL context was lost, and was not restored in ${PATIENCE} s`), SOURCE);
    };
    wait();
  }

  /** Moves to a new canvas: now, and then resolves when that has been tried; or, soon after another attempt, later. */
  restart(): Promise<void> | null {
    clearTimeout(this.#timer);
    if (this.#attempt) return this.#attempt;
    const since = (performance.now() - this.#lastAttempt) / 1000;
    if (since > 2 * LONGEST_PAUSE) this.#pause = 0;
    if (since >= this.#pause) return this.#try();
    this.#after(this.#pause - since, this.#try);
    return null;
  }

  dispose(): void {
    this.#disposed = true;
    clearTimeout(this.#timer);
    this.#standIn?.remove();
    this.#uncover?.();
  }

  #after(seconds: number, callback: () => unknown): void {
    clearTimeout(this.#timer);
    if (!this.#disposed) this.#timer = setTimeout(callback, seconds * 1000);
  }

  readonly #try = (): Promise<void> => {
    this.#lastAttempt = performance.now();
    this.#pause = Math.min(LONGEST_PAUSE, this.#pause * 2 || 1);
    const standIn = this.canvas.ownerDocument.createElement('canvas');
    const move = async (): Promise<void> => {
      const reason = obstacle(this.canvas);
      if (reason) throw new Error(reason);
      await this.moveTo(standIn);
    };
    return (this.#attempt = move().then(
      () => {
        this.#attempt = null;
        this.#told = false;
        if (!this.#disposed) this.#show(standIn);
      },
      (cause: Error) => {
        this.#attempt = null;
        this.#after(this.#pause, this.#try);
        if (this.#told || this.#disposed) return;
        this.#told = true;
        reportError(new Error(`the picture cannot be brought back: ${cause.message}`, { cause }), SOURCE);
      },
    ));
  };

  #show(standIn: HTMLCanvasElement): void {
    const { canvas } = this;
    const { style } = canvas;
    const computed = getComputedStyle(canvas);
    if (!this.#uncover) {
      const former = { opacity: style.opacity, anchorName: style.getPropertyValue('anchor-name') };
      const names = computed.getPropertyValue('anchor-name');
      this.#opacity = computed.opacity;
      this.#uncover = () => Object.assign(style, former);
      style.setProperty('anchor-name', names === 'none' ? this.#anchor : `${names}, ${this.#anchor}`);
      style.setProperty('opacity', '0', 'important');
    }
    standIn.style.cssText =
      `all:initial;position:${computed.position === 'fixed' ? 'fixed' : 'absolute'};position-anchor:${this.#anchor};` +
      'left:anchor(left);top:anchor(top);width:anchor-size(width,0px);height:anchor-size(height,0px);' +
      `box-sizing:border-box;pointer-events:none;visibility:inherit;opacity:${this.#opacity}`;
    for (const name of LOOK) standIn.style[name] = computed[name];
    turnAlong(canvas, standIn);
    standIn.ariaHidden = 'true';
    standIn.dataset.quadkitStandIn = '';
    this.#standIn?.remove();
    canvas.after((this.#standIn = standIn));
  }
}
