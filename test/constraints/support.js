import { NSLayoutConstraint, UIView } from 'quadkit';
import { modelScreen, rect } from '../views/support.js';

export const size = (width, height) => ({ width, height });
export const insets = (top, left, bottom, right) => ({ top, left, bottom, right });
export const frameOf = (view) => Object.values(view.layoutFrame ?? view.frame);

/** A view with an intrinsic size. */
export class Content extends UIView {
  asked = 0;

  constructor(width, height) {
    super({ translatesAutoresizingMaskIntoConstraints: false });
    this.natural = size(width, height);
  }

  get intrinsicContentSize() {
    this.asked++;
    return this.natural;
  }
}

/** A view that keeps its frame, on a screen. `frames` lays it out, and gives each item's x, y, width and height. */
export function stage(width = 300, height = 200, scale = 1) {
  const { screen, window } = modelScreen({ width, height, scale });
  const root = new UIView({ frame: rect(0, 0, width, height) });
  window.addSubview(root);
  const frames = (...items) => (window.layoutIfNeeded(), items.map(frameOf));
  return { screen, window, root, frames };
}

/** Adds a view that constraints will place. */
export function add(parent, view = new UIView()) {
  view.translatesAutoresizingMaskIntoConstraints = false;
  parent.addSubview(view);
  return view;
}

/** An active constraint. `second` is a constant, or an item and its attribute. */
export function tie(firstItem, firstAttribute, second, more) {
  const [secondItem, secondAttribute] = Array.isArray(second) ? second : [];
  const other = secondItem ? { secondItem, secondAttribute } : { constant: second };
  return new NSLayoutConstraint({ firstItem, firstAttribute, ...other, ...more, active: true });
}

/** Ties each attribute to the same one of `other`, plus a constant. Widths and heights are the constants themselves. */
export function pin(view, other, constants = { left: 0, top: 0, right: 0, bottom: 0 }) {
  return Object.entries(constants).map(([name, constant]) =>
    name === 'width' || name === 'height' ? tie(view, name, constant) : tie(view, name, [other], { constant }),
  );
}

export const AT_LEAST = { relation: 'greaterThanOrEqual' };
export const AT_MOST = { relation: 'lessThanOrEqual' };
