// A search bar's field, and the buttons that lie at its end.
import type { ElementDescription } from '../../accessibility/element.js';
import type { CGRect } from '../../geometry/types.js';
import type { UIPress, UIPressesEvent } from '../../views/focus/press.js';
import { UIControl } from '../control/control.js';
import { UITextField } from '../text-entry/text-field.js';
import { IconView } from '../theme/icon-view.js';
import { SEARCH, type Icon } from '../theme/icons.js';
import { addPart, centered, rect } from '../theme/parts.js';
import { fontOf, METRICS, themeOf } from '../theme/theme.js';
import { localized } from '../theme/words.js';
import type { UISearchBar } from './search-bar.js';

/** The room for an icon at either end of the field. */
export const ICON_ROOM = 34;
const ICON_SIZE = { width: 18, height: 18 };

export class SearchField extends UITextField {
  readonly #glass = addPart(this, new IconView(SEARCH));

  constructor(private readonly bar: UISearchBar) {
    super({
      font: fontOf('body'),
      clearButtonMode: 'always',
      returnKeyType: 'search',
      enablesReturnKeyAutomatically: true,
      autocapitalizationType: 'none',
    });
    this.layer.cornerRadius = METRICS.cornerRadius;
  }

  override textRectForBounds({ x, y, width, height }: CGRect): CGRect {
    return rect(x + ICON_ROOM, y, width - 2 * ICON_ROOM, height);
  }

  override editingRectForBounds(bounds: CGRect): CGRect {
    return this.textRectForBounds(bounds);
  }

  override layoutSubviews(): void {
    const theme = themeOf(this);
    this.backgroundColor = theme.fill;
    this.#glass.frame = centered(rect(1, 0, ICON_ROOM, this.bounds.height), ICON_SIZE);
    this.#glass.color = this.editing ? theme.tint : theme.secondaryLabel;
    super.layoutSubviews();
  }

  /** Escape is the cancel button's while that shows. Otherwise it ends editing, as in any field. */
  override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0].type === 'menu' && this.bar.showsCancelButton) this.bar.pressesBegan(presses, event);
    else super.pressesBegan(presses, event);
  }

  override $accessibility(): ElementDescription {
    const { accessibilityLabel } = this.bar;
    return {
      ...super.$accessibility(),
      role: 'searchbox',
      label: accessibilityLabel ?? this.placeholder ?? localized('Search', this),
    };
  }
}

export class FieldButton extends UIControl {
  readonly #icon: IconView;

  constructor(
    icon: Icon,
    private readonly name: string,
    private readonly toggles: boolean,
    private readonly didPress: () => void,
  ) {
    super({ hidden: true });
    this.#icon = addPart(this, new IconView(icon));
    this.layer.cornerRadius = METRICS.cornerRadius;
  }

  override layoutSubviews(): void {
    const theme = themeOf(this);
    const plate = this.selected ? theme.tint : null;
    this.backgroundColor = plate;
    this.#icon.frame = centered(this.bounds, ICON_SIZE);
    this.#icon.color = plate ? theme.onTint : theme.secondaryLabel;
    this.#icon.alpha = this.highlighted ? METRICS.disabledAlpha : 1;
  }

  override $tapped(): void {
    if (this.toggles) this.selected = !this.selected;
    this.didPress();
  }

  override $accessibility(): ElementDescription {
    return { role: 'button', label: localized(this.name, this), selected: this.toggles ? this.selected : undefined };
  }
}
