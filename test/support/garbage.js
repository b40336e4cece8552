import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Whether a full collection takes the target of a `WeakRef`. */
export async function isCollected(reference) {
  setFlagsFromString('--expose-gc');
  // A `WeakRef` holds its target until the task that last read it has ended.
  await new Promise((resolve) => setImmediate(resolve));
  runInNewContext('gc')();
  return reference.deref() === undefined;
}
