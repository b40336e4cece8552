import { ImageSlot, Prop } from '../../commit/properties.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGPoint, CGSize } from '../../geometry/types.js';
import {
  checkChoice,
  checkInteger,
  checkNonNegative,
  checkNumber,
  checkPoint,
  checkSize,
  mismatch,
} from '../../geometry/validate.js';
import { screenTime } from '../../timeline/timing.js';
import type { KeyPath } from '../animation/key-paths.js';
import { clockOf, timeOn } from '../animation/layer-time.js';
import type { LayerContext } from '../context.js';
import { CALayer, type CALayerOptions } from '../layer.js';
import type { Timer } from '../timers.js';
import { CAEmitterCell, checkPopulation } from './emitter-cell.js';
import { driveTime } from './emitter-clock.js';
import {
  EMITTER_MODES,
  EMITTER_SHAPES,
  recipeOf,
  type CAEmitterLayerEmitterMode,
  type CAEmitterLayerEmitterShape,
} from './emitter-recipe.js';
import { StreamList } from './emitter-streams.js';

const RENDER_MODES = ['unordered', 'additive'] as const;

/** Whether particles cover what lies behind them, or add their light to it. */
export type CAEmitterLayerRenderMode = (typeof RENDER_MODES)[number];

const MAX_CELLS = 256;

/** Any of the layer's writable properties. */
export interface CAEmitterLayerOptions
  extends
    CALayerOptions,
    Partial<
      Pick<
        CAEmitterLayer,
        | 'emitterPosition'
        | 'emitterSize'
        | 'birthRate'
        | 'lifetime'
        | 'velocity'
        | 'scale'
        | 'spin'
        | 'emitterShape'
        | 'emitterMode'
        | 'renderMode'
        | 'seed'
        | 'emitterCells'
      >
    > {}

const EmitterProp = {
  emitterPosition: (Prop.firstLocal + 0) as Prop,
  emitterSize: (Prop.firstLocal + 1) as Prop,
  birthRate: (Prop.firstLocal + 2) as Prop,
  lifetime: (Prop.firstLocal + 3) as Prop,
  velocity: (Prop.firstLocal + 4) as Prop,
  scale: (Prop.firstLocal + 5) as Prop,
  spin: (Prop.firstLocal + 6) as Prop,
};

const populationOf = (cells: readonly CAEmitterCell[]): number =>
  cells.reduce((sum, cell) => sum + cell.$population, 0);

/** A layer that gives off particles, from when it comes onto a screen. The vertex shader moves them. */
export class CAEmitterLayer extends CALayer {
  #emitterShape: CAEmitterLayerEmitterShape = 'point';
  #emitterMode: CAEmitterLayerEmitterMode = 'volume';
  #renderMode: CAEmitterLayerRenderMode = 'unordered';
  #seed = 0;
  #cells: readonly CAEmitterCell[] = [];
  #streams = new StreamList();
  #timer: Timer | null = null;

  constructor(options?: CAEmitterLayerOptions) {
    super(options);
    // The cells come last, to be counted with the multipliers that they will have.
    applyOptions(this, CAEmitterLayer, { ...options, emitterCells: undefined });
    applyOptions(this, CAEmitterLayer, { emitterCells: options?.emitterCells });
  }

  /** The centre of the emitter, in the bounds coordinates. Living particles stay behind when it moves. Explicitly animatable. */
  get emitterPosition(): CGPoint {
    const [x, y] = this.$get(EmitterProp.emitterPosition);
    return { x, y };
  }
  set emitterPosition(value: CGPoint) {
    this.#set(EmitterProp.emitterPosition, [checkPoint(value, 'emitterPosition').x, value.y]);
  }

  /** The size of the shape. The width is a line's length, and a circle's radius. Explicitly animatable. */
  get emitterSize(): CGSize {
    const [width, height] = this.$get(EmitterProp.emitterSize);
    return { width, height };
  }
  set emitterSize(value: CGSize) {
    this.#set(EmitterProp.emitterSize, [checkSize(value, 'emitterSize').width, value.height]);
  }

  /** Where particles are born; `'point'` by default. */
  get emitterShape(): CAEmitterLayerEmitterShape {
    return this.#emitterShape;
  }
  set emitterShape(value: CAEmitterLayerEmitterShape) {
    this.#emitterShape = EMITTER_SHAPES[checkChoice(value, EMITTER_SHAPES, 'emitterShape')];
    this.#wake();
  }

  /** Which part of the shape they are born in; `'volume'` by default. */
  get emitterMode(): CAEmitterLayerEmitterMode {
    return this.#emitterMode;
  }
  set emitterMode(value: CAEmitterLayerEmitterMode) {
    this.#emitterMode = EMITTER_MODES[checkChoice(value, EMITTER_MODES, 'emitterMode')];
    this.#wake();
  }

  /** How particles are blended; `'unordered'` by default. */
  get renderMode(): CAEmitterLayerRenderMode {
    return this.#renderMode;
  }
  set renderMode(value: CAEmitterLayerRenderMode) {
    this.#renderMode = RENDER_MODES[checkChoice(value, RENDER_MODES, 'renderMode')];
    this.#wake();
  }

  /** The same integer gives the same particles; 0 by default. */
  get seed(): number {
    return this.#seed;
  }
  set seed(value: number) {
    this.#seed = checkInteger(value, 'seed');
    this.#wake();
  }

  /** Multiplies each cell's birth rate: 0 stops emitting; 1 by default. Explicitly animatable. */
  get birthRate(): number {
    return this.$get(EmitterProp.birthRate)[0];
  }
  set birthRate(value: number) {
    checkPopulation(populationOf(this.#cells) * checkNonNegative(value, 'birthRate') * this.lifetime, 'birthRate');
    this.#set(EmitterProp.birthRate, [value]);
  }

  /** Multiplies each cell's lifetime; 1 by default. Explicitly animatable. */
  get lifetime(): number {
    return this.$get(EmitterProp.lifetime)[0];
  }
  set lifetime(value: number) {
    checkPopulation(populationOf(this.#cells) * this.birthRate * checkNonNegative(value, 'lifetime'), 'lifetime');
    this.#set(EmitterProp.lifetime, [value]);
  }

  /** Multiplies each cell's velocity; 1 by default. Explicitly animatable. */
  get velocity(): number {
    return this.$get(EmitterProp.velocity)[0];
  }
  set velocity(value: number) {
    this.#set(EmitterProp.velocity, [checkNumber(value, 'velocity')]);
  }

  /** Multiplies each cell's scale; 1 by default. Explicitly animatable. */
  get scale(): number {
    return this.$get(EmitterProp.scale)[0];
  }
  set scale(value: number) {
    this.#set(EmitterProp.scale, [checkNumber(value, 'scale')]);
  }

  /** Multiplies each cell's spin; 1 by default. Explicitly animatable. */
  get spin(): number {
    return this.$get(EmitterProp.spin)[0];
  }
  set spin(value: number) {
    this.#set(EmitterProp.spin, [checkNumber(value, 'spin')]);
  }

  /** The kinds of particle. The cells are shared, not copied, so you can go on changing them. */
  get emitterCells(): readonly CAEmitterCell[] | null {
    return this.#cells.length > 0 ? [...this.#cells] : null;
  }
  set emitterCells(value: readonly CAEmitterCell[] | null) {
    if (value !== null && !Array.isArray(value)) throw mismatch('emitterCells', 'an array or null', value);
    if (value && value.length > MAX_CELLS) throw mismatch('emitterCells.length', `at most ${MAX_CELLS}`, value.length);
    const cells = Array.from(value ?? [], (cell: unknown, i) => {
      if (cell instanceof CAEmitterCell) return cell;
      throw mismatch(`emitterCells[${i}]`, 'a CAEmitterCell', cell);
    });
    checkPopulation(populationOf(cells) * this.birthRate * this.lifetime, 'emitterCells');
    this.#observeCells(false);
    this.#cells = cells;
    this.#observeCells(this.$context !== null);
    this.#wake();
  }

  /** @internal */
  override $keyPath(name: string): KeyPath | null {
    if (!Object.hasOwn(EmitterProp, name)) return super.$keyPath(name);
    const type = name === 'emitterPosition' ? 'point' : name === 'emitterSize' ? 'size' : 'number';
    return { prop: EmitterProp[name as keyof typeof EmitterProp], type };
  }

  /** @internal */
  override $localDefault(prop: Prop): readonly number[] {
    return prop <= EmitterProp.emitterSize ? [0, 0] : [1];
  }

  /** @internal */
  override $contextDidChange(former: LayerContext | null): void {
    if (former) {
      former.afterLayout.delete(this.#update);
      former.timers.cancel(this.#timer);
      this.#streams = new StreamList();
      this.#publish();
    }
    this.$context?.afterLayout.add(this.#update);
    this.#observeCells(this.$context !== null);
    super.$contextDidChange(former);
  }

  readonly #wake = (): void => this.$context?.setNeedsCommit();

  readonly #cellDidChange = (name: string): void => {
    checkPopulation(populationOf(this.#cells) * this.birthRate * this.lifetime, name);
    this.#wake();
  };

  /** A cell that the program keeps must not keep a layer that has left the screen. */
  #observeCells(observe: boolean): void {
    for (const cell of this.#cells) cell.$observers[observe ? 'add' : 'delete'](this.#cellDidChange);
  }

  #set(prop: Prop, value: number[]): void {
    this.$put(prop, value);
    this.#wake();
  }

  /** Runs in every commit, so that all the changes of one frame start one stream. */
  readonly #update = (): void => {
    const context = this.$context;
    if (!context) return;
    const clock = clockOf(this);
    const time = timeOn(clock, context.now);
    const number = (prop: Prop): number => this.$presented(prop)[0];
    const emitter = {
      position: [...this.$presented(EmitterProp.emitterPosition)],
      size: [...this.$presented(EmitterProp.emitterSize)],
      shape: this.#emitterShape,
      mode: this.#emitterMode,
      additive: this.#renderMode === 'additive',
      seed: this.#seed,
      birthRate: number(EmitterProp.birthRate),
      lifetime: number(EmitterProp.lifetime),
      velocity: number(EmitterProp.velocity),
      scale: number(EmitterProp.scale),
      spin: number(EmitterProp.spin),
    };
    const streams = this.#streams;
    const recipes = this.#cells.map((cell, index) => recipeOf(emitter, cell, index));
    if (streams.update(time, recipes)) this.#publish();
    driveTime(this, streams.start);
    context.timers.cancel(this.#timer);
    const due = screenTime(clock, streams.lastDeath);
    if (due < Infinity) this.#timer = context.timers.at(due, this.#wake);
  };

  #publish(): void {
    const { values, bitmaps } = this.#streams.pack();
    this.$put(Prop.emitter, values);
    this.$putImages(ImageSlot.particles, bitmaps);
  }
}
