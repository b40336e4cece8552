// The entry point for browsers.
import { offerAutoLayout } from './hosts/auto-layout.js';
import { browserPlatform } from './hosts/browser/platform.js';
import { setPlatform } from './platform/platform.js';

setPlatform(browserPlatform);
offerAutoLayout();

export * from './hosts/public.js';
