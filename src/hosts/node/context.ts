import { createRequire } from 'node:module';
import { clearTimeout, setTimeout } from 'node:timers';
import { keepPrograms } from '../../gpu/programs.js';
import { CONTEXT_ATTRIBUTES } from '../../gpu/renderer.js';
import { DISPLAY_ADVICE, startDisplay } from './display.js';

type CreateContext = (width: number, height: number, options: object) => WebGL2RenderingContext | null;

/** How long the context of a disposed screen waits for another screen, in milliseconds. */
const SPARE_LIFE = 3000;

let ownDisplay: Promise<string> | null = null;
let spare: { gl: WebGL2RenderingContext; timer: NodeJS.Timeout } | null = null;

function loadGL(): CreateContext {
  try {
    return createRequire(import.meta.url)('gl') as CreateContext;
  } catch (cause) {
    const reason = (cause as Error).message.split('\n')[0];
    throw new Error(
      `a headless screen needs the package "gl", which did not load (${reason}). Install it with: npm install --save-dev gl@9.0.0-rc.10`,
      { cause },
    );
  }
}

/** Makes a WebGL 2 context with headless-gl, on an X server of its own if there is no other. */
async function createContext(width: number, height: number): Promise<WebGL2RenderingContext> {
  const create = loadGL();
  const options = { ...CONTEXT_ATTRIBUTES, createWebGL2Context: true };
  const needsDisplay = process.platform !== 'darwin' && process.platform !== 'win32';
  let gl = ownDisplay || (needsDisplay && !process.env.DISPLAY) ? null : create(width, height, options);
  if (!gl && needsDisplay) {
    const display = await (ownDisplay ??= startDisplay()).catch((error: unknown) => {
      ownDisplay = null;
      throw error;
    });
    // Only GL is told of the private server, and not the program's own child processes.
    const former = process.env.DISPLAY;
    process.env.DISPLAY = display;
    try {
      gl = create(width, height, options);
    } finally {
      if (former === undefined) delete process.env.DISPLAY;
      else process.env.DISPLAY = former;
    }
  }
  if (!gl) throw new Error(`headless-gl gave no WebGL 2 context: it needs an OpenGL driver. ${DISPLAY_ADVICE}`);
  keepPrograms(gl);
  return gl;
}

export function resizeContext(gl: WebGL2RenderingContext, width: number, height: number): void {
  if (gl.drawingBufferWidth === width && gl.drawingBufferHeight === height) return;
  (gl.getExtension('STACKGL_resize_drawingbuffer') as { resize(width: number, height: number): void }).resize(
    width,
    height,
  );
}

function destroyContext(gl: WebGL2RenderingContext): void {
  (gl.getExtension('STACKGL_destroy_context') as { destroy(): void }).destroy();
}

function takeSpare(): WebGL2RenderingContext | undefined {
  const taken = spare;
  spare = null;
  clearTimeout(taken?.timer);
  return taken?.gl;
}

function destroySpare(): void {
  const gl = takeSpare();
  if (gl) destroyContext(gl);
}

/** The spare context, or else a new one. Making a context and its programs is over half of a small render test. */
export async function takeContext(width: number, height: number): Promise<WebGL2RenderingContext> {
  const gl = takeSpare() ?? (await createContext(width, height));
  resizeContext(gl, width, height);
  return gl;
}

/** Makes the context the one spare. It never keeps Node running. */
export function releaseContext(gl: WebGL2RenderingContext): void {
  destroySpare();
  spare = { gl, timer: setTimeout(destroySpare, SPARE_LIFE).unref() };
}
