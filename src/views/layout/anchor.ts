import { checkNumber, mismatch } from '../../geometry/validate.js';
import { LayoutConstraint } from './constraint.js';
import type { LayoutItem } from './state.js';
import type { NSLayoutAnchorTerms, NSLayoutAttribute, NSLayoutRelation } from './types.js';

/** Attributes can be related only within a family: sizes, left and right, leading and trailing, or vertical places. */
export const familyOf = (attribute: NSLayoutAttribute): number =>
  /^[wh]/.test(attribute)
    ? 1
    : /X/.test(attribute)
      ? 6
      : /^(lef|r)/.test(attribute)
        ? 2
        : /ing/.test(attribute)
          ? 4
          : 8;

/** An edge, a centre line, a baseline or a size of a view or a guide. Its methods make inactive constraints. */
export class NSLayoutAnchor {
  /** @internal */
  constructor(
    /** The view or the guide. */
    readonly item: LayoutItem,
    /** The part of it that the anchor stands for. */
    readonly attribute: NSLayoutAttribute,
  ) {}

  /** This anchor = the other + a constant. For sizes, `terms` may be `{multiplier, constant}`. */
  constraintEqualToAnchor(anchor: NSLayoutAnchor, terms?: NSLayoutAnchorTerms): LayoutConstraint {
    return relate(this, 'equal', anchor, terms);
  }

  /** The same, with ≥. */
  constraintGreaterThanOrEqualToAnchor(anchor: NSLayoutAnchor, terms?: NSLayoutAnchorTerms): LayoutConstraint {
    return relate(this, 'greaterThanOrEqual', anchor, terms);
  }

  /** The same, with ≤. */
  constraintLessThanOrEqualToAnchor(anchor: NSLayoutAnchor, terms?: NSLayoutAnchorTerms): LayoutConstraint {
    return relate(this, 'lessThanOrEqual', anchor, terms);
  }

  /** This width or height = a constant. */
  constraintEqualToConstant(constant: number): LayoutConstraint {
    return relate(this, 'equal', NO_ANCHOR, checkNumber(constant, 'constant'));
  }

  /** The same, with ≥. */
  constraintGreaterThanOrEqualToConstant(constant: number): LayoutConstraint {
    return relate(this, 'greaterThanOrEqual', NO_ANCHOR, checkNumber(constant, 'constant'));
  }

  /** The same, with ≤. */
  constraintLessThanOrEqualToConstant(constant: number): LayoutConstraint {
    return relate(this, 'lessThanOrEqual', NO_ANCHOR, checkNumber(constant, 'constant'));
  }
}

const NO_ANCHOR = /* @__PURE__ */ new NSLayoutAnchor(null as unknown as LayoutItem, 'notAnAttribute');

function relate(
  { item, attribute }: NSLayoutAnchor,
  relation: NSLayoutRelation,
  anchor: NSLayoutAnchor,
  terms: NSLayoutAnchorTerms = 0,
): LayoutConstraint {
  if (!(anchor instanceof NSLayoutAnchor)) throw mismatch('anchor', 'an NSLayoutAnchor', anchor);
  if (!(familyOf(attribute) & (anchor.item ? familyOf(anchor.attribute) : 1))) {
    throw new TypeError(`${attribute} cannot be related to ${anchor.item ? anchor.attribute : 'a constant'}`);
  }
  const { multiplier = 1, constant = 0 } = terms && typeof terms === 'object' ? terms : { constant: terms };
  return new LayoutConstraint({
    firstItem: item,
    firstAttribute: attribute,
    relation,
    secondItem: anchor.item,
    secondAttribute: anchor.attribute,
    multiplier: checkNumber(multiplier, 'multiplier'),
    constant,
  });
}
