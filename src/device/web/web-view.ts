import { applyOptions } from '../../geometry/options.js';
import { checkBoolean, describe, mismatch } from '../../geometry/validate.js';
import { Phase } from '../../layers/context.js';
import { guard, reportError } from '../../platform/errors.js';
import { UIScreen } from '../../views/screen.js';
import { UIView, type UIViewOptions } from '../../views/view.js';
import { hasPage, part, toError, type UIDevicePage, type UIDevicePageRequest } from '../source.js';
import { htmlOf } from './content.js';
import { openWebPage } from './web-page.js';

/** What started a load. */
export type UIWebViewNavigationType = 'linkClicked' | 'formSubmitted' | 'backForward' | 'reload' | 'other';

/** What a web view loads. */
export interface UIWebViewRequest {
  /** Whole. For HTML or data it is the base URL, or else `about:blank`. */
  readonly URL: string;
  readonly HTTPMethod: 'GET' | 'POST';
  /** The fields of a posted form, encoded as in a URL. */
  readonly HTTPBody: string | null;
}

/** Hears of a web view's loads. Each one that starts either finishes or fails. */
export interface UIWebViewDelegate {
  /** With false, nothing is loaded. Links of any scheme come here, so a page can use one to call the program. */
  shouldStartLoadWithRequest?(
    webView: UIWebView,
    request: UIWebViewRequest,
    navigationType: UIWebViewNavigationType,
  ): boolean;
  webViewDidStartLoad?(webView: UIWebView): void;
  webViewDidFinishLoad?(webView: UIWebView): void;
  /** A load that was stopped or replaced fails with an `AbortError`. Without this method, others go to the error handler. */
  didFailLoadWithError?(webView: UIWebView, error: Error): void;
}

/** The options of a `UIWebView`. */
export interface UIWebViewOptions extends UIViewOptions {
  delegate?: UIWebViewDelegate | null;
  scalesPageToFit?: boolean;
  mediaPlaybackRequiresUserAction?: boolean;
}

const MAX_HISTORY = 100;
const BLANK = 'about:blank';

interface Visit {
  url: string;
  /** Gives the page, where the program has supplied it. */
  readonly html?: () => string;
}

/** A load, and then its page, which lasts until `end` is aborted. */
interface Load {
  readonly visit: Visit;
  readonly end: AbortController;
  readonly screen: UIScreen | null;
  page?: UIDevicePage;
}

const requestFor = (URL: string, HTTPBody: string | null = null): UIWebViewRequest =>
  Object.freeze({ URL, HTTPMethod: HTTPBody === null ? 'GET' : 'POST', HTTPBody });

function resolved(url: string | URL, name: string): string {
  const base = hasPage() ? document.baseURI : undefined;
  if ((typeof url === 'string' && url.trim()) || url instanceof URL) {
    if (URL.canParse(url, base)) return new URL(url, base).href;
  }
  throw mismatch(name, base ? 'a URL' : 'a whole URL', url);
}

/** Shows a web page, in a sandbox. Other views can lie over it. */
export class UIWebView extends UIView {
  #delegate: UIWebViewDelegate | null = null;
  #scales = false;
  #needsAction = true;
  #history: Visit[] = [];
  #index = -1;
  #pending: Load | null = null;
  #shown: Load | null = null;
  /** The page has gone on by itself, to an address that the browser keeps secret. */
  #wandered = false;
  /** What to load again when the view is next on a screen. */
  #unloaded: Visit | null = null;
  /** Counts the loads that were begun, so that one which a delegate has overtaken gives way. */
  #turn = 0;

  constructor(options?: UIWebViewOptions) {
    super(options);
    if (options?.backgroundColor === undefined) this.backgroundColor = 'white';
    applyOptions(this, UIWebView, options);
  }

  /** Hears of loads, and may refuse them. */
  get delegate(): UIWebViewDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UIWebViewDelegate | null) {
    if (typeof value !== 'object') throw mismatch('delegate', 'an object or null', value);
    this.#delegate = value;
  }

  /** Lays the page out 980 pixels wide, and shrinks it to the view. The default is false. */
  get scalesPageToFit(): boolean {
    return this.#scales;
  }
  set scalesPageToFit(value: boolean) {
    this.#scales = checkBoolean(value, 'scalesPageToFit');
    this.setNeedsLayout();
  }

  /** With false, pages that are loaded afterwards may play sound as freely as the program may. The default is true. */
  get mediaPlaybackRequiresUserAction(): boolean {
    return this.#needsAction;
  }
  set mediaPlaybackRequiresUserAction(value: boolean) {
    this.#needsAction = checkBoolean(value, 'mediaPlaybackRequiresUserAction');
  }

  /** The request of the page that was last loaded, or null. */
  get request(): UIWebViewRequest | null {
    return this.#index < 0 ? null : requestFor(this.#history[this.#index].url);
  }

  /** Whether a load has started, and has yet to finish or fail. */
  get loading(): boolean {
    return this.#pending !== null;
  }

  /** Whether there is an earlier page. */
  get canGoBack(): boolean {
    return this.#index > 0 || this.#wandered;
  }

  /** Whether there is a later page. */
  get canGoForward(): boolean {
    return this.#index < this.#history.length - 1;
  }

  /** Loads an `http`, `https`, `blob` or `data` URL. A relative one is resolved against the document's. */
  loadRequest(request: string | URL | UIWebViewRequest): void {
    const given = typeof request === 'object' && request !== null && 'URL' in request ? request : null;
    if (given?.HTTPMethod === 'POST') throw new TypeError('loadRequest cannot post. Load a page with a form');
    this.#ask({ url: resolved(given?.URL ?? (request as string | URL), 'loadRequest: the request') }, 'other');
  }

  /** Shows HTML, whose relative links are resolved against `baseURL`. */
  loadHTMLString(string: string, baseURL: string | URL | null = null): void {
    if (typeof string !== 'string') throw mismatch('loadHTMLString: the HTML', 'a string', string);
    this.#ask({ url: resolved(baseURL ?? BLANK, 'baseURL'), html: () => string }, 'other');
  }

  /** Shows HTML, text, a picture, a movie or a sound. Any other type fails to load. */
  loadData(
    data: ArrayBuffer | ArrayBufferView,
    MIMEType: string,
    textEncodingName: string | null = null,
    baseURL: string | URL | null = null,
  ): void {
    const view = data instanceof ArrayBuffer ? new Uint8Array(data) : data;
    if (!ArrayBuffer.isView(view)) throw mismatch('loadData: the data', 'bytes', data);
    if (typeof MIMEType !== 'string') throw mismatch('MIMEType', 'a string', MIMEType);
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
    this.#ask(
      { url: resolved(baseURL ?? BLANK, 'baseURL'), html: () => htmlOf(bytes, MIMEType, textEncodingName) },
      'other',
    );
  }

  /** Loads the present page again. */
  reload(): void {
    if (this.#index >= 0) this.#ask(this.#history[this.#index], 'reload');
  }

  /** Loads the page before this one, if there is one. */
  goBack(): void {
    if (this.canGoBack) this.#ask(this.#history[this.#index - (this.#wandered ? 0 : 1)], 'backForward');
  }

  /** Loads the page after this one, if there is one. */
  goForward(): void {
    if (this.canGoForward) this.#ask(this.#history[this.#index + 1], 'backForward');
  }

  /** Gives up the load that is under way. The former page stays. */
  stopLoading(): void {
    const load = this.#pending;
    if (load) this.#fail(load, new DOMException('The load was stopped', 'AbortError'));
  }

  /** Runs a script in the page, and gives its result as text. Null means that it threw, took 10 seconds, or could not be run. */
  async stringByEvaluatingJavaScriptFromString(script: string): Promise<string | null> {
    if (typeof script !== 'string') throw mismatch('script', 'a string', script);
    try {
      return (await this.#shown?.page?.evaluate?.(script)) ?? null;
    } catch {
      return null;
    }
  }

  /** @internal */
  $unload(): void {
    this.#unloaded = (this.#pending ?? this.#shown)?.visit ?? this.#unloaded;
    this.#show(null);
    this.stopLoading();
  }

  /** @internal */
  override $screenDidChange(): void {
    super.$screenDidChange();
    this.layer.$context?.beforeCommit(Phase.layout, () => {
      const screen = this.window?.screen;
      if (!screen || !this.layer.$context) return;
      // An iframe cannot move to another canvas.
      const former = (this.#pending ?? this.#shown)?.screen;
      if (former?.$canvas && former !== screen) this.$unload();
      if (this.#unloaded) this.#load(this.#unloaded);
    });
  }

  #tell(name: 'webViewDidStartLoad' | 'webViewDidFinishLoad'): void {
    guard(name, () => this.#delegate?.[name]?.(this));
  }

  /** A delegate that throws refuses. */
  #allows(request: UIWebViewRequest, type: UIWebViewNavigationType): boolean {
    const ask = (): boolean => this.#delegate?.shouldStartLoadWithRequest?.(this, request, type) !== false;
    return guard('shouldStartLoadWithRequest', ask) === true;
  }

  #ask(visit: Visit, type: UIWebViewNavigationType): void {
    const turn = this.#turn;
    if (this.#allows(requestFor(visit.url), type) && turn === this.#turn) this.#load(visit, type);
  }

  #load(visit: Visit, type: UIWebViewNavigationType = 'other'): void {
    const turn = ++this.#turn;
    this.stopLoading();
    if (turn !== this.#turn) return;
    const load = (this.#pending = {
      visit,
      end: new AbortController(),
      screen: this.window?.screen ?? UIScreen.mainScreen,
    });
    this.#unloaded = null;
    this.#tell('webViewDidStartLoad');
    if (this.#pending !== load) return;
    this.#open(load, type).then(
      (page) => this.#finish(load, page),
      (error: unknown) => this.#fail(load, toError(error)),
    );
  }

  async #open(load: Load, type: UIWebViewNavigationType): Promise<UIDevicePage> {
    const { url, html = url === BLANK ? () => '' : undefined } = load.visit;
    // A page may not lead to a file that the program has made, and no one to a script.
    const schemes = type === 'linkClicked' || type === 'formSubmitted' ? /^https?:/ : /^(https?|blob|data):/;
    if (!html && !schemes.test(url))
      throw new DOMException(`A web view cannot load ${describe(url)}`, 'NotSupportedError');
    const open = part('openPage', () => (request) => openWebPage(this, load.screen, request));
    if (!open) throw new DOMException('This device cannot show web pages', 'NotSupportedError');
    const { signal } = load.end;
    const navigate: UIDevicePageRequest['navigate'] = (to, kind = 'linkClicked', body = null) => {
      const base = URL.canParse(to) ? undefined : url;
      if (signal.aborted || !URL.canParse(to, base)) return false;
      const { href } = new URL(to, base);
      if (body !== null) return this.#allows(requestFor(href, body), kind) && /^https?:/.test(href);
      this.#ask({ url: href }, kind);
      return false;
    };
    const didWander = (): void => {
      if (this.#shown !== load || this.#pending) return;
      this.#wandered = true;
      this.#history.length = this.#index + 1;
      this.#tell('webViewDidStartLoad');
      this.#tell('webViewDidFinishLoad');
    };
    const page = await open({ URL: url, HTML: html?.() ?? null, signal, navigate, didWander });
    if (typeof page?.close !== 'function') throw mismatch('the result of source.openPage', 'an object {close}', page);
    return page;
  }

  #finish(load: Load, page: UIDevicePage): void {
    if (this.#pending !== load) return void guard('a web page', () => page.close());
    this.#pending = null;
    load.page = page;
    const { visit } = load;
    visit.url = page.URL ?? visit.url;
    if (!this.#history.includes(visit)) {
      // Only the newest page that the program has supplied is kept, so that one which it rewrites holds no memory.
      const kept = this.#history.slice(0, this.#index + 1).filter((each) => !(each.html && visit.html));
      this.#history = [...kept, visit].slice(-MAX_HISTORY);
    }
    this.#index = this.#history.indexOf(visit);
    this.#show(load);
    this.#tell('webViewDidFinishLoad');
  }

  #fail(load: Load, error: Error): void {
    if (this.#pending !== load) return;
    this.#pending = null;
    load.end.abort();
    const delegate = this.#delegate;
    if (delegate?.didFailLoadWithError)
      guard('didFailLoadWithError', () => delegate.didFailLoadWithError?.(this, error));
    else if (error.name !== 'AbortError') reportError(error, 'a web view');
  }

  #show(load: Load | null): void {
    const former = this.#shown;
    this.#shown = load;
    this.#wandered = false;
    former?.end.abort();
    guard('a web page', () => former?.page?.close());
    guard('a web page', () => (this.layer.contents = load?.page?.image ?? null));
  }
}
