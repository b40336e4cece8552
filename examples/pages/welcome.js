import { CAEmitterCell, CAEmitterLayer, CATransform3D, UIColor, UIImageView, UIView } from 'quadkit';
import { glow, landscape, picture } from '../shared/art.js';
import { fit, Page } from '../shared/layout.js';
import { accents, add, around, box, colors, gradient, label, rect, seeded, swing } from '../shared/theme.js';

const { concat, identity, rotation } = CATransform3D;

export default function welcome(screen) {
  const page = new Page(screen);
  const art = add(page, new UIView({ frame: rect(0, 0, 600, 520) }));
  const words = add(page, new UIView({ frame: rect(0, 0, 400, 230) }));
  addLight(art);
  addRibbon(art);
  addCards(art);
  addPlayer(art);
  addWords(words);

  page.layout = ({ width, height }) => {
    if (width > height) {
      fit(words, rect(width * 0.06, 0, width * 0.36, height * 0.92));
      fit(art, rect(width * 0.42, 0, width * 0.56, height));
    } else {
      fit(words, rect(24, 24, width - 48, height * 0.34));
      fit(art, rect(0, height * 0.38, width, height * 0.6));
    }
  };
}

function addWords(words) {
  [0, 1, 4, 3].forEach((accent, i) => box(words, rect((i % 2) * 15, 4 + (i >> 1) * 15, 13, 13), accents[accent], 3.5));
  label(words, rect(38, 0, 300, 36), 'Quadkit', { size: 24, weight: 700 });
  label(words, rect(0, 52, 400, 60), 'UIKit’s views,', { size: 50, weight: 700 });

  // Text is a layer like any other, so it can mask a gradient.
  const shine = gradient(words, rect(0, 108, 400, 64), {
    colors: [colors.amber, colors.coral, colors.violet, colors.sky],
    startPoint: { x: 0, y: 0.5 },
    endPoint: { x: 1, y: 0.5 },
  });
  shine.layer.mask = label(new UIView(), shine.bounds, 'on the GPU.', { size: 50, weight: 700 }).layer;

  const text = 'Layers, text, touch and Core Animation,\non WebGL 2, in a browser or in Node.';
  label(words, rect(0, 180, 380, 50), text, { size: 18, weight: 400, textColor: colors.muted, numberOfLines: 2 });
}

function addLight(art) {
  const radial = { type: 'radial', startPoint: { x: 0.5, y: 0.5 }, endPoint: { x: 1, y: 1 } };
  gradient(art, around(330, 240, 900, 760), { ...radial, colors: ['#6a4bff66', '#6a4bff1c', '#6a4bff00'] });
  const mote = { contents: glow(8), birthRate: 5, lifetime: 6, velocity: 14, emissionLongitude: -1.2, scale: 0.6 };
  const dust = new CAEmitterLayer({
    emitterShape: 'rectangle',
    emitterPosition: { x: 300, y: 280 },
    emitterSize: { width: 640, height: 480 },
    emitterCells: accents.map((color) => new CAEmitterCell({ ...mote, color, scaleRange: 0.4, alphaSpeed: -1 / 6 })),
    renderMode: 'additive',
  });
  art.layer.addSublayer(dust);
}

/** 1,680 views, each on an animation of its own that the compositor runs. */
function addRibbon(art) {
  const random = seeded(4);
  for (let column = 0; column < 120; column++) {
    const along = column / 119;
    for (let row = 0; row < 14; row++) {
      const across = row / 13 - 0.5;
      const x = -520 + along * 1200 + across * 40;
      const y = 484 - along ** 4.2 * 350 + Math.sin(along * 9) * 20 + across * (20 + 170 * along ** 1.5);
      const color = new UIColor({ hue: (0.5 + along * 0.58 + across * 0.08) % 1, saturation: 0.62, brightness: 1 });
      const size = 1.5 + along * 4.5 + random() * 1.2;
      const quad = box(art, around(x, y, size), color, size / 4, {
        opacity: 0.25 + along * 0.7 - Math.abs(across) / 3,
      });
      swing(quad.layer, 'position.y', y - 13, y + 13, 2.6, { timeOffset: along * 9 + across * 2 + 1 });
    }
  }
}

function addCards(art) {
  const deck = add(art, new UIView({ frame: art.bounds }));
  deck.layer.sublayerTransform = { ...identity, m34: -1 / 900 };
  ['Fjord', 'Nocturne', 'Mesa', 'Afterglow'].forEach((title, i) => {
    const card = box(deck, around(148 + i * 96, 246 - i * 6, 200, 290), colors.panel, 20, {
      transform: concat(rotation(-0.5, 0, 1, 0), rotation((i - 2) * 0.075, 0, 0, 1)),
      zPosition: i * 36 - 50,
      shadowOpacity: 0.55,
      shadowRadius: 20,
      shadowOffset: { width: -10, height: 16 },
    });
    const image = landscape([1, 3, 2, 0][i], 200, 290);
    add(
      card,
      new UIImageView({
        image,
        clipsToBounds: true,
        layer: { cornerRadius: 20, borderWidth: 1, borderColor: '#fff4' },
      }),
    );
    label(card, rect(18, 16, 160, 22), title, { size: 16, weight: 600 });
    swing(card.layer, 'position.y', -8, 8, 3, { additive: true, timeOffset: i * 0.7 });
  });
}

function addPlayer(art) {
  const glass = box(art, rect(96, 328, 300, 92), '#ffffff1f', 22, {
    backdropBlur: 14,
    borderWidth: 1,
    borderColor: '#ffffff38',
  });
  picture(glass, rect(14, 14, 64, 64), 0);
  label(glass, rect(92, 16, 140, 22), 'Afterglow', { size: 16, weight: 600 });
  label(glass, rect(92, 37, 150, 18), 'The Compositors', { textColor: '#fffb', weight: 400 });
  box(glass, rect(92, 68, 190, 4), '#fff3', 2);
  const played = box(glass, rect(92, 68, 120, 4), 'white', 2, { anchorPoint: { x: 0, y: 0.5 } });
  swing(played.layer, 'bounds.size.width', 4, 190, 30, { autoreverses: false, timingFunction: null, timeOffset: 14 });
  for (let i = 0; i < 5; i++) {
    const bar = box(glass, around(253 + i * 7, 36, 3.5, 20), 'white', 1.75);
    swing(bar.layer, 'bounds.size.height', 5, 26, 0.36 + ((i * 3) % 5) * 0.07, { timeOffset: i * 0.2 });
  }
}
