import { CONTEXT_ATTRIBUTES, Renderer } from '../../gpu/renderer.js';
import type { CommonScreenOptions } from '../screen-options.js';

/** A renderer on a canvas, on either thread. */
export interface CanvasRenderer {
  readonly renderer: Renderer;
  /** Firefox throws if a canvas that was handed to a worker is asked for its context a second time. */
  readonly gl: WebGL2RenderingContext;
  /** The longest side that the canvas can have. */
  readonly maxSide: number;
  /** Removes the listeners. */
  dispose(): void;
}

/**
 * Gets a canvas's WebGL 2 context and sees it through loss. When `didChange` hears that it is back, it must
 * bring about a `draw`. With `former`, that renderer moves to this canvas.
 */
export function createCanvasRenderer(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  { textureBudget, maxTextureSize }: CommonScreenOptions,
  didChange: (lost: boolean) => void,
  former?: Renderer,
): CanvasRenderer {
  const listeners = new AbortController();
  const { signal } = listeners;
  let cause = 'this browser has none, has it turned off, or the canvas already has another kind of context';
  canvas.addEventListener(
    'webglcontextcreationerror',
    (event) => (cause = (event as WebGLContextEvent).statusMessage || cause),
    { signal },
  );
  let gl: WebGL2RenderingContext | null = null;
  try {
    gl = canvas.getContext('webgl2', CONTEXT_ATTRIBUTES) as WebGL2RenderingContext | null;
  } catch {
    cause = 'it has been handed to a worker, which cannot be undone. Use a new canvas';
  }
  if (!gl?.getContextAttributes()?.preserveDrawingBuffer) {
    listeners.abort();
    if (gl)
      cause = gl.isContextLost() ? 'its context is lost' : 'it already has a context that does not keep its pixels';
    throw new Error(`createScreen: the canvas gives no WebGL 2: ${cause}`);
  }
  const resizeBuffer = (width: number, height: number): void => {
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
  };
  const options = { gl, resizeBuffer, textureBudget, maxTextureSize };
  former?.contextRestored(options);
  const renderer = former ?? new Renderer(options);
  const lost = (event: Event): void => {
    // This is what asks the browser to give the context back.
    event.preventDefault();
    renderer.contextLost();
    didChange(true);
  };
  const restored = (): void => {
    renderer.contextRestored();
    didChange(false);
  };
  canvas.addEventListener('webglcontextlost', lost, { signal });
  canvas.addEventListener('webglcontextrestored', restored, { signal });
  const maxSide = Math.min(
    gl.getParameter(gl.MAX_RENDERBUFFER_SIZE) as number,
    gl.getParameter(gl.MAX_TEXTURE_SIZE) as number,
    ...((gl.getParameter(gl.MAX_VIEWPORT_DIMS) as Int32Array | null) ?? []),
  );
  return { renderer, gl, maxSide, dispose: () => listeners.abort() };
}
