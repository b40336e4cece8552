import type { CommitSink, ScreenStats } from '../commit/commit.js';
import type { CGRect } from '../geometry/types.js';
import { checkNonNegative } from '../geometry/validate.js';
import { Snapshot } from '../graphics/snapshot.js';
import { CADisplayLink } from '../layers/animation/display-link.js';
import type { LayerContext } from '../layers/context.js';
import { CALayer } from '../layers/layer.js';
import { enterContext, forEachInSubtree, leaveContext, sublayersOf } from '../layers/tree.js';
import { guard } from '../platform/errors.js';
import type { FrameSource } from '../platform/frames.js';
import type { TextEntryHost } from '../platform/text-input.js';
import type { FocusEngine } from './focus/engine.js';
import type { ScreenInput } from './input/screen-input.js';
import { UINotificationCenter } from './notification-center.js';
import { RunLoop } from './run-loop.js';
import type { UIWindow } from './window.js';

/** Posted with a screen that has just been made. */
export const UIScreenDidConnectNotification = 'UIScreenDidConnectNotification';
/** Posted with a screen that has been disposed. */
export const UIScreenDidDisconnectNotification = 'UIScreenDidDisconnectNotification';
/** Posted with a screen whose size or scale has changed, after its windows have followed. */
export const UIScreenModeDidChangeNotification = 'UIScreenModeDidChangeNotification';

/** Held weakly, so that a screen that the program drops can be collected. */
let connected: WeakRef<UIScreen>[] = [];

/** The size of a screen. */
export interface ScreenMetrics {
  /** In points, as is `height`. */
  readonly width: number;
  readonly height: number;
  readonly pixelWidth: number;
  readonly pixelHeight: number;
  readonly scale: number;
}

/** What a host gives to make a screen. */
export interface ScreenHost {
  readonly sink: CommitSink;
  /** Null for the manual clock. */
  readonly frames: FrameSource | null;
  readonly metrics: ScreenMetrics;
  readonly compositor?: 'main' | 'worker';
  /** Resolves in a later task. */
  nextTask(): Promise<void>;
  dispose(): void;
}

/** A surface that shows windows, with a clock of its own. `createScreen` and `createHeadlessScreen` make one. */
export class UIScreen {
  /** @internal The layer whose sublayers are the windows' layers, back to front. */
  readonly $root = new CALayer();
  /** @internal */
  readonly $loop: RunLoop;
  /** @internal */
  readonly $context: LayerContext;
  /** @internal */
  $keyWindow: UIWindow | null = null;
  /** @internal It is made when input first comes. */
  $input: ScreenInput | null = null;
  /** @internal The host adds it, so that a program's first bundle need not hold it. */
  $focus: FocusEngine | null = null;
  /** @internal The canvas, in a browser. */
  $canvas: HTMLCanvasElement | null = null;
  /** @internal A host that has a page sets it. Only text entry calls it. */
  declare $loadTextEntry?: () => Promise<TextEntryHost>;
  readonly #host: ScreenHost;
  #metrics: ScreenMetrics;
  #disposed = false;

  /** @internal */
  constructor(host: ScreenHost) {
    this.#host = host;
    this.#metrics = host.metrics;
    this.$loop = new RunLoop(host.sink, host.frames, host.nextTask);
    this.$context = this.$loop.context;
    enterContext(this.$root, this.$context);
    this.$context.resize(host.metrics.pixelWidth, host.metrics.pixelHeight, host.metrics.scale);
    connected = [...connected.filter((reference) => reference.deref()), new WeakRef(this)];
    UINotificationCenter.default.postNotificationName(UIScreenDidConnectNotification, this);
  }

  /** The screens that have not been disposed, oldest first. */
  static get screens(): readonly UIScreen[] {
    return connected.flatMap((reference) => reference.deref() ?? []);
  }

  /** The oldest of them, on which a window goes unless it is given another. */
  static get mainScreen(): UIScreen | null {
    return UIScreen.screens[0] ?? null;
  }

  /** The windows on the screen, back to front, hidden ones included. */
  get windows(): readonly UIWindow[] {
    return sublayersOf(this.$root).flatMap((layer) => (layer.$owner as UIWindow | null) ?? []);
  }

  /** The screen's rect, in points. */
  get bounds(): CGRect {
    return { x: 0, y: 0, width: this.#metrics.width, height: this.#metrics.height };
  }

  /** Device pixels per point. */
  get scale(): number {
    return this.#metrics.scale;
  }

  /** The thread that animates and draws. */
  get compositor(): 'main' | 'worker' {
    return this.#host.compositor ?? 'main';
  }

  /** A copy of the screen's counters. */
  get stats(): Readonly<ScreenStats> {
    return { ...this.#host.sink.stats, layers: Math.max(0, this.$context.layerCount - 1) };
  }

  /**
   * Moves the manual clock. It commits pending changes at the present time, fires timers, display links and completions
   * in time order, and then draws. `advance(0)` draws one frame.
   */
  async advance(seconds: number): Promise<void> {
    checkNonNegative(seconds, 'advance: seconds');
    this.$checkLive('advance');
    if (this.$loop.frames) throw new Error("advance: this screen follows the display; create it with clock: 'manual'");
    await this.$loop.advance(seconds);
  }

  /** Commits pending changes, and gives the picture in device pixels. */
  async snapshot(): Promise<Snapshot> {
    this.$checkLive('snapshot');
    this.$loop.flush();
    const { width, height, data } = await this.#host.sink.readPixels();
    return new Snapshot(width, height, data);
  }

  /** Makes a link that calls `action` before each of this screen's frames, once it is added to the run loop. */
  displayLinkWithTarget(action: (link: CADisplayLink) => void): CADisplayLink {
    return new CADisplayLink({ screen: this, action });
  }

  /** Frees the screen's GL objects, listeners, workers and child processes. */
  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    this.$input?.dispose();
    leaveContext(this.$root);
    this.$loop.stop();
    this.#host.sink.dispose();
    this.#host.dispose();
    connected = connected.filter((reference) => reference.deref() !== this);
    UINotificationCenter.default.postNotificationName(UIScreenDidDisconnectNotification, this);
  }

  /** The screen's size and scale. Test runners print it, in place of all that the screen leads to. */
  toJSON(): string {
    return `UIScreen ${this.#metrics.width}×${this.#metrics.height} at scale ${this.scale}`;
  }

  /** @internal The host calls this when the size or the pixel ratio changes. */
  $resize(metrics: ScreenMetrics): void {
    const { bounds, scale } = this;
    this.#metrics = metrics;
    this.$context.resize(metrics.pixelWidth, metrics.pixelHeight, metrics.scale);
    if (metrics.scale === scale && metrics.width === bounds.width && metrics.height === bounds.height) return;
    if (metrics.scale !== scale) forEachInSubtree(this.$root, (layer) => layer.$scaleDidChange());
    for (const window of this.windows) guard('the resizing of a window', () => window.$follow(bounds));
    UINotificationCenter.default.postNotificationName(UIScreenModeDidChangeNotification, this);
  }

  /** @internal */
  $checkLive(action: string): void {
    if (this.#disposed) throw new Error(`${action}: the screen has been disposed`);
  }

  /** @internal */
  get $isDisposed(): boolean {
    return this.#disposed;
  }
}
