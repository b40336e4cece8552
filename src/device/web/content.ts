// Turns a file into the HTML that shows it.
import { describe } from '../../geometry/validate.js';

/** The most bytes that are shown as one page. */
const MAX_PAGE_BYTES = 64 << 20;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function base64Of(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary);
}

/** The encoding that HTML names near its start, if it is one that could have been read there. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const name = /<meta[^>]+charset\s*=\s*["']?([\w-]+)/i.exec(String.fromCharCode(...bytes.subarray(0, 1024)))?.[1];
  try {
    return new TextDecoder(name).encoding.replace(/^utf-16../, 'utf-8');
  } catch {
    return undefined;
  }
}

const MARKS: Partial<Record<string, string>> = { '239,187': 'utf-8', '255,254': 'utf-16le', '254,255': 'utf-16be' };
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** An HTML parser would take `<title/>` for a start tag. */
const withEndTags = (xhtml: string): string =>
  xhtml.replace(/<([a-z][\w:-]*)(\s[^<>]*)?\/>/g, (tag, name: string) =>
    VOID.test(name) ? tag : `${tag.slice(0, -2)}></${name}>`,
  );

/** `type` is a media type. The encoding is that of a byte order mark, the one given, the type's, the page's own, or else UTF-8. */
export function htmlOf(bytes: Uint8Array, type: string, encoding: string | null): string {
  const kind = type.split(';')[0].trim().toLowerCase();
  const text = (own?: string): string =>
    new TextDecoder(
      MARKS[bytes.subarray(0, 2).join()] ?? encoding ?? /charset="?([\w-]+)/i.exec(type)?.[1] ?? own,
    ).decode(bytes);
  if (bytes.length > MAX_PAGE_BYTES)
    throw new RangeError(`A page may have at most ${MAX_PAGE_BYTES} bytes, not ${bytes.length}`);
  if (kind === 'text/html') return text(declaredEncoding(bytes));
  if (kind === 'application/xhtml+xml') return withEndTags(text(declaredEncoding(bytes)));
  const media = /^(image|video|audio)\/[\w.+-]+$/.exec(kind)?.[1];
  if (media) {
    const attributes = `src="data:${kind};base64,${base64Of(bytes)}" style="max-width:100%"`;
    return `<body style="margin:0">${media === 'image' ? `<img alt="" ${attributes}>` : `<${media} controls ${attributes}></${media}>`}`;
  }
  if (/^text\/|[/+](json|xml)$/.test(kind)) return `<pre style="white-space:pre-wrap">\n${escaped(text())}</pre>`;
  throw new DOMException(`A web view cannot show the type ${describe(kind)}`, 'NotSupportedError');
}
