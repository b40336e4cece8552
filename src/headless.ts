// Screens with no browser.
import { nodePlatform } from './hosts/node/platform.js';
import { setPlatform } from './platform/platform.js';

setPlatform(nodePlatform);

export { createHeadlessScreen, type HeadlessScreenOptions } from './hosts/node/screen.js';
