import { EmitterShape, Stream } from '../../commit/particles.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import type { CAEmitterCell } from './emitter-cell.js';

export const EMITTER_SHAPES = ['point', 'line', 'rectangle', 'circle'] as const;
export const EMITTER_MODES = ['points', 'outline', 'surface', 'volume'] as const;

/** The figure in which particles are born. */
export type CAEmitterLayerEmitterShape = (typeof EMITTER_SHAPES)[number];
/** Whether particles are born at a shape's corners, on its outline, or anywhere in it. */
export type CAEmitterLayerEmitterMode = (typeof EMITTER_MODES)[number];

/** A layer's settings as they are on screen. */
export interface Emitter {
  position: number[];
  size: number[];
  shape: CAEmitterLayerEmitterShape;
  mode: CAEmitterLayerEmitterMode;
  additive: boolean;
  seed: number;
  birthRate: number;
  lifetime: number;
  velocity: number;
  scale: number;
  spin: number;
}

/** A stream's values in the bounds coordinates, with zero for its id, image, start, end and count. */
export interface Recipe {
  readonly values: readonly number[];
  readonly bitmap: Bitmap;
}

function figureOf({ shape, mode, size }: Emitter): [EmitterShape, width: number, height: number] {
  const [width, height] = size.map(Math.abs);
  if (shape === 'point' || (shape === 'circle' && mode === 'points')) return [EmitterShape.rectangle, 0, 0];
  if (shape === 'circle')
    return [mode === 'outline' ? EmitterShape.ellipseOutline : EmitterShape.ellipse, 2 * width, 2 * width];
  const part =
    mode === 'points'
      ? EmitterShape.rectangleCorners
      : mode === 'outline'
        ? EmitterShape.rectangleOutline
        : EmitterShape.rectangle;
  return [part, width, shape === 'line' ? 0 : height];
}

/** What a cell emits now, or null if that is nothing. */
export function recipeOf(emitter: Emitter, cell: CAEmitterCell, index: number): Recipe | null {
  const { contents, color } = cell;
  if (!contents || !(cell.$population > 0 && emitter.birthRate > 0 && emitter.lifetime > 0)) return null;
  const values = new Array<number>(Stream.size).fill(0);
  const put = (at: Stream, ...numbers: number[]): unknown => values.splice(at, numbers.length, ...numbers);
  const [shape, width, height] = figureOf(emitter);
  put(Stream.seed, (Math.imul(emitter.seed, 65537) + index + 1) | 0);
  put(Stream.additive, Number(emitter.additive));
  put(Stream.rate, cell.birthRate * emitter.birthRate);
  put(Stream.shape, shape, emitter.position[0], emitter.position[1], width, height);
  put(Stream.lifetime, cell.lifetime * emitter.lifetime, Math.abs(cell.lifetimeRange) * emitter.lifetime);
  put(Stream.velocity, cell.velocity * emitter.velocity, cell.velocityRange * emitter.velocity);
  put(Stream.angle, cell.emissionLongitude - (emitter.shape === 'line' ? Math.PI / 2 : 0), cell.emissionRange);
  put(Stream.accelerationX, cell.xAcceleration, cell.yAcceleration);
  put(Stream.scale, cell.scale * emitter.scale, cell.scaleRange * emitter.scale, cell.scaleSpeed * emitter.scale);
  put(Stream.spin, cell.spin * emitter.spin, cell.spinRange * emitter.spin);
  put(Stream.color, color.red, color.green, color.blue, color.alpha);
  put(Stream.colorRange, cell.redRange, cell.greenRange, cell.blueRange, cell.alphaRange);
  put(Stream.colorSpeed, cell.redSpeed, cell.greenSpeed, cell.blueSpeed, cell.alphaSpeed);
  return { values, bitmap: contents.$bitmap };
}
