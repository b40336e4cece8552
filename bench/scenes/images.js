/** Makes a square image from a function of the position (0 to 1 on each axis) that gives straight-alpha RGBA. */
function paint(size, colorAt) {
  const data = new Uint8Array(size * size * 4);
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) data.set(colorAt((x + 0.5) / size, (y + 0.5) / size), (y * size + x) * 4);
  }
  return { width: size, height: size, data };
}

const hue = (u, v) => [40 + 215 * u, 60 + 170 * v, 255 - 200 * u * v];

/** A translucent disc. Its colours differ along both axes, so that a flipped or turned copy shows. */
export function disc(size) {
  return paint(size, (u, v) => {
    const coverage = Math.min(1, Math.max(0, (0.5 - Math.hypot(u - 0.5, v - 0.5)) * size + 0.5));
    return [...hue(u, v), 208 * coverage];
  });
}

/** A square with no transparent pixel. */
export function tile(size) {
  return paint(size, (u, v) => [...hue(u, v), 255]);
}

/** A rounded, bordered frame whose middle is plain, for stretching. */
export function frame(size, radius) {
  return paint(size, (u, v) => {
    const outside = (t) => Math.max(0, Math.abs(t - 0.5) * size - (size / 2 - radius));
    const depth = radius - Math.hypot(outside(u), outside(v));
    return depth < 2 ? [150, 200, 255, 255 * Math.min(1, Math.max(0, depth + 0.5))] : [40, 80, 160, 224];
  });
}

/** A ring that fades along its length. */
export function spinner(size) {
  return paint(size, (u, v) => {
    const coverage = Math.min(1, Math.max(0, (0.08 - Math.abs(Math.hypot(u - 0.5, v - 0.5) - 0.38)) * size + 0.5));
    return [20, 70, 220, 255 * coverage * (Math.atan2(v - 0.5, u - 0.5) / (2 * Math.PI) + 0.5)];
  });
}
