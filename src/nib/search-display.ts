// A search display controller, which can be made only once its bar and its controller exist.
import { UISearchDisplayController } from '../controllers/search/public.js';
import { isMissing } from './connections.js';
import type { NibFile } from './file.js';
import { setProperty } from './names.js';
import { quoted } from './problems.js';
import type { Run } from './run.js';
import type { Element } from './xml.js';

const WHAT = 'the search display controller';

export function readSearchDisplay(element: Element, file: NibFile): (run: Run) => void {
  const [id, name] = [element.string('id'), element.string('customClass')];
  const outlets = new Map(
    element
      .all('connections')
      .flatMap((list) => list.all('outlet'))
      .map((outlet) => [outlet.required('property'), outlet.required('destination')]),
  );
  const { searchBar: bar, searchContentsController: contents, ...others } = Object.fromEntries(outlets);
  const custom = name === undefined ? undefined : file.settings.classes.get(name);
  if (custom && !(custom.prototype instanceof UISearchDisplayController))
    throw element.error(`classes.${name} must be a subclass of UISearchDisplayController`);
  if (name !== undefined && !custom)
    file.warn(element, `the class ${quoted(name)} is not in classes, so a plain UISearchDisplayController stands in`);
  if (bar === undefined || contents === undefined) {
    file.warn(element, `${WHAT} is left out: its searchBar or its searchContentsController is not connected`);
    return () => {};
  }
  return (start) =>
    start.connect(bar, element, WHAT, (searchBar, run) => {
      const contentsController = run.find(contents);
      // A xib that was given no owner has said so.
      if (contentsController && !('view' in contentsController) && isMissing(contentsController, run)) return;
      const made = new (custom ?? UISearchDisplayController)({ searchBar, contentsController } as never);
      if (id !== undefined) run.objects.set(id, made);
      for (const [property, destination] of Object.entries(others))
        run.attempt(element, `the outlet ${quoted(property)}`, () => {
          const target = run.find(destination);
          if (!target) throw new Error(`nothing here has the id ${quoted(destination)}`);
          if (!isMissing(target, run)) setProperty(made, property, target, custom !== undefined);
        });
    });
}
