const ALL = [
  'sprite',
  'group',
  'panel',
  'card',
  'label',
  'move',
  'turn',
  'resize',
  'setText',
  'glide',
  'spin',
  'empty',
];

const except = (...names) => ALL.filter((name) => !names.includes(name));

/** Everything that a scene may list in `needs`. */
export const OPERATIONS = ALL;

/**
 * The engines, without their code. `module` is the adapter in this folder, `form` is handed to it, and `package` must
 * be installed for it to run.
 */
export const ENGINES = [
  { name: 'quadkit', title: 'Quadkit', module: 'quadkit-page', can: ALL, headless: true },
  { name: 'quadkit-worker', title: 'Quadkit, in a worker', module: 'quadkit-page', form: 'worker', can: ALL },
  { name: 'pixi', title: 'PixiJS, Sprite and kin', module: 'pixi', package: 'pixi.js', can: ALL },
  { name: 'pixi-fast', title: 'PixiJS, tuned', module: 'pixi', form: 'fast', package: 'pixi.js', can: ALL },
  { name: 'raw', title: 'Raw indexed quads', module: 'raw', can: ['sprite', 'move', 'glide', 'empty'], headless: true },
  // Its indices are 16 bits wide, and text that changes wants a distance-field font made ahead of time.
  {
    name: 'lightning',
    title: 'Lightning 3',
    module: 'lightning',
    package: '@lightningjs/renderer',
    can: except('panel', 'resize', 'setText'),
    maxCount: 16_000,
  },
  { name: 'phaser', title: 'Phaser', module: 'phaser', package: 'phaser', can: ALL },
  {
    name: 'phaser-fast',
    title: 'Phaser, tuned',
    module: 'phaser',
    form: 'fast',
    package: 'phaser',
    can: ['sprite', 'move', 'glide'],
  },
  {
    name: 'konva',
    title: 'Konva',
    module: 'konva',
    package: 'konva',
    can: except('panel', 'resize'),
    maxCount: 20_000,
  },
  { name: 'dom', title: 'DOM and CSS', module: 'dom', can: ALL, maxCount: 20_000 },
];

/** Says why `engine` does not draw `scene`, or gives null if it does. */
export function whyNot(engine, scene, count) {
  if (scene.engines && !scene.engines.includes(engine.name)) return 'the scene is for other engines';
  const missing = (scene.needs ?? []).filter((operation) => !engine.can.includes(operation));
  if (missing.length > 0) return `its adapter has no ${missing.join(', ')}`;
  if (count > (engine.maxCount ?? Infinity))
    return `it is run with at most ${engine.maxCount.toLocaleString('en')} views`;
  return null;
}
