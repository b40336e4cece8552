// Pages, as a browser gives them: each is a sandboxed iframe.
import type { UIScreen } from '../../views/screen.js';
import type { UIDevicePage, UIDevicePageRequest } from '../source.js';
import { withBridge } from './bridge.js';
import { htmlOf } from './content.js';
import type { PageView } from './portal.js';
import { mountFrame } from './stage.js';
import { makeBox } from './underlay.js';

/** In milliseconds, as in UIKit: how long a server may take, and how long a script. */
const FETCH_LIMIT = 60_000;
const SCRIPT_LIMIT = 10_000;

const isOwn = (url: string): boolean => /^(blob|data):/.test(url) || new URL(url).origin === location.origin;

/** A page of the program's own origin is fetched, so that it can be put in a sandbox and still be heard. */
async function fetchPage(url: string, stop: AbortSignal): Promise<{ url: string; html: string | null }> {
  const signal = AbortSignal.any([stop, AbortSignal.timeout(FETCH_LIMIT)]);
  const response = await fetch(url, { signal, cache: 'no-cache', headers: { accept: 'text/html,*/*' } });
  if (!response.ok) {
    void response.body?.cancel();
    throw new Error(`The server answered ${response.status} for ${url}`);
  }
  const bytes = new Uint8Array(await response.arrayBuffer());
  const html = htmlOf(bytes, response.headers.get('content-type') ?? 'text/plain', null);
  return { url: response.redirected ? response.url : url, html };
}

/**
 * Hears the bridge in a frame until the signal, and gives the way to run scripts there. A site to which the frame goes
 * on does not know the greeting, and so is sent no scripts.
 */
function listen(
  frame: HTMLIFrameElement,
  greeting: string,
  request: UIDevicePageRequest,
  signal: AbortSignal,
): UIDevicePage['evaluate'] {
  const waiting = new Map<unknown, { script: string; answer(result: string | null): void }>();
  /** Undefined until the first greeting, which may come after the news of the load. */
  let port: MessagePort | null | undefined;
  let count = 0;
  const hangUp = (): void => {
    port?.close();
    port = null;
    for (const { answer } of waiting.values()) answer(null);
  };
  const hear = ({ data }: MessageEvent<Partial<Record<string, unknown>> | null>): void => {
    const { gone, id, result, url, type, body } = data ?? {};
    if (gone) return hangUp();
    waiting.get(id)?.answer(typeof result === 'string' ? result : null);
    if (typeof url !== 'string' || (type !== 'linkClicked' && type !== 'formSubmitted')) return;
    // The page posts by itself, so that the request never has the program's origin.
    if (request.navigate(url, type, typeof body === 'string' ? body : null)) port?.postMessage('post');
  };
  const greet = ({ source, data, ports }: MessageEvent): void => {
    if (source !== frame.contentWindow || data !== greeting || ports.length !== 1) return;
    if (port) hangUp();
    (port = ports[0]).onmessage = hear;
    for (const [id, { script }] of waiting) port.postMessage({ id, script });
  };
  addEventListener('message', greet, { signal });
  signal.addEventListener('abort', hangUp);
  return (script) =>
    new Promise((resolve) => {
      if (port === null) return resolve(null);
      const id = ++count;
      const answer = (result: string | null): void => {
        clearTimeout(timer);
        waiting.delete(id);
        resolve(result);
      };
      const timer = setTimeout(answer, SCRIPT_LIMIT, null);
      waiting.set(id, { script, answer });
      port?.postMessage({ id, script });
    });
}

export async function openWebPage(
  view: PageView,
  screen: UIScreen | null,
  request: UIDevicePageRequest,
): Promise<UIDevicePage> {
  const { signal } = request;
  const { url, html } =
    request.HTML === null && isOwn(request.URL)
      ? await fetchPage(request.URL, signal)
      : { url: request.URL, html: request.HTML };
  signal.throwIfAborted();
  const frame = makeBox('iframe', 'width:100%;height:100%;touch-action:auto');
  // Another site keeps its own origin, for its cookies and storage. Nothing gets the program's.
  frame.setAttribute('sandbox', `allow-scripts allow-forms${html === null ? ' allow-same-origin' : ''}`);
  frame.allow = view.mediaPlaybackRequiresUserAction ? "autoplay 'none'" : 'autoplay *';
  const greeting = `Quadkit ${crypto.getRandomValues(new Uint32Array(4)).join('')}`;
  if (html === null) frame.src = url;
  else frame.srcdoc = withBridge(html, url, greeting);

  const close = mountFrame(screen, view, frame);
  const evaluate = html === null ? undefined : listen(frame, greeting, request, signal);
  // The view aborts the signal whenever it is done with a page.
  let loads = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  await new Promise<void>((resolve, reject) => {
    frame.addEventListener('load', () => (loads++ === 0 ? resolve() : request.didWander()), { signal });
    signal.addEventListener('abort', () => {
      close();
      reject(signal.reason as Error);
    });
    // A page that is here counts as loaded without a picture that never comes.
    const late = (): void => reject(new DOMException(`${url} took over ${FETCH_LIMIT / 1000} s`, 'TimeoutError'));
    timer = setTimeout(html === null ? late : resolve, FETCH_LIMIT);
  }).finally(() => clearTimeout(timer));
  return { URL: url, evaluate, close };
}
