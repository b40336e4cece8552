import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

const START_TIMEOUT_MS = 30_000;

export const DISPLAY_ADVICE =
  'On Debian or Ubuntu, install it with: sudo apt-get install -y xvfb libgl1-mesa-dri libglx-mesa0';

/**
 * Starts a private X server, and gives its display name. GL keeps its connection for the life of the process, and the
 * server ends when that closes; it never keeps Node running.
 */
export function startDisplay(): Promise<string> {
  return new Promise((resolve, reject) => {
    const flags = ['-displayfd', '3', '-nolisten', 'tcp', '-terminate', '-screen', '0', '64x64x24'];
    const server = spawn('Xvfb', flags, { stdio: ['ignore', 'ignore', 'pipe', 'pipe'] });
    const [errors, announcement] = [server.stdio[2], server.stdio[3]] as Socket[];
    let log = '';
    let number = '';
    const fail = (cause: string): void => {
      clearTimeout(timer);
      server.kill();
      reject(new Error(`a headless screen needs an X display, and Xvfb ${cause}. ${DISPLAY_ADVICE}`));
    };
    const timer = setTimeout(() => fail(`did not start in ${START_TIMEOUT_MS / 1000} s`), START_TIMEOUT_MS);
    server.on('error', (error: NodeJS.ErrnoException) => {
      fail(error.code === 'ENOENT' ? 'is not installed' : `could not be run (${error.message})`);
    });
    server.on('close', () => fail(`stopped (${log.trim() || 'with no message'})`));
    errors?.on('data', (chunk: Buffer) => (log = (log + chunk.toString()).slice(-500)));
    announcement?.on('data', (chunk: Buffer) => {
      number += chunk.toString();
      if (!number.endsWith('\n')) return;
      clearTimeout(timer);
      for (const handle of [server, errors, announcement]) handle.unref();
      // A server that GL never connected to would otherwise wait for ever.
      process.once('exit', () => server.kill());
      resolve(`:${number.trim()}`);
    });
  });
}
