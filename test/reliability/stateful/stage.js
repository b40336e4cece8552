import * as quadkit from 'quadkit';
import { keyboard, touch } from 'quadkit/testing';
import { createRandom } from '../../oracle/random.js';
import { World } from '../../oracle/world.js';
import { HOOKS } from './calls.js';
import { SIZE } from './twins.js';

const { CALayer, UIView, UIWindow } = quadkit;

export const VIEW_CLASSES = ['UIView', 'UIImageView', 'UILabel', 'UIWindow'].map((name) => quadkit[name]);
export const LAYER_CLASSES = ['', 'Shape', 'Gradient', 'Text', 'Tiled', 'Emitter'].map(
  (kind) => quadkit[`CA${kind}Layer`],
);

/** What the test's own callbacks throw. */
export class Planted extends Error {
  heard = 0;
}

/** The calls with good arguments that Quadkit may turn down, and what it may report of a scene that makes no sense. */
const REFUSALS = new RegExp(
  [
    'cannot be added to itself or to its own descendant',
    'a window cannot be a subview',
    'is no index among',
    'the layer to replace is not a sublayer',
    'the view to transition (from has no superview|to contains)',
    'these constraints cannot all hold',
  ].join('|'),
);

const members = new Map();

/** The public members of a class, as lists of the names of `setters`, `getters` and `methods`. */
export function membersOf(Class) {
  if (members.has(Class)) return members.get(Class);
  const found = { setters: new Set(), getters: new Set(), methods: new Set() };
  for (let at = Class.prototype; at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (const [name, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (name.startsWith('$') || name === 'constructor') continue;
      if (set) found.setters.add(name);
      found[get ? 'getters' : 'methods'].add(name);
    }
  }
  members.set(Class, Object.fromEntries(Object.entries(found).map(([kind, names]) => [kind, [...names].sort()])));
  return members.get(Class);
}

/** The views and layers of one run, and what has gone wrong with them. */
export class Stage extends World {
  /** What waits to be done inside a callback: `{hook, act}`, where a null hook means any. */
  traps = [];
  planted = [];
  /** How often each completion has been called. */
  completions = [];
  crashes = [];
  log = [];
  fingers = new Set();
  #made = [];
  #step = 0;
  #subclasses = new Map();

  /** `used` collects the names of the members that are reached. */
  constructor({ screen, otherScreen }, used) {
    super();
    Object.assign(this, { screen, otherScreen, used, touch: touch(screen), keyboard: keyboard(screen) });
    this.root.frame = { x: 0, y: 0, ...SIZE };
    this.window = new UIWindow({ screen, backgroundColor: '#234' });
    this.window.addSubview(this.root);
    this.window.makeKeyAndVisible();
  }

  /** Every view and layer that the run has made. */
  get made() {
    return this.#made;
  }

  beginStep(id) {
    super.beginStep((this.#step = id));
  }

  add(object, kind) {
    this.#made.push(object);
    return super.add(object, kind);
  }

  /** Takes an error that was thrown or reported. */
  hear(error) {
    if (error instanceof Planted) error.heard++;
    else if (!REFUSALS.test(error?.message)) this.crashes.push(error);
  }

  /** Called in each of the program's callbacks. */
  hook(name) {
    this.used.add(name);
    const index = this.traps.findIndex(({ hook }) => hook === null || hook === name);
    if (index < 0) return;
    this.log.push(`  in ${name}:`);
    this.traps.splice(index, 1)[0].act();
  }

  plant() {
    this.log.push('  throw');
    this.planted.push(new Planted(`planted ${this.planted.length}`));
    throw this.planted.at(-1);
  }

  /** A callback that must be called once. */
  completion() {
    const index = this.completions.push(0) - 1;
    return () => {
      this.completions[index]++;
      this.hook('completion');
    };
  }

  /** A subclass that overrides all that can be, and draws. */
  subclassOf(Base) {
    if (this.#subclasses.has(Base)) return this.#subclasses.get(Base);
    const Subclass = { [Base.name]: class extends Base {} }[Base.name];
    const stage = this;
    for (const name of HOOKS.filter((hook) => hook in Base.prototype)) {
      Subclass.prototype[name] = function (...values) {
        const result = Base.prototype[name].apply(this, values);
        if (name === 'drawRect' || name === 'drawInContext') stage.#paint(values.at(-1));
        stage.hook(name);
        return name === 'canBecomeFirstResponder' || result;
      };
    }
    this.#subclasses.set(Base, Subclass);
    return Subclass;
  }

  #paint(context) {
    const random = createRandom(this.#step);
    context.fillStyle = `rgb(${random.color().slice(0, 3)})`;
    context.fillRect(random.int(0, 20), random.int(0, 20), 18, 12);
  }

  delegateOf(...names) {
    return Object.fromEntries(names.map((name) => [name, () => this.hook(name)]));
  }

  layerDelegate(random) {
    const delegate = this.delegateOf('layoutSublayersOfLayer', 'actionForLayer');
    if (random.chance(0.7)) delegate.drawLayer = (_layer, context) => (this.#paint(context), this.hook('drawLayer'));
    return delegate;
  }

  recognizer(random) {
    const kind = random.pick(['Tap', 'Pan', 'LongPress', 'Pinch', 'Rotation', 'Swipe', 'Hover']);
    const delegate = this.delegateOf(
      'gestureRecognizerShouldBegin',
      'shouldRecognizeSimultaneouslyWithGestureRecognizer',
    );
    return new quadkit[`UI${kind}GestureRecognizer`]({ action: () => this.hook('action'), delegate });
  }

  /** Chooses among those that are on a screen, most of the time. */
  #choose(random, accepts) {
    const anywhere = random.chance(0.15);
    const isShown = (object) => anywhere || (object.layer ?? object).$context !== null;
    return super.pick(random, (object) => accepts(object) && isShown(object)) ?? super.pick(random, accepts);
  }

  /** The oracle's mutations are for views alone. */
  pick(random, accepts) {
    return super.pick(random, (object, kind) => object instanceof UIView && accepts(object, kind));
  }

  view(random) {
    return this.#choose(random, (object) => object instanceof UIView) ?? new UIView();
  }

  layer(random) {
    const object = this.#choose(random, () => true);
    return object?.layer ?? object ?? new CALayer();
  }

  /** A layer to move. Now and then it is a view's, which a program should not move, but can. */
  looseLayer(random) {
    if (random.chance(0.1)) return this.layer(random);
    return super.pick(random, (object) => object instanceof CALayer) ?? new CALayer();
  }

  /** A view or a layer that has a member. */
  ownerOf(name, random) {
    const inLayer = random.chance(0.5);
    const owners = (object) => [object, object.layer].filter((one) => one && name in one);
    const object = this.#choose(random, (candidate) => owners(candidate).length > 0);
    return object && owners(object).at(inLayer ? -1 : 0);
  }

  nameOf(object) {
    if (object?.$owner) return `${this.nameOf(object.$owner)}.layer`;
    return super.nameOf(object);
  }
}
