// Where a button's image and title go.
import { UIEdgeInsetsInsetRect } from '../../geometry/insets.js';
import type { CGRect, CGSize } from '../../geometry/types.js';
import type { UIFont } from '../../graphics/text/font.js';
import { UILabel } from '../label/label.js';
import { rect, shrunk } from '../theme/parts.js';
import type { UIButton } from './button.js';

/** A label whose button makes room for it when its text needs more. */
export class TitleLabel extends UILabel {
  override get font(): UIFont {
    return super.font;
  }
  override set font(value: UIFont) {
    super.font = value;
    this.superview?.setNeedsLayout();
  }

  override get numberOfLines(): number {
    return super.numberOfLines;
  }
  override set numberOfLines(value: number) {
    super.numberOfLines = value;
    this.superview?.setNeedsLayout();
  }
}

function offset(alignment: string, room: number): number {
  if (alignment === 'center') return Math.floor(room / 2);
  return alignment === 'right' || alignment === 'bottom' ? room : 0;
}

/**
 * The image and the title stand side by side, and are aligned as one. As in UIKit, each is placed within the content
 * rect less its own insets, so that an inset on one side moves centred content by half as much.
 */
export function partRect(
  button: UIButton,
  part: 'image' | 'title',
  content: CGRect,
  image: CGSize,
  title: CGSize,
  gap: number,
): CGRect {
  const area = UIEdgeInsetsInsetRect(content, part === 'image' ? button.imageEdgeInsets : button.titleEdgeInsets);
  const { contentHorizontalAlignment: horizontal, contentVerticalAlignment: vertical } = button;
  const picture =
    part === 'image' ? shrunk(image, area.width, area.height) : shrunk(image, content.width, content.height);
  const textWidth = Math.max(0, Math.min(title.width, area.width - picture.width - gap));
  const spare = area.width - picture.width - gap - textWidth;
  const x = area.x + offset(horizontal, spare);
  // One line may overhang a low button, but a wrapped title has only the lines that fit.
  const { numberOfLines, font } = button.titleLabel;
  const textHeight =
    numberOfLines === 1 ? title.height : Math.min(title.height, Math.max(area.height, font.lineHeight));
  const height = vertical === 'fill' ? area.height : part === 'image' ? picture.height : textHeight;
  const y = area.y + offset(vertical, area.height - height);
  const stretch = horizontal === 'fill' ? spare : 0;
  return part === 'image'
    ? rect(x, y, picture.width + (title.width > 0 ? 0 : stretch), height)
    : rect(x + picture.width + gap, y, textWidth + stretch, height);
}
