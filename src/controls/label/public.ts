export { CATextLayer } from '../../layers/kinds/text-layer.js';
export type {
  CATextLayerAlignmentMode,
  CATextLayerOptions,
  CATextLayerTruncationMode,
} from '../../layers/kinds/text-layer.js';
export { UILabel } from './label.js';
export type { UILabelOptions } from './options.js';
