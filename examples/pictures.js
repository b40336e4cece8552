// The manual's pictures. scripts/draw-pictures.js saves the snapshot that each of these gives.
import { UIImage, UIImageView, UIScreen } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { keyboard, touch } from 'quadkit/testing';
import updraft from './game/game.js';
import { aim } from './game/pilot.js';
import launch from './kiosk/kiosk.js';
import { SECONDS_TO_COOK } from './kiosk/model/kitchen.js';
import welcome from './pages/welcome.js';
import { Page } from './shared/layout.js';
import { add, rect } from './shared/theme.js';

/** The last snapshot of a picture. It leaves no screen, which the next picture would take for a second display. */
async function finish(screen) {
  const shot = await screen.snapshot();
  for (const each of UIScreen.screens) each.dispose();
  return shot;
}

/** Four tall snapshots in a row. */
async function sideBySide(shots) {
  const sheet = await createHeadlessScreen({ width: 1600, height: 694 });
  const page = new Page(sheet);
  shots.forEach((shot, i) => {
    const view = add(
      page,
      new UIImageView({ image: UIImage.fromPixels(shot), frame: rect(32 + i * 392, 32, 360, 630) }),
    );
    Object.assign(view.layer, { cornerRadius: 28, masksToBounds: true, borderWidth: 1, borderColor: '#fff2' });
  });
  return finish(sheet);
}

export async function hero() {
  const screen = await createHeadlessScreen({ width: 1600, height: 700 });
  welcome(screen);
  await screen.advance(5);
  return finish(screen);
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
  return sideBySide(shots);
}

/** The attract loop, the menu, a dish's sheet and the order board. */
export async function kiosk() {
  const panel = { width: 640, height: 1120, scale: 1.125 };
  const [screen, board] = [await createHeadlessScreen(panel), await createHeadlessScreen(panel)];
  const { kitchen } = await launch(screen);
  const shots = [];
  for (const labels of [
    [],
    ['Touch to order', 'Skin-on Fries', /^Add /, 'Lemonade', /^Add /],
    ['Double Ember', 'Bacon'],
  ]) {
    for (const label of labels) {
      await touch(screen).tap({ label, role: 'button' });
      await screen.advance(1);
    }
    await screen.advance(4);
    shots.push(await screen.snapshot());
  }

  for (const name of ['Ada', 'Mateo', 'Yuki']) kitchen.place(name);
  await screen.advance(SECONDS_TO_COOK);
  for (const name of ['Noor', 'Sam', 'Zoë', 'Kofi']) kitchen.place(name);
  await board.advance(1);
  return sideBySide([...shots, await board.snapshot()]);
}
