import { CADisplayLink } from 'quadkit';
import { tiles } from '../shared/layout.js';
import { accents, box, colors, label, rect, swing } from '../shared/theme.js';

const PROSE = 'A label breaks its lines by Unicode’s rules, and lays them out again from widths that it has cached.';

export default function text(screen) {
  const eachFrame = (action) => new CADisplayLink({ screen, action: (link) => action(link.timestamp) }).addToRunLoop();
  const wave = (time, low, high) => Math.round(low + ((high - low) * (1 + Math.cos(time * 1.2))) / 2);

  tiles(screen, {
    'sizes and weights': (stage) => {
      label(stage, rect(26, 22, 200, 50), 'Display', { size: 42, weight: 700 });
      label(stage, rect(26, 74, 200, 30), 'A headline', { size: 23, weight: 600, textColor: colors.violet });
      label(stage, rect(26, 108, 200, 20), 'Body text, for reading', { size: 15, weight: 400 });
      label(stage, rect(26, 134, 200, 16), 'AND A SMALL CAPTION', { size: 10, textColor: colors.muted });
    },
    wrapping: (stage) => {
      const card = box(stage, rect(20, 18, 200, 144), colors.raised, 10);
      const prose = label(card, rect(12, 8, 176, 128), PROSE, { weight: 400, numberOfLines: 0 });
      prose.autoresizingMask = ['flexibleWidth'];
      eachFrame((time) => (card.frame = rect(20, 18, wave(time, 130, 200), 144)));
    },
    lineBreakMode: (stage) =>
      ['headTruncation', 'middleTruncation', 'tailTruncation', 'clip'].forEach((lineBreakMode, i) => {
        const row = box(stage, rect(20, 22 + i * 35, 200, 29), colors.raised, 8);
        const options = { lineBreakMode, textColor: accents[i], autoresizingMask: ['flexibleWidth'] };
        label(row, rect(10, 0, 180, 29), 'The quick brown fox jumps over it', options);
        eachFrame((time) => (row.frame = { ...row.frame, width: wave(time, 110, 200) }));
      }),
    adjustsFontSizeToFitWidth: (stage) =>
      [200, 150, 104].forEach((width, i) => {
        const row = box(stage, rect(120 - width / 2, 22 + i * 48, width, 40), colors.raised, 8);
        const options = {
          adjustsFontSizeToFitWidth: true,
          baselineAdjustment: 'alignCenters',
          textAlignment: 'center',
        };
        label(row, rect(12, 0, width - 24, 40), 'Shrink to fit', { size: 28, weight: 600, ...options });
      }),
    'new digits, no new pixels': (stage) => {
      const counter = label(stage, rect(26, 52, 200, 52), '', { size: 34, weight: 700, textColor: colors.mint });
      label(stage, rect(28, 106, 200, 18), 'microseconds on this page', { textColor: colors.muted, weight: 400 });
      counter.adjustsFontSizeToFitWidth = true;
      let start;
      eachFrame((time) => (counter.text = Math.round((time - (start ??= time)) * 1e6).toLocaleString('en')));
    },
    'each letter a view': (stage) =>
      [...'Hello'].reduce((x, letter, i) => {
        const view = label(stage, rect(x, 54, 0, 0), letter, { size: 58, weight: 700, textColor: accents[i] });
        view.sizeToFit();
        swing(view.layer, 'transform.translation.y', -10, 10, 0.8, { timeOffset: i * 0.18 });
        return x + view.frame.width;
      }, 46),
  });
}
