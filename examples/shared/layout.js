// The two layouts that pages use: a grid of captioned tiles, and one scene that fits the screen.
import { CGAffineTransform, UIBezierPath, UIScrollView, UIView, UIWindow } from 'quadkit';
import { add, box, colors, label, rect } from './theme.js';

const GAP = 12;
const CAPTION = 34;
const STAGE = rect(0, 0, 240, 180);
const SMALLEST_ZOOM = 0.62;

/** A closed path through some points. */
export function polygon(points) {
  const path = new UIBezierPath();
  points.forEach((point, i) => (i ? path.addLineToPoint(point) : path.moveToPoint(point)));
  path.closePath();
  return path;
}

/** Has text and drawing below a layer drawn with as many pixels as they are shown with. */
export function sharpen(layer, scale) {
  layer.contentsScale = scale;
  for (const sublayer of layer.sublayers ?? []) sharpen(sublayer, scale);
  if (layer.mask) sharpen(layer.mask, scale);
}

/** Scales a view, and centres it in a rect. */
export function fit(view, { x, y, width, height }, largest = Infinity) {
  const zoom = Math.max(0.1, Math.min(width / view.bounds.width, height / view.bounds.height, largest));
  view.center = { x: x + width / 2, y: y + height / 2 };
  view.transform = CGAffineTransform.scale(zoom, zoom);
  sharpen(view.layer, zoom * view.window.screen.scale);
}

/** A window that calls `layout(bounds)` whenever its size changes. */
export class Page extends UIWindow {
  layout = null;

  constructor(screen) {
    super({ screen, backgroundColor: colors.night });
    this.makeKeyAndVisible();
  }

  layoutSubviews() {
    this.layout?.(this.bounds);
  }
}

/** Gives a view of a fixed size that is scaled to fit the screen. */
export function scene(screen, width, height) {
  const page = new Page(screen);
  const stage = add(page, new UIView({ frame: rect(0, 0, width, height) }));
  page.layout = (bounds) => fit(stage, bounds);
  return stage;
}

/** The grid that shows the tiles largest. Where they would be too small, it is taller than the screen. */
function chooseGrid(count, { width, height }) {
  let best;
  for (let columns = 1; columns <= count; columns++) {
    const rows = Math.ceil(count / columns);
    const tileWidth = (width - GAP) / columns - GAP;
    if (best && tileWidth < STAGE.width * SMALLEST_ZOOM) break;
    const tileHeight = (height - GAP) / rows - GAP;
    const zoom = Math.min(tileWidth / STAGE.width, (tileHeight - CAPTION) / STAGE.height);
    const score = zoom - 0.04 * (rows * columns - count);
    if (!best || score > best.score) best = { columns, rows, tileWidth, tileHeight, zoom, score };
  }
  const natural = (best.tileWidth * STAGE.height) / STAGE.width;
  const stageHeight = best.zoom < SMALLEST_ZOOM ? natural : Math.min(best.tileHeight - CAPTION, natural * 1.25);
  return { ...best, tileHeight: stageHeight + CAPTION };
}

/** Shows a tile for each entry of `{caption: (stage) => …}`. A stage is a view of 240 by 180 points. */
export function tiles(screen, builders) {
  const page = new Page(screen);
  const grid = add(page, new UIScrollView({ indicatorStyle: 'white', delaysContentTouches: false }));
  const items = Object.entries(builders).map(([text, build]) => {
    const tile = box(grid, STAGE, colors.panel, 14, { masksToBounds: true });
    const stage = add(tile, new UIView({ frame: STAGE }));
    const caption = label(tile, STAGE, text, {
      textColor: colors.muted,
      textAlignment: 'center',
      adjustsFontSizeToFitWidth: true,
      minimumFontSize: 10,
    });
    build(stage);
    return { tile, stage, caption };
  });

  page.layout = (bounds) => {
    const { columns, rows, tileWidth, tileHeight } = chooseGrid(items.length, bounds);
    const total = rows * (tileHeight + GAP) + GAP;
    const above = Math.max(0, (bounds.height - total) / 2);
    grid.frame = bounds;
    grid.contentSize = { width: bounds.width, height: Math.floor(total) };
    items.forEach(({ tile, stage, caption }, i) => {
      const vacant = i >= (rows - 1) * columns ? rows * columns - items.length : 0;
      const x = Math.round(GAP + ((i % columns) + vacant / 2) * (tileWidth + GAP));
      const y = Math.round(above + GAP + Math.floor(i / columns) * (tileHeight + GAP));
      const [width, height] = [tileWidth, tileHeight].map((side) => Math.max(CAPTION, Math.floor(side)));
      tile.frame = rect(x, y, width, height);
      caption.frame = rect(8, height - CAPTION, width - 16, CAPTION - 10);
      fit(stage, rect(0, 4, width, height - CAPTION));
    });
  };
}
