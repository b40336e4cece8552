// The pieces of a text field's picture, other than its text.
import type { ElementDescription } from '../../accessibility/element.js';
import type { CGRect } from '../../geometry/types.js';
import type { UIColor } from '../../graphics/color.js';
import { useFont } from '../../graphics/text/face.js';
import type { UIFont } from '../../graphics/text/font.js';
import { UIView } from '../../views/view.js';
import { UIControl } from '../control/control.js';
import { sessionAt } from '../keyboard/session.js';
import { IconView } from '../theme/icon-view.js';
import { CLEAR_FILLED } from '../theme/icons.js';
import { addPart, centered } from '../theme/parts.js';
import { themeOf, type Theme } from '../theme/theme.js';
import { localized } from '../theme/words.js';
import type { UITextBorderStyle } from './field-types.js';

/** From the side of a field to its text. */
export const BORDER_INSETS: Readonly<Record<UITextBorderStyle, number>> = {
  none: 0,
  line: 4,
  bezel: 7,
  roundedRect: 9,
};

export function paintBorder(
  view: UIView,
  style: UITextBorderStyle,
  theme: Theme,
  editing: boolean,
  isFilled: boolean,
): void {
  const { layer } = view;
  layer.cornerRadius = style === 'roundedRect' ? 8 : style === 'bezel' ? 3 : 0;
  layer.borderWidth = style === 'none' ? 0 : editing ? 2 : 1;
  layer.borderColor = editing ? theme.tint : style === 'line' ? theme.secondaryLabel : theme.tertiaryLabel;
  view.backgroundColor = isFilled
    ? null
    : style === 'roundedRect'
      ? theme.surface
      : style === 'bezel'
        ? theme.fill
        : null;
}

export class ClearButton extends UIControl {
  readonly #icon = addPart(this, new IconView(CLEAR_FILLED));

  constructor(private readonly clear: () => void) {
    super({ canBecomeFocused: false, cursor: 'default' });
  }

  override layoutSubviews(): void {
    const theme = themeOf(this);
    const side = Math.min(22, this.bounds.height);
    this.#icon.frame = centered(this.bounds, { width: side, height: side });
    this.#icon.color = this.highlighted ? theme.secondaryLabel : theme.tertiaryLabel;
  }

  override $tapped(): void {
    this.clear();
  }

  override $accessibility(): ElementDescription {
    const label = localized('Clear text', this);
    return { role: 'button', label: sessionAt(this)?.words.clear ?? label };
  }
}

/** A backing store for a field whose subclass draws its text or its placeholder. */
export class DrawnText extends UIView {
  #draw: ((context: CanvasRenderingContext2D) => void) | null = null;

  show(bounds: CGRect, font: UIFont, color: UIColor, draw: () => void): void {
    this.frame = this.bounds = bounds;
    this.#draw = (context) => {
      useFont(context, font.$face.css);
      context.fillStyle = context.strokeStyle = color.$style(context);
      draw();
    };
    this.setNeedsDisplay();
  }

  override drawRect(_rect: CGRect, context: CanvasRenderingContext2D): void {
    this.#draw?.(context);
  }
}
