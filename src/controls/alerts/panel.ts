// The card of a dialog: some text over rows of buttons. When it is too tall, each of the two scrolls.
import type { ElementDescription } from '../../accessibility/element.js';
import type { UIFont } from '../../graphics/text/font.js';
import type { ScrollKey } from '../../views/focus/scroller.js';
import type { UIEvent } from '../../views/input/event.js';
import { UIView } from '../../views/view.js';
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

/** The text or the buttons of a card. */
class Area extends UIScrollView {
  /** `next` takes the keys that this area has no room for. */
  constructor(private readonly next?: Area) {
    super({ delaysContentTouches: false });
  }

  override touchesShouldCancelInContentView(): boolean {
    return true;
  }

  override $takeKey(key: ScrollKey): boolean {
    const { contentSize, bounds } = this;
    return (contentSize.height > bounds.height && super.$takeKey(key)) || !!this.next?.$takeKey(key);
  }
}

export class Panel extends UIView {
  readonly #text = new Area();
  readonly #buttons = new Area(this.#text);
  readonly #labels: UILabel[] = [];
  readonly #lines: UIView[] = [];

  constructor() {
    super({ clipsToBounds: true });
    this.layer.cornerRadius = METRICS.panelRadius;
    this.$adopt(this.#text);
    this.$adopt(this.#buttons);
  }

  /** Lays out the content, with one or two buttons to each line, and gives its height. */
  fill(
    width: number,
    paragraphs: readonly Paragraph[],
    lines: readonly (readonly Row[])[],
    rowHeight: number,
    padding: number,
  ): number {
    const textHeight = this.#fillText(width, paragraphs, padding);
    this.#fillButtons(width, lines, rowHeight, textHeight > 0);
    this.backgroundColor = themeOf(this).elevated;
    this.setNeedsLayout();
    return textHeight + lines.length * rowHeight;
  }

  /** Goes back to the start, and shows the indicators of what is too tall. */
  rewind(): void {
    for (const area of [this.#text, this.#buttons]) {
      area.setContentOffset({ x: 0, y: 0 });
      if (area.contentSize.height > area.bounds.height) area.flashScrollIndicators();
    }
  }

  /** With too little room for both, the buttons have what they need, up to half of it or all that the text leaves. */
  override layoutSubviews(): void {
    const { width, height } = this.bounds;
    const room = Math.max(Math.ceil(height / 2), height - this.#text.contentSize.height);
    const foot = Math.min(this.#buttons.contentSize.height, room);
    this.#text.frame = rect(0, 0, width, height - foot);
    this.#buttons.frame = rect(0, height - foot, width, foot);
  }

  #fillText(width: number, paragraphs: readonly Paragraph[], padding: number): number {
    const theme = themeOf(this);
    const textWidth = width - 2 * METRICS.margin;
    let y = 0;
    paragraphs.forEach(({ text, font, color }, i) => {
      const label = (this.#labels[i] ??= addPart(
        this.#text,
        new UILabel({ numberOfLines: 0, textAlignment: 'center' }),
      ));
      Object.assign(label, { text, font, textColor: theme[color], hidden: !text });
      if (!text) return;
      y += y === 0 ? padding : 6;
      label.frame = rect(METRICS.margin, y, textWidth, label.sizeThatFits({ width: textWidth, height: 0 }).height);
      y += label.frame.height;
    });
    if (y > 0) y += padding;
    this.#text.contentSize = { width, height: y };
    return y;
  }

  #fillButtons(width: number, lines: readonly (readonly Row[])[], rowHeight: number, isBelowText: boolean): void {
    const { separator } = themeOf(this);
    const hairline = hairlineOf(this);
    let y = 0;
    let count = 0;
    const rule = (left: number, length: number, height: number): void => {
      const line = (this.#lines[count++] ??= addPart(this.#buttons));
      line.frame = rect(left, y, length, height);
      line.backgroundColor = separator;
    };
    for (const rows of lines) {
      if (y > 0 || isBelowText) rule(0, width, hairline);
      const edge = (i: number): number => Math.round((i * width) / rows.length);
      rows.forEach((row, i) => {
        if (i > 0) rule(edge(i), hairline, rowHeight);
        this.#buttons.addSubview(row);
        row.frame = rect(edge(i), y, edge(i + 1) - edge(i), rowHeight);
        row.setNeedsLayout();
      });
      y += rowHeight;
    }
    for (const line of this.#lines.splice(count)) line.removeFromSuperview();
    this.#buttons.contentSize = { width, height: y };
  }
}
