import { checkAffine, type CGAffineTransform } from '../geometry/affine.js';
import { applyOptions } from '../geometry/options.js';
import type { CGPoint, CGRect } from '../geometry/types.js';
import {
  checkBoolean,
  checkChoice,
  checkNonNegative,
  checkNumber,
  checkPoint,
  mismatch,
} from '../geometry/validate.js';
import { paintBlended, type CGBlendMode } from './blend.js';
import { currentContext } from './context-stack.js';
import { encloses, flattenSegment } from './path/curves.js';
import {
  controlBounds,
  forEachElement,
  forEachPoint,
  operandCount,
  trace,
  Verb,
  type Elements,
} from './path/elements.js';
import { checkedArc, initialFigure, type FigureOptions } from './path/initial-figure.js';
import { pathShadow, type PathShadow } from './path/shadow.js';
import {
  checkDashes,
  defaultStroke,
  LINE_CAPS,
  LINE_JOINS,
  strokeWith,
  type CGLineCap,
  type CGLineJoin,
} from './path/stroke-style.js';

/** At most one figure to start with, and any of the path's writable properties. */
export interface UIBezierPathOptions extends FigureOptions {
  /** A path whose outline is copied. */
  cgPath?: UIBezierPath;
  /** The same as `cgPath`. */
  CGPath?: UIBezierPath;
  lineWidth?: number;
  lineCapStyle?: CGLineCap;
  lineJoinStyle?: CGLineJoin;
  miterLimit?: number;
  flatness?: number;
  usesEvenOddFillRule?: boolean;
}

const xy = (point: CGPoint, name: string): number[] => [checkPoint(point, name).x, point.y];

/** An outline of lines and curves, with the style in which to stroke and fill it. */
export class UIBezierPath {
  #elements: number[] = [];
  /** The indexes of the current point and of the start of its subpath. */
  #pen = 0;
  #start = 0;
  #closed = false;
  #stroke = defaultStroke();
  #flatness = 0.6;
  #rule: CanvasFillRule = 'nonzero';

  /** Makes an empty path, or the figure that the options describe. */
  constructor(options: UIBezierPathOptions = {}) {
    applyOptions(this, UIBezierPath, options);
    this.$append(options.cgPath === undefined ? initialFigure(options) : checkPath(options.cgPath, 'cgPath').#elements);
  }

  /** The width of the stroke, in points; 1 by default. */
  get lineWidth(): number {
    return this.#stroke.width;
  }
  set lineWidth(value: number) {
    this.#stroke.width = checkNonNegative(value, 'lineWidth');
  }

  /** The shape of the ends of open subpaths; `'butt'` by default. */
  get lineCapStyle(): CGLineCap {
    return this.#stroke.cap;
  }
  set lineCapStyle(value: CGLineCap) {
    this.#stroke.cap = LINE_CAPS[checkChoice(value, LINE_CAPS, 'lineCapStyle')];
  }

  /** The shape of corners; `'miter'` by default. */
  get lineJoinStyle(): CGLineJoin {
    return this.#stroke.join;
  }
  set lineJoinStyle(value: CGLineJoin) {
    this.#stroke.join = LINE_JOINS[checkChoice(value, LINE_JOINS, 'lineJoinStyle')];
  }

  /** The longest miter, in line widths, before a corner is bevelled; 10 by default. */
  get miterLimit(): number {
    return this.#stroke.miterLimit;
  }
  set miterLimit(value: number) {
    this.#stroke.miterLimit = checkNonNegative(value, 'miterLimit');
  }

  /** How far, in pixels, a drawn curve may stray; 0.6 by default. Canvas 2D always does better than that. */
  get flatness(): number {
    return this.#flatness;
  }
  set flatness(value: number) {
    this.#flatness = checkNonNegative(value, 'flatness');
  }

  /** Whether filling, clipping and `containsPoint` use the even-odd rule in place of the non-zero rule. */
  get usesEvenOddFillRule(): boolean {
    return this.#rule === 'evenodd';
  }
  set usesEvenOddFillRule(value: boolean) {
    this.#rule = checkBoolean(value, 'usesEvenOddFillRule') ? 'evenodd' : 'nonzero';
  }

  /** A copy of the outline alone. Setting it replaces the outline, and keeps the style. */
  get CGPath(): UIBezierPath {
    return new UIBezierPath({ cgPath: this });
  }
  set CGPath(value: UIBezierPath) {
    const elements = checkPath(value, 'CGPath').#elements;
    this.#elements = [];
    this.$append(elements);
  }

  /** Whether the path has no elements, not even a move. */
  get empty(): boolean {
    return this.#elements.length === 0;
  }

  /** The box around all points, control points included. It is zero for an empty path. */
  get bounds(): CGRect {
    return controlBounds(this.#elements);
  }

  /** Where the next line or curve starts. It is zero for an empty path. */
  get currentPoint(): CGPoint {
    return { x: this.#elements[this.#pen] ?? 0, y: this.#elements[this.#pen + 1] ?? 0 };
  }

  /** Starts a new subpath. */
  moveToPoint(point: CGPoint): void {
    this.$append([Verb.move, ...xy(point, 'point')]);
  }

  /** Adds a line from the current point. On an empty path it does nothing. */
  addLineToPoint(point: CGPoint): void {
    this.$append([Verb.line, ...xy(point, 'point')]);
  }

  /** Adds a quadratic curve from the current point. On an empty path it does nothing. */
  addQuadCurveToPoint(endPoint: CGPoint, controlPoint: CGPoint): void {
    this.$append([Verb.quad, ...xy(controlPoint, 'controlPoint'), ...xy(endPoint, 'endPoint')]);
  }

  /** Adds a cubic curve from the current point. On an empty path it does nothing. */
  addCurveToPoint(endPoint: CGPoint, controlPoint1: CGPoint, controlPoint2: CGPoint): void {
    const controls = [...xy(controlPoint1, 'controlPoint1'), ...xy(controlPoint2, 'controlPoint2')];
    this.$append([Verb.cubic, ...controls, ...xy(endPoint, 'endPoint')]);
  }

  /** Adds an arc, and a line to its start from any current point. Angle 0 points right, and π/2 down. */
  addArcWithCenter(center: CGPoint, radius: number, startAngle: number, endAngle: number, clockwise: boolean): void {
    this.$append(checkedArc(this.empty ? Verb.move : Verb.line, center, radius, startAngle, endAngle, clockwise));
  }

  /** Ends the subpath with a line back to its start. */
  closePath(): void {
    if (!this.#closed) this.$append([Verb.close]);
  }

  /** Empties the path, and keeps its style. */
  removeAllPoints(): void {
    this.#elements = [];
  }

  /** Adds another path's subpaths. */
  appendPath(path: UIBezierPath): void {
    this.$append(checkPath(path, 'path').#elements.slice());
  }

  /** Moves every point by the transform. */
  applyTransform(transform: CGAffineTransform): void {
    const { a, b, c, d, tx, ty } = checkAffine(transform, 'transform');
    const moved = this.#elements.slice();
    forEachPoint(moved, (at) => {
      const [x, y] = [moved[at], moved[at + 1]];
      moved[at] = checkNumber(a * x + c * y + tx, 'a transformed x');
      moved[at + 1] = checkNumber(b * x + d * y + ty, 'a transformed y');
    });
    this.#elements = moved;
  }

  /** An independent path with the same outline and style. */
  copy(): UIBezierPath {
    const path = this.CGPath;
    path.#stroke = { ...this.#stroke };
    path.#flatness = this.#flatness;
    path.#rule = this.#rule;
    return path;
  }

  /** Sets the lengths of dashes and gaps, or null for a solid line, and how far into them the stroke starts. */
  setLineDash(pattern: readonly number[] | null, phase = 0): void {
    Object.assign(this.#stroke, { dashes: checkDashes(pattern, 'pattern'), phase: checkNumber(phase, 'phase') });
  }

  /** What `setLineDash` set. */
  getLineDash(): { pattern: number[]; count: number; phase: number } {
    const { dashes, phase } = this.#stroke;
    return { pattern: [...dashes], count: dashes.length, phase };
  }

  /** Whether filling would cover the point. Open subpaths do not count, and the edge does. */
  containsPoint(point: CGPoint): boolean {
    return encloses(this.#elements, checkPoint(point, 'point').x, point.y, this.usesEvenOddFillRule);
  }

  /** Fills the path in the current context, with its fill colour. */
  fill(): void {
    this.#fill(undefined, 1);
  }

  /** Fills the path with a blend mode and an opacity. */
  fillWithBlendMode(blendMode: CGBlendMode, alpha: number): void {
    this.#fill(blendMode, alpha);
  }

  /** Strokes the path in the current context, with its stroke colour and the path's own style. */
  stroke(): void {
    this.#strokeBlended(undefined, 1);
  }

  /** Strokes the path with a blend mode and an opacity. */
  strokeWithBlendMode(blendMode: CGBlendMode, alpha: number): void {
    this.#strokeBlended(blendMode, alpha);
  }

  /** Confines later drawing in the current context to the path's area, until the context is restored. */
  addClip(): void {
    const context = currentContext();
    if (!context) return;
    trace(context, this.#elements);
    context.clip(this.#rule);
    context.beginPath();
  }

  /** @internal The outline. It changes with the path. */
  get $elements(): Elements {
    return this.#elements;
  }

  /**
   * @internal The path as lines. `points` holds x, y pairs. `segmentEnds` has, for each element after the first move,
   * the index of the pair at which it ends; a later move is a segment too.
   */
  $flatten(tolerance: number): { points: number[]; segmentEnds: number[] } {
    const elements = this.#elements;
    const points: number[] = [];
    const segmentEnds: number[] = [];
    let start: number[] = [];
    forEachElement(elements, (verb, at) => {
      const operands = elements.slice(at, at + operandCount(verb));
      if (verb === Verb.move) start = operands;
      if (verb === Verb.move || verb === Verb.close) points.push(...start);
      else flattenSegment([...points.slice(-2), ...operands], tolerance, points);
      if (at > 1) segmentEnds.push(points.length / 2 - 1);
    });
    return { points, segmentEnds };
  }

  /** @internal The shadow that the path casts. `blur` is the standard deviation in points. */
  $shadow(blur: number, scale: number): PathShadow {
    return pathShadow(this.#elements, this.#rule, blur, scale);
  }

  /** @internal Adds elements. An empty path takes only those that start with a move. */
  $append(added: Elements): void {
    const elements = this.#elements;
    if (elements.length === 0 && added[0] !== Verb.move) return;
    const offset = elements.length;
    forEachElement(added, (verb, at) => {
      if (verb === Verb.move) this.#start = offset + at;
      this.#closed = verb === Verb.close;
      this.#pen = this.#closed ? this.#start : offset + at + operandCount(verb) - 2;
    });
    for (const value of added) elements.push(value);
  }

  #fill(mode: CGBlendMode | undefined, alpha: number): void {
    paintBlended(mode, alpha, (context) => {
      trace(context, this.#elements);
      context.fill(this.#rule);
    });
  }

  #strokeBlended(mode: CGBlendMode | undefined, alpha: number): void {
    paintBlended(mode, alpha, (context) => {
      trace(context, this.#elements);
      strokeWith(context, this.#stroke);
    });
  }
}

/** Checks a path that came from the program. */
export function checkPath(value: UIBezierPath, name: string): UIBezierPath {
  if (value instanceof UIBezierPath) return value;
  throw mismatch(name, 'a UIBezierPath', value);
}
