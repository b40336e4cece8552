import fc from 'fast-check';
import { mat4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { isAffineMatrix } from '../../src/geometry/matrix.js';
import { ease } from '../../src/timeline/curves.js';
import { springForDuration } from '../../src/timeline/spring.js';
import { compose, decompose, mixMatrices } from '../../src/timeline/transform-parts.js';

const seeded = { seed: 7, numRuns: 500 };
const unit = fc.integer({ min: 0, max: 20 }).map((n) => n / 20);
/** Small integers make singular and mirrored matrices common. */
const entries = (length) => fc.array(fc.integer({ min: -2, max: 2 }), { minLength: length, maxLength: length });
const affine = entries(6).map(([a, b, c, d, x, y]) => [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, x, y, 0, 1]);
const expectNear = (actual, expected) =>
  expect(Math.max(...expected.map((value, i) => Math.abs(actual[i] - value)))).toBeLessThan(1e-7);

function mix(a, b, t) {
  const result = Float64Array.from(a);
  mixMatrices(result, Float64Array.from(b), Float64Array.of(t), 0);
  return result;
}

test.each([
  [0.1, 1, 0, 2125.390128],
  [0.35, 1, 0, 286.409428],
  [0.5, 1, 0, 161.719503],
  [0.5, 0.3, 0, 1796.883361],
  [0.6, 0.8, 0, 190.214275],
  [0.9, 1, 0, 71.924729],
  [1, 1, 0, 85.255929],
  [0.5, 1, 0.25, 159.672338],
  [0.5, 1, 1, 152.868414],
  [0.5, 1, 1.5, 147.61602],
  [0.5, 1, -2, 175.422412],
  [1, 1, 1, 83.138036],
])("UIKit's spring for ratio %d, duration %d and velocity %d", (ratio, duration, velocity, stiffness) => {
  expect(Math.abs(springForDuration(duration, ratio, velocity).frequency ** 2 - stiffness)).toBeLessThan(0.003);
});

test('a curve passes through its own points', () => {
  const at = (p, q, t) => 3 * (1 - t) ** 2 * t * p + 3 * (1 - t) * t * t * q + t ** 3;
  fc.assert(
    fc.property(unit, unit, unit, unit, unit, (x1, y1, x2, y2, t) => {
      const io = Float64Array.of(at(x1, x2, t));
      ease([x1, y1, x2, y2], io, 0);
      expect(io[0]).toBeCloseTo(at(y1, y2, t), 3);
    }),
    seeded,
  );
});

test('any matrix comes apart and goes back together', () => {
  fc.assert(
    fc.property(fc.oneof(affine, entries(16)), (m) => {
      const [parts, result] = [new Float64Array(19), new Float64Array(16)];
      decompose(Float64Array.from(m), parts);
      compose(parts, result);
      expectNear(result, m);
      expect(isAffineMatrix(result) || !isAffineMatrix(m)).toBe(true);
    }),
    seeded,
  );
});

test('a blend meets both ends, and stays 2D between 2D ends', () => {
  const any = fc.oneof(affine, entries(16));
  fc.assert(
    fc.property(any, any, unit, (a, b, t) => {
      expectNear(mix(a, b, 0), a);
      expectNear(mix(a, b, 1), b);
      expect(mix(a, b, t).every(Number.isFinite)).toBe(true);
      if (isAffineMatrix(a) && isAffineMatrix(b)) expect(isAffineMatrix(mix(a, b, t))).toBe(true);
    }),
    seeded,
  );
});

test('a blend turns about the axis, and mirrors or shrinks without turning', () => {
  const turn = (angle) => mat4.fromRotation([], angle, [1, 2, 3]);
  const scale = (x, y) => mat4.fromScaling([], [x, y, 1]);
  expectNear(mix(turn(0), turn(2), 0.25), turn(0.5));
  expectNear(mix(scale(1, 1), scale(-1, 1), 0.25), scale(0.5, 1));
  expectNear(mix(scale(1, 1), scale(1, -1), 0.25), scale(1, 0.5));
  expectNear(mix(scale(0, 0), [0, 2, 0, 0, -2, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1], 0.5), [0, 1, 0, 0, -1, 0]);
});
