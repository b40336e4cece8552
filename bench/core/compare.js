import { drewWrongly } from './picture.js';
import { findCase, UsageError } from './results.js';
import { noiseOfRatio } from './statistics.js';

/** The change that is forgiven beyond the measured noise, as a share. */
export const DEFAULT_THRESHOLD = 0.1;

/** `floor` is the least absolute change that counts. */
const METRICS = [
  { metric: 'frameMs', floor: 0.1 },
  { metric: 'mainMs', floor: 0.1 },
  { metric: 'drawCalls', floor: 1 },
  { metric: 'bytesUploaded', floor: 1024 },
  { metric: 'heapBytes', floor: 1_000_000 },
  { metric: 'textureBytes', floor: 65_536 },
];

const asSummary = (value) => (typeof value === 'number' ? { median: value, noise: 0 } : value);
const isSound = (entry) => entry.status === 'ok' && !drewWrongly(entry);

function compareCases(before, after, threshold) {
  if (!isSound(after))
    return [{ metric: 'status', verdict: 'worse', reason: after.reason ?? 'it draws the wrong picture' }];
  const changes = [];
  for (const { metric, floor } of METRICS) {
    const [old, now] = [asSummary(before[metric]), asSummary(after[metric])];
    if (!old || !now) continue;
    const allowed = threshold + noiseOfRatio(old, now);
    const beyond = (larger, smaller) => larger > smaller * (1 + allowed) && larger - smaller >= floor;
    const verdict = beyond(now.median, old.median) ? 'worse' : beyond(old.median, now.median) ? 'better' : 'same';
    changes.push({ metric, before: old.median, after: now.median, allowed, verdict });
  }
  return changes;
}

/**
 * Compares two results documents, case by case. Runs are paired by renderer; two documents of one run each are paired
 * whatever their renderers, which is how two machines are compared.
 */
export function compareResults(before, after, threshold = DEFAULT_THRESHOLD) {
  const changes = [];
  const notes = [];
  for (const run of after.runs) {
    const single = before.runs.length === 1 && after.runs.length === 1;
    const old = single ? before.runs[0] : before.runs.find((each) => each.renderer === run.renderer);
    if (!old) {
      notes.push(`The earlier results have no run on ${run.renderer}.`);
      continue;
    }
    if (old.rendererName !== run.rendererName)
      notes.push(`The renderers differ: ${old.rendererName} before, ${run.rendererName} now.`);
    const sameMethod = old.mainThreadMethod === run.mainThreadMethod;
    if (!sameMethod) notes.push('Main-thread times were measured in different ways, and are not compared.');
    let unmatched = 0;
    for (const entry of run.cases.filter((each) => each.status !== 'skipped')) {
      const earlier = findCase(old, entry.scene, entry.engine);
      if (!earlier || earlier.count !== entry.count || !isSound(earlier)) {
        unmatched++;
        continue;
      }
      const key = { renderer: run.renderer, scene: entry.scene, engine: entry.engine };
      const found = compareCases(earlier, entry, threshold).filter(
        (change) => sameMethod || change.metric !== 'mainMs',
      );
      changes.push(...found.map((change) => ({ ...key, ...change })));
    }
    if (unmatched > 0)
      notes.push(`Cases on ${run.renderer} that have no earlier figure with the same count: ${unmatched}.`);
  }
  if (changes.length === 0) {
    throw new UsageError('Nothing to compare: the two results share no scene, engine and count on the same renderer');
  }
  return { changes, notes, regressed: changes.some((change) => change.verdict === 'worse') };
}
