export { UIStackView } from './stack-view.js';
export type { UIStackViewAlignment, UIStackViewDistribution, UIStackViewOptions } from './types.js';
