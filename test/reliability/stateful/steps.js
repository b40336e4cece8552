// The kinds of step. Each is `(random, stage) => void`, and makes all its choices with `random`.
import { inspect } from 'node:util';
import { CAAnimation, CALayer, CATransaction, UIColor, UIScreen, UIView, UIWindow } from 'quadkit';
import { MUTATIONS } from '../../oracle/mutations.js';
import { createRandom } from '../../oracle/random.js';
import { CALLS, curve, HOOKS } from './calls.js';
import { LAYER_CLASSES, membersOf, Planted, VIEW_CLASSES } from './stage.js';
import { color, flag, JUNK, point, rect, someOf, valueFor } from './values.js';

const all = (kind) => [...new Set([...VIEW_CLASSES, ...LAYER_CLASSES].flatMap((Class) => membersOf(Class)[kind]))];
const SETTERS = all('setters');
const METHODS = all('methods').filter((name) => name in CALLS);
const MOVES = [
  'addSubview',
  'insertSubview',
  'addSublayer',
  'insertSublayer',
  'addAnimation',
  'addAnimation',
  'addAnimation',
  'addConstraints',
];
const ANIMATABLE = ['frame', 'bounds', 'center', 'transform', 'alpha', 'backgroundColor', 'cornerRadius', 'position'];
const CALLBACKS = [
  ...HOOKS,
  'completion',
  'completion',
  'animationDidStart',
  'animationDidStop',
  'action',
  'runActionForKey',
];
/** What a new view or layer gets if it can, so that it shows something. */
const CONTENT = ['image', 'text', 'path', 'strokeColor', 'colors', 'string', 'emitterCells'];
const TRANSITIONS = ['none', 'flipFromLeft', 'flipFromRight', 'curlUp', 'curlDown', 'crossDissolve'];

/** What the engine throws at a value that nothing checked. */
const UNCHECKED = /Cannot read prop|is not a function|is not iterable|Cannot destructure|Cannot use 'in'|call stack/;

function print(value, stage) {
  if (value instanceof UIView || value instanceof CALayer) return stage.nameOf(value);
  if (Array.isArray(value)) return `[${value.map((item) => print(item, stage)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return inspect(value);
  if (value instanceof UIScreen) return value === stage.screen ? 'the screen' : 'the other screen';
  if (value instanceof UIColor)
    return `rgba(${[value.red, value.green, value.blue, value.alpha].map((part) => part.toFixed(2))})`;
  if (value.constructor !== Object && !(value instanceof CAAnimation)) return `a ${value.constructor.name}`;
  const fields = Object.entries(value)
    .filter(([, field]) => field !== null && (field || !(value instanceof CAAnimation)))
    .map(([name, field]) => `${name}: ${print(field, stage)}`);
  return `${value instanceof CAAnimation ? value.constructor.name : ''}{${fields.join(', ')}}`;
}

function note(stage, target, name, rest = '') {
  stage.used.add(name);
  stage.log.push(`${stage.nameOf(target)}.${name}${rest}`);
}

function make(random, stage) {
  const Base = random.pick(random.chance(0.5) ? [...VIEW_CLASSES, UIView, UIView] : LAYER_CLASSES);
  const Class = random.chance(0.7) ? stage.subclassOf(Base) : Base;
  const parent = random.chance(0.5) ? stage.root : stage.view(random);
  const options = { frame: rect(random), backgroundColor: random.chance(0.7) ? color(random) : null };
  for (const name of CONTENT) if (name in Base.prototype) options[name] = valueFor(null, name, random, stage);
  if (Base === UIWindow) Object.assign(options, { screen: stage.screen, hidden: false });
  const object = stage.add(new Class(options), Base.name);
  stage.log.push(
    `new ${stage.nameOf(object)} in ${stage.nameOf(parent)}, ${Class === Base ? 'plain' : 'subclassed'} ${print(options, stage)}`,
  );
  if (object instanceof CALayer) parent.layer.addSublayer(object);
  else if (Base !== UIWindow) parent.addSubview(object);
}

function set(random, stage, name = random.pick(SETTERS)) {
  const target = stage.ownerOf(name, random);
  if (!target || !membersOf(target.constructor).setters.includes(name)) return;
  const value = valueFor(target, name, random, stage);
  note(stage, target, name, ` = ${print(value, stage)}`);
  target[name] = value;
}

function call(random, stage, name = random.pick(METHODS)) {
  const target = stage.ownerOf(name, random);
  const values = target && CALLS[name].map((argument) => argument(random, stage, target));
  if (!values || values.includes(undefined)) return;
  note(stage, target, name, `(${print(values, stage).slice(1, -1)})`);
  target[name](...values);
}

function read(random, stage) {
  const layer = stage.layer(random);
  note(stage, layer, 'presentationLayer', ', and every getter');
  for (const target of [layer, layer.presentationLayer, layer.$owner].filter(Boolean)) {
    for (const name of membersOf(target.constructor).getters) void target[name];
  }
}

/** A bad value is either taken, or refused with a message of Quadkit's own and with no change. */
function misuse(random, stage) {
  const name = random.pick(random.chance(0.5) ? SETTERS : METHODS);
  const target = stage.ownerOf(name, random);
  const junk = random.pick(JUNK);
  const isSetter = target && membersOf(target.constructor).setters.includes(name);
  if (!isSetter && !(target && CALLS[name]?.length)) return;
  // Any object is a delegate or a table of actions, with consequences that are the program's own.
  if (typeof junk === 'object' && /^(delegate|actions|style)$/.test(name)) return;
  const values = isSetter ? [] : CALLS[name].map((argument) => argument(random, stage, target));
  const at = random.int(0, values.length - 1);
  stage.log.push(`${stage.nameOf(target)}.${name} with ${print(junk, stage)} as value ${at}`);
  const before = isSetter && print(target[name], stage);
  try {
    if (isSetter) target[name] = junk;
    else target[name](...values.with(at, junk));
  } catch (error) {
    if (error instanceof Planted || UNCHECKED.test(error.message)) throw error;
    if (isSetter && print(target[name], stage) !== before)
      throw new Error('a refused value made a change', { cause: error });
  }
}

function changes(random, stage) {
  for (let i = random.int(0, 3); i > 0; i--) {
    if (random.chance(0.7)) set(random, stage, random.pick(ANIMATABLE));
    else step(random, stage);
  }
  if (random.chance(0.03)) stage.plant();
}

function block(random, stage, label, run) {
  stage.log.push(`${label} {`);
  try {
    run(() => changes(random, stage));
  } finally {
    stage.log.push('}');
  }
}

const OPTIONS = someOf(
  'layoutSubviews',
  'allowUserInteraction',
  'beginFromCurrentState',
  'autoreverse',
  'overrideInheritedDuration',
  'allowAnimatedContent',
  'showHideTransitionViews',
);

function animate(random, stage) {
  const parameters = {
    duration: random.pick([0, 0.1, 0.4, 1]),
    delay: random.pick([0, 0, 0.1]),
    options: OPTIONS(random),
  };
  Object.assign(
    parameters,
    random.pick([
      {},
      { curve: curve(random) },
      { spring: { damping: 0.4 } },
      { repeatCount: random.pick([1.5, Infinity]) },
    ]),
  );
  const [from, to] = [stage.view(random), stage.view(random)];
  const swaps = from.superview && !from.superview.isDescendantOfView(to) && random.chance(0.3);
  const type = random.chance(0.3) && random.pick(TRANSITIONS);
  const views = swaps ? `from ${stage.nameOf(from)} to ${stage.nameOf(to)}` : `with ${stage.nameOf(from)}`;
  block(random, stage, `${type ? `transition ${type} ${views}` : 'animate'} ${print(parameters, stage)}`, (body) => {
    parameters.completion = stage.completion();
    if (type) UIView.transition({ ...parameters, type, ...(swaps ? { from, to } : { with: from }) }, body);
    else UIView.animate(parameters, body);
  });
}

function beginAndCommit(random, stage) {
  const settings = Object.entries({
    setAnimationDuration: [random.real(0, 0.6)],
    setAnimationDelay: [0.1],
    setAnimationCurve: [curve(random)],
    setAnimationStartDate: [stage.screen.$context.now + 0.1],
    setAnimationRepeatCount: [2],
    setAnimationRepeatAutoreverses: [true],
    setAnimationBeginsFromCurrentState: [true],
    setAnimationWillStartSelector: [() => stage.hook('animationDidStart')],
    setAnimationTransition: [random.pick(TRANSITIONS), stage.view(random)],
  }).filter(() => random.chance(0.3));
  block(random, stage, `beginAnimations ${print(settings, stage)}`, (body) => {
    UIView.beginAnimations();
    try {
      UIView.setAnimationDelegate({ stop: stage.completion() });
      UIView.setAnimationDidStopSelector('stop');
      for (const [name, values] of settings) UIView[name](...values);
      body();
    } finally {
      UIView.commitAnimations();
    }
  });
}

function transact(random, stage) {
  const settings = Object.entries({
    setAnimationDuration: [random.pick([0, 0.5])],
    setAnimationTimingFunction: [curve(random)],
    setDisableActions: [flag(random)],
    setValue: [1, 'key'],
  }).filter(() => random.chance(0.4));
  block(random, stage, `transaction ${print(settings, stage)}`, (body) => {
    CATransaction.begin();
    try {
      CATransaction.setCompletionBlock(stage.completion());
      for (const [name, values] of settings) CATransaction[name](...values);
      body();
    } finally {
      CATransaction.commit();
    }
  });
}

const withoutAnimation = (random, stage) =>
  block(random, stage, 'performWithoutAnimation', UIView.performWithoutAnimation);

function flush(_random, stage) {
  stage.log.push('CATransaction.flush()');
  CATransaction.flush();
}

function mutate(random, stage) {
  const name = random.pick(Object.keys(MUTATIONS));
  const mutation = MUTATIONS[name];
  const view = stage.pick(random, (_view, kind) => kind === (mutation.kind ?? kind));
  if (!view) return;
  const at = stage.log.push(`${name} ${stage.nameOf(view)}`) - 1;
  stage.log[at] += ` ${print(mutation(view, random, stage), stage)}`;
}

/** Has a later callback throw, or take a step. */
function trap(random, stage) {
  const inner = createRandom(random.int(0, 2 ** 30));
  const act = random.pick([() => stage.plant(), () => step(inner, stage), () => step(inner, stage, uproot)]);
  stage.traps.push({ hook: random.chance(0.5) ? null : random.pick(CALLBACKS), act });
}

/** What is most likely to upset the code that made a callback. */
const uproot = (random, stage) =>
  call(
    random,
    stage,
    random.pick(['removeFromSuperview', 'removeFromSuperlayer', 'addSubview', 'removeAllAnimations', 'layoutIfNeeded']),
  );

const weighted = (pairs) => pairs.flatMap(([weight, kind]) => Array(weight).fill(kind));

const KINDS = weighted([
  [4, make],
  [20, set],
  [8, call],
  [6, (random, stage) => call(random, stage, random.pick(MOVES))],
  [1, read],
  [3, misuse],
  [4, animate],
  [1, beginAndCommit],
  [1, transact],
  [1, withoutAnimation],
  [1, flush],
  [8, mutate],
  [6, trap],
]);

function step(random, stage, kind = random.pick(KINDS)) {
  try {
    kind(random, stage);
  } catch (error) {
    stage.hear(error);
  }
}

/** Input comes only from outside a callback. */
function input(random, stage) {
  const finger = random.int(0, 1);
  const at = point(random);
  const down = stage.fingers.has(finger);
  const what = random.pick(down ? ['move', 'move', 'up', 'cancel'] : ['down', 'down', 'hover', 'key']);
  stage.log.push(`${what} ${finger} ${print(at, stage)}`);
  if (what === 'key') {
    const key = random.pick(['Tab', 'ArrowRight', 'ArrowDown', 'Enter']);
    stage.keyboard.down(key);
    return stage.keyboard.up(key);
  }
  if (what === 'hover') return stage.touch.hover(at);
  stage.fingers[what === 'up' || what === 'cancel' ? 'delete' : 'add'](finger);
  stage.touch[what](finger, ...(what === 'down' || what === 'move' ? [at] : []));
}

export function takeStep(stage, { id, seed, makes }) {
  const random = createRandom(seed);
  stage.beginStep(id);
  step(random, stage, makes ? make : random.chance(0.08) ? input : undefined);
}
