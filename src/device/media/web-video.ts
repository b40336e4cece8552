import type { Part } from '../source.js';

/** Resolves at one of a video's events. It rejects if the video fails, or is emptied, first. */
export function untilEvent(video: HTMLVideoElement, name: string): Promise<void> {
  const done = new AbortController();
  const { signal } = done;
  return new Promise<void>((resolve, reject) => {
    const fail = (): void => reject(new Error(video.error?.message || 'the browser cannot play it'));
    video.addEventListener(name, () => resolve(), { signal });
    video.addEventListener('error', fail, { signal });
    video.addEventListener('abort', fail, { signal });
  }).finally(() => done.abort());
}

export function makeVideo(): HTMLVideoElement {
  return Object.assign(document.createElement('video'), { playsInline: true, preload: 'auto' });
}

export function webOpenMovie(): Part<'openMovie'> {
  if (typeof VideoEncoder === 'undefined' || typeof VideoDecoder === 'undefined') return null;
  return async (url) => (await import('./web-movie.js')).openMovie(url);
}
