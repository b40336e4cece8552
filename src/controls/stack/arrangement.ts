// The constraints that a stack view's settings stand for.
import { askSize } from '../../constraints/record.js';
import { LayoutConstraint } from '../../views/layout/constraint.js';
import { LayoutGuide } from '../../views/layout/guide.js';
import type { LayoutItem } from '../../views/layout/state.js';
import type { NSLayoutAttribute, NSLayoutConstraintOptions } from '../../views/layout/types.js';
import type { UIView } from '../../views/view.js';
import type { UIStackView } from './stack-view.js';

type Attributes = readonly [
  start: NSLayoutAttribute,
  middle: NSLayoutAttribute,
  end: NSLayoutAttribute,
  size: 'width' | 'height',
];

const ACROSS: Attributes = ['leading', 'centerX', 'trailing', 'width'];
const DOWN: Attributes = ['top', 'centerY', 'bottom', 'height'];
const AT_LEAST = { relation: 'greaterThanOrEqual' } as const;

/** Below the fitting size, so that it decides only what nothing else does. */
const SHRINK_TO_FIT = 49;
/** Below hugging, so that equal centring stretches no view. */
const CENTERING = 150;
const ALMOST_REQUIRED = 999.99;

/** For `'fillProportionally'`: the length that each view would like, or −1. */
export function naturalLengths(stack: UIStackView, views: readonly UIView[]): number[] {
  return views.map((view) => {
    const side = stack.axis === 'vertical' ? 'height' : 'width';
    return '$arranges' in view
      ? (view as UIView).systemLayoutSizeFittingSize({ width: 0, height: 0 })[side]
      : askSize(view)[side];
  });
}

export class Arrangement {
  readonly constraints: LayoutConstraint[] = [];
  /** What the proportions were taken from. */
  lengths: number[] = [];
  #gap: LayoutGuide | null = null;
  readonly #canvas: LayoutItem;

  constructor(
    private readonly stack: UIStackView,
    private readonly spacingAfter: (view: UIView) => number,
  ) {
    this.#canvas = stack.layoutMarginsRelativeArrangement ? stack.layoutMarginsGuide : stack;
    const [along, across] = stack.axis === 'vertical' ? [DOWN, ACROSS] : [ACROSS, DOWN];
    const shown = stack.arrangedSubviews.filter(({ hidden }) => !hidden);
    this.#distribute(shown, along);
    this.#align(shown, across);
    this.#fold(along, across);
  }

  remove(): void {
    for (const constraint of this.constraints) constraint.active = false;
    this.#gap?.$moveTo(null);
  }

  #add(
    firstItem: LayoutItem,
    firstAttribute: NSLayoutAttribute,
    secondItem: LayoutItem | null,
    secondAttribute = firstAttribute,
    rest?: Partial<NSLayoutConstraintOptions>,
  ): void {
    const parts = { firstItem, firstAttribute, secondItem, secondAttribute, relation: 'equal', multiplier: 1 } as const;
    const constraint = new LayoutConstraint({ ...parts, identifier: 'UIStackView', ...rest });
    constraint.$builtIn = constraint.active = true;
    this.constraints.push(constraint);
  }

  #distribute(views: readonly UIView[], [start, middle, end, size]: Attributes): void {
    const { distribution, baselineRelativeArrangement } = this.stack;
    if (views.length === 0) return this.#add(this.#canvas, size, null, size, { priority: SHRINK_TO_FIT });
    this.#add(views[0], start, this.#canvas);
    this.#add(this.#canvas, end, views[views.length - 1]);
    const spreads = distribution === 'equalSpacing' || distribution === 'equalCentering';
    const [from, to] =
      baselineRelativeArrangement && size === 'height' ? (['lastBaseline', 'firstBaseline'] as const) : [end, start];
    // Every gap is as long as this guide.
    if (spreads && views.length > 1) {
      this.#gap = Object.assign(new LayoutGuide(), { $builtIn: true });
      this.#gap.$moveTo(this.stack);
      this.#add(this.#gap, start, this.stack);
    }
    views.slice(1).forEach((view, i) => {
      const constant = this.spacingAfter(views[i]);
      const equal = distribution === 'equalSpacing';
      if (equal) this.#add(this.#gap as LayoutGuide, size, null, size, { constant, ...AT_LEAST });
      else this.#add(view, to, views[i], from, spreads ? { constant, ...AT_LEAST } : { constant });
      if (distribution === 'fillEqually') this.#add(view, size, views[0]);
      if (!this.#gap) return;
      this.#add(view, equal ? to : middle, views[i], equal ? from : middle, equal ? {} : { priority: CENTERING });
      this.constraints[this.constraints.length - 1].$plus = [this.#gap, size];
    });
    if (spreads) this.#add(this.#canvas, size, null, size, { priority: SHRINK_TO_FIT });
    if (distribution !== 'fillProportionally') return;
    const lengths = (this.lengths = naturalLengths(this.stack, views));
    const first = lengths.findIndex((length) => length > 0);
    views.forEach((view, i) => {
      if (i === first || lengths[i] <= 0) return;
      this.#add(view, size, views[first], size, { multiplier: lengths[i] / lengths[first], priority: 999 });
    });
  }

  #align(views: readonly UIView[], [start, middle, end, size]: Attributes): void {
    const canvas = this.#canvas;
    let { alignment } = this.stack;
    if (alignment === 'top' || (alignment === 'firstBaseline' && size === 'width')) alignment = 'leading';
    if (alignment === 'bottom' || (alignment === 'lastBaseline' && size === 'width')) alignment = 'trailing';
    const baseline = alignment === 'firstBaseline' || alignment === 'lastBaseline' ? alignment : null;
    for (const view of views) {
      if (baseline || alignment === 'fill') {
        this.#add(view, start, canvas, start, baseline ? AT_LEAST : {});
        this.#add(canvas, end, view, end, baseline ? AT_LEAST : {});
        if (baseline && view !== views[0]) this.#add(view, baseline, views[0]);
      } else {
        // A bound on the size, unlike bounds on both edges, makes no loop for the solver.
        this.#add(view, alignment === 'leading' ? start : alignment === 'center' ? middle : end, canvas);
        this.#add(canvas, size, view, size, AT_LEAST);
      }
    }
    if (baseline && views[0]) {
      this.#add(views[0], baseline === 'firstBaseline' ? start : end, canvas, undefined, {
        priority: SHRINK_TO_FIT - 1,
      });
    }
    if (alignment !== 'fill' || views.length === 0) this.#add(canvas, size, null, size, { priority: SHRINK_TO_FIT });
  }

  /** A hidden view lies flat where it would appear, so that it unfolds from there. It has no say in the stack's size. */
  #fold([start, , end, size]: Attributes, [side, , , breadth]: Attributes): void {
    let previous: UIView | null = null;
    for (const view of this.stack.arrangedSubviews) {
      if (!view.hidden) {
        previous = view;
        continue;
      }
      this.#add(view, start, previous ?? this.#canvas, previous ? end : start);
      this.#add(view, size, null, size, { priority: ALMOST_REQUIRED });
      this.#add(view, side, this.#canvas);
      this.#add(view, breadth, null, breadth, { constant: view.layer[`$${breadth}`], priority: 1 });
    }
  }
}
