import { UITableViewCell } from 'quadkit';
import { add } from '../../shared/theme.js';
import { backdropOf, pictureOf } from '../art/pictures.js';
import { money } from '../model/menu.js';
import { Space } from './space.js';
import { Stepper } from './stepper.js';
import { label, note, picture, plate } from './style.js';

/** One line of the order. */
export class LineCell extends UITableViewCell {
  #card = plate(this.contentView, 'white', 20);
  #picture = picture(this.#card);
  #name = label(this.#card, '', 18, { adjustsFontSizeToFitWidth: true, minimumFontSize: 12 });
  #summary = note(this.#card, '', 14);
  #price = label(this.#card, '', 17, { weight: 700 });
  #stepper;

  /** `changed(cell, quantity)` hears of the stepper. */
  constructor(changed) {
    super({ reuseIdentifier: 'line', selectionStyle: 'none', backgroundColor: 'transparent' });
    this.#stepper = add(this.#card, new Stepper(0, (quantity) => changed(this, quantity)));
    this.#picture.layer.cornerRadius = 14;
  }

  show(line) {
    this.#picture.image = pictureOf(line.dish);
    this.#picture.backgroundColor = backdropOf(line.dish);
    this.#name.text = line.dish.name;
    this.#summary.text = line.summary || `${line.dish.calories} kcal`;
    this.#price.text = money(line.price);
    this.#stepper.show(line);
  }

  layoutSubviews() {
    super.layoutSubviews();
    this.#card.frame = new Space(this.contentView.bounds).top(this.bounds.height - 10);
    const space = new Space(this.#card.bounds).inset(8);
    const roomy = space.width > 420;
    this.#picture.frame = space.left(roomy ? space.height : 56, 14).middle(Infinity, roomy ? space.height : 56);
    space.right(roomy ? 10 : 0);
    this.#stepper.frame = space.right(roomy ? 148 : 112, 10).middle(Infinity, 52);
    const words = space.middle(Infinity, 70);
    this.#name.frame = words.top(24);
    this.#summary.frame = words.top(20, 2);
    this.#price.frame = words;
  }
}
