export { CAGradientLayer, type CAGradientLayerOptions, type CAGradientLayerType } from './gradient-layer.js';
export { CAShapeLayer, type CAShapeLayerFillRule, type CAShapeLayerOptions } from './shape-layer.js';
export { CATiledLayer, type CATiledLayerOptions } from './tiled-layer.js';
