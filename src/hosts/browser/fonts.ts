import type { FontHost } from '../../platform/fonts.js';

export const browserFonts: FontHost = {
  systemFamilies: () => 'system-ui,sans-serif',
  genericFamilies: (name) => name,
  // A page may not list the machine's fonts.
  installed: () => new Map(),
  async load(bytes, family, { weight, style }) {
    const face = new FontFace(family, bytes as BufferSource, { weight: `${weight}`, style });
    document.fonts.add(await face.load());
  },
};
