// What a PDF context has been told to draw. Drawing is synchronous and the writer loads late, so it is kept until the end.
import type { CGAffineTransform } from '../../geometry/affine.js';
import type { CGPoint, CGRect } from '../../geometry/types.js';
import type { RGBA } from '../../graphics/css-color.js';
import type { Elements } from '../../graphics/path/elements.js';
import type { StrokeStyle } from '../../graphics/path/stroke-style.js';
import type { Pixels } from '../../platform/platform.js';

/** What a PDF file says about itself, and who may open it. */
export interface UIPDFDocumentInfo {
  readonly title?: string;
  readonly author?: string;
  readonly subject?: string;
  readonly keywords?: string;
  readonly creator?: string;
  /** Needed to open the file. */
  readonly userPassword?: string;
  /** Lifts the two restrictions. */
  readonly ownerPassword?: string;
  /** The default is true. False needs an `ownerPassword`. */
  readonly allowsPrinting?: boolean;
  /** The default is true. False needs an `ownerPassword`. */
  readonly allowsCopying?: boolean;
}

/** The boxes of one page, in the coordinates in which it is drawn. */
export interface UIPDFPageInfo {
  /** The paper. It wins over the page's `bounds`. */
  readonly mediaBox?: CGRect;
  readonly cropBox?: CGRect;
  readonly bleedBox?: CGRect;
  readonly trimBox?: CGRect;
  readonly artBox?: CGRect;
}

export interface Gradient {
  /** Four numbers for a linear gradient, and six for a radial one. */
  readonly geometry: readonly number[];
  readonly stops: readonly { readonly offset: number; readonly color: RGBA }[];
}

/** A path in the page's coordinates. */
export interface Area {
  readonly path: Elements;
  readonly rule: CanvasFillRule;
}

export interface TextMark {
  readonly kind: 'text';
  readonly text: string;
  /** In CSS's syntax. */
  readonly font: string;
  /** The left end of the baseline. */
  readonly x: number;
  readonly y: number;
  /** As Canvas 2D measured it. The text is fitted to this, so that lines break and align as on the screen. */
  readonly width: number;
  readonly outline: StrokeStyle | null;
}

export type Shape =
  | ({ readonly kind: 'fill' } & Area)
  /** Its path is in the coordinates of the mark's transform. */
  | { readonly kind: 'stroke'; readonly path: Elements; readonly style: StrokeStyle }
  | { readonly kind: 'image'; readonly pixels: Pixels; readonly rect: CGRect; readonly smooth: boolean }
  | TextMark;

export interface Mark {
  readonly shape: Shape;
  readonly transform: CGAffineTransform;
  readonly clips: readonly Area[];
  readonly paint: RGBA | Gradient;
  readonly alpha: number;
  readonly blend: GlobalCompositeOperation;
}

export interface PageRecord {
  readonly bounds: CGRect;
  readonly boxes: UIPDFPageInfo;
  readonly marks: Mark[];
  readonly links: ({ readonly rect: CGRect } & ({ readonly url: string } | { readonly name: string }))[];
  readonly destinations: Map<string, CGPoint>;
}
