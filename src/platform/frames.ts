import type { Moment } from '../geometry/moment.js';

/** How a host paces a screen. Times are in seconds since the screen was made. */
export interface FrameSource {
  now(): number;
  /** Calls back once, for the first display refresh at or after `time`. It replaces any earlier request. */
  request(time: number, callback: (now: Moment) => void): void;
  cancel(): void;
}
