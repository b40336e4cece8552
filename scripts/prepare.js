/**
 * Builds the package when another project installs it from a git URL or a folder.
 * npm also runs this after every install in the checkout itself, where there is nothing to do.
 */
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = realpathSync(fileURLToPath(new URL('..', import.meta.url)));
const calledFrom = realpathSync(process.env.INIT_CWD ?? root);

if (!(calledFrom + sep).startsWith(root + sep)) execSync('npm run prepack', { cwd: root, stdio: ['ignore', 2, 2] });
