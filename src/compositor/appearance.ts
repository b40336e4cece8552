// What a layer draws by itself, and where, in its box space.
import { Flag, Gravity, ImageSlot, PIECE_SIZE, Prop, TransitionKind } from '../commit/properties.js';
import { BLUR_REACH } from '../commit/records.js';
import {
  clearBox,
  contains,
  copyBox,
  intersect,
  isEmpty,
  newBox,
  roundOut,
  setBox,
  shiftBox,
  unite,
  type Box,
} from './box.js';
import type { ImageResource } from './images.js';
import { particleBox } from './particles.js';
import { Row, Trait, type Scene } from './scene.js';
import { INITIAL } from './values.js';

const part = /* @__PURE__ */ newBox();
const bounds = /* @__PURE__ */ newBox();
const other = /* @__PURE__ */ newBox();

export const gravityOf = (flags: number): Gravity => (flags & Flag.gravityMask) >> Flag.gravityShift;

export function isInvisible(scene: Scene, layer: number): boolean {
  return (scene.flags[layer] & Flag.hidden) !== 0 || scene.get(layer, Prop.opacity)[0] <= 0;
}

/** The `Trait`s that follow from a layer's own properties, but for its shadow. */
export function ownParts(scene: Scene, layer: number): number {
  const at = layer * Row.size;
  const sized = scene.rows[at + Row.width] > 0 && scene.rows[at + Row.height] > 0;
  const image = scene.shownImage(layer);
  let parts = image && !isEmpty(imageBox(scene, layer, image, part)) ? Trait.contents : 0;
  if (scene.values[layer] === null) return parts;
  if (scene.images(layer, ImageSlot.pieces).length > 0) parts |= Trait.pieces;
  if (scene.get(layer, Prop.emitter).length > 0) parts |= Trait.particles;
  if (!sized) return parts;
  if (scene.get(layer, Prop.borderWidth)[0] > 0 && scene.get(layer, Prop.borderColor)[3] > 0) parts |= Trait.border;
  if (scene.get(layer, Prop.gradientColors).length >= 8) parts |= Trait.gradient;
  if (scene.get(layer, Prop.backdropBlur)[0] > 0) parts |= Trait.backdrop;
  if (scene.get(layer, Prop.backgroundColor)[3] <= 0) return parts;
  // Contents that fill the bounds hide the background, or can bring it along in their own quad.
  if (parts & Trait.contents && !(parts & Trait.gradient) && contentsFill(scene, layer)) {
    if ((image as ImageResource).opaque) return parts;
    if (scene.images(layer, ImageSlot.pattern).length === 0) return parts | Trait.underlay;
  }
  return parts | Trait.background;
}

/** Whether the contents, untinted in alpha, have exactly the shape of the background. */
function contentsFill(scene: Scene, layer: number): boolean {
  const flags = scene.flags[layer];
  const gravity = gravityOf(flags);
  if (scene.get(layer, Prop.tintColor)[3] < 1) return false;
  if (flags & Flag.masksToBounds) return gravity === Gravity.resize || gravity === Gravity.resizeAspectFill;
  return gravity === Gravity.resize && scene.get(layer, Prop.cornerRadius)[0] <= 0;
}

/** Where the contents lie before they are masked. The vertex shader's `fit` does the same for the picture. */
export function imageBox(scene: Scene, layer: number, image: ImageResource, out: Box): Box {
  const crop = scene.get(layer, Prop.contentsRect);
  if (crop[2] <= 0 || crop[3] <= 0) return clearBox(out);
  scene.boundsBox(layer, out);
  const gravity = gravityOf(scene.flags[layer]);
  if (gravity === Gravity.resize) return out;
  let width = (image.width * crop[2]) / image.scale;
  let height = (image.height * crop[3]) / image.scale;
  const pinned = gravity >= Gravity.firstPinned;
  if (!pinned) {
    const ratio = (gravity === Gravity.resizeAspect ? Math.min : Math.max)(out[2] / width, out[3] / height);
    width *= ratio;
    height *= ratio;
  }
  const x = (out[2] - width) * (pinned ? (gravity % 3) / 2 : 0.5);
  const y = (out[3] - height) * (pinned ? (Math.floor(gravity / 3) - 1) / 2 : 0.5);
  return setBox(out, x, y, x + width, y + height);
}

/** Moves a box from a layer's bounds coordinates to its box space. */
export function unscroll(scene: Scene, layer: number, box: Box): Box {
  for (let i = 0; i < 4; i++) box[i] -= scene.rows[layer * Row.size + Row.originX + (i & 1)];
  return box;
}

/** How far the pieces are from where they were laid out, along an axis. */
export function piecesShift(scene: Scene, layer: number, axis: number): number {
  if (!(scene.flags[layer] & Flag.snapPieces)) return -scene.rows[layer * Row.size + Row.originX + axis];
  const anchor = scene.get(layer, Prop.piecesAnchor);
  return (scene.rows[layer * Row.size + Row.width + axis] - anchor[axis]) * anchor[axis + 2];
}

/** All that the layer and its sublayers draw, but for its shadow. */
export function contentBox(scene: Scene, layer: number, traits: number, out: Box): Box {
  scene.boundsBox(layer, bounds);
  if (traits & (Trait.background | Trait.gradient | Trait.border | Trait.backdrop)) copyBox(out, bounds);
  else clearBox(out);
  if (traits & Trait.contents) unite(out, imageBox(scene, layer, scene.shownImage(layer) as ImageResource, part));
  if (traits & Trait.pieces) {
    const pieces = scene.get(layer, Prop.pieces);
    const x = piecesShift(scene, layer, 0);
    const y = piecesShift(scene, layer, 1);
    for (let i = 0; i < pieces.length; i += PIECE_SIZE) {
      unite(out, shiftBox(setBox(part, 0, 0, pieces[i + 2], pieces[i + 3]), pieces[i] + x, pieces[i + 1] + y));
    }
  }
  if (traits & Trait.particles) unite(out, unscroll(scene, layer, particleBox(scene, layer, part)));
  const branch = scene.branches[layer];
  if (branch) unite(out, unscroll(scene, layer, copyBox(part, branch.box)));
  return scene.flags[layer] & Flag.masksToBounds ? intersect(out, bounds) : out;
}

/** Which kind of shadow a layer with these traits casts: one of a known shape, one from its pixels, or none. */
export function shadowTrait(scene: Scene, layer: number, traits: number): number {
  if (scene.get(layer, Prop.shadowOpacity)[0] <= 0 || scene.get(layer, Prop.shadowColor)[3] <= 0) return 0;
  if (scene.flags[layer] & Flag.masksToBounds) return 0;
  if (scene.get(layer, Prop.shadowShape).length > 0) return Trait.boxShadow;
  if (isEmpty(contentBox(scene, layer, traits, other))) return 0;
  return boxShadowAlpha(scene, layer, traits) > 0 && contains(scene.boundsBox(layer, part), other)
    ? Trait.boxShadow
    : Trait.contentShadow;
}

/** The alpha of a layer's picture, if that is the same all over its rounded bounds; or else 0. */
export function boxShadowAlpha(scene: Scene, layer: number, traits: number): number {
  if (traits & Trait.contents && contentsFill(scene, layer) && scene.shownImage(layer)?.opaque) return 1;
  if (!(traits & (Trait.background | Trait.underlay)) || scene.images(layer, ImageSlot.pattern).length > 0) return 0;
  const alpha = scene.get(layer, Prop.backgroundColor)[3];
  return alpha >= 1
    ? 1
    : (traits & (Trait.parts | Trait.sublayers) & ~Trait.boxShadow) === Trait.background
      ? alpha
      : 0;
}

/** Moves and grows the box that casts a shadow into the box of that shadow. */
export function spreadShadow(scene: Scene, layer: number, box: Box): Box {
  const offset = scene.get(layer, Prop.shadowOffset);
  const blurred = scene.images(layer, ImageSlot.shadow).length > 0;
  const reach = blurred ? 0 : BLUR_REACH * Math.max(0, scene.get(layer, Prop.shadowRadius)[0]);
  return shiftBox(setBox(box, box[0] - reach, box[1] - reach, box[2] + reach, box[3] + reach), offset[0], offset[1]);
}

/** The box of a shadow of a known shape. */
export function boxShadowBox(scene: Scene, layer: number, out: Box): Box {
  const shape = scene.get(layer, Prop.shadowShape);
  if (shape.length > 0)
    unscroll(scene, layer, setBox(out, shape[0], shape[1], shape[0] + shape[2], shape[1] + shape[3]));
  else scene.boundsBox(layer, out);
  return isEmpty(out) ? out : spreadShadow(scene, layer, out);
}

/** All that a layer shows, with its shadow and through its mask. */
export function pictureBox(scene: Scene, layer: number, traits: number, out: Box): Box {
  if (isInvisible(scene, layer)) return clearBox(out);
  contentBox(scene, layer, traits, out);
  if (traits & Trait.boxShadow) unite(out, boxShadowBox(scene, layer, part));
  if (traits & Trait.contentShadow) unite(out, spreadShadow(scene, layer, copyBox(part, out)));
  const mask = scene.branches[layer]?.mask;
  if (mask && !(traits & Trait.backdrop)) intersect(out, unscroll(scene, layer, scene.outerBox(mask, part)));
  // A bitmap that starts on a whole point keeps its contents sharp.
  return scene.flags[layer] & Flag.rasterize ? roundOut(out, 0) : out;
}

/** The box in which a layer's transition plays. */
export function transitionBox(scene: Scene, layer: number, traits: number, out: Box): Box {
  const kind = scene.get(layer, Prop.transition)[0] as TransitionKind;
  if (kind !== TransitionKind.fade && kind !== TransitionKind.flip) return scene.boundsBox(layer, out);
  const ghost = scene.branches[layer]?.ghost;
  pictureBox(scene, layer, traits, out);
  if (ghost) unite(out, pictureBox(scene, ghost, scene.traits[ghost], other));
  if (kind === TransitionKind.flip && !isEmpty(out)) {
    // The turn is about the middle of the bounds.
    scene.boundsBox(layer, bounds);
    unite(out, setBox(part, bounds[2] - out[2], bounds[3] - out[3], bounds[2] - out[0], bounds[3] - out[1]));
  }
  return roundOut(out, 0);
}

/** Whether a unit-rect property is the whole unit square. */
export function isUnitRect(rect: readonly number[]): boolean {
  return rect === INITIAL[Prop.contentsRect] || (rect[0] === 0 && rect[1] === 0 && rect[2] === 1 && rect[3] === 1);
}
