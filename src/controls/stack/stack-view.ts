import { withSolver } from '../../constraints/engine.js';
import { recordOf } from '../../constraints/record.js';
import { applyOptions } from '../../geometry/options.js';
import { checkBoolean, checkChoice, checkInteger, checkNumber, mismatch } from '../../geometry/validate.js';
import { scope } from '../../layers/animation/scope.js';
import type { CALayer } from '../../layers/layer.js';
import { checkInsertion } from '../../layers/tree.js';
import { setNeedsUpdateConstraints } from '../../views/layout/pass.js';
import { stateOf } from '../../views/layout/state.js';
import type { UILayoutConstraintAxis } from '../../views/layout/types.js';
import { ViewFlag } from '../../views/view-options.js';
import { checkView, UIView } from '../../views/view.js';
import { Arrangement, naturalLengths } from './arrangement.js';
import {
  ALIGNMENTS,
  DISTRIBUTIONS,
  type UIStackViewAlignment,
  type UIStackViewDistribution,
  type UIStackViewOptions,
} from './types.js';

const AXES = ['horizontal', 'vertical'] as const;

const SolvedView: typeof UIView = /* @__PURE__ */ withSolver(UIView);

/** Lays views out in a row or a column, with constraints that it keeps itself. */
export class UIStackView extends SolvedView {
  readonly #views: UIView[] = [];
  #list: readonly UIView[] | null = null;
  readonly #spacings = new WeakMap<UIView, number>();
  #axis: UILayoutConstraintAxis = 'horizontal';
  #distribution: UIStackViewDistribution = 'fill';
  #alignment: UIStackViewAlignment = 'fill';
  #spacing = 0;
  #usesMargins = false;
  #usesBaselines = false;
  #arrangement: Arrangement | null = null;
  #stale = true;

  constructor(options?: UIStackViewOptions) {
    super(options);
    stateOf(this).margins ??= { top: 0, left: 0, bottom: 0, right: 0 };
    applyOptions(this, UIStackView, options);
    const views = options?.arrangedSubviews ?? [];
    if (!Array.isArray(views)) throw mismatch('arrangedSubviews', 'an array of views', views);
    for (const view of views as readonly UIView[]) checkView(view, 'each of arrangedSubviews');
    for (const view of new Set<UIView>(views)) {
      view.removeFromSuperview();
      this.$adopt(view);
      this.#arrange(view, this.#views.length);
    }
    this.#invalidate();
  }

  /** The views that are laid out, in order. All of them are subviews. */
  get arrangedSubviews(): readonly UIView[] {
    return (this.#list ??= Object.freeze([...this.#views]));
  }

  /** The default is `'horizontal'`. */
  get axis(): UILayoutConstraintAxis {
    return this.#axis;
  }
  set axis(value: UILayoutConstraintAxis) {
    this.#axis = AXES[checkChoice(value, AXES, 'axis')];
    this.#invalidate();
  }

  /** How the length is shared. The default is `'fill'`, which goes by hugging and compression resistance. */
  get distribution(): UIStackViewDistribution {
    return this.#distribution;
  }
  set distribution(value: UIStackViewDistribution) {
    this.#distribution = DISTRIBUTIONS[checkChoice(value, DISTRIBUTIONS, 'distribution')];
    this.#invalidate();
  }

  /** Where the views lie across the axis. The default is `'fill'`. */
  get alignment(): UIStackViewAlignment {
    return this.#alignment;
  }
  set alignment(value: UIStackViewAlignment) {
    this.#alignment = ALIGNMENTS[checkChoice(value, ALIGNMENTS, 'alignment')];
    this.#invalidate();
  }

  /** The gap between views, or for the distributions that spread them, the least gap. The default is 0. */
  get spacing(): number {
    return this.#spacing;
  }
  set spacing(value: number) {
    this.#spacing = checkNumber(value, 'spacing');
    this.#invalidate();
  }

  /** Whether the views keep within `layoutMargins`, which for a stack view are 0 until they are set. */
  get layoutMarginsRelativeArrangement(): boolean {
    return this.#usesMargins;
  }
  set layoutMarginsRelativeArrangement(value: boolean) {
    this.#usesMargins = checkBoolean(value, 'layoutMarginsRelativeArrangement');
    this.#invalidate();
  }

  /** Whether a column measures its spacing from one view's last baseline to the next one's first. */
  get baselineRelativeArrangement(): boolean {
    return this.#usesBaselines;
  }
  set baselineRelativeArrangement(value: boolean) {
    this.#usesBaselines = checkBoolean(value, 'baselineRelativeArrangement');
    this.#invalidate();
  }

  /** The first view that shows. */
  override get viewForFirstBaselineLayout(): UIView {
    return this.#views.find(({ hidden }) => !hidden) ?? this;
  }

  /** The last view of a column that shows, or the first of a row. */
  override get viewForLastBaselineLayout(): UIView {
    return this.#views[this.#axis === 'vertical' ? 'findLast' : 'find'](({ hidden }) => !hidden) ?? this;
  }

  /** Puts a view last, and makes it a subview if it is not one. */
  addArrangedSubview(view: UIView): void {
    this.#insert(checkView(view, 'addArrangedSubview: the view'), Infinity, 'addArrangedSubview');
  }

  /** Puts a view at an index of `arrangedSubviews`. */
  insertArrangedSubview(view: UIView, index: number): void {
    checkView(view, 'insertArrangedSubview: the view');
    if (checkInteger(index, 'insertArrangedSubview: index') < 0 || index > this.#views.length) {
      throw mismatch('insertArrangedSubview: index', `from 0 to ${this.#views.length}`, index);
    }
    this.#insert(view, index, 'insertArrangedSubview');
  }

  /** Stops laying a view out. It stays a subview: `removeFromSuperview` does both. */
  removeArrangedSubview(view: UIView): void {
    this.#release(checkView(view, 'removeArrangedSubview: the view'));
  }

  /** Sets the gap after one of the arranged views. Null gives it `spacing` again. */
  setCustomSpacing(spacing: number | null, afterView: UIView): void {
    if (spacing !== null) checkNumber(spacing, 'setCustomSpacing: spacing');
    if (!this.#holds(checkView(afterView, 'setCustomSpacing: the view'))) {
      throw new Error('setCustomSpacing: the view is not among arrangedSubviews');
    }
    if (spacing === null) this.#spacings.delete(afterView);
    else this.#spacings.set(afterView, spacing);
    this.#invalidate();
  }

  /** The gap that has been set after a view, or null. */
  customSpacingAfterView(view: UIView): number | null {
    return this.#spacings.get(checkView(view, 'customSpacingAfterView: the view')) ?? null;
  }

  /** Makes the stack's constraints. An override must call `super`. */
  override updateConstraints(): void {
    if (!this.#stale) return;
    this.#stale = false;
    this.#arrangement?.remove();
    this.#views.forEach((view, index) => (recordOf(view).rank = index));
    this.#arrangement = new Arrangement(this, (view) => this.#spacings.get(view) ?? this.#spacing);
  }

  /** As its layer's delegate, the stack checks the proportions of its views, and calls `layoutSubviews`. */
  override layoutSublayersOfLayer(layer: CALayer): void {
    super.layoutSublayersOfLayer(layer);
    if (this.#distribution !== 'fillProportionally' || this.#stale) return;
    const lengths = naturalLengths(
      this,
      this.#views.filter(({ hidden }) => !hidden),
    );
    if (lengths.join() !== this.#arrangement?.lengths.join()) this.#invalidate();
  }

  /** @internal One of the arranged views has been hidden or shown, or has left. */
  $arranges(view: UIView): void {
    if (view.superview !== this) return this.#release(view);
    this.#invalidate();
    // Inside an animation block the others close up at once, so that they are animated.
    if (scope.block) this.layoutIfNeeded();
  }

  #holds(view: UIView): boolean {
    return view.$layout?.arranger === this;
  }

  #insert(view: UIView, index: number, action: string): void {
    checkInsertion(this.layer, view.layer, action);
    if (view.superview !== this) this.addSubview(view);
    // A callback may have moved it on.
    if (view.superview !== this) return;
    if (this.#holds(view)) this.#views.splice(this.#views.indexOf(view), 1);
    this.#arrange(view, index);
  }

  #arrange(view: UIView, index: number): void {
    this.#views.splice(index, 0, view);
    this.#list = null;
    stateOf(view).arranger = this;
    if (!(view.$flags & ViewFlag.constrained)) view.translatesAutoresizingMaskIntoConstraints = false;
    this.#invalidate();
  }

  #release(view: UIView): void {
    if (!this.#holds(view)) return;
    this.#views.splice(this.#views.indexOf(view), 1);
    this.#list = null;
    this.#spacings.delete(view);
    stateOf(view).arranger = undefined;
    recordOf(view).rank = 0;
    this.#invalidate();
  }

  #invalidate(): void {
    this.#stale = true;
    setNeedsUpdateConstraints(this);
  }
}
