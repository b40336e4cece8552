import type { ElementAction, ElementDescription } from '../../accessibility/element.js';
import { DURATIONS, move } from '../../controls/theme/motion.js';
import { addPart } from '../../controls/theme/parts.js';
import { METRICS, themeOf } from '../../controls/theme/theme.js';
import type { CGPoint, CGRect, CGSize } from '../../geometry/types.js';
import type { UIEvent } from '../../views/input/event.js';
import { UIView } from '../../views/view.js';
import { keyboardOverlap, watchKeyboard } from '../table/keyboard.js';
import type { Presentation } from './presentation.js';

const FORM_SHEET: CGSize = { width: 540, height: 620 };
/** The least room that a form sheet leaves on each side. */
const FORM_MARGIN = 20;

/** The container of one presentation. It dims what is behind a sheet, and keeps touches from it. */
export class PresentationView extends UIView {
  readonly scrim: UIView | null;
  #stopWatching: (() => void) | null = null;

  constructor(private readonly presentation: Presentation) {
    super({ clipsToBounds: presentation.inContext });
    this.scrim = presentation.isSheet ? addPart(this) : null;
    this.accessibilityViewIsModal = presentation.isModal && !presentation.inContext;
  }

  /** Where the presented view belongs in a container of this size. */
  frameIn({ width, height }: CGSize): CGRect {
    const { style, presented } = this.presentation;
    if (style === 'pageSheet') {
      const side = Math.min(width, height);
      return { x: Math.round((width - side) / 2), y: 0, width: side, height };
    }
    if (style !== 'formSheet') return { x: 0, y: 0, width, height };
    const wanted = presented.preferredContentSize;
    const room = height - keyboardOverlap(this);
    const across = Math.max(0, Math.min(wanted.width || FORM_SHEET.width, width - 2 * FORM_MARGIN));
    const down = Math.max(0, Math.min(wanted.height || FORM_SHEET.height, room - 2 * FORM_MARGIN));
    return { x: Math.round((width - across) / 2), y: Math.round((room - down) / 2), width: across, height: down };
  }

  /** Gives a sheet its corners, and gives the function that takes them away. */
  dress({ layer }: UIView): () => void {
    const { cornerRadius, masksToBounds } = layer;
    if (this.presentation.style !== 'formSheet') return () => undefined;
    layer.cornerRadius ||= METRICS.panelRadius;
    layer.masksToBounds = true;
    return () => Object.assign(layer, { cornerRadius, masksToBounds });
  }

  override layoutSubviews(): void {
    const { scrim, presentation } = this;
    if (scrim) {
      scrim.frame = this.bounds;
      scrim.backgroundColor = themeOf(this).scrim;
    }
    presentation.curl?.arrange();
    const view = presentation.presented.viewIfLoaded;
    if (view?.superview !== this || presentation.transition || presentation.style === 'custom') return;
    view.frame = this.frameIn(this.bounds);
  }

  override didMoveToWindow(): void {
    this.#stopWatching?.();
    this.#stopWatching = this.window && this.presentation.style === 'formSheet' ? watchKeyboard(this) : null;
  }

  keyboardDidMove(): void {
    this.setNeedsLayout();
    move(this, DURATIONS.change, () => this.layoutIfNeeded());
  }

  override hitTest(point: CGPoint, event: UIEvent | null = null): UIView | null {
    const hit = super.hitTest(point, event);
    const { isModal, presented, transition } = this.presentation;
    // The second tap of a double tap must reach neither of the views that are changing places.
    if (hit && isModal && transition && !transition.isInteractive()) return this;
    return !isModal && (hit === this || (hit === presented.view && !hit.backgroundColor)) ? null : hit;
  }

  override touchesBegan(): void {}

  override touchesMoved(): void {}

  override touchesEnded(): void {}

  override touchesCancelled(): void {}

  /** @internal */
  override $themeDidChange(): void {
    this.setNeedsLayout();
  }

  /** @internal */
  $accessibility(): ElementDescription | null {
    const { isModal, inContext, presented } = this.presentation;
    if (!isModal || inContext) return null;
    return { role: 'dialog', label: presented.title ?? 'Dialog', modal: true, container: true };
  }

  /** @internal */
  $accessibilityPerform(action: ElementAction): boolean {
    return action === 'escape' && this.presentation.escape();
  }
}
