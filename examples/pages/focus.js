import { CGAffineTransform, UIImageView, UIScrollView, UIView } from 'quadkit';
import { landscape } from '../shared/art.js';
import { Page } from '../shared/layout.js';
import { add, label, rect } from '../shared/theme.js';

const SHELVES = ['Continue watching', 'New this week', 'Far away', 'After dark', 'For a rainy day'];
const [WIDTH, HEIGHT, GAP, COUNT] = [208, 124, 24, 10];

class Poster extends UIView {
  #face = add(this, new UIImageView({ frame: this.bounds, clipsToBounds: true }));
  #images;
  #index;

  constructor(frame, images, index) {
    super({ frame, canBecomeFocused: true, cursor: 'pointer' });
    this.#images = images;
    this.#index = index;
    this.#face.image = images[index % images.length];
    this.layer.cornerRadius = this.#face.layer.cornerRadius = 14;
  }

  didUpdateFocusInContext(context, coordinator) {
    const zoom = this.focused ? 1.08 : 1;
    coordinator.addCoordinatedAnimations(() => (this.transform = CGAffineTransform.scale(zoom, zoom)));
  }

  // A press that nobody keeps moves the focus.
  pressesBegan(presses, event) {
    if (presses[0].type === 'select') this.#flip();
    else super.pressesBegan(presses, event);
  }

  touchesEnded() {
    this.#flip();
  }

  #flip() {
    const image = this.#images[++this.#index % this.#images.length];
    UIView.transition({ with: this.#face, type: 'flipFromRight', duration: 0.5 }, () => (this.#face.image = image));
  }
}

export default function focus(screen) {
  const page = new Page(screen);
  const images = Array.from({ length: 13 }, (_, i) => landscape(i, WIDTH, HEIGHT, 2));
  const pitch = HEIGHT + 68;
  const contentSize = { width: 0, height: SHELVES.length * pitch + GAP };
  const list = add(page, new UIScrollView({ frame: page.bounds, contentSize, indicatorStyle: 'white' }));
  list.autoresizingMask = ['flexibleWidth', 'flexibleHeight'];

  SHELVES.forEach((title, row) => {
    label(list, rect(GAP, 20 + row * pitch, 300, 24), title, { size: 17, weight: 600 });
    const shelf = new UIScrollView({
      frame: rect(0, 44 + row * pitch, page.bounds.width, HEIGHT + 32),
      contentSize: { width: COUNT * (WIDTH + GAP) + GAP, height: 0 },
      showsHorizontalScrollIndicator: false,
      autoresizingMask: ['flexibleWidth'],
    });
    for (let i = 0; i < COUNT; i++)
      add(shelf, new Poster(rect(GAP + i * (WIDTH + GAP), 16, WIDTH, HEIGHT), images, row * 3 + i));
    add(list, shelf);
  });
  page.setNeedsFocusUpdate();
}
