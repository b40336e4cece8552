import { trackPending } from '../platform/pending.js';
import { withoutEnding } from './bundle.js';
import { NibFile, type FileKind } from './file.js';
import { loadImages } from './images.js';
import { NibPlan } from './nib-plan.js';
import { checkOptions, type UINibLoadOptions } from './options.js';
import { fileNameOf, readText, type UINibFileSource } from './source.js';
import { StoryboardPlan } from './storyboard-plan.js';
import { readXML } from './xml.js';

async function read(
  source: UINibFileSource,
  options: UINibLoadOptions,
  kind?: FileKind,
): Promise<NibPlan | StoryboardPlan> {
  const settings = checkOptions(options);
  const fileName = fileNameOf(source);
  const label = fileName ?? settings.name ?? `the ${kind ?? 'file'}`;
  const file = new NibFile(readXML(await readText(source, label), label), settings);
  if (kind && file.kind !== kind)
    throw file.root.error(`this is a ${file.kind}. Load it with ${kind === 'xib' ? 'UIStoryboard' : 'UINib'}.load`);
  await loadImages(file);
  const plan = file.kind === 'xib' ? new NibPlan(file) : new StoryboardPlan(file);
  file.reportUnread();
  const name = settings.name ?? fileName;
  if (name !== null && plan instanceof NibPlan) settings.bundle.$nibs.set(withoutEnding(name), plan);
  if (name !== null && plan instanceof StoryboardPlan) settings.bundle.$storyboards.set(withoutEnding(name), plan);
  return plan;
}

/** Reads a file with its images, and adds it to its bundle. With `kind`, the other kind is refused. */
export const loadPlan = (
  source: UINibFileSource,
  options: UINibLoadOptions,
  kind?: FileKind,
): Promise<NibPlan | StoryboardPlan> => trackPending(read(source, options, kind));
