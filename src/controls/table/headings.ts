// The headers and footers of sections.
import { accessibilityDidChange, type ElementDescription } from '../../accessibility/element.js';
import type { CGRect } from '../../geometry/types.js';
import { checkText } from '../../graphics/text/shaped-text.js';
import { guard } from '../../platform/errors.js';
import { superviewOf } from '../../views/hierarchy.js';
import { checkView, UIView } from '../../views/view.js';
import { UILabel } from '../label/label.js';
import { addPart, clamp, rect } from '../theme/parts.js';
import { fontOf, METRICS, themeOf } from '../theme/theme.js';
import type { Geometry } from './geometry.js';
import type { TableState } from './state.js';

/** Between a grouped title and its card, and on its other side. */
const NEAR = 7;
const FAR = 13;
const MAX_SPARE = 8;
const MAX_SECTIONS_SHOWN = 2000;

export function titleOf(state: TableState, section: number, footer: boolean): string {
  const name = footer ? 'titleForFooterInSection' : 'titleForHeaderInSection';
  const title = state.ask(name, section);
  return title === null || title === undefined
    ? ''
    : (guard(name, () => checkText(title, `the result of ${name}`)) ?? '');
}

/** The height that a grouped title needs. A footer wraps. */
export function titleHeight(state: TableState, text: string, footer: boolean): number {
  if (!footer) return Math.ceil(fontOf('segment').lineHeight) + NEAR + FAR;
  const ruler = (state.headings.ruler ??= new UILabel({ font: fontOf('footnote'), numberOfLines: 0 }));
  ruler.text = text;
  const width = Math.max(1, state.view.layer.$width - 4 * METRICS.margin);
  return ruler.sizeThatFits({ width, height: 0 }).height + 2 * NEAR;
}

class TitleView extends UIView {
  readonly #label = addPart(this, new UILabel());
  #footer = false;

  constructor(private readonly grouped: boolean) {
    super();
  }

  show(text: string, footer: boolean): void {
    this.#label.text = text;
    this.#footer = footer;
    this.layer.setNeedsLayout();
    accessibilityDidChange(this);
  }

  override layoutSubviews(): void {
    const { grouped } = this;
    const label = this.#label;
    const theme = themeOf(this);
    const { $width, $height } = this.layer;
    const x = METRICS.margin * (grouped ? 2 : 1);
    this.backgroundColor = grouped ? null : theme[theme.dark ? 'elevated' : 'groupedBackground'];
    label.font = fontOf(this.#footer ? 'footnote' : 'segment');
    label.textColor = theme.secondaryLabel;
    label.numberOfLines = grouped && this.#footer ? 0 : 1;
    const width = Math.max(1, $width - 2 * x);
    const height = grouped ? Math.min($height, label.sizeThatFits({ width, height: 0 }).height) : $height;
    const gap = Math.min(NEAR, $height - height);
    label.frame = rect(x, this.#footer ? gap : $height - height - gap, width, height);
  }

  override $themeDidChange(): void {
    this.layer.setNeedsLayout();
  }

  $accessibility(): ElementDescription {
    return { role: this.#footer ? 'text' : 'heading', label: this.#label.text };
  }
}

export class Headings {
  /** A header's key is twice its section, and a footer's is one more. Null stands for an empty one. */
  views = new Map<number, UIView | null>();
  ruler: UILabel | null = null;
  readonly #spare: TitleView[] = [];

  constructor(private readonly state: TableState) {}

  /** Where a header or a footer lies when it is not stuck to an edge. */
  restingRect(key: number, geometry = this.state.geometry): CGRect {
    const section = key >> 1;
    const width = this.state.view.layer.$width;
    return key & 1
      ? rect(0, geometry.footerTop(section), width, geometry.footers[section])
      : rect(0, geometry.tops[section], width, geometry.headers[section]);
  }

  rect(key: number, geometry: Geometry = this.state.geometry): CGRect {
    const { view, grouped, reorder } = this.state;
    const { x, y, width, height } = this.restingRect(key, geometry);
    if (grouped) return rect(x, y + reorder.shiftOfSection((key >> 1) + (key & 1)), width, height);
    const [below, min, max] = this.#lane(key, geometry);
    return rect(x, clamp(view.layer.$originY + below, min, max), width, height);
  }

  /** How far below the offset a plain heading sticks, and the least and the most that its top can be. */
  #lane(key: number, geometry: Geometry): [below: number, min: number, max: number] {
    const { view, reorder } = this.state;
    const section = key >> 1;
    const headerTop = geometry.tops[section] + reorder.shiftOfSection(section);
    const footerTop = geometry.footerTop(section) + reorder.shiftOfSection(section + 1);
    const { top, bottom } = view.$scroll.inset;
    return key & 1
      ? [view.layer.$height - bottom - geometry.footers[section], headerTop + geometry.headers[section], footerTop]
      : [top, headerTop, footerTop - geometry.headers[section]];
  }

  /** The sections in sight: the first, and one past the last. */
  range(): [number, number] {
    const { geometry, view, reorder } = this.state;
    const top = view.layer.$originY - reorder.height;
    const bottom = view.layer.$originY + view.layer.$height + reorder.height;
    if (geometry.sections === 0 || top >= geometry.bottom || bottom <= geometry.top) return [0, 0];
    const first = geometry.sectionAt(top);
    return [first, Math.min(geometry.sectionAt(bottom) + 1, first + MAX_SECTIONS_SHOWN)];
  }

  fill(): void {
    const { geometry } = this.state;
    const [first, end] = this.range();
    for (const [key, view] of this.views) {
      if (key >= 2 * first && key < 2 * end) continue;
      this.views.delete(key);
      this.recycle(view);
    }
    for (let key = 2 * first; key < 2 * end && !this.state.stale; key++) {
      const height = (key & 1 ? geometry.footers : geometry.headers)[key >> 1];
      if (height > 0 && !this.views.has(key)) this.#show(key);
    }
  }

  place(): void {
    const { pins, grouped, geometry, view: table } = this.state;
    for (const [key, view] of this.views) {
      if (!view) continue;
      const frame = this.rect(key);
      view.frame = frame;
      if (view instanceof TitleView) view.hidden = frame.height === 0;
      if (!grouped) pins.hold(table.$scroll, view, ...this.#lane(key, geometry));
    }
  }

  /** A title may count its section's rows, or give its number, so it is asked for again after an update. */
  retitle(): void {
    for (const [key, view] of this.views) {
      if (view instanceof TitleView) view.show(titleOf(this.state, key >> 1, (key & 1) === 1), (key & 1) === 1);
      else if (!view) this.views.delete(key);
    }
  }

  recycle(view: UIView | null): void {
    if (view) this.state.pins.release(view);
    if (view && superviewOf(view) === this.state.view) view.removeFromSuperview();
    if (view instanceof TitleView && this.#spare.length < MAX_SPARE) this.#spare.push(view);
  }

  releaseAll(): void {
    for (const view of this.views.values()) this.recycle(view);
    this.views.clear();
  }

  #show(key: number): void {
    const { state } = this;
    const footer = (key & 1) === 1;
    const name = footer ? 'viewForFooterInSection' : 'viewForHeaderInSection';
    const own = state.tell(name, key >> 1);
    let view = (own && guard(name, () => checkView(own, `the result of ${name}`))) || null;
    const title = view ? '' : titleOf(state, key >> 1, footer);
    if (title) {
      const titled = this.#spare.pop() ?? new TitleView(state.grouped);
      titled.layer.removeAllAnimations();
      titled.show(title, footer);
      view = titled;
    }
    this.views.set(key, view);
    if (!view) return;
    state.ghosts.end(view);
    view.frame = this.rect(key);
    state.view.addSubview(view);
    if (state.reorder.cell) state.view.bringSubviewToFront(state.reorder.cell);
    state.index.raise();
    view.layer.layoutIfNeeded();
  }
}
