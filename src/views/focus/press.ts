import { guard } from '../../platform/errors.js';
import { UIEvent } from '../input/event.js';
import type { UIResponder } from '../responder.js';
import type { UIScreen } from '../screen.js';
import type { UIWindow } from '../window.js';

/** What a press means, whether it comes from a keyboard, a remote or a gamepad. */
export type UIPressType =
  | 'upArrow'
  | 'downArrow'
  | 'leftArrow'
  | 'rightArrow'
  | 'select'
  | 'menu'
  | 'playPause'
  | 'pageUp'
  | 'pageDown'
  | 'other';

/** What a press did in the present event. */
export type UIPressPhase = 'began' | 'stationary' | 'ended' | 'cancelled';

/** A modifier key that is held. `'alphaShift'` is Caps Lock. */
export type UIKeyModifierFlag = 'alphaShift' | 'shift' | 'control' | 'alternate' | 'command';

/** A key of a keyboard. */
export interface UIKey {
  /** The text that it types, or else its name: `'A'`, `'ArrowUp'`, `'Escape'`. It is the web's `KeyboardEvent.key`. */
  readonly characters: string;
  /** The same, with a letter in lower case. */
  readonly charactersIgnoringModifiers: string;
  /** Its place on the keyboard in any layout: `'KeyW'`, `'Space'`. It is the web's `KeyboardEvent.code`. */
  readonly keyCode: string;
  /** The modifiers that were held when it went down. */
  readonly modifierFlags: readonly UIKeyModifierFlag[];
}

/** What has gone down. */
export interface Button {
  readonly type: UIPressType;
  readonly key?: UIKey;
  readonly gamepadButton?: number;
}

/** One key or button, from when it goes down until it comes up. The same object stands for it in every event. */
export class UIPress {
  /** What the key or button means. */
  readonly type: UIPressType;
  /** The key, or null for a gamepad. */
  readonly key: UIKey | null;
  /** The button's index in the standard gamepad layout, or null for a key or a stick. */
  readonly gamepadButton: number | null;
  /** The window in which it began. */
  readonly window: UIWindow;
  /** The first to hear of it. That stays so if the focus moves. */
  readonly responder: UIResponder;
  /** @internal */
  $phase: UIPressPhase = 'began';
  /** @internal */
  $time = 0;
  /** @internal Its responder has heard of the beginning. */
  $told = false;
  /** @internal Its beginning passed along the whole responder chain. */
  $unhandled = false;
  /** @internal Something used it, so the page should not. */
  $used = false;

  /** @internal */
  constructor({ type, key, gamepadButton }: Button, window: UIWindow, responder: UIResponder) {
    this.type = type;
    this.key = key ?? null;
    this.gamepadButton = gamepadButton ?? null;
    this.window = window;
    this.responder = responder;
  }

  /** What the press did in the present event. */
  get phase(): UIPressPhase {
    return this.$phase;
  }

  /** When it last changed, on the screen's clock. */
  get timestamp(): number {
    return this.$time;
  }

  /** 1 while it is down, and then 0. */
  get force(): number {
    return this.$phase === 'began' || this.$phase === 'stationary' ? 1 : 0;
  }
}

/** A key or a button has gone down or come up. */
export class UIPressesEvent extends UIEvent {
  readonly #press: UIPress;
  readonly #all: readonly UIPress[];
  #delivered = false;

  /** @internal */
  constructor(screen: UIScreen, press: UIPress, all: readonly UIPress[]) {
    super({ type: 'presses', timestamp: press.timestamp });
    this.$screen = screen;
    this.#press = press;
    this.#all = all;
  }

  /** Every press that is down, and the one that has just come up. */
  allPresses(): readonly UIPress[] {
    return [...this.#all];
  }

  /** @internal */
  override $windows(): readonly UIWindow[] {
    return [this.#press.window];
  }

  /** @internal */
  override $deliver(): void {
    const press = this.#press;
    const { phase, responder } = press;
    if (this.#delivered || (phase !== 'began' && !press.$told)) return;
    this.#delivered = press.$told = true;
    const handler = phase === 'began' ? 'pressesBegan' : phase === 'ended' ? 'pressesEnded' : 'pressesCancelled';
    guard(`${responder.constructor.name}.${handler}`, () => responder[handler]([press], this));
  }
}
