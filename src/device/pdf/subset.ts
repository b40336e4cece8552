// fontkit makes a subset by copying each glyph's bytes, but a WOFF2 file stores its glyphs in another form, and the
// copies are noise. This has it encode their outlines afresh, as it does for a variable font.
import type { Font, Path } from 'fontkit';

/** The inside of fontkit's subset of a TrueType font. */
interface TrueTypeSubset {
  readonly glyphEncoder?: { encodeSimple(path: Path): Uint8Array };
  readonly glyf: Uint8Array[];
  readonly loca: { offsets: number[]; version: number };
  readonly hmtx: { metrics: { advance: number; bearing: number }[] };
  offset: number;
  _addGlyph(id: number): number;
}

export function mendSubsets(font: Font): Font {
  if (font.type !== 'WOFF2') return font;
  const createSubset = font.createSubset.bind(font);
  font.createSubset = () => {
    const made = createSubset();
    const subset = made as unknown as TrueTypeSubset;
    const { glyphEncoder } = subset;
    if (!glyphEncoder) return made;
    subset._addGlyph = (id) => {
      const { path, advanceWidth: advance } = font.getGlyph(id);
      const blank = path.commands.length === 0;
      const bytes = blank ? new Uint8Array(0) : glyphEncoder.encodeSimple(path);
      // Offsets of 32 bits, since the outlines may have grown.
      subset.loca.version = 1;
      subset.loca.offsets.push(subset.offset);
      subset.hmtx.metrics.push({ advance, bearing: blank ? 0 : path.cbox.minX });
      subset.offset += bytes.length;
      return subset.glyf.push(bytes) - 1;
    };
    return made;
  };
  return font;
}
