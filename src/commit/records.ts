// The records that the shaders read, declared once: `SHADER_CONSTANTS` carries these numbers into GLSL.
// Each table is a float texture. Offsets count floats, four to a texel. "Box space" has its origin at the top left of
// a layer's bounds.

export const enum Table {
  /** Each row of a table holds `1 << rowShift` records. */
  rowShift = 9,
  rowRecords = 1 << 9,
}

/** Where a quad is. It is a table of its own, so that moving a layer uploads little. */
export const enum Place {
  /** x and y of box space's origin in the node's space, the node's slot, then `Feature` and `QuadFlag` bits. */
  origin = 0,
  size = 4,
}

/** How a quad is turned and scaled in its node's space: a, b, c, d. Plain sprites never read it. */
export const enum Turn {
  size = 4,
}

/** What every quad shows. */
export const enum Look {
  /** x, y, width, height in box space. */
  rect = 0,
  /** Left, top, right, bottom, in texels. */
  source = 4,
  /** Premultiplied. */
  color = 8,
  size = 12,
}

/** What only quads with a feature in `Feature.detailed` need. */
export const enum Detail {
  /** The contents' natural size under `Feature.fit`, else the bounds' size; the corner radius; a border's width or a blur. */
  shape = 0,
  /** The unit rect that stretches as left, top, right, bottom; the box that casts a shadow; or the parameters of a `Paint` or a transition. */
  parameters = 4,
  /** The texels that may be sampled: left, top, right, bottom. */
  limits = 8,
  /** A premultiplied colour behind the texture. */
  underlay = 12,
  size = 16,
}

/** The coordinate space, alpha and clip that the quads of a layer's sublayers share. */
export const enum NodeRecord {
  /** a, b, c, d, to pixels of the target. */
  matrix = 0,
  /** tx, ty, alpha, and twice the slot of the innermost `ClipRecord`, plus 1 if the space is not axis-aligned. */
  origin = 4,
  /** Left, top, right, bottom, in pixels: all of the axis-aligned clips at once. */
  clip = 8,
  /** p, q, w; then the time, for particles. */
  perspective = 12,
  size = 16,
}

/** A rounded or turned clip. It lives in the table of nodes. The first three are the rows of a map from pixels to its centre. */
export const enum ClipRecord {
  /** Then half of the width, negated for a hard edge. */
  x = 0,
  /** Then half of the height. */
  y = 4,
  /** Then the corner radius. */
  w = 8,
  /** The slot of the next clip outwards, or 0. */
  next = 12,
}

/** What a quad needs of its shader. A batch's program is built with just the features of its quads. */
export const enum Feature {
  texture = 1 << 0,
  solid = 1 << 1,
  /** A content mode other than filling, or stretching. */
  fit = 1 << 2,
  /** Sampling is held within limits. */
  sampling = 1 << 3,
  stretch = 1 << 4,
  /** The quad is not axis-aligned: its edges are antialiased, and its clip rect is tested for each pixel. */
  edge = 1 << 5,
  /** Rounded corners or a border. */
  shape = 1 << 6,
  shadow = 1 << 7,
  paint = 1 << 8,
  underlay = 1 << 9,
  transition = 1 << 10,
  clip = 1 << 11,
  clipChain = 1 << 12,
  perspective = 1 << 13,
  /** The details hold a particle: position and velocity; acceleration, birth and lifetime; scale, growth and spin; fading. */
  particle = 1 << 14,
  /** Under `sampling`, the nearest texel is taken. */
  nearest = 1 << 15,
  /** The features that a record can hold. */
  recorded = (1 << 16) - 1,
  /** The colour is not plain white. */
  color = 1 << 16,
  /** The quad's own matrix is not the identity. */
  matrix = 1 << 17,
  /** The batch samples more than one texture. */
  units = 1 << 18,
  /** The batch's quads are not consecutive slots of one node, so each finds its own records through the draw list. */
  scattered = 1 << 19,
  /** The batch's quads differ in their recorded features, so each pixel must ask which its own has. */
  mixed = 1 << 20,
  /** The shadow may be so narrow that its far side matters. See `NARROW_SHADOW`. */
  farSide = 1 << 21,
  all = (1 << 22) - 1,
  detailed = fit | sampling | stretch | shape | shadow | paint | underlay | transition | particle,
}

/** Bits that stand beside the features in a record. A float holds 24. */
export const enum QuadFlag {
  tilted = 1 << 16,
  hardEdges = 1 << 17,
  /** Contents are cut to the bounds. */
  masked = 1 << 18,
  /** Box space's origin moves to a whole pixel. */
  snap = 1 << 19,
  /** Four bits: a `Gravity` under `Feature.fit`, or a `Paint` under `Feature.paint`. */
  modeShift = 20,
}

/** Ways to find a texel other than by the place in the quad. The first three follow `GradientKind`. */
export const enum Paint {
  axial,
  radial,
  conic,
  pattern,
  backdrop,
}

/** The most textures in one batch. The shaders know it. An entry of the draw list is `slot * TEXTURE_UNITS + unit`. */
export const TEXTURE_UNITS = 4;

/** An edge this close past a pixel's centre still covers it. Round numbers then never sit on the threshold. */
export const SNAP_BIAS = 0.5 + 1 / 512;

/** A blur reaches this many standard deviations. */
export const BLUR_REACH = 3;

/** Where a shadow's corners lie this many standard deviations from its middle, the far side adds under a ten-thousandth. */
export const NARROW_SHADOW = 4;

export const SHADER_CONSTANTS: Readonly<Record<string, number>> = {
  ROW_SHIFT: Table.rowShift,
  PLACE_ORIGIN: Place.origin,
  PLACE_SIZE: Place.size,
  TURN_SIZE: Turn.size,
  LOOK_RECT: Look.rect,
  LOOK_SOURCE: Look.source,
  LOOK_COLOR: Look.color,
  LOOK_SIZE: Look.size,
  DETAIL_SHAPE: Detail.shape,
  DETAIL_PARAMETERS: Detail.parameters,
  DETAIL_LIMITS: Detail.limits,
  DETAIL_UNDERLAY: Detail.underlay,
  DETAIL_SIZE: Detail.size,
  NODE_MATRIX: NodeRecord.matrix,
  NODE_ORIGIN: NodeRecord.origin,
  NODE_CLIP: NodeRecord.clip,
  NODE_PERSPECTIVE: NodeRecord.perspective,
  NODE_SIZE: NodeRecord.size,
  CLIP_X: ClipRecord.x,
  CLIP_Y: ClipRecord.y,
  CLIP_W: ClipRecord.w,
  CLIP_NEXT: ClipRecord.next,
  TEXTURE: Feature.texture,
  SOLID: Feature.solid,
  FIT: Feature.fit,
  SAMPLING: Feature.sampling,
  STRETCH: Feature.stretch,
  EDGE: Feature.edge,
  SHAPE: Feature.shape,
  SHADOW: Feature.shadow,
  PAINT: Feature.paint,
  UNDERLAY: Feature.underlay,
  TRANSITION: Feature.transition,
  CLIP: Feature.clip,
  CLIP_CHAIN: Feature.clipChain,
  PERSPECTIVE: Feature.perspective,
  PARTICLE: Feature.particle,
  COLOR: Feature.color,
  MATRIX: Feature.matrix,
  UNITS: Feature.units,
  SCATTERED: Feature.scattered,
  MIXED: Feature.mixed,
  FAR_SIDE: Feature.farSide,
  DETAILED: Feature.detailed,
  TILTED: QuadFlag.tilted,
  HARD_EDGES: QuadFlag.hardEdges,
  MASKED: QuadFlag.masked,
  SNAP: QuadFlag.snap,
  NEAREST: Feature.nearest,
  MODE_SHIFT: QuadFlag.modeShift,
  PAINT_AXIAL: Paint.axial,
  PAINT_RADIAL: Paint.radial,
  PAINT_PATTERN: Paint.pattern,
  PAINT_BACKDROP: Paint.backdrop,
  SNAP_BIAS,
  BLUR_REACH,
  NARROW_SHADOW,
};
