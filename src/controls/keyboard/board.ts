// The keys of the on-screen keyboard: which page shows, the state of Shift, and where each key goes.
import type { ElementDescription } from '../../accessibility/element.js';
import { UIView } from '../../views/view.js';
import type { Icon } from '../theme/icons.js';
import { rect } from '../theme/parts.js';
import { KeyView, type KeyFace } from './key.js';
import { firstPage, rowsOf, wordsOf, type KeySpec, type Page, type UIKeyboardLayout } from './layouts.js';
import { wantsCapital, type UITextInputTraits } from './traits.js';

const ARROW = 'M12 3.5 L21 12.5 L16 12.5 L16 19.5 L8 19.5 L8 12.5 L3 12.5 Z';
const SHIFT_ICONS: Record<Shift, Icon> = {
  off: { stroke: ARROW, weight: 1.6 },
  on: { fill: ARROW, weight: 1.6 },
  locked: { fill: 'M12 2.5 L21 11.5 L16 11.5 L16 16 L8 16 L8 11.5 L3 11.5 Z M8 20 L16 20 L16 21 L8 21 Z', weight: 1.6 },
};
const ICONS: Partial<Record<KeySpec['kind'], Icon>> = {
  backspace: {
    stroke: 'M8.5 5 L20 5 Q22 5 22 7 L22 17 Q22 19 20 19 L8.5 19 L2 12 Z M11.5 9 L17.5 15 M17.5 9 L11.5 15',
    weight: 1.6,
  },
  language: { stroke: 'O12 12 9 M3 12 L21 12 M12 3 C6.5 7 6.5 17 12 21 C17.5 17 17.5 7 12 3', weight: 1.5 },
  hide: {
    stroke:
      'R2.5 3.5 19 12 2 M6.5 7.5 L7 7.5 M10 7.5 L10.5 7.5 M13.5 7.5 L14 7.5 M17 7.5 L17.5 7.5 M8 11.5 L16 11.5 M9 19 L12 21.5 L15 19',
    weight: 1.5,
  },
};

/** Two presses of Shift within this many seconds lock it. */
const LOCK_INTERVAL = 0.35;
const PADDING = 4;
const MAX_WIDTH = 1100;
const MAX_PAD_WIDTH = 420;

type Shift = 'off' | 'on' | 'locked';

/** What the keys depend on. */
export interface BoardState {
  /** Who is typed into. A new one starts from the first page. */
  readonly target: object;
  readonly traits: UITextInputTraits;
  readonly layout: UIKeyboardLayout;
  readonly switchesLanguage: boolean;
  readonly hasText: boolean;
  /** The last of the text before the caret. */
  readonly before: string;
}

export interface BoardActions {
  insert(text: string): void;
  backspace(): void;
  language(): void;
  hide(): void;
}

/** The keyboard's height on a screen of some size. */
export function boardHeight(width: number, height: number): number {
  return Math.round(Math.min(width >= 700 ? 280 : 216, height * 0.55));
}

const isCapitalDue = ({ traits, before }: BoardState): boolean => wantsCapital(traits, before);

export class BoardView extends UIView {
  #state: BoardState | null = null;
  #page: Page = 'letters';
  #shift: Shift = 'off';
  #shiftTime = -Infinity;
  /** The Shift key, if another key went down while it was held. */
  #heldShift: KeyView | null = null;
  #rows: KeyView[][] = [];
  #shown = '';

  constructor(private readonly actions: BoardActions) {
    super();
  }

  update(state: BoardState): void {
    const former = this.#state;
    const restarts = former?.target !== state.target || former.traits.keyboardType !== state.traits.keyboardType;
    this.#state = state;
    if (restarts) this.#page = firstPage(state.traits.keyboardType);
    // A held Backspace must not go on into the next text, but a letter that is on its way down belongs there.
    if (restarts) for (const key of this.#rows.flat()) if (key.spec.kind === 'backspace') key.letGo();
    const stands = former?.before === state.before && isCapitalDue(former) === isCapitalDue(state);
    if (restarts || (!stands && this.#shift !== 'locked')) this.#followText();
    this.#refresh();
  }

  override layoutSubviews(): void {
    const { width, height } = this.bounds;
    const room = Math.min(width - PADDING, this.#page === 'pad' ? MAX_PAD_WIDTH : MAX_WIDTH);
    const fixedWidth = (keys: KeyView[]): number => keys.reduce((sum, { spec }) => sum + (spec.width ?? 0), 0);
    const flexible = (keys: KeyView[]): number => keys.filter(({ spec }) => !spec.width).length;
    const unit = room / Math.max(...this.#rows.map((keys) => fixedWidth(keys) + 1.25 * flexible(keys)));
    const top = (row: number): number => Math.round(PADDING + ((height - 2 * PADDING) * row) / this.#rows.length);
    this.#rows.forEach((keys, row) => {
      const spare = room - unit * fixedWidth(keys);
      const indent = flexible(keys) > 0 ? 0 : Math.round(spare / 2);
      let x = (width - room) / 2 + indent;
      keys.forEach((key, index) => {
        const [left, right] = [index === 0 ? indent : 0, index === keys.length - 1 ? indent : 0];
        const from = Math.round(x) - left;
        x += key.spec.width ? key.spec.width * unit : spare / flexible(keys);
        key.frame = rect(from, top(row), Math.round(x) + right - from, top(row + 1) - top(row));
        key.margins = [left, right];
      });
    });
  }

  $accessibility(): ElementDescription {
    return { role: 'group', label: this.#state?.layout.name, container: true };
  }

  #followText(): void {
    this.#shift = this.#state && isCapitalDue(this.#state) ? 'on' : 'off';
  }

  #refresh(): void {
    const state = this.#state;
    if (!state) return;
    const specs = rowsOf(state.layout, state.traits.keyboardType, this.#page, state.switchesLanguage);
    const description = JSON.stringify(specs);
    if (description !== this.#shown) {
      this.#shown = description;
      for (const key of this.#rows.flat()) key.removeFromSuperview();
      this.#rows = specs.map((row) => row.map((spec) => new KeyView(spec, this.#press, this.#didGoDown)));
      for (const key of this.#rows.flat()) {
        this.addSubview(key);
        if (key.spec.kind === 'shift')
          key.addTarget(() => this.#refresh(), ['touchUpInside', 'touchUpOutside', 'touchCancel']);
      }
      this.setNeedsLayout();
    }
    for (const key of this.#rows.flat()) {
      key.face = this.#faceOf(key.spec, state);
      if (key.spec.kind === 'return') key.enabled = state.hasText || !state.traits.enablesReturnKeyAutomatically;
    }
  }

  #textOf({ text = '' }: KeySpec): string {
    const capital = text.toLocaleUpperCase(this.#state?.layout.language);
    // ß has no capital of one letter, and ".com" is no letter.
    return (this.#shift !== 'off' || this.#heldShift?.tracking) && capital.length === 1 ? capital : text;
  }

  #faceOf(spec: KeySpec, { layout, traits, switchesLanguage }: BoardState): KeyFace {
    const words = wordsOf(layout);
    switch (spec.kind) {
      case 'text':
        return { title: this.#textOf(spec), tone: 'letter' };
      case 'space':
        return { title: switchesLanguage ? layout.name : words.space, name: words.space, tone: 'letter' };
      case 'return':
        return { title: words[traits.returnKeyType], tone: traits.returnKeyType === 'default' ? 'command' : 'tint' };
      case 'shift':
        return {
          icon: SHIFT_ICONS[this.#shift],
          name: words.shift,
          tone: this.#shift === 'off' ? 'command' : 'letter',
        };
      case 'page':
        return { title: spec.text, tone: 'command' };
      default:
        return { icon: ICONS[spec.kind], name: words[spec.kind], tone: 'command' };
    }
  }

  /** Two thumbs overlap. Keys type in the order in which they went down, and a Shift that is held lasts until it lifts. */
  readonly #didGoDown = (key: KeyView): void => {
    if (key.spec.kind === 'shift') this.#heldShift = null;
    for (const other of this.#rows.flat()) {
      if (other === key || !other.tracking) continue;
      if (other.spec.kind === 'text' || other.spec.kind === 'space') other.pressEarly();
      else if (other.spec.kind === 'shift' && other !== this.#heldShift) {
        (this.#heldShift = other).letGo();
        this.#refresh();
      }
    }
  };

  readonly #press = (spec: KeySpec): void => {
    const { kind } = spec;
    const now = this.layer.$context?.now ?? 0;
    if (kind === 'page') this.#page = spec.page ?? 'letters';
    else if (kind === 'shift') {
      const locks = this.#shift !== 'locked' && now - this.#shiftTime < LOCK_INTERVAL;
      this.#shift = locks ? 'locked' : this.#shift === 'off' ? 'on' : 'off';
    } else if (kind === 'backspace' || kind === 'language' || kind === 'hide') this.actions[kind]();
    else {
      const text = kind === 'text' ? this.#textOf(spec) : kind === 'space' ? ' ' : '\n';
      if (this.#page === 'accents') this.#page = 'letters';
      this.actions.insert(text);
      if (this.#shift !== 'locked') this.#followText();
    }
    this.#shiftTime = kind === 'shift' ? now : -Infinity;
    this.#refresh();
  };
}
