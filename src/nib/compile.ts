// From an element to the recipe for its object.
import { UIView } from '../views/view.js';
import { readConnections } from './connections.js';
import { assign, readFields } from './fields.js';
import type { NibFile } from './file.js';
import { kindFor } from './kinds/index.js';
import type { Class } from './options.js';
import { quoted } from './problems.js';
import type { Kind, Reader, Recipe, Step } from './recipe.js';
import { readSegues } from './segues.js';
import { readVariations } from './variations.js';
import type { Element } from './xml.js';

const isKindOf = (type: Class, base: Class): boolean => type === base || type.prototype instanceof base;

const uikitName = ({ name }: Element): string => `UI${name[0].toUpperCase()}${name.slice(1)}`;

/** The program's class for an element, if it gave one that fits. */
function customClassOf(
  element: Element,
  kind: Kind,
  known: boolean,
  file: NibFile,
): [Class | undefined, standsIn: boolean] {
  const { classes } = file.settings;
  const name = element.string('customClass');
  const module = element.string('customModule');
  const candidates = name === undefined ? [] : [`${module}.${name}`, name];
  if (!known) candidates.push(element.name, uikitName(element));
  const key = candidates.find((each) => classes.has(each));
  const type = key === undefined ? undefined : classes.get(key);
  const base = kind.type.name;
  if (type && !isKindOf(type, kind.type) && kind.type !== Object)
    throw element.error(`classes.${key} must be a subclass of ${base}, as this is a <${element.name}>`);
  if (type) return [type, false];
  if (known && (name === undefined || name === uikitName(element) || name === 'NSObject')) return [undefined, false];
  const what = known
    ? `the class ${quoted(name ?? '')} is not in classes`
    : `${element.tag} is unknown${name ? ` (class ${quoted(name)})` : ''}`;
  const plain = isKindOf(kind.type, UIView) && !known ? 'view' : base;
  file.warn(element, `${what}, so a plain ${plain} stands in, without its outlets and actions`);
  return [undefined, true];
}

/** Undefined for an element that is not an object. */
export function compile(element: Element, file: NibFile, given?: Kind): Recipe | undefined {
  const found = given ? { kind: given, known: true } : kindFor(element);
  if (!found) return undefined;
  const { kind, known } = found;
  const [custom, standsIn] = given ? [] : customClassOf(element, kind, known, file);
  const steps: Step[] = [];
  const reader: Reader<object> = {
    element,
    file,
    step: (what, perform, at = element) => steps.push({ element: at, what, perform }),
    part<U extends object>(child: Element | undefined, type: Class<U>) {
      if (!child || child.name === 'nil') return undefined;
      const childKind = kindFor(child)?.kind;
      if (childKind && isKindOf(childKind.type, type)) return compile(child, file) as Recipe<U> | undefined;
      child.skip();
      file.warn(child, `${child.tag} is left out: only a ${type.name} can stand here`);
      return undefined;
    },
    parts: (children, type) => children.flatMap((child) => reader.part(child, type) ?? []),
    owns(property, type) {
      const part = reader.part(element.keyed(property), type);
      if (part)
        reader.step(property, (object, run) => assign(object, { property, value: run.make(part) }), part.element);
    },
  };
  const options = kind.options?.(element, file) ?? {};
  for (const assignment of readFields(element, kind.fields, file))
    reader.step(assignment.property, (object) => assign(object, assignment));
  kind.read?.(reader);
  const variations = readVariations(element, kind.fields, file);
  if (variations.length > 0) reader.step('its variations', (object, run) => run.variations.add(object, variations));
  readConnections(reader);
  readSegues(reader);
  if (!known && !custom) {
    // The warning that it is unknown speaks for its attributes. Its children are still reported.
    element.unread.clear();
  }
  return {
    element,
    id: element.string('id'),
    type: custom ?? kind.type,
    custom: !!custom,
    standsIn: !!standsIn,
    options,
    steps,
  };
}
