// The programs that are soaked. `open` gives `place()`, a word for where the visitor is. A program that does not go back to
// its first screen by itself also gives `home()`. One with an attract loop gives `sleep()`, which stops that and returns the
// function that starts it again.
import updraft from '../../../examples/game/game.js';
import { aim } from '../../../examples/game/pilot.js';
import launch from '../../../examples/kiosk/kiosk.js';

export const APPS = {
  game: {
    async open(createScreen) {
      const screen = await createScreen(400, 640, 0.2);
      const game = await updraft(screen);
      return {
        place: () => game.state,
        aim: () => game.state === 'playing' && { x: aim(game.round), y: 400 },
        async home() {
          // A round that nobody plays ends by itself, and a paused one is left by its menu.
          for (let tries = 0; tries < 2 && game.state !== 'over'; tries++) {
            if (game.state === 'paused') game.pressesBegan([{ type: 'menu' }]);
            await screen.advance(game.state === 'playing' ? 600 : 0);
          }
          game.pressesBegan([{ type: 'menu' }]);
        },
      };
    },
  },
  kiosk: {
    async open(createScreen) {
      const screen = await createScreen(480, 720, 0.2);
      await createScreen(480, 270, 0.2);
      const kiosk = await launch(screen);
      const { window, navigation } = kiosk;
      return {
        place: () => navigation.visibleViewController.restorationIdentifier,
        leadsOn: ({ currentTitle }) => /^(Add|Review|Continue|Place)/.test(currentTitle),
        sleep() {
          window.rootViewController = null;
          return () => (window.rootViewController = navigation);
        },
      };
    },
  },
};
