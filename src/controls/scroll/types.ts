import type { CGPoint } from '../../geometry/types.js';
import type { UIViewOptions } from '../../views/view-options.js';
import type { UIView } from '../../views/view.js';
import type { UIScrollView } from './scroll-view.js';

/** The share of its speed that content keeps after each millisecond, by default. */
export const UIScrollViewDecelerationRateNormal: number = 0.998;
/** A rate at which content stops sooner. */
export const UIScrollViewDecelerationRateFast: number = 0.99;

/** The names that `decelerationRate` takes in place of a number. */
export type UIScrollViewDecelerationRate = 'normal' | 'fast';

/** `'default'` is dark with a light edge, and shows on any content. */
export type UIScrollViewIndicatorStyle = 'default' | 'black' | 'white';

/** Hears of scrolling and zooming, and names the view to zoom. */
export interface UIScrollViewDelegate {
  /** The offset has changed, for whatever reason. */
  scrollViewDidScroll?(scrollView: UIScrollView): void;
  /** A finger or the wheel is about to move the content. */
  scrollViewWillBeginDragging?(scrollView: UIScrollView): void;
  /** The finger has lifted. `velocity` is in points per millisecond. Change `targetContentOffset` to rest elsewhere. */
  scrollViewWillEndDragging?(
    scrollView: UIScrollView,
    velocity: CGPoint,
    targetContentOffset: { x: number; y: number },
  ): void;
  /** The drag is over. `decelerate` says whether the content goes on moving. */
  scrollViewDidEndDragging?(scrollView: UIScrollView, decelerate: boolean): void;
  /** The content is about to move on by itself. */
  scrollViewWillBeginDecelerating?(scrollView: UIScrollView): void;
  /** The content has come to rest. */
  scrollViewDidEndDecelerating?(scrollView: UIScrollView): void;
  /** An animated `setContentOffset` or `scrollRectToVisible` has arrived. */
  scrollViewDidEndScrollingAnimation?(scrollView: UIScrollView): void;
  /** Return false to refuse the scroll to the top. */
  scrollViewShouldScrollToTop?(scrollView: UIScrollView): boolean;
  /** The scroll to the top has arrived. */
  scrollViewDidScrollToTop?(scrollView: UIScrollView): void;
  /** The subview to scale. Without one there is no zooming. */
  viewForZoomingInScrollView?(scrollView: UIScrollView): UIView | null;
  /** A pinch or an animated zoom is about to begin. */
  scrollViewWillBeginZooming?(scrollView: UIScrollView, view: UIView): void;
  /** The scale has changed. */
  scrollViewDidZoom?(scrollView: UIScrollView): void;
  /** The pinch or the animation is over, and so is any bounce. */
  scrollViewDidEndZooming?(scrollView: UIScrollView, view: UIView, scale: number): void;
}

/** Any of a scroll view's writable properties. */
export interface UIScrollViewOptions
  extends
    UIViewOptions,
    Partial<
      Pick<
        UIScrollView,
        | 'delegate'
        | 'contentSize'
        | 'contentInset'
        | 'contentOffset'
        | 'scrollEnabled'
        | 'directionalLockEnabled'
        | 'pagingEnabled'
        | 'scrollsToTop'
        | 'bounces'
        | 'alwaysBounceHorizontal'
        | 'alwaysBounceVertical'
        | 'delaysContentTouches'
        | 'canCancelContentTouches'
        | 'indicatorStyle'
        | 'scrollIndicatorInsets'
        | 'showsHorizontalScrollIndicator'
        | 'showsVerticalScrollIndicator'
        | 'minimumZoomScale'
        | 'maximumZoomScale'
        | 'bouncesZoom'
        | 'zoomScale'
      >
    > {
  decelerationRate?: number | UIScrollViewDecelerationRate;
}
