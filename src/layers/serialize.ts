import { Created, Op } from '../commit/commit.js';
import { ImageSlot, Prop } from '../commit/properties.js';
import type { CommitWriter } from '../commit/writer.js';
import type { LayerContext } from './context.js';
import { Dirty, type LayerNode } from './node.js';

const imageIds: number[] = [];

/**
 * Writes a new layer with its place and size, which is all that most layers have, and gives the dirty bits for the rest.
 * An image that the compositor has yet to get waits for the commit, by which time it may be gone.
 */
export function writeCreation(layer: LayerNode, { writer, images }: LayerContext): number {
  const image = layer.$bitmap ? images.knownId(layer.$bitmap) : 0;
  const at = writer.reserve(Created.size);
  const { words } = writer;
  words[at] = Op.create;
  words[at + 1] = layer.$id;
  words[at + Created.position] = layer.$x;
  words[at + Created.position + 1] = layer.$y;
  words[at + Created.bounds] = layer.$originX;
  words[at + Created.bounds + 1] = layer.$originY;
  words[at + Created.bounds + 2] = layer.$width;
  words[at + Created.bounds + 3] = layer.$height;
  words[at + Created.flags] = layer.$flags;
  words[at + Created.image] = image;

  let bits = layer.$bitmap && !image ? Dirty.contents : 0;
  if (layer.$opacity !== 1) bits |= 1 << Prop.opacity;
  if (layer.$images) bits |= Dirty.otherImages;
  const values = layer.$values;
  for (let prop = 0; values && prop < values.length && prop < Prop.firstLocal; prop++) {
    if (values[prop]) bits |= 1 << Math.min(prop, Dirty.firstShared);
  }
  return bits;
}

/** Writes a layer's changes to the commit, and marks it clean. */
export function writeChanges(layer: LayerNode, context: LayerContext): void {
  const dirty = layer.$dirty;
  layer.$dirty = 0;
  if (dirty & (1 << Prop.position)) writeMove(layer, context.writer);
  if (dirty > 1 << Prop.position) writeRest(layer, context, dirty);
}

export function writeMove(layer: LayerNode, writer: CommitWriter): void {
  const at = writer.reserve(4);
  const words = writer.words;
  words[at] = Op.move;
  words[at + 1] = layer.$id;
  words[at + 2] = layer.$x;
  words[at + 3] = layer.$y;
}

function writeRest(layer: LayerNode, { writer, images }: LayerContext, dirty: number): void {
  const id = layer.$id;
  if (dirty & (1 << Prop.bounds)) {
    const at = begin(writer, Op.set, id, Prop.bounds, 4);
    writer.words[at] = layer.$originX;
    writer.words[at + 1] = layer.$originY;
    writer.words[at + 2] = layer.$width;
    writer.words[at + 3] = layer.$height;
  }
  if (dirty & (1 << Prop.opacity)) {
    const at = begin(writer, Op.set, id, Prop.opacity, 1);
    writer.words[at] = layer.$opacity;
  }
  if (dirty & (1 << Prop.flags)) {
    const at = begin(writer, Op.set, id, Prop.flags, 1);
    writer.words[at] = layer.$flags;
  }
  const values = layer.$values;
  for (let prop = Prop.transform; values && prop < values.length && prop < Prop.firstLocal; prop++) {
    const value = values[prop];
    if (!value || !(dirty & (1 << Math.min(prop, Dirty.firstShared)))) continue;
    const at = begin(writer, Op.set, id, prop, value.length);
    for (let i = 0; i < value.length; i++) writer.words[at + i] = value[i];
  }
  if (dirty & Dirty.contents) {
    const image = layer.$bitmap ? images.idOf(layer.$bitmap) : 0;
    const at = begin(writer, Op.images, id, ImageSlot.contents, image ? 1 : 0);
    if (image) writer.words[at] = image;
  }
  if (dirty & Dirty.otherImages) {
    for (let slot = 0; slot < ImageSlot.count; slot++) {
      const bitmaps = layer.$images?.[slot];
      if (!bitmaps) continue;
      for (let i = 0; i < bitmaps.length; i++) imageIds[i] = images.idOf(bitmaps[i]);
      const at = begin(writer, Op.images, id, slot, bitmaps.length);
      for (let i = 0; i < bitmaps.length; i++) writer.words[at + i] = imageIds[i];
    }
  }
}

/** Starts an operation that ends in `count` values, and gives the index of the first. */
function begin(writer: CommitWriter, op: Op, id: number, key: number, count: number): number {
  writer.write(op, id, key, count);
  return writer.reserve(count);
}
