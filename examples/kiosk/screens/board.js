import { UINotificationCenter, UIView, UIViewController } from 'quadkit';
import { add } from '../../shared/theme.js';
import { mark } from '../art/icons.js';
import { KitchenDidChange } from '../model/kitchen.js';
import { Space } from '../views/space.js';
import { colors, font, heading, label, picture, plate } from '../views/style.js';

class Ticket extends UIView {
  constructor({ number, name }) {
    super({ isAccessibilityElement: true, accessibilityLabel: `${number} ${name}` });
    this.number = label(this, String(number), 30);
    this.name = label(this, name, 20, { adjustsFontSizeToFitWidth: true, minimumFontSize: 12 });
  }

  show(ready) {
    this.accessibilityValue = ready ? 'Ready' : 'Preparing';
    this.backgroundColor = ready ? colors.gold : '#ffffff17';
    this.number.textColor = this.name.textColor = ready ? colors.coal : 'white';
  }

  layoutSubviews() {
    const { height } = this.bounds;
    const space = new Space(this.bounds).inset(height * 0.28, 0);
    this.layer.cornerRadius = height * 0.24;
    Object.assign(this.number, { frame: space.left(height * 1.2), font: font(Math.ceil(height * 0.5) || 1, 700) });
    Object.assign(this.name, { frame: space, font: font(Math.ceil(height * 0.34) || 1, 500) });
  }
}

/** The order board, for a second screen. A ticket glides from one list to the other when its order is ready. */
export class BoardController extends UIViewController {
  #kitchen;
  #tickets = new Map();
  #stopWatching = null;

  constructor(kitchen) {
    super({ title: 'Order board' });
    this.#kitchen = kitchen;
  }

  viewDidLoad() {
    const { view } = this;
    view.backgroundColor = '#1a0e0a';
    this.mark = picture(view, mark(64, '#ff6a33', colors.gold));
    this.brand = heading(view, 'Ember orders', 24, { color: 'white' });
    this.lists = [
      ['Preparing', 'The grill is all yours.', false],
      ['Ready', 'Your number will show here.', true],
    ].map(([title, empty, ready]) => ({
      ready,
      title: heading(view, title, 24, { color: ready ? colors.gold : 'white' }),
      more: label(view, '', 16, { weight: 500, color: '#ffffffa0', textAlignment: 'right' }),
      rule: plate(view, ready ? colors.gold : '#ffffff40'),
      empty: label(view, empty, 16, { weight: 400, color: '#ffffff90' }),
    }));
  }

  viewWillAppear() {
    this.#stopWatching ??= UINotificationCenter.default.addObserver(
      KitchenDidChange,
      () => this.#update(),
      this.#kitchen,
    );
  }

  viewDidDisappear() {
    this.#stopWatching?.();
    this.#stopWatching = null;
  }

  viewDidLayoutSubviews() {
    const { width, height } = this.view.bounds;
    const wide = width > height;
    const unit = Math.max(1, Math.round(wide ? Math.min(width / 40, height / 26) : Math.min(width / 16, height / 44)));
    const space = new Space(this.view.bounds).inset(unit * 1.2);
    const header = space.top(unit * 2, unit * 1.2);
    this.mark.frame = header.left(unit * 1.8, unit * 0.3);
    Object.assign(this.brand, { frame: header, font: font(unit * 1.25, 700) });

    const first = wide ? space.left(space.width / 2 - unit, unit * 2) : space.top(space.height / 2);
    const shown = [first, space].flatMap((area, i) => this.#layOutList(this.lists[i], area, unit));
    for (const [number, ticket] of this.#tickets) {
      if (shown.includes(ticket)) continue;
      ticket.removeFromSuperview();
      this.#tickets.delete(number);
    }
  }

  /** Only the orders that fit have tickets, which it gives. */
  #layOutList({ ready, title, more, rule, empty }, space, unit) {
    const header = space.top(unit * 2);
    Object.assign(more, { frame: header.right(unit * 5), font: font(unit * 0.85, 500) });
    Object.assign(title, { frame: header, font: font(unit * 1.15, 700) });
    rule.frame = space.top(Math.max(2, unit / 10), unit * 0.6);

    const [height, gap] = [unit * 3, Math.round(unit * 0.45)];
    const orders = this.#kitchen.orders.filter((order) => order.ready === ready);
    const room = Math.floor((space.height + gap) / (height + gap));
    const listed = (ready ? orders.toReversed() : orders).slice(0, room);
    more.text = orders.length > room ? `${orders.length - room} more` : '';
    Object.assign(empty, {
      frame: new Space(space).top(unit * 2),
      font: font(unit * 0.85, 400),
      hidden: orders.length > 0,
    });
    return listed.map((order) => {
      const frame = space.top(height, gap);
      const ticket = this.#tickets.get(order.number) ?? this.#addTicket(order, frame);
      Object.assign(ticket, { frame, alpha: 1 });
      ticket.show(ready);
      return ticket;
    });
  }

  #addTicket(order, frame) {
    const ticket = add(this.view, new Ticket(order));
    UIView.performWithoutAnimation(() => Object.assign(ticket, { frame, alpha: 0 }).layoutIfNeeded());
    this.#tickets.set(order.number, ticket);
    return ticket;
  }

  #update() {
    this.view.setNeedsLayout();
    UIView.animate({ duration: 0.6, options: ['beginFromCurrentState'] }, () => this.view.layoutIfNeeded());
  }
}
