import { parseArgs } from 'node:util';
import { DEFAULT_THRESHOLD } from '../core/compare.js';
import { UsageError } from '../core/results.js';
import { MAX_COUNT, PACES } from '../core/runner.js';

export const RENDERERS = ['auto', 'gpu', 'swiftshader', 'llvmpipe', 'headless-gl'];

export const HELP = `Usage: quadkit bench [options]

What to measure (lists are separated by commas)
  --scene <list>        scenes by name, or paths of scene modules; all by default
  --engine <list>       engines by name; all that are installed by default
  --renderer <list>     ${RENDERERS.join(', ')}; auto takes the GPU if there is one
  --count <n>           this many views in each scene, up to ${MAX_COUNT.toLocaleString('en')}
  --capacity            find the most views held at 60 Hz; the default when no scene is named
  --render-test         time a render test against a Playwright screenshot; alone, nothing else
  --layout              time Auto Layout on 100 and 1,000 cells; alone, nothing else
  --targets             measure only what Quadkit's goals need, and judge them
  --profile             list the functions with the most self time
  --allocations         sample the bytes allocated per frame
  --list                list the scenes and engines

For how long
  --quick               a first look: fewer and shorter turns
  --rounds <n>          fresh pages for each case (${PACES.full.rounds})
  --turns <n>           turns of each engine in a round (${PACES.full.turns})
  --seconds <s>         the length of a turn (${PACES.full.turnSeconds})
  --timeout <s>         give up on a case when one step takes this long (120)

Results
  --json <file>         write the results
  --html <file>         write a report with charts
  --pictures <folder>   write the picture that each engine drew
  --compare <file>      compare with earlier results; exit with 1 on a regression
  --threshold <percent> the change that is forgiven beyond the noise (${DEFAULT_THRESHOLD * 100})
  --from <file>         read results instead of measuring

Where
  --serve               serve a page that runs the benchmark on the device that opens it
  --host <address>      the address to serve on (127.0.0.1; 0.0.0.0 lets other devices in)
  --port <n>            the port to serve on (any free one)
  --browser <path>      the Chromium to use; also CHROMIUM_PATH
  --headed              show the browser; some systems give it the GPU only then
`;

const LISTS = ['scene', 'engine', 'renderer'];
const SWITCHES = [
  'capacity',
  'render-test',
  'layout',
  'targets',
  'profile',
  'allocations',
  'list',
  'quick',
  'serve',
  'headed',
  'help',
];
const TEXTS = ['json', 'html', 'pictures', 'compare', 'from', 'host', 'browser'];
/** The least and the most of each number, and whether it is whole. */
const NUMBERS = {
  count: [1, MAX_COUNT, true],
  rounds: [1, 1000, true],
  turns: [1, 1000, true],
  seconds: [0, 60, false],
  timeout: [1, 86_400, false],
  threshold: [0, 10_000, false],
  port: [0, 65_535, true],
};
const WITH_SERVE = [
  'serve',
  'host',
  'port',
  'scene',
  'engine',
  'count',
  'capacity',
  'quick',
  'rounds',
  'turns',
  'seconds',
];
const WITH_FROM = ['from', 'json', 'html', 'compare', 'threshold', 'targets'];

function parse(args) {
  const options = Object.fromEntries([
    ...LISTS.map((name) => [name, { type: 'string', multiple: true }]),
    ...SWITCHES.map((name) => [name, { type: 'boolean', ...(name === 'help' && { short: 'h' }) }]),
    ...[...TEXTS, ...Object.keys(NUMBERS)].map((name) => [name, { type: 'string' }]),
  ]);
  try {
    return { ...parseArgs({ args, options }).values };
  } catch (error) {
    throw new UsageError(`${error.message.split(/\.\s/)[0]}. See --help`);
  }
}

export function checkChoice(kind, name, choices) {
  if (!choices.includes(name))
    throw new UsageError(`There is no ${kind} "${name}". Choose from: ${choices.join(', ')}`);
}

/** Reads and checks the command line. */
export function parseOptions(args) {
  const options = parse(args);
  const given = Object.keys(options);
  if (options.help) return options;
  for (const [mode, allowed] of [
    ['serve', WITH_SERVE],
    ['from', WITH_FROM],
  ]) {
    const stray = mode in options && given.find((name) => !allowed.includes(name));
    if (stray) throw new UsageError(`--${stray} cannot be used with --${mode}`);
  }
  for (const [name, needed] of [
    ['host', 'serve'],
    ['port', 'serve'],
    ['threshold', 'compare'],
  ]) {
    if (name in options && !(needed in options)) throw new UsageError(`--${name} needs --${needed}`);
  }
  for (const name of given) {
    if (LISTS.includes(name))
      options[name] = [
        ...new Set(options[name].flatMap((list) => list.split(',').map((item) => item.trim())).filter(Boolean)),
      ];
    if (options[name].length === 0) throw new UsageError(`--${name} needs a value`);
    if (!(name in NUMBERS)) continue;
    const [least, most, whole] = NUMBERS[name];
    const value = /^\d*\.?\d+$/.test(options[name]) ? Number(options[name]) : NaN;
    if (!(value >= least && value <= most) || (whole && !/^\d+$/.test(options[name]))) {
      throw new UsageError(
        `--${name} must be a ${whole ? 'whole ' : ''}number from ${least} to ${most}, not "${options[name]}"`,
      );
    }
    options[name] = value;
  }
  for (const name of options.renderer ?? []) checkChoice('renderer', name, RENDERERS);
  const lengths = { rounds: options.rounds, turns: options.turns, turnSeconds: options.seconds };
  const overrides = Object.fromEntries(Object.entries(lengths).filter(([, value]) => value !== undefined));
  const pace = { ...PACES[options.quick ? 'quick' : options.targets ? 'targets' : 'full'], ...overrides };
  return { renderer: ['auto'], timeout: 120, ...options, pace, overrides };
}
