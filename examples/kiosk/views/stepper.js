import { UIControl } from 'quadkit';
import { icon } from '../art/icons.js';
import { MAX_QUANTITY } from '../model/cart.js';
import { Space } from './space.js';
import { colors, iconButton, label } from './style.js';

const PLAIN = { buttonType: 'system', tintColor: colors.coal };

/** A quantity between two buttons. It sends `'valueChanged'`. If it may go down to 0, the last step shows a bin. */
export class Stepper extends UIControl {
  value = 1;
  #least;
  #fewer = iconButton(this, 'minus', 'Fewer', () => this.#step(-1), PLAIN);
  #number = label(this, '1', 20, { textAlignment: 'center' });
  #more = iconButton(this, 'plus', 'More', () => this.#step(1), PLAIN);

  constructor(least, changed) {
    super({ backgroundColor: colors.sand, canBecomeFocused: false, layer: { cornerRadius: 16 } });
    this.#least = least;
    this.addTarget(() => changed(this.value), ['valueChanged']);
  }

  show({ quantity, dish }) {
    const removes = quantity === 1 && this.#least === 0;
    this.value = quantity;
    this.#number.text = String(quantity);
    this.#fewer.setImage(icon(removes ? 'bin' : 'minus'), []);
    this.#fewer.accessibilityLabel = `${removes ? 'Remove' : 'One fewer'} ${dish.name}`;
    this.#more.accessibilityLabel = `One more ${dish.name}`;
    this.#fewer.enabled = quantity > this.#least;
    this.#more.enabled = quantity < MAX_QUANTITY;
  }

  layoutSubviews() {
    const space = new Space(this.bounds);
    const side = Math.min(space.height, space.width * 0.38);
    this.#fewer.frame = space.left(side);
    this.#more.frame = space.right(side);
    this.#number.frame = space;
  }

  #step(change) {
    this.value += change;
    this.sendActionsForControlEvents(['valueChanged']);
  }
}
