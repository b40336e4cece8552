import { UIImageView, UITextField } from 'quadkit';
import { rect } from '../../shared/theme.js';
import { icon } from '../art/icons.js';
import { colors, font } from './style.js';

/** A field as tall as the kiosk's buttons, which a UISearchBar is not. */
export function searchField(delegate) {
  const leftView = new UIImageView({ image: icon('search'), frame: rect(0, 0, 50, 24), contentMode: 'center' });
  leftView.layer.tintColor = colors.muted;
  return new UITextField({
    accessibilityLabel: 'Search the menu',
    accessibilityTraits: ['searchField'],
    placeholder: 'Search the menu',
    font: font(18, 500),
    textColor: colors.coal,
    backgroundColor: 'white',
    layer: { cornerRadius: 16 },
    contentVerticalAlignment: 'center',
    leftView,
    leftViewMode: 'always',
    clearButtonMode: 'always',
    autocapitalizationType: 'none',
    autocorrectionType: 'no',
    returnKeyType: 'search',
    delegate,
  });
}
