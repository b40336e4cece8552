import { Flag, Gravity, Prop } from '../commit/properties.js';
import { Detail, Feature, QuadFlag } from '../commit/records.js';
import { gravityOf, imageBox, isUnitRect } from './appearance.js';
import { contains, isEmpty, mapBox, newBox, newMap, roundOut, setBox, setMap } from './box.js';
import type { ImageResource } from './images.js';
import type { QuadWriter } from './quad-writer.js';
import { Key } from './records.js';
import { Trait, type Scene } from './scene.js';

const bounds = /* @__PURE__ */ newBox();
const rect = /* @__PURE__ */ newBox();
const texels = /* @__PURE__ */ newBox();
const crop = /* @__PURE__ */ newBox();
const map = /* @__PURE__ */ newMap();

/** Describes the quad of a layer's contents, rounded by `radius`, and says whether it covers the bounds opaquely. */
export function describeContents(scene: Scene, writer: QuadWriter, layer: number, radius: number): boolean {
  const image = scene.shownImage(layer) as ImageResource;
  scene.boundsBox(layer, bounds);
  const { draft } = writer;
  const flags = scene.flags[layer];
  const gravity = gravityOf(flags);
  const part = scene.get(layer, Prop.contentsRect);
  const center = scene.get(layer, Prop.contentsCenter);
  const stretches = gravity < Gravity.firstPinned && !isUnitRect(center);
  const width = image.width * part[2];
  const height = image.height * part[3];
  imageBox(scene, layer, image, rect);

  writer.begin(bounds);
  if (gravity !== Gravity.resize || stretches) {
    draft.flags |= Feature.fit | (gravity << QuadFlag.modeShift);
    draft.detail[Detail.shape] = width / image.scale;
    draft.detail[Detail.shape + 1] = height / image.scale;
    if (flags & Flag.masksToBounds) draft.flags |= QuadFlag.masked;
    else if (!contains(bounds, rect)) draft.key = Key.overflows;
  }
  const zoomX = writer.scale[0] * magnification(width, image.scale, rect[2] - rect[0], stretches ? center[2] : 1);
  const zoomY = writer.scale[1] * magnification(height, image.scale, rect[3] - rect[1], stretches ? center[3] : 1);
  const nearest = flags & (Math.min(zoomX, zoomY) < 1 ? Flag.nearestMinification : Flag.nearestMagnification);
  writer.zoom[0] = nearest ? 1 : zoomX;
  writer.zoom[1] = nearest ? 1 : zoomY;
  sample(writer, image, part, stretches || nearest !== 0);
  if (nearest) draft.flags |= Feature.nearest;
  if (stretches) {
    draft.flags |= Feature.stretch;
    for (let axis = 0; axis < 2; axis++) {
      // A stretchable part of no size stands for the one pixel at its origin.
      const pixels = axis ? height : width;
      const single = center[axis + 2] * pixels < 1;
      const from = single ? Math.min(Math.floor(center[axis] * pixels + 1e-6), pixels - 1) / pixels : center[axis];
      draft.detail[Detail.parameters + axis] = Math.max(0, Math.min(1, from));
      draft.detail[Detail.parameters + axis + 2] = Math.min(1, from + (single ? 1 / pixels : center[axis + 2]));
    }
  }
  if (scene.traits[layer] & Trait.underlay) {
    draft.flags |= Feature.underlay;
    writer.color(scene.get(layer, Prop.backgroundColor), draft.detail, Detail.underlay);
  }
  // An image whose rim is clear has no edge to soften.
  const plain =
    !(draft.flags & (Feature.sampling | Feature.underlay | QuadFlag.masked)) && Math.min(zoomX, zoomY) >= 0.5;
  if (plain && isUnitRect(part) && image.hasClearRim) draft.flags |= QuadFlag.hardEdges;
  writer.shape(bounds, radius, 0);
  writer.color(scene.get(layer, Prop.tintColor));
  return image.opaque && (gravity === Gravity.resize || gravity === Gravity.resizeAspectFill);
}

/** Shows a unit rect of an image at the writer's zoom, never sampling outside that rect. */
function sample(writer: QuadWriter, image: ImageResource, part: readonly number[], limited: boolean): void {
  const whole = isUnitRect(part);
  const halvingsX = writer.halvings(image, 0);
  const halvingsY = writer.halvings(image, 1);
  setBox(texels, 0, 0, image.width, image.height);
  let cropped = false;
  if (!whole) {
    for (let i = 0; i < 4; i++) crop[i] = texels[2 + (i & 1)] * (i < 2 ? part[i] : part[i - 2] + part[i]);
    // A reduced copy of a whole sheet would mix neighbouring sprites, so a sprite on whole pixels is reduced alone.
    cropped = halvingsX + halvingsY > 0;
    for (let i = 0; i < 4; i++) {
      if (Math.abs(crop[i] - Math.round(crop[i])) < 1e-3) crop[i] = Math.round(crop[i]);
      else cropped = false;
    }
    cropped &&= contains(texels, crop) && !isEmpty(crop);
  }
  const { texture, x, y } = writer.records.textures.place(image, cropped ? crop : null, halvingsX, halvingsY);
  setMap(map, 1 / (1 << halvingsX), 1 / (1 << halvingsY), x, y);
  if (cropped) setBox(texels, 0, 0, crop[2] - crop[0], crop[3] - crop[1]);
  mapBox(texels, map);
  if (whole || cropped) {
    writer.texture(texture, texels);
    if (limited) writer.limit(roundOut(texels, 0));
    return;
  }
  for (let i = 0; i < 4; i++) crop[i] = crop[i] * map[(i & 1) * 4] + map[6 + (i & 1)];
  writer.texture(texture, crop);
  // Beyond the image, its edge pixels go on.
  for (let i = 0; i < 2; i++) {
    crop[i] = Math.max(texels[i], Math.min(crop[i], texels[i + 2] - 1));
    crop[i + 2] = Math.min(texels[i + 2], Math.max(crop[i + 2], texels[i] + 1));
  }
  writer.limit(crop);
}

/** Points per pixel of the most enlarged part, when `pixels` are shown at `size` and a share of them stretches. */
function magnification(pixels: number, scale: number, size: number, share: number): number {
  if (share >= 1) return size / pixels;
  const middle = Math.max(1, pixels * share);
  return Math.max(1 / scale, (size - (pixels - middle) / scale) / middle);
}
