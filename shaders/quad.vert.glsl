// One corner of one quad. There are no attributes: the vertex's index leads through the draw list to the quad's records.
uniform sampler2D u_list;
uniform sampler2D u_places;
uniform sampler2D u_turns;
uniform sampler2D u_looks;
uniform sampler2D u_details;
// The batch's first entry in the draw list, and the list's size less one; or, unless SCATTERED, its first slot.
uniform ivec2 u_range;
// From pixels to clip space: scale, then offset.
uniform vec4 u_projection;

#if FEATURES & SCATTERED
#define OWN_NODE(offset) NODE(int(origin.z), offset)
#else
uniform mat4 u_node;
#define OWN_NODE(offset) u_node[offset / 4]
#endif
#define DETAIL(offset) FETCH(u_details, DETAIL_SIZE, slot, offset)

// The pixel-centre rule: an axis-aligned edge moves to the nearest boundary between pixels.
vec2 snap(vec2 pixel) {
  return ceil(pixel - SNAP_BIAS);
}

#if FEATURES & FIT
// Where contents of a natural size lie in bounds of a size, as left, top, right, bottom.
vec4 fit(int gravity, vec2 natural, vec2 size) {
  vec2 ratio = size / natural;
  vec2 shown = gravity == 0 ? size : natural * (gravity == 1 ? min(ratio.x, ratio.y) : gravity == 2 ? max(ratio.x, ratio.y) : 1.0);
  vec2 align = gravity < 3 ? vec2(0.5) : vec2(gravity % 3, gravity / 3 - 1) * 0.5;
  vec2 origin = (size - shown) * align;
  return vec4(origin, origin + shown);
}
#endif

void main() {
#if FEATURES & SCATTERED
  int index = (u_range.x + (gl_VertexID >> 2)) & u_range.y;
  int entry = int(texelFetch(u_list, ivec2(index & ((4 << ROW_SHIFT) - 1), index >> (ROW_SHIFT + 2)), 0).x);
  int slot = entry >> 2;
#else
  int slot = u_range.x + (gl_VertexID >> 2);
#endif
#if FEATURES & UNITS
  int unit = entry & 3;
#else
  const int unit = 0;
#endif
  bvec2 far = bvec2(gl_VertexID & 1, gl_VertexID & 2);

  vec4 origin = FETCH(u_places, PLACE_SIZE, slot, PLACE_ORIGIN);
  int flags = int(origin.w);
  vec4 rect = FETCH(u_looks, LOOK_SIZE, slot, LOOK_RECT);
  vec4 nodeOrigin = OWN_NODE(NODE_ORIGIN);
  vec4 clipRect = OWN_NODE(NODE_CLIP);
#if FEATURES & MATRIX
  mat2 own = mat2(FETCH(u_turns, TURN_SIZE, slot, 0));
#else
  mat2 own = mat2(1);
#endif
  mat2 outer = mat2(OWN_NODE(NODE_MATRIX));
#if FEATURES & COLOR
  vec4 color = FETCH(u_looks, LOOK_SIZE, slot, LOOK_COLOR);
#endif
#if FEATURES & PARTICLE
  if (HAS(PARTICLE)) {
    vec4 launch = DETAIL(DETAIL_SHAPE);
    vec4 life = DETAIL(DETAIL_PARAMETERS);
    vec4 growth = DETAIL(DETAIL_LIMITS);
    float age = OWN_NODE(NODE_PERSPECTIVE).w - life.z;
    origin.xy += launch.xy + (launch.zw + 0.5 * life.xy * age) * age;
    // A phone's sine is exact only near zero.
    float angle = mod(growth.z * age + 3.14159265, 6.28318531) - 3.14159265;
    vec2 turn = max(growth.x + growth.y * age, 1e-4) * vec2(cos(angle), sin(angle));
    own = mat2(turn, -turn.y, turn.x);
    color = clamp(color + DETAIL(DETAIL_UNDERLAY) * age, 0.0, 1.0);
    color.rgb *= color.a;
    if (age >= life.w || color.a == 0.0) rect.zw = vec2(0);
  }
#endif
  mat2 matrix = outer * own;
  vec2 offset = outer * origin.xy + nodeOrigin.xy;
  int nodeBits = int(nodeOrigin.w);
  flags |= (nodeBits & 1) * TILTED;
  bool tilted = HAS(TILTED);
  if (HAS(SNAP) && !tilted) offset = snap(offset);

  // `content` is where the texture lies, and `edges` what is drawn of it.
  vec4 bounds = vec4(rect.xy, rect.xy + rect.zw);
  vec4 content = bounds;
  vec4 edges = bounds;
#if FEATURES & DETAILED
  vec4 shape = HAS(DETAILED) ? DETAIL(DETAIL_SHAPE) : vec4(0);
#endif
#if FEATURES & FIT
  if (HAS(FIT)) {
    content = fit(flags >> MODE_SHIFT, shape.xy, rect.zw) + rect.xyxy;
    edges = HAS(MASKED) ? clamp(content, bounds.xyxy, bounds.zwzw) : content;
  }
#endif

  vec2 local = mix(edges.xy, edges.zw, far);
  float w = 1.0;
  mat2 slope = matrix;
#if FEATURES & PERSPECTIVE
  vec3 depth = OWN_NODE(NODE_PERSPECTIVE).xyz;
  depth = vec3(depth.xy * own, dot(depth.xy, origin.xy) + depth.z);
  w = dot(depth, vec3(local, 1));
  if (depth.xy != vec2(0) && w > 0.0) slope = (matrix - outerProduct((matrix * local + offset) / w, depth.xy)) / w;
#endif
  mat2 back = inverse(slope);
#if FEATURES & EDGE
  if (tilted && !HAS(HARD_EDGES | SHADOW) && w > 0.0) {
    // Make room for the soft edge, but never reach a pixel along either side, however skewed they are.
    vec2 across = 0.6 * vec2(length(vec2(back[0].x, back[1].x)), length(vec2(back[0].y, back[1].y)));
    local += min(across, 0.95 / vec2(length(slope[0]), length(slope[1]))) * (vec2(far) * 2.0 - 1.0);
  }
#endif
#if FEATURES & PERSPECTIVE
  w = dot(depth, vec3(local, 1));
#endif
  vec2 pixel = matrix * local + offset;
  if (!tilted) {
    vec2 snapped = clamp(snap(pixel), clipRect.xy, clipRect.zw);
    local += back * (snapped - pixel);
    pixel = snapped;
  }
  gl_Position = vec4(pixel * u_projection.xy + u_projection.zw * w, 0, w);

#if FEATURES & COLOR
  v_color = color * nodeOrigin.z;
#endif
#if FEATURES & TEXTURE
  vec4 source = FETCH(u_looks, LOOK_SIZE, slot, LOOK_SOURCE);
  v_texel = source.xy + (local - content.xy) * ((source.zw - source.xy) / (content.zw - content.xy));
  if (!HAS(SAMPLING)) v_texel *= TEXEL_SIZE(unit);
#endif
#if FEATURES & PAINT
  if (HAS(PAINT)) v_texel = source.xy + local / rect.zw * (source.zw - source.xy);
#endif
#ifdef NEEDS_LOCAL
  v_local = local;
#endif
#if FEATURES & EDGE
  v_edges = edges;
  v_clipRect = clipRect;
#endif
#if FEATURES & (SHAPE | SHADOW | TRANSITION)
  vec4 outline = HAS(FIT | TRANSITION) ? bounds : vec4(0, 0, shape.xy);
  if (HAS(SHADOW)) outline = DETAIL(DETAIL_PARAMETERS);
  if (HAS(SHAPE) && !tilted) {
    // The outline follows the snapped edges, so that straight sides and borders stay sharp.
    vec2 near = matrix * outline.xy + offset;
    vec2 away = matrix * outline.zw + offset;
    outline += vec4(back * (snap(near) - near), back * (snap(away) - away));
  }
  v_shape = vec4(outline.zw + outline.xy, outline.zw - outline.xy) * 0.5;
  v_corner = vec2(min(shape.z, min(v_shape.z, v_shape.w)), shape.w);
#endif
#if FEATURES & (STRETCH | PAINT | TRANSITION)
  v_parameters = HAS(STRETCH | PAINT | TRANSITION) ? DETAIL(DETAIL_PARAMETERS) : vec4(0);
#endif
#if FEATURES & SAMPLING
  v_limits = HAS(SAMPLING) ? DETAIL(DETAIL_LIMITS) : vec4(0);
#endif
#if FEATURES & STRETCH
  v_source = source;
  v_middle = vec4(0);
  if (HAS(STRETCH)) {
    // The caps keep their natural size, and shrink together when there is no room for them.
    vec4 caps = vec4(v_parameters.xy, 1.0 - v_parameters.zw) * (shape.xy / (content.zw - content.xy)).xyxy;
    caps /= max(caps.xy + caps.zw, 1.0).xyxy;
    v_middle = vec4(caps.xy, 1.0 - caps.zw);
    v_texel = (local - content.xy) / (content.zw - content.xy);
    v_parameters = mix(source.xyxy, source.zwzw, v_parameters);
  }
#endif
#if FEATURES & UNDERLAY
  v_underlay = HAS(UNDERLAY) ? DETAIL(DETAIL_UNDERLAY) * nodeOrigin.z : vec4(0);
#endif
  int nextClip = 0;
#if FEATURES & CLIP
  int clip = nodeBits >> 1;
  v_clipX = v_clipY = v_clipW = vec4(1);
  if (clip > 0) {
    flags |= CLIP;
    v_clipX = NODE(clip, CLIP_X);
    v_clipY = NODE(clip, CLIP_Y);
    v_clipW = NODE(clip, CLIP_W);
    nextClip = int(NODE(clip, CLIP_NEXT).x);
  }
#endif
#ifdef NEEDS_FLAGS
  v_flags = ivec3(flags, unit, nextClip);
#endif
}
