// Code that every pixel runs uses `all`, `any` and `mix`. SwiftShader branches for `&&`, `||` and `?:`, even on constants.

// A pixel's y from the top is `x + y * gl_FragCoord.y`: the screen is stored bottom up, offscreen targets top down.
uniform vec2 u_rows;
out vec4 o_color;

void main() {
#ifdef NEEDS_FLAGS
  int flags = v_flags.x;
#else
  const int flags = FEATURES;
#endif
#if FEATURES & UNITS
  int unit = v_flags.y;
#else
  const int unit = 0;
#endif
#if FEATURES & (EDGE | PAINT | CLIP)
  vec2 pixel = vec2(gl_FragCoord.x, u_rows.x + u_rows.y * gl_FragCoord.y);
#endif
#ifdef NEEDS_LOCAL
  // Derivatives are defined only here, before any branch.
  vec2 dx = dFdx(v_local);
  vec2 dy = dFdy(v_local);
#endif

#if FEATURES & COLOR
  vec4 color = v_color;
#else
  vec4 color = vec4(1);
#endif
  vec3 tint = color.rgb;
#if FEATURES & TRANSITION
  color *= transition(v_local - v_shape.xy, max(length(dx), length(dy)));
#elif FEATURES & TEXTURE
#if FEATURES & SOLID
  if (HAS(TEXTURE))
#endif
  {
    vec2 texel = v_texel;
#if FEATURES & STRETCH
    if (HAS(STRETCH)) texel = stretch(texel);
#endif
#if FEATURES & PAINT
    if (HAS(PAINT)) texel = paint(flags >> MODE_SHIFT, pixel);
#endif
#if FEATURES & SAMPLING
    if (HAS(NEAREST)) texel = floor(texel + 0.001) + 0.5;
    if (HAS(SAMPLING)) texel = holdWithin(texel, v_limits.xy, v_limits.zw) * TEXEL_SIZE(unit);
#endif
    vec4 sampled = sampleUnit(unit, texel);
    color *= sampled;
#if FEATURES & UNDERLAY
    color += v_underlay * (1.0 - sampled.a);
#endif
  }
#endif

  float coverage = 1.0;
#if FEATURES & EDGE
  if (HAS(TILTED)) {
    if (!HAS(HARD_EDGES | SHADOW)) coverage = rectCoverage(v_local, v_edges, dx, dy);
    if (any(lessThan(vec4(pixel, v_clipRect.zw), vec4(v_clipRect.xy, pixel)))) coverage = 0.0;
  }
#endif
#if FEATURES & SHAPE
  vec2 point = v_local - v_shape.xy;
  // A fill's snapped or soft sides are its quad's own, so only its corners need work.
  bool inCorner = all(greaterThan(abs(point), v_shape.zw - v_corner.x));
  if (all(bvec2(HAS(SHAPE), any(bvec2(v_corner.y > 0.0, inCorner))))) {
    float inside = roundedCoverage(point, v_shape.zw, v_corner.x, dx, dy);
    // Steps found by derivatives are inexact, and must not dim the pixels along a snapped side.
    inside = min(inside * 1.002, 1.0);
    if (v_corner.y > 0.0) {
      inside -= min(1.002 * roundedCoverage(point, v_shape.zw - v_corner.y, v_corner.x - v_corner.y, dx, dy), inside);
    }
    coverage = min(coverage, inside);
  }
#endif
#if FEATURES & SHADOW
  if (HAS(SHADOW)) coverage *= shadowCoverage((v_local - v_shape.xy) / v_corner.y, v_shape.zw / v_corner.y, v_corner.x / v_corner.y);
#endif
#if FEATURES & CLIP
  if (HAS(CLIP)) coverage *= clipCoverage(pixel, v_clipX, v_clipY, v_clipW);
#endif
#if FEATURES & CLIP_CHAIN
  for (int clip = v_flags.z; clip > 0 && coverage > 0.0; clip = int(NODE(clip, CLIP_NEXT).x)) {
    coverage *= clipCoverage(pixel, NODE(clip, CLIP_X), NODE(clip, CLIP_Y), NODE(clip, CLIP_W));
  }
#endif
  // Some drivers round to eight bits before they blend, and some after. Nested translucency would drift apart on them.
  // A plain sprite is left to the driver: only its filtering adds bits, and rounding would take a tenth of its time.
  vec4 rounded = floor(color * coverage * 255.0 + 0.5) * (1.0 / 255.0);
#if !(FEATURES & TEXTURE)
  o_color = rounded;
#elif PIXEL_FEATURES == TEXTURE && !(FEATURES & COLOR)
  o_color = color;
#else
  // No tint is 2. Where this test is a constant, Mesa rounds a few pixels unlike the general programs.
  bool isSprite = all(bvec2(tint == vec3(1 + int(HAS(DETAILED | SOLID))), coverage == 1.0));
  o_color = mix(rounded, color, bvec4(isSprite));
#endif
}
