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
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
