import { fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../core/results.js';
import { prepareForNode } from './bundle.js';
import { profileTurn, sourceFinder } from './profiles.js';
import { PACKAGE_ROOT, startXvfb, withTimeout } from './tools.js';

const ADAPTERS = { quadkit: 'quadkit-node.js', raw: 'raw.js' };

/** Starts a script of this folder that answers `{method, options}` with `{value}` or `{error}`. */
export function startProcess(job, env, timeout, name = 'headless-session.js') {
  const script = join(PACKAGE_ROOT, 'bench/node', name);
  const child = fork(script, [JSON.stringify(job)], { env, execArgv: ['--expose-gc'], stdio: ['ignore', 2, 2, 'ipc'] });
  const ended = new Promise((resolve) => child.once('exit', (code, signal) => resolve(signal ?? `code ${code}`)));
  return {
    call(method, options = {}) {
      const reply = new Promise((resolve, reject) => {
        child.once('message', ({ value, error }) => (error === undefined ? resolve(value) : reject(new Error(error))));
        void ended.then((how) => reject(new Error(`the process ended with ${how}`)));
        child.send({ method, options }, (error) => error && reject(error));
      });
      return withTimeout(reply, timeout, method);
    },
    async close() {
      child.kill('SIGKILL');
      await ended;
    },
  };
}

/** Gives a driver whose sessions are Node processes that draw through headless-gl. */
export async function openHeadless({ engines, sceneFiles, timeout }) {
  const adapters = engines.map(({ name }) => [`engine ${name}`, join(PACKAGE_ROOT, 'bench/engines', ADAPTERS[name])]);
  const modules = [...adapters, ...[...sceneFiles].map(([name, path]) => [`scene ${name}`, path])];
  const prepared = await prepareForNode(modules.map(([, path]) => path));
  const urls = new Map(modules.map(([key], i) => [key, prepared.urls[i]]));
  let xvfb = null;
  const close = async () => {
    xvfb?.stop();
    await prepared.remove();
  };
  try {
    const env = { ...process.env, MESA_SHADER_CACHE_DISABLE: 'true' };
    if (process.platform === 'linux' && !env.DISPLAY) env.DISPLAY = (xvfb = await startXvfb()).display;
    const probe = startProcess({}, env, timeout);
    const rendererName = await probe
      .call('describe')
      .finally(probe.close)
      .catch((error) => {
        throw new UsageError(`headless-gl did not start: ${error.message}`);
      });
    const sourceOf = sourceFinder((url) => (url.startsWith('file:') ? readFileSync(new URL(url), 'utf8') : null));
    return {
      together: true,
      rendererName,
      host: `headless-gl on Node ${process.versions.node}`,
      mainThreadMethod: 'elapsed-outside-drawing',
      async open({ engine, scene }) {
        const job = {
          scene: scene.name,
          engineURL: urls.get(`engine ${engine.name}`),
          sceneURL: urls.get(`scene ${scene.name}`),
        };
        const session = startProcess(job, env, timeout);
        const send = (command, parameters) => session.call('inspect', { command, parameters });
        return {
          ...session,
          heapBytes: () => session.call('heapBytes'),
          profile: (turn) => profileTurn(send, turn, sourceOf),
        };
      },
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
