// The worker's side of canvases and videos, whose pictures arrive as ImageBitmaps.
import { Op, OP_LENGTHS, type Commit, type ImagePatch } from '../../../commit/commit.js';

/** Closes each bitmap once the compositor is done with it. The collector does not see how large they are. */
export class LiveImages {
  /** `kept` is set if a transition's old picture may show the image after its release. */
  readonly #images = new Map<number, { bitmap: ImageBitmap; kept: boolean }>();

  /** Call it after the compositor has applied the commit. */
  didApply({ words, length, objects, snapshots }: Commit): void {
    const images = this.#images;
    if (images.size === 0 && objects.length === 0) return;
    if (snapshots.length > 0) for (const image of images.values()) image.kept = true;
    for (let at = 0; at < length;) {
      const op = words[at] as Op;
      if (op === Op.defineImage || op === Op.patchImage) {
        const bitmap = (objects[words[at + 2]] as ImagePatch).source as ImageBitmap | null;
        const former = images.get(words[at + 1]);
        if (bitmap) {
          former?.bitmap.close();
          images.set(words[at + 1], { bitmap, kept: former?.kept ?? false });
        }
      } else if (op === Op.releaseImage) {
        const image = images.get(words[at + 1]);
        if (image && !image.kept) image.bitmap.close();
        images.delete(words[at + 1]);
      }
      at += OP_LENGTHS[op] + (op === Op.set || op === Op.images ? words[at + 3] : 0);
    }
  }
}
