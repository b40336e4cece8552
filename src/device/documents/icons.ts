import {
  UIGraphicsBeginImageContextWithOptions,
  UIGraphicsEndImageContext,
  UIGraphicsGetImageFromCurrentImageContext,
} from '../../graphics/image-context.js';
import { currentContext } from '../../graphics/context-stack.js';
import type { UIImage } from '../../graphics/image.js';

/** A sheet with a folded corner, and on it a sign of what kind of file it is. */
export function documentIcon(type: string, side: number): UIImage {
  UIGraphicsBeginImageContextWithOptions({ width: side, height: side });
  const context = currentContext() as CanvasRenderingContext2D;
  const draw = (color: string, ...points: number[]): void => {
    context.beginPath();
    for (let i = 0; i < points.length; i += 2) context.lineTo(points[i], points[i + 1]);
    context.closePath();
    context.fillStyle = color;
    context.fill();
  };
  context.scale(side / 32, side / 32);
  context.lineJoin = 'round';
  context.strokeStyle = '#a9aeb8';
  draw('#ffffff', 5.5, 1.5, 19.5, 1.5, 26.5, 8.5, 26.5, 30.5, 5.5, 30.5);
  context.stroke();
  draw('#e4e6eb', 19.5, 1.5, 26.5, 8.5, 19.5, 8.5);
  context.stroke();
  if (type.startsWith('image/')) draw('#2f9e6b', 9, 24, 14, 15, 17.5, 21, 19.5, 18.5, 23, 24);
  else if (/^(video|audio)\//.test(type)) draw('#7c5cf0', 12.5, 13.5, 21.5, 19, 12.5, 24.5);
  else
    for (const y of [14, 18, 22])
      draw(type.endsWith('pdf') ? '#d9252b' : '#a9aeb8', 10, y, 22, y, 22, y + 2, 10, y + 2);
  const image = UIGraphicsGetImageFromCurrentImageContext() as UIImage;
  UIGraphicsEndImageContext();
  return image;
}
