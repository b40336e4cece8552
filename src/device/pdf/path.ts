// The transform and the current path of Canvas 2D, with no canvas behind them.
import { CGAffineTransform } from '../../geometry/affine.js';
import { checkNonNegative } from '../../geometry/validate.js';
import { forEachPoint, Verb, type Elements } from '../../graphics/path/elements.js';

const TURN = 2 * Math.PI;

/** As in Canvas 2D, a call with a number that is not finite does nothing. */
export const finite = (...values: number[]): boolean => values.every(Number.isFinite);

export const isSingular = ({ a, b, c, d }: CGAffineTransform): boolean => !(Math.abs(a * d - b * c) > 1e-18);

export function transformed(path: Elements, { a, b, c, d, tx, ty }: CGAffineTransform): number[] {
  const moved = [...path];
  forEachPoint(path, (at) => {
    moved[at] = a * path[at] + c * path[at + 1] + tx;
    moved[at + 1] = b * path[at] + d * path[at + 1] + ty;
  });
  return moved;
}

export function rectPath(x: number, y: number, width: number, height: number): number[] {
  const [right, bottom] = [x + width, y + height];
  return [Verb.move, x, y, Verb.line, right, y, Verb.line, right, bottom, Verb.line, x, bottom, Verb.close];
}

export class PathRecorder {
  protected matrix = CGAffineTransform.identity;
  /** In the page's coordinates. */
  protected path: number[] = [];
  #start = [0, 0];
  #pen = [0, 0];

  getTransform(): DOMMatrix2DInit {
    const { a, b, c, d, tx: e, ty: f } = this.matrix;
    return { a, b, c, d, e, f };
  }

  resetTransform(): void {
    this.matrix = CGAffineTransform.identity;
  }

  setTransform(...values: number[] | [DOMMatrix2DInit?]): void {
    const [first = {}] = values;
    const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = typeof first === 'object' ? first : {};
    const numbers = typeof first === 'object' ? [a, b, c, d, e, f] : (values as number[]);
    if (!finite(...numbers)) return;
    this.resetTransform();
    this.transform(...(numbers as Parameters<PathRecorder['transform']>));
  }

  transform(a: number, b: number, c: number, d: number, tx: number, ty: number): void {
    if (finite(a, b, c, d, tx, ty)) this.matrix = CGAffineTransform.concat({ a, b, c, d, tx, ty }, this.matrix);
  }

  translate(x: number, y: number): void {
    this.transform(1, 0, 0, 1, x, y);
  }

  scale(x: number, y: number): void {
    this.transform(x, 0, 0, y, 0, 0);
  }

  rotate(angle: number): void {
    this.transform(Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0);
  }

  beginPath(): void {
    this.path = [];
  }

  closePath(): void {
    if (this.path.length === 0) return;
    this.path.push(Verb.close);
    this.#pen = this.#start;
  }

  moveTo(x: number, y: number): void {
    this.#add(Verb.move, x, y);
  }

  lineTo(x: number, y: number): void {
    this.#add(Verb.line, x, y);
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    if (!finite(controlX, controlY, x, y)) return;
    // PDF has only cubic curves.
    const [x0, y0] = this.#current() ?? [controlX, controlY];
    if (this.path.length === 0) this.moveTo(x0, y0);
    const toward = (end: number, control: number): number => (end + 2 * control) / 3;
    this.bezierCurveTo(toward(x0, controlX), toward(y0, controlY), toward(x, controlX), toward(y, controlY), x, y);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#add(Verb.cubic, x1, y1, x2, y2, x, y);
  }

  rect(x: number, y: number, width: number, height: number): void {
    if (!finite(x, y, width, height)) return;
    this.moveTo(x, y);
    this.lineTo(x + width, y);
    this.lineTo(x + width, y + height);
    this.lineTo(x, y + height);
    this.closePath();
  }

  roundRect(x: number, y: number, width: number, height: number, radii: number | number[] = 0): void {
    if (!finite(x, y, width, height)) return;
    const given = [radii].flat().map((radius) => checkNonNegative(radius, 'roundRect: a radius'));
    const [a = 0, b = a, c = a, d = b] = given;
    const [w, h] = [Math.abs(width), Math.abs(height)];
    const fit = Math.min(1, w / (a + b), w / (c + d), h / (b + c), h / (a + d)) || 0;
    const { matrix } = this;
    this.transform(Math.sign(width) || 1, 0, 0, Math.sign(height) || 1, x, y);
    this.moveTo(a * fit, 0);
    this.arcTo(w, 0, w, h, b * fit);
    this.arcTo(w, h, 0, h, c * fit);
    this.arcTo(0, h, 0, 0, d * fit);
    this.arcTo(0, 0, w, 0, a * fit);
    this.closePath();
    this.matrix = matrix;
  }

  arc(x: number, y: number, radius: number, start: number, end: number, counterclockwise = false): void {
    this.ellipse(x, y, radius, radius, 0, start, end, counterclockwise);
  }

  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    if (!finite(x1, y1, x2, y2, radius)) return;
    checkNonNegative(radius, 'arcTo: radius');
    const [x0, y0] = this.#current() ?? [x1, y1];
    const [back, on] = [Math.atan2(y0 - y1, x0 - x1), Math.atan2(y2 - y1, x2 - x1)];
    const angle = Math.atan2(Math.sin(on - back), Math.cos(on - back));
    const shortest = Math.min(radius, Math.hypot(x0 - x1, y0 - y1), Math.hypot(x2 - x1, y2 - y1));
    if (shortest < 1e-9 || Math.abs(Math.sin(angle)) < 1e-9) return this.lineTo(x1, y1);
    const distance = radius / Math.abs(Math.sin(angle / 2));
    const [x, y] = [x1 + distance * Math.cos(back + angle / 2), y1 + distance * Math.sin(back + angle / 2)];
    const quarter = (Math.sign(angle) * Math.PI) / 2;
    this.arc(x, y, radius, back - quarter, on + quarter, angle > 0);
  }

  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    start: number,
    end: number,
    counterclockwise = false,
  ): void {
    if (!finite(x, y, radiusX, radiusY, rotation, start, end)) return;
    checkNonNegative(Math.min(radiusX, radiusY), 'a radius');
    const sign = counterclockwise ? -1 : 1;
    const asked = sign * (end - start);
    const sweep = asked >= TURN || (asked < 0 && asked % TURN === 0) ? TURN : ((asked % TURN) + TURN) % TURN;
    const steps = Math.ceil(sweep / (TURN / 4) - 1e-9);
    const step = (sign * sweep) / steps;
    const reach = (4 / 3) * Math.tan(step / 4);
    const { matrix } = this;
    this.translate(x, y);
    this.rotate(rotation);
    this.scale(radiusX, radiusY);
    this.lineTo(Math.cos(start), Math.sin(start));
    for (let i = 0, from = start; i < steps; i++, from += step) {
      const [x0, y0, x1, y1] = [Math.cos(from), Math.sin(from), Math.cos(from + step), Math.sin(from + step)];
      this.bezierCurveTo(x0 - reach * y0, y0 + reach * x0, x1 + reach * y1, y1 - reach * x1, x1, y1);
    }
    this.matrix = matrix;
  }

  /** The pen, in the present coordinates. */
  #current(): number[] | null {
    if (this.path.length === 0 || isSingular(this.matrix)) return null;
    return transformed([Verb.move, ...this.#pen], CGAffineTransform.invert(this.matrix)).slice(1);
  }

  #add(verb: Verb, ...operands: number[]): void {
    if (!finite(...operands)) return;
    if (this.path.length === 0 && verb !== Verb.move) {
      this.moveTo(operands[0], operands[1]);
      if (verb === Verb.line) return;
    }
    const element = transformed([verb, ...operands], this.matrix);
    this.path.push(...element);
    this.#pen = element.slice(-2);
    if (verb === Verb.move) this.#start = this.#pen;
  }
}
