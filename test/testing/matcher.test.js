/** The matcher under runs of vitest itself. */
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { UIView } from 'quadkit';
import { toMatchRender } from 'quadkit/testing';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/source-bundle.js';
import { decodePNG } from '../support/pictures.js';
import { run, scratchFolder } from './support.js';

const HEAD = `
  import { UIView, UIWindow } from 'quadkit';
  import { createHeadlessScreen } from 'quadkit/headless';
  import { toMatchRender } from 'quadkit/testing';
  import { afterAll, expect, test } from 'vitest';
  expect.extend({ toMatchRender });
  const square = (backgroundColor) => new UIView({ frame: { x: 0, y: 0, width: 4, height: 4 }, backgroundColor });
`;

function project(files) {
  const folder = scratchFolder({
    'vitest.config.mjs': `import config from ${JSON.stringify(join(ROOT, 'vitest.config.js'))};
      export default { ...config, cacheDir: '.cache', test: { pool: 'forks', testTimeout: 120_000 } };`,
    ...files,
  });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const vitest = (args, env) =>
    run(process.execPath, [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--configLoader=native', ...args], {
      cwd: folder,
      env,
    });
  return { folder, vitest };
}

test(
  'a golden is missing in CI, written at first, compared after, and replaced by -u',
  { timeout: 300_000 },
  async () => {
    const { folder, vitest } = project({
      'a.test.js': `${HEAD} test('a', () => expect(square(process.env.TINT ?? 'red')).toMatchRender('square'));`,
    });
    const golden = join(folder, '__renders__/a.test.js/square.png');
    const colour = () => decodePNG(readFileSync(golden)).pixel(0, 0);

    expect(await vitest([], { CI: 'true' })).toMatchObject({
      code: 1,
      output: expect.stringContaining('no golden image'),
    });
    expect(existsSync(golden)).toBe(false);
    expect(await vitest([])).toMatchObject({ code: 0, output: expect.stringMatching(/Snapshots +1 written/) });
    expect(await vitest([], { TINT: 'blue' })).toMatchObject({
      code: 1,
      output: expect.stringContaining('again with -u'),
    });
    expect(colour()).toEqual([255, 0, 0, 255]);
    expect(await vitest(['-u'], { TINT: 'blue' })).toMatchObject({
      code: 0,
      output: expect.stringMatching(/1 updated/),
    });
    expect(colour()).toEqual([0, 0, 255, 255]);
  },
);

test('two different pictures cannot share a name, even when updating; and .not is refused', async () => {
  const square = (backgroundColor) => new UIView({ frame: { x: 0, y: 0, width: 4, height: 4 }, backgroundColor });
  const context = { testPath: join(scratchFolder(), 'a.test.js'), snapshotState: { _updateSnapshot: 'all' } };
  expect((await toMatchRender.call(context, square('red'), 'a')).pass).toBe(true);
  expect((await toMatchRender.call(context, square('red'), 'a')).pass).toBe(true);
  expect((await toMatchRender.call(context, square('blue'), 'a')).message()).toContain('a name of its own');
  await expect(toMatchRender.call({ ...context, isNot: true }, square('red'), 'a')).rejects.toThrow('.not');
  await expect(toMatchRender(square('red'), 'a')).rejects.toThrow('call assertRender');
});

/** Counts contexts at the native module, and notes the processes that each worker starts. */
const WATCHED = `
  import childProcess from 'node:child_process';
  import { writeFileSync } from 'node:fs';
  import { createRequire } from 'node:module';
  const seen = { made: 0, live: 0, processes: [process.pid] };
  const require = createRequire(import.meta.url);
  const create = require('gl');
  require.cache[require.resolve('gl')].exports = (...args) => {
    const gl = create(...args);
    const extension = gl.getExtension('STACKGL_destroy_context');
    const { destroy } = extension;
    extension.destroy = () => (seen.live--, destroy.call(extension));
    seen.made++;
    seen.live++;
    return gl;
  };
  const { spawn } = childProcess.ChildProcess.prototype;
  childProcess.ChildProcess.prototype.spawn = function (options) {
    const result = spawn.call(this, options);
    seen.processes.push(this.pid);
    return result;
  };
  afterAll(async () => {
    // Timers fire in order, so this outlasts the spare context.
    await new Promise((resolve) => setTimeout(resolve, 3100));
    writeFileSync(process.pid + '.seen', JSON.stringify(seen));
  });

  test.each([...Array(50).keys()])('%i', async (i) => {
    const view = square('rgb(' + i + ', 0, 0)');
    if (i % 2) return expect(view).toMatchRender('view ' + i);
    const screen = await createHeadlessScreen({ width: 64, height: 64 });
    new UIWindow({ screen, hidden: false }).addSubview(view);
    await expect(screen).toMatchRender('screen ' + i);
    screen.dispose();
  });
`;

function isRunning(pid) {
  try {
    // A process that has ended stays listed until something reaps it, which in a container may be never.
    if (process.platform === 'linux') return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('200 render tests in 4 parallel files leave no process or GL context behind', { timeout: 300_000 }, async () => {
  const { folder, vitest } = project(
    Object.fromEntries([...'abcd'].map((name) => [`${name}.test.js`, HEAD + WATCHED])),
  );
  expect(await vitest(['--maxWorkers=4'])).toMatchObject({
    code: 0,
    output: expect.stringMatching(/Tests +200 passed/),
  });
  const workers = readdirSync(folder)
    .filter((name) => name.endsWith('.seen'))
    .map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));
  expect(workers.map(({ made, live }) => [made > 0 && made < 50, live])).toEqual(Array(4).fill([true, 0]));
  const processes = workers.flatMap((worker) => worker.processes);
  expect(processes).toHaveLength(process.platform === 'linux' ? 8 : 4);
  await expect.poll(() => processes.filter(isRunning), { timeout: 120_000 }).toEqual([]);
});
