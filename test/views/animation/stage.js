import { setErrorHandler, UIView, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { expect, onTestFinished } from 'vitest';

/** A 200 × 100 white window with a red 10 × 10 view centred on (50, 50). The test fails on an error left in `errors`. */
export async function stage() {
  const screen = await createHeadlessScreen({ width: 200, height: 100, scale: 1 });
  const errors = [];
  setErrorHandler((error) => errors.push(error));
  onTestFinished(() => {
    screen.dispose();
    setErrorHandler(null);
    expect(errors).toEqual([]);
  });
  const window = new UIWindow({ screen, backgroundColor: 'white' });
  window.makeKeyAndVisible();
  const add = (parent = window) => {
    const view = new UIView({ frame: { x: 45, y: 45, width: 10, height: 10 }, backgroundColor: 'red' });
    parent?.addSubview(view);
    return view;
  };
  const view = add();
  await screen.advance(0);
  const pixel = async (x, y) => [...(await screen.snapshot()).pixel(x, y)];
  return { screen, window, view, add, errors, pixel };
}

export const RED = [255, 0, 0, 255];
export const WHITE = [255, 255, 255, 255];

/** The values that a view or a layer has on screen. */
export const shown = (target) => (target.layer ?? target).presentationLayer;

/** A function for `UIView.animate` that moves a view. */
export const moveTo = (view, x) => () => (view.center = { x, y: 50 });
