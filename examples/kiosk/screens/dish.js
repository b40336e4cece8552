import { UIScrollView, UIViewController } from 'quadkit';
import { add, rect } from '../../shared/theme.js';
import { backdropOf, portraitOf } from '../art/pictures.js';
import { money } from '../model/menu.js';
import { Space } from '../views/space.js';
import { Stepper } from '../views/stepper.js';
import { button, heading, iconButton, label, note, picture, plate } from '../views/style.js';
import { ChoiceChip } from '../views/tiles.js';

/** A sheet on which a dish is made to taste, and added to the cart. */
export class DishController extends UIViewController {
  #cart;
  #line;
  #drawnExtras = null;

  constructor(cart, line, { width, height }) {
    const { sizes, extras } = line.dish;
    const choices = extras.length ? 170 : sizes.length ? 100 : 0;
    super({
      title: line.dish.name,
      restorationIdentifier: 'dish',
      modalPresentationStyle: 'formSheet',
      preferredContentSize:
        width > height ? { width: 860, height: Math.max(380, 290 + choices) } : { width: 580, height: 600 + choices },
    });
    this.#cart = cart;
    this.#line = line;
  }

  get preferredFocusEnvironments() {
    return [this.confirm];
  }

  viewDidLoad() {
    const { view } = this;
    const { dish } = this.#line;
    view.backgroundColor = 'white';
    view.layer.cornerRadius = 28;
    this.backdrop = plate(view, backdropOf(dish));
    this.picture = picture(view);
    this.scroller = add(view, new UIScrollView());
    this.name = heading(this.scroller, dish.name, 30, { adjustsFontSizeToFitWidth: true });
    this.facts = label(
      this.scroller,
      [money(dish.price), `${dish.calories} kcal`, dish.badge].filter(Boolean).join('  ·  '),
      16,
    );
    this.about = note(this.scroller, dish.about, 17, { numberOfLines: 0 });
    this.chips = [
      ...dish.sizes.map((size) => new ChoiceChip(size, () => this.#change({ size: size.id }))),
      ...dish.extras.map((extra) => new ChoiceChip(extra, () => this.#toggle(extra))),
    ];
    this.prompt = heading(this.scroller, dish.sizes.length ? 'Choose a size' : 'Add extras', 17, {
      hidden: !this.chips.length,
    });
    for (const chip of this.chips) this.scroller.addSubview(chip);
    this.stepper = add(view, new Stepper(1, (quantity) => this.#change({ quantity })));
    this.confirm = button(view, '', () => this.#close(true));
    this.close = iconButton(view, 'close', 'Close', () => this.#close(false), { tintColor: 'white' });
    this.#change({});
  }

  viewDidLayoutSubviews() {
    const whole = new Space(this.view.bounds);
    const margin = whole.width < 500 || whole.height < 380 ? 14 : 28;
    const stage =
      whole.width > whole.height
        ? whole.left(whole.width * 0.44)
        : whole.top(Math.max(110, 330 - (this.preferredContentSize.height - whole.height) * 0.75));
    this.backdrop.frame = stage;
    this.picture.frame = stage.inset(margin / 2).middle(360, 360);
    this.close.frame = stage.inset(14).top(52).left(52);

    const space = whole.inset(margin);
    const footer = space.bottom(60, 10);
    this.stepper.frame = footer.left(space.width < 380 ? 116 : 156, 12);
    this.confirm.frame = footer;
    this.scroller.frame = space.inset(-6, 0);
    const content = new Space(rect(6, 0, space.width, 1e5));
    this.name.frame = content.top(38);
    this.facts.frame = content.top(24, 8);
    this.about.frame = content.top(this.about.sizeThatFits(content).height, 16);
    this.prompt.frame = content.top(this.chips.length ? 24 : 0, 8);
    const height = content.grid(this.chips, this.chips.length === 3 ? 3 : 2, 60, 10);
    this.scroller.contentSize = { width: space.width, height: content.y + height + 6 };
  }

  encodeRestorableStateWithCoder(coder) {
    coder.encodeObject(this.#line.saved, 'line');
  }

  #toggle({ id }) {
    const { extras } = this.#line.saved;
    this.#change({ extras: extras.includes(id) ? extras.filter((other) => other !== id) : [...extras, id] });
  }

  #change(changes) {
    const line = (this.#line = this.#line.with(changes));
    for (const chip of this.chips) chip.selected = chip.choice === line.size || line.extras.includes(chip.choice);
    this.stepper.show(line);
    this.confirm.enabled = this.#cart.hasRoomFor(line);
    this.confirm.setTitle(this.confirm.enabled ? `Add  ·  ${money(line.price)}` : 'Order is full', []);
    const { extras } = line.saved;
    if (extras.join() !== this.#drawnExtras) this.picture.image = portraitOf(line.dish, extras, 360);
    this.#drawnExtras = extras.join();
  }

  #close(adds) {
    if (this.isBeingDismissed()) return;
    if (adds) this.#cart.add(this.#line);
    this.dismissViewControllerAnimated(true);
  }
}
