import { statSync } from 'node:fs';
import { parse } from 'node:path';
import { parseArgs } from 'node:util';
import type { CGSize } from '../geometry/types.js';
import { UsageError } from './errors.js';

const MAX_FRAMES = 100_000;
const DAY = 86_400;
/** The compiled forms are let through, for the loader to say what they are. */
const INTERFACE = /\.(xib|storyboard|nib|storyboardc)[/\\]?$/i;

export const RENDER_HELP = `Usage: quadkit render <scene> [options]

Draws a scene with no browser. A scene is a JavaScript or TypeScript module whose
default export is a function that takes the screen, or a .xib or .storyboard file.

Options
  -o, --out <path>      A .png file, or with --duration a folder for the frames
                        (default: the scene's name with .png)
  --size <WxH>          The screen's size in points (default: 320x480, or the
                        size at which a .xib or .storyboard was designed)
  --scene <name>        Which scene of a storyboard, or which view of a xib
  --assets <folder>     An .xcassets folder with their images and colours;
                        may be given more than once
  --scale <n>           Pixels per point (default: 1)
  --time <seconds>      The time of the picture, or of the first frame (default: 0)
  --duration <seconds>  Record for this long
  --fps <n>             Frames per second of a recording (default: 30)
  --timeout <seconds>   How long to wait for the scene's own work (default: 60)
  -q, --quiet           Print only errors
  -h, --help            Show this help

Examples
  quadkit render scene.ts --out shot.png --size 390x844 --scale 3
  quadkit render scene.ts --out flip.png --duration 1.5 --fps 60
  quadkit render scene.ts --out frames/ --duration 1.5
  quadkit render Main.storyboard --scene Settings --assets Assets.xcassets

Exit codes: 0 done, 1 the scene or the machine failed, 2 the command line is wrong
`;

export interface RenderOptions {
  readonly scene: string;
  readonly out: string;
  readonly form: 'still' | 'animation' | 'folder';
  /** Whether the scene is a file of Interface Builder's. */
  readonly isInterface: boolean;
  readonly sceneName: string | undefined;
  readonly assets: readonly string[];
  /** Undefined if none was asked for. */
  readonly size: CGSize | undefined;
  readonly scale: number;
  readonly time: number;
  readonly fps: number;
  readonly frames: number;
  readonly timeout: number;
  readonly quiet: boolean;
}

const TEXT = { type: 'string' } as const;
const FLAGS = {
  out: { type: 'string', short: 'o' },
  size: TEXT,
  scene: TEXT,
  assets: { type: 'string', multiple: true },
  scale: TEXT,
  time: TEXT,
  duration: TEXT,
  fps: TEXT,
  timeout: TEXT,
  quiet: { type: 'boolean', short: 'q' },
  help: { type: 'boolean', short: 'h' },
} as const;

function parseFlags(args: string[]): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (cause) {
    const message = (cause as Error).message.replace(/\. To specify a positional.*/s, '');
    throw new UsageError(message[0].toLowerCase() + message.slice(1), { cause });
  }
}

function toNumber(text: string, flag: string, least: number, most: number): number {
  const value = /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw new UsageError(`${flag} must be a number from ${least} to ${most}, not ${JSON.stringify(text)}`);
}

function checkScene(paths: string[]): string {
  if (paths.length !== 1) throw new UsageError(`render takes one scene, and was given ${paths.length || 'none'}`);
  const [path] = paths;
  let isFile;
  try {
    isFile = statSync(path).isFile();
  } catch (cause) {
    throw new UsageError(`there is no scene at ${path}`, { cause });
  }
  if (INTERFACE.test(path)) return path;
  if (!isFile || !/\.([cm]?js|m?ts)$/i.test(path))
    throw new UsageError(`${path} is not a .js, .mjs, .cjs, .ts, .mts, .xib or .storyboard file`);
  return path;
}

function checkAssets(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path;
  throw new UsageError(`--assets must be a folder, such as Assets.xcassets; there is none at ${path}`);
}

function formOf(out: string, records: boolean): RenderOptions['form'] {
  if (/\.a?png$/i.test(out)) return records ? 'animation' : 'still';
  if (records && out !== '' && out !== '-' && (/[/\\]$/.test(out) || !/^\.[a-z]/i.test(parse(out).ext)))
    return 'folder';
  const folder = records ? 'or be a folder, such as frames/' : 'unless --duration makes a folder of frames';
  throw new UsageError(`--out must end in .png, ${folder}; it is ${JSON.stringify(out)}`);
}

/** Null if help is asked for. */
export function parseRenderOptions(args: string[]): RenderOptions | null {
  const { values, positionals } = parseFlags(args);
  if (values.help) return null;
  const scene = checkScene(positionals);
  const { size = '320x480', out = `${parse(scene).name}.png`, duration } = values;
  const isInterface = INTERFACE.test(scene);
  for (const flag of ['scene', 'assets'] as const)
    if (!isInterface && values[flag] !== undefined) throw new UsageError(`--${flag} needs a .xib or .storyboard file`);
  const sides = size.split(/[x×]/i);
  if (sides.length !== 2) throw new UsageError(`--size must be like 320x480, not ${JSON.stringify(size)}`);
  const [width, height] = sides.map((side) => toNumber(side, 'each side of --size', 1, 1_000_000));
  if (values.fps !== undefined && duration === undefined) throw new UsageError('--fps needs --duration');
  const fps = toNumber(values.fps ?? '30', '--fps', 0.01, 1000);
  const frames = duration === undefined ? 1 : Math.ceil(toNumber(duration, '--duration', 0.001, DAY) * fps - 1e-9);
  if (frames > MAX_FRAMES)
    throw new UsageError(`--duration and --fps make ${frames} frames; the limit is ${MAX_FRAMES}`);
  return {
    scene,
    out,
    form: formOf(out, duration !== undefined),
    isInterface,
    sceneName: values.scene,
    assets: values.assets?.map(checkAssets) ?? [],
    size: values.size === undefined && isInterface ? undefined : { width, height },
    scale: toNumber(values.scale ?? '1', '--scale', 0.01, 100),
    time: toNumber(values.time ?? '0', '--time', 0, DAY),
    fps,
    frames,
    timeout: toNumber(values.timeout ?? '60', '--timeout', 0.001, DAY),
    quiet: values.quiet ?? false,
  };
}
