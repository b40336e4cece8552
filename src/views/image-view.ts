import { applyOptions } from '../geometry/options.js';
import type { CGSize } from '../geometry/types.js';
import { checkBoolean, checkInteger, checkNonNegative, mismatch } from '../geometry/validate.js';
import { checkImage, type UIImage } from '../graphics/image.js';
import { setBounds, setPosition } from '../layers/frame.js';
import { Flipbook } from './flipbook.js';
import { ViewFlag, type UIViewOptions } from './view-options.js';
import { UIView } from './view.js';

/** Any of an image view's writable properties. */
export interface UIImageViewOptions extends UIViewOptions {
  image?: UIImage | null;
  highlightedImage?: UIImage | null;
  highlighted?: boolean;
  animationImages?: readonly UIImage[] | null;
  highlightedAnimationImages?: readonly UIImage[] | null;
  animationDuration?: number;
  animationRepeatCount?: number;
}

function checkImages(images: readonly UIImage[] | null, name: string): readonly UIImage[] | null {
  if (images === null) return null;
  if (!Array.isArray(images)) throw mismatch(name, 'an array of images or null', images);
  const copy: UIImage[] = [...(images as readonly UIImage[])];
  for (const image of copy) checkImage(image, `each of ${name}`);
  return Object.freeze(copy);
}

/** A view that shows an image, or plays a series of them. It takes no touches by default, and never calls `drawRect`. */
export class UIImageView extends UIView {
  #image: UIImage | null = null;
  #highlightedImage: UIImage | null = null;
  #flipbook: Flipbook | null = null;

  /** Given no `frame` or `bounds`, the view takes the size of its image. */
  constructor(options?: UIImageViewOptions) {
    super(options);
    if (options?.userInteractionEnabled === undefined) this.$flags |= ViewFlag.ignoresInteraction;
    applyOptions(this, UIImageView, options);
    if (!this.#image || options?.frame || options?.bounds) return;
    const { width, height } = this.#image.size;
    if (!options?.center) setPosition(this.layer, width / 2, height / 2);
    setBounds(this.layer, 0, 0, width, height);
  }

  /** The image. Setting it does not resize the view. */
  get image(): UIImage | null {
    return this.#image;
  }
  set image(image: UIImage | null) {
    this.#image = image === null ? null : checkImage(image, 'image');
    this.#showImage();
  }

  /** The image that takes its place while the view is highlighted. */
  get highlightedImage(): UIImage | null {
    return this.#highlightedImage;
  }
  set highlightedImage(image: UIImage | null) {
    this.#highlightedImage = image === null ? null : checkImage(image, 'highlightedImage');
    this.#showImage();
  }

  /** Whether the highlighted images are used, where there are any. */
  get highlighted(): boolean {
    return (this.$flags & ViewFlag.highlighted) !== 0;
  }
  set highlighted(value: boolean) {
    this.$setFlag(ViewFlag.highlighted, checkBoolean(value, 'highlighted'));
    this.#showImage();
    this.#flipbook?.update();
  }

  /** The frames that `startAnimating` plays in place of the image. */
  get animationImages(): readonly UIImage[] | null {
    return this.#flipbook?.images ?? null;
  }
  set animationImages(images: readonly UIImage[] | null) {
    this.#needFlipbook().images = checkImages(images, 'animationImages');
    this.#flipbook?.update();
  }

  /** The frames that are played while the view is highlighted. */
  get highlightedAnimationImages(): readonly UIImage[] | null {
    return this.#flipbook?.highlightedImages ?? null;
  }
  set highlightedAnimationImages(images: readonly UIImage[] | null) {
    this.#needFlipbook().highlightedImages = checkImages(images, 'highlightedAnimationImages');
    this.#flipbook?.update();
  }

  /** Seconds for one pass through the frames. Until it is set, and when set to 0, it gives 30 frames a second. */
  get animationDuration(): number {
    return this.#flipbook?.effectiveDuration ?? 0;
  }
  set animationDuration(value: number) {
    this.#needFlipbook().duration = checkNonNegative(value, 'animationDuration');
  }

  /** How many passes are played. The default, 0, means no end. */
  get animationRepeatCount(): number {
    return this.#flipbook?.repeatCount ?? 0;
  }
  set animationRepeatCount(value: number) {
    checkInteger(value, 'animationRepeatCount');
    this.#needFlipbook().repeatCount = checkNonNegative(value, 'animationRepeatCount');
  }

  /** Plays the frames from the first, with the present duration and repeat count. */
  startAnimating(): void {
    this.#flipbook?.start();
  }

  /** Stops the frames, and shows the image again. */
  stopAnimating(): void {
    this.#flipbook?.stop();
  }

  /** Whether the frames are playing, or will be once the view is on a screen. */
  isAnimating(): boolean {
    return Boolean(this.#flipbook?.playing);
  }

  /** The size of the image, or with none, of the first frame. */
  override sizeThatFits(size: CGSize): CGSize {
    return super.sizeThatFits((this.layer.contents ?? this.#flipbook?.frames[0])?.size ?? size);
  }

  /** @internal */
  override $draws(): boolean {
    return false;
  }

  /** @internal */
  override $screenDidChange(): void {
    this.#flipbook?.screenDidChange();
  }

  /** @internal */
  override $describe(): string[] {
    const size = this.layer.contents?.size;
    return size ? [`image=${size.width}x${size.height}`] : [];
  }

  #showImage(): void {
    this.layer.contents = (this.$flags & ViewFlag.highlighted && this.#highlightedImage) || this.#image;
    if (this.$flags & ViewFlag.constrained) this.$invalidateLayout();
  }

  #needFlipbook(): Flipbook {
    return (this.#flipbook ??= new Flipbook(this));
  }
}
