import { DEFAULTS, ImageSlot, Prop } from '../commit/properties.js';
import type { Bitmap } from '../graphics/bitmap.js';
import type { LayerContext } from './context.js';

/** Bits of `$dirty`. Each property below `firstShared` has the bit `1 << prop`; the rest share one. */
export const enum Dirty {
  firstShared = 27,
  shared = 1 << 27,
  contents = 1 << 28,
  otherImages = 1 << 29,
}

const NO_BITMAPS: readonly Bitmap[] = [];

/**
 * The stored state of a layer, with no checks and no animation. `CALayer` is its public face.
 *
 * Members that start with `$` are private to Quadkit. What every layer needs is a field; the rest is kept in sparse
 * arrays that exist only once something is set, which keeps a sprite small.
 */
export abstract class LayerNode {
  /** @internal The screen that the layer is on. */
  $context: LayerContext | null = null;
  /** @internal The layer's name in commits, while it is on a screen. */
  $id = 0;
  /** @internal */
  $dirty = 0;
  /** @internal */
  $x = 0;
  /** @internal */
  $y = 0;
  /** @internal */
  $width = 0;
  /** @internal */
  $height = 0;
  /** @internal */
  $originX = 0;
  /** @internal */
  $originY = 0;
  /** @internal */
  $opacity = 1;
  /** @internal */
  $flags = 0;
  /** @internal */
  $bitmap: Bitmap | null = null;
  /** @internal The values of all other properties, by `Prop`. */
  $values: (number[] | undefined)[] | null = null;
  /** @internal The images of all other slots, by `ImageSlot`. */
  $images: (readonly Bitmap[] | undefined)[] | null = null;

  /** @internal */
  $markDirty(bits: number): void {
    const context = this.$context;
    if (context === null || bits === 0) return;
    if (this.$dirty === 0) context.addDirty(this);
    this.$dirty |= bits;
  }

  /** @internal A property's model value. Copy it to keep it: the next write changes it in place. */
  $get(prop: Prop): readonly number[] {
    if (prop > Prop.flags) return this.$values?.[prop] ?? DEFAULTS[prop] ?? this.$localDefault(prop);
    if (prop === Prop.position) return [this.$x, this.$y];
    if (prop === Prop.bounds) return [this.$originX, this.$originY, this.$width, this.$height];
    return [prop === Prop.opacity ? this.$opacity : this.$flags];
  }

  /** @internal The default of a subclass's own property, from `Prop.firstLocal` up. */
  $localDefault(_prop: Prop): readonly number[] {
    return [0];
  }

  /** @internal Whether a property has exactly this value. */
  $has(prop: Prop, value: ArrayLike<number>): boolean {
    const present = this.$get(prop);
    if (present.length !== value.length) return false;
    for (let i = 0; i < present.length; i++) if (present[i] !== value[i]) return false;
    return true;
  }

  /** @internal Copies a value in, and marks it for the next commit. */
  $put(prop: Prop, value: ArrayLike<number>): void {
    if (prop > Prop.flags) {
      const values = (this.$values ??= new Array<number[] | undefined>(prop + 1));
      const stored = values[prop];
      if (stored?.length === value.length) for (let i = 0; i < value.length; i++) stored[i] = value[i];
      else values[prop] = Array.from(value);
    } else if (prop === Prop.position) {
      this.$x = value[0];
      this.$y = value[1];
    } else if (prop === Prop.bounds) {
      this.$originX = value[0];
      this.$originY = value[1];
      this.$width = value[2];
      this.$height = value[3];
    } else if (prop === Prop.opacity) this.$opacity = value[0];
    else this.$flags = value[0];
    if (prop < Prop.firstLocal) this.$markDirty(1 << Math.min(prop, Dirty.firstShared));
  }

  /** @internal Replaces the bits of `mask` in the flags. */
  $putFlags(mask: number, bits: number): void {
    const flags = (this.$flags & ~mask) | bits;
    if (flags === this.$flags) return;
    this.$flags = flags;
    this.$markDirty(1 << Prop.flags);
  }

  /** @internal Sets what `ImageSlot.contents` holds. */
  $putBitmap(bitmap: Bitmap | null): void {
    if (bitmap === this.$bitmap) return;
    if (bitmap) this.$context?.images.retain(bitmap);
    if (this.$bitmap) this.$context?.images.release(this.$bitmap);
    this.$bitmap = bitmap;
    this.$markDirty(Dirty.contents);
  }

  /** @internal Sets what any other slot holds. The array is kept, so it must not change afterwards. */
  $putImages(slot: ImageSlot, bitmaps: readonly Bitmap[]): void {
    const former = this.$images?.[slot] ?? NO_BITMAPS;
    if (former.length === 0 && bitmaps.length === 0) return;
    const registry = this.$context?.images;
    if (registry) {
      for (const bitmap of bitmaps) registry.retain(bitmap);
      for (const bitmap of former) registry.release(bitmap);
    }
    (this.$images ??= new Array<readonly Bitmap[] | undefined>(ImageSlot.count))[slot] = bitmaps;
    this.$markDirty(Dirty.otherImages);
  }
}
