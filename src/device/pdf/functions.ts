// UIKit's functions for PDF files.
import { standardize } from '../../geometry/rect.js';
import type { CGPoint, CGRect } from '../../geometry/types.js';
import { checkFields, checkPoint, checkRect, describe, mismatch } from '../../geometry/validate.js';
import { currentContext, UIGraphicsPopContext, UIGraphicsPushContext } from '../../graphics/context-stack.js';
import { getPlatform } from '../../platform/platform.js';
import { webSaveFile } from '../files.js';
import { part } from '../source.js';
import { PDFContext } from './context.js';
import type { PageRecord, UIPDFDocumentInfo, UIPDFPageInfo } from './record.js';

/** The longest side that readers take: 200 inches. */
const MAX_SIDE = 14_400;
const MAX_PAGES = 10_000;
const ZERO: CGRect = { x: 0, y: 0, width: 0, height: 0 };
const LETTER: CGRect = { x: 0, y: 0, width: 612, height: 792 };
const TEXT_KEYS = ['title', 'author', 'subject', 'keywords', 'creator', 'userPassword', 'ownerPassword'];
const BOX_KEYS = ['mediaBox', 'cropBox', 'bleedBox', 'trimBox', 'artBox'];

interface Job {
  readonly context: PDFContext;
  readonly bounds: CGRect;
  readonly info: UIPDFDocumentInfo;
  readonly pages: PageRecord[];
  readonly save: ((bytes: Uint8Array) => void | Promise<void>) | null;
}

const jobs = /* @__PURE__ */ new WeakMap<object, Job>();

function currentJob(): Job | undefined {
  const context = currentContext();
  return context ? jobs.get(context) : undefined;
}

/** An empty rect stands for `usual`. */
function checkPaper(rect: CGRect | null, usual: CGRect, name: string): CGRect {
  const paper = standardize(checkRect(rect ?? ZERO, name));
  if (Math.max(paper.width, paper.height) > MAX_SIDE) {
    throw new RangeError(`${name} is ${paper.width}×${paper.height} points, above the limit of ${MAX_SIDE} a side`);
  }
  return paper.width * paper.height > 0 ? { ...paper } : usual;
}

function entriesOf<Info extends object>(info: Info | null, keys: string[], name: string): [string, Info[keyof Info]][] {
  checkFields(info ?? {}, [], name);
  const entries = Object.entries(info ?? {}).filter(([, value]) => value !== undefined);
  const stranger = entries.find(([key]) => !keys.includes(key));
  if (stranger) throw new TypeError(`${name} has no key ${describe(stranger[0])}. It takes ${keys.join(', ')}`);
  return entries as [string, Info[keyof Info]][];
}

function checkName(name: string, label: string): string {
  if (typeof name !== 'string' || name === '') throw mismatch(label, 'a string that is not empty', name);
  return name;
}

function begin(bounds: CGRect | null, documentInfo: UIPDFDocumentInfo | null, save: Job['save']): void {
  const paper = checkPaper(bounds, LETTER, 'bounds');
  for (const [key, value] of entriesOf(
    documentInfo,
    [...TEXT_KEYS, 'allowsPrinting', 'allowsCopying'],
    'documentInfo',
  )) {
    const type = TEXT_KEYS.includes(key) ? 'string' : 'boolean';
    if (typeof value !== type) throw mismatch(`documentInfo.${key}`, `a ${type}`, value);
    // A reader normalises a password by Unicode 3.2, which has no emoji. The message leaves the password out.
    if (key.endsWith('Password') && /[\p{Cc}\p{Cs}\p{Co}\u{1f000}-\u{1ffff}]/u.test(value as string))
      throw new RangeError(`documentInfo.${key} may have no emoji, control or private characters`);
    if (value === false && !documentInfo?.ownerPassword) throw new Error(`documentInfo.${key} needs an ownerPassword`);
  }
  const context = new PDFContext();
  jobs.set(context, { context, bounds: paper, info: { ...documentInfo }, pages: [], save });
  UIGraphicsPushContext(context as unknown as CanvasRenderingContext2D);
}

/** Makes a PDF context current. `bounds` is the usual page, by default US Letter. `UIGraphicsEndPDFContext` gives the file. */
export function UIGraphicsBeginPDFContextToData(
  bounds: CGRect | null = null,
  documentInfo: UIPDFDocumentInfo | null = null,
): void {
  begin(bounds, documentInfo, null);
}

/**
 * Makes a PDF context current whose file is also saved at the end: to the path in Node, and as a download in a browser.
 * It gives false, and begins nothing, on a device that cannot save files.
 */
export function UIGraphicsBeginPDFContextToFile(
  path: string,
  bounds: CGRect | null = null,
  documentInfo: UIPDFDocumentInfo | null = null,
): boolean {
  const name = checkName(path, 'path').split(/[/\\]/).pop() as string;
  const { write } = getPlatform();
  const saveFile = part(
    'saveFile',
    webSaveFile,
    write && (async (file) => write(path, new Uint8Array(await file.arrayBuffer()))),
  );
  if (!saveFile) return false;
  begin(bounds, documentInfo, (bytes) => saveFile(new File([bytes as BlobPart], name, { type: 'application/pdf' })));
  return true;
}

/** Ends the present page, and begins one of the usual size with a fresh graphics state. */
export function UIGraphicsBeginPDFPage(): void {
  UIGraphicsBeginPDFPageWithInfo(null);
}

/** Ends the present page, and begins one with these bounds and boxes. */
export function UIGraphicsBeginPDFPageWithInfo(bounds: CGRect | null, pageInfo: UIPDFPageInfo | null = null): void {
  const job = currentJob();
  if (!job) return;
  if (job.pages.length >= MAX_PAGES) throw new RangeError(`A PDF file may have at most ${MAX_PAGES} pages`);
  const paper = checkPaper(bounds, job.bounds, 'bounds');
  const { mediaBox = paper, ...boxes } = Object.fromEntries(
    entriesOf(pageInfo, BOX_KEYS, 'pageInfo').map(([key, box = null]) => [
      key,
      checkPaper(box, paper, `pageInfo.${key}`),
    ]),
  );
  const page: PageRecord = { bounds: mediaBox, boxes, marks: [], links: [], destinations: new Map() };
  job.pages.push(page);
  job.context.$turnTo(page);
}

/** Ends the current PDF context at once, and gives its file once that is written and saved. With no such context, null. */
export async function UIGraphicsEndPDFContext(): Promise<Uint8Array | null> {
  const job = currentJob();
  if (!job) return null;
  // A file with no page does not open.
  if (job.pages.length === 0) UIGraphicsBeginPDFPage();
  jobs.delete(job.context);
  job.context.$turnTo(null);
  UIGraphicsPopContext();
  const bytes = await (await import('./writer.js')).writePDF(job.pages, job.info);
  await job.save?.(bytes);
  return bytes;
}

/** The present page's bounds; before the first page, the usual ones; and outside a PDF context, a rect of zeros. */
export function UIGraphicsGetPDFContextBounds(): CGRect {
  const job = currentJob();
  return { ...(job?.pages.at(-1)?.bounds ?? job?.bounds ?? ZERO) };
}

/** Names a point of the present page, for links to jump to. A name that is used again moves. */
export function UIGraphicsAddPDFContextDestinationAtPoint(name: string, point: CGPoint): void {
  const { x, y } = checkPoint(point, 'point');
  checkName(name, 'name');
  const job = currentJob();
  if (!job) return;
  const { destinations } = job.context.$page();
  for (const page of job.pages) page.destinations.delete(name);
  destinations.set(name, job.context.$onPage({ ...ZERO, x, y }));
}

/** Makes a rect of the present page a link to a named point, which may come later. */
export function UIGraphicsSetPDFContextDestinationForRect(name: string, rect: CGRect): void {
  checkName(name, 'name');
  checkRect(rect, 'rect');
  const context = currentJob()?.context;
  context?.$page().links.push({ name, rect: context.$onPage(rect) });
}

/** Makes a rect of the present page a link to an `http`, `https`, `mailto` or `tel` URL. */
export function UIGraphicsSetPDFContextURLForRect(url: string | URL, rect: CGRect): void {
  const href = URL.canParse(url) ? new URL(url).href : '';
  if (!/^(https?|mailto|tel):/.test(href)) throw mismatch('url', 'a whole http, https, mailto or tel URL', url);
  checkRect(rect, 'rect');
  const context = currentJob()?.context;
  context?.$page().links.push({ url: href, rect: context.$onPage(rect) });
}
