import { NSTimer, UINotificationCenter } from 'quadkit';

export const KitchenDidChange = 'KitchenDidChange';
export const SECONDS_TO_COOK = 40;
export const SECONDS_TO_COLLECT = 120;
const [FIRST_NUMBER, LAST_NUMBER] = [101, 999];

/**
 * Stands in for the restaurant's own system, which would take the order and say when it is ready. Here timers do that,
 * so no order stays for long. It posts `KitchenDidChange`.
 */
export class Kitchen {
  /** Each is `{number, name, ready}`, oldest first. */
  orders = [];
  #next = FIRST_NUMBER;
  #screen;

  constructor(screen) {
    this.#screen = screen;
  }

  /** Takes an order, and gives its number. */
  place(name) {
    const number = this.#next;
    this.#next = number < LAST_NUMBER ? number + 1 : FIRST_NUMBER;
    this.#follow({ number, name, ready: false });
    return number;
  }

  encodeRestorableStateWithCoder(coder) {
    coder.encodeInteger(this.#next, 'next');
    coder.encodeObject(this.orders, 'orders');
  }

  decodeRestorableStateWithCoder(coder) {
    this.#next = coder.decodeIntegerForKey('next') || FIRST_NUMBER;
    for (const order of coder.decodeObjectForKey('orders') ?? []) this.#follow(order);
  }

  #follow(order) {
    this.#change([...this.orders, order]);
    new NSTimer({
      screen: this.#screen,
      timeInterval: order.ready ? SECONDS_TO_COLLECT : SECONDS_TO_COOK,
      action: () => {
        this.orders = this.orders.filter((other) => other !== order);
        if (order.ready) this.#change(this.orders);
        else this.#follow({ ...order, ready: true });
      },
    });
  }

  #change(orders) {
    this.orders = orders;
    UINotificationCenter.default.postNotificationName(KitchenDidChange, this);
  }
}
