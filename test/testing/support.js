import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export function writeFiles(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

/** A folder outside the checkout that lasts as long as the test. */
export function scratchFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'quadkit-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** The environment of a user's own terminal: no display, no CI, and nothing from the run that started this one. */
export function plainEnvironment() {
  const inherited =
    /^(CI|GITHUB_ACTIONS|DISPLAY|NODE_PATH|INIT_CWD|FORCE_COLOR|UPDATE_\w+|VITEST\w*|npm_(?!config_)\w+|npm_config_local_prefix)$/;
  return { ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !inherited.test(key))), NO_COLOR: '1' };
}

/** Runs a program to its end. The promise has the process as `child`. */
export function run(command, args, { cwd, env } = {}) {
  const child = spawn(command, args, {
    cwd,
    env: { ...plainEnvironment(), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  onTestFinished(() => void child.kill());
  const result = { stdout: '', stderr: '', output: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      result[stream] += text;
      result.output += text;
    });
  }
  const ended = new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code) => resolve({ code, ...result }));
  });
  return Object.assign(ended, { child });
}
