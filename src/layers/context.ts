import { Op, ROOT_LAYER, type CommitSink } from '../commit/commit.js';
import { Prop } from '../commit/properties.js';
import { CommitWriter } from '../commit/writer.js';
import { AT_ONCE } from '../geometry/moment.js';
import { guard } from '../platform/errors.js';
import { ImageRegistry } from './image-registry.js';
import type { LayerNode } from './node.js';
import { writeChanges, writeMove } from './serialize.js';
import { TimerQueue } from './timers.js';

/** The most layers that one screen holds. */
export const MAX_LAYERS = 1_000_000;

/** How often the work before a commit may ask for more such work, until the rest is left for the next frame. */
const MAX_ROUNDS = 100;

/** With more changed layers than this, a move that is undone before the commit is not worth catching. */
const MANY_CHANGES = 1024;

/** What a context needs from the run loop that drives it. */
export interface ContextDriver {
  /** The screen's time, in seconds. It stands still during a turn of the run loop. */
  now(): number;
  /** Asks for a turn of the run loop, no earlier than `time`. */
  wake(time: number): void;
}

/** The steps before a commit, in order. */
export const enum Phase {
  layout,
  /** Backing stores and text are drawn. */
  display,
  /** New animations get their start time. */
  animations,
}

/** One screen's side of the model: it names the layers that are on the screen, collects their changes, and commits them. */
export class LayerContext {
  readonly writer = new CommitWriter();
  readonly images: ImageRegistry = new ImageRegistry(this.writer, this);
  readonly timers = new TimerQueue((time) => this.driver.wake(time));
  /** Called at every display refresh while there are any, with the frame's time and the expected time to the next. */
  readonly frameCallbacks = new Set<(time: number, interval: number) => void>();
  /** Called in every commit once layout has settled, until they are removed. They ask for no commit themselves. */
  readonly afterLayout = new Set<() => void>();
  /** Device pixels per point. */
  scale = 1;
  /** The screen's size, in points. */
  width = 0;
  height = 0;
  layerCount = 0;
  /** The entries on those layers. */
  animationCount = 0;
  /** How many rounds of work the present commit has done. */
  round = 0;
  needsCommit = false;

  readonly #dirty: (LayerNode | null)[] = [];
  #dirtyCount = 0;
  readonly #freeIds: number[] = [];
  #nextId = ROOT_LAYER;
  readonly #work: Set<() => void>[] = [new Set(), new Set(), new Set()];
  #committing = false;

  constructor(
    readonly driver: ContextDriver,
    readonly sink: CommitSink,
  ) {}

  get now(): number {
    return this.driver.now();
  }

  setNeedsCommit(): void {
    if (this.needsCommit) return;
    this.needsCommit = true;
    this.driver.wake(AT_ONCE);
  }

  /** Runs `callback` once, in that phase of the next commit. */
  beforeCommit(phase: Phase, callback: () => void): void {
    this.#work[phase].add(callback);
    this.setNeedsCommit();
  }

  addFrameCallback(callback: (time: number, interval: number) => void): void {
    this.frameCallbacks.add(callback);
    this.driver.wake(AT_ONCE);
  }

  /** Notes a layer that had no changes waiting until now. */
  addDirty(layer: LayerNode): void {
    this.#dirty[this.#dirtyCount++] = layer;
    if (!this.needsCommit) this.setNeedsCommit();
  }

  /**
   * Notes a layer's new position. Among many, it goes into the commit at once, while the layer is still in the
   * processor's cache. Repeated moves pile up there, so that stops when the commit has room for two of every layer.
   */
  didMove(layer: LayerNode): void {
    if (this.#dirtyCount > MANY_CHANGES && this.writer.length < 8 * this.layerCount) writeMove(layer, this.writer);
    else layer.$markDirty(1 << Prop.position);
  }

  allocateId(): number {
    this.layerCount++;
    return this.#freeIds.pop() ?? this.#nextId++;
  }

  freeId(id: number): void {
    this.layerCount--;
    this.#freeIds.push(id);
  }

  resize(pixelWidth: number, pixelHeight: number, scale: number): void {
    this.scale = scale;
    this.width = pixelWidth / scale;
    this.height = pixelHeight / scale;
    this.writer.write(Op.resize, pixelWidth, pixelHeight, scale);
    this.setNeedsCommit();
  }

  /** Lays out, draws, and sends every change to the compositor. Inside a commit it does nothing. */
  commit(): void {
    if (!this.needsCommit || this.#committing) return;
    this.#committing = true;
    try {
      const settled = this.#runWork();
      // A callback may have disposed of the screen, which then has no layers.
      if (this.layerCount > 0) this.#send();
      this.needsCommit = false;
      if (!settled) this.setNeedsCommit();
    } finally {
      this.#committing = false;
    }
  }

  /** Always runs the earliest phase that has work, since drawing can ask for layout. */
  #runWork(): boolean {
    let laidOut = true;
    for (this.round = 0; this.round < MAX_ROUNDS; this.round++) {
      if (this.#work[Phase.layout].size > 0) laidOut = true;
      else if (laidOut) {
        laidOut = false;
        if (this.afterLayout.size > 0) for (const callback of [...this.afterLayout]) guard('the commit', callback);
      }
      let phase = 0;
      while (phase < this.#work.length && this.#work[phase].size === 0) phase++;
      if (phase === this.#work.length) return true;
      this.#runPhase(phase);
    }
    // Work that never ends must not keep the rest of the screen from drawing and animating.
    this.#runPhase(Phase.display);
    this.#runPhase(Phase.animations);
    return false;
  }

  #runPhase(phase: Phase): void {
    const callbacks = this.#work[phase];
    this.#work[phase] = new Set();
    for (const callback of callbacks) guard('the commit', callback);
  }

  #send(): void {
    const dirty = this.#dirty;
    for (let i = 0; i < this.#dirtyCount; i++) {
      const layer = dirty[i] as LayerNode;
      dirty[i] = null;
      if (layer.$context === this) writeChanges(layer, this);
    }
    this.#dirtyCount = 0;
    this.images.flush();
    if (this.writer.isEmpty) return;
    this.writer.time = this.now;
    try {
      this.sink.commit(this.writer);
    } finally {
      this.writer.reset();
    }
  }
}
