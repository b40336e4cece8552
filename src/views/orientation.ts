/** Which way up an interface is. The portrait ones are tall, and the landscape ones wide. */
export type UIInterfaceOrientation = 'portrait' | 'portraitUpsideDown' | 'landscapeLeft' | 'landscapeRight';

/** Each is a quarter turn clockwise from the one before. */
export const ORIENTATIONS: readonly UIInterfaceOrientation[] = [
  'portrait',
  'landscapeRight',
  'portraitUpsideDown',
  'landscapeLeft',
];

/** Whether an orientation is one of the two wide ones. */
export function UIInterfaceOrientationIsLandscape(orientation: UIInterfaceOrientation): boolean {
  return orientation === 'landscapeLeft' || orientation === 'landscapeRight';
}

/** Whether an orientation is one of the two tall ones. */
export function UIInterfaceOrientationIsPortrait(orientation: UIInterfaceOrientation): boolean {
  return orientation === 'portrait' || orientation === 'portraitUpsideDown';
}
