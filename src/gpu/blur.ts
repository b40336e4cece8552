import type { ScreenStats } from '../commit/commit.js';
import type { Blur, Pass, Texture } from '../compositor/plan.js';
import type { Programs } from './programs.js';
import type { GpuTexture, Textures } from './textures.js';

/** Carries out blurs: reduce, then along rows, then along columns. It leaves the viewport, target and unit 0 changed. */
export class Blurrer {
  /** A copy of what is blurred, and a target for the pass in the middle. */
  readonly #scratch: (GpuTexture | null)[] = [null, null];

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly stats: ScreenStats,
    private readonly textures: Textures,
    private readonly programs: Programs,
  ) {}

  run(blur: Blur, pass: Pass): void {
    const { gl, textures } = this;
    const { box, reduction } = blur;
    const width = box[2] - box[0];
    const height = box[3] - box[1];
    const columns = Math.ceil(width / reduction);
    const rows = Math.ceil(height / reduction);
    const output = textures.use(blur.output as Texture);
    const middle = this.#scratchTarget(1, columns, rows);
    let source = pass.target as GpuTexture | null;
    gl.activeTexture(gl.TEXTURE0);
    if (!source || box[0] !== 0 || box[1] !== 0) {
      const copy = this.#scratchTarget(0, width, height);
      gl.bindFramebuffer(gl.FRAMEBUFFER, source?.framebuffer ?? null);
      gl.activeTexture(gl.TEXTURE0);
      gl.bindTexture(gl.TEXTURE_2D, copy.handle);
      gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, box[0], source ? box[1] : pass.height - box[3], width, height);
      source = copy;
    }
    const { uniforms } = this.programs.useBlur();
    gl.disable(gl.BLEND);
    gl.viewport(0, 0, columns, rows);
    gl.scissor(0, 0, columns, rows);
    // Reducing and enlarging again blur a little by themselves.
    const variance = (blur.deviation / reduction) ** 2 - (reduction > 1 ? 0.25 : 0);
    gl.uniform1f(uniforms.deviation, Math.sqrt(Math.max(variance, 1e-4)));
    for (let step = 0; step < 3; step++) {
      const target = step === 1 ? middle : output;
      gl.bindTexture(gl.TEXTURE_2D, source.handle);
      gl.bindFramebuffer(gl.FRAMEBUFFER, target.framebuffer);
      gl.uniform2i(uniforms.size, step ? columns : width, step ? rows : height);
      gl.uniform2i(uniforms.direction, step & 1, step >> 1);
      gl.uniform3i(uniforms.reduce, reduction, Number(step === 0 && !pass.target), Number(blur.alphaOnly));
      gl.drawArrays(gl.TRIANGLES, 0, 3);
      source = target;
    }
    this.stats.drawCalls += 3;
    this.stats.offscreenPasses++;
  }

  #scratchTarget(index: number, width: number, height: number): GpuTexture {
    const { textures } = this;
    let target = this.#scratch[index];
    if (!target?.alive || target.width < width || target.height < height) {
      if (target?.alive) {
        width = Math.max(width, target.width);
        height = Math.max(height, target.height);
        textures.release(target);
      }
      target = this.#scratch[index] = textures.createTarget(width, height);
    }
    return textures.use(target);
  }
}
