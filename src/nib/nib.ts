import type { CGSize } from '../geometry/types.js';
import { checkFields } from '../geometry/validate.js';
import { findPlan, NSBundle } from './bundle.js';
import { loadPlan } from './load.js';
import type { NibPlan, UINibInstantiateOptions } from './nib-plan.js';
import type { UINibLoadOptions } from './options.js';
import type { UINibWarning } from './problems.js';
import type { UINibFileSource } from './source.js';

/** What `new UINib` takes. */
export interface UINibOptions {
  /** The name of a file that has been loaded. */
  nibName: string;
  /** The default is `NSBundle.mainBundle`. */
  bundle?: NSBundle | null;
  /** @internal */
  $plan?: NibPlan;
}

/** A `.xib` file, which makes its objects anew each time it is asked. */
export class UINib {
  readonly #plan: NibPlan;

  /** Finds a file that has been loaded. To read one, see `load`. */
  constructor(options: UINibOptions) {
    checkFields(options, [], 'options');
    this.#plan = options.$plan ?? findPlan((options.bundle ?? NSBundle.mainBundle).$nibs, options.nibName, 'UINib');
  }

  /** Reads a file and its images. It rejects with the file's name, the line and the cause. */
  static async load(source: UINibFileSource, options: UINibLoadOptions = {}): Promise<UINib> {
    return new UINib({ nibName: '', $plan: (await loadPlan(source, options, 'xib')) as NibPlan });
  }

  /** The size of its first view on Xcode's canvas. */
  get designSize(): CGSize {
    return { ...this.#plan.designSize };
  }

  /** All that is left out or shown otherwise than on iOS. Making the objects may add to them. */
  get warnings(): readonly UINibWarning[] {
    return [...this.#plan.file.warnings.list];
  }

  /** Makes the objects, connects them, calls `awakeFromNib`, and gives those at the top level in the file's order. */
  instantiate(options: UINibInstantiateOptions = {}): object[] {
    return this.#plan.instantiate(options);
  }
}
