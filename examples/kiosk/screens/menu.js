import { UIScrollView, UIView } from 'quadkit';
import { add, rect } from '../../shared/theme.js';
import { icon, mark } from '../art/icons.js';
import { CATEGORIES, DISHES, search } from '../model/menu.js';
import { OrderBar } from '../views/order-bar.js';
import { searchField } from '../views/search-field.js';
import { Space } from '../views/space.js';
import { colors, heading, note, picture } from '../views/style.js';
import { CategoryTab, DishCard } from '../views/tiles.js';
import { StepController } from './step.js';

const LONGEST_QUERY = 40;

/** The categories, the search, and a card for each dish of the one or the other. */
export class MenuController extends StepController {
  #category = CATEGORIES[0];
  #cards = new Map();
  #shown = [];

  constructor(kiosk) {
    super(kiosk, { title: 'Ember', restorationIdentifier: 'menu' });
    // To leave the menu is to give up the order, which neither Escape nor a swipe may do unasked.
    this.navigationItem.hidesBackButton = true;
  }

  get preferredFocusEnvironments() {
    return this.#shown;
  }

  viewDidLoad() {
    super.viewDidLoad();
    const { view, kiosk } = this;
    this.back.accessibilityLabel = 'Start over';
    this.mark = picture(view, mark(34, colors.ember, colors.gold));
    this.field = add(view, searchField(this));
    this.field.addTarget(() => this.#showDishes(), ['editingChanged']);
    this.rail = add(view, new UIView({ accessibilityLabel: 'Categories' }));
    this.tabs = CATEGORIES.map((category) => add(this.rail, new CategoryTab(category, () => this.#choose(category))));
    this.scroller = add(
      view,
      new UIScrollView({ restorationIdentifier: 'dishes', alwaysBounceVertical: true, delegate: this }),
    );
    this.caption = heading(this.scroller, '', 26);
    this.tagline = note(this.scroller, '', 16);
    for (const dish of DISHES) this.#cards.set(dish, new DishCard(dish, () => kiosk.showDish(dish)));
    this.bar = add(view, new OrderBar(() => kiosk.reviewOrder()));
    this.#showDishes();
  }

  showCart() {
    this.bar.show(this.kiosk.cart);
  }

  goBack() {
    this.kiosk.confirmStartOver();
  }

  pressesBegan(presses, event) {
    if (presses[0].type === 'menu') this.goBack();
    else super.pressesBegan(presses, event);
  }

  viewDidLayoutSubviews() {
    const { margin } = this;
    const space = new Space(this.view.bounds).inset(margin);
    const compact = space.width < 560;
    const header = space.top(52, margin * 0.75);
    this.back.setTitle(compact ? null : 'Start over', []);
    this.back.setImage(compact ? icon('close') : null, []);
    this.back.frame = header.right(compact ? 52 : 124, 10);
    this.mark.frame = header.left(34, 6);
    this.field.frame = header.right(compact ? header.width : Math.min(380, header.width - 130));
    Object.assign(this.heading, { frame: header, hidden: compact });
    this.bar.frame = space.bottom(compact ? 72 : 80, 8);

    if (space.width > 600 && space.width > space.height) {
      this.rail.frame = space.left(space.width > 800 ? 184 : 152, margin - 6);
      const rail = new Space(this.rail.bounds);
      rail.grid(this.tabs, 1, Math.max(0, Math.min(76, Math.floor(rail.height / this.tabs.length) - 6)), 6);
    } else {
      this.rail.frame = space.top(compact ? 68 : 104, 12);
      const row = new Space(this.rail.bounds);
      row.grid(this.tabs, this.tabs.length, row.height, compact ? 2 : 8);
    }

    // The scroll view is a little wider than its cards, to leave room for the focus ring.
    this.scroller.frame = space.inset(-6, 0);
    const content = new Space(rect(6, 0, space.width, 1e5));
    this.caption.frame = content.top(34);
    this.tagline.frame = content.top(22, 14);
    const gap = compact ? 10 : 16;
    const narrowest = space.height > space.width * 1.2 ? 260 : margin < 24 ? 160 : 190;
    const columns = Math.max(2, Math.floor((content.width + gap) / (narrowest + gap)));
    const height = content.grid(this.#shown, columns, DishCard.heightFor(content.width / columns - gap), gap);
    this.scroller.contentSize = { width: space.width, height: content.y + height + 8 };
    const covered = Math.max(0, this.keyboardHeight - (this.view.bounds.height - space.y - space.height));
    this.scroller.contentInset = { top: 0, left: 0, right: 0, bottom: covered };
  }

  shouldChangeCharactersInRange(field, range, text) {
    return (field.text ?? '').length - range.length + text.length <= LONGEST_QUERY;
  }

  textFieldShouldReturn(field) {
    return field.resignFirstResponder();
  }

  scrollViewWillBeginDragging() {
    this.field.resignFirstResponder();
  }

  encodeRestorableStateWithCoder(coder) {
    coder.encodeObject(this.#category.name, 'category');
    coder.encodeObject(this.field?.text ?? '', 'query');
  }

  decodeRestorableStateWithCoder(coder) {
    this.loadViewIfNeeded();
    const category = CATEGORIES.find(({ name }) => name === coder.decodeObjectForKey('category'));
    this.#choose(category ?? CATEGORIES[0], coder.decodeObjectForKey('query'));
  }

  #choose(category, query = '') {
    this.#category = category;
    this.field.text = query;
    this.field.resignFirstResponder();
    this.#showDishes();
  }

  #showDishes() {
    const query = this.field.text?.trim();
    const dishes = query ? search(query) : this.#category.dishes;
    this.caption.text = query ? `“${query}”` : this.#category.name;
    const found =
      ['Nothing by that name. Try “cheese” or “vegan”.', '1 match'][dishes.length] ?? `${dishes.length} matches`;
    this.tagline.text = query ? found : this.#category.tagline;
    this.tabs.forEach((tab, i) => (tab.selected = !query && CATEGORIES[i] === this.#category));
    for (const card of this.#shown) card.removeFromSuperview();
    this.#shown = dishes.map((dish) => add(this.scroller, this.#cards.get(dish)));
    this.scroller.setContentOffset({ x: 0, y: 0 }, false);
    this.view.setNeedsLayout();
  }
}
