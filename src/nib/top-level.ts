// The objects that stand directly in a xib or a scene.
import { compile } from './compile.js';
import { ABSENT, FIRST_RESPONDER } from './connections.js';
import type { NibFile } from './file.js';
import { quoted } from './problems.js';
import type { Recipe } from './recipe.js';
import type { Run } from './run.js';
import { readSearchDisplay } from './search-display.js';
import type { Element } from './xml.js';

export const OWNER = 'IBFilesOwner';

export class TopLevel {
  readonly recipes: Recipe[] = [];
  readonly #placeholders: (readonly [name: string, recipe: Recipe])[] = [];
  readonly #searches: ((run: Run) => void)[] = [];

  constructor(objects: readonly Element[], file: NibFile) {
    for (const element of objects) {
      if (element.name === 'exit') element.skip();
      else if (element.name === 'searchDisplayController') this.#searches.push(readSearchDisplay(element, file));
      else if (element.name === 'placeholder') {
        element.string('customClass');
        this.#placeholders.push([
          element.required('placeholderIdentifier'),
          compile(element, file, { type: Object, fields: {} }) as Recipe,
        ]);
      } else this.recipes.push(compile(element, file) as Recipe);
    }
  }

  /** `given` holds the objects for placeholders, by their identifiers. */
  make(run: Run, given: ReadonlyMap<string, object>): object[] {
    // They are connected first, so that outlets find them.
    for (const prepare of this.#searches) prepare(run);
    for (const [name, { id, element, steps }] of this.#placeholders) {
      const object = name === 'IBFirstResponder' ? FIRST_RESPONDER : (given.get(name) ?? ABSENT);
      if (id !== undefined) run.objects.set(id, object);
      if (object === FIRST_RESPONDER) continue;
      if (object === ABSENT && (steps.length > 0 || name !== OWNER || run.file.targets.has(id ?? ''))) {
        const what = name === OWNER ? "no owner was given for File's Owner" : `externalObjects has no ${quoted(name)}`;
        run.file.warn(element, `${what}, so its outlets and actions are left out`);
      }
      for (const step of steps) run.attempt(step.element, step.what, () => step.perform(object, run));
    }
    return this.recipes.map((recipe) => run.make(recipe));
  }
}
