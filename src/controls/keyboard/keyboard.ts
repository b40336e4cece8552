import type { CGRect } from '../../geometry/types.js';
import { checkChoice, mismatch } from '../../geometry/validate.js';
import { UIScreen } from '../../views/screen.js';
import { checkList } from '../theme/parts.js';
import { toLayout, type UIKeyboardLayout } from './layouts.js';
import { MODES, sessionOf, type Session, type UIKeyboardMode } from './session.js';

const MAX_LAYOUTS = 64;

const keyboards = /* @__PURE__ */ new WeakMap<UIScreen, UIKeyboard>();

/** The settings of one screen's keyboard. */
export class UIKeyboard {
  readonly #session: Session;

  private constructor(screen: UIScreen) {
    this.#session = sessionOf(screen);
  }

  /** A screen's keyboard. From this call on, it also serves the program's own `UIKeyInput` responders. */
  static forScreen(screen: UIScreen): UIKeyboard {
    if (!(screen instanceof UIScreen)) throw mismatch('forScreen: the screen', 'a UIScreen', screen);
    screen.$checkLive('forScreen');
    if (!keyboards.has(screen)) keyboards.set(screen, new UIKeyboard(screen));
    return keyboards.get(screen) as UIKeyboard;
  }

  /** Whose keyboard is used. The default is `'automatic'`. Real keys work in every mode. */
  get mode(): UIKeyboardMode {
    return this.#session.mode;
  }
  set mode(value: UIKeyboardMode) {
    this.#session.mode = MODES[checkChoice(value, MODES, 'mode')];
    this.#session.update();
  }

  /** The layouts that the language key goes through: `'en'`, `'de'`, `'fr'` or your own. The default is English. */
  get layouts(): readonly UIKeyboardLayout[] {
    return this.#session.layouts;
  }
  set layouts(values: readonly (UIKeyboardLayout | 'en' | 'de' | 'fr')[]) {
    const layouts = checkList(values, 'layouts', MAX_LAYOUTS, toLayout).map((each) => toLayout(each, 'layouts'));
    if (layouts.length === 0) throw mismatch('the length of layouts', 'at least 1', 0);
    this.#session.layouts = Object.freeze(layouts);
    this.#session.layout = layouts[0];
    this.#session.update();
  }

  /** The language of the layout in use. It must be that of one of `layouts`. */
  get language(): string {
    return this.#session.layout.language;
  }
  set language(value: string) {
    const { layouts } = this.#session;
    this.#session.layout =
      layouts[
        checkChoice(
          value,
          layouts.map(({ language }) => language),
          'language',
        )
      ];
    this.#session.update();
  }

  /** What the keyboard and its accessory cover of the screen once they have arrived, or null. */
  get frame(): CGRect | null {
    const { frame } = this.#session.panel;
    return frame && { ...frame };
  }
}
