// The controls that are made of pictures and words: a dish, a category and a choice.
import { CGAffineTransform, UIControl, UIView } from 'quadkit';
import { popular } from '../art/icons.js';
import { backdropOf, pictureOf } from '../art/pictures.js';
import { money } from '../model/menu.js';
import { Space } from './space.js';
import { colors, font, label, note, picture, plate } from './style.js';

/** A button that sinks under the finger. UIControl gives it touches, keys and the focus. */
class Tile extends UIControl {
  constructor(accessibilityLabel, action, cornerRadius) {
    super({
      isAccessibilityElement: true,
      accessibilityLabel,
      accessibilityTraits: ['button'],
      layer: { cornerRadius },
    });
    this.addTarget(action, ['touchUpInside']);
  }

  get highlighted() {
    return super.highlighted;
  }
  set highlighted(pressed) {
    if (pressed === super.highlighted) return;
    super.highlighted = pressed;
    UIView.animate({ duration: 0.15, options: ['allowUserInteraction', 'beginFromCurrentState'] }, () => {
      this.transform = pressed ? CGAffineTransform.scale(0.96, 0.96) : CGAffineTransform.identity;
    });
  }

  get selected() {
    return super.selected;
  }
  set selected(chosen) {
    super.selected = chosen;
    this.accessibilityTraits = chosen ? ['button', 'selected'] : ['button'];
  }

  didAddSubview(part) {
    part.userInteractionEnabled = false;
  }
}

export class DishCard extends Tile {
  static heightFor = (width) => Math.round(Math.min(width * 0.72, 220)) + 76;

  constructor(dish, action) {
    super(dish.name, action, 20);
    this.dish = dish;
    this.accessibilityValue = money(dish.price);
    this.backgroundColor = 'white';
    this.backdrop = plate(this, backdropOf(dish), 14);
    this.picture = picture(this, pictureOf(dish));
    this.name = label(this, dish.name, 17, { adjustsFontSizeToFitWidth: true, minimumFontSize: 12 });
    this.price = label(this, money(dish.price), 17, { weight: 700, color: colors.ember });
    this.calories = note(this, `${dish.calories} kcal`, 13, { textAlignment: 'right' });
    this.badge = dish.badge && label(this, dish.badge, 12, { color: 'white', textAlignment: 'center' });
    if (!this.badge) return;
    this.badge.backgroundColor = { Vegan: colors.herb, Spicy: colors.ember }[dish.badge] ?? colors.coal;
    this.badge.layer.cornerRadius = 11;
  }

  layoutSubviews() {
    const space = new Space(this.bounds).inset(6);
    const words = space.bottom(64).inset(10, 8);
    this.backdrop.frame = space;
    this.picture.frame = space.inset(4);
    this.name.frame = words.top(24);
    this.calories.frame = words.right(58);
    this.price.frame = words;
    if (this.badge)
      this.badge.frame = space
        .inset(8)
        .top(22)
        .left(this.badge.sizeThatFits(space).width + 18);
  }
}

export class CategoryTab extends Tile {
  constructor({ name, dishes }, action) {
    super(name, action, 18);
    this.picture = picture(this, name === 'Popular' ? popular() : pictureOf(dishes[0]));
    this.name = label(this, name, 18);
  }

  /** The picture is beside the name if there is room, and otherwise above it. */
  layoutSubviews() {
    const beside = this.bounds.width > 2 * this.bounds.height;
    const space = new Space(this.bounds).inset(beside ? 10 : 2, 6);
    this.backgroundColor = this.selected ? colors.coal : null;
    this.name.textColor = this.selected ? 'white' : colors.coal;
    this.name.textAlignment = beside ? 'left' : 'center';
    this.name.font = font(beside ? 18 : space.width < 90 ? 12 : 16);
    this.picture.frame = beside ? space.left(space.height, 8) : space.top(space.height - 22);
    this.name.frame = space;
  }
}

/** A size or an extra, with what it adds to the price. */
export class ChoiceChip extends Tile {
  constructor(choice, action) {
    super(choice.name, action, 14);
    this.choice = choice;
    this.accessibilityValue = choice.price ? `+${money(choice.price)}` : 'Included';
    this.name = label(this, choice.name, 16, { textAlignment: 'center' });
    this.price = note(this, this.accessibilityValue, 13, { textAlignment: 'center' });
    this.layer.borderWidth = 2;
  }

  layoutSubviews() {
    const space = new Space(this.bounds).middle(this.bounds.width, 38);
    this.backgroundColor = this.selected ? '#fff0e8' : 'white';
    this.layer.borderColor = this.selected ? colors.ember : colors.sand;
    this.name.textColor = this.selected ? colors.ember : colors.coal;
    this.name.frame = space.top(21);
    this.price.frame = space;
  }
}
