// The graph of frame times, and the screen's counters.
import type { ScreenStats } from '../commit/commit.js';
import type { UIScreen } from '../views/screen.js';
import { element, prepareCanvas, setText } from './dom.js';
import { COLORS } from './style.js';
import type { FrameCost } from './tap.js';

const MAX_SAMPLES = 120;
const REFRESH_AT_60_HZ = 1000 / 60;

/** Frames further apart than this many milliseconds had a rest between them, and not a delay. */
const REST = 1000;

interface Sample extends FrameCost {
  /** Milliseconds since the frame before, or NaN after a rest. */
  readonly interval: number;
}

function compact(value: number, units: readonly string[]): string {
  const rank = Math.min(units.length - 1, Math.max(0, Math.floor(Math.log10(Math.round(value)) / 3)));
  return `${rank === 0 ? Math.round(value) : Number((value / 1000 ** rank).toPrecision(3))}${units[rank]}`;
}

const amount = (value: number): string => compact(value, ['', 'k', 'M', 'G']);
const bytes = (value: number): string => compact(value, [' B', ' kB', ' MB', ' GB']);
const whole = (value: number): string => value.toLocaleString('en');

/** The counter, its label, its format, and whether it is shown for one frame. */
const COUNTERS: readonly (readonly [keyof ScreenStats, string, (value: number) => string, boolean])[] = [
  ['drawCalls', 'draws', amount, true],
  ['quads', 'quads', amount, true],
  ['pixelsRedrawn', 'pixels', amount, true],
  ['bytesUploaded', 'uploaded', bytes, true],
  ['offscreenPasses', 'offscreen', amount, true],
  ['frames', 'frames', whole, false],
  ['missedFrames', 'missed', whole, false],
  ['layers', 'layers', whole, false],
  ['textures', 'textures', whole, false],
  ['textureBytes', 'memory', bytes, false],
];

export class FramesPane {
  readonly element: HTMLElement;
  readonly #graph = element('canvas', { class: 'graph', role: 'img', 'aria-label': 'Frame times' });
  readonly #rate = element('b', {}, 'Idle');
  readonly #times = ['commit', 'draw', 'interval'].map((name) =>
    element('span', { class: `time ${name}`, title: 'Milliseconds' }, name),
  );
  readonly #values = COUNTERS.map(([name]) => element('dd', { 'data-counter': name }, '–'));
  #samples: Sample[] = [];
  #stats: ScreenStats;
  /** When the count of frames was last seen to have grown. */
  #countedAt = -Infinity;
  #frameAt = -Infinity;
  #added = 0;
  #stale = true;

  constructor(private readonly screen: UIScreen) {
    this.#stats = screen.stats;
    const cells = COUNTERS.map(([name, label, , perFrame], i) =>
      element(
        'div',
        { title: `stats.${name}${perFrame ? ', for each recent frame' : ''}` },
        element('dt', {}, label),
        this.#values[i],
      ),
    );
    const heading = element('div', { class: 'rate' }, this.#rate, ...this.#times);
    this.element = element('div', { class: 'frames' }, heading, this.#graph, element('dl', {}, ...cells));
  }

  add(cost: FrameCost): void {
    const now = performance.now();
    this.#push({ ...cost, interval: now - this.#frameAt < REST ? now - this.#frameAt : NaN });
    this.#frameAt = now;
  }

  #push(sample: Sample): void {
    if (this.#samples.push(sample) > MAX_SAMPLES) this.#samples.shift();
    this.#added++;
    this.#stale = true;
  }

  /** Reads the counters. */
  refresh(): void {
    const { stats, compositor } = this.screen;
    const now = performance.now();
    const frames = stats.frames - this.#stats.frames;
    const interval = (now - this.#countedAt) / frames;
    const steady = frames > 0 && now - this.#countedAt < REST;
    // Of the frames that a worker draws by itself, only the number is known.
    if (compositor === 'worker' && steady && this.#added === 0) {
      for (let i = 0; i < Math.min(frames, MAX_SAMPLES); i++) this.#push({ commit: 0, draw: 0, interval });
    }
    setText(
      this.#rate,
      steady ? `${Math.round(1000 / interval)} fps` : frames > 0 || now - this.#countedAt < REST ? 'Drawing' : 'Idle',
    );
    COUNTERS.forEach(([name, , format, perFrame], i) => {
      if (!perFrame) setText(this.#values[i], format(stats[name]));
      else if (frames > 0) setText(this.#values[i], format((stats[name] - this.#stats[name]) / frames));
    });
    const recent = this.#added > 0 ? this.#samples.slice(-this.#added) : [];
    (['commit', 'draw', 'interval'] as const).forEach((name, i) => {
      const times = recent.map((sample) => sample[name]).filter((time) => time >= 0);
      const mean = times.reduce((sum, time) => sum + time, 0) / times.length;
      if (name === 'draw' && compositor === 'worker') setText(this.#times[i], 'in a worker');
      else if (times.length > 0) setText(this.#times[i], `${name} ${mean.toFixed(mean < 10 ? 1 : 0)}`);
    });
    this.#stats = stats;
    if (frames > 0) this.#countedAt = now;
    this.#added = 0;
    if (this.#stale) this.paint();
  }

  paint(): void {
    this.#stale = false;
    const context = prepareCanvas(this.#graph);
    const { clientWidth: width, clientHeight: height } = this.#graph;
    const samples = this.#samples;
    const longest = Math.max(0, ...samples.map(({ commit, draw }) => commit + draw));
    const refreshes = Math.min(8, Math.max(2, Math.ceil(longest / REFRESH_AT_60_HZ)));
    const unit = height / (refreshes * REFRESH_AT_60_HZ);
    const step = width / MAX_SAMPLES;
    samples.forEach(({ commit, draw, interval }, i) => {
      const x = width - (samples.length - i) * step;
      context.fillStyle = COLORS.commit;
      context.fillRect(x, height, step - 0.75, -commit * unit);
      context.fillStyle = COLORS.draw;
      context.fillRect(x, height - commit * unit, step - 0.75, -draw * unit);
      context.fillStyle = COLORS.interval;
      context.fillRect(x, Math.max(0, height - interval * unit - 1), step, 1.5);
    });
    const line = Math.round(height - REFRESH_AT_60_HZ * unit);
    context.fillStyle = '#ffffff26';
    context.fillRect(0, line, width, 1);
    context.font = '10px system-ui, sans-serif';
    context.lineWidth = 3;
    context.strokeStyle = COLORS.well;
    context.fillStyle = COLORS.quiet;
    context.strokeText('16.7 ms', 5, line - 4);
    context.fillText('16.7 ms', 5, line - 4);
  }
}
