/** The encoding that a byte-order mark, the zero bytes of UTF-16 or an XML declaration gives away. */
function detectEncoding(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  return declared && !/^utf/i.test(declared) ? declared : 'utf-8';
}

/** A text file's characters. Bytes that do not fit its encoding are an error, unless `lenient`. */
export function decodeText(bytes: Uint8Array, lenient = false): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: !lenient }).decode(bytes);
  } catch (cause) {
    if (lenient) return new TextDecoder().decode(bytes);
    throw new Error(`it is not valid ${encoding.toUpperCase()} text. Save it as UTF-8`, { cause });
  }
}
