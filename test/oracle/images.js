/**
 * A scene describes an image as `{width, height, scale, colors, cut?}`, in pixels. With `cut`, a pixel position, the
 * four colours fill four blocks that meet there. Without it they sit in the corners and blend smoothly.
 */
export function randomImage(random) {
  const [min, max] = random.pick([
    [6, 24],
    [24, 80],
    [24, 80],
    [100, 260],
  ]);
  const [width, height] = [random.int(min, max), random.int(min, max)];
  const translucency = random.pick([0, 0.6]);
  const colors = [0, 1, 2, 3].map(() => random.color(translucency));
  if (translucency && random.chance(0.4)) random.pick(colors)[3] = 0;
  const image = { width, height, scale: random.pick([1, 1, 2]), colors };
  if (random.chance(0.4))
    image.cut = [width, height].map((size) => random.int(Math.ceil(size / 4), Math.floor(size * 0.75)));
  return image;
}

/** The straight-alpha pixels of an image, or of the part `[x, y, width, height]`. */
export function imagePixels(image, [left, top, width, height] = [0, 0, image.width, image.height]) {
  const { cut, colors } = image;
  const data = new Uint8Array(width * height * 4);
  for (let y = 0, i = 0; y < height; y++) {
    const v = cut ? Number(top + y >= cut[1]) : (top + y) / (image.height - 1);
    for (let x = 0; x < width; x++) {
      const u = cut ? Number(left + x >= cut[0]) : (left + x) / (image.width - 1);
      for (let c = 0; c < 4; c++) {
        const upper = colors[0][c] * (1 - u) + colors[1][c] * u;
        const lower = colors[2][c] * (1 - u) + colors[3][c] * u;
        data[i++] = Math.round(upper * (1 - v) + lower * v);
      }
    }
  }
  return { width, height, data };
}
