import { cards, dashboard, labels, startup } from './interface.js';
import { spriteScenes } from './sprites.js';
import { churn, panels, tree } from './structure.js';

export const builtInScenes = [...spriteScenes, tree, panels, cards, labels, dashboard, churn, startup];
