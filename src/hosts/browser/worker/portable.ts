// Makes a commit's operands fit to be posted to a worker.
import type { ImagePatch, ImagePayload } from '../../../commit/commit.js';

export class Packer {
  #scratch: OffscreenCanvasRenderingContext2D | null = null;

  /** Gives what to post in place of `object`, and adds to `transfers` whatever need not be copied. */
  pack(object: unknown, transfers: Transferable[]): unknown {
    // Tracks travel apart.
    if (Array.isArray(object)) return null;
    const image = object as ImagePayload | ImagePatch;
    if (image.source) {
      const source = this.#capture(image.source as CanvasImageSource, image.width, image.height);
      transfers.push(source);
      return { ...image, source };
    }
    if (!image.data) return image;
    // The model keeps an immutable image's pixels; and posting part of a buffer would copy all of it.
    const isShared = 'mutable' in image && !image.mutable;
    const data = isShared || image.data.length !== image.data.buffer.byteLength ? image.data.slice() : image.data;
    transfers.push(data.buffer);
    return { ...image, data };
  }

  /** Unlike `createImageBitmap` this is synchronous, so a picture travels in its own commit. */
  #capture(source: CanvasImageSource, width: number, height: number): ImageBitmap {
    const scratch = (this.#scratch ??= new OffscreenCanvas(width, height).getContext('2d')!);
    const { canvas } = scratch;
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    try {
      scratch.drawImage(source, 0, 0, width, height);
      const bitmap = canvas.transferToImageBitmap();
      // A picture from another origin throws here, rather than spoil the whole commit when that is posted.
      return structuredClone(bitmap, { transfer: [bitmap] });
    } catch (error) {
      console.error('Quadkit: an image source cannot be read', error);
      this.#scratch = null;
      return new OffscreenCanvas(width, height).getContext('2d')!.canvas.transferToImageBitmap();
    }
  }
}
