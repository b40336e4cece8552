import { UIView, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { randomImage } from './images.js';
import { createRandom } from './random.js';

const SIZE = { width: 220, height: 180 };

/** A screen, and the views that mutations have made for it. */
export class World {
  root = new UIView({ frame: { x: 0, y: 0, ...SIZE } });
  /** Images that several views show, and the `UIImage` of each. */
  images = [1, 2, 3].map((seed) => randomImage(createRandom(seed)));
  shared = new WeakMap();
  #records = new Map();
  #step = 0;
  #madeInStep = 0;

  static async create({ scale, backgroundColor }) {
    const world = new World();
    world.screen = await createHeadlessScreen({ ...SIZE, scale });
    world.window = new UIWindow({ screen: world.screen, backgroundColor });
    world.window.addSubview(world.root);
    world.window.makeKeyAndVisible();
    return world;
  }

  beginStep(id) {
    [this.#step, this.#madeInStep] = [id, 0];
  }

  add(view, kind) {
    this.#records.set(view, { kind, id: this.#step * 1000 + this.#madeInStep++ });
    return view;
  }

  viewsOfKind(wanted) {
    return [...this.#records].filter(([, { kind }]) => kind === wanted).map(([view]) => view);
  }

  nameOf(view) {
    const record = this.#records.get(view);
    return record ? `${record.kind}#${record.id}` : view && 'root';
  }

  /** Chooses a view by a hash of its id, so that leaving other steps out of a run seldom changes the choice. */
  pick(random, accepts) {
    const salt = random.int(0, 2 ** 30);
    let [best, bestScore] = [null, -1];
    for (const [view, { id, kind }] of this.#records) {
      if (!accepts(view, kind)) continue;
      const score = createRandom(salt ^ id).int(0, 2 ** 30);
      if (score > bestScore) [best, bestScore] = [view, score];
    }
    return best;
  }

  /** Makes one change, and describes it. */
  apply({ name, mutation, id, seed }) {
    this.beginStep(id);
    const random = createRandom(seed);
    const wantsParent = random.chance(0.3);
    const fits = (view, kind) => view.window !== null && kind === (mutation.kind ?? kind);
    const view =
      this.pick(random, (view, kind) => wantsParent && fits(view, kind) && view.subviews.length > 0) ??
      this.pick(random, fits);
    if (!view && !['insert', 'crowd', 'stopEmitters'].includes(name)) return `${name}: nothing to change`;
    const detail = mutation(view ?? this.root, random, this);
    return `${name} ${this.nameOf(view ?? this.root)} ${JSON.stringify(detail) ?? ''}`;
  }

  /** Makes the next frame drop every cached pass and draw every pixel. */
  invalidate() {
    const { screen } = this;
    screen.$context.resize(Math.round(SIZE.width * screen.scale), Math.round(SIZE.height * screen.scale), screen.scale);
  }

  /** Advances, and gives the picture and the share of the screen that was redrawn. */
  async frame(seconds, { whole = false } = {}) {
    const before = this.screen.stats.pixelsRedrawn;
    await this.screen.advance(seconds);
    if (whole) this.invalidate();
    const picture = await this.screen.snapshot();
    return { picture, redrawn: (this.screen.stats.pixelsRedrawn - before) / (picture.width * picture.height) };
  }
}
