// How a label's text fits its rect, and what size suits the text.
import type { CGRect, CGSize } from '../../geometry/types.js';
import { standardize } from '../../geometry/rect.js';
import { checkFields, checkRect, mismatch } from '../../geometry/validate.js';
import { roundUp } from '../../graphics/text/draw.js';
import { layOutText, linesIn, shrinkToFit, type TextLayout } from '../../graphics/text/layout.js';
import { shrinkOffset } from '../../graphics/text/placement.js';
import type { ShapedText } from '../../graphics/text/shaped-text.js';
import type { UILabel } from './label.js';

/** Stands for no limit in the bounds that `textRectForBounds` gets, so that an override can do arithmetic on them. */
const UNBOUNDED = 1e9;

export function textRectOf(label: UILabel, bounds: CGRect): CGRect {
  return standardize(
    checkRect(label.textRectForBounds(bounds, label.numberOfLines), 'the result of textRectForBounds'),
  );
}

export function layOutLabel(label: UILabel, source: ShapedText, width: number, height: number): TextLayout {
  const face = label.font.$face;
  const maxLines = label.numberOfLines || Infinity;
  return label.adjustsFontSizeToFitWidth
    ? shrinkToFit(source, face, width, height, maxLines, label.lineBreakMode, label.minimumFontSize)
    : layOutText(source, face, width, Math.min(maxLines, linesIn(height, face)), label.lineBreakMode);
}

/** How far below the top of its rect the text starts. It is centred, a shrunken line as if it had its full size. */
export function topOf(label: UILabel, layout: TextLayout, height: number): number {
  const full = label.font.$face;
  if (layout.face === full || label.numberOfLines !== 1) return (height - layout.height) / 2;
  return (height - full.lineHeight) / 2 + shrinkOffset(full, layout.face, label.baselineAdjustment);
}

export function fittingSize(label: UILabel, source: ShapedText | null, offer: CGSize): CGSize {
  checkFields(offer, [], 'sizeThatFits: size');
  for (const side of ['width', 'height'] as const) {
    const length = offer[side];
    if (typeof length !== 'number' || Number.isNaN(length))
      throw mismatch(`sizeThatFits: size.${side}`, 'a number', length);
  }
  const wraps = label.numberOfLines !== 1 && offer.width > 0;
  const bounds = { x: 0, y: 0, width: wraps ? Math.min(offer.width, UNBOUNDED) : UNBOUNDED, height: UNBOUNDED };
  const rect = textRectOf(label, bounds);
  if (!source) return { width: 0, height: 0 };
  const face = label.font.$face;
  const maxLines = Math.min(label.numberOfLines || Infinity, linesIn(rect.height, face));
  const layout = layOutText(source, face, rect.width, maxLines, label.lineBreakMode);
  // What an override takes off the bounds is padding. A side that it fixes outright is only a limit.
  const padded = (length: number, offered: number, left: number): number =>
    roundUp(length + (offered - left > UNBOUNDED / 2 ? 0 : offered - left));
  return {
    width: padded(layout.width, bounds.width, rect.width),
    height: padded(layout.height, bounds.height, rect.height),
  };
}
