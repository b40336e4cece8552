import { Prop } from '../../commit/properties.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGPoint } from '../../geometry/types.js';
import { checkChoice, checkNumber, checkPoint, mismatch } from '../../geometry/validate.js';
import { colorFromComponents, toColor, type ColorLike, type UIColor } from '../../graphics/color.js';
import type { KeyPath } from '../animation/key-paths.js';
import { CALayer, type CALayerOptions } from '../layer.js';

/** In the order of `GradientKind`. */
const TYPES = ['axial', 'radial', 'conic'] as const;

/** Whether colours change along a line, outward from a point, or around it. */
export type CAGradientLayerType = (typeof TYPES)[number];

const MAX_STOPS = 1024;

/** Any of the layer's writable properties. */
export interface CAGradientLayerOptions
  extends CALayerOptions, Partial<Pick<CAGradientLayer, 'locations' | 'startPoint' | 'endPoint' | 'type'>> {
  colors?: readonly ColorLike[] | null;
}

const KEY_PATHS: Record<string, KeyPath> = {
  colors: { prop: Prop.gradientColors, type: 'colors' },
  locations: { prop: Prop.gradientLocations, type: 'numbers' },
  startPoint: { prop: Prop.gradientLine, offset: 0, type: 'point' },
  endPoint: { prop: Prop.gradientLine, offset: 2, type: 'point' },
};

/** A copy with no holes. */
function checkStops<T>(value: readonly T[] | null, name: string): T[] {
  if (value === null) return [];
  if (!Array.isArray(value)) throw mismatch(name, 'an array or null', value);
  if (value.length > MAX_STOPS) throw mismatch(`${name}.length`, `at most ${MAX_STOPS}`, value.length);
  return Array.from(value as readonly T[]);
}

/** A layer that is filled with a gradient, over its background. The gradient takes no texture of its size. */
export class CAGradientLayer extends CALayer {
  constructor(options?: CAGradientLayerOptions) {
    super(options);
    applyOptions(this, CAGradientLayer, options);
  }

  /** The colour of each stop. With fewer than two, nothing is drawn. Animatable. */
  get colors(): readonly UIColor[] | null {
    const values = this.$get(Prop.gradientColors);
    if (values.length === 0) return null;
    return Array.from({ length: values.length / 4 }, (_, i) => colorFromComponents(values.slice(i * 4, i * 4 + 4)));
  }
  set colors(value: readonly ColorLike[] | null) {
    const values = checkStops(value, 'colors').flatMap((entry, i) => {
      const color = toColor(entry, `colors[${i}]`);
      if (color.$pattern) throw new TypeError(`colors[${i}] must be a plain colour, not a pattern`);
      return [color.red, color.green, color.blue, color.alpha];
    });
    this.$setValue(Prop.gradientColors, 'colors', values);
  }

  /** Where each stop lies, in rising order: 0 is `startPoint` and 1 is `endPoint`. Null spaces them evenly. Animatable. */
  get locations(): readonly number[] | null {
    const values = this.$get(Prop.gradientLocations);
    return values.length > 0 ? [...values] : null;
  }
  set locations(value: readonly number[] | null) {
    const values = checkStops(value, 'locations');
    values.forEach((location, i) => checkNumber(location, `locations[${i}]`));
    this.$setValue(Prop.gradientLocations, 'locations', values);
  }

  /** The start, or the centre, as fractions of the size; (0.5, 0) by default. Animatable. */
  get startPoint(): CGPoint {
    const line = this.$get(Prop.gradientLine);
    return { x: line[0], y: line[1] };
  }
  set startPoint(value: CGPoint) {
    this.#setLine('startPoint', 0, checkPoint(value, 'startPoint').x, value.y);
  }

  /** The end, as fractions of the size; (0.5, 1) by default. Animatable. */
  get endPoint(): CGPoint {
    const line = this.$get(Prop.gradientLine);
    return { x: line[2], y: line[3] };
  }
  set endPoint(value: CGPoint) {
    this.#setLine('endPoint', 2, checkPoint(value, 'endPoint').x, value.y);
  }

  /** The kind of gradient; `'axial'` by default. */
  get type(): CAGradientLayerType {
    return TYPES[Math.round(this.$get(Prop.gradientLine)[4])];
  }
  set type(value: CAGradientLayerType) {
    this.$put(Prop.gradientLine, [...this.$get(Prop.gradientLine).slice(0, 4), checkChoice(value, TYPES, 'type')]);
  }

  /** @internal */
  override $keyPath(name: string): KeyPath | null {
    return Object.hasOwn(KEY_PATHS, name) ? KEY_PATHS[name] : super.$keyPath(name);
  }

  #setLine(key: string, offset: number, x: number, y: number): void {
    const line = [...this.$get(Prop.gradientLine)];
    line.splice(offset, 2, x, y);
    this.$setValue(Prop.gradientLine, key, line);
  }
}
