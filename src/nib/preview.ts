// Shows a scene or a xib's view with no code, as Xcode's canvas does.
import { UINavigationController } from '../controllers/navigation/navigation-controller.js';
import { UIViewController } from '../controllers/view-controller.js';
import type { CGSize } from '../geometry/types.js';
import type { UIScreen } from '../views/screen.js';
import { UIView } from '../views/view.js';
import { UIWindow } from '../views/window.js';
import { isController } from './kinds/index.js';
import { NibPlan } from './nib-plan.js';
import { FileError, quoted } from './problems.js';
import type { Scene, StoryboardPlan } from './storyboard-plan.js';
import { UIStoryboard } from './storyboard.js';
import type { Element } from './xml.js';

export interface Preview {
  /** The size at which it was designed. */
  readonly size: CGSize;
  show(screen: UIScreen): UIWindow;
}

/** What a user may call an object, the most exact first. */
function namesOf(element: Element): (string | undefined)[] {
  const title = element.keyed('navigationItem')?.attributes.get('title');
  return [
    ...['storyboardIdentifier', 'id', 'userLabel', 'title', 'customClass'].map((name) => element.attributes.get(name)),
    title,
  ];
}

function choose(elements: readonly Element[], name: string | undefined, file: string, usual?: Element): Element {
  if (elements.length === 0) throw new FileError(file, null, 'it has no scene or view to show');
  if (name === undefined) return usual ?? elements[0];
  const names = elements.map(namesOf);
  for (let rank = 0; rank < names[0].length; rank++) {
    const at = names.findIndex((each) => each[rank] === name);
    if (at >= 0) return elements[at];
  }
  const list = names.map(
    (each) => `\n  ${[...new Set(each)].flatMap((one) => (one === undefined ? [] : quoted(one))).join(' or ')}`,
  );
  throw new FileError(file, null, `it has no scene ${quoted(name)}. Its scenes are:${list.join('')}`);
}

/** Whether a container with that tag holds a scene, or pushes it, so that it is designed under the container's bar. */
export function isUnder(container: string, plan: StoryboardPlan, wanted: Scene): boolean {
  const under = new Set([...plan.scenes.values()].filter(({ element }) => element.name === container));
  if (under.has(wanted)) return false;
  for (const { segues } of under) {
    for (const { kind, destination } of segues) {
      const next = plan.scenes.get(destination);
      if (next && /^(relationship|show|push)$/.test(kind)) under.add(next);
    }
  }
  return under.has(wanted);
}

function showIn(screen: UIScreen, content: object | undefined): UIWindow {
  const window = content instanceof UIWindow ? content : new UIWindow({ backgroundColor: 'white' });
  window.screen = screen;
  window.frame = screen.bounds;
  if (content instanceof UIViewController) window.rootViewController = content;
  else if (content instanceof UIView && content !== window) {
    const controller = new UIViewController();
    controller.view = content;
    window.rootViewController = controller;
  }
  window.makeKeyAndVisible();
  return window;
}

function underBar(rootViewController: UIViewController, translucent: boolean): UIViewController {
  const navigation = new UINavigationController({ rootViewController });
  navigation.navigationBar.translucent = translucent;
  return navigation;
}

/** `name` picks a scene, or one of a xib's top-level views. */
export function previewOf(plan: NibPlan | StoryboardPlan, name: string | undefined): Preview {
  const { file } = plan;
  if (plan instanceof NibPlan) {
    const { recipes } = plan.top;
    const shown = recipes
      .map(({ element }) => element)
      .filter((element) => element.keyed('frame') ?? isController(element));
    const ownerView = file.root
      .list('objects')
      .flatMap((each) => (each.name === 'placeholder' ? each.list('connections') : []))
      .find(({ attributes }) => attributes.get('property') === 'view')
      ?.attributes.get('destination');
    const element = choose(
      shown,
      name,
      file.root.file,
      shown.find(({ attributes }) => attributes.get('id') === ownerView),
    );
    const at = recipes.findIndex((recipe) => recipe.element === element);
    return { size: file.designSize(element), show: (screen) => showIn(screen, plan.instantiate({})[at]) };
  }
  const storyboard = new UIStoryboard({ name: '', $plan: plan });
  const scenes = [...plan.scenes.values()];
  const element = choose(
    scenes.map((scene) => scene.element),
    name,
    file.root.file,
    plan.initial?.element,
  );
  const scene = scenes.find((each) => each.element === element) as Scene;
  // An embedded or free-form scene has a size of its own. Under opaque bars, a view is only shorter than its device.
  const own = element.keyed('view')?.keyed('frame') && file.designSize(element);
  const device = storyboard.designSize;
  const underBars =
    own?.width === device.width && device.height - own.height <= 200 && !element.keyed('simulatedDestinationMetrics');
  return {
    size: own && !underBars ? own : device,
    show(screen) {
      const controller = plan.instantiate(scene.id, element);
      const wraps = isUnder('navigationController', plan, scene) && !('viewControllers' in controller);
      return showIn(screen, wraps ? underBar(controller, !(underBars && own.height < device.height)) : controller);
    },
  };
}
