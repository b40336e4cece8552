import {
  CGAffineTransform,
  UIHoverGestureRecognizer,
  UILongPressGestureRecognizer,
  UIPanGestureRecognizer,
  UIPinchGestureRecognizer,
  UIRotationGestureRecognizer,
  UISwipeGestureRecognizer,
  UITapGestureRecognizer,
  UIView,
} from 'quadkit';
import { picture } from '../shared/art.js';
import { tiles } from '../shared/layout.js';
import { accents, add, around, box, colors, rect } from '../shared/theme.js';

const { concat, identity, rotation, scale, translation } = CGAffineTransform;
const options = ['allowUserInteraction', 'beginFromCurrentState'];
const springy = (changes) => UIView.animate({ duration: 0.6, spring: { damping: 0.55 }, options }, changes);
const delegate = { shouldRecognizeSimultaneouslyWithGestureRecognizer: () => true };
const isActive = ({ state }) => state === 'began' || state === 'changed';

/** Leaves a fading dot wherever a finger goes. */
class Slate extends UIView {
  #count = 0;

  // The page must not scroll under a finger that draws.
  gestureRecognizerShouldBegin(recognizer) {
    return recognizer.view === this;
  }

  touchesBegan(fingers) {
    this.touchesMoved(fingers);
  }

  touchesMoved(fingers) {
    for (const finger of fingers) {
      const { x, y } = finger.locationInView(this);
      const dot = box(this, around(x, y, 22), `hsl(${this.#count++ * 4} 95% 70%)`, 11);
      dot.userInteractionEnabled = false;
      UIView.animate(
        { duration: 1.2, completion: () => dot.removeFromSuperview() },
        () => (dot.transform = scale(0.01, 0.01)),
      );
    }
  }
}

function photo(stage, index, width = 120, height = 96) {
  return Object.assign(picture(stage, around(120, 90, width, height), index), {
    userInteractionEnabled: true,
    cursor: 'pointer',
  });
}

export default function gestures(screen) {
  tiles(screen, {
    'drag, and let go': (stage) => {
      const card = photo(stage, 0);
      card.cursor = 'grab';
      const action = (pan) => {
        const { x, y } = pan.translationInView(stage);
        if (isActive(pan)) card.transform = concat(rotation(x / 300), translation(x, y));
        else springy(() => (card.transform = identity));
      };
      card.addGestureRecognizer(new UIPanGestureRecognizer({ action }));
    },
    'pinch and turn, with two fingers': (stage) => {
      const card = photo(stage, 1);
      const action = () => {
        const zoom = isActive(pinch) ? pinch.scale : 1;
        if (!isActive(pinch) && !isActive(turn)) springy(() => (card.transform = identity));
        else card.transform = concat(scale(zoom, zoom), rotation(isActive(turn) ? turn.rotation : 0));
      };
      const pinch = new UIPinchGestureRecognizer({ action, delegate });
      const turn = new UIRotationGestureRecognizer({ action, delegate });
      stage.gestureRecognizers = [pinch, turn];
    },
    'tap, or tap twice': (stage) => {
      const tile = Object.assign(box(stage, around(120, 90, 88), accents[0], 22), { cursor: 'pointer' });
      let [taps, turns] = [0, 0];
      const once = new UITapGestureRecognizer({
        action: () => springy(() => (tile.backgroundColor = accents[++taps % 5])),
      });
      const twist = () => springy(() => (tile.transform = rotation((++turns * Math.PI) / 4)));
      const twice = new UITapGestureRecognizer({ numberOfTapsRequired: 2, action: twist });
      once.requireGestureRecognizerToFail(twice);
      tile.gestureRecognizers = [once, twice];
    },
    'press and hold': (stage) => {
      const card = photo(stage, 2);
      const action = (press) => {
        if (press.state !== 'changed') springy(() => (card.transform = isActive(press) ? scale(1.5, 1.5) : identity));
      };
      card.addGestureRecognizer(new UILongPressGestureRecognizer({ action }));
    },
    'swipe left or right': (stage) => {
      const cards = [2, 4, 3].map((index) => photo(stage, index, 96, 124));
      const fan = () =>
        cards.forEach((card, i) => (card.transform = concat(rotation((2 - i) * 0.14), translation((2 - i) * 14, 0))));
      const deal = (side) => async () => {
        const card = cards.pop();
        cards.unshift(card);
        await UIView.animate(
          { duration: 0.18, options },
          () => (card.transform = concat(rotation(side / 3), translation(side * 130, 0))),
        );
        stage.sendSubviewToBack(card);
        springy(fan);
      };
      fan();
      // On a phone the page scrolls, and its pan must not stop a swipe.
      stage.addGestureRecognizer(new UISwipeGestureRecognizer({ direction: ['left'], action: deal(-1), delegate }));
      stage.addGestureRecognizer(new UISwipeGestureRecognizer({ direction: ['right'], action: deal(1), delegate }));
    },
    'hover, or draw': (stage) => {
      const frame = rect(20, 20, 200, 140);
      const slate = add(
        stage,
        new Slate({ frame, backgroundColor: colors.raised, clipsToBounds: true, multipleTouchEnabled: true }),
      );
      slate.layer.cornerRadius = 12;
      const ring = box(slate, around(100, 70, 34), null, 17, { borderWidth: 2, borderColor: colors.mint });
      ring.userInteractionEnabled = false;
      const action = (hover) => (ring.center = isActive(hover) ? hover.locationInView(slate) : { x: 100, y: 70 });
      slate.addGestureRecognizer(new UIHoverGestureRecognizer({ action }));
    },
  });
}
