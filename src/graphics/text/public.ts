export { drawAtPoint, drawInRect, sizeWithFont } from './draw.js';
export type { UIStringLineOptions, UIStringRectOptions, UIStringSize, UIStringSizeOptions } from './draw.js';
export { UIFont, type UIFontLoadOptions, type UIFontOptions } from './font.js';
export type { UILineBreakMode } from './layout.js';
export type { UIBaselineAdjustment, UITextAlignment } from './placement.js';
