/** Translates a scene to HTML and CSS. */
import { encodePNG } from '../support/pictures.js';
import { capWidths, depthOf, facesAway, maskRect } from './geometry.js';
import { imagePixels } from './images.js';
import { isPlainBox, SCENE_SIZE } from './scenes.js';

/** Chromium snaps boxes to whole pixels. So the scene is laid out this many times too large, and scaled back. */
const ZOOM = 8;

const OBJECT_FIT = { scaleToFill: 'fill', redraw: 'fill', scaleAspectFit: 'contain', scaleAspectFill: 'cover' };
const BLEND_MODES = { add: 'plus-lighter', multiply: 'multiply', screen: 'screen' };

const px = (...lengths) => lengths.map((length) => `${length * ZOOM}px`).join(' ');
const percent = (...fractions) => fractions.map((fraction) => `${fraction * 100}%`).join(' ');
const rgba = ([r, g, b, a], opacity = 1) => `rgba(${r},${g},${b},${(a / 255) * opacity})`;
const box = (x, y, width, height) => ({ left: px(x), top: px(y), width: px(width), height: px(height) });
const dataURL = (type, content) => `data:${type};base64,${Buffer.from(content).toString('base64')}`;
const imageURL = (image, part) => dataURL('image/png', encodePNG(imagePixels(image, part)));

const backToFront = ({ children = [] }) => children.toSorted((a, b) => depthOf(a) - depthOf(b));

function style(rules) {
  const given = Object.entries(rules).filter(([, value]) => value !== undefined && value !== false);
  return `style="position:absolute;${given.map(([property, value]) => `${property}:${value}`).join(';')}"`;
}

const div = (rules, ...inner) => `<div ${style(rules)}>${inner.filter(Boolean).join('')}</div>`;

function transformStep([kind, a, b]) {
  if (kind === 'scale') return `scale(${a},${b})`;
  if (kind === 'translate') return `translate(${px(a)},${px(b)})`;
  if (kind === 'skew') return `skewX(${Math.atan(a)}rad)`;
  return `${kind}(${a}rad)`;
}

function contentsHTML({ image, mode, part = [0, 0, image.width, image.height], stretch }, [width, height]) {
  const url = imageURL(image, part);
  if (stretch) {
    const [x, y, w, h] = stretch;
    // `border-image` shrinks both axes together when the caps do not fit, so each axis's widths are given.
    const [left, right] = capWidths(part[2], x, w, image.scale, width);
    const [top, bottom] = capWidths(part[3], y, h, image.scale, height);
    const slices = `${y} ${part[2] - x - w} ${part[3] - y - h} ${x} fill`;
    return div({ inset: 0, 'border-image': `url(${url}) ${slices} / ${px(top, right, bottom, left)}` });
  }
  const rules = {
    ...box(0, 0, width, height),
    overflow: 'visible',
    'object-fit': OBJECT_FIT[mode] ?? 'none',
    'object-position': mode in OBJECT_FIT ? 'center' : mode.replace(/[A-Z]/, ' $&').toLowerCase(),
  };
  return `<img srcset="${url} ${image.scale / ZOOM}x" ${style(rules)}/>`;
}

/** An axial or conic gradient is right only on a square. */
function gradientImage({ type, colors, locations, start, end }) {
  const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
  const angle = Math.atan2(dx, -dy);
  const stops = (place = (t) => t) => colors.map((color, i) => `${rgba(color)} ${percent(place(locations[i]))}`).join();
  if (type === 'radial')
    return `radial-gradient(${percent(Math.abs(dx), Math.abs(dy))} at ${percent(...start)},${stops()})`;
  if (type === 'conic') return `conic-gradient(from ${angle}rad at ${percent(...start)},${stops()})`;
  // CSS's line runs through the centre, and is just long enough to reach the corners.
  const [ux, uy] = [Math.sin(angle), -Math.cos(angle)];
  const along = (t) => (start[0] + dx * t - 0.5) * ux + (start[1] + dy * t - 0.5) * uy;
  return `linear-gradient(${angle}rad,${stops((t) => 0.5 + along(t) / (Math.abs(ux) + Math.abs(uy)))})`;
}

function gradientHTML({ gradient, size: [width, height], cornerRadius = 0 }) {
  return div({
    ...box(0, 0, width, width),
    'transform-origin': '0 0',
    transform: `scaleY(${height / width})`,
    'border-radius': `${px(cornerRadius)} / ${px((cornerRadius * width) / height)}`,
    background: gradientImage(gradient),
  });
}

function maskRule(node) {
  const { gradient, image, color, cornerRadius = 0 } = node.mask;
  const [x, y, width, height] = maskRect(node);
  const shape = () =>
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">` +
    `<rect width="${width}" height="${height}" rx="${cornerRadius}" fill="${rgba(color)}"/></svg>`;
  const source = gradient
    ? gradientImage(gradient)
    : `url(${image ? imageURL(image) : dataURL('image/svg+xml', shape())})`;
  return `${source} ${px(x, y)} / ${px(width, height)} no-repeat no-clip`;
}

/** Chromium forgets a mask whose box is out of sight, and shows what overflows. So that is clipped away as well. */
function maskClipRule(node) {
  const [x, y, width, height] = maskRect(node);
  return `xywh(${px(x - 1, y - 1, width + 2, height + 2)})`;
}

/** Under perspective Chromium blurs a `box-shadow` in device pixels, whatever its scale. A filter is scaled rightly. */
function blurredBoxHTML({ shadow, size, color, cornerRadius = 0 }) {
  return div({
    ...box(...shadow.offset, ...size),
    'border-radius': px(cornerRadius),
    background: rgba(shadow.color, (shadow.opacity * color[3]) / 255),
    filter: `blur(${px(shadow.radius)})`,
  });
}

/** `box-shadow` is not drawn under its own box, so the box that casts it stands outside the scene. */
function boxShadowHTML({ shadow, size, color, cornerRadius = 0 }) {
  const away = SCENE_SIZE * 10;
  return div({
    ...box(-away, 0, ...size),
    'border-radius': px(cornerRadius),
    'box-shadow': `${px(shadow.offset[0] + away, shadow.offset[1], shadow.radius * 2)} ${rgba(shadow.color, (shadow.opacity * color[3]) / 255)}`,
  });
}

/**
 * Only Chromium's compositor draws `backdrop-filter`, so this spells out its definition: what is behind the element,
 * mirrored at each edge, and blurred. The node must be an untransformed child of the root.
 */
function backdropHTML(node, root, x, y) {
  const [width, height] = node.size;
  const siblings = backToFront(root);
  const behind = div(
    box(-x, -y, ...root.size),
    nodeHTML({ ...root, children: siblings.slice(0, siblings.indexOf(node)) }),
  );
  const tile = (i, j) =>
    div(
      {
        ...box(i * width, j * height, width, height),
        overflow: 'clip',
        transform: `scale(${i ? -1 : 1},${j ? -1 : 1})`,
      },
      behind,
    );
  const tiles = [-1, 0, 1].flatMap((i) => [-1, 0, 1].map((j) => tile(i, j)));
  const blurred = div({ inset: 0, filter: `blur(${px(node.backdropBlur)})` }, ...tiles);
  return div({ inset: 0, overflow: 'clip', 'border-radius': px(node.cornerRadius ?? 0) }, blurred);
}

function nodeHTML(node, parent, inPerspective = false) {
  const { size, position, anchor = [0.5, 0.5], shadow, border, zPosition = 0 } = node;
  const [x, y] = position.map((value, axis) => value - anchor[axis] * size[axis] - (parent?.origin?.[axis] ?? 0));
  const steps = (node.transform ?? []).map(transformStep);
  if (parent?.perspective) steps.unshift(`translateZ(${px(zPosition)})`);
  const radius = px(node.cornerRadius ?? 0);

  const body = [
    node.backdropBlur && backdropHTML(node, parent, x, y),
    node.color && div({ inset: 0, 'border-radius': radius, background: rgba(node.color) }),
    node.gradient && gradientHTML(node),
    div(
      { inset: 0, ...(node.clips && { overflow: 'clip', 'border-radius': radius }) },
      node.contents && contentsHTML(node.contents, size),
      div(
        {
          inset: 0,
          ...(node.perspective && { perspective: px(node.perspective), 'perspective-origin': percent(...anchor) }),
        },
        ...backToFront(node).map((child) => nodeHTML(child, node, inPerspective || Boolean(node.perspective))),
      ),
    ),
    border && div({ inset: 0, 'border-radius': radius, border: `${px(border.width)} solid ${rgba(border.color)}` }),
  ];

  let inner = body;
  if (shadow && isPlainBox(node)) inner = [(inPerspective ? blurredBoxHTML : boxShadowHTML)(node), ...body];
  else if (shadow) {
    const filter = `drop-shadow(${px(...shadow.offset, shadow.radius)} ${rgba(shadow.color, shadow.opacity)})`;
    inner = [div({ inset: 0, filter }, ...body)];
  }
  if (node.clips && shadow) inner = body;

  const rules = {
    ...box(x, y, ...size),
    // Only Chromium's compositor heeds `backface-visibility`.
    display: (node.hidden || (node.singleSided && facesAway(node, parent))) && 'none',
    opacity: node.alpha,
    'transform-origin': percent(...anchor),
    transform: steps.length > 0 && steps.join(' '),
    'mix-blend-mode': BLEND_MODES[node.blendMode],
    mask: node.mask && maskRule(node),
    'clip-path': node.mask && maskClipRule(node),
  };
  return div(rules, ...inner);
}

/** The scene's HTML, wrapped as an SVG image with `scale` pixels to the point. */
export function sceneSVG(scene, scale) {
  const [side, zoomed] = [SCENE_SIZE * scale, SCENE_SIZE * ZOOM];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}" viewBox="0 0 ${zoomed} ${zoomed}">
    <foreignObject width="100%" height="100%"><div xmlns="http://www.w3.org/1999/xhtml">${nodeHTML(scene)}</div></foreignObject>
  </svg>`;
}
