import { checkMask } from '../../geometry/validate.js';

export const EVENTS = [
  'touchDown',
  'touchDownRepeat',
  'touchDragInside',
  'touchDragOutside',
  'touchDragEnter',
  'touchDragExit',
  'touchUpInside',
  'touchUpOutside',
  'touchCancel',
  'valueChanged',
  'primaryActionTriggered',
  'editingDidBegin',
  'editingChanged',
  'editingDidEnd',
  'editingDidEndOnExit',
] as const;

const NAMES = /* @__PURE__ */ (() => [...EVENTS, 'allTouchEvents', 'allEditingEvents', 'allEvents'] as const)();
/** The bits that the three groups stand for. */
const GROUPS = [0x1ff, 0x7800, 0x7fff];

/** Something that a control reports, or a group of such things. */
export type UIControlEvent = (typeof EVENTS)[number] | 'allTouchEvents' | 'allEditingEvents' | 'allEvents';

/** A set of events. */
export type UIControlEvents = readonly UIControlEvent[];

/** A mask with a bit for each of `EVENTS`. */
export function eventMask(events: UIControlEvents, name: string): number {
  const mask = checkMask(events, NAMES, name);
  return GROUPS.reduce((all, group, i) => (mask & (1 << (EVENTS.length + i)) ? all | group : all), mask & GROUPS[2]);
}
