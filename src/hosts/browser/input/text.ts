// The hidden element that the system types into. It mirrors the text, so that input methods see the context.
import { boundingRect } from '../../../geometry/rect.js';
import type { CGRect } from '../../../geometry/types.js';
import type { TextEntryClient, TextEntryHost, TextEntryState } from '../../../platform/text-input.js';
import { canvasTurns } from '../turn.js';
import { changeBetween, compositionStart } from './text-change.js';

type Field = HTMLInputElement | HTMLTextAreaElement;

/** iOS zooms the page to a field whose font is smaller than 16 pixels. */
const STYLE =
  'position:fixed;left:0;top:0;width:1px;margin:0;padding:0;border:0;outline:0;opacity:0;resize:none;overflow:hidden;' +
  'box-sizing:content-box;white-space:pre;font-size:16px;pointer-events:none;color:transparent;caret-color:transparent';

/** A viewport that shrinks by less than this many pixels has gained a toolbar, not a keyboard. */
const LEAST_KEYBOARD = 100;

function turned({ x, y, width, height }: CGRect, turn: DOMMatrix): CGRect {
  const [from, to] = [turn.transformPoint({ x, y }), turn.transformPoint({ x: x + width, y: y + height })];
  return boundingRect([from.x, from.y, to.x, to.y]);
}

/** The part of a rect that is within another, or else the nearest pixel of that. */
function within(rect: CGRect, limits: CGRect): CGRect {
  const [right, bottom] = [limits.x + limits.width, limits.y + limits.height];
  const x = Math.max(limits.x, Math.min(rect.x, right - 1));
  const y = Math.max(limits.y, Math.min(rect.y, bottom - 1));
  const width = Math.max(1, Math.min(rect.x + rect.width, right) - x);
  return { x, y, width, height: Math.max(1, Math.min(rect.y + rect.height, bottom) - y) };
}

class HiddenField {
  readonly element: Field;
  readonly #listening = new AbortController();
  /** The element's text and selection, as last seen. */
  #known = { text: '', start: 0, end: 0 };
  /** Where the composition starts, or null while there is none. */
  #composition: number | null = null;
  #muted = false;
  #left = 0;
  #top = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    readonly client: TextEntryClient,
    readonly kind: TextEntryState['kind'],
  ) {
    const element = (this.element = canvas.ownerDocument.createElement(kind === 'lines' ? 'textarea' : 'input'));
    if (kind === 'secure') element.setAttribute('type', 'password');
    element.style.cssText = STYLE;
    element.tabIndex = -1;
    element.autocomplete = 'off';
    element.dataset.quadkitText = '';
    canvas.after(element);
    this.#listen();
    this.#stayBehind();
  }

  get focused(): boolean {
    return (this.element.getRootNode() as Document).activeElement === this.element;
  }

  focus(): void {
    this.element.focus({ preventScroll: true });
  }

  update({ text, start, end, composing, attributes, caret, frame }: TextEntryState): void {
    const { element } = this;
    for (const [name, value] of Object.entries(attributes)) {
      if (value === null) element.removeAttribute(name);
      else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
    }
    this.#place(caret, frame ?? caret);
    if (this.#composition !== null) {
      if (composing) return;
      this.#abandonComposition();
    }
    // An element drops line breaks that it cannot hold, which would shift every index.
    const value = text.replace(this.kind === 'lines' ? /\r/g : /[\r\n]/g, ' ');
    if (element.value !== value) element.value = value;
    if (element.selectionStart !== start || element.selectionEnd !== end) element.setSelectionRange(start, end);
    this.#remember();
  }

  remove(): void {
    const { focused } = this;
    this.#listening.abort();
    if (focused) this.canvas.focus({ preventScroll: true });
    this.element.value = '';
    this.element.remove();
  }

  /** The elements that stand for views may load later. They belong in front, or this would cover a clear button's. */
  #stayBehind(): void {
    const { canvas, element } = this;
    const observer = new MutationObserver(() => {
      const elements = element.previousElementSibling;
      if (elements?.matches('[data-quadkit-elements]')) element.after(elements);
    });
    if (canvas.parentNode) observer.observe(canvas.parentNode, { childList: true });
    this.#listening.signal.addEventListener('abort', () => observer.disconnect());
  }

  #remember(): void {
    const { value, selectionStart, selectionEnd } = this.element;
    this.#known = { text: value, start: selectionStart ?? 0, end: selectionEnd ?? 0 };
  }

  /** Only a loss of focus makes every input method let go. */
  #abandonComposition(): void {
    this.#composition = null;
    if (!this.focused) return;
    this.#muted = true;
    this.element.blur();
    this.focus();
    this.#muted = false;
  }

  /** The element lies on the text's view, and its content box on the caret, where input methods show candidates. */
  #place(caret: CGRect, frame: CGRect): void {
    const { canvas, element } = this;
    const turn = canvasTurns.get(canvas) ?? new DOMMatrix();
    const box = canvas.getBoundingClientRect();
    const own = element.getBoundingClientRect();
    const scale = box.width / canvas.offsetWidth || 1;
    const outer = within(turned(frame, turn), { x: 0, y: 0, width: box.width / scale, height: box.height / scale });
    const inner = within(turned({ ...caret, width: 0 }, turn), outer);
    // By the difference, since a transformed ancestor moves the origin of fixed positions.
    this.#left += (box.left - own.left) / scale + outer.x;
    this.#top += (box.top - own.top) / scale + outer.y;
    if (!Number.isFinite(this.#left + this.#top) || own.width === 0) this.#left = this.#top = 0;
    const [left, top] = [inner.x - outer.x, inner.y - outer.y];
    const padding = `${top}px 0 ${Math.max(0, outer.height - top - inner.height)}px ${left}px`;
    // A text area does not scroll into padding at its right, so a border takes up that side.
    const borderRight = `${Math.max(0, Math.round(outer.width - left - 1))}px solid`;
    const [x, y, height] = [this.#left, this.#top, inner.height].map((length) => `${length}px`);
    Object.assign(element.style, { left: x, top: y, height, padding, scrollPadding: padding, borderRight });
  }

  #didInput({ inputType, data }: InputEvent): void {
    const before = this.#known;
    this.#remember();
    const after = this.#known;
    if (this.#composition !== null) {
      const text = data ?? '';
      const start = (this.#composition = compositionStart(after, text, this.#composition));
      const end = before.text.length - (after.text.length - start - text.length);
      const typed = this.#withoutDots(text);
      // Among dots alone, only the caret says where the change is.
      const from = start + (typed ? text.indexOf(typed) : Math.max(0, Math.min(text.length, after.end - start)));
      const to = Math.max(from, end - (start + text.length - from - typed.length));
      return this.client.compose(from, to, typed, Math.max(0, Math.min(typed.length, after.end - from)));
    }
    const { start, end, text } = changeBetween(before, after);
    if (inputType === 'deleteContentBackward' && this.kind === 'secure') this.client.deleteBackward();
    else if (end > start || text) this.client.replace(start, end, text);
  }

  /** An input method that reopens secure text finds only dots, which must not take the place of what they stand for. */
  #withoutDots(composed: string): string {
    return this.kind === 'secure' ? composed.replace(/^•+|•+$/g, '') : composed;
  }

  #didSelect(): void {
    const { text, start, end } = this.#known;
    if (!this.focused || this.element.value !== text) return;
    this.#remember();
    const now = this.#known;
    if (now.start !== start || now.end !== end) this.client.select(now.start, now.end);
  }

  #listen(): void {
    const { canvas, client, element } = this;
    const page = canvas.ownerDocument;
    const { signal } = this.#listening;
    const on = <E extends Event>(target: EventTarget, type: string, listener: (event: E) => unknown): void =>
      target.addEventListener(type, (event) => void (this.#muted || listener(event as E)), { signal });

    on<KeyboardEvent>(element, 'keydown', (event) => {
      if (event.isComposing || this.#composition !== null) {
        // These belong to the input method. Should it pass them on, they must neither move the focus nor submit.
        if (event.key === 'Tab' || event.key === 'Enter') event.preventDefault();
        return;
      }
      // A key can come before the news of a selection that was made just ahead of it.
      this.#didSelect();
      if (client.key(true, event)) event.preventDefault();
    });
    on<KeyboardEvent>(element, 'keyup', (event) => client.key(false, event));
    on<InputEvent>(element, 'beforeinput', (event) => {
      const { inputType } = event;
      if (this.#composition !== null) return;
      this.#didSelect();
      const { start, end } = this.#known;
      if (inputType.startsWith('history')) client.undo(inputType === 'historyRedo');
      else if (inputType === 'insertLineBreak' || inputType === 'insertParagraph') client.replace(start, end, '\n');
      else if (inputType === 'deleteContentBackward' && element.value === '') client.deleteBackward();
      else if (this.kind === 'secure' && inputType === 'insertText' && event.cancelable) {
        client.replace(start, end, event.data ?? '');
      } else return;
      event.preventDefault();
    });
    on<InputEvent>(element, 'input', (event) => this.#didInput(event));
    // Even in secure text a composition is left to stand: masked, it would be sent again with each letter.
    on(element, 'compositionstart', () => (this.#composition = this.#known.start));
    on<CompositionEvent>(element, 'compositionend', ({ data }) => {
      if (this.#composition === null) return;
      this.#composition = null;
      client.commit(this.#withoutDots(data));
    });
    // Browsers differ in which of the two they tell.
    for (const target of [page, element]) on(target, 'selectionchange', () => this.#didSelect());
    for (const type of ['copy', 'cut']) {
      on<ClipboardEvent>(element, type, (event) => {
        event.preventDefault();
        const text = client.copy(type === 'cut');
        if (text !== null) event.clipboardData?.setData('text/plain', text);
      });
    }
    on<ClipboardEvent>(element, 'paste', (event) => {
      event.preventDefault();
      client.paste(event.clipboardData?.getData('text/plain') ?? '');
    });
    on<FocusEvent>(element, 'blur', ({ relatedTarget }) => {
      const next = relatedTarget as Element | null;
      // The canvas and the elements that stand for its views are not somewhere else.
      if (page.hasFocus() && next !== canvas && !next?.closest('[data-quadkit-elements]')) client.leave();
    });
    on(canvas, 'mousedown', (event) => {
      event.preventDefault();
      this.focus();
    });
    on(canvas, 'focus', () => this.focus());

    const viewport = page.defaultView?.visualViewport;
    if (!viewport) return;
    on(viewport, 'resize', () => {
      const box = canvas.getBoundingClientRect();
      const lost = page.documentElement.clientHeight - viewport.height * viewport.scale;
      const hidden = (box.bottom - viewport.offsetTop - viewport.height) * (canvas.offsetHeight / box.height);
      // On a turned screen, the system's keyboard does not come from the bottom.
      client.cover(
        lost > LEAST_KEYBOARD && hidden > 0 && !canvasTurns.has(canvas) ? Math.min(hidden, canvas.offsetHeight) : 0,
      );
    });
  }
}

/** Text entry for the screen on a canvas. It has an element in the page only while something is being edited. */
export function createTextEntry(canvas: HTMLCanvasElement): TextEntryHost {
  const view = canvas.ownerDocument.defaultView ?? window;
  const { userAgent, maxTouchPoints } = view.navigator;
  let field: HiddenField | null = null;
  return {
    // An iPad calls itself a Macintosh.
    hasSoftKeyboard: /Android|iPhone|iPad/.test(userAgent) || (userAgent.includes('Macintosh') && maxTouchPoints > 1),
    get hasKeys() {
      return view.matchMedia('(pointer: fine)').matches;
    },
    show(client, state, grabs) {
      const former = field;
      const isNew = former?.client !== client || former.kind !== state.kind;
      if (isNew) former?.remove();
      const shown = (field = isNew ? new HiddenField(canvas, client, state.kind) : former);
      shown.update(state);
      if (isNew || grabs) shown.focus();
    },
    hide() {
      const former = field;
      field = null;
      former?.remove();
    },
  };
}
