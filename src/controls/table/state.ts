import type { CGRect } from '../../geometry/types.js';
import { mismatch } from '../../geometry/validate.js';
import type { UIColor } from '../../graphics/color.js';
import { guard } from '../../platform/errors.js';
import { UIView } from '../../views/view.js';
import { rect } from '../theme/parts.js';
import { METRICS, themeOf } from '../theme/theme.js';
import { checkPath, counted } from './checks.js';
import { Editor } from './editor.js';
import { Geometry } from './geometry.js';
import { Ghosts } from './ghosts.js';
import { Headings } from './headings.js';
import { SectionIndex } from './index-bar.js';
import { measure } from './measure.js';
import { Pins } from './pins.js';
import { Reorder } from './reorder.js';
import { Rows } from './rows.js';
import { Selection } from './selection.js';
import { fitRows } from './self-sizing.js';
import type { UITableView } from './table-view.js';
import type {
  NSIndexPath,
  UITableViewCellSeparatorStyle,
  UITableViewDataSource,
  UITableViewDelegate,
} from './types.js';
import { Updates } from './updates.js';

/** Rows that prove lower than their estimates make room for more, which are measured in turn. */
const MAX_FITTING_ROUNDS = 200;

type Method<T, Name extends keyof T> = Extract<T[Name], (...values: never[]) => unknown>;
type Details<T, Name extends keyof T> = Parameters<Method<T, Name>> extends [unknown, ...infer Rest] ? Rest : never;

function call<T, Name extends keyof T & string>(
  target: T | null,
  name: Name,
  values: unknown[],
): ReturnType<Method<T, Name>> | undefined {
  const method = target?.[name] as ((...values: unknown[]) => ReturnType<Method<T, Name>>) | undefined;
  return method && guard(name, () => method.apply(target, values));
}

/** A table's settings and what it has loaded, shared by its parts. */
export class TableState {
  dataSource: UITableViewDataSource | null = null;
  rowHeight: number = METRICS.rowHeight;
  estimatedRowHeight = 0;
  headerHeight: number;
  footerHeight: number;
  separatorStyle: UITableViewCellSeparatorStyle = 'singleLine';
  separatorColor: UIColor | null = null;
  backgroundView: UIView | null = null;
  headerView: UIView | null = null;
  footerView: UIView | null = null;

  geometry = new Geometry();
  /** The data is to be loaded afresh. */
  stale = true;
  /** Only heights have changed. */
  unmeasured = false;
  /** The table is asking the program for counts or cells, so what the program asks of it meanwhile must wait. */
  busy = false;
  /** A layout came while the table was busy, and is still owed. */
  layoutWasPutOff = false;

  readonly rows = new Rows(this);
  readonly headings = new Headings(this);
  readonly pins = new Pins();
  readonly ghosts = new Ghosts();
  readonly index = new SectionIndex(this);
  readonly selection = new Selection(this);
  readonly reorder = new Reorder(this);
  readonly updates = new Updates(this);
  readonly editor: Editor;

  #width = 0;
  #background: UIColor | null = null;
  #themed = false;

  constructor(
    readonly view: UITableView,
    readonly grouped: boolean,
  ) {
    this.headerHeight = this.footerHeight = grouped ? 10 : 22;
    this.editor = new Editor(this);
  }

  get delegate(): UITableViewDelegate | null {
    return this.view.$scroll.delegate;
  }

  /** The gap between the cells and the table's sides. */
  get margin(): number {
    return this.grouped ? METRICS.margin : 0;
  }

  ask<Name extends keyof UITableViewDataSource>(
    name: Name,
    ...details: Details<UITableViewDataSource, Name>
  ): ReturnType<Method<UITableViewDataSource, Name>> | undefined {
    return call(this.dataSource, name, [this.view, ...details]);
  }

  tell<Name extends keyof UITableViewDelegate>(
    name: Name,
    ...details: Details<UITableViewDelegate, Name>
  ): ReturnType<Method<UITableViewDelegate, Name>> | undefined {
    return call(this.delegate, name, [this.view, ...details]);
  }

  setNeeds(need: 'stale' | 'unmeasured'): void {
    this[need] = true;
    this.view.layer.setNeedsLayout();
  }

  /** Nothing is known of where the rows have gone, so they are loaded afresh, and none is selected. */
  forgetRows(): void {
    this.selection.path = null;
    this.setNeeds('stale');
  }

  themeDidChange(): void {
    this.#themed = false;
    this.view.layer.setNeedsLayout();
  }

  /** Runs work that asks the program for counts or cells. None of it joins an animation block that is open. */
  whileBusy(work: () => void): void {
    const { busy } = this;
    this.busy = true;
    try {
      UIView.performWithoutAnimation(work);
    } finally {
      this.busy = busy;
      if (this.layoutWasPutOff) this.view.layer.setNeedsLayout();
      this.layoutWasPutOff &&= busy;
    }
  }

  /** The geometry, brought up to date if that can be done now. */
  loaded(): Geometry {
    const width = this.view.layer.$width;
    if (width !== this.#width && (this.grouped || this.geometry.sums)) this.unmeasured = true;
    if ((this.headerView?.frame.height ?? 0) !== this.geometry.top) this.unmeasured = true;
    if ((!this.stale && !this.unmeasured) || this.busy || this.updates.isOpen) return this.geometry;
    const { stale } = this;
    this.stale = false;
    this.whileBusy(() => {
      const next = this.measure();
      this.reorder.cancel();
      if (stale || !next.hasCountsOf(this.geometry)) this.#discard(next);
      this.geometry = next;
      this.rows.setNeedsPlacing();
      this.index.reload();
    });
    this.fitContent();
    this.view.layer.setNeedsLayout();
    return this.geometry;
  }

  measure(isUpdate = false): Geometry {
    this.unmeasured = false;
    this.#width = this.view.layer.$width;
    return measure(this, isUpdate);
  }

  fitContent(): void {
    const height = this.geometry.bottom + (this.footerView?.frame.height ?? 0);
    this.view.contentSize = { width: this.view.layer.$width, height };
  }

  layOut(): void {
    if (this.busy || this.updates.isOpen) return;
    this.loaded();
    this.fitContent();
    if (!this.#themed) this.#applyTheme();
    if (this.stale) return;
    this.tile();
    for (let round = 0; round < MAX_FITTING_ROUNDS && fitRows(this); round++) this.tile();
  }

  /** Shows what lies in the bounds. */
  tile(): void {
    const { view, headerView, footerView, backgroundView } = this;
    const { $width } = view.layer;
    this.whileBusy(() => {
      this.index.place();
      this.rows.fill();
      this.headings.fill();
      if (backgroundView) {
        backgroundView.frame = view.bounds;
        if (view.layer.$branch?.first !== backgroundView.layer) view.sendSubviewToBack(backgroundView);
      }
    });
    this.rows.place();
    this.headings.place();
    if (backgroundView) this.pins.hold(view.$scroll, backgroundView, 0);
    this.pins.sweep();
    if (headerView) headerView.frame = rect(0, 0, $width, headerView.frame.height);
    if (footerView) footerView.frame = rect(0, this.geometry.bottom, $width, footerView.frame.height);
  }

  rowRect(index: number, geometry = this.geometry): CGRect {
    const width = this.view.layer.$width - 2 * this.margin;
    return rect(this.margin, geometry.rowTop(index), width, geometry.heightOf(index));
  }

  /** The index of a row that must exist. */
  checkRow(path: NSIndexPath, name: string): number {
    return this.updates.attempt(() => {
      const { section, row } = checkPath(path, `${name}: indexPath`);
      const count = this.loaded().count(this.checkSection(section, name));
      if (row < count) return this.geometry.firsts[section] + row;
      throw new RangeError(`${name}: there is no row ${row} in section ${section}, which has ${counted(count, 'row')}`);
    });
  }

  checkSection(section: number, name: string): number {
    return this.updates.attempt(() => {
      if (!Number.isSafeInteger(section)) throw mismatch(`${name}: section`, 'an integer', section);
      const { sections } = this.loaded();
      if (section >= 0 && section < sections) return section;
      throw new RangeError(`${name}: there is no section ${section} in a table of ${counted(sections, 'section')}`);
    });
  }

  #discard(next: Geometry): void {
    this.editor.dismiss(false);
    this.ghosts.clear();
    this.rows.releaseAll(next);
    this.headings.releaseAll();
    if (next.indexOf(this.selection.path) < 0) this.selection.path = null;
  }

  /** The background follows the theme until the program sets one. */
  #applyTheme(): void {
    const { view } = this;
    const present = view.backgroundColor;
    this.#themed = true;
    if (present ? !present.isEqual(this.#background) : this.#background) return;
    view.backgroundColor = themeOf(view)[this.grouped ? 'groupedBackground' : 'background'];
    this.#background = view.backgroundColor;
  }
}
