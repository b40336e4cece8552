import type { Commit } from './commit.js';

const INITIAL_WORDS = 1024;

/** Builds commits in one buffer, so that a steady frame allocates nothing. */
export class CommitWriter implements Commit {
  time = 0;
  words = new Float64Array(INITIAL_WORDS);
  length = 0;
  objects: unknown[] = [];
  snapshots: number[] = [];

  get isEmpty(): boolean {
    return this.length === 0 && this.snapshots.length === 0;
  }

  /** Makes room for `count` more words, and gives the index of the first. Read `words` only afterwards. */
  reserve(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.words.length) {
      const words = new Float64Array(Math.max(this.length, this.words.length * 2));
      words.set(this.words);
      this.words = words;
    }
    return at;
  }

  /** Writes an operation and its first one to three operands. */
  write(op: number, a: number, b?: number, c?: number): void {
    const at = this.reserve(b === undefined ? 2 : c === undefined ? 3 : 4);
    const words = this.words;
    words[at] = op;
    words[at + 1] = a;
    if (b !== undefined) words[at + 2] = b;
    if (c !== undefined) words[at + 3] = c;
  }

  /** Adds an operand that is not a number, and gives its index. */
  object(value: unknown): number {
    return this.objects.push(value) - 1;
  }

  /** Starts the next commit. A buffer that one large commit left mostly unused is given back. */
  reset(): void {
    if (this.words.length > 64 * INITIAL_WORDS && this.length * 4 < this.words.length) {
      this.words = new Float64Array(Math.max(INITIAL_WORDS, this.length * 2));
    }
    this.length = 0;
    if (this.objects.length > 0) this.objects = [];
    if (this.snapshots.length > 0) this.snapshots = [];
  }
}
