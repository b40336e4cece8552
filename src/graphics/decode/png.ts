// A canvas premultiplies, which rounds the colours of translucent pixels. The usual kinds of PNG that have such pixels
// are therefore decoded here, with the host's inflater. The other kinds, and those with a colour profile, go to the host.
import { undecodable, type Pixels } from '../../platform/platform.js';
import { ascii, reach, type Header, type SizeCheck } from './headers.js';

const enum ColorType {
  indexed = 3,
  greyAlpha = 4,
  rgba = 6,
}

/** The chunks of a file, by type. */
type Chunks = Map<string, Uint8Array[]>;

/** Undoes a row's filter in place. Each row has `step` zero bytes before its first pixel. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const end = row.length;
  if (filter === 1) for (let i = step; i < end; i++) row[i] += row[i - step];
  else if (filter === 2) for (let i = step; i < end; i++) row[i] += above[i];
  else if (filter === 3) for (let i = step; i < end; i++) row[i] += (row[i - step] + above[i]) >> 1;
  else if (filter === 4) {
    for (let i = step; i < end; i++) {
      const left = row[i - step];
      const up = above[i];
      const corner = above[i - step];
      const toLeft = Math.abs(up - corner);
      const toUp = Math.abs(left - corner);
      const toCorner = Math.abs(left + up - 2 * corner);
      row[i] += toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
    }
  } else if (filter !== 0) throw new Error(`unknown row filter ${filter}`);
}

async function decodeRows(chunks: Chunks, type: ColorType, width: number, height: number): Promise<Pixels> {
  const step = type === ColorType.rgba ? 4 : type === ColorType.greyAlpha ? 2 : 1;
  const [palette] = chunks.get('PLTE') ?? [];
  const [alphas] = chunks.get('tRNS') ?? [];
  const data = new Uint8Array(width * height * 4);
  let row = new Uint8Array((width + 1) * step);
  let above = row.slice();
  let y = 0;
  const finishRow = (): void => {
    const filter = row[step - 1];
    row[step - 1] = 0;
    unfilter(filter, row, above, step);
    if (step === 4) data.set(row.subarray(4), y * width * 4);
    else {
      for (let i = step, at = y * width * 4; i < row.length; i += step) {
        for (let channel = 0; channel < 3; channel++) data[at++] = step === 2 ? row[i] : palette[row[i] * 3 + channel];
        data[at++] = step === 2 ? row[i + 1] : (alphas[row[i]] ?? 255);
      }
    }
    [row, above] = [above, row];
    y++;
  };

  const reader = new Blob(chunks.get('IDAT') as BlobPart[])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader();
  try {
    // The filter byte lands just before the row's first pixel.
    for (let filled = step - 1; y < height;) {
      const { value } = await reader.read();
      if (!value) throw new Error('too few rows');
      for (let at = 0; at < value.length && y < height;) {
        const part = value.subarray(at, at + row.length - filled);
        row.set(part, filled);
        at += part.length;
        filled += part.length;
        if (filled < row.length) break;
        finishRow();
        filled = step - 1;
      }
    }
  } finally {
    reader.cancel().catch(() => {});
  }
  return { width, height, data };
}

export function readPNG(view: DataView, sized: SizeCheck): Header {
  const header = sized(view.getUint32(16), view.getUint32(20));
  const chunks: Chunks = new Map();
  for (let at = 8; !chunks.has('IEND'); at += 12 + view.getUint32(at)) {
    reach(view, at + 12 + view.getUint32(at));
    const name = ascii(view, at + 4, 4);
    if (!chunks.has(name)) chunks.set(name, []);
    chunks.get(name)?.push(new Uint8Array(view.buffer, view.byteOffset + at + 8, view.getUint32(at)));
    if (name === 'eXIf') {
      header.exif = at + 8;
      // Resetting the orientation spoils the checksum. Under a private name, decoders pass the chunk over.
      view.setUint8(at + 5, 0x78);
    }
  }
  const type: ColorType = view.getUint8(25);
  const hasAlpha = type >= ColorType.greyAlpha || (type === ColorType.indexed && chunks.has('tRNS'));
  header.opaque = !hasAlpha && !chunks.has('tRNS');
  const inSRGB = chunks.has('sRGB') || !['iCCP', 'gAMA', 'cHRM', 'cICP'].some((name) => chunks.has(name));
  if (hasAlpha && inSRGB && view.getUint8(24) === 8 && view.getUint8(28) === 0) {
    header.decode = () => decodeRows(chunks, type, header.width, header.height).catch(undecodable);
  }
  return header;
}
