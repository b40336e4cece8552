import type { ColorLike } from '../graphics/color.js';
import type { CAActionDelegate } from './animation/actions.js';
import type { AnimatedLayerOptions } from './animation/animated-layer.js';
import type { CALayer } from './layer.js';

/** Supplies a layer's contents, layout and actions. */
export interface CALayerDelegate extends CAActionDelegate {
  /** Sets the layer's `contents`. If it exists, `drawLayer` is not called. */
  displayLayer?(layer: CALayer): void;
  /** Draws the layer's contents, in its bounds coordinates. */
  drawLayer?(layer: CALayer, context: CanvasRenderingContext2D): void;
  /** Places the layer's sublayers. */
  layoutSublayersOfLayer?(layer: CALayer): void;
}

/** Any of a layer's writable properties. */
export interface CALayerOptions
  extends
    AnimatedLayerOptions,
    Partial<
      Pick<
        CALayer,
        | 'name'
        | 'delegate'
        | 'frame'
        | 'bounds'
        | 'position'
        | 'zPosition'
        | 'anchorPoint'
        | 'anchorPointZ'
        | 'transform'
        | 'sublayerTransform'
        | 'doubleSided'
        | 'hidden'
        | 'opacity'
        | 'opaque'
        | 'masksToBounds'
        | 'mask'
        | 'sublayers'
        | 'contents'
        | 'contentsRect'
        | 'contentsCenter'
        | 'contentsGravity'
        | 'contentsScale'
        | 'magnificationFilter'
        | 'minificationFilter'
        | 'cornerRadius'
        | 'borderWidth'
        | 'shadowOpacity'
        | 'shadowOffset'
        | 'shadowRadius'
        | 'shadowPath'
        | 'shouldRasterize'
        | 'rasterizationScale'
        | 'allowsEdgeAntialiasing'
        | 'blendMode'
        | 'backdropBlur'
        | 'needsDisplayOnBoundsChange'
        | 'affineTransform'
      >
    > {
  backgroundColor?: ColorLike | null;
  borderColor?: ColorLike | null;
  shadowColor?: ColorLike | null;
  tintColor?: ColorLike | null;
}
