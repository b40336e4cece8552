// The restaurant's colours, and short ways to make its labels, pictures and buttons.
import { UIButton, UIFont, UIImageView, UILabel, UIView } from 'quadkit';
import { add } from '../../shared/theme.js';
import { icon } from '../art/icons.js';

export const colors = {
  ember: '#d23a14',
  gold: '#ffc24b',
  coal: '#26140e',
  muted: '#77625a',
  paper: '#fbf4ea',
  sand: '#f0e4d4',
  herb: '#237a4b',
};

export const font = (size, weight = 600) => UIFont.systemFontOfSize(size, weight);

export function label(parent, text, size, { weight = 600, color = colors.coal, ...options } = {}) {
  return add(parent, new UILabel({ text, font: font(size, weight), textColor: color, ...options }));
}

export const heading = (parent, text, size, options) =>
  label(parent, text, size, { weight: 700, accessibilityTraits: ['header'], ...options });

export const note = (parent, text, size, options) =>
  label(parent, text, size, { weight: 400, color: colors.muted, ...options });

export const picture = (parent, image = null) => add(parent, new UIImageView({ image, contentMode: 'scaleAspectFit' }));

export const plate = (parent, backgroundColor, cornerRadius = 0) =>
  add(parent, new UIView({ backgroundColor, layer: { cornerRadius } }));

/** A filled button in the tint. */
export function button(parent, title, action, options) {
  const made = new UIButton({ buttonType: 'roundedRect', title, action, layer: { cornerRadius: 16 }, ...options });
  made.titleLabel.font = font(19);
  return add(parent, made);
}

/** A button that stands back. */
export function quietButton(parent, title, action, options) {
  const made = button(parent, title, action, { tintColor: colors.sand, ...options });
  made.titleLabel.font = font(17);
  return made;
}

export const iconButton = (parent, name, accessibilityLabel, action, options) =>
  quietButton(parent, null, action, { image: icon(name), accessibilityLabel, ...options });
