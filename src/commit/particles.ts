/**
 * `Prop.emitter` is a list of streams. A stream is one cell of an emitter over a span of time in which none of its
 * settings changed, so every particle follows from its stream and its number alone. Times are on the scale of
 * `Prop.emitterTime`, lengths in points, places in bounds coordinates, and angles in radians, clockwise on screen.
 * A value with a range varies evenly, by up to that range either way.
 */
export const enum Stream {
  /** Streams with the same id have the same values, but for `end`. */
  id,
  seed,
  /** An index into `ImageSlot.particles`. */
  image,
  /** 1 to add to what lies behind, 0 to cover it. */
  additive,
  /** Particle `n` is born at `start + (n - count) / rate`, for whole `n` from `count` up, until `end`, which may be infinite. */
  start,
  end,
  count,
  rate,
  /** An `EmitterShape` of this centre and size. */
  shape,
  x,
  y,
  width,
  height,
  lifetime,
  lifetimeRange,
  velocity,
  velocityRange,
  angle,
  angleRange,
  accelerationX,
  accelerationY,
  scale,
  scaleRange,
  scaleSpeed,
  spin,
  spinRange,
  /** Straight-alpha RGBA, as are the next two. */
  color,
  colorRange = color + 4,
  colorSpeed = colorRange + 4,
  size = colorSpeed + 4,
}

export const enum EmitterShape {
  /** Within the rect; a point or a line if it has no width or height. */
  rectangle,
  rectangleOutline,
  rectangleCorners,
  ellipse,
  ellipseOutline,
}

/** The most particles of one layer that are drawn. */
export const MAX_PARTICLES = 100_000;
