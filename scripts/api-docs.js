/** Makes the API reference from the doc comments of every entry point. */
import { readFileSync } from 'node:fs';
import { Application } from 'typedoc';
import { ROOT } from './source-bundle.js';

const OUT = '.cache/reference';

process.chdir(ROOT);
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const names = Object.keys(exports).flatMap((path) => (exports[path].types ? path.slice(2) || 'index' : []));

const app = await Application.bootstrapWithPlugins({
  name: 'Quadkit',
  entryPoints: names.map((name) => `src/${name}.ts`),
  excludeInternal: true,
  excludePrivate: true,
  disableSources: true,
  readme: 'none',
  skipErrorChecking: true,
  validation: { notExported: false },
});
const project = await app.convert();
if (!project) process.exit(1);
for (const entry of project.children) entry.name = entry.name === 'index' ? 'quadkit' : `quadkit/${entry.name}`;
await app.generateDocs(project, OUT);
console.log(`Open ${OUT}/index.html`);
if (app.logger.hasErrors()) process.exitCode = 1;
