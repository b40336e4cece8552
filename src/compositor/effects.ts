// The layers that need more than their own quads: groups, masks, shadows from content, backdrops and transitions.
// Each method pushes its tasks in reverse, so they read from the last thing drawn to the first.
import { mat3 } from 'gl-matrix';
import { Flag, Prop } from '../commit/properties.js';
import { Feature, Paint, QuadFlag, SNAP_BIAS } from '../commit/records.js';
import { contentBox, pictureBox, spreadShadow, transitionBox } from './appearance.js';
import {
  contains,
  copyBox,
  copyMap,
  equalBoxes,
  intersect,
  isEmpty,
  mapBox,
  newBox,
  newMap,
  roundOut,
  setBox,
  share,
  shiftBox,
  shiftInput,
  SPILL,
  type Box,
  type PlaneMap,
} from './box.js';
import type { PictureKeeper } from './measure.js';
import { Node } from './node.js';
import { Blend, type Texture } from './plan.js';
import type { QuadWriter } from './quad-writer.js';
import { Key, type Records } from './records.js';
import { Row, Trait, type Scene } from './scene.js';
import { BlurredPicture, Surface } from './surface.js';
import { Step, type TaskStack } from './tasks.js';
import { INITIAL } from './values.js';

/** The most texels in a picture that is drawn in a layer's own space. */
const MAX_RASTER_AREA = 4096 * 4096;

const WHITE = INITIAL[Prop.tintColor];
const box = /* @__PURE__ */ newBox();
const cut = /* @__PURE__ */ newBox();
const loose = /* @__PURE__ */ newBox();
const map = /* @__PURE__ */ newMap();

/** The pictures that one layer keeps. */
class Pictures {
  readonly extent = newBox();
  group: Surface | null = null;
  mask: Surface | null = null;
  /** The mask's coordinate space. */
  maskSpace: Node | null = null;
  caster: Surface | null = null;
  shadow: BlurredPicture | null = null;
  backdrop: BlurredPicture | null = null;
  before: Surface | null = null;
  after: Surface | null = null;

  free(): void {
    const { group, mask, maskSpace, caster, shadow, backdrop, before, after } = this;
    for (const part of [group, mask, maskSpace, caster, shadow, backdrop, before, after]) part?.free();
  }
}

export class Effects implements PictureKeeper {
  screenArea = 0;
  readonly #pictures = new Map<number, Pictures>();

  constructor(
    private readonly scene: Scene,
    private readonly records: Records,
    private readonly writer: QuadWriter,
    private readonly tasks: TaskStack,
  ) {}

  invalidate(layer: number, part: Box | null, extent: Box): boolean {
    const pictures = this.#of(layer);
    const resized = !equalBoxes(pictures.extent, extent);
    copyBox(pictures.extent, extent);
    if (part && isEmpty(part)) return resized;
    // A blur spreads any change far, and a backdrop may be anywhere below.
    if (this.scene.traits[layer] & Trait.contentShadow || this.scene.backdrops.size > 0) part = null;
    pictures.group?.invalidate(part);
    pictures.caster?.invalidate(null);
    // A bitmap's texels follow its extent, which a change anywhere may alter.
    pictures.after?.invalidate(this.scene.flags[layer] & Flag.rasterize ? null : part);
    if (!part) pictures.before?.invalidate(null);
    return resized;
  }

  invalidateAll(): void {
    for (const { group, caster, before, after } of this.#pictures.values()) {
      for (const surface of [group, caster, before, after]) surface?.invalidate(null);
    }
  }

  discardPictures(layer: number): void {
    this.#pictures.get(layer)?.free();
    this.#pictures.delete(layer);
  }

  /** The layer and its sublayers as one picture, to which opacity, the blend mode and the mask then apply. */
  group(layer: number, node: Node, inOwnSpace: boolean): void {
    const { scene, writer, tasks } = this;
    const flags = scene.flags[layer];
    const pictures = this.#of(layer);
    const surface = (pictures.group ??= new Surface(this.records));
    if (isEmpty(pictureBox(scene, layer, scene.traits[layer], box))) return;
    if (flags & Flag.rasterize) {
      surface.rasterize(box, scene.get(layer, Prop.rasterizationScale)[0], MAX_RASTER_AREA);
      writer.aim(node, inOwnSpace ? 0 : layer, flags);
    } else {
      if (!this.#align(surface, layer, node, inOwnSpace, 0)) return;
      writer.aim(surface.outside, 0, 0);
    }
    writer.blend = (flags & Flag.blendMask) >> Flag.blendShift;
    writer.opacity = scene.get(layer, Prop.opacity)[0];
    this.#show(surface, surface.rect);
    tasks.push(Step.quads, surface.quad);
    if (isEmpty(surface.scissor)) return;

    tasks.pushSurface(Step.endSurface, surface);
    const maskLayer = scene.branches[layer]?.mask;
    if (maskLayer) {
      const mask = (pictures.mask ??= new Surface(this.records));
      mask.mirror(surface);
      const space = (pictures.maskSpace ??= new Node(this.records)).startWithin(mask.inside).follow(mask.inside, null);
      shiftInput(space.map, -scene.rows[layer * Row.size + Row.originX], -scene.rows[layer * Row.size + Row.originY]);
      writer.aim(mask.outside.asPixels(surface.inside), 0, 0);
      writer.blend = Blend.mask;
      this.#show(mask, mask.texels);
      tasks.push(Step.quads, mask.quad);
      tasks.pushSurface(Step.endSurface, mask);
      tasks.push(Step.layer, maskLayer, space.finish());
      tasks.pushSurface(Step.beginSurface, mask);
    }
    tasks.push(Step.shadow, layer, surface.inside, true);
    tasks.pushSurface(Step.beginSurface, surface);
  }

  /** The layer's picture, over a blurred copy of its alpha. */
  contentShadow(layer: number, node: Node, inOwnSpace: boolean): void {
    const { scene, writer, tasks } = this;
    const pictures = this.#of(layer);
    const caster = (pictures.caster ??= new Surface(this.records));
    const shadow = (pictures.shadow ??= new BlurredPicture(this.records, true));
    let m = this.#toPixels(layer, node, inOwnSpace);
    // The blur is round in pixels, so it must not be much wider than the narrow axis of a squeezed layer has room for.
    const narrow =
      Math.sqrt(Math.min(m[0] * m[0] + m[1] * m[1], m[3] * m[3] + m[4] * m[4])) / Math.max(0.25, Math.abs(m[8]));
    const deviation =
      Math.max(0, scene.get(layer, Prop.shadowRadius)[0]) *
      Math.min(this.#scale(layer, node, inOwnSpace), Math.fround(1.5 * narrow));
    contentBox(scene, layer, scene.traits[layer], box);
    if (!this.#align(caster, layer, node, inOwnSpace, deviation)) return;
    if (shadow.prepare(caster.texels, deviation)) copyBox(caster.scissor, caster.texels);
    caster.blur = shadow;

    writer.aim(caster.outside, 0, 0);
    this.#show(caster, caster.rect);
    const offset = scene.get(layer, Prop.shadowOffset);
    m = this.#toPixels(layer, node, inOwnSpace);
    const x = (m[0] * offset[0] + m[3] * offset[1]) / m[8];
    const y = (m[1] * offset[0] + m[4] * offset[1]) / m[8];
    shiftBox(copyBox(box, caster.rect), x, y);
    // Nothing outside the measured box is repaired when the layer changes.
    mapBox(spreadShadow(scene, layer, contentBox(scene, layer, scene.traits[layer], cut)), m);
    const fits = contains(roundOut(copyBox(loose, cut), 2 * SPILL), box);
    if (fits) copyBox(cut, box);
    else if (isEmpty(intersect(roundOut(cut, 0), box))) setBox(cut, box[0], box[1], box[0], box[1]);
    writer.begin(cut);
    writer.texture(shadow.output as Texture, fits ? shadow.texels : share(cut, box, shadow.texels));
    writer.limit(roundOut(copyBox(box, shadow.texels), 0));
    writer.alpha = scene.get(layer, Prop.shadowOpacity)[0];
    writer.color(scene.get(layer, Prop.shadowColor));
    writer.end(shadow.quad, false);

    tasks.push(Step.quads, caster.quad);
    tasks.push(Step.quads, shadow.quad);
    this.#redraw(caster, Step.content, layer);
  }

  /** A blurred copy of what has been drawn behind the layer, in the shape of its bounds. Gives its quad, or 0. */
  backdrop(layer: number, node: Node, inOwnSpace: boolean, target: Box): number {
    const { scene, writer } = this;
    const backdrop = (this.#of(layer).backdrop ??= new BlurredPicture(this.records, false));
    mapBox(scene.boundsBox(layer, box), this.#toPixels(layer, node, inOwnSpace));
    for (let i = 0; i < 4; i++) box[i] = Math.ceil(box[i] - SNAP_BIAS);
    if (isEmpty(intersect(box, target))) return 0;
    backdrop.prepare(box, scene.get(layer, Prop.backdropBlur)[0] * this.#scale(layer, node, inOwnSpace));
    writer.aim(node, inOwnSpace ? 0 : layer, scene.flags[layer]);
    writer.begin(scene.boundsBox(layer, box));
    writer.shape(box, scene.get(layer, Prop.cornerRadius)[0], 0);
    writer.texture(backdrop.output as Texture, backdrop.texels);
    writer.limit(roundOut(copyBox(box, backdrop.texels), 0));
    writer.parameters(backdrop.box[0], backdrop.box[1], 1 / backdrop.reduction, 0);
    writer.opacity = scene.get(layer, Prop.opacity)[0];
    writer.color(WHITE);
    writer.draft.flags |= Feature.paint | (Paint.backdrop << QuadFlag.modeShift);
    writer.draft.key = Key.alone;
    writer.end(backdrop.quad, false);
    this.records.extras.set(backdrop.quad, { blur: backdrop, secondTexture: null });
    return backdrop.quad;
  }

  /** The layer as it was and as it is, mixed by the transition shader. */
  transition(layer: number, node: Node, inOwnSpace: boolean): void {
    const { scene, writer, tasks } = this;
    const pictures = this.#of(layer);
    const before = (pictures.before ??= new Surface(this.records));
    const after = (pictures.after ??= new Surface(this.records));
    if (isEmpty(transitionBox(scene, layer, scene.traits[layer], box))) return;
    const scale = this.#scale(layer, node, inOwnSpace);
    before.rasterize(box, scale, MAX_RASTER_AREA);
    after.rasterize(box, scale, MAX_RASTER_AREA);
    const state = scene.get(layer, Prop.transition);
    writer.aim(node, inOwnSpace ? 0 : layer, scene.flags[layer]);
    writer.begin(box);
    writer.texture(before.texture as Texture, before.texels);
    writer.limit(before.texels);
    writer.parameters(state[0], state[1], Math.max(0, Math.min(1, state[2])), 0);
    writer.color(WHITE);
    writer.draft.flags |= Feature.transition;
    writer.draft.key = Key.alone | Feature.units;
    writer.end(before.quad, false);
    this.records.extras.set(before.quad, { blur: null, secondTexture: after.texture });

    tasks.push(Step.quads, before.quad);
    this.#redraw(after, Step.group, layer);
    this.#redraw(before, Step.group, scene.branches[layer]?.ghost ?? 0);
  }

  #of(layer: number): Pictures {
    let pictures = this.#pictures.get(layer);
    if (!pictures) this.#pictures.set(layer, (pictures = new Pictures()));
    return pictures;
  }

  #redraw(surface: Surface, step: Step, layer: number): void {
    if (isEmpty(surface.scissor)) return;
    this.tasks.pushSurface(Step.endSurface, surface);
    if (layer) this.tasks.push(step, layer, surface.inside, true);
    this.tasks.pushSurface(Step.beginSurface, surface);
  }

  /** Writes the quad that shows a surface in `rect` of the writer's space. */
  #show(surface: Surface, rect: Box): void {
    const { writer } = this;
    writer.begin(rect);
    writer.texture(surface.texture as Texture, surface.texels);
    const onPixels =
      Number.isInteger(rect[0]) && Number.isInteger(rect[1]) && writer.draft.place[2] === surface.outside.slot;
    if (!onPixels) writer.limit(surface.texels);
    writer.color(WHITE);
    writer.end(surface.quad, false);
  }

  #toPixels(layer: number, node: Node, inOwnSpace: boolean): PlaneMap {
    if (inOwnSpace) return copyMap(map, node.map);
    mat3.multiply(map, node.map, this.scene.localMap(layer, map));
    return map;
  }

  /** Pixels per point, over both axes. */
  #scale(layer: number, node: Node, inOwnSpace: boolean): number {
    const m = this.#toPixels(layer, node, inOwnSpace);
    // Rounding in a turn must not change the size of a picture.
    return Math.fround(Math.sqrt(Math.abs(m[0] * m[4] - m[1] * m[3])) / Math.max(0.25, Math.abs(m[8])));
  }

  /** Aligns a surface that holds `box`. */
  #align(surface: Surface, layer: number, node: Node, inOwnSpace: boolean, blur: number): boolean {
    const moving = node.moving || (!inOwnSpace && this.scene.moving[layer] === 1);
    return surface.alignWith(node, this.#toPixels(layer, node, inOwnSpace), box, blur, moving, this.screenArea);
  }
}
