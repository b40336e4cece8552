/** Pictures are compared as averages over squares of this many pixels, which forgives how edges are smoothed. */
export const BLOCK = 8;

/** How many levels a block may differ by, unless the scene says otherwise. */
export const DEFAULT_TOLERANCE = 6;

/** Reduces RGBA pixels to the average red, green and blue of each block. */
export function reducePicture({ width, height, data }) {
  const columns = Math.ceil(width / BLOCK);
  const sums = new Uint32Array(columns * Math.ceil(height / BLOCK) * 3);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const block = (Math.floor(y / BLOCK) * columns + Math.floor(x / BLOCK)) * 3;
      for (let channel = 0; channel < 3; channel++) sums[block + channel] += data[(y * width + x) * 4 + channel];
    }
  }
  return Array.from(sums, (sum) => Math.round(sum / BLOCK ** 2));
}

/** The most levels by which any block of two reduced pictures differs. */
export function pictureDifference(a, b) {
  if (a.length !== b.length) return 255;
  return a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
}

const isBlank = (picture) => picture.every((value, i) => value === picture[i % 3]);

/** Quadkit is never the standard while another engine has drawn the scene. */
const REFERENCES = ['raw', 'pixi', 'dom', 'konva', 'phaser', 'lightning', 'pixi-fast', 'phaser-fast', 'quadkit'];

/**
 * Judges the pictures that engines drew of one scene.
 *
 * @param {Map<string, number[]>} pictures - Reduced pictures by engine.
 * @returns A map from engine to the `picture` field of its case.
 */
export function judgePictures(pictures, tolerance = DEFAULT_TOLERANCE) {
  const reference = [...REFERENCES, ...pictures.keys()].find(
    (name) => pictures.has(name) && !isBlank(pictures.get(name)),
  );
  const judge = (engine, picture) => {
    if (isBlank(picture)) return { status: 'blank' };
    if (engine === reference) return { status: pictures.size > 1 ? 'reference' : 'unchecked' };
    const difference = pictureDifference(picture, pictures.get(reference));
    return { status: difference <= tolerance ? 'same' : 'different', reference, difference };
  };
  return new Map([...pictures].map(([engine, picture]) => [engine, judge(engine, picture)]));
}

/** Whether a case drew something other than the scene, so that its times mean nothing. */
export const drewWrongly = (entry) => entry.picture?.status === 'different' || entry.picture?.status === 'blank';
