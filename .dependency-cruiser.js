/** The folders of src/, lowest first, each with the folders that it may import. docs/architecture.md explains them. */
const BASE = ['geometry', 'timeline', 'commit', 'platform', 'graphics'];
const VIEWS = [...BASE, 'layers', 'views'];
const SUBSYSTEMS = [...VIEWS, 'gestures', 'constraints', 'accessibility'];
const LIBRARY = [...SUBSYSTEMS, 'controls', 'controllers', 'compositor', 'gpu'];
const HOSTS = [...LIBRARY, 'hosts', 'hosts/browser', 'hosts/node'];

const MAY_IMPORT = {
  geometry: [],
  timeline: ['geometry'],
  commit: ['geometry'],
  platform: ['geometry'],
  graphics: ['geometry', 'platform'],
  layers: BASE,
  compositor: ['geometry', 'timeline', 'commit'],
  gpu: ['geometry', 'commit', 'compositor'],
  views: [...BASE, 'layers'],
  gestures: VIEWS,
  constraints: VIEWS,
  accessibility: VIEWS,
  controls: SUBSYSTEMS,
  controllers: [...SUBSYSTEMS, 'controls'],
  hosts: LIBRARY,
  'hosts/browser': [...LIBRARY, 'hosts'],
  'hosts/node': [...LIBRARY, 'hosts'],
  'hosts/public': HOSTS,
  testing: HOSTS,
  inspector: HOSTS,
  device: HOSTS,
  nib: [...HOSTS, 'device'],
  cli: [...HOSTS, 'testing', 'nib'],
};

/** The files directly in hosts/ are shared, and stand below both hosts. Its list of exports stands above them. */
const FILES = { hosts: 'hosts/(?!public\\.ts$)[^/]+$', 'hosts/public': 'hosts/public\\.ts$' };
const pattern = (folder) => FILES[folder] ?? `${folder}/`;
const inFolders = (folders) => `^src/(${folders.map(pattern).join('|')})`;
const refuse = (name, from, to) => ({ name, severity: 'error', from, to });

// A folder may import only folders that stand before it, so no two can import each other, even through a third.
Object.entries(MAY_IMPORT).forEach(([folder, allowed], index, rows) => {
  const later = rows.slice(index).find(([name]) => allowed.includes(name));
  if (later) throw new Error(`${folder} may not import ${later[0]}: that allows a cycle between folders`);
});

export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) =>
      refuse(
        `imports-of-${folder.replace('/', '-')}`,
        { path: inFolders([folder]) },
        { path: '^src/', pathNot: inFolders([folder, ...allowed]) },
      ),
    ),
    refuse('folder-not-in-the-table', {}, { path: '^src/[^/]+/', pathNot: inFolders(Object.keys(MAY_IMPORT)) }),
    refuse('only-gpu-touches-gl', { path: '^src/', pathNot: '^src/gpu/' }, { path: '^shaders/|/twgl\\.js/' }),
    refuse(
      'node-modules-stay-out-of-the-browser',
      { path: '^src/[^/]+/', pathNot: inFolders(['hosts/node', 'testing', 'cli']) },
      { dependencyTypes: ['core'] },
    ),
    refuse('src-stands-alone', { path: '^src/' }, { path: '^(test|bench|examples|scripts)/' }),
    refuse('unresolved', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default', 'types'],
      mainFields: ['module', 'main', 'types'],
    },
  },
};
