import * as quadkit from 'quadkit';
import { describe, expect, test } from 'vitest';
import { paint, rect, stage, worstError } from './stage.js';

const { CABasicAnimation, CAEmitterCell, CAEmitterLayer, CAGradientLayer, CALayer, CAShapeLayer, CATiledLayer } =
  quadkit;
const { UIBezierPath } = quadkit;
const RED = [255, 0, 0, 255];
const WHITE = [255, 255, 255, 255];
const red = paint(4, 4, () => RED);

const gap = (a, b) => a.data.reduce((worst, level, i) => Math.max(worst, Math.abs(level - b.data[i])), 0);

/** Draws one layer at a time. */
async function viewer() {
  const { screen, window } = await stage(40, 40);
  return async (layer, seconds = 0) => {
    window.layer.sublayers = [layer];
    await screen.advance(seconds);
    return screen.snapshot();
  };
}

describe('a vast layer', () => {
  const framed = paint(4, 4, (x, y) => [x * 80, y * 80, 0, 255]);
  const KINDS = {
    image: (frame) => new CALayer({ frame, contents: red }),
    'rounded image': (frame) =>
      new CALayer({ frame, contents: red, contentsGravity: 'resizeAspectFill', cornerRadius: 8, masksToBounds: true }),
    'stretched image': (frame) => new CALayer({ frame, contents: framed, contentsCenter: rect(0.5, 0.5, 0.25, 0.25) }),
    gradient: (frame) => new CAGradientLayer({ frame, colors: ['red', 'red'], cornerRadius: 8, borderWidth: 2 }),
    shadow: (frame) => new CALayer({ frame, backgroundColor: 'red', shadowOpacity: 1 }),
    'rounded clip'(frame) {
      const inner = new CALayer({ frame: rect(-frame.x, -frame.y, 40, 40), backgroundColor: 'red' });
      return new CALayer({ frame, cornerRadius: 8, masksToBounds: true, sublayers: [inner] });
    },
  };

  test('has the corners of a small one', async () => {
    const show = await viewer();
    for (const [name, make] of Object.entries(KINDS)) {
      for (const corner of [(side) => rect(10, 10, side, side), (side) => rect(30 - side, 30 - side, side, side)]) {
        const small = await show(make(corner(1000)));
        for (const side of [1e5, 1e9, 1e11])
          expect(gap(await show(make(corner(side))), small), `${name}, ${side}`).toBeLessThanOrEqual(3);
      }
    }
  });

  test('shows the part of its gradient or image that is in view', async () => {
    const show = await viewer();
    const frame = rect(0, -0.75e9, 40, 1e9);
    const area = rect(0, 0, 40, 40);
    expect(
      worstError(await show(new CAGradientLayer({ frame, colors: ['black', 'red'] })), area, [191, 0, 0, 255]),
    ).toBeLessThanOrEqual(1);
    const stripes = paint(1, 8, (_x, y) => (y === 5 || y === 6 ? RED : WHITE));
    expect(worstError(await show(new CALayer({ frame, contents: stripes })), area, RED)).toBe(0);
  });
});

describe('what lies in bounds coordinates follows an animated origin', () => {
  const square = () => new UIBezierPath({ rect: rect(20, 20, 10, 10) });
  class Tiles extends CATiledLayer {
    drawInContext(context) {
      context.fillStyle = 'red';
      context.fillRect(20, 20, 10, 10);
    }
  }
  const cell = { contents: red, birthRate: 100, lifetime: 1, scale: 2.5 };

  test.each([
    ['a shape', () => new CAShapeLayer({ path: square(), fillColor: 'red' })],
    [
      'a shadowPath',
      () =>
        new CALayer({
          shadowPath: square(),
          shadowColor: 'red',
          shadowOpacity: 1,
          shadowRadius: 0,
          shadowOffset: { width: 0, height: 0 },
        }),
    ],
    ['a tile', () => new Tiles()],
    [
      'a particle',
      () => new CAEmitterLayer({ emitterPosition: { x: 25, y: 25 }, emitterCells: [new CAEmitterCell(cell)] }),
    ],
  ])('%s', async (_, make) => {
    const show = await viewer();
    const layer = Object.assign(make(), { frame: rect(0, 0, 40, 40) });
    layer.addAnimation(new CABasicAnimation({ keyPath: 'bounds.origin.y', fromValue: 0, toValue: 20, duration: 1 }));
    const shot = await show(layer, 0.5);
    expect(worstError(shot, rect(21, 11, 8, 8), RED)).toBe(0);
    expect(worstError(shot, rect(21, 21, 8, 8), WHITE)).toBe(0);
  });
});
