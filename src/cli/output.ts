import * as fs from 'node:fs';
import { constants } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { Failure } from './errors.js';

const FRAME = /^frame-\d{4,}\.png$/;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const leave = (signal: NodeJS.Signals): never => process.exit(128 + constants.signals[signal]);

/** A file or a folder of frames. It is written in a hidden folder nearby, and moved into place only when it is whole. */
export class Output {
  #target: string;
  /** The nearest folder that exists. The draft goes there, since a rename cannot leave its file system. */
  #home: string;
  #draft: string | null = null;

  /** Refuses a place that cannot be written, before any time is spent on drawing. */
  constructor(
    private readonly path: string,
    private readonly isFolder: boolean,
  ) {
    this.#home = this.#target = resolve(path);
    this.#attempt(() => {
      if (fs.existsSync(path)) {
        this.#target = fs.realpathSync(path);
        const stats = fs.statSync(path);
        if (!(isFolder ? stats.isDirectory() : stats.isFile()))
          throw new Error(`it is not a ${isFolder ? 'folder' : 'file'}`);
      }
      this.#home = isFolder ? this.#target : dirname(this.#target);
      while (!fs.existsSync(this.#home) && this.#home !== dirname(this.#home)) this.#home = dirname(this.#home);
      if (!fs.statSync(this.#home).isDirectory()) throw new Error(`${this.#home} is not a folder`);
      fs.accessSync(this.#home, fs.constants.W_OK);
    });
  }

  append(bytes: Uint8Array): void {
    this.#attempt(() => fs.appendFileSync(join(this.#openDraft(), 'file'), bytes));
  }

  addFrame(index: number, count: number, bytes: Uint8Array): void {
    const number = String(index).padStart(Math.max(4, String(count - 1).length), '0');
    this.#attempt(() => fs.writeFileSync(join(this.#openDraft(), `frame-${number}.png`), bytes));
  }

  /** In a folder, the frames of an earlier run go, and other files stay. */
  commit(): void {
    this.#attempt(() => {
      const [draft, target] = [this.#openDraft(), this.#target];
      fs.mkdirSync(this.isFolder ? target : dirname(target), { recursive: true });
      if (!this.isFolder) return fs.renameSync(join(draft, 'file'), target);
      for (const name of fs.readdirSync(target)) if (FRAME.test(name)) fs.rmSync(join(target, name));
      for (const name of fs.readdirSync(draft)) fs.renameSync(join(draft, name), join(target, name));
    });
  }

  readonly discard = (): void => {
    if (this.#draft) fs.rmSync(this.#draft, { recursive: true, force: true });
    this.#draft = null;
    process.off('exit', this.discard);
    for (const signal of SIGNALS) process.off(signal, leave);
  };

  #openDraft(): string {
    if (this.#draft) return this.#draft;
    // Signals are caught no sooner than needed: a scene that is stuck in a loop would never let a handler run.
    process.on('exit', this.discard);
    for (const signal of SIGNALS) process.on(signal, leave);
    return (this.#draft = fs.mkdtempSync(join(this.#home, '.quadkit-')));
  }

  #attempt(action: () => void): void {
    try {
      action();
    } catch (cause) {
      throw new Failure(`cannot write ${this.path}: ${(cause as Error).message}`, { cause });
    }
  }
}
