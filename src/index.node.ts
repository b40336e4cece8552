// The entry point for Node.
import { nodePlatform } from './hosts/node/platform.js';
import { setPlatform } from './platform/platform.js';

setPlatform(nodePlatform);

export * from './hosts/public.js';
