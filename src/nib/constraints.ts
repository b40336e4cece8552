// A view's constraints and layout guides.
import {
  NSLayoutConstraint,
  UILayoutGuide,
  type NSLayoutAttribute,
  type NSLayoutRelation,
} from '../constraints/public.js';
import { UIView } from '../views/view.js';
import { assign, each, number, readFields, value, type Fields } from './fields.js';
import { quoted } from './problems.js';
import type { Reader } from './recipe.js';
import type { Run } from './run.js';
import { readVariations } from './variations.js';
import type { Element } from './xml.js';

const GUIDES = /* @__PURE__ */ new Map([
  ['safeArea', 'safeAreaLayoutGuide'],
  ['layoutMargins', 'layoutMarginsGuide'],
  ['contentLayoutGuide', 'contentLayoutGuide'],
  ['frameLayoutGuide', 'frameLayoutGuide'],
]);

/** The strip between a view's edge and its safe area: what files from before Xcode 9 call the top or bottom guide. */
export class EdgeGuide {
  constructor(
    readonly view: UIView,
    readonly edge: 'top' | 'bottom',
  ) {}
}

type End = readonly [item: UIView | UILayoutGuide, attribute: NSLayoutAttribute, view: UIView];

function resolve(run: Run, id: string, written: string): End {
  const item = run.find(id);
  const attribute = (written === 'baseline' ? 'lastBaseline' : written) as NSLayoutAttribute;
  if (item instanceof UIView) return [item, attribute, item];
  if (item instanceof UILayoutGuide && item.owningView) return [item, attribute, item.owningView];
  if (!(item instanceof EdgeGuide)) throw new Error(`no view or guide here has the id ${quoted(id)}`);
  const { view, edge } = item;
  const inner = attribute === (edge === 'top' ? 'bottom' : 'top') || (edge === 'top' && attribute === 'lastBaseline');
  return inner ? [view.safeAreaLayoutGuide, edge, view] : [view, attribute === 'lastBaseline' ? edge : attribute, view];
}

/** A number, or a ratio such as `16:9` or `1/3`. */
function readMultiplier(element: Element): number {
  const text = element.string('multiplier') ?? '1';
  const [above, below = 1, ...rest] = text.split(/[:/]/).map((part) => element.toNumber(part, 'multiplier'));
  if (below === 0 || rest.length > 0) throw element.error(`the multiplier ${quoted(text)} is not a number or a ratio`);
  return above / below;
}

function readConstraint(element: Element, reader: Reader<UIView>): void {
  const { file } = reader;
  const fields: Fields = { ...each(number(), 'constant priority'), identifier: value() };
  const [id, first, second] = ['id', 'firstItem', 'secondItem'].map((name) => element.string(name));
  const firstAttribute = element.required('firstAttribute');
  const secondAttribute = second === undefined ? '' : element.required('secondAttribute');
  const relation = (element.string('relation') ?? 'equal') as NSLayoutRelation;
  const multiplier = readMultiplier(element);
  const assignments = readFields(element, fields, file);
  const variations = readVariations(element, fields, file);
  // Xcode removes a placeholder when it builds, for the program to put its own constraint there.
  if (element.flag('placeholder') && !file.settings.preview) return;
  reader.step('the constraint', (holder, run) =>
    run.later('constraints', element, 'the constraint', () => {
      const one: End =
        first === undefined
          ? [holder, (firstAttribute === 'baseline' ? 'lastBaseline' : firstAttribute) as NSLayoutAttribute, holder]
          : resolve(run, first, firstAttribute);
      const other = second === undefined ? null : resolve(run, second, secondAttribute);
      const views = other ? [one[2], other[2]] : [one[2]];
      if (!views.every((view) => view.isDescendantOfView(holder)))
        throw new Error('it names a view outside the one that holds it');
      const constraint = new NSLayoutConstraint({
        firstItem: one[0],
        firstAttribute: one[1],
        relation,
        ...(other && { secondItem: other[0], secondAttribute: other[1] }),
        multiplier,
      });
      // A report of a conflict then leads to the file.
      constraint.identifier = `${element.file}:${element.line}`;
      for (const assignment of assignments) assign(constraint, assignment);
      if (id !== undefined && !run.objects.has(id)) run.objects.set(id, constraint);
      if (variations.length > 0) run.variations.add(constraint, variations);
      run.variations.addConstraint({ id, element, constraint, views, holder });
    }),
  );
}

export function readConstraints(reader: Reader<UIView>): void {
  const { element, file } = reader;
  for (const guide of element.all('viewLayoutGuide')) {
    const [key, id] = [guide.required('key'), guide.required('id')];
    const property = GUIDES.get(key.replace(/^(safeArea|layoutMargins)(Layout)?Guide$/, '$1'));
    if (!property)
      file.warn(guide, `the layout guide ${quoted(key)} is not supported, so the bottom of the safe area stands in`);
    reader.step(
      'the layout guide',
      (view, run) => {
        const found = property
          ? (view as unknown as Record<string, object | undefined>)[property]
          : new EdgeGuide(view, 'bottom');
        if (!found) throw new Error(`${view.constructor.name} has no ${property}`);
        run.objects.set(id, found);
      },
      guide,
    );
  }
  for (const list of element.all('constraints'))
    for (const constraint of list.all('constraint')) readConstraint(constraint, reader);
}

/** Holds a view that its constraints do not settle at its saved frame, more weakly than anything else does. */
export function holdAtFrame(view: UIView): void {
  const { frame, superview } = view;
  if (!superview) return;
  const values = { left: frame.x, top: frame.y, width: frame.width, height: frame.height };
  for (const [name, constant] of Object.entries(values)) {
    const attribute = name as NSLayoutAttribute;
    const other = name === 'left' || name === 'top' ? { secondItem: superview, secondAttribute: attribute } : null;
    new NSLayoutConstraint({ firstItem: view, firstAttribute: attribute, ...other, constant, priority: 1 }).active =
      true;
  }
}
