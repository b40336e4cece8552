import { UIView, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { assertRender } from 'quadkit/testing';
import { RENDER_TEST, tiles } from '../scenes/render-test.js';

/** One whole test, as a user would write it. It rejects if the picture differs from the golden image. */
export async function renderTest({ directory, update }) {
  const { width, height, background } = RENDER_TEST;
  const screen = await createHeadlessScreen({ width, height, scale: 1 });
  try {
    const window = new UIWindow({ screen, backgroundColor: background });
    for (const { frame, color, radius, border, alpha } of tiles) {
      const view = new UIView({ frame, backgroundColor: color, alpha });
      view.layer.cornerRadius = radius;
      view.layer.borderWidth = border;
      window.addSubview(view);
    }
    window.makeKeyAndVisible();
    await assertRender(screen, 'tiles', { directory, update });
  } finally {
    screen.dispose();
  }
}
