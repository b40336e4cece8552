// The second phase of a frame. For each damaged rect it walks the layers that touch it, back to front, brings their
// nodes and quads up to date, and lists the quads. Offscreen pictures that are out of date become passes of their own,
// which end, and so are drawn, before the pass that shows them.
import { Flag, Prop } from '../commit/properties.js';
import { Place } from '../commit/records.js';
import { isInvisible } from './appearance.js';
import { grown } from './arrays.js';
import { Batcher } from './batcher.js';
import {
  copyBox,
  FAR,
  intersect,
  isEmpty,
  newBox,
  newMap,
  roundOut,
  setBox,
  setMap,
  shiftInput,
  SPILL,
  type Box,
} from './box.js';
import { ChildIndex } from './child-index.js';
import type { CrowdQuads } from './crowd.js';
import type { DamageRegion } from './damage.js';
import { Effects } from './effects.js';
import { LayerQuads } from './layer-quads.js';
import { Node } from './node.js';
import { Particles } from './particles.js';
import { FramePlan } from './plan.js';
import { QuadWriter } from './quad-writer.js';
import { Key, type Records } from './records.js';
import { Row, Trait, type Branch, type Scene } from './scene.js';
import type { Surface } from './surface.js';
import { Step, TaskStack, type Task } from './tasks.js';

/** From this many sublayers, culling is worth a thought: an index for a small view of them, or none for a large one. */
const MANY = 512;

/** With this share of its sublayers' box in view, a layer draws every leaf. Its draw list then stays the same as it moves. */
const MOSTLY_VISIBLE = 0.4;

/** An index is built once this many searches in a row would have gained from it. */
const INDEX_PATIENCE = 3;

const box = /* @__PURE__ */ newBox();
const map = /* @__PURE__ */ newMap();

/** A pass whose quads are still being listed. */
class OpenPass {
  start = 0;
  scissor: Box = box;
  target: Box = box;
}

export class Planner {
  readonly plan = new FramePlan();
  readonly effects: Effects;
  /** The layers whose images the next frame is to upload, because they are about to slide into view. */
  readonly preloads = new Set<number>();
  readonly #quads: LayerQuads;
  readonly #batcher: Batcher;
  readonly #tasks = new TaskStack();
  readonly #screenNode: Node;
  readonly #screen = newBox();
  /** By layer: the node of its sublayers; and for a projective layer, that of its own quads. */
  readonly #sublayerNodes = new Map<number, Node>();
  readonly #ownNodes = new Map<number, Node>();
  readonly #particles = new Map<number, Particles>();
  readonly #writer: QuadWriter;
  /** The quads of the open passes, outermost first. */
  #listed = new Int32Array(1024);
  #listedCount = 0;
  readonly #open: OpenPass[] = [];
  #depth = 0;
  readonly #crowdQuads: CrowdQuads;

  constructor(
    private readonly scene: Scene,
    private readonly records: Records,
  ) {
    const writer = (this.#writer = new QuadWriter(scene, records));
    this.#quads = new LayerQuads(scene, records, writer);
    this.effects = new Effects(scene, records, writer, this.#tasks);
    this.#batcher = new Batcher(records, this.plan);
    this.#screenNode = new Node(records);
    this.#crowdQuads = { records, first: this.#quads.first, node: null };
  }

  /** Where the quads of a layer's sublayers are. It holds until the next call. */
  quadsBelow(layer: number): CrowdQuads {
    this.#crowdQuads.first = this.#quads.first;
    this.#crowdQuads.node = this.#sublayerNodes.get(layer) ?? null;
    return this.#crowdQuads;
  }

  /** Frees what is kept for a layer that is about to end. */
  release(layer: number): void {
    const { scene } = this;
    this.#quads.free(layer);
    if (this.preloads.size > 0) this.preloads.delete(layer);
    if (scene.traits[layer] & (Trait.offscreen | Trait.backdrop)) this.effects.discardPictures(layer);
    if (scene.branches[layer]) discard(this.#sublayerNodes, layer);
    if (this.#ownNodes.size > 0) discard(this.#ownNodes, layer);
    if (this.#particles.size > 0) discard(this.#particles, layer);
  }

  run(root: number, width: number, height: number, scale: number, damage: DamageRegion): FramePlan {
    const { plan } = this;
    plan.reset();
    this.#tasks.size = this.#depth = this.#listedCount = 0;
    this.effects.screenArea = width * height;
    setBox(this.#screen, 0, 0, width, height);
    setMap(this.#screenNode.startTarget(width, height).map, scale, scale, 0, 0);
    this.#screenNode.finish();
    if (this.preloads.size > 0) this.#preload();
    for (let i = 0; i < damage.count; i++) {
      this.#beginPass(damage.rects[i], this.#screen);
      if (root) this.#tasks.push(Step.layer, root, this.#screenNode);
      while (this.#tasks.size > 0) this.#perform(this.#tasks.top);
      this.#endPass(null);
    }
    return plan;
  }

  /** Makes the quads of what lies within the bounds of each of `preloads`, for the textures that this places. */
  #preload(): void {
    const { scene } = this;
    const { rows } = scene;
    const work = [...this.preloads].map((layer) => ({ layer, seen: scene.boundsBox(layer, newBox()) }));
    this.preloads.clear();
    for (const { layer, seen } of work) {
      if (scene.flags[layer] & Flag.hidden || scene.traits[layer] & Trait.projective) continue;
      this.#quads.refresh(layer, this.#screenNode, false);
      scene.stamps[layer] = 0;
      for (let child = scene.branches[layer]?.first; child; child = scene.next[child]) {
        const at = child * Row.size;
        const x = rows[layer * Row.size + Row.originX] - rows[at + Row.x] - rows[at + Row.offsetX];
        const y = rows[layer * Row.size + Row.originY] - rows[at + Row.y] - rows[at + Row.offsetY];
        const within = setBox(newBox(), seen[0] + x, seen[1] + y, seen[2] + x, seen[3] + y);
        if (!isEmpty(intersect(scene.boundsBox(child, box), within))) work.push({ layer: child, seen: within });
      }
    }
  }

  #perform(task: Task): void {
    const { step, subject, surface } = task;
    if (step === Step.sublayers) return this.#continueSublayers(task);
    this.#tasks.size--;
    if (step === Step.quads) this.#list(subject, 0);
    else if (step === Step.beginSurface) this.#beginPass((surface as Surface).scissor, (surface as Surface).texels);
    else if (step === Step.endSurface) this.#endPass(surface);
    else this.#enter(step, subject, task.node as Node, task.inOwnSpace);
  }

  #beginPass(scissor: Box, target: Box): void {
    const pass = (this.#open[this.#depth++] ??= new OpenPass());
    pass.start = this.#listedCount;
    pass.scissor = scissor;
    pass.target = target;
  }

  #endPass(surface: Surface | null): void {
    const { start, scissor, target } = this.#open[--this.#depth];
    const pass = this.plan.addPass();
    pass.target = surface?.texture ?? null;
    pass.blur = surface?.blur ?? null;
    pass.width = target[2] | 0;
    pass.height = target[3] | 0;
    copyBox(pass.scissor, scissor);
    this.#batcher.fill(pass, this.#listed, start, this.#listedCount);
    this.#listedCount = start;
  }

  /** Lists a quad and those that follow it, up to one with a key in `stop`. Gives that one, or 0. */
  #list(first: number, stop: number): number {
    const { following, keys } = this.records;
    let quad = first;
    for (; quad !== 0 && (stop === 0 || !(keys[quad] & stop)); quad = following[quad]) {
      if (this.#listedCount === this.#listed.length) this.#listed = grown(this.#listed, this.#listedCount + 1);
      this.#listed[this.#listedCount++] = quad;
    }
    return quad;
  }

  /** Takes a layer from `step` inwards, until an effect takes over. */
  #enter(step: Step, layer: number, node: Node, inOwnSpace: boolean): void {
    const { scene, effects } = this;
    const traits = scene.traits[layer];
    if (step === Step.layer) {
      if (isEmpty(scene.outerBox(layer, box))) return;
      if (traits & Trait.projective) {
        node = this.#node(this.#ownNodes, layer).startWithin(node).follow(node, scene.localMap(layer, map)).finish();
        inOwnSpace = true;
      }
      if (traits & Trait.backdrop && !isInvisible(scene, layer)) {
        this.#list(effects.backdrop(layer, node, inOwnSpace, this.#open[this.#depth - 1].target), 0);
      }
      if (traits & Trait.transition) return effects.transition(layer, node, inOwnSpace);
    }
    if (step <= Step.group) {
      if (isInvisible(scene, layer)) return;
      if (traits & Trait.group) return effects.group(layer, node, inOwnSpace);
    }
    if (step <= Step.shadow && traits & Trait.contentShadow) return effects.contentShadow(layer, node, inOwnSpace);
    const above = this.#list(this.#quads.refresh(layer, node, inOwnSpace), Key.above);
    if (above) this.#tasks.push(Step.quads, above);
    if (traits & Trait.particles) this.#listParticles(layer, node, inOwnSpace);
    if (traits & Trait.sublayers) this.#startSublayers(layer, node, inOwnSpace);
  }

  #node(nodes: Map<number, Node>, layer: number): Node {
    let node = nodes.get(layer);
    if (!node) nodes.set(layer, (node = new Node(this.records)));
    return node;
  }

  /**
   * Starts `node` as a layer's box space, with the layer's opacity and clip. Sets `box` to the pixels that can be seen
   * of it, and says whether there are any.
   */
  #startInside(node: Node, layer: number, outer: Node, inOwnSpace: boolean): boolean {
    const { scene } = this;
    const flags = scene.flags[layer];
    node.startWithin(outer).follow(outer, inOwnSpace ? null : scene.localMap(layer, map));
    if (!(scene.traits[layer] & Trait.group)) {
      node.alpha *= Math.min(1, scene.get(layer, Prop.opacity)[0]);
      node.blend ||= (flags & Flag.blendMask) >> Flag.blendShift;
    }
    node.moving ||= !inOwnSpace && scene.moving[layer] === 1;
    if (flags & Flag.masksToBounds) {
      node.clipTo(scene.boundsBox(layer, box), scene.get(layer, Prop.cornerRadius)[0], (flags & Flag.hardEdges) !== 0);
    }
    return !isEmpty(intersect(copyBox(box, node.reach), this.#open[this.#depth - 1].scissor));
  }

  #listParticles(layer: number, outer: Node, inOwnSpace: boolean): void {
    let particles = this.#particles.get(layer);
    if (!particles) {
      particles = new Particles(this.scene, this.records, this.#writer, new Node(this.records));
      this.#particles.set(layer, particles);
    }
    if (this.#startInside(particles.node, layer, outer, inOwnSpace)) particles.draw(layer, this.#listAll);
  }

  readonly #listAll = (first: number): void => void this.#list(first, 0);

  #startSublayers(layer: number, outer: Node, inOwnSpace: boolean): void {
    const { scene } = this;
    const branch = scene.branches[layer] as Branch;
    const node = this.#node(this.#sublayerNodes, layer);
    if (!this.#startInside(node, layer, outer, inOwnSpace)) return;
    shiftInput(node.map, -scene.rows[layer * Row.size + Row.originX], -scene.rows[layer * Row.size + Row.originY]);

    const task = this.#tasks.push(Step.sublayers, layer, node.finish());
    if (!node.unmap(roundOut(copyBox(task.visible, box), SPILL))) setBox(task.visible, -FAR, -FAR, FAR, FAR);
    task.order = branch.stacked ? (branch.order ??= this.#sort(branch)) : null;
    task.count = branch.count;
    task.cullsLeaves = true;
    if (branch.count >= MANY) this.#chooseCulling(task, branch);
    task.cursor = task.order ? 0 : branch.first;
  }

  #chooseCulling(task: Task, branch: Branch): void {
    const all = branch.box;
    let share = isEmpty(intersect(copyBox(box, all), task.visible)) ? 0 : 1;
    for (let i = 0; share > 0 && i < 2; i++) share *= (box[i + 2] - box[i]) / (all[i + 2] - all[i]);
    if (share >= MOSTLY_VISIBLE) task.cullsLeaves = false;
    if (share > 1 / 16) return;
    if (!branch.index && ++branch.indexDemand > INDEX_PATIENCE) {
      branch.indexDemand = 0;
      branch.index = new ChildIndex(this.scene, task.order ?? this.#sort(branch), branch.box);
    }
    if (!branch.index) return;
    task.count = branch.index.search(task.visible);
    task.order = branch.index.found;
  }

  /** The sublayers by depth, and among equals in their own order. */
  #sort(branch: Branch): Int32Array {
    const { scene } = this;
    const order: number[] = [];
    let stacked = false;
    for (let child = branch.first; child; child = scene.next[child]) {
      order.push(child);
      stacked ||= scene.depths.has(child);
    }
    branch.stacked = stacked;
    if (stacked) order.sort((a, b) => (scene.depths.get(a) ?? 0) - (scene.depths.get(b) ?? 0));
    return Int32Array.from(order);
  }

  /** Lists plain sublayers until one needs tasks of its own. */
  #continueSublayers(task: Task): void {
    const { rows, next, traits, stamps } = this.scene;
    const { order, count, visible, cullsLeaves } = task;
    const node = task.node as Node;
    const quads = this.#quads;
    const { records } = this;
    let { cursor } = task;
    while (order ? cursor < count : cursor !== 0) {
      if (!order && !cullsLeaves && stamps[cursor] !== 0 && (cursor = this.#listSprites(cursor, node)) === 0) break;
      const layer = order ? order[cursor] : cursor;
      cursor = order ? cursor + 1 : next[layer];
      const at = layer * Row.size;
      const complex = (traits[layer] & Trait.complex) !== 0;
      if (cullsLeaves || complex) {
        const x = rows[at + Row.x];
        const y = rows[at + Row.y];
        if (y + rows[at + Row.top] >= visible[3] || y + rows[at + Row.bottom] <= visible[1]) continue;
        if (x + rows[at + Row.left] >= visible[2] || x + rows[at + Row.right] <= visible[0]) continue;
      } else if (rows[at + Row.left] === Infinity) continue;
      if (complex) {
        task.cursor = cursor;
        return this.#enter(Step.layer, layer, node, false);
      }
      const quad = quads.refresh(layer, node, false);
      if (quad !== 0 && records.following[quad] === 0 && this.#listedCount < this.#listed.length) {
        this.#listed[this.#listedCount++] = quad;
      } else this.#list(quad, 0);
    }
    this.#tasks.size--;
  }

  /**
   * Lists siblings for as long as each is one quad that has at most moved, and gives the first that is not. This loop is
   * where a frame of many sprites is spent, so it repeats the little that it needs of `LayerQuads.refresh`.
   */
  #listSprites(layer: number, { epoch, base }: Node): number {
    const { rows, next, traits, stamps } = this.scene;
    const { places, following } = this.records;
    const { data } = places;
    const { first } = this.#quads;
    const listed = this.#listed;
    const baseX = base[0];
    const baseY = base[1];
    let count = this.#listedCount;
    let runStart = 0;
    let runEnd = 0;
    for (; layer !== 0 && count < listed.length; layer = next[layer]) {
      const stamp = stamps[layer];
      if ((stamp !== epoch && stamp !== -epoch) || traits[layer] & Trait.complex) break;
      const quad = first[layer];
      if (quad === 0 || following[quad] !== 0) break;
      listed[count++] = quad;
      if (stamp === epoch) continue;
      stamps[layer] = epoch;
      const at = layer * Row.size;
      data[quad * Place.size] = rows[at + Row.x] + rows[at + Row.offsetX] - baseX;
      data[quad * Place.size + 1] = rows[at + Row.y] + rows[at + Row.offsetY] - baseY;
      if (quad !== runEnd) {
        places.touchAll(runStart, runEnd);
        runStart = quad;
      }
      runEnd = quad + 1;
    }
    places.touchAll(runStart, runEnd);
    this.#listedCount = count;
    return layer;
  }
}

function discard(parts: Map<number, { free(): void }>, layer: number): void {
  parts.get(layer)?.free();
  parts.delete(layer);
}
