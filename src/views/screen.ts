import type { CommitSink, ScreenStats } from '../commit/commit.js';
import type { CGRect } from '../geometry/types.js';
import { checkChoice, checkNonNegative, mismatch } from '../geometry/validate.js';
import { Snapshot } from '../graphics/snapshot.js';
import { CADisplayLink } from '../layers/animation/display-link.js';
import type { LayerContext } from '../layers/context.js';
import { CALayer } from '../layers/layer.js';
import { enterContext, forEachInSubtree, leaveContext, sublayersOf } from '../layers/tree.js';
import { guard } from '../platform/errors.js';
import type { FrameSource } from '../platform/frames.js';
import type { TextEntryHost } from '../platform/text-input.js';
import { UIApplication } from './application.js';
import type { FocusEngine } from './focus/engine.js';
import type { ScreenInput } from './input/screen-input.js';
import { UINotificationCenter } from './notification-center.js';
import { ORIENTATIONS, type UIInterfaceOrientation } from './orientation.js';
import { RunLoop } from './run-loop.js';
import { MODE_SHARES, reduced, UIScreenMode } from './screen-mode.js';
import type { UIWindow } from './window.js';

/** Posted with a screen that has just been made. */
export const UIScreenDidConnectNotification = 'UIScreenDidConnectNotification';
/** Posted with a screen that has been disposed. */
export const UIScreenDidDisconnectNotification = 'UIScreenDidDisconnectNotification';
/** Posted with a screen whose size or scale has changed, after its windows have followed. */
export const UIScreenModeDidChangeNotification = 'UIScreenModeDidChangeNotification';

/** Posted with the application when what a screen shows needs more than its `textureBudget`. */
export const UIApplicationDidReceiveMemoryWarningNotification = 'UIApplicationDidReceiveMemoryWarningNotification';
/** Posted with a screen whose `interfaceOrientation` is about to change. The `userInfo` has the new one. */
export const UIApplicationWillChangeStatusBarOrientationNotification =
  'UIApplicationWillChangeStatusBarOrientationNotification';
/** Posted with a screen whose `interfaceOrientation` has changed. The `userInfo` has the former one. */
export const UIApplicationDidChangeStatusBarOrientationNotification =
  'UIApplicationDidChangeStatusBarOrientationNotification';
/** The key of the orientation in the `userInfo` of those two. */
export const UIApplicationStatusBarOrientationUserInfoKey = 'UIApplicationStatusBarOrientationUserInfoKey';

/** How often the callbacks of one change may ask for another. */
const MAX_CHANGES = 16;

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
  readonly interfaceOrientation?: UIInterfaceOrientation | null;
  /** Shows the upright picture turned by so many quarters, clockwise. Called again at each change of size. */
  turn?(quarters: number): void;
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
  /** The display's own size, before it is turned or reduced. */
  #display: ScreenMetrics;
  #metrics!: ScreenMetrics;
  /** The orientation of the display when it is not turned, as an index. */
  #natural = 0;
  #locked: UIInterfaceOrientation | null;
  #orientation!: UIInterfaceOrientation;
  #quarters = 0;
  #share = 1;
  #modes: readonly UIScreenMode[] | null = null;
  #changes = 0;
  #disposed = false;

  /** @internal */
  constructor(host: ScreenHost) {
    this.#host = host;
    this.#display = host.metrics;
    this.#locked = host.interfaceOrientation ?? null;
    this.$loop = new RunLoop(host.sink, host.frames, host.nextTask);
    this.$context = this.$loop.context;
    enterContext(this.$root, this.$context);
    this.#fit(this.#wanted());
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

  /** The rect for the application's window. No status bar takes a part, so it equals `bounds`. */
  get applicationFrame(): CGRect {
    return this.bounds;
  }

  /**
   * Which way up the interface is. Setting it turns the whole screen on its display, and holds it so. With null, the
   * default, nothing is turned: it is then `'landscapeRight'` on a wide display, and `'portrait'` on any other.
   */
  get interfaceOrientation(): UIInterfaceOrientation {
    return this.#orientation;
  }
  set interfaceOrientation(value: UIInterfaceOrientation | null) {
    if (value !== null) checkChoice(value, ORIENTATIONS, 'interfaceOrientation');
    this.$checkLive('interfaceOrientation');
    if (value === this.#locked) return;
    this.#locked = value;
    this.#change();
  }

  /** The display's own resolution, three quarters of it, and half of it. */
  get availableModes(): readonly UIScreenMode[] {
    return (this.#modes ??= Object.freeze(MODE_SHARES.map((share) => new UIScreenMode(this.#display, share))));
  }

  /** The resolution in use, at first the highest. A lower one lowers `scale`, and leaves `bounds` as they are. */
  get currentMode(): UIScreenMode {
    return this.availableModes[MODE_SHARES.indexOf(this.#share)];
  }
  set currentMode(mode: UIScreenMode) {
    if (!(mode instanceof UIScreenMode)) throw mismatch('currentMode', 'one of availableModes', mode);
    this.$checkLive('currentMode');
    if (mode.$share === this.#share) return;
    this.#share = mode.$share;
    this.#change();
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
    this.#display = metrics;
    this.#modes = null;
    this.#change();
  }

  /** @internal What the screen shows needs more than its budget. */
  $memoryWarning(): void {
    const application = UIApplication.sharedApplication;
    guard('a memory warning', () => application.delegate?.applicationDidReceiveMemoryWarning?.(application));
    UINotificationCenter.default.postNotificationName(UIApplicationDidReceiveMemoryWarningNotification, application);
  }

  #wanted(): UIInterfaceOrientation {
    const { width, height } = this.#display;
    // A canvas that is not displayed has no shape, and keeps the one that it had.
    if (width * height > 0) this.#natural = Number(width > height);
    return this.#locked ?? ORIENTATIONS[this.#natural];
  }

  #fit(orientation: UIInterfaceOrientation): void {
    const quarters = (ORIENTATIONS.indexOf(orientation) - this.#natural) & 3;
    if (quarters !== this.#quarters) this.$input?.cancelAll();
    let metrics = reduced(this.#display, this.#share);
    if (quarters & 1) {
      const { width, height, pixelWidth, pixelHeight, scale } = metrics;
      metrics = { width: height, height: width, pixelWidth: pixelHeight, pixelHeight: pixelWidth, scale };
    }
    this.#orientation = orientation;
    this.#quarters = quarters;
    this.#metrics = metrics;
    this.$context.resize(metrics.pixelWidth, metrics.pixelHeight, metrics.scale);
    this.#host.turn?.(quarters);
  }

  /** A change that a callback asks for follows the one that is under way. */
  #change(): void {
    if (this.#changes++ > 0) return;
    for (let done = 0; done < Math.min(this.#changes, MAX_CHANGES) && !this.#disposed; done++) this.#apply();
    this.#changes = 0;
  }

  #apply(): void {
    const { bounds, scale } = this;
    const from = this.#orientation;
    const to = this.#wanted();
    const tell = (call: (window: UIWindow) => void): void => {
      for (const window of this.windows) guard('the resizing of a window', () => call(window));
    };
    const post = (name: string, orientation?: UIInterfaceOrientation): void =>
      UINotificationCenter.default.postNotificationName(
        name,
        this,
        orientation && { [UIApplicationStatusBarOrientationUserInfoKey]: orientation },
      );
    if (to !== from) {
      post(UIApplicationWillChangeStatusBarOrientationNotification, to);
      tell((window) => window.$willRotate(to));
      if (this.#disposed) return;
    }
    this.#fit(to);
    const metrics = this.#metrics;
    if (metrics.scale !== scale) forEachInSubtree(this.$root, (layer) => layer.$scaleDidChange());
    const resized = metrics.scale !== scale || metrics.width !== bounds.width || metrics.height !== bounds.height;
    if (resized || to !== from) tell((window) => window.$follow(bounds));
    if (resized) post(UIScreenModeDidChangeNotification);
    if (to === from) return;
    tell((window) => window.$didRotate(from));
    post(UIApplicationDidChangeStatusBarOrientationNotification, from);
  }

  /** @internal */
  $checkLive(action: string): void {
    if (this.#disposed) throw new Error(`${action}: the screen has been disposed`);
  }

  /** @internal What `interfaceOrientation` was last set to. */
  get $lockedOrientation(): UIInterfaceOrientation | null {
    return this.#locked;
  }

  /** @internal */
  get $isDisposed(): boolean {
    return this.#disposed;
  }
}
