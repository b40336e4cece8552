// A .xib or .storyboard file as a scene.
import { resolve } from 'node:path';
import { loadPlan } from '../nib/load.js';
import { previewOf, type Preview } from '../nib/preview.js';
import { FileError } from '../nib/problems.js';
import { Assets } from './assets.js';
import { Failure } from './errors.js';
import type { RenderOptions } from './render-options.js';

function asFailure(error: unknown): never {
  throw error instanceof FileError ? new Failure(error.message, { cause: error }) : error;
}

export async function openInterface(options: RenderOptions, say: (message: string) => void): Promise<Preview> {
  const assets = new Assets(options.assets, options.scale, (message) => say(`warning: ${message}`));
  const { size, show } = await loadPlan(resolve(options.scene), {
    preview: true,
    images: assets.image,
    colors: assets.colors,
    onWarning: ({ line, message }) => say(`${options.scene}:${line}: warning: ${message}`),
  })
    .then((plan) => previewOf(plan, options.sceneName))
    .catch(asFailure);
  return {
    size,
    show(screen) {
      try {
        return show(screen);
      } catch (error) {
        return asFailure(error);
      }
    },
  };
}
