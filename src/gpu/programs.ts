import { createProgram } from 'twgl.js';
import blurFragment from '../../shaders/blur.frag.glsl';
import common from '../../shaders/common.glsl';
import coverage from '../../shaders/coverage.glsl';
import fullscreenVertex from '../../shaders/fullscreen.vert.glsl';
import quadFragment from '../../shaders/quad.frag.glsl';
import quadVertex from '../../shaders/quad.vert.glsl';
import sampling from '../../shaders/sampling.glsl';
import shadow from '../../shaders/shadow.glsl';
import transition from '../../shaders/transition.glsl';
import { Feature, SHADER_CONSTANTS } from '../commit/records.js';

/** The texture unit of each sampler. The first four are a batch's textures. */
export const enum Unit {
  list = 4,
  places,
  turns,
  looks,
  details,
  nodes,
}

const SAMPLERS = [
  'texture0',
  'texture1',
  'texture2',
  'texture3',
  'list',
  'places',
  'turns',
  'looks',
  'details',
  'nodes',
];

/** Programs with no other features than these are quick to build. */
const SIMPLE = Feature.texture | Feature.solid | Feature.color | Feature.matrix | Feature.scattered | Feature.mixed;

/** The two programs that stand in for all others have the general features, and those and the rare ones. */
const RARE = Feature.paint | Feature.clipChain | Feature.perspective | Feature.particle | Feature.units;
const GENERAL = Feature.all & ~RARE & ~Feature.transition;

/** A screen's first programs are exact: a simple scene needs no more, and they build faster than a general one. */
const EARLY_PROGRAMS = 3;

/** How many heavy batches make do with a stand-in. */
const PATIENCE = 4;

/** A linked program, and its uniforms by their names without `u_`. */
export interface Program<Name extends string> {
  readonly handle: WebGLProgram;
  readonly features: number;
  readonly uniforms: Readonly<Record<Name, WebGLUniformLocation | null>>;
}

const QUAD_UNIFORMS = ['range', 'projection', 'rows', 'texelWidths', 'texelHeights', 'node'] as const;
const BLUR_UNIFORMS = ['size', 'direction', 'reduce', 'deviation'] as const;

export type QuadProgram = Program<(typeof QUAD_UNIFORMS)[number]>;

const shelves = /* @__PURE__ */ new WeakMap<WebGL2RenderingContext, Map<number, QuadProgram>>();

/** Lets the quad programs of a context that is never lost last as long as it does, for the next screen that uses it. */
export function keepPrograms(gl: WebGL2RenderingContext): void {
  shelves.set(gl, new Map());
}

/** Builds programs when they are first needed. */
export class Programs {
  readonly #quads = new Map<number, QuadProgram>();
  readonly #standIns = new Map<number, { program: QuadProgram; demand: number }>();
  #blur: Program<(typeof BLUR_UNIFORMS)[number]> | null = null;
  #current: WebGLProgram | null = null;

  constructor(private readonly gl: WebGL2RenderingContext) {}

  /**
   * Makes current a program that has these features. Building one stalls a frame, so a program with more features stands
   * in, unless batches that are `heavy` keep asking.
   */
  useQuads(features: number, heavy: boolean): QuadProgram {
    const exact = this.#quads.get(features);
    if (exact) return this.#use(exact);
    let standIn = this.#standIns.get(features);
    if (!standIn) {
      const rich = features & ~SIMPLE && !(features & Feature.transition);
      const wanted = features | GENERAL | (features & RARE ? RARE : 0);
      const early = this.#quads.size < EARLY_PROGRAMS;
      if (!rich || ((heavy || early) && !this.#quads.has(wanted))) return this.#build(features);
      this.#standIns.set(features, (standIn = { program: this.#quads.get(wanted) ?? this.#build(wanted), demand: 0 }));
    }
    return heavy && ++standIn.demand > PATIENCE ? this.#build(features) : this.#use(standIn.program);
  }

  /** A kept program is taken only when it would have been built, so that what a screen draws owes nothing to an earlier one. */
  #build(features: number): QuadProgram {
    const shelf = shelves.get(this.gl);
    const program = shelf?.get(features) ?? this.#linkQuads(features);
    shelf?.set(features, program);
    this.#quads.set(features, program);
    return this.#use(program);
  }

  #linkQuads(features: number): QuadProgram {
    const constants = Object.entries({ ...SHADER_CONSTANTS, FEATURES: features });
    const defines = constants.map(([name, value]) => `#define ${name} ${value}`).join('\n');
    return this.#link(
      // Every variant must place and map a quad alike to the last bit, since one may redraw part of what another drew.
      ['#pragma STDGL invariant(all)', defines, '#define VARYING out', common, quadVertex],
      [defines, '#define VARYING in', common, coverage, sampling, shadow, transition, quadFragment],
      QUAD_UNIFORMS,
      features,
    );
  }

  useBlur(): Program<(typeof BLUR_UNIFORMS)[number]> {
    return this.#use((this.#blur ??= this.#link([fullscreenVertex], [blurFragment], BLUR_UNIFORMS)));
  }

  free(): void {
    const quads = shelves.has(this.gl) ? [] : this.#quads.values();
    for (const program of [...quads, this.#blur]) if (program) this.gl.deleteProgram(program.handle);
    this.#quads.clear();
    this.#standIns.clear();
    this.#blur = this.#current = null;
  }

  #use<T extends Program<never>>(program: T): T {
    if (this.#current !== program.handle) this.gl.useProgram((this.#current = program.handle));
    return program;
  }

  #link<Name extends string>(
    vertex: string[],
    fragment: string[],
    names: readonly Name[],
    features = 0,
  ): Program<Name> {
    const { gl } = this;
    const sources = [vertex, fragment].map((chunks) => ['#version 300 es', ...chunks, ''].join('\n'));
    let log = '';
    const handle = createProgram(gl, sources, { errorCallback: (message: string) => (log += message) });
    if (!handle) throw new Error(`a shader failed to build: ${log}`);
    // This only marks them. They then go with their program, and do not wait for the garbage collector.
    gl.getAttachedShaders(handle)?.forEach((shader) => gl.deleteShader(shader));
    const uniforms = Object.fromEntries(names.map((name) => [name, gl.getUniformLocation(handle, `u_${name}`)]));
    const program = this.#use({ handle, features, uniforms } as Program<Name>);
    SAMPLERS.forEach((name, unit) => {
      const location = gl.getUniformLocation(handle, `u_${name}`);
      if (location) gl.uniform1i(location, unit);
    });
    return program;
  }
}
