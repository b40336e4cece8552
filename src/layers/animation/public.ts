export type { CAAction, CAActions, CALayerStyle } from './actions.js';
