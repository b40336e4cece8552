import fc from 'fast-check';
import { mat4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { DEFAULTS, Prop } from '../../src/commit/properties.js';
import { Animator } from '../../src/compositor/animator.js';
import { Evaluator } from '../../src/timeline/evaluate.js';
import { TimingRecord } from '../../src/timeline/timing.js';
import { Calculation, PLAIN_FORM, ValueKind } from '../../src/timeline/track.js';

function setUp() {
  const values = new Map();
  const moving = new Set();
  const read = (id, prop) => [...(values.get(`${id} ${prop}`) ?? DEFAULTS[prop])];
  const animator = new Animator({
    read,
    write: (id, prop, data, at, count) => values.set(`${id} ${prop}`, data.slice(at, at + count)),
    setMoving: (id, on) => (on ? moving.add(id) : moving.delete(id)),
  });
  return { animator, read, moving };
}

/** A track as it arrives in a worker. */
const track = (timing, rest) =>
  structuredClone({
    timing: new TimingRecord({ duration: 1, ...timing }),
    kind: ValueKind.numbers,
    from: [10, 20],
    to: null,
    form: null,
    ...rest,
  });

test.each([1, 2])('%d tracks sleep through a delay, run, and leave the base', (count) => {
  const { animator, read, moving } = setUp();
  animator.setTracks(5, Prop.position, Array(count).fill(track({ begin: 1 }, { to: [30, 40] })));
  expect(animator.setBase(5, Prop.position, Float64Array.of(7, 8), 0, 2)).toBe(true);
  expect(animator.setBase(5, Prop.opacity, Float64Array.of(0), 0, 1)).toBe(false);
  const at = (time) => {
    animator.update({ time });
    return [read(5, Prop.position), moving.has(5), animator.wakeTime, animator.has(5)];
  };
  expect(at(0)).toEqual([[7, 8], false, 1, true]);
  expect(at(1.5)).toEqual([[20, 30], true, 0, true]);
  expect(at(9)).toEqual([[7, 8], false, Infinity, false]);
});

test('it wakes only for the next discrete frame, and not at all while paused', () => {
  const { animator, read } = setUp();
  const keyframes = {
    values: [[0], [1]],
    times: [0, 0.25, 1],
    curves: [],
    stops: null,
    calculation: Calculation.discrete,
  };
  const form = { offset: -1, parts: false, additive: false, cumulative: false, nested: null, keyframes };
  animator.setTracks(1, Prop.contentsFrame, [track({ passes: Infinity }, { from: null, form })]);
  animator.update({ time: 0 });
  for (const [wake, frame] of [
    [0.25, 1],
    [1, 0],
    [1.25, 1],
  ]) {
    expect(animator.wakeTime).toBeCloseTo(wake, 9);
    animator.update({ time: animator.wakeTime });
    expect(read(1, Prop.contentsFrame)).toEqual([frame]);
  }
  animator.removeLayer(1);
  animator.setTracks(2, Prop.position, [track({ speed: 0, offset: 0.5 })]);
  animator.update({ time: 2 });
  expect([read(2, Prop.position), animator.wakeTime]).toEqual([[5, 10], Infinity]);
});

test('layers that come and go leave the others alone', () => {
  const { animator, read } = setUp();
  for (let id = 1; id <= 300; id++)
    animator.setTracks(id, Prop.position, [track({ duration: id % 2 ? 1 : 4 }, { from: [id, 0] })]);
  for (let id = 3; id <= 300; id += 3) animator.removeLayer(id);
  animator.update({ time: 2 });
  for (let id = 1; id <= 300; id++) expect(read(id, Prop.position)[0]).toBe(id % 2 || id % 3 === 0 ? 0 : id / 2);
});

test('a 2D transform goes on when its target becomes 3D', () => {
  const { animator, read } = setUp();
  animator.setTracks(1, Prop.transform, [
    track({}, { kind: ValueKind.matrix, from: mat4.fromTranslation([], [8, 0, 0]) }),
  ]);
  animator.setBase(1, Prop.transform, Float64Array.from(mat4.fromTranslation([], [0, 0, 6])), 0, 16);
  animator.update({ time: 0.5 });
  expect(read(1, Prop.transform).slice(12)).toEqual([4, 0, 3, 1]);
});

test('packed transforms agree with the model, whatever becomes of the base', () => {
  const numbers = (length) => fc.array(fc.integer({ min: -3, max: 3 }), { minLength: length, maxLength: length });
  const flat = numbers(6).map(([a, b, c, d, x, y]) => [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, x, y, 0, 1]);
  const whole = fc.record({ kind: fc.constant(ValueKind.matrix), from: flat, to: flat });
  const part = fc.constantFrom([0, 2], [1, 1], [3, 2], [4, 1], [7, 1], [8, 1]).chain(([offset, count]) =>
    fc.record({
      from: numbers(count),
      to: numbers(count),
      form: fc.constant({ ...PLAIN_FORM, offset, parts: true }),
    }),
  );
  const property = fc.property(
    fc.oneof(whole, part),
    fc.array(fc.oneof(flat, flat, numbers(16)), { maxLength: 3 }),
    (rest, bases) => {
      const { animator, read } = setUp();
      const [evaluator, subject] = [new Evaluator(), track({}, rest)];
      animator.setTracks(1, Prop.transform, [subject]);
      for (const base of bases) {
        animator.setBase(1, Prop.transform, Float64Array.from(base), 0, 16);
        animator.update({ time: 0.3 });
        evaluator.setTime(0.3);
        evaluator.begin(base);
        evaluator.applyNow(subject);
        evaluator.finish();
        read(1, Prop.transform).forEach((value, i) => expect(value).toBeCloseTo(evaluator.value.data[i], 6));
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 300 });
});
