import type { ElementDescription } from '../../accessibility/element.js';
import { toColor } from '../../graphics/color.js';
import { UIFont } from '../../graphics/text/font.js';
import type { Timer } from '../../layers/timers.js';
import { UIControl } from '../control/control.js';
import { UILabel } from '../label/label.js';
import { IconView } from '../theme/icon-view.js';
import type { Icon } from '../theme/icons.js';
import { addPart, centered, clamp, rect } from '../theme/parts.js';
import { themeOf } from '../theme/theme.js';
import type { KeySpec } from './layouts.js';

const REPEAT_DELAY = 0.5;
const REPEAT_INTERVAL = 0.1;

/** Each is [light, dark]. */
export const KEYBOARD_COLORS = {
  board: ['#dfe2e8', '#202227'],
  letter: ['#ffffff', '#50545e'],
  command: ['#bcc2cd', '#363940'],
} as const;

/** How a key looks now. */
export interface KeyFace {
  readonly title?: string;
  readonly icon?: Icon;
  /** For assistive technology, where the title will not do. */
  readonly name?: string;
  readonly tone: 'letter' | 'command' | 'tint';
}

/** One key. Its bounds take in half of each gap, so that no touch falls between keys. */
export class KeyView extends UIControl {
  readonly #cap = addPart(this);
  readonly #label = addPart(
    this,
    new UILabel({ textAlignment: 'center', adjustsFontSizeToFitWidth: true, baselineAdjustment: 'alignCenters' }),
  );
  readonly #icon = addPart(this, new IconView());
  #face: KeyFace = { tone: 'letter' };
  #margins = [0, 0];
  #timer: Timer | null = null;
  /** Whether the finger that is on the key has done its work, so that lifting it does nothing. */
  #spent = false;

  constructor(
    readonly spec: KeySpec,
    private readonly press: (spec: KeySpec) => void,
    didGoDown: (key: KeyView) => void,
  ) {
    super();
    this.layer.cornerRadius = 8;
    const goDown = (): void => {
      this.#spent = false;
      if (spec.kind === 'backspace') this.#repeatAfter(REPEAT_DELAY);
      didGoDown(this);
    };
    this.addTarget(goDown, ['touchDown']);
  }

  /** Does now what lifting the finger would do, if one is on the key. */
  pressEarly(): void {
    if (this.touchInside) this.$tapped();
  }

  /** The finger that is on the key is to do nothing more. */
  letGo(): void {
    this.#spent = true;
    this.layer.$context?.timers.cancel(this.#timer);
  }

  set face(face: KeyFace) {
    const { title, icon, tone } = this.#face;
    this.#face = face;
    if (title !== face.title || icon !== face.icon || tone !== face.tone) this.$changed();
  }

  /** Room at the left and the right that takes touches, but is not drawn. */
  set margins(margins: [number, number]) {
    this.#margins = margins;
    this.setNeedsLayout();
  }

  override layoutSubviews(): void {
    const theme = themeOf(this);
    const { title = '', icon = null, tone } = this.#face;
    const { width, height } = this.bounds;
    const [left, right] = this.#margins;
    const gap = clamp(Math.round(height / 18), 2, 4);
    const cap = rect(left + gap, gap + 1, width - left - right - 2 * gap, height - 2 * gap - 2);
    const tinted = tone === 'tint' && this.enabled && !this.highlighted;
    const light = (tone === 'letter') !== this.highlighted;
    const ink = tinted ? theme.onTint : this.enabled ? theme.label : theme.secondaryLabel;
    this.#cap.frame = cap;
    this.#cap.layer.cornerRadius = 2 * gap;
    this.#cap.backgroundColor = tinted
      ? theme.tint
      : toColor(KEYBOARD_COLORS[light ? 'letter' : 'command'][+theme.dark], 'key');
    const isCharacter = this.spec.kind === 'text' && title.length < 3;
    this.#label.font = UIFont.systemFontOfSize(Math.round(clamp(height * (isCharacter ? 0.41 : 0.28), 8, 30)));
    this.#label.frame = rect(cap.x + 2, cap.y, cap.width - 4, cap.height - (isCharacter ? 2 : 0));
    this.#label.text = title;
    this.#label.textColor = ink;
    const side = Math.round(Math.min(height * 0.44, cap.width - 4));
    this.#icon.frame = centered(cap, { width: side, height: side });
    this.#icon.icon = icon;
    this.#icon.color = ink;
  }

  override $tapped(): void {
    if (this.#spent) return;
    this.letGo();
    this.press(this.spec);
  }

  override $accessibility(): ElementDescription {
    const { name, title, tone } = this.#face;
    const selected = this.spec.kind === 'shift' ? tone === 'letter' : undefined;
    return { role: 'button', label: name ?? title, disabled: !this.enabled, selected };
  }

  #repeatAfter(seconds: number): void {
    const context = this.layer.$context;
    context?.timers.cancel(this.#timer);
    this.#timer =
      context?.timers.at(context.now + seconds, () => {
        if (!this.tracking) return;
        this.#spent = true;
        this.#repeatAfter(REPEAT_INTERVAL);
        this.press(this.spec);
      }) ?? null;
  }
}
