import type { UIViewController } from '../controllers/view-controller.js';
import type { CGSize } from '../geometry/types.js';
import { checkFields, describe, mismatch } from '../geometry/validate.js';
import { findPlan, NSBundle } from './bundle.js';
import { deviceSize } from './devices.js';
import { loadPlan } from './load.js';
import type { UINibLoadOptions } from './options.js';
import type { UINibWarning } from './problems.js';
import type { UINibFileSource } from './source.js';
import type { StoryboardPlan } from './storyboard-plan.js';

/** What `new UIStoryboard` takes. */
export interface UIStoryboardOptions {
  /** The name of a file that has been loaded. */
  name: string;
  /** The default is `NSBundle.mainBundle`. */
  bundle?: NSBundle | null;
  /** @internal */
  $plan?: StoryboardPlan;
}

/** A `.storyboard` file: scenes, each with a controller, and the segues between them. */
export class UIStoryboard {
  readonly #plan: StoryboardPlan;

  /** Finds a file that has been loaded. To read one, see `load`. */
  constructor(options: UIStoryboardOptions) {
    checkFields(options, [], 'options');
    this.#plan =
      options.$plan ?? findPlan((options.bundle ?? NSBundle.mainBundle).$storyboards, options.name, 'UIStoryboard');
    this.#plan.face ??= this;
  }

  /** Reads a file and its images. It rejects with the file's name, the line and the cause. */
  static async load(source: UINibFileSource, options: UINibLoadOptions = {}): Promise<UIStoryboard> {
    return new UIStoryboard({ name: '', $plan: (await loadPlan(source, options, 'storyboard')) as StoryboardPlan });
  }

  /** The size of the device on Xcode's canvas or, where the file names none, of its first scene's view. */
  get designSize(): CGSize {
    const { file, scenes } = this.#plan;
    return (
      deviceSize(file.root) ??
      file.designSize([...scenes.values()].find(({ element }) => element.keyed('view'))?.element)
    );
  }

  /** Each scene's Storyboard ID or, where it has none, its controller's Object ID. The initial scene is the first. */
  get sceneIdentifiers(): readonly string[] {
    const { initial, scenes } = this.#plan;
    return [...new Set([...(initial ? [initial] : []), ...scenes.values()])].map(
      ({ id, identifier }) => identifier ?? id,
    );
  }

  /** All that is left out or shown otherwise than on iOS. Making scenes may add to them. */
  get warnings(): readonly UINibWarning[] {
    return [...this.#plan.file.warnings.list];
  }

  /** A new controller of the scene that the storyboard starts with, or null if it names none. */
  instantiateInitialViewController(): UIViewController | null {
    const { initial } = this.#plan;
    return initial ? this.#plan.instantiate(initial.id, initial.element) : null;
  }

  /** A new controller of the scene with that Storyboard ID or Object ID. Its view is made when it is first needed. */
  instantiateViewControllerWithIdentifier(identifier: string): UIViewController {
    if (typeof identifier !== 'string') throw mismatch('identifier', 'a string', identifier);
    const scene = this.#plan.find(identifier);
    if (scene) return this.#plan.instantiate(scene.id, scene.element);
    const known = this.sceneIdentifiers.slice(0, 50).map(describe).join(', ');
    throw new Error(`${this.#plan.file.root.file} has no scene ${describe(identifier)}. It has ${known || 'none'}`);
  }
}
