import { expect, test } from 'vitest';
import { TableTexture } from '../../src/gpu/table-texture.js';

test('a table that grows keeps clear of heights that are powers of two, within the limit of the GPU', () => {
  const heights = [];
  const known = { getParameter: () => 2048, texStorage2D: (...values) => heights.push(values.at(-1)) };
  const gl = new Proxy(known, { get: (_, name) => known[name] ?? (() => ({})) });
  const table = { recordSize: 4, data: new Float32Array(0), flush() {} };
  const texture = new TableTexture(gl, { bytesUploaded: 0 }, table, 0, 4, true);
  for (const rows of [1, 2, 3, 4, 8, 1024, 2048]) {
    table.rows = table.capacity = rows;
    texture.sync();
  }
  expect(heights).toEqual([3, 5, 9, 1025, 2048]);
});
