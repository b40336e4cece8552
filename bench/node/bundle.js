import { mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { UsageError } from '../core/results.js';
import { STYLE } from '../report/style.js';
import { IS_CHECKOUT, PACKAGE_ROOT } from './tools.js';

const inBench = (path) => join(PACKAGE_ROOT, 'bench', path);

const FRAME_PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<body style="margin: 0; overflow: hidden"><script type="module" src="frame.js"></script></body>`;

/** Points the package's own name at the source, in a checkout. Elsewhere its `exports` lead to the build. */
function sourcePlugin(index) {
  const toSource = ({ path }) => ({
    path: join(PACKAGE_ROOT, 'src', path === 'quadkit' ? index : `${basename(path)}.ts`),
  });
  return {
    name: 'source',
    setup(build) {
      if (IS_CHECKOUT) build.onResolve({ filter: /^quadkit(\/\w+)?$/ }, toSource);
    },
  };
}

/** Supplies the module 'bench:modules', which loads engines and scenes only when they are asked for. */
function modulesPlugin({ engines, sceneFiles, catalog }) {
  const loaders = (pairs) =>
    `new Map([${pairs.map(([key, path]) => `[${JSON.stringify(key)}, () => import(${JSON.stringify(path)})]`)}])`;
  const contents = `
    import { builtInScenes } from './scenes/index.js';
    const engines = ${loaders([...new Set(engines.map(({ module }) => module))].map((name) => [name, inBench(`engines/${name}.js`)]))};
    const scenes = ${loaders([...sceneFiles])};
    export const loadEngine = (name) => engines.get(name)();
    export const loadScene = async (name) =>
      scenes.has(name) ? (await scenes.get(name)()).default : builtInScenes.find((scene) => scene.name === name);
    export const catalog = ${JSON.stringify(catalog)};`;
  return {
    name: 'modules',
    setup(build) {
      build.onResolve({ filter: /^bench:modules$/ }, () => ({ path: 'modules', namespace: 'bench' }));
      build.onLoad({ filter: /^/, namespace: 'bench' }, () => ({ contents, resolveDir: inBench('.') }));
    },
  };
}

async function build(options) {
  const esbuild = await import('esbuild');
  const shared = {
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    loader: { '.glsl': 'text' },
    logLevel: 'silent',
  };
  try {
    return await esbuild.build({ ...shared, absWorkingDir: PACKAGE_ROOT, ...options });
  } catch (error) {
    if (!error.errors) throw error;
    const describe = ({ text, location }) => (location ? `${location.file}:${location.line}: ${text}` : text);
    throw new UsageError(`The benchmark could not be bundled:\n${error.errors.slice(0, 5).map(describe).join('\n')}`);
  }
}

/** Builds the pages in memory. Gives a map from each path to its content. */
export async function buildSite({ engines, sceneFiles, catalog = null }) {
  // The build holds the worker's script already; the source has to be given it.
  const worker = IS_CHECKOUT ? [(await import('../../scripts/worker-plugin.js')).esbuildWorkerScript] : [];
  const { outputFiles } = await build({
    entryPoints: ['frame', 'app', 'describe'].map((name) => inBench(`page/${name}.js`)),
    outdir: 'site',
    write: false,
    plugins: [sourcePlugin('index.ts'), ...worker, modulesPlugin({ engines, sceneFiles, catalog })],
  });
  return new Map([
    ['/', await readFile(inBench('page/index.html'), 'utf8')],
    ['/frame.html', FRAME_PAGE],
    ['/blank.html', '<!doctype html><link rel="icon" href="data:,">'],
    ['/report.css', STYLE],
    ...outputFiles.map((file) => [`/${basename(file.path)}`, file.text]),
  ]);
}

/**
 * Makes modules that may import Quadkit loadable by Node. Gives their URLs, and the function that removes what was
 * written. They share one copy of Quadkit.
 */
export async function prepareForNode(paths) {
  if (!IS_CHECKOUT) return { urls: paths.map((path) => pathToFileURL(path).href), remove: async () => {} };
  // The bundle must lie inside the package to find the native modules.
  await mkdir(join(PACKAGE_ROOT, '.cache'), { recursive: true });
  const outdir = await mkdtemp(join(PACKAGE_ROOT, '.cache', 'bench-'));
  const remove = () => rm(outdir, { recursive: true, force: true });
  try {
    await build({
      entryPoints: paths.map((path, i) => ({ in: path, out: `module-${i}` })),
      outdir,
      platform: 'node',
      external: ['gl', '@napi-rs/canvas', 'pngjs', 'vitest'],
      plugins: [sourcePlugin('index.node.ts')],
    });
  } catch (error) {
    await remove();
    throw error;
  }
  return { urls: paths.map((_, i) => pathToFileURL(join(outdir, `module-${i}.js`)).href), remove };
}
