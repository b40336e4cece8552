import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError } from '../core/results.js';

export const PACKAGE_ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** In a checkout Quadkit is built from its source; an installed package has only its build. */
export const IS_CHECKOUT = existsSync(join(PACKAGE_ROOT, 'tsconfig.json')) && existsSync(join(PACKAGE_ROOT, 'src'));

const versionIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version;

export const ownVersion = () => versionIn(PACKAGE_ROOT);

/** The version of a package that the harness can import, or null if it is not installed. */
export function installedVersion(name) {
  const folders = createRequire(import.meta.url)
    .resolve.paths(name)
    .map((folder) => join(folder, name));
  const found = folders.find((folder) => existsSync(join(folder, 'package.json')));
  return found ? versionIn(found) : null;
}

/** Refuses, with the command that installs them, unless all these packages are there. */
export function requirePackages(names) {
  const missing = names.filter((name) => installedVersion(name) === null);
  if (missing.length === 0) return;
  const wanted = missing.map((name) => (name === 'gl' ? 'gl@9.0.0-rc.10' : name));
  throw new UsageError(`The benchmark needs ${missing.join(' and ')}. Run: npm install --save-dev ${wanted.join(' ')}`);
}

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const BROWSER_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export function findBrowser(given = process.env.CHROMIUM_PATH) {
  if (given) {
    if (!existsSync(given)) throw new UsageError(`There is no browser at ${given}`);
    return given;
  }
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const found = [
    ...BROWSER_NAMES.flatMap((name) => folders.map((folder) => join(folder, name))),
    ...BROWSER_PLACES,
  ].find(existsSync);
  if (found) return found;
  throw new UsageError(
    'Chromium was not found. Install it (on Debian: sudo apt-get install chromium), or give its path with --browser',
  );
}

/** Starts an X server of our own, and gives its display's name and the function that ends it. */
export function startXvfb() {
  const child = spawn('Xvfb', ['-displayfd', '3', '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const stop = () => {
    process.off('exit', stop);
    child.kill();
  };
  process.on('exit', stop);
  return new Promise((resolve, reject) => {
    const advice = 'On Debian, run: sudo apt-get install xvfb libgl1-mesa-dri';
    child.on('error', () => reject(new UsageError(`This renderer needs Xvfb and Mesa. ${advice}`)));
    child.on('exit', (code) => reject(new UsageError(`Xvfb ended with code ${code}. ${advice}`)));
    child.stdio[3].once('data', (number) => resolve({ display: `:${String(number).trim()}`, stop }));
  });
}

/** Rejects if `promise` takes longer than `seconds`. */
export function withTimeout(promise, seconds, what) {
  let timer;
  const late = new Promise((_, reject) => {
    timer = setTimeout(
      () => reject(new Error(`${what} took more than ${seconds} s; raise --timeout to wait longer`)),
      seconds * 1000,
    );
  });
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}
