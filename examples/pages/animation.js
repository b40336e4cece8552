import { NSTimer, UIView } from 'quadkit';
import { every } from '../shared/clock.js';
import { tiles } from '../shared/layout.js';
import { accents, around, box, colors, rect } from '../shared/theme.js';

const TIMINGS = {
  linear: { curve: 'linear' },
  easeIn: { curve: 'easeIn' },
  easeOut: { curve: 'easeOut' },
  easeInOut: { curve: 'easeInOut' },
  '[0.7, −0.6, 0.3, 1.6]': { curve: [0.7, -0.6, 0.3, 1.6] },
  'spring, damping 1': { spring: { damping: 1 } },
  'spring, damping 0.55': { spring: { damping: 0.55 } },
  'spring, damping 0.3': { spring: { damping: 0.3 } },
};
const DURATION = 1.6;
const [LEFT, RIGHT, TOP, BOTTOM] = [28, 176, 56, 148];

export default function animation(screen) {
  const plot = (timing, color) => (stage) => {
    for (const y of [TOP, BOTTOM]) box(stage, rect(LEFT, y - 0.5, RIGHT - LEFT, 1), colors.raised);
    box(stage, rect(205, TOP, 2, BOTTOM - TOP), colors.raised, 1);
    const knob = box(stage, around(206, BOTTOM, 22), color, 7);
    const dots = Array.from({ length: 50 }, (_, i) =>
      box(stage, around(LEFT + (i / 49) * (RIGHT - LEFT), BOTTOM, 3.5), color, 1.75),
    );
    const cursor = box(stage, around(LEFT, 98, 1, 124), colors.muted);

    // Each dot plays the knob's animation, stopped at a moment of its own. Together they plot the curve.
    dots.forEach((dot) => {
      dot.layer.speed = 0;
      UIView.animate({ duration: DURATION, ...timing }, () => (dot.center = { x: dot.center.x, y: TOP }));
    });
    const scrub = () => dots.forEach((dot, i) => (dot.layer.timeOffset = (i / 49.01) * DURATION));
    new NSTimer({ screen, timeInterval: 0.02, action: scrub });

    const play = () => {
      knob.center = { x: 206, y: BOTTOM };
      cursor.center = { x: LEFT, y: 98 };
      UIView.animate({ duration: DURATION, ...timing }, () => (knob.center = { x: 206, y: TOP }));
      UIView.animate({ duration: DURATION, curve: 'linear' }, () => (cursor.center = { x: RIGHT, y: 98 }));
    };
    every(screen, DURATION + 0.8, play, 0.3);
  };
  const entries = Object.entries(TIMINGS).map(([title, timing], i) => [title, plot(timing, accents[i % 5])]);
  tiles(screen, Object.fromEntries(entries));
}
