import { mat3 } from 'gl-matrix';
import { ROOT_LAYER, type Commit } from '../commit/commit.js';
import type { Moment } from '../geometry/moment.js';
import { mapBox, newBox, newMap, setMap, shiftOutput, type Box } from './box.js';
import type { CrowdQuads } from './crowd.js';
import { DamageRegion } from './damage.js';
import { Measurer } from './measure.js';
import type { FramePlan, TextureStore } from './plan.js';
import { Planner } from './planner.js';
import { CommitReader, type ReaderClient } from './reader.js';
import { Records } from './records.js';
import { Row } from './scene.js';

const box = /* @__PURE__ */ newBox();
const map = /* @__PURE__ */ newMap();
const local = /* @__PURE__ */ newMap();

/** Takes commits, and plans frames: timeline, measuring and damage, then passes and batches. It never touches GL. */
export class Compositor implements ReaderClient {
  readonly records: Records;
  readonly damage = new DamageRegion();
  /** In pixels, as is `height`. */
  width = 0;
  height = 0;
  #scale = 1;
  readonly #reader: CommitReader;
  readonly #planner: Planner;
  readonly #measurer: Measurer;

  constructor(textures: TextureStore) {
    this.records = new Records(textures);
    this.#reader = new CommitReader(textures, this);
    this.#planner = new Planner(this.#reader.scene, this.records);
    this.#measurer = new Measurer(this.#reader.scene, this.#planner.effects);
  }

  /** When the picture next changes without a commit, as of the last `advance`. */
  get wakeTime(): number {
    return this.#reader.animator.wakeTime;
  }

  commit(commit: Commit): void {
    this.#reader.apply(commit);
  }

  resize(width: number, height: number, scale: number): void {
    this.width = width;
    this.height = height;
    this.#scale = scale;
    this.invalidate();
  }

  preload(layer: number): void {
    this.#planner.preloads.add(layer);
  }

  quadsBelow(layer: number): CrowdQuads {
    return this.#planner.quadsBelow(layer);
  }

  willDestroy(layer: number): void {
    this.#planner.release(layer);
  }

  /** Makes the next frame redraw everything, offscreen pictures included. */
  invalidate(): void {
    this.damage.reset(this.width, this.height);
    this.#planner.effects.invalidateAll();
  }

  /** Brings the scene to `now`, and says whether any of the screen is now out of date. */
  advance(now: Moment): boolean {
    const root = this.#reader.layerOf(ROOT_LAYER);
    this.#reader.animator.update(now);
    if (root) this.#measurer.run(root, this.#scale, this.damage);
    if (this.damage.count > 0 && !this.damage.full) this.#damageBackdrops();
    return this.damage.count > 0;
  }

  /** The passes that repair the damage, which then counts as repaired. */
  plan(): FramePlan {
    const plan = this.#planner.run(this.#reader.layerOf(ROOT_LAYER), this.width, this.height, this.#scale, this.damage);
    this.damage.clear();
    return plan;
  }

  /** A backdrop's every pixel depends on all that is behind it, so it is redrawn whole or not at all. */
  #damageBackdrops(): void {
    const { backdrops } = this.#reader.scene;
    for (let spread = backdrops.size > 0; spread && !this.damage.full;) {
      spread = false;
      for (const layer of backdrops) spread = this.damage.spreadOver(this.#screenBox(layer)) || spread;
    }
  }

  #screenBox(layer: number): Box {
    const { scene } = this.#reader;
    scene.localMap(layer, map);
    for (let parent = scene.parent[layer]; parent; parent = scene.parent[parent]) {
      shiftOutput(map, -scene.rows[parent * Row.size + Row.originX], -scene.rows[parent * Row.size + Row.originY]);
      mat3.multiply(map, scene.localMap(parent, local), map);
    }
    mat3.multiply(map, setMap(local, this.#scale, this.#scale, 0, 0), map);
    return mapBox(scene.boundsBox(layer, box), map);
  }
}
