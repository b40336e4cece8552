// A page lies under the canvas, and shows through a hole in the picture. Whatever is drawn later lies over the page.
//
// A layer that is drawn offscreen, as a group, takes its hole along, and what is behind the group would fill it. So a
// further hole is cut just beneath each such layer, as deep as gives the page its share of the final colour.
import { Flag, Prop } from '../../commit/properties.js';
import { CALayer } from '../../layers/layer.js';
import { insertLayer, removeLayer } from '../../layers/tree.js';
import { PLACING, type Level } from './placement.js';

const BLACK = [0, 0, 0, 1];

/** It is only ever written with `put`, so that it joins no animation. */
class Cutter extends CALayer {
  override hitTest(): null {
    return null;
  }

  put(prop: Prop, value: readonly number[]): void {
    if (!this.$has(prop, value)) this.$put(prop, value);
  }

  /** Makes it erase its bounds, to a depth from 0 to 1. */
  cut(depth: number): void {
    this.put(Prop.backgroundColor, BLACK);
    this.put(Prop.opacity, [depth]);
    this.$putFlags(Flag.blendMask, Flag.erase);
  }
}

function isGroup({ model, shown, animated }: Level): boolean {
  const flags = model.$flags;
  const castsShadow =
    shown.$get(Prop.shadowOpacity)[0] > 0 && !(flags & Flag.masksToBounds) && shown.$get(Prop.shadowShape).length === 0;
  const fades = shown.$opacity < 1 || animated.includes(Prop.opacity);
  return fades || castsShadow || !!model.$branch?.mask || (flags & (Flag.rasterize | Flag.blendMask)) !== 0;
}

export class Hole {
  readonly #own = new Cutter();
  /** For each group, copies of the layers from the view's up to the group's. The first of them cuts. */
  #beneath = new Map<CALayer, Cutter[]>();

  /** Cuts the hole, and gives the opacity that the page itself must have where nothing is behind it. */
  open(levels: readonly Level[]): number {
    const { model: layer, shown } = levels[0];
    const { x, y, width, height } = shown.bounds;
    const own = this.#own;
    own.put(Prop.position, [x + width / 2, y + height / 2]);
    own.put(Prop.bounds, [0, 0, width, height]);
    own.put(Prop.cornerRadius, shown.$get(Prop.cornerRadius));
    own.cut(1);
    insertLayer(layer, own, layer.$branch?.first ?? null);

    const former = this.#beneath;
    this.#beneath = new Map();
    // Over the page: its share of the colour, the alpha of the last group, the depth of the last hole, and the alpha of
    // the backgrounds in which that hole is cut.
    let [share, alpha, depth, ground] = [1, 0, 1, 0];
    const covered = (): number => alpha + (1 - alpha) * (1 - depth) * ground;
    levels.forEach((level, i) => {
      ground += (1 - ground) * level.shown.$get(Prop.backgroundColor)[3];
      if (!level.model.$parent || !isGroup(level)) return;
      share *= level.shown.$opacity;
      alpha = covered() * level.shown.$opacity;
      depth = Math.min(1, share / (1 - alpha)) || 0;
      ground = 0;
      const kept = former.get(level.model);
      if (kept?.length === i + 1) former.delete(level.model);
      const copies = kept?.length === i + 1 ? kept : Array.from({ length: i + 1 }, () => new Cutter());
      copies.forEach((copy, j) => {
        for (const prop of PLACING) copy.put(prop, levels[j].shown.$get(prop));
        copy.$putFlags(Flag.masksToBounds, levels[j].model.$flags & Flag.masksToBounds);
        if (j < i) insertLayer(copies[j + 1], copy, null);
      });
      copies[0].cut(depth);
      // The holes of several pages may lie beneath one group, in any order.
      let next = copies[i].$next;
      while (next instanceof Cutter) next = next.$next;
      if (next !== level.model) insertLayer(level.model.$parent, copies[i], level.model);
      this.#beneath.set(level.model, copies);
    });
    for (const copies of former.values()) removeLayer(copies[copies.length - 1]);
    return Math.min(1, share / (1 - covered())) || 0;
  }

  close(): void {
    for (const copies of [[this.#own], ...this.#beneath.values()]) removeLayer(copies[copies.length - 1]);
    this.#beneath.clear();
  }
}
