// The entry point for browsers.
import { browserPlatform } from './hosts/browser/platform.js';
import { setPlatform } from './platform/platform.js';

setPlatform(browserPlatform);

export * from './hosts/public.js';
