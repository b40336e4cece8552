// Decides when state is saved. A power cut gives no warning, so that is soon after every commit and every event.
import type { LayerContext } from '../../layers/context.js';
import type { Timer } from '../../layers/timers.js';
import { closeScopes, openScopes, reportError } from '../../platform/errors.js';
import type { StateKeeper, UIApplication } from '../../views/application.js';
import { UINotificationCenter } from '../../views/notification-center.js';
import { UIScreen, UIScreenDidConnectNotification, UIScreenDidDisconnectNotification } from '../../views/screen.js';
import { contentOf, writeArchive } from './archive.js';
import { Decoder } from './decode.js';
import { Encoder, type Guard } from './encode.js';
import { messageOf, Shelf } from './shelf.js';
import type { UIStateRestorationOptions } from './types.js';

/** Seconds from a change to its save, and more for each view that a save has to look at. */
const DELAY = 0.5;
const DELAY_PER_VIEW = 0.00005;

/** Seconds until a failed write is tried again. They double with each failure, up to the second number. */
const RETRY = 5;
const LONGEST_RETRY = 3600;

const SOURCE = 'state restoration';

export class Keeper implements StateKeeper {
  readonly #shelf: Shelf;
  readonly #unobserve: (() => void)[] = [];
  #running = false;
  #encoding = false;
  #delay = DELAY;
  #retry = RETRY;
  #due: { readonly context: LayerContext; readonly timer: Timer } | null = null;
  /** What the store holds: null for nothing, and undefined while that is not known. */
  #stored: string | null | undefined;
  #latest: string | null = null;
  #writing: Promise<boolean> = Promise.resolve(true);
  /** A fault that recurs in save after save is reported once. */
  #faults = new Set<string>();
  #storeFault: string | null = null;

  constructor(
    private readonly application: UIApplication,
    private readonly options: UIStateRestorationOptions,
  ) {
    const { store, key = 'quadkit-state' } = options;
    this.#shelf = new Shelf(
      () => store ?? localStorage,
      key,
      (error) => reportError(error, SOURCE),
    );
  }

  /** `isWanted` is asked once the store has answered. */
  async restore(isWanted: () => boolean): Promise<void> {
    const archive = await this.#shelf.read().catch((error: unknown) => this.#storeDidFail('read', error));
    if (archive === null) this.#stored = null;
    if (!archive || !isWanted()) return;
    this.#stored = contentOf(archive);
    new Decoder(this.application, this.options, archive).run();
  }

  start(): void {
    const center = UINotificationCenter.default;
    const watch = (): void => {
      for (const screen of UIScreen.screens) screen.$context.afterLayout.add(this.saveSoon);
      // The timer may have been on a screen that has gone.
      if (this.#cancel()) this.saveSoon();
    };
    this.#running = true;
    this.#unobserve.push(
      center.addObserver(UIScreenDidConnectNotification, watch),
      center.addObserver(UIScreenDidDisconnectNotification, watch),
    );
    watch();
    this.saveSoon();
  }

  stop(): void {
    this.#running = false;
    this.#cancel();
    for (const remove of this.#unobserve.splice(0)) remove();
    for (const screen of UIScreen.screens) screen.$context.afterLayout.delete(this.saveSoon);
  }

  readonly saveSoon = (): void => this.#saveIn(this.#delay);

  save(): Promise<boolean> {
    if (!this.#running || this.#encoding) return Promise.resolve(false);
    this.#cancel();
    const content = this.#encode();
    if (content === undefined) return Promise.resolve(false);
    this.#latest = content;
    // Writes go one at a time. Those that have waited all write the latest state, so only the first has work.
    this.#writing = this.#writing.then(() => this.#write(this.#latest));
    return this.#writing;
  }

  #saveIn(seconds: number): void {
    const due = this.#due;
    if (!this.#running || this.#encoding || (due && due.timer.time <= due.context.now + seconds)) return;
    this.#cancel();
    const context = UIScreen.mainScreen?.$context;
    if (context) this.#due = { context, timer: context.timers.at(context.now + seconds, () => void this.save()) };
  }

  #cancel(): boolean {
    const due = this.#due;
    due?.context.timers.cancel(due.timer);
    this.#due = null;
    return !!due;
  }

  /** Undefined leaves the store as it is. */
  #encode(): string | null | undefined {
    const known = this.#faults;
    const faults = (this.#faults = new Set());
    const guard: Guard = (source, callback) => {
      const scopes = openScopes.length;
      try {
        return callback();
      } catch (error) {
        closeScopes(scopes);
        const fault = `${source}: ${messageOf(error)}`;
        if (!known.has(fault) && !faults.has(fault)) reportError(error, source);
        faults.add(fault);
        return undefined;
      }
    };
    const encoder = new Encoder(this.application, this.options, guard);
    this.#encoding = true;
    const content = guard(SOURCE, () => {
      const state = encoder.run();
      return state && contentOf(state);
    });
    this.#encoding = false;
    this.#delay = DELAY + DELAY_PER_VIEW * encoder.viewCount;
    return content;
  }

  async #write(content: string | null): Promise<boolean> {
    try {
      if (content !== this.#stored) {
        this.#stored = undefined;
        // The archive says when it was written by the calendar, which no screen's clock knows.
        await this.#shelf.write(content === null ? null : writeArchive(content, new Date()));
        this.#stored = content;
      }
      this.#storeFault = null;
      this.#retry = RETRY;
      return content !== null;
    } catch (error) {
      this.#storeDidFail('written', error);
      this.#saveIn(this.#retry);
      this.#retry = Math.min(this.#retry * 2, LONGEST_RETRY);
      return false;
    }
  }

  #storeDidFail(action: string, cause: unknown): undefined {
    const fault = messageOf(cause);
    if (fault === this.#storeFault) return;
    this.#storeFault = fault;
    reportError(new Error(`The saved state "${this.#shelf.key}" could not be ${action}: ${fault}`, { cause }), SOURCE);
  }
}
