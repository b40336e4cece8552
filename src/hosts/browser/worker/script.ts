/**
 * The worker's whole program, as text. Text passes through any bundler, import map or CDN untouched, which a second
 * file would not. The build puts the bundle of `main.ts` in this module's place (see scripts/worker-plugin.js).
 */
export const workerScript: string = 'throw new Error("this build of Quadkit lacks the worker\'s script")';
