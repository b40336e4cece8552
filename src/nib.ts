// Opens Xcode's .xib and .storyboard files.
export { NSBundle } from './nib/bundle.js';
export type { UINibExternalObjects, UINibInstantiateOptions } from './nib/nib-plan.js';
export { UINib, type UINibOptions } from './nib/nib.js';
export type { UINibLoadOptions } from './nib/options.js';
export type { UINibWarning } from './nib/problems.js';
export type { UINibFileSource } from './nib/source.js';
export { UIStoryboard, type UIStoryboardOptions } from './nib/storyboard.js';
