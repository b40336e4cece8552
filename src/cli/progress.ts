const BAR = 24;

/** Reports on standard error: a bar in a terminal, and in a log a line for each tenth. */
export class Progress {
  #step = 0;
  #barShown = false;

  constructor(
    private readonly total: number,
    private readonly quiet: boolean,
  ) {}

  show(done: number): void {
    const { total } = this;
    const { isTTY } = process.stderr;
    const step = Math.floor((done / total) * (isTTY ? 1000 : 10));
    if (this.quiet || total === 1 || step === this.#step) return;
    this.#step = step;
    const text = `Frame ${done} of ${total}`;
    const bar = '█'.repeat(Math.round((done / total) * BAR)).padEnd(BAR, '░');
    process.stderr.write(isTTY ? `\r${bar} ${text}` : `${text}\n`);
    this.#barShown = isTTY;
  }

  clear(): void {
    if (this.#barShown) process.stderr.write('\r\x1b[K');
    this.#barShown = false;
  }

  say(line: string): void {
    this.clear();
    if (!this.quiet) process.stderr.write(`${line}\n`);
  }
}
