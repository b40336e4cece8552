import { ImageSlot } from '../commit/properties.js';
import type { UIImage } from '../graphics/image.js';
import { FrameCycle } from '../layers/animation/frame-cycle.js';
import type { UIImageView } from './image-view.js';
import { ViewFlag } from './view-options.js';

const KEY = 'animationImages';
const FRAMES_PER_SECOND = 30;
const NO_IMAGES: readonly UIImage[] = [];

/** An image view's frames. The compositor holds them all and picks one by the time, so playing runs no script. */
export class Flipbook {
  images: readonly UIImage[] | null = null;
  highlightedImages: readonly UIImage[] | null = null;
  /** Zero for the standard frame rate. */
  duration = 0;
  repeatCount = 0;
  /** The frames that are playing, or that will be once the view is on a screen. */
  playing: readonly UIImage[] | null = null;
  /** The present animation. The end of any earlier one means nothing. */
  #cycle: FrameCycle | null = null;

  constructor(private readonly view: UIImageView) {}

  get frames(): readonly UIImage[] {
    return (this.view.$flags & ViewFlag.highlighted && this.highlightedImages) || this.images || NO_IMAGES;
  }

  get effectiveDuration(): number {
    return this.duration || this.frames.length / FRAMES_PER_SECOND;
  }

  start(): void {
    const { frames } = this;
    if (frames.length === 0) return this.stop();
    this.playing = frames;
    this.view.layer.$putImages(
      ImageSlot.frames,
      frames.map((image) => image.$bitmap),
    );
    this.screenDidChange();
  }

  stop(): void {
    if (!this.playing) return;
    this.playing = this.#cycle = null;
    this.view.layer.removeAnimationForKey(KEY);
    this.view.layer.$putImages(ImageSlot.frames, []);
  }

  /** Starts over if other frames are now the ones to play. */
  update(): void {
    if (this.playing && this.playing !== this.frames) this.start();
  }

  /** Leaving a screen ends an animation, so each arrival starts a new one. */
  screenDidChange(): void {
    const { layer } = this.view;
    this.#cycle = null;
    if (!this.playing || !layer.$context) return;
    const cycle = new FrameCycle(this.effectiveDuration, this.repeatCount || Infinity, () => {
      if (this.#cycle === cycle) this.stop();
    });
    this.#cycle = cycle;
    cycle.play(layer, KEY, this.playing.length);
  }
}
