// The entry point for Node.
import { offerAutoLayout } from './hosts/auto-layout.js';
import { nodePlatform } from './hosts/node/platform.js';
import { setPlatform } from './platform/platform.js';

setPlatform(nodePlatform);
offerAutoLayout();

export * from './hosts/public.js';
