import { isOpaque, rgbOf, Tweens } from './shared.js';

const VERTEX = `#version 300 es
in vec2 corner;
uniform vec2 toClip;
out vec2 uv;
void main() {
  uv = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  gl_Position = vec4(corner * toClip + vec2(-1.0, 1.0), 0.0, 1.0);
}`;

const FRAGMENT = `#version 300 es
precision mediump float;
uniform sampler2D image;
in vec2 uv;
out vec4 color;
void main() { color = texture(image, uv); }`;

function link(gl) {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, FRAGMENT],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.bindAttribLocation(program, 0, 'corner');
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));
  return program;
}

function indicesFor(quads) {
  const corners = [0, 1, 2, 2, 1, 3];
  const indices = new Uint32Array(quads * 6);
  for (let i = 0; i < indices.length; i++) indices[i] = Math.floor(i / 6) * 4 + corners[i % 6];
  return indices;
}

/** The floor: one buffer of corners, the smallest shaders that draw them, and the whole screen in every frame. */
export function createStage({ canvas, width, height, background }) {
  const gl = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false });
  if (!gl) throw new Error('WebGL 2 is not available');
  const program = link(gl);
  gl.useProgram(program);
  gl.uniform2f(gl.getUniformLocation(program, 'toClip'), 2 / width, -2 / height);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.viewport(0, 0, width, height);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  const rgb = rgbOf(background);
  gl.clearColor((rgb >> 16) / 255, ((rgb >> 8) & 255) / 255, (rgb & 255) / 255, 1);

  let corners = new Float32Array(8 * 64);
  let sizes = new Uint16Array(2 * 64);
  let count = 0;
  let capacity = 0;
  let changedFrom = Infinity;
  let changedTo = 0;
  /** Runs of quads that share an image. */
  let runs = [];

  const stage = {
    gl,
    root: null,
    image(pixels) {
      const data = pixels.data.map((value, i, all) => (i % 4 === 3 ? value : Math.round((value * all[i | 3]) / 255)));
      const texture = gl.createTexture();
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, pixels.width, pixels.height, 0, gl.RGBA, gl.UNSIGNED_BYTE, data);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
      return { texture, width: pixels.width, height: pixels.height, opaque: isOpaque(pixels) };
    },
    sprite(parent, { image, x, y }) {
      if (count * 8 === corners.length) {
        const old = { corners, sizes };
        (corners = new Float32Array(count * 16)).set(old.corners);
        (sizes = new Uint16Array(count * 4)).set(old.sizes);
      }
      if (runs.at(-1)?.image !== image) runs.push({ image, first: count, count: 0 });
      runs.at(-1).count++;
      sizes[count * 2] = image.width;
      sizes[count * 2 + 1] = image.height;
      stage.move(count, x, y);
      return count++;
    },
    move(quad, x, y) {
      const at = quad * 8;
      corners[at] = corners[at + 4] = x - sizes[quad * 2] / 2;
      corners[at + 2] = corners[at + 6] = x + sizes[quad * 2] / 2;
      corners[at + 1] = corners[at + 3] = y - sizes[quad * 2 + 1] / 2;
      corners[at + 5] = corners[at + 7] = y + sizes[quad * 2 + 1] / 2;
      if (at < changedFrom) changedFrom = at;
      if (at + 8 > changedTo) changedTo = at + 8;
    },
    glide: (quad, path) => tweens.glide(quad, path),
    empty() {
      count = 0;
      runs = [];
      tweens.clear();
    },
    draw(seconds) {
      tweens.advance(seconds);
      if (count > capacity) {
        capacity = count;
        gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indicesFor(count), gl.STATIC_DRAW);
        gl.bufferData(gl.ARRAY_BUFFER, corners.subarray(0, count * 8), gl.DYNAMIC_DRAW);
      } else if (changedTo > changedFrom) {
        gl.bufferSubData(gl.ARRAY_BUFFER, changedFrom * 4, corners.subarray(changedFrom, changedTo));
      }
      changedFrom = corners.length;
      changedTo = 0;
      gl.clear(gl.COLOR_BUFFER_BIT);
      for (const run of runs) {
        gl.bindTexture(gl.TEXTURE_2D, run.image.texture);
        if (run.image.opaque) gl.disable(gl.BLEND);
        else gl.enable(gl.BLEND);
        gl.drawElements(gl.TRIANGLES, run.count * 6, gl.UNSIGNED_INT, run.first * 24);
      }
    },
  };
  const tweens = new Tweens(stage);
  return stage;
}
