import { mismatch } from '../geometry/validate.js';
import { LayoutGuide } from '../views/layout/guide.js';
import { withSolver } from './engine.js';

/** Any of a layout guide's writable properties. */
export interface UILayoutGuideOptions {
  identifier?: string;
}

const SolvedGuide: typeof LayoutGuide = /* @__PURE__ */ withSolver(LayoutGuide);

/** A rectangle that takes part in Auto Layout, and is neither drawn nor hit. */
export class UILayoutGuide extends SolvedGuide {
  constructor(options: UILayoutGuideOptions = {}) {
    super();
    if (typeof options !== 'object' || options === null) throw mismatch('options', 'an object', options);
    const { identifier = '' } = options;
    if (typeof identifier !== 'string') throw mismatch('identifier', 'a string', identifier);
    this.identifier = identifier;
  }

  /** A view's own guides count as instances. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Object.prototype.isPrototypeOf.call(
      (this === UILayoutGuide ? LayoutGuide : this).prototype,
      value as object,
    );
  }
}
