#if FEATURES & SHADOW
// The normal distribution's integral, to within 0.0003 (Abramowitz and Stegun, formula 7.1.27).
vec4 normalIntegral(vec4 x) {
  vec4 t = abs(x) * 0.70710678;
  t = 1.0 + t * (0.278393 + t * (0.230389 + t * (0.000972 + t * 0.078108)));
  t *= t;
  t = 0.5 / (t * t);
  return mix(t, 1.0 - t, greaterThan(x, vec4(0)));
}

// A rounded rect under a Gaussian blur, with all lengths in standard deviations and `point` measured from the centre.
// A plain rect has a closed form. Near a corner the shape is cut into such rects: the straight middle, four strips of
// the near end, and one for the far end. SwiftShader runs every branch, so the cases share their integrals.
float shadowCoverage(vec2 point, vec2 halfSize, float radius) {
  point = abs(point);
  // Cut across the direction in which the arc is steeper, so that neighbouring strips differ little in length.
  bvec2 turned = bvec2(point.y - halfSize.y > point.x - halfSize.x);
  point = mix(point, point.yx, turned);
  halfSize = mix(halfSize, halfSize.yx, turned);
  vec2 straight = halfSize - radius;
  float past = point.y - straight.y;
  bool curved = past >= -float(BLUR_REACH);
  float middle = mix(halfSize.y, straight.y, curved);
  // The ends of the middle, the far end, and then the near side.
  vec4 ends = normalIntegral(vec4(middle, -middle, -halfSize.y, halfSize.x) - point.yyyx);
  float coverage = ends.x * ends.w;
  vec4 lengths = vec4(0);
  vec4 strips = vec4(0);
  if (curved) {
    vec2 span = clamp(past + vec2(-2.4, 2.4), 0.0, radius);
    vec4 heights = mix(span.xxxx, span.yyyy, vec4(0.125, 0.375, 0.625, 0.875));
    lengths = straight.x + sqrt(max(radius * radius - heights * heights, 0.0));
    strips = normalIntegral(vec4(mix(span.xxx, span.yyy, vec3(0.25, 0.5, 0.75)), radius) - past);
    strips -= vec4(ends.x, strips.xyz);
    coverage += dot(strips, normalIntegral(lengths - point.x));
  }
#if FEATURES & FAR_SIDE
  if (min(straight.x, straight.y) < float(NARROW_SHADOW)) {
    float width = straight.x + 0.785 * radius;
    vec4 sides = normalIntegral(vec4(-halfSize.x, width, -width, 0) - point.x);
    coverage += (sides.y - sides.z) * (ends.y - ends.z) - sides.x * (ends.x - ends.y) - ends.w * ends.y;
    coverage -= dot(strips, normalIntegral(-lengths - point.x));
  }
#endif
  return coverage;
}
#endif
