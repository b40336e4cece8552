// Position, bounds, and the frame that follows from them.
import { Prop } from '../commit/properties.js';
import { IDENTITY_MATRIX } from '../geometry/matrix.js';
import { boundingRect, cornersOf } from '../geometry/rect.js';
import type { CGRect, CGSize } from '../geometry/types.js';
import { isUsable } from '../geometry/validate.js';
import { mapUp } from './conversion.js';
import type { CALayer } from './layer.js';
import { setNeedsLayout, sublayersDidChange } from './layout.js';
import { isMask } from './tree.js';

export function setPosition(layer: CALayer, x: number, y: number): void {
  if (x === layer.$x && y === layer.$y) return;
  layer.$willChange(Prop.position, 'position');
  layer.$x = x;
  layer.$y = y;
  layer.$context?.didMove(layer);
}

/** The size must not be negative. */
export function setBounds(layer: CALayer, x: number, y: number, width: number, height: number): void {
  const { $width: formerWidth, $height: formerHeight } = layer;
  const resized = width !== formerWidth || height !== formerHeight;
  if (!resized && x === layer.$originX && y === layer.$originY) return;
  layer.$willChange(Prop.bounds, 'bounds');
  layer.$originX = x;
  layer.$originY = y;
  layer.$width = width;
  layer.$height = height;
  layer.$markDirty(1 << Prop.bounds);
  setNeedsLayout(layer);
  layer.$boundsDidChange(formerWidth, formerHeight);
  if (!resized) return;
  if (layer.$parent && !isMask(layer)) sublayersDidChange(layer.$parent);
  layer.$owner?.$didResize(formerWidth, formerHeight);
}

export function isTransformed(layer: CALayer): boolean {
  return layer.$values?.[Prop.transform] !== undefined && !layer.$has(Prop.transform, IDENTITY_MATRIX);
}

/** The frame that the layer would have with no transform. */
export function plainFrameOf(layer: CALayer): CGRect {
  const anchor = layer.$get(Prop.anchorPoint);
  const { $width: width, $height: height } = layer;
  return { x: layer.$x - anchor[0] * width, y: layer.$y - anchor[1] * height, width, height };
}

export function frameOf(layer: CALayer): CGRect {
  if (!isTransformed(layer)) return plainFrameOf(layer);
  const corners = cornersOf({ x: layer.$originX, y: layer.$originY, width: layer.$width, height: layer.$height });
  mapUp(layer, corners, null);
  return boundingRect(corners);
}

export function setFrame(layer: CALayer, frame: CGRect): void {
  const anchor = layer.$get(Prop.anchorPoint);
  let width = Math.abs(frame.width);
  let height = Math.abs(frame.height);
  let x = frame.x + Math.min(frame.width, 0) + anchor[0] * width;
  let y = frame.y + Math.min(frame.height, 0) + anchor[1] * height;
  if (isTransformed(layer)) {
    const m = layer.$get(Prop.transform);
    ({ width, height } = sizeUnderTransform(layer, m, width, height));
    // The middle of the bounds has to land on the middle of the frame.
    const middleX = (0.5 - anchor[0]) * width;
    const middleY = (0.5 - anchor[1]) * height;
    x = frame.x + frame.width / 2 - (m[0] * middleX + m[4] * middleY + m[12]);
    y = frame.y + frame.height / 2 - (m[1] * middleX + m[5] * middleY + m[13]);
  }
  setPosition(layer, x, y);
  setBounds(layer, layer.$originX, layer.$originY, width, height);
}

/** The size that `m` turns into a box of the size given. Where no one size does, the layer keeps its shape. */
function sizeUnderTransform(layer: CALayer, m: readonly number[], boxWidth: number, boxHeight: number): CGSize {
  const [a, b, c, d] = [m[0], m[1], m[4], m[5]].map(Math.abs);
  const determinant = a * d - b * c;
  if (Math.abs(determinant) > 1e-6 * (a * d + b * c)) {
    const width = (boxWidth * d - boxHeight * c) / determinant;
    const height = (boxHeight * a - boxWidth * b) / determinant;
    const slack = -1e-9 * (boxWidth + boxHeight);
    if (width >= slack && height >= slack && isUsable(width + height)) {
      return { width: Math.max(0, width), height: Math.max(0, height) };
    }
  }
  const width = layer.$width || boxWidth;
  const height = layer.$height || boxHeight;
  const factor = Math.min(boxWidth / (a * width + c * height), boxHeight / (b * width + d * height));
  if (m[0] * m[5] === m[1] * m[4] || !isUsable(factor * (width + height))) return { width, height };
  return { width: width * factor, height: height * factor };
}
