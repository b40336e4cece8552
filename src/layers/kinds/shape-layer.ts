import { ImageSlot, Ink, Prop } from '../../commit/properties.js';
import { applyOptions } from '../../geometry/options.js';
import { checkChoice, checkNonNegative, checkNumber } from '../../geometry/validate.js';
import { checkPath, type UIBezierPath } from '../../graphics/bezier-path.js';
import { colorFromComponents, toColor, type ColorLike, type UIColor } from '../../graphics/color.js';
import {
  checkDashes,
  LINE_CAPS,
  LINE_JOINS,
  type CGLineCap,
  type CGLineJoin,
} from '../../graphics/path/stroke-style.js';
import type { KeyPath } from '../animation/key-paths.js';
import { CALayer, type CALayerOptions } from '../layer.js';
import { decodeOutline, encodeOutline, pathOfOutline } from './shape-outline.js';
import { ShapePicture } from './shape-picture.js';

const FILL_RULES = ['nonZero', 'evenOdd'] as const;

/** Which parts of a path that crosses itself are filled. */
export type CAShapeLayerFillRule = (typeof FILL_RULES)[number];

/** Any of the layer's writable properties. */
export interface CAShapeLayerOptions
  extends
    CALayerOptions,
    Partial<
      Pick<
        CAShapeLayer,
        | 'path'
        | 'fillRule'
        | 'lineCap'
        | 'lineJoin'
        | 'lineDashPattern'
        | 'lineWidth'
        | 'miterLimit'
        | 'lineDashPhase'
        | 'strokeStart'
        | 'strokeEnd'
      >
    > {
  fillColor?: ColorLike | null;
  strokeColor?: ColorLike | null;
}

const ShapeProp = {
  path: (Prop.firstLocal + 0) as Prop,
  fillColor: (Prop.firstLocal + 1) as Prop,
  strokeColor: (Prop.firstLocal + 2) as Prop,
  lineWidth: (Prop.firstLocal + 3) as Prop,
  miterLimit: (Prop.firstLocal + 4) as Prop,
  lineDashPhase: (Prop.firstLocal + 5) as Prop,
  strokeStart: (Prop.firstLocal + 6) as Prop,
  strokeEnd: (Prop.firstLocal + 7) as Prop,
};

const CLEAR = [0, 0, 0, 0];
/** In the order of `ShapeProp`. */
const DEFAULTS = [[], [0, 0, 0, 1], CLEAR, [1], [10], [0], [0], [1]];

const encodePath = (value: unknown, name: string): number[] =>
  value === null ? [] : encodeOutline(checkPath(value as UIBezierPath, name).$elements);

const componentsOf = (color: UIColor | null): number[] =>
  color ? [color.red, color.green, color.blue, color.alpha] : CLEAR;

/** A layer that fills and strokes a path. The shape may reach outside the bounds. */
export class CAShapeLayer extends CALayer {
  #path: UIBezierPath | null = null;
  /** The colours as they were set, since numbers cannot hold a pattern or null. */
  readonly #colors = new Map<Prop, UIColor | null>([[ShapeProp.strokeColor, null]]);
  #fillRule: CAShapeLayerFillRule = 'nonZero';
  #lineCap: CGLineCap = 'butt';
  #lineJoin: CGLineJoin = 'miter';
  #dashes: number[] = [];
  readonly #picture = new ShapePicture();

  constructor(options?: CAShapeLayerOptions) {
    super(options);
    applyOptions(this, CAShapeLayer, options);
  }

  /** The outline, in the bounds coordinates. It is copied, and its own style is not used. Explicitly animatable. */
  get path(): UIBezierPath | null {
    const outline = this.$get(ShapeProp.path);
    if (this.$has(ShapeProp.path, encodePath(this.#path, 'path'))) return this.#path?.CGPath ?? null;
    return pathOfOutline(outline);
  }
  set path(value: UIBezierPath | null) {
    this.$put(ShapeProp.path, encodePath(value, 'path'));
    this.#path = value?.CGPath ?? null;
    this.setNeedsDisplay();
  }

  /** The colour of the inside, or null for none; black by default. Animatable. */
  get fillColor(): UIColor | null {
    return this.#color(ShapeProp.fillColor, this.$get(ShapeProp.fillColor));
  }
  set fillColor(value: ColorLike | null) {
    this.#setColor(ShapeProp.fillColor, 'fillColor', value);
  }

  /** The colour of the line; null, for none, by default. Animatable. */
  get strokeColor(): UIColor | null {
    return this.#color(ShapeProp.strokeColor, this.$get(ShapeProp.strokeColor));
  }
  set strokeColor(value: ColorLike | null) {
    this.#setColor(ShapeProp.strokeColor, 'strokeColor', value);
  }

  /** How the inside is found; `'nonZero'` by default. */
  get fillRule(): CAShapeLayerFillRule {
    return this.#fillRule;
  }
  set fillRule(value: CAShapeLayerFillRule) {
    this.#fillRule = FILL_RULES[checkChoice(value, FILL_RULES, 'fillRule')];
    this.setNeedsDisplay();
  }

  /** The width of the line, in points; 1 by default. Animatable. */
  get lineWidth(): number {
    return this.$get(ShapeProp.lineWidth)[0];
  }
  set lineWidth(value: number) {
    this.#setNumber(ShapeProp.lineWidth, 'lineWidth', checkNonNegative(value, 'lineWidth'));
  }

  /** The shape of the line's ends; `'butt'` by default. */
  get lineCap(): CGLineCap {
    return this.#lineCap;
  }
  set lineCap(value: CGLineCap) {
    this.#lineCap = LINE_CAPS[checkChoice(value, LINE_CAPS, 'lineCap')];
    this.setNeedsDisplay();
  }

  /** The shape of the line's corners; `'miter'` by default. */
  get lineJoin(): CGLineJoin {
    return this.#lineJoin;
  }
  set lineJoin(value: CGLineJoin) {
    this.#lineJoin = LINE_JOINS[checkChoice(value, LINE_JOINS, 'lineJoin')];
    this.setNeedsDisplay();
  }

  /** The longest miter, in line widths, before a corner is bevelled; 10 by default. Animatable. */
  get miterLimit(): number {
    return this.$get(ShapeProp.miterLimit)[0];
  }
  set miterLimit(value: number) {
    this.#setNumber(ShapeProp.miterLimit, 'miterLimit', checkNonNegative(value, 'miterLimit'));
  }

  /** The lengths of dashes and gaps, or null for a solid line. */
  get lineDashPattern(): readonly number[] | null {
    return this.#dashes.length > 0 ? [...this.#dashes] : null;
  }
  set lineDashPattern(value: readonly number[] | null) {
    this.#dashes = checkDashes(value, 'lineDashPattern');
    this.setNeedsDisplay();
  }

  /** How far into the dash pattern the line starts. Animatable. */
  get lineDashPhase(): number {
    return this.$get(ShapeProp.lineDashPhase)[0];
  }
  set lineDashPhase(value: number) {
    this.#setNumber(ShapeProp.lineDashPhase, 'lineDashPhase', checkNumber(value, 'lineDashPhase'));
  }

  /** Where the line begins, as a fraction of the path's length; 0 by default. Animatable. */
  get strokeStart(): number {
    return this.$get(ShapeProp.strokeStart)[0];
  }
  set strokeStart(value: number) {
    this.#setNumber(ShapeProp.strokeStart, 'strokeStart', checkNumber(value, 'strokeStart'));
  }

  /** Where the line ends, as a fraction of the path's length; 1 by default. Animatable. */
  get strokeEnd(): number {
    return this.$get(ShapeProp.strokeEnd)[0];
  }
  set strokeEnd(value: number) {
    this.#setNumber(ShapeProp.strokeEnd, 'strokeEnd', checkNumber(value, 'strokeEnd'));
  }

  /** Draws the shape, with the values that are on screen, over any contents. */
  override display(): void {
    const number = (prop: Prop): number => this.$presented(prop)[0];
    const bitmap = this.#picture.draw(
      {
        elements: decodeOutline(this.$presented(ShapeProp.path)),
        fill: this.#color(ShapeProp.fillColor, this.$presented(ShapeProp.fillColor)),
        rule: this.#fillRule === 'evenOdd' ? 'evenodd' : 'nonzero',
        stroke: this.#color(ShapeProp.strokeColor, this.$presented(ShapeProp.strokeColor)),
        style: {
          width: number(ShapeProp.lineWidth),
          cap: this.#lineCap,
          join: this.#lineJoin,
          miterLimit: number(ShapeProp.miterLimit),
          dashes: this.#dashes,
          phase: number(ShapeProp.lineDashPhase),
        },
        start: number(ShapeProp.strokeStart),
        end: number(ShapeProp.strokeEnd),
      },
      this.$scale,
    );
    if (bitmap !== (this.$images?.[ImageSlot.pieces]?.[0] ?? null))
      this.$putImages(ImageSlot.pieces, bitmap ? [bitmap] : []);
    const { rect } = this.#picture;
    const piece = rect ? [rect.x, rect.y, rect.width, rect.height, Ink.own] : [];
    if (!this.$has(Prop.pieces, piece)) this.$put(Prop.pieces, piece);
    super.display();
  }

  /** @internal */
  override $keyPath(name: string): KeyPath | null {
    if (!Object.hasOwn(ShapeProp, name)) return super.$keyPath(name);
    const type = name === 'path' ? encodePath : name.endsWith('Color') ? 'color' : 'number';
    return { prop: ShapeProp[name as keyof typeof ShapeProp], type };
  }

  /** @internal */
  override $localDefault(prop: Prop): readonly number[] {
    return DEFAULTS[prop - Prop.firstLocal];
  }

  #color(prop: Prop, values: readonly number[]): UIColor | null {
    const set = this.#colors.get(prop);
    return set !== undefined && componentsOf(set).every((value, i) => value === values[i])
      ? set
      : colorFromComponents(values);
  }

  #setColor(prop: Prop, key: string, value: ColorLike | null): void {
    const color = value === null ? null : toColor(value, key);
    const former = this.#colors.get(prop);
    if (color ? color.isEqual(former) : former === null) return;
    this.$setValue(prop, key, componentsOf(color));
    this.#colors.set(prop, color);
    this.setNeedsDisplay();
  }

  #setNumber(prop: Prop, key: string, value: number): void {
    if (value === this.$get(prop)[0]) return;
    this.$setNumbers(prop, key, 1, value);
    this.setNeedsDisplay();
  }
}
