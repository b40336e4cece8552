import { checkFunction } from '../geometry/validate.js';

/** Receives an error that the program's own code threw inside a frame, and the name of what was running. */
export type ErrorHandler = (error: unknown, source: string) => void;

let handler: ErrorHandler | null = null;

/**
 * Sets the one function that hears of exceptions from overrides, delegates, actions and completions.
 * With `null`, they go to `console.error`. Either way the frame goes on.
 */
export function setErrorHandler(next: ErrorHandler | null): void {
  handler = next === null ? null : checkFunction(next, 'the error handler');
}

export function reportError(error: unknown, source: string): void {
  try {
    if (handler) return handler(error, source);
  } catch (handlerError) {
    console.error('Quadkit: the error handler threw', handlerError);
  }
  console.error(`Quadkit: error in ${source}`, error);
}

/** Runs the program's code. An exception is reported, and the result is then undefined. */
export function guard<T>(source: string, callback: () => T): T | undefined {
  try {
    return callback();
  } catch (error) {
    reportError(error, source);
    return undefined;
  }
}
