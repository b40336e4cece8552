// How much of a pixel a shape covers. `dx` and `dy` are the steps in the shape's space from one pixel to the next.

float rectCoverage(vec2 point, vec4 edges, vec2 dx, vec2 dy) {
  vec4 ends = clamp((edges - point.xyxy) * inversesqrt(dx * dx + dy * dy).xyxy + 0.5, 0.0, 1.0);
  return max(ends.z - ends.x, 0.0) * max(ends.w - ends.y, 0.0);
}

// `point` is measured from the centre.
float roundedCoverage(vec2 point, vec2 halfSize, float radius, vec2 dx, vec2 dy) {
  float coverage = rectCoverage(point, vec4(-halfSize, halfSize), dx, dy);
  vec2 corner = abs(point) - halfSize + radius;
  if (min(radius, min(corner.x, corner.y)) > 0.0) {
    float reach = length(corner);
    vec2 normal = corner * sign(point);
    float pixels = (reach - radius) * reach / length(vec2(dot(normal, dx), dot(normal, dy)));
    coverage = min(coverage, clamp(0.5 - pixels, 0.0, 1.0));
  }
  return coverage;
}

#if FEATURES & CLIP
// The steps come from the map itself, because derivatives are undefined in the loop over a chain of clips.
float clipCoverage(vec2 pixel, vec4 x, vec4 y, vec4 w) {
  vec3 at = vec3(pixel, 1);
  float scale = 1.0 / dot(w.xyz, at);
  vec2 point = vec2(dot(x.xyz, at), dot(y.xyz, at)) * scale;
  vec2 dx = (vec2(x.x, y.x) - point * w.x) * scale;
  vec2 dy = (vec2(x.y, y.y) - point * w.y) * scale;
  float coverage = scale > 0.0 ? roundedCoverage(point, vec2(abs(x.w), y.w), w.w, dx, dy) : 0.0;
  return x.w < 0.0 ? step(0.5, coverage) : coverage;
}
#endif
