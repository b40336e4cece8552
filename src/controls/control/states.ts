import { checkMask } from '../../geometry/validate.js';

export const STATES = ['highlighted', 'disabled', 'selected', 'focused', 'normal'] as const;

/** The bits of `STATES`. */
export const enum State {
  highlighted = 1,
  disabled = 2,
  selected = 4,
  focused = 8,
}

/** A control's condition. The normal state is `[]`, which may also be written `['normal']`. */
export type UIControlState = readonly (typeof STATES)[number][];

export const stateMask = (state: UIControlState, name: string): number => checkMask(state, STATES, name) & 15;

/** A title, a colour or an image for each state. */
export class StateValues<T> {
  readonly #values: (T | null | undefined)[] = [];

  set(state: UIControlState, value: T | null, action: string): void {
    this.#values[stateMask(state, `${action}: state`)] = value;
  }

  /** What was set for just that state, with or without the focus. */
  own(mask: number): T | null {
    return this.#values[mask] ?? this.#values[mask & ~State.focused] ?? null;
  }

  /** A state with no value has that of `['selected']`, if it is selected, and then that of the normal state. */
  at(mask: number): T | null {
    return this.own(mask) ?? this.own(mask & State.selected) ?? this.own(0);
  }

  get(state: UIControlState, action: string): T | null {
    return this.at(stateMask(state, `${action}: state`));
  }
}
