// Sprites, tiles and cells come in runs that differ only in position. Measuring a layer and making its quads can then
// be done once for the run, and copied.
import { Row, Trait, type Scene } from './scene.js';

/** Whether a leaf looks exactly like `model`, which has been measured. */
export function areTwins(scene: Scene, layer: number, model: number): boolean {
  const { rows, contents, flags, branches, imageLists, values } = scene;
  const at = layer * Row.size;
  const from = model * Row.size;
  return (
    contents[layer] === contents[model] &&
    rows[at + Row.width] === rows[from + Row.width] &&
    rows[at + Row.height] === rows[from + Row.height] &&
    flags[layer] === flags[model] &&
    branches[layer] === branches[model] &&
    imageLists[layer] === imageLists[model] &&
    ((scene.traits[layer] | scene.traits[model]) & (Trait.complex | Trait.indirect)) === 0 &&
    rows[at + Row.originX] === rows[from + Row.originX] &&
    rows[at + Row.originY] === rows[from + Row.originY] &&
    (values[layer] === values[model] || sameValues(values[layer], values[model]))
  );
}

function sameValues(first: Scene['values'][number], second: Scene['values'][number]): boolean {
  if (first === null || second === null || first.length !== second.length) return false;
  for (let prop = 0; prop < first.length; prop++) {
    const a = first[prop];
    const b = second[prop];
    if (a === b) continue;
    if (a === undefined || b === undefined || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  }
  return true;
}

/** Gives a layer what measuring found out about its twin and sibling. */
export function measureLike(scene: Scene, layer: number, model: number): void {
  const { rows } = scene;
  const at = layer * Row.size;
  const from = model * Row.size;
  rows[at + Row.x] = rows[at + Row.newX];
  rows[at + Row.y] = rows[at + Row.newY];
  for (let i = Row.left; i <= Row.offsetY; i++) rows[at + i] = rows[from + i];
  for (let i = Row.a; i <= Row.d; i++) rows[at + i] = rows[from + i];
  scene.traits[layer] = scene.traits[model];
  scene.stamps[layer] = 0;
  if (scene.depths.size > 0) scene.setDepth(layer, scene.depths.get(model) ?? 0);
}
