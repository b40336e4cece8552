import { convertPoint } from '../../../layers/conversion.js';
import { isScroller, WHEEL_PAUSE, type Scroller, type WheelTurn } from '../../../views/focus/scroller.js';
import { chainOf, viewAt } from '../../../views/input/hit.js';
import { inputOf } from '../../../views/input/screen-input.js';
import type { UIScreen } from '../../../views/screen.js';
import { canvasTurns, screenPoint } from '../turn.js';

/** The points in a line, where the wheel counts in lines. */
const LINE = 40;
/** One notch in the legacy `wheelDelta`. */
const NOTCH = 120;
/** A trackpad's pinch comes as a wheel with Control held, at this many pixels for a factor of e. */
const PINCH = 100;
/** A notch with Control held counts as this many of those pixels. */
const MAX_PINCH_STEP = 25;

/** Safari's own event for a trackpad's pinch. */
interface GestureEvent extends MouseEvent {
  readonly scale: number;
}

function turnOf(event: WheelEvent): WheelTurn {
  const { deltaMode } = event;
  const scale = deltaMode === event.DOM_DELTA_LINE ? LINE : 1;
  let x = event.deltaX * scale;
  let y = event.deltaY * scale;
  if (event.ctrlKey) {
    return {
      x: 0,
      y: 0,
      unit: 'pixel',
      zoom: Math.exp(-Math.max(-MAX_PINCH_STEP, Math.min(MAX_PINCH_STEP, y)) / PINCH),
    };
  }
  if (event.shiftKey && x === 0) [x, y] = [y, 0];
  const { wheelDelta = 0 } = event as { wheelDelta?: number };
  // A trackpad's `wheelDelta` is three times its distance, which may be a whole notch by chance.
  const notched = wheelDelta !== 0 && wheelDelta % NOTCH === 0 && Math.abs(wheelDelta) !== 3 * Math.abs(x + y);
  return {
    x,
    y,
    unit: deltaMode === event.DOM_DELTA_PAGE ? 'page' : notched || scale > 1 ? 'notch' : 'pixel',
    zoom: 1,
  };
}

/** Gives the wheel to the scroll view under the pointer. What none takes is left to the page. */
export function listenToWheel(screen: UIScreen, canvas: HTMLCanvasElement): void {
  const input = inputOf(screen);
  const computed = (canvas.ownerDocument.defaultView ?? window).getComputedStyle(canvas);
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  /** A gesture stays with the view that took its first turn, even at the end of the content. */
  let holder: WeakRef<Scroller> | null = null;
  let heldUntil = 0;

  const inset = (x: number, y: number): [number, number] => [
    x - (parseFloat(computed.paddingLeft) || 0),
    y - (parseFloat(computed.paddingTop) || 0),
  ];

  function send(
    event: MouseEvent,
    turn: WheelTurn,
    point = screenPoint(canvas, ...inset(event.offsetX, event.offsetY)),
  ): void {
    if (event.defaultPrevented || !Number.isFinite(point.x + point.y + turn.x + turn.y + turn.zoom)) return;
    const { now } = screen.$context;
    const held = now < heldUntil ? holder?.deref() : undefined;
    const takes = (view: Scroller): boolean => view.$takeWheel(turn, convertPoint(point, null, view.layer));
    let taker = held?.window?.screen === screen && takes(held) ? held : undefined;
    // An event that cannot be cancelled is part of a scroll that the page already has.
    if (event.cancelable || !event.isTrusted)
      taker ??= chainOf(viewAt(screen, point, null))
        .filter(isScroller)
        .find(takes);
    if (!taker) return;
    if (taker !== held) holder = new WeakRef(taker);
    heldUntil = now + WHEEL_PAUSE;
    if (event.cancelable) event.preventDefault();
  }

  canvas.addEventListener('wheel', (event) => send(event, turnOf(event)), options);

  let lastScale = 1;
  const onGesture = (event: Event): void => {
    const gesture = event as GestureEvent;
    const zoom = event.type === 'gesturestart' ? 1 : gesture.scale / lastScale;
    lastScale = gesture.scale;
    // On a touch screen the fingers come as pointers too.
    if (!(zoom > 0) || zoom === 1 || input.touches.length > 0) return;
    const { left, top } = canvas.getBoundingClientRect();
    const [x, y] = inset(gesture.clientX - left, gesture.clientY - top);
    send(
      gesture,
      { x: 0, y: 0, unit: 'pixel', zoom },
      canvasTurns.get(canvas)?.inverse().transformPoint({ x, y }) ?? { x, y },
    );
  };
  canvas.addEventListener('gesturestart', onGesture, options);
  canvas.addEventListener('gesturechange', onGesture, options);
  input.onDispose.push(() => listening.abort());
}
