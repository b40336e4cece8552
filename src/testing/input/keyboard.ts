import { mismatch } from '../../geometry/validate.js';
import { focusOf } from '../../views/focus/engine.js';
import { sendKey, type KeySample } from '../../views/focus/keyboard.js';
import { UIScreen } from '../../views/screen.js';
import { checkDuration, checkOptions, pass } from './driver.js';

const MODIFIERS = { Shift: 'shiftKey', Control: 'ctrlKey', Alt: 'altKey', Meta: 'metaKey' } as const;
const ALIASES = new Map([
  ['Space', ' '],
  ['\n', 'Enter'],
  ['\r\n', 'Enter'],
  ['\t', 'Tab'],
]);
const CODES = new Map([
  [' ', 'Space'],
  ['-', 'Minus'],
  ['=', 'Equal'],
  [',', 'Comma'],
  ['.', 'Period'],
  ['/', 'Slash'],
  [';', 'Semicolon'],
  ["'", 'Quote'],
  ['[', 'BracketLeft'],
  [']', 'BracketRight'],
  ['\\', 'Backslash'],
  ['`', 'Backquote'],
]);

/** The options of `press`. */
export interface PressOptions {
  /** How many seconds the key stays down. The default is 0. */
  readonly duration?: number;
}

/** A simulated keyboard. A key is a character or a name, as in `KeyboardEvent.key`, after any modifiers: `'Shift+Tab'`. */
export interface KeyboardDriver {
  /** Presses and releases a key, and draws a frame. It says whether the screen used the key, and kept it from the page. */
  press(key: string, options?: PressOptions): Promise<boolean>;
  /** Presses the key for each character in turn, and draws a frame. */
  type(text: string): Promise<void>;
  /** Puts a key down at once. For one that is down, it is a repeat. */
  down(key: string): boolean;
  /** Lets a key up at once. */
  up(key: string): void;
  /** Cancels every key that is down, as when the page loses the focus. */
  cancel(): void;
}

const graphemesOf = (text: string): string[] => Array.from(new Intl.Segmenter().segment(text), (part) => part.segment);

function codeOf(key: string): string {
  if (/^[a-z]$/i.test(key)) return `Key${key.toUpperCase()}`;
  if (/^\d$/.test(key)) return `Digit${key}`;
  if (Object.hasOwn(MODIFIERS, key)) return `${key}Left`;
  return CODES.get(key) ?? (/^[A-Z]\w+$/.test(key) ? key : '');
}

function parse(chord: string, action: string): KeySample {
  const [, prefix = '', name = ''] =
    (typeof chord === 'string' && /^((?:(?:Shift|Control|Alt|Meta)\+)*)(.+)$/s.exec(chord)) || [];
  const key = ALIASES.get(name) ?? name;
  if (!/^[A-Z][A-Za-z\d]+$/.test(key) && graphemesOf(key).length !== 1) {
    throw mismatch(`${action}: the key`, "a character or a name such as 'ArrowUp' or 'Shift+Tab'", chord);
  }
  const flags = Object.entries(MODIFIERS).filter(([modifier]) => prefix.includes(modifier));
  return {
    key,
    code: codeOf(key),
    ...(/^[A-Z]$/.test(key) && { shiftKey: true }),
    ...Object.fromEntries(flags.map(([, flag]) => [flag, true])),
  };
}

/** Presses keys on a screen by the path that real keys take. */
export function keyboard(screen: UIScreen): KeyboardDriver {
  if (!(screen instanceof UIScreen)) throw mismatch('keyboard: the screen', 'a UIScreen', screen);
  const engine = focusOf(screen);
  const held = new Set<string>();

  function send(down: boolean, sample: KeySample): boolean {
    screen.$checkLive('keyboard');
    const id = sample.code || sample.key;
    const repeat = down && held.has(id);
    if (down) held.add(id);
    else held.delete(id);
    const flags = Object.entries(MODIFIERS).filter(([modifier]) => held.has(`${modifier}Left`));
    return sendKey(screen, down, { ...sample, repeat, ...Object.fromEntries(flags.map(([, flag]) => [flag, true])) });
  }

  return {
    async press(key, options = {}) {
      const { duration = 0 } = checkOptions(options, ['duration'], 'press');
      const sample = parse(key, 'press');
      checkDuration(duration, 'press: duration');
      const used = send(true, sample);
      if (duration > 0) await pass(screen, duration);
      if (!screen.$isDisposed) send(false, sample);
      await pass(screen, 0);
      return used;
    },
    async type(text) {
      if (typeof text !== 'string') throw mismatch('type: the text', 'a string', text);
      for (const character of graphemesOf(text)) {
        const sample = parse(character, 'type');
        send(true, sample);
        if (screen.$isDisposed) return;
        send(false, sample);
      }
      await pass(screen, 0);
    },
    down: (key) => send(true, parse(key, 'down')),
    up: (key) => void send(false, parse(key, 'up')),
    cancel() {
      held.clear();
      engine.presses.cancel();
    },
  };
}
