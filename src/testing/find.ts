// Finds views as assistive technology does: by label and role, among what a user can reach.
import type { ElementRole } from '../accessibility/element.js';
import { candidatesOf, ElementTree, flatten, type ElementNode } from '../accessibility/tree.js';
import { mismatch } from '../geometry/validate.js';
import { UIScreen } from '../views/screen.js';
import type { UIView } from '../views/view.js';
import { checkOptions } from './input/driver.js';

/** The most elements that an error lists. */
const MAX_LISTED = 30;

/** What to look for: a label, a role, or both. */
export interface ViewQuery {
  /** The whole accessibility label, or a pattern that is found in it. */
  readonly label?: string | RegExp;
  /** The ARIA role, or `'text'` for plain text. */
  readonly role?: ElementRole;
}

function elementsOf(screen: UIScreen, name: string): ElementNode[] {
  if (!(screen instanceof UIScreen)) throw mismatch(`${name}: the screen`, 'a UIScreen', screen);
  screen.$checkLive(name);
  for (const window of screen.windows) window.layoutIfNeeded();
  return flatten(new ElementTree(screen, candidatesOf(screen)).roots);
}

function matcherOf(query: ViewQuery, name: string): (node: ElementNode) => boolean {
  if (typeof query !== 'object' || query === null) throw mismatch(`${name}: the query`, 'an object', query);
  const { label, role } = checkOptions(query, ['label', 'role'], name);
  if (label === undefined && role === undefined) throw new TypeError(`${name}: the query needs a label or a role`);
  if (label !== undefined && typeof label !== 'string' && !(label instanceof RegExp))
    throw mismatch(`${name}: label`, 'a string or a RegExp', label);
  if (role !== undefined && typeof role !== 'string') throw mismatch(`${name}: role`, 'a string', role);
  return ({ description }) => {
    if (role !== undefined && description.role !== role) return false;
    if (!(label instanceof RegExp)) return label === undefined || description.label === label;
    // Unlike `test`, `search` keeps no state in a global pattern.
    return typeof description.label === 'string' && description.label.search(label) >= 0;
  };
}

function listOf(nodes: readonly ElementNode[]): string {
  const lines = nodes
    .slice(0, MAX_LISTED)
    .map(({ description: { role, label } }) => `\n  ${role}${label ? ` ${JSON.stringify(label)}` : ''}`);
  if (nodes.length > MAX_LISTED) lines.push(`\n  and ${nodes.length - MAX_LISTED} more`);
  return lines.join('');
}

/** A query in words. */
export function describeQuery({ label, role }: ViewQuery): string {
  const text = typeof label === 'string' ? JSON.stringify(label) : String(label);
  return [role !== undefined && `the role '${role}'`, label !== undefined && `the label ${text}`]
    .filter(Boolean)
    .join(' and ');
}

/** The one element that matches. `name` is the caller's, for errors. */
export function findElement(screen: UIScreen, query: ViewQuery, name: string): ElementNode {
  const matches = matcherOf(query, name);
  const all = elementsOf(screen, name);
  const found = all.filter(matches);
  if (found.length === 1) return found[0];
  const wanted = describeQuery(query);
  if (found.length > 1) throw new Error(`${name}: ${found.length} elements have ${wanted}:${listOf(found)}`);
  const others = all.length > 0 ? `The screen has:${listOf(all)}` : 'The screen has no accessibility elements.';
  throw new Error(`${name}: nothing has ${wanted}. ${others}`);
}

/** The one view with a label or a role. With none or several, it throws an error that lists the candidates. */
export function findView(screen: UIScreen, query: ViewQuery): UIView {
  return findElement(screen, query, 'findView').view;
}

/** Every view with a label or a role, in reading order. */
export function findViews(screen: UIScreen, query: ViewQuery): UIView[] {
  const found = elementsOf(screen, 'findViews').filter(matcherOf(query, 'findViews'));
  return [...new Set(found.map(({ view }) => view))];
}
