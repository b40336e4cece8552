// The invisible DOM over the canvas. It writes only what differs from what it wrote before.
import type { Source } from '../../../accessibility/describe.js';
import type { ElementNode } from '../../../accessibility/tree.js';
import type { CGRect } from '../../../geometry/types.js';
import { canvasTurns } from '../turn.js';
import { ariaOf, isField, tagOf } from './aria.js';
import { relayPointer } from './relay.js';

const BOX = 'position:absolute;box-sizing:border-box;margin:0;padding:0;border:0;outline:0;pointer-events:none;';
const ROOT = `${BOX}left:0;top:0;opacity:0;overflow:clip;contain:strict;transform-origin:0 0;user-select:none;font-size:16px`;

/** Under a test driver, an element that is operated takes the pointer and relays it. */
const TARGET = ';pointer-events:auto;touch-action:none';
const PASSIVE = ['text', 'heading', 'img', 'listitem', 'progressbar'];

/** The most announcements that stay in the page. */
const MAX_ANNOUNCEMENTS = 8;

export interface Twin {
  readonly element: HTMLElement;
  node: ElementNode;
  attributes: Record<string, unknown>;
  text: string;
  box: string;
  /** Whether a test driver may aim the pointer at it. */
  isTarget: boolean;
}

/** While a view is edited, the element that carries the typing stands for it. */
export interface Typing {
  readonly source: Source;
  readonly element: HTMLElement;
}

/** What that element takes from the view's description. Text entry writes the rest. */
const LENT = ['role', 'lang', 'data-testid', 'aria-description'];

export class Overlay {
  readonly root: HTMLElement;
  /** Whether a test driver runs the page. */
  readonly relays: boolean;
  twins = new Map<Source, Twin>();
  readonly #byElement = new WeakMap<EventTarget, Twin>();
  readonly #content: HTMLElement;
  readonly #live: HTMLElement;
  /** Holds the place of the edited view in the reading order. */
  readonly #owner: HTMLElement;
  #placement = { x: 0, y: 0, scaleX: 1, scaleY: 1 };

  constructor(private readonly canvas: HTMLCanvasElement) {
    const make = (style: string): HTMLElement => {
      const element = canvas.ownerDocument.createElement('div');
      element.style.cssText = style;
      return element;
    };
    this.root = make(ROOT);
    this.root.dataset.quadkitElements = '';
    this.#content = make(`${BOX}inset:0`);
    this.#owner = make(BOX);
    this.#live = make(`${BOX}left:0;top:0;width:1px;height:1px;overflow:clip`);
    this.#live.setAttribute('aria-live', 'polite');
    this.root.append(this.#content, this.#live);
    this.relays = !!canvas.ownerDocument.defaultView?.navigator.webdriver;
    if (this.relays) relayPointer(this.root, canvas);
  }

  twinOf(target: EventTarget | null): Twin | undefined {
    return target ? this.#byElement.get(target) : undefined;
  }

  /** Lays the root on the canvas's content box. It goes by the difference, which holds inside any ancestors. */
  place(bounds: CGRect): void {
    const { canvas, root } = this;
    const turn = canvasTurns.get(canvas);
    const [width, height] = turn?.b ? [bounds.height, bounds.width] : [bounds.width, bounds.height];
    Object.assign(this.#content.style, {
      width: turn ? `${bounds.width}px` : '',
      height: turn ? `${bounds.height}px` : '',
      transform: turn?.toString() ?? '',
      transformOrigin: '0 0',
    });
    if (!canvas.isConnected) return root.remove();
    if (root.parentNode !== canvas.parentNode) canvas.after(root);
    const computed = getComputedStyle(canvas);
    root.inert = canvas.inert;
    Object.assign(root.style, {
      display: canvas.offsetWidth > 0 && computed.visibility === 'visible' ? 'block' : 'none',
      position: computed.position === 'fixed' ? 'fixed' : 'absolute',
      width: `${width}px`,
      height: `${height}px`,
    });
    const box = canvas.getBoundingClientRect();
    const own = root.getBoundingClientRect();
    if (!(own.width * own.height * box.width * box.height > 0)) return;
    const [zoomX, zoomY] = [box.width / canvas.offsetWidth, box.height / canvas.offsetHeight];
    const left = box.left + (canvas.clientLeft + parseFloat(computed.paddingLeft)) * zoomX;
    const top = box.top + (canvas.clientTop + parseFloat(computed.paddingTop)) * zoomY;
    const former = this.#placement;
    const [outerX, outerY] = [own.width / width / former.scaleX, own.height / height / former.scaleY];
    const x = former.x + (left - own.left) / outerX;
    const y = former.y + (top - own.top) / outerY;
    const [scaleX, scaleY] = [zoomX / outerX, zoomY / outerY];
    const drift = Math.hypot(
      x - former.x,
      y - former.y,
      (scaleX - former.scaleX) * width,
      (scaleY - former.scaleY) * height,
    );
    if (!(drift > 0.1)) return;
    this.#placement = { x, y, scaleX, scaleY };
    root.style.transform = `matrix(${scaleX},0,0,${scaleY},${x},${y})`;
  }

  /** Makes the DOM equal to the nodes. `kept` is the element that has the focus, which a move would take from it. */
  write(nodes: readonly ElementNode[], kept: Element | null, typing: Typing | null): void {
    const former = this.twins;
    this.twins = new Map();
    const writeChildren = (
      parent: HTMLElement,
      children: readonly ElementNode[],
      origin: { x: number; y: number },
    ): void => {
      const elements = children.map((node) => {
        if (node.source === typing?.source) return this.#standIn(node, typing.element);
        const twin = this.#update(former.get(node.source), node, origin);
        if (node.description.container) writeChildren(twin.element, node.children, node.rect);
        return twin.element;
      });
      arrange(parent, elements, kept);
    };
    writeChildren(this.#content, nodes, { x: 0, y: 0 });
  }

  announce(words: string): void {
    const line = this.canvas.ownerDocument.createElement('div');
    line.textContent = words;
    this.#live.append(line);
    if (this.#live.childElementCount > MAX_ANNOUNCEMENTS) this.#live.firstChild?.remove();
  }

  clearAnnouncements(): void {
    this.#live.replaceChildren();
  }

  #standIn({ description }: ElementNode, element: HTMLElement): HTMLElement {
    if (!element.id) {
      element.id = `quadkit-text-${Math.random().toString(36).slice(2)}`;
      this.#owner.setAttribute('aria-owns', element.id);
      if (this.relays) {
        element.style.pointerEvents = 'auto';
        relayPointer(element, this.canvas);
      }
    }
    const { attributes } = ariaOf(description, true);
    for (const name of LENT)
      if ((attributes[name] ?? null) !== element.getAttribute(name)) setAttribute(element, name, attributes[name]);
    return this.#owner;
  }

  #update(twin: Twin | undefined, node: ElementNode, origin: { x: number; y: number }): Twin {
    const tag = tagOf(node);
    if (twin?.element.localName !== tag || twin.node.description.container !== node.description.container) {
      const element = this.canvas.ownerDocument.createElement(tag);
      element.tabIndex = -1;
      twin = { element, node, attributes: {}, text: '', box: '', isTarget: false };
      this.#byElement.set(element, twin);
    }
    const { element } = twin;
    const { attributes, text } = ariaOf(node.description, isField(element));
    for (const name in { ...twin.attributes, ...attributes }) {
      const value = attributes[name] ?? null;
      if (value !== (twin.attributes[name] ?? null)) setAttribute(element, name, value);
    }
    if (isField(element)) {
      if (element.value !== text) element.value = text;
    } else if (text !== twin.text) element.textContent = text;
    const { x, y, width, height } = node.rect;
    const { container, role } = node.description;
    const target = this.relays && node.inSight && !container && !PASSIVE.includes(role) ? TARGET : '';
    const box = `left:${x - origin.x}px;top:${y - origin.y}px;width:${width}px;height:${height}px${target}`;
    if (box !== twin.box) element.style.cssText = `${BOX}${box}${container ? '' : ';overflow:clip'}`;
    this.twins.set(node.source, Object.assign(twin, { node, attributes, text, box, isTarget: target !== '' }));
    return twin;
  }
}

function setAttribute(element: Element, name: string, value: string | number | boolean | null = null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

function arrange(parent: HTMLElement, elements: readonly HTMLElement[], kept: Element | null): void {
  const wanted = new Set<Element>(elements);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const element of elements) {
    if (element === next || (element.parentNode === parent && element.contains(kept)))
      next = element.nextElementSibling;
    else parent.insertBefore(element, next);
  }
}
