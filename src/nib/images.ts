// The images that a file names, and the pictures that stand in for those that are missing.
import { pictureOf } from '../controls/theme/icon-view.js';
import { pixelsOf } from '../graphics/canvas.js';
import type { UIColor } from '../graphics/color.js';
import { UIImage } from '../graphics/image.js';
import { getPlatform } from '../platform/platform.js';
import { tintAt } from './colors.js';
import type { NibFile } from './file.js';
import { messageOf, quoted } from './problems.js';
import { iconForSymbol, UNKNOWN_SYMBOL } from './symbols.js';
import type { Element } from './xml.js';

const IMAGE_ATTRIBUTE = /^(image|\w+Image|background|disabledBackground)$/;
/** For one stand-in, and for all of a file's. Past the second, each is a few pixels. */
const [MAX_PIXELS, MAX_TOTAL_PIXELS] = [2 ** 21, 2 ** 25];
const LOADS_AT_ONCE = 16;

/** Images that an asset catalog marks as templates, which take the tint. */
export const templates = /* @__PURE__ */ new WeakSet<UIImage>();

/** Asks the program for every image that the file names. */
export async function loadImages(file: NibFile): Promise<void> {
  const users = new Map<string, Element>();
  file.root.visit((element) => {
    const holdsImage = element.attributes.get('type') === 'image';
    for (const [key, name] of element.attributes) {
      const names = holdsImage ? key === 'value' : IMAGE_ATTRIBUTE.test(key) && !/^(YES|NO|)$/.test(name);
      if (names && !users.has(name)) users.set(name, element);
    }
  });
  const queue = users.entries();
  const failures = new Map<string, string>();
  const work = async (): Promise<void> => {
    for (let next = queue.next(); !next.done; next = queue.next()) {
      const [name] = next.value;
      try {
        const found = await file.settings.image(name);
        if (found) file.images.set(name, found instanceof UIImage ? found : await UIImage.load(found));
      } catch (error) {
        failures.set(name, messageOf(error));
      }
    }
  };
  await Promise.all(Array.from({ length: LOADS_AT_ONCE }, work));
  for (const [name, element] of users)
    if (failures.has(name)) file.warn(element, `the image ${quoted(name)} failed to load: ${failures.get(name)}`);
}

function remembered(file: NibFile, key: string, make: () => UIImage): UIImage {
  let image = file.pictures.get(key);
  if (!image) {
    file.pictures.set(key, (image = make()));
    file.picturePixels += image.$bitmap.width * image.$bitmap.height;
  }
  return image;
}

function tinted(image: UIImage, { red, green, blue, alpha }: UIColor): UIImage {
  const { width, height, data: shape } = pixelsOf(image.$bitmap);
  const data = new Uint8ClampedArray(shape.length);
  for (let at = 0; at < data.length; at += 4) {
    data[at] = 255 * red;
    data[at + 1] = 255 * green;
    data[at + 2] = 255 * blue;
    data[at + 3] = shape[at + 3] * alpha;
  }
  const copy = UIImage.fromPixels({ width, height, data }, { scale: image.scale });
  return image.$contentsCenter ? copy.resizableImageWithCapInsets(image.capInsets) : copy;
}

/** A crossed box, of the size that Xcode noted for the image, so that the layout is as it would be. */
function placeholder(width: number, height: number, file: NibFile): UIImage {
  const most = file.picturePixels < MAX_TOTAL_PIXELS ? MAX_PIXELS : 256;
  const exact = [2, 3, 1].find(
    (scale) =>
      width * height * scale ** 2 <= most &&
      [width, height].every((side) => Math.abs(side * scale - Math.round(side * scale)) < 0.01),
  );
  const scale = exact ?? Math.min(2, Math.sqrt(most / (width * height)));
  const [w, h] = [width, height].map((side) => Math.max(1, Math.round(side * scale)));
  const context = getPlatform().createContext2D(w, h);
  const pen = Math.max(1, scale);
  context.fillStyle = 'rgba(120, 130, 150, 0.2)';
  context.fillRect(0, 0, w, h);
  context.strokeStyle = 'rgba(120, 130, 150, 0.7)';
  context.lineWidth = pen;
  context.rect(pen / 2, pen / 2, w - pen, h - pen);
  context.moveTo(0, 0);
  context.lineTo(w, h);
  context.moveTo(w, 0);
  context.lineTo(0, h);
  context.stroke();
  return UIImage.fromPixels({ width: w, height: h, data: context.getImageData(0, 0, w, h).data }, { scale });
}

/** The image that an element names. Symbols and templates take `color`, or else the tint at the element. */
export function readImage(name: string, element: Element, file: NibFile, color?: UIColor): UIImage {
  const paint = (image: UIImage): UIImage => {
    if (file.picturePixels >= MAX_TOTAL_PIXELS) return image;
    const tint = color ?? tintAt(element, file);
    return remembered(file, `${tint.toString()} ${name}`, () => tinted(image, tint));
  };
  const given = file.images.get(name);
  const resource = file.resource('image', name);
  const isSymbol = (element.string('catalog') ?? resource?.string('catalog')) === 'system';
  if (given)
    return isSymbol || templates.has(given) || element.string('renderingMode') === 'template' ? paint(given) : given;
  if (isSymbol) {
    const icon = iconForSymbol(name);
    if (!icon) file.warn(element, `the system image ${quoted(name)} is missing, so a placeholder stands in`);
    return paint(pictureOf(icon ?? UNKNOWN_SYMBOL, 72));
  }
  file.warn(element, `the image ${quoted(name)} is missing, so a placeholder stands in`);
  const [width, height] = ['width', 'height'].map((side) => Math.max(1, Math.min(8192, resource?.number(side) ?? 24)));
  return remembered(file, `${width}×${height}`, () => placeholder(width, height, file));
}
