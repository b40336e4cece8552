// One making of objects from recipes: a nib, a scene's controller, its view, or a cell.
import type { UIViewController } from '../controllers/view-controller.js';
import { guard } from '../platform/errors.js';
import { UIView } from '../views/view.js';
import type { NibFile } from './file.js';
import { FileError, messageOf, quoted } from './problems.js';
import type { Recipe } from './recipe.js';
import type { StoryboardPlan } from './storyboard-plan.js';
import { Variations } from './variations.js';
import type { Element } from './xml.js';

/** What is done once all objects exist, in this order. */
const STAGES = ['constraints', 'connections', 'attributes', 'tables', 'embeds'] as const;
type Stage = (typeof STAGES)[number];

interface Task {
  readonly element: Element;
  readonly what: string;
  readonly perform: (run: Run) => void;
}

export class Run {
  readonly objects = new Map<string, object>();
  readonly variations = new Variations(this);
  /** Connections that wait for a controller's view. */
  readonly deferred: Task[] = [];
  /** The controller of the scene, whose segues these are. */
  controller: UIViewController | null = null;
  /** The run that made that controller's view. */
  viewRun: Run | null = null;
  /** Whether a controller's view is still to come. */
  awaitsView = false;
  readonly #recipes = new Map<object, Recipe>();
  readonly #tasks = new Map<Stage, Task[]>(STAGES.map((stage) => [stage, []]));

  constructor(
    readonly file: NibFile,
    readonly parent: Run | null = null,
    readonly storyboard: StoryboardPlan | null = parent?.storyboard ?? null,
  ) {
    this.controller = parent?.controller ?? null;
  }

  find(id: string): object | undefined {
    return this.objects.get(id) ?? this.parent?.find(id);
  }

  /** Undefined for an object that the program gave, such as the owner. */
  recipeOf(object: object): Recipe | undefined {
    return this.#recipes.get(object) ?? this.parent?.recipeOf(object);
  }

  /** With `existing`, the recipe is applied to a part that its owner has already made. */
  make<T extends object>(recipe: Recipe<T>, existing?: T): T {
    if (existing && !recipe.custom && !(existing instanceof recipe.type))
      throw new Error(`${recipe.element.tag} cannot stand here`);
    const object = existing ?? this.construct(recipe);
    if (recipe.id !== undefined && !this.objects.has(recipe.id)) this.objects.set(recipe.id, object);
    for (const { element, what, perform } of recipe.steps) this.attempt(element, what, () => perform(object, this));
    this.#recipes.set(object, recipe as unknown as Recipe);
    return object;
  }

  construct<T extends object>({ type, options, element }: Recipe<T>): T {
    try {
      return new type({ ...options } as never);
    } catch (cause) {
      throw element.error(`cannot make a ${type.name}: ${messageOf(cause)}`, { cause });
    }
  }

  /** A value that an object refuses is a warning, and the rest of the file still loads. */
  attempt(element: Element, what: string, action: () => void): void {
    try {
      action();
    } catch (error) {
      if (error instanceof FileError) throw error;
      this.file.warn(element, `${what} is left out: ${messageOf(error)}`);
    }
  }

  later(stage: Stage, element: Element, what: string, perform: (run: Run) => void): void {
    this.#tasks.get(stage)?.push({ element, what, perform });
  }

  /** Calls `connect` with the object of that id, as soon as there is one. */
  connect(id: string, element: Element, what: string, connect: (target: object, run: Run) => void): void {
    const perform = (run: Run): void => {
      const target = run.find(id);
      if (target) connect(target, run);
      else if (run.awaitsView) run.deferred.push({ element, what, perform });
      else throw new Error(`nothing here has the id ${quoted(id)}`);
    };
    this.later('connections', element, what, perform);
  }

  #perform(stage: Stage): void {
    for (const { element, what, perform } of this.#tasks.get(stage)?.splice(0) ?? [])
      this.attempt(element, what, () => perform(this));
  }

  /** Connects all that was made, and wakes it. */
  finish(): void {
    this.#perform('constraints');
    this.variations.start([...this.#recipes.keys()].filter((object) => object instanceof UIView));
    this.#perform('connections');
    this.#perform('attributes');
    this.#perform('tables');
    for (const object of this.#recipes.keys()) {
      const { awakeFromNib } = object as { awakeFromNib?: unknown };
      if (typeof awakeFromNib === 'function') guard('awakeFromNib', () => awakeFromNib.call(object));
    }
    this.#perform('embeds');
  }
}
