// Tools for a program's own tests.
export { findView, findViews, type ViewQuery } from './testing/find.js';
export { lifecycle, type LifecycleDriver } from './testing/lifecycle.js';
export { assertRender, toMatchRender } from './testing/matcher.js';
export type { AssertRenderOptions, MatcherContext, RenderOptions, RenderUpdate } from './testing/options.js';
export * from './testing/input/index.js';
