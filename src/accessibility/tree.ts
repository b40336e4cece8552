// A screen's elements as a tree. Only the views that may be elements and their ancestors are ever looked at.
import { Flag } from '../commit/properties.js';
import { standardize } from '../geometry/rect.js';
import type { CGRect } from '../geometry/types.js';
import { convertRect } from '../layers/conversion.js';
import type { CALayer } from '../layers/layer.js';
import { forEachInSubtree, superlayerOf } from '../layers/tree.js';
import { guard } from '../platform/errors.js';
import { isElement, mayBeElement, toldOf } from '../views/accessible.js';
import { isScroller } from '../views/focus/scroller.js';
import type { UIScreen } from '../views/screen.js';
import { UIView } from '../views/view.js';
import { describeElement, isSecure, type Description, type Source } from './describe.js';
import { inReadingOrder } from './reading-order.js';

/** The most elements that are asked of one container. */
const MAX_CONTAINED = 10_000;

/** The most plain texts in one tree. Past it, those in sight come first. */
const MAX_TEXTS = 1000;

/** Fainter views take no touches either. */
const MIN_ALPHA = 0.01;

export interface ElementNode {
  readonly source: Source;
  /** The source, or its container. */
  readonly view: UIView;
  readonly description: Description;
  /** On the screen. For an element that is partly in sight, it is that part. */
  readonly rect: CGRect;
  readonly inSight: boolean;
  children: ElementNode[];
}

/** A view whose element can hold no others, with subviews that are to follow it. */
type Accessorized = UIView & { readonly $accessories?: readonly (UIView | null)[] };

/** Where a layer's content shows, and where it may lie to be reached by scrolling; null for anywhere. */
interface Clip {
  readonly sight: CGRect | null;
  readonly reach: CGRect | null;
}

function overlap(a: CGRect | null, b: CGRect): CGRect | null {
  if (!a) return null;
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

const shows = (layer: CALayer): boolean => !(layer.$flags & Flag.hidden) && layer.$opacity >= MIN_ALPHA;
const ownerOf = (layer: CALayer): UIView | null => layer.$owner as UIView | null;
const rectOf = (layer: CALayer): CGRect => convertRect(layer.bounds, layer, null);

/** All the views of a screen that may be elements. It walks the whole tree. */
export function candidatesOf(screen: UIScreen): Set<UIView> {
  const views = new Set<UIView>();
  forEachInSubtree(screen.$root, (layer) => {
    const view = ownerOf(layer);
    if (view && mayBeElement(view)) views.add(view);
  });
  return views;
}

/** One reading of a screen. */
export class ElementTree {
  roots: ElementNode[] = [];
  /** The layers on which the reading depends, each with those of its sublayers that do. */
  readonly layers = new Map<CALayer, CALayer[]>();
  /** The frontmost modal element. */
  modal: ElementNode | null = null;
  readonly #seen = new Set<Source | CALayer>();

  constructor(
    screen: UIScreen,
    private readonly candidates: ReadonlySet<UIView>,
  ) {
    for (const view of candidates) this.#include(view.layer);
    const { bounds } = screen;
    for (const window of [...screen.windows].reverse()) {
      if (!this.layers.has(window.layer) || !shows(window.layer)) continue;
      const nodes = this.#read(window.layer, { sight: bounds, reach: bounds });
      this.roots = (this.modal ? [this.modal] : nodes).concat(this.roots);
      if (this.modal || toldOf(window).modal) break;
    }
    const texts = flatten(this.roots).filter(({ description }) => description.role === 'text');
    if (texts.length <= MAX_TEXTS) return;
    const surplus = new Set(texts.sort((a, b) => +b.inSight - +a.inSight).slice(MAX_TEXTS));
    const prune = (nodes: ElementNode[]): ElementNode[] => nodes.filter((node) => !surplus.has(node));
    this.roots = prune(this.roots);
    for (const node of flatten(this.roots)) node.children = prune(node.children);
  }

  #include(layer: CALayer): CALayer[] {
    let sublayers = this.layers.get(layer);
    if (!sublayers) {
      this.layers.set(layer, (sublayers = []));
      const parent = superlayerOf(layer);
      if (parent) this.#include(parent).push(layer);
    }
    return sublayers;
  }

  #read(layer: CALayer, clip: Clip): ElementNode[] {
    if (!shows(layer) || this.#seen.has(layer)) return [];
    this.#seen.add(layer);
    const view = ownerOf(layer);
    if (!view || !this.candidates.has(view)) return this.#readSublayers(layer, this.#within(layer, clip));
    const nodes = guard(`the accessibility of a ${view.constructor.name}`, () => {
      if (view.accessibilityElementsHidden) return [];
      const description = describeElement(view);
      const isLeaf = description ? !description.container : view.isAccessibilityElement;
      const children = isLeaf || isSecure(view) ? [] : this.#readContent(view, this.#within(layer, clip));
      if (!description) return children;
      const nodes = this.#node(view, view, description, clip, children);
      for (const accessory of (view as Accessorized).$accessories ?? []) {
        if (accessory) nodes.push(...this.#read(accessory.layer, clip));
      }
      return nodes;
    });
    return nodes ?? [];
  }

  #within(layer: CALayer, clip: Clip): Clip {
    const view = ownerOf(layer);
    const scrolls = view !== null && isScroller(view);
    if (!scrolls && !(layer.$flags & Flag.masksToBounds)) return clip;
    const rect = rectOf(layer);
    const reach = clip.reach ? overlap(clip.reach, rect) : rect;
    const sight = layer.$flags & Flag.masksToBounds ? overlap(clip.sight, rect) : clip.sight;
    return { sight, reach: reach ? (scrolls ? null : reach) : { ...rect, width: 0 } };
  }

  #readSublayers(layer: CALayer, clip: Clip): ElementNode[] {
    const sublayers = (this.layers.get(layer) ?? []).filter(shows);
    const modals = sublayers.filter((each) => ownerOf(each)?.accessibilityViewIsModal);
    if (modals.length > 1) {
      let front = layer.$branch?.last;
      while (front && !modals.includes(front)) front = front.$previous;
      if (front) return this.#read(front, clip);
    }
    const groups = (modals.length > 0 ? modals : sublayers).flatMap((each) => {
      const nodes = this.#read(each, clip);
      return nodes.length === 0 ? [] : { nodes, rect: nodes.length === 1 ? nodes[0].rect : rectOf(each) };
    });
    return inReadingOrder(groups).flatMap(({ nodes }) => nodes);
  }

  #readContent(view: UIView, clip: Clip): ElementNode[] {
    const count = Math.min(view.accessibilityElementCount(), MAX_CONTAINED);
    if (!(count > 0) && !view.accessibilityElements) return this.#readSublayers(view.layer, clip);
    return Array.from({ length: count }, (_, index) => view.accessibilityElementAtIndex(index)).flatMap((each) => {
      if (each instanceof UIView) {
        let layer: CALayer | null = each.layer;
        while (layer && layer !== view.layer && shows(layer)) layer = superlayerOf(layer);
        return layer === view.layer ? this.#read(each.layer, clip) : [];
      }
      const source = each as Source;
      if (!isElement(source) || this.#seen.has(source)) return [];
      this.#seen.add(source);
      const description = describeElement(source);
      return description ? this.#node(source, view, description, clip, []) : [];
    });
  }

  #node(source: Source, view: UIView, description: Description, clip: Clip, children: ElementNode[]): ElementNode[] {
    const frame = standardize(source.accessibilityFrame);
    const reachable = overlap(clip.reach ?? frame, frame) !== null;
    if (children.length === 0 && (!reachable || (description.container && !description.label))) return [];
    const shown = overlap(clip.sight, frame);
    const node = { source, view, description, rect: shown ?? frame, inSight: shown !== null, children };
    if (description.modal) this.modal ??= node;
    return [node];
  }
}

/** Parents come before their children. */
export function flatten(nodes: readonly ElementNode[], list: ElementNode[] = []): ElementNode[] {
  for (const node of nodes) {
    list.push(node);
    flatten(node.children, list);
  }
  return list;
}
