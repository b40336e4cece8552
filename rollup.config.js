import { readFileSync, rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { glsl } from './scripts/glsl-plugin.js';
import { singleFile } from './scripts/single-file.js';
import { entryPoints } from './scripts/source-bundle.js';
import { vendor } from './scripts/vendor-plugin.js';
import { rollupWorkerScript } from './scripts/worker-plugin.js';

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const packages = Object.keys({ ...dependencies, ...peerDependencies });

const clean = { name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) };

export default {
  // Node loads the hooks by their path, so nothing imports them.
  input: { ...entryPoints(), 'cli/module-hooks': 'src/cli/module-hooks.ts' },
  external: (id) => id.startsWith('node:') || packages.some((name) => id === name || id.startsWith(`${name}/`)),
  output: {
    dir: 'dist',
    format: 'es',
    preserveModules: true,
    preserveModulesRoot: 'src',
    sourcemap: true,
  },
  plugins: [
    clean,
    glsl(),
    vendor,
    rollupWorkerScript,
    typescript({ tsconfig: './tsconfig.build.json', noEmitOnError: true }),
    singleFile,
  ],
  onwarn(warning, warn) {
    // Files of one folder may import each other. dependency-cruiser refuses cycles between folders.
    if (warning.code === 'CIRCULAR_DEPENDENCY') return;
    if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(`${warning.message} List it in "dependencies".`);
    warn(warning);
  },
};
