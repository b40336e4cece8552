// A random value for each writable property of views and layers. A name with its class goes before the bare name.
import * as quadkit from 'quadkit';
import { CONTENT_MODES, randomTransform } from '../../oracle/scenes.js';
import { toAffine, toColor, toImage, toRect, toTransform3D } from '../../oracle/to-quadkit.js';

const { CAEmitterCell, CATransform3D, UIBezierPath, UIColor, UIFont, UIView, UIViewController } = quadkit;

export const oneOf =
  (...choices) =>
  (random) =>
    random.pick(choices);
export const orNull =
  (make) =>
  (random, ...rest) =>
    random.chance(0.25) ? null : make(random, ...rest);
export const listOf =
  (make, least = 0) =>
  (random, ...rest) =>
    Array.from({ length: random.int(least, 3) }, () => make(random, ...rest));
export const someOf =
  (...choices) =>
  (random) =>
    choices.filter(() => random.chance(0.25));
const between = (min, max) => (random) => random.real(min, max);

export const flag = oneOf(true, false);
const mostly = (value) => oneOf(value, value, value, !value);
export const point = (random) => ({ x: random.length(-10, 90), y: random.length(-10, 70) });
export const size = (random) => ({
  width: random.chance(0.05) ? 0 : random.length(2, 60),
  height: random.length(2, 60),
});
export const rect = (random) => ({ ...point(random), ...size(random) });
export const color = (random) => toColor(quadkit, random.color(0.35));
const offset = (random) => ({ width: random.length(-6, 6), height: random.length(-6, 6) });
const unitPoint = (random) => ({ x: random.real(0, 1), y: random.real(0, 1) });
const unitRect = (random) =>
  toRect(random.chance(0.3) ? [0, 0, 1, 1] : [0.5, 0.5, 0.5, 0.5].map((most) => random.real(0, most)));
const text = orNull(oneOf('Score 1200', 'fjÉf', 'The quick brown fox jumps', 'two\nlines', ''));
const font = (random) => UIFont.systemFontOfSize(random.pick([9, 14, 22]));
const opacity = oneOf(0, 0.3, 0.6, 0.9, 1, 1, 1);
const affine = (random) => toAffine(quadkit, random.chance(0.3) ? [] : randomTransform(random));
const filter = oneOf('linear', 'nearest');
const scale = oneOf(0.5, 1, 1.5, 2);
const insets =
  (...edges) =>
  (random) =>
    Object.fromEntries(edges.map((edge) => [edge, random.length(0, 12)]));

function image(random, stage) {
  const recipe = random.pick(stage.images);
  if (!stage.shared.has(recipe)) stage.shared.set(recipe, toImage(quadkit, recipe));
  return stage.shared.get(recipe);
}

function path(random) {
  if (random.chance(0.3)) return new UIBezierPath({ ovalInRect: rect(random) });
  const result = new UIBezierPath();
  result.moveToPoint(point(random));
  for (let i = random.int(0, 3); i > 0; i--) result.addLineToPoint(point(random));
  return result;
}

const cell = (random, stage) =>
  new CAEmitterCell({
    contents: image(random, stage),
    birthRate: random.int(2, 20),
    lifetime: random.real(0.1, 1),
    velocity: random.real(0, 60),
    emissionRange: 3,
    scale: random.real(0.05, 0.2),
  });

const actions = (random, stage) => ({
  [random.pick(['position', 'opacity', 'hidden', 'contents'])]: random.pick([
    null,
    new quadkit.CATransition({ duration: 0.2 }),
    { runActionForKey: () => stage.hook('runActionForKey') },
  ]),
});

const VIEWS = {
  frame: rect,
  bounds: (random) => ({ ...(random.chance(0.6) ? { x: 0, y: 0 } : point(random)), ...size(random) }),
  center: point,
  transform: affine,
  alpha: opacity,
  backgroundColor: orNull((random, stage) =>
    random.chance(0.15) ? new UIColor({ patternImage: image(random, stage) }) : color(random),
  ),
  hidden: mostly(false),
  opaque: flag,
  clipsToBounds: flag,
  contentMode: oneOf(...CONTENT_MODES, 'redraw'),
  contentStretch: unitRect,
  contentScaleFactor: scale,
  clearsContextBeforeDrawing: flag,
  autoresizingMask: someOf(
    ...['LeftMargin', 'Width', 'RightMargin', 'TopMargin', 'Height', 'BottomMargin'].map((part) => `flexible${part}`),
  ),
  autoresizesSubviews: flag,
  tintColor: orNull(color),
  overrideUserInterfaceStyle: oneOf('unspecified', 'light', 'dark'),
  tag: oneOf(0, 1, 2),
  restorationIdentifier: text,
  translatesAutoresizingMaskIntoConstraints: flag,
  layoutMargins: insets('top', 'left', 'bottom', 'right'),
  directionalLayoutMargins: insets('top', 'leading', 'bottom', 'trailing'),
  preservesSuperviewLayoutMargins: flag,
  insetsLayoutMarginsFromSafeArea: flag,
  semanticContentAttribute: oneOf('unspecified', 'spatial', 'forceLeftToRight', 'forceRightToLeft'),
  userInteractionEnabled: mostly(true),
  multipleTouchEnabled: flag,
  exclusiveTouch: flag,
  gestureRecognizers: listOf((random, stage) => stage.recognizer(random)),
  cursor: oneOf(null, 'pointer'),
  canBecomeFocused: flag,
  focusEffect: oneOf(null, 'halo'),
  isAccessibilityElement: flag,
  accessibilityLabel: text,
  accessibilityHint: text,
  accessibilityValue: text,
  accessibilityLanguage: oneOf(null, 'fr'),
  accessibilityIdentifier: text,
  accessibilityTraits: someOf('button', 'image', 'selected'),
  accessibilityFrame: orNull(rect),
  accessibilityElementsHidden: flag,
  accessibilityViewIsModal: flag,
  accessibilityElements: orNull(listOf((random, stage) => stage.view(random))),
};

const WINDOWS = {
  rootViewController: orNull((random) =>
    Object.assign(new UIViewController(), {
      view: new UIView({ backgroundColor: toColor(quadkit, [0, 90, random.int(0, 255), 60]) }),
    }),
  ),
  screen: (random, { screen, otherScreen }) => random.pick([screen, screen, otherScreen, null]),
  windowLevel: oneOf(-1, 0, 1000),
};

const IMAGE_VIEWS_AND_LABELS = {
  image: orNull(image),
  highlightedImage: orNull(image),
  highlighted: flag,
  animationImages: orNull(listOf(image)),
  highlightedAnimationImages: orNull(listOf(image)),
  animationDuration: between(0, 0.5),
  animationRepeatCount: oneOf(0, 1, 3),
  text,
  font,
  textColor: color,
  textAlignment: oneOf('left', 'center', 'right', 'natural'),
  lineBreakMode: oneOf('wordWrap', 'characterWrap', 'clip', 'headTruncation', 'tailTruncation', 'middleTruncation'),
  numberOfLines: oneOf(0, 1, 2),
  preferredMaxLayoutWidth: oneOf(0, 40),
  adjustsFontSizeToFitWidth: flag,
  minimumFontSize: oneOf(0, 6),
  baselineAdjustment: oneOf('alignBaselines', 'alignCenters', 'none'),
  enabled: flag,
  highlightedTextColor: orNull(color),
};

const LAYERS = {
  name: text,
  delegate: (random, stage, layer) => layer.$owner ?? (random.chance(0.2) ? null : stage.layerDelegate(random)),
  position: point,
  zPosition: oneOf(0, 0, -20, 5, 30),
  anchorPoint: unitPoint,
  anchorPointZ: oneOf(0, 10),
  'CALayer.transform': (random) =>
    toTransform3D(quadkit, random.chance(0.3) ? [] : [[random.pick(['rotateX', 'rotateY']), random.real(-3, 3)]]),
  affineTransform: affine,
  sublayerTransform: (random) => ({ ...CATransform3D.identity, m34: random.pick([0, -1 / 300, -1 / 60]) }),
  contentsScale: scale,
  needsDisplayOnBoundsChange: flag,
  mask: (random, stage) => (random.chance(0.5) ? null : stage.looseLayer(random)),
  sublayers: (random, stage, layer) =>
    random.chance(0.1)
      ? null
      : [stage.looseLayer(random), ...(layer.sublayers ?? []).filter(() => random.chance(0.8))].reverse(),
  opacity,
  doubleSided: flag,
  masksToBounds: flag,
  allowsEdgeAntialiasing: flag,
  contents: orNull(image),
  contentsRect: unitRect,
  contentsCenter: unitRect,
  contentsGravity: oneOf('resize', 'resizeAspect', 'resizeAspectFill', 'center', 'topLeft', 'bottom'),
  magnificationFilter: filter,
  minificationFilter: filter,
  blendMode: oneOf('normal', 'normal', 'add', 'multiply', 'screen'),
  backdropBlur: oneOf(0, 0, 2.5),
  cornerRadius: oneOf(0, 3, 9.5, 40),
  borderWidth: oneOf(0, 0.5, 1, 4.25),
  borderColor: orNull(color),
  shadowColor: orNull(color),
  shadowOpacity: opacity,
  shadowOffset: offset,
  shadowRadius: between(0, 5),
  shadowPath: orNull(path),
  shouldRasterize: flag,
  rasterizationScale: scale,
  actions: orNull(actions),
  style: orNull((random, stage) => ({ actions: actions(random, stage) })),
  beginTime: oneOf(0, 0, 0.3),
  speed: oneOf(1, 1, 0, 2, -1),
  timeOffset: oneOf(0, 0, 0.3),
};

const KINDS_OF_LAYER = {
  path: orNull(path),
  fillColor: orNull(color),
  strokeColor: orNull(color),
  fillRule: oneOf('nonZero', 'evenOdd'),
  lineWidth: between(0, 6),
  lineCap: oneOf('butt', 'round', 'square'),
  lineJoin: oneOf('miter', 'round', 'bevel'),
  miterLimit: between(0, 10),
  lineDashPattern: orNull(listOf(between(1, 6))),
  lineDashPhase: between(-5, 5),
  strokeStart: between(0, 0.6),
  strokeEnd: between(0.4, 1),
  colors: orNull(listOf(color)),
  locations: orNull(listOf(between(0, 1))),
  startPoint: unitPoint,
  endPoint: unitPoint,
  type: oneOf('axial', 'radial', 'conic'),
  string: text,
  fontSize: oneOf(9, 14, 22),
  foregroundColor: orNull(color),
  wrapped: flag,
  alignmentMode: oneOf('left', 'center', 'right', 'natural', 'justified'),
  truncationMode: oneOf('none', 'start', 'middle', 'end'),
  tileSize: (random) => ({ width: random.int(16, 48), height: random.int(16, 48) }),
  levelsOfDetail: oneOf(1, 3),
  levelsOfDetailBias: oneOf(0, 1),
  emitterPosition: point,
  emitterSize: size,
  emitterShape: oneOf('point', 'line', 'rectangle', 'circle'),
  emitterMode: oneOf('points', 'outline', 'surface', 'volume'),
  renderMode: oneOf('unordered', 'additive'),
  seed: oneOf(0, 1, 2),
  birthRate: oneOf(0, 1, 2),
  lifetime: between(0, 2),
  velocity: between(0, 2),
  scale: between(0, 2),
  spin: between(0, 2),
  emitterCells: orNull(listOf(cell)),
};

export const VALUES = { ...VIEWS, ...WINDOWS, ...IMAGE_VIEWS_AND_LABELS, ...LAYERS, ...KINDS_OF_LAYER };

export function valueFor(target, name, random, stage) {
  const make = (target instanceof quadkit.CALayer && VALUES[`CALayer.${name}`]) || VALUES[name];
  return make(random, stage, target);
}

/** What a careless program passes. */
export const JUNK = [
  undefined,
  null,
  NaN,
  -1,
  Infinity,
  1e13,
  'junk',
  {},
  [null],
  { x: NaN, y: 0, width: 1, height: 1 },
];
