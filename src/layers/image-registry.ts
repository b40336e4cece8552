import { Op, type ImagePatch, type ImagePayload } from '../commit/commit.js';
import type { CommitWriter } from '../commit/writer.js';
import type { CGRect } from '../geometry/types.js';
import type { Bitmap, BitmapObserver } from '../graphics/bitmap.js';

// Images that no layer shows stay with the compositor up to these bounds, so that swapping back uploads nothing.
const SPARE_BYTES = 16 << 20;
const SPARE_IMAGES = 2048;
/** Most of them are never shown again, and would fill those bounds, and the atlases, in the course of weeks. */
const SPARE_SECONDS = 60;

interface Entry {
  readonly bitmap: Bitmap;
  /** Zero until the compositor has been told. */
  id: number;
  users: number;
}

const byteSize = (bitmap: Bitmap): number => bitmap.width * bitmap.height * 4;

/** Counts the uses of bitmaps on one screen, so that the compositor lets go of them with no help from the collector. */
export class ImageRegistry {
  readonly #entries = new Map<Bitmap, Entry>();
  /** Unused bitmaps, oldest first, each with the time at which it was last in use. */
  readonly #spare = new Map<Bitmap, number>();
  /** No spare bitmap is older than this time. */
  #oldest = Infinity;
  #spareBytes = 0;
  /** The changed pixels of mutable bitmaps: left, top, right, bottom. */
  readonly #changed = new Map<Bitmap, number[]>();
  #nextId = 1;
  /** The entry that was last asked for: sprites come and go in runs with one image. */
  #recent: Entry | undefined;

  constructor(
    private readonly writer: CommitWriter,
    private readonly context: { readonly now: number; setNeedsCommit(): void },
  ) {}

  readonly #observer: BitmapObserver = (bitmap: Bitmap, { x, y, width, height }: CGRect) => {
    if (!this.#entries.get(bitmap)?.id) return;
    const [left, top, right, bottom] = this.#changed.get(bitmap) ?? [x, y, x, y];
    const union = [Math.min(left, x), Math.min(top, y), Math.max(right, x + width), Math.max(bottom, y + height)];
    this.#changed.set(bitmap, union);
    this.context.setNeedsCommit();
  };

  count(bitmap: Bitmap, used: boolean): void {
    if (used) this.retain(bitmap);
    else this.release(bitmap);
  }

  retain(bitmap: Bitmap): void {
    let entry = this.#entryOf(bitmap);
    if (!entry) this.#entries.set(bitmap, (entry = { bitmap, id: 0, users: 0 }));
    if (entry.users++ > 0) return;
    if (this.#spare.delete(bitmap)) this.#spareBytes -= byteSize(bitmap);
    if (bitmap.mutable) bitmap.observe(this.#observer);
  }

  release(bitmap: Bitmap): void {
    const entry = this.#entryOf(bitmap) as Entry;
    if (--entry.users > 0) return;
    if (bitmap.mutable || entry.id === 0) return this.#forget(bitmap, entry);
    const { now } = this.context;
    this.#spare.set(bitmap, now);
    this.#oldest = Math.min(this.#oldest, now);
    this.#spareBytes += byteSize(bitmap);
  }

  /** The id of a retained bitmap, or 0 if the compositor has not been told of it. */
  knownId(bitmap: Bitmap): number {
    return (this.#entryOf(bitmap) as Entry).id;
  }

  /** The id of a retained bitmap. The first call writes its definition, so make it before starting an operation. */
  idOf(bitmap: Bitmap): number {
    const entry = this.#entryOf(bitmap) as Entry;
    if (entry.id === 0) {
      entry.id = this.#nextId++;
      const { width, height, scale, source, mutable } = bitmap;
      // The compositor's picture changes at commits only, so it cannot share pixels that the model still draws into.
      const data = mutable && bitmap.data ? bitmap.data.slice() : bitmap.data;
      const payload: ImagePayload = { width, height, scale, data, source, mutable };
      this.writer.write(Op.defineImage, entry.id, this.writer.object(payload));
    }
    return entry.id;
  }

  /** Writes the patches, and releases the oldest spare images. */
  flush(): void {
    if (this.#changed.size > 0) {
      this.#changed.forEach((box, bitmap) => {
        this.writer.write(Op.patchImage, this.idOf(bitmap), this.writer.object(makePatch(bitmap, box)));
      });
      this.#changed.clear();
    }
    const expired = this.context.now - SPARE_SECONDS;
    if (this.#oldest >= expired && !this.#isOverfull()) return;
    for (const [bitmap, since] of this.#spare) {
      this.#oldest = since;
      if (since >= expired && !this.#isOverfull()) return;
      this.#spare.delete(bitmap);
      this.#spareBytes -= byteSize(bitmap);
      this.#forget(bitmap, this.#entries.get(bitmap) as Entry);
    }
    this.#oldest = Infinity;
  }

  /** For a compositor that starts from nothing: each image will be defined again when it is next named. */
  reset(): void {
    for (const bitmap of this.#spare.keys()) this.#entries.delete(bitmap);
    for (const entry of this.#entries.values()) entry.id = 0;
    this.#recent = undefined;
    this.#spare.clear();
    this.#changed.clear();
    this.#spareBytes = 0;
  }

  #entryOf(bitmap: Bitmap): Entry | undefined {
    return this.#recent?.bitmap === bitmap ? this.#recent : (this.#recent = this.#entries.get(bitmap));
  }

  #isOverfull(): boolean {
    return this.#spareBytes > SPARE_BYTES || this.#spare.size > SPARE_IMAGES;
  }

  #forget(bitmap: Bitmap, entry: Entry): void {
    this.#entries.delete(bitmap);
    this.#recent = undefined;
    this.#changed.delete(bitmap);
    bitmap.unobserve(this.#observer);
    if (entry.id !== 0) this.writer.write(Op.releaseImage, entry.id);
  }
}

function makePatch(bitmap: Bitmap, [left, top, right, bottom]: number[]): ImagePatch {
  const { data, source } = bitmap;
  if (!data) return { x: 0, y: 0, width: bitmap.width, height: bitmap.height, data, source };
  const x = Math.max(0, Math.floor(left));
  const y = Math.max(0, Math.floor(top));
  const width = Math.max(0, Math.min(bitmap.width, Math.ceil(right)) - x);
  const height = Math.max(0, Math.min(bitmap.height, Math.ceil(bottom)) - y);
  const rows = new Uint8Array(width * height * 4);
  for (let row = 0; row < height; row++) {
    const start = ((y + row) * bitmap.width + x) * 4;
    rows.set(data.subarray(start, start + width * 4), row * width * 4);
  }
  return { x, y, width, height, data: rows, source: null };
}
