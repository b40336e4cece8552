export { CAGradientLayer, type CAGradientLayerOptions, type CAGradientLayerType } from './gradient-layer.js';
export { CAShapeLayer, type CAShapeLayerFillRule, type CAShapeLayerOptions } from './shape-layer.js';
export { CATiledLayer, type CATiledLayerOptions } from './tiled-layer.js';
export { CAEmitterCell, type CAEmitterCellOptions } from './emitter-cell.js';
export { CAEmitterLayer, type CAEmitterLayerOptions, type CAEmitterLayerRenderMode } from './emitter-layer.js';
export type { CAEmitterLayerEmitterMode, CAEmitterLayerEmitterShape } from './emitter-recipe.js';
