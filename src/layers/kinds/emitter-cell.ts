import { MAX_PARTICLES } from '../../commit/particles.js';
import { applyOptions } from '../../geometry/options.js';
import { checkBoolean, checkNonNegative, checkNumber, mismatch } from '../../geometry/validate.js';
import { toColor, UIColor, type ColorLike } from '../../graphics/color.js';
import { checkImage, type UIImage } from '../../graphics/image.js';

const DEFAULTS = {
  birthRate: 0,
  lifetime: 0,
  lifetimeRange: 0,
  velocity: 0,
  velocityRange: 0,
  emissionLongitude: 0,
  emissionRange: 0,
  xAcceleration: 0,
  yAcceleration: 0,
  scale: 1,
  scaleRange: 0,
  scaleSpeed: 0,
  spin: 0,
  spinRange: 0,
  redRange: 0,
  greenRange: 0,
  blueRange: 0,
  alphaRange: 0,
  redSpeed: 0,
  greenSpeed: 0,
  blueSpeed: 0,
  alphaSpeed: 0,
};

type Numbers = typeof DEFAULTS;

/** Any of the cell's writable properties. */
export interface CAEmitterCellOptions extends Partial<Numbers & Pick<CAEmitterCell, 'name' | 'enabled' | 'contents'>> {
  color?: ColorLike;
}

/** Refuses settings under which too many particles would be alive at once. */
export function checkPopulation(count: number, name: string): void {
  if (count <= MAX_PARTICLES) return;
  throw new RangeError(
    `${name} would keep ${Math.ceil(count)} particles alive (birthRate × lifetime), above the limit of ${MAX_PARTICLES}`,
  );
}

/** A kind of particle. A change applies to the particles that are born after it. */
export class CAEmitterCell {
  /** @internal Each is told of a change, and may throw to refuse it. */
  readonly $observers = new Set<(name: string) => void>();
  readonly #values = {
    ...DEFAULTS,
    name: null as string | null,
    enabled: true,
    contents: null as UIImage | null,
    color: UIColor.whiteColor,
  };

  constructor(options?: CAEmitterCellOptions) {
    applyOptions(this, CAEmitterCell, options);
  }

  /** A name for your own use. */
  get name(): string | null {
    return this.#values.name;
  }
  set name(value: string | null) {
    if (value !== null && typeof value !== 'string') throw mismatch('name', 'a string or null', value);
    this.#values.name = value;
  }

  /** Whether the cell emits; true by default. */
  get enabled(): boolean {
    return this.#values.enabled;
  }
  set enabled(value: boolean) {
    this.#set('enabled', checkBoolean(value, 'enabled'));
  }

  /** What each particle shows. With null, the default, none is born. */
  get contents(): UIImage | null {
    return this.#values.contents;
  }
  set contents(value: UIImage | null) {
    this.#set('contents', value === null ? null : checkImage(value, 'contents'));
  }

  /** Multiplies the image; white by default. */
  get color(): UIColor {
    return this.#values.color;
  }
  set color(value: ColorLike) {
    const color = toColor(value, 'color');
    if (color.$pattern) throw new TypeError('color must be a plain colour, not a pattern');
    this.#set('color', color);
  }

  /** Particles a second; 0 by default. */
  get birthRate(): number {
    return this.#values.birthRate;
  }
  set birthRate(value: number) {
    this.#set('birthRate', checkNonNegative(value, 'birthRate'));
  }

  /** How long a particle lives, in seconds; 0 by default. */
  get lifetime(): number {
    return this.#values.lifetime;
  }
  set lifetime(value: number) {
    this.#set('lifetime', checkNonNegative(value, 'lifetime'));
  }

  /** How far the lifetime varies either way; 0 by default. */
  get lifetimeRange(): number {
    return this.#values.lifetimeRange;
  }
  set lifetimeRange(value: number) {
    this.#set('lifetimeRange', checkNumber(value, 'lifetimeRange'));
  }

  /** The speed at birth, in points a second; 0 by default. */
  get velocity(): number {
    return this.#values.velocity;
  }
  set velocity(value: number) {
    this.#set('velocity', checkNumber(value, 'velocity'));
  }

  /** How far the speed varies either way; 0 by default. */
  get velocityRange(): number {
    return this.#values.velocityRange;
  }
  set velocityRange(value: number) {
    this.#set('velocityRange', checkNumber(value, 'velocityRange'));
  }

  /** The direction at birth, clockwise from the right, or for a line emitter from straight up; 0 by default. */
  get emissionLongitude(): number {
    return this.#values.emissionLongitude;
  }
  set emissionLongitude(value: number) {
    this.#set('emissionLongitude', checkNumber(value, 'emissionLongitude'));
  }

  /** How far the direction varies either way: π is all round; 0 by default. */
  get emissionRange(): number {
    return this.#values.emissionRange;
  }
  set emissionRange(value: number) {
    this.#set('emissionRange', checkNumber(value, 'emissionRange'));
  }

  /** To the right, in points a second squared; 0 by default. */
  get xAcceleration(): number {
    return this.#values.xAcceleration;
  }
  set xAcceleration(value: number) {
    this.#set('xAcceleration', checkNumber(value, 'xAcceleration'));
  }

  /** Downward, in points a second squared; 0 by default. */
  get yAcceleration(): number {
    return this.#values.yAcceleration;
  }
  set yAcceleration(value: number) {
    this.#set('yAcceleration', checkNumber(value, 'yAcceleration'));
  }

  /** The size at birth, as a multiple of the image's; 1 by default. */
  get scale(): number {
    return this.#values.scale;
  }
  set scale(value: number) {
    this.#set('scale', checkNumber(value, 'scale'));
  }

  /** How far the scale varies either way; 0 by default. */
  get scaleRange(): number {
    return this.#values.scaleRange;
  }
  set scaleRange(value: number) {
    this.#set('scaleRange', checkNumber(value, 'scaleRange'));
  }

  /** The change of scale in a second; 0 by default. */
  get scaleSpeed(): number {
    return this.#values.scaleSpeed;
  }
  set scaleSpeed(value: number) {
    this.#set('scaleSpeed', checkNumber(value, 'scaleSpeed'));
  }

  /** Clockwise, in radians a second; 0 by default. */
  get spin(): number {
    return this.#values.spin;
  }
  set spin(value: number) {
    this.#set('spin', checkNumber(value, 'spin'));
  }

  /** How far the spin varies either way; 0 by default. */
  get spinRange(): number {
    return this.#values.spinRange;
  }
  set spinRange(value: number) {
    this.#set('spinRange', checkNumber(value, 'spinRange'));
  }

  /** How far the red of `color` varies either way; 0 by default. */
  get redRange(): number {
    return this.#values.redRange;
  }
  set redRange(value: number) {
    this.#set('redRange', checkNumber(value, 'redRange'));
  }

  /** How far the green of `color` varies either way; 0 by default. */
  get greenRange(): number {
    return this.#values.greenRange;
  }
  set greenRange(value: number) {
    this.#set('greenRange', checkNumber(value, 'greenRange'));
  }

  /** How far the blue of `color` varies either way; 0 by default. */
  get blueRange(): number {
    return this.#values.blueRange;
  }
  set blueRange(value: number) {
    this.#set('blueRange', checkNumber(value, 'blueRange'));
  }

  /** How far the alpha of `color` varies either way; 0 by default. */
  get alphaRange(): number {
    return this.#values.alphaRange;
  }
  set alphaRange(value: number) {
    this.#set('alphaRange', checkNumber(value, 'alphaRange'));
  }

  /** The change of red in a second; 0 by default. */
  get redSpeed(): number {
    return this.#values.redSpeed;
  }
  set redSpeed(value: number) {
    this.#set('redSpeed', checkNumber(value, 'redSpeed'));
  }

  /** The change of green in a second; 0 by default. */
  get greenSpeed(): number {
    return this.#values.greenSpeed;
  }
  set greenSpeed(value: number) {
    this.#set('greenSpeed', checkNumber(value, 'greenSpeed'));
  }

  /** The change of blue in a second; 0 by default. */
  get blueSpeed(): number {
    return this.#values.blueSpeed;
  }
  set blueSpeed(value: number) {
    this.#set('blueSpeed', checkNumber(value, 'blueSpeed'));
  }

  /** The change of alpha in a second; 0 by default. */
  get alphaSpeed(): number {
    return this.#values.alphaSpeed;
  }
  set alphaSpeed(value: number) {
    this.#set('alphaSpeed', checkNumber(value, 'alphaSpeed'));
  }

  /** @internal The most particles that are alive at once, before the layer's multipliers. */
  get $population(): number {
    return this.enabled ? this.birthRate * (this.lifetime + Math.abs(this.lifetimeRange)) : 0;
  }

  #set(name: keyof CAEmitterCellOptions, value: unknown): void {
    const values: Record<string, unknown> = this.#values;
    const former = values[name];
    values[name] = value;
    try {
      for (const observer of this.$observers) observer(name);
    } catch (error) {
      values[name] = former;
      throw error;
    }
  }
}
