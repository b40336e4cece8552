import { guard } from '../../platform/errors.js';
import { UIApplication } from '../application.js';
import { windowOfResponder, type UIResponder } from '../responder.js';
import type { FocusEngine } from './engine.js';
import { UIPress, UIPressesEvent, type Button, type UIPressType } from './press.js';
import type { ScrollKey } from './scroller.js';
import type { UIFocusHeading } from './types.js';

/** The most keys and buttons that are down on one screen. More are ignored. */
const MAX_PRESSES = 128;

const HEADINGS: Partial<Record<UIPressType, UIFocusHeading>> = {
  upArrow: 'up',
  downArrow: 'down',
  leftArrow: 'left',
  rightArrow: 'right',
};

/** A responder that takes typing. */
interface KeyInput extends UIResponder {
  insertText?(text: string): void;
  deleteBackward?(): void;
}

/** The keys and buttons that are down on one screen. Each that begins ends, or is cancelled, exactly once. */
export class Presses {
  readonly #down = new Map<string, UIPress>();

  constructor(private readonly engine: FocusEngine) {}

  get count(): number {
    return this.#down.size;
  }

  /** Says whether the press was used. A repeat begins nothing, but does again what an unhandled press did. */
  down(id: string, button: Button, repeats = false): boolean {
    const { engine } = this;
    if (!repeats) this.#end(id, 'cancelled');
    const window = engine.screen.$keyWindow;
    if (!window || UIApplication.sharedApplication.isIgnoringInteractionEvents()) return false;
    engine.didPress();
    let press = this.#down.get(id);
    if (!press) {
      // A key that was cancelled stays so until it has come up. Only Tab passes through from the page.
      if ((repeats && button.key?.characters !== 'Tab') || this.#down.size >= MAX_PRESSES) return false;
      press = new UIPress(button, window, engine.responderIn(window));
      this.#down.set(id, press);
      this.#send(press);
      if (press.$phase === 'began') press.$phase = 'stationary';
    }
    // No responder can keep Tab, or the keyboard would be trapped in the canvas.
    const handled = !press.$unhandled && press.key?.characters !== 'Tab';
    const used = handled || this.#act(press);
    // A key that is held at the end of a list must not go on to scroll the page.
    press.$used = used || (press.$used && press.key?.characters !== 'Tab');
    return press.$used;
  }

  up(id: string): boolean {
    this.dropStrays();
    return this.#end(id, 'ended');
  }

  cancel(test: (id: string, press: UIPress) => boolean = () => true): void {
    for (const [id, press] of [...this.#down]) if (test(id, press)) this.#end(id, 'cancelled');
  }

  /** Cancels the presses whose responders have left their windows. */
  dropStrays(): void {
    if (this.#down.size === 0) return;
    const { screen } = this.engine;
    this.cancel((_, { responder, window }) => windowOfResponder(responder) !== window || window.screen !== screen);
  }

  #end(id: string, phase: 'ended' | 'cancelled'): boolean {
    const press = this.#down.get(id);
    if (!press) return false;
    this.#down.delete(id);
    press.$phase = phase;
    this.#send(press);
    return press.$used;
  }

  #send(press: UIPress): void {
    const { screen } = this.engine;
    press.$time = screen.$context.now;
    const event = new UIPressesEvent(screen, press, [...new Set([...this.#down.values(), press])]);
    guard('sendEvent', () => UIApplication.sharedApplication.sendEvent(event));
    // An override of `sendEvent` that keeps the end must leave no key held.
    if (press.force === 0) event.$deliver();
  }

  /** What a press does that no responder has handled. */
  #act({ type, key, responder }: UIPress): boolean {
    const { engine } = this;
    const name = key?.characters ?? '';
    const modifiers = key?.modifierFlags ?? [];
    if (modifiers.some((flag) => flag !== 'shift' && flag !== 'alphaShift')) return false;
    if (name === 'Tab') return engine.move(modifiers.includes('shift') ? 'previous' : 'next');
    const input: KeyInput = responder;
    if (input.insertText && input.isFirstResponder()) {
      if (name === 'Backspace') guard('deleteBackward', () => input.deleteBackward?.());
      // The names of keys are words in ASCII.
      const text = name === 'Enter' ? '\n' : /^[A-Z]\w+$/.test(name) ? '' : name;
      if (text) guard('insertText', () => input.insertText?.(text));
      if (text || name === 'Backspace') return true;
    }
    const heading = HEADINGS[type];
    if (heading && engine.move(heading)) return true;
    if (heading || type === 'pageUp' || type === 'pageDown') return engine.scroll(type as ScrollKey);
    return (name === 'Home' || name === 'End') && engine.scroll(name === 'Home' ? 'home' : 'end');
  }
}
