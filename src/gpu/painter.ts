import type { ScreenStats } from '../commit/commit.js';
import { Feature, NodeRecord, TEXTURE_UNITS } from '../commit/records.js';
import { areaOf } from '../compositor/box.js';
import { Blend, type Batch, type FramePlan, type Pass } from '../compositor/plan.js';
import type { Records } from '../compositor/records.js';
import { Blurrer } from './blur.js';
import { DrawList } from './draw-list.js';
import { Programs, Unit } from './programs.js';
import { TableTexture } from './table-texture.js';
import { allocations, createTexture, type Textures } from './textures.js';

const FIRST_VERTEX_CONVENTION = 0x8e4d;

/** Carries out frame plans. All that it holds belongs to one life of the GL context. */
export class Painter {
  readonly #programs: Programs;
  readonly #blurrer: Blurrer;
  readonly #list = new DrawList();
  readonly #tables: TableTexture[];
  readonly #indices: WebGLBuffer;
  #indexedQuads = 0;
  readonly #texelWidths = new Float32Array(TEXTURE_UNITS);
  readonly #texelHeights = new Float32Array(TEXTURE_UNITS);
  readonly #node = new Float32Array(NodeRecord.size);
  readonly #blank: WebGLTexture;
  readonly #projection = new Float32Array(4);
  readonly #clearColor = new Float32Array(4).fill(NaN);
  #blend: Blend | null = null;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly stats: ScreenStats,
    private readonly textures: Textures,
    private readonly records: Records,
    takesOffsets: boolean,
  ) {
    this.#programs = new Programs(gl);
    this.#blurrer = new Blurrer(gl, stats, textures, this.#programs);
    this.#tables = [this.#list.table, records.places, records.turns, records.looks, records.details, records.nodes].map(
      (table, i) => new TableTexture(gl, stats, table, Unit.list + i, i === 0 ? 1 : 4, takesOffsets),
    );
    this.#blank = createTexture(gl, gl.RGBA8, 1, 1, gl.LINEAR);
    this.#indices = gl.createBuffer();
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, this.#indices);
    gl.enable(gl.SCISSOR_TEST);
    gl.disable(gl.DITHER);
    // Metal and Direct3D take flat varyings from a triangle's first vertex, and emulate the last at a cost in every draw.
    const provoking = gl.getExtension('WEBGL_provoking_vertex') as { provokingVertexWEBGL(mode: number): void } | null;
    provoking?.provokingVertexWEBGL(FIRST_VERTEX_CONVENTION);
  }

  paint(plan: FramePlan): void {
    const { stats } = this;
    this.#list.write(plan.list, plan.listLength);
    for (let i = 0; i < this.#tables.length; i++) this.#tables[i].sync();
    for (let p = 0; p < plan.passCount; p++) {
      const pass = plan.passes[p];
      if (pass.target) stats.offscreenPasses++;
      else stats.pixelsRedrawn += areaOf(pass.scissor);
      this.#aim(pass);
      if (pass.clears) this.#clear(pass.clearColor);
      for (let b = pass.firstBatch; b < pass.endBatch; b++) {
        const batch = plan.batches[b];
        if (batch.blur) {
          this.#blurrer.run(batch.blur, pass);
          this.#blend = Blend.none;
          this.#aim(pass);
        }
        this.#draw(batch, pass, plan);
      }
      if (pass.blur) {
        this.#blurrer.run(pass.blur, pass);
        this.#blend = Blend.none;
      }
    }
  }

  free(): void {
    this.#programs.free();
    for (const table of this.#tables) table.free();
    this.gl.deleteBuffer(this.#indices);
    this.gl.deleteTexture(this.#blank);
  }

  /** The screen's rows run from the bottom up, and those of offscreen targets from the top down. */
  #aim({ target, width, height, scissor }: Pass): void {
    const { gl } = this;
    gl.bindFramebuffer(gl.FRAMEBUFFER, target ? this.textures.use(target).framebuffer : null);
    gl.viewport(0, 0, width, height);
    const rows = (scissor[3] - scissor[1]) | 0;
    gl.scissor(scissor[0] | 0, (target ? scissor[1] : height - scissor[3]) | 0, (scissor[2] - scissor[0]) | 0, rows);
    this.#projection[0] = 2 / width;
    this.#projection[1] = (target ? 2 : -2) / height;
    this.#projection[2] = -1;
    this.#projection[3] = target ? -1 : 1;
  }

  #clear(color: Float32Array): void {
    const { gl } = this;
    const set = this.#clearColor;
    if (color[0] !== set[0] || color[1] !== set[1] || color[2] !== set[2] || color[3] !== set[3]) {
      set.set(color);
      gl.clearColor(color[0], color[1], color[2], color[3]);
    }
    gl.clear(gl.COLOR_BUFFER_BIT);
  }

  #draw(batch: Batch, pass: Pass, plan: FramePlan): void {
    const { gl } = this;
    const { uniforms, features } = this.#programs.useQuads(batch.features, batch.heavy);
    if (features & Feature.texture) {
      // Units that the batch does not use still count as sampled, so they must not hold the pass's own target.
      for (let unit = 0; unit < (features & Feature.units ? TEXTURE_UNITS : 1); unit++) {
        const texture = batch.textures[unit];
        gl.activeTexture(gl.TEXTURE0 + unit);
        gl.bindTexture(gl.TEXTURE_2D, texture ? this.textures.use(texture).handle : this.#blank);
        this.#texelWidths[unit] = texture ? 1 / texture.width : 1;
        this.#texelHeights[unit] = texture ? 1 / texture.height : 1;
      }
      gl.uniform4fv(uniforms.texelWidths, this.#texelWidths);
      gl.uniform4fv(uniforms.texelHeights, this.#texelHeights);
    }
    if (!(features & Feature.scattered)) {
      for (let i = 0; i < NodeRecord.size; i++)
        this.#node[i] = this.records.nodes.data[batch.node * NodeRecord.size + i];
      gl.uniformMatrix4fv(uniforms.node, false, this.#node);
    }
    gl.uniform4fv(uniforms.projection, this.#projection);
    if (uniforms.rows) gl.uniform2f(uniforms.rows, pass.target ? 0 : pass.height, pass.target ? 1 : -1);
    this.#reserveIndices(batch.count);
    this.stats.quads += batch.count;
    const first =
      features & Feature.scattered ? this.#list.origin + batch.first : plan.list[batch.first] / TEXTURE_UNITS;
    const opaqueTarget = pass.clears && pass.clearColor[3] === 1;
    if (batch.blend === Blend.multiply && !opaqueTarget) {
      // No one blend function multiplies onto a translucent target. Two do, quad by quad: the second adds the source
      // where the target was clear.
      for (let i = 0; i < batch.count; i++) {
        gl.uniform2i(uniforms.range, first + i, this.#list.mask);
        this.#setBlend(Blend.multiply);
        this.#drawQuads(1);
        gl.blendFunc(gl.ONE_MINUS_DST_ALPHA, gl.ONE);
        this.#blend = null;
        this.#drawQuads(1);
      }
      return;
    }
    gl.uniform2i(uniforms.range, first, this.#list.mask);
    this.#setBlend(batch.blend);
    this.#drawQuads(batch.count);
  }

  #drawQuads(count: number): void {
    this.gl.drawElements(this.gl.TRIANGLES, count * 6, this.gl.UNSIGNED_INT, 0);
    this.stats.drawCalls++;
  }

  #setBlend(blend: Blend): void {
    const { gl } = this;
    if (blend === this.#blend) return;
    this.#blend = blend;
    if (blend === Blend.none) return gl.disable(gl.BLEND);
    gl.enable(gl.BLEND);
    if (blend === Blend.normal) gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    else if (blend === Blend.add) gl.blendFunc(gl.ONE, gl.ONE);
    else if (blend === Blend.screen) gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_COLOR);
    else if (blend === Blend.erase) gl.blendFunc(gl.ZERO, gl.ONE_MINUS_SRC_ALPHA);
    else if (blend === Blend.mask) gl.blendFunc(gl.ZERO, gl.SRC_ALPHA);
    else gl.blendFuncSeparate(gl.DST_COLOR, gl.ONE_MINUS_SRC_ALPHA, gl.ZERO, gl.ONE);
  }

  /** Every batch draws from the start of one buffer, which only ever grows. */
  #reserveIndices(quads: number): void {
    if (quads <= this.#indexedQuads) return;
    this.#indexedQuads = Math.max(1024, 2 ** Math.ceil(Math.log2(quads)));
    const indices = new Uint32Array(this.#indexedQuads * 6);
    const corners = [0, 1, 2, 2, 1, 3];
    for (let i = 0; i < indices.length; i++) indices[i] = Math.floor(i / 6) * 4 + corners[i % 6];
    this.gl.bufferData(this.gl.ELEMENT_ARRAY_BUFFER, indices, this.gl.STATIC_DRAW);
    allocations.count++;
    this.stats.bytesUploaded += indices.byteLength;
  }
}
