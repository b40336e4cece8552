export { CALayer } from './layer.js';
export type { CALayerDelegate, CALayerOptions } from './layer-options.js';
export type { CALayerBlendMode, CALayerContentsFilter, CALayerContentsGravity } from './styled-layer.js';
