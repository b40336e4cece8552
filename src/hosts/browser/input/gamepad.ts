import { focusOf } from '../../../views/focus/engine.js';
import type { Button, UIPressType } from '../../../views/focus/press.js';
import { inputOf } from '../../../views/input/screen-input.js';
import type { UIScreen } from '../../../views/screen.js';

/** By their index in the standard layout. */
const BUTTONS: Readonly<Record<number, UIPressType>> = {
  0: 'select',
  1: 'menu',
  4: 'pageUp',
  5: 'pageDown',
  9: 'playPause',
  12: 'upArrow',
  13: 'downArrow',
  14: 'leftArrow',
  15: 'rightArrow',
};
/** The left stick: each of its two axes, first negative and then positive. */
const STICK: readonly UIPressType[] = ['leftArrow', 'rightArrow', 'upArrow', 'downArrow'];
/** A stick presses from the first tilt, and lets go below the second. */
const TILT_ON = 0.6;
const TILT_OFF = 0.4;
/** Seconds until a held button repeats, and then between repeats. */
const REPEAT_DELAY = 0.4;
const REPEAT_INTERVAL = 0.1;
/** More than the buttons and stick directions of one pad. */
const SLOTS = 256;

/** The page must not keep a dropped screen alive, so this closure holds nothing but a weak reference. */
function onConnection(view: Window, callback: WeakRef<() => void>, signal: AbortSignal): void {
  view.addEventListener('gamepadconnected', () => callback.deref()?.(), { signal });
}

/** Turns gamepads into a screen's presses. They are polled at each refresh, but only while one is connected. */
export function listenToGamepads(screen: UIScreen, canvas: HTMLCanvasElement): void {
  const page = canvas.ownerDocument;
  const view = page.defaultView ?? window;
  const { presses } = focusOf(screen);
  const context = screen.$context;
  const listening = new AbortController();
  /** What is down, and when it next repeats. */
  const held = new Map<number, number>();

  function connectedPads(): Gamepad[] {
    try {
      return [...view.navigator.getGamepads()].filter((pad): pad is Gamepad => !!pad?.connected);
    } catch {
      // The page's permissions forbid gamepads, or the browser has none.
      return [];
    }
  }

  function follow(slot: number, down: boolean, time: number, type: UIPressType, gamepadButton?: number): void {
    const due = held.get(slot);
    if (down && (due === undefined || time >= due)) {
      const button: Button = { type, gamepadButton };
      held.set(slot, time + (due === undefined ? REPEAT_DELAY : REPEAT_INTERVAL));
      presses.down(`pad ${slot}`, button, due !== undefined);
    } else if (!down && held.delete(slot)) presses.up(`pad ${slot}`);
  }

  function poll(time: number): void {
    const connected = connectedPads();
    const { activeElement } = canvas.getRootNode() as Partial<DocumentOrShadowRoot>;
    const listens = page.hasFocus() && (activeElement === canvas || page.activeElement === page.body);
    const pads = listens ? connected : [];
    for (const slot of held.keys()) {
      if (pads.some(({ index }) => index === Math.floor(slot / SLOTS))) continue;
      held.delete(slot);
      presses.cancel((id) => id === `pad ${slot}`);
    }
    for (const { index, buttons, axes } of pads) {
      STICK.forEach((type, side) => {
        const slot = index * SLOTS + side;
        const tilt = (axes[side >> 1] ?? 0) * (side & 1 ? 1 : -1);
        follow(slot, tilt > (held.has(slot) ? TILT_OFF : TILT_ON), time, type);
      });
      for (let button = 0; button < Math.min(buttons.length, SLOTS - STICK.length); button++) {
        follow(
          index * SLOTS + STICK.length + button,
          buttons[button].pressed,
          time,
          BUTTONS[button] ?? 'other',
          button,
        );
      }
    }
    if (connected.length === 0) context.frameCallbacks.delete(poll);
  }

  const start = (): void => context.addFrameCallback(poll);
  onConnection(view, new WeakRef(start), listening.signal);
  if (connectedPads().length > 0) start();
  // The screen holds `start` through this set, until it is disposed.
  const kept = new Set([start]);
  inputOf(screen).onDispose.push(() => {
    kept.clear();
    listening.abort();
    context.frameCallbacks.delete(poll);
  });
}
