import { mismatch } from '../geometry/validate.js';
import { mainScale } from '../platform/platform.js';
import { scaleInName } from './image-file.js';

/** A load in flight, or an image that is let go when the program lets go of it. */
const cache = /* @__PURE__ */ new Map<string, Promise<object | null> | WeakRef<object>>();
const collected = /* @__PURE__ */ new FinalizationRegistry<string>((key) => {
  const entry = cache.get(key);
  if (entry instanceof WeakRef && !entry.deref()) cache.delete(key);
});

/** The files that may hold an image, best first: the screen's scale, the lower ones, then the higher. */
function candidates(name: string, scale: number): string[] {
  const [, stem, extension = '.png'] = /^(.*?)(\.[a-z]\w{1,3})?$/is.exec(name) as string[];
  if (scaleInName(name)) return [stem + extension];
  const order = scale > 2 ? ['@3x', '@2x', ''] : scale > 1 ? ['@2x', '', '@3x'] : ['', '@2x', '@3x'];
  return order.map((suffix) => stem + suffix + extension);
}

async function loadFirst<T>(files: string[], load: (file: string) => Promise<T>): Promise<T | null> {
  for (const file of files) {
    try {
      return await load(file);
    } catch (error) {
      if (((error as Error).cause as { code?: string } | undefined)?.code !== 'ENOENT') throw error;
    }
  }
  return null;
}

export async function loadNamed<T extends object>(name: string, load: (file: string) => Promise<T>): Promise<T | null> {
  if (typeof name !== 'string' || !name) throw mismatch('name', 'the name of a file', name);
  const files = candidates(name, mainScale());
  const key = files.join('\n');
  const entry = cache.get(key);
  const known = entry instanceof WeakRef ? entry.deref() : entry;
  if (known) return known as T | Promise<T | null>;
  const loading = loadFirst(files, load);
  cache.set(key, loading);
  const image = await loading.finally(() => cache.delete(key));
  if (image) {
    cache.set(key, new WeakRef(image));
    collected.register(image, key);
  }
  return image;
}
