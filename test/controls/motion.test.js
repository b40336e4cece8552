import * as kit from 'quadkit';
import { afterEach, expect, test } from 'vitest';
import { accessibilitySettings } from '../../src/accessibility/element.js';
import { motions, travellers } from './motions.js';
import { add, screen, useWindow } from './support.js';

useWindow();

function setReduced(reduced) {
  accessibilitySettings.reduceMotion = reduced;
  kit.UINotificationCenter.default.postNotificationName(kit.UIAccessibilityReduceMotionStatusDidChangeNotification);
}
afterEach(() => setReduced(false));

test('each built-in animation moves something, and none does with reduced motion', async () => {
  expect(await travellers(kit, screen)).toEqual(Object.keys(motions(kit)));
  setReduced(true);
  expect(await travellers(kit, screen)).toEqual([]);
});

test('an activity indicator that is running follows a change of the setting', async () => {
  const indicator = add(new kit.UIActivityIndicatorView());
  const { layer } = indicator.subviews[0];
  const animated = async () => {
    await screen.advance(0.1);
    return (layer.animationKeys() ?? []).map((key) => layer.animationForKey(key).keyPath);
  };
  indicator.startAnimating();
  expect(await animated()).toEqual(['transform.rotation.z']);
  setReduced(true);
  expect(await animated()).toEqual(['opacity']);
  indicator.removeFromSuperview();
  add(indicator);
  setReduced(false);
  expect(await animated()).toEqual(['transform.rotation.z']);
  indicator.stopAnimating();
  expect(await animated()).toEqual([]);
});
