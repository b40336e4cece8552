import { IDENTITY_MATRIX } from '../geometry/matrix.js';

/**
 * The layer record: everything that the compositor knows about a layer, apart from its place in the tree and its images.
 * A value is a short list of doubles. Lengths are in points, and colours are straight-alpha RGBA from 0 to 1.
 */
export const enum Prop {
  /** x, y of the anchor point, in the superlayer's bounds coordinates. */
  position,
  /** x, y, width, height. The size is never negative. */
  bounds,
  opacity,
  /** A mask of `Flag`. */
  flags,
  /** m11 … m44. */
  transform,
  backgroundColor,
  /** x and y as fractions of the size, then z in points. */
  anchorPoint,
  zPosition,
  sublayerTransform,
  /** The part of the contents that is shown, as a unit rect. */
  contentsRect,
  /** The part of the shown contents that stretches, as a unit rect. */
  contentsCenter,
  /** Multiplies the contents. */
  tintColor,
  /** Which of the `ImageSlot.frames` stands in for the contents; negative for none. */
  contentsFrame,
  cornerRadius,
  borderWidth,
  borderColor,
  shadowColor,
  shadowOpacity,
  shadowOffset,
  /** The blur's standard deviation. */
  shadowRadius,
  /**
   * Empty, or x, y, width, height, corner radius, in bounds coordinates: the rounded rect that casts the shadow.
   * With an image in `ImageSlot.shadow`, that image is the finished shadow's alpha, and this is where it goes.
   */
  shadowShape,
  /** The standard deviation of the blur of whatever lies behind the layer. */
  backdropBlur,
  /** Pixels per point of the cached bitmap under `Flag.rasterize`. */
  rasterizationScale,
  /** `PIECE_SIZE` numbers for each of the `ImageSlot.pieces`: x, y, width, height in bounds coordinates, `Ink`. */
  pieces,
  foregroundColor,
  secondaryColor,
  /** RGBA for each stop. With fewer than two there is no gradient. */
  gradientColors,
  /** One for each stop, or empty for even spacing. */
  gradientLocations,
  /** Start x, y and end x, y as fractions of the size, then a `GradientKind`. */
  gradientLine,
  /** Empty, or `TransitionKind`, `Direction`, progress. It leads from the picture kept by `Commit.snapshots` to the present one. */
  transition,
  /** `Stream.size` numbers for each stream of particles. */
  emitter,
  /** The time at which the particles are shown. A track drives it for as long as there are any. */
  emitterTime,
  /**
   * The width and height for which the pieces were laid out, then the share of any difference in each by which they
   * shift. It keeps text aligned while the bounds animate. It cannot be animated itself: masks of animated properties
   * hold only the 32 above.
   */
  piecesAnchor,
  /** Properties from here up are animated in the model alone, and never committed. */
  firstLocal,
}

export const enum Flag {
  hidden = 1 << 0,
  masksToBounds = 1 << 1,
  /** The back of the layer is not drawn. */
  singleSided = 1 << 2,
  /** Rotated edges are not antialiased. */
  hardEdges = 1 << 3,
  nearestMagnification = 1 << 4,
  nearestMinification = 1 << 5,
  rasterize = 1 << 6,
  /** The pieces are text: measured from the top left of the bounds, and drawn from a whole device pixel to stay sharp. */
  snapPieces = 1 << 7,
  /** Four bits: an index into `GRAVITIES`. */
  gravityShift = 8,
  gravityMask = 15 << 8,
  /** Three bits: an index into `BLEND_MODES`, or `erase`. */
  blendShift = 12,
  blendMask = 7 << 12,
  /** The layer cuts a hole in its target, through which a web view's page shows. */
  erase = 4 << 12,
}

/** The three that scale, then the nine that pin, row by row. */
export const GRAVITIES = [
  'resize',
  'resizeAspect',
  'resizeAspectFill',
  'topLeft',
  'top',
  'topRight',
  'left',
  'center',
  'right',
  'bottomLeft',
  'bottom',
  'bottomRight',
] as const;

export const enum Gravity {
  resize,
  resizeAspect,
  resizeAspectFill,
  firstPinned,
}

export const BLEND_MODES = ['normal', 'add', 'multiply', 'screen'] as const;

/** The lists of images that a layer can hold. */
export const enum ImageSlot {
  /** At most one. */
  contents,
  frames,
  /** Small pictures laid out over the contents: words of text, tiles. */
  pieces,
  /** At most one, tiled in place of the background colour, whose alpha it keeps. */
  pattern,
  /** At most one. */
  shadow,
  particles,
  count,
}

export const PIECE_SIZE = 5;

/** What multiplies a piece. */
export const enum Ink {
  /** The piece's own colours, at the alpha of `Prop.foregroundColor`. */
  own,
  foreground,
  secondary,
}

export const enum GradientKind {
  axial,
  radial,
  conic,
}

export const enum TransitionKind {
  fade,
  moveIn,
  push,
  reveal,
  flip,
  curlUp,
  curlDown,
}

/** The side from which a transition comes. */
export const enum Direction {
  left,
  right,
  top,
  bottom,
}

const NONE: readonly number[] = [];
const ZERO = [0];
const ONE = [1];
const UNIT_RECT = [0, 0, 1, 1];
const BLACK = [0, 0, 0, 1];
const WHITE = [1, 1, 1, 1];

/** The value of each property in a new layer, in the order of `Prop`. */
export const DEFAULTS: readonly (readonly number[])[] = [
  [0, 0], // position
  [0, 0, 0, 0], // bounds
  ONE, // opacity
  ZERO, // flags
  IDENTITY_MATRIX, // transform
  [0, 0, 0, 0], // backgroundColor
  [0.5, 0.5, 0], // anchorPoint
  ZERO, // zPosition
  IDENTITY_MATRIX, // sublayerTransform
  UNIT_RECT, // contentsRect
  UNIT_RECT, // contentsCenter
  WHITE, // tintColor
  [-1], // contentsFrame
  ZERO, // cornerRadius
  ZERO, // borderWidth
  BLACK, // borderColor
  BLACK, // shadowColor
  ZERO, // shadowOpacity
  [0, -3], // shadowOffset
  [3], // shadowRadius
  NONE, // shadowShape
  ZERO, // backdropBlur
  ONE, // rasterizationScale
  NONE, // pieces
  WHITE, // foregroundColor
  BLACK, // secondaryColor
  NONE, // gradientColors
  NONE, // gradientLocations
  [0.5, 0, 0.5, 1, GradientKind.axial], // gradientLine
  NONE, // transition
  NONE, // emitter
  ZERO, // emitterTime
  [0, 0, 0, 0], // piecesAnchor
];
