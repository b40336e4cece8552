import { guard } from '../platform/errors.js';

/** Something in a file that Quadkit shows otherwise than iOS does, or leaves out. */
export interface UINibWarning {
  /** The file's name. */
  readonly file: string;
  /** The line of the element, from 1. */
  readonly line: number;
  /** What it is, and what happens instead. */
  readonly message: string;
}

/** A fault in a file. Its message starts with the file's name and, where there is one, the line. */
export class FileError extends Error {
  constructor(file: string, line: number | null, message: string, options?: ErrorOptions) {
    super(`${file}${line === null ? '' : `:${line}`}: ${message}`, options);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A name from a file, fit for a message: short, in quotes, with no control characters. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text).replace(/\p{Cc}/gu, '?');

/** A file's warnings, each once, however often its objects are made. */
export class Warnings {
  readonly list: UINibWarning[] = [];
  readonly #seen = new Set<string>();

  constructor(
    private readonly file: string,
    private readonly listener: ((warning: UINibWarning) => void) | undefined,
  ) {}

  add(line: number, message: string): void {
    const { file, listener } = this;
    if (this.#seen.has(`${line} ${message}`)) return;
    this.#seen.add(`${line} ${message}`);
    const warning = Object.freeze({ file, line, message });
    this.list.push(warning);
    if (listener) guard('onWarning', () => listener(warning));
    else console.warn('%s', `Quadkit: ${file}:${line}: ${message}`);
  }
}
