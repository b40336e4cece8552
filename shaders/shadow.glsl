#if FEATURES & SHADOW
// The normal distribution's integral, to within 0.0003 (Abramowitz and Stegun, formula 7.1.27).
vec4 normalIntegral(vec4 x) {
  vec4 t = abs(x) * 0.70710678;
  t = 1.0 + t * (0.278393 + t * (0.230389 + t * (0.000972 + t * 0.078108)));
  t *= t;
  return 0.5 + sign(x) * (0.5 - 0.5 / (t * t));
}

// A rounded rect under a Gaussian blur, with all lengths in standard deviations and `point` measured from the centre.
// A plain rect has a closed form. Near a corner the shape is cut into such rects: the straight middle, four strips of
// the near end, and one for the far end.
float shadowCoverage(vec2 point, vec2 halfSize, float radius) {
  point = abs(point);
  vec2 corner = point - halfSize + radius;
  if (any(bvec2(radius == 0.0, min(corner.x, corner.y) < -float(BLUR_REACH)))) {
    vec4 ends = normalIntegral(vec4(halfSize - point, -halfSize - point));
    return (ends.x - ends.z) * (ends.y - ends.w);
  }
  // Cut across the direction in which the arc is steeper, so that neighbouring strips differ little in length.
  if (corner.y > corner.x) {
    point = point.yx;
    halfSize = halfSize.yx;
    corner = corner.yx;
  }
  vec2 straight = halfSize - radius;
  vec2 span = clamp(corner.y + vec2(-2.4, 2.4), 0.0, radius);
  vec4 heights = mix(span.xxxx, span.yyyy, vec4(0.125, 0.375, 0.625, 0.875));
  vec4 lengths = straight.x + sqrt(max(radius * radius - heights * heights, 0.0));
  vec4 cuts = normalIntegral(vec4(mix(span.xxx, span.yyy, vec3(0.25, 0.5, 0.75)), radius) - corner.y);
  vec4 rows = normalIntegral(vec4(straight.y, -straight.y, -halfSize.y, 0) - point.y);
  vec2 widths = vec2(halfSize.x, straight.x + 0.785 * radius);
  vec4 columns = normalIntegral(vec4(widths, -widths) - point.x);
  vec4 strips = normalIntegral(lengths - point.x) - normalIntegral(-lengths - point.x);
  return dot(strips, cuts - vec4(rows.x, cuts.xyz)) + dot(columns.xy - columns.zw, rows.xy - rows.yz);
}
#endif
