import { expect, test } from 'vitest';
import { Stream } from '../../../src/commit/particles.js';
import { StreamList } from '../../../src/layers/kinds/emitter-streams.js';

function recipe(lifetime) {
  const values = Array(Stream.size).fill(0);
  values[Stream.rate] = 10;
  values[Stream.lifetime] = lifetime;
  return { bitmap: {}, values };
}

test('ended streams go at the last death, and not with an unrelated commit before it', () => {
  const streams = new StreamList();
  streams.update(0, [recipe(1), recipe(3)], 0, 0);
  streams.update(1, [], 0, 0);
  expect(streams.lastDeath).toBe(4);
  expect(streams.update(3, [], 0, 0)).toBe(false);
  expect(streams.update(4, [], 0, 0)).toBe(true);
  expect(streams.pack().values).toEqual([]);
});

test('an emitter that keeps changing keeps only the streams with living particles', () => {
  const streams = new StreamList();
  for (let time = 0; time <= 50; time++) streams.update(time, [recipe(2)], 0, 0);
  expect(streams.pack().values.length / Stream.size).toBe(3);
});
