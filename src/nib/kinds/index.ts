import { UIViewController } from '../../controllers/view-controller.js';
import type { Kind } from '../recipe.js';
import type { Element } from '../xml.js';
import { barKinds } from './bars.js';
import { controllerKinds } from './controllers.js';
import { controlKinds } from './controls.js';
import { gestureKinds } from './gestures.js';
import { tableKinds } from './tables.js';
import { textKinds } from './text.js';
import { viewKinds } from './views.js';

let kinds: Map<string, Kind> | null = null;

/** How an element is made. For an unknown one, that is as the plainest of its family. Undefined if it is no object. */
export function kindFor(element: Element): { kind: Kind; known: boolean } | undefined {
  kinds ??= new Map(
    [viewKinds, textKinds, controlKinds, barKinds, tableKinds, gestureKinds, controllerKinds].flatMap(
      (family) => Object.entries(family()) as [string, Kind][],
    ),
  ).set('customObject', { type: Object, fields: {} });
  const { name, parent, attributes, children } = element;
  const kind = kinds.get(name);
  if (kind) return { kind, known: true };
  const isView =
    parent?.name === 'subviews' ||
    attributes.get('key') === 'view' ||
    children.some((child) => child.attributes.get('key') === 'frame');
  const family = isView
    ? 'view'
    : attributes.get('sceneMemberID') === 'viewController' || /ViewController$/.test(name)
      ? 'viewController'
      : /GestureRecognizer$/.test(name)
        ? 'gestureRecognizer'
        : parent?.name === 'objects' && 'customObject';
  return family ? { kind: kinds.get(family) as Kind, known: false } : undefined;
}

export function isController(element: Element): boolean {
  if (/^(placeholder|exit|searchDisplayController)$/.test(element.name)) return false;
  const type = kindFor(element)?.kind.type;
  return type === UIViewController || type?.prototype instanceof UIViewController;
}

export const isKnown = (element: Element): boolean => kindFor(element)?.known ?? false;
