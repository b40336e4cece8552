export type { CGBlendMode } from './blend.js';
export { UIColor, type ColorLike, type UIColorOptions } from './color.js';
export { UIGraphicsGetCurrentContext, UIGraphicsPopContext, UIGraphicsPushContext } from './context-stack.js';
export type { ImageSource } from './image-file.js';
export { UIImage, type UIImageOptions, type UIImageScaleOptions, type UISpriteSheet } from './image.js';
export type { UIImageOrientation } from './orientation.js';
export type { Snapshot } from './snapshot.js';
export {
  UIGraphicsBeginImageContext,
  UIGraphicsBeginImageContextWithOptions,
  UIGraphicsEndImageContext,
  UIGraphicsGetImageFromCurrentImageContext,
  UIImageJPEGRepresentation,
  UIImagePNGRepresentation,
} from './image-context.js';
export { UIBezierPath, type UIBezierPathOptions } from './bezier-path.js';
export type { UIRectCorner } from './path/initial-figure.js';
export type { CGLineCap, CGLineJoin } from './path/stroke-style.js';
export {
  UIRectClip,
  UIRectFill,
  UIRectFillUsingBlendMode,
  UIRectFrame,
  UIRectFrameUsingBlendMode,
} from './rect-drawing.js';
