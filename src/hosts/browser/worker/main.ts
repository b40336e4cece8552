// The program that runs in the compositor's worker. An exception that nothing here catches ends the worker.
import type { Answers, Notice, Picture, Question, Report } from './messages.js';
import { Stage } from './stage.js';

const page = globalThis as unknown as Pick<Worker, 'postMessage' | 'onmessage' | 'onmessageerror'>;
const transfers: Transferable[] = [];
let stage: Stage | undefined;

function probe(): void {
  const gl = typeof OffscreenCanvas === 'function' && new OffscreenCanvas(1, 1).getContext('webgl2');
  if (!gl) throw new Error('a worker gets no WebGL 2');
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  if (typeof requestAnimationFrame !== 'function') throw new Error('a worker gets no animation frames');
}

function holdLock(): Promise<string | null> {
  const name = `quadkit-compositor-${Math.random()}`;
  return new Promise<string>((resolve, reject) => {
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(reject);
  }).catch(() => null);
}

function respond(question: Question): Answers[Question['kind']] | Promise<Picture | string | null> {
  switch (question.kind) {
    case 'probe':
      probe();
      return holdLock();
    case 'clock':
      return { timeOrigin: performance.timeOrigin, now: performance.now() };
    case 'start':
      stage = new Stage(question.canvas, question.options, question.origin, (report) => page.postMessage(report));
      return stage.gpu.maxSide;
    case 'draw':
      stage?.draw(question);
      return question.read ? stage?.gpu.renderer.readPixels() : undefined;
  }
}

/** But for the probe's, each answer is ready within the task of its question, so answers keep their order. */
async function answer(question: Question): Promise<void> {
  try {
    const value = await respond(question);
    const pixels = (value as Picture | undefined)?.data;
    page.postMessage({ answers: true, value, stats: stage?.stats } satisfies Report, pixels ? [pixels.buffer] : []);
  } catch (error) {
    page.postMessage({ answers: true, error: error as Error, stats: stage?.stats } satisfies Report);
  }
}

page.onmessage = ({ data: message }: MessageEvent<Notice | Question>): void => {
  if (message.kind === 'commit') {
    stage?.commit(message);
    transfers[0] = message.words.buffer;
    page.postMessage(message.words, transfers);
  } else if (message.kind === 'visibility') stage?.frames?.setHidden(message.hidden);
  else if (message.kind === 'context') stage?.setContextLost(message.lost);
  else void answer(message);
};

page.onmessageerror = (): void => {
  throw new Error('a message from the page could not be read');
};
