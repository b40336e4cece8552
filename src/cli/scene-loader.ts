import { spawnSync } from 'node:child_process';
import module from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { describe } from '../geometry/validate.js';
import type { UIScreen } from '../views/screen.js';
import { Failure } from './errors.js';
import type { LoadedModule } from './module-hooks.js';

export type Scene = (screen: UIScreen) => unknown;

/** Node tells the place of a module's syntax error only when the error ends a process, so another process is asked. */
function locateSyntaxError(error: SyntaxError, loaded: MessagePort): void {
  for (let next; (next = receiveMessageOnPort(loaded));) {
    const { url, source } = next.message as LoadedModule;
    const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--check'], { input: source });
    const line = /^\[stdin\]:(\d+)/m.exec(String(stderr))?.[1];
    if (!line) continue;
    error.stack = `${String(error)}\n    at ${url}:${line}`;
    return;
  }
}

/** Imports a scene, and gives its function. */
export async function loadScene(path: string): Promise<Scene> {
  if (!module.register) throw new Failure(`render needs Node 20.6 or later, and this is ${process.version}`);
  const { port1, port2 } = new MessageChannel();
  module.register(new URL('./module-hooks.js', import.meta.url), { data: port2, transferList: [port2] });
  process.setSourceMapsEnabled(true);
  Error.stackTraceLimit = 50;
  let exports: { default?: unknown };
  try {
    exports = (await import(pathToFileURL(resolve(path)).href)) as typeof exports;
  } catch (error) {
    if (error instanceof SyntaxError && !error.stack?.includes('file:')) locateSyntaxError(error, port1);
    throw error;
  } finally {
    port1.close();
  }
  if (typeof exports.default === 'function') return exports.default as Scene;
  const found =
    'default' in exports ? `its default export is ${describe(exports.default)}` : 'it has no default export';
  throw new Failure(`${path} is not a scene: ${found}. Write: export default function (screen) { … }`);
}
