import { CAGradientLayer, UIButton, UIColor, UIView } from 'quadkit';
import { expect, test } from 'vitest';
import { add, rect, screen, useWindow, window } from '../support.js';

useWindow();

const plated = { buttonType: 'roundedRect', frame: rect(0, 0, 100, 44), tintColor: 'blue' };
const pixel = async (x, y) => (await screen.snapshot()).pixel(x, y);

class GradientButton extends UIButton {
  static layerClass = CAGradientLayer;
}

test.each([UIButton, GradientButton])(
  'the plate follows the corner radius at once, and in an animation',
  async (Button) => {
    const { layer } = add(new Button(plated));
    expect((await pixel(0, 0))[3]).toBe(0);
    layer.cornerRadius = 0;
    expect(await pixel(0, 0)).toEqual([0, 0, 255, 255]);
    expect(() => (layer.cornerRadius = -1)).toThrow(/cornerRadius/);
    UIView.animate({ duration: 1, curve: 'linear' }, () => (layer.cornerRadius = 20));
    await screen.advance(0.5);
    // A corner of radius 10 cuts the diagonal at 10 (1 - 1 / √2) = 2.9, and one of 20 at 5.9.
    expect([(await pixel(1, 1))[3], (await pixel(4, 4))[3], layer.cornerRadius]).toEqual([0, 255, 20]);
  },
);

test("a disabled title has the normal state's colour, and the button is dimmed", async () => {
  window.backgroundColor = 'white';
  const filled = add(new UIButton({ ...plated, enabled: false }));
  const bare = add(new UIButton({ buttonType: 'system', title: 'Pay', frame: rect(0, 50, 100, 44), enabled: false }));
  for (const button of [filled, bare]) button.setTitleColor('red');
  // Blue at 0.4 over white.
  expect(await pixel(50, 4)).toEqual([153, 153, 255, 255]);
  for (const button of [filled, bare]) expect(button.currentTitleColor.isEqual(UIColor.redColor)).toBe(true);
  expect([filled.titleLabel.alpha, bare.titleLabel.alpha]).toEqual([1, 0.4]);
  bare.setTitleColor('blue', ['disabled']);
  bare.layoutIfNeeded();
  expect([bare.currentTitleColor.isEqual(UIColor.blueColor), bare.titleLabel.alpha]).toEqual([true, 1]);
});
