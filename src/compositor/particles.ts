// A particle is a quad whose records are written once, at its birth. The vertex shader ages it by its node's time.
import { EmitterShape, MAX_PARTICLES, Stream } from '../commit/particles.js';
import { Flag, ImageSlot, Prop } from '../commit/properties.js';
import { Detail, Feature, Look, Place, QuadFlag } from '../commit/records.js';
import { clearBox, newBox, setBox, shiftInput, unite, type Box } from './box.js';
import type { ImageResource } from './images.js';
import type { Node } from './node.js';
import { Blend } from './plan.js';
import type { QuadWriter } from './quad-writer.js';
import { Key, type Records } from './records.js';
import { Row, type Scene } from './scene.js';

/** Times are measured from a multiple of this many seconds, so that float32 keeps them fine however long an emitter runs. */
const ERA = 256;

const box = /* @__PURE__ */ newBox();
let randomState = 0;

/** The next number from −1 to 1 of the present particle's own sequence. */
function random(): number {
  let x = (randomState = (randomState + 0x9e3779b9) | 0);
  x = Math.imul(x ^ (x >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return (x ^ (x >>> 15)) / 2 ** 31;
}

const vary = (streams: readonly number[], at: number): number => streams[at] + streams[at + 1] * random();
const most = (streams: readonly number[], at: number): number => Math.abs(streams[at]) + Math.abs(streams[at + 1]);

/** A box that holds every particle that a layer's streams can ever have. */
export function particleBox(scene: Scene, layer: number, out: Box): Box {
  const streams = scene.get(layer, Prop.emitter);
  clearBox(out);
  for (let at = 0; at < streams.length; at += Stream.size) {
    const image = scene.images(layer, ImageSlot.particles)[streams[at + Stream.image]];
    if (!image) continue;
    const life = most(streams, at + Stream.lifetime);
    const scale = most(streams, at + Stream.scale) + Math.max(0, streams[at + Stream.scaleSpeed]) * life;
    const reach =
      most(streams, at + Stream.velocity) * life + (scale * Math.hypot(image.width, image.height)) / image.scale / 2;
    for (let i = 0; i < 2; i++) {
      const spread = Math.abs(streams[at + Stream.width + i]) / 2 + reach;
      const fall = (streams[at + Stream.accelerationX + i] * life * life) / 2;
      box[i] = streams[at + Stream.x + i] - spread + Math.min(0, fall);
      box[i + 2] = streams[at + Stream.x + i] + spread + Math.max(0, fall);
    }
    unite(out, box);
  }
  return out;
}

/** The quads of a stream's particles from `first` up to `end`, as a chain. */
class Brood {
  first = 0;
  end = 0;
  head = 0;
  tail = 0;
  visit = 0;
}

/** Keeps the quads of one layer's particles. */
export class Particles {
  readonly #broods = new Map<number, Brood>();
  #epoch = 0;
  #era = NaN;
  #visit = 0;

  constructor(
    private readonly scene: Scene,
    private readonly records: Records,
    private readonly writer: QuadWriter,
    /** The layer's box space. The caller starts it, and `draw` moves it to the bounds' origin and finishes it. */
    readonly node: Node,
  ) {}

  /** Calls `list` with the first quad of each chain to draw. */
  draw(layer: number, list: (first: number) => void): void {
    const { scene, node, records } = this;
    const streams = scene.get(layer, Prop.emitter);
    const time = scene.get(layer, Prop.emitterTime)[0];
    const era = Math.floor(time / ERA) * ERA;
    node.time = time - era;
    shiftInput(node.map, -scene.rows[layer * Row.size + Row.originX], -scene.rows[layer * Row.size + Row.originY]);
    node.finish();
    const stale = node.epoch !== this.#epoch || era !== this.#era;
    this.#epoch = node.epoch;
    this.#era = era;
    this.#visit++;
    let room = MAX_PARTICLES;
    for (let at = 0; at < streams.length; at += Stream.size) {
      const image = scene.images(layer, ImageSlot.particles)[streams[at + Stream.image]];
      const born = (until: number): number =>
        Math.ceil(
          streams[at + Stream.count] + Math.max(0, until - streams[at + Stream.start]) * streams[at + Stream.rate],
        );
      const end = born(Math.min(time, streams[at + Stream.end]));
      const first = Math.max(born(time - most(streams, at + Stream.lifetime)), end - room);
      if (!image || first >= end) continue;
      room -= end - first;

      let brood = this.#broods.get(streams[at + Stream.id]);
      if (!brood) this.#broods.set(streams[at + Stream.id], (brood = new Brood()));
      brood.visit = this.#visit;
      if (stale || first < brood.first || first >= brood.end || end < brood.end) {
        records.freeQuads(brood.head);
        brood.head = 0;
        brood.first = brood.end = first;
      }
      for (; brood.first < first; brood.first++) {
        const dead = brood.head;
        brood.head = records.following[dead];
        records.following[dead] = 0;
        records.freeQuads(dead);
      }
      for (; brood.end < end; brood.end++) {
        const quad = records.takeQuad();
        if (brood.head) records.following[brood.tail] = quad;
        else brood.head = quad;
        this.#bear(streams, at, brood.end, image, (brood.tail = quad));
      }
      list(brood.head);
    }
    this.#broods.forEach(this.#dropUnseen);
  }

  free(): void {
    this.#visit++;
    this.#broods.forEach(this.#dropUnseen);
    this.node.free();
  }

  readonly #dropUnseen = (brood: Brood, id: number): void => {
    if (brood.visit === this.#visit) return;
    this.records.freeQuads(brood.head);
    this.#broods.delete(id);
  };

  #bear(streams: readonly number[], at: number, number: number, image: ImageResource, quad: number): void {
    const { writer } = this;
    const { draft } = writer;
    const { detail } = draft;
    randomState = Math.imul(streams[at + Stream.seed], 0x85ebca6b) ^ Math.imul(number % 2 ** 31, 0xc2b2ae35);
    const width = image.width / image.scale;
    const height = image.height / image.scale;
    const lifetime = vary(streams, at + Stream.lifetime);
    const scale = vary(streams, at + Stream.scale);
    const largest = scale + Math.max(0, streams[at + Stream.scaleSpeed]) * lifetime;
    writer.aim(this.node, 0, Flag.hardEdges);
    // The launch is measured from the node's base, where float32 is fine enough.
    draft.place.fill(0, Place.origin, Place.origin + 2);
    writer.blend = streams[at + Stream.additive] ? Blend.add : Blend.normal;
    writer.begin(setBox(box, -width / 2, -height / 2, width / 2, height / 2));
    writer.wholeImage(image, setBox(box, 0, 0, width * largest, height * largest), box);
    draft.flags |= Feature.particle | QuadFlag.tilted;
    draft.key = Key.overflows | Feature.color | (this.node.clipped ? Feature.edge : 0);

    pickPoint(streams[at + Stream.shape], streams[at + Stream.width], streams[at + Stream.height], box);
    const speed = vary(streams, at + Stream.velocity);
    const angle = vary(streams, at + Stream.angle);
    const birth = streams[at + Stream.start] + (number - streams[at + Stream.count]) / streams[at + Stream.rate];
    for (let i = 0; i < 2; i++) {
      detail[Detail.shape + i] = streams[at + Stream.x + i] + box[i] - this.node.base[i];
      detail[Detail.shape + 2 + i] = speed * (i ? Math.sin(angle) : Math.cos(angle));
    }
    writer.parameters(
      streams[at + Stream.accelerationX],
      streams[at + Stream.accelerationY],
      birth - this.#era,
      lifetime,
    );
    detail[Detail.limits] = scale;
    detail[Detail.limits + 1] = streams[at + Stream.scaleSpeed];
    detail[Detail.limits + 2] = vary(streams, at + Stream.spin);
    for (let i = 0; i < 4; i++) {
      draft.look[Look.color + i] = streams[at + Stream.color + i] + streams[at + Stream.colorRange + i] * random();
      detail[Detail.underlay + i] = streams[at + Stream.colorSpeed + i];
    }
    writer.end(quad, false);
  }
}

/** Writes a random point of a shape, from its centre, to the first two places of `out`. */
function pickPoint(shape: EmitterShape, width: number, height: number, out: Box): void {
  let x = random();
  let y = random();
  const side = random() < 0 ? -1 : 1;
  if (shape >= EmitterShape.ellipse) {
    const radius = shape === EmitterShape.ellipse ? Math.sqrt(Math.abs(y)) : 1;
    y = radius * Math.sin(x * Math.PI);
    x = radius * Math.cos(x * Math.PI);
  } else if (shape === EmitterShape.rectangleCorners) {
    x = x < 0 ? -1 : 1;
    y = side;
  } else if (shape === EmitterShape.rectangleOutline) {
    const level = Math.abs(y) * (width + height) < width;
    y = level ? side : x;
    if (!level) x = side;
  }
  out[0] = (x * width) / 2;
  out[1] = (y * height) / 2;
}
