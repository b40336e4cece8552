import { whyNot } from '../engines/catalog.js';
import { findCapacity } from './capacity.js';
import { judgePictures } from './picture.js';
import { median, summarize } from './statistics.js';

/**
 * How long to measure. A round gives each engine a fresh page; in it the engines take turns of `turnSeconds` each.
 * Start-up is sampled `starts` times.
 */
export const PACES = {
  quick: { rounds: 1, turns: 3, turnSeconds: 0.15, starts: 2 },
  targets: { rounds: 1, turns: 5, turnSeconds: 0.3, starts: 5 },
  full: { rounds: 3, turns: 4, turnSeconds: 0.5, starts: 9 },
};

export const MAX_COUNT = 1_000_000;

/** Code that runs once a frame boxes its numbers until V8 has seen many frames, so allocations use a small scene. */
const STEADY = { count: 1000, frames: 1500, seconds: 60 };

const rotated = (list, by) => list.map((_, i) => list[(i + by) % list.length]);
const middleOf = (values) => (values.length > 0 ? Math.round(median(values) * 1000) / 1000 : null);

/** The samples of one engine on one scene, over all rounds. */
class Measurement {
  finished = [];
  main = [];
  gpu = [];
  heap = [];
  removal = [];
  counts = {};
  extras = {};
  picture = null;
  failure = null;
  handle = null;

  constructor(engine) {
    this.engine = engine;
  }

  /** Runs a step unless an earlier one failed. A failure ends this measurement and no other. */
  async attempt(step) {
    if (this.failure !== null) return;
    try {
      await step(this);
    } catch (error) {
      this.failure = String(error?.message ?? error).split('\n')[0];
      await this.close();
    }
  }

  async close() {
    await this.handle?.close();
    this.handle = null;
  }

  figures() {
    return {
      frameMs: summarize(this.finished),
      mainMs: summarize(this.main),
      gpuMs: summarize(this.gpu),
      drawCalls: null,
      bytesUploaded: null,
      textureBytes: null,
      ...this.counts,
      heapBytes: middleOf(this.heap),
      removeMs: middleOf(this.removal),
      allocatedBytes: null,
      ...this.extras,
    };
  }
}

/**
 * Measures scenes through a driver, which opens sessions in Chromium, in frames of a page, or in Node processes.
 *
 * A driver has `open({engine, scene})`, and `together` if several sessions may be open at once. What `open` gives has
 * `call(method, options)` and `close()`, and where the driver can, `threadTime`, `heapBytes`, `screenshot`, `profile`
 * and `allocations`.
 */
export class Runner {
  constructor(driver, pace, { onProgress = () => {}, onPicture = null, profile = false } = {}) {
    Object.assign(this, { driver, pace, onProgress, onPicture, profile });
  }

  /** Gives one case for each engine. `allocations` names the engines whose allocations are to be sampled. */
  async measureScene({ scene, engines, count = scene.count ?? 1, allocations = [] }) {
    const job = { scene, count, allocations };
    const all = engines.filter((engine) => !whyNot(engine, scene, count)).map((engine) => new Measurement(engine));
    try {
      if (scene.measures === 'startup') await this.#measureStarts(job, all);
      else await this.#measureFrames(job, all);
    } finally {
      for (const each of all) await each.close();
    }
    const drawn = all.filter((each) => each.picture && each.failure === null);
    const verdicts = judgePictures(new Map(drawn.map((each) => [each.engine.name, each.picture])), scene.tolerance);
    return engines.map((engine) => {
      const key = { scene: scene.name, engine: engine.name, count };
      const found = all.find((each) => each.engine === engine);
      if (!found) return { ...key, status: 'skipped', reason: whyNot(engine, scene, count) };
      if (found.failure !== null) return { ...key, status: 'failed', reason: found.failure };
      return {
        ...key,
        status: 'ok',
        ...found.figures(),
        picture: verdicts.get(engine.name) ?? { status: 'unchecked' },
      };
    });
  }

  async #each(job, list, activity, step) {
    for (const each of list) {
      await each.attempt(() => {
        this.onProgress(`${job.scene.name}: ${each.engine.name}, ${activity}`);
        return step(each);
      });
    }
  }

  async #measureFrames(job, all) {
    const { rounds, turns } = this.pace;
    for (let round = 0; round < rounds; round++) {
      const order = rotated(all, round);
      const where = `round ${round + 1} of ${rounds}`;
      for (const group of this.driver.together ? [order] : order.map((each) => [each])) {
        await this.#each(job, group, `${where}, building`, (each) => this.#begin(job, each));
        for (let turn = 0; turn < turns; turn++) {
          await this.#each(job, rotated(group, turn), `${where}, turn ${turn + 1}`, (each) => this.#turn(each));
        }
        await this.#each(job, group, `${where}, ending`, (each) => this.#end(each, round === rounds - 1));
      }
    }
    const sampled = all.filter((each) => job.allocations.includes(each.engine.name));
    await this.#each(job, sampled, 'sampling allocations', (each) => this.#sampleAllocations(job, each));
  }

  async #begin(job, each) {
    const handle = (each.handle = await this.driver.open({ engine: each.engine, scene: job.scene }));
    await handle.call('create');
    each.emptyHeap = await handle.heapBytes?.();
    await handle.call('build', { count: job.count });
    await this.#takePicture(job, each);
    each.counts = await handle.call('counts', { frames: 1 });
    await this.#play(handle, () => handle.call('turn', { seconds: this.pace.turnSeconds }));
    each.finished.push([]);
    each.main.push([]);
  }

  async #takePicture(job, each) {
    const options = { png: this.onPicture !== null && !each.picture };
    const picture = (await each.handle.call('picture', options)) ?? (await each.handle.screenshot?.());
    if (options.png && picture?.png) await this.onPicture(job.scene, each.engine, picture.png);
    each.picture = picture?.blocks ?? null;
  }

  async #play(handle, action) {
    await handle.call('resume');
    const result = await action();
    await handle.call('pause');
    return result;
  }

  /** Gives what `action` gives, and the processor time that the session's main thread spent, if the driver knows. */
  async #onThread(handle, action) {
    return handle.threadTime ? handle.threadTime(action) : { value: await action(), milliseconds: null };
  }

  async #turn(each) {
    const { handle } = each;
    const turn = () => handle.call('turn', { seconds: this.pace.turnSeconds });
    const { value, milliseconds } = await this.#play(handle, () => this.#onThread(handle, turn));
    each.finished.at(-1).push(value.finished);
    each.main.at(-1).push(milliseconds === null ? value.submitted : [milliseconds / value.finished.length]);
  }

  async #end(each, last) {
    const { handle } = each;
    const heap = await handle.heapBytes?.();
    if (typeof heap === 'number') each.heap.push(Math.max(0, heap - each.emptyHeap));
    if (this.pace.gpu !== false) each.gpu.push([await handle.call('gpuTimes', { frames: 3 })]);
    if (last && this.profile && handle.profile) {
      const turn = () => handle.call('turn', { seconds: Math.max(2, this.pace.turnSeconds) });
      each.extras.profile = await this.#play(handle, () => handle.profile(turn));
    }
    const removal = await handle.call('remove');
    if (removal !== null) each.removal.push(removal);
    await each.close();
  }

  async #sampleAllocations(job, each) {
    const handle = (each.handle = await this.driver.open({ engine: each.engine, scene: job.scene }));
    if (handle.allocations) {
      await handle.call('create', { display: true });
      await handle.call('build', { count: Math.min(job.count, STEADY.count) });
      await handle.call('counts', { frames: 1 });
      await handle.call('resume');
      const frames = 20;
      const sample = () => handle.allocations(() => handle.call('play', { frames }));
      // Starting the profiler drops frames, and the first frame that is missed sends V8 back to unoptimised code.
      await handle.call('play', { frames });
      await sample();
      await handle.call('play', { frames: STEADY.frames, seconds: STEADY.seconds });
      const { bytes, sites } = await sample();
      each.extras.allocatedBytes = Math.round(bytes / frames);
      each.extras.allocationSites = sites.map((site) => ({ ...site, bytes: Math.round(site.bytes / frames) }));
    }
    await each.close();
  }

  async #measureStarts(job, all) {
    const { starts } = this.pace;
    for (let start = 0; start < starts; start++) {
      await this.#each(job, rotated(all, start), `start ${start + 1} of ${starts}`, async (each) => {
        const handle = (each.handle = await this.driver.open({ engine: each.engine, scene: job.scene }));
        const run = async () => (await handle.call('create')) + (await handle.call('build', { count: job.count }));
        const { value, milliseconds } = await this.#onThread(handle, run);
        (each.finished[0] ??= []).push([value]);
        if (milliseconds !== null) (each.main[0] ??= []).push([milliseconds]);
        if (start === 0) await this.#takePicture(job, each);
        await each.close();
      });
    }
  }

  /** For each engine that can draw `scene`, the most of its views that fit in a frame at 60 Hz. */
  async measureCapacity({ scene, engines }) {
    const results = [];
    for (const engine of engines.filter((each) => !whyNot(each, scene, 1))) {
      const limit = engine.maxCount ?? MAX_COUNT;
      const each = new Measurement(engine);
      const frameTime = async (count) => {
        this.onProgress(`most views at 60 Hz: ${engine.name}, trying ${count.toLocaleString('en')}`);
        const handle = (each.handle = await this.driver.open({ engine, scene }));
        await handle.call('create');
        await handle.call('build', { count });
        await handle.call('counts', { frames: 1 });
        const turn = () => this.#play(handle, () => handle.call('turn', { seconds: this.pace.turnSeconds }));
        await turn();
        const { finished } = await turn();
        await each.close();
        return median(finished);
      };
      let views = null;
      await each.attempt(async () => (views = await findCapacity(frameTime, limit)));
      results.push({ scene: scene.name, engine: engine.name, views, atLimit: views === limit, reason: each.failure });
    }
    return results;
  }

  /** Measures every job of a plan, and gives the `cases` and `capacity` of a run. */
  async run({ jobs, capacity }) {
    const { onProgress } = this;
    const steps = jobs.length + (capacity ? 1 : 0);
    const at = (step) => (this.onProgress = (message) => onProgress(message, step, steps));
    const cases = [];
    for (const [step, job] of jobs.entries()) {
      at(step);
      cases.push(...(await this.measureScene(job)));
    }
    at(jobs.length);
    const found = capacity ? await this.measureCapacity(capacity) : [];
    this.onProgress = onProgress;
    return { cases, capacity: found };
  }
}
