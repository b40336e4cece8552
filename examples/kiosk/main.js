// The kiosk with a page to itself. With `?board`, for a window that spans two displays, its right half is the order board.
import { createScreen } from 'quadkit';
import { element } from '../shell/element.js';
import { loadFonts } from '../shell/fonts.js';
import launch from './kiosk.js';

if (new URLSearchParams(location.search).has('board')) {
  document.body.append(element('canvas', { ariaLabel: 'Order board', tabIndex: -1 }));
}
await loadFonts();
const screens = [];
for (const canvas of document.querySelectorAll('canvas')) screens.push(await createScreen({ canvas }));
// For the browser's console, and for tests.
globalThis.kiosk = await launch(screens[0]);
