/**
 * The changes that the damage test makes to a tree. A feature joins the test by adding to `KINDS` or `MUTATIONS`.
 *
 * A mutation is `(view, random, world) => detail`, where the detail goes into the report of a failure. It must make all
 * its choices with `random`, because it runs once on each of two screens. `only(kind, mutation)` aims it at one kind.
 */
import * as quadkit from 'quadkit';
import { randomImage } from './images.js';
import { CONTENT_MODES, randomContents, randomGradient, randomMask, randomShadow, randomTransform } from './scenes.js';
import {
  setContents,
  setGradient,
  setShadow,
  toAffine,
  toColor,
  toImage,
  toMask,
  toPoint,
  toRect,
  toTransform3D,
} from './to-quadkit.js';

const { CABasicAnimation, CAGradientLayer, CAKeyframeAnimation, CAShapeLayer, CATransform3D, CATransition } = quadkit;
const { CAEmitterCell, CAEmitterLayer, CATiledLayer } = quadkit;
const { UIBezierPath, UIColor, UIFont, UIImageView, UILabel, UIView } = quadkit;

const TEXTS = ['Score 1200', 'Score 1275', 'fjÉf', 'The quick brown fox jumps over the lazy dog', 'a', ''];

const color = (random) => toColor(quadkit, random.color(0.35));
const point = (random, { x, y, width, height }) => toPoint([x + random.length(0, width), y + random.length(0, height)]);
const sizeOf = ({ bounds }) => [Math.max(8, bounds.width), Math.max(8, bounds.height)];
const only = (kind, mutation) => Object.assign(mutation, { kind });
const often = (weight, mutation) => Object.assign(mutation, { weight });
const set = (property, choose) => (view, random) => (view[property] = choose(random, view));
const setOnLayer = (property, choose) => (view, random) => (view.layer[property] = choose(random, view));

function randomPath(random, [width, height]) {
  const path = new UIBezierPath();
  const anywhere = () => point(random, { x: -10, y: -10, width: width + 20, height: height + 20 });
  path.moveToPoint(anywhere());
  for (let i = random.int(2, 4); i > 0; i--) path.addLineToPoint(anywhere());
  return path;
}

class PaintedView extends UIView {
  marks = [{ rect: toRect([4, 4, 20, 14]), fill: 'teal' }];

  drawRect(_rect, context) {
    for (const { rect, fill } of this.marks) {
      context.fillStyle = fill;
      context.fillRect(rect.x, rect.y, rect.width, rect.height);
    }
  }
}

class GradientView extends UIView {
  static layerClass = CAGradientLayer;
}

class ShapeView extends UIView {
  static layerClass = CAShapeLayer;
}

class TiledView extends PaintedView {
  static layerClass = CATiledLayer;
}

class EmitterView extends UIView {
  static layerClass = CAEmitterLayer;
}

function addMark(view, random) {
  const rect = { ...point(random, view.bounds), width: random.length(2, 25), height: random.length(2, 25) };
  view.marks.push({ rect, fill: `rgb(${random.color().slice(0, 3)})` });
  view.setNeedsDisplayInRect(rect);
  return rect;
}

function randomCell(random) {
  return {
    birthRate: random.int(5, 60),
    lifetime: random.real(0.2, 1.5),
    lifetimeRange: random.real(0, 0.2),
    velocity: random.real(0, 60),
    velocityRange: random.real(0, 20),
    emissionLongitude: random.real(-3, 3),
    emissionRange: random.real(0, 3),
    yAcceleration: random.real(-60, 60),
    scale: random.real(0.05, 0.2),
    scaleSpeed: random.real(-0.1, 0.1),
    spin: random.pick([0, random.real(-6, 6)]),
    alphaSpeed: random.real(-1, 0),
    color: color(random),
  };
}

/** Each makes a view, which then gets a frame and the first mutation of its kind. */
export const KINDS = {
  plain: (random) => new UIView({ backgroundColor: color(random) }),
  opaque: (random) => new UIView({ backgroundColor: toColor(quadkit, random.color()) }),
  image: () => new UIImageView(),
  label: (random) => new UILabel({ backgroundColor: random.chance(0.5) ? color(random) : null, numberOfLines: 0 }),
  painted: () => new PaintedView({ opaque: false }),
  gradient: () => new GradientView(),
  shape: () => new ShapeView(),
  tiled: () => new TiledView({ opaque: false }),
  emitter: () => new EmitterView(),
};

/** What `UIView.animate` can animate. */
const ANIMATABLE = {
  nudge: often(
    3,
    set('center', (random, { center }) => toPoint([center.x + random.length(-6, 6), center.y + random.length(-6, 6)])),
  ),
  move: often(
    2,
    set('center', (random, view) => point(random, (view.superview ?? view).bounds)),
  ),
  resize: set('bounds', (random, { bounds }) => ({
    ...bounds,
    width: random.length(0, 100),
    height: random.length(4, 100),
  })),
  scroll: set('bounds', (random, { bounds }) => ({ ...bounds, x: random.length(-20, 20), y: random.length(-20, 20) })),
  transform: often(
    2,
    set('transform', (random) =>
      toAffine(quadkit, random.chance(0.3) ? [] : random.chance(0.05) ? [['scale', 0, 1]] : randomTransform(random)),
    ),
  ),
  alpha: often(
    2,
    set('alpha', (random) => random.pick([0, 1, 1, 1, 0.3, 0.5, 0.6, 0.9])),
  ),
  backgroundColor: set('backgroundColor', (random) => (random.chance(0.15) ? null : color(random))),
};

const HIERARCHY = {
  insert: often(4, (view, random, world) => {
    const parent = random.chance(0.4) ? world.root : view;
    const kind = random.pick(Object.keys(KINDS));
    const child = world.add(KINDS[kind](random), kind);
    child.bounds = toRect([0, 0, random.length(12, 80), random.length(12, 80)]);
    child.center = point(random, parent.bounds);
    Object.values(MUTATIONS).find((mutation) => mutation.kind === kind)?.(child, random, world);
    parent.insertSubview(child, { at: random.int(0, parent.subviews.length) });
    return { kind, into: world.nameOf(parent), frame: child.frame };
  }),
  remove: (view) => view.removeFromSuperview(),
  reorder: (view, random) => view.superview?.[random.pick(['bringSubviewToFront', 'sendSubviewToBack'])](view),
  exchange: ({ superview }, random) =>
    superview?.exchangeSubviewAtIndex(...[0, 1].map(() => random.int(0, superview.subviews.length - 1))),
  reparent(view, random, world) {
    const moved = world.pick(random, (other) => !view.isDescendantOfView(other));
    if (moved) view.addSubview(moved);
    return world.nameOf(moved);
  },
};

const APPEARANCE = {
  hidden: set('hidden', (random) => random.chance(0.4)),
  show: (_view, random, world) =>
    Object.assign(world.pick(random, (view) => view.hidden || view.alpha === 0) ?? {}, { hidden: false, alpha: 1 }) &&
    null,
  clipsToBounds: set('clipsToBounds', (_random, view) => !view.clipsToBounds),
  cornerRadius: setOnLayer('cornerRadius', (random) => random.pick([0, random.length(2, 30), random.length(2, 30)])),
  border: ({ layer }, random) =>
    void Object.assign(layer, { borderWidth: random.pick([0, 0.5, 1, 3, 7.25]), borderColor: color(random) }),
  shadow(view, random) {
    const shadow = { ...randomShadow(random), ...(random.chance(0.2) && { opacity: 0 }) };
    setShadow(quadkit, view.layer, shadow);
    view.layer.shadowPath = random.chance(0.2) ? randomPath(random, sizeOf(view)) : null;
    return { ...shadow, path: view.layer.shadowPath !== null };
  },
  mask(view, random) {
    const mask = random.chance(0.25) ? null : randomMask(random, sizeOf(view));
    view.layer.mask = mask && toMask(quadkit, mask);
    return mask;
  },
  moveMask(_view, random, world) {
    const view = world.pick(random, ({ layer }) => layer.mask);
    if (view) view.layer.mask.position = point(random, view.bounds);
    return world.nameOf(view);
  },
  blendMode: setOnLayer('blendMode', (random) => random.pick(['normal', 'add', 'multiply', 'screen'])),
  backdropBlur: setOnLayer('backdropBlur', (random) => random.pick([0, random.length(1, 8)])),
  anchorPoint: setOnLayer('anchorPoint', (random) => toPoint([random.real(0, 1), random.real(0, 1)])),
  zPosition: setOnLayer('zPosition', (random) => random.pick([0, random.int(-30, 30)])),
  perspective(view, random) {
    view.layer.sublayerTransform = { ...CATransform3D.identity, m34: random.pick([0, -1 / 300, -1 / 300, -1 / 60]) };
    const turn = [random.pick(['rotateX', 'rotateY']), random.real(-3, 3)];
    if (view.subviews.length > 0) random.pick(view.subviews).layer.transform = toTransform3D(quadkit, [turn]);
    return { m34: view.layer.sublayerTransform.m34, turn };
  },
  turn: setOnLayer('transform', (random) => toTransform3D(quadkit, [['rotateY', random.real(-3, 3)]])),
  turnAway(view, random) {
    view.layer.doubleSided = random.chance(0.3);
    view.layer.transform = CATransform3D.rotation(random.real(2, 4), 0, 1, 0);
  },
  shouldRasterize(view, random) {
    view.layer.shouldRasterize = random.chance(0.7);
    view.layer.rasterizationScale = random.pick([0.5, 1, 2]);
    return [view.layer.shouldRasterize, view.layer.rasterizationScale];
  },
};

const CONTENTS = {
  image: only('image', (view, random, world) => {
    const image = random.chance(0.5) ? random.pick(world.images) : randomImage(random);
    const contents = randomContents(random, image);
    if (!world.shared.has(image)) world.shared.set(image, toImage(quadkit, image));
    setContents(quadkit, view, contents, world.shared.get(image));
    return contents;
  }),
  noImage: only(
    'image',
    set('image', () => null),
  ),
  contentMode: only(
    'image',
    set('contentMode', (random) => random.pick(CONTENT_MODES)),
  ),
  tintColor: only('image', setOnLayer('tintColor', color)),
  filter: only(
    'image',
    setOnLayer('magnificationFilter', (random) => random.pick(['nearest', 'nearest', 'linear'])),
  ),
  animationImages: only('image', (view, random) => {
    view.animationImages = [0, 1, 2].map(() => toImage(quadkit, randomImage(random)));
    view.animationDuration = random.real(0.1, 0.4);
    view.animationRepeatCount = 2;
    view.startAnimating();
  }),
  text: only(
    'label',
    set('text', (random) => random.pick(TEXTS)),
  ),
  textColor: only('label', set('textColor', color)),
  font: only(
    'label',
    set('font', (random) => UIFont.systemFontOfSize(random.int(8, 30))),
  ),
  pattern(view, random) {
    const image = randomImage(random);
    view.backgroundColor = new UIColor({ patternImage: toImage(quadkit, image), alpha: random.pick([1, 1, 0.5]) });
    return image;
  },
  paint: only(
    'painted',
    often(2, (view, random) => addMark(view, random)),
  ),
  repaint: only('painted', (view) => {
    view.marks = view.marks.slice(0, 1).map((mark) => ({ ...mark, fill: mark.fill === 'teal' ? 'gold' : 'teal' }));
    view.setNeedsDisplay();
  }),
  gradient: only('gradient', (view, random) => setGradient(quadkit, view.layer, randomGradient(random))),
  shape: only('shape', (view, random) => {
    const path = randomPath(random, sizeOf(view));
    Object.assign(view.layer, {
      path,
      fillColor: color(random),
      strokeColor: color(random),
      lineWidth: random.length(0.5, 8),
    });
  }),
  strokeEnd: only(
    'shape',
    setOnLayer('strokeEnd', (random) => random.real(0, 1)),
  ),
  tiles: only('tiled', ({ layer }, random) => {
    const tileSize = { width: random.int(16, 48), height: random.int(16, 48) };
    const options = { tileSize, levelsOfDetail: 3, levelsOfDetailBias: random.int(0, 2) };
    Object.assign(layer, options);
    return options;
  }),
  paintTiles: only('tiled', (view, random) => addMark(view, random)),
  emit: only('emitter', (view, random, world) => {
    const cell = randomCell(random);
    const options = {
      emitterPosition: point(random, view.bounds),
      emitterSize: { width: random.length(0, 30), height: random.length(0, 30) },
      emitterShape: random.pick(['point', 'line', 'rectangle', 'circle']),
      renderMode: random.pick(['unordered', 'additive']),
    };
    const contents = toImage(quadkit, random.pick(world.images));
    Object.assign(view.layer, options, { emitterCells: [new CAEmitterCell({ ...cell, contents })] });
    return { ...options, cell };
  }),
  moveEmitter: only(
    'emitter',
    setOnLayer('emitterPosition', (random, view) => point(random, view.bounds)),
  ),
  birthRate: only(
    'emitter',
    setOnLayer('birthRate', (random) => random.pick([0, 0, 1, 2])),
  ),
};

const LAYER_ANIMATIONS = {
  cornerRadius: [0, 25],
  borderWidth: [0, 8],
  shadowOpacity: [0, 1],
  shadowRadius: [0, 9],
  zPosition: [-40, 40],
  opacity: [0, 1],
  'transform.rotation.z': [-3, 3],
  'transform.rotation.y': [-3, 3],
  'transform.scale': [0.3, 2],
  'position.x': [0, 100],
};

const MOTION = {
  animate: often(4, (view, random, world) => {
    const timing = { duration: random.real(0.1, 0.5), delay: random.pick([0, 0, 0.1]) };
    const style = random.int(0, 4);
    if (style === 0) timing.spring = { damping: 0.4 };
    if (style === 1) Object.assign(timing, { options: ['repeat', 'autoreverse'], repeatCount: 1.5 });
    const names = [0, 1].map(() => random.pick(Object.keys(ANIMATABLE)));
    const values = [];
    UIView.animate(timing, () => names.forEach((name) => values.push([name, ANIMATABLE[name](view, random, world)])));
    return { timing, values };
  }),
  layerAnimation: often(2, (view, random) => {
    const keyPath = random.pick(Object.keys(LAYER_ANIMATIONS));
    const values = [0, 1, 2].map(() => random.real(...LAYER_ANIMATIONS[keyPath]));
    const duration = random.real(0.1, 0.6);
    const animation = random.chance(0.5)
      ? new CABasicAnimation({ keyPath, duration, fromValue: values[0], toValue: values[1] })
      : new CAKeyframeAnimation({ keyPath, duration, values });
    view.layer.addAnimation(animation, keyPath);
    return { keyPath, values, duration };
  }),
  stopAnimations: (_view, random, world) =>
    world.pick(random, ({ layer }) => layer.animationKeys()?.length)?.layer.removeAllAnimations(),
  transition(view, random, world) {
    const type = random.pick(['flipFromLeft', 'flipFromRight', 'curlUp', 'curlDown', 'crossDissolve']);
    UIView.transition({ with: view, type, duration: random.real(0.1, 0.4) }, () =>
      ANIMATABLE.backgroundColor(view, random, world),
    );
    return type;
  },
  layerTransition(view, random, world) {
    const options = {
      type: random.pick(['fade', 'moveIn', 'push', 'reveal']),
      subtype: random.pick(['fromLeft', 'fromTop']),
      duration: 0.2,
    };
    view.layer.addAnimation(new CATransition(options));
    ANIMATABLE.backgroundColor(view, random, world);
    return options;
  },
};

export const GROUPS = { ANIMATABLE, HIERARCHY, APPEARANCE, CONTENTS, MOTION };
export const MUTATIONS = Object.assign({}, ...Object.values(GROUPS));

/** Ends what would never stand still by itself. */
export function stopEmitters(_view, _random, world) {
  for (const view of world.viewsOfKind('emitter')) view.layer.birthRate = 0;
}

/** Gives one view more children than the compositor visits one by one. */
export function addCrowd(_view, random, world) {
  const parent = world.add(new UIView({ frame: world.root.bounds, clipsToBounds: random.chance(0.5) }), 'crowd');
  const images = world.images.map((image) => toImage(quadkit, image));
  for (let i = random.int(620, 760); i > 0; i--) {
    const frame = toRect([
      random.length(-60, 260),
      random.length(-60, 220),
      random.length(3, 14),
      random.length(3, 14),
    ]);
    const isImage = random.chance(0.5);
    const view = isImage
      ? new UIImageView({ image: random.pick(images), frame })
      : new UIView({ frame, backgroundColor: color(random) });
    parent.addSubview(world.add(view, isImage ? 'image' : 'plain'));
  }
  world.root.addSubview(parent);
}
