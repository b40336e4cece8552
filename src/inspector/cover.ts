// What lies over the screen's canvas: the overlay, the outlines, and the surface that takes a click to select.
import type { CGPoint } from '../geometry/types.js';
import { canvasTurns } from '../hosts/browser/turn.js';
import type { CALayer } from '../layers/layer.js';
import type { UIScreen } from '../views/screen.js';
import { element, prepareCanvas, short, tracePolygon } from './dom.js';
import { cornersOnScreen, nameOf } from './layers.js';
import { COLORS } from './style.js';

export class Cover {
  readonly element: HTMLElement;
  readonly #outlines = element('canvas', { width: '0', height: '0' });

  constructor(
    private readonly screen: UIScreen,
    private readonly canvas: HTMLCanvasElement,
    overlay: HTMLCanvasElement,
  ) {
    this.element = element('div', { class: 'cover' }, overlay, this.#outlines);
  }

  /** Moves onto the canvas's content box, and says whether that has changed its size. */
  follow(): boolean {
    const { canvas, element: cover } = this;
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const computed = getComputedStyle(canvas);
    const inset = (side: string): number =>
      (parseFloat(computed.getPropertyValue(`padding-${side}`)) || 0) +
      (parseFloat(computed.getPropertyValue(`border-${side}-width`)) || 0);
    const [zoomX, zoomY] = [width / (canvas.offsetWidth || 1), height / (canvas.offsetHeight || 1)];
    const former = cover.style.width + cover.style.height;
    const innerWidth = Math.max(0, width - (inset('left') + inset('right')) * zoomX);
    const innerHeight = Math.max(0, height - (inset('top') + inset('bottom')) * zoomY);
    const turn = canvasTurns.get(canvas);
    Object.assign(cover.style, {
      left: `${left + inset('left') * zoomX}px`,
      top: `${top + inset('top') * zoomY}px`,
      width: `${turn?.b ? innerHeight : innerWidth}px`,
      height: `${turn?.b ? innerWidth : innerHeight}px`,
      transform: turn ? `matrix(${[turn.a, turn.b, turn.c, turn.d, turn.e * zoomX, turn.f * zoomY]})` : '',
      transformOrigin: '0 0',
    });
    return former !== cover.style.width + cover.style.height;
  }

  /** The point of the screen that is under the pointer. */
  pointOf({ clientX, clientY }: MouseEvent): CGPoint {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    const { bounds } = this.screen;
    const turn = canvasTurns.get(this.canvas) ?? new DOMMatrix();
    const [across, down] = turn.b ? [bounds.height, bounds.width] : [bounds.width, bounds.height];
    const shown = { x: ((clientX - left) * across) / width, y: ((clientY - top) * down) / height };
    const { x, y } = turn.inverse().transformPoint(shown);
    return { x, y };
  }

  paint(selected: CALayer | null, hovered: CALayer | null): void {
    if (!selected && !hovered) return void (this.#outlines.width = 0);
    const context = prepareCanvas(this.#outlines);
    const { clientWidth, clientHeight } = this.#outlines;
    const { width, height } = this.screen.bounds;
    const trace = (layer: CALayer): number[] => {
      const corners = cornersOnScreen(layer).map(
        (value, i) => value * (i & 1 ? clientHeight / height : clientWidth / width),
      );
      tracePolygon(context, corners);
      return corners;
    };
    if (selected) {
      trace(selected);
      for (const [lineWidth, strokeStyle] of [
        [3, 'white'],
        [1.5, COLORS.accent],
      ]) {
        Object.assign(context, { lineWidth, strokeStyle }).stroke();
      }
    }
    if (!hovered) return;
    const corners = trace(hovered);
    context.fillStyle = `${COLORS.accent}4d`;
    context.fill();
    const tag = `${nameOf(hovered)}  ${short(hovered.$width)} × ${short(hovered.$height)}`;
    context.font = '11px system-ui, sans-serif';
    const tagWidth = context.measureText(tag).width + 12;
    const x = Math.max(2, Math.min(corners[0], clientWidth - tagWidth - 2));
    const y = Math.max(2, Math.min(corners[1] - 24, clientHeight - 22));
    context.beginPath();
    context.roundRect(x, y, tagWidth, 20, 4);
    context.fillStyle = COLORS.panel;
    context.fill();
    context.fillStyle = 'white';
    context.fillText(tag, x + 6, y + 14);
  }
}
