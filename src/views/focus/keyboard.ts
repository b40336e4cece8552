// From the web's description of a key to a press. Real keys and simulated ones both enter by `sendKey`.
import type { UIScreen } from '../screen.js';
import { focusOf } from './engine.js';
import type { UIKeyModifierFlag, UIPressType } from './press.js';

/** The part of a `KeyboardEvent` that matters. */
export interface KeySample {
  readonly key: string;
  readonly code: string;
  readonly keyCode?: number;
  readonly repeat?: boolean;
  readonly isComposing?: boolean;
  readonly shiftKey?: boolean;
  readonly ctrlKey?: boolean;
  readonly altKey?: boolean;
  readonly metaKey?: boolean;
  getModifierState?(key: string): boolean;
}

/** What a key has for a code while an input method has it. */
const COMPOSING = 229;

/** By name, or for the remotes of televisions that give none, by the legacy key code. */
const TYPES = /* @__PURE__ */ new Map<string | number | undefined, UIPressType>([
  ['ArrowUp', 'upArrow'],
  ['ArrowDown', 'downArrow'],
  ['ArrowLeft', 'leftArrow'],
  ['ArrowRight', 'rightArrow'],
  ['Enter', 'select'],
  [' ', 'select'],
  ['Select', 'select'],
  ['Escape', 'menu'],
  ['GoBack', 'menu'],
  ['BrowserBack', 'menu'],
  [461, 'menu'],
  [10009, 'menu'],
  ['MediaPlayPause', 'playPause'],
  ['MediaPlay', 'playPause'],
  ['MediaPause', 'playPause'],
  [415, 'playPause'],
  [10252, 'playPause'],
  ['PageUp', 'pageUp'],
  ['PageDown', 'pageDown'],
  ['ChannelUp', 'pageUp'],
  ['ChannelDown', 'pageDown'],
]);

function modifiersOf(sample: KeySample): UIKeyModifierFlag[] {
  const flags: UIKeyModifierFlag[] = [];
  if (sample.getModifierState?.('CapsLock')) flags.push('alphaShift');
  if (sample.shiftKey) flags.push('shift');
  if (sample.ctrlKey) flags.push('control');
  if (sample.altKey) flags.push('alternate');
  if (sample.metaKey) flags.push('command');
  return flags;
}

/** Says whether the screen has used the key, so that the page should not. The browser keeps its shortcuts. */
export function sendKey(screen: UIScreen, down: boolean, sample: KeySample): boolean {
  const { presses } = focusOf(screen);
  const { key: characters = '', code = '', keyCode } = sample;
  const id = `key ${code || keyCode || characters}`;
  if (!down) {
    const used = presses.up(id);
    // macOS reports no release of the keys that come up while Command is held.
    if (characters === 'Meta') presses.cancel((_, { key }) => !!key?.modifierFlags.includes('command'));
    return used;
  }
  if (sample.isComposing || keyCode === COMPOSING) return false;
  const key = Object.freeze({
    characters,
    charactersIgnoringModifiers: [...characters].length === 1 ? characters.toLowerCase() : characters,
    keyCode: code,
    modifierFlags: Object.freeze(modifiersOf(sample)),
  });
  const type = TYPES.get(characters) ?? TYPES.get(keyCode) ?? 'other';
  const used = presses.down(id, { type, key }, sample.repeat);
  return used && !(sample.ctrlKey || sample.metaKey || sample.altKey || /^F\d+$/.test(characters));
}
