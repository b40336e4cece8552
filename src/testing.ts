// Tools for a program's own tests.
export { assertRender, toMatchRender } from './testing/matcher.js';
export type { AssertRenderOptions, MatcherContext, RenderOptions, RenderUpdate } from './testing/options.js';
export * from './testing/input/index.js';
