import { createCanvas } from '@napi-rs/canvas';
import { decode } from 'fast-png';
import * as kit from 'quadkit';
import { describe, expect, test } from 'vitest';
import { BackingStore } from '../../src/graphics/backing-store.js';
import { Snapshot } from '../../src/graphics/snapshot.js';
import { hasPendingLoads, pendingLoads } from '../../src/platform/pending.js';
import { BLACK, BLUE, CLEAR, distance, GREEN, png, RED, WHITE } from './image-files.js';

const { UIBezierPath, UIColor, UIImage, UIRectFill } = kit;
const rect = (x, y, width, height) => ({ x, y, width, height });
const ALL = rect(0, 0, 40, 40);
const ORIGIN = { x: 0, y: 0 };
const card = await UIImage.load(png());

async function snapshotOf(image) {
  const { width, height, data } = decode(await kit.UIImagePNGRepresentation(image));
  return new Snapshot(width, height, data);
}

function draw(paint, { opaque = false, scale = 1 } = {}) {
  kit.UIGraphicsBeginImageContextWithOptions(ALL, opaque, scale);
  try {
    paint(kit.UIGraphicsGetCurrentContext());
    return snapshotOf(kit.UIGraphicsGetImageFromCurrentImageContext());
  } finally {
    kit.UIGraphicsEndImageContext();
  }
}

function fill(color, area = ALL) {
  new UIColor(color).setFill();
  UIRectFill(area);
}

describe('contexts', () => {
  test('an image context is in points, and an opaque one has no alpha', async () => {
    const shot = await draw(() => fill('#ff000080', rect(1, 1, 2, 2)), { opaque: true, scale: 2 });
    expect([shot.width, shot.pixel(1, 1), shot.pixel(5, 5), shot.pixel(6, 6)]).toEqual([
      80,
      BLACK,
      [128, 0, 0, 255],
      BLACK,
    ]);
  });

  test('they nest, and ending or popping too often does nothing', () => {
    const own = createCanvas(1, 1).getContext('2d');
    kit.UIGraphicsBeginImageContext(ALL);
    kit.UIGraphicsPushContext(own);
    kit.UIGraphicsEndImageContext();
    expect(kit.UIGraphicsGetCurrentContext()).toBe(own);
    expect(kit.UIGraphicsGetImageFromCurrentImageContext()).toBeNull();
    kit.UIGraphicsPopContext();
    expect(kit.UIGraphicsGetImageFromCurrentImageContext().scale).toBe(1);
    kit.UIGraphicsEndImageContext();
    kit.UIGraphicsPopContext();
    fill('red');
    card.drawInRect(ALL);
    expect(kit.UIGraphicsGetCurrentContext()).toBeNull();
  });

  test('a size past the limit is refused', () => {
    expect(() => kit.UIGraphicsBeginImageContext({ width: 1e5, height: 1e5 })).toThrow('above the limit');
    expect(kit.UIGraphicsGetCurrentContext()).toBeNull();
  });
});

describe('rects and blending', () => {
  test('UIRectFill replaces its own rect and no more', async () => {
    const shot = await draw(() => {
      fill('blue');
      fill('transparent', rect(0, 0, 10, 10));
      fill('#ff000080', rect(10, 0, 10, 10));
      fill('blue', rect(20.5, 20.5, 5, 5));
    });
    expect([shot.pixel(5, 5), shot.pixel(15, 5), shot.pixel(30, 30)]).toEqual([CLEAR, [255, 0, 0, 128], BLUE]);
    expect(distance(shot.pixel(20, 22), BLUE)).toBeLessThanOrEqual(1);
  });

  test('UIRectFrame lies inside its rect, and UIRectClip clips', async () => {
    const shot = await draw(() => {
      UIColor.redColor.set();
      kit.UIRectClip(rect(0, 0, 10, 40));
      kit.UIRectFrame(rect(2, 2, 20, 20));
    });
    expect([1, 2, 3, 21].map((x) => shot.pixel(x, 10))).toEqual([CLEAR, RED, CLEAR, CLEAR]);
  });

  test.each([
    ['normal', [128, 0, 127, 255]],
    ['multiply', [0, 0, 127, 255]],
    ['screen', [128, 0, 255, 255]],
    ['plusLighter', [128, 0, 255, 255]],
    ['clear', CLEAR],
    ['copy', [255, 0, 0, 128]],
    ['sourceIn', [255, 0, 0, 128]],
    ['sourceOut', CLEAR],
    ['destinationIn', [0, 0, 255, 128]],
    ['destinationOut', [0, 0, 255, 127]],
    ['destinationAtop', [0, 0, 255, 128]],
  ])('%s reaches only the shape', async (mode, expected) => {
    const area = rect(10, 10, 20, 20);
    const red = UIImage.fromPixels({ width: 1, height: 1, data: RED });
    for (const paint of [
      () => new UIBezierPath({ ovalInRect: area }).fillWithBlendMode(mode, 0.5),
      () => new UIBezierPath({ rect: area, lineWidth: 6 }).strokeWithBlendMode(mode, 0.5),
      () => red.drawInRect(area, mode, 0.5),
      () => (new UIColor('#ff000080').set(), kit.UIRectFillUsingBlendMode(area, mode)),
    ]) {
      const shot = await draw(() => (fill('blue'), UIColor.redColor.set(), paint()));
      expect(distance([shot.pixel(11, 20), shot.pixel(2, 2)], [expected, BLUE])).toBeLessThanOrEqual(1);
    }
  });

  test('an unknown blend mode is refused', () => {
    expect(() => kit.UIRectFrameUsingBlendMode(ALL, 'source-over')).toThrow('blendMode must be one of');
  });
});

describe('paths', () => {
  test('a stroke uses the style of its path, and leaves that of the context alone', async () => {
    const path = new UIBezierPath({ lineWidth: 4 });
    path.moveToPoint({ x: 0, y: 10 });
    path.addLineToPoint({ x: 40, y: 10 });
    path.setLineDash([10, 5], 2);
    const shot = await draw((context) => {
      UIColor.greenColor.setStroke();
      path.stroke();
      expect([context.lineWidth, context.getLineDash()]).toEqual([1, []]);
    });
    expect([shot.pixel(7, 8), shot.pixel(8, 8), shot.pixel(13, 11), shot.pixel(13, 12)]).toEqual([
      GREEN,
      CLEAR,
      GREEN,
      CLEAR,
    ]);
  });

  test('the fill rule applies to fill and addClip', async () => {
    const ring = new UIBezierPath({ rect: ALL, usesEvenOddFillRule: true });
    ring.appendPath(new UIBezierPath({ rect: rect(10, 10, 20, 20) }));
    for (const paint of [() => ring.fill(), () => (ring.addClip(), fill('black'))]) {
      const shot = await draw(paint);
      expect([shot.pixel(5, 5), shot.pixel(20, 20)]).toEqual([BLACK, CLEAR]);
    }
  });
});

describe('images', () => {
  test('drawAtPoint draws at the size in points', async () => {
    const shot = await draw(() => new UIImage({ cgImage: card, scale: 2 }).drawAtPoint({ x: 4, y: 4 }));
    expect([shot.pixel(3, 4), shot.pixel(5, 5), shot.pixel(19, 11), shot.pixel(20, 11)]).toEqual([
      CLEAR,
      RED,
      WHITE,
      CLEAR,
    ]);
  });

  test('a pattern colour tiles from the origin, and drawAsPatternInRect from the rect', async () => {
    const patternImage = new UIImage({ cgImage: card, scale: 2 });
    const filled = await draw(() => fill({ patternImage, alpha: 0.5 }, rect(8, 0, 32, 40)), { scale: 2 });
    expect([filled.pixel(20, 2), filled.pixel(36, 18)]).toEqual([
      [0, 255, 0, 128],
      [255, 0, 0, 128],
    ]);
    const tiled = await draw(() => patternImage.drawAsPatternInRect(rect(8, 0, 32, 40)));
    expect([tiled.pixel(10, 1), tiled.pixel(18, 9)]).toEqual([RED, GREEN]);
  });

  test('caps keep their size', async () => {
    const image = card.stretchableImageWithLeftCapWidth(20, 0);
    expect([image.leftCapWidth, image.topCapHeight, card.leftCapWidth]).toEqual([20, 0, 0]);
    expect(image.capInsets).toEqual({ top: 0, left: 20, bottom: 0, right: 11 });
    const shot = await draw(() => image.drawInRect(ALL));
    expect([shot.pixel(15, 2), shot.pixel(16, 2), shot.pixel(2, 17), shot.pixel(2, 22)]).toEqual([
      RED,
      GREEN,
      RED,
      BLUE,
    ]);
    expect(() => card.resizableImageWithCapInsets({ top: -1, left: 0, bottom: 0, right: 0 })).toThrow('capInsets.top');
  });

  test('slices show no seam at a fractional place and scale', async () => {
    const data = Array.from({ length: 900 }, () => RED).flat();
    const image = UIImage.fromPixels({ width: 30, height: 30, data }).resizableImageWithCapInsets({
      top: 10,
      left: 10,
      bottom: 10,
      right: 10,
    });
    const shot = await draw(() => image.drawInRect(rect(1.3, 1.3, 36, 37)), { scale: 1.37 });
    for (let i = 3; i < 50; i++) expect(shot.pixel(i, i)).toEqual(RED);
  });

  test('fromPixels copies, and checks', async () => {
    const data = new Uint8ClampedArray([9, 8, 7, 1]);
    const image = UIImage.fromPixels({ width: 1, height: 1, data }, { scale: 2 });
    data.fill(0);
    expect([image.size.width, (await snapshotOf(image)).pixel(0, 0)]).toEqual([0.5, [9, 8, 7, 1]]);
    expect(() => UIImage.fromPixels({ width: 2, height: 1, data })).toThrow('must be 8 for 2×1');
    expect(() => UIImage.fromPixels({ width: 1, height: 1, data: new Float32Array(4) })).toThrow('must be bytes');
  });

  test('a wrapped canvas changes at setNeedsDisplay', async () => {
    const context = createCanvas(2, 2).getContext('2d');
    const image = UIImage.fromSource(context.canvas);
    context.fillRect(0, 0, 2, 2);
    expect((await snapshotOf(image)).pixel(0, 0)).toEqual(CLEAR);
    image.setNeedsDisplay();
    expect((await snapshotOf(image)).pixel(0, 0)).toEqual(BLACK);
    expect(() => UIImage.fromSource('card.png')).toThrow('source must be a canvas');
  });

  test('JPEG is smaller at a lower quality', async () => {
    const [worst, best] = await Promise.all([0, 1].map((quality) => kit.UIImageJPEGRepresentation(card, quality)));
    expect(worst.length).toBeLessThan(best.length);
    expect(distance((await snapshotOf(await UIImage.load(best))).pixel(2, 2), RED)).toBeLessThan(8);
  });

  test('pendingLoads waits for loads that others start, and for failures', async () => {
    let last;
    void (async () => {
      await UIImage.load(new Uint8Array(3)).catch(() => null);
      last = await UIImage.load(png());
    })();
    await pendingLoads();
    expect([last.scale, hasPendingLoads()]).toEqual([1, false]);
  });
});

describe('a backing store', () => {
  const view = ({ bitmap }) => new Snapshot(bitmap.width, bitmap.height, bitmap.data);

  test('redraws and reports only the whole pixels of a rect', () => {
    const store = new BackingStore(40, 40, 2);
    const changes = [];
    store.draw(ALL, ORIGIN, true, () => fill('blue'));
    store.bitmap.observe((_, changed) => changes.push(changed));
    store.draw(rect(1.2, 1.2, 4, 4), { x: 100, y: 0 }, false, () => fill('red', rect(103, 0, 40, 40)));
    expect(changes).toEqual([rect(2, 2, 9, 9)]);
    expect([5, 6, 10, 11].map((x) => view(store).pixel(x, 5))).toEqual([BLUE, RED, RED, BLUE]);
    store.draw(rect(0, 0, 1, 1), ORIGIN, true, () => {});
    expect(view(store).pixel(0, 0)).toEqual(CLEAR);
  });

  test('passes on nothing from a callback that misbehaves', () => {
    const store = new BackingStore(40, 40, 1);
    const misbehave = (context) => {
      context.restore();
      kit.UIRectClip(rect(0, 0, 1, 1));
      context.globalAlpha = 0.5;
      context.save();
      kit.UIGraphicsPopContext();
      kit.UIGraphicsBeginImageContext(ALL);
      throw new Error('spilled');
    };
    expect(() => store.draw(ALL, ORIGIN, true, misbehave)).toThrow('spilled');
    expect(kit.UIGraphicsGetCurrentContext()).toBeNull();
    store.draw(ALL, ORIGIN, true, () => {
      new BackingStore(5, 5, 1).draw(ALL, ORIGIN, true, () => fill('red'));
      UIRectFill(ALL);
    });
    expect(view(store).pixel(30, 30)).toEqual(BLACK);
  });

  test('has a limit', () => {
    expect(() => new BackingStore(320, 20_000, 2)).toThrow('640×40000 pixels, above the limit');
  });
});

test('a snapshot saves exact straight alpha, and refuses a pixel outside it', async () => {
  const shot = new Snapshot(2, 1, new Uint8Array([255, 255, 255, 128, 9, 99, 199, 1]));
  expect(decode(await shot.toPNG()).data).toEqual(shot.data);
  expect(() => shot.pixel(2, 0)).toThrow('x must be a pixel from 0 to 1');
});
