// The gallery's colours, and short ways to make what every page needs.
import { CABasicAnimation, CAGradientLayer, UIFont, UILabel, UIView } from 'quadkit';

export const colors = {
  night: '#0b0c14',
  panel: '#151724',
  raised: '#242840',
  line: '#3b4163',
  muted: '#979dbd',
  text: '#f3f4fb',
  coral: '#ff6b7a',
  amber: '#ffc15e',
  mint: '#4fe0b5',
  sky: '#55b8ff',
  violet: '#9d86ff',
};

export const accents = [colors.coral, colors.amber, colors.mint, colors.sky, colors.violet];

export const rect = (x, y, width, height) => ({ x, y, width, height });

/** A rect about a centre. */
export const around = (x, y, width, height = width) => rect(x - width / 2, y - height / 2, width, height);

/** Adds a subview, and gives it back. */
export function add(parent, view) {
  parent.addSubview(view);
  return view;
}

/** Adds a coloured view. Further options go to its layer. */
export function box(parent, frame, backgroundColor, cornerRadius = 0, layerOptions = {}) {
  return add(parent, new UIView({ frame, backgroundColor, layer: { cornerRadius, ...layerOptions } }));
}

/** Adds a label. Further options go to its constructor. */
export function label(parent, frame, text, { size = 13, weight = 500, ...options } = {}) {
  const font = UIFont.systemFontOfSize(size, weight);
  return add(parent, new UILabel({ frame, text, font, textColor: colors.text, ...options }));
}

class GradientView extends UIView {
  static layerClass = CAGradientLayer;
}

/** Adds a gradient. The options go to its layer. */
export function gradient(parent, frame, layerOptions) {
  return add(parent, new GradientView({ frame, layer: layerOptions }));
}

/** Plays some changes there and back, for ever. */
export function pulse(duration, changes, delay = 0) {
  UIView.animate({ duration, delay, options: ['repeat', 'autoreverse'] }, changes);
}

/** Swings a key path of a layer between two values, for ever. */
export function swing(layer, keyPath, fromValue, toValue, duration, options) {
  const timing = { duration, autoreverses: true, repeatCount: Infinity, timingFunction: 'easeInEaseOut' };
  layer.addAnimation(new CABasicAnimation({ keyPath, fromValue, toValue, ...timing, ...options }));
}

/** Turns a layer about an axis, for ever. */
export function spin(layer, duration, axis = 'z', options) {
  const turn = { keyPath: `transform.rotation.${axis}`, fromValue: 0, toValue: 2 * Math.PI };
  layer.addAnimation(new CABasicAnimation({ ...turn, duration, repeatCount: Infinity, ...options }));
}

/** Numbers from 0 to 1 that are the same on every run. */
export function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
