// Updraft: steer a bird up floating ledges, ahead of the tide. This file has its states and its input.
import { CACurrentMediaTime, CADisplayLink, CGAffineTransform, UIView, UIWindow } from 'quadkit';
import { sharpen } from '../shared/layout.js';
import { add, box, rect } from '../shared/theme.js';
import { menu, Scoreboard } from './menus.js';
import { loadBest, saveBest } from './record.js';
import { HEIGHT, Round, WIDTH } from './rules.js';
import { PANORAMA, Sky } from './sky.js';
import { loadSprites } from './sprites.js';
import { sprite, World } from './world.js';

/** Keys, remotes and gamepads all give arrows. */
const DIRECTIONS = { leftArrow: -1, rightArrow: 1, KeyA: -1, KeyD: 1 };
/** After a frame longer than this the game slows down, rather than jump ahead. */
const LONGEST_FRAME = 0.1;

const HELP = `Hold a finger or the mouse to steer,
or use ← →, A and D, or a gamepad.

Stars in a row are worth more.
Red ledges throw you high.
Clouds bear you only once.
Land on bats, but never fly into one.`;

class Game extends UIWindow {
  /** 'menu', 'playing', 'paused' or 'over'. */
  state = 'menu';
  best = loadBest();
  round;

  #sprites;
  #nextSeed;
  #scenery = add(this, new UIView({ userInteractionEnabled: false }));
  #controls = add(this, new UIView());
  #sky = add(this.#scenery, new Sky());
  #world;
  #scoreboard;
  #menu = null;
  #link;
  #lastFrame = null;
  #finger = null;
  #held = new Map();

  constructor(screen, sprites, nextSeed) {
    super({ screen, multipleTouchEnabled: true });
    this.#sprites = sprites;
    this.#nextSeed = nextSeed;
    this.insertSubview(this.#sky.backdrop, { at: 0 });
    this.#world = add(this.#scenery, new World(sprites));
    for (const x of [-PANORAMA, WIDTH]) box(this.#scenery, rect(x, -4000, PANORAMA, 4000), '#17103ab3');
    this.#scoreboard = add(this.#controls, new Scoreboard(sprites, () => this.#pause()));
    this.#link = new CADisplayLink({ screen, action: ({ timestamp }) => this.#frame(timestamp) });
    this.#link.addToRunLoop();
    this.makeKeyAndVisible();
    this.#showTitle();
  }

  /** The field is as large as fits. A taller screen shows more sky, and a wider one dimmed scenery. */
  layoutSubviews() {
    const { width, height } = this.bounds;
    const zoom = Math.max(0.1, Math.min(width / WIDTH, height / HEIGHT));
    this.#sky.backdrop.frame = this.bounds;
    this.#scenery.center = { x: (width - WIDTH * zoom) / 2, y: height };
    this.#controls.bounds = rect(0, 0, WIDTH, height / zoom);
    this.#controls.center = { x: width / 2, y: height / 2 };
    this.#scenery.transform = this.#controls.transform = CGAffineTransform.scale(zoom, zoom);
    if (this.#menu) this.#menu.center = { x: WIDTH / 2, y: (height / zoom) * 0.45 };
    sharpen(this.layer, zoom * this.screen.scale);
  }

  #enter(state, contents) {
    this.state = state;
    this.#scoreboard.hidden = state === 'menu';
    this.#scoreboard.pauseButton.hidden = state !== 'playing';
    this.#link.paused = state === 'menu' || state === 'paused';
    this.#lastFrame = null;
    this.#setSpeed(state === 'paused' ? 0 : 1);

    this.#menu?.removeFromSuperview();
    const card = (this.#menu = contents ? add(this.#controls, menu(contents)) : null);
    if (!card) return;
    card.transform = CGAffineTransform.scale(0.85, 0.85);
    const entrance = { duration: 0.45, spring: { damping: 0.65 }, options: ['allowUserInteraction'] };
    UIView.animate(entrance, () => (card.transform = CGAffineTransform.identity));
    this.setNeedsLayout();
    this.setNeedsFocusUpdate();
  }

  get preferredFocusEnvironments() {
    return this.#menu ? [this.#menu] : [];
  }

  /** Stopping one layer's time stops every sprite, particle and animation below it. */
  #setSpeed(speed) {
    const { layer } = this.#scenery;
    const now = CACurrentMediaTime(this.screen);
    Object.assign(layer, { timeOffset: layer.convertTime(now, { from: null }), beginTime: now, speed });
  }

  #newRound() {
    const tell = (event, place, points) => this.#world.react(event, place, points, this.#link.timestamp);
    this.round = new Round(this.#nextSeed(), tell);
    this.#world.settle(Infinity);
    this.#show();
  }

  #showTitle() {
    this.#newRound();
    const emblem = sprite(this.#sprites.get('flap'), 0.45);
    emblem.transform = CGAffineTransform.scale(1.7, 1.7);
    this.#enter('menu', {
      emblem,
      heading: 'Updraft',
      text: `The tide is rising. Climb!${this.best ? `\nYour best is ${this.best}.` : ''}`,
      actions: { Play: () => this.#enter('playing'), 'How to play': () => this.#showHelp() },
    });
  }

  #showHelp() {
    this.#enter('menu', { heading: 'How to play', text: HELP, actions: { Back: () => this.#showTitle() } });
  }

  #restart() {
    this.#newRound();
    this.#enter('playing');
  }

  #pause() {
    const actions = {
      Resume: () => this.#enter('playing'),
      Restart: () => this.#restart(),
      Menu: () => this.#showTitle(),
    };
    this.#enter('paused', { heading: 'Paused', actions });
  }

  #finish() {
    const { score, metres } = this.round;
    const isRecord = score > this.best;
    if (isRecord) saveBest((this.best = score));
    this.#enter('over', {
      heading: isRecord ? 'A new best!' : 'Game over',
      figure: String(score),
      text: `You climbed ${metres} m.${isRecord ? '' : ` Your best score is ${this.best}.`}`,
      actions: { 'Play again': () => this.#restart(), Menu: () => this.#showTitle() },
    });
  }

  #frame(now) {
    const seconds = Math.min(now - (this.#lastFrame ?? now), LONGEST_FRAME);
    this.#lastFrame = now;
    this.#world.settle(now);
    if (this.state === 'over') this.#link.paused = !this.#world.bursting;
    if (this.state !== 'playing') return;
    if (globalThis.document?.hidden) return this.#pause();

    const target = this.#finger?.locationInView(this.#controls).x;
    const direction = [...this.#held.values()].at(-1);
    this.round.advance(seconds, () => direction ?? (target === undefined ? 0 : (target - this.round.bird.x) / 45));
    this.#show();
    if (this.round.lives === 0) this.#finish();
  }

  #show() {
    this.#sky.show(Math.max(0, -this.round.camera + 150));
    this.#world.show(this.round);
    this.#scoreboard.show(this.round);
  }

  // The bird makes for the newest finger.
  touchesBegan([finger]) {
    this.#finger = finger;
  }
  touchesEnded(fingers, event) {
    const isDown = ({ phase }) => phase !== 'ended' && phase !== 'cancelled';
    this.#finger = event.allTouches().findLast(isDown) ?? null;
  }
  touchesCancelled(fingers, event) {
    this.touchesEnded(fingers, event);
  }

  pressesBegan(presses, event) {
    const [press] = presses;
    const direction = DIRECTIONS[press.type] ?? DIRECTIONS[press.key?.keyCode];
    const pauses = press.type === 'menu' || press.type === 'playPause' || press.key?.keyCode === 'KeyP';
    if (this.state === 'playing' && direction) this.#held.set(press, direction);
    else if (this.state === 'playing' && pauses) this.#pause();
    else if (this.state === 'paused' && pauses) this.#enter('playing');
    else if (press.type === 'menu') this.#showTitle();
    else super.pressesBegan(presses, event);
  }
  pressesEnded(presses) {
    for (const press of presses) this.#held.delete(press);
  }
  pressesCancelled(presses) {
    this.pressesEnded(presses);
  }
}

/** Shows the game's title. With a `seed`, every round has the same course. */
export default async function updraft(screen, { seed } = {}) {
  return new Game(screen, await loadSprites(), () => seed ?? Math.floor(Math.random() * 2 ** 32));
}
