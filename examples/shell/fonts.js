import regular from '@fontsource/inter/files/inter-latin-400-normal.woff2' with { type: 'bytes' };
import medium from '@fontsource/inter/files/inter-latin-500-normal.woff2' with { type: 'bytes' };
import semibold from '@fontsource/inter/files/inter-latin-600-normal.woff2' with { type: 'bytes' };
import bold from '@fontsource/inter/files/inter-latin-700-normal.woff2' with { type: 'bytes' };
import { UIFont } from 'quadkit';

/** Makes Inter the system font, as it is in Node, so that pages look the same everywhere. */
export function loadFonts() {
  const faces = Object.entries({ 400: regular, 500: medium, 600: semibold, 700: bold });
  return Promise.all(
    faces.map(([weight, bytes]) => UIFont.load(bytes, { family: 'Inter', weight: Number(weight), system: true })),
  );
}
