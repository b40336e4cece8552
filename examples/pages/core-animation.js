import {
  CAAnimationGroup,
  CABasicAnimation,
  CAKeyframeAnimation,
  CALayer,
  CAShapeLayer,
  CASpringAnimation,
  UIBezierPath,
} from 'quadkit';
import { every } from '../shared/clock.js';
import { polygon, tiles } from '../shared/layout.js';
import { accents, around, box, colors, rect, seeded, swing } from '../shared/theme.js';

const forever = { repeatCount: Infinity };

export default function coreAnimation(screen) {
  tiles(screen, {
    'keyframes on a path': (stage) => {
      const path = new UIBezierPath();
      path.moveToPoint({ x: 120, y: 90 });
      path.addCurveToPoint({ x: 120, y: 90 }, { x: 240, y: -70 }, { x: 240, y: 250 });
      path.addCurveToPoint({ x: 120, y: 90 }, { x: 0, y: -70 }, { x: 0, y: 250 });
      const dots = {
        fillColor: null,
        strokeColor: colors.line,
        lineWidth: 2.5,
        lineCap: 'round',
        lineDashPattern: [0.1, 7],
      };
      const dart = polygon([
        { x: 15, y: 0 },
        { x: -11, y: 11 },
        { x: -5, y: 0 },
        { x: -11, y: -11 },
      ]);
      const plane = new CAShapeLayer({ path: dart, fillColor: colors.sky });
      stage.layer.addSublayer(new CAShapeLayer({ path, ...dots }));
      stage.layer.addSublayer(plane);
      const flight = { keyPath: 'position', path, rotationMode: 'auto', calculationMode: 'paced', duration: 4 };
      plane.addAnimation(new CAKeyframeAnimation({ ...flight, ...forever }));
    },
    'keyTimes and timingFunctions': (stage) => {
      box(stage, rect(60, 150, 120, 2), colors.line, 1);
      const { layer } = box(stage, around(120, 130, 40), colors.coral, 20, { anchorPoint: { x: 0.5, y: 1 } });
      const timing = { keyTimes: [0, 0.44, 0.5, 0.56, 1], duration: 1.1, ...forever };
      const timingFunctions = ['easeIn', 'linear', 'linear', 'easeOut'];
      const track = (keyPath, values) =>
        layer.addAnimation(new CAKeyframeAnimation({ keyPath, values, timingFunctions, ...timing }));
      track('position.y', [62, 150, 150, 150, 62]);
      track('transform.scale.y', [1, 1.12, 0.6, 1.12, 1]);
      track('transform.scale.x', [1, 0.9, 1.35, 0.9, 1]);
    },
    CAAnimationGroup: (stage) => {
      const animations = [
        new CABasicAnimation({ keyPath: 'transform.scale', fromValue: 0.15, toValue: 1 }),
        new CABasicAnimation({ keyPath: 'opacity', fromValue: 0.7, toValue: 0 }),
      ];
      for (let i = 0; i < 4; i++) {
        const { layer } = box(stage, around(120, 90, 160), `${colors.mint}66`, 80, {
          borderWidth: 2,
          borderColor: colors.mint,
        });
        layer.addAnimation(new CAAnimationGroup({ animations, duration: 3, timeOffset: i * 0.75, ...forever }));
      }
      box(stage, around(120, 90, 24), colors.mint, 12);
    },
    CASpringAnimation: (stage) =>
      [20, 11, 7, 4.5].forEach((damping, i) => {
        box(stage, rect(40, 38 + i * 34, 120, 2), colors.raised, 1);
        const { layer } = box(stage, around(160, 39 + i * 34, 22), accents[i], 7);
        const spring = { keyPath: 'position.x', fromValue: 40, toValue: 160, stiffness: 100, damping };
        layer.addAnimation(new CASpringAnimation({ ...spring, duration: 3, ...forever }));
      }),
    'one animation, many speeds': (stage) => {
      for (let i = 0; i < 15; i++) {
        const { layer } = box(stage, around(120, 27 + i * 9, 8), `hsl(${200 + i * 11} 95% 70%)`, 4, {
          speed: 1 + i / 30,
        });
        swing(layer, 'position.x', 50, 190, 1, { timeOffset: i * 0.1 });
      }
    },
    'implicit animation': (stage) => {
      const random = seeded(3);
      const bars = Array.from({ length: 8 }, () => new CALayer({ cornerRadius: 5 }));
      // A layer with no view animates whatever is set on it.
      const shuffle = () =>
        bars.forEach((bar, i) => {
          const height = 20 + random() * 105;
          bar.frame = rect(28 + i * 24, 152 - height, 17, height);
          bar.backgroundColor = height > 90 ? colors.amber : colors.violet;
        });
      shuffle();
      for (const bar of bars) stage.layer.addSublayer(bar);
      every(screen, 0.9, shuffle);
    },
  });
}
