/** Compares the built declarations with the reports in api/, so that no change of the API goes unseen. --update rewrites them. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { ROOT } from './source-bundle.js';

const update = process.argv.includes('--update');
const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entries = Object.entries(exports).filter(([, target]) => target.types);
const SILENT = { default: { logLevel: 'none' } };

function configOf([path, { types }]) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(ROOT, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: join(ROOT, types),
      newlineKind: 'lf',
      compiler: { tsconfigFilePath: join(ROOT, 'tsconfig.consumer.json') },
      apiReport: {
        enabled: true,
        reportFileName: `quadkit${path.slice(1).replace('/', '-')}`,
        reportFolder: join(ROOT, 'api'),
        reportTempFolder: join(ROOT, '.cache/api'),
        // The base classes and option types of the main entry are API too. Other entries would only repeat them.
        includeForgottenExports: path === '.',
      },
      messages: { compilerMessageReporting: SILENT, extractorMessageReporting: SILENT, tsdocMessageReporting: SILENT },
    },
  });
}

mkdirSync(join(ROOT, 'api'), { recursive: true });
const configs = entries.map(configOf);
const compilerState = CompilerState.create(configs[0], {
  additionalEntryPoints: configs.map((config) => config.mainEntryPointFilePath),
});

for (const config of configs) {
  const { apiReportChanged, errorCount } = Extractor.invoke(config, {
    compilerState,
    localBuild: update,
    messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
  });
  const file = config.reportConfigs[0].fileName;
  if (errorCount > 0) process.exitCode = 1;
  if (!apiReportChanged) continue;
  if (update) {
    console.log(`Updated api/${file}`);
    continue;
  }
  spawnSync('git', ['--no-pager', 'diff', '--no-index', `api/${file}`, `.cache/api/${file}`], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  console.error(`The API differs from api/${file}. If that is meant, run: npm run api:update`);
  process.exitCode = 1;
}
