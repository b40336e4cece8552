// Shows a round: a view for each thing in it, the bird, the water, and particles.
import { CAEmitterCell, CAEmitterLayer, CAKeyframeAnimation, CGAffineTransform, UIImageView, UIView } from 'quadkit';
import { glow, paint } from '../shared/art.js';
import { add, around, box, colors, gradient, label, rect, swing } from '../shared/theme.js';
import { WIDTH } from './rules.js';
import { PANORAMA } from './sky.js';

const { concat, rotation, scale } = CGAffineTransform;
const LEFT = (WIDTH - PANORAMA) / 2;

const BURSTS = {
  hop: { color: '#ffffffaa', birthRate: 90, velocity: 60, scale: 0.7 },
  puff: { color: 'white', birthRate: 320, velocity: 80, scale: 2 },
  launch: { color: colors.coral, birthRate: 500, velocity: 190 },
  star: { color: '#ffe38a', birthRate: 300, velocity: 130, scale: 0.8 },
  stomp: { color: '#ff7ac8', birthRate: 500, velocity: 170, scale: 1.2 },
  hurt: { color: colors.amber, birthRate: 400, velocity: 180 },
  splash: {
    color: '#b8ecff',
    birthRate: 900,
    velocity: 330,
    emissionLongitude: -Math.PI / 2,
    emissionRange: 0.7,
    yAcceleration: 900,
  },
};

export function sprite(frames, animationDuration) {
  const view = new UIImageView({ image: frames[0], animationImages: frames, animationDuration });
  if (frames.length > 1) view.startAnimating();
  return view;
}

function wobble(view, keyPath, values, duration) {
  view.layer.addAnimation(new CAKeyframeAnimation({ keyPath, values, duration }), keyPath);
}

function makeWater() {
  const water = new UIView();
  ['#7fd8ff99', '#2b8fe0'].forEach((color, i) => {
    const draw = (context) => {
      context.fillStyle = color;
      context.beginPath();
      context.moveTo(0, 24);
      for (let x = 0; x <= PANORAMA; x += 4) context.lineTo(x, 6 + 5 * Math.sin((x * Math.PI) / 40));
      context.lineTo(PANORAMA, 24);
      context.fill();
    };
    const wave = add(
      water,
      new UIImageView({ image: paint(PANORAMA, 24, draw, 1.5), frame: rect(LEFT, i * 6 - 14, PANORAMA, 24) }),
    );
    swing(wave.layer, 'transform.translation.x', 0, i ? 80 : -80, 2.4 - i * 0.8, {
      autoreverses: false,
      timingFunction: null,
    });
  });
  gradient(water, rect(LEFT, 14, PANORAMA, 220), { colors: ['#2b8fe0', '#14307a'] });
  return water;
}

function makeGround() {
  const ground = new UIView();
  box(ground, rect(-PANORAMA / 2, 0, PANORAMA, 200), '#2c1f5c');
  box(ground, rect(-PANORAMA / 2, 0, PANORAMA, 14), '#22a58f');
  box(ground, rect(-PANORAMA / 2, 0, PANORAMA, 9), colors.mint);
  return ground;
}

/** Its origin is at the bottom left of the field, and the camera is the origin of its bounds. */
export class World extends UIView {
  #sprites;
  #views = new Map();
  #things = add(this, new UIView());
  #bird = add(this, new UIView());
  #water = add(this, makeWater());
  #poses;
  #facing = 1;
  #bursts = new Map();
  #trail;

  constructor(sprites) {
    super({ userInteractionEnabled: false });
    this.#sprites = sprites;
    this.#poses = ['flap', 'glide'].map((pose) => add(this.#bird, sprite(sprites.get(pose), 0.28)));
    for (const pose of this.#poses) {
      pose.layer.anchorPoint = { x: 0.5, y: 0.92 };
      pose.center = { x: 0, y: 0 };
    }

    const spark = { contents: glow(14), lifetime: 0.6, alphaSpeed: -1.6, scaleSpeed: -0.8, emissionRange: Math.PI };
    const emitter = (cell) => {
      const emitterCells = [new CAEmitterCell({ ...spark, velocityRange: cell.velocity * 0.6, ...cell })];
      const layer = new CAEmitterLayer({ emitterCells, birthRate: 0 });
      this.layer.insertSublayer(layer, { below: this.#bird.layer });
      return layer;
    };
    for (const [event, cell] of Object.entries(BURSTS)) this.#bursts.set(event, { layer: emitter(cell), until: 0 });
    this.#trail = emitter({ color: '#ffe38a', birthRate: 160, velocity: 36, scale: 0.9 });
  }

  /** Brings the views up to date with a round. */
  show({ bird, things, camera, tide, time, lives }) {
    this.bounds = rect(0, camera, 0, 0);
    this.#water.center = { x: 0, y: tide };

    for (const [thing, view] of this.#views) {
      if (things.has(thing)) continue;
      view.removeFromSuperview();
      this.#views.delete(thing);
    }
    for (const thing of things) {
      if (!this.#views.has(thing)) this.#views.set(thing, add(this.#things, this.#make(thing)));
      this.#views.get(thing).center = thing;
    }

    if (Math.abs(bird.vx) > 40) this.#facing = Math.sign(bird.vx);
    this.#bird.center = bird;
    this.#bird.transform = concat(scale(this.#facing, 1), rotation(bird.vx / 1800));
    this.#bird.hidden = lives === 0 || (time < bird.safeUntil && time % 0.2 < 0.06);
    this.#poses.forEach((pose, i) => (pose.hidden = i === (bird.vy < 0 ? 1 : 0)));
    this.#trail.emitterPosition = bird;
    this.#trail.birthRate = bird.vy < -740 && lives > 0 ? 1 : 0;
  }

  #make({ kind }) {
    return kind === 'ground' ? makeGround() : sprite(this.#sprites.get(kind), kind === 'bat' ? 0.4 : 1.1);
  }

  /** Shows something that has happened. `now` is the screen's time. */
  react(event, place, points, now) {
    const burst = this.#bursts.get(event);
    const landed = event === 'hop' || event === 'launch';
    burst.layer.emitterPosition = landed ? this.#bird.center : place;
    burst.layer.birthRate = 1;
    burst.until = now + 0.07;

    if (landed || event === 'puff') {
      for (const pose of this.#poses)
        wobble(pose, 'transform', [scale(1.3, 0.65), scale(0.88, 1.15), scale(1, 1)], 0.3);
    }
    const foothold = landed && place.kind !== 'ground' && this.#views.get(place);
    if (foothold) wobble(foothold, 'transform.translation.y', [0, 8, -2, 0], 0.3);
    if (event === 'hurt' || event === 'splash') wobble(this, 'transform.translation.x', [0, -9, 8, -5, 3, 0], 0.35);
    if (points) {
      const note = label(this, around(place.x, place.y - 20, 90, 28), `+${points}`, {
        size: 20,
        weight: 700,
        textAlignment: 'center',
        shadowColor: '#24164588',
        shadowOffset: { width: 0, height: 2 },
        contentScaleFactor: this.layer.contentsScale,
      });
      UIView.animate({ duration: 0.8, curve: 'easeIn', completion: () => note.removeFromSuperview() }, () => {
        note.center = { x: place.x, y: place.y - 64 };
        note.alpha = 0;
      });
    }
  }

  get bursting() {
    return [...this.#bursts.values()].some(({ layer }) => layer.birthRate > 0);
  }

  /** Stops the bursts whose time is up. */
  settle(now) {
    for (const { layer, until } of this.#bursts.values()) if (layer.birthRate && now > until) layer.birthRate = 0;
  }
}
