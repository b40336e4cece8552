// Where a file puts a view. Xcode 8.0 saved margins, in <frame key="frameInset">, where all others save a rect.
import type { CGRect, CGSize } from '../geometry/types.js';
import type { NibFile } from './file.js';
import { readRect } from './values.js';
import type { Element } from './xml.js';

/** The start and the length along one axis. A percentage is a share of what the fixed parts leave. */
function span(view: Element, inset: Element, axis: 'X' | 'Y', whole: number): [start: number, length: number] {
  const side = axis === 'X' ? 'width' : 'height';
  const parts = [`min${axis}`, side, `max${axis}`].map((name) => {
    const text = inset.string(name)?.trim();
    return text === undefined ? text : { amount: inset.toNumber(text.replace(/%$/, ''), name), share: /%$/.test(text) };
  });
  const free = parts.reduce((rest, part) => rest - (part && !part.share ? part.amount : 0), whole);
  const [before, given, after] = parts.map((part) => part && (part.share ? (free * part.amount) / 100 : part.amount));
  const length = Math.max(0, given ?? whole - (before ?? 0) - (after ?? 0));
  const mask = view.keyed('autoresizingMask');
  const fromEnd = after !== undefined || (mask?.flag(`flexibleMin${axis}`) && !mask.flag(`flexibleMax${axis}`));
  return [before ?? (fromEnd ? whole - length - (after ?? 0) : 0), length];
}

/** The size that a view starts at. With no frame of its own, it takes that of what holds it. */
function startingSize(element: Element | null, file: NibFile): CGSize {
  if (!element) return file.designSize(undefined);
  return savedFrame(element, file) ?? startingSize(element.parent, file);
}

function savedFrame(element: Element, file: NibFile): CGRect | undefined {
  const rect = element.keyed('frame');
  if (rect) return readRect(rect);
  const inset = element.keyed('frameInset');
  if (!inset) return undefined;
  const whole = startingSize(element.parent, file);
  const [[x, width], [y, height]] = [span(element, inset, 'X', whole.width), span(element, inset, 'Y', whole.height)];
  return { x, y, width, height };
}

/** Undefined if the view has no saved frame, and none of its subviews needs one to keep its margins from. */
export function readFrame(element: Element, file: NibFile): CGRect | undefined {
  const shares = [...(element.keyed('frameInset')?.attributes.values() ?? [])].some((text) => text.includes('%'));
  if (shares) file.warn(element, 'the frame is estimated from percentages. Save the file in Xcode 8.1 or later');
  const saved = savedFrame(element, file);
  if (saved || !element.list('subviews').some((child) => child.keyed('frameInset'))) return saved;
  const { width, height } = startingSize(element, file);
  return { x: 0, y: 0, width, height };
}
