// What slides up from the bottom of the screen: the keys or an input view, under an accessory view.
import type { CGRect } from '../../geometry/types.js';
import type { Timer } from '../../layers/timers.js';
import { UINotificationCenter } from '../../views/notification-center.js';
import type { UIScreen } from '../../views/screen.js';
import { UIView } from '../../views/view.js';
import { allowsMotion, DURATIONS } from '../theme/motion.js';
import { rect } from '../theme/parts.js';
import { retire } from '../theme/touches.js';
import { KEYBOARD_COLORS } from './key.js';
import { OverlayWindow } from './overlay.js';

/** Posted with a screen whose keyboard is about to show, or to change its frame. */
export const UIKeyboardWillShowNotification = 'UIKeyboardWillShowNotification';
/** Posted with a screen whose keyboard has arrived. */
export const UIKeyboardDidShowNotification = 'UIKeyboardDidShowNotification';
/** Posted with a screen whose keyboard is about to go. */
export const UIKeyboardWillHideNotification = 'UIKeyboardWillHideNotification';
/** Posted with a screen whose keyboard has gone. */
export const UIKeyboardDidHideNotification = 'UIKeyboardDidHideNotification';
/** The key of the keyboard's frame before it moves, in the screen's points. */
export const UIKeyboardFrameBeginUserInfoKey = 'UIKeyboardFrameBeginUserInfoKey';
/** The key of the keyboard's frame after it moves, in the screen's points. */
export const UIKeyboardFrameEndUserInfoKey = 'UIKeyboardFrameEndUserInfoKey';
/** The key of the seconds that the move takes. */
export const UIKeyboardAnimationDurationUserInfoKey = 'UIKeyboardAnimationDurationUserInfoKey';
/** The key of the move's curve, as `UIView.animate` takes it. */
export const UIKeyboardAnimationCurveUserInfoKey = 'UIKeyboardAnimationCurveUserInfoKey';

/** In front of alerts, which may hold text fields. */
export const KEYBOARD_LEVEL = 3000;
const CURVE = 'easeInOut';

export interface PanelContents {
  /** The view whose style it follows. */
  readonly source: UIView;
  readonly dark: boolean;
  readonly accessory: UIView | null;
  /** Null where the system's keyboard is used, and `height` is then what that covers. */
  readonly main: UIView | null;
  readonly height: number;
}

export class Panel {
  /** Null while nothing shows, or is on its way out. */
  frame: CGRect | null = null;
  window: OverlayWindow | null = null;
  readonly #body = new UIView();
  #main: UIView | null = null;
  #look = '';
  #arrival: Timer | null = null;

  constructor(private readonly screen: UIScreen) {}

  show({ source, dark, accessory, main, height }: PanelContents): void {
    const { width, height: bottom } = this.screen.bounds;
    const above = accessory?.frame.height ?? 0;
    if (above + height <= 0) return this.hide();
    const body = this.#body;
    const end = rect(0, bottom - above - height, width, above + height);
    const begin = this.frame ?? { ...end, y: bottom };
    const moves = (['y', 'width', 'height'] as const).some((key) => begin[key] !== end[key]);
    // The keys also slide when they come or go under an accessory that stays.
    const slides = !this.frame || (moves && !main !== !this.#main);
    this.#main = main;
    if (!this.window) {
      this.window = new OverlayWindow({ screen: this.screen, windowLevel: KEYBOARD_LEVEL, hidden: false });
      this.window.addSubview(body);
      body.frame = begin;
    }
    this.window.follow(source, dark);
    const look = KEYBOARD_COLORS.board[+dark];
    const views = [accessory, main].filter((view) => view !== null);
    const { subviews } = body;
    const changes = views.length !== subviews.length || views.some((view, index) => view !== subviews[index]);
    if (look !== this.#look) body.backgroundColor = this.#look = look;
    if (!moves && !changes) return;
    if (changes) {
      // A view that stays is left in place, as a text in it may be being edited.
      for (const view of subviews) if (!views.includes(view)) view.removeFromSuperview();
      views.forEach((view, at) => body.insertSubview(view, { at }));
    }
    body.userInteractionEnabled = true;
    body.frame = slides ? { ...end, y: body.frame.y, height: Math.max(begin.height, end.height) } : end;
    if (accessory) accessory.frame = rect(0, 0, width, above);
    if (main) main.frame = rect(0, above, width, height);
    body.layoutIfNeeded();
    this.frame = end;
    if (moves) this.#move(begin, end, slides, UIKeyboardWillShowNotification, UIKeyboardDidShowNotification);
  }

  hide(): void {
    const begin = this.frame;
    // The screen may have changed its size under a panel that is on its way out.
    if (!begin && this.window && this.#body.frame.y !== this.screen.bounds.height) {
      this.#jump({ ...this.#body.frame, y: this.screen.bounds.height });
    }
    if (!begin) return;
    this.frame = null;
    retire(this.#body);
    const end = { ...begin, y: this.screen.bounds.height };
    this.#move(begin, end, true, UIKeyboardWillHideNotification, UIKeyboardDidHideNotification);
  }

  #jump(frame: CGRect): void {
    this.#body.layer.removeAllAnimations();
    this.#body.frame = frame;
  }

  #move(begin: CGRect, end: CGRect, slides: boolean, will: string, did: string): void {
    const { timers, now } = this.screen.$context;
    const duration = slides && allowsMotion() ? DURATIONS.change : 0;
    const post = (name: string): void =>
      UINotificationCenter.default.postNotificationName(name, this.screen, {
        [UIKeyboardFrameBeginUserInfoKey]: { ...begin },
        [UIKeyboardFrameEndUserInfoKey]: { ...end },
        [UIKeyboardAnimationDurationUserInfoKey]: duration,
        [UIKeyboardAnimationCurveUserInfoKey]: CURVE,
      });
    const options = ['allowUserInteraction', 'beginFromCurrentState'] as const;
    if (duration > 0) void UIView.animate({ duration, curve: CURVE, options }, () => (this.#body.frame = end));
    else this.#jump(end);
    timers.cancel(this.#arrival);
    this.#arrival = timers.at(now + duration, () => {
      if (!this.frame && this.window) {
        for (const view of this.#body.subviews) view.removeFromSuperview();
        this.window.screen = null;
        this.window = this.#main = null;
      }
      post(did);
    });
    post(will);
  }
}
