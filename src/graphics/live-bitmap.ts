import { mismatch } from '../geometry/validate.js';
import { getPlatform } from '../platform/platform.js';
import { Bitmap } from './bitmap.js';
import { copyToContext } from './canvas.js';
import { checkPixelLimit } from './limits.js';

const VIDEO_EVENTS = ['loadeddata', 'seeked', 'play'];

function sizeOf(source: CanvasImageSource): [width: number, height: number] {
  const sizes = source as unknown as Record<string, number>;
  return [
    sizes.videoWidth ?? sizes.naturalWidth ?? sizes.displayWidth ?? sizes.width,
    sizes.videoHeight ?? sizes.naturalHeight ?? sizes.displayHeight ?? sizes.height,
  ];
}

/**
 * Whether a video's frame is stored at the size at which it shows. That of a camera which the browser scales is not,
 * and Chromium then uploads it at the stored size.
 */
function isUnscaled(video: HTMLVideoElement): boolean {
  try {
    const frame = new VideoFrame(video);
    const { width, height } = frame.visibleRect as DOMRectReadOnly;
    frame.close();
    return width * height === video.videoWidth * video.videoHeight;
  } catch {
    // There is no frame at present, or no WebCodecs.
    return true;
  }
}

/** The picture of a canvas or a video. It keeps its first size: a source that changes size is scaled to that. */
export class LiveBitmap extends Bitmap {
  declare source: TexImageSource | null;
  readonly #origin: CanvasImageSource;
  #copy: CanvasRenderingContext2D | null = null;
  #stop: (() => void) | null = null;

  constructor(origin: CanvasImageSource, width: number, height: number, scale: number) {
    const uploads = getPlatform().uploadsSources;
    super(
      width,
      height,
      scale,
      uploads ? null : new Uint8Array(width * height * 4),
      uploads ? (origin as TexImageSource) : null,
      true,
    );
    this.#origin = origin;
    this.refresh();
  }

  /** Takes the source's present picture. A canvas is copied now, since WebGL clears one as soon as it is shown. */
  refresh(): void {
    const { width, height } = this;
    const origin = this.#origin;
    const [presentWidth, presentHeight] = sizeOf(origin);
    if (!presentWidth || !presentHeight) return;
    const fits = presentWidth === width && presentHeight === height;
    if ('videoWidth' in origin && fits && isUnscaled(origin)) this.source = origin;
    else {
      const copy = (this.#copy ??= getPlatform().createContext2D(width, height, true));
      copy.clearRect(0, 0, width, height);
      copy.drawImage(origin, 0, 0, width, height);
      if (this.data) this.data.set(copy.getImageData(0, 0, width, height).data);
      else this.source = copy.canvas;
    }
    this.didChange();
  }

  protected override shownDidChange(shown: boolean): void {
    this.#stop?.();
    this.#stop = null;
    const video = this.#origin;
    if (!shown || !('videoWidth' in video)) return;
    const byFrame = !!video.requestVideoFrameCallback;
    let request = 0;
    const cancel = (): void => (byFrame ? video.cancelVideoFrameCallback(request) : cancelAnimationFrame(request));
    const follow = (): void => {
      cancel();
      this.refresh();
      if (byFrame) request = video.requestVideoFrameCallback(follow);
      else if (!video.paused) request = requestAnimationFrame(follow);
    };
    for (const name of VIDEO_EVENTS) video.addEventListener(name, follow);
    this.#stop = () => {
      cancel();
      for (const name of VIDEO_EVENTS) video.removeEventListener(name, follow);
    };
    follow();
  }
}

/** A live bitmap for a canvas or a video, and a copy of anything else that Canvas 2D can draw. */
export function bitmapFromSource(source: CanvasImageSource, scale: number): Bitmap {
  const [width, height] = source ? sizeOf(source) : [];
  if (typeof width !== 'number' || typeof height !== 'number') {
    throw mismatch('source', 'a canvas, a video, an ImageBitmap or an image element', source);
  }
  const isVideo = 'videoWidth' in source;
  if (!width || !height || (isVideo && source.readyState < 2)) {
    throw new RangeError(
      `source has no pixels. Wait for its ${isVideo ? 'loadeddata' : 'load'} event, or give it a size`,
    );
  }
  checkPixelLimit(width, height, 'source');
  const live = isVideo || 'getContext' in source;
  // Reading one pixel of a live source finds out now whether the browser would refuse to upload it.
  const [w, h] = live ? [1, 1] : [width, height];
  let data: Uint8ClampedArray;
  try {
    data = copyToContext(source, w, h).getImageData(0, 0, w, h).data;
  } catch (cause) {
    const { name, message } = cause as Error;
    const reason = name === 'SecurityError' ? 'it is from another origin. Set its crossOrigin attribute' : message;
    throw new TypeError(`source cannot be read: ${reason}`, { cause });
  }
  return live ? new LiveBitmap(source, width, height, scale) : new Bitmap(width, height, scale, data);
}
