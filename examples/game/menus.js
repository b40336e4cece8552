import { CGAffineTransform, UIImageView, UIView } from 'quadkit';
import { add, around, box, colors, gradient, label, rect } from '../shared/theme.js';
import { LIVES, WIDTH } from './rules.js';

const centred = { textAlignment: 'center' };

/** Acts when a finger lifts inside it, or when the select key comes up while it has the focus. */
class Button extends UIView {
  #action;
  #pressed = false;

  constructor(options, action) {
    super({ cursor: 'pointer', ...options });
    this.#action = action;
    this.layer.cornerRadius = this.bounds.height / 2;
  }

  #press(pressed, acts = false) {
    const wasPressed = this.#pressed;
    this.#pressed = pressed;
    const zoom = pressed ? 0.94 : 1;
    const options = ['allowUserInteraction', 'beginFromCurrentState'];
    UIView.animate({ duration: 0.1, options }, () => (this.transform = CGAffineTransform.scale(zoom, zoom)));
    if (acts && wasPressed) this.#action();
  }

  touchesBegan() {
    this.#press(true);
  }
  touchesMoved([finger]) {
    this.#press(this.pointInside(finger.locationInView(this)));
  }
  touchesEnded() {
    this.#press(false, true);
  }
  touchesCancelled() {
    this.#press(false);
  }

  pressesBegan(presses, event) {
    if (presses[0].type === 'select') this.#press(true);
    else super.pressesBegan(presses, event);
  }
  pressesEnded(presses, event) {
    if (presses[0].type === 'select') this.#press(false, true);
    else super.pressesEnded(presses, event);
  }
  pressesCancelled(presses, event) {
    this.#press(false);
    super.pressesCancelled(presses, event);
  }
}

/** A card with a heading, some lines of text, and a button for each entry of `actions`. */
export function menu({ emblem, heading, figure, text, actions }) {
  const card = new UIView({
    backgroundColor: '#1f1748',
    layer: { cornerRadius: 30, borderWidth: 1, borderColor: '#ffffff2a' },
  });
  let y = emblem ? 52 : 28;
  const row = (height, gap) => rect(28, (y += height + gap) - height - gap, 244, height);

  if (emblem) add(card, emblem).center = { x: 150, y: -2 };
  label(card, row(46, 4), heading, { size: emblem ? 42 : 28, weight: 700, ...centred });
  if (figure) label(card, row(66, 4), figure, { size: 60, weight: 700, textColor: colors.amber, ...centred });
  if (text)
    label(card, row(text.split('\n').length * 20, 8), text, {
      size: 14,
      textColor: '#c3bdeb',
      numberOfLines: 0,
      ...centred,
    });
  y += 12;
  Object.entries(actions).forEach(([title, action], i) => {
    const options = { frame: row(50, 14), backgroundColor: i ? '#ffffff1c' : colors.amber, canBecomeFocused: true };
    const button = add(card, new Button(options, action));
    label(button, button.bounds, title, { size: 18, weight: 700, textColor: i ? colors.text : '#241645', ...centred });
  });
  card.bounds = rect(0, 0, 300, y + 14);
  return card;
}

/** The score, the lives that are left, and the pause button. */
export class Scoreboard extends UIView {
  #score;
  #chain;
  #hearts;

  constructor(sprites, pause) {
    super({ frame: rect(0, 0, WIDTH, 84) });
    gradient(this, rect(0, 0, WIDTH, 120), { colors: ['#14102fdd', '#14102f77', '#14102f00'] });
    const shadow = { shadowColor: '#24164566', shadowOffset: { width: 0, height: 2 } };
    this.#score = label(this, rect(110, 14, 180, 44), '0', { size: 36, weight: 700, ...centred, ...shadow });
    this.#chain = label(this, rect(110, 56, 180, 20), '', { size: 15, weight: 700, textColor: '#ffe38a', ...centred });
    const [image] = sprites.get('heart');
    const tray = box(this, rect(14, 18, 94, 36), '#ffffff22', 18);
    this.#hearts = Array.from({ length: LIVES }, (_, i) =>
      add(tray, new UIImageView({ image, center: { x: 21 + i * 26, y: 18 } })),
    );
    this.pauseButton = add(
      this,
      new Button({ frame: around(WIDTH - 36, 36, 44), backgroundColor: '#ffffff22' }, pause),
    );
    for (const x of [17, 27]) box(this.pauseButton, around(x, 22, 5, 16), 'white', 2).userInteractionEnabled = false;
  }

  show({ score, chain, lives }) {
    this.#score.text = String(score);
    this.#chain.text = chain > 1 ? `Stars × ${chain}` : '';
    this.#hearts.forEach((heart, i) => (heart.alpha = i < lives ? 1 : 0.2));
  }
}
