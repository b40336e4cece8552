import type { CGPoint } from '../../geometry/types.js';
import { checkChoice, checkNonNegative, checkNumber, checkPoint, mismatch } from '../../geometry/validate.js';
import { convertPoint } from '../../layers/conversion.js';
import { inputOf, type PointerSample } from '../../views/input/screen-input.js';
import type { UITouchType } from '../../views/input/touch.js';
import { UIScreen } from '../../views/screen.js';
import { UIView } from '../../views/view.js';
import type { ViewQuery } from '../find.js';
import { aimAt } from './aim.js';
import { checkDuration, checkOptions, pass } from './driver.js';

const TYPES: readonly UITouchType[] = ['direct', 'pencil', 'indirectPointer'];
const DRAG_OPTIONS = ['duration', 'hold', 'rate'] as const;

/** The options of `tap`. */
export interface TapOptions {
  /** How many taps, 0.1 seconds apart. The default is 1. */
  readonly count?: number;
  /** How long each stays down. The default is 0.05 seconds. */
  readonly duration?: number;
}

/** The options of `drag`. */
export interface DragOptions {
  /** How long the movement takes, at a steady speed. The default is 0.3 seconds. */
  readonly duration?: number;
  /** How long the fingers rest at the end before they lift. With the default of 0, they lift at speed. */
  readonly hold?: number;
  /** Moves per second. The default is 60. */
  readonly rate?: number;
}

/** The options of `pinch`. */
export interface PinchOptions extends DragOptions {
  /** The points between the two fingers at first. The default is 100. */
  readonly distance?: number;
  /** Radians by which they also turn clockwise. The default is 0. */
  readonly rotation?: number;
}

/** Simulated fingers. A place is a point of the screen, or a view, which stands for its middle. */
export interface TouchDriver {
  /**
   * Taps, and draws a frame. A view, or the match of a query, is tapped in the middle of its visible part, and it is
   * an error if something else would be hit.
   */
  tap(at: CGPoint | UIView | ViewQuery, options?: TapOptions): Promise<void>;
  /** Drags one finger along a straight line, lifts it, and draws a frame. */
  drag(from: CGPoint | UIView, to: CGPoint | UIView, options?: DragOptions): Promise<void>;
  /** Puts two fingers to the left and right of a centre, and moves them until their distance has grown by `scale`. */
  pinch(center: CGPoint | UIView, scale: number, options?: PinchOptions): Promise<void>;
  /** Puts a finger down, or a pen or a mouse. Like the methods below, it acts at once and takes no time. */
  down(id: number | string, at: CGPoint | UIView, type?: UITouchType): void;
  /** Moves a finger that is down. */
  move(id: number | string, to: CGPoint | UIView): void;
  /** Lifts a finger. */
  up(id: number | string): void;
  /** Cancels a finger, as the browser does when it takes one for itself. */
  cancel(id: number | string): void;
  /** Moves a mouse with no button down, or with null takes it off the screen. */
  hover(at: CGPoint | UIView | null): void;
}

function checkWhole(value: number, most: number, name: string): number {
  if (!Number.isInteger(value) || value < 1 || value > most)
    throw mismatch(name, `an integer from 1 to ${most}`, value);
  return value;
}

const isQuery = (place: CGPoint | ViewQuery): place is ViewQuery =>
  typeof place === 'object' && place !== null && ('label' in place || 'role' in place);

let nextFinger = 0;

/** Touches a screen by the path that real pointers take. Gestures advance a manual clock, and wait for any other. */
export function touch(screen: UIScreen): TouchDriver {
  if (!(screen instanceof UIScreen)) throw mismatch('touch: the screen', 'a UIScreen', screen);
  const input = inputOf(screen);
  const types = new Map<number | string, UITouchType>();

  function send(change: Parameters<typeof input.send>[0], samples: readonly PointerSample[]): void {
    screen.$checkLive('touch');
    input.send(change, samples);
  }

  function pointOf(place: CGPoint | UIView, name: string): CGPoint {
    if (!(place instanceof UIView)) return { x: checkPoint(place, name).x, y: place.y };
    if (place.window?.screen !== screen) throw new Error(`${name}: the view is not on this screen`);
    place.window.layoutIfNeeded();
    const { x, y, width, height } = place.bounds;
    return convertPoint({ x: x + width / 2, y: y + height / 2 }, place.layer, null);
  }

  function sampleOf(id: number | string, name: string, point?: CGPoint): PointerSample {
    if (typeof id !== 'string' && !Number.isFinite(id)) throw mismatch(`${name}: id`, 'a number or a string', id);
    // Real pointers have numbers.
    return { id: `test ${id}`, type: types.get(id), point };
  }

  /** `path` gives the fingers' points for a progress from 0 to 1. */
  async function stroke(name: string, path: (progress: number) => CGPoint[], options: DragOptions): Promise<void> {
    const { duration = 0.3, hold = 0, rate = 60 } = options;
    checkDuration(duration, `${name}: duration`);
    checkDuration(hold, `${name}: hold`);
    const steps = Math.max(1, Math.round(duration * checkWhole(rate, 1000, `${name}: rate`)));
    const first = nextFinger;
    nextFinger += 2;
    const at = (progress: number): PointerSample[] =>
      path(progress).map((point, index) => ({ id: `finger ${first + index}`, point }));
    send('began', at(0));
    const start = screen.$context.now;
    for (let step = 1; step <= steps; step++) {
      await pass(screen, Math.max(0, start + (duration * step) / steps - screen.$context.now));
      if (screen.$isDisposed) return;
      send('moved', at(step / steps));
    }
    if (hold > 0) await pass(screen, hold);
    if (screen.$isDisposed) return;
    send('ended', at(1));
    await pass(screen, 0);
  }

  return {
    async tap(at, options = {}) {
      const { count = 1, duration = 0.05 } = checkOptions(options, ['count', 'duration'], 'tap');
      const point = at instanceof UIView || isQuery(at) ? aimAt(screen, at) : pointOf(at, 'tap: the place');
      checkWhole(count, 1000, 'tap: count');
      for (let tap = 0; tap < count; tap++) {
        if (tap > 0) await pass(screen, 0.1);
        await stroke('tap', () => [point], { duration, rate: 1 });
      }
    },
    async drag(from, to, options = {}) {
      checkOptions(options, DRAG_OPTIONS, 'drag');
      const a = pointOf(from, 'drag: from');
      const b = pointOf(to, 'drag: to');
      await stroke('drag', (t) => [t === 1 ? b : { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t }], options);
    },
    async pinch(center, scale, options = {}) {
      const { x, y } = pointOf(center, 'pinch: center');
      checkOptions(options, [...DRAG_OPTIONS, 'distance', 'rotation'], 'pinch');
      const { distance = 100, rotation = 0 } = options;
      checkNonNegative(scale, 'pinch: scale');
      checkNonNegative(distance, 'pinch: distance');
      checkNumber(rotation, 'pinch: rotation');
      const path = (t: number): CGPoint[] =>
        [-0.5, 0.5].map((side) => {
          const radius = side * distance * (1 + (scale - 1) * t);
          return { x: x + radius * Math.cos(rotation * t), y: y + radius * Math.sin(rotation * t) };
        });
      await stroke('pinch', path, options);
    },
    down(id, at, type = 'direct') {
      checkChoice(type, TYPES, 'down: type');
      const sample = { ...sampleOf(id, 'down', pointOf(at, 'down: the place')), type };
      types.set(id, type);
      send('began', [sample]);
    },
    move: (id, to) => send('moved', [sampleOf(id, 'move', pointOf(to, 'move: the place'))]),
    up(id) {
      send('ended', [sampleOf(id, 'up')]);
      types.delete(id);
    },
    cancel(id) {
      send('cancelled', [sampleOf(id, 'cancel')]);
      types.delete(id);
    },
    hover(at) {
      if (at === null) send('leave', []);
      else send('hover', [{ id: 'mouse', type: 'indirectPointer', point: pointOf(at, 'hover: the place') }]);
    },
  };
}
