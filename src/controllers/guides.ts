// The strips of a controller's view that bars cover, as guides for constraints.
import type { UIEdgeInsets } from '../geometry/types.js';
import { GuideKind, LayoutGuide } from '../views/layout/guide.js';
import { stateOf } from '../views/layout/state.js';
import type { UIView } from '../views/view.js';

/** The strip at the top or the bottom of a controller's view that bars cover. */
export interface UILayoutSupport extends LayoutGuide {
  /** The height of the strip. */
  readonly length: number;
}

class BarGuide extends LayoutGuide implements UILayoutSupport {
  constructor(
    private readonly view: UIView,
    private readonly edge: 'top' | 'bottom',
  ) {
    super();
    this.$owner = view;
    this.$kind = GuideKind.safeArea;
    this.identifier = `${edge}LayoutGuide`;
  }

  get length(): number {
    return this.view.safeAreaInsets[this.edge];
  }

  override $insets(): UIEdgeInsets {
    const rest = this.view.bounds.height - this.length;
    return { top: this.edge === 'top' ? 0 : rest, left: 0, bottom: this.edge === 'top' ? rest : 0, right: 0 };
  }
}

/** They are kept after the view's own guides, and follow the safe area as those do. */
export function barGuide(view: UIView, edge: 'top' | 'bottom'): UILayoutSupport {
  const slot: number = GuideKind.content + (edge === 'top' ? 1 : 2);
  return ((stateOf(view).ownGuides as LayoutGuide[])[slot] ??= new BarGuide(view, edge)) as UILayoutSupport;
}
