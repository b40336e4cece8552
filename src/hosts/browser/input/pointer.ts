import type { Change } from '../../../views/input/delivery.js';
import { inputOf } from '../../../views/input/screen-input.js';
import type { UITouchType } from '../../../views/input/touch.js';
import type { UIScreen } from '../../../views/screen.js';
import { screenPoint } from '../turn.js';
import { listenToGamepads } from './gamepad.js';
import { listenToKeys } from './keys.js';
import { listenToWheel } from './wheel.js';

const TYPES: Readonly<Record<string, UITouchType>> = { mouse: 'indirectPointer', pen: 'pencil' };

/** Without these the page scrolls, zooms, selects or flashes under a finger. */
const STYLES: Readonly<Record<string, string>> = {
  'touch-action': 'none',
  'user-select': 'none',
  '-webkit-user-select': 'none',
  '-webkit-touch-callout': 'none',
  '-webkit-tap-highlight-color': 'transparent',
};

/** Sets those of the styles that the page has not chosen, and gives the function that takes them off. */
function applyStyles(canvas: HTMLCanvasElement, computed: CSSStyleDeclaration): () => void {
  const pageDecides = !['auto', ''].includes(computed.touchAction);
  const names = Object.keys(STYLES).filter(
    (name) => !canvas.style.getPropertyValue(name) && !(name === 'touch-action' && pageDecides),
  );
  for (const name of names) canvas.style.setProperty(name, STYLES[name]);
  return () => names.forEach((name) => canvas.style.removeProperty(name));
}

/** Turns a canvas's Pointer Events into a screen's touches and hovering, until the screen is disposed. */
export function listenToPointers(screen: UIScreen, canvas: HTMLCanvasElement): void {
  const input = inputOf(screen);
  const page = canvas.ownerDocument;
  const view = page.defaultView ?? window;
  const computed = view.getComputedStyle(canvas);
  const listening = new AbortController();
  const down = new Map<number, UITouchType>();
  /** The page is watched only while a pointer is down, so that it does not keep a dropped screen alive. */
  let watching: AbortController | null = null;

  function send(change: Change | 'hover' | 'leave', event: PointerEvent): void {
    // The browser has taken the offsets back through every CSS transform, but not `zoom`. They include the padding.
    const zoom = canvas.currentCSSZoom || 1;
    const x = event.offsetX / zoom - (parseFloat(computed.paddingLeft) || 0);
    const y = event.offsetY / zoom - (parseFloat(computed.paddingTop) || 0);
    const point = change !== 'cancelled' && Number.isFinite(x + y) ? screenPoint(canvas, x, y) : undefined;
    const type = TYPES[event.pointerType] ?? 'direct';
    const age = screen.$loop.frames ? Math.max(0, view.performance.now() - event.timeStamp) / 1000 : 0;
    input.send(change, [{ id: event.pointerId, point, type, force: event.pressure || undefined }], age);
  }

  function forget(id: number): boolean {
    const known = down.delete(id);
    if (down.size === 0) {
      watching?.abort();
      watching = null;
    }
    return known;
  }

  function cancel({ pointerId: id }: { pointerId: number }): void {
    if (forget(id)) input.send('cancelled', [{ id }]);
  }

  function cancelAll(): void {
    for (const pointerId of [...down.keys()]) cancel({ pointerId });
  }

  function watchPage(): AbortController {
    const controller = new AbortController();
    const { signal } = controller;
    view.addEventListener('blur', cancelAll, { signal });
    page.addEventListener('visibilitychange', () => page.hidden && cancelAll(), { signal });
    // A canvas that has left the page, or has lost the capture, does not hear of these itself.
    page.addEventListener('pointerup', cancel, { signal });
    page.addEventListener('pointercancel', cancel, { signal });
    page.addEventListener('lostpointercapture', (event) => event.target === page && cancel(event), { signal });
    return controller;
  }

  function on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    fn: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    canvas.addEventListener(type, fn, { signal: listening.signal });
  }

  on('pointerdown', (event) => {
    if (event.button !== 0) return;
    down.set(event.pointerId, TYPES[event.pointerType] ?? 'direct');
    watching ??= watchPage();
    try {
      canvas.setPointerCapture(event.pointerId);
    } catch {
      // An event that a script made has no pointer to capture.
    }
    send('began', event);
  });
  on('pointermove', (event) => {
    if (!down.has(event.pointerId)) {
      if (event.pointerType in TYPES) send('hover', event);
    } else if (event.isTrusted && event.pointerType === 'mouse' && !(event.buttons & 1)) {
      // While another button is held, the release of the main one comes as a move.
      forget(event.pointerId);
      send('ended', event);
    } else send('moved', event);
  });
  on('pointerup', (event) => forget(event.pointerId) && send('ended', event));
  on('pointercancel', cancel);
  on('lostpointercapture', cancel);
  on('pointerleave', (event) => event.pointerType in TYPES && send('leave', event));
  on('contextmenu', (event) => {
    // A finger that rests is a long press. A mouse's menu opens, and swallows the release of the button.
    if ([...down.values()].some((type) => type !== 'indirectPointer')) event.preventDefault();
    else cancelAll();
  });

  let pageCursor: string | null = null;
  input.hover.onCursor = (cursor) => {
    pageCursor ??= canvas.style.cursor;
    // A value that the browser refuses must not leave the former view's cursor.
    canvas.style.cursor = pageCursor;
    if (cursor) canvas.style.cursor = cursor;
    else pageCursor = null;
  };

  listenToWheel(screen, canvas);
  listenToKeys(screen, canvas);
  screen.$loadTextEntry = async () => (await import('./text.js')).createTextEntry(canvas);
  listenToGamepads(screen, canvas);

  const removeStyles = applyStyles(canvas, computed);
  input.onDispose.push(() => {
    listening.abort();
    watching?.abort();
    removeStyles();
  });
}
