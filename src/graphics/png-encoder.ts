import { encode } from 'fast-png';
import type { Pixels } from '../platform/platform.js';

/** A PNG file with exactly these bytes. A canvas would round the colours of translucent pixels. */
export function encodePNG({ width, height, data }: Pixels): Uint8Array {
  return encode({ width, height, data, channels: 4, depth: 8 }).slice();
}
