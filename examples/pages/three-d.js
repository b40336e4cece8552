import { CAKeyframeAnimation, CATransform3D, UIView } from 'quadkit';
import { picture } from '../shared/art.js';
import { tiles } from '../shared/layout.js';
import { accents, add, around, box, colors, label, rect, spin, swing } from '../shared/theme.js';

const { concat, identity, rotation, translation } = CATransform3D;
const perspective = { ...identity, m34: -1 / 420 };

/** Turns a view's sublayers as one body: `pose(angle)` is their transform, seen in perspective. */
function revolve(view, duration, pose) {
  const values = Array.from({ length: 73 }, (_, i) => concat(pose((i * Math.PI) / 36), perspective));
  view.layer.addAnimation(
    new CAKeyframeAnimation({ keyPath: 'sublayerTransform', values, duration, repeatCount: Infinity }),
  );
}

export default function threeD(screen) {
  tiles(screen, {
    'a cube of six layers': (stage) => {
      const sides = [0, 1, 2, 3].map((i) => rotation((i * Math.PI) / 2, 0, 1, 0));
      [...sides, rotation(Math.PI / 2, 1, 0, 0), rotation(-Math.PI / 2, 1, 0, 0)].forEach((turn, i) => {
        const face = picture(stage, around(120, 90, 84), i, 4);
        Object.assign(face.layer, { transform: concat(translation(0, 0, 42), turn), doubleSided: false });
      });
      revolve(stage, 10, (angle) => concat(rotation(angle, 0, 1, 0), rotation(-0.5, 1, 0, 0)));
    },
    'a carousel': (stage) => {
      for (let i = 0; i < 10; i++) {
        const transform = concat(translation(0, 0, 88), rotation((i * Math.PI) / 5, 0, 1, 0));
        picture(stage, around(120, 84, 48, 62), i, 6).layer.transform = transform;
      }
      revolve(stage, 16, (angle) => concat(rotation(angle, 0, 1, 0), rotation(-0.36, 1, 0, 0)));
    },
    doubleSided: (stage) => {
      stage.layer.sublayerTransform = perspective;
      const front = picture(stage, around(120, 90, 100, 136), 0);
      const back = box(stage, front.frame, colors.violet, 12);
      label(back, back.bounds, 'Back', { size: 20, weight: 700, textAlignment: 'center', textColor: colors.night });
      [front, back].forEach(({ layer }, i) => {
        layer.doubleSided = false;
        spin(layer, 6, 'y', { timeOffset: i * 3 + 5.4 });
      });
    },
    anchorPoint: (stage) => {
      picture(stage, around(120, 90, 120, 124), 2, 2);
      const doors = add(stage, new UIView({ frame: stage.bounds }));
      doors.layer.sublayerTransform = perspective;
      for (const side of [0, 1]) {
        const door = box(doors, rect(60 + side * 60, 28, 60, 124), '#35ad9f', 2, { anchorPoint: { x: side, y: 0.5 } });
        for (let slat = 0; slat < 9; slat++) box(door, rect(9, 11 + slat * 12, 42, 6), '#1b7a86', 1.5);
        swing(door.layer, 'transform.rotation.y', 0, side ? 2.2 : -2.2, 2.2);
      }
    },
    zPosition: (stage) => {
      stage.layer.sublayerTransform = concat(concat(rotation(-0.7, 0, 0, 1), rotation(1, 1, 0, 0)), perspective);
      accents.forEach((color, i) => {
        const { layer } = box(stage, around(120, 90, 96), `${color}dd`, 16, { borderWidth: 1, borderColor: '#fff8' });
        swing(layer, 'zPosition', (i - 2) * 4, (i - 2) * 20, 1.8);
      });
    },
    'a wave of tiles': (stage) => {
      stage.layer.sublayerTransform = concat(rotation(0.5, 1, 0, 0), perspective);
      for (let i = 0; i < 54; i++) {
        const [column, row] = [i % 9, Math.floor(i / 9)];
        const tile = box(
          stage,
          around(36 + column * 21, 34 + row * 21, 18),
          `hsl(${200 + (column + row) * 12} 95% 70%)`,
          4,
        );
        spin(tile.layer, 4, 'y', { timeOffset: (column + row) * 0.12 });
      }
    },
  });
}
