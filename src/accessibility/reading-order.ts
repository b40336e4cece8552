import type { CGRect } from '../geometry/types.js';

const holdsMiddle = (outer: CGRect, { y, height }: CGRect): boolean =>
  y + height / 2 >= outer.y && y + height / 2 <= outer.y + outer.height;

/** Sorts into lines from the top, and each line from the left. Things share a line if each spans the other's middle. */
export function inReadingOrder<T extends { readonly rect: CGRect }>(things: T[]): T[] {
  if (things.length < 2) return things;
  const lines: T[][] = [];
  for (const thing of things.sort((a, b) => a.rect.y - b.rect.y)) {
    const line = lines.at(-1);
    if (line && holdsMiddle(line[0].rect, thing.rect) && holdsMiddle(thing.rect, line[0].rect)) line.push(thing);
    else lines.push([thing]);
  }
  return lines.flatMap((line) => line.sort((a, b) => a.rect.x - b.rect.x));
}
