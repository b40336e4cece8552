// The layer tree as a list. Only the rows in view are elements.
import type { CALayer } from '../layers/layer.js';
import { element, setText, short } from './dom.js';
import { captionOf, isHidden, nameOf } from './layers.js';

const ROW_HEIGHT = 22;
const INDENT = 14;

/** Browsers limit an element's height. A longer list scrolls by more than a pixel for each pixel. */
const MAX_HEIGHT = 8_000_000;

/** A layer starts open if it has at most this many sublayers, and lies no deeper than this. */
const OPEN_COUNT = 40;
const OPEN_DEPTH = 1;

export interface TreeClient {
  select(layer: CALayer): void;
  hover(layer: CALayer | null): void;
}

const childCount = ({ $branch: branch }: CALayer): number => (branch ? branch.count + Number(branch.mask !== null) : 0);

export class TreePane {
  readonly #list = element('div', { class: 'rows' });
  readonly #extent = element('div', {}, this.#list);
  readonly element = element(
    'div',
    { class: 'tree', role: 'tree', tabindex: '0', 'aria-label': 'Views' },
    this.#extent,
  );
  readonly #open = new WeakMap<CALayer, boolean>();
  readonly #layers: CALayer[] = [];
  readonly #depths: number[] = [];
  #first = 0;
  #selected: CALayer | null = null;

  constructor(
    private readonly root: CALayer,
    private readonly client: TreeClient,
  ) {
    const list = this.#list;
    this.element.addEventListener('scroll', () => this.render());
    this.element.addEventListener('keydown', (event) => this.#press(event));
    list.addEventListener('pointermove', (event) => client.hover(this.#layers[this.#indexOf(event)] ?? null));
    list.addEventListener('pointerleave', () => client.hover(null));
    list.addEventListener('dblclick', (event) => isTwisty(event) || this.#toggle(this.#indexOf(event)));
    list.addEventListener('click', (event) => {
      const index = this.#indexOf(event);
      if (isTwisty(event)) this.#toggle(index);
      else if (this.#layers[index]) client.select(this.#layers[index]);
    });
  }

  /** Reads the tree again. It costs as much as the open part is long. */
  refresh(): void {
    let count = 0;
    const add = (layer: CALayer, depth: number): void => {
      this.#layers[count] = layer;
      this.#depths[count++] = depth;
      if (!layer.$branch || !this.#isOpen(layer, depth)) return;
      if (layer.$branch.mask) add(layer.$branch.mask, depth + 1);
      for (let child = layer.$branch.first; child; child = child.$next) add(child, depth + 1);
    };
    for (let window = this.root.$branch?.first; window; window = window.$next) add(window, 0);
    this.#layers.length = this.#depths.length = count;
    this.#extent.style.height = `${Math.min(MAX_HEIGHT, count * ROW_HEIGHT)}px`;
    this.render();
  }

  /** Marks a layer, opens those above it, and scrolls to it. */
  reveal(layer: CALayer | null): void {
    this.#selected = layer;
    for (let parent = layer?.$parent; parent; parent = parent.$parent) this.#open.set(parent, true);
    this.refresh();
    if (!layer) return;
    const { scrollTop, clientHeight } = this.element;
    const top = this.#layers.indexOf(layer) * ROW_HEIGHT;
    const below = top - scrollTop * this.#stretch;
    if (below >= 0 && below + ROW_HEIGHT <= clientHeight) return;
    this.element.scrollTop = (top - (clientHeight - ROW_HEIGHT) / 2) / this.#stretch;
    this.render();
  }

  render(): void {
    const list = this.#list;
    const { scrollTop, clientHeight } = this.element;
    const offset = scrollTop * this.#stretch;
    const first = (this.#first = Math.floor(offset / ROW_HEIGHT));
    const count = Math.max(0, Math.min(this.#layers.length - first, Math.ceil(clientHeight / ROW_HEIGHT) + 1));
    list.style.top = `${scrollTop - (offset % ROW_HEIGHT)}px`;
    while (list.children.length > count) list.lastElementChild?.remove();
    while (list.children.length < count) {
      const cells = ['twisty', 'kind', 'caption', 'size'].map((name) => element('span', { class: name }));
      list.append(element('div', { role: 'treeitem', id: `row-${list.children.length}` }, ...cells));
    }
    this.element.removeAttribute('aria-activedescendant');
    for (let i = 0; i < count; i++) this.#fill(list.children[i] as HTMLElement, first + i);
  }

  /** Pixels of the list for each pixel of scrolling. */
  get #stretch(): number {
    const { clientHeight } = this.element;
    return Math.max(1, (this.#layers.length * ROW_HEIGHT - clientHeight) / (MAX_HEIGHT - clientHeight));
  }

  #fill(row: HTMLElement, index: number): void {
    const layer = this.#layers[index];
    const depth = this.#depths[index];
    const children = childCount(layer);
    const open = this.#isOpen(layer, depth);
    const [, kind, caption, size] = row.children;
    row.style.paddingLeft = `${4 + Math.min(depth, 14) * INDENT}px`;
    row.ariaLevel = String(depth + 1);
    row.ariaSelected = String(layer === this.#selected);
    row.ariaExpanded = children > 0 ? String(open) : null;
    row.classList.toggle('hidden', isHidden(layer));
    row.classList.toggle('bare', !layer.$owner);
    if (layer === this.#selected) this.element.setAttribute('aria-activedescendant', row.id);
    setText(kind, nameOf(layer));
    setText(caption, captionOf(layer) || (children > 0 && !open ? `${children.toLocaleString('en')} inside` : ''));
    setText(size, [layer.$width, layer.$height].map((side) => short(Math.round(side * 10) / 10)).join(' × '));
  }

  #isOpen(layer: CALayer, depth: number): boolean {
    return this.#open.get(layer) ?? (depth <= OPEN_DEPTH && childCount(layer) <= OPEN_COUNT);
  }

  #indexOf({ target }: Event): number {
    const at = [...this.#list.children].findIndex((row) => row.contains(target as Node));
    return at < 0 ? -1 : this.#first + at;
  }

  #toggle(index: number): void {
    const layer = this.#layers[index];
    if (layer) this.#open.set(layer, !this.#isOpen(layer, this.#depths[index]));
    this.refresh();
  }

  #press(event: KeyboardEvent): void {
    const layers = this.#layers;
    const layer = this.#selected;
    const index = layer ? layers.indexOf(layer) : -1;
    const branches = index >= 0 && childCount(layers[index]) > 0;
    const open = branches && this.#isOpen(layers[index], this.#depths[index]);
    const destinations: Record<string, number | undefined> = {
      ArrowDown: index + 1,
      ArrowUp: index - 1,
      ArrowRight: open ? index + 1 : index,
      ArrowLeft: layer?.$parent ? layers.indexOf(layer.$parent) : index,
      Home: 0,
      End: layers.length - 1,
    };
    const destination = destinations[event.key];
    if (destination === undefined) return;
    event.preventDefault();
    if (branches && event.key === (open ? 'ArrowLeft' : 'ArrowRight')) this.#toggle(index);
    else if (layers[destination]) this.client.select(layers[destination]);
  }
}

function isTwisty({ target }: Event): boolean {
  return (target as Element).classList.contains('twisty');
}
