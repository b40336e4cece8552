import { setErrorHandler, UILabel } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { keyboard, touch } from 'quadkit/testing';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import updraft from '../../examples/game/game.js';
import { aim } from '../../examples/game/pilot.js';
import { Round } from '../../examples/game/rules.js';

describe('the rules', () => {
  const pilot = (round) => () => (aim(round) - round.bird.x) / 45;

  /** A round with nothing in it but one thing, and a bird 50 points above or below that. */
  function meeting(kind, vy) {
    const events = [];
    const round = new Round(1, (event) => events.push(event));
    const thing = { kind, x: 200, y: -200, ...(kind !== 'bat' && { reach: 52 }) };
    round.things = new Set([thing]);
    Object.assign(round.bird, { y: -200 + (vy > 0 ? -50 : 70), vy });
    round.advance(0.2, () => 0);
    return { round, events, remains: round.things.has(thing) };
  }

  test.each([
    ['ledge', 300, ['hop'], true, 3],
    ['ledge', -600, [], true, 3],
    ['cloud', 300, ['puff'], false, 3],
    ['spring', 300, ['launch'], true, 3],
    ['bat', 300, ['stomp'], false, 3],
    ['bat', -600, ['hurt'], true, 2],
  ])('a %s met at %i points a second gives %j', (kind, vy, events, remains, lives) => {
    expect(meeting(kind, vy)).toMatchObject({ events, remains, round: { lives } });
  });

  test('stars in a row are worth 10, 20 and 30', () => {
    const points = [];
    const round = new Round(1, (event, place, worth) => event === 'star' && points.push(worth));
    for (const y of [-60, -100, -140]) round.things.add({ kind: 'star', x: 200, y });
    for (const thing of round.things) if (thing.kind === 'star' && thing.x !== 200) round.things.delete(thing);
    round.advance(0.5, () => 0);
    expect(points).toEqual([10, 20, 30]);
  });

  test('a round is the same at 30, 60 and 120 frames a second', () => {
    const [first, ...others] = [30, 60, 120].map((rate) => {
      const round = new Round(3);
      for (let frame = 0; frame < 20 * rate; frame++) round.advance(1 / rate, pilot(round));
      return { ...round.bird, score: round.score };
    });
    expect(others).toEqual([first, first]);
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8])('course %i can be climbed, and drowns a bird that keeps to the wall', (seed) => {
    const [steered, idle] = [new Round(seed), new Round(seed)];
    steered.advance(60, pilot(steered));
    idle.advance(60, () => -1);
    expect(steered.metres).toBeGreaterThan(200);
    expect(steered.things.size).toBeLessThan(60);
    expect(idle.lives).toBe(0);
  });
});

describe('the game', () => {
  let screen, game, errors;

  const labels = (view) => (view.hidden ? [] : view instanceof UILabel ? [view] : view.subviews.flatMap(labels));
  const texts = () => labels(game).map(({ text }) => text);
  const tap = (title) => touch(screen).tap(labels(game).find(({ text }) => text === title));

  beforeEach(async () => {
    errors = [];
    setErrorHandler((error) => errors.push(error));
    screen = await createHeadlessScreen({ width: 200, height: 320 });
    game = await updraft(screen, { seed: 7 });
    await screen.advance(0.5);
  });

  afterEach(() => {
    screen.dispose();
    setErrorHandler(null);
    expect(errors).toEqual([]);
  });

  test('is played through by touch, and again', async () => {
    await tap('How to play');
    await tap('Back');
    await tap('Play');
    expect(game.state).toBe('playing');

    // The screen is half the field's size.
    const finger = touch(screen);
    finger.down(1, { x: 100, y: 280 });
    for (let i = 0; i < 50; i++) {
      finger.move(1, { x: aim(game.round) / 2, y: 280 });
      await screen.advance(0.1);
    }
    expect(game.round.metres).toBeGreaterThan(30);
    expect(texts()).toContain(String(game.round.score));

    finger.move(1, { x: 0, y: 280 });
    await screen.advance(60);
    finger.up(1);
    expect([game.state, game.best]).toEqual(['over', game.round.score]);
    expect(texts()).toContain('A new best!');

    await tap('Play again');
    expect([game.state, game.round.lives]).toEqual(['playing', 3]);
    expect(game.round.score).toBeLessThan(10);
  });

  test('is steered by keys, the newest first', async () => {
    const keys = keyboard(screen);
    await keys.press('Enter');
    keys.down('ArrowLeft');
    await screen.advance(0.3);
    expect(game.round.bird.vx).toBeLessThan(-300);
    await keys.press('d', { duration: 0.3 });
    expect(game.round.bird.vx).toBeGreaterThan(300);
    keys.cancel();
    await screen.advance(0.5);
    expect(game.round.bird.vx).toBeCloseTo(0, -1);
  });

  test('stands still and draws nothing while paused', async () => {
    const keys = keyboard(screen);
    await keys.press('Enter');
    await screen.advance(1);
    await touch(screen).tap({ x: 182, y: 18 });
    await screen.advance(1);
    const [{ time }, { frames }] = [game.round, screen.stats];
    await screen.advance(5);
    expect([game.state, game.round.time, screen.stats.frames]).toEqual(['paused', time, frames]);

    await keys.press('Escape');
    await screen.advance(0.5);
    expect(game.round.time - time).toBeCloseTo(0.5, 1);

    for (const key of ['p', 'ArrowDown', 'ArrowDown', 'Enter']) await keys.press(key);
    expect(game.state).toBe('menu');
  });
});
