const DRAWS = ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced', 'drawRangeElements'];
const TEXTURE_BINDING_2D = 0x8069;
const RENDERBUFFER_BINDING = 0x8ca7;

/** Channels of the unsized formats, where they are not four. */
const CHANNELS = { 0x1903: 1, 0x1906: 1, 0x1909: 1, 0x8d94: 1, 0x190a: 2, 0x8227: 2, 0x8228: 2, 0x1907: 3 };
/** Bytes per channel of the types, where they are not one. */
const TYPE_BYTES = { 0x1402: 2, 0x1403: 2, 0x140b: 2, 0x1404: 4, 0x1405: 4, 0x1406: 4 };
/** Bytes per pixel of the sized formats, where they are not four. */
const SIZED_BYTES = {
  0x8229: 1,
  0x8d48: 1,
  0x822b: 2,
  0x81a5: 2,
  0x881a: 8,
  0x8230: 8,
  0x8814: 16,
  0x8d70: 16,
  0x8d82: 16,
};

const pixelBytes = (format, type) => (CHANNELS[format] ?? 4) * (TYPE_BYTES[type] ?? 1);
const areaOf = (source) => (source.videoWidth ?? source.width) * (source.videoHeight ?? source.height);

function bufferBytes(data, offset = 0, length = 0) {
  if (typeof data !== 'object' || data === null) return 0;
  const size = data.BYTES_PER_ELEMENT ?? 1;
  return length > 0 ? length * size : data.byteLength - offset * size;
}

/** Counts what an engine asks of WebGL, in the same way for every engine. It is taken off before frames are timed. */
export class GLSpy {
  drawCalls = 0;
  bytesUploaded = 0;
  #sizes = new Map();
  #undo = [];

  get textureBytes() {
    return [...this.#sizes.values()].reduce((sum, bytes) => sum + bytes, 0);
  }

  /** @param target - A context, or the prototype of contexts. */
  attach(target) {
    const watch = (name, count, owner = target) => {
      const original = owner[name];
      if (!original) return;
      owner[name] = function (...args) {
        count(args, this);
        return original.apply(this, args);
      };
      this.#undo.push(() => (owner[name] = original));
    };
    const hold = (gl, binding, bytes) => this.#sizes.set(gl.getParameter(binding), bytes);
    const sized = (format, width, height) => (SIZED_BYTES[format] ?? 4) * width * height;

    for (const name of DRAWS) watch(name, () => this.drawCalls++);
    // In WebGL 1, instanced draws belong to an extension.
    const { getExtension } = target;
    const seen = new Set();
    watch('getExtension', ([name], gl) => {
      const extension = name === 'ANGLE_instanced_arrays' && getExtension.call(gl, name);
      if (!extension || seen.has(extension)) return;
      seen.add(extension);
      for (const draw of DRAWS) watch(`${draw}ANGLE`, () => this.drawCalls++, extension);
    });
    watch('bufferData', (args) => (this.bytesUploaded += bufferBytes(args[1], args[3], args[4])));
    watch('bufferSubData', (args) => (this.bytesUploaded += bufferBytes(args[2], args[3], args[4])));
    watch('texImage2D', (args, gl) => {
      const short = args.length === 6;
      const bytes = short
        ? areaOf(args[5]) * pixelBytes(args[3], args[4])
        : args[3] * args[4] * pixelBytes(args[6], args[7]);
      if (short || args[8]) this.bytesUploaded += bytes;
      if (args[1] === 0) hold(gl, TEXTURE_BINDING_2D, bytes);
    });
    watch('texSubImage2D', (args) => {
      const short = args.length === 7;
      this.bytesUploaded += short
        ? areaOf(args[6]) * pixelBytes(args[4], args[5])
        : args[4] * args[5] * pixelBytes(args[6], args[7]);
    });
    watch('texStorage2D', (args, gl) => hold(gl, TEXTURE_BINDING_2D, sized(args[2], args[3], args[4])));
    watch('renderbufferStorage', (args, gl) => hold(gl, RENDERBUFFER_BINDING, sized(args[1], args[2], args[3])));
    watch('renderbufferStorageMultisample', (args, gl) =>
      hold(gl, RENDERBUFFER_BINDING, args[1] * sized(args[2], args[3], args[4])),
    );
    for (const name of ['deleteTexture', 'deleteRenderbuffer']) watch(name, (args) => this.#sizes.delete(args[0]));
  }

  detach() {
    for (const undo of this.#undo.splice(0)) undo();
    this.#sizes.clear();
  }
}
