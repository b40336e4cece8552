import { rendererName } from '../core/session.js';

/** Names this browser's WebGL 2 renderer, or gives null if it has none. */
export function describeRenderer() {
  const gl = document.createElement('canvas').getContext('webgl2');
  const name = gl && rendererName(gl);
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return name;
}
