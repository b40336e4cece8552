import { checkInsets, UIEdgeInsetsZero } from '../../geometry/insets.js';
import { applyOptions } from '../../geometry/options.js';
import type { UIEdgeInsets } from '../../geometry/types.js';
import { checkBoolean, checkInteger } from '../../geometry/validate.js';
import type { UIImage } from '../../graphics/image.js';
import type { UIView } from '../../views/view.js';
import type { Icon } from '../theme/icons.js';
import { imageOrNull, textOrNull } from '../theme/parts.js';
import { localized } from '../theme/words.js';

/** Any of a bar item's writable properties. */
export interface UIBarItemOptions {
  title?: string | null;
  image?: UIImage | null;
  imageInsets?: UIEdgeInsets;
  enabled?: boolean;
  tag?: number;
  accessibilityLabel?: string | null;
}

/** The name of a system item, and its icon if it shows one. */
export type SystemLook = readonly [name: string, icon?: Icon];

/** What toolbars, navigation bars and tab bars show. An item is in one bar at a time. */
export class UIBarItem {
  /** @internal It takes the place of the title and the image. */
  $system: SystemLook | null = null;
  /** @internal The view that shows the item. */
  $view: UIView | null = null;
  /** @internal Set by the bar that shows the item. */
  $didChange: (() => void) | null = null;
  #title: string | null = null;
  #image: UIImage | null = null;
  #insets = UIEdgeInsetsZero;
  #enabled = true;
  #tag = 0;
  #accessibilityLabel: string | null = null;

  constructor(options?: UIBarItemOptions) {
    applyOptions(this, UIBarItem, options);
  }

  /** The default is null. A system item shows its own. */
  get title(): string | null {
    return this.#title;
  }
  set title(value: string | null) {
    this.#title = textOrNull(value, 'title');
    this.$didChange?.();
  }

  /** Only its shape is used, scaled down if need be. A system item shows its own. */
  get image(): UIImage | null {
    return this.#image;
  }
  set image(value: UIImage | null) {
    this.#image = imageOrNull(value, 'image');
    this.$didChange?.();
  }

  /** Moves the image's edges inward. */
  get imageInsets(): UIEdgeInsets {
    return { ...this.#insets };
  }
  set imageInsets(value: UIEdgeInsets) {
    this.#insets = { ...checkInsets(value, 'imageInsets') };
    this.$didChange?.();
  }

  /** A disabled item is dimmed, and takes no input. The default is true. */
  get enabled(): boolean {
    return this.#enabled;
  }
  set enabled(value: boolean) {
    this.#enabled = checkBoolean(value, 'enabled');
    this.$didChange?.();
  }

  /** An integer for the program's own use. */
  get tag(): number {
    return this.#tag;
  }
  set tag(value: number) {
    this.#tag = checkInteger(value, 'tag');
  }

  /** The item's spoken name. By default it is the title, or the name of the system item. */
  get accessibilityLabel(): string | null {
    return this.#accessibilityLabel ?? this.$text;
  }
  set accessibilityLabel(value: string | null) {
    this.#accessibilityLabel = textOrNull(value, 'accessibilityLabel');
    this.$didChange?.();
  }

  /** @internal */
  get $icon(): Icon | UIImage | null {
    return this.$system ? (this.$system[1] ?? null) : this.#image;
  }

  /** @internal */
  get $text(): string | null {
    return this.$system ? localized(this.$system[0], this.$view) : this.#title;
  }
}
