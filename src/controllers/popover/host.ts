// The container of a presentation in the style 'popover'.
import { relayout } from '../../controls/theme/motion.js';
import type { CGPoint, CGRect, CGSize } from '../../geometry/types.js';
import { guard } from '../../platform/errors.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UITouch } from '../../views/input/touch.js';
import { UIView } from '../../views/view.js';
import { familyOf } from '../family.js';
import { PresentationView } from '../presentation/host.js';
import type { Presentation } from '../presentation/presentation.js';
import { watchKeyboard } from '../table/keyboard.js';
import { sizeInPopover } from './anchor.js';
import { Chrome, passesThrough } from './chrome.js';
import { RADIUS, type Placement } from './placement.js';
import type { UIPopoverPresentationController } from './presentation-controller.js';

export class PopoverHost extends PresentationView {
  override readonly scrim = new Chrome();
  readonly #popover: UIPopoverPresentationController;
  #stopWatching: (() => void) | null = null;

  constructor(
    private readonly owner: Presentation,
    popover: UIPopoverPresentationController,
  ) {
    super(owner);
    this.#popover = popover;
    this.$adopt(this.scrim);
  }

  placement(size: CGSize = this.bounds): Placement {
    return this.#popover.$anchor.place(this, sizeInPopover(this.owner.presented), size);
  }

  anchorDidChange(): void {
    UIView.performWithoutAnimation(() => this.layoutSubviews());
  }

  /** Dismisses it, if the user may. */
  userDidLeave(): true {
    const { presented, phase } = this.owner;
    const popover = this.#popover;
    const held = familyOf(presented).some(
      (each) => (each.modalInPopover || each.modalInPresentation) && each.$appearance.shows,
    );
    const allowed = (): boolean | undefined =>
      popover.delegate?.popoverPresentationControllerShouldDismissPopover?.(popover);
    if (held || phase === 'dismissing' || guard('the delegate of a popover', allowed) === false) return true;
    void presented.dismissViewControllerAnimated(true, () =>
      popover.delegate?.popoverPresentationControllerDidDismissPopover?.(popover),
    );
    return true;
  }

  override frameIn(size: CGSize): CGRect {
    return this.placement(size).frame;
  }

  override dress({ layer }: UIView): () => void {
    const { cornerRadius, masksToBounds } = layer;
    Object.assign(layer, { cornerRadius: RADIUS, masksToBounds: true });
    return () => Object.assign(layer, { cornerRadius, masksToBounds });
  }

  override layoutSubviews(): void {
    const { presented, phase } = this.owner;
    if (phase === 'dismissing') return;
    const placement = this.placement();
    this.scrim.put(placement, presented);
    if (presented.viewIfLoaded?.superview === this) presented.view.frame = placement.frame;
  }

  override didMoveToWindow(): void {
    this.#stopWatching?.();
    this.#stopWatching = this.window && watchKeyboard(this);
    this.#popover.$host = this.window && this;
  }

  override keyboardDidMove(): void {
    relayout(this, true, () => undefined);
  }

  override hitTest(point: CGPoint, event: UIEvent | null = null): UIView | null {
    const hit = super.hitTest(point, event);
    return hit === this && passesThrough(this, this.#popover.passthroughViews, point, event) ? null : hit;
  }

  override touchesEnded([touch]: readonly UITouch[] = []): void {
    if (touch?.view === this && !this.owner.transition) this.userDidLeave();
  }
}
