import { UIImage, UIImageView } from 'quadkit';
import { disc, landscape, paint, picture } from '../shared/art.js';
import { tiles } from '../shared/layout.js';
import { accents, add, around, colors, rect, swing } from '../shared/theme.js';

const BADGE = `<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128" viewBox="0 0 64 64">
  <circle cx="32" cy="32" r="19" fill="#9d86ff"/>
  <circle cx="26" cy="24" r="4" fill="#bdadff"/><circle cx="38" cy="21" r="2" fill="#bdadff"/>
  <path d="M13.5 27A30 9 0 1 0 50.5 27" transform="rotate(-20 32 32) translate(0 -1)" fill="none" stroke="#ffc15e" stroke-width="3"/>
  <circle cx="8" cy="10" r="1.5" fill="#fff"/><circle cx="56" cy="54" r="1" fill="#fff"/>
</svg>`;

const HEART = ['.rr...rr.', 'rwrr.rrrr', 'rwrrrrrrr', 'rrrrrrrrd', '.rrrrrrd.', '..rrrrd..', '...rrd...', '....d....'];
const INKS = { '.': [0, 0, 0, 0], r: [255, 107, 122, 255], w: [255, 235, 238, 255], d: [196, 62, 96, 255] };

export default async function images(screen) {
  const planet = await UIImage.load(new Blob([BADGE]), { scale: 4 });
  const data = Uint8Array.from([...HEART.join('')].flatMap((key) => INKS[key]));
  const heart = UIImage.fromPixels({ width: 9, height: 8, data });
  const show = (stage, frame, image) => add(stage, new UIImageView({ frame, image }));

  tiles(screen, {
    'an SVG file': (stage) => show(stage, around(120, 90, 150), planet),
    'nearest and linear filters': (stage) => {
      show(stage, around(68, 90, 90, 80), heart).layer.magnificationFilter = 'nearest';
      show(stage, around(172, 90, 90, 80), heart);
    },
    contentsRect: (stage) => {
      const view = picture(stage, around(120, 90, 192, 128), 2);
      view.image = landscape(2, 192, 128, 6);
      swing(view.layer, 'contentsRect', rect(0, 0, 1, 1), rect(0.25, 0.2, 0.5, 0.5), 3);
    },
    animationImages: (stage) => {
      const frame = (phase) => (context) => {
        for (let i = 0; i < 12; i++) {
          const age = ((i - phase / 2 + 12) % 12) / 12;
          const angle = (i * Math.PI) / 6;
          disc(
            context,
            60 + 46 * Math.cos(angle),
            60 + 46 * Math.sin(angle),
            2 + 8 * age,
            `hsl(${160 + age * 90} 90% 68%)`,
          );
        }
      };
      const view = show(stage, around(120, 90, 120), null);
      view.animationImages = Array.from({ length: 24 }, (_, phase) => paint(120, 120, frame(phase), 2));
      view.startAnimating();
    },
    'one image, five tints': (stage) => {
      const flower = paint(56, 56, (context) => {
        for (let i = 0; i < 6; i++)
          disc(context, 28 + 16 * Math.cos(i * 1.047), 28 + 16 * Math.sin(i * 1.047), 10, 'white');
        disc(context, 28, 28, 9, colors.muted);
      });
      accents.forEach(
        (tint, i) => (show(stage, around(52 + i * 34, i % 2 ? 120 : 62, 56), flower).layer.tintColor = tint),
      );
    },
    imageOrientation: (stage) => {
      const cgImage = landscape(3, 62, 62);
      ['up', 'right', 'left', 'down'].forEach((orientation, i) => {
        const frame = around(86 + (i % 2) * 68, 56 + (i >> 1) * 68, 62);
        const view = show(stage, frame, new UIImage({ cgImage, orientation }));
        Object.assign(view.layer, { cornerRadius: 10, masksToBounds: true });
      });
    },
  });
}
