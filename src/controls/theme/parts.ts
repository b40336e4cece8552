// The small pieces from which controls are put together.
import type { CGRect, CGSize } from '../../geometry/types.js';
import { mismatch } from '../../geometry/validate.js';
import { UIColor } from '../../graphics/color.js';
import { checkImage, type UIImage } from '../../graphics/image.js';
import { checkText } from '../../graphics/text/shaped-text.js';
import { UIView } from '../../views/view.js';
import type { UILabel } from '../label/label.js';

export const NO_SIZE: CGSize = { width: 0, height: 0 };

export const rect = (x: number, y: number, width: number, height: number): CGRect => ({
  x,
  y,
  width: Math.max(0, width),
  height: Math.max(0, height),
});

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** A rect of that size in the middle of another, on whole points. */
export const centered = (outer: CGRect, { width, height }: CGSize): CGRect =>
  rect(
    outer.x + Math.round((outer.width - width) / 2),
    outer.y + Math.round((outer.height - height) / 2),
    width,
    height,
  );

/** A size, scaled down if need be to fit a width and a height. */
export function shrunk(size: CGSize, width: number, height: number): CGSize {
  const factor = clamp(Math.min(width / size.width, height / size.height), 0, 1) || 0;
  return { width: size.width * factor, height: size.height * factor };
}

/** The size of a label's text, unwrapped. */
export const textSize = (label: UILabel): CGSize => label.sizeThatFits(NO_SIZE);

/** Centres a label in an area at its text's own width, so that the text glides when the area is animated. */
export function centerText(label: UILabel, area: CGRect): void {
  label.frame = centered(area, { width: Math.min(textSize(label).width, area.width), height: area.height });
}

/** Adds a view that takes no touches. It makes no callbacks, so a constructor may use it. */
export function addPart(parent: UIView): UIView;
export function addPart<T extends UIView>(parent: UIView, part: T): T;
export function addPart(parent: UIView, part = new UIView()): UIView {
  part.userInteractionEnabled = false;
  parent.$adopt(part);
  return part;
}

/** Gives a view a frame, fully round ends and a colour. */
export function placePill(view: UIView, frame: CGRect, color: UIColor | null): void {
  view.frame = frame;
  view.layer.cornerRadius = Math.min(frame.width, frame.height) / 2;
  view.backgroundColor = color;
}

/** Lifts a thumb off its track with a soft shadow. */
export function raise({ layer }: UIView, opacity = 0.24): void {
  layer.shadowColor = UIColor.blackColor;
  layer.shadowOpacity = opacity;
  layer.shadowOffset = { width: 0, height: 1 };
  layer.shadowRadius = 2;
}

/** Gives a view that was made with no frame or bounds its natural size. */
export function sizeByDefault(
  view: UIView,
  options: { frame?: CGRect; bounds?: CGRect; center?: unknown } | undefined,
  { width, height }: CGSize,
): void {
  if (options?.frame || options?.bounds) return;
  view.layer.bounds = rect(0, 0, width, height);
  if (!options?.center) view.layer.position = { x: width / 2, y: height / 2 };
}

export const textOrNull = (value: string | null, name: string): string | null =>
  value === null ? null : checkText(value, name);

export const imageOrNull = (value: UIImage | null, name: string): UIImage | null =>
  value === null ? null : checkImage(value, name);

/** The name that the program has given an image, for a control that shows it in place of a title. */
export function nameOfImage(image: UIImage | null): string | null {
  const name = image?.accessibilityLabel;
  return typeof name === 'string' ? name : null;
}

export function objectOrNull<T>(value: T | null, name: string): T | null {
  if (typeof value !== 'object') throw mismatch(name, 'an object or null', value);
  return value;
}

/** Checks an array and each of its members, and gives a frozen copy. */
export function checkList<T>(
  list: readonly T[],
  name: string,
  limit: number,
  check: (each: T, name: string) => unknown,
): readonly T[] {
  if (!Array.isArray(list)) throw mismatch(name, 'an array', list);
  if (list.length > limit) throw mismatch(`the length of ${name}`, `at most ${limit}`, list.length);
  const copy = [...(list as readonly T[])];
  for (const each of copy) check(each, `each of ${name}`);
  return Object.freeze(copy);
}
