import { checkChoice, checkNumber } from '../geometry/validate.js';
import { currentContext } from './context-stack.js';
import { clampUnit } from './css-color.js';

const BLEND_MODES = [
  'normal',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'colorDodge',
  'colorBurn',
  'softLight',
  'hardLight',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
  'clear',
  'copy',
  'sourceIn',
  'sourceOut',
  'sourceAtop',
  'destinationOver',
  'destinationIn',
  'destinationOut',
  'destinationAtop',
  'xor',
  'plusLighter',
] as const;

/** How drawing combines with what the context already holds. */
export type CGBlendMode = (typeof BLEND_MODES)[number];

type Step = (context: CanvasRenderingContext2D) => void;

/** Canvas 2D applies these to the whole canvas, and Quartz only to the shape that is drawn. */
const UNBOUNDED = /^(copy|clear|source(In|Out)|destination(In|Atop))$/;

function operation(mode: CGBlendMode): GlobalCompositeOperation {
  if (mode === 'normal') return 'source-over';
  if (mode === 'plusLighter') return 'lighter';
  return mode.replace(/[A-Z]/, '-$&').toLowerCase() as GlobalCompositeOperation;
}

/**
 * Runs `paint` on the current context, if there is one, and leaves the context's state as it was.
 * With no mode, the context's own applies. `clip` confines the context to the shape that `paint` covers.
 */
export function paintBlended(mode: CGBlendMode | undefined, alpha: number, clip: Step, paint: Step): void {
  if (mode !== undefined) checkChoice(mode, BLEND_MODES, 'blendMode');
  checkNumber(alpha, 'alpha');
  const context = currentContext();
  if (!context) return;
  context.save();
  try {
    if (mode && UNBOUNDED.test(mode)) clip(context);
    if (mode === 'clear' || mode === 'copy') {
      context.save();
      context.resetTransform();
      context.clearRect(0, 0, context.canvas.width, context.canvas.height);
      context.restore();
      if (mode === 'clear') return;
      // Adding to what the clearing left keeps soft edges opaque.
      mode = 'plusLighter';
    }
    if (mode) context.globalCompositeOperation = operation(mode);
    if (alpha < 1) context.globalAlpha *= clampUnit(alpha);
    paint(context);
  } finally {
    context.restore();
  }
}

/** Confines the context to a rect. */
export function clipToRect(
  context: CanvasRenderingContext2D,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  context.beginPath();
}
