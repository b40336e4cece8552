// The view of a popover controller: a rounded body with an arrow, on a view that covers the window.
import type { ElementAction, ElementDescription } from '../../accessibility/element.js';
import { DURATIONS, relayout } from '../../controls/theme/motion.js';
import type { CGPoint } from '../../geometry/types.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UITouch } from '../../views/input/touch.js';
import { UIView } from '../../views/view.js';
import { FLEXIBLE } from '../root-view.js';
import { watchKeyboard } from '../table/keyboard.js';
import { Chrome, passesThrough } from './chrome.js';
import { RADIUS } from './placement.js';

/** What the view asks of its popover. */
export interface PopoverOwner {
  label(): string;
  passthroughViews(): readonly UIView[];
  userDidLeave(): void;
}

class Body extends UIView {
  constructor(private readonly owner: PopoverOwner) {
    super({ clipsToBounds: true });
    this.layer.cornerRadius = RADIUS;
  }

  $accessibility(): ElementDescription {
    const { owner } = this;
    return { role: 'dialog', label: owner.label(), modal: owner.passthroughViews().length === 0, container: true };
  }

  $accessibilityPerform(action: ElementAction): boolean {
    if (action === 'escape') this.owner.userDidLeave();
    return action === 'escape';
  }
}

export class PopoverView extends UIView {
  readonly chrome = new Chrome();
  readonly body: UIView;
  #stopWatching: (() => void) | null = null;

  constructor(private readonly owner: PopoverOwner) {
    super({ autoresizingMask: FLEXIBLE });
    this.$adopt(this.chrome);
    this.$adopt((this.body = new Body(owner)));
  }

  override didMoveToWindow(): void {
    this.#stopWatching?.();
    this.#stopWatching = this.window && watchKeyboard(this);
  }

  keyboardDidMove(): void {
    relayout(this, true, () => undefined, DURATIONS.change);
  }

  /** Outside the body, only the views that are let through take touches. */
  override hitTest(point: CGPoint, event: UIEvent | null = null): UIView | null {
    const hit = super.hitTest(point, event);
    return hit === this && passesThrough(this, this.owner.passthroughViews(), point, event) ? null : hit;
  }

  override touchesBegan(): void {}

  override touchesMoved(): void {}

  override touchesEnded([touch]: readonly UITouch[]): void {
    if (touch.view === this) this.owner.userDidLeave();
  }

  override touchesCancelled(): void {}

  override $themeDidChange(): void {
    this.layer.setNeedsLayout();
  }
}
