import { Prop } from '../../../commit/properties.js';
import { markDirty } from '../../../layers/animation/motion.js';
import type { LayerContext } from '../../../layers/context.js';
import type { CALayer } from '../../../layers/layer.js';
import { writeCreation } from '../../../layers/serialize.js';
import { forEachInSubtree, writePlace } from '../../../layers/tree.js';

/** Makes the next commit carry the whole tree, with its images and animations, for a compositor that knows nothing. */
export function resend(root: CALayer, context: LayerContext): void {
  const { writer, scale } = context;
  writer.reset();
  context.images.reset();
  context.resize(Math.round(context.width * scale), Math.round(context.height * scale), scale);
  forEachInSubtree(root, (layer) => {
    layer.$markDirty(writeCreation(layer, context));
    if (layer.$parent) writePlace(layer, context, 0);
    for (let entry = layer.$motion?.first; entry; entry = entry.next) {
      // Only the former compositor had the picture that a transition leads from, so it shows its end.
      if (entry.prop !== Prop.transition) markDirty(layer, entry.prop);
    }
  });
}
