import { scope } from '../layers/animation/scope.js';

/**
 * Keeps changes out of any animation block that is open. Unlike `performWithoutAnimation`, it lets the program's
 * callbacks start animations of their own, as a pulsing button does in `viewDidLoad` or `didMoveToWindow`.
 */
export function outsideBlock(changes: () => void): void {
  const { block } = scope;
  scope.block = null;
  try {
    changes();
  } finally {
    if (block) scope.block = block;
  }
}
