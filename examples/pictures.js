// The manual's pictures. scripts/draw-pictures.js saves the snapshot that each of these gives.
import { UIImage, UIImageView } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { keyboard, touch } from 'quadkit/testing';
import updraft from './game/game.js';
import { aim } from './game/pilot.js';
import welcome from './pages/welcome.js';
import { Page } from './shared/layout.js';
import { add, rect } from './shared/theme.js';

export async function hero() {
  const screen = await createHeadlessScreen({ width: 1600, height: 700 });
  welcome(screen);
  await screen.advance(5);
  return screen.snapshot();
}

/** The title, and three moments of a round. */
export async function game() {
  const screen = await createHeadlessScreen({ width: 400, height: 700, scale: 0.9 });
  const { round } = await updraft(screen, { seed: 7 });
  await screen.advance(1);
  const shots = [await screen.snapshot()];

  await keyboard(screen).press('Enter');
  const finger = touch(screen);
  finger.down(1, { x: 200, y: 600 });
  for (const height of [500, 4200, 6600]) {
    while (round.height < height && round.lives > 0) {
      finger.move(1, { x: aim(round), y: 600 });
      await screen.advance(0.1);
    }
    shots.push(await screen.snapshot());
  }

  const sheet = await createHeadlessScreen({ width: 1600, height: 694 });
  const page = new Page(sheet);
  shots.forEach((shot, i) => {
    const view = add(
      page,
      new UIImageView({ image: UIImage.fromPixels(shot), frame: rect(32 + i * 392, 32, 360, 630) }),
    );
    Object.assign(view.layer, { cornerRadius: 28, masksToBounds: true, borderWidth: 1, borderColor: '#fff2' });
  });
  return sheet.snapshot();
}
