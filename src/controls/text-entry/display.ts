// Draws the lines that show, with the selection, the marked text and the caret.
import { Prop } from '../../commit/properties.js';
import type { CGPoint, CGRect } from '../../geometry/types.js';
import type { UIColor } from '../../graphics/color.js';
import type { Line } from '../../graphics/text/line.js';
import { setNeedsDisplay } from '../../layers/display.js';
import { hideText, showText } from '../../layers/kinds/text-pieces.js';
import type { CALayer } from '../../layers/layer.js';
import { UIView } from '../../views/view.js';
import type { UITextStyling } from '../keyboard/protocols.js';
import { addPart, placePill, rect } from '../theme/parts.js';
import { faded } from '../theme/theme.js';
import type { TextDocument } from './document.js';
import type { TextGeometry } from './geometry.js';

export const CARET_WIDTH = 2;
export const KNOB = 10;
const BLINK = 0.53;
/** The caret stops blinking after this many seconds without a change, so that an abandoned screen draws nothing. */
const BLINK_FOR = 30;

export const shifted = ({ x, y, width, height }: CGRect, by: CGPoint): CGRect =>
  rect(x + by.x, y + by.y, width, height);

/** The part of a text that lies within its frame. */
class GlyphView extends UIView {
  #geometry: TextGeometry | null = null;
  #origin: CGPoint = { x: 0, y: 0 };

  /** `origin` is where the geometry's own is, in the superview. */
  show(geometry: TextGeometry | null, frame: CGRect, origin: CGPoint, { red, green, blue, alpha }: UIColor): void {
    const { layer } = this;
    const [x, y] = [origin.x - frame.x, origin.y - frame.y];
    const resized = layer.$width !== frame.width || layer.$height !== frame.height;
    if (resized || geometry !== this.#geometry || x !== this.#origin.x || y !== this.#origin.y)
      setNeedsDisplay(layer, null);
    this.frame = frame;
    this.#geometry = geometry;
    this.#origin = { x, y };
    const color = [red, green, blue, alpha];
    if (!layer.$has(Prop.foregroundColor, color)) layer.$put(Prop.foregroundColor, color);
  }

  displayLayer(layer: CALayer): void {
    const geometry = this.#geometry;
    if (!geometry) return hideText(layer);
    const { x, y } = this.#origin;
    const { face } = geometry.style;
    const first = geometry.rowAt(-y);
    const lines = geometry.rows.slice(first, geometry.rowAt(layer.$height - y) + 1).map((row) => {
      const left = x + row.x;
      const runs = row.line.runs.filter(
        ({ x: at, run }) => left + at < layer.$width + face.size && left + at + run.width > -face.size,
      );
      return { ...row.line, runs: runs.map((placed) => ({ ...placed, x: left + placed.x })) } as Line;
    });
    const layout = { face, lines, width: layer.$width, height: layer.$height, truncated: false };
    showText(layer, layout, 0, y + first * face.lineHeight, layer.$width, 'left', layer.$scale, null);
  }
}

/** Everything is in the coordinates of the field or the text view. */
export interface Picture {
  readonly geometry: TextGeometry;
  readonly origin: CGPoint;
  /** Text outside this is cut off. */
  readonly window: CGRect;
  /** The part for which glyphs are made. A text view gives more than shows, so that it need not at each scroll. */
  readonly drawn: CGRect | null;
  readonly color: UIColor;
  readonly tint: UIColor;
  readonly markedStyle: UITextStyling | null;
  readonly showsSelection: boolean;
  readonly showsCaret: boolean;
  readonly showsHandles: boolean;
}

export class TextDisplay {
  readonly #clip: UIView;
  readonly #marks: UIView;
  readonly #glyphs: GlyphView;
  readonly #caret: UIView;
  /** A stem and a knob for each end of the selection. They may reach outside the clip. */
  readonly #handles: UIView;
  #timer: { cancel(): void } | null = null;
  #showsCaret = false;

  constructor(private readonly view: UIView) {
    this.#clip = addPart(view, new UIView({ clipsToBounds: true }));
    this.#marks = addPart(this.#clip);
    this.#glyphs = addPart(this.#clip, new GlyphView());
    this.#caret = addPart(view, new UIView({ hidden: true }));
    this.#handles = addPart(view);
  }

  draw(document: TextDocument, picture: Picture): void {
    const { geometry, origin, window, tint } = picture;
    const { selection, marked, hasSelection } = document;
    this.#clip.frame = this.#clip.bounds = window;
    this.#glyphs.show(picture.drawn && geometry, picture.drawn ?? window, origin, picture.color);

    const rows = [window.y, window.y + window.height].map((y) => geometry.rowAt(y - origin.y));
    const cover = (span: typeof selection): CGRect[] =>
      geometry.rectsOf(span, rows[0], rows[1]).map((each) => shifted(each, origin));
    const marks: [CGRect, UIColor][] = [];
    for (const each of marked ? cover(marked) : []) {
      marks.push([each, picture.markedStyle?.backgroundColor ?? faded(tint, 0.12)]);
      marks.push([
        rect(each.x, Math.round(each.y + each.height) - 1, each.width, 2),
        picture.markedStyle?.color ?? tint,
      ]);
    }
    if (picture.showsSelection && hasSelection)
      for (const each of cover(selection)) marks.push([each, faded(tint, 0.28)]);
    fill(this.#marks, marks, false);

    const stem = (caret: typeof document.caret): CGRect | null => {
      const { x, y, height } = shifted(geometry.rectOf(caret), origin);
      const shows = x > window.x - 1 && x < window.x + window.width + 1;
      return shows
        ? rect(
            Math.round(x * this.view.layer.$scale) / this.view.layer.$scale - CARET_WIDTH / 2,
            Math.round(y),
            CARET_WIDTH,
            Math.round(height),
          )
        : null;
    };
    const handles: [CGRect, UIColor][] = [];
    for (const trails of picture.showsHandles && hasSelection ? [false, true] : []) {
      const at = stem({ index: trails ? selection.end : selection.start, trails });
      if (at)
        handles.push(
          [at, tint],
          [rect(at.x + (CARET_WIDTH - KNOB) / 2, trails ? at.y + at.height - 2 : at.y + 2 - KNOB, KNOB, KNOB), tint],
        );
    }
    fill(this.#handles, handles, true);

    const caret = picture.showsCaret && !hasSelection ? stem(document.caret) : null;
    if (caret) placePill(this.#caret, caret, tint);
    const appears = !!caret !== this.#showsCaret;
    this.#showsCaret = !!caret;
    if (appears) this.wake();
  }

  /** Lights the caret, and starts its blinking afresh. */
  wake(): void {
    this.#timer?.cancel();
    this.#blink(true, Math.round(BLINK_FOR / BLINK / 2) * 2);
  }

  #blink(lit: boolean, remaining: number): void {
    const context = this.view.layer.$context;
    this.#caret.hidden = !(lit && this.#showsCaret);
    this.#timer = null;
    if (!context || !this.#showsCaret || remaining === 0) return;
    const timer = context.timers.at(context.now + BLINK, () => this.#blink(!lit, remaining - 1));
    this.#timer = { cancel: () => context.timers.cancel(timer) };
  }
}

/** Makes a view's subviews these coloured rects. */
function fill(parent: UIView, shapes: readonly [CGRect, UIColor][], round: boolean): void {
  const parts = [...parent.subviews];
  for (const spare of parts.slice(shapes.length)) spare.removeFromSuperview();
  shapes.forEach(([frame, color], index) => {
    const part = parts[index] ?? addPart(parent);
    placePill(part, frame, color);
    if (!round) part.layer.cornerRadius = 0;
  });
}
