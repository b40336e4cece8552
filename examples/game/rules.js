// Updraft's rules, with no views. Lengths are points with y down, and the ground is at 0.
import { seeded } from '../shared/theme.js';

export const WIDTH = 400;
export const HEIGHT = 640;
export const LIVES = 3;

const STEP = 1 / 120;
const GRAVITY = 1500;
const HOP = 730;
const LAUNCH = 1250;
const RUN = 400;
/** Seconds within which the next star is worth more than the last. */
const CHAIN_TIME = 2.5;
/** The height at which the game stops getting harder. */
const HARDEST = 14_000;

const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** One round. `tell(event, place, points)` hears of 'hop', 'launch', 'puff', 'star', 'stomp', 'hurt' and 'splash'. */
export class Round {
  time = 0;
  lives = LIVES;
  height = 0;
  chain = 0;
  /** The bird's feet. */
  bird = { x: WIDTH / 2, y: 0, vx: 0, vy: 0, safeUntil: 0 };
  /** The y of the bottom of the picture, and of the water's surface. */
  camera = 150;
  tide = 70;
  /** Ledges, clouds, springs, stars and bats. */
  things = new Set([{ kind: 'ground', x: WIDTH / 2, y: 0, reach: WIDTH }]);

  #bonus = 0;
  #lastStar = -Infinity;
  #owed = 0;
  #top = { x: WIDTH / 2, y: -30 };
  #random;
  #tell;

  constructor(seed, tell = () => {}) {
    this.#random = seeded(seed);
    this.#tell = tell;
    this.#build();
  }

  get metres() {
    return Math.floor(this.height / 20);
  }

  get score() {
    return this.metres + this.#bonus;
  }

  /** Plays on, in fixed steps so that every frame rate gives the same game. `steer()` gives −1 to 1. */
  advance(seconds, steer) {
    for (this.#owed += seconds; this.#owed > STEP / 2 && this.lives > 0; this.#owed -= STEP) this.#step(steer());
  }

  #step(steering) {
    const { bird } = this;
    const before = bird.y;
    this.time += STEP;
    bird.vx += (clamp(steering, -1, 1) * RUN - bird.vx) * 14 * STEP;
    bird.x = clamp(bird.x + bird.vx * STEP, 18, WIDTH - 18);
    bird.vy += GRAVITY * STEP;
    bird.y += bird.vy * STEP;

    for (const thing of this.things) {
      if (thing.sway) thing.x = thing.home + thing.sway * Math.sin(this.time * thing.pace + thing.y);
      if (thing.y > this.camera + 160) this.things.delete(thing);
      else if (thing.kind === 'star') this.#meetStar(thing);
      else if (thing.kind === 'bat') this.#meetBat(thing, before);
      else if (before <= thing.y && bird.y > thing.y && Math.abs(bird.x - thing.x) < thing.reach) this.#land(thing);
    }

    this.height = Math.max(this.height, -bird.y);
    if (this.time - this.#lastStar > CHAIN_TIME) this.chain = 0;
    this.camera = Math.min(this.camera, bird.y + 360, this.tide + 200);
    this.tide = Math.min(this.tide - (12 + (70 * Math.min(this.height, HARDEST)) / HARDEST) * STEP, this.camera - 44);
    if (bird.vy > 0 && bird.y > this.tide + 24) {
      bird.vy = -LAUNCH;
      this.#loseLife('splash');
    }
    this.#build();
  }

  #land(thing) {
    this.bird.y = thing.y;
    this.bird.vy = thing.kind === 'spring' ? -LAUNCH : -HOP;
    if (thing.kind === 'cloud') this.things.delete(thing);
    this.#tell({ spring: 'launch', cloud: 'puff' }[thing.kind] ?? 'hop', thing);
  }

  #distanceTo({ x, y }) {
    return Math.hypot(this.bird.x - x, this.bird.y - 20 - y);
  }

  #meetStar(star) {
    if (this.#distanceTo(star) > 34) return;
    this.chain = Math.min(this.chain + 1, 5);
    this.#lastStar = this.time;
    this.#win('star', star, 10 * this.chain);
  }

  #meetBat(bat, before) {
    const { bird } = this;
    if (this.#distanceTo(bat) > (bird.vy > 0 ? 38 : 28)) return;
    if ((bird.vy > 0 && before < bat.y + 12) || bird.vy < -HOP) {
      bird.vy = Math.min(bird.vy, -HOP * 1.2);
      this.#win('stomp', bat, 100);
    } else if (this.time > bird.safeUntil) this.#loseLife('hurt');
  }

  #win(event, thing, points) {
    this.things.delete(thing);
    this.#bonus += points;
    this.#tell(event, thing, points);
  }

  #loseLife(event) {
    this.lives--;
    this.chain = 0;
    this.bird.safeUntil = this.time + 1.6;
    this.#tell(event, this.bird);
  }

  /** Adds footholds above the picture, each within one hop of the last. */
  #build() {
    const random = this.#random;
    while (this.#top.y > this.camera - 2 * HEIGHT) {
      const hard = Math.min(-this.#top.y / HARDEST, 1);
      const y = this.#top.y - (72 + hard * 45 + random() * 28);
      const stride = (50 + random() * 95) * (random() < 0.5 ? -1 : 1);
      const x = this.#top.x + (Math.abs(this.#top.x + stride - WIDTH / 2) > WIDTH / 2 - 52 ? -stride : stride);
      const luck = y > -450 ? 1 : random();
      const kind = luck < 0.08 ? 'spring' : luck < 0.24 + hard * 0.35 ? 'cloud' : 'ledge';
      const sway = kind === 'ledge' && luck < 0.45 + hard * 0.45 ? Math.min(60, x - 44, WIDTH - 44 - x) : 0;
      this.things.add({ kind, x, y, reach: 52, home: x, sway, pace: 1.4 + hard });
      this.#top = { x, y };

      if (kind === 'spring') for (let i = 0; i < 4; i++) this.things.add({ kind: 'star', x, y: y - 170 - i * 70 });
      else if (random() < 0.55)
        this.things.add({ kind: 'star', x: clamp(x + (random() - 0.5) * 150, 30, WIDTH - 30), y: y - 48 });
      if (y < -1400 && random() < 0.1 + hard * 0.16) {
        this.things.add({ kind: 'bat', x, y: y - 60, home: WIDTH / 2, sway: 165, pace: 0.7 + hard * 0.6 });
      }
    }
  }
}
