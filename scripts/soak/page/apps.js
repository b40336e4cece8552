// The programs that are soaked. `open` gives `home()`, which leads to the same screen from anywhere, and `place()`, a word
// for where the visitor is.
import updraft from '../../../examples/game/game.js';
import { aim } from '../../../examples/game/pilot.js';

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
};
