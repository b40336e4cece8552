import { CAShapeLayer } from 'quadkit';
import { picture, starPoints } from '../shared/art.js';
import { polygon, tiles } from '../shared/layout.js';
import { around, box, colors, label, rect, spin, swing } from '../shared/theme.js';

const PHOTO = around(120, 90, 196, 136);

const blended = (blendMode, index, tints) => (stage) => {
  const photo = picture(stage, PHOTO, index);
  tints.forEach((color, i) => {
    const spot = box(photo, around(98, 68, 84), color, 42, { blendMode });
    swing(spot.layer, 'position.x', 52, 144, 2.4, { timeOffset: i * 2.4 + 0.6 });
  });
};

export default function effects(screen) {
  tiles(screen, {
    cornerRadius: (stage) => swing(picture(stage, around(120, 90, 128), 0).layer, 'cornerRadius', 6, 64, 1.8),
    border: (stage) => {
      const { layer } = picture(stage, around(120, 90, 128), 1, 28);
      swing(layer, 'borderWidth', 2, 14, 1.8);
      swing(layer, 'borderColor', colors.mint, colors.sky, 1.8);
    },
    shadow: (stage) => {
      const desk = box(stage, PHOTO, '#e9ebf7', 12);
      const { layer } = box(desk, around(98, 64, 104, 66), 'white', 12, { shadowColor: '#2b2470', shadowOpacity: 0.4 });
      swing(layer, 'shadowRadius', 1.5, 11, 1.8);
      swing(layer, 'shadowOffset', { width: 0, height: 1 }, { width: 0, height: 12 }, 1.8);
      swing(layer, 'transform.scale', 1, 1.1, 1.8);
    },
    mask: (stage) => {
      const path = polygon(starPoints(75, 75, 68, 50, 10));
      const mask = new CAShapeLayer({
        frame: rect(0, 0, 150, 150),
        path,
        strokeColor: 'black',
        lineWidth: 8,
        lineJoin: 'round',
      });
      picture(stage, around(120, 90, 150), 4, 0).layer.mask = mask;
      spin(mask, 16);
    },
    backdropBlur: (stage) => {
      const style = { backdropBlur: 7, borderWidth: 1, borderColor: '#fff5' };
      picture(stage, PHOTO, 0);
      const glass = box(stage, around(120, 90, 96, 72), '#24164544', 16, style);
      label(glass, glass.bounds, '21°', { size: 28, weight: 600, textAlignment: 'center' });
      swing(glass.layer, 'position.x', 80, 160, 2.4);
    },
    'blendMode: add': blended('add', 3, ['#a02810', '#087060']),
    'blendMode: multiply': blended('multiply', 2, [colors.coral, colors.violet]),
    'blendMode: screen': blended('screen', 1, ['#d03050', '#6040d0']),
  });
}
