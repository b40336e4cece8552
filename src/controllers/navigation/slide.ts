import { allowsMotion, DURATIONS } from '../../controls/theme/motion.js';
import { CGAffineTransform } from '../../geometry/affine.js';
import { UIColor } from '../../graphics/color.js';
import { UIView } from '../../views/view.js';
import { outsideBlock } from '../outside-block.js';
import type {
  UIViewControllerAnimatedTransitioning,
  UIViewControllerContextTransitioning,
} from '../presentation/types.js';

export const SLIDE_CURVE = [0.25, 0.1, 0.25, 1] as const;
/** How far the lower screen moves, as a fraction of the width. */
const PARALLAX = 0.3;
const DIMMING = 0.12;

/** A push or a pop. Only transforms and opacities change, so nothing is drawn again. */
export class Slide implements UIViewControllerAnimatedTransitioning {
  #extras: UIView[] = [];

  constructor(private readonly pops: boolean) {}

  transitionDuration(): number {
    return DURATIONS.navigation;
  }

  animateTransition(context: UIViewControllerContextTransitioning): void {
    const { pops } = this;
    const container = context.containerView();
    const [from, to] = [context.viewForKey('from'), context.viewForKey('to')] as UIView[];
    const [lower, upper] = pops ? [to, from] : [from, to];
    let show: (progress: number) => void;
    outsideBlock(() => {
      container.insertSubview(to, pops ? { below: from } : { above: from });
      to.layoutIfNeeded();
      show = allowsMotion() || context.isInteractive() ? this.#slide(container, lower, upper) : fade(lower, upper);
      show(+pops);
    });
    void UIView.animate(
      {
        duration: DURATIONS.navigation,
        curve: context.isInteractive() ? 'linear' : SLIDE_CURVE,
        completion: () => {
          for (const view of this.#extras) view.removeFromSuperview();
          context.completeTransition(!context.transitionWasCancelled());
        },
      },
      () => show(+!pops),
    );
  }

  animationEnded(): void {
    for (const view of this.#extras) view.removeFromSuperview();
  }

  /** Gives the function that shows how far the upper screen has come. One that can be seen through covers nothing. */
  #slide(container: UIView, lower: UIView, upper: UIView): (progress: number) => void {
    const { width } = container.bounds;
    const covers = upper.backgroundColor?.alpha === 1;
    const dim = new UIView({ frame: lower.frame, backgroundColor: 'black', userInteractionEnabled: false });
    const shadow = new UIView({ frame: upper.frame, backgroundColor: upper.backgroundColor });
    Object.assign(shadow.layer, {
      shadowColor: UIColor.blackColor,
      shadowRadius: 8,
      shadowOffset: { width: 0, height: 0 },
    });
    this.#extras = covers ? [dim, shadow] : [];
    for (const view of this.#extras) container.insertSubview(view, { below: upper });
    return (progress) => {
      lower.transform = CGAffineTransform.translation(-Math.round((covers ? PARALLAX : 1) * width) * progress, 0);
      upper.transform = shadow.transform = CGAffineTransform.translation(width * (1 - progress), 0);
      dim.alpha = DIMMING * progress;
      shadow.layer.shadowOpacity = 0.25 * progress;
    };
  }
}

const fade =
  (lower: UIView, upper: UIView) =>
  (progress: number): void => {
    upper.alpha = progress;
    if (upper.backgroundColor?.alpha !== 1) lower.alpha = 1 - progress;
  };
