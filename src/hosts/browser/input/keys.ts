import { focusOf } from '../../../views/focus/engine.js';
import { sendKey } from '../../../views/focus/keyboard.js';
import { inputOf } from '../../../views/input/screen-input.js';
import type { UIScreen } from '../../../views/screen.js';

/** A canvas that covers this share of a page of its own is the whole program, and takes the keys with no click. */
const WHOLE_PAGE = 0.9;

function wantsFocus(canvas: HTMLCanvasElement): boolean {
  const { activeElement, body, defaultView: view } = canvas.ownerDocument;
  if (!view || activeElement !== body || canvas.tabIndex < 0) return false;
  const area = canvas.clientWidth * canvas.clientHeight;
  return canvas.autofocus || (view === view.top && area >= WHOLE_PAGE * view.innerWidth * view.innerHeight);
}

/** Turns the keys that a canvas gets into a screen's presses, until the screen is disposed. */
export function listenToKeys(screen: UIScreen, canvas: HTMLCanvasElement): void {
  const engine = focusOf(screen);
  const listening = new AbortController();
  const { signal } = listening;
  const addsTabIndex = !canvas.hasAttribute('tabindex');
  const hidesOutline = !canvas.style.outline;
  if (addsTabIndex) canvas.tabIndex = 0;
  if (hidesOutline) canvas.style.outline = 'none';
  /** The canvas has got the page's focus, and no key has gone down since. */
  let arrived = false;

  const onKey = (event: KeyboardEvent): void => {
    const down = event.type === 'keydown';
    if (down && (event.defaultPrevented || event.target !== canvas)) return;
    // The Tab that brings the focus goes down elsewhere.
    if (arrived && !down && event.key === 'Tab' && !event.altKey) engine.enter(event.shiftKey ? 'previous' : 'next');
    if (down) arrived = false;
    if (sendKey(screen, down, event)) event.preventDefault();
  };
  const onFocus = (event: FocusEvent): void => {
    arrived = event.type === 'focus';
    // The elements that stand for the views pass their keys on.
    if (!arrived && (event.relatedTarget as Element | null)?.closest?.('[data-quadkit-elements]')) return;
    engine.setBlurred(!arrived);
  };
  canvas.addEventListener('keydown', onKey, { signal });
  canvas.addEventListener('keyup', onKey, { signal });
  // These also come when the whole page gains and loses the focus.
  canvas.addEventListener('focus', onFocus, { signal });
  canvas.addEventListener('blur', onFocus, { signal });
  if (wantsFocus(canvas)) canvas.focus({ preventScroll: true });

  inputOf(screen).onDispose.push(() => {
    listening.abort();
    if (addsTabIndex) canvas.removeAttribute('tabindex');
    if (hidesOutline) canvas.style.outline = '';
  });
}
