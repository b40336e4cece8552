// Keeps one screen's keyboard and hidden element in step with its first responder.
import { guard, reportError } from '../../platform/errors.js';
import type { TextEntryHost } from '../../platform/text-input.js';
import type { UIPress } from '../../views/focus/press.js';
import { inputOf } from '../../views/input/screen-input.js';
import { UIScreen } from '../../views/screen.js';
import { UIView } from '../../views/view.js';
import { boardHeight, BoardView } from './board.js';
import { Bridge, type Target } from './bridge.js';
import { KeyCursor } from './cursor.js';
import { toLayout, wordsOf, type UIKeyboardLayout, type UIKeyboardWords } from './layouts.js';
import { Panel } from './panel.js';
import { isTarget, Responders } from './responders.js';
import { traitsOf } from './traits.js';

export const MODES = ['automatic', 'onScreen', 'system'] as const;

/** Whose keyboard is used: Quadkit's, the system's, or whichever suits the device. */
export type UIKeyboardMode = (typeof MODES)[number];

/** Observers of the keyboard may change the first responder so many times in a row. */
const MAX_ROUNDS = 8;

const sessions = /* @__PURE__ */ new WeakMap<UIScreen, Session>();

const viewOrNull = (value: unknown): UIView | null => (value instanceof UIView ? value : null);

export class Session {
  mode: UIKeyboardMode = 'automatic';
  layouts: readonly UIKeyboardLayout[] = [toLayout('en', 'layouts')];
  layout = this.layouts[0];
  bridge: Bridge | null = null;
  /** Whether the user last chose a text by finger or by gamepad, and so may have no keys. */
  keyless = false;
  readonly panel: Panel;
  /** Each is called before every update, to notice that its text has lost the role of first responder. */
  readonly watchers = new Set<() => void>();
  readonly #responders: Responders;
  readonly #cursor = new KeyCursor();
  #board: BoardView | null = null;
  #host: TextEntryHost | null = null;
  #loading = false;
  #covered = 0;
  #shownState = '';
  #shownText = '';
  #updating = false;
  #stale = false;
  #disposed = false;

  constructor(readonly screen: UIScreen) {
    this.panel = new Panel(screen);
    this.#responders = new Responders(screen);
    screen.$context.afterLayout.add(this.update);
    inputOf(screen).onDispose.push(() => {
      this.#disposed = true;
      this.bridge = null;
      this.#host?.hide();
    });
    // A phone shows its keyboard only for a focus that a touch causes at once, so this cannot wait for the touch.
    this.#loading = !!screen.$loadTextEntry;
    void screen
      .$loadTextEntry?.()
      .then(
        (host) => (this.#host = host),
        (error) => reportError(error, 'the loading of text entry'),
      )
      .then(() => {
        this.#loading = false;
        this.update();
      });
  }

  get words(): UIKeyboardWords {
    return wordsOf(this.layout);
  }

  /** The text inside an input view or an accessory that has the typing, if one does. */
  get guest(): Target | null {
    return this.#responders.guest;
  }

  readonly update = (): void => {
    this.#stale = true;
    if (this.#updating) return;
    this.#updating = true;
    for (let round = 0; this.#stale && !this.#disposed && round < MAX_ROUNDS; round++) {
      this.#stale = false;
      for (const watcher of [...this.watchers]) watcher();
      guard('the keyboard', () => this.#follow());
    }
    this.#updating = false;
  };

  /** Waits, in case another text takes over. The timer is for a commit that has already run its update. */
  updateSoon(): void {
    const { $context } = this.screen;
    $context.setNeedsCommit();
    $context.timers.at($context.now, this.update);
  }

  /** Also takes the page's focus back, if that has gone elsewhere. */
  activate(): void {
    this.#shownState = '';
    this.update();
  }

  cover(height: number): void {
    this.#covered = Math.round(height);
    this.update();
  }

  /** Moves the ring onto the keyboard, and says whether there was anything there for it. */
  enterKeys(): boolean {
    const { window, frame } = this.panel;
    return !!window && !!frame && this.#cursor.enter(window);
  }

  /** Offers a press to the ring on the keyboard. Typing on real keys takes the ring off. */
  takes({ type, key }: UIPress): boolean {
    const { window } = this.panel;
    if (!window || !this.#cursor.active) return false;
    if (key?.characters !== ' ' && this.#cursor.press(window, type)) {
      this.update();
      return true;
    }
    this.#cursor.leave();
    return false;
  }

  #drawsKeys(): boolean {
    const host = this.#host;
    if (this.mode !== 'automatic') return this.mode === 'onScreen';
    return host ? !host.hasSoftKeyboard && (this.keyless || !host.hasKeys) : !this.#loading;
  }

  #follow(): void {
    const { panel } = this;
    if (this.#responders.review(panel.window)) {
      // The owner shows its caret only while it has the typing.
      viewOrNull(this.#responders.owner)?.setNeedsLayout();
      this.#stale = true;
    }
    const { window, owner, guest } = this.#responders;
    const target = guest ?? (isTarget(owner) ? owner : null);
    if (target !== (this.bridge?.target ?? null)) {
      this.bridge = target && new Bridge(this, target);
      this.#shownState = '';
      this.#cursor.leave();
      if (!target) this.#host?.hide();
      if (!target) this.#covered = 0;
    }
    const { bridge } = this;
    const readOnly = target?.editable === false;
    const accessory = readOnly && !guest ? null : viewOrNull(owner?.inputAccessoryView);
    const custom = this.#inputView(readOnly);
    const drawsKeys = !!bridge && !readOnly && !custom && this.#drawsKeys();
    if (bridge) this.#mirror(bridge, !custom && !drawsKeys && !readOnly);
    if (!window || !owner || (readOnly && !guest) || !(target ?? custom ?? accessory)) panel.hide();
    else {
      const source = viewOrNull(owner) ?? window;
      const { width, height } = this.screen.bounds;
      panel.show({
        source,
        dark: source.traitCollection.userInterfaceStyle === 'dark' || target?.keyboardAppearance === 'alert',
        accessory,
        main: custom ?? (drawsKeys ? this.#keysFor(bridge) : null),
        height: custom?.frame.height ?? (drawsKeys ? boardHeight(width, height) : this.#covered),
      });
    }
    if (!panel.window) this.#board = null;
    if (panel.window && panel.frame) this.#cursor.follow(panel.window);
    else this.#cursor.leave();
  }

  /** An input view that holds the guest has to stay. */
  #inputView(readOnly: boolean): UIView | null {
    const { owner, guest } = this.#responders;
    const owners = viewOrNull(owner?.inputView);
    if (owners && viewOrNull(guest)?.isDescendantOfView(owners)) return owners;
    return readOnly ? null : guest ? viewOrNull(guest.inputView) : owners;
  }

  #mirror(bridge: Bridge, usesSystemKeyboard: boolean): void {
    if (!this.#host) return;
    const state = bridge.state(usesSystemKeyboard);
    const description = JSON.stringify({ ...state, text: '' });
    // Showing measures the page, which a frame in which the text stands still should not pay for.
    if (description === this.#shownState && state.text === this.#shownText && !bridge.touched) return;
    const grabs = this.#shownState === '';
    [this.#shownState, this.#shownText, bridge.touched] = [description, state.text, false];
    this.#host.show(bridge, state, grabs);
  }

  #keysFor(bridge: Bridge): BoardView {
    const act = (action: (target: Target) => unknown): void => {
      const target = this.bridge?.target;
      if (target?.isFirstResponder()) guard('the keyboard', () => action(target));
      this.update();
    };
    this.#board ??= new BoardView({
      insert: (text) => act(() => this.bridge?.type(text)),
      backspace: () => act((target) => target.deleteBackward()),
      hide: () => act((target) => target.resignFirstResponder()),
      language: () =>
        act(() => (this.layout = this.layouts[(this.layouts.indexOf(this.layout) + 1) % this.layouts.length])),
    });
    const { target, before } = bridge;
    const switchesLanguage = this.layouts.length > 1;
    this.#board.update({
      target,
      before,
      traits: traitsOf(target),
      layout: this.layout,
      switchesLanguage,
      hasText: target.hasText(),
    });
    return this.#board;
  }
}

export function sessionOf(screen: UIScreen): Session {
  if (!sessions.has(screen)) sessions.set(screen, new Session(screen));
  return sessions.get(screen) as Session;
}

/** The session of the screen that a view is on, if it is on one. */
export function sessionAt({ layer }: UIView): Session | null {
  const screen = layer.$context && UIScreen.screens.find(({ $context }) => $context === layer.$context);
  return screen ? sessionOf(screen) : null;
}
