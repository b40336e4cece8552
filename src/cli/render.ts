import type { CGSize } from '../geometry/types.js';
import { nodePlatform } from '../hosts/node/platform.js';
import { createHeadlessScreen } from '../hosts/node/screen.js';
import { setPlatform } from '../platform/platform.js';
import { writePNG } from '../testing/png.js';
import type { UIScreen } from '../views/screen.js';
import { AnimatedPNG } from './animated-png.js';
import { Failure, UsageError } from './errors.js';
import { Output } from './output.js';
import { Progress } from './progress.js';
import type { RenderOptions } from './render-options.js';
import { SceneRun } from './scene-run.js';

async function openScreen({ width, height }: CGSize, scale: number): Promise<UIScreen> {
  try {
    return await createHeadlessScreen({ width, height, scale });
  } catch (cause) {
    const { message } = cause as Error;
    if (cause instanceof RangeError) throw new UsageError(message.replace(/^\w+/, '--size and --scale'), { cause });
    throw new Failure(message, { cause });
  }
}

/** Runs `quadkit render`. */
export async function render(options: RenderOptions): Promise<void> {
  const { form, frames, fps, time, out } = options;
  const output = new Output(out, form === 'folder');
  const progress = new Progress(frames, options.quiet);
  const animation = form === 'animation' ? new AnimatedPNG(frames, fps) : null;
  setPlatform(nodePlatform);
  const file = options.isInterface
    ? await (await import('./interface.js')).openInterface(options, (message) => progress.say(message))
    : undefined;
  const screen = await openScreen((options.size ?? file?.size) as CGSize, options.scale);
  try {
    const run = new SceneRun(screen, options.timeout, (message) => progress.say(message));
    await run.start(options.scene, file?.show);
    let size = '';
    let showedWindow = false;
    for (let index = 0; index < frames; index++) {
      const shot = await run.pictureAt(time + index / fps);
      size = `${shot.width}×${shot.height} pixels`;
      showedWindow ||= screen.windows.some((window) => !window.hidden);
      if (form === 'folder') output.addFrame(index, frames, writePNG(shot));
      else output.append(animation?.add(shot) ?? writePNG(shot));
      progress.show(index + 1);
    }
    await run.finish();
    output.commit();
    if (!showedWindow) progress.say('The scene showed no window, so the picture is empty. Call makeKeyAndVisible().');
    progress.say(`Wrote ${out} (${size}${form === 'still' ? '' : `, ${frames} frame${frames === 1 ? '' : 's'}`})`);
  } finally {
    progress.clear();
    output.discard();
    screen.dispose();
  }
}
