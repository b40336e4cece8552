/** Designed scenes, checked through the kit that users have. After `-u`, look at each golden before committing it. */
import {
  CAGradientLayer,
  CAShapeLayer,
  CATransform3D,
  CGAffineTransform,
  UIBezierPath,
  UIFont,
  UIImage,
  UIImageView,
  UILabel,
  UIView,
  UIWindow,
} from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { toMatchRender } from 'quadkit/testing';
import { expect, onTestFinished, test } from 'vitest';

expect.extend({ toMatchRender });

/** Versions of Mesa round blends and filters differently, and may disagree on a pixel that an edge passes through. */
const ACROSS_MESA = { tolerance: 3, maxDifferingPixels: 12 };
const [PAPER, INK, SOFT, BLUE, CORAL, GOLD] = ['#eef1f6', '#1c2333', '#667089', '#3b6cf6', '#ff6b57', '#ffc145'];

const rect = (x, y, width, height) => ({ x, y, width, height });

async function openWindow(width, height, scale = 2) {
  const screen = await createHeadlessScreen({ width, height, scale });
  onTestFinished(() => screen.dispose());
  return new UIWindow({ screen, backgroundColor: PAPER, hidden: false });
}

function add(parent, view, layerStyle) {
  Object.assign(view.layer, layerStyle);
  parent.addSubview(view);
  return view;
}

const box = (parent, frame, backgroundColor, layerStyle) =>
  add(parent, new UIView({ frame, backgroundColor }), layerStyle);
const label = (parent, frame, text, options) => add(parent, new UILabel({ frame, text, textColor: INK, ...options }));

/** Makes a captioned tile of 80 points for each entry, four to a row. */
async function sheet(tiles) {
  const entries = Object.entries(tiles);
  const window = await openWindow(400, 12 + Math.ceil(entries.length / 4) * 112);
  entries.forEach(([caption, fill], i) => {
    const [x, y] = [16 + (i % 4) * 96, 16 + Math.floor(i / 4) * 112];
    fill(box(window, rect(x, y, 80, 80), 'white'));
    const font = UIFont.systemFontOfSize(11);
    label(window, rect(x - 8, y + 83, 96, 16), caption, { font, textColor: SOFT, textAlignment: 'center' });
  });
  return window.screen;
}

/** 48 by 24 points: a gold disc on blue, in a coral border. */
function flag() {
  const colourAt = (x, y) => {
    if (Math.min(x, y, 95 - x, 47 - y) < 6) return [255, 107, 87, 255];
    return Math.hypot(x - 47.5, y - 23.5) < 13 ? [255, 193, 69, 255] : [59, 108, 246, 255];
  };
  const data = Uint8Array.from(Array.from({ length: 96 * 48 }, (_, i) => colourAt(i % 96, Math.floor(i / 96))).flat());
  return UIImage.fromPixels({ width: 96, height: 48, data }, { scale: 2 });
}

test('views', async () => {
  const image = flag();
  const fitted = (options) => (tile) =>
    add(tile, new UIImageView({ image, frame: tile.bounds, clipsToBounds: true, ...options }));
  const screen = await sheet({
    'scale to fill': fitted({ contentMode: 'scaleToFill' }),
    'aspect fit': fitted({ contentMode: 'scaleAspectFit' }),
    'aspect fill': fitted({ contentMode: 'scaleAspectFill' }),
    'bottom right': fitted({ contentMode: 'bottomRight' }),
    stretch: fitted({ contentStretch: rect(0.125, 0.25, 0.75, 0.5) }),
    'group alpha'(tile) {
      const group = add(tile, new UIView({ frame: tile.bounds, alpha: 0.5 }));
      box(group, rect(12, 12, 38, 38), CORAL);
      box(group, rect(30, 30, 38, 38), BLUE);
    },
    'turned clip'(tile) {
      const clip = box(tile, rect(16, 16, 48, 48), GOLD, { masksToBounds: true });
      clip.transform = CGAffineTransform.rotation(Math.PI / 6);
      box(clip, rect(-50, 24, 200, 100), BLUE);
    },
    autoresizing(tile) {
      const panel = box(tile, rect(8, 8, 32, 32), BLUE);
      box(panel, rect(4, 4, 24, 8), 'white').autoresizingMask = ['flexibleWidth'];
      box(panel, rect(16, 16, 12, 12), GOLD).autoresizingMask = ['flexibleLeftMargin', 'flexibleTopMargin'];
      panel.frame = rect(8, 8, 64, 64);
    },
  });
  await expect(screen).toMatchRender('views', ACROSS_MESA);
});

test('effects', async () => {
  const inner = rect(14, 14, 52, 52);
  const shadow = { shadowOpacity: 0.45, shadowRadius: 4, shadowOffset: { width: 0, height: 3 } };
  const gradient = (options) => new CAGradientLayer({ frame: inner, colors: [GOLD, CORAL, BLUE], ...options });
  const disc = (frame) => new UIBezierPath({ ovalInRect: frame });
  const screen = await sheet({
    border: (tile) => box(tile, inner, GOLD, { cornerRadius: 14, borderWidth: 4, borderColor: INK }),
    'rounded clip'(tile) {
      box(box(tile, inner, BLUE, { cornerRadius: 20, masksToBounds: true }), rect(26, -9, 99, 99), CORAL);
    },
    shadow: (tile) => box(tile, inner, 'white', { cornerRadius: 10, ...shadow }),
    'content shadow'(tile) {
      const group = box(tile, inner, null, shadow);
      box(group, rect(0, 18, 52, 16), CORAL);
      box(group, rect(18, 0, 16, 52), CORAL);
    },
    gradient: (tile) => tile.layer.addSublayer(gradient({ cornerRadius: 10 })),
    mask: (tile) => tile.layer.addSublayer(gradient({ mask: new CAShapeLayer({ path: disc(rect(0, 0, 52, 52)) }) })),
    stroke(tile) {
      const style = { fillColor: null, strokeColor: BLUE, lineWidth: 8, lineCap: 'round', strokeEnd: 0.75 };
      tile.layer.addSublayer(new CAShapeLayer({ frame: tile.bounds, path: disc(rect(18, 18, 44, 44)), ...style }));
    },
    perspective(tile) {
      tile.layer.sublayerTransform = { ...CATransform3D.identity, m34: -1 / 120 };
      add(tile, new UIImageView({ image: flag(), frame: rect(8, 22, 64, 36) }), {
        transform: CATransform3D.rotation(0.8, 0, 1, 0),
      });
    },
  });
  await expect(screen).toMatchRender('effects', ACROSS_MESA);
});

test('text, in a view that has no window', async () => {
  const card = new UIView({ frame: rect(0, 0, 280, 180), backgroundColor: 'white' });
  const body = { font: UIFont.systemFontOfSize(14), textColor: SOFT };
  label(card, rect(16, 14, 180, 28), 'Night train', { font: UIFont.boldSystemFontOfSize(22) });
  label(card, rect(184, 14, 80, 28), '€48.50', { textColor: BLUE, textAlignment: 'right' });
  const story = 'Leaves Zürich at 21:40, follows the lakes through the dark, and reaches Kraków in time for breakfast.';
  label(card, rect(16, 46, 248, 56), story, { ...body, numberOfLines: 0 });
  box(card, rect(16, 112, 248, 0.5), SOFT);
  label(card, rect(16, 122, 248, 20), story, body);
  label(card, rect(16, 146, 248, 20), 'Ночной поезд · Νυχτερινό τρένο', { font: UIFont.italicSystemFontOfSize(14) });
  await expect(card).toMatchRender('text', { ...ACROSS_MESA, scale: 2 });
});

test.each(['flipFromLeft', 'curlUp', 'crossDissolve'])('the transition %s', async (type) => {
  const window = await openWindow(130, 160, 1);
  const container = box(window, rect(20, 24, 90, 112), null);
  const face = (text, backgroundColor) => {
    const font = UIFont.boldSystemFontOfSize(48);
    return new UILabel({
      frame: container.bounds,
      text,
      font,
      backgroundColor,
      textColor: 'white',
      textAlignment: 'center',
    });
  };
  const from = add(container, face('F', BLUE));
  await window.screen.advance(0);
  void UIView.transition({ from, to: face('R', CORAL), type, duration: 1 });
  await expect(window.screen).toMatchRender(type, { ...ACROSS_MESA, times: [0, 0.25, 0.4, 0.6, 0.75, 1] });
});
