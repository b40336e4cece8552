// Errors thrown from the program's callbacks. Each must reach the error handler once, and nothing else may.
import { CADisplayLink, NSTimer, setErrorHandler, UIControl, UIView } from 'quadkit';
import { liveViews } from './visitor.js';

const OVERRIDES = [
  'layoutSubviews',
  'touchesBegan',
  'touchesMoved',
  'touchesEnded',
  'pressesBegan',
  'willMoveToWindow',
];

class PlantedError extends Error {}

export class Mischief {
  thrown = 0;
  heard = 0;
  /** The errors that nobody planted. */
  faults = [];
  #traps = new Set();

  constructor(screen, random) {
    Object.assign(this, { screen, random });
    setErrorHandler((error, source) => {
      if (error instanceof PlantedError) this.heard++;
      else this.faults.push(`${source}: ${error?.stack ?? error}`);
    });
  }

  #throw = () => {
    this.thrown++;
    throw new PlantedError('planted');
  };

  /** Sets one trap, which springs at most once. */
  plant() {
    const { screen, random } = this;
    const views = liveViews(screen);
    const view = random.pick(views);
    const kind = random.int(0, 7);
    if (kind === 0) UIView.animate({ duration: 0.1, completion: this.#throw }, () => (view.alpha = view.alpha + 0));
    else if (kind === 1) new NSTimer({ screen, timeInterval: 0.1, action: async () => this.#throw() });
    else if (kind === 2)
      new CADisplayLink({ screen, action: (link) => (link.invalidate(), this.#throw()) }).addToRunLoop();
    else if (kind === 3) this.#plantDrawing(view.window);
    else if (kind === 4) this.#plantAction(views.filter((each) => each instanceof UIControl));
    else this.#plantOverride(view, random.pick(OVERRIDES));
  }

  /** Takes away the traps that have not sprung. */
  disarm() {
    for (const disarm of this.#traps) disarm();
  }

  #trap(remove) {
    const disarm = () => void (this.#traps.delete(disarm) && remove());
    this.#traps.add(disarm);
    return () => (disarm(), this.#throw());
  }

  #plantDrawing(window) {
    const spring = this.#trap(() => view.removeFromSuperview());
    const view = new Unfinished({ frame: { x: 0, y: 0, width: 30, height: 30 }, userInteractionEnabled: false });
    view.fail = spring;
    window.addSubview(view);
  }

  #plantAction(controls) {
    if (controls.length === 0) return;
    const control = this.random.pick(controls);
    const spring = this.#trap(() => control.removeTarget(spring));
    control.addTarget(spring, ['touchDown']);
  }

  /** The view's own method runs first, so that the program's state stays sound. */
  #plantOverride(view, method) {
    if (Object.hasOwn(view, method)) return;
    const original = view[method];
    const spring = this.#trap(() => delete view[method]);
    view[method] = (...values) => {
      original.apply(view, values);
      spring();
    };
    if (method === 'layoutSubviews') view.setNeedsLayout();
  }
}

class Unfinished extends UIView {
  drawRect(_, context) {
    context.save();
    context.fillRect(0, 0, 10, 10);
    this.fail();
  }
}
