import type { ElementDescription } from '../../accessibility/element.js';
import { UIControl } from '../../controls/control/control.js';
import { IconView } from '../../controls/theme/icon-view.js';
import { CHEVRON_LEFT, CHEVRON_RIGHT } from '../../controls/theme/icons.js';
import { addPart, centered, clamp, rect } from '../../controls/theme/parts.js';
import { UIColor } from '../../graphics/color.js';
import type { UIImage } from '../../graphics/image.js';
import type { UIPress } from '../../views/focus/press.js';
import { UIImageView } from '../../views/image-view.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UITouch } from '../../views/input/touch.js';
import { UIView } from '../../views/view.js';
import { word } from '../words.js';
import { ACCENT, clock } from './page.js';

export const THUMBNAILS = 10;
const HANDLE = 18;
/** How far beside a handle a finger still takes it. */
const REACH = 14;
/** In seconds. */
const SHORTEST = 0.1;
const STEPS = 50;

type Edge = 'start' | 'end';

class Handle extends UIControl {
  readonly #icon = addPart(this, new IconView());
  #grip = 0;

  constructor(
    private readonly bar: TrimBar,
    private readonly edge: Edge,
  ) {
    super({ backgroundColor: ACCENT, cursor: 'ew-resize', layer: { cornerRadius: 5 } });
    this.#icon.icon = edge === 'start' ? CHEVRON_LEFT : { ...CHEVRON_RIGHT, stroke: 'M9 4 L17 12 L9 20', weight: 2.4 };
    this.#icon.color = UIColor.blackColor;
  }

  override layoutSubviews(): void {
    this.#icon.frame = centered(this.bounds, { width: 16, height: 16 });
  }

  override beginTrackingWithTouch(touch: UITouch): boolean {
    this.#grip = touch.locationInView(this.bar).x - this.bar.placeOf(this.bar[this.edge]);
    return true;
  }

  override continueTrackingWithTouch(touch: UITouch): boolean {
    this.bar.move(this.edge, this.bar.timeAt(touch.locationInView(this.bar).x - this.#grip));
    return true;
  }

  override get $isPressable(): boolean {
    return false;
  }

  /** Left and right are kept even at an end, or a held key would run on into the next control. */
  override $key(press: UIPress, event: UIEvent): boolean {
    super.$key(press, event);
    return press.type === 'leftArrow' || press.type === 'rightArrow';
  }

  override $step(direction: 1 | -1): boolean {
    const { bar, edge } = this;
    return bar.move(edge, bar[edge] + direction * clamp(bar.duration / STEPS, SHORTEST, 1));
  }

  override $accessibility(): ElementDescription {
    const now = this.bar[this.edge];
    const label = word(this.edge === 'start' ? 'Start' : 'End');
    return { role: 'slider', label, value: clock(now, true), range: { min: 0, max: this.bar.duration, now } };
  }
}

/** A strip of a movie's pictures, with a playhead and, to trim it, a handle at each end. */
export class TrimBar extends UIView {
  start = 0;
  end: number;
  #position = 0;
  readonly #strip = addPart(this, new UIView({ clipsToBounds: true, backgroundColor: '#2a2c31' }));
  readonly #pictures = Array.from({ length: THUMBNAILS }, () =>
    addPart(this.#strip, new UIImageView({ contentMode: 'scaleAspectFill', clipsToBounds: true })),
  );
  readonly #shades = [0, 1].map(() => addPart(this.#strip, new UIView({ backgroundColor: '#000000a6' })));
  readonly #outline = addPart(this, new UIView({ layer: { borderColor: ACCENT, borderWidth: 3, cornerRadius: 5 } }));
  readonly #playhead = addPart(this, new UIView({ backgroundColor: 'white', layer: { cornerRadius: 1.5 } }));
  readonly #handles: Handle[];

  /** `longest` is the most that may be kept, or null if the movie may not be trimmed. `scrub` hears where the user points. */
  constructor(
    readonly duration: number,
    private readonly longest: number | null,
    private readonly scrub: (time: number) => void,
  ) {
    super();
    this.end = Math.min(duration, longest ?? duration);
    this.#strip.layer.cornerRadius = 5;
    this.#outline.hidden = longest === null;
    this.#handles = longest === null ? [] : [new Handle(this, 'start'), new Handle(this, 'end')];
    for (const handle of this.#handles) this.$adopt(handle);
  }

  get position(): number {
    return this.#position;
  }
  set position(time: number) {
    this.#position = time;
    this.#playhead.frame = rect(this.placeOf(time) - 1.5, -3, 3, this.bounds.height + 6);
  }

  setPicture(index: number, image: UIImage): void {
    this.#pictures[index].image = image;
  }

  placeOf(time: number): number {
    return HANDLE + (time / this.duration) * (this.bounds.width - 2 * HANDLE);
  }

  timeAt(x: number): number {
    return ((x - HANDLE) / Math.max(1, this.bounds.width - 2 * HANDLE)) * this.duration;
  }

  /** Moves one end, and says whether it could. The other follows if the part would be too long. */
  move(edge: Edge, time: number): boolean {
    const longest = this.longest ?? this.duration;
    const shortest = Math.min(SHORTEST, longest, this.duration);
    const former = this[edge];
    if (edge === 'start') {
      this.start = clamp(time, 0, this.end - shortest);
      this.end = Math.min(this.end, this.start + longest);
    } else {
      this.end = clamp(time, this.start + shortest, this.duration);
      this.start = Math.max(this.start, this.end - longest);
    }
    for (const handle of this.#handles) handle.$changed();
    this.setNeedsLayout();
    this.scrub(this[edge]);
    return this[edge] !== former;
  }

  override hitTest(point: { x: number; y: number }, event?: UIEvent | null): UIView | null {
    const gap = ({ center }: UIView): number => Math.abs(center.x - point.x);
    const hit = super.hitTest(point, event);
    const [nearest] = [...this.#handles].sort((a, b) => gap(a) - gap(b));
    return hit && nearest && gap(nearest) <= HANDLE / 2 + REACH ? nearest : hit;
  }

  override touchesBegan(touches: readonly UITouch[]): void {
    this.touchesMoved(touches);
  }

  override touchesMoved([touch]: readonly UITouch[]): void {
    this.scrub(clamp(this.timeAt(touch.locationInView(this).x), this.start, this.end));
  }

  override touchesEnded(): void {}

  override touchesCancelled(): void {}

  override layoutSubviews(): void {
    const { width, height } = this.bounds;
    const [from, to] = [this.placeOf(this.start), this.placeOf(this.end)];
    const length = width - 2 * HANDLE;
    this.#strip.frame = rect(HANDLE, 2, length, height - 4);
    this.#pictures.forEach(
      (picture, i) => (picture.frame = rect((i * length) / THUMBNAILS, 0, length / THUMBNAILS, height - 4)),
    );
    this.#shades[0].frame = rect(0, 0, from - HANDLE, height);
    this.#shades[1].frame = rect(to - HANDLE, 0, width - to, height);
    this.#outline.frame = rect(from - HANDLE, 0, to - from + 2 * HANDLE, height);
    this.#handles.forEach((handle, i) => (handle.frame = rect(i ? to : from - HANDLE, 0, HANDLE, height)));
    this.position = this.#position;
  }
}
