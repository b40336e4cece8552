// The layers as flat cards, each at the least depth at which it lies in front of all that it covers.
import { Flag, GradientKind, Gravity, ImageSlot, Ink, PIECE_SIZE, Prop } from '../commit/properties.js';
import type { Bitmap } from '../graphics/bitmap.js';
import type { CALayer } from '../layers/layer.js';
import { element } from './dom.js';
import { cornersOnScreen, drawingOrder, isHidden, shown } from './layers.js';

/** The most layers that are shown. */
export const MAX_PLANES = 1500;

export interface Plane {
  readonly layer: CALayer;
  /** In points of the screen. */
  readonly corners: readonly number[];
  readonly box: readonly number[];
  readonly opacity: number;
  readonly depth: number;
}

const overlap = (a: readonly number[], b: readonly number[]): boolean =>
  a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

function boxOf(corners: readonly number[]): number[] {
  const along = (axis: number): number[] => corners.filter((_, i) => i % 2 === axis);
  return [Math.min(...along(0)), Math.min(...along(1)), Math.max(...along(0)), Math.max(...along(1))];
}

/** The visible layers, back to front, and whether there were too many. */
export function collectPlanes(root: CALayer, width: number, height: number): { planes: Plane[]; cut: boolean } {
  const planes: Plane[] = [];
  let cut = false;
  const visit = (parent: CALayer, floor: number, parentOpacity: number, clip: readonly number[]): void => {
    for (const layer of drawingOrder(parent)) {
      if (cut) return;
      const look = shown(layer);
      if (isHidden(look)) continue;
      const corners = cornersOnScreen(layer);
      const box = boxOf(corners);
      const opacity = parentOpacity * Math.min(1, look.$opacity);
      const visible = box[0] < box[2] && box[1] < box[3] && overlap(box, clip);
      let depth = floor;
      if (visible) {
        cut = planes.length === MAX_PLANES;
        for (const other of planes) if (other.depth >= depth && overlap(box, other.box)) depth = other.depth + 1;
        if (!cut) planes.push({ layer, corners, box, opacity, depth });
      }
      if (!layer.$branch) continue;
      if (!(layer.$flags & Flag.masksToBounds)) visit(layer, depth + Number(visible), opacity, clip);
      else if (visible)
        visit(
          layer,
          depth + 1,
          opacity,
          box.map((edge, i) => (i < 2 ? Math.max : Math.min)(edge, clip[i])),
        );
    }
  };
  visit(root, 0, 1, [0, 0, width, height]);
  return { planes: planes.sort((a, b) => a.depth - b.depth), cut };
}

const css = (color: readonly number[]): string =>
  `rgb(${color[0] * 255} ${color[1] * 255} ${color[2] * 255} / ${color[3]})`;

/** Draws a sketch of what a layer itself shows: no shadow, mask or particles, and no stretching in parts. */
export class PlanePainter {
  readonly #pictures = new WeakMap<Bitmap, { ink: string; canvas: HTMLCanvasElement }>();

  /** The context's origin is the top left of the bounds. */
  paint(context: CanvasRenderingContext2D, layer: CALayer): void {
    const { $width: width, $height: height } = layer;
    const radius = Math.max(0, layer.$get(Prop.cornerRadius)[0]);
    context.beginPath();
    context.roundRect(0, 0, width, height, radius);
    context.fillStyle = css(layer.$get(Prop.backgroundColor));
    context.fill();
    if (layer.$get(Prop.gradientColors).length >= 8) {
      context.fillStyle = gradientOf(context, layer);
      context.fill();
    }
    const border = Math.min(layer.$get(Prop.borderWidth)[0], width / 2, height / 2);
    if (layer.$flags & Flag.masksToBounds) context.clip();
    if (layer.$bitmap) this.#paintContents(context, layer, layer.$bitmap);
    const pieces = layer.$get(Prop.pieces);
    const [left, top] = layer.$flags & Flag.snapPieces ? [0, 0] : [layer.$originX, layer.$originY];
    layer.$images?.[ImageSlot.pieces]?.forEach((bitmap, i) => {
      const [x, y, pieceWidth, pieceHeight, ink] = pieces.slice(i * PIECE_SIZE, (i + 1) * PIECE_SIZE);
      const color =
        ink === Ink.own ? '' : css(layer.$get(ink === Ink.secondary ? Prop.secondaryColor : Prop.foregroundColor));
      context.drawImage(this.#picture(bitmap, color), x - left, y - top, pieceWidth, pieceHeight);
    });
    if (border <= 0) return;
    context.beginPath();
    context.roundRect(border / 2, border / 2, width - border, height - border, Math.max(0, radius - border / 2));
    context.lineWidth = border;
    context.strokeStyle = css(layer.$get(Prop.borderColor));
    context.stroke();
  }

  #paintContents(context: CanvasRenderingContext2D, layer: CALayer, bitmap: Bitmap): void {
    const { $width: width, $height: height } = layer;
    const [x, y, across, down] = layer
      .$get(Prop.contentsRect)
      .map((unit, i) => unit * (i & 1 ? bitmap.height : bitmap.width));
    const gravity: Gravity = (layer.$flags & Flag.gravityMask) >> Flag.gravityShift;
    const pinned = gravity >= Gravity.firstPinned;
    const zoom = pinned
      ? 1 / bitmap.scale
      : (gravity === Gravity.resizeAspect ? Math.min : Math.max)(width / across, height / down);
    const [shownWidth, shownHeight] = gravity === Gravity.resize ? [width, height] : [across * zoom, down * zoom];
    const left = ((width - shownWidth) * (pinned ? gravity % 3 : 1)) / 2;
    const top = ((height - shownHeight) * (pinned ? Math.floor(gravity / 3) - 1 : 1)) / 2;
    context.drawImage(this.#picture(bitmap, ''), x, y, across, down, left, top, shownWidth, shownHeight);
  }

  /** The bitmap as something to draw, in the colour `ink` unless that is empty. */
  #picture(bitmap: Bitmap, ink: string): CanvasImageSource {
    const { width, height, data, source, mutable } = bitmap;
    if (!data) return source as CanvasImageSource;
    const kept = this.#pictures.get(bitmap);
    if (kept?.ink === ink && !mutable) return kept.canvas;
    const canvas = kept?.canvas ?? element('canvas', { width: String(width), height: String(height) });
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
    if (ink) {
      context.globalCompositeOperation = 'source-in';
      context.fillStyle = ink;
      context.fillRect(0, 0, width, height);
    }
    this.#pictures.set(bitmap, { ink, canvas });
    return canvas;
  }
}

function gradientOf(context: CanvasRenderingContext2D, layer: CALayer): CanvasGradient {
  const line = layer.$get(Prop.gradientLine);
  const [x, y, endX, endY] = line.map((unit, i) => unit * (i & 1 ? layer.$height : layer.$width));
  const kind: GradientKind = line[4];
  let gradient = context.createLinearGradient(x, y, endX, endY);
  if (kind === GradientKind.conic) gradient = context.createConicGradient(Math.atan2(endY - y, endX - x), x, y);
  if (kind === GradientKind.radial) {
    gradient = context.createRadialGradient(x, y, 0, x, y, Math.max(Math.abs(endX - x), Math.abs(endY - y)));
  }
  const colors = layer.$get(Prop.gradientColors);
  const locations = layer.$get(Prop.gradientLocations);
  for (let i = 0; i < colors.length / 4; i++) {
    const location = locations[i] ?? i / (colors.length / 4 - 1);
    gradient.addColorStop(Math.max(0, Math.min(1, location)), css(colors.slice(i * 4, i * 4 + 4)));
  }
  return gradient;
}
