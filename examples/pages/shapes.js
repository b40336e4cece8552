import { CAShapeLayer, CATiledLayer, drawAtPoint, UIBezierPath, UIFont, UIView } from 'quadkit';
import { disc, starPoints } from '../shared/art.js';
import { polygon, tiles } from '../shared/layout.js';
import { accents, add, around, box, colors, rect, swing } from '../shared/theme.js';

/** A million points each way. Only the tiles that show are ever drawn. */
class Atlas extends UIView {
  static layerClass = CATiledLayer;

  drawRect({ x, y, width, height }, context) {
    const font = UIFont.systemFontOfSize(8, 600);
    for (let column = Math.floor(x / 48); column * 48 < x + width; column++) {
      for (let row = Math.floor(y / 48); row * 48 < y + height; row++) {
        context.fillStyle = (column + row) % 2 ? colors.raised : '#2e3352';
        context.fillRect(column * 48, row * 48, 48, 48);
        disc(context, column * 48 + 24, row * 48 + 19, 4 + ((column * 3 + row) % 7), accents[(column + row * 2) % 5]);
        context.fillStyle = colors.muted;
        drawAtPoint(`${column}, ${row}`, { x: column * 48 + 12, y: row * 48 + 34 }, font);
      }
    }
  }
}

export default function shapes(screen) {
  function shape(stage, options) {
    const layer = new CAShapeLayer({ fillColor: null, lineCap: 'round', lineJoin: 'round', ...options });
    stage.layer.addSublayer(layer);
    return layer;
  }

  tiles(screen, {
    strokeEnd: (stage) =>
      [colors.coral, colors.mint, colors.sky].forEach((color, i) => {
        const arc = {
          arcCenter: { x: 120, y: 90 },
          radius: 60 - i * 18,
          startAngle: -Math.PI / 2,
          endAngle: 1.5 * Math.PI,
        };
        const path = new UIBezierPath({ ...arc, clockwise: true });
        shape(stage, { path, strokeColor: `${color}2a`, lineWidth: 14 });
        swing(shape(stage, { path, strokeColor: color, lineWidth: 14 }), 'strokeEnd', 0.1, 0.92 - i * 0.15, 1.8);
      }),
    'a path that morphs': (stage) => {
      const [from, to] = [polygon(starPoints(120, 90, 64, 24, 6)), polygon(starPoints(120, 90, 40, 60, 6))];
      const layer = shape(stage, { path: from, fillColor: colors.amber, strokeColor: colors.amber, lineWidth: 10 });
      swing(layer, 'path', from, to, 1.4);
    },
    lineDashPhase: (stage) => {
      const path = new UIBezierPath({ roundedRect: around(120, 90, 170, 110), cornerRadius: 28 });
      const dash = (2 * (170 + 110) - 8 * 28 + 2 * Math.PI * 28) / 32;
      const style = { fillColor: `${colors.violet}22`, strokeColor: colors.violet, lineWidth: 3 };
      const layer = shape(stage, { path, ...style, lineDashPattern: [dash / 2, dash / 2] });
      swing(layer, 'lineDashPhase', dash, 0, 0.6, { autoreverses: false, timingFunction: null });
    },
    'fillRule: evenOdd': (stage) => {
      const path = new UIBezierPath();
      for (const { x, y } of starPoints(120, 90, 28, 28, 3))
        path.appendPath(new UIBezierPath({ ovalInRect: around(x, y, 84) }));
      swing(shape(stage, { path, fillRule: 'evenOdd' }), 'fillColor', colors.sky, colors.mint, 2);
    },
    'strokeStart and strokeEnd': (stage) => {
      const point = (t) => ({ x: 120 + 84 * Math.sin(2 * t), y: 90 + 54 * Math.sin(3 * t) });
      const path = polygon(Array.from({ length: 240 }, (_, i) => point((i * Math.PI) / 120)));
      shape(stage, { path, strokeColor: colors.raised, lineWidth: 5 });
      const comet = shape(stage, { path, strokeColor: colors.coral, lineWidth: 5 });
      swing(comet, 'strokeStart', 0, 0.8, 4);
      swing(comet, 'strokeEnd', 0.2, 1, 4);
    },
    'CATiledLayer, 10¹² square points': (stage) => {
      const port = box(stage, around(120, 90, 196, 136), colors.raised, 12, { masksToBounds: true });
      add(port, new Atlas({ frame: rect(0, 0, 1e6, 1e6) }));
      swing(port.layer, 'bounds.origin', { x: 500, y: 500 }, { x: 2400, y: 1500 }, 30, { timeOffset: 5 });
    },
  });
}
