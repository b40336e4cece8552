import { element } from './element.js';

const count = (value) => Math.round(value).toLocaleString('en');

function bytes(value) {
  if (value < 1000) return `${count(value)} B`;
  return value < 1e6 ? `${(value / 1e3).toFixed(1)} kB` : `${(value / 1e6).toFixed(1)} MB`;
}

/** Shows a screen's `stats` in a <dl>, twice a second, until the function that it gives is called. */
export function watchStats(list, screen) {
  let before = screen.stats;
  let then = performance.now();

  function update() {
    const [stats, now] = [screen.stats, performance.now()];
    const frames = stats.frames - before.frames;
    const perFrame = (key) => (frames ? (stats[key] - before[key]) / frames : 0);
    const figures = {
      'frames a second': count(frames && (frames * 1000) / (now - then)),
      layers: count(stats.layers),
      'draw calls': count(perFrame('drawCalls')),
      quads: count(perFrame('quads')),
      'uploaded a frame': bytes(perFrame('bytesUploaded')),
      'of textures': bytes(stats.textureBytes),
      thread: screen.compositor,
    };
    const row = ([term, value]) => element('div', {}, element('dt', {}, term), element('dd', {}, value));
    list.replaceChildren(...Object.entries(figures).map(row));
    [before, then] = [stats, now];
  }

  update();
  const timer = setInterval(update, 500);
  return () => clearInterval(timer);
}
