import type { ElementDescription } from '../../accessibility/element.js';
import { UIControl } from '../../controls/control/control.js';
import { addPart, centered, clamp, rect } from '../../controls/theme/parts.js';
import type { CGPoint, CGRect } from '../../geometry/types.js';
import { UIPanGestureRecognizer } from '../../gestures/pan.js';
import { UIPinchGestureRecognizer } from '../../gestures/pinch.js';
import type { UIImage } from '../../graphics/image.js';
import type { UIPress } from '../../views/focus/press.js';
import { UIImageView } from '../../views/image-view.js';
import { UIView } from '../../views/view.js';
import { word } from '../words.js';

export const MAX_ZOOM = 5;
const MARGIN = 16;
/** An arrow moves the square by this part of its side. */
const KEY_STEP = 0.05;
const ARROWS: Partial<Record<UIPress['type'], readonly [number, number]>> = {
  leftArrow: [-1, 0],
  rightArrow: [1, 0],
  upArrow: [0, -1],
  downArrow: [0, 1],
};

/** The square, which takes the keys. */
class Square extends UIControl {
  constructor(private readonly crop: CropView) {
    super({ cursor: 'grab', layer: { borderColor: 'white', borderWidth: 1.5 } });
  }

  override get $isPressable(): boolean {
    return false;
  }

  /** At the picture's edge, an arrow moves the focus on. */
  override $key({ type, key }: UIPress): boolean {
    const factor = key?.characters === '-' ? 1 / 1.25 : key?.characters === '+' || key?.characters === '=' ? 1.25 : 0;
    if (factor && !key?.modifierFlags.some((flag) => flag === 'control' || flag === 'command')) {
      this.crop.zoom *= factor;
      return true;
    }
    const [x, y] = ARROWS[type] ?? [0, 0];
    return this.crop.shift(x * KEY_STEP, y * KEY_STEP);
  }

  /** Along the picture's longer side. */
  override $step(direction: 1 | -1): boolean {
    const step = direction * 2 * KEY_STEP;
    return this.crop.isWide ? this.crop.shift(step, 0) : this.crop.shift(0, step);
  }

  override $accessibility(): ElementDescription {
    const now = Math.round(100 * this.crop.progress);
    return { role: 'slider', label: word('Position'), value: `${now}%`, range: { min: 0, max: 100, now } };
  }
}

/** A picture that is moved and scaled behind a square. */
export class CropView extends UIView {
  readonly #width: number;
  readonly #height: number;
  readonly #picture = addPart(this, new UIImageView());
  readonly #shades = [0, 1, 2, 3].map(() => addPart(this, new UIView({ backgroundColor: '#00000099' })));
  readonly #lines = [0, 1, 2, 3].map(() => addPart(this, new UIView({ backgroundColor: '#ffffff4d' })));
  readonly #square = new Square(this);
  /** The square's middle, in the picture's pixels. */
  #middle: CGPoint;
  #zoom = 1;

  constructor(
    image: UIImage,
    private readonly didZoom: () => void,
  ) {
    super({ multipleTouchEnabled: true });
    this.#picture.image = image;
    this.#width = image.$bitmap.width;
    this.#height = image.$bitmap.height;
    this.#middle = { x: this.#width / 2, y: this.#height / 2 };
    this.$adopt(this.#square);
    const delegate = { shouldRecognizeSimultaneouslyWithGestureRecognizer: () => true };
    const pan: UIPanGestureRecognizer = new UIPanGestureRecognizer({
      delegate,
      action: () => {
        const { x, y } = pan.translationInView(this);
        const side = Math.max(1, this.#square.bounds.width);
        this.shift(-x / side, -y / side);
        pan.setTranslation({ x: 0, y: 0 }, this);
      },
    });
    const pinch: UIPinchGestureRecognizer = new UIPinchGestureRecognizer({
      action: () => {
        this.zoom *= pinch.scale;
        pinch.scale = 1;
      },
    });
    this.gestureRecognizers = [pan, pinch];
  }

  get zoom(): number {
    return this.#zoom;
  }
  set zoom(value: number) {
    this.#zoom = clamp(value, 1, MAX_ZOOM);
    this.shift(0, 0);
    this.didZoom();
  }

  get isWide(): boolean {
    return this.#width >= this.#height;
  }

  /** How far along the picture's longer side the square is, from 0 to 1. */
  get progress(): number {
    const room = Math.max(this.#width, this.#height) - this.#side;
    return room > 0 ? (this.#middle[this.isWide ? 'x' : 'y'] - this.#side / 2) / room : 0.5;
  }

  /** The square, in whole pixels of the picture. */
  get crop(): CGRect {
    const side = Math.max(1, Math.round(this.#side));
    const x = clamp(Math.round(this.#middle.x - side / 2), 0, this.#width - side);
    return rect(x, clamp(Math.round(this.#middle.y - side / 2), 0, this.#height - side), side, side);
  }

  /** Moves the square over the picture by parts of its side, and says whether it could. */
  shift(across: number, down: number): boolean {
    const side = this.#side;
    const { x, y } = this.#middle;
    this.#middle = {
      x: clamp(x + across * side, side / 2, this.#width - side / 2),
      y: clamp(y + down * side, side / 2, this.#height - side / 2),
    };
    this.setNeedsLayout();
    this.#square.$changed();
    return this.#middle.x !== x || this.#middle.y !== y;
  }

  override layoutSubviews(): void {
    const { bounds } = this;
    const { width, height } = bounds;
    const side = Math.max(0, Math.floor(Math.min(width, height) - 2 * MARGIN));
    const { x, y } = (this.#square.frame = centered(bounds, { width: side, height: side }));
    const scale = side / this.#side;
    const [left, top] = [x + side / 2 - this.#middle.x * scale, y + side / 2 - this.#middle.y * scale];
    this.#picture.frame = rect(left, top, this.#width * scale, this.#height * scale);
    this.#shades[0].frame = rect(0, 0, width, y);
    this.#shades[1].frame = rect(0, y + side, width, height - y - side);
    this.#shades[2].frame = rect(0, y, x, side);
    this.#shades[3].frame = rect(x + side, y, width - x - side, side);
    this.#lines.forEach((line, i) => {
      const third = Math.round((side * ((i % 2) + 1)) / 3);
      line.frame = i < 2 ? rect(x + third, y, 1, side) : rect(x, y + third, side, 1);
    });
  }

  get #side(): number {
    return Math.min(this.#width, this.#height) / this.#zoom;
  }
}
