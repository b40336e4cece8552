import {
  CAEmitterCell,
  CAEmitterLayer,
  CGAffineTransform,
  NSTimer,
  UIAccessibilityIsReduceMotionEnabled,
  UIFocusSystem,
  UIPageControl,
  UITapGestureRecognizer,
  UIView,
  UIViewController,
} from 'quadkit';
import { add, gradient, rect, swing } from '../../shared/theme.js';
import { mark } from '../art/icons.js';
import { paint, remember } from '../art/pen.js';
import { pictureOf } from '../art/pictures.js';
import { dishWithId, money } from '../model/menu.js';
import { Space } from '../views/space.js';
import { button, colors, font, heading, label, picture, plate } from '../views/style.js';

const SECONDS_A_SLIDE = 5;
const SLIDES = [
  ['double', 'Grilled over\nreal fire.', colors.gold],
  ['strawberryShake', 'Shaken,\nnever rushed.', '#bfe6d4'],
  ['garden', 'All plants,\nall flavour.', '#ffe3b0'],
  ['doughnut', 'Save a little\nroom.', '#bfdcf5'],
];

function sparks() {
  const spark = new CAEmitterCell({
    contents: remember('spark', () => paint(8, 8, (pen) => pen.disc(4, 4, 3.5, 'white'))),
    color: colors.gold,
    birthRate: 9,
    lifetime: 7,
    velocity: 80,
    velocityRange: 40,
    emissionRange: 0.4,
    scale: 0.6,
    scaleRange: 0.35,
    alphaSpeed: -0.15,
  });
  return new CAEmitterLayer({ emitterShape: 'line', emitterCells: [spark], renderMode: 'additive' });
}

/** What the kiosk shows while nobody is at it. A touch anywhere, or the select key, starts an order. */
export class AttractController extends UIViewController {
  #kiosk;
  #timer = null;
  #sparks = null;

  constructor(kiosk) {
    super({ title: 'Welcome', restorationIdentifier: 'attract' });
    this.#kiosk = kiosk;
  }

  get preferredFocusEnvironments() {
    return [this.start];
  }

  viewDidLoad() {
    const { view } = this;
    view.clipsToBounds = true;
    this.glow = gradient(view, view.bounds, { colors: ['#1d0d09', '#571709', '#b93210'] });
    this.halo = plate(view, '#ffb03a1a');
    this.disc = plate(view, null);
    this.dish = picture(view);
    this.mark = picture(view, mark(40, '#ff6a33', colors.gold));
    this.brand = label(view, 'Ember', 30, { weight: 700, color: 'white' });
    this.slogan = heading(view, '', 64, { color: 'white', numberOfLines: 2 });
    this.offer = label(view, '', 22, { weight: 500, color: colors.gold });
    this.dots = add(view, new UIPageControl({ numberOfPages: SLIDES.length, userInteractionEnabled: false }));
    Object.assign(this.dots, {
      overrideUserInterfaceStyle: 'dark',
      tintColor: 'white',
      accessibilityElementsHidden: true,
    });
    this.start = button(view, 'Touch to order', () => this.#kiosk.startOrder(), { tintColor: 'white' });
    this.start.titleLabel.font = font(24, 700);
    view.addGestureRecognizer(new UITapGestureRecognizer({ action: () => this.#kiosk.startOrder() }));
  }

  viewWillAppear() {
    this.#show(0);
  }

  viewDidAppear() {
    this.#timer = new NSTimer({
      screen: this.view.window.screen,
      timeInterval: SECONDS_A_SLIDE,
      repeats: true,
      action: () => this.#turn(),
    });
    if (UIAccessibilityIsReduceMotionEnabled()) return;
    this.glow.layer.addSublayer((this.#sparks = sparks()));
    this.view.setNeedsLayout();
    swing(this.dish.layer, 'transform.translation.y', 0, -12, 2.2);
    swing(this.halo.layer, 'transform.scale', 1, 1.06, 2.2);
  }

  viewWillDisappear() {
    this.#timer?.invalidate();
    this.#sparks?.removeFromSuperlayer();
    this.#timer = this.#sparks = null;
    for (const { layer } of [this.dish, this.halo]) layer.removeAllAnimations();
  }

  viewDidLayoutSubviews() {
    const { bounds } = this.view;
    const { width, height } = bounds;
    const wide = width > height * 1.1;
    const size = Math.round(Math.min(wide ? width / 15 : width / 9, height / (wide ? 8 : 15), 96)) || 1;
    const space = new Space(bounds).inset(size * (wide ? 0.9 : 0.5), size * 0.6);
    const stage = wide ? space.right(space.width * 0.48) : space;

    const brand = wide ? space.top(40) : space.top(40).middle(46 + this.brand.sizeThatFits(space).width);
    this.mark.frame = brand.left(40, 6);
    this.brand.frame = brand;

    const [buttonHeight, offerHeight] = [Math.max(56, Math.min(size * 1.2, 88)), Math.max(24, size * 0.6)];
    const tall = size * 2.9 + offerHeight + buttonHeight;
    if (wide) space.bottom(20);
    const words = wide ? space.middle(Infinity, tall) : space.bottom(tall + size * 0.3);
    Object.assign(this.slogan, { frame: words.top(size * 2.5), font: font(size, 700) });
    Object.assign(this.offer, {
      frame: words.top(offerHeight, size * 0.4),
      font: font(Math.max(16, Math.round(size * 0.36)), 500),
    });
    this.slogan.textAlignment = this.offer.textAlignment = wide ? 'left' : 'center';
    const row = words.top(buttonHeight);
    this.start.frame = wide ? row.left(Math.max(240, size * 4.6)) : row.middle(Math.max(260, size * 6));
    this.start.layer.cornerRadius = row.height / 2;

    this.dots.frame = stage.bottom(24);
    const side = Math.min(stage.width, stage.height);
    for (const [view, share] of [
      [this.halo, 0.94],
      [this.disc, 0.82],
      [this.dish, 0.8],
    ]) {
      view.bounds = rect(0, 0, side * share, side * share);
      view.center = { x: stage.x + stage.width / 2, y: stage.y + stage.height / 2 };
      if (view !== this.dish) view.layer.cornerRadius = (side * share) / 2;
    }
    this.glow.frame = bounds;
    if (this.#sparks)
      Object.assign(this.#sparks, { emitterPosition: { x: width / 2, y: height }, emitterSize: { width, height: 0 } });
  }

  pressesBegan(presses, event) {
    if (presses[0].type !== 'select') return super.pressesBegan(presses, event);
    // Once something has the focus, the navigation controller takes it along from screen to screen.
    const focus = UIFocusSystem.focusSystemForEnvironment(this.view);
    focus.requestFocusUpdateToEnvironment(this.start);
    focus.updateFocusIfNeeded();
    this.#kiosk.startOrder();
  }

  #show(index) {
    const [id, slogan, color] = SLIDES[index];
    const dish = dishWithId(id);
    this.dots.currentPage = index;
    this.dish.image = pictureOf(dish, 512);
    this.disc.backgroundColor = color;
    this.slogan.text = slogan;
    this.offer.text = `${dish.name}  ·  ${money(dish.price)}`;
  }

  #turn() {
    const parts = [this.dish, this.slogan, this.offer];
    const small = UIAccessibilityIsReduceMotionEnabled() ? 1 : 0.7;
    const pose = (alpha, scale) => {
      for (const part of parts) part.alpha = alpha;
      this.dish.transform = CGAffineTransform.scale(scale, scale);
    };
    const completion = () => {
      UIView.animate({ duration: 0.3 }, () => this.#show((this.dots.currentPage + 1) % SLIDES.length));
      UIView.animate({ duration: 0.8, spring: { damping: 0.6 } }, () => pose(1, 1));
    };
    UIView.animate({ duration: 0.25, curve: 'easeIn', completion }, () => pose(0, small));
  }
}
