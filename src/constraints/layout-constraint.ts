import { checkBoolean, checkChoice, checkNumber, mismatch } from '../geometry/validate.js';
import { familyOf } from '../views/layout/anchor.js';
import { setActive } from '../views/layout/constrained-view.js';
import { LayoutConstraint } from '../views/layout/constraint.js';
import { LayoutGuide } from '../views/layout/guide.js';
import type { LayoutItem } from '../views/layout/state.js';
import type { NSLayoutAttribute, NSLayoutConstraintOptions } from '../views/layout/types.js';
import { UIView } from '../views/view.js';
import { withSolver } from './engine.js';
import { parseVisualFormat, type NSLayoutFormatOption } from './visual-format.js';

const ATTRIBUTES: readonly NSLayoutAttribute[] = [
  'left',
  'right',
  'top',
  'bottom',
  'leading',
  'trailing',
  'width',
  'height',
  'centerX',
  'centerY',
  'baseline',
  'firstBaseline',
  'lastBaseline',
  'leftMargin',
  'rightMargin',
  'topMargin',
  'bottomMargin',
  'leadingMargin',
  'trailingMargin',
  'centerXWithinMargins',
  'centerYWithinMargins',
];

function checkSide(item: LayoutItem, attribute: NSLayoutAttribute, side: string): void {
  if (!(item instanceof UIView || item instanceof LayoutGuide)) {
    throw mismatch(`${side}Item`, 'a UIView or a UILayoutGuide', item);
  }
  checkChoice(attribute, ATTRIBUTES, `${side}Attribute`);
  if (item instanceof LayoutGuide && attribute.includes('Margin')) {
    throw new TypeError(`${side}Attribute is '${attribute}', but a layout guide has no margins`);
  }
}

function checkParts(options: NSLayoutConstraintOptions): NSLayoutConstraintOptions {
  if (typeof options !== 'object' || options === null) throw mismatch('options', 'an object', options);
  const { firstItem, firstAttribute, relation = 'equal', secondItem = null, multiplier = 1 } = options;
  const { constant = 0, priority = 1000, identifier = null, active = false } = options;
  const secondAttribute = secondItem === null ? 'notAnAttribute' : (options.secondAttribute ?? firstAttribute);
  checkSide(firstItem, firstAttribute, 'first');
  if (secondItem !== null) checkSide(secondItem, secondAttribute, 'second');
  checkChoice(relation, ['lessThanOrEqual', 'equal', 'greaterThanOrEqual'], 'relation');
  checkNumber(multiplier, 'multiplier');
  checkBoolean(active, 'active');
  // Unlike anchors, this form may relate any two places on one axis.
  const [first, second] = [familyOf(firstAttribute), secondItem ? familyOf(secondAttribute) : 1];
  if (!(first & second) && !(first & 6 && second & 6)) {
    throw new TypeError(`${firstAttribute} cannot be related to ${secondItem ? secondAttribute : 'a constant'}`);
  }
  return {
    firstItem,
    firstAttribute,
    relation,
    secondItem,
    secondAttribute,
    multiplier,
    constant,
    priority,
    identifier,
    active,
  };
}

const SolvedConstraint: typeof LayoutConstraint = /* @__PURE__ */ withSolver(LayoutConstraint);

/** A linear relation between attributes of two views or guides, which layout keeps while it is active. */
export class NSLayoutConstraint extends SolvedConstraint {
  /** `secondAttribute` is the same as the first unless it is given. */
  constructor(options: NSLayoutConstraintOptions) {
    super(checkParts(options));
  }

  /** Activates all of the constraints, or if one of them cannot be, none. */
  static activateConstraints(constraints: readonly NSLayoutConstraint[]): void {
    setActive(constraints, true);
  }

  /** Deactivates the constraints. */
  static deactivateConstraints(constraints: readonly NSLayoutConstraint[]): void {
    setActive(constraints, false);
  }

  /** Makes inactive constraints from a picture of a row or a column, such as `'H:|-[icon(40)]-[title]-|'`. */
  static constraintsWithVisualFormat(
    format: string,
    options: readonly NSLayoutFormatOption[],
    metrics: Readonly<Record<string, number>> | null,
    views: Readonly<Record<string, LayoutItem>>,
  ): NSLayoutConstraint[] {
    return parseVisualFormat(format, options, metrics, views).map((parts) => new NSLayoutConstraint(parts));
  }

  /** The constraints that anchors make count as instances. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Object.prototype.isPrototypeOf.call(
      (this === NSLayoutConstraint ? LayoutConstraint : this).prototype,
      value as object,
    );
  }
}
