// The views of which a cell is made, and their layout. Each is made when it is first needed.
import type { CGRect } from '../../geometry/types.js';
import type { UIColor } from '../../graphics/color.js';
import { UIImageView } from '../../views/image-view.js';
import { stateOf } from '../../views/layout/state.js';
import { UIView } from '../../views/view.js';
import { UILabel } from '../label/label.js';
import { IconView } from '../theme/icon-view.js';
import { CHECK, CHEVRON_RIGHT } from '../theme/icons.js';
import { addPart, centered, rect, shrunk, textSize } from '../theme/parts.js';
import { faded, fontOf, hairlineOf, METRICS, themeOf, type Theme } from '../theme/theme.js';
import { ContentView, DeleteButton, DetailButton, EditingControl, Grip } from './cell-controls.js';
import type { UITableViewCell } from './cell.js';
import { INDEX_WIDTH } from './index-bar.js';
import type { UITableViewCellStyle } from './types.js';

const MARGIN = METRICS.margin;
const GAP = 8;
/** The width of a control, and how far the editing control pushes the content. */
const CONTROL = 44;
const INDENT = 36;
const CONTENT_MARGINS = { top: 11, left: 16, bottom: 11, right: 16 };
const CAPTION_WIDTH = 92;

export class CellParts {
  /** Holds all that is behind the content. Where a corner is square, it reaches past the cell, which clips it. */
  readonly card: UIView;
  readonly content: ContentView;
  readonly separator: UIView;
  text: UILabel | null = null;
  detail: UILabel | null = null;
  image: UIImageView | null = null;
  control: EditingControl | null = null;
  grip: Grip | null = null;
  confirmation: DeleteButton | null = null;
  background: UIView | null = null;
  selectedBackground: UIView | null = null;
  color: UIColor | null = null;
  #wash: UIView | null = null;
  #danger: UIView | null = null;
  #mark: IconView | null = null;
  #detailButton: DetailButton | null = null;
  /** The colour that the theme last gave each label. One that has another colour keeps it. */
  readonly #inks = new Map<UILabel, UIColor>();

  constructor(
    private readonly cell: UITableViewCell,
    readonly style: UITableViewCellStyle,
  ) {
    this.card = addPart(cell);
    cell.$adopt((this.content = new ContentView(cell)));
    stateOf(this.content).margins = CONTENT_MARGINS;
    this.separator = addPart(cell);
  }

  get confirmationWidth(): number {
    return this.confirmation?.naturalWidth ?? 0;
  }

  owns(view: UIView): boolean {
    return view === this.control || view === this.grip || view === this.#detailButton;
  }

  makeLabel(detail: boolean): UILabel {
    const { style } = this;
    const small = style === 'value2' || (detail && style === 'subtitle');
    const label = addPart(
      this.content,
      new UILabel({
        font: fontOf(!small ? 'body' : style === 'subtitle' ? 'footnote' : 'subheadline'),
        textAlignment: style === (detail ? 'value1' : 'value2') ? 'right' : 'left',
      }),
    );
    label.textColor = this.#inkFor(detail, themeOf(this.cell));
    this.#inks.set(label, label.textColor);
    return label;
  }

  makeImage(): UIImageView {
    return addPart(this.content, new UIImageView({ contentMode: 'scaleAspectFit' }));
  }

  /** These exist before they show, so that they have somewhere to come from. */
  prepareControls(): void {
    const { cell } = this;
    if (!this.control && cell.editingStyle !== 'none') cell.$adopt((this.control = new EditingControl(cell)));
    if (!this.grip && cell.$movable) cell.$adopt((this.grip = new Grip(cell)));
    cell.layer.setNeedsLayout();
  }

  prepareConfirmation(title: string): void {
    if (!this.confirmation) this.cell.$adopt((this.confirmation = new DeleteButton(this.cell)));
    this.#danger ??= addPart(this.card);
    this.confirmation.label.text = title;
    this.confirmation.$changed();
  }

  layOut(): void {
    const { cell } = this;
    const theme = themeOf(cell);
    const table = cell.$table;
    const { $width: width, $height: height } = cell.layer;
    const slide = cell.$slide;
    const editing = cell.$showsControls;
    const hasControl = editing && cell.editingStyle !== 'none';
    const hasGrip = editing && cell.$movable && cell.showsReorderControl;
    const left = (hasControl || (editing && (cell.$indents ?? cell.shouldIndentWhileEditing)) ? INDENT : 0) - slide;
    const indexed = table?.index.bar && !table.grouped;
    const edge = width - slide - (indexed ? INDEX_WIDTH - GAP : 0);

    if (this.control) {
      this.control.frame = rect((hasControl ? 4 : -CONTROL) - slide, 0, CONTROL, height);
      this.control.alpha = Number(hasControl);
      this.control.layer.setNeedsLayout();
    }
    if (this.grip) {
      this.grip.frame = rect(hasGrip ? edge - CONTROL - 4 : edge, 0, CONTROL, height);
      this.grip.alpha = Number(hasGrip);
    }
    if (this.confirmation) {
      this.confirmation.frame = rect(width - slide, 0, Math.max(slide, this.confirmationWidth), height);
      this.confirmation.alpha = Number(cell.showingDeleteConfirmation);
    }
    const end = hasGrip ? edge - CONTROL : edge;
    const right = this.#placeAccessory(end, theme);
    this.content.frame = rect(left, 0, right - left, height);
    const textStart = this.#placeContent(right < edge ? GAP : MARGIN, theme);
    // A cell that is leaving the table keeps its backdrop.
    if (!table && cell.$wasShown) return;
    this.#placeBackdrop(theme);

    const style = table?.separatorStyle ?? 'none';
    const x = style === 'singleLineEtched' ? 0 : left + slide + textStart;
    const thickness = hairlineOf(cell);
    this.separator.hidden =
      style === 'none' || (cell.$isLast && table?.grouped === true) || table?.reorder.cell === cell;
    this.separator.frame = rect(x, height - thickness, width - (indexed ? INDEX_WIDTH : 0) - x, thickness);
    this.separator.backgroundColor = table?.separatorColor ?? theme.separator;
  }

  #placeBackdrop(theme: Theme): void {
    const { cell, card } = this;
    const { $width: width, $height: height } = cell.layer;
    const grouped = cell.$table?.grouped ?? false;
    const lifted = cell.$table?.reorder.cell === cell;
    const radius = grouped ? METRICS.cornerRadius : 0;
    const above = cell.$isFirst || lifted ? 0 : radius;
    const below = cell.$isLast || lifted ? 0 : radius;
    card.frame = rect(0, -above, width, height + above + below);
    card.layer.cornerRadius = radius;
    card.backgroundColor = this.color ?? theme[lifted ? 'elevated' : grouped ? 'surface' : 'background'];
    card.layer.borderWidth = lifted ? 1 : 0;
    if (lifted) card.layer.borderColor = theme.separator;

    const inner = rect(0, above, width, height);
    const marked = (cell.selected || cell.highlighted) && cell.selectionStyle !== 'none';
    if (marked && !this.selectedBackground) this.#wash ??= addPart(card);
    if (this.background) this.background.frame = inner;
    for (const view of [this.#wash, this.selectedBackground]) {
      if (!view) continue;
      view.frame = inner;
      view.alpha = Number(marked && view === (this.selectedBackground ?? this.#wash));
    }
    if (this.#wash) {
      const tinted = faded(theme.tint, theme.dark ? 0.26 : 0.13);
      this.#wash.backgroundColor = cell.selectionStyle === 'gray' ? theme.track : tinted;
    }
    if (this.#danger) {
      this.#danger.frame = rect(width - cell.$slide, above, cell.$slide, height);
      this.#danger.backgroundColor = theme.badge;
    }
    card.clipsToBounds = grouped && card.subviews.length > 0;
    for (const view of [this.text, this.detail, this.image])
      if (view && view.highlighted !== marked) view.highlighted = marked;
  }

  /** Gives where the content ends. */
  #placeAccessory(end: number, theme: Theme): number {
    const { cell } = this;
    const editing = cell.$showsControls;
    const height = cell.layer.$height;
    const own = editing ? cell.editingAccessoryView : cell.accessoryView;
    const type = own ? 'none' : editing ? cell.editingAccessoryType : cell.accessoryType;
    const isMark = type === 'checkmark' || type === 'disclosureIndicator';
    for (const view of [cell.accessoryView, cell.editingAccessoryView]) if (view) view.hidden = view !== own;
    if (this.#mark) this.#mark.alpha = Number(isMark);
    if (this.#detailButton) this.#detailButton.hidden = type !== 'detailDisclosureButton';

    let frame: CGRect | null = null;
    if (own) {
      const size = own.frame;
      frame = centered(rect(end - MARGIN - size.width, 0, size.width, height), size);
      own.center = { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 };
    } else if (isMark) {
      const mark = (this.#mark ??= addPart(cell, new IconView()));
      const checks = type === 'checkmark';
      mark.icon = checks ? CHECK : CHEVRON_RIGHT;
      mark.color = checks ? theme.tint : theme.tertiaryLabel;
      mark.frame = frame = centered(rect(end - (checks ? 36 : 30), 0, 22, height), { width: 22, height: 22 });
      return frame.x + 6;
    } else if (type === 'detailDisclosureButton') {
      if (!this.#detailButton) cell.$adopt((this.#detailButton = new DetailButton(cell)));
      this.#detailButton.frame = frame = rect(end - CONTROL - 4, 0, CONTROL, height);
      return frame.x + 6;
    }
    return frame?.x ?? end;
  }

  /** Gives where the text starts, in the content view. */
  #placeContent(rightMargin: number, theme: Theme): number {
    const { cell, text, detail, image, style } = this;
    const { $width, $height: height } = this.content.layer;
    let x = MARGIN + cell.indentationLevel * cell.indentationWidth;
    if (image) {
      const size = image.image && style !== 'value2' ? shrunk(image.image.size, $width / 2, height - 8) : null;
      image.frame = size ? centered(rect(x, 0, size.width, height), size) : rect(x, 0, 0, 0);
      if (size) x += Math.round(size.width) + 12;
    }
    for (const [label, ink] of this.#inks) {
      const next = this.#inkFor(label === detail, theme);
      if (label.textColor !== ink || ink === next) continue;
      label.textColor = next;
      this.#inks.set(label, label.textColor);
    }
    const width = Math.max(0, $width - rightMargin - x);
    const second = detail?.text ? detail : null;
    let [first, rest] = [rect(x, 0, width, height), rect(x, 0, width, height)];
    if (style === 'value2') {
      const caption = Math.min(CAPTION_WIDTH, width / 2);
      [first, rest] = [rect(x, 0, caption, height), rect(x + caption + GAP, 0, width - caption - GAP, height)];
    } else if (second && text?.text && style === 'value1') {
      // The title comes first, but leaves the value a third of the room.
      const least = Math.min(textSize(second).width, Math.round(width / 3));
      const title = Math.min(textSize(text).width, width - least - GAP);
      [first, rest] = [rect(x, 0, title, height), rect(x + title + GAP, 0, width - title - GAP, height)];
    } else if (second && text?.text) {
      const upper = Math.min(text.sizeThatFits({ width, height: 0 }).height, height);
      const lower = Math.min(second.sizeThatFits({ width, height: 0 }).height, height - upper);
      const top = Math.round((height - upper - lower) / 2);
      [first, rest] = [rect(x, top, width, upper), rect(x, top + upper, width, lower)];
    }
    // Text is drawn for its label's size, so a size on its way would stretch it.
    UIView.performWithoutAnimation(() => {
      if (text) text.frame = first;
      if (detail) detail.frame = rest;
    });
    return x;
  }

  #inkFor(detail: boolean, theme: Theme): UIColor {
    if (this.style === 'value2') return detail ? theme.label : theme.tint;
    return detail ? theme.secondaryLabel : theme.label;
  }
}
