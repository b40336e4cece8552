const CLEAR = 256;
const END = 257;
const MAX_CODES = 4096;

/** Fills `output` from TIFF's kind of LZW, and says whether the data was sound and enough. */
export function expandLZW(input: Uint8Array, output: Uint8Array): boolean {
  // Each code after a clear adds a string: its own output and the next byte. So a string is a span of the output.
  const starts = new Uint32Array(MAX_CODES + 1);
  let next = END + 1;
  let written = 0;
  for (let bit = 0; written < output.length;) {
    const size = Math.min(12, 32 - Math.clz32(next));
    if (bit + size > input.length * 8) return false;
    const at = bit >>> 3;
    const code =
      (((input[at] << 16) | (input[at + 1] << 8) | input[at + 2]) >> (24 - size - (bit & 7))) & ((1 << size) - 1);
    bit += size;
    if (code === CLEAR) {
      next = END + 1;
      continue;
    }
    if (code === END || code >= next) return false;
    if (next <= MAX_CODES) starts[next++] = written;
    if (code < CLEAR) output[written++] = code;
    else for (let i = starts[code]; i <= starts[code + 1]; i++) output[written++] = output[i];
  }
  return true;
}
