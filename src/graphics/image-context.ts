import type { CGSize } from '../geometry/types.js';
import { checkBoolean, checkNonNegative, checkNumber, checkSize } from '../geometry/validate.js';
import { getPlatform, mainScale } from '../platform/platform.js';
import { Bitmap } from './bitmap.js';
import { drawable, pixelsOf } from './canvas.js';
import { pushEntry, topEntry, UIGraphicsPopContext } from './context-stack.js';
import { clampUnit } from './css-color.js';
import { checkImage, imageFromPicture, type UIImage } from './image.js';
import { checkPixelLimit, pixelLength } from './limits.js';

/** Makes a transparent context with one pixel per point current, until `UIGraphicsEndImageContext`. */
export function UIGraphicsBeginImageContext(size: CGSize): void {
  UIGraphicsBeginImageContextWithOptions(size, false, 1);
}

/** Makes an image context current. An opaque one starts black, and a scale of 0 is the main screen's. */
export function UIGraphicsBeginImageContextWithOptions(size: CGSize, opaque = false, scale = 0): void {
  checkSize(size, 'size');
  checkBoolean(opaque, 'opaque');
  scale = checkNonNegative(scale, 'scale') || mainScale();
  const width = pixelLength(checkNonNegative(size.width, 'size.width'), scale);
  const height = pixelLength(checkNonNegative(size.height, 'size.height'), scale);
  checkPixelLimit(width, height, 'The image context');
  const context = getPlatform().createContext2D(width, height);
  if (opaque) context.fillRect(0, 0, width, height);
  context.scale(scale, scale);
  pushEntry({ context, image: { scale, opaque } });
}

/** A copy of what the current image context holds, or null if the current context is not one. */
export function UIGraphicsGetImageFromCurrentImageContext(): UIImage | null {
  const entry = topEntry();
  if (!entry?.image) return null;
  const { width, height } = entry.context.canvas;
  const { data } = entry.context.getImageData(0, 0, width, height);
  for (let at = 0; entry.image.opaque && at < data.length; at += 4) {
    for (let i = 0; data[at + 3] < 255 && i < 3; i++) data[at + i] *= data[at + 3] / 255;
    data[at + 3] = 255;
  }
  return imageFromPicture({ bitmap: new Bitmap(width, height, entry.image.scale, data) });
}

/** Ends the current image context. If the current context is not one, it does nothing. */
export function UIGraphicsEndImageContext(): void {
  if (topEntry()?.image) UIGraphicsPopContext();
}

/** The image, upright, as a PNG file with exactly its pixels. */
export async function UIImagePNGRepresentation(image: UIImage): Promise<Uint8Array> {
  const { width, height, data } = pixelsOf(checkImage(image, 'image').$bitmap);
  const pixels = { width, height, data: image.$bitmap.mutable ? data.slice() : data };
  return (await import('./png-encoder.js')).encodePNG(pixels);
}

/** The image, upright and over white, as a JPEG file. The quality runs from 0 for the smallest to 1 for the best. */
export async function UIImageJPEGRepresentation(image: UIImage, compressionQuality = 0.9): Promise<Uint8Array> {
  const bitmap = checkImage(image, 'image').$bitmap;
  const quality = clampUnit(checkNumber(compressionQuality, 'compressionQuality'));
  const context = getPlatform().createContext2D(bitmap.width, bitmap.height);
  context.fillStyle = '#fff';
  context.fillRect(0, 0, bitmap.width, bitmap.height);
  context.drawImage(drawable(bitmap), 0, 0, bitmap.width, bitmap.height);
  return getPlatform().encodeJPEG(context, quality);
}
