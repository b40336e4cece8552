import type { ElementDescription } from '../../accessibility/element.js';
import { UIEdgeInsetsInsetRect } from '../../geometry/insets.js';
import type { UIEvent } from '../../views/input/event.js';
import { UIControl } from '../control/control.js';
import { UILabel } from '../label/label.js';
import { IconView } from '../theme/icon-view.js';
import { addPart, centered, centerText, clamp, placePill, rect, shrunk, textSize } from '../theme/parts.js';
import { faded, fontOf, METRICS, themeOf } from '../theme/theme.js';
import type { UITabBarItem } from './tab-bar-item.js';

const ICON_HEIGHT = 28;
const TITLE_HEIGHT = 14;
const BADGE = 18;
const DOT = 10;

/** Shows a tab bar item: as a tab, or as a tile from which the bar is customised. */
export class Tab extends UIControl {
  readonly $ring = { thin: true };
  readonly #pill = addPart(this);
  readonly #icon = addPart(this, new IconView());
  readonly #label = addPart(this, new UILabel({ textAlignment: 'center' }));
  readonly #badge = addPart(this, new UILabel({ font: fontOf('badge'), textAlignment: 'center', textColor: 'white' }));

  constructor(
    readonly item: UITabBarItem,
    private readonly role: 'tab' | 'button',
  ) {
    super();
    this.layer.cornerRadius = METRICS.cornerRadius;
    // In front of the focus ring, which would cut off its top.
    this.#badge.layer.zPosition = 1;
  }

  override layoutSubviews(): void {
    const { bounds, item, selected } = this;
    const { $icon: icon, $text: text, badgeValue } = item;
    const theme = themeOf(this);
    const ink = !this.enabled ? theme.tertiaryLabel : selected ? theme.tint : theme.secondaryLabel;
    const content = centered(bounds, {
      width: bounds.width - 4,
      height: icon && text ? ICON_HEIGHT + TITLE_HEIGHT + 1 : ICON_HEIGHT,
    });
    const slot = { ...content, height: ICON_HEIGHT };
    this.#icon.icon = icon;
    this.#icon.color = ink;
    this.#icon.frame = UIEdgeInsetsInsetRect(
      centered(slot, shrunk(this.#icon.naturalSize, 48, ICON_HEIGHT)),
      item.imageInsets,
    );
    this.#label.text = text;
    this.#label.font = fontOf(icon ? 'caption' : 'segment');
    this.#label.textColor = ink;
    centerText(this.#label, icon ? rect(slot.x, slot.y + ICON_HEIGHT + 1, slot.width, TITLE_HEIGHT) : slot);
    // The pill marks the selection by more than colour.
    const width = Math.min(slot.width, icon ? 54 : textSize(this.#label).width + 24);
    const fill =
      selected && this.enabled
        ? faded(theme.tint, this.highlighted ? 0.26 : 0.14)
        : this.highlighted
          ? theme.fill
          : null;
    placePill(this.#pill, centered(slot, { width, height: ICON_HEIGHT }), fill);

    const badge = this.#badge;
    badge.hidden = badgeValue === null;
    badge.text = badgeValue;
    const side = badgeValue ? BADGE : DOT;
    const length = badgeValue ? clamp(textSize(badge).width + 10, BADGE, bounds.width) : DOT;
    const corner = Math.round(bounds.width / 2 + (icon ? 6 : width / 2 - 12));
    const x = Math.min(corner, bounds.width - length);
    // With no room beside a lone title, it goes above it.
    const y = !icon && x < corner ? Math.max(0, slot.y + 8 - side) : slot.y + (badgeValue ? -1 : 1);
    placePill(badge, rect(x, y, length, side), theme.badge);
  }

  override $tapped(event: UIEvent | null): void {
    this.$send(['primaryActionTriggered'], event);
  }

  override $accessibility(): ElementDescription {
    const { role, item, selected } = this;
    return { role, label: item.accessibilityLabel, value: item.badgeValue, selected, disabled: !this.enabled };
  }
}
