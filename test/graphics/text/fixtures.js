import { createRequire } from 'node:module';
import { createCanvas } from '@napi-rs/canvas';

const { resolve } = createRequire(import.meta.url);

/** Paths of font files, by the family under which the tests load them. */
export const FONT_FILES = {
  Latin: resolve('@fontsource/inter/files/inter-latin-400-normal.woff2'),
  Slanted: resolve('@fontsource/inter/files/inter-latin-400-italic.woff2'),
  Arabic: resolve('@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2'),
  Hebrew: resolve('@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff2'),
  Thai: resolve('@fontsource/noto-sans-thai/files/noto-sans-thai-thai-400-normal.woff2'),
  Japanese: resolve('@fontsource/kosugi/files/kosugi-japanese-400-normal.woff2'),
  Emoji: resolve('twemoji-colr-font/twemoji.woff2'),
};

export const FAMILY = '👨‍👩‍👧‍👦';

/** A line in each script, with the direction of its paragraph. */
export const SAMPLES = {
  latin: ['AVATAR office, 1,274.70 Type', 'ltr'],
  arabic: ['مرحبا بالعالم، لا شكر على واجب', 'rtl'],
  hebrew: ['שָׁלוֹם עולם (בדיקה)!', 'rtl'],
  'Latin within Hebrew': ['אני אוהב Quad kit 25 מאוד.', 'rtl'],
  'Arabic within Latin': ['It is (مرحبا 123 بك) ok', 'ltr'],
  'emoji within Hebrew': ['😀 שלום 🎉 עולם', 'rtl'],
  japanese: ['日本語の文章を、折り返す。', 'ltr'],
  thai: ['สวัสดีครับยินดีต้อนรับสู่ที่นี่', 'ltr'],
  emoji: [`Hi ${FAMILY} 🇯🇵 👍🏽`, 'ltr'],
};

/** The width that Canvas 2D gives a whole string. */
export function canvasWidth(font, text) {
  const context = createCanvas(1, 1).getContext('2d');
  context.font = font.$face.css;
  context.textRendering = 'geometricPrecision';
  return context.measureText(text).width;
}

/** The box of a picture's pixels that are not nearly clear, and the sum of their alpha in whole pixels. */
export function inkOf({ width, height, data }) {
  const ink = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity, amount: 0 };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const alpha = data[(y * width + x) * 4 + 3];
      ink.amount += alpha / 255;
      if (alpha < 24) continue;
      ink.left = Math.min(ink.left, x);
      ink.top = Math.min(ink.top, y);
      ink.right = Math.max(ink.right, x + 1);
      ink.bottom = Math.max(ink.bottom, y + 1);
    }
  }
  return ink;
}
