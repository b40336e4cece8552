import type { CGPoint } from '../../geometry/types.js';
import { cursors, hovering, recognizerLists } from './attachments.js';
import { chainOf, viewAt } from './hit.js';
import type { UIGestureRecognizer } from './recognizer.js';
import type { ScreenInput } from './screen-input.js';

/** How long after the views have changed a pointer that stands still is hit-tested again, in seconds. */
const RECHECK_DELAY = 0.1;

/** Follows a mouse or a pen that is over the screen, for cursors and hover recognisers. */
export class Hover {
  /** Hears the CSS cursor to show, or null for the page's own. */
  onCursor: ((cursor: string | null) => void) | null = null;
  #point: CGPoint | null = null;
  #cursor: string | null = null;
  #recognizers: readonly UIGestureRecognizer[] = [];
  #recheckIsDue = false;

  constructor(private readonly input: ScreenInput) {}

  /** The pointer is at a point of the screen, or with null has left. */
  moveTo(point: CGPoint | null): void {
    const moved = point?.x !== this.#point?.x || point?.y !== this.#point?.y;
    this.#point = point;
    const { afterLayout } = this.input.screen.$context;
    if (point) afterLayout.add(this.recheck);
    else afterLayout.delete(this.recheck);
    this.#update(moved);
  }

  /** What is under the pointer may have changed. */
  readonly recheck = (): void => {
    if (!hovering.wanted || !this.#point || this.#recheckIsDue) return;
    this.#recheckIsDue = true;
    this.input.after(RECHECK_DELAY, () => {
      this.#recheckIsDue = false;
      this.#update(false);
    });
  };

  #update(moved: boolean): void {
    if (!hovering.wanted) return;
    const point = this.#point;
    // While its button is down, the pointer stays with the view that it pressed.
    const pressed = point && this.input.touches.find((touch) => touch.type !== 'direct' && touch.$isDown);
    const chain = chainOf(point && (pressed?.view.window ? pressed.view : viewAt(this.input.screen, point, null)));
    const cursor = chain.map((view) => cursors.get(view)).find(Boolean) ?? null;
    if (cursor !== this.#cursor) this.onCursor?.((this.#cursor = cursor));

    const former = this.#recognizers;
    this.#recognizers = chain.flatMap((view) => recognizerLists.get(view) ?? []).filter((each) => each.$hover);
    for (const recognizer of former) if (!this.#recognizers.includes(recognizer)) recognizer.$hover?.(point, false);
    for (const recognizer of this.#recognizers) {
      if (moved || !former.includes(recognizer)) recognizer.$hover?.(point, true);
    }
  }
}
