import { CGAffineTransform } from '../../geometry/affine.js';
import { UIView } from '../../views/view.js';

/** The views that have left the table's model, and stay on the screen until their animation ends. */
export class Ghosts {
  readonly #ends = new Map<UIView, () => void>();

  has(view: UIView): boolean {
    return this.#ends.has(view);
  }

  /** Gives the function that ends the view's stay. It does nothing once the stay has ended otherwise. */
  add(view: UIView, release: () => void): () => void {
    const { alpha, userInteractionEnabled } = view;
    const end = (): void => {
      if (this.#ends.get(view) !== end) return;
      this.#ends.delete(view);
      UIView.performWithoutAnimation(() => {
        view.layer.removeAllAnimations();
        view.alpha = alpha;
        view.transform = CGAffineTransform.identity;
        view.userInteractionEnabled = userInteractionEnabled;
        release();
      });
    };
    view.userInteractionEnabled = false;
    this.#ends.set(view, end);
    return end;
  }

  end(view: UIView): void {
    this.#ends.get(view)?.();
  }

  /** Ends the oldest, until no more than `keep` are left. */
  clear(keep = 0): void {
    for (const end of this.#ends.values()) if (this.#ends.size > keep) end();
  }
}
