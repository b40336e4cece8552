// Plays a movie in a video element, and trims it with WebCodecs. It is loaded on demand, since the library is large.
import {
  BlobSource,
  BufferTarget,
  CanvasSink,
  Conversion,
  Input,
  MATROSKA,
  MP4,
  Mp4OutputFormat,
  Output,
  QTFF,
  WEBM,
  WebMOutputFormat,
  type ConversionOptions,
} from 'mediabunny';
import { copyToContext } from '../../graphics/canvas.js';
import { loadError, sourceName } from '../../graphics/image-file.js';
import { UIImage } from '../../graphics/image.js';
import { readFile } from '../files.js';
import type { UIDeviceMovie } from '../source.js';
import { makeVideo, untilEvent } from './web-video.js';

const THUMBNAIL_HEIGHT = 96;

const inputOf = (file: Blob): Input =>
  new Input({ source: new BlobSource(file), formats: [MP4, QTFF, WEBM, MATROSKA] });

/** Writes the input's own kind of file if the browser can encode that, and else the other. No track is dropped. */
async function convert(input: Input, options: Partial<ConversionOptions>, signal?: AbortSignal): Promise<Blob> {
  const formats = [new Mp4OutputFormat(), new WebMOutputFormat()];
  if (/webm|matroska/.test((await input.getFormat()).mimeType)) formats.reverse();
  for (const format of formats) {
    const output = new Output({ format, target: new BufferTarget() });
    const conversion = await Conversion.init({ ...options, input, output, tracks: 'primary', showWarnings: false });
    if (!conversion.isValid || conversion.discardedTracks.some(({ reason }) => reason !== 'discarded_by_user'))
      continue;
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => void conversion.cancel());
    await conversion.execute();
    return new Blob([output.target.buffer as ArrayBuffer], { type: format.mimeType });
  }
  throw new Error('this browser cannot convert its picture or its sound');
}

/** A recorder writes no length and no index, without which players cannot seek. This adds them, and encodes nothing. */
export async function indexed(recording: Blob): Promise<Blob> {
  const input = inputOf(recording);
  try {
    return await convert(input, {});
  } finally {
    input.dispose();
  }
}

export async function openMovie(url: string): Promise<UIDeviceMovie> {
  const file = await readFile(url, 'movie');
  const input = inputOf(file);
  const video = makeVideo();
  const own = URL.createObjectURL(file);
  const closing = new AbortController();
  const close = (): void => {
    closing.abort();
    video.removeAttribute('src');
    video.load();
    URL.revokeObjectURL(own);
    input.dispose();
  };
  try {
    const track = await input.getPrimaryVideoTrack();
    if (!track) throw new Error('it has no picture');
    if (!(await track.canDecode())) throw new Error('this browser cannot decode its picture');
    const [first, duration] = await Promise.all([track.getFirstTimestamp(), input.computeDuration()]);
    video.src = own;
    await untilEvent(video, 'loadeddata');
    const thumbnails = new CanvasSink(track, { height: THUMBNAIL_HEIGHT });
    const image = UIImage.fromSource(video);
    return {
      duration,
      image,
      async thumbnail(time) {
        const frame = await thumbnails.getCanvas(Math.max(time, first));
        if (!frame) throw new Error(`it has no picture at ${time} s`);
        const { width, height } = frame.canvas;
        return UIImage.fromPixels(copyToContext(frame.canvas, width, height).getImageData(0, 0, width, height));
      },
      seek(time) {
        video.currentTime = time;
        return untilEvent(video, 'seeked');
      },
      setPlaying(playing) {
        // A pause rejects a play that has not begun.
        if (playing) video.play().catch(() => {});
        else video.pause();
      },
      export(start, end, { width, height }) {
        const resized = width !== image.size.width || height !== image.size.height;
        // A copy would reach back to a key frame, and so keep what the user has cut off.
        const options = { trim: { start, end }, copy: { boundaryTolerance: 0.05 } };
        return convert(input, { ...options, video: resized ? { width, height, fit: 'fill' } : {} }, closing.signal);
      },
      close,
    };
  } catch (error) {
    close();
    throw loadError(`the movie from ${sourceName(url)}`, error);
  }
}
