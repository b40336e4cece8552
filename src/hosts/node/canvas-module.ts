import { createRequire } from 'node:module';
import type * as Canvas from '@napi-rs/canvas';

let loaded: typeof Canvas | null = null;

/** The optional peer dependency that draws and decodes in Node. It is loaded at the first call. */
export function loadCanvas(): typeof Canvas {
  try {
    return (loaded ??= createRequire(import.meta.url)('@napi-rs/canvas') as typeof Canvas);
  } catch (cause) {
    throw new Error('Drawing, text and image files need a canvas in Node. Run: npm install @napi-rs/canvas', { cause });
  }
}
