// The four overlays. Each is read from the plans of a mirror of the screen's compositor.
import type { Commit } from '../commit/commit.js';
import { TEXTURE_UNITS } from '../commit/records.js';
import { areaOf } from '../compositor/box.js';
import { Blend, type Batch, type FramePlan, type Pass, type Texture } from '../compositor/plan.js';
import type { UIScreen } from '../views/screen.js';
import { Coverage } from './coverage.js';
import { element, tracePolygon } from './dom.js';
import { clipOf, footprint } from './footprint.js';
import { Mirror, Target } from './mirror.js';

export type OverlayName = 'damage' | 'blending' | 'overdraw' | 'offscreen';

type Key = readonly (readonly [label: string, color: readonly number[]])[];

const CLEAR = [0, 0, 0, 0];
const MAGENTA = [255, 45, 190, 255];
const YELLOW = [255, 214, 10, 255];
const RED = [255, 59, 48, 255];

export const OVERLAYS: Readonly<Record<OverlayName, { label: string; title: string; key: Key }>> = {
  damage: { label: 'Damage', title: 'What the last frame redrew', key: [['redrawn', MAGENTA]] },
  blending: {
    label: 'Blending',
    title: 'Where the GPU reads a pixel to write it',
    key: [
      ['opaque', [48, 209, 88, 100]],
      ['blended', [255, 59, 48, 110]],
      ['twice or more', [235, 20, 20, 175]],
    ],
  },
  overdraw: {
    label: 'Overdraw',
    title: 'How often a whole frame writes each pixel',
    key: [
      ['2×', [40, 110, 255, 140]],
      ['3×', [48, 209, 88, 150]],
      ['4×', [255, 170, 20, 165]],
      ['5× or more', [245, 30, 30, 190]],
    ],
  },
  offscreen: {
    label: 'Offscreen',
    title: 'What is drawn through a texture of its own',
    key: [
      ['kept', YELLOW],
      ['drawn in the last frame', RED],
    ],
  },
};

/** Damage of earlier frames fades over this many milliseconds. */
const FADE = 400;

const css = ([red, green, blue]: readonly number[], alpha: number): string => `rgb(${red} ${green} ${blue} / ${alpha})`;
const count = (value: number, noun: string): string => `${value.toLocaleString('en')} ${noun}${value === 1 ? '' : 's'}`;
const percent = (share: number): string => `${Number((share * 100).toFixed(1))}%`;

const passesOf = (plan: FramePlan): Pass[] => plan.passes.slice(0, plan.passCount);

function forEachQuad(plan: FramePlan, pass: Pass, visit: (quad: number, batch: Batch) => void): void {
  for (const batch of plan.batches.slice(pass.firstBatch, pass.endBatch)) {
    for (let i = 0; i < batch.count; i++) visit(Math.floor(plan.list[batch.first + i] / TEXTURE_UNITS), batch);
  }
}

interface Frame {
  readonly shownAt: number;
  readonly rects: readonly Float64Array[];
  readonly targets: ReadonlySet<Texture>;
  readonly offscreenPasses: number;
}

export class Overlays {
  /** It has a pixel for each of the screen's. */
  readonly canvas = element('canvas', { class: 'overlay', width: '0', height: '0' });
  /** The overlay's figures, in words. */
  summary = '';
  #name: OverlayName | null = null;
  #mirror: Mirror | null = null;
  #coverage: Coverage | null = null;
  #picture: ImageData | null = null;
  /** Oldest first. The last is never dropped. */
  #frames: Frame[] = [];
  #stale = false;
  /** Whether the mirror has a commit that it has not yet drawn. */
  #ahead = false;

  constructor(private readonly screen: UIScreen) {}

  get name(): OverlayName | null {
    return this.#name;
  }

  /** The mirror is made at the screen's next turn, and lasts only while there is an overlay. */
  set name(name: OverlayName | null) {
    this.#name = name;
    this.canvas.classList.toggle('grey', name !== null && name !== 'damage');
    this.#stale = true;
    if (name) return;
    this.#mirror = this.#coverage = this.#picture = null;
    this.#frames = [];
    this.summary = '';
    this.canvas.width = this.canvas.height = 0;
  }

  /** A worker animates with no turn on this thread, so the mirror must then be moved on from here. */
  get #followsWorker(): boolean {
    const { compositor, $loop } = this.screen;
    return compositor === 'worker' && $loop.frames !== null && (this.#mirror?.wakeTime ?? Infinity) < Infinity;
  }

  /** Whether `paint` has more to do. */
  get isBusy(): boolean {
    return this.#mirror !== null && (this.#stale || this.#frames.length > 1 || this.#followsWorker);
  }

  willCommit(commit: Commit): void {
    this.#mirror?.commit(commit);
    this.#ahead = true;
  }

  didDraw(time: number): void {
    const { $root, $context } = this.screen;
    this.#ahead = false;
    if (this.#name && !this.#mirror && $context.writer.isEmpty) this.#mirror = new Mirror($root, $context, time);
    const plan = this.#mirror?.frame(time);
    if (!plan) return;
    const passes = passesOf(plan);
    const targets = passes.flatMap(({ target }) => target ?? []);
    const blurred = passes.flatMap(({ blur }) => blur?.output ?? []);
    this.#frames = this.#frames.slice(-60);
    this.#frames.push({
      shownAt: performance.now(),
      rects: passes.filter(({ target }) => !target).map(({ scissor }) => Float64Array.from(scissor)),
      targets: new Set([...targets, ...blurred]),
      offscreenPasses: targets.length,
    });
    this.#stale = true;
  }

  paint(): void {
    const { canvas } = this;
    const { width, height, scale, now } = this.screen.$context;
    const mirror = this.#mirror;
    if (!mirror || this.#ahead) return;
    if (this.#followsWorker && now >= mirror.wakeTime) this.didDraw(now);
    if (this.#name !== 'damage') this.#frames = this.#frames.slice(-1);
    if (!this.#stale && this.#frames.length < 2) return;
    this.#stale = false;
    const size = { width: Math.round(width * scale), height: Math.round(height * scale) };
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    if (size.width * size.height === 0) return;
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.reset();
    context.lineWidth = Math.ceil(scale);
    if (this.#name === 'damage') this.summary = this.#paintDamage(context);
    else if (this.#name === 'offscreen') this.summary = this.#paintOffscreen(context, mirror);
    else this.summary = this.#paintCounts(context, mirror, this.#name === 'blending');
  }

  #paintDamage(context: CanvasRenderingContext2D): string {
    const now = performance.now();
    const last = this.#frames.at(-1);
    if (!last) return 'Nothing has been redrawn yet';
    this.#frames = this.#frames.filter((frame) => frame === last || now - frame.shownAt < FADE);
    const inset = context.lineWidth / 2;
    context.fillStyle = css(MAGENTA, 0.25);
    for (const frame of this.#frames) {
      context.strokeStyle = css(MAGENTA, frame === last ? 1 : 0.3 * (1 - (now - frame.shownAt) / FADE));
      for (const [left, top, right, bottom] of frame.rects) {
        if (frame === last) context.fillRect(left, top, right - left, bottom - top);
        context.strokeRect(left + inset, top + inset, right - left - 2 * inset, bottom - top - 2 * inset);
      }
    }
    const area = last.rects.reduce((sum, rect) => sum + areaOf(rect), 0);
    const share = percent(area / (this.canvas.width * this.canvas.height));
    return `${count(area, 'pixel')} in ${count(last.rects.length, 'rect')}, ${share} of the screen`;
  }

  #paintOffscreen(context: CanvasRenderingContext2D, mirror: Mirror): string {
    const plan = mirror.wholeFrame();
    const { records } = mirror;
    const last = this.#frames.at(-1);
    let shown = 0;
    for (const pass of passesOf(plan).filter(({ target }) => !target)) {
      forEachQuad(plan, pass, (quad, batch) => {
        const texture = records.quadTextures[quad];
        if (!(texture instanceof Target)) return;
        shown++;
        // A backdrop is blurred again whenever any of it is redrawn.
        const box = batch.blur?.box;
        const redrawn = box
          ? last?.rects.some((rect) => rect[0] < box[2] && rect[2] > box[0] && rect[1] < box[3] && rect[3] > box[1])
          : last?.targets.has(texture) || last?.targets.has(records.extras.get(quad)?.secondTexture as Texture);
        const clip = clipOf(records, quad);
        context.save();
        context.beginPath();
        context.rect(clip[0], clip[1], clip[2] - clip[0], clip[3] - clip[1]);
        context.clip();
        tracePolygon(context, footprint(records, quad));
        context.fillStyle = css(redrawn ? RED : YELLOW, 0.35);
        context.strokeStyle = css(redrawn ? RED : YELLOW, 1);
        context.fill();
        context.stroke();
        context.restore();
      });
    }
    return `${count(shown, 'picture')} on screen, ${last?.offscreenPasses ?? 0} drawn in the last frame`;
  }

  #paintCounts(context: CanvasRenderingContext2D, mirror: Mirror, onlyBlended: boolean): string {
    const { width, height } = this.canvas;
    if (this.#coverage?.width !== width || this.#coverage.height !== height) {
      this.#coverage = new Coverage(width, height);
      this.#picture = new ImageData(width, height);
    }
    const coverage = this.#coverage;
    const picture = this.#picture as ImageData;
    const plan = mirror.wholeFrame();
    for (const pass of passesOf(plan).filter(({ target }) => !target)) {
      // A colour that fills the screen is drawn by clearing to it.
      if (!onlyBlended && pass.clears && pass.clearColor[3] > 0) {
        coverage.add([0, 0, width, 0, width, height, 0, height], pass.scissor);
      }
      forEachQuad(plan, pass, (quad, { blend }) => {
        if (onlyBlended && blend === Blend.none) return;
        coverage.add(footprint(mirror.records, quad), clipOf(mirror.records, quad));
      });
    }
    const colors = OVERLAYS[onlyBlended ? 'blending' : 'overdraw'].key.map(([, color]) => color);
    const { sum, covered } = coverage.paint(picture, onlyBlended ? colors : [CLEAR, CLEAR, ...colors]);
    context.putImageData(picture, 0, 0);
    if (onlyBlended) return `${percent(covered / (width * height))} of the screen is blended`;
    return `${count(sum, 'pixel')} written, ${(sum / (width * height)).toFixed(2)}× the screen`;
  }
}
