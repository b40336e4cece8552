// Random arguments for each method of views and layers, and the methods that only Quadkit calls.
import { CAAnimationGroup, CABasicAnimation, CAKeyframeAnimation, CASpringAnimation, CATransition } from 'quadkit';
import { CALayer, NSLayoutConstraint, UILayoutGuide } from 'quadkit';
import { flag, listOf, oneOf, point, rect, size, valueFor } from './values.js';

const ANIMATED = `position bounds opacity transform sublayerTransform anchorPoint anchorPointZ zPosition contentsRect
  contentsCenter contents cornerRadius borderWidth borderColor shadowColor shadowOpacity shadowOffset shadowRadius
  backdropBlur rasterizationScale tintColor path fillColor strokeColor lineWidth lineDashPhase strokeStart strokeEnd colors
  locations startPoint endPoint`.split(/\s+/);
const PARTS = { 'transform.rotation.z': 3, 'transform.scale': 2, 'position.x': 80, 'bounds.origin.y': 30 };

export const curve = oneOf('linear', 'easeIn', 'easeOut');
const key = oneOf('a', 'b', 'position', 'opacity');
const axis = oneOf('horizontal', 'vertical');
const priority = oneOf(1, 250, 750, 1000);

function timing(random, stage) {
  const options = { duration: random.pick([0, 0.05, 0.3, 0.3, 1.5]) };
  const rare = {
    beginTime: stage.screen.$context.now + random.real(0.01, 0.4),
    speed: random.pick([0, 0.5, 2, -1]),
    timeOffset: 0.1,
    repeatCount: random.pick([0.5, 2, Infinity]),
    repeatDuration: 0.7,
    autoreverses: true,
    fillMode: random.pick(['backwards', 'forwards', 'both']),
    timingFunction: curve(random),
    removedOnCompletion: false,
  };
  for (const name in rare) if (random.chance(0.15)) options[name] = rare[name];
  return options;
}

function propertyAnimation(random, stage, layer) {
  const keyPath = random.pick([...ANIMATED.filter((name) => name in layer), ...Object.keys(PARTS)]);
  const value = () => (keyPath in PARTS ? random.real(0, PARTS[keyPath]) : valueFor(layer, keyPath, random, stage));
  const options = { ...timing(random, stage), keyPath, additive: random.chance(0.1), cumulative: random.chance(0.1) };
  const values = [value(), value(), value()].filter((item) => item !== null);
  if (keyPath === 'contents' || random.chance(0.3)) {
    const calculationMode = random.pick(['linear', 'discrete', 'paced', 'cubic']);
    return new CAKeyframeAnimation({ ...options, values, calculationMode });
  }
  for (const end of ['fromValue', 'toValue']) if (values.length > 0 && random.chance(0.8)) options[end] = values.pop();
  return new (random.chance(0.2) ? CASpringAnimation : CABasicAnimation)(options);
}

function animation(random, stage, layer) {
  const type = random.pick(['fade', 'moveIn', 'push', 'reveal']);
  const result = random.chance(0.15)
    ? new CATransition({ ...timing(random, stage), type })
    : random.chance(0.15)
      ? new CAAnimationGroup({ ...timing(random, stage), animations: listOf(propertyAnimation)(random, stage, layer) })
      : propertyAnimation(random, stage, layer);
  result.delegate = random.chance(0.5) ? stage.delegateOf('animationDidStart', 'animationDidStop') : null;
  return result;
}

const view = (random, stage) => stage.view(random);
const peer = (random, stage, target) => (target instanceof CALayer ? stage.layer(random) : stage.view(random));
const subview = (random, stage, { subviews }) => random.pick(subviews) ?? stage.view(random);
const sublayer = (random, stage, { sublayers }) => random.pick(sublayers ?? []) ?? stage.layer(random);
const loose = (random, stage) => stage.looseLayer(random);
const index = oneOf(0, 1, 2);
const conversion = (random, ...rest) => ({
  [random.pick(['to', 'from'])]: random.chance(0.2) ? null : peer(random, ...rest),
});
const placement =
  (sibling) =>
  (random, ...rest) =>
    random.chance(0.4) ? { at: index(random) } : { [random.pick(['above', 'below'])]: sibling(random, ...rest) };
const own = (list) => (random, _stage, target) => random.pick(target[list]);

function constraint(random, stage, owner) {
  const attribute = random.pick(['left', 'top', 'trailing', 'bottom', 'centerX', 'width', 'height']);
  const [firstItem, secondItem] = [random.pick(owner.subviews) ?? owner, random.pick([owner, ...owner.subviews])];
  return new NSLayoutConstraint({
    firstItem,
    firstAttribute: attribute,
    relation: random.pick(['equal', 'equal', 'lessThanOrEqual', 'greaterThanOrEqual']),
    ...(firstItem === secondItem ? { firstAttribute: 'width' } : { secondItem, secondAttribute: attribute }),
    constant: random.int(0, 30),
    priority: priority(random),
  });
}

const withNone = (names) => Object.fromEntries(names.split(/\s+/).map((name) => [name, []]));

/** What makes each argument. If one of them makes undefined, the call is left out. */
export const CALLS = {
  ...withNone(`toJSON nextResponder removeFromSuperview setNeedsLayout layoutIfNeeded sizeToFit setNeedsDisplay
    invalidateIntrinsicContentSize setNeedsUpdateConstraints needsUpdateConstraints updateConstraintsIfNeeded
    accessibilityElementCount accessibilityElementIsFocused isFirstResponder becomeFirstResponder resignFirstResponder
    reloadInputViews setNeedsFocusUpdate updateFocusIfNeeded makeKeyAndVisible makeKeyWindow startAnimating stopAnimating
    isAnimating removeFromSuperlayer needsLayout needsDisplay displayIfNeeded removeAllAnimations animationKeys
    accessibilityActivate accessibilityIncrement accessibilityDecrement accessibilityPerformEscape`),
  addSubview: [view],
  insertSubview: [view, placement(subview)],
  bringSubviewToFront: [subview],
  sendSubviewToBack: [subview],
  exchangeSubviewAtIndex: [index, index],
  isDescendantOfView: [view],
  viewWithTag: [index],
  convertPoint: [point, conversion],
  convertRect: [rect, conversion],
  convertTime: [index, conversion],
  pointInside: [point],
  containsPoint: [point],
  hitTest: [point],
  sizeThatFits: [size],
  setNeedsDisplayInRect: [rect],
  addConstraint: [constraint],
  addConstraints: [listOf(constraint)],
  removeConstraint: [own('constraints')],
  removeConstraints: [(_random, _stage, { constraints }) => constraints],
  contentHuggingPriorityForAxis: [axis],
  setContentHuggingPriority: [priority, axis],
  contentCompressionResistancePriorityForAxis: [axis],
  setContentCompressionResistancePriority: [priority, axis],
  systemLayoutSizeFittingSize: [size],
  addLayoutGuide: [() => new UILayoutGuide()],
  removeLayoutGuide: [own('layoutGuides')],
  addGestureRecognizer: [(random, stage) => stage.recognizer(random)],
  removeGestureRecognizer: [own('gestureRecognizers')],
  endEditing: [flag],
  accessibilityElementAtIndex: [index],
  indexOfAccessibilityElement: [view],
  canPerformAction: [oneOf('copy', 'sizeToFit')],
  textRectForBounds: [rect, index],
  addSublayer: [loose],
  insertSublayer: [loose, placement(sublayer)],
  replaceSublayer: [sublayer, loose],
  addAnimation: [animation, (random) => (random.chance(0.3) ? null : key(random))],
  removeAnimationForKey: [key],
  animationForKey: [key],
  actionForKey: [key],
};

/** The methods that a program overrides. In each of them, the test may throw or take another step. */
export const HOOKS = `tintColorDidChange traitCollectionDidChange didAddSubview willRemoveSubview willMoveToSuperview
  didMoveToSuperview willMoveToWindow didMoveToWindow layoutSubviews drawRect drawLayer layoutSublayersOfLayer
  updateConstraints safeAreaInsetsDidChange layoutMarginsDidChange gestureRecognizerShouldBegin canBecomeFirstResponder
  canResignFirstResponder touchesBegan touchesMoved touchesEnded touchesCancelled pressesBegan pressesEnded
  pressesCancelled shouldUpdateFocusInContext didUpdateFocusInContext sendEvent becomeKeyWindow resignKeyWindow
  drawTextInRect displayLayer layoutSublayers display drawInContext hitTest pointInside sizeThatFits actionForKey`.split(
  /\s+/,
);

/** Empty methods that are called by nibs, restoration, sensors and screen readers, and are tested with those. */
export const ELSEWHERE =
  `awakeFromNib encodeRestorableStateWithCoder decodeRestorableStateWithCoder motionBegan motionEnded
  motionCancelled remoteControlReceivedWithEvent accessibilityElementDidBecomeFocused
  accessibilityElementDidLoseFocus`.split(/\s+/);
