export { UIScrollView } from './scroll-view.js';
export {
  UIScrollViewDecelerationRateFast,
  UIScrollViewDecelerationRateNormal,
  type UIScrollViewDecelerationRate,
  type UIScrollViewDelegate,
  type UIScrollViewIndicatorStyle,
  type UIScrollViewOptions,
} from './types.js';
