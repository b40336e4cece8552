import type { UITabBarItem } from '../controls/bars/tab-bar-item.js';
import type { UIView } from '../views/view.js';
import type { UIViewController } from './view-controller.js';

/** Any of a view controller's writable properties, or the nib that holds its view. */
export interface UIViewControllerOptions extends Partial<
  Pick<
    UIViewController,
    | 'additionalSafeAreaInsets'
    | 'automaticallyAdjustsScrollViewInsets'
    | 'definesPresentationContext'
    | 'edgesForExtendedLayout'
    | 'editing'
    | 'extendedLayoutIncludesOpaqueBars'
    | 'hidesBottomBarWhenPushed'
    | 'modalInPopover'
    | 'modalInPresentation'
    | 'modalPresentationStyle'
    | 'modalTransitionStyle'
    | 'nibBundle'
    | 'nibName'
    | 'preferredContentSize'
    | 'providesPresentationContextTransitionStyle'
    | 'restorationClass'
    | 'restorationIdentifier'
    | 'title'
    | 'toolbarItems'
    | 'transitioningDelegate'
  >
> {
  tabBarItem?: UITabBarItem | null;
  view?: UIView | null;
}
