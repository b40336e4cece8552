import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/source-bundle.js';

const changed = (...path) => statSync(join(ROOT, ...path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Builds dist/ unless it is newer than all its sources. */
export function ensureBuilt() {
  const built = changed('dist/index.js');
  const isNewer = (folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).some((file) => changed(folder, file) > built);
  if (['src', 'shaders'].some(isNewer)) execSync('npm run --silent build', { cwd: ROOT, stdio: 'pipe' });
}
