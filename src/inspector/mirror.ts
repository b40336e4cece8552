// A second compositor with no GPU behind it. It takes the same commits as the screen's, so it makes the same plans,
// and they can be read whichever thread the screen's own is on.
import { Created, Op, OP_LENGTHS, type Commit, type ImagePayload } from '../commit/commit.js';
import { Prop } from '../commit/properties.js';
import { CommitWriter } from '../commit/writer.js';
import { Compositor } from '../compositor/compositor.js';
import type { ImageResource } from '../compositor/images.js';
import type { FramePlan, Placement, Texture, TextureStore } from '../compositor/plan.js';
import type { Records } from '../compositor/records.js';
import type { Bitmap } from '../graphics/bitmap.js';
import type { LayerContext } from '../layers/context.js';
import type { CALayer } from '../layers/layer.js';
import { writeChanges, writeCreation } from '../layers/serialize.js';
import { forEachInSubtree, writePlace } from '../layers/tree.js';
import type { Track } from '../timeline/track.js';

const NO_IMAGE: ImagePayload = { width: 1, height: 1, scale: 1, data: null, source: null, mutable: false };

/** Stands for an offscreen picture. */
export class Target implements Texture {
  alive = true;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {}
}

/** Every image lies in the corner of one endless atlas. */
class EmptyStore implements TextureStore {
  readonly maxSize = 8192;
  readonly epoch = 0;
  readonly #corner: Placement = { texture: { width: 8192, height: 8192, alive: true }, x: 0, y: 0 };

  place(image: ImageResource): Placement {
    image.placements.set(0, this.#corner);
    return this.#corner;
  }

  update(): void {}

  forget(): void {}

  createTarget(width: number, height: number): Texture {
    return new Target(width, height);
  }

  release(target: Texture): void {
    (target as Target).alive = false;
  }
}

/** Patches are written into a mutable image's pixels, so each compositor needs its own. */
function ownCopy({ width, height, scale, data, source, mutable }: ImagePayload): ImagePayload {
  return { width, height, scale, source, mutable, data: mutable && data ? data.slice() : data };
}

function writeTracks(layer: CALayer, writer: CommitWriter): void {
  if (!layer.$motion?.first) return;
  const byProp = new Map<Prop, Track[]>();
  for (let entry: typeof layer.$motion.first | null = layer.$motion.first; entry; entry = entry.next) {
    const { prop, run, kind, from, to, form } = entry;
    if (prop === null || prop >= Prop.firstLocal || !run) continue;
    byProp.set(prop, [...(byProp.get(prop) ?? []), { timing: run.timing, kind, from, to, form }]);
  }
  byProp.forEach((tracks, prop) => writer.write(Op.animate, layer.$id, prop, writer.object(tracks)));
}

export class Mirror {
  readonly #compositor = new Compositor(new EmptyStore());
  readonly #images = new Set<number>();

  /** Starts from the present tree, all of which must have been committed. */
  constructor(
    private readonly root: CALayer,
    private readonly context: LayerContext,
    time: number,
  ) {
    const writer = new CommitWriter();
    const { scale, images } = context;
    writer.time = time;
    writer.write(Op.resize, Math.round(context.width * scale), Math.round(context.height * scale), scale);
    this.#defineShownImages(writer);
    const destination = { writer, images } as LayerContext;
    forEachInSubtree(root, (layer) => {
      const rest = writeCreation(layer, destination);
      if (layer.$parent) writePlace(layer, destination, 0);
      const dirty = layer.$dirty;
      layer.$dirty = rest;
      writeChanges(layer, destination);
      layer.$dirty = dirty;
      writeTracks(layer, writer);
    });
    this.#compositor.commit(writer);
    this.frame(time);
  }

  get records(): Records {
    return this.#compositor.records;
  }

  get wakeTime(): number {
    return this.#compositor.wakeTime;
  }

  /** The screen's compositor keeps images that are no longer shown, so a commit can name one that is new here. */
  commit({ time, words, length, objects, snapshots }: Commit): void {
    const known = this.#images;
    const prelude = new CommitWriter();
    const own = objects.slice();
    let lacksImage = false;
    for (let at = 0; at < length;) {
      const op = words[at] as Op;
      const id = words[at + 1];
      const count = op === Op.set || op === Op.images ? words[at + 3] : 0;
      if (op === Op.defineImage) {
        known.add(id);
        own[words[at + 2]] = ownCopy(objects[words[at + 2]] as ImagePayload);
      } else if (op === Op.releaseImage && !known.delete(id)) {
        prelude.write(Op.defineImage, id, prelude.object(NO_IMAGE));
      } else if (op === Op.create) {
        lacksImage ||= words[at + Created.image] !== 0 && !known.has(words[at + Created.image]);
      } else if (op === Op.images) {
        for (let i = 0; i < count; i++) lacksImage ||= !known.has(words[at + 4 + i]);
      }
      at += OP_LENGTHS[op] + count;
    }
    if (lacksImage) this.#defineShownImages(prelude);
    this.#compositor.commit(prelude);
    this.#compositor.commit({ time, words, length, objects: own, snapshots });
  }

  /** The plan of the frame at `time`, or null if the screen draws none. It holds until the next plan. */
  frame(time: number): FramePlan | null {
    return this.#compositor.advance({ time }) ? this.#compositor.plan() : null;
  }

  /** The plan that would draw the whole of the last frame. Offscreen pictures that are up to date stay so. */
  wholeFrame(): FramePlan {
    this.#compositor.damage.fill();
    return this.#compositor.plan();
  }

  #defineShownImages(writer: CommitWriter): void {
    const define = (bitmap: Bitmap): void => {
      const id = this.context.images.idOf(bitmap);
      if (this.#images.has(id)) return;
      this.#images.add(id);
      writer.write(Op.defineImage, id, writer.object(ownCopy(bitmap)));
    };
    forEachInSubtree(this.root, (layer) => {
      if (layer.$bitmap) define(layer.$bitmap);
      layer.$images?.forEach((bitmaps) => bitmaps?.forEach(define));
    });
  }
}
