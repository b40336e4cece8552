// What a host supplies for typing: something that the system's input methods can write to, and a clipboard.
import type { CGRect } from '../geometry/types.js';

/** What the system is to know of the text that is being edited. */
export interface TextEntryState {
  /** Secure text is masked before it comes here. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Whether a composition that the host has begun still stands. */
  readonly composing: boolean;
  readonly kind: 'line' | 'lines' | 'secure';
  /** HTML attributes, such as `inputmode`. Null removes one. */
  readonly attributes: Readonly<Record<string, string | null>>;
  /** In the screen's points. An input method puts its candidates there. */
  readonly caret: CGRect;
  /** The text's view, in the screen's points; or null if the responder is no view. */
  readonly frame: CGRect | null;
}

/** Hears what the user does. Ranges count UTF-16 units of the last state's text. */
export interface TextEntryClient {
  /** Says whether the key has been used, so that the system should do nothing with it. */
  key(down: boolean, event: KeyboardEvent): boolean;
  replace(start: number, end: number, text: string): void;
  deleteBackward(): void;
  select(start: number, end: number): void;
  /** The range is now provisional text, with the caret `caret` units into it. */
  compose(start: number, end: number, text: string, caret: number): void;
  /** The composition is over. Empty text cancels it. */
  commit(text: string): void;
  /** Gives what is to go on the clipboard, if anything. */
  copy(cuts: boolean): string | null;
  paste(text: string): void;
  undo(redoes: boolean): void;
  /** The user has gone on to something else in the page, or has put the system's keyboard away. */
  leave(): void;
  /** The system's keyboard now covers so many points at the bottom of the screen. */
  cover(height: number): void;
}

export interface TextEntryHost {
  /** Whether the device shows a keyboard of its own. */
  readonly hasSoftKeyboard: boolean;
  /** Whether the device seems to have real keys. */
  readonly hasKeys: boolean;
  /** Takes typing for a client, or brings the state up to date. With `grabs`, it also takes the page's focus. */
  show(client: TextEntryClient, state: TextEntryState, grabs: boolean): void;
  hide(): void;
}

/** The system's clipboard. Node has none, nor has a page that is not a secure context. */
export function systemClipboard(): Partial<Clipboard> | undefined {
  return (globalThis.navigator as Navigator | undefined)?.clipboard;
}
