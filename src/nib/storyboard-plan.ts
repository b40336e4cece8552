import { UISplitViewController } from '../controllers/split/public.js';
import type { UIStoryboardSource } from '../controllers/storyboard/link.js';
import { UIViewController } from '../controllers/view-controller.js';
import { assign } from './fields.js';
import type { NibFile } from './file.js';
import { isController } from './kinds/index.js';
import { quoted } from './problems.js';
import { Run } from './run.js';
import type { Segue } from './segues.js';
import { TopLevel } from './top-level.js';
import type { Element } from './xml.js';

/** How deep containers may nest, and how many elements one controller with all that it contains may stand for. */
const [MAX_NESTING, MAX_WEIGHT] = [32, 500_000];

export interface Scene {
  /** The controller, or the reference to one. */
  readonly element: Element;
  readonly id: string;
  readonly identifier: string | undefined;
  /** Null for a reference. */
  readonly top: TopLevel | null;
  readonly segues: readonly Segue[];
}

export const isContainment = ({ kind }: Segue): boolean => kind === 'relationship' || kind === 'embed';

/** References may lead through other storyboards, back to where they began. */
let nesting = 0;

/** A storyboard, read. */
export class StoryboardPlan {
  /** By their controllers' ids, in the order of the file. */
  readonly scenes = new Map<string, Scene>();
  readonly initial: Scene | undefined;
  /** What controllers give as their `storyboard`. */
  face: UIStoryboardSource | null = null;
  readonly #named = new Map<string, Scene>();

  constructor(readonly file: NibFile) {
    for (const scene of file.root.all('scenes').flatMap((list) => list.all('scene'))) {
      scene.string('sceneID');
      for (const objects of scene.all('objects')) this.#read(objects);
    }
    const initial = file.root.string('initialViewController');
    this.initial = this.scenes.get(initial ?? '');
    if (initial !== undefined && !this.initial)
      file.warn(file.root, `there is no initial scene: none has the id ${quoted(initial)}`);
    const sizes = new Map<Scene, readonly [number, number] | null>();
    for (const scene of this.scenes.values()) this.#measure(scene, sizes, 0);
  }

  #read(objects: Element): void {
    const { file } = this;
    const element = objects.children.find((child) => child.name === 'viewControllerPlaceholder' || isController(child));
    if (!element) {
      objects.skip();
      return file.warn(objects, 'the scene has no controller, and is left out');
    }
    const isReference = element.name === 'viewControllerPlaceholder';
    if (isReference) objects.skip();
    // The controller comes first, since the others' segues start from it.
    const top = isReference
      ? null
      : new TopLevel([element, ...objects.children.filter((child) => child !== element)], file);
    const identifier = element.string('storyboardIdentifier');
    const scene = { element, id: element.required('id'), identifier, top, segues: file.segues.get(objects) ?? [] };
    if (!this.scenes.has(scene.id)) this.scenes.set(scene.id, scene);
    if (identifier === undefined) return;
    const other = this.#named.get(identifier);
    if (other)
      file.warn(
        element,
        `the Storyboard ID ${quoted(identifier)} already names the scene on line ${other.element.line}`,
      );
    else this.#named.set(identifier, scene);
  }

  /** Refuses a scene that contains itself, or too much. Gives its weight and its depth. */
  #measure(
    scene: Scene,
    sizes: Map<Scene, readonly [number, number] | null>,
    level: number,
  ): readonly [number, number] {
    const known = sizes.get(scene);
    if (known) return known;
    if (known === null) throw scene.element.error('this scene contains itself, through relationship or embed segues');
    sizes.set(scene, null);
    let [weight, depth] = [20, 0];
    scene.element.parent?.visit(() => weight++);
    for (const segue of level > MAX_NESTING ? [] : scene.segues.filter(isContainment)) {
      const child = this.scenes.get(segue.destination);
      const [more, below] = child ? this.#measure(child, sizes, level + 1) : [0, 0];
      [weight, depth] = [weight + more, Math.max(depth, below + 1)];
    }
    if (level + depth > MAX_NESTING)
      throw scene.element.error(`containers nest deeper than the limit of ${MAX_NESTING}`);
    if (weight > MAX_WEIGHT)
      throw scene.element.error(
        `with all that it contains, this scene has more elements than the limit of ${MAX_WEIGHT}`,
      );
    sizes.set(scene, [weight, depth]);
    return [weight, depth];
  }

  /** By its Storyboard ID, or else by its controller's Object ID. */
  find(identifier: string): Scene | undefined {
    return this.#named.get(identifier) ?? this.scenes.get(identifier);
  }

  /** `from` is what asks for it. */
  instantiate(id: string, from: Element): UIViewController {
    const scene = this.scenes.get(id);
    if (!scene) {
      this.file.warn(from, `no scene has the id ${quoted(id)}, so a plain controller stands in`);
      return new UIViewController();
    }
    if (nesting > 2 * MAX_NESTING) throw from.error('storyboard references lead back to this scene, without end');
    nesting++;
    try {
      return scene.top ? (this.run(scene).controller as UIViewController) : this.#follow(scene.element);
    } finally {
      nesting--;
    }
  }

  /** Makes a scene's controller and the other objects at its top level. Its view waits until it is asked for. */
  run(scene: Scene): Run {
    const run = new Run(this.file, null, this);
    const [controller] = scene.top?.make(run, new Map()) ?? [];
    const related = scene.segues.filter(({ kind }) => kind === 'relationship');
    const rank = ({ relationship }: Segue): number => Number(relationship === 'detailViewController');
    const children = related
      .sort((a, b) => rank(a) - rank(b))
      .map((segue) => this.instantiate(segue.destination, segue.element));
    // iOS lets a split view start with one pane, and the first "show detail" segue bring the other.
    if (controller instanceof UISplitViewController && children.length === 1)
      children.splice(1 - rank(related[0]), 0, new UIViewController());
    if (children.length > 0)
      run.attempt(related[0].element, 'the relationship', () =>
        assign(controller, { property: 'viewControllers', value: children }),
      );
    run.finish();
    return run;
  }

  #follow(reference: Element): UIViewController {
    const [name, identifier] = [reference.string('storyboardName'), reference.string('referencedIdentifier')];
    const plan = name === undefined ? this : this.file.settings.bundle.$storyboards.get(name);
    const scene = identifier === undefined ? plan?.initial : plan?.find(identifier);
    if (plan && scene) return plan.instantiate(scene.id, reference);
    const lack = !plan
      ? 'is not loaded'
      : identifier === undefined
        ? 'has no initial scene'
        : `has no scene ${quoted(identifier)}`;
    this.file.warn(
      reference,
      `the storyboard ${quoted(name ?? this.file.root.file)} ${lack}, so a plain controller stands in`,
    );
    return new UIViewController({ title: identifier ?? name });
  }
}
