// Keeps a part of a control as round as the control's own layer.
import type { CALayer } from '../../layers/layer.js';

const KEY = 'cornerRadius';
const followers = /* @__PURE__ */ new WeakMap<CALayer, CALayer>();

function get(this: CALayer): number {
  return Reflect.get(Object.getPrototypeOf(this) as CALayer, KEY, this);
}

function set(this: CALayer, radius: number): void {
  Reflect.set(Object.getPrototypeOf(this) as CALayer, KEY, radius, this);
  const follower = followers.get(this);
  if (follower) follower.cornerRadius = this.cornerRadius;
}

/** The accessor goes on the layer itself, because a subclass of the control may choose any `layerClass`. */
export function shareCorners(layer: CALayer, follower: CALayer): void {
  follower.cornerRadius = layer.cornerRadius;
  followers.set(layer, follower);
  Object.defineProperty(layer, KEY, { get, set, configurable: true });
}
