// The card of a dialog: some text over rows of buttons. It scrolls when it is too tall.
import type { ElementDescription } from '../../accessibility/element.js';
import type { UIFont } from '../../graphics/text/font.js';
import type { UIEvent } from '../../views/input/event.js';
import { UIControl } from '../control/control.js';
import { UILabel } from '../label/label.js';
import { UIScrollView } from '../scroll/scroll-view.js';
import { addPart, rect, textSize } from '../theme/parts.js';
import { fontOf, hairlineOf, METRICS, themeOf } from '../theme/theme.js';

const ROW_PADDING = 12;

/** One button of a dialog. */
export class Row extends UIControl {
  kind: 'plain' | 'bold' | 'destructive' = 'plain';
  readonly #shade = addPart(this);
  readonly #label = addPart(
    this,
    new UILabel({
      textAlignment: 'center',
      adjustsFontSizeToFitWidth: true,
      minimumFontSize: 12,
      baselineAdjustment: 'alignCenters',
    }),
  );

  constructor(readonly title: string) {
    super();
    this.#label.text = title;
    // The focus ring takes this shape, so the card's corners do not cut it.
    this.layer.cornerRadius = METRICS.panelRadius;
  }

  get naturalWidth(): number {
    this.#label.font = fontOf(this.kind === 'bold' ? 'headline' : 'body');
    return textSize(this.#label).width + 2 * ROW_PADDING;
  }

  override layoutSubviews(): void {
    const { width, height } = this.bounds;
    const theme = themeOf(this);
    this.#shade.frame = this.bounds;
    this.#shade.backgroundColor = this.highlighted ? theme.fill : null;
    this.#label.font = fontOf(this.kind === 'bold' ? 'headline' : 'body');
    this.#label.textColor = this.kind === 'destructive' ? theme.destructive : theme.tint;
    this.#label.frame = rect(ROW_PADDING, 0, width - 2 * ROW_PADDING, height);
  }

  /** Lifting counts only over the button itself, since its neighbours touch it. */
  override $tapped(event: UIEvent | null): void {
    const touch = event?.touchesForView(this)[0];
    if (!touch || this.pointInside(touch.locationInView(this))) this.$send(['primaryActionTriggered'], event);
  }

  override $accessibility(): ElementDescription {
    return { role: 'button', label: this.title };
  }
}

export interface Paragraph {
  readonly text: string | null;
  readonly font: UIFont;
  readonly color: 'label' | 'secondaryLabel';
}

export class Panel extends UIScrollView {
  readonly #labels: UILabel[] = [];
  readonly #lines: ReturnType<typeof addPart>[] = [];

  constructor() {
    super({ delaysContentTouches: false });
    this.layer.cornerRadius = METRICS.panelRadius;
  }

  override touchesShouldCancelInContentView(): boolean {
    return true;
  }

  /** Lays out the content, with one or two buttons to each line, and gives its height. */
  fill(
    width: number,
    paragraphs: readonly Paragraph[],
    lines: readonly (readonly Row[])[],
    rowHeight: number,
    padding: number,
  ): number {
    const theme = themeOf(this);
    const hairline = hairlineOf(this);
    const textWidth = width - 2 * METRICS.margin;
    let y = 0;
    paragraphs.forEach(({ text, font, color }, i) => {
      const label = (this.#labels[i] ??= addPart(this, new UILabel({ numberOfLines: 0, textAlignment: 'center' })));
      Object.assign(label, { text, font, textColor: theme[color], hidden: !text });
      if (!text) return;
      y += y === 0 ? padding : 6;
      label.frame = rect(METRICS.margin, y, textWidth, label.sizeThatFits({ width: textWidth, height: 0 }).height);
      y += label.frame.height;
    });
    if (y > 0) y += padding;
    let count = 0;
    const rule = (left: number, length: number, height: number): void => {
      const line = (this.#lines[count++] ??= addPart(this));
      line.frame = rect(left, y, length, height);
      line.backgroundColor = theme.separator;
    };
    for (const rows of lines) {
      if (y > 0) rule(0, width, hairline);
      const edge = (i: number): number => Math.round((i * width) / rows.length);
      rows.forEach((row, i) => {
        if (i > 0) rule(edge(i), hairline, rowHeight);
        this.addSubview(row);
        row.frame = rect(edge(i), y, edge(i + 1) - edge(i), rowHeight);
        row.setNeedsLayout();
      });
      y += rowHeight;
    }
    for (const line of this.#lines.splice(count)) line.removeFromSuperview();
    this.backgroundColor = theme.elevated;
    this.contentSize = { width, height: y };
    return y;
  }
}
