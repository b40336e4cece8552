import { describe, expect, test } from 'vitest';
import { findCapacity } from '../../bench/core/capacity.js';
import { GLSpy } from '../../bench/core/gl-spy.js';
import { judgePictures, reducePicture } from '../../bench/core/picture.js';
import { confidence, geometricMean, quantile, summarize } from '../../bench/core/statistics.js';

describe('statistics', () => {
  test('quantiles sort by value and interpolate', () => {
    expect(quantile([100, 9, 20, 3], 0.5)).toBe(14.5);
    expect(quantile([0, 100], 0.99)).toBe(99);
    expect(quantile([7], 0.99)).toBe(7);
  });

  test('a gain and an equal loss cancel in the geometric mean', () => {
    expect(geometricMean([4, 0.25])).toBeCloseTo(1);
    expect(geometricMean([2, 8])).toBeCloseTo(4);
  });

  test("confidence follows Student's t", () => {
    expect(confidence([9, 10, 11])).toBeCloseTo(4.303 / Math.sqrt(3));
    expect(confidence([5])).toBe(0);
  });

  test('a summary pools the frames', () => {
    expect(summarize([[[1, 2, 3, 4, 5]]])).toEqual({
      median: 3,
      mean: 3,
      p99: 4.96,
      spread: 0.66667,
      noise: 0,
      samples: 5,
    });
  });

  test('one slow frame is no noise, but rounds that disagree are', () => {
    expect(
      summarize([
        [
          [10, 10, 90],
          [10, 10, 10],
        ],
      ]).noise,
    ).toBe(0);
    const round = (value) => Array.from({ length: 20 }, () => [value]);
    expect(summarize([round(8), round(12)]).noise).toBe(0.2);
  });

  test('no samples give no summary, and zeros give no NaN', () => {
    expect(summarize([[[]]])).toBeNull();
    expect(summarize([[[0], [0]]])).toMatchObject({ median: 0, spread: 0, noise: 0 });
  });
});

describe('the most views at 60 Hz', () => {
  test.each([40, 900, 1000, 23_456, 700_000])('comes within a tenth of %i, from below', async (truth) => {
    const found = await findCapacity(async (count) => 2 + ((1000 / 60 - 2) * count) / (truth + 0.5), 1e6);
    expect(found).toBeLessThanOrEqual(truth);
    expect(found).toBeGreaterThanOrEqual(truth / 1.1);
  });

  test('is the limit if everything fits, and 0 if nothing does', async () => {
    expect(await findCapacity(async () => 0, 20_000)).toBe(20_000);
    expect(await findCapacity(async () => 40, 20_000)).toBe(0);
  });
});

describe('pictures', () => {
  const withSquareAt = (left) => {
    const data = new Uint8Array(32 * 8 * 4);
    for (let y = 0; y < 4; y++) data.fill(200, (y * 32 + left) * 4, (y * 32 + left + 4) * 4);
    return reducePicture({ width: 32, height: 8, data });
  };

  test('one misplaced 4 px sprite, or an empty picture, is caught', () => {
    const pictures = {
      quadkit: withSquareAt(8),
      pixi: withSquareAt(0),
      dom: withSquareAt(0),
      raw: new Array(12).fill(9),
    };
    expect(Object.fromEntries(judgePictures(new Map(Object.entries(pictures))))).toEqual({
      quadkit: { status: 'different', reference: 'pixi', difference: 50 },
      pixi: { status: 'reference' },
      dom: { status: 'same', reference: 'pixi', difference: 0 },
      raw: { status: 'blank' },
    });
  });

  test('a picture with nothing to compare it to is not called checked', () => {
    expect(judgePictures(new Map([['quadkit', withSquareAt(0)]])).get('quadkit')).toEqual({ status: 'unchecked' });
  });
});

test('the spy counts draws, uploads and live textures, and can be taken off', () => {
  const [RGBA, FLOAT, UNSIGNED_BYTE, R8] = [0x1908, 0x1406, 0x1401, 0x8229];
  let bound = 'first';
  const names = ['drawElements', 'bufferSubData', 'texStorage2D', 'texImage2D', 'texSubImage2D', 'deleteTexture'];
  const gl = { ...Object.fromEntries(names.map((name) => [name, () => {}])), getParameter: () => bound };
  const spy = new GLSpy();
  spy.attach(gl);
  gl.texStorage2D(0, 1, R8, 10, 10);
  gl.texSubImage2D(0, 0, 0, 0, 2, 3, RGBA, FLOAT, new Float32Array(1000));
  bound = 'second';
  gl.texImage2D(0, 0, RGBA, RGBA, UNSIGNED_BYTE, { width: 5, height: 5 });
  gl.bufferSubData(0, 0, new Float32Array(100), 10, 4);
  gl.drawElements();
  expect([spy.drawCalls, spy.bytesUploaded, spy.textureBytes]).toEqual([1, 96 + 100 + 16, 200]);
  gl.deleteTexture('first');
  expect(spy.textureBytes).toBe(100);
  spy.detach();
  gl.drawElements();
  expect(spy.drawCalls).toBe(1);
});
