import { mismatch } from '../geometry/validate.js';

/** Checks a number of fingers or taps. */
export function checkCount(value: number, name: string, least = 1): number {
  if (!Number.isSafeInteger(value) || value < least) throw mismatch(name, `an integer of ${least} or more`, value);
  return value;
}
