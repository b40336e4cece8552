import { createHeadlessScreen } from 'quadkit/headless';
import { Op, ROOT_LAYER } from '../../../src/commit/commit.ts';
import { resend } from '../../../src/hosts/browser/worker/resend.ts';

export const SIZE = { width: 112, height: 88 };

const commitOf = (words, time) => ({ time, words, length: words.length, objects: [], snapshots: [] });

/** A compositor owns the pixels of an image that can be patched, so a second one needs a copy. */
const copyOf = (object) => (object.mutable ? { ...object, data: object.data.slice() } : object);

/** One screen whose commits go to two compositors. One redraws only what changed, and the other every pixel. */
export class Twins {
  #images = new Set();
  #whole;
  #commitWhole;
  #drawWhole;

  static async create(scale) {
    const twins = new Twins();
    twins.screen = await createHeadlessScreen({ ...SIZE, scale });
    // It lends its compositor, and so is a place to which windows can move, but which shows nothing.
    twins.otherScreen = await createHeadlessScreen({ ...SIZE, scale: 2 });
    const [partial, whole] = [twins.screen.$context.sink, (twins.#whole = twins.otherScreen.$context.sink)];
    twins.#commitWhole = whole.commit.bind(whole);
    twins.#drawWhole = whole.draw.bind(whole);
    whole.commit = whole.draw = () => {};

    const [commit, draw] = [partial.commit.bind(partial), partial.draw.bind(partial)];
    partial.commit = (given) => {
      twins.#commitWhole({ ...given, objects: given.objects.map(copyOf) });
      commit(given);
    };
    let lastTime = NaN;
    partial.draw = (now) => {
      draw(now);
      if (now.time !== lastTime) twins.#drawWhole({ time: (lastTime = now.time) });
    };
    const { writer } = twins.screen.$context;
    const write = writer.write.bind(writer);
    writer.write = (op, id, ...rest) => {
      if (op === Op.defineImage) twins.#images.add(id);
      if (op === Op.releaseImage) twins.#images.delete(id);
      write(op, id, ...rest);
    };
    return twins;
  }

  /** Both pictures as of now. */
  async pictures() {
    const partial = await this.screen.snapshot();
    const { now } = this.screen.$context;
    this.#commitWhole(commitOf([Op.resize, partial.width, partial.height, this.screen.scale], now));
    this.#drawWhole({ time: now });
    return { partial, whole: await this.#whole.readPixels() };
  }

  /** The picture that the first compositor draws when it, too, redraws every pixel. */
  redraw({ width, height }) {
    this.screen.$context.resize(width, height, this.screen.scale);
    return this.screen.snapshot();
  }

  /** Has both compositors forget the scene, and sends it to them afresh. Nothing may be waiting for a commit. */
  restart() {
    const { $context: context, $root: root } = this.screen;
    const releases = [...this.#images].flatMap((id) => [Op.releaseImage, id]);
    this.#images.clear();
    context.sink.commit(commitOf([Op.remove, ROOT_LAYER, ...releases], context.now));
    resend(root, context);
  }

  dispose() {
    this.screen.dispose();
    this.otherScreen.dispose();
  }
}
