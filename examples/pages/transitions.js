import { CATransition, UIImageView, UIView } from 'quadkit';
import { landscape } from '../shared/art.js';
import { every } from '../shared/clock.js';
import { tiles } from '../shared/layout.js';
import { add, around } from '../shared/theme.js';

export default function transitions(screen) {
  const images = [0, 1, 2, 3, 4].map((index) => landscape(index, 180, 128));
  let made = 0;

  const slides = (change) => (stage) => {
    const first = made++;
    const view = add(stage, new UIImageView({ frame: around(120, 90, 180, 128), image: images[first % 5] }));
    Object.assign(view.layer, { cornerRadius: 10, masksToBounds: true });
    every(screen, 2.2, (count) => change(view, () => (view.image = images[(first + count) % 5])), 0.7);
  };
  const ofView = (type) => slides((view, next) => UIView.transition({ with: view, type, duration: 1.2 }, next));
  const ofLayer = (type, subtype) =>
    slides((view, next) => {
      view.layer.addAnimation(new CATransition({ type, subtype, duration: 1.2, timingFunction: 'easeInEaseOut' }));
      next();
    });

  tiles(screen, {
    flipFromLeft: ofView('flipFromLeft'),
    flipFromRight: ofView('flipFromRight'),
    curlUp: ofView('curlUp'),
    curlDown: ofView('curlDown'),
    crossDissolve: ofView('crossDissolve'),
    'CATransition: push': ofLayer('push', 'fromRight'),
    'CATransition: moveIn': ofLayer('moveIn', 'fromTop'),
    'CATransition: reveal': ofLayer('reveal', 'fromLeft'),
  });
}
