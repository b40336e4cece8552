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
  addEventListener('click', (event) => {
    const link = event.composedPath().find((node) => node.matches?.('a[href], area[href]'));
    if (!link || event.defaultPrevented || link.protocol === 'javascript:') return;
    event.preventDefault();
    const href = link.getAttribute('href').trim();
    if (!href.startsWith('#')) return port.postMessage({ url: link.href, type: 'linkClicked' });
    const name = decodeURIComponent(href.slice(1));
    const target = document.getElementById(name) ?? document.getElementsByName(name)[0];
    if (target) target.scrollIntoView({ container: 'nearest' });
    else if (/^(top)?$/i.test(name)) scrollTo(0, 0);
  });
  addEventListener('submit', (event) => {
    const { target: form, submitter } = event;
    const read = (name) => submitter?.getAttribute('form' + name) ?? form.getAttribute(name) ?? '';
    const method = read('method').toUpperCase();
    if (event.defaultPrevented || method === 'DIALOG') return;
    event.preventDefault();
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
  });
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
  page.head.prepend(Object.assign(page.createElement('script'), { textContent: scriptFor(greeting) }), base);
  return `<!doctype html>${page.documentElement.outerHTML}`;
}
