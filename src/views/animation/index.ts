// What `UIView`'s static methods delegate to.
export { animate, blocksInteraction, transition } from './animate.js';
export * from './begin-commit.js';
export type * from './public.js';
