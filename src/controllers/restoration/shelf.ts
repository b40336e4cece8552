// The archive's place in a store. Nothing is written there until what was there has been understood or set aside.
import { mismatch } from '../../geometry/validate.js';
import { UIScreen } from '../../views/screen.js';
import { readArchive, type Archive } from './archive.js';
import type { UIStateRestorationStore } from './types.js';

/** How many unreadable archives are kept. With one more, nothing is saved until one is removed. */
const MAX_SET_ASIDE = 100;

/** How long a store may take to answer, in seconds on the main screen's clock. */
const PATIENCE = 10;

export const messageOf = (error: unknown): string => (error as Error | null)?.message || String(error);

async function answer<T>(result: T | PromiseLike<T>): Promise<T> {
  const context = UIScreen.mainScreen?.$context;
  if (!context || typeof (result as PromiseLike<T> | null)?.then !== 'function') return result;
  return new Promise((resolve, reject) => {
    const timer = context.timers.at(context.now + PATIENCE, () =>
      reject(new Error(`the store gave no answer in ${PATIENCE} s`)),
    );
    void Promise.resolve(result)
      .then(resolve, reject)
      .finally(() => context.timers.cancel(timer));
  });
}

export class Shelf {
  /** Whether the key is known to hold nothing that must be kept. */
  #free = false;

  /** @param store - It is asked for at each use, since merely naming `localStorage` can throw. */
  constructor(
    private readonly store: () => UIStateRestorationStore,
    readonly key: string,
    private readonly report: (error: Error) => void,
  ) {}

  /** The archive, or null if there is none that can be read. It rejects if the store fails. */
  async read(): Promise<Archive | null> {
    const text = await this.#get(this.key);
    let archive = null;
    try {
      if (text !== null) archive = readArchive(text);
    } catch (cause) {
      await this.#setAside(text as string, cause);
    }
    this.#free = true;
    return archive;
  }

  /** With null, it removes the archive. */
  async write(text: string | null): Promise<void> {
    if (!this.#free) await this.read();
    await answer(text === null ? this.store().removeItem(this.key) : this.store().setItem(this.key, text));
  }

  async #get(key: string): Promise<string | null> {
    const text = (await answer(this.store().getItem(key))) ?? null;
    if (text !== null && typeof text !== 'string')
      throw mismatch("the result of the store's getItem", 'a string or null', text);
    return text;
  }

  async #setAside(text: string, cause: unknown): Promise<void> {
    const fault = `The saved state "${this.key}" ${messageOf(cause)}`;
    try {
      for (let number = 1; number <= MAX_SET_ASIDE; number++) {
        const key = `${this.key}.set-aside.${number}`;
        const held = await this.#get(key);
        if (held !== null && held !== text) continue;
        if (held === null) await answer(this.store().setItem(key, text));
        await answer(this.store().removeItem(this.key));
        return this.report(new Error(`${fault}. It has been set aside as "${key}"`, { cause }));
      }
      throw new Error(`${MAX_SET_ASIDE} archives have been set aside already`);
    } catch (error) {
      throw new Error(
        `it ${messageOf(cause)}, and stays where it is, as it could not be set aside: ${messageOf(error)}`,
        { cause: error },
      );
    }
  }
}
