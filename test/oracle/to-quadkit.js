/** Builds a scene through the public API. It runs in Node and in the page, so the caller hands it the library. */
import { imagePixels } from './images.js';

export const toRect = ([x, y, width, height]) => ({ x, y, width, height });
export const toPoint = ([x, y]) => ({ x, y });
export const toColor = (quadkit, [red, green, blue, alpha]) =>
  new quadkit.UIColor({ red: red / 255, green: green / 255, blue: blue / 255, alpha: alpha / 255 });
export const toImage = (quadkit, image) => quadkit.UIImage.fromPixels(imagePixels(image), { scale: image.scale });

const unitRect = (rect, size) => toRect(rect.map((value, i) => value / size[i % 2]));

export function toAffine({ CGAffineTransform: T }, steps) {
  const skew = (c) => ({ ...T.identity, c });
  const make = { rotate: T.rotation, scale: T.scale, translate: T.translation, skew };
  return steps.reduce((outer, [kind, ...values]) => T.concat(make[kind](...values), outer), T.identity);
}

export function toTransform3D({ CATransform3D: T }, steps) {
  const make = {
    rotate: (angle) => T.rotation(angle, 0, 0, 1),
    rotateX: (angle) => T.rotation(angle, 1, 0, 0),
    rotateY: (angle) => T.rotation(angle, 0, 1, 0),
    scale: (x, y) => T.scale(x, y, 1),
    translate: (x, y) => T.translation(x, y, 0),
    skew: (m21) => ({ ...T.identity, m21 }),
  };
  return steps.reduce((outer, [kind, ...values]) => T.concat(make[kind](...values), outer), T.identity);
}

export function setGradient(quadkit, layer, { type, colors, locations, start, end }) {
  layer.type = type;
  layer.colors = colors.map((color) => toColor(quadkit, color));
  layer.locations = locations;
  layer.startPoint = toPoint(start);
  layer.endPoint = toPoint(end);
}

export function setShadow(quadkit, layer, { color, opacity, offset, radius }) {
  layer.shadowColor = toColor(quadkit, color);
  layer.shadowOpacity = opacity;
  layer.shadowOffset = { width: offset[0], height: offset[1] };
  layer.shadowRadius = radius;
}

export function toMask(quadkit, { frame, gradient, image, color, cornerRadius }) {
  const layer = new (gradient ? quadkit.CAGradientLayer : quadkit.CALayer)({ frame: toRect(frame) });
  if (gradient) setGradient(quadkit, layer, gradient);
  if (image) layer.contents = toImage(quadkit, image);
  if (color) Object.assign(layer, { backgroundColor: toColor(quadkit, color), cornerRadius });
  return layer;
}

export function setContents(
  quadkit,
  view,
  { image, mode, part = [0, 0, image.width, image.height], stretch },
  uiImage,
) {
  uiImage ??= toImage(quadkit, image);
  if (view instanceof quadkit.UIImageView) view.image = uiImage;
  else view.layer.contents = uiImage;
  view.contentMode = mode;
  view.layer.contentsRect = unitRect(part, [image.width, image.height]);
  view.contentStretch = stretch ? unitRect(stretch, part.slice(2)) : toRect([0, 0, 1, 1]);
}

function viewClass(quadkit, node) {
  if (node.contents) return quadkit.UIImageView;
  if (!node.gradient) return quadkit.UIView;
  return class extends quadkit.UIView {
    static layerClass = quadkit.CAGradientLayer;
  };
}

export function toView(quadkit, node) {
  const view = new (viewClass(quadkit, node))();
  const { layer } = view;
  if (node.contents) setContents(quadkit, view, node.contents);
  if (node.anchor) layer.anchorPoint = toPoint(node.anchor);
  view.bounds = toRect([...(node.origin ?? [0, 0]), ...node.size]);
  view.center = toPoint(node.position);
  view.alpha = node.alpha ?? 1;
  view.hidden = Boolean(node.hidden);
  view.clipsToBounds = Boolean(node.clips);
  if (node.color) view.backgroundColor = toColor(quadkit, node.color);
  if (node.transform?.some(([kind]) => /^rotate[XY]/.test(kind)))
    layer.transform = toTransform3D(quadkit, node.transform);
  else if (node.transform) view.transform = toAffine(quadkit, node.transform);

  for (const property of ['cornerRadius', 'zPosition', 'blendMode', 'backdropBlur']) {
    if (!node[property]) continue;
    if (!(property in layer)) throw new Error(`CALayer has no ${property}`);
    layer[property] = node[property];
  }
  if (node.singleSided) layer.doubleSided = false;
  if (node.perspective) layer.sublayerTransform = { ...quadkit.CATransform3D.identity, m34: -1 / node.perspective };
  if (node.border)
    Object.assign(layer, { borderWidth: node.border.width, borderColor: toColor(quadkit, node.border.color) });
  if (node.shadow) setShadow(quadkit, layer, node.shadow);
  if (node.gradient) setGradient(quadkit, layer, node.gradient);
  if (node.mask) layer.mask = toMask(quadkit, node.mask);
  for (const child of node.children ?? []) view.addSubview(toView(quadkit, child));
  return view;
}

/** Shows each scene in turn, and gives the pictures. */
export async function drawScenes(quadkit, window, scenes) {
  const pictures = [];
  for (const scene of scenes) {
    const view = toView(quadkit, scene);
    window.addSubview(view);
    const { width, height, data } = await window.screen.snapshot();
    pictures.push({ width, height, data: new Uint8Array(data) });
    view.removeFromSuperview();
  }
  return pictures;
}
