import { checkInsets } from '../../geometry/insets.js';
import type { CGSize, UIEdgeInsets } from '../../geometry/types.js';
import { checkBoolean, checkMask, checkNonNegative, checkSize } from '../../geometry/validate.js';
import type { UIInterfaceOrientation } from '../../views/orientation.js';
import { UIScreen } from '../../views/screen.js';
import { nearest, rootOf } from '../family.js';
import { barGuide, type UILayoutSupport } from '../guides.js';
import { ControllerLayout, EDGES, type UIRectEdge } from '../layout.js';
import type { UIViewControllerTransitionCoordinator } from '../presentation/types.js';
import {
  didRotate,
  followScreen,
  forwardSize,
  reviewOrientation,
  willRotate,
  type UIInterfaceOrientationMask,
} from '../rotation.js';
import type { UIViewController } from '../view-controller.js';
import { PresentingController } from './presenting.js';

/** The part of `UIViewController` that follows its screen's size and orientation, and its container's bars. */
export abstract class SizingController extends PresentingController {
  /** @internal */
  readonly $layout: ControllerLayout = new ControllerLayout(this.$whole);
  /** @internal Set by a popover that shows the controller. */
  $sizeDidChange: (() => void) | null = null;
  #size: CGSize = { width: 0, height: 0 };
  #edges: UIRectEdge = ['all'];
  #underOpaqueBars = false;
  #adjustsInsets = true;

  /** Called before the window changes size. An override must call `super`, which tells the children and the presented. */
  viewWillTransitionToSize(size: CGSize, coordinator: UIViewControllerTransitionCoordinator): void {
    forwardSize(this.$whole, size, coordinator);
  }

  /** Override this in a container to say how large a child will be. The default is the container's own size. */
  sizeForChildContentContainer(_child: UIViewController, parentSize: CGSize): CGSize {
    return parentSize;
  }

  /** The orientation of its screen. */
  get interfaceOrientation(): UIInterfaceOrientation {
    const window = this.$whole.viewIfLoaded?.window ?? rootOf(this.$whole).$window;
    return (window?.screen ?? UIScreen.mainScreen)?.interfaceOrientation ?? 'portrait';
  }

  /** Override this in a root or full-screen controller to have the screen turned for it. The default is `['all']`. */
  supportedInterfaceOrientations(): UIInterfaceOrientationMask {
    return ['all'];
  }

  /** Which of the supported orientations the screen is turned to when it is presented, or has to be turned. */
  preferredInterfaceOrientationForPresentation(): UIInterfaceOrientation {
    return this.interfaceOrientation;
  }

  /** Override this to return false, and the screen is never turned on this controller's account. */
  shouldAutorotate(): boolean {
    return true;
  }

  /** Asks again which orientations are supported. Call it when the answer has changed. */
  static attemptRotationToDeviceOrientation(): void {
    for (const { rootViewController: root } of UIScreen.screens.flatMap((screen) => screen.windows)) {
      if (root) reviewOrientation(root);
    }
  }

  /** Override this to return false, and tell the children of rotations yourself. */
  shouldAutomaticallyForwardRotationMethods(): boolean {
    return true;
  }

  /** Called before the screen turns. It turns at once, so the duration is 0. */
  willRotateToInterfaceOrientation(_orientation: UIInterfaceOrientation, _duration: number): void {}

  /** Called when the view has its new size. */
  willAnimateRotationToInterfaceOrientation(_orientation: UIInterfaceOrientation, _duration: number): void {}

  /** Called when the screen has turned. */
  didRotateFromInterfaceOrientation(_orientation: UIInterfaceOrientation): void {}

  /** The size that it would like in a popover or a form sheet. 0 leaves a side to them. */
  get preferredContentSize(): CGSize {
    return { ...this.#size };
  }
  set preferredContentSize(size: CGSize) {
    const { width, height } = checkSize(size, 'preferredContentSize');
    checkNonNegative(Math.min(width, height), 'each side of preferredContentSize');
    if (width === this.#size.width && height === this.#size.height) return;
    this.#size = { width, height };
    this.$whole.$parent?.$childDidChange(this.$whole, 'preferredContentSize', false);
    nearest(this.$whole, (each) => each.$sizeDidChange)?.$sizeDidChange?.();
  }

  /** The strip at the top of the view that bars cover. */
  get topLayoutGuide(): UILayoutSupport {
    return barGuide(this.$whole.view, 'top');
  }

  /** The strip at the bottom of the view that bars cover. */
  get bottomLayoutGuide(): UILayoutSupport {
    return barGuide(this.$whole.view, 'bottom');
  }

  /** The edges at which the view reaches under its container's bars. The default is `['all']`. */
  get edgesForExtendedLayout(): UIRectEdge {
    return [...this.#edges];
  }
  set edgesForExtendedLayout(edges: UIRectEdge) {
    checkMask(edges, EDGES, 'edgesForExtendedLayout');
    this.#edges = [...edges];
    this.$whole.$parent?.$childDidChange(this.$whole, 'layout', false);
  }

  /** Whether the view reaches under bars that are opaque, too. */
  get extendedLayoutIncludesOpaqueBars(): boolean {
    return this.#underOpaqueBars;
  }
  set extendedLayoutIncludesOpaqueBars(value: boolean) {
    this.#underOpaqueBars = checkBoolean(value, 'extendedLayoutIncludesOpaqueBars');
    this.$whole.$parent?.$childDidChange(this.$whole, 'layout', false);
  }

  /** Whether a scroll view that is the root view, or its first subview, is inset to clear the bars. True by default. */
  get automaticallyAdjustsScrollViewInsets(): boolean {
    return this.#adjustsInsets;
  }
  set automaticallyAdjustsScrollViewInsets(value: boolean) {
    this.#adjustsInsets = checkBoolean(value, 'automaticallyAdjustsScrollViewInsets');
    this.$whole.viewIfLoaded?.setNeedsLayout();
  }

  /** Added to the view's safe area, as for a bar of your own. */
  get additionalSafeAreaInsets(): UIEdgeInsets {
    return { ...this.$layout.additional };
  }
  set additionalSafeAreaInsets(insets: UIEdgeInsets) {
    const { top, left, bottom, right } = checkInsets(insets, 'additionalSafeAreaInsets');
    this.$layout.additional = { top, left, bottom, right };
    this.$layout.insetsDidChange();
  }

  /** @internal */
  $safeAreaInsets(inherited: UIEdgeInsets): UIEdgeInsets {
    return this.$layout.safeAreaInsets(inherited);
  }

  /** @internal */
  $followScreen(size: CGSize, resize: () => void): void {
    followScreen(this.$whole, size, resize);
  }

  /** @internal */
  $willRotate(to: UIInterfaceOrientation): void {
    willRotate(this.$whole, to);
  }

  /** @internal */
  $didRotate(from: UIInterfaceOrientation): void {
    didRotate(this.$whole, from);
  }
}
