import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { glsl } from './scripts/glsl-plugin.js';

const source = (path) => fileURLToPath(new URL(`./src/${path}`, import.meta.url));

export default defineConfig({
  plugins: [glsl()],
  resolve: {
    alias: [
      { find: /^quadkit$/, replacement: source('index.node.ts') },
      { find: /^quadkit\/(\w+)$/, replacement: source('$1.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.{js,ts}'],
    // headless-gl's native module loads in one thread of a process only.
    pool: 'forks',
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: Math.min(availableParallelism(), 8),
    // Timeouts only end a hang. They stand far above what a slow or busy machine needs.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    teardownTimeout: 60_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
