import { UINavigationController } from '../../controllers/navigation/navigation-controller.js';
import { UISplitViewController } from '../../controllers/split/public.js';
import { UITableViewController } from '../../controllers/table/public.js';
import { UITabBarController } from '../../controllers/tabs/tab-bar-controller.js';
import { UIViewController } from '../../controllers/view-controller.js';
import {
  UIBarButtonItem,
  UINavigationBar,
  UINavigationItem,
  UITabBar,
  UITabBarItem,
  UIToolbar,
} from '../../controls/bars/public.js';
import { UITableView } from '../../controls/table/public.js';
import { UIView } from '../../views/view.js';
import { EdgeGuide } from '../constraints.js';
import { isRegularWidth } from '../devices.js';
import { each, flag, value, word } from '../fields.js';
import type { Class } from '../options.js';
import { extend, type Kind, type Reader } from '../recipe.js';
import { Run } from '../run.js';
import { linkScene } from '../segues.js';

/** Quadkit's nearest to each of iOS's later styles. */
export const PRESENTATION_STYLES = { automatic: 'pageSheet', blurOverFullScreen: 'overFullScreen' };

/** Applies a keyed child to the part that the controller has made for itself. */
function readOwnPart<C, T extends object>(
  reader: Reader<C>,
  key: string,
  type: Class<T>,
  partOf: (controller: C) => T,
): void {
  const part = reader.part(reader.element.keyed(key), type);
  if (!part) return;
  if (part.custom) reader.file.warn(part.element, `a controller makes its own ${key}, so the class is left out`);
  // The controller places its bars, and says whether they show.
  const steps = part.steps.filter(
    ({ what }) => !/^(frame|autoresizingMask|hidden|clipsToBounds|backgroundColor|its items)$/.test(what),
  );
  reader.step(key, (controller, run) => run.make({ ...part, steps }, partOf(controller)), part.element);
}

function readView(reader: Reader<UIViewController>): void {
  const { element, file } = reader;
  const recipe = reader.part<UIView>(
    element.keyed('view'),
    element.name === 'tableViewController' ? UITableView : UIView,
  );
  if (recipe?.element.name === 'window') throw recipe.element.error("a window cannot be a controller's view");
  const guides = element
    .all('layoutGuides')
    .flatMap((list) => list.all('viewControllerLayoutGuide'))
    .map((guide) => [guide.required('id'), guide.required('type') === 'top' ? 'top' : 'bottom'] as const);
  reader.step('its view', (controller, parent) => {
    const makeView = (run: Run): void => {
      if (!recipe) return;
      const view = run.make(recipe);
      for (const [id, edge] of guides) run.objects.set(id, new EdgeGuide(view, edge));
      controller.view = view;
    };
    // In a xib, outlets from the owner reach into the view, so it cannot wait.
    if (file.kind === 'xib') return makeView(parent);
    parent.awaitsView ||= recipe !== undefined;
    linkScene(controller, element, parent, () => {
      if (!recipe) return false;
      const run = (parent.viewRun = new Run(file, parent));
      for (const { element, what, perform } of parent.deferred) run.later('connections', element, what, perform);
      makeView(run);
      run.finish();
      return true;
    });
  });
}

const controllerKind = (): Kind<UIViewController> => ({
  type: UIViewController,
  options: (element, file) => {
    const nibName = element.string('nibName');
    return nibName === undefined ? {} : { nibName, nibBundle: file.settings.bundle };
  },
  fields: {
    ...each(value(), 'title modalTransitionStyle restorationIdentifier'),
    ...each(
      flag(),
      'hidesBottomBarWhenPushed definesPresentationContext providesPresentationContextTransitionStyle automaticallyAdjustsScrollViewInsets extendedLayoutIncludesOpaqueBars modalInPopover modalInPresentation',
    ),
    edgesForExtendedLayout: value(),
    modalPresentationStyle: word(PRESENTATION_STYLES),
  },
  read(reader) {
    const { element } = reader;
    const identifier = element.string('storyboardIdentifier');
    if (element.flag('useStoryboardIdentifierAsRestorationIdentifier') && identifier !== undefined)
      reader.step('restorationIdentifier', (controller) => (controller.restorationIdentifier = identifier));
    // Every view reaches under the status bar, as there is none.
    element.flag('wantsFullScreenLayout');
    const size = element.keyed('contentSizeForViewInPopover') ?? element.keyed('preferredContentSize');
    if (size) {
      size.skip();
      const [width, height] = [size.number('width') ?? 0, size.number('height') ?? 0];
      reader.step('its size in a popover', (controller) => (controller.preferredContentSize = { width, height }), size);
    }
    readOwnPart(reader, 'navigationItem', UINavigationItem, (controller) => controller.navigationItem);
    reader.owns('tabBarItem', UITabBarItem);
    const items = reader.parts(element.list('toolbarItems'), UIBarButtonItem);
    if (items.length > 0)
      reader.step('toolbarItems', (controller, run) => (controller.toolbarItems = items.map((item) => run.make(item))));
    readView(reader);
  },
});

/** A xib lists a container's children inside it. A storyboard has relationship segues for that. */
function readChildren(
  reader: Reader<UIViewController & { viewControllers: readonly UIViewController[] | null }>,
): void {
  const children =
    reader.file.kind === 'xib' ? reader.parts(reader.element.list('viewControllers'), UIViewController) : [];
  if (children.length > 0)
    reader.step(
      'viewControllers',
      (container, run) => (container.viewControllers = children.map((child) => run.make(child))),
    );
}

export const controllerKinds = (): Record<string, unknown> => ({
  viewController: controllerKind(),
  tableViewController: extend(controllerKind(), {
    type: UITableViewController,
    fields: { clearsSelectionOnViewWillAppear: flag() },
  }),
  navigationController: extend(controllerKind(), {
    type: UINavigationController,
    fields: each(flag(), 'navigationBarHidden toolbarHidden'),
    read(reader) {
      readOwnPart(reader, 'navigationBar', UINavigationBar, (controller) => controller.navigationBar);
      readOwnPart(reader, 'toolbar', UIToolbar, (controller) => controller.toolbar);
      readChildren(reader);
    },
  }),
  splitViewController: extend(controllerKind(), {
    type: UISplitViewController,
    fields: {},
    read(reader) {
      reader.step('its collapsing', (split) => (split.$collapses = (size) => !isRegularWidth(size)));
      readChildren(reader);
    },
  }),
  tabBarController: extend(controllerKind(), {
    type: UITabBarController,
    fields: {},
    read(reader) {
      readOwnPart(reader, 'tabBar', UITabBar, (controller) => controller.tabBar);
      readChildren(reader);
    },
  }),
});
