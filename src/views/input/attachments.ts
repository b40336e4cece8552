// What few views have is kept beside them, so that the others do not pay for it.
import type { UIView } from '../view.js';
import type { UIGestureRecognizer } from './recognizer.js';

export const recognizerLists = /* @__PURE__ */ new WeakMap<UIView, readonly UIGestureRecognizer[]>();
export const cursors = /* @__PURE__ */ new WeakMap<UIView, string | null>();

/** Until some view has a cursor or a hover recogniser, a moving mouse needs no hit test. */
export const hovering = { wanted: false };
