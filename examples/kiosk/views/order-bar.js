import { CGAffineTransform, UIView } from 'quadkit';
import { icon } from '../art/icons.js';
import { backdropOf, pictureOf } from '../art/pictures.js';
import { money } from '../model/menu.js';
import { Space } from './space.js';
import { button, colors, label, picture, plate } from './style.js';

const MOST_PICTURES = 6;

/** The order so far, under the menu. */
export class OrderBar extends UIView {
  #bag = plate(this, '#ffffff1f', 16);
  #symbol = picture(this.#bag, icon('bag', 26));
  #count = label(this, '', 14, { weight: 400, color: '#ffffffb8' });
  #total = label(this, '', 22, { weight: 700, color: 'white' });
  #pictures = Array.from({ length: MOST_PICTURES }, () => picture(this));
  #lines = [];

  constructor(review) {
    super({ backgroundColor: colors.coal, layer: { cornerRadius: 24 } });
    this.review = button(this, 'Review order', review, { overrideUserInterfaceStyle: 'dark' });
    this.review.setTitleColor('#ffffff80', ['disabled']);
    this.#symbol.contentMode = 'center';
    for (const view of this.#pictures) view.layer.cornerRadius = 14;
  }

  show({ count, subtotal, lines }) {
    const grew = this.window && lines.length > this.#lines.length;
    this.#lines = lines;
    this.#count.text = count ? `${count} ${count > 1 ? 'items' : 'item'}` : 'Nothing yet';
    this.#total.text = money(subtotal);
    this.review.enabled = count > 0;
    this.setNeedsLayout();
    if (!grew) return;
    this.#bag.transform = CGAffineTransform.scale(1.35, 1.35);
    UIView.animate(
      { duration: 0.8, spring: { damping: 0.4 } },
      () => (this.#bag.transform = CGAffineTransform.identity),
    );
  }

  layoutSubviews() {
    const space = new Space(this.bounds).inset(10);
    const roomy = space.width > 440;
    this.review.frame = space.right(roomy ? 220 : 160, 12);
    const { x, y, height: side } = space.left(roomy ? space.height : 0, roomy ? 14 : 10);
    this.#bag.hidden = !roomy;
    this.#symbol.frame = this.#bag.bounds = { x: 0, y: 0, width: side, height: side };
    this.#bag.center = { x: x + side / 2, y: y + side / 2 };
    const words = space.left(116).middle(116, 46);
    this.#count.frame = words.top(18);
    this.#total.frame = words;

    const room = Math.min(MOST_PICTURES, Math.floor(space.width / (side + 8)));
    const newest = this.#lines.slice(Math.max(0, this.#lines.length - room));
    this.#pictures.forEach((view, i) => {
      const dish = newest[i]?.dish;
      view.hidden = !dish;
      if (dish)
        Object.assign(view, { image: pictureOf(dish), backgroundColor: backdropOf(dish), frame: space.left(side, 8) });
    });
  }
}
