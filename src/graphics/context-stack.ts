import { mismatch } from '../geometry/validate.js';
import { didClose, openScopes } from '../platform/errors.js';

export interface StackEntry {
  readonly context: CanvasRenderingContext2D;
  /** Set for an image context: its pixels per point, and whether it has no alpha. */
  readonly image?: { readonly scale: number; readonly opaque: boolean };
}

/** Deeper than any real nesting, so that a missing pop is found before it has used up the memory. */
const MAX_DEPTH = 256;

let stack: (StackEntry & { readonly close?: () => void })[] = [];
/** The entries below this belong to a caller of `withContext`, and cannot be popped. */
let floor = 0;

export function topEntry(): StackEntry | undefined {
  return stack.at(-1);
}

export function pushEntry(entry: StackEntry): void {
  if (stack.length >= MAX_DEPTH) {
    throw new RangeError(`More than ${MAX_DEPTH} graphics contexts are open. End or pop each when it is done`);
  }
  const own = stack;
  const { length } = own;
  const close = (): void => void own.splice(length);
  own.push({ ...entry, close });
  openScopes.push(close);
}

/** The context that drawing goes to, or null outside drawing. */
export function currentContext(): CanvasRenderingContext2D | null {
  return topEntry()?.context ?? null;
}

/** Runs `callback` with `context` current. Whatever it pushes or pops, the stack is afterwards as it was. */
export function withContext(context: CanvasRenderingContext2D, callback: () => void): void {
  const [formerStack, formerFloor] = [stack, floor];
  [stack, floor] = [[{ context }], 1];
  try {
    callback();
  } finally {
    while (stack.length > floor) UIGraphicsPopContext();
    [stack, floor] = [formerStack, formerFloor];
  }
}

/** The Canvas 2D context that drawing goes to, scaled to points; or null outside drawing. */
export function UIGraphicsGetCurrentContext(): CanvasRenderingContext2D | null {
  return currentContext();
}

/** Makes any Canvas 2D context the current one, until `UIGraphicsPopContext`. */
export function UIGraphicsPushContext(context: CanvasRenderingContext2D): void {
  if (typeof context?.fillRect !== 'function') throw mismatch('context', 'a Canvas 2D context', context);
  pushEntry({ context });
}

/** Makes the former context current again. With nothing pushed, it does nothing. */
export function UIGraphicsPopContext(): void {
  const close = stack.length > floor && stack.pop()?.close;
  if (close) didClose(close);
}

/** Runs `draw` between `save` and `restore`, so that a refusal leaves the context's state as it was. */
export function keepingState(context: CanvasRenderingContext2D, draw: () => void): void {
  context.save();
  try {
    draw();
  } finally {
    context.restore();
  }
}
