// Apple's symbols may not leave its platforms. The common ones have a likeness among Quadkit's own icons.
import * as icons from '../controls/theme/icons.js';
import type { Icon } from '../controls/theme/icons.js';

const HEART = 'M12 20.5 C-4 10 5.5 -1 12 7 C18.5 -1 28 10 12 20.5 Z';

let symbols: Map<string, Icon> | null = null;

const list = (): Record<string, Icon> => ({
  'chevron.left': icons.CHEVRON_LEFT,
  'chevron.backward': icons.CHEVRON_LEFT,
  'chevron.right': icons.CHEVRON_RIGHT,
  'chevron.forward': icons.CHEVRON_RIGHT,
  'chevron.up': icons.CHEVRON_UP,
  'chevron.down': icons.CHEVRON_DOWN,
  checkmark: icons.CHECK,
  plus: icons.PLUS,
  'plus.circle': icons.ADD,
  'plus.circle.fill': icons.ADD_FILLED,
  'minus.circle.fill': icons.REMOVE_FILLED,
  minus: { stroke: 'M4 12 L20 12', weight: 2 },
  xmark: icons.CLOSE,
  'xmark.circle.fill': icons.CLEAR_FILLED,
  'info.circle': icons.INFO,
  'line.3.horizontal': icons.GRIP,
  'line.horizontal.3': icons.GRIP,
  magnifyingglass: icons.SEARCH,
  'square.and.pencil': icons.COMPOSE,
  'square.and.arrow.up': icons.SHARE,
  'square.and.arrow.down': icons.DOWNLOAD,
  'arrowshape.turn.up.left': icons.REPLY,
  'arrow.clockwise': icons.REFRESH,
  'arrow.uturn.backward': icons.UNDO,
  'arrow.uturn.forward': icons.REDO,
  folder: icons.FOLDER,
  book: icons.BOOK,
  camera: icons.CAMERA,
  trash: icons.TRASH,
  play: icons.PLAY,
  pause: icons.PAUSE,
  backward: icons.REWIND,
  forward: icons.FAST_FORWARD,
  ellipsis: icons.MORE,
  star: icons.STAR,
  'star.fill': { fill: icons.STAR.stroke },
  sparkle: icons.SPARKLE,
  clock: icons.CLOCK,
  person: icons.PERSON,
  'person.fill': { fill: icons.PERSON.stroke },
  calendar: icons.CALENDAR,
  eye: icons.EYE,
  heart: { stroke: HEART },
  'heart.fill': { fill: HEART },
  circle: { stroke: 'O12 12 9.5' },
  'circle.fill': { fill: 'O12 12 9.5' },
  house: { stroke: 'M2.5 11.5 L12 3 L21.5 11.5 M5 9.5 L5 20.5 L10 20.5 L10 14 L14 14 L14 20.5 L19 20.5 L19 9.5' },
});

export const UNKNOWN_SYMBOL: Icon = { stroke: 'R3.5 3.5 17 17 4 M8.5 8.5 L15.5 15.5 M15.5 8.5 L8.5 15.5', weight: 1.4 };

export function iconForSymbol(name: string): Icon | undefined {
  symbols ??= new Map(Object.entries(list()));
  return symbols.get(name) ?? symbols.get(name.replace(/\.fill$/, ''));
}
