// The selected view's properties. They are found by reflection, so those of a program's own classes are there too.
import { CALayer } from '../layers/layer.js';
import { element } from './dom.js';
import { makeField, type Field } from './fields.js';
import { classNameOf } from './layers.js';

/** On a view's layer, these only repeat what the view has. */
const REPEATED = new Set([
  'frame',
  'bounds',
  'position',
  'affineTransform',
  'opacity',
  'hidden',
  'opaque',
  'backgroundColor',
  'masksToBounds',
]);

/** The names of the properties with setters, by class, the object's own class first. */
function writableProperties(target: object): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  const seen = new Set<string>();
  let title = '';
  let withinLayer = false;
  for (
    let level = Object.getPrototypeOf(target) as object;
    level !== Object.prototype;
    level = Object.getPrototypeOf(level) as object
  ) {
    // What CALayer inherits comes from classes that are not public.
    if (!withinLayer) title = classNameOf(level);
    withinLayer ||= level === CALayer.prototype;
    for (const [name, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (!get || !set || name.startsWith('$') || seen.has(name)) continue;
      seen.add(name);
      groups.set(title, [...(groups.get(title) ?? []), name]);
    }
  }
  return groups;
}

export class PropertiesPane {
  readonly element = element('div', { class: 'properties' });
  #fields: Field[] = [];

  constructor(private readonly didChange: () => void) {
    this.show(null);
  }

  show(layer: CALayer | null): void {
    this.#fields = [];
    // A field that is removed while it has the focus would send its change in the middle of the removal.
    this.element.querySelector<HTMLElement>(':focus')?.blur();
    const owner = layer?.$owner;
    const sections = [
      ...(owner ? this.#sections(owner, () => true) : []),
      ...(layer ? this.#sections(layer, (name) => !owner || !REPEATED.has(name)) : []),
    ];
    const hint = element(
      'p',
      { class: 'hint' },
      'Choose a view in the tree, or press Select and click it on the screen.',
    );
    this.element.replaceChildren(...(layer ? sections : [hint]));
    this.refresh();
  }

  refresh(): void {
    for (const field of this.#fields) field.refresh();
  }

  #sections(target: object, wanted: (name: string) => boolean): HTMLElement[] {
    return [...writableProperties(target)].flatMap(([title, names]) => {
      const fields = names.filter(wanted).flatMap((name) => makeField(target, name, this.didChange) ?? []);
      this.#fields.push(...fields);
      if (fields.length === 0) return [];
      return element('section', {}, element('h2', {}, title), ...fields.map((field) => field.element));
    });
  }
}
