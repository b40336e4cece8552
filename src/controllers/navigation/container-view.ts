import { UIScreen } from '../../views/screen.js';
import { UIView } from '../../views/view.js';
import { FLEXIBLE } from '../root-view.js';

/** The root view of a built-in container. It is laid out anew when its style changes. */
export class ContainerView extends UIView {
  constructor(private readonly escape: () => boolean) {
    super({ frame: UIScreen.mainScreen?.bounds, autoresizingMask: FLEXIBLE, clipsToBounds: true });
  }

  override accessibilityPerformEscape(): boolean {
    return this.escape();
  }

  override $themeDidChange(): void {
    this.layer.setNeedsLayout();
  }
}
