import { UIScrollView } from '../../controls/scroll/scroll-view.js';
import { UIStackView } from '../../controls/stack/public.js';
import { UIWebView } from '../../device/web/web-view.js';
import { UIImageView } from '../../views/image-view.js';
import { UIWindow } from '../../views/window.js';
import { each, flag, image, number, value, word } from '../fields.js';
import { extend, type Kind } from '../recipe.js';
import { viewKind } from './view.js';

const STANDARD_SPACING = 8;

export const scrollViewKind = (): Kind<UIScrollView> =>
  extend(viewKind(), {
    type: UIScrollView,
    fields: {
      ...each(
        flag(),
        `alwaysBounceVertical alwaysBounceHorizontal bounces bouncesZoom canCancelContentTouches
        delaysContentTouches directionalLockEnabled pagingEnabled scrollEnabled showsHorizontalScrollIndicator
        showsVerticalScrollIndicator`,
      ),
      ...each(number(), 'maximumZoomScale minimumZoomScale'),
      ...each(value(), 'indicatorStyle contentInset scrollIndicatorInsets'),
    },
    read(reader) {
      if (reader.element.string('contentInsetAdjustmentBehavior') !== 'never') return;
      reader.step('contentInsetAdjustmentBehavior', (_, { controller }) => {
        if (controller) controller.automaticallyAdjustsScrollViewInsets = false;
      });
    },
  });

export const viewKinds = (): Record<string, unknown> => ({
  view: viewKind(),
  containerView: viewKind(),
  window: extend(viewKind(), { type: UIWindow, fields: {} }),
  scrollView: scrollViewKind(),
  imageView: extend(viewKind(), {
    type: UIImageView,
    fields: { ...each(image(), 'image highlightedImage'), highlighted: flag() },
  }),
  webView: extend(viewKind(), {
    type: UIWebView,
    fields: each(flag(), 'scalesPageToFit mediaPlaybackRequiresUserAction'),
  }),
  stackView: extend(viewKind(), {
    type: UIStackView,
    fields: {
      ...each(value(), 'axis distribution'),
      alignment: word({}),
      spacing: number(),
      spacingType: word({ standard: STANDARD_SPACING }, 'spacing'),
      ...each(flag(), 'baselineRelativeArrangement layoutMarginsRelativeArrangement'),
    },
    read(reader) {
      // Xcode's way to say this is to give the stack margins of its own.
      if (reader.element.keyed('layoutMargins') ?? reader.element.keyed('directionalLayoutMargins'))
        reader.step('its margins', (stack) => (stack.layoutMarginsRelativeArrangement = true));
    },
  }),
});
