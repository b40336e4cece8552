#if FEATURES & TEXTURE
uniform sampler2D u_texture0;
#if FEATURES & UNITS
uniform sampler2D u_texture1;
uniform sampler2D u_texture2;
uniform sampler2D u_texture3;
#endif

vec4 sampleUnit(int unit, vec2 at) {
#if FEATURES & UNITS
  if (unit == 1) return textureLod(u_texture1, at, 0.0);
  if (unit == 2) return textureLod(u_texture2, at, 0.0);
  if (unit == 3) return textureLod(u_texture3, at, 0.0);
#endif
#if FEATURES & (UNITS | SOLID | TRANSITION)
  return textureLod(u_texture0, at, 0.0);
#else
  // No branch leads here, so derivatives are defined. There is only one level, and SwiftShader finds it sooner this way.
  return texture(u_texture0, at);
#endif
}

#if FEATURES & SAMPLING
vec2 holdWithin(vec2 texel, vec2 low, vec2 high) {
  vec2 middle = (low + high) * 0.5;
  return clamp(texel, min(low + 0.5, middle), max(high - 0.5, middle));
}
#endif

#if FEATURES & STRETCH
// Each of the nine parts is mapped on its own, and samples only its own texels.
// It is chosen in the unit square, where an image's place in an atlas has no say. A pixel's centre on a boundary goes
// to the later part, by a bias that stays under half a pixel in the longest quad that is drawn whole.
vec2 stretch(vec2 point) {
  bvec4 before = lessThan(point + 2e-6, v_middle.xy).xyxy;
  bvec4 after = greaterThan(point + 2e-6, v_middle.zw).xyxy;
  vec4 shown = mix(mix(v_middle, vec4(0, 0, v_middle.xy), before), vec4(v_middle.zw, 1, 1), after);
  vec4 part = mix(mix(v_parameters, vec4(v_source.xy, v_parameters.xy), before), vec4(v_parameters.zw, v_source.zw), after);
  return holdWithin(mix(part.xy, part.zw, (point - shown.xy) / max(shown.zw - shown.xy, 1e-9)), part.xy, part.zw);
}
#endif

#if FEATURES & PAINT
vec2 paint(int kind, vec2 pixel) {
  vec2 size = v_limits.zw - v_limits.xy;
  if (kind == PAINT_BACKDROP) return (pixel - v_parameters.xy) * v_parameters.z;
  if (kind == PAINT_PATTERN) return v_limits.xy + fract(v_texel * v_parameters.xy + v_parameters.zw) * size;
  // Gradients are laid out in the unit square, and read a ramp of one row.
  vec2 point = v_texel - v_parameters.xy;
  vec2 line = v_parameters.zw - v_parameters.xy;
  float t = kind == PAINT_AXIAL ? dot(point, line) / max(dot(line, line), 1e-12)
    : kind == PAINT_RADIAL ? length(point / max(abs(line), 1e-6))
    : fract(atan(line.x * point.y - line.y * point.x, dot(point, line) + 1e-12) / 6.28318531);
  return v_limits.xy + vec2(t * (size.x - 1.0), 0) + 0.5;
}
#endif
#endif
