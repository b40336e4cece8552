/**
 * Lives in the game and the kiosk for a month, and checks that nothing grows: `npm run soak -- --help`.
 * docs/reliability.md says what is measured.
 */
import { parseArgs } from 'node:util';
import { openLab, soak } from './soak/run.js';
import { failures, MEASURES, trends } from './soak/verdict.js';

const USAGE = `Usage: npm run soak -- [options]

  --app game,kiosk          the programs to drive
  --compositor main,worker  the modes to drive each in
  --events 1000000          input events in all, shared among those runs
  --days 30                 the length of each run on the manual clock; at least 3
  --seed 1
  --leak KINDS              plants leaks, so that it must fail: ${Object.keys(MEASURES).join(',')}`;

function readOptions() {
  const defaults = { app: 'game,kiosk', compositor: 'main,worker', events: '1000000', days: '30', seed: '1', leak: '' };
  const strings = Object.entries(defaults).map(([key, value]) => [key, { type: 'string', default: value }]);
  const { values } = parseArgs({ options: { ...Object.fromEntries(strings), help: { type: 'boolean' } } });
  const list = (key, choices) => {
    const items = key === 'leak' && !values.leak ? [] : values[key].split(',');
    if (items.every((item) => choices.includes(item))) return items;
    throw new Error(`--${key} takes some of ${choices.join(',')}, not "${values[key]}"`);
  };
  const whole = (key, least) => {
    if (/^\d{1,12}$/.test(values[key]) && Number(values[key]) >= least) return Number(values[key]);
    throw new Error(`--${key} takes a whole number from ${least}, not "${values[key]}"`);
  };
  return {
    help: values.help,
    apps: list('app', defaults.app.split(',')),
    modes: list('compositor', defaults.compositor.split(',')),
    leaks: list('leak', Object.keys(MEASURES)),
    events: whole('events', 1),
    days: whole('days', 3),
    seed: whole('seed', 0),
  };
}

const number = (value) => value.toLocaleString('en');
const row = (cells) => console.log(cells.map((cell) => number(cell).padStart(14)).join(''));

function report(result) {
  const { events, frames, losses, thrown, checks, places } = result.record.at(-1);
  console.log(
    `\n${number(events)} events, ${number(frames)} frames, ${losses} lost contexts, ${number(thrown)} thrown errors, ` +
      `${number(checks)} frames compared with a whole redraw`,
  );
  console.log(
    `Frames by place: ${Object.entries(places)
      .map(([place, count]) => `${place} ${number(count)}`)
      .join(', ')}\n`,
  );
  row(['highest', 'in warm-up', 'after', 'change']);
  for (const { title, warm, later } of trends(result.record))
    row([title, warm, later, `${((later / warm - 1) * 100).toFixed(1)}%`]);
  const found = failures(result);
  console.log(found.length > 0 ? `\nFAILED\n${found.slice(0, 20).join('\n')}` : '\nPassed');
  if (found.length > 20) console.log(`and ${found.length - 20} more`);
  return found.length === 0;
}

async function main({ help, apps, modes, events, seed, ...options }) {
  if (help) return console.log(USAGE);
  const runs = apps.flatMap((app) => modes.map((compositor) => ({ app, compositor })));
  const share = Math.ceil(events / runs.length);
  const lab = await openLab();
  try {
    for (const run of runs) {
      // Each mode meets other input, and a run can be repeated alone.
      const ownSeed = seed * 2 + Number(run.compositor === 'worker');
      console.log(`\n== ${run.app}, compositor: ${run.compositor}, seed ${seed}`);
      row(['day', 'events', ...Object.values(MEASURES)]);
      const result = await soak(lab, { ...run, ...options, seed: ownSeed, events: share }, (day) =>
        row([day.day, day.events, ...Object.keys(MEASURES).map((key) => day[key])]),
      );
      if (!report(result)) process.exitCode = 1;
    }
  } finally {
    await lab.close();
  }
}

let options;
try {
  options = readOptions();
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exit(2);
}
await main(options);
