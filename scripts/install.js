/**
 * Installs the npm packages that are missing or out of date, and otherwise does nothing.
 * It compiles headless-gl only when given --native, so that the gallery needs no compiler.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const readJSON = (path) => JSON.parse(readFileSync(path, 'utf8'));

function npm(command) {
  console.log(`> npm ${command}`);
  const { status } = spawnSync(`npm ${command}`, { stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

function isUpToDate([path, { version, optional, os, cpu }]) {
  if (existsSync(`${path}/package.json`)) return readJSON(`${path}/package.json`).version === version;
  return path === '' || Boolean(optional || os || cpu);
}

const hasNativeGL = () => spawnSync(process.execPath, ['-e', "require('gl')"]).status === 0;

if (!Object.entries(readJSON('package-lock.json').packages).every(isUpToDate)) {
  npm('install --no-save --include=dev --ignore-scripts --no-audit --no-fund');
}
if (process.argv.includes('--native') && !hasNativeGL()) npm('rebuild gl');
