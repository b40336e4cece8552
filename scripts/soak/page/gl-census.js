/**
 * Runs in the page, and as text in the worker. `glObjects` is then the number made and not deleted. A lost context does not
 * lower it, so an object that is never deleted stays counted. There is a fixed set of programs, each built when first
 * needed, so a program counts only as the second with its source.
 */
export function countGLObjects() {
  const gl = WebGL2RenderingContext.prototype;
  const live = new WeakSet();
  globalThis.glObjects = 0;
  for (const kind of [
    'Buffer',
    'Framebuffer',
    'Program',
    'Query',
    'Renderbuffer',
    'Sampler',
    'Shader',
    'Texture',
    'VertexArray',
  ]) {
    const { [`create${kind}`]: create, [`delete${kind}`]: remove } = gl;
    gl[`create${kind}`] = function (type) {
      const object = create.call(this, type);
      if (object) {
        live.add(object);
        globalThis.glObjects++;
      }
      return object;
    };
    gl[`delete${kind}`] = function (object) {
      if (live.delete(object)) globalThis.glObjects--;
      remove.call(this, object);
    };
  }

  const { linkProgram, deleteProgram } = gl;
  const firsts = new WeakMap();
  gl.linkProgram = function (program) {
    linkProgram.call(this, program);
    const sources = (this.getAttachedShaders(program) ?? []).map((shader) => this.getShaderSource(shader)).join();
    let hash = 0;
    for (let i = 0; i < sources.length; i++) hash = (Math.imul(hash, 31) + sources.charCodeAt(i)) | 0;
    if (!firsts.has(this)) firsts.set(this, new Map());
    if (firsts.get(this).has(hash)) return;
    firsts.get(this).set(hash, program);
    globalThis.glObjects--;
  };
  gl.deleteProgram = function (program) {
    for (const [hash, first] of firsts.get(this) ?? []) {
      if (first === program && firsts.get(this).delete(hash)) globalThis.glObjects++;
    }
    deleteProgram.call(this, program);
  };
}

/** Counts on this thread, and in the workers that are started from now on. */
export function installCensus() {
  countGLObjects();
  const { Blob } = globalThis;
  globalThis.Blob = class extends Blob {
    constructor(parts, options) {
      super(options?.type === 'text/javascript' ? [`(${countGLObjects})();`, ...parts] : parts, options);
    }
  };
}
