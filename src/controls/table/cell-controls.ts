// The small controls within a cell, and how a row describes itself to assistive technology.
import type { ElementAction, ElementDescription } from '../../accessibility/element.js';
import type { UIPress } from '../../views/focus/press.js';
import type { UIGestureRecognizer } from '../../views/input/recognizer.js';
import type { UITouch } from '../../views/input/touch.js';
import { UIView } from '../../views/view.js';
import { UIControl } from '../control/control.js';
import { UILabel } from '../label/label.js';
import { IconView } from '../theme/icon-view.js';
import { ADD_FILLED, GRIP, INFO, REMOVE_FILLED, type Icon } from '../theme/icons.js';
import { addPart, centered, rect, textSize } from '../theme/parts.js';
import { fontOf, METRICS, themeOf } from '../theme/theme.js';
import { localized } from '../theme/words.js';
import type { UITableViewCell } from './cell.js';

const ICON = { width: METRICS.iconSize, height: METRICS.iconSize };

function textsIn(view: UIView): string[] {
  if (view.hidden) return [];
  return view instanceof UILabel ? (view.text ? [view.text] : []) : view.subviews.flatMap(textsIn);
}

const nameOf = (cell: UITableViewCell): string => textsIn(cell.contentView)[0] ?? localized('row');

/** Whether there is something to operate inside a view. */
export const holdsControls = (view: UIView): boolean =>
  view.subviews.some(
    (each) =>
      !each.hidden && each.alpha > 0 && (each instanceof UIControl || each.canBecomeFocused || holdsControls(each)),
  );

export function describeRow(cell: UITableViewCell): ElementDescription | null {
  const label = textsIn(cell.contentView).join(', ');
  if (!cell.$table?.selection.isAllowed) return label ? { role: 'text', label } : null;
  if (!label && cell.selectionStyle === 'none') return null;
  const selected = cell.selected || cell.accessoryType === 'checkmark';
  return { role: 'button', label, selected: selected || undefined };
}

/** A button cannot hold controls, so in a row with some beside its content, the content stands for the row. */
export class ContentView extends UIView {
  constructor(private readonly cell: UITableViewCell) {
    super();
  }

  $accessibility(): ElementDescription | null {
    return holdsControls(this) || !this.cell.$table ? null : describeRow(this.cell);
  }

  $accessibilityPerform(action: ElementAction): boolean {
    return this.cell.$accessibilityPerform(action);
  }
}

class IconControl extends UIControl {
  protected readonly icon: IconView;

  constructor(
    protected readonly cell: UITableViewCell,
    icon: Icon,
  ) {
    super();
    this.icon = addPart(this, new IconView(icon));
    this.layer.cornerRadius = METRICS.cornerRadius;
  }

  override layoutSubviews(): void {
    this.icon.frame = centered(this.bounds, ICON);
    this.icon.alpha = this.highlighted ? 0.5 : 1;
  }
}

export class DetailButton extends IconControl {
  constructor(cell: UITableViewCell) {
    super(cell, INFO);
  }

  override layoutSubviews(): void {
    super.layoutSubviews();
    this.icon.color = this.tintColor;
  }

  override $tapped(): void {
    const table = this.cell.$table;
    const path = table?.rows.pathOf(this.cell);
    if (path) this.cell.$didChoose?.('accessoryAction');
    if (path) table?.tell('accessoryButtonTappedForRowWithIndexPath', path);
  }

  override $accessibility(): ElementDescription {
    return { role: 'button', label: localized('More about {0}', this, nameOf(this.cell)) };
  }
}

export class EditingControl extends IconControl {
  constructor(cell: UITableViewCell) {
    super(cell, REMOVE_FILLED);
  }

  override layoutSubviews(): void {
    super.layoutSubviews();
    // With no style it is sliding away, and keeps its look.
    const style = this.cell.editingStyle;
    if (style !== 'none') this.icon.icon = style === 'insert' ? ADD_FILLED : REMOVE_FILLED;
    this.icon.color = themeOf(this)[this.icon.icon === ADD_FILLED ? 'tint' : 'badge'];
  }

  override $tapped(): void {
    this.cell.$table?.editor.pressControl(this.cell);
  }

  override $accessibility(): ElementDescription {
    return {
      role: 'button',
      label: localized(this.cell.editingStyle === 'insert' ? 'Insert {0}' : 'Remove {0}', this, nameOf(this.cell)),
    };
  }
}

export class Grip extends IconControl {
  constructor(cell: UITableViewCell) {
    super(cell, GRIP);
  }

  override get $isPressable(): boolean {
    return false;
  }

  override layoutSubviews(): void {
    this.icon.frame = centered(this.bounds, ICON);
    this.icon.color = themeOf(this).tertiaryLabel;
  }

  override gestureRecognizerShouldBegin(_recognizer: UIGestureRecognizer): boolean {
    return false;
  }

  override beginTrackingWithTouch(touch: UITouch): boolean {
    return this.cell.$table?.reorder.begin(this.cell, touch) ?? false;
  }

  override continueTrackingWithTouch(): boolean {
    const reorder = this.cell.$table?.reorder;
    if (reorder?.cell !== this.cell) return false;
    reorder.follow();
    return true;
  }

  override endTrackingWithTouch(): void {
    if (this.cell.$table?.reorder.cell === this.cell) this.cell.$table.reorder.drop();
  }

  override cancelTrackingWithEvent(): void {
    if (this.cell.$table?.reorder.cell === this.cell) this.cell.$table.reorder.cancel();
  }

  override $key({ type }: UIPress): boolean {
    if (type !== 'upArrow' && type !== 'downArrow') return false;
    this.$step(type === 'upArrow' ? -1 : 1);
    return true;
  }

  override $step(direction: 1 | -1): boolean {
    return this.cell.$table?.reorder.step(this.cell, direction) ?? false;
  }

  override $accessibility(): ElementDescription {
    const { $index, $table } = this.cell;
    const range = { min: 1, max: $table?.geometry.rows ?? 1, now: $index + 1 };
    return { role: 'slider', label: localized('Reorder {0}', this, nameOf(this.cell)), range };
  }
}

export class DeleteButton extends UIControl {
  readonly label = addPart(this, new UILabel({ font: fontOf('button'), textColor: 'white', textAlignment: 'center' }));
  hasOwnTitle = false;

  constructor(private readonly cell: UITableViewCell) {
    super({ clipsToBounds: true });
    this.$wordsDidChange();
  }

  $wordsDidChange(): void {
    if (!this.hasOwnTitle) this.label.text = localized('Delete', this);
    if (this.cell.showingDeleteConfirmation) this.cell.$slideTo(this.naturalWidth, false);
  }

  get naturalWidth(): number {
    return Math.min(textSize(this.label).width + 2 * METRICS.margin, this.cell.layer.$width * 0.75);
  }

  override layoutSubviews(): void {
    this.label.frame = rect(0, 0, this.naturalWidth, this.layer.$height);
    this.label.alpha = this.highlighted ? 0.6 : 1;
  }

  override $tapped(): void {
    this.cell.$table?.editor.commit(this.cell, 'delete');
  }

  override $accessibility(): ElementDescription {
    return { role: 'button', label: this.label.text };
  }
}
