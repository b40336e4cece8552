import { mismatch } from '../geometry/validate.js';
import { CALayer } from '../layers/layer.js';
import { UINotificationCenter } from '../views/notification-center.js';
import { UIScreen, UIScreenDidDisconnectNotification } from '../views/screen.js';
import { UIView } from '../views/view.js';
import { Panel } from './panel.js';

/** An open inspector. */
export interface Inspector {
  /** Shows a view or a layer of the screen in the tree, with its properties. Null selects nothing. */
  select(target: UIView | CALayer | null): void;
  /** Takes the panel and its overlays away. Disposing the screen does so too. */
  close(): void;
}

const open = /* @__PURE__ */ new WeakMap<UIScreen, Inspector>();

/** Opens a panel over the page, with a screen's tree, properties, frame times and overlays. A screen has at most one. */
export function showInspector(screen: UIScreen): Inspector {
  if (!(screen instanceof UIScreen)) throw mismatch('showInspector: the screen', 'a UIScreen', screen);
  screen.$checkLive('showInspector');
  if (!screen.$canvas) {
    throw new Error('showInspector: it needs a page. In Node, print view.recursiveDescription');
  }
  const present = open.get(screen);
  if (present) return present;

  let panel: Panel | null = new Panel(screen, screen.$canvas, close);
  const unobserve = UINotificationCenter.default.addObserver(UIScreenDidDisconnectNotification, close, screen);
  function close(): void {
    if (!panel) return;
    panel.close();
    panel = null;
    unobserve();
    open.delete(screen);
  }
  function select(target: UIView | CALayer | null): void {
    if (!panel) throw new Error('select: the inspector has been closed');
    const layer = target instanceof UIView ? target.layer : target;
    if (layer !== null && !(layer instanceof CALayer)) {
      throw mismatch('select: the target', 'a UIView, a CALayer or null', target);
    }
    if (layer && layer.$context !== screen.$context) throw new Error('select: the target is not on this screen');
    panel.select(layer);
  }
  const inspector = { select, close };
  open.set(screen, inspector);
  return inspector;
}
