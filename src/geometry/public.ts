export { CGAffineTransform } from './affine.js';
export { UIEdgeInsetsEqualToEdgeInsets, UIEdgeInsetsInsetRect, UIEdgeInsetsMake, UIEdgeInsetsZero } from './insets.js';
export * from './strings.js';
export { CATransform3D } from './transform3d.js';
export type { CGPoint, CGRect, CGSize, UIEdgeInsets } from './types.js';
