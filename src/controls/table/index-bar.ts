// The strip of titles at the right edge, which jumps to sections.
import type { ElementDescription } from '../../accessibility/element.js';
import { checkText } from '../../graphics/text/shaped-text.js';
import { guard } from '../../platform/errors.js';
import type { UIPress } from '../../views/focus/press.js';
import type { UIGestureRecognizer } from '../../views/input/recognizer.js';
import type { UITouch } from '../../views/input/touch.js';
import { UIControl } from '../control/control.js';
import { UILabel } from '../label/label.js';
import { IconView } from '../theme/icon-view.js';
import { SEARCH } from '../theme/icons.js';
import { addPart, checkList, clamp, rect } from '../theme/parts.js';
import { fontOf, themeOf } from '../theme/theme.js';
import { localized } from '../theme/words.js';
import { scrollTo } from './scrolling.js';
import type { TableState } from './state.js';
import { UITableViewIndexSearch } from './types.js';

export const INDEX_WIDTH = 24;
const PADDING = 4;
/** The height of a title: as it likes to be, and at the least. */
const PITCH = 16;
const MIN_PITCH = 13;
const MAX_TITLES = 1000;

class IndexBar extends UIControl {
  #titles: readonly string[] = [];
  #current = 0;
  /** The titles, or dots, that the subviews show. */
  #shown: readonly string[] = [];

  constructor(private readonly table: TableState) {
    super();
    this.layer.cornerRadius = INDEX_WIDTH / 2;
  }

  set titles(titles: readonly string[]) {
    this.#titles = titles;
    this.#current = Math.min(this.#current, titles.length - 1);
    this.$changed();
  }

  override get $isPressable(): boolean {
    return false;
  }

  override beginTrackingWithTouch(touch: UITouch): boolean {
    this.#choose(this.#indexAt(touch));
    return true;
  }

  override continueTrackingWithTouch(touch: UITouch): boolean {
    if (this.#indexAt(touch) !== this.#current) this.#choose(this.#indexAt(touch));
    return true;
  }

  override gestureRecognizerShouldBegin(_recognizer: UIGestureRecognizer): boolean {
    return false;
  }

  override $key({ type }: UIPress): boolean {
    return (type === 'upArrow' || type === 'downArrow') && this.$step(type === 'upArrow' ? -1 : 1);
  }

  override $step(direction: 1 | -1): boolean {
    const index = this.#current + direction;
    if (index < 0 || index >= this.#titles.length) return false;
    this.#choose(index);
    return true;
  }

  override $accessibility(): ElementDescription {
    const title = this.#titles[this.#current];
    const range = { min: 0, max: this.#titles.length - 1, now: this.#current };
    return {
      role: 'slider',
      label: localized('Section index', this),
      value: title === UITableViewIndexSearch ? localized('Search') : title,
      range,
    };
  }

  override layoutSubviews(): void {
    const theme = themeOf(this);
    const shown = this.#fitting();
    if (shown.length !== this.#shown.length || shown.some((title, i) => title !== this.#shown[i])) {
      for (const view of this.subviews) view.removeFromSuperview();
      const style = { font: fontOf('caption'), textAlignment: 'center', adjustsFontSizeToFitWidth: true } as const;
      for (const text of shown) {
        addPart(this, text === UITableViewIndexSearch ? new IconView(SEARCH) : new UILabel({ ...style, text }));
      }
      this.#shown = shown;
    }
    const [top, pitch] = this.#spacing();
    this.backgroundColor = this.highlighted ? theme.fill : null;
    this.subviews.forEach((view, i) => {
      const y = Math.round(top + (i + 0.5) * pitch);
      view.frame = view instanceof IconView ? rect(6, y - 6, 12, 12) : rect(0, y - 7, INDEX_WIDTH, 14);
      if (view instanceof IconView) view.color = theme.tint;
      else (view as UILabel).textColor = theme.tint;
    });
  }

  /** Where the titles do not fit, dots stand for those that are left out. */
  #fitting(): readonly string[] {
    const titles = this.#titles;
    const room = Math.floor((this.layer.$height - 2 * PADDING) / MIN_PITCH);
    if (titles.length <= room) return titles;
    const length = Math.max(1, room - 1 + (room % 2));
    const step = (titles.length - 1) / Math.max(1, length - 1);
    return Array.from({ length }, (_, i) => (i % 2 ? '•' : titles[Math.round(i * step)]));
  }

  #spacing(): [top: number, pitch: number] {
    const { $height } = this.layer;
    const pitch = clamp(($height - 2 * PADDING) / this.#shown.length, 1, PITCH);
    return [($height - pitch * this.#shown.length) / 2, pitch];
  }

  #indexAt(touch: UITouch): number {
    const [top, pitch] = this.#spacing();
    const share = (touch.locationInView(this).y - top) / (pitch * this.#shown.length);
    return clamp(Math.floor(share * this.#titles.length) || 0, 0, this.#titles.length - 1);
  }

  #choose(index: number): void {
    const state = this.table;
    this.#current = index;
    this.$changed();
    state.editor.dismiss(true);
    const section = state.ask('sectionForSectionIndexTitle', this.#titles[index], index) ?? index;
    const geometry = state.loaded();
    // Any other answer scrolls nothing, which leaves the data source free to scroll as it likes.
    if (!Number.isInteger(section) || section < 0 || section >= geometry.sections) return;
    scrollTo(state, geometry.tops[section] - state.view.$scroll.inset.top, false);
  }
}

export class SectionIndex {
  bar: IndexBar | null = null;
  minimumRows = 0;

  constructor(private readonly state: TableState) {}

  reload(): void {
    const { state } = this;
    const name = 'sectionIndexTitlesForTableView';
    const answer = state.geometry.rows >= this.minimumRows ? state.ask(name) : null;
    const titles = answer && guard(name, () => checkList(answer, `the result of ${name}`, MAX_TITLES, checkText));
    if (titles?.length) {
      if (!this.bar) state.view.addSubview((this.bar = new IndexBar(state)));
      this.bar.titles = titles;
    } else {
      this.bar?.removeFromSuperview();
      this.bar = null;
    }
    state.rows.setNeedsPlacing();
    state.view.layer.setNeedsLayout();
  }

  raise(): void {
    if (this.bar) this.state.view.bringSubviewToFront(this.bar);
  }

  /** It makes way for a Delete button, which would lie under it. */
  review(): void {
    if (this.bar) this.bar.hidden = this.state.editor.confirming !== null;
  }

  place(): void {
    if (!this.bar) return;
    this.review();
    const { layer, $scroll } = this.state.view;
    const { top, bottom } = $scroll.inset;
    const x = layer.$originX + layer.$width - INDEX_WIDTH + (this.state.grouped ? 4 : 0);
    this.bar.frame = rect(x, layer.$originY + top, INDEX_WIDTH, layer.$height - top - bottom);
    this.state.pins.hold($scroll, this.bar, top);
  }
}
