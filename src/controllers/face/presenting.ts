import { objectOrNull } from '../../controls/theme/parts.js';
import { checkBoolean, checkChoice } from '../../geometry/validate.js';
import { nearest } from '../family.js';
import { UIPopoverPresentationController } from '../popover/presentation-controller.js';
import { frontmost } from '../presentation/keys.js';
import { dismiss, present } from '../presentation/present.js';
import type { Presentation } from '../presentation/presentation.js';
import type { Transition } from '../presentation/transition.js';
import {
  PRESENTATION_STYLES,
  TRANSITION_STYLES,
  type UIModalPresentationStyle,
  type UIModalTransitionStyle,
  type UIViewControllerTransitionCoordinator,
  type UIViewControllerTransitioningDelegate,
} from '../presentation/types.js';
import type { UIViewController } from '../view-controller.js';
import { ItemController } from './items.js';

/** The part of `UIViewController` that presents, and is presented. */
export abstract class PresentingController extends ItemController {
  /** @internal What it presents. */
  $presentation: Presentation | null = null;
  /** @internal What it is presented in. */
  $presentedIn: Presentation | null = null;
  /** @internal The running transitions in which it has a part. */
  readonly $transitions: Transition[] = [];
  #presentationStyle: UIModalPresentationStyle = 'fullScreen';
  #transitionStyle: UIModalTransitionStyle = 'coverVertical';
  #transitioningDelegate: UIViewControllerTransitioningDelegate | null = null;
  #popover: UIPopoverPresentationController | null = null;
  #definesContext = false;
  #providesStyle = false;
  #modalInPopover = false;
  #modalInPresentation = false;

  /** Shows a controller over this one, in that controller's `modalPresentationStyle`. */
  presentViewController(
    controller: UIViewController,
    animated = false,
    completion: (() => void) | null = null,
  ): Promise<void> {
    return present(this.$whole, controller, animated, completion);
  }

  /** Dismisses what this controller presents, and all above that. If it presents nothing, it is itself dismissed. */
  dismissViewControllerAnimated(animated = false, completion: (() => void) | null = null): Promise<void> {
    return dismiss(this.$whole, animated, completion);
  }

  /** The controller that this one, or an ancestor, presents. */
  get presentedViewController(): UIViewController | null {
    return nearest(this.$whole, (each) => each.$presentation)?.$presentation?.presented ?? null;
  }

  /** The controller that presents this one, or an ancestor. */
  get presentingViewController(): UIViewController | null {
    return nearest(this.$whole, (each) => each.$presentedIn)?.$presentedIn?.presenter ?? null;
  }

  /** Whether it is appearing because it is being presented. */
  isBeingPresented(): boolean {
    return this.$presentedIn?.phase === 'presenting';
  }

  /** Whether it is disappearing because it is being dismissed. */
  isBeingDismissed(): boolean {
    return this.$presentedIn?.phase === 'dismissing';
  }

  /** The coordinator of the transition in which it, or an ancestor, has a part now. */
  transitionCoordinator(): UIViewControllerTransitionCoordinator | null {
    return this.$transitions.at(-1) ?? this.$whole.$parent?.transitionCoordinator() ?? null;
  }

  /** Where its view goes when it is presented. The default is `'fullScreen'`. */
  get modalPresentationStyle(): UIModalPresentationStyle {
    return this.#presentationStyle;
  }
  set modalPresentationStyle(style: UIModalPresentationStyle) {
    this.#presentationStyle = PRESENTATION_STYLES[checkChoice(style, PRESENTATION_STYLES, 'modalPresentationStyle')];
  }

  /** What it points at, while its style is `'popover'`. */
  get popoverPresentationController(): UIPopoverPresentationController | null {
    return this.modalPresentationStyle === 'popover' ? (this.#popover ??= new UIPopoverPresentationController()) : null;
  }

  /** How its view comes and goes when it is presented. The default is `'coverVertical'`. */
  get modalTransitionStyle(): UIModalTransitionStyle {
    return this.#transitionStyle;
  }
  set modalTransitionStyle(style: UIModalTransitionStyle) {
    this.#transitionStyle = TRANSITION_STYLES[checkChoice(style, TRANSITION_STYLES, 'modalTransitionStyle')];
  }

  /** Supplies a custom animation for its presentation and dismissal. */
  get transitioningDelegate(): UIViewControllerTransitioningDelegate | null {
    return this.#transitioningDelegate;
  }
  set transitioningDelegate(delegate: UIViewControllerTransitioningDelegate | null) {
    this.#transitioningDelegate = objectOrNull(delegate, 'transitioningDelegate');
  }

  /** Whether what it or a descendant presents in the current context covers just its view. */
  get definesPresentationContext(): boolean {
    return this.#definesContext;
  }
  set definesPresentationContext(value: boolean) {
    this.#definesContext = checkBoolean(value, 'definesPresentationContext');
  }

  /** Whether its `modalTransitionStyle` is used for what is presented in its context. */
  get providesPresentationContextTransitionStyle(): boolean {
    return this.#providesStyle;
  }
  set providesPresentationContextTransitionStyle(value: boolean) {
    this.#providesStyle = checkBoolean(value, 'providesPresentationContextTransitionStyle');
  }

  /** Whether a popover that shows it ignores taps outside. */
  get modalInPopover(): boolean {
    return this.#modalInPopover;
  }
  set modalInPopover(value: boolean) {
    this.#modalInPopover = checkBoolean(value, 'modalInPopover');
  }

  /** Whether only the program can dismiss it, and the Escape key cannot. */
  get modalInPresentation(): boolean {
    return this.#modalInPresentation;
  }
  set modalInPresentation(value: boolean) {
    this.#modalInPresentation = checkBoolean(value, 'modalInPresentation');
  }

  /** @internal */
  $frontmost(): UIViewController {
    return frontmost(this.$whole);
  }

  /** @internal */
  $escape(): boolean {
    return !!nearest(frontmost(this.$whole), (each) => each.$presentedIn)?.$presentedIn?.escape();
  }
}
