import { Flag } from '../commit/properties.js';
import { Detail, Feature, Look, Place, QuadFlag } from '../commit/records.js';
import { isAligned, isSkewed, newBox, newMap, roundOut, type Box } from './box.js';
import type { ImageResource } from './images.js';
import type { Node } from './node.js';
import { Blend, type Texture } from './plan.js';
import { Draft, Key, type Records } from './records.js';
import { Row, type Scene } from './scene.js';

/** From this many pixels a quad is `Key.large`. */
const LARGE_AREA = 64 * 64;

const box = /* @__PURE__ */ newBox();
const linear = /* @__PURE__ */ newMap();

const unit = (value: number): number => (value > 1 ? 1 : value > 0 ? value : 0);

/** Puts quads together: `aim` at a space, then for each quad `begin`, describe it, and `end`. */
export class QuadWriter {
  readonly draft = new Draft();
  /** Roughly, pixels per point of box space along each axis. */
  readonly scale = new Float64Array(2);
  /** Pixels per texel along each axis, for `halvings`. */
  readonly zoom = new Float64Array(2);
  opacity = 1;
  /** Fades the next `color` alone. As an argument it would be boxed. */
  alpha = 1;
  blend = Blend.normal;
  #node: Node | null = null;
  #flags = 0;
  #transformed = false;
  /** Whether the scale varies with place or direction, so that a soft edge may sample past an atlas's border. */
  #distorted = false;

  constructor(
    private readonly scene: Scene,
    readonly records: Records,
  ) {}

  /** Places the next quads in `node`: in the box space of `layer`, or for 0 in the node's own space. */
  aim(node: Node, layer: number, layerFlags: number): void {
    const { place, turn } = this.draft;
    const { rows } = this.scene;
    const at = layer * Row.size;
    const a = layer ? rows[at + Row.a] : 1;
    const b = layer ? rows[at + Row.b] : 0;
    const c = layer ? rows[at + Row.c] : 0;
    const d = layer ? rows[at + Row.d] : 1;
    place[Place.origin] = (layer ? rows[at + Row.x] + rows[at + Row.offsetX] : 0) - node.base[0];
    place[Place.origin + 1] = (layer ? rows[at + Row.y] + rows[at + Row.offsetY] : 0) - node.base[1];
    place[Place.origin + 2] = node.slot;
    turn[0] = linear[0] = a;
    turn[1] = linear[1] = b;
    turn[2] = linear[3] = c;
    turn[3] = linear[4] = d;
    const x = node.scale[0];
    const y = node.scale[1];
    this.scale[0] = Math.sqrt(a * a * x * x + b * b * y * y);
    this.scale[1] = Math.sqrt(c * c * x * x + d * d * y * y);
    this.#flags = (isAligned(linear) ? 0 : QuadFlag.tilted) | (layerFlags & Flag.hardEdges ? QuadFlag.hardEdges : 0);
    this.#transformed = a !== 1 || b !== 0 || c !== 0 || d !== 1;
    this.#distorted = node.distorted || (this.#transformed && (x !== y || isSkewed(linear)));
    this.#node = node;
    this.opacity = 1;
    this.blend = Blend.normal;
  }

  /** Whether the quads' edges are not axis-aligned. */
  get tilted(): boolean {
    return (this.#flags & QuadFlag.tilted) !== 0 || (this.#node as Node).tilted;
  }

  begin(rect: Box): void {
    const { draft } = this;
    const { look } = draft;
    look[Look.rect] = rect[0];
    look[Look.rect + 1] = rect[1];
    look[Look.rect + 2] = rect[2] - rect[0];
    look[Look.rect + 3] = rect[3] - rect[1];
    for (let i = 0; i < 4; i++) look[Look.source + i] = 0;
    if (draft.flags & Feature.detailed) draft.detail.fill(0);
    draft.flags = this.#flags;
    draft.key = 0;
    draft.texture = null;
  }

  /**
   * Sets the colour, or what multiplies the texture, and spends `alpha` on it. Channels are rounded to eight bits, as
   * browsers round them.
   */
  color(rgba: readonly number[], out = this.draft.look, at: number = Look.color): void {
    const total = unit(rgba[3]) * unit(this.alpha) * unit(this.opacity);
    this.alpha = 1;
    for (let i = 0; i < 3; i++) out[at + i] = (Math.round(unit(rgba[i]) * 255) / 255) * total;
    out[at + 3] = total;
  }

  /** Shows a box of a texture's texels. */
  texture(texture: Texture, texels: Box): void {
    this.draft.texture = texture;
    for (let i = 0; i < 4; i++) this.draft.look[Look.source + i] = texels[i];
  }

  /** Holds sampling within a box of texels. */
  limit(texels: Box): void {
    this.draft.flags |= Feature.sampling;
    for (let i = 0; i < 4; i++) this.draft.detail[Detail.limits + i] = texels[i];
  }

  /** Shows all of an image, at the size of `shown`, and gives `out` as the box of its texels. The two may be one box. */
  wholeImage(image: ImageResource, shown: Box, out: Box): Box {
    this.zoom[0] = ((shown[2] - shown[0]) * this.scale[0]) / image.width;
    this.zoom[1] = ((shown[3] - shown[1]) * this.scale[1]) / image.height;
    const halvingsX = this.halvings(image, 0);
    const halvingsY = this.halvings(image, 1);
    const { texture, x, y } = this.records.textures.place(image, null, halvingsX, halvingsY);
    out[0] = x;
    out[1] = y;
    out[2] = x + image.width / (1 << halvingsX);
    out[3] = y + image.height / (1 << halvingsY);
    this.texture(texture, out);
    return out;
  }

  /** How often to halve a side of an image, so that it fits a texture and no texel is skipped at `zoom`. */
  halvings(image: ImageResource, axis: number): number {
    const side = axis ? image.height : image.width;
    let halvings = 0;
    // A canvas or a video is reduced only to fit.
    const zoom = image.data === null ? 1 : this.zoom[axis];
    const { maxSize } = this.records.textures;
    while (side > 1 << halvings && (zoom * (2 << halvings) < 0.999 || side > maxSize * (1 << halvings))) halvings++;
    return halvings;
  }

  /** Rounds the corners of a box of this size at the origin, and keeps only a border of it if that has a width. */
  shape(bounds: Box, radius: number, borderWidth: number): void {
    const { draft } = this;
    if (radius <= 0 && borderWidth <= 0) return;
    if (!(draft.flags & Feature.fit)) {
      draft.detail[Detail.shape] = bounds[2];
      draft.detail[Detail.shape + 1] = bounds[3];
    }
    draft.flags |= Feature.shape;
    draft.detail[Detail.shape + 2] = Math.max(0, radius);
    draft.detail[Detail.shape + 3] = borderWidth;
  }

  parameters(x: number, y: number, z: number, w: number): void {
    const { detail } = this.draft;
    detail[Detail.parameters] = x;
    detail[Detail.parameters + 1] = y;
    detail[Detail.parameters + 2] = z;
    detail[Detail.parameters + 3] = w;
  }

  /** Stores the quad. `opaque` says that its texture, if it has one, covers the rect and is opaque. */
  end(quad: number, opaque: boolean): void {
    const { draft, scale, tilted } = this;
    const node = this.#node as Node;
    const { look } = draft;
    draft.flags |= draft.texture ? Feature.texture : Feature.solid;
    if (tilted && draft.texture && !(draft.flags & (Feature.sampling | Feature.particle)) && this.#distorted) {
      for (let i = 0; i < 4; i++) box[i] = look[Look.source + i];
      this.limit(roundOut(box, 0));
    }
    const blend = this.blend || node.blend;
    let key = draft.key | (draft.flags & Feature.recorded) | node.features | (blend << Key.blendShift);
    if (tilted && (node.clipped || !(draft.flags & QuadFlag.hardEdges))) key |= Feature.edge;
    if (look[Look.rect + 2] * scale[0] * look[Look.rect + 3] * scale[1] >= LARGE_AREA) key |= Key.large;
    const soft = tilted || key & (Feature.shape | Feature.shadow | Feature.clip) || draft.flags & QuadFlag.snap;
    if (opaque && !soft && blend === Blend.normal && look[Look.color + 3] === 1 && node.alpha === 1) key |= Key.opaque;
    const white = look[Look.color] + look[Look.color + 1] + look[Look.color + 2] + look[Look.color + 3] === 4;
    if (!white || !draft.texture || node.alpha < 1) key |= Feature.color;
    if (this.#transformed) key |= Feature.matrix;
    // Fixed-point filters can leave opaque texels a hair short of 1, and blending the quad must equal not blending it.
    if (key & Key.opaque && draft.texture) look[Look.color + 3] = 1.001;
    draft.key = key;
    this.records.store(quad, draft);
  }
}
