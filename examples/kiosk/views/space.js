import { rect } from '../../shared/theme.js';

/** A rect that is handed out in strips, as by `CGRectDivide`. Each strip is a `Space` too, and will do as a frame. */
export class Space {
  constructor({ x, y, width, height }) {
    Object.assign(this, { x, y, width: Math.max(0, width), height: Math.max(0, height) });
  }

  inset(across, down = across) {
    return new Space(rect(this.x + across, this.y + down, this.width - 2 * across, this.height - 2 * down));
  }

  /** The middle part, no larger than this. */
  middle(width, height = this.height) {
    const [across, down] = [Math.min(width, this.width), Math.min(height, this.height)];
    const [x, y] = [this.x + (this.width - across) / 2, this.y + (this.height - down) / 2].map(Math.round);
    return new Space(rect(x, y, across, down));
  }

  top(length, gap = 0) {
    return this.#cut('y', 'height', length, gap, true);
  }

  bottom(length, gap = 0) {
    return this.#cut('y', 'height', length, gap, false);
  }

  left(length, gap = 0) {
    return this.#cut('x', 'width', length, gap, true);
  }

  right(length, gap = 0) {
    return this.#cut('x', 'width', length, gap, false);
  }

  /** Lays views out in rows from the top. Gives the height that they take, which may be more than there is. */
  grid(views, columns, height, gap) {
    const step = (this.width + gap) / columns;
    views.forEach((view, i) => {
      const [x, y] = [this.x + Math.round((i % columns) * step), this.y + Math.floor(i / columns) * (height + gap)];
      view.frame = rect(x, y, Math.max(0, Math.floor(step - gap)), height);
    });
    return Math.max(0, Math.ceil(views.length / columns) * (height + gap) - gap);
  }

  #cut(origin, size, length, gap, fromStart) {
    const strip = new Space({ ...this, [size]: Math.min(Math.round(length), this[size]) });
    const taken = Math.min(strip[size] + gap, this[size]);
    if (fromStart) this[origin] += taken;
    else strip[origin] += this[size] - strip[size];
    this[size] -= taken;
    return strip;
  }
}
