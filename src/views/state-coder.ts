import type { CGPoint, CGRect, CGSize } from '../geometry/types.js';

/** Holds one object's saved state, by key. A key that is absent decodes as null, false or zero. */
export interface UIStateCoder {
  /**
   * Saves null, a boolean, a finite number, a string, a `Date`, or an array, plain object, `Map` or `Set` of such.
   * A controller, a view or a registered object is saved as a reference, which is null without a restoration identifier.
   */
  encodeObject(value: unknown, key: string): void;
  /** Saves a boolean. */
  encodeBool(value: boolean, key: string): void;
  /** Saves a whole number. */
  encodeInteger(value: number, key: string): void;
  /** Saves a finite number. */
  encodeDouble(value: number, key: string): void;
  /** Saves a point. */
  encodeCGPoint(value: CGPoint, key: string): void;
  /** Saves a size. */
  encodeCGSize(value: CGSize, key: string): void;
  /** Saves a rect. */
  encodeCGRect(value: CGRect, key: string): void;
  /** Whether anything was saved under a key. */
  containsValueForKey(key: string): boolean;
  /** A copy of what was saved, in which references lead to the restored objects. Check it as you would any input. */
  decodeObjectForKey(key: string): unknown;
  /** The saved boolean. */
  decodeBoolForKey(key: string): boolean;
  /** The saved whole number. */
  decodeIntegerForKey(key: string): number;
  /** The saved number. */
  decodeDoubleForKey(key: string): number;
  /** The saved point. */
  decodeCGPointForKey(key: string): CGPoint;
  /** The saved size. */
  decodeCGSizeForKey(key: string): CGSize;
  /** The saved rect. */
  decodeCGRectForKey(key: string): CGRect;
}

/** An object whose state is saved and restored. */
export interface UIStateRestoring {
  /** Saves the object's state. It is called soon after every change, so it should be quick and change nothing. */
  encodeRestorableStateWithCoder?(coder: UIStateCoder): void;
  /** Takes back the saved state. */
  decodeRestorableStateWithCoder?(coder: UIStateCoder): void;
  /** Called once every object has been decoded. */
  applicationFinishedRestoringState?(): void;
}
