// The kiosk with a page to itself. With `?board`, for a window that spans two displays, its right half is the order board.
import { createScreen } from 'quadkit';
import { element } from '../shell/element.js';
import { loadFonts } from '../shell/fonts.js';
import launch from './kiosk.js';

if (new URLSearchParams(location.search).has('board')) {
  document.body.append(element('canvas', { ariaLabel: 'Order board', tabIndex: -1 }));
}

// A large panel is read from further away, so it shows about 720 by 1,280 points, enlarged, and drawn at its own resolution.
const canvases = document.querySelectorAll('canvas');
const sides = [innerWidth / canvases.length, innerHeight];
const zoom = Math.max(1, Math.min(Math.min(...sides) / 720, Math.max(...sides) / 1280));
document.body.style.setProperty('--zoom', zoom);
const scale = zoom > 1 ? zoom * devicePixelRatio : undefined;

await loadFonts();
const screens = [];
for (const canvas of canvases) screens.push(await createScreen({ canvas, scale }));
// For the browser's console, and for tests.
globalThis.kiosk = await launch(screens[0]);
