import { Stream } from '../../commit/particles.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import type { Recipe } from './emitter-recipe.js';

/** Past this many ended streams, the oldest go early: over a minute of one cell that changes every frame. */
const MAX_ENDED = 4096;
/** In seconds: more than a timer can be early by. */
const SLACK = 1e-6;

interface Span {
  id: number;
  readonly recipe: Recipe;
  readonly start: number;
  end: number;
  /** How many particles its cell had before it, with the fraction of the next. */
  readonly count: number;
}

/** Layer ids are reused, so stream ids are not, even between layers. */
let nextId = 1;

const deathOf = ({ end, recipe: { values } }: Span): number =>
  end + values[Stream.lifetime] + values[Stream.lifetimeRange];

const sameRecipe = (a: Recipe | undefined, b: Recipe | null | undefined): boolean =>
  a && b ? a.bitmap === b.bitmap && a.values.every((value, i) => value === b.values[i]) : !a && !b;

/** The streams of one layer that have, or will have, living particles. Times are the layer's. */
export class StreamList {
  /** Oldest first. */
  #ended: Span[] = [];
  /** By the index of the cell, as are the counts at which each last ended. */
  readonly #open: (Span | undefined)[] = [];
  readonly #counts: number[] = [];

  /** When the earliest stream began; infinite if there are none. */
  get start(): number {
    return this.#all().reduce((earliest, { start }) => Math.min(earliest, start), Infinity);
  }

  /** When all the particles of ended streams are dead; infinite if there are none. */
  get lastDeath(): number {
    return this.#ended.length > 0 ? Math.max(...this.#ended.map(deathOf)) : Infinity;
  }

  /** Brings the list to `time`, with each cell's recipe. Says whether it has changed. */
  update(time: number, recipes: readonly (Recipe | null)[]): boolean {
    let changed = false;
    for (let i = 0; i < Math.max(recipes.length, this.#open.length); i++) {
      const [open, recipe] = [this.#open[i], recipes[i]];
      // If the layer's time has been set back past a stream's start, the stream starts again.
      if (sameRecipe(open?.recipe, recipe) && !(open && open.start > time + SLACK)) continue;
      if (open) {
        open.end = time;
        this.#counts[i] = open.count + Math.max(0, time - open.start) * open.recipe.values[Stream.rate];
        if (Math.ceil(this.#counts[i]) > Math.ceil(open.count)) this.#ended.push(open);
      }
      this.#open[i] = recipe
        ? { id: nextId++, recipe, start: time, end: Infinity, count: this.#counts[i] ?? 0 }
        : undefined;
      changed = true;
    }
    const { length } = this.#ended;
    // Streams set the extent of a rasterized picture, so an unrelated commit must not be what sweeps the dead ones.
    const sweeps = changed || this.lastDeath <= time + SLACK;
    this.#ended = this.#ended
      .filter((span) => (!sweeps || deathOf(span) > time + SLACK) && span.start <= time + SLACK)
      .slice(-MAX_ENDED);
    return changed || length !== this.#ended.length;
  }

  /** The value of `Prop.emitter`, and the images that it refers to. */
  pack(): { values: number[]; bitmaps: Bitmap[] } {
    const values: number[] = [];
    const images = new Map<Bitmap, number>();
    for (const { id, recipe, start, end, count } of this.#all()) {
      if (!images.has(recipe.bitmap)) images.set(recipe.bitmap, images.size);
      const at = values.push(...recipe.values) - Stream.size;
      values[at + Stream.id] = id;
      values[at + Stream.image] = images.get(recipe.bitmap) as number;
      values[at + Stream.start] = start;
      values[at + Stream.end] = end;
      values[at + Stream.count] = count;
    }
    return { values, bitmaps: [...images.keys()] };
  }

  #all(): Span[] {
    return [...this.#ended, ...this.#open.filter((span) => span !== undefined)];
  }
}
