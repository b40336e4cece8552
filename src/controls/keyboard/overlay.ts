import type { CGPoint } from '../../geometry/types.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UIView } from '../../views/view.js';
import { UIWindow } from '../../views/window.js';

/** A window for something that floats over the program. Touches beside that go through, and it never has the keys. */
export class OverlayWindow extends UIWindow {
  override $floats = true;
  /** Hears of a touch that goes through. */
  onMiss: (() => void) | null = null;

  override hitTest(point: CGPoint, event: UIEvent | null = null): UIView | null {
    const view = super.hitTest(point, event);
    if (view && view !== this) return view;
    if (event) this.onMiss?.();
    return null;
  }

  /** Takes on the style and the tint of the view that it serves. */
  follow(view: UIView, dark = view.traitCollection.userInterfaceStyle === 'dark'): void {
    const style = dark ? 'dark' : 'light';
    if (this.overrideUserInterfaceStyle !== style) this.overrideUserInterfaceStyle = style;
    if (!this.tintColor.isEqual(view.tintColor)) this.tintColor = view.tintColor;
  }
}
