import type { CGRect } from '../../geometry/types.js';
import { copyToContext, drawable } from '../../graphics/canvas.js';
import { UIImage } from '../../graphics/image.js';
import { getPlatform } from '../../platform/platform.js';

/** A copy of what a video or a canvas shows now. */
export function stillOf(source: CanvasImageSource, width: number, height: number): UIImage {
  return UIImage.fromPixels(copyToContext(source, width, height).getImageData(0, 0, width, height));
}

/** A part of an image, given in its pixels. */
export function cropped(image: UIImage, { x, y, width, height }: CGRect): UIImage {
  const context = getPlatform().createContext2D(width, height);
  context.drawImage(drawable(image.$bitmap), -x, -y);
  return UIImage.fromPixels(context.getImageData(0, 0, width, height), { scale: image.scale });
}
