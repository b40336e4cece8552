#if FEATURES & TRANSITION
// A transition mixes two pictures of one size: the old in unit 0, the new in unit 1. Points are measured from their
// centre, and `kind` and `direction` follow TransitionKind and Direction.

// One of the pictures at a point, with a soft outline `softness` wide.
vec4 picture(int unit, vec2 point, float softness) {
  vec2 texel = clamp((point / v_shape.zw * 0.5 + 0.5) * v_limits.zw, vec2(0.5), v_limits.zw - 0.5);
  vec2 inside = clamp((v_shape.zw - abs(point)) / softness + 0.5, 0.0, 1.0);
  return sampleUnit(unit, texel * TEXEL_SIZE(0)) * inside.x * inside.y;
}

vec4 over(vec4 top, vec4 bottom) {
  return top + bottom * (1.0 - top.a);
}

// A card that turns about its middle, with the side that `from` points to coming forward. It backs away as it turns, so
// that its near edge stays within the bounds.
vec4 flip(vec2 point, vec2 from, float progress, float pixel) {
  int unit = progress < 0.5 ? 0 : 1;
  float angle = 3.14159265 * (progress - float(unit));
  float extent = dot(abs(from), v_shape.zw);
  float eye = 3.0 * max(v_shape.z, v_shape.w) + extent;
  float depth = eye + extent * abs(sin(angle));
  float seen = dot(point, from);
  float facing = eye * cos(angle) + seen * sin(angle);
  if (facing <= 0.0) return vec4(0);
  float along = seen * depth / facing;
  vec2 onCard = from * along + (point - from * seen) * (depth - along * sin(angle)) / eye;
  vec4 color = picture(unit, onCard, pixel / max(cos(angle), 0.2));
  color.rgb *= 1.0 - abs(sin(angle)) * (0.42 - 0.2 * sign(angle) * along / extent);
  return color;
}

// A page that rolls over a cylinder, from the bottom right corner upwards. `page` is its unit.
vec4 curl(vec2 point, int page, float progress, float pixel) {
  // Little shows while the fold crosses the first corner and the last, so it hurries there.
  progress = 0.5 - sin(asin(1.0 - 2.0 * progress) / 3.0);
  vec2 axis = normalize(vec2(0.55 * (1.0 - 0.75 * progress), 1));
  float extent = dot(axis, v_shape.zw);
  float radius = min(v_shape.z, v_shape.w) * mix(0.1, 0.42, progress);
  float fold = mix(extent, -extent - radius, progress);
  float past = dot(point, axis) - fold;

  // The lifted page shades what it uncovers, as far as the page itself reaches.
  vec2 overhang = abs(point + axis * 0.57 * radius * smoothstep(0.0, radius, past)) - v_shape.zw;
  float shade = (1.0 - smoothstep(0.5 * radius, 2.0 * radius, past)) * smoothstep(0.0, 0.08, min(progress, 1.0 - progress));
  vec4 color = picture(1 - page, point, 1e-4);
  color.rgb *= 1.0 - 0.5 * shade * step(0.0, past) * (1.0 - smoothstep(-0.5 * radius, radius, max(overhang.x, overhang.y)));

  float angle = asin(clamp(past / radius, 0.0, 1.0));
  float rim = clamp((radius - past) / pixel, 0.0, 1.0);
  vec2 onBack = point + axis * (radius * (3.14159265 - angle) + max(-past, 0.0) - past);
  vec4 front = picture(page, past < 0.0 ? point : point + axis * (radius * angle - past), past < 0.0 ? 1e-4 : pixel);
  vec2 beyond = abs(onBack) - v_shape.zw;
  float gap = length(max(beyond + 0.15 * radius, 0.0));
  front.rgb *= (1.0 - 0.3 * sin(angle)) * (1.0 - 0.35 * (1.0 - smoothstep(0.0, 0.8 * radius, gap)) * smoothstep(0.0, 0.05, progress));

  // The back is paper, through which the front shows faintly, lit from the viewer.
  vec4 back = picture(page, onBack, pixel);
  back.rgb = mix(vec3(back.a * 0.97), back.rgb, 0.14) * (0.56 + 0.44 * cos(angle)) * (1.0 - 0.1 * smoothstep(0.0, 4.0 * radius, -past));
  return over(over(back, front) * rim, color);
}

vec4 transition(vec2 point, float pixel) {
  int kind = int(v_parameters.x);
  int direction = int(v_parameters.y);
  float progress = v_parameters.z;
  if (kind == 0) return mix(picture(0, point, 1e-4), picture(1, point, 1e-4), progress);
  vec2 from = (direction < 2 ? vec2(1, 0) : vec2(0, 1)) * (direction % 2 == 0 ? -1.0 : 1.0);
  if (kind == 4) return flip(point, from, progress, pixel);
  if (kind > 4) return curl(point, kind - 5, kind == 5 ? progress : 1.0 - progress, pixel);
  vec2 travel = from * v_shape.zw * 2.0;
  vec4 old = picture(0, kind == 1 ? point : point + travel * progress, 1e-4);
  vec4 next = picture(1, kind == 3 ? point : point - travel * (1.0 - progress), 1e-4);
  // What is covered, or uncovered, shows only outside the moving picture's rect, so no old picture shows through at the end.
  bool inNew = dot(point - travel * (1.0 - progress), from) >= -dot(abs(from), v_shape.zw);
  return inNew ? next : old;
}
#endif
