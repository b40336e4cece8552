// One of a blur's three passes: with no direction it averages blocks of texels, and with one it is a Gaussian along it.
precision highp float;
precision highp int;
precision highp sampler2D;

uniform sampler2D u_source;
// The part of the source in use. Beyond it, the picture is mirrored.
uniform ivec2 u_size;
uniform ivec2 u_direction;
// The block's side; whether rows are read bottom up; whether only alpha is kept.
uniform ivec3 u_reduce;
uniform float u_deviation;
out vec4 o_color;

vec4 mirrored(ivec2 at) {
  at = max(at, -1 - at) % (2 * u_size);
  at = min(at, 2 * u_size - 1 - at);
  if (u_reduce.y == 1) at.y = u_size.y - 1 - at.y;
  return texelFetch(u_source, at, 0);
}

void main() {
  ivec2 at = ivec2(gl_FragCoord.xy);
  vec4 sum = vec4(0);
  float total = 0.0;
  if (u_direction == ivec2(0)) {
    int side = u_reduce.x;
    for (int i = 0; i < side * side; i++) sum += mirrored(at * side + ivec2(i % side, i / side));
    total = float(side * side);
  } else {
    int reach = int(ceil(u_deviation * 3.0));
    for (int i = -reach; i <= reach; i++) {
      float weight = exp(-0.5 * float(i * i) / (u_deviation * u_deviation));
      sum += mirrored(at + u_direction * i) * weight;
      total += weight;
    }
  }
  o_color = (u_reduce.z == 1 ? sum.aaaa : sum) / total;
}
