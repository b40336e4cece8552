// The script that runs first in a page whose HTML the web view holds. A sandbox hides a page's links and its scripts'
// results, so this reports them through a port. The page can forge all that it says, so the other end trusts none of it.

/** It is text, so that no bundler can tie it to helpers outside the page. */
const scriptFor = (greeting: string): string => `{
  const { port1: port, port2 } = new MessageChannel();
  const { submit } = HTMLFormElement.prototype;
  const run = eval;
  let post = null;
  port.onmessage = async ({ data }) => {
    if (data === 'post') return post?.();
    let result = null;
    try {
      result = String((await run(data.script)) ?? '');
    } catch {}
    port.postMessage({ id: data.id, result });
  };
  // After the page's own listeners, wherever they stop the event.
  const hearLast = (type, hear) => addEventListener(type, (event) => {
    const done = new AbortController();
    setTimeout(() => done.abort());
    for (const node of event.composedPath()) {
      const last = (heard) => heard === event && (node === window || event.cancelBubble) && hear(event);
      node.addEventListener(type, last, { signal: done.signal });
    }
  }, true);
  const scrollToName = (hash) => {
    let name = hash.slice(1);
    try {
      name = decodeURIComponent(name);
    } catch {}
    const target = document.getElementById(name) ?? document.getElementsByName(name)[0];
    if (target) target.scrollIntoView({ container: 'nearest' });
    else if (/^(top)?$/i.test(name)) scrollTo(0, 0);
  };
  // A link would resolve a bare fragment against the base, and so leave the page.
  const setHash = (hash) => location.replace('about:srcdoc' + hash);
  const [hash] = /#.+/.exec(document.baseURI) ?? [];
  if (hash) setHash(hash);
  // A frame has no layout until it is first drawn.
  if (hash) addEventListener('load', () => requestAnimationFrame(() => scrollToName(hash)));
  hearLast('click', (event) => {
    const link = event.composedPath().find((node) => node.matches?.('a[*|href], area[href]'));
    if (!link || event.defaultPrevented) return;
    const href = (link.href.baseVal ?? link.getAttribute('href') ?? '').trim();
    const url = Object.assign(document.createElement('a'), { href });
    if (url.protocol === 'javascript:') return;
    event.preventDefault();
    if (!href.startsWith('#')) return port.postMessage({ url: url.href, type: 'linkClicked' });
    setHash(href);
    scrollToName(href);
  });
  const send = (form, submitter) => {
    const read = (name) => submitter?.getAttribute('form' + name) ?? form.getAttribute(name) ?? '';
    const method = read('method').toUpperCase();
    if (method === 'DIALOG') return false;
    const fields = [...new FormData(form, submitter)].map(([name, value]) => [name, value.name ?? value]);
    const body = String(new URLSearchParams(fields));
    const url = new URL(read('action') || document.baseURI, document.baseURI);
    if (method !== 'POST') url.search = body;
    post = () => {
      for (const [name, value] of Object.entries({ action: url, method, target: '_self' })) form.setAttribute(name, value);
      const { name, value } = submitter ?? {};
      if (name) form.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value }));
      submit.call(form);
    };
    port.postMessage({ url: url.href, type: 'formSubmitted', body: method === 'POST' ? body : null });
    return true;
  };
  hearLast('submit', (event) => event.defaultPrevented || (send(event.target, event.submitter) && event.preventDefault()));
  HTMLFormElement.prototype.submit = function () {
    if (!send(this)) submit.call(this);
  };
  addEventListener('pagehide', () => port.postMessage({ gone: true }));
  parent.postMessage('${greeting}', '*', [port2]);
  document.currentScript.remove();
}`;

/** The HTML with the script, and with its links resolved against `url`. A parser's document runs and fetches nothing. */
export function withBridge(html: string, url: string, greeting: string): string {
  const page = new DOMParser().parseFromString(html, 'text/html');
  const own = page.querySelector('base[href]')?.getAttribute('href') ?? '';
  const base = page.createElement('base');
  base.setAttribute('href', own && URL.canParse(own, url) ? new URL(own, url).href : url);
  // The HTML follows as it was written, since what is parsed and written out again is not always the same page.
  return `<!doctype html>${base.outerHTML}<script>${scriptFor(greeting)}</script>${html.replace(/^\ufeff/, '')}`;
}
