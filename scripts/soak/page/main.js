// The page's side of a soak: one program, lived in day by day.
import { createScreen } from 'quadkit';
import { loadFonts } from '../../../examples/shell/fonts.js';
import { createRandom } from '../../../test/oracle/random.js';
import { setContextLost } from '../../../test/support/context-loss.js';
import { APPS } from './apps.js';
import { drawAfresh, drawWhole } from './context.js';
import { installCensus } from './gl-census.js';
import { LEAKS } from './leaks.js';
import { Mischief } from './mischief.js';
import { Visitor } from './visitor.js';

const DAY = 86_400;
const EVENTS_PER_VISIT = 1000;
const EVENTS_PER_FRAME = 20;
const ERRORS_PER_FRAME = 0.1;
/** Long enough for every animation that ends, and every particle. */
const REST = 12;
/** How many seconds of a pause an attract loop runs for. A month of it would take longer than all the rest. */
const AWAKE = 300;

/** How many channels of two pictures are more than `levels` apart. */
function countDifferences({ data }, other, levels) {
  if (data.length !== other.data.length) return Infinity;
  return data.reduce((count, value, i) => count + (Math.abs(value - other.data[i]) > levels), 0);
}

class Soak {
  screens = [];
  #losses = 0;
  #checks = 0;
  #places = {};
  #peakTextureBytes = 0;

  async open({ app, compositor, seed }) {
    this.random = createRandom(seed);
    const dice = createRandom(seed + 1);
    Math.random = () => dice.int(0, 2 ** 30 - 1) / 2 ** 30;
    installCensus();
    await loadFonts();
    this.app = await APPS[app].open(async (width, height, scale) => {
      const canvas = document.body.appendChild(document.createElement('canvas'));
      canvas.style.cssText = `display: block; width: ${width}px; height: ${height}px`;
      const screen = await createScreen({ canvas, compositor, scale, clock: 'manual' });
      if (screen.compositor !== compositor) throw new Error('the worker did not start');
      this.screens.push(screen);
      return screen;
    });
    const [screen] = this.screens;
    this.visitor = new Visitor(screen, screen.$canvas, this.random, this.app);
    this.mischief = new Mischief(screen, this.random);
  }

  get #now() {
    return this.screens[0].$context.now;
  }

  async #advance(seconds) {
    for (const screen of this.screens) await screen.advance(seconds);
    const bytes = this.screens.reduce((sum, { stats }) => sum + stats.textureBytes, 0);
    this.#peakTextureBytes = Math.max(this.#peakTextureBytes, bytes);
  }

  async #idle(seconds) {
    if (this.app.sleep && seconds > AWAKE + REST) {
      await this.#advance(AWAKE);
      const wake = this.app.sleep();
      await this.#advance(seconds - AWAKE - REST);
      wake();
      seconds = REST;
    }
    await this.#advance(seconds);
  }

  /** Input, frame by frame, until there have been so many events in all. */
  async #play(events) {
    const { random, visitor } = this;
    while (visitor.events < events) {
      for (let i = random.int(1, 2 * EVENTS_PER_FRAME - 1); i > 0; i--) visitor.step();
      if (random.chance(ERRORS_PER_FRAME)) this.mischief.plant();
      await this.#advance(random.pick([1 / 60, 1 / 60, 1 / 30, 0.1, 0.1, 0.4]));
      const place = this.app.place();
      this.#places[place] = (this.#places[place] ?? 0) + 1;
    }
  }

  async #checkPicture() {
    for (const screen of this.screens) {
      const count = countDifferences(await screen.snapshot(), await drawWhole(screen), 0);
      this.#checks++;
      if (count > 0)
        this.mischief.faults.push(`${count} channels differ from a whole redraw, after ${this.visitor.events} events`);
    }
  }

  async #whileLost(screen, meanwhile) {
    this.#losses++;
    await setContextLost(screen, true);
    await meanwhile?.();
    await setContextLost(screen, false);
  }

  /** Lives until midnight, by when there have been `events` in all, and leaves the program at rest on its first screen. */
  async day({ day, events, loses, leaks }) {
    const { random, visitor } = this;
    const visits = Math.ceil((events - visitor.events) / EVENTS_PER_VISIT);
    const unlucky = loses ? random.int(1, visits) : 0;
    this.#peakTextureBytes = 0;
    for (let left = visits; left > 0; left--) {
      const share = (events - visitor.events) / left;
      const end = visitor.events + share;
      if (left === unlucky) {
        await this.#play(end - share * random.real(0.2, 0.8));
        await this.#whileLost(random.pick(this.screens), () => this.#play(visitor.events + share / 10));
      }
      await this.#play(end);
      await this.#checkPicture();
      visitor.leave();
      this.mischief.disarm();
      for (const kind of leaks) LEAKS[kind](this.screens[0]);
      // Half of the time the next visitor finds things as this one left them.
      await this.#idle(random.chance(0.5) ? 3 : Math.max(0, (day * DAY - this.#now) / (left + 1)));
    }
    await this.app.home?.();
    await this.#idle(Math.max(REST, day * DAY - this.#now));
    await this.#checkPicture();
    const { thrown, heard, faults } = this.mischief;
    return {
      events: visitor.events,
      seconds: this.#now,
      frames: this.screens[0].stats.frames,
      losses: this.#losses,
      checks: this.#checks,
      places: this.#places,
      textureBytes: this.#peakTextureBytes,
      thrown,
      heard,
      faults: faults.splice(0),
    };
  }

  /** How many channels of the last frame differ from a new compositor's. Its atlases are packed otherwise, which may round a level. */
  async finish() {
    let count = 0;
    for (const screen of this.screens) count += countDifferences(await screen.snapshot(), await drawAfresh(screen), 1);
    return count;
  }
}

globalThis.soak = new Soak();
