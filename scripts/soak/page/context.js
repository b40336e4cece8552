// What the soak needs of a screen's compositor, and no program does.
import { createCanvasRenderer } from '../../../src/hosts/browser/canvas-renderer.js';
import { resend } from '../../../src/hosts/browser/worker/resend.js';

/** The picture after the screen's own compositor has drawn all of it again, offscreen pictures included. */
export function drawWhole(screen) {
  const { width, height, scale } = screen.$context;
  screen.$context.resize(Math.round(width * scale), Math.round(height * scale), scale);
  return screen.snapshot();
}

/** The picture that a new compositor, on a new canvas, makes of a screen's layers. The screen is of no use afterwards. */
export function drawAfresh(screen) {
  const context = screen.$context;
  const { renderer } = createCanvasRenderer(new OffscreenCanvas(1, 1), {}, () => {});
  context.sink = renderer;
  resend(screen.$root, context);
  context.commit();
  renderer.draw({ time: context.now });
  return renderer.readPixels();
}
