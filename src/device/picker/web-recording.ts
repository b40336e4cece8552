// Records a camera's stream, as a browser does it.
import type { UIDeviceRecording } from '../source.js';

/** The recorder hands over what it has this often, in milliseconds. */
const SLICE = 200;
/** A file that is longer than this has more than its header. */
const HEADER_BYTES = 2048;
/** The most milliseconds for which a stop waits for that. */
const FIRST_PICTURE_WAIT = 20_000;

export function record(stream: MediaStream): UIDeviceRecording {
  const recorder = new MediaRecorder(stream);
  const chunks: Blob[] = [];
  const stopped = new Promise((resolve) => (recorder.onstop = resolve));
  const hasPicture = new Promise<void>((resolve) => {
    let size = 0;
    recorder.ondataavailable = ({ data }) => {
      chunks.push(data);
      if ((size += data.size) > HEADER_BYTES) resolve();
    };
  });
  recorder.start(SLICE);
  return {
    async stop() {
      const halt = (): void => void (recorder.state === 'inactive' || recorder.stop());
      // A recorder that is stopped at once, as by a double tap, leaves a header that nothing can play.
      const timer = setTimeout(halt, FIRST_PICTURE_WAIT);
      void hasPicture.then(halt);
      await stopped;
      clearTimeout(timer);
      const file = new Blob(chunks, { type: chunks[0]?.type });
      if (file.size <= HEADER_BYTES) throw new Error('The camera recorded nothing');
      return import('../media/web-movie.js').then(({ indexed }) => indexed(file)).catch(() => file);
    },
  };
}
