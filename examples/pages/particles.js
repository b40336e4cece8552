import { CAEmitterCell, CAEmitterLayer, CAKeyframeAnimation, UIBezierPath } from 'quadkit';
import { glow, paint, picture } from '../shared/art.js';
import { tiles } from '../shared/layout.js';
import { accents, around, colors } from '../shared/theme.js';

const UP = -Math.PI / 2;

export default function particles(screen) {
  const dot = glow(16);
  const paper = paint(8, 4, (context) => {
    context.fillStyle = 'white';
    context.fillRect(0, 0, 8, 4);
  });

  /** Adds an emitter with a cell for each colour. */
  function emit(view, x, y, tints, cell, options) {
    const emitterCells = tints.map(
      (color) => new CAEmitterCell({ contents: dot, color, alphaSpeed: -1 / cell.lifetime, ...cell }),
    );
    const layer = new CAEmitterLayer({ emitterPosition: { x, y }, emitterCells, renderMode: 'additive', ...options });
    view.layer.addSublayer(layer);
    return layer;
  }
  const line = (width) => ({ emitterShape: 'line', emitterSize: { width, height: 0 } });

  tiles(screen, {
    fire: (stage) => {
      const rise = { velocity: 40, velocityRange: 24, yAcceleration: -90, emissionRange: 0.35 };
      const flame = { ...rise, birthRate: 220, lifetime: 1.1, scale: 2.4, scaleSpeed: -1.9, greenSpeed: -0.3 };
      emit(stage, 120, 146, ['#ff641c66'], { ...flame, alphaSpeed: -0.3 }, line(42));
      emit(
        stage,
        120,
        140,
        [colors.amber],
        { ...rise, birthRate: 18, lifetime: 1.4, scale: 0.22, emissionRange: 0.9 },
        line(40),
      );
    },
    fountain: (stage) => {
      const jet = { emissionLongitude: UP, emissionRange: 0.24, velocity: 205, velocityRange: 25, yAcceleration: 190 };
      emit(stage, 120, 162, [colors.sky, colors.mint], {
        ...jet,
        birthRate: 450,
        lifetime: 2.1,
        scale: 0.26,
        scaleRange: 0.12,
      });
    },
    confetti: (stage) => {
      const toss = { emissionLongitude: UP, emissionRange: 0.6, velocity: 150, velocityRange: 50, yAcceleration: 140 };
      const cell = { ...toss, contents: paper, birthRate: 16, lifetime: 2.2, spinRange: 9, scaleRange: 0.3 };
      emit(stage, 120, 150, accents, cell, { renderMode: 'unordered' });
    },
    snow: (stage) => {
      const fall = { emissionLongitude: Math.PI, emissionRange: 0.4, velocity: 46, velocityRange: 20, alphaSpeed: 0 };
      const photo = picture(stage, around(120, 90, 196, 136), 3);
      emit(photo, 98, -6, ['white'], { ...fall, birthRate: 60, lifetime: 6, scale: 0.3, scaleRange: 0.2 }, line(260));
    },
    'a moving emitter': (stage) => {
      const cell = {
        birthRate: 260,
        lifetime: 1.5,
        velocity: 7,
        velocityRange: 7,
        emissionRange: Math.PI,
        scale: 0.55,
        scaleSpeed: -0.3,
      };
      const path = new UIBezierPath({ ovalInRect: around(120, 90, 160, 104) });
      const orbit = { keyPath: 'emitterPosition', path, duration: 2, calculationMode: 'paced', repeatCount: Infinity };
      emit(stage, 200, 90, [colors.coral, colors.violet], cell).addAnimation(new CAKeyframeAnimation(orbit));
    },
    '20,000 at once': (stage) => {
      const cell = { birthRate: 5000, lifetime: 2, velocity: 8, velocityRange: 8, emissionRange: Math.PI, scale: 0.08 };
      const ring = { emitterShape: 'circle', emitterMode: 'outline', emitterSize: { width: 52, height: 52 } };
      emit(stage, 120, 90, ['#6a4bff', '#1b8fb0'], cell, ring);
    },
  });
}
