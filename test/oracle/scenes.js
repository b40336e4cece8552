/**
 * Seeded random scenes, as plain data. A scene is its root node, which is opaque and `SCENE_SIZE` points square.
 * Lengths are in points, and colours are RGBA bytes. A node has `size` and `position`, and any of
 *
 *   children, origin, anchor, zPosition, hidden, alpha, clips, color, cornerRadius, blendMode, backdropBlur
 *   transform    steps in CSS's order: ['rotate', radians], ['scale', x, y], ['skew', tangent], ['translate', x, y],
 *                ['rotateX', radians], ['rotateY', radians]
 *   perspective  the distance from which its children are seen
 *   singleSided  its back is not drawn
 *   contents     {image, mode, part?, stretch?}; both rects are [x, y, width, height] in pixels, `stretch` within `part`
 *   border       {width, color}
 *   shadow       {color, opacity, offset, radius}
 *   gradient     {type, colors, locations, start, end}
 *   mask         {frame} and one of {color, cornerRadius}, {gradient}, {image}
 */
import { randomImage } from './images.js';
import { createRandom } from './random.js';

export const SCENE_SIZE = 200;

export const CONTENT_MODES = [
  ...['scaleToFill', 'scaleAspectFit', 'scaleAspectFill', 'redraw', 'center', 'top', 'bottom', 'left', 'right'],
  ...['topLeft', 'topRight', 'bottomLeft', 'bottomRight'],
];

export function randomTransform(random) {
  const rotate = () => ['rotate', random.chance(0.2) ? (random.int(1, 3) * Math.PI) / 2 : random.real(-3.14, 3.14)];
  const factor = () => random.real(0.6, 1.5) * (random.chance(0.1) ? -1 : 1);
  const scale = () => ['scale', factor(), factor()];
  const zoom = (k = random.real(0.5, 1.6)) => ['scale', k, k];
  const skew = () => ['skew', random.real(-0.6, 0.6)];
  const translate = () => ['translate', random.real(-15, 15), random.real(-15, 15)];
  const steps = random.pick([
    [rotate],
    [rotate],
    [scale],
    [zoom],
    [translate],
    [rotate, scale],
    [translate, zoom, rotate],
    [skew],
  ]);
  return steps.map((step) => step());
}

function randomPart(random, width, height, least) {
  const [w, h] = [width, height].map((size) => random.int(Math.ceil(size * least), size));
  return [random.int(0, width - w), random.int(0, height - h), w, h];
}

export function randomContents(random, image = randomImage(random)) {
  const contents = { image, mode: random.pick(CONTENT_MODES) };
  if (random.chance(0.3)) contents.part = randomPart(random, image.width, image.height, 0.4);
  if (random.chance(0.25)) {
    const [, , width, height] = contents.part ?? [0, 0, image.width, image.height];
    contents.mode = 'scaleToFill';
    contents.stretch = randomPart(random, width, height, 0.02);
    if (random.chance(0.3)) contents.stretch[2] = 1;
  }
  return contents;
}

export function randomGradient(random, types = ['axial', 'axial', 'radial', 'conic']) {
  const type = random.pick(types);
  const count = random.int(2, 4);
  const translucency = random.pick([0, 0.6]);
  const colors = Array.from({ length: count }, () => random.color(translucency));
  const locations = colors.map((_, i) => random.real(i / count, (i + 0.4) / count) + (i && 0.5 / count));
  const start =
    type === 'axial' ? [random.real(0, 0.3), random.real(0, 1)] : [random.real(0.3, 0.6), random.real(0.3, 0.6)];
  const end = [random.real(0.85, 1), type === 'radial' ? random.real(0.9, 1.1) : random.real(0, 1)];
  return { type, colors, locations, start, end };
}

export function randomMask(random, [width, height]) {
  const frame = [
    random.length(-8, width / 4),
    random.length(-8, height / 4),
    random.length(width * 0.6, width),
    random.length(height * 0.6, height),
  ];
  const kind = random.pick(['shape', 'gradient', 'image']);
  if (kind === 'shape')
    return { frame, color: random.color(0.4), cornerRadius: random.length(0, Math.min(frame[2], frame[3]) / 2) };
  const fade = (colors) => colors.forEach((color, i) => (color[3] = i % 2 ? random.int(0, 120) : random.int(180, 255)));
  const source = kind === 'image' ? randomImage(random) : randomGradient(random, ['radial']);
  fade(source.colors);
  return { frame, [kind]: source };
}

export function randomShadow(random) {
  const offset = [random.length(-10, 10), random.length(-10, 10)];
  return { color: random.color(0.3), opacity: random.real(0.3, 1), offset, radius: random.length(1, 7) };
}

/** Chromium lays boxes out on a grid, which to-css.js makes an eighth of a point. */
const randomAnchor = (random, size) => Math.round(random.real(0, 1) * size * 8) / 8 / size;

function addEffects(random, node, place) {
  const shorter = Math.min(...node.size);
  if (random.chance(0.4)) node.cornerRadius = random.length(2, shorter / 2);
  if (random.chance(0.25))
    node.border = { width: random.length(1, Math.min(12, shorter / 3)), color: random.color(0.4) };
  if (random.chance(0.2)) node.shadow = randomShadow(random);
  if (!node.contents && random.chance(0.3)) node.gradient = randomGradient(random);
  if (random.chance(0.12)) node.mask = randomMask(random, node.size);
  if (random.chance(0.2)) node.anchor = node.size.map((size) => randomAnchor(random, size));
  if (random.chance(0.2)) node.zPosition = random.int(-30, 30);
  if (place.canBlend && random.chance(0.2)) node.blendMode = random.pick(['add', 'multiply', 'screen']);
  if (place.inPerspective) {
    const turn = random.real(-0.9, 0.9) + (random.chance(0.25) ? Math.PI : 0);
    node.transform = [[random.pick(['rotateX', 'rotateY']), turn], ...(node.transform ?? [])];
    if (random.chance(0.3)) node.singleSided = true;
  } else if (place.depth < 2 && random.chance(0.15)) node.perspective = random.int(250, 600);
}

function randomNode(random, parent, place) {
  const [least, most] = place.depth === 0 ? [60, 150] : [30, 100];
  const node = {
    size: [random.length(least, most), random.length(least, most)],
    position: parent.size.map((size, axis) => random.length(size * 0.12, size * 0.88) + (parent.origin?.[axis] ?? 0)),
  };
  if (random.chance(0.45)) node.contents = randomContents(random);
  if (random.chance(node.contents ? 0.4 : 0.9)) node.color = random.color(0.3);
  if (random.chance(0.45)) node.transform = randomTransform(random);
  if (random.chance(0.25)) node.origin = [random.length(-40, 40), random.length(-40, 40)];
  if (random.chance(0.35)) node.clips = true;
  if (random.chance(0.25)) node.alpha = random.int(60, 235) / 255;
  if (place.depth > 0 && random.chance(0.06)) node.hidden = true;
  if (place.effects) addEffects(random, node, place);

  // CSS stops a blend at any stacking context, and Quadkit only at a group. Blends go where the two coincide.
  const isGroup = node.alpha || node.mask;
  const isStackingContext = node.transform || node.blendMode || node.shadow;
  const canBlend = !node.perspective && !node.shadow && Boolean(isGroup || (place.canBlend && !isStackingContext));
  const count = node.perspective
    ? random.int(1, 2)
    : random.pick([[0, 1, 1, 2, 2], [0, 0, 1, 1], [0, 0, 1], [0]][place.depth]);
  const below = { ...place, depth: place.depth + 1, canBlend, inPerspective: Boolean(node.perspective) };
  if (count) node.children = Array.from({ length: count }, () => randomNode(random, node, below));
  return node;
}

/**
 * Chromium blurs with three boxes of whole pixels (Filter Effects, feGaussianBlur), so asked for 2 it gives 2.12. This is
 * the standard deviation that it really gives, and gives again when asked for that.
 */
function boxBlurDeviation(asked) {
  const side = Math.round((asked * 3 * Math.sqrt(2 * Math.PI)) / 4);
  const variance = [side, side, side | 1].reduce((sum, width) => sum + (width ** 2 - 1) / 12, 0);
  return Math.round(Math.sqrt(variance) * 1000) / 1000;
}

function randomBlurPanel(random) {
  return {
    size: [random.length(70, 120), random.length(70, 120)],
    position: [random.length(85, 115), random.length(85, 115)],
    backdropBlur: boxBlurDeviation(random.length(2, 7)),
    ...(random.chance(0.6) && { color: [...random.color().slice(0, 3), random.int(20, 120)] }),
    ...(random.chance(0.5) && { cornerRadius: random.length(4, 30) }),
  };
}

/** Whether all that the node shows is one rounded rect of even alpha. */
export function isPlainBox({ color, children, contents, gradient, border }) {
  return color && !children && !contents && (color[3] === 255 || (!gradient && !border));
}

/**
 * Quadkit moves an upright edge to the nearest pixel boundary, where Chromium antialiases it. That is within a pixel of
 * the edge, until a blur spreads it. So a scene that blurs its own picture keeps its upright edges on whole points.
 */
function alignEdges(node, isTilted = false) {
  const even = (value) => Math.round(value / 2) * 2;
  const tilts = ([kind, angle]) => kind === 'rotate' && Math.abs(Math.sin(2 * angle)) > 0.01;
  if (node.transform && !node.transform.some(tilts)) node.transform.push(['rotate', 0.3]);
  isTilted ||= Boolean(node.transform);
  if (!isTilted) {
    for (const key of ['size', 'position', 'origin']) if (node[key]) node[key] = node[key].map(even);
    if (node.anchor) node.anchor = node.anchor.map(Math.round);
    if (node.border) node.border.width = Math.round(node.border.width);
    if (node.mask) node.mask.frame = node.mask.frame.map(even);
    if (node.contents) node.contents.mode = 'scaleToFill';
    delete node.contents?.stretch;
  }
  for (const child of node.children ?? []) alignEdges(child, isTilted);
}

/** With `effects`, the scene also has what only `CALayer` offers. */
export function randomScene(seed, { effects = false } = {}) {
  const random = createRandom(seed);
  const root = { size: [SCENE_SIZE, SCENE_SIZE], position: [SCENE_SIZE / 2, SCENE_SIZE / 2], color: random.color() };
  const place = { depth: 0, effects, canBlend: true };
  root.children = Array.from({ length: random.int(2, 3) }, () => randomNode(random, root, place));
  if (!effects) return root;

  const blur = random.pick(['backdrop', 'shadows', 'shadows', null, null, null, null, null]);
  if (blur === 'backdrop') root.children.push(randomBlurPanel(random));
  if (blur !== 'shadows') for (const [node] of walk(root)) if (!isPlainBox(node) && !node.clips) delete node.shadow;
  if (blur) alignEdges(root);
  return root;
}

/** A node and all that is not hidden below it, each with its ancestors, nearest first. */
export function* walk(node, ancestors = []) {
  if (node.hidden) return;
  yield [node, ancestors];
  for (const child of node.children ?? []) yield* walk(child, [node, ...ancestors]);
}
