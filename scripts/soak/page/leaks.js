// A leak for each measure, which `--leak` plants to show that the measure can fail. It is called after every visit.
import { UIImage, UIImageView } from 'quadkit';

const kept = [];
let gl;

export const LEAKS = {
  heap: () => kept.push(Array.from({ length: 20_000 }, (_, index) => ({ index }))),
  buffers: () => kept.push(new ArrayBuffer(2 << 20)),
  textureBytes({ windows: [window], scale }) {
    const pixels = { width: 400, height: 400, data: new Uint8Array(400 * 400 * 4).fill(1) };
    window.addSubview(new UIImageView({ image: UIImage.fromPixels(pixels, { scale }) }));
  },
  glObjects: () => (gl ??= new OffscreenCanvas(1, 1).getContext('webgl2')).createBuffer(),
  nodes: () => kept.push(...Array.from({ length: 4 }, () => document.createElement('div'))),
  listeners: () => ['resize', 'scroll', 'online'].forEach((type) => addEventListener(type, () => {})),
};
