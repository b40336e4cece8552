// Files on their way in and out: reading, naming, choosing, saving and sharing.
import { mismatch } from '../geometry/validate.js';
import { isLocation, loadError, readSource, sourceName } from '../graphics/image-file.js';
import type { Part } from './source.js';

/** A download must have begun before its URL is revoked, and nothing says when it has. In milliseconds. */
const DOWNLOAD_GRACE = 60_000;

/** Extensions, uniform type identifier and media type. */
const TYPES = [
  ['png', 'public.png', 'image/png'],
  ['jpg jpeg', 'public.jpeg', 'image/jpeg'],
  ['gif', 'com.compuserve.gif', 'image/gif'],
  ['webp', 'org.webmproject.webp', 'image/webp'],
  ['bmp', 'com.microsoft.bmp', 'image/bmp'],
  ['tif tiff', 'public.tiff', 'image/tiff'],
  ['svg', 'public.svg-image', 'image/svg+xml'],
  ['mp4 m4v', 'public.mpeg-4', 'video/mp4'],
  ['mov', 'com.apple.quicktime-movie', 'video/quicktime'],
  ['webm', 'org.webmproject.webm', 'video/webm'],
  ['mkv', 'org.matroska.mkv', 'video/x-matroska'],
  ['mp3', 'public.mp3', 'audio/mpeg'],
  ['txt log md', 'public.plain-text', 'text/plain'],
  ['csv', 'public.comma-separated-values-text', 'text/csv'],
  ['json', 'public.json', 'application/json'],
  ['xml', 'public.xml', 'application/xml'],
  ['html htm', 'public.html', 'text/html'],
  ['pdf', 'com.adobe.pdf', 'application/pdf'],
  ['zip', 'public.zip-archive', 'application/zip'],
] as const;

export function checkLocation(value: string | URL, name: string): string {
  if (!isLocation(value) || value === '') throw mismatch(name, 'a URL or a path', value);
  return String(value);
}

/** The last part of a URL's path. `blob:` and `data:` URLs have none. */
export function nameIn(url: string): string | null {
  if (/^(blob|data):/i.test(url)) return null;
  const name = url.split(/[?#]/, 1)[0].split(/[/\\]/).pop() ?? '';
  try {
    return decodeURIComponent(name) || null;
  } catch {
    return name;
  }
}

/** The uniform type identifier that a name's extension stands for. */
export function identifierOf(name: string | null): string | null {
  const extension = /\.(\w+)$/.exec(name ?? '')?.[1].toLowerCase() ?? '';
  return TYPES.find(([extensions]) => extensions.split(' ').includes(extension))?.[1] ?? null;
}

export const mediaTypeOf = (identifier: string | null): string => TYPES.find((row) => row[1] === identifier)?.[2] ?? '';

export const extensionOf = (type: string): string | undefined =>
  TYPES.find((row) => row[2] === type.split(';')[0])?.[0].split(' ')[0];

/** False if the URL's name shows that it is something else. */
export function mayBeMovie(url: string): boolean {
  const name = nameIn(url);
  return !name?.includes('.') || mediaTypeOf(identifierOf(name)).startsWith('video/');
}

/** The file at a URL or a path, with its media type if that is known. */
export async function readFile(url: string, kind: string): Promise<Blob> {
  try {
    if (/^(blob|data):/i.test(url)) return await (await fetch(url)).blob();
    return new Blob([(await readSource(url)) as BlobPart], { type: mediaTypeOf(identifierOf(nameIn(url))) });
  } catch (cause) {
    throw loadError(`the ${kind} from ${sourceName(url)}`, cause);
  }
}

export function webSaveFile(): Part<'saveFile'> {
  return (file) => {
    // As plain bytes, nothing in it can run in the page's name, even where a browser would show it instead.
    const href = URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' }));
    Object.assign(document.createElement('a'), { href, download: file.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE);
  };
}

/** Browsers share only some kinds of file, so `like` is one of the kind that is meant. */
export function webShareFile(like: File): Part<'shareFile'> {
  if (!('canShare' in navigator) || !navigator.canShare({ files: [like] })) return null;
  return async (file) => {
    try {
      await navigator.share({ files: [file] });
      return true;
    } catch (error) {
      if ((error as Error).name === 'AbortError') return false;
      throw error;
    }
  };
}

/** Where the browser will not open a chooser, since the user has not just acted, the promise stays open. */
export function webChooseFile(): Part<'chooseFile'> {
  return (types) =>
    new Promise((resolve) => {
      const input = Object.assign(document.createElement('input'), { type: 'file', accept: types.join() });
      input.onchange = input.oncancel = () => resolve(input.files?.[0] ?? null);
      if (navigator.userActivation?.isActive !== false) input.click();
    });
}
