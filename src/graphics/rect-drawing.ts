import type { CGRect } from '../geometry/types.js';
import { checkRect } from '../geometry/validate.js';
import { paintBlended, type CGBlendMode } from './blend.js';
import { currentContext } from './context-stack.js';
import { clipToRect } from './canvas.js';
import { standardize } from '../geometry/rect.js';

/** Replaces a rect of the current context with the fill colour. A clear colour cuts a hole. */
export function UIRectFill(rect: CGRect): void {
  UIRectFillUsingBlendMode(rect, 'copy');
}

/** Fills a rect of the current context with the fill colour. */
export function UIRectFillUsingBlendMode(rect: CGRect, blendMode: CGBlendMode): void {
  const { x, y, width, height } = checkRect(rect, 'rect');
  paintBlended(blendMode, 1, (context) => context.fillRect(x, y, width, height));
}

/** Replaces a frame one point wide, just inside a rect, with the fill colour. */
export function UIRectFrame(rect: CGRect): void {
  UIRectFrameUsingBlendMode(rect, 'copy');
}

/** Draws a frame one point wide, just inside a rect, in the fill colour. */
export function UIRectFrameUsingBlendMode(rect: CGRect, blendMode: CGBlendMode): void {
  const { x, y, width, height } = standardize(checkRect(rect, 'rect'));
  paintBlended(blendMode, 1, (context) => {
    context.beginPath();
    context.rect(x, y, width, height);
    if (width > 2 && height > 2) context.rect(x + 1, y + 1, width - 2, height - 2);
    context.fill('evenodd');
  });
}

/** Confines later drawing in the current context to a rect, until the context is restored. */
export function UIRectClip(rect: CGRect): void {
  checkRect(rect, 'rect');
  const context = currentContext();
  if (context) clipToRect(context, rect);
}
