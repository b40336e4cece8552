// Animations as one array of numbers. Cloning a few small objects for each of 100,000 layers would stall both threads.
import type { Timing, Track, TrackForm } from '../../../timeline/track.js';

/** The track lists among a commit's objects, in order. */
export interface PackedTracks {
  /** For each list its length, and for each track: timing, form, kind, then `from` and `to`, each after its length. */
  readonly numbers: Float64Array;
  /** The timings and forms, which many tracks share. */
  readonly shared: (Timing | TrackForm | null)[];
}

export function packTracks(objects: readonly unknown[]): PackedTracks {
  const lists = objects.filter(Array.isArray) as Track[][];
  let length = lists.length;
  for (const list of lists) for (const { from, to } of list) length += 5 + (from?.length ?? 0) + (to?.length ?? 0);

  const numbers = new Float64Array(length);
  const indices = new Map<Timing | TrackForm | null, number>();
  let at = 0;
  const writeShared = (part: Timing | TrackForm | null): void => {
    let index = indices.get(part);
    if (index === undefined) indices.set(part, (index = indices.size));
    numbers[at++] = index;
  };
  const writeValue = (value: readonly number[] | null): void => {
    numbers[at++] = value ? value.length : -1;
    if (value) for (let i = 0; i < value.length; i++) numbers[at++] = value[i];
  };
  for (const list of lists) {
    numbers[at++] = list.length;
    for (const track of list) {
      writeShared(track.timing);
      writeShared(track.form);
      numbers[at++] = track.kind;
      writeValue(track.from);
      writeValue(track.to);
    }
  }
  return { numbers, shared: [...indices.keys()] };
}

/** Puts the lists in the places of `objects` that hold null. */
export function unpackTracks({ numbers, shared }: PackedTracks, objects: unknown[]): void {
  let at = 0;
  const readValue = (): number[] | null => {
    const length = numbers[at++] | 0;
    if (length < 0) return null;
    const value = new Array<number>(length);
    for (let i = 0; i < length; i++) value[i] = numbers[at++];
    return value;
  };
  for (let index = 0; index < objects.length; index++) {
    if (objects[index] !== null) continue;
    const list = (objects[index] = new Array<Track>(numbers[at++] | 0));
    for (let i = 0; i < list.length; i++) {
      const timing = shared[numbers[at++]] as Timing;
      const form = shared[numbers[at++]] as TrackForm | null;
      list[i] = { timing, kind: numbers[at++] | 0, from: readValue(), to: readValue(), form };
    }
  }
}
