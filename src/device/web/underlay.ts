// The element under a canvas that holds its pages.
import { relayPointer } from '../../hosts/browser/accessibility/relay.js';
import { canvasTurns } from '../../hosts/browser/turn.js';
import type { CGSize } from '../../geometry/types.js';

/** An element that is laid out by its own styles alone, at the top left of its parent. */
export function makeBox<Tag extends 'div' | 'iframe'>(tag: Tag, style: string): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.style.cssText = `all:unset;display:block;position:absolute;left:0;top:0;transform-origin:0 0;${style}`;
  return element;
}

export class Underlay {
  /** In the screen's points. */
  readonly content = makeBox('div', 'isolation:isolate');
  readonly #root = makeBox(
    'div',
    'overflow:clip;contain:strict;touch-action:none;user-select:none;pointer-events:auto',
  );
  /** The canvas's own values of the styles that are overridden. */
  readonly #borrowed = new Map<string, string>();
  #matrix = { x: 0, y: 0, scaleX: 1, scaleY: 1 };

  constructor(private readonly canvas: HTMLCanvasElement) {
    const root = this.#root;
    const { position, backgroundColor } = getComputedStyle(canvas);
    root.dataset.quadkitPages = '';
    root.append(this.content);
    root.style.backgroundColor = backgroundColor;
    this.#override('background-color', 'transparent');
    // Only a positioned canvas is painted over a positioned element.
    if (position === 'static' || position === '') this.#override('position', 'relative');
    relayPointer(root, canvas);
    root.addEventListener('pointerout', (event) => {
      if (!event.buttons) canvas.dispatchEvent(new PointerEvent('pointerleave', event));
    });
  }

  /** Lets the pointer through the canvas. What then misses the pages is sent on to the canvas. */
  set takesPointer(value: boolean) {
    this.#override('pointer-events', value ? 'none' : null);
  }

  /** Lays the root on the canvas's content box. It goes by the difference, which holds inside any ancestors. */
  place(size: CGSize): void {
    const { canvas } = this;
    const root = this.#root;
    if (!canvas.isConnected) return root.remove();
    if (root.parentNode !== canvas.parentNode) canvas.before(root);
    const turn = canvasTurns.get(canvas);
    const [width, height] = turn?.b ? [size.height, size.width] : [size.width, size.height];
    const computed = getComputedStyle(canvas);
    this.content.style.transform = turn?.toString() ?? '';
    root.inert = canvas.inert;
    Object.assign(root.style, {
      visibility: canvas.offsetWidth > 0 ? computed.visibility : 'hidden',
      position: computed.position === 'fixed' ? 'fixed' : 'absolute',
      zIndex: computed.zIndex,
      borderRadius: computed.borderRadius,
      width: `${width}px`,
      height: `${height}px`,
    });
    const [box, own] = [canvas.getBoundingClientRect(), root.getBoundingClientRect()];
    if (!(own.width * own.height * box.width * box.height > 0)) return;
    const former = this.#matrix;
    const fit = (side: 'Left' | 'Top', zoom: number, outer: number, gap: number): [number, number] => [
      (gap + (canvas[`client${side}`] + parseFloat(computed[`padding${side}`])) * zoom) / outer,
      zoom / outer,
    ];
    // `offsetWidth` is rounded, and that is no zoom.
    const zoomOf = (shown: number, laidOut: number): number => (Math.abs(shown - laidOut) < 1 ? 1 : shown / laidOut);
    const [dx, scaleX] = fit(
      'Left',
      zoomOf(box.width, canvas.offsetWidth),
      own.width / width / former.scaleX,
      box.left - own.left,
    );
    const [dy, scaleY] = fit(
      'Top',
      zoomOf(box.height, canvas.offsetHeight),
      own.height / height / former.scaleY,
      box.top - own.top,
    );
    if (!(Math.hypot(dx, dy, (scaleX - former.scaleX) * width, (scaleY - former.scaleY) * height) > 0.1)) return;
    const { x, y } = (this.#matrix = { x: former.x + dx, y: former.y + dy, scaleX, scaleY });
    root.style.transform = `matrix(${scaleX},0,0,${scaleY},${x},${y})`;
  }

  remove(): void {
    this.#root.remove();
    for (const name of [...this.#borrowed.keys()]) this.#override(name, null);
  }

  #override(name: string, value: string | null): void {
    const { style } = this.canvas;
    const own = this.#borrowed.get(name);
    if ((own === undefined) === (value === null)) return;
    if (value === null) this.#borrowed.delete(name);
    else this.#borrowed.set(name, style.getPropertyValue(name));
    style.setProperty(name, value ?? (own as string));
  }
}
