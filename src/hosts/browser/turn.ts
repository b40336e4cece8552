// A turned screen is drawn upright, and the browser turns the canvas within its own box. So every pixel, and every fast
// path of the compositor, is that of an upright screen, and the page's layout does not change.
import type { CGPoint } from '../../geometry/types.js';
import type { ScreenMetrics } from '../../views/screen.js';

/** For each turned canvas, the map from its screen's points to its content box as the page shows it. */
export const canvasTurns = /* @__PURE__ */ new WeakMap<HTMLCanvasElement, DOMMatrix>();

/** The inline transform that the page had given a turned canvas, and the box's width over its height if it lies sideways. */
const turned = /* @__PURE__ */ new WeakMap<HTMLCanvasElement, { transform: string; stretch: number }>();

/** The element that shows a canvas's picture in its place, and so must turn with it. */
const standIns = /* @__PURE__ */ new WeakMap<HTMLCanvasElement, HTMLElement>();

/** Turns an element that has the canvas's box along with the canvas, from now on. */
export function turnAlong(canvas: HTMLCanvasElement, standIn = standIns.get(canvas)): void {
  if (!standIn) return;
  standIns.set(canvas, standIn);
  standIn.style.transform = canvasTurns.has(canvas) ? canvas.style.transform : '';
  standIn.style.transformOrigin = getComputedStyle(canvas).transformOrigin;
}

/** Whether a canvas's transform is a turn, and has no part that the page gave it. */
export const isOnlyTurned = (canvas: HTMLCanvasElement): boolean =>
  canvasTurns.has(canvas) && canvas.style.transform.lastIndexOf('matrix') === 0;

/** The screen's point at an event's offsets into the content box, which the browser has taken back through the turn. */
export function screenPoint(canvas: HTMLCanvasElement, x: number, y: number): CGPoint {
  const stretch = turned.get(canvas)?.stretch ?? 1;
  return { x: x / stretch, y: y * stretch };
}

/** Turns a canvas of that size by so many quarters, clockwise. */
export function turnCanvas(canvas: HTMLCanvasElement, quarters: number, size: ScreenMetrics): void {
  const { style } = canvas;
  const former = turned.get(canvas);
  if (former) style.transform = former.transform;
  turned.delete(canvas);
  canvasTurns.delete(canvas);
  if (!quarters || !(size.pixelWidth * size.pixelHeight > 0)) return turnAlong(canvas);

  // The browser shows the buffer on whole device pixels, whatever fraction the box has.
  const exact = size.scale === Math.fround(devicePixelRatio);
  const width = exact ? size.pixelWidth / size.scale : size.width;
  const height = exact ? size.pixelHeight / size.scale : size.height;
  const stretch = quarters & 1 ? width / height : 1;
  const turn = new DOMMatrix(
    [
      [0, 1, -1, 0, width, 0],
      [-1, 0, 0, -1, width, height],
      [0, -1, 1, 0, 0, height],
    ][quarters - 1],
  );
  canvasTurns.set(canvas, turn);
  turned.set(canvas, { transform: style.transform, stretch });

  const { transform, transformOrigin, paddingLeft, paddingTop } = getComputedStyle(canvas);
  const [originX, originY] = transformOrigin.split(' ').map(parseFloat);
  const x = canvas.clientLeft + parseFloat(paddingLeft) - originX;
  const y = canvas.clientTop + parseFloat(paddingTop) - originY;
  const { a, b, c, d, e, f } = new DOMMatrix()
    .translate(x, y)
    .multiply(turn)
    .scale(1 / stretch, stretch)
    .translate(-x, -y);
  style.transform = `${transform === 'none' ? '' : transform} matrix(${[a, b, c, d, e, f]})`;
  turnAlong(canvas);
}
