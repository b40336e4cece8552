import { CABasicAnimation, CGAffineTransform, UIFont, UIImage, UIImageView, UILabel, UIView, UIWindow } from 'quadkit';
import { FONT_FAMILY } from './shared.js';

const BACK_AND_FORTH = ['repeat', 'autoreverse'];

function add(parent, view) {
  parent.addSubview(view);
  return view;
}

/** Gives the stage's operations on a screen, whichever host made it. */
export function stageOn(screen, { background, display }) {
  const root = new UIWindow({ screen, backgroundColor: background });
  root.makeKeyAndVisible();
  return {
    root,
    image: (pixels) => UIImage.fromPixels(pixels),
    group: (parent, { x, y }) => add(parent, new UIView({ frame: { x, y, width: 0, height: 0 } })),
    sprite(parent, { image, x, y }) {
      const { width, height } = image.size;
      const view = new UIImageView({ image, frame: { x: x - width / 2, y: y - height / 2, width, height } });
      // Every WebGL peer draws a turned sprite with hard edges.
      view.layer.allowsEdgeAntialiasing = false;
      return add(parent, view);
    },
    panel(parent, { image, inset, x, y, width, height }) {
      const [u, v] = [inset / image.size.width, inset / image.size.height];
      const contentStretch = { x: u, y: v, width: 1 - 2 * u, height: 1 - 2 * v };
      const view = new UIImageView({ image, contentStretch });
      view.layer.anchorPoint = { x: 0, y: 0 };
      view.frame = { x, y, width, height };
      return add(parent, view);
    },
    card(parent, { x, y, width, height, color, radius, border, shadow }) {
      const view = new UIView({ frame: { x, y, width, height }, backgroundColor: color });
      const { layer } = view;
      layer.cornerRadius = radius;
      layer.borderWidth = border.width;
      layer.borderColor = border.color;
      layer.shadowOpacity = shadow.opacity;
      layer.shadowOffset = { width: 0, height: shadow.y };
      // A CSS blur is two standard deviations; a shadow's radius is one.
      layer.shadowRadius = shadow.blur / 2;
      return add(parent, view);
    },
    label(parent, { x, y, width, height, text, size, color }) {
      const font = new UIFont({ name: FONT_FAMILY, size });
      return add(parent, new UILabel({ frame: { x, y, width, height }, text, font, textColor: color }));
    },
    move(view, x, y) {
      view.center = { x, y };
    },
    turn(view, angle) {
      view.transform = CGAffineTransform.rotation(angle);
    },
    resize(view, width, height) {
      view.bounds = { x: 0, y: 0, width, height };
    },
    setText(view, text) {
      view.text = text;
    },
    glide(view, { x, y, dx, dy, duration }) {
      void UIView.animate({ duration, curve: 'linear', options: BACK_AND_FORTH }, () => {
        view.center = { x: x + dx, y: y + dy };
      });
    },
    spin(view, { duration }) {
      const turn = { keyPath: 'transform.rotation.z', fromValue: 0, toValue: 2 * Math.PI };
      view.layer.addAnimation(new CABasicAnimation({ ...turn, duration, repeatCount: Infinity }));
    },
    empty(parent) {
      for (const view of parent.subviews) view.removeFromSuperview();
    },
    draw: display ? () => undefined : (seconds) => screen.advance(seconds),
    pixels: () => screen.snapshot(),
  };
}
