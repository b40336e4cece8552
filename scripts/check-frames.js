/**
 * Lays out every .xib and .storyboard in a folder at its design size, and compares each view with the frame that Xcode
 * saved. The saved frames of the views that constraints place are cut out of the file before it is read.
 *
 *   node scripts/check-frames.js <folder> [--all]
 */
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { BROWSER_BUNDLE, ROOT } from './source-bundle.js';

const TOLERANCE = 1;
const GOAL = 0.95;
const SIDES = ['x', 'y', 'width', 'height'];

/** A view is left out for the first of these that holds, and for no other reason. */
const REASONS = {
  unsaved: 'Xcode saved no <rect key="frame"> for it',
  unsettled: 'Xcode marks it misplaced or ambiguous, so its saved frame is not a solution',
  varied: 'a variation gives it another frame, or it is not installed in this size class',
  font: 'its frame changes when every font is made 25% larger or 20% smaller',
};
/** What places a view. Only the first counts towards the goal. */
const PLACERS = {
  solved: 'Placed by constraints or a stack view',
  cell: "Placed by their cell, in Quadkit's own style",
  saved: 'Placed by their saved frame and autoresizing',
};

async function loadSource() {
  const modules = 'file options xml source problems devices preview run nib-plan storyboard-plan kinds/view'.split(' ');
  const paths = ['index.node', 'headless', ...modules.map((name) => `nib/${name}`)];
  const outfile = join(ROOT, '.cache', `check-frames-${process.pid}.mjs`);
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  const stdin = { contents: paths.map((path) => `export * from './src/${path}.ts';`).join('\n'), resolveDir: ROOT };
  await build({
    ...BROWSER_BUNDLE,
    stdin,
    outfile,
    platform: 'node',
    packages: 'external',
    splitting: false,
    write: true,
  });
  return import(pathToFileURL(outfile).href).finally(() => rmSync(outfile));
}

const childWithKey = (element, key) => element.children.find(({ attributes }) => attributes.get('key') === key);
const isSet = (element, name) => element.attributes.get(name) === 'YES';

function savedFrame(element) {
  const rect = childWithKey(element, 'frame');
  return rect && Object.fromEntries(SIDES.map((side) => [side, Number(rect.attributes.get(side) ?? 0)]));
}

/** Notes each view's saved frame, and cuts out those that the solver has to find. */
function takeFrames(kit, file) {
  const views = [];
  file.root.visit((element) => {
    const isContent = element.name === 'tableViewCellContentView';
    if (!isContent && element.parent?.name !== 'subviews') return;
    const id = element.attributes.get('id');
    const cell = element.parent.parent?.parent;
    const isPart = ['textLabel', 'detailTextLabel', 'imageView'].some((name) => cell?.attributes.get(name) === id);
    const placer = isContent || isPart ? 'cell' : kit.isPlacedByConstraints(element, file) ? 'solved' : 'saved';
    views.push({ element, id, placer, saved: savedFrame(element) });
  });
  for (const { element, placer, saved } of views) {
    if (placer !== 'solved' || !saved) continue;
    element.children.splice(element.children.indexOf(childWithKey(element, 'frame')), 1);
    // With no size to start from, its other subviews would be stretched from nothing.
    element.attributes.set('autoresizesSubviews', 'NO');
  }
  return views;
}

/** What covers the top and the bottom of a view on Xcode's canvas. */
function canvasInsets(kit, plan, scene, element, device, size) {
  const { root } = plan.file;
  const holder = scene?.element ?? element;
  const tools = parseFloat(root.attributes.get('toolsVersion'));
  const [short, long] = [device.width, device.height].sort((a, b) => a - b);
  const isPad = short >= 700;
  const hasNotch = !isPad && long >= 812;
  const isUpright = device.height > device.width;
  let status = 20;
  if (hasNotch)
    status =
      { 844: 47, 926: 47, 852: 59, 932: 59, 874: 62, 956: 62 }[long] ?? (tools >= 21000 && long === 896 ? 48 : 44);
  // Xcode 11 to 13 draw no status bar on devices with a home button.
  else if (tools >= 14800 && tools < 21000) status = 0;
  if ((!isPad && !isUpright) || childWithKey(holder, 'simulatedStatusBarMetrics')?.name === 'nil') status = 0;
  const has = (key, container) => {
    const metrics = childWithKey(holder, key);
    return metrics ? metrics.name !== 'nil' : Boolean(scene) && kit.isUnder(container, plan, scene);
  };
  const bar = isPad && tools >= 14000 ? 50 : isPad || isUpright || short >= 414 ? 44 : 32;
  const top = status + (has('simulatedTopBarMetrics', 'navigationController') ? bar : 0);
  const tabs = has('simulatedBottomBarMetrics', 'tabBarController') && !isSet(holder, 'hidesBottomBarWhenPushed');
  const bottom = (hasNotch ? (isUpright ? 34 : 21) : 0) + (tabs ? 49 : 0);
  const side = hasNotch && !isUpright ? 44 : 0;
  if (size.width !== device.width) return { top: 0, left: 0, bottom: 0, right: 0 };
  // A view that is shorter than its device starts below opaque bars, and then ends above them.
  const lost = device.height - size.height;
  return {
    top: Math.max(0, top - lost),
    left: side,
    bottom: Math.max(0, bottom - Math.max(0, lost - top)),
    right: side,
  };
}

/** Each scene's view, each of a xib's views and each cell, alone, at its saved size. Gives the frames by id. */
function layOut(kit, plan, screen, fontFactor) {
  const frames = new Map();
  const measure = (objects, controller, size, insets) => {
    const window = new kit.UIWindow({ screen, hidden: false });
    window.rootViewController = new kit.UIViewController();
    window.rootViewController.addChildViewController(controller);
    if (insets) controller.additionalSafeAreaInsets = insets;
    controller.view.frame = { x: 0, y: 0, width: size.width, height: size.height };
    window.rootViewController.view.addSubview(controller.view);
    // Variations may set fonts, so they come first.
    window.layoutIfNeeded();
    for (const object of objects.values()) {
      const text = object.titleLabel ?? object;
      if (fontFactor === 1 || !text.font) continue;
      text.font = text.font.fontWithSize(text.font.pointSize * fontFactor);
      object.invalidateIntrinsicContentSize();
    }
    window.layoutIfNeeded();
    for (const [id, object] of objects) if (object instanceof kit.UIView && object.window) frames.set(id, object.frame);
    window.hidden = true;
  };
  const holding = (view) => Object.assign(new kit.UIViewController(), { view });
  const device = screen.bounds;
  const measureRun = (run, scene) => {
    for (const [id, object] of [...run.objects]) {
      const element = plan.file.byId.get(id);
      if (!(object instanceof kit.UIView) || object.superview || object.window || !element) continue;
      if (element.parent.name === 'subviews' || /Bar$|^toolbar$/.test(element.name)) continue;
      const size = savedFrame(element) ?? device;
      if (object instanceof kit.UITableViewCell) continue;
      const controller = run.controller?.viewIfLoaded === object ? run.controller : holding(object);
      measure(run.objects, controller, size, canvasInsets(kit, plan, scene, element, device, size));
    }
  };
  const measureCells = (run) => {
    for (const [id, cell] of run.objects) {
      const size = cell instanceof kit.UITableViewCell && savedFrame(plan.file.byId.get(id));
      if (!size) continue;
      const holder = new kit.UIView();
      cell.frame = { ...size, x: 0, y: 0 };
      holder.addSubview(cell);
      const own = [...run.objects].filter(([, view]) => view instanceof kit.UIView && view.isDescendantOfView(cell));
      measure(new Map(own), holding(holder), size);
    }
  };
  const runsOf = (scene) => {
    if (!scene) {
      const run = new kit.Run(plan.file);
      plan.instantiate({}, run);
      return [run];
    }
    const run = plan.run(scene);
    if (childWithKey(scene.element, 'view')) run.controller.loadViewIfNeeded();
    return run.viewRun ? [run, run.viewRun] : [run];
  };
  for (const scene of plan.scenes ? [...plan.scenes.values()].filter(({ top }) => top) : [null]) {
    for (const run of runsOf(scene)) measureRun(run, scene);
    // Cells are taken from objects of their own, which no table has shown.
    for (const run of runsOf(scene)) measureCells(run);
  }
  return frames;
}

const distance = (a, b) => Math.max(...SIDES.map((side) => Math.abs(a[side] - b[side])));
const show = (frame) => SIDES.map((side) => Number(frame[side].toFixed(2))).join(' ');

function reasonFor({ element, id, saved }, [frames, ...others]) {
  if (!saved) return 'unsaved';
  if (isSet(element, 'misplaced') || isSet(element, 'ambiguous')) return 'unsettled';
  let excluded = false;
  for (let each = element; each.parent?.name === 'subviews'; each = each.parent.parent) {
    const own = each.attributes.get('id');
    for (const variation of each.parent.parent.children.filter(({ name }) => name === 'variation'))
      variation.visit(
        ({ name, attributes }) => (excluded ||= name === 'exclude' && attributes.get('reference') === own),
      );
  }
  const overridden = element.children.some((child) => child.name === 'variation' && savedFrame(child));
  if (overridden || (excluded && !frames.has(id))) return 'varied';
  return frames.has(id) && others.some((other) => distance(other.get(id), frames.get(id)) > 0.01) ? 'font' : null;
}

/** Of a view that fonts move, whether each side that they do not move is right. */
function steadySides({ id, saved }, layouts) {
  const [found, ...others] = layouts.map((frames) => frames.get(id));
  return SIDES.filter((side) => others.every((other) => Math.abs(other[side] - found[side]) <= 0.01)).map((side) => ({
    matches: Math.abs(found[side] - saved[side]) <= TOLERANCE,
  }));
}

async function checkFile(kit, folder, name) {
  const root = kit.readXML(await kit.readText(join(folder, name), name), name);
  const file = new kit.NibFile(root, kit.checkOptions({ preview: true, onWarning() {} }));
  const views = takeFrames(kit, file);
  const plan = file.kind === 'xib' ? new kit.NibPlan(file) : new kit.StoryboardPlan(file);
  const first = plan.scenes && [...plan.scenes.values()].find(({ element }) => childWithKey(element, 'view'));
  const size = kit.deviceSize(root) ?? plan.designSize ?? file.designSize(first?.element);
  const screen = await kit.createHeadlessScreen({ ...size, scale: 2 });
  try {
    const layouts = [1, 1.25, 0.8].map((factor) => layOut(kit, plan, screen, factor));
    return views.map((view) => {
      const found = layouts[0].get(view.id);
      const reason = reasonFor(view, layouts);
      const label = `${name}:${view.element.line} <${view.element.name}> ${view.id}`;
      return {
        ...view,
        label,
        found,
        reason,
        steady: reason === 'font' ? steadySides(view, layouts) : [],
        matches: Boolean(view.saved && found) && distance(found, view.saved) <= TOLERANCE,
      };
    });
  } finally {
    screen.dispose();
  }
}

const [folder, option, ...rest] = process.argv.slice(2);
if (!folder || folder.startsWith('-') || (option ?? '--all') !== '--all' || rest.length > 0) {
  console.error('Usage: node scripts/check-frames.js <folder> [--all]\n--all lists each view that is left out');
  process.exit(2);
}
const kit = await loadSource();
const views = [];
for (const name of readdirSync(folder, { recursive: true })
  .filter((each) => /\.(xib|storyboard)$/i.test(each))
  .sort()) {
  try {
    views.push(...(await checkFile(kit, folder, name)));
  } catch (error) {
    if (!(error instanceof kit.FileError)) throw error;
    console.log(`Refused: ${error.message}`);
  }
}
const compared = views.filter(({ reason }) => !reason);
for (const { label, placer, saved, found } of compared.filter(({ matches }) => !matches))
  console.log(`Differs (${placer}): ${label}: saved ${show(saved)}, found ${found ? show(found) : 'no view'}`);
for (const [key, text] of Object.entries(REASONS)) {
  const list = views.filter(({ reason }) => reason === key);
  console.log(`Left out, since ${text}: ${list.length}`);
  if (option)
    for (const { label, saved, found } of list)
      console.log(`  ${label}${saved && found ? `: saved ${show(saved)}, found ${show(found)}` : ''}`);
}
const share = (list) => list.filter(({ matches }) => matches).length / list.length;
const figure = (list) =>
  list.length === 0
    ? 'none'
    : `${list.filter(({ matches }) => matches).length} of ${list.length} within ${TOLERANCE} point (${(100 * share(list)).toFixed(1)}%)`;
for (const [key, text] of Object.entries(PLACERS))
  console.log(`${text}: ${figure(compared.filter(({ placer }) => placer === key))}`);
console.log(`All: ${figure(compared)}`);
console.log(
  `Of the views that fonts move, the coordinates that stay: ${figure(views.flatMap(({ steady }) => steady))}`,
);
process.exitCode = compared.length === 0 || share(compared.filter(({ placer }) => placer === 'solved')) < GOAL ? 1 : 0;
