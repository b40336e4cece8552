// Tells the program of constraints that conflict.
import { reportError } from '../platform/errors.js';
import { LayoutConstraint } from '../views/layout/constraint.js';
import type { LayoutItem } from '../views/layout/state.js';
import type { UIView } from '../views/view.js';
import type { Source } from './equations.js';
import { isGuide, isSolved } from './record.js';
import { MAX_CONFLICTS, MAX_NAMED } from './solver/conflicts.js';

const OPERATORS = { lessThanOrEqual: '<=', equal: '==', greaterThanOrEqual: '>=' };
const GUIDES = [
  'safeAreaLayoutGuide',
  'layoutMarginsGuide',
  'readableContentGuide',
  'frameLayoutGuide',
  'contentLayoutGuide',
];

/** The conflict for which each source was last broken. A layout that is solved often reports it once. */
const reported = /* @__PURE__ */ new WeakMap<Source, string>();

function nameOf(item: LayoutItem): string {
  if (isGuide(item) && item.$kind !== undefined) return `${nameOf(item.$owner as UIView)}.${GUIDES[item.$kind]}`;
  const [type, name] = isGuide(item)
    ? ['UILayoutGuide', item.identifier]
    : [item.constructor.name, item.accessibilityIdentifier];
  return name ? `${type}(${name})` : type;
}

function describe(source: Source): string {
  if (!(source instanceof LayoutConstraint)) return `the content size or the fitting size of ${nameOf(source)}`;
  const { firstItem, secondItem, multiplier, constant, identifier } = source;
  let right = String(constant);
  if (secondItem) {
    right = `${multiplier === 1 ? '' : `${multiplier} * `}${nameOf(secondItem)}.${source.secondAttribute}`;
    if (constant !== 0) right += ` ${constant < 0 ? '-' : '+'} ${Math.abs(constant)}`;
  }
  const text = `${nameOf(firstItem)}.${source.firstAttribute} ${OPERATORS[source.relation]} ${right}`;
  return identifier ? `${text} '${identifier}'` : text;
}

/** `sources` starts with the one that was broken. `root` is a view that is being measured, whose frame is not given. */
export function reportConflict(sources: readonly Source[], root: UIView | null): void {
  const framed = new Set<UIView>();
  for (const source of sources) {
    if (!(source instanceof LayoutConstraint)) continue;
    for (const item of [source.firstItem, source.secondItem]) {
      const view = item && isGuide(item) ? (isSolved(item) ? null : item.$owner) : item;
      if (view && view !== root && !isSolved(view)) framed.add(view);
    }
  }
  if ([...framed].some((view) => view.$layout?.provisional)) return;
  const key = sources.map((source) => (source instanceof LayoutConstraint ? source.$order : 0)).join();
  if (reported.get(sources[0]) === key) return;
  reported.set(sources[0], key);
  const lines = sources.map(describe).reverse();
  if (sources.length === MAX_NAMED) lines.unshift('… and perhaps more');
  for (const view of framed) {
    const frame = Object.values(view.frame).join(' ');
    lines.push(`the frame (${frame}) of ${nameOf(view)}, whose translatesAutoresizingMaskIntoConstraints is true`);
  }
  const message = `these constraints cannot all hold:\n  ${lines.join('\n  ')}\nLayout goes on by breaking ${describe(sources[0])}`;
  const constraints = sources.filter((source) => source instanceof LayoutConstraint).reverse();
  reportError(Object.assign(new Error(message), { constraints }), 'Auto Layout');
}

/** `source` is one of those that were broken without their conflicts being traced. */
export function reportExcess(source: Source): void {
  if (reported.get(source) === 'excess') return;
  reported.set(source, 'excess');
  const message = `there are more than ${MAX_CONFLICTS} conflicts. Layout goes on by breaking all that fail, such as ${describe(source)}`;
  const constraints = source instanceof LayoutConstraint ? [source] : [];
  reportError(Object.assign(new Error(message), { constraints }), 'Auto Layout');
}
