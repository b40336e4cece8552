import { UINotificationCenter } from 'quadkit';
import { dishWithId } from './menu.js';

export const CartDidChange = 'CartDidChange';
export const MAX_QUANTITY = 20;
export const MAX_LINES = 30;
const TAX_PERCENT = 8;

/** So many of one dish, made one way. Choices that the dish does not offer are dropped. */
export class Line {
  /** The line that `saved` describes, or null if its dish has left the menu. */
  static from(saved) {
    const dish = dishWithId(saved?.dish);
    return dish ? new Line(dish, saved) : null;
  }

  constructor(dish, { size, extras, quantity } = {}) {
    this.dish = dish;
    this.size = dish.sizes.find(({ id }) => id === size) ?? dish.sizes[0] ?? null;
    this.extras = dish.extras.filter(({ id }) => Array.isArray(extras) && extras.includes(id));
    this.quantity = Number.isInteger(quantity) ? Math.max(1, Math.min(quantity, MAX_QUANTITY)) : 1;
  }

  get saved() {
    const { dish, size, extras, quantity } = this;
    return { dish: dish.id, size: size?.id ?? null, extras: extras.map(({ id }) => id), quantity };
  }

  get #choices() {
    return this.size ? [this.size, ...this.extras] : this.extras;
  }

  get summary() {
    return this.#choices.map(({ name }) => name).join(', ');
  }

  get price() {
    return this.quantity * this.#choices.reduce((sum, { price }) => sum + price, this.dish.price);
  }

  with(changes) {
    return new Line(this.dish, { ...this.saved, ...changes });
  }
}

/** The order that a customer is putting together. It posts `CartDidChange`. */
export class Cart {
  lines = [];
  takeAway = false;

  get count() {
    return this.lines.reduce((sum, { quantity }) => sum + quantity, 0);
  }

  get subtotal() {
    return this.lines.reduce((sum, { price }) => sum + price, 0);
  }

  get tax() {
    return Math.round((this.subtotal * TAX_PERCENT) / 100);
  }

  get total() {
    return this.subtotal + this.tax;
  }

  hasRoomFor(line) {
    const twin = this.lines[this.#indexOf(line)];
    return twin ? twin.quantity + line.quantity <= MAX_QUANTITY : this.lines.length < MAX_LINES;
  }

  /** Adds a line, or joins it to its like, if there is room. */
  add(line) {
    if (!this.hasRoomFor(line)) return;
    const index = this.#indexOf(line);
    if (index < 0) this.#change([...this.lines, line]);
    else this.setQuantity(index, this.lines[index].quantity + line.quantity);
  }

  /** A quantity of 0 removes the line. */
  setQuantity(index, quantity) {
    this.#change(this.lines.toSpliced(index, 1, ...(quantity > 0 ? [this.lines[index].with({ quantity })] : [])));
  }

  clear() {
    this.takeAway = false;
    this.#change([]);
  }

  encodeRestorableStateWithCoder(coder) {
    coder.encodeObject(
      this.lines.map(({ saved }) => saved),
      'lines',
    );
    coder.encodeBool(this.takeAway, 'takeAway');
  }

  decodeRestorableStateWithCoder(coder) {
    this.takeAway = coder.decodeBoolForKey('takeAway');
    this.#change((coder.decodeObjectForKey('lines') ?? []).flatMap((saved) => Line.from(saved) ?? []));
  }

  #indexOf({ dish, summary }) {
    return this.lines.findIndex((line) => line.dish === dish && line.summary === summary);
  }

  #change(lines) {
    this.lines = lines;
    UINotificationCenter.default.postNotificationName(CartDidChange, this);
  }
}
