import { checkFunction } from '../geometry/validate.js';

/** Receives an error that the program's own code threw inside a frame, and the name of what was running. */
export type ErrorHandler = (error: unknown, source: string) => void;

/** A handler may cause errors in turn. Below this many levels they go to the console, so that it ends. */
const MAX_NESTING = 4;

let handler: ErrorHandler | null = null;
let nesting = 0;
/** A promise may pass through several guards on its way out. */
const watched = /* @__PURE__ */ new WeakSet<Promise<unknown>>();

/**
 * How to close each transaction, animation block and graphics context that is open, oldest first. A callback that throws
 * never reaches its own closing call, and what it left open would hold up every later animation.
 */
export const openScopes: (() => void)[] = [];
/** How many of them were open before the innermost `guard`. */
let outerScopes = 0;

/** Takes a scope that has been closed off `openScopes`. */
export function didClose(close: () => void): void {
  const index = openScopes.lastIndexOf(close);
  if (index >= 0) openScopes.splice(index, 1);
}

/**
 * Sets the one function that hears of exceptions from overrides, delegates, actions and completions, and of the
 * rejections of those that are async. With `null`, they go to `console.error`. Either way the frame goes on.
 */
export function setErrorHandler(next: ErrorHandler | null): void {
  handler = next === null ? null : checkFunction(next, 'the error handler');
}

/** `scopes` is the length that `openScopes` had before the code that threw. */
export function closeScopes(scopes: number): void {
  for (const close of openScopes.splice(scopes).reverse()) close();
}

export function reportError(error: unknown, source: string, scopes = openScopes.length): void {
  closeScopes(scopes);
  const log = (): void => console.error(`Quadkit: error in ${source}`, error);
  const fail = (handlerError: unknown): void => {
    console.error('Quadkit: the error handler threw', handlerError);
    log();
  };
  if (!handler || nesting === MAX_NESTING) return log();
  nesting++;
  try {
    const result: unknown = handler(error, source);
    if (result instanceof Promise) result.catch(fail);
  } catch (handlerError) {
    fail(handlerError);
  } finally {
    nesting--;
  }
}

/** Takes what the program's code gave back. If that is a promise, its rejection is reported. */
export function watch<T>(source: string, result: T): T {
  if (result instanceof Promise) reportRejection(result, source, outerScopes);
  return result;
}

function reportRejection(promise: Promise<unknown>, source: string, scopes: number): void {
  if (watched.has(promise)) return;
  watched.add(promise);
  promise.catch((error: unknown) => reportError(error, source, scopes));
}

/** Runs the program's code. An exception is reported, and the result is then undefined. */
export function guard<T>(source: string, callback: () => T): T | undefined {
  const former = outerScopes;
  const scopes = (outerScopes = openScopes.length);
  try {
    return watch(source, callback());
  } catch (error) {
    reportError(error, source, scopes);
    return undefined;
  } finally {
    outerScopes = former;
  }
}
