import type { ElementDescription } from '../../accessibility/element.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGSize } from '../../geometry/types.js';
import { checkBoolean, checkInteger, checkNonNegative, checkNumber, mismatch } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import { UIView, type UIViewOptions } from '../../views/view.js';
import { objectOrNull, sizeByDefault } from '../theme/parts.js';
import { localized } from '../theme/words.js';
import { guardedText } from './rows.js';
import { PICKER_SIZE, WheelSet } from './wheel-set.js';
import { ROW_HEIGHT, type Wheel, type WheelModel } from './wheel.js';

const MAX_COMPONENTS = 64;
const MAX_ROWS = 10_000_000;
const MIN_ROW_HEIGHT = 4;
const MAX_ROW_HEIGHT = 10_000;

/** Says how many wheels and rows a picker has. */
export interface UIPickerViewDataSource {
  /** At most 64. Without this method there is one. */
  numberOfComponentsInPickerView?(pickerView: UIPickerView): number;
  /** At most 10,000,000. */
  numberOfRowsInComponent(pickerView: UIPickerView, component: number): number;
}

/** Names a picker's wheels for assistive technology. */
export interface UIPickerViewAccessibilityDelegate {
  /** What the wheel chooses, such as "Size". */
  accessibilityLabelForComponent?(pickerView: UIPickerView, component: number): string | null;
  /** What turning the wheel does. */
  accessibilityHintForComponent?(pickerView: UIPickerView, component: number): string | null;
}

/** Gives a picker's rows their content and size, and hears of the user's choice. */
export interface UIPickerViewDelegate extends UIPickerViewAccessibilityDelegate {
  /** The row's text. With `viewForRow`, it is only spoken. */
  titleForRow?(pickerView: UIPickerView, row: number, component: number): string | null;
  /** A view for the row, or null for its title. `reusingView` is an earlier answer that is free to be used again. */
  viewForRow?(pickerView: UIPickerView, row: number, component: number, reusingView: UIView | null): UIView | null;
  /** From 4 to 10,000. The default is 36. */
  rowHeightForComponent?(pickerView: UIPickerView, component: number): number;
  /** By default the wheels share the picker's width equally. */
  widthForComponent?(pickerView: UIPickerView, component: number): number;
  /** The user has turned a wheel to a row. `selectRow` does not call this. */
  didSelectRow?(pickerView: UIPickerView, row: number, component: number): void;
}

/** Any of a picker's writable properties. */
export interface UIPickerViewOptions extends UIViewOptions {
  dataSource?: UIPickerViewDataSource | null;
  delegate?: UIPickerViewDelegate | null;
  showsSelectionIndicator?: boolean;
}

function checkCount(count: number, limit: number, name: string): number {
  if (checkInteger(count, name) < 0 || count > limit) throw mismatch(name, `from 0 to ${limit}`, count);
  return count;
}

/** Wheels of rows, from each of which the user chooses one. Only the rows in sight exist. */
export class UIPickerView extends UIView {
  readonly #set = new WheelSet(this);
  #dataSource: UIPickerViewDataSource | null = null;
  #delegate: UIPickerViewDelegate | null = null;
  #stale = false;

  constructor(options?: UIPickerViewOptions) {
    super(options);
    this.#set.band.hidden = true;
    applyOptions(this, UIPickerView, options);
    sizeByDefault(this, options, PICKER_SIZE);
  }

  /** Gives the numbers of wheels and rows. */
  get dataSource(): UIPickerViewDataSource | null {
    return this.#dataSource;
  }
  set dataSource(value: UIPickerViewDataSource | null) {
    if (objectOrNull(value, 'dataSource') && typeof value?.numberOfRowsInComponent !== 'function')
      throw mismatch('dataSource', 'an object with the method numberOfRowsInComponent', value);
    this.#dataSource = value;
    this.#setNeedsReload();
  }

  /** Gives the rows' content, and hears of choices. */
  get delegate(): UIPickerViewDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UIPickerViewDelegate | null) {
    this.#delegate = objectOrNull(value, 'delegate');
    this.#setNeedsReload();
  }

  /** Whether a band lies behind the selected rows. The default is false. */
  get showsSelectionIndicator(): boolean {
    return !this.#set.band.hidden;
  }
  set showsSelectionIndicator(value: boolean) {
    this.#set.band.hidden = !checkBoolean(value, 'showsSelectionIndicator');
  }

  /** The number of wheels, as of the last reload. */
  get numberOfComponents(): number {
    return this.#wheels.length;
  }

  /** The number of a wheel's rows, as of its last reload. It is 0 if there is no such wheel. */
  numberOfRowsInComponent(component: number): number {
    return this.#find(component, 'numberOfRowsInComponent')?.model.count ?? 0;
  }

  /** The size of a wheel's rows. It is zero if there is no such wheel. */
  rowSizeForComponent(component: number): CGSize {
    const height = this.#find(component, 'rowSizeForComponent')?.model.rowHeight ?? 0;
    return { width: this.#set.widths()[component] ?? 0, height };
  }

  /** Asks again for everything. Each wheel keeps its selected index, or else goes to its last row. */
  reloadAllComponents(): void {
    this.#stale = false;
    const source = this.#dataSource;
    const count = source ? (source.numberOfComponentsInPickerView?.(this) ?? 1) : 0;
    const length = checkCount(count, MAX_COMPONENTS, 'the result of numberOfComponentsInPickerView');
    this.#set.show(Array.from({ length }, (_, component) => this.#modelOf(component)));
  }

  /** Asks again for one wheel's rows. */
  reloadComponent(component: number): void {
    this.#get(component, 'reloadComponent').reload(this.#modelOf(component));
    this.layer.setNeedsLayout();
  }

  /** The selected row, or -1 if there is none. While the user spins a wheel, it is the row at which that last rested. */
  selectedRowInComponent(component: number): number {
    return this.#find(component, 'selectedRowInComponent')?.row ?? -1;
  }

  /** Turns a wheel to a row, which is clamped to those that there are. The delegate is not told. */
  selectRow(row: number, component: number, animated = false): void {
    checkInteger(row, 'selectRow: row');
    checkBoolean(animated, 'selectRow: animated');
    this.#get(component, 'selectRow').select(row, animated);
  }

  /** The view that the delegate gave for a row, or null if it gave none or the row is out of sight. */
  viewForRow(row: number, component: number): UIView | null {
    checkInteger(row, 'viewForRow: row');
    const wheel = this.#find(component, 'viewForRow');
    this.layoutIfNeeded();
    return wheel?.viewOf(row) ?? null;
  }

  /** 320 by 216. A picker works at any size. */
  override sizeThatFits(_size: CGSize): CGSize {
    return { ...PICKER_SIZE };
  }

  /** Places the wheels. An override must call `super`. */
  override layoutSubviews(): void {
    if (this.#stale) this.reloadAllComponents();
    this.#set.layOut(true);
  }

  /** @internal */
  override $themeDidChange(): void {
    this.layer.setNeedsLayout();
  }

  /** @internal */
  $accessibility(): ElementDescription {
    return { role: 'group', container: true };
  }

  get #wheels(): readonly Wheel[] {
    if (this.#stale) this.reloadAllComponents();
    return this.#set.wheels;
  }

  #setNeedsReload(): void {
    this.#stale = true;
    this.layer.setNeedsLayout();
  }

  #find(component: number, method: string): Wheel | undefined {
    return this.#wheels[checkInteger(component, `${method}: component`)];
  }

  #get(component: number, method: string): Wheel {
    const wheel = this.#find(component, method);
    if (wheel) return wheel;
    throw mismatch(`${method}: component`, `one of the picker's ${this.numberOfComponents}, counted from 0`, component);
  }

  #modelOf(component: number): WheelModel {
    const delegate = this.#delegate;
    const answer = (method: string): string => `the result of ${method} for component ${component}`;
    const count = this.#dataSource ? this.#dataSource.numberOfRowsInComponent(this, component) : 0;
    const rowHeight = delegate?.rowHeightForComponent?.(this, component) ?? ROW_HEIGHT;
    const width = delegate?.widthForComponent?.(this, component) ?? null;
    if (checkNumber(rowHeight, answer('rowHeightForComponent')) < MIN_ROW_HEIGHT || rowHeight > MAX_ROW_HEIGHT)
      throw mismatch(answer('rowHeightForComponent'), `from ${MIN_ROW_HEIGHT} to ${MAX_ROW_HEIGHT}`, rowHeight);
    return {
      count: checkCount(count, MAX_ROWS, answer('numberOfRowsInComponent')),
      rowHeight,
      width: width === null ? null : checkNonNegative(width, answer('widthForComponent')),
      title: (row) => this.#delegate?.titleForRow?.(this, row, component),
      view: (row, reusing) => this.#delegate?.viewForRow?.(this, row, component, reusing),
      label: () =>
        guardedText('accessibilityLabelForComponent', () =>
          this.#delegate?.accessibilityLabelForComponent?.(this, component),
        ) ?? this.#defaultLabel(component),
      hint: () =>
        guardedText('accessibilityHintForComponent', () =>
          this.#delegate?.accessibilityHintForComponent?.(this, component),
        ),
      didSelect: (row) => guard('didSelectRow', () => this.#delegate?.didSelectRow?.(this, row, component)),
    };
  }

  #defaultLabel(component: number): string {
    const name = this.accessibilityLabel ?? localized('Picker', this);
    return this.#set.wheels.length > 1 ? `${name} ${component + 1}` : name;
  }
}
