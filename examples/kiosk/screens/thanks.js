import {
  CGAffineTransform,
  NSTimer,
  UIAccessibilityAnnouncementNotification,
  UIAccessibilityIsReduceMotionEnabled,
  UIAccessibilityPostNotification,
  UIView,
  UIViewController,
} from 'quadkit';
import { gradient, rect } from '../../shared/theme.js';
import { icon } from '../art/icons.js';
import { money } from '../model/menu.js';
import { Space } from '../views/space.js';
import { button, colors, heading, label, note, picture, plate } from '../views/style.js';

export const SECONDS_OF_THANKS = 15;

/** The ticket of an order that has been placed: `{number, name, total, takeAway}`. It leaves by itself. */
export class ThanksController extends UIViewController {
  #kiosk;
  #order;
  #timer = null;

  constructor(kiosk, order) {
    super({ title: 'Thank you', restorationIdentifier: 'thanks' });
    this.#kiosk = kiosk;
    this.#order = order;
  }

  get preferredFocusEnvironments() {
    return [this.done];
  }

  viewDidLoad() {
    const { view } = this;
    const { number, name, total, takeAway } = this.#order;
    const centred = { textAlignment: 'center', adjustsFontSizeToFitWidth: true };
    this.glow = gradient(view, view.bounds, { colors: ['#1d0d09', '#571709', '#b93210'] });
    const ticket = (this.ticket = plate(view, colors.paper, 28));
    this.seal = picture(ticket, icon('check', 36));
    Object.assign(this.seal, { backgroundColor: colors.herb, contentMode: 'center' });
    this.seal.layer.cornerRadius = 32;
    this.rows = [
      [heading(ticket, `Thank you, ${name}!`, 30, centred), 44],
      [note(ticket, 'Your order number is', 17, centred), 28],
      [label(ticket, String(number), 112, { weight: 700, color: colors.ember, ...centred }), 136],
      [label(ticket, `${takeAway ? 'Take away' : 'Eat in'}  ·  ${money(total)}`, 19, centred), 30],
      [note(ticket, 'Pay at the counter when you are called.', 17, centred), 26],
    ];
    this.done = button(ticket, 'Done', () => this.#kiosk.startOver(), { tintColor: colors.coal });
  }

  viewDidAppear() {
    const { screen } = this.view.window;
    this.#timer = new NSTimer({ screen, timeInterval: SECONDS_OF_THANKS, action: () => this.#kiosk.startOver() });
    UIAccessibilityPostNotification(
      UIAccessibilityAnnouncementNotification,
      `Your order is number ${this.#order.number}`,
    );
    if (UIAccessibilityIsReduceMotionEnabled()) return;
    this.seal.transform = CGAffineTransform.scale(1.4, 1.4);
    UIView.animate(
      { duration: 0.8, spring: { damping: 0.4 } },
      () => (this.seal.transform = CGAffineTransform.identity),
    );
  }

  viewWillDisappear() {
    this.#timer?.invalidate();
  }

  viewDidLayoutSubviews() {
    const { bounds } = this.view;
    this.glow.frame = bounds;
    this.ticket.frame = new Space(bounds).inset(16).middle(440, 488);
    const space = new Space(this.ticket.bounds).inset(24);
    this.done.frame = space.bottom(60, 12);
    this.seal.hidden = space.height < 344;
    this.seal.bounds = rect(0, 0, 64, 64);
    this.seal.center = { x: this.ticket.bounds.width / 2, y: 68 };
    if (!this.seal.hidden) space.top(88);
    const squeeze = Math.min(1, space.height / 264);
    for (const [row, height] of this.rows) row.frame = space.top(height * squeeze);
  }

  encodeRestorableStateWithCoder(coder) {
    coder.encodeObject(this.#order, 'order');
  }
}
