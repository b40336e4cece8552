import type { CGPoint, CGRect, CGSize } from '../../geometry/types.js';
import {
  checkBoolean,
  checkMask,
  checkNonNegative,
  checkNumber,
  checkPoint,
  checkRect,
  checkSize,
} from '../../geometry/validate.js';
import { standardize } from '../../geometry/rect.js';
import { Verb } from './elements.js';
import { arc, oval, rectangle, roundedRectangle } from './figures.js';

const CORNERS = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft', 'allCorners'] as const;

/** A corner of a rect, or all four. */
export type UIRectCorner = (typeof CORNERS)[number];

/** The figures that a path can start with. Closed ones run clockwise. */
export interface FigureOptions {
  /** A rect, from its top left. */
  rect?: CGRect;
  /** The oval that fills a rect, from the middle of its right side. */
  ovalInRect?: CGRect;
  /** A rect with `cornerRadius` or `cornerRadii`, which are clamped to half its size. */
  roundedRect?: CGRect;
  cornerRadius?: number;
  cornerRadii?: CGSize;
  /** Which corners of `roundedRect` are round; all by default. */
  roundingCorners?: readonly UIRectCorner[];
  /** The centre of an open arc, with `radius`, `startAngle`, `endAngle` and `clockwise`, which is true by default. */
  arcCenter?: CGPoint;
  radius?: number;
  startAngle?: number;
  endAngle?: number;
  clockwise?: boolean;
}

export function checkedArc(
  first: Verb,
  center: CGPoint,
  radius: unknown,
  start: unknown,
  end: unknown,
  clockwise: unknown = true,
): number[] {
  const { x, y } = checkPoint(center, 'center');
  const [from, to] = [checkNumber(start, 'startAngle'), checkNumber(end, 'endAngle')];
  return arc(first, x, y, checkNonNegative(radius, 'radius'), from, to, checkBoolean(clockwise, 'clockwise'));
}

function rounded(
  rect: CGRect,
  { cornerRadius = 0, cornerRadii, roundingCorners = ['allCorners'] }: FigureOptions,
): number[] {
  const mask = checkMask(roundingCorners, CORNERS, 'roundingCorners');
  const radii = cornerRadii === undefined ? null : checkSize(cornerRadii, 'cornerRadii');
  const limit = Math.min(rect.width, rect.height) / 2;
  const rx = radii ? Math.min(radii.width, rect.width / 2) : Math.min(checkNumber(cornerRadius, 'cornerRadius'), limit);
  const ry = radii ? Math.min(radii.height, rect.height / 2) : rx;
  return rx > 0 && ry > 0 ? roundedRectangle(rect, rx, ry, mask > 15 ? 15 : mask) : rectangle(rect);
}

/** The elements of the figure that the options describe, if any. */
export function initialFigure(options: FigureOptions): number[] {
  const { rect, ovalInRect, roundedRect, arcCenter, radius, startAngle, endAngle, clockwise } = options;
  if (rect !== undefined) return rectangle(standardize(checkRect(rect, 'rect')));
  if (ovalInRect !== undefined) return oval(standardize(checkRect(ovalInRect, 'ovalInRect')));
  if (roundedRect !== undefined) return rounded(standardize(checkRect(roundedRect, 'roundedRect')), options);
  return arcCenter === undefined ? [] : checkedArc(Verb.move, arcCenter, radius, startAngle, endAngle, clockwise);
}
