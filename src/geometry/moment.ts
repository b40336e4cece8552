/**
 * A time on a screen's clock, in seconds. A frame hands its time on in one of these, because V8 allocates for each
 * fraction that one function passes to another. Read it at once: its owner moves it on.
 */
export class Moment {
  time = 0;
}

/** A time to wake at that has always passed. As a small integer, it too is passed on for nothing. */
export const AT_ONCE = 0;
