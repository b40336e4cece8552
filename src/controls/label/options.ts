import type { ColorLike } from '../../graphics/color.js';
import type { UIViewOptions } from '../../views/view.js';
import type { UILabel } from './label.js';

/** Any of a label's writable properties. */
export interface UILabelOptions
  extends
    UIViewOptions,
    Partial<
      Pick<
        UILabel,
        | 'text'
        | 'font'
        | 'textAlignment'
        | 'lineBreakMode'
        | 'enabled'
        | 'adjustsFontSizeToFitWidth'
        | 'baselineAdjustment'
        | 'minimumFontSize'
        | 'numberOfLines'
        | 'preferredMaxLayoutWidth'
        | 'highlighted'
        | 'shadowOffset'
      >
    > {
  textColor?: ColorLike;
  highlightedTextColor?: ColorLike | null;
  shadowColor?: ColorLike | null;
}
