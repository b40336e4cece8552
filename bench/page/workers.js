/** Runs first in every worker. A message that follows drawing waits until the drawing is done. */
const PRELUDE = `{
  const pixel = new Uint8Array(4);
  const { getContext } = OffscreenCanvas.prototype;
  const post = self.postMessage.bind(self);
  let gl = null; // The context that has drawn since the last message.
  OffscreenCanvas.prototype.getContext = function (type, ...rest) {
    const context = getContext.call(this, type, ...rest);
    if (type !== 'webgl2' || !context) return context;
    for (const name of ['clear', 'drawArrays', 'drawElements', 'blitFramebuffer']) {
      context[name] = (...values) => WebGL2RenderingContext.prototype[name].apply((gl = context), values);
    }
    return context;
  };
  self.postMessage = (...message) => {
    if (gl) {
      const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
      gl = null;
    }
    post(...message);
  };
}`;

const scriptURL = (source) => URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));

/** The page cannot read a pixel from a worker's context, so each worker is made to do it before it answers. */
export function finishFramesInWorkers() {
  if (typeof OffscreenCanvas === 'undefined') return;
  const NativeWorker = Worker;
  globalThis.Worker = class extends NativeWorker {
    constructor(url, options) {
      const address = new URL(url, location.href).href;
      // A program may revoke a blob's address as soon as its worker is made, so a blob is copied now.
      const own = JSON.stringify(address.startsWith('blob:') ? scriptURL(readNow(address)) : address);
      const asModule = `import ${JSON.stringify(scriptURL(PRELUDE))}; import ${own};`;
      super(scriptURL(options?.type === 'module' ? asModule : `${PRELUDE} importScripts(${own});`), options);
    }
  };
}

function readNow(address) {
  const request = new XMLHttpRequest();
  request.open('GET', address, false);
  request.send();
  return request.responseText;
}
