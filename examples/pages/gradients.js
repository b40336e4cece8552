import { CAShapeLayer, UIBezierPath } from 'quadkit';
import { tiles } from '../shared/layout.js';
import { accents, around, colors, gradient, label, rect, spin, swing } from '../shared/theme.js';

const CARD = around(120, 90, 196, 136);
const MIDDLE = { x: 0.5, y: 0.5 };
const { amber, coral, mint, sky, violet } = colors;

export default function gradients(screen) {
  const card = (stage, options) => gradient(stage, CARD, { cornerRadius: 14, masksToBounds: true, ...options }).layer;
  const wheel = { type: 'conic', colors: [...accents, coral], startPoint: MIDDLE, endPoint: { x: 0.5, y: 0 } };

  tiles(screen, {
    axial: (stage) => {
      const layer = card(stage, { colors: [violet, coral, amber] });
      swing(layer, 'startPoint', { x: 0, y: 0 }, { x: 1, y: 0 }, 3);
      swing(layer, 'endPoint', { x: 1, y: 1 }, { x: 0, y: 1 }, 3);
    },
    radial: (stage) => {
      const layer = card(stage, {
        type: 'radial',
        colors: ['#f0fff9', mint, '#1b7a86', '#0a2a47'],
        startPoint: MIDDLE,
      });
      swing(layer, 'endPoint', { x: 0.85, y: 1 }, { x: 1.2, y: 1.5 }, 2);
    },
    conic: (stage) =>
      spin(gradient(stage, around(120, 90, 136), { ...wheel, cornerRadius: 68, masksToBounds: true }).layer, 8),
    'animated colors': (stage) => {
      const day = ['#1668e0', sky, '#e0f5ff'];
      swing(card(stage, { colors: day }), 'colors', day, ['#241645', '#b8417f', amber], 2.5);
    },
    'locations, masked by text': (stage) => {
      const across = { startPoint: { x: 0, y: 0.5 }, endPoint: { x: 1, y: 0.5 } };
      const { layer } = gradient(stage, CARD, { ...across, colors: [colors.line, 'white', colors.line] });
      const options = { size: 27, weight: 600, textAlignment: 'center' };
      layer.mask = label(stage, layer.bounds, 'slide to unlock', options).layer;
      swing(layer, 'locations', [0, 0.05, 0.3], [0.7, 0.95, 1], 1.6);
    },
    'masked by a shape': (stage) => {
      const path = new UIBezierPath({
        arcCenter: { x: 70, y: 70 },
        radius: 58,
        startAngle: -1.4,
        endAngle: 4.5,
        clockwise: true,
      });
      const stroke = { fillColor: null, strokeColor: 'black', lineWidth: 18, lineCap: 'round' };
      const mask = new CAShapeLayer({ frame: rect(0, 0, 140, 140), path, ...stroke });
      gradient(stage, around(120, 90, 140), { ...wheel, colors: [sky, violet, coral, amber], mask });
      swing(mask, 'strokeEnd', 0.25, 0.98, 2);
    },
  });
}
