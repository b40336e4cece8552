import { Created, Op, type Commit, type ImagePatch, type ImagePayload } from '../commit/commit.js';
import { Flag, Gravity, ImageSlot, Prop } from '../commit/properties.js';
import type { Track } from '../timeline/track.js';
import { Animator, type AnimatedStore } from './animator.js';
import { grown } from './arrays.js';
import { mapBox, newBox, newMap, roundOut, setBox, setMap } from './box.js';
import { sweepMoves, type CrowdQuads } from './crowd.js';
import { ImageResource } from './images.js';
import type { TextureStore } from './plan.js';
import { Change, Row, Scene, Trait } from './scene.js';
import { INITIAL, newValue } from './values.js';

/** The flags that change how a layer's picture is placed, and not the picture. */
const PLACING_FLAGS = Flag.hidden | Flag.singleSided | Flag.blendMask;

const box = /* @__PURE__ */ newBox();
const map = /* @__PURE__ */ newMap();

/** What the reader tells the rest of the compositor. */
export interface ReaderClient {
  resize(width: number, height: number, scale: number): void;
  willDestroy(layer: number): void;
  preload(layer: number): void;
  quadsBelow(layer: number): CrowdQuads;
}

/** Applies commits and animated values to the scene. Commits name layers by the model's ids; the scene has its own slots. */
export class CommitReader implements AnimatedStore {
  readonly scene = new Scene((layer) => this.#willDestroy(layer));
  readonly animator: Animator = new Animator(this);
  #layers = new Int32Array(64);
  /** The model's id of each layer, or 0 for a layer of a kept picture. */
  #ids = new Int32Array(64);
  readonly #images = new Map<number, ImageResource>();

  constructor(
    private readonly textures: TextureStore,
    private readonly client: ReaderClient,
  ) {}

  /** The scene's slot for one of the model's ids, or 0. */
  layerOf(id: number): number {
    return this.#layers[id] ?? 0;
  }

  apply({ time, words, length, objects, snapshots }: Commit): void {
    const { scene, animator } = this;
    if (snapshots.length > 0) {
      animator.update({ time });
      for (const id of snapshots) this.#keepPicture(this.layerOf(id));
    }
    for (let at = 0; at < length;) {
      const op = (words[at] | 0) as Op;
      const id = words[at + 1] | 0;
      if (op === Op.move) {
        at = this.#applyMoves(words, at, length);
      } else if (op === Op.set) {
        const prop = (words[at + 2] | 0) as Prop;
        const count = words[at + 3] | 0;
        if (prop === Prop.transition && count === 0) this.#dropPicture(this.#layers[id]);
        if (!animator.has(id) || !animator.setBase(id, prop, words, at + 4, count)) {
          this.write(id, prop, words, at + 4, count);
        }
        at += 4 + count;
      } else if (op === Op.create) {
        this.#create(id, words, at);
        at += Created.size;
      } else if (op === Op.insert) {
        scene.insert(this.#layers[id], this.#layers[words[at + 2] | 0], this.#layers[words[at + 3] | 0]);
        at += 4;
      } else if (op === Op.remove) {
        scene.remove(this.#layers[id]);
        at += 2;
      } else if (op === Op.images) {
        const count = words[at + 3] | 0;
        this.#setImages(this.#layers[id], words[at + 2], words, at + 4, count);
        at += 4 + count;
      } else at += this.#applyRare(op, id, words, at, objects);
    }
  }

  #create(id: number, words: Float64Array, at: number): void {
    const { scene } = this;
    const layer = scene.create();
    if (id >= this.#layers.length) this.#layers = grown(this.#layers, id + 1);
    this.#layers[id] = layer;
    this.#name(layer, id);
    const { rows } = scene;
    const row = layer * Row.size;
    rows[row + Row.newX] = words[at + Created.position];
    rows[row + Row.newY] = words[at + Created.position + 1];
    for (let i = 0; i < 4; i++) rows[row + Row.originX + i] = words[at + Created.bounds + i];
    scene.flags[layer] = words[at + Created.flags];
    // The inspector's compositor lacks an image that the layer has lost again within the commit.
    (scene.contents[layer] = this.#images.get(words[at + Created.image] | 0) ?? null)?.users?.add(layer);
  }

  /** Applies a run of moves, which is most of most large commits, and gives where it ends. */
  #applyMoves(words: Float64Array, start: number, length: number): number {
    const { scene, animator } = this;
    const layers = this.#layers;
    let at = start;
    while (at < length && words[at] === Op.move) {
      const id = words[at + 1] | 0;
      if (!animator.has(id) || !animator.setBase(id, Prop.position, words, at + 2, 2))
        scene.move(layers[id], words, at + 2);
      at += 4;
      const parent = scene.parent[layers[id]];
      if (!scene.branches[parent]?.inCrowd) continue;
      at = sweepMoves(scene, parent, this.client.quadsBelow(parent), words, at, length, layers, animator.animated);
    }
    return at;
  }

  /** Gives the operation's length. */
  #applyRare(op: Op, id: number, words: Float64Array, at: number, objects: unknown[]): number {
    switch (op) {
      case Op.mask:
        this.scene.setMask(this.#layers[id], this.#layers[words[at + 2]]);
        return 3;
      case Op.animate:
        this.animator.setTracks(id, words[at + 2], objects[words[at + 3]] as Track[]);
        return 4;
      case Op.defineImage:
        this.#images.set(id, new ImageResource(objects[words[at + 2]] as ImagePayload));
        return 3;
      case Op.patchImage:
        this.#patch(this.#images.get(id) as ImageResource, objects[words[at + 2]] as ImagePatch);
        return 3;
      case Op.releaseImage:
        this.#release(this.#images.get(id) as ImageResource);
        this.#images.delete(id);
        return 2;
      case Op.preload:
        this.client.preload(this.#layers[id]);
        return 2;
      case Op.resize:
        this.client.resize(id, words[at + 2], words[at + 3]);
        return 4;
      default:
        throw new Error(`a commit holds the unknown operation ${op}`);
    }
  }

  read(id: number, prop: Prop): number[] {
    const { scene } = this;
    const layer = this.#layers[id];
    const at = layer * Row.size;
    if (prop === Prop.position) return [scene.rows[at + Row.newX], scene.rows[at + Row.newY]];
    if (prop === Prop.bounds) return [...scene.rows.subarray(at + Row.originX, at + Row.originX + 4)];
    return prop === Prop.flags ? [scene.flags[layer]] : scene.get(layer, prop).slice();
  }

  write(id: number, prop: Prop, words: Float64Array, at: number, count: number): void {
    const { scene } = this;
    const layer = this.#layers[id];
    if (prop === Prop.position) return scene.move(layer, words, at);
    if (prop === Prop.bounds) return this.#setBounds(layer, words, at);
    if (prop === Prop.flags) {
      const difference = scene.flags[layer] ^ words[at];
      scene.flags[layer] = words[at];
      if (difference) scene.mark(layer, difference & ~PLACING_FLAGS ? Change.painted : this.#compositingChange(layer));
      return;
    }
    const present = scene.get(layer, prop);
    let same = present.length === count ? 0 : -1;
    while (same >= 0 && same < count && present[same] === words[at + same]) same++;
    if (same === count) return;
    let value = present as number[];
    if (present === INITIAL[prop] || present.length !== count) {
      value = newValue(count);
      (scene.values[layer] ??= new Array<number[] | undefined>(prop + 1))[prop] = value;
    }
    for (let i = 0; i < count; i++) value[i] = words[at + i];

    const placing = prop === Prop.transform || prop === Prop.zPosition || prop === Prop.transition;
    scene.mark(
      layer,
      placing ? Change.placed : prop === Prop.opacity ? this.#compositingChange(layer) : Change.painted,
    );
    if (prop === Prop.sublayerTransform) this.#replaceSublayers(layer);
    if (prop === Prop.anchorPoint) this.#pivotDidChange(layer);
  }

  setMoving(id: number, moving: boolean): void {
    const layer = this.#layers[id];
    if (layer === 0 || this.scene.moving[layer] === Number(moving)) return;
    this.scene.moving[layer] = Number(moving);
    this.scene.mark(layer, Change.moved);
  }

  /** Opacity, hiding and the blend mode apply to a layer's finished picture, but are part of a transition's. */
  #compositingChange(layer: number): Change {
    return this.scene.traits[layer] & Trait.transition ? Change.painted : Change.placed;
  }

  #setBounds(layer: number, words: Float64Array, at: number): void {
    const { rows } = this.scene;
    const row = layer * Row.size + Row.originX;
    let changed = false;
    for (let i = 0; i < 4; i++) {
      // A spring can overshoot a size of zero.
      const value = i < 2 ? words[at + i] : Math.max(0, words[at + i]);
      changed ||= rows[row + i] !== value;
      rows[row + i] = value;
    }
    if (!changed) return;
    this.scene.mark(layer, Change.painted);
    this.#pivotDidChange(layer);
  }

  #pivotDidChange(layer: number): void {
    if (this.scene.get(layer, Prop.sublayerTransform) !== INITIAL[Prop.sublayerTransform])
      this.#replaceSublayers(layer);
  }

  #replaceSublayers(layer: number): void {
    const { scene } = this;
    for (let child = scene.branches[layer]?.first; child; child = scene.next[child]) scene.mark(child, Change.placed);
  }

  #setImages(layer: number, slot: ImageSlot, words: Float64Array, at: number, count: number): void {
    const { scene } = this;
    const images = this.#images;
    if (slot === ImageSlot.contents) {
      const image = count > 0 ? (images.get(words[at]) as ImageResource) : null;
      if (image === scene.contents[layer]) return;
      scene.contents[layer] = image;
      image?.users?.add(layer);
    } else {
      const former = scene.images(layer, slot);
      const list = former.length === count ? (former as ImageResource[]) : new Array<ImageResource>(count);
      let changed = list !== former;
      for (let i = 0; i < count; i++) {
        const image = images.get(words[at + i]) as ImageResource;
        changed ||= list[i] !== image;
        list[i] = image;
        image.users?.add(layer);
      }
      if (!changed) return;
      (scene.imageLists[layer] ??= new Array<ImageResource[] | undefined>(ImageSlot.count))[slot] = list;
    }
    scene.mark(layer, Change.painted);
  }

  #patch(image: ImageResource, patch: ImagePatch): void {
    const { scene } = this;
    const { x, y, width, height } = patch;
    image.patch(patch);
    this.textures.update(image, setBox(box, x, y, x + width, y + height));
    for (const layer of image.users as Set<number>) {
      let uses = 0;
      scene.forEachImage(layer, (other) => (uses += Number(other === image)));
      if (uses === 0) image.users?.delete(layer);
      else if (uses > 1 || !this.#showsPlainly(layer, image)) scene.mark(layer, Change.painted);
      else {
        const at = layer * Row.size;
        roundOut(setBox(box, x, y, x + width, y + height), 1);
        mapBox(
          box,
          setMap(map, scene.rows[at + Row.width] / image.width, scene.rows[at + Row.height] / image.height, 0, 0),
        );
        scene.vacate(scene.parent[layer], mapBox(box, scene.localMap(layer, map)));
        scene.stamps[layer] = 0;
      }
    }
  }

  /** Whether the image fills the layer's bounds, so that a patch of it damages just the matching part of them. */
  #showsPlainly(layer: number, image: ImageResource): boolean {
    const { scene } = this;
    return (
      scene.contents[layer] === image &&
      scene.parent[layer] !== 0 &&
      !(scene.changes[layer] & Change.own) &&
      !(scene.traits[layer] & Trait.offscreen) &&
      (scene.flags[layer] & Flag.gravityMask) === Gravity.resize &&
      scene.get(layer, Prop.contentsRect) === INITIAL[Prop.contentsRect] &&
      scene.get(layer, Prop.contentsCenter) === INITIAL[Prop.contentsCenter]
    );
  }

  #release(image: ImageResource): void {
    if (--image.holders === 0) this.textures.forget(image);
  }

  #name(layer: number, id: number): void {
    if (layer >= this.#ids.length) this.#ids = grown(this.#ids, layer + 1);
    this.#ids[layer] = id;
  }

  /** Keeps a layer's picture as a frozen copy of its subtree, which can be drawn again after the GPU is lost. */
  #keepPicture(layer: number): void {
    if (layer === 0) return;
    this.#dropPicture(layer);
    this.scene.setGhost(this.#copy(layer, false, true), layer);
  }

  #dropPicture(layer: number): void {
    const ghost = this.scene.branches[layer]?.ghost;
    if (ghost) this.scene.remove(ghost);
  }

  /** `midway` keeps the layer's own transition where it stands, and `midwayBelow` those of the layers below it. */
  #copy(layer: number, midway: boolean, midwayBelow: boolean): number {
    const { scene } = this;
    const copy = scene.create();
    this.#name(copy, 0);
    scene.rows.copyWithin(copy * Row.size + Row.newX, layer * Row.size + Row.newX, (layer + 1) * Row.size);
    scene.flags[copy] = scene.flags[layer];
    scene.values[copy] =
      scene.values[layer]?.map((value, prop) => (prop === Prop.transition && !midway ? undefined : value?.slice())) ??
      null;
    scene.contents[copy] = scene.contents[layer]?.keep() ?? null;
    scene.imageLists[copy] = scene.imageLists[layer]?.map((images) => images?.map((image) => image.keep())) ?? null;
    const branch = scene.branches[layer];
    // Pictures within that picture are left out, or nested transitions would double the copy at each level.
    if (midway && branch?.ghost) scene.setGhost(this.#copy(branch.ghost, false, false), copy);
    if (branch?.mask) scene.setMask(this.#copy(branch.mask, midwayBelow, midwayBelow), copy);
    for (let child = branch?.first; child; child = scene.next[child]) {
      scene.insert(this.#copy(child, midwayBelow, midwayBelow), copy, 0);
    }
    return copy;
  }

  #willDestroy(layer: number): void {
    const id = this.#ids[layer];
    if (id === 0) this.scene.forEachImage(layer, (image) => this.#release(image));
    else {
      this.#layers[id] = 0;
      this.animator.removeLayer(id);
    }
    this.client.willDestroy(layer);
  }
}
