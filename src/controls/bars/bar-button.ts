import type { ElementDescription } from '../../accessibility/element.js';
import { UIEdgeInsetsInsetRect } from '../../geometry/insets.js';
import { guard } from '../../platform/errors.js';
import { UIApplication } from '../../views/application.js';
import type { UIEvent } from '../../views/input/event.js';
import { UIControl } from '../control/control.js';
import { UILabel } from '../label/label.js';
import { IconView } from '../theme/icon-view.js';
import { CHEVRON_LEFT } from '../theme/icons.js';
import { DURATIONS, fade } from '../theme/motion.js';
import { addPart, centered, rect, shrunk, textSize } from '../theme/parts.js';
import { fontOf, METRICS, themeOf } from '../theme/theme.js';
import type { UIBarButtonItem } from './bar-button-item.js';

const PADDING = 8;
const MIN_WIDTH = 44;
const MAX_IMAGE_HEIGHT = 30;
/** Where a back button's title starts. */
const AFTER_CHEVRON = 25;

/** Shows a bar button item, or with `isBack`, the way back that it names. */
export class BarButton extends UIControl {
  readonly $ring = { thin: true };
  readonly #plate = addPart(this);
  readonly #label = addPart(this, new UILabel());
  readonly #icon = addPart(this, new IconView());
  readonly #chevron: IconView | null;
  #lookedPressed = false;

  constructor(
    readonly item: UIBarButtonItem,
    isBack = false,
  ) {
    super();
    this.layer.cornerRadius = METRICS.cornerRadius;
    this.#chevron = isBack ? addPart(this, new IconView(CHEVRON_LEFT)) : null;
  }

  /** Takes up the item's properties, and gives the width that they need. */
  measure(): number {
    const { item } = this;
    const label = this.#label;
    this.enabled = item.enabled;
    this.#icon.icon = item.$icon;
    label.font = fontOf(item.style === 'done' ? 'headline' : 'body');
    let width = this.#iconSize().width;
    for (const text of item.$icon ? [null] : [...(item.possibleTitles ?? []), item.$text]) {
      label.text = text;
      width = Math.max(width, textSize(label).width);
    }
    this.$changed();
    return item.width > 0 ? item.width : Math.max(MIN_WIDTH, Math.ceil(width) + this.#lead() + this.#padding());
  }

  override layoutSubviews(): void {
    const { bounds, item, highlighted } = this;
    const theme = themeOf(this);
    const ink = this.enabled ? theme.tint : theme.tertiaryLabel;
    const area = rect(this.#lead(), 0, bounds.width - this.#lead() - this.#padding(), bounds.height);
    this.#plate.frame = centered(bounds, { width: bounds.width - 4, height: 32 });
    this.#plate.layer.cornerRadius = METRICS.cornerRadius - 1;
    this.#plate.backgroundColor = item.style === 'bordered' ? theme.fill : null;
    this.#label.frame = area;
    this.#label.textAlignment = this.#chevron ? 'left' : 'center';
    this.#label.textColor = ink;
    this.#icon.frame = UIEdgeInsetsInsetRect(centered(area, this.#iconSize()), item.imageInsets);
    this.#icon.color = ink;
    if (this.#chevron) {
      this.#chevron.frame = { ...centered(bounds, this.#chevron.naturalSize), x: 2 };
      this.#chevron.color = ink;
    }
    fade(this, this.#lookedPressed && !highlighted ? DURATIONS.press : 0, () => {
      for (const part of [this.#label, this.#icon, this.#chevron]) if (part) part.alpha = highlighted ? 0.4 : 1;
    });
    this.#lookedPressed = highlighted;
  }

  $wordsDidChange(): void {
    this.item.$didChange?.();
  }

  override $tapped(event: UIEvent | null): void {
    const { item } = this;
    const { action, target } = item;
    // The button follows its item only at the next layout.
    if (!item.enabled) return;
    this.$send(['primaryActionTriggered'], event);
    if (this.#chevron || !action) return;
    guard('the action of a UIBarButtonItem', () => {
      if (typeof action === 'function') return action.call(target, item, event);
      const application = UIApplication.sharedApplication;
      if (application.sendAction(action, target, item, event) || target) return;
      // An item is no responder, so the chain that starts at its bar is tried as well.
      let responder = this.nextResponder();
      while (responder && !(responder.canPerformAction(action, item) && action in responder))
        responder = responder.nextResponder();
      if (responder) application.sendAction(action, responder, item, event);
    });
  }

  override $accessibility(): ElementDescription {
    return { role: 'button', label: this.item.accessibilityLabel, disabled: !this.item.enabled };
  }

  #iconSize(): { width: number; height: number } {
    return shrunk(this.#icon.naturalSize, Infinity, MAX_IMAGE_HEIGHT);
  }

  #padding(): number {
    return PADDING + (this.item.style === 'bordered' ? 6 : 0);
  }

  #lead(): number {
    return this.#chevron ? AFTER_CHEVRON : this.#padding();
  }
}
