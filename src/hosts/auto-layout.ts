import { autoLayout } from '../views/layout/state.js';

/** Tells views, which may not import the engine, how to load it for a program that has not linked it. */
export function offerAutoLayout(): void {
  autoLayout.load = () => import('../constraints/engine.js');
}
