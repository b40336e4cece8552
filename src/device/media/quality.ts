import type { CGSize } from '../../geometry/types.js';
import { checkChoice } from '../../geometry/validate.js';

/** How large a movie's pictures may be: as they are, 640×480, 960×540 or 480×360. */
export type UIImagePickerControllerQualityType = 'high' | '640x480' | 'medium' | 'low';

const QUALITIES = ['high', '640x480', 'medium', 'low'] as const;

/** What a camera is asked for. All but the first are limits as well. */
export const SIZES: Record<UIImagePickerControllerQualityType, CGSize> = {
  high: { width: 1920, height: 1080 },
  '640x480': { width: 640, height: 480 },
  medium: { width: 960, height: 540 },
  low: { width: 480, height: 360 },
};

export const checkQuality = (value: UIImagePickerControllerQualityType): UIImagePickerControllerQualityType =>
  QUALITIES[checkChoice(value, QUALITIES, 'videoQuality')];

/** A movie's size at a quality, either way up. It is never larger, and what is shrunk has the even sides that codecs need. */
export function sizeAt(quality: UIImagePickerControllerQualityType, size: CGSize): CGSize {
  const { width, height } = size;
  const limit = SIZES[quality];
  const factor = Math.min(limit.width / Math.max(width, height), limit.height / Math.min(width, height));
  const even = (side: number): number => Math.max(2, 2 * Math.round((side * factor) / 2));
  return quality === 'high' || factor >= 1 ? size : { width: even(width), height: even(height) };
}
