import { createHeadlessScreen } from 'quadkit/headless';
import { stageOn } from './quadkit.js';

export async function createStage(options) {
  const screen = await createHeadlessScreen({ width: options.width, height: options.height, scale: 1 });
  return { ...stageOn(screen, options), gl: options.lastContext() };
}
