// The tint and the style that a view inherits. Only the views that set one hold anything.
import { checkChoice } from '../geometry/validate.js';
import { toColor, type ColorLike, type UIColor } from '../graphics/color.js';
import { superlayerOf } from '../layers/tree.js';
import { guard } from '../platform/errors.js';
import { ViewFlag } from './view-options.js';
import type { UIView } from './view.js';

const STYLES = ['unspecified', 'light', 'dark'] as const;

/** Whether controls are drawn for a light or a dark background. */
export type UIUserInterfaceStyle = (typeof STYLES)[number];

/** What a view inherits about its surroundings. */
export interface UITraitCollection {
  readonly userInterfaceStyle: 'light' | 'dark';
}

const tints = /* @__PURE__ */ new WeakMap<UIView, UIColor>();
export const styles = /* @__PURE__ */ new WeakMap<UIView, 'light' | 'dark'>();
let inUse = false;

function inherited<T>(values: WeakMap<UIView, T>, view: UIView | null | undefined): T | undefined {
  while (view && !values.has(view)) view = superlayerOf(view.layer)?.$owner as UIView | null | undefined;
  return view ? values.get(view) : undefined;
}

export const styleOf = (view: UIView): 'light' | 'dark' => inherited(styles, view) ?? 'light';

/** Both defaults have a contrast of more than 4.5 against their style's surfaces. */
export const tintOf = (view: UIView): UIColor =>
  inherited(tints, view) ?? toColor(styleOf(view) === 'dark' ? '#5aa9ff' : '#0a64e0', 'tintColor');

type Traits = readonly [tint: UIColor, style: 'light' | 'dark', ownTint: boolean];

/** What to give to `traitsDidChange` after a change. Null while no view at all has a tint or a style. */
export const traitsOf = (view: UIView): Traits | null =>
  inUse ? [tintOf(view), styleOf(view), !!inherited(tints, view)] : null;

function tell(view: UIView, tint: boolean, former: UITraitCollection | null, tintIsDefault: boolean): void {
  view.$themeDidChange?.();
  if (former) guard('traitCollectionDidChange', () => view.traitCollectionDidChange(former));
  if (tint) guard('tintColorDidChange', () => view.tintColorDidChange());
  for (const subview of view.subviews) {
    const ownStyle = styles.has(subview);
    const passesTint = tint && !tints.has(subview) && !(ownStyle && tintIsDefault);
    if (passesTint || (former && !ownStyle)) tell(subview, passesTint, ownStyle ? null : former, tintIsDefault);
  }
}

/** Tells the view, and those below it that inherit from it, of whatever differs from `former`. */
export function traitsDidChange(view: UIView, former: Traits | null): void {
  if (!former || view.$flags & ViewFlag.constructing) return;
  const [tint, style, ownTint] = traitsOf(view) as Traits;
  const tintDiffers = !tint.isEqual(former[0]);
  const traits = style === former[1] ? null : { userInterfaceStyle: former[1] };
  if (tintDiffers || traits) tell(view, tintDiffers, traits, !ownTint && !former[2]);
}

function put<T>(values: WeakMap<UIView, T>, view: UIView, value: T | null): void {
  inUse = true;
  const former = traitsOf(view);
  if (value) values.set(view, value);
  else values.delete(view);
  traitsDidChange(view, former);
}

export function setTint(view: UIView, value: ColorLike | null): void {
  put(tints, view, value === null ? null : toColor(value, 'tintColor'));
}

export function setStyle(view: UIView, value: UIUserInterfaceStyle): void {
  checkChoice(value, STYLES, 'overrideUserInterfaceStyle');
  put(styles, view, value === 'unspecified' ? null : value);
}
