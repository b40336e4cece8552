import { UISwitch, UITableView } from 'quadkit';
import { add } from '../../shared/theme.js';
import { Line } from '../model/cart.js';
import { goesWith, money } from '../model/menu.js';
import { LineCell } from '../views/line-cell.js';
import { Space } from '../views/space.js';
import { button, colors, heading, label, note, plate } from '../views/style.js';
import { DishCard } from '../views/tiles.js';
import { StepController } from './step.js';

/** The lines of the order, which can still be changed, and the bill. */
export class CartController extends StepController {
  #lines = [];

  constructor(kiosk) {
    super(kiosk, { title: 'Your order', restorationIdentifier: 'cart' });
  }

  get preferredFocusEnvironments() {
    return [this.next];
  }

  viewDidLoad() {
    super.viewDidLoad();
    const { view, kiosk } = this;
    this.table = add(
      view,
      new UITableView({
        restorationIdentifier: 'lines',
        rowHeight: 110,
        separatorStyle: 'none',
        allowsSelection: false,
        backgroundColor: colors.paper,
        dataSource: this,
      }),
    );
    this.offer = heading(view, 'Goes well with', 20);
    this.treats = goesWith(kiosk.cart.lines.map(({ dish }) => dish))
      .slice(0, 4)
      .map((dish) => add(view, new DishCard(dish, () => kiosk.cart.add(new Line(dish)))));
    const bill = (this.bill = plate(view, 'white', 24));
    this.takeAwayLabel = label(bill, 'Take away', 17, { isAccessibilityElement: false });
    this.takeAway = add(
      bill,
      new UISwitch({ accessibilityLabel: 'Take away', action: ({ on }) => (kiosk.cart.takeAway = on) }),
    );
    this.rule = plate(bill, colors.sand);
    const row = (make, title, size) => [make(bill, title, size), make(bill, '', size, { textAlignment: 'right' })];
    this.sums = { subtotal: row(note, 'Subtotal', 17), tax: row(note, 'Tax', 17), total: row(label, 'Total', 26) };
    this.next = button(bill, 'Continue', () => kiosk.askName());
  }

  showCart() {
    const { cart } = this.kiosk;
    for (const [key, [, amount]] of Object.entries(this.sums)) amount.text = money(cart[key]);
    this.#showLines(cart.lines);
    this.takeAway.on = cart.takeAway;
    this.next.enabled = cart.count > 0;
  }

  viewDidLayoutSubviews() {
    const space = this.layOutHeader();
    const padding = this.margin < 20 ? 12 : 24;
    const height = 222 + 2 * padding;
    const beside = space.width > 640 && space.width > space.height;
    this.bill.frame = beside
      ? space.right(Math.min(340, space.width * 0.4), this.margin).top(height)
      : space.bottom(height, this.margin);
    this.#layOutTreats(space);
    this.table.frame = space;

    const bill = new Space(this.bill.bounds).inset(padding);
    const option = bill.top(32, 12);
    this.takeAway.frame = option.right(51).middle(51, 31);
    this.takeAwayLabel.frame = option;
    this.rule.frame = bill.top(1, 10);
    this.next.frame = bill.bottom(60, 10);
    for (const [title, amount] of Object.values(this.sums)) {
      const row = bill.top(title === this.sums.total[0] ? 42 : 27);
      title.frame = row.left(100);
      amount.frame = row;
    }
  }

  numberOfRowsInSection() {
    return this.#lines.length;
  }

  cellForRowAtIndexPath(table, { row }) {
    const cell =
      table.dequeueReusableCellWithIdentifier('line') ?? new LineCell((...change) => this.#setQuantity(...change));
    cell.show(this.#lines[row]);
    return cell;
  }

  /** They take the bottom of the space, if that leaves room for the lines. */
  #layOutTreats(space) {
    const columns = Math.min(4, Math.floor(space.width / 170));
    const height = Math.min(DishCard.heightFor(space.width / columns), 200);
    const shown = space.height > height + 270 ? this.treats.slice(0, columns) : [];
    for (const treat of this.treats) treat.hidden = !shown.includes(treat);
    this.offer.hidden = shown.length === 0;
    if (this.offer.hidden) return;
    space.bottom(height, 8).grid(shown, columns, height, 12);
    this.offer.frame = space.bottom(28, 8);
  }

  #showLines(lines) {
    const { table } = this;
    const before = this.#lines;
    const change = lines.length - before.length;
    this.#lines = lines;
    if (change === 0) {
      // Cells are changed in place, so that a stepper keeps the focus.
      for (const path of table.indexPathsForVisibleRows() ?? [])
        table.cellForRowAtIndexPath(path)?.show(lines[path.row]);
    } else if (change === -1) {
      table.deleteRowsAtIndexPaths([{ section: 0, row: before.findIndex((line) => !lines.includes(line)) }], 'fade');
    } else if (change === 1 && before.length > 0) {
      const last = { section: 0, row: before.length };
      table.insertRowsAtIndexPaths([last], 'fade');
      table.scrollToRowAtIndexPath(last, 'bottom', true);
    } else table.reloadData();
  }

  #setQuantity(cell, quantity) {
    const { cart } = this.kiosk;
    const indexPath = this.table.indexPathForCell(cell);
    if (indexPath) cart.setQuantity(indexPath.row, quantity);
    if (cart.count === 0) this.goBack();
  }
}
