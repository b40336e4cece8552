// What the page and the compositor's worker say to each other. Messages arrive whole and in order.
import type { Commit, ScreenStats } from '../../../commit/commit.js';
import type { CommonScreenOptions } from '../../screen-options.js';
import type { PackedTracks } from './tracks.js';

export interface Picture {
  width: number;
  height: number;
  data: Uint8Array;
}

/** A commit. The worker answers with `words`, so that the buffer is used again. */
export interface CommitMessage extends Commit {
  readonly kind: 'commit';
  /** Refreshes for which the page had no turn since its last commit. */
  missed: number;
  /** The track lists, each of which is null in `objects`. */
  tracks: PackedTracks | null;
}

/** A message that gets exactly one answer. */
export type Question =
  /** Fails if the worker cannot draw. It must be the only open question. */
  | { readonly kind: 'probe' }
  | { readonly kind: 'clock' }
  | {
      readonly kind: 'start';
      readonly canvas: OffscreenCanvas;
      readonly options: CommonScreenOptions;
      /** The screen's time zero in the worker's `performance.now()`, or null for the manual clock. */
      readonly origin: number | null;
    }
  /** Draws, and with `read` gives the picture. */
  | { readonly kind: 'draw'; readonly time: number; readonly read: boolean };

export type Notice =
  | CommitMessage
  | { readonly kind: 'visibility'; readonly hidden: boolean }
  | { readonly kind: 'context'; readonly lost: boolean };

export interface ClockReading {
  readonly timeOrigin: number;
  readonly now: number;
}

/** What each question is answered with. */
export interface Answers {
  /** The name of a Web Lock that the worker holds for as long as it lives, if it could take one. */
  probe: string | null;
  clock: ClockReading;
  /** The longest side that the canvas can have. */
  start: number;
  draw: Picture | undefined;
}

export type WorkerEvent = 'memoryWarning' | 'contextLost' | 'contextRestored';

export interface Report {
  /** Whether it answers the oldest open question. */
  readonly answers: boolean;
  readonly value?: unknown;
  readonly error?: Error;
  readonly stats?: ScreenStats;
  readonly event?: WorkerEvent;
}
