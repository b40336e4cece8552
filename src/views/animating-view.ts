import * as animation from './animation/index.js';
import { UIResponder } from './responder.js';

/** The part of `UIView` that opens animation blocks. */
export abstract class AnimatingView extends UIResponder {
  /** Animates the changes that a function makes. The promise says whether the animation ran to its end. */
  static animate(...args: Parameters<typeof animation.animate>): ReturnType<typeof animation.animate> {
    return animation.animate(...args);
  }

  /** Changes a container's content, or swaps two views, with a flip, a curl or a dissolve. */
  static transition(...args: Parameters<typeof animation.transition>): ReturnType<typeof animation.transition> {
    return animation.transition(...args);
  }

  /** Makes changes that are not animated, even inside an animation block. */
  static performWithoutAnimation(
    ...args: Parameters<typeof animation.performWithoutAnimation>
  ): ReturnType<typeof animation.performWithoutAnimation> {
    return animation.performWithoutAnimation(...args);
  }

  /** Whether animation blocks animate. */
  static areAnimationsEnabled(
    ...args: Parameters<typeof animation.areAnimationsEnabled>
  ): ReturnType<typeof animation.areAnimationsEnabled> {
    return animation.areAnimationsEnabled(...args);
  }

  /** Turns the animation of changes in blocks on or off. */
  static setAnimationsEnabled(
    ...args: Parameters<typeof animation.setAnimationsEnabled>
  ): ReturnType<typeof animation.setAnimationsEnabled> {
    return animation.setAnimationsEnabled(...args);
  }

  /** Opens an animation block, which `commitAnimations` closes. */
  static beginAnimations(
    ...args: Parameters<typeof animation.beginAnimations>
  ): ReturnType<typeof animation.beginAnimations> {
    return animation.beginAnimations(...args);
  }

  /** Closes the block that `beginAnimations` opened. */
  static commitAnimations(
    ...args: Parameters<typeof animation.commitAnimations>
  ): ReturnType<typeof animation.commitAnimations> {
    return animation.commitAnimations(...args);
  }

  /** Sets the open block's duration. The default is 0.2 seconds. */
  static setAnimationDuration(
    ...args: Parameters<typeof animation.setAnimationDuration>
  ): ReturnType<typeof animation.setAnimationDuration> {
    return animation.setAnimationDuration(...args);
  }

  /** Sets how long the open block waits before it starts. */
  static setAnimationDelay(
    ...args: Parameters<typeof animation.setAnimationDelay>
  ): ReturnType<typeof animation.setAnimationDelay> {
    return animation.setAnimationDelay(...args);
  }

  /** Sets the open block's curve. The default is `'easeInOut'`. */
  static setAnimationCurve(
    ...args: Parameters<typeof animation.setAnimationCurve>
  ): ReturnType<typeof animation.setAnimationCurve> {
    return animation.setAnimationCurve(...args);
  }

  /** Sets when the open block starts. */
  static setAnimationStartDate(
    ...args: Parameters<typeof animation.setAnimationStartDate>
  ): ReturnType<typeof animation.setAnimationStartDate> {
    return animation.setAnimationStartDate(...args);
  }

  /** Sets how often the open block plays. A fraction is allowed. */
  static setAnimationRepeatCount(
    ...args: Parameters<typeof animation.setAnimationRepeatCount>
  ): ReturnType<typeof animation.setAnimationRepeatCount> {
    return animation.setAnimationRepeatCount(...args);
  }

  /** Sets whether each repeat of the open block also plays backwards. */
  static setAnimationRepeatAutoreverses(
    ...args: Parameters<typeof animation.setAnimationRepeatAutoreverses>
  ): ReturnType<typeof animation.setAnimationRepeatAutoreverses> {
    return animation.setAnimationRepeatAutoreverses(...args);
  }

  /** Sets whether the open block starts from the values now on screen. */
  static setAnimationBeginsFromCurrentState(
    ...args: Parameters<typeof animation.setAnimationBeginsFromCurrentState>
  ): ReturnType<typeof animation.setAnimationBeginsFromCurrentState> {
    return animation.setAnimationBeginsFromCurrentState(...args);
  }

  /** Sets the object that hears when the open block starts and stops. */
  static setAnimationDelegate(
    ...args: Parameters<typeof animation.setAnimationDelegate>
  ): ReturnType<typeof animation.setAnimationDelegate> {
    return animation.setAnimationDelegate(...args);
  }

  /** Sets what is called when the open block starts. */
  static setAnimationWillStartSelector(
    ...args: Parameters<typeof animation.setAnimationWillStartSelector>
  ): ReturnType<typeof animation.setAnimationWillStartSelector> {
    return animation.setAnimationWillStartSelector(...args);
  }

  /** Sets what is called when the open block stops. */
  static setAnimationDidStopSelector(
    ...args: Parameters<typeof animation.setAnimationDidStopSelector>
  ): ReturnType<typeof animation.setAnimationDidStopSelector> {
    return animation.setAnimationDidStopSelector(...args);
  }

  /** Sets a transition for the open block to apply to a view. */
  static setAnimationTransition(
    ...args: Parameters<typeof animation.setAnimationTransition>
  ): ReturnType<typeof animation.setAnimationTransition> {
    return animation.setAnimationTransition(...args);
  }
}
