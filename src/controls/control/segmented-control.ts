import { accessibilityDidChange, type ElementDescription } from '../../accessibility/element.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGRect, CGSize } from '../../geometry/types.js';
import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkNonNegative,
  checkSize,
  mismatch,
} from '../../geometry/validate.js';
import { UIImage } from '../../graphics/image.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UITouch } from '../../views/input/touch.js';
import { UIView } from '../../views/view.js';
import { DURATIONS, fadeAway, relayout } from '../theme/motion.js';
import { addPart, checkList, clamp, imageOrNull, raise, rect, sizeByDefault, textOrNull } from '../theme/parts.js';
import { faded, METRICS, themeOf } from '../theme/theme.js';
import { UIControl, type UIControlAction, type UIControlOptions } from './control.js';
import { Segment } from './segment.js';

const STYLES = ['plain', 'bordered', 'bar', 'bezeled'] as const;
const MAX_SEGMENTS = 256;
const INSET = 2;

/** Plain; with an outline; lower, with the selection in the tint; or with round ends. */
export type UISegmentedControlStyle = (typeof STYLES)[number];

/** The `selectedSegmentIndex` of a control with no selection. */
export const UISegmentedControlNoSegment = -1;

/** Any of a segmented control's writable properties, and its segments. */
export interface UISegmentedControlOptions extends UIControlOptions {
  /** A title or an image for each segment; at most 256. */
  items?: readonly (string | UIImage)[];
  selectedSegmentIndex?: number;
  momentary?: boolean;
  segmentedControlStyle?: UISegmentedControlStyle;
  action?: UIControlAction<UISegmentedControl>;
}

function checkItem(item: string | UIImage, name: string): void {
  if (typeof item === 'string') textOrNull(item, name);
  else if (!(item instanceof UIImage)) throw mismatch(name, 'a string or a UIImage', item);
}

/** A row of choices, of which one is selected. An index past either end stands for the segment at that end. */
export class UISegmentedControl extends UIControl {
  readonly #segments: Segment[];
  #chosen: Segment | null = null;
  /** The segment under the finger, or in a momentary control, the one that the keys have reached. */
  #pointed: Segment | null = null;
  #momentary = false;
  #style: UISegmentedControlStyle = 'plain';
  readonly #well = addPart(this);
  readonly #shade = addPart(this);
  readonly #plate = addPart(this);

  /** Given no `frame` or `bounds`, the control takes the size of its segments. */
  constructor(options?: UISegmentedControlOptions) {
    super(options);
    const items = checkList(options?.items ?? [], 'items', MAX_SEGMENTS, checkItem);
    this.#segments = items.map((item) => addPart(this, new Segment(this, item)));
    applyOptions(this, UISegmentedControl, options);
    sizeByDefault(this, options, this.#naturalSize());
  }

  /** How many segments there are. */
  get numberOfSegments(): number {
    return this.#segments.length;
  }

  /** The default, and any negative number, is no selection. Setting it sends no event. */
  get selectedSegmentIndex(): number {
    return this.#chosen ? this.$indexOf(this.#chosen) : UISegmentedControlNoSegment;
  }
  set selectedSegmentIndex(value: number) {
    this.#chosen =
      checkInteger(value, 'selectedSegmentIndex') < 0 ? null : (this.#at(value, 'selectedSegmentIndex') ?? null);
    this.$changed();
  }

  /** Whether segments act as buttons, which are selected only while `'valueChanged'` is being sent. */
  get momentary(): boolean {
    return this.#momentary;
  }
  set momentary(value: boolean) {
    this.#momentary = checkBoolean(value, 'momentary');
    this.$changed();
  }

  /** The default is `'plain'`. */
  get segmentedControlStyle(): UISegmentedControlStyle {
    return this.#style;
  }
  set segmentedControlStyle(value: UISegmentedControlStyle) {
    this.#style = STYLES[checkChoice(value, STYLES, 'segmentedControlStyle')];
    this.$changed();
  }

  /** Adds a segment with a title. The selection stays with its segment. */
  insertSegmentWithTitle(title: string | null, index: number, animated = false): void {
    this.#insert(textOrNull(title, 'insertSegmentWithTitle: title'), index, animated, 'insertSegmentWithTitle');
  }

  /** Adds a segment that shows an image's shape. */
  insertSegmentWithImage(image: UIImage | null, index: number, animated = false): void {
    this.#insert(imageOrNull(image, 'insertSegmentWithImage: image'), index, animated, 'insertSegmentWithImage');
  }

  /** Removes a segment. If it was selected, none is. */
  removeSegmentAtIndex(index: number, animated = false): void {
    const segment = this.#at(index, 'removeSegmentAtIndex');
    checkBoolean(animated, 'removeSegmentAtIndex: animated');
    if (!segment) return;
    relayout(this, animated, () => {
      this.#segments.splice(this.$indexOf(segment), 1);
      if (this.#chosen === segment) this.#chosen = null;
      if (this.#pointed === segment) this.#pointed = null;
      this.$changed();
    });
    fadeAway(segment, animated ? DURATIONS.press : 0);
  }

  /** Removes every segment. */
  removeAllSegments(): void {
    this.#chosen = this.#pointed = null;
    for (const segment of this.#segments.splice(0)) segment.removeFromSuperview();
    this.$changed();
  }

  /** Gives a segment a title, in place of any image. */
  setTitle(title: string | null, index: number): void {
    this.#at(index, 'setTitle')?.setContent(textOrNull(title, 'setTitle: title'));
    this.$changed();
  }

  /** A segment's title, or null. */
  titleForSegmentAtIndex(index: number): string | null {
    return this.#at(index, 'titleForSegmentAtIndex')?.title ?? null;
  }

  /** Gives a segment an image, in place of any title. */
  setImage(image: UIImage | null, index: number): void {
    this.#at(index, 'setImage')?.setContent(imageOrNull(image, 'setImage: image'));
    this.$changed();
  }

  /** A segment's image, or null. */
  imageForSegmentAtIndex(index: number): UIImage | null {
    return this.#at(index, 'imageForSegmentAtIndex')?.image ?? null;
  }

  /** Fixes a segment's width. With 0, the default, it shares what is left equally with its like. */
  setWidth(width: number, index: number): void {
    this.#update(index, 'setWidth', { fixedWidth: checkNonNegative(width, 'setWidth: width') });
  }

  /** The width that was set for a segment. */
  widthForSegmentAtIndex(index: number): number {
    return this.#at(index, 'widthForSegmentAtIndex')?.fixedWidth ?? 0;
  }

  /** Moves a segment's content away from its middle. */
  setContentOffset(offset: CGSize, index: number): void {
    this.#update(index, 'setContentOffset', { offset: { ...checkSize(offset, 'setContentOffset: offset') } });
  }

  /** How far a segment's content is moved. */
  contentOffsetForSegmentAtIndex(index: number): CGSize {
    return { width: 0, height: 0, ...this.#at(index, 'contentOffsetForSegmentAtIndex')?.offset };
  }

  /** Lets the user choose a segment, or not. */
  setEnabled(enabled: boolean, index: number): void {
    this.#update(index, 'setEnabled', { enabled: checkBoolean(enabled, 'setEnabled: enabled') });
  }

  /** Whether the user may choose a segment. */
  isEnabledForSegmentAtIndex(index: number): boolean {
    return this.#at(index, 'isEnabledForSegmentAtIndex')?.enabled ?? false;
  }

  /** A size in which no segment's content is cut. */
  override sizeThatFits(_size: CGSize): CGSize {
    return this.#naturalSize();
  }

  /** Shades the segment under the touch. */
  override beginTrackingWithTouch(touch: UITouch): boolean {
    this.#pointAt(touch);
    return true;
  }

  /** The shade follows the touch. */
  override continueTrackingWithTouch(touch: UITouch): boolean {
    this.#pointAt(touch);
    return true;
  }

  /** Shows the present segments and state. An override must call `super`. */
  override layoutSubviews(): void {
    const { bounds, enabled } = this;
    const theme = themeOf(this);
    const tinted = this.#style === 'bar';
    const radius = Math.min(this.#style === 'bezeled' ? Infinity : METRICS.cornerRadius - 1, bounds.height / 2);
    const frames = this.#frames();
    const cover = (view: UIView, segment: Segment | null): void => {
      const place = (): void => {
        if (!segment) return;
        const { x, y, width, height } = frames[this.$indexOf(segment)];
        view.frame = rect(x, y + INSET, width, height - 2 * INSET);
        view.layer.cornerRadius = Math.max(0, radius - INSET);
      };
      // What has not been showing fades in where it belongs.
      if (view.alpha > 0) place();
      else UIView.performWithoutAnimation(place);
      view.alpha = segment ? 1 : 0;
    };
    this.#well.frame = bounds;
    this.#well.backgroundColor = enabled ? theme.fill : faded(theme.fill, 0.6);
    this.#well.layer.borderColor = theme.separator;
    this.#well.layer.borderWidth = +(this.#style === 'bordered');
    this.layer.cornerRadius = this.#well.layer.cornerRadius = radius;
    const chosen = this.#momentary ? null : this.#chosen;
    cover(this.#plate, chosen);
    this.#plate.backgroundColor = faded(
      tinted && enabled ? theme.tint : theme.raised,
      enabled || !theme.dark ? 1 : 0.4,
    );
    raise(this.#plate, tinted || !enabled ? 0 : 0.14);
    const pointed = this.#momentary && this.focused ? this.#keyed() : this.#pointed;
    const shaded = (this.highlighted || (this.#momentary && this.focused)) && pointed?.enabled;
    UIView.performWithoutAnimation(() => cover(this.#shade, shaded ? pointed : null));
    this.#shade.backgroundColor = this.highlighted ? theme.track : theme.fill;
    this.#segments.forEach((segment, index) => {
      const ink =
        !enabled || !segment.enabled ? theme.tertiaryLabel : tinted && segment === chosen ? theme.onTint : theme.label;
      // The plate hides the shade, so the chosen segment shows a press in its ink.
      const dimmed = shaded && segment === pointed && segment === chosen;
      const place = (): void => segment.show((segment.frame = frames[index]), dimmed ? faded(ink, 0.55) : ink);
      if (segment.alpha > 0) place();
      else UIView.performWithoutAnimation(place);
      segment.alpha = 1;
    });
  }

  /** @internal */
  $indexOf(segment: Segment): number {
    return this.#segments.indexOf(segment);
  }

  /** @internal Selects a segment as the user does, and says whether the user may. */
  $choose(segment: Segment | null, event: UIEvent | null): boolean {
    if (!segment?.enabled || !this.enabled || this.$indexOf(segment) < 0) return false;
    if (segment === this.#chosen && !this.#momentary) return true;
    relayout(this, true, () => (this.selectedSegmentIndex = this.$indexOf(segment)));
    this.$sendValue(event);
    if (this.#momentary) this.#chosen = null;
    return true;
  }

  /** @internal */
  override $tapped(event: UIEvent | null): void {
    this.$choose(this.#pointed, event);
  }

  /** @internal */
  override $activated(event: UIEvent | null): void {
    this.$choose(this.#keyed(), event);
  }

  /** @internal At an end the key is passed on, and moves the focus. */
  override $step(direction: 1 | -1, event: UIEvent | null): boolean {
    const present = this.#momentary ? this.#keyed() : this.#chosen;
    const row = direction > 0 ? this.#segments : [...this.#segments].reverse();
    const next = row.slice(present ? row.indexOf(present) + 1 : 0).find((segment) => segment.enabled);
    if (!next) return false;
    this.#pointed = next;
    this.layer.setNeedsLayout();
    return this.#momentary || this.$choose(next, event);
  }

  /** @internal */
  override $changed(): void {
    super.$changed();
    // The options of the base class are applied before this class has its fields.
    if (#segments in this) this.#segments.forEach(accessibilityDidChange);
  }

  /** @internal */
  override $accessibility(): ElementDescription {
    return { role: this.#momentary ? 'group' : 'radiogroup', disabled: !this.enabled, container: true };
  }

  /** The segment that the select key chooses. */
  #keyed(): Segment | null {
    return (this.#momentary ? this.#pointed : this.#chosen) ?? this.#segments.find((each) => each.enabled) ?? null;
  }

  #at(index: number, action: string): Segment | undefined {
    return this.#segments[clamp(checkInteger(index, `${action}: index`), 0, this.#segments.length - 1)];
  }

  #update(index: number, action: string, changes: Partial<Segment>): void {
    Object.assign(this.#at(index, action) ?? {}, changes);
    this.$changed();
  }

  #insert(content: string | UIImage | null, index: number, animated: boolean, action: string): void {
    checkInteger(index, `${action}: index`);
    if (this.#segments.length === MAX_SEGMENTS)
      throw new RangeError(`${action}: a control has at most ${MAX_SEGMENTS} segments`);
    relayout(this, checkBoolean(animated, `${action}: animated`), () => {
      const segment = addPart(this, new Segment(this, content));
      const before = this.#segments[Math.max(0, index)] as Segment | undefined;
      // The order of the subviews is the order in which they are read out.
      if (before) this.insertSubview(segment, { below: before });
      segment.alpha = 0;
      this.#segments.splice(Math.max(0, index), 0, segment);
      this.$changed();
    });
  }

  #pointAt(touch: UITouch): void {
    const { x } = touch.locationInView(this);
    this.#pointed =
      this.#segments[
        Math.max(
          0,
          this.#frames().findLastIndex((frame) => frame.x <= x),
        )
      ] ?? null;
    this.layer.setNeedsLayout();
  }

  #frames(): CGRect[] {
    const { x, y, width, height } = this.bounds;
    const fixed = this.#segments.reduce((sum, each) => sum + each.fixedWidth, 0);
    const share = Math.max(0, width - 2 * INSET - fixed) / this.#segments.filter((each) => !each.fixedWidth).length;
    let edge = INSET;
    return this.#segments.map(({ fixedWidth }) => {
      const left = Math.round(edge);
      edge += fixedWidth || share;
      return rect(x + left, y, Math.round(edge) - left, height);
    });
  }

  #naturalSize(): CGSize {
    const share = Math.max(0, ...this.#segments.map((each) => (each.fixedWidth ? 0 : each.naturalWidth)));
    const width = this.#segments.reduce((sum, each) => sum + (each.fixedWidth || share), 2 * INSET);
    return { width, height: this.#style === 'bar' ? 30 : 36 };
  }
}
