// From a file's bytes to its text.
import { isLocation, readSource, sourceName } from '../graphics/image-file.js';
import { FileError, messageOf, quoted } from './problems.js';

/** Where a file comes from: a URL, a `Blob`, its bytes, its XML as a string or, in Node, a path. */
export type UINibFileSource = string | URL | Blob | ArrayBuffer | ArrayBufferView;

const MAX_BYTES = 16 * 2 ** 20;

export const COMPILED =
  'this is a compiled nib, as found inside a built app. Load the .xib or .storyboard file from the Xcode project instead';

const isXML = (source: unknown): source is string => typeof source === 'string' && /^\s*</.test(source);

/** The last part of a source's path, or null if it has none. */
export function fileNameOf(source: UINibFileSource): string | null {
  if (isXML(source)) return null;
  // This refuses what is no source at all.
  sourceName(source);
  if (source instanceof Blob) return (source as Partial<File>).name ?? null;
  if (!isLocation(source) || /^(data|blob):/i.test(String(source))) return null;
  const last = (path: string): string | null => path.split(/[/\\]/).findLast(Boolean) ?? null;
  if (typeof source === 'string' && !/^\w+:\/\/|\.(xib|storyboard)[?#]/i.test(source)) return last(source);
  const name = last(String(source).split(/[?#]/)[0]);
  try {
    return name && decodeURIComponent(name);
  } catch {
    return name;
  }
}

function checkLength(length: number, file: string): void {
  if (length > MAX_BYTES)
    throw new FileError(file, null, `the file is larger than the limit of ${MAX_BYTES >> 20} MiB`);
}

/** A byte-order mark wins, then the zeros of UTF-16, then the declaration. */
function encodingOf(bytes: Uint8Array, head: string): string {
  if (head.startsWith('\xff\xfe') || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if (head.startsWith('\xfe\xff') || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  return declared && !/^utf-?(8|16)/i.test(declared) ? declared : 'utf-8';
}

function decode(bytes: Uint8Array, file: string): string {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  if (/^(NIBArchive|bplist)/.test(head)) throw new FileError(file, null, COMPILED);
  if (head.startsWith('\xff\xfe\0\0') || head.startsWith('\0\0\xfe\xff'))
    throw new FileError(file, null, 'the file is UTF-32 text. Save it as UTF-8');
  const encoding = encodingOf(bytes, head);
  let decoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new FileError(file, 1, `the encoding ${quoted(encoding)} is unknown. Save the file as UTF-8`);
  }
  try {
    return decoder.decode(bytes);
  } catch (cause) {
    const text = new TextDecoder(encoding).decode(bytes);
    const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
    throw new FileError(file, line, `this is not ${encoding.toUpperCase()} text. Save the file as UTF-8`, { cause });
  }
}

export async function readText(source: UINibFileSource, file: string): Promise<string> {
  if (isXML(source)) {
    checkLength(source.length, file);
    return source;
  }
  if (source instanceof Blob) checkLength(source.size, file);
  const bytes = await readSource(source).catch((cause: unknown) => {
    // A compiled file is often a folder.
    const compiled = /\.(nib|storyboardc)$/i.test(file) && (cause as { code?: string }).code !== 'ENOENT';
    throw new FileError(file, null, compiled ? COMPILED : `cannot read the file: ${messageOf(cause)}`, { cause });
  });
  checkLength(bytes.length, file);
  return decode(bytes, file);
}
