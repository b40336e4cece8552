// The built-in transition styles. They move, turn and fade layers, so they draw nothing anew.
import { allowsMotion } from '../../controls/theme/motion.js';
import { CATransform3D } from '../../geometry/transform3d.js';
import { UIColor } from '../../graphics/color.js';
import { UIView } from '../../views/view.js';
import { outsideBlock } from '../outside-block.js';
import type { Presentation } from './presentation.js';
import type { UIModalTransitionStyle, UIViewControllerAnimatedTransitioning } from './types.js';

const DURATIONS = { coverVertical: 0.4, crossDissolve: 0.3, flipHorizontal: 0.6, partialCurl: 0.5 } as const;
/** Quick to start and slow to land. */
export const COVER_CURVE = [0.2, 0.8, 0.3, 1] as const;
/** How far the eye is from a view that flips, in widths of that view. */
const EYE_DISTANCE = 2.5;

interface Scene {
  readonly presentation: Presentation;
  readonly presenting: boolean;
  /** The presented view. */
  readonly front: UIView;
  /** The view that it covers, unless that stays in sight. */
  readonly back: UIView | null;
  readonly duration: number;
  readonly done: () => void;
}

function coverVertical({ presentation: { host }, presenting, front, duration, done }: Scene): void {
  const rest = front.center;
  const below = { x: rest.x, y: rest.y + host.bounds.height - front.frame.y };
  if (presenting) outsideBlock(() => (front.center = below));
  void UIView.animate({ duration, curve: COVER_CURVE, completion: done }, () => {
    front.center = presenting ? rest : below;
  });
}

function crossDissolve({ presenting, front, duration, done }: Scene): void {
  const { alpha } = front;
  if (presenting) outsideBlock(() => (front.alpha = 0));
  void UIView.animate({ duration, completion: done }, () => (front.alpha = presenting ? alpha : 0));
}

function turned(view: UIView, quarters: number): CATransform3D {
  const perspective = { ...CATransform3D.identity, m34: -1 / (EYE_DISTANCE * Math.max(1, view.bounds.width)) };
  return CATransform3D.concat(CATransform3D.rotation((quarters * Math.PI) / 2, 0, 1, 0), perspective);
}

/** One view turns edge on, and the other turns on from there. */
function flipHorizontal({ presentation: { host }, presenting, front, back, duration, done }: Scene): void {
  const [first, second] = presenting ? [back, front] : [front, back];
  const direction = presenting ? -1 : 1;
  const half = first && second ? duration / 2 : duration;
  const rest = second?.layer.transform;
  const { clipsToBounds } = host;
  // The near edge grows beyond a context.
  host.clipsToBounds = false;
  const end = (): void => {
    host.clipsToBounds = clipsToBounds;
    host.backgroundColor = null;
    if (second && rest) second.layer.transform = rest;
    done();
  };
  outsideBlock(() => {
    if (back?.superview === host) host.backgroundColor = UIColor.blackColor;
    if (first) first.layer.transform = turned(first, 0);
    if (second) second.layer.transform = turned(second, -direction);
  });
  if (first) {
    void UIView.animate({ duration: half, curve: 'easeIn', completion: second ? null : end }, () => {
      first.layer.transform = turned(first, direction);
    });
  }
  if (second) {
    void UIView.animate({ duration: half, delay: duration - half, curve: 'easeOut', completion: end }, () => {
      second.layer.transform = turned(second, 0);
    });
  }
}

function partialCurl({ presentation: { curl }, presenting, back, duration, done }: Scene): void {
  if (!curl || !back) done();
  else if (presenting) curl.lift(back, duration, done);
  else curl.lower(back, duration, done);
}

const EFFECTS = { coverVertical, crossDissolve, flipHorizontal, partialCurl };

/** With reduced motion, every style is a dissolve. */
export function builtInAnimator(
  presentation: Presentation,
  presenting: boolean,
): UIViewControllerAnimatedTransitioning {
  const wanted = presentation.transitionStyle;
  const style: UIModalTransitionStyle =
    allowsMotion() && (wanted !== 'partialCurl' || presentation.curl) ? wanted : 'crossDissolve';
  const duration = DURATIONS[style];
  return {
    transitionDuration: () => duration,
    animateTransition(context) {
      const front = presentation.presented.view;
      const back = context.viewForKey(presenting ? 'from' : 'to');
      const { host } = presentation;
      if (front.superview !== host) host.addSubview(front);
      outsideBlock(() => host.layoutIfNeeded());
      const done = (): void => context.completeTransition(true);
      EFFECTS[style]({ presentation, presenting, front, back, duration, done });
    },
  };
}
