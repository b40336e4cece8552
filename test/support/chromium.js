import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { FEATURES_OFF } from '../../bench/node/chromium-features.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--no-pings',
  // Whatever the flags above miss fails inside Chromium, and never reaches the network.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

const SWIFTSHADER = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  if (CHROMIUM_PATH) {
    if (isExecutable(CHROMIUM_PATH)) return CHROMIUM_PATH;
    throw new Error(`CHROMIUM_PATH is ${CHROMIUM_PATH}, which is not a program`);
  }
  const found = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))).find(isExecutable);
  if (!found) throw new Error('No Chromium on PATH: install it (apt-get install chromium), or set CHROMIUM_PATH');
  return found;
}

/** Starts the system's Chromium, headless, with WebGL 2 on SwiftShader. */
export function launchChromium(args = []) {
  return chromium.launch({
    executablePath: findChromium(),
    args: [...QUIET, `--disable-features=${FEATURES_OFF},SpareRendererForSitePerProcess`, ...SWIFTSHADER, ...args],
    timeout: 300_000,
  });
}
