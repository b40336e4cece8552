// What a file changes for some size classes: values, and which subviews and constraints are installed.
import type { NSLayoutConstraint } from '../constraints/public.js';
import { UIStackView } from '../controls/stack/public.js';
import type { CGSize } from '../geometry/types.js';
import { UIScreen } from '../views/screen.js';
import type { UIView } from '../views/view.js';
import { sizeClassesOf } from './devices.js';
import { assign, holderOf, readFields, type Assignment, type Fields } from './fields.js';
import type { NibFile } from './file.js';
import { quoted } from './problems.js';
import type { Run } from './run.js';
import type { Element } from './xml.js';

export interface Variation {
  /** Such as `widthClass=compact`. The default variation has none. */
  readonly conditions: readonly string[];
  readonly assignments: readonly Assignment[];
  /** Ids, each with whether it is installed. */
  readonly installs: readonly (readonly [string, boolean])[];
}

/** The more specific come later, and win. */
export function readVariations(element: Element, fields: Fields, file: NibFile): Variation[] {
  const variations: Variation[] = [];
  for (const variation of element.all('variation')) {
    const key = variation.required('key');
    const conditions = key === 'default' ? [] : key.split('-');
    if (!conditions.every((condition) => /^(width|height)Class=(compact|regular)$/.test(condition))) {
      variation.skip();
      file.warn(variation, `the variation ${quoted(key)} is left out: only size classes are supported`);
      continue;
    }
    // This is where the canvas drew the view in that size class.
    for (const name of ['frame', 'frameInset']) variation.keyed(name)?.skip();
    const installs = variation.all('mask').flatMap((mask) => {
      mask.string('key');
      return [...mask.all('exclude'), ...mask.all('include')].map(
        (entry) => [entry.required('reference'), entry.name === 'include'] as const,
      );
    });
    variations.push({ conditions, assignments: readFields(variation, fields, file), installs });
  }
  return variations.sort((a, b) => a.conditions.length - b.conditions.length);
}

interface Installable {
  readonly id: string | undefined;
  readonly element: Element;
  readonly constraint: NSLayoutConstraint;
  /** The views that it needs, and the one that holds it. */
  readonly views: readonly UIView[];
  readonly holder: UIView;
  active: boolean;
}

/** Keeps one run's objects in step with the size class of their window. */
export class Variations {
  readonly #varying: (readonly [object, readonly Variation[]])[] = [];
  readonly #families: (readonly [UIView, readonly (readonly [string | undefined, UIView])[]])[] = [];
  readonly #constraints: Installable[] = [];
  #undo: (readonly [object, Assignment])[] = [];
  #excluded = new Set<string | undefined>();
  #classes = '';

  constructor(private readonly run: Run) {}

  add(object: object, variations: readonly Variation[]): void {
    this.#varying.push([object, variations]);
  }

  addSubviews(parent: UIView, subviews: readonly (readonly [string | undefined, UIView])[]): void {
    this.#families.push([parent, subviews]);
  }

  addConstraint(constraint: Omit<Installable, 'active'>): void {
    this.#constraints.push({ ...constraint, active: false });
  }

  /** Until a view is in a window, the main screen decides. */
  start(views: readonly UIView[]): void {
    const { file } = this.run;
    const roots = views.filter((view) => !view.superview);
    this.#update(UIScreen.mainScreen?.bounds ?? file.designSize(undefined));
    if (!this.#varying.some(([, list]) => list.some(({ conditions }) => conditions.length > 0))) return;
    for (const root of roots) {
      const layOut = root.layoutSublayersOfLayer;
      root.layoutSublayersOfLayer = (layer) => {
        if (root.window) this.#update(root.window.bounds);
        layOut.call(root, layer);
      };
    }
  }

  #update(size: CGSize): void {
    const classes = sizeClassesOf(size);
    if (classes.join() === this.#classes) return;
    this.#classes = classes.join();
    for (const [object, former] of this.#undo.reverse())
      this.run.attempt(former.element, former.property, () => assign(object, former));
    this.#undo = [];
    const excluded = new Set<string | undefined>();
    for (const [object, variations] of this.#varying) {
      for (const { conditions, assignments, installs } of variations) {
        if (!conditions.every((condition) => classes.includes(condition))) continue;
        for (const assignment of assignments) this.#assign(object, assignment);
        for (const [id, installed] of installs) excluded[installed ? 'delete' : 'add'](id);
      }
    }
    this.#install(excluded);
  }

  #assign(object: object, assignment: Assignment): void {
    this.run.attempt(assignment.element, assignment.property, () => {
      const [holder, name] = holderOf(object, assignment.property);
      const former = { ...assignment, value: holder[name] };
      assign(object, assignment);
      this.#undo.push([object, former]);
    });
  }

  /** Only what differs from the last size class is touched, so the program's own changes last. */
  #install(excluded: Set<string | undefined>): void {
    for (const [parent, subviews] of this.#families) {
      let at = 0;
      for (const [id, view] of subviews) {
        if (excluded.has(id) && !this.#excluded.has(id)) view.removeFromSuperview();
        else if (!excluded.has(id) && this.#excluded.has(id)) {
          if (parent instanceof UIStackView)
            parent.insertArrangedSubview(view, Math.min(at, parent.arrangedSubviews.length));
          else parent.insertSubview(view, { at });
        }
        if (view.superview === parent) at++;
      }
    }
    this.#excluded = excluded;
    const changes = this.#constraints.filter(
      ({ id, views, holder, active }) =>
        active !== (!excluded.has(id) && views.every((view) => view.isDescendantOfView(holder))),
    );
    // Those that go must go first, or they would conflict with those that come.
    for (const each of changes.sort((a, b) => Number(b.active) - Number(a.active)))
      this.run.attempt(each.element, 'the constraint', () => (each.constraint.active = each.active = !each.active));
  }
}
