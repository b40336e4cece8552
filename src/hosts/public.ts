// Everything that 'quadkit' exports, on any host.
export * from '../controls/control/public.js';
export * from '../controls/label/public.js';
export * from '../controls/scroll/public.js';
export * from '../geometry/public.js';
export * from '../gestures/public.js';
export * from '../graphics/public.js';
export * from '../graphics/text/public.js';
export * from '../layers/animation/public.js';
export * from '../layers/kinds/public.js';
export * from '../layers/public.js';
export * from '../views/animation/public.js';
export * from '../views/focus/public.js';
export * from '../views/public.js';
export { createScreen, type ScreenOptions } from './browser/screen.js';
export type { CommonScreenOptions } from './screen-options.js';
export type { ScreenStats } from '../commit/commit.js';
export { setErrorHandler, type ErrorHandler } from '../platform/errors.js';
