import { UIEdgeInsetsZero } from '../../geometry/insets.js';
import type { CGRect, UIEdgeInsets } from '../../geometry/types.js';
import type { UIView } from '../view.js';
import { NSLayoutAnchor } from './anchor.js';
import { cutConstraints } from './constraint.js';
import { invalidate, stateOf, type LayoutState } from './state.js';

/** The widest that `readableContentGuide` gets. */
const READABLE_WIDTH = 672;

/** The guides that a view has of itself. All but the last are its bounds, less some insets. */
export const enum GuideKind {
  safeArea,
  margins,
  readable,
  frame,
  content,
}

/** The part of `UILayoutGuide` that views need, which brings no solver into a program. */
export class LayoutGuide {
  /** A name for the guide in the report of a conflict. */
  identifier = '';
  /** @internal A mask of `ViewFlag`. */
  $flags = 0;
  /** @internal */
  $owner: UIView | null = null;
  /** @internal */
  declare $layout?: LayoutState;
  /** @internal Absent from a guide that the program made. */
  declare $kind?: GuideKind;
  /** @internal Made by a stack view, so it is not among `layoutGuides`. */
  declare $builtIn?: boolean;
  /** @internal Where the engine has put the guide. */
  declare $frame?: CGRect;

  /** The view to which the guide has been added. */
  get owningView(): UIView | null {
    return this.$owner;
  }

  /** The guide's rect in its view, as of the last layout. */
  get layoutFrame(): CGRect {
    if (!this.$owner || (this.$kind ?? GuideKind.content) === GuideKind.content) {
      return { x: 0, y: 0, width: 0, height: 0, ...this.$frame };
    }
    const { x, y, width, height } = this.$owner.bounds;
    const { top, left, bottom, right } = this.$insets();
    return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
  }

  /** The edge at which text starts: the left, unless the layout is right to left. */
  get leadingAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this, 'leading');
  }

  /** The edge at which text ends. */
  get trailingAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this, 'trailing');
  }

  /** The left edge, whatever the direction. */
  get leftAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this, 'left');
  }

  /** The right edge, whatever the direction. */
  get rightAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this, 'right');
  }

  /** The top edge. */
  get topAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this, 'top');
  }

  /** The bottom edge. */
  get bottomAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this, 'bottom');
  }

  /** The width. */
  get widthAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this, 'width');
  }

  /** The height. */
  get heightAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this, 'height');
  }

  /** The middle, across. */
  get centerXAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this, 'centerX');
  }

  /** The middle, down. */
  get centerYAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this, 'centerY');
  }

  /** @internal How far one of a view's own guides lies inside its bounds. */
  $insets(): UIEdgeInsets {
    const view = this.$owner as UIView;
    if (this.$kind === GuideKind.safeArea) return view.safeAreaInsets;
    if (this.$kind !== GuideKind.margins && this.$kind !== GuideKind.readable) return UIEdgeInsetsZero;
    const insets = view.layoutMargins;
    const spare = (view.layer.$width - insets.left - insets.right - READABLE_WIDTH) / 2;
    if (this.$kind === GuideKind.margins || spare <= 0) return insets;
    return { ...insets, left: insets.left + spare, right: insets.right + spare };
  }

  /** @internal */
  $moveTo(view: UIView | null): void {
    if (view === this.$owner) return;
    if (this.$kind !== undefined) throw new Error('this guide belongs to its view, and cannot be added or removed');
    cutConstraints(this);
    this.$owner?.$layout?.guides.delete(this);
    this.$owner = view;
    if (view) stateOf(view).guides.add(this);
    if (this.$layout) invalidate(this);
  }
}

export function ownGuide(view: UIView, kind: GuideKind): LayoutGuide {
  return (stateOf(view).ownGuides[kind] ??= Object.assign(new LayoutGuide(), { $owner: view, $kind: kind }));
}
