import type { FontHost } from '../../platform/fonts.js';

export const browserFonts: FontHost = {
  systemFamilies: () => 'system-ui,sans-serif',
  genericFamilies: (name) => name,
  // A page may not list the machine's fonts.
  installed: () => new Map(),
  async load(source, family, { weight, style }) {
    const isAddress = typeof source === 'string' || source instanceof URL;
    const response = isAddress ? await fetch(source) : new Response(source as BodyInit);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const face = new FontFace(family, await response.arrayBuffer(), { weight: `${weight}`, style });
    document.fonts.add(await face.load());
  },
};
