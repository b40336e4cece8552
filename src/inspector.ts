// A panel that shows what a screen holds and how it is drawn.
export { showInspector, type Inspector } from './inspector/show.js';
