import { readFileSync } from 'node:fs';
import { Failure, UsageError } from './errors.js';
import { parseRenderOptions, RENDER_HELP } from './render-options.js';

const HELP = `Usage: quadkit <command> [options]

Commands
  render <scene>  Draw a scene into a PNG, an animated PNG or a folder of frames
  bench           Measure Quadkit beside other engines

Options
  -h, --help      Show this help, or after a command, its own
  -v, --version   Show the version
`;

const inPackage = (path: string): URL => new URL(`../../${path}`, import.meta.url);

function print(text: string): number {
  process.stdout.write(text);
  return 0;
}

async function run([command, ...rest]: string[]): Promise<number> {
  switch (command) {
    case 'render': {
      const options = parseRenderOptions(rest);
      if (!options) return print(RENDER_HELP);
      await (await import('./render.js')).render(options);
      return 0;
    }
    case 'bench': {
      const bench = (await import(inPackage('bench/main.js').href)) as { main(argv: string[]): Promise<number> };
      return bench.main(rest);
    }
    case 'help':
    case '--help':
    case '-h':
      return rest.length > 0 ? run([rest[0], '--help']) : print(HELP);
    case '--version':
    case '-v':
      return print(`${(JSON.parse(readFileSync(inPackage('package.json'), 'utf8')) as { version: string }).version}\n`);
    case undefined:
      process.stderr.write(HELP);
      return 2;
    default:
      throw new UsageError(`unknown ${command.startsWith('-') ? 'option' : 'command'} ${JSON.stringify(command)}`);
  }
}

/** Runs the command, and gives its exit code. */
export async function main(argv: string[]): Promise<number> {
  // A reader that has gone, as with `| head`, is no reason to stop.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  try {
    return await run(argv);
  } catch (error) {
    if (error instanceof UsageError) {
      process.stderr.write(`quadkit: ${error.message}\nSee: quadkit ${argv[0] === 'render' ? 'render ' : ''}--help\n`);
      return 2;
    }
    process.stderr.write(`quadkit: ${error instanceof Failure ? error.message : ((error as Error)?.stack ?? error)}\n`);
    return 1;
  }
}
