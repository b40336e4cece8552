// The manual's pictures. scripts/draw-pictures.js saves the snapshot that each of these gives.
import welcome from './pages/welcome.js';
import { createHeadlessScreen } from 'quadkit/headless';

export async function hero() {
  const screen = await createHeadlessScreen({ width: 1600, height: 700 });
  welcome(screen);
  await screen.advance(5);
  return screen.snapshot();
}
