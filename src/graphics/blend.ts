import { checkChoice, checkNumber } from '../geometry/validate.js';
import { copyToContext } from './canvas.js';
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

type Paint = (context: CanvasRenderingContext2D) => void;

/** Paints the whole of a shape in the context's colours. For an image, that is its rect. */
type Cover = Paint;

function operation(mode: CGBlendMode): GlobalCompositeOperation {
  if (mode === 'normal') return 'source-over';
  if (mode === 'plusLighter') return 'lighter';
  return mode.replace(/[A-Z]/, '-$&').toLowerCase() as GlobalCompositeOperation;
}

function erase(context: CanvasRenderingContext2D, cover: Cover): void {
  context.save();
  context.globalCompositeOperation = 'destination-out';
  context.globalAlpha = 1;
  context.fillStyle = context.strokeStyle = '#000';
  context.shadowColor = 'transparent';
  cover(context);
  context.restore();
}

/** Blends on a copy of the canvas, and takes from that only what lies within the shape. */
function paintOnCopy(context: CanvasRenderingContext2D, mode: CGBlendMode, paint: Paint, cover: Cover): void {
  const { width, height } = context.canvas;
  const copy = copyToContext(context.canvas, width, height);
  const { fillStyle, strokeStyle, globalAlpha, imageSmoothingEnabled } = context;
  copy.setTransform(context.getTransform());
  copy.save();
  Object.assign(copy, { fillStyle, strokeStyle, globalAlpha, imageSmoothingEnabled });
  copy.globalCompositeOperation = operation(mode);
  paint(copy);
  copy.restore();
  copy.globalCompositeOperation = 'destination-in';
  cover(copy);
  erase(context, cover);
  context.resetTransform();
  context.globalAlpha = 1;
  context.globalCompositeOperation = 'lighter';
  context.drawImage(copy.canvas, 0, 0);
}

/**
 * Runs `paint` on the current context, if there is one, and leaves the context's state as it was. With no mode, the
 * context's own applies. Canvas 2D applies some modes to the whole canvas; as in Quartz, they reach only the shape here.
 */
export function paintBlended(mode: CGBlendMode | undefined, alpha: number, paint: Paint, cover = paint): void {
  if (mode !== undefined) checkChoice(mode, BLEND_MODES, 'blendMode');
  checkNumber(alpha, 'alpha');
  const context = currentContext();
  if (!context) return;
  context.save();
  try {
    if (alpha < 1) context.globalAlpha *= clampUnit(alpha);
    if (mode && /^(source(In|Out)|destination(In|Atop))$/.test(mode)) return paintOnCopy(context, mode, paint, cover);
    if (mode === 'clear' || mode === 'copy') erase(context, cover);
    if (mode === 'clear') return;
    // Adding to what the erasing left keeps soft edges opaque.
    if (mode) context.globalCompositeOperation = operation(mode === 'copy' ? 'plusLighter' : mode);
    paint(context);
  } finally {
    context.beginPath();
    context.restore();
  }
}
