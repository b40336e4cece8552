import { checkChoice } from '../../geometry/validate.js';

const ORIENTATIONS = [
  'unknown',
  'portrait',
  'portraitUpsideDown',
  'landscapeLeft',
  'landscapeRight',
  'faceUp',
  'faceDown',
] as const;

/** Gravity must lie this nearly along an axis. It is 35°, so a device held at a corner does not flicker between two. */
const ALIGNED = 0.82;

/** How the device is held. In `'landscapeLeft'`, its top edge is on the left. */
export type UIDeviceOrientation = (typeof ORIENTATIONS)[number];

/** Whether the device stands on its bottom or its top edge. */
export function UIDeviceOrientationIsPortrait(orientation: UIDeviceOrientation): boolean {
  checkChoice(orientation, ORIENTATIONS, 'orientation');
  return orientation.startsWith('portrait');
}

/** Whether the device stands on a side. */
export function UIDeviceOrientationIsLandscape(orientation: UIDeviceOrientation): boolean {
  checkChoice(orientation, ORIENTATIONS, 'orientation');
  return orientation.startsWith('landscape');
}

/** Whether the device stands on any of its edges. */
export function UIDeviceOrientationIsValidInterfaceOrientation(orientation: UIDeviceOrientation): boolean {
  return UIDeviceOrientationIsPortrait(orientation) || UIDeviceOrientationIsLandscape(orientation);
}

/** The orientation that a reading shows, or null between two, or while the device is being thrown about. */
export function orientationOf(x: number, y: number, z: number): UIDeviceOrientation | null {
  const length = Math.hypot(x, y, z);
  if (Math.abs(length - 1) > 0.3) return null;
  if (Math.abs(y) > ALIGNED * length) return y < 0 ? 'portrait' : 'portraitUpsideDown';
  if (Math.abs(x) > ALIGNED * length) return x < 0 ? 'landscapeLeft' : 'landscapeRight';
  if (Math.abs(z) > ALIGNED * length) return z < 0 ? 'faceUp' : 'faceDown';
  return null;
}
