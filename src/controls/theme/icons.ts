// The icons, on a grid of 24 by 24. Each is a constant of its own, so that a program ships only those that it shows.
//
// An outline is a run of commands with absolute numbers: M, L, Q, C and Z as in SVG; `O x y radius` for a circle;
// `R x y width height radius` for a rounded rect; `A x y radius from to` for a clockwise arc, in degrees.

export interface Icon {
  /** Drawn with a round pen. */
  readonly stroke?: string;
  /** Filled, and drawn with the pen as well, which rounds its corners. */
  readonly fill?: string;
  /** Drawn with the pen out of the rest, leaving a hole. */
  readonly cut?: string;
  /** The pen's width; 1.8 by default. */
  readonly weight?: number;
}

export const CHEVRON_LEFT: Icon = { stroke: 'M15 4 L7 12 L15 20', weight: 2.4 };
export const CHEVRON_RIGHT: Icon = { stroke: 'M9.5 6.5 L15 12 L9.5 17.5', weight: 2 };
export const CHEVRON_UP: Icon = { stroke: 'M6.5 14.5 L12 9 L17.5 14.5', weight: 2 };
export const CHEVRON_DOWN: Icon = { stroke: 'M6.5 9.5 L12 15 L17.5 9.5', weight: 2 };
export const CHECK: Icon = { stroke: 'M5 12.5 L10 18 L19 6', weight: 2.2 };
export const PLUS: Icon = { stroke: 'M12 4 L12 20 M4 12 L20 12', weight: 2 };
export const CLOSE: Icon = { stroke: 'M5.5 5.5 L18.5 18.5 M18.5 5.5 L5.5 18.5', weight: 2 };
export const INFO: Icon = { stroke: 'O12 12 10 M12 11.2 L12 17', fill: 'O12 7.4 0.4' };
export const DETAIL: Icon = { stroke: 'O12 12 10 M10.5 7.5 L15 12 L10.5 16.5' };
export const ADD: Icon = { stroke: 'O12 12 10 M12 7.5 L12 16.5 M7.5 12 L16.5 12' };
export const ADD_FILLED: Icon = { fill: 'O12 12 10', cut: 'M12 7 L12 17 M7 12 L17 12', weight: 2 };
export const REMOVE_FILLED: Icon = { fill: 'O12 12 10', cut: 'M7 12 L17 12', weight: 2 };
export const CLEAR_FILLED: Icon = { fill: 'O12 12 7.5', cut: 'M9 9 L15 15 M15 9 L9 15', weight: 1.6 };
export const GRIP: Icon = { stroke: 'M3 7 L21 7 M3 12 L21 12 M3 17 L21 17', weight: 1.6 };
export const SEARCH: Icon = { stroke: 'O10.5 10.5 7 M15.7 15.7 L21 21' };
export const COMPOSE: Icon = {
  stroke: 'M12 5 L7 5 Q4 5 4 8 L4 17 Q4 20 7 20 L16 20 Q19 20 19 17 L19 12 M10.5 13.5 L20.5 3.5',
};
export const REPLY: Icon = { stroke: 'M10 5 L2.5 12 L10 19 L10 15 Q17.5 14.5 21.5 19.5 Q21 9.5 10 9 Z' };
export const SHARE: Icon = {
  stroke:
    'M8 9 L7.5 9 Q5 9 5 11.5 L5 18.5 Q5 21 7.5 21 L16.5 21 Q19 21 19 18.5 L19 11.5 Q19 9 16.5 9 L16 9 M12 14.5 L12 2.5 M8.7 5.5 L12 2.3 L15.3 5.5',
};
export const FOLDER: Icon = {
  stroke: 'M3 7 Q3 5 5 5 L9 5 L11 7 L19 7 Q21 7 21 9 L21 17 Q21 19 19 19 L5 19 Q3 19 3 17 Z M3 11 L21 11',
};
export const BOOK: Icon = {
  stroke: 'M12 6.5 Q8 3.5 3 5.5 L3 19 Q8 17 12 20 Q16 17 21 19 L21 5.5 Q16 3.5 12 6.5 L12 20',
};
export const REFRESH: Icon = { stroke: 'A12 13.5 7.5 0 270 L15 6 M12 2.5 L15.5 6 L12 9.5' };
export const CAMERA: Icon = {
  stroke:
    'M2.5 9 Q2.5 7 4.5 7 L7.5 7 L9 4.5 L15 4.5 L16.5 7 L19.5 7 Q21.5 7 21.5 9 L21.5 17.5 Q21.5 19.5 19.5 19.5 L4.5 19.5 Q2.5 19.5 2.5 17.5 Z O12 12.8 3.6',
};
export const TRASH: Icon = {
  stroke:
    'M4 6 L20 6 M9 6 L9 3 L15 3 L15 6 M6 6 L6.8 19 Q7 21 9 21 L15 21 Q17 21 17.2 19 L18 6 M10 10 L10.2 17 M14 10 L13.8 17',
};
export const PLAY: Icon = { fill: 'M7 5 L19 12 L7 19 Z' };
export const PAUSE: Icon = { fill: 'R7 5 2 14 0 R15 5 2 14 0', weight: 2 };
export const REWIND: Icon = { fill: 'M11 7 L2.5 12 L11 17 Z M21 7 L12.5 12 L21 17 Z' };
export const FAST_FORWARD: Icon = { fill: 'M3 7 L11.5 12 L3 17 Z M13 7 L21.5 12 L13 17 Z' };
export const UNDO: Icon = { stroke: 'M8.5 4.5 L4 9 L8.5 13.5 M4 9 L14.5 9 C22 9 22 20 14.5 20 L10 20' };
export const REDO: Icon = { stroke: 'M15.5 4.5 L20 9 L15.5 13.5 M20 9 L9.5 9 C2 9 2 20 9.5 20 L14 20' };
export const PAGE_CURL: Icon = {
  stroke: 'M20 13 L20 6 Q20 4 18 4 L6 4 Q4 4 4 6 L4 18 Q4 20 6 20 L13 20 L20 13 L15 13 Q13 13 13 15 L13 20',
};
export const MORE: Icon = { fill: 'O4.5 12 1.2 O12 12 1.2 O19.5 12 1.2' };
export const STAR: Icon = {
  stroke: 'M12 3 L14.8 9 L21.3 9.7 L16.4 14.2 L17.8 20.6 L12 17.3 L6.2 20.6 L7.6 14.2 L2.7 9.7 L9.2 9 Z',
};
export const SPARKLE: Icon = {
  stroke: 'M12 2.5 Q13.2 10.8 21.5 12 Q13.2 13.2 12 21.5 Q10.8 13.2 2.5 12 Q10.8 10.8 12 2.5 Z',
};
export const MEDAL: Icon = { stroke: 'O12 9 6 M8.5 14 L7.5 21.5 L12 19 L16.5 21.5 L15.5 14' };
export const CLOCK: Icon = { stroke: 'O12 12 9.2 M12 6.5 L12 12 L15.8 14.2' };
export const HISTORY: Icon = { stroke: 'A12.5 12 9 200 520 M3 4.5 L3.8 9.2 L8.5 8.4 M12.5 7.5 L12.5 12 L16 14' };
export const PERSON: Icon = { stroke: 'O12 7.5 4.2 M4 21 C4 12.8 20 12.8 20 21 Z' };
export const DOWNLOAD: Icon = {
  stroke: 'M12 3 L12 15 M7 10.5 L12 15.5 L17 10.5 M4 16 L4 18 Q4 21 7 21 L17 21 Q20 21 20 18 L20 16',
};
export const CALENDAR: Icon = { stroke: 'R4 5 16 16 3 M4 10 L20 10 M8 3 L8 6.5 M16 3 L16 6.5' };
export const EYE: Icon = { stroke: 'M2 12 C7 3 17 3 22 12 C17 21 7 21 2 12 Z O12 12 3' };
