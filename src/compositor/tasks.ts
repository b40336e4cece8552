import { newBox } from './box.js';
import type { Node } from './node.js';
import type { Surface } from './surface.js';

/**
 * The steps of planning. Those from `layer` to `content` lead from the outside of a layer inwards, and each may put an
 * offscreen picture around the rest.
 */
export const enum Step {
  layer,
  group,
  shadow,
  content,
  sublayers,
  /** Adds a quad and those that follow it. */
  quads,
  beginSurface,
  endSurface,
}

export class Task {
  step = Step.layer;
  /** A layer, or for `Step.quads` a quad. */
  subject = 0;
  node: Node | null = null;
  /** Whether `node` is the layer's box space, and not its superlayer's bounds. */
  inOwnSpace = false;
  surface: Surface | null = null;

  // How far `Step.sublayers` has come.
  /** The sublayers to visit, or null to follow their links. */
  order: Int32Array | null = null;
  count = 0;
  cursor = 0;
  /** What can be seen, in the node's space. */
  readonly visible = newBox();
  cullsLeaves = true;
}

/** Work still to do, last first. Planning keeps this stack in place of recursion, so that deep trees need no deep calls. */
export class TaskStack {
  readonly #tasks: Task[] = [];
  size = 0;

  get top(): Task {
    return this.#tasks[this.size - 1];
  }

  push(step: Step, subject: number, node: Node | null = null, inOwnSpace = false): Task {
    const task = (this.#tasks[this.size++] ??= new Task());
    task.step = step;
    task.subject = subject;
    task.node = node;
    task.inOwnSpace = inOwnSpace;
    task.surface = task.order = null;
    return task;
  }

  pushSurface(step: Step.beginSurface | Step.endSurface, surface: Surface): void {
    this.push(step, 0).surface = surface;
  }
}
