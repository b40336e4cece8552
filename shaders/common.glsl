// Shared by both stages of a quad's program. FEATURES is the union of the features of a batch's quads: what it lacks is
// not compiled, and what it has is chosen for each quad by that quad's flags.
precision highp float;
precision highp int;
precision highp sampler2D;

#define HAS(feature) ((flags & (feature)) != 0)
#define FETCH(table, size, slot, offset) texelFetch(table, ivec2(((slot) & ((1 << ROW_SHIFT) - 1)) * (size / 4) + offset / 4, (slot) >> ROW_SHIFT), 0)
#define NODE(slot, offset) FETCH(u_nodes, NODE_SIZE, slot, offset)

#define PIXEL_FEATURES (FEATURES & ~(PERSPECTIVE | COLOR | MATRIX | SCATTERED | MIXED))
#if FEATURES & (MIXED | EDGE | PAINT | CLIP | CLIP_CHAIN | UNITS)
#define NEEDS_FLAGS
#endif
#if FEATURES & (EDGE | SHAPE | SHADOW | TRANSITION)
#define NEEDS_LOCAL
#endif

uniform sampler2D u_nodes;

// With every feature, the varyings fill all 15 vectors that WebGL 2 guarantees. There is no room for another.
#if FEATURES & COLOR
flat VARYING vec4 v_color;
#endif
#if FEATURES & TEXTURE
// One over the size of each unit's texture. (headless-gl cannot set arrays of uniforms.)
uniform vec4 u_texelWidths;
uniform vec4 u_texelHeights;
#define TEXEL_SIZE(unit) vec2(u_texelWidths[unit], u_texelHeights[unit])
// A texture coordinate; but in texels under SAMPLING, and the point in the unit square under PAINT or STRETCH.
VARYING vec2 v_texel;
#endif
#ifdef NEEDS_FLAGS
// The quad's flags, its texture unit, and the slot of its second clip.
flat VARYING ivec3 v_flags;
#endif
#ifdef NEEDS_LOCAL
// The point in box space.
VARYING vec2 v_local;
#endif
#if FEATURES & EDGE
flat VARYING vec4 v_edges;
flat VARYING vec4 v_clipRect;
#endif
#if FEATURES & (SHAPE | SHADOW | TRANSITION)
// Centre and half size; then corner radius, and border width or blur.
flat VARYING vec4 v_shape;
flat VARYING vec2 v_corner;
#endif
#if FEATURES & (STRETCH | PAINT | TRANSITION)
flat VARYING vec4 v_parameters;
#endif
#if FEATURES & SAMPLING
flat VARYING vec4 v_limits;
#endif
#if FEATURES & STRETCH
// Where the stretched middle lies, in v_texel's terms; and the whole of the contents.
flat VARYING vec4 v_middle;
flat VARYING vec4 v_source;
#endif
#if FEATURES & UNDERLAY
flat VARYING vec4 v_underlay;
#endif
#if FEATURES & CLIP
flat VARYING vec4 v_clipX;
flat VARYING vec4 v_clipY;
flat VARYING vec4 v_clipW;
#endif
