// Reads segues, ties them to what triggers them, and runs them.
import { UIStoryboardSegue, type UIStoryboardSegueOptions } from '../controllers/storyboard/segue.js';
import type { UIViewController } from '../controllers/view-controller.js';
import { UITableViewCell } from '../controls/table/cell.js';
import { guard } from '../platform/errors.js';
import type { UIView } from '../views/view.js';
import { listen } from './connections.js';
import { readFields, value, word, type Assignment } from './fields.js';
import type { NibFile } from './file.js';
import { PRESENTATION_STYLES } from './kinds/controllers.js';
import { findMethod, methodNames } from './names.js';
import { quoted } from './problems.js';
import type { Reader } from './recipe.js';
import type { Run } from './run.js';
import { transition, TRANSITIONS, unwind } from './transitions.js';
import { readFlags } from './values.js';
import type { Element } from './xml.js';

type SegueClass = new (options: UIStoryboardSegueOptions) => UIStoryboardSegue;

export interface Segue {
  readonly element: Element;
  readonly kind: string;
  readonly identifier: string | null;
  readonly destination: string;
  readonly type: SegueClass;
  readonly animates: boolean;
  /** For the destination: its styles of presentation and transition. */
  readonly styles: readonly Assignment[];
  readonly relationship: string | undefined;
  readonly unwindAction: string | undefined;
  /** The id of what a popover points at. */
  readonly anchor: string | undefined;
  readonly arrows: readonly string[] | undefined;
  /** Whether a `replace` segue takes the master's place. */
  readonly replacesMaster: boolean;
}

/** The `<objects>` that an element is in. */
export function sceneOf(element: Element): Element {
  return element.name === 'objects' || !element.parent ? element : sceneOf(element.parent);
}

function classOf(element: Element, file: NibFile): SegueClass | undefined {
  const name = element.string('customClass');
  if (name === undefined) return undefined;
  const { classes } = file.settings;
  const type = classes.get(`${element.string('customModule')}.${name}`) ?? classes.get(name);
  if (!type) file.warn(element, `the class ${quoted(name)} is not in classes, so a plain segue stands in`);
  else if (!(type.prototype instanceof UIStoryboardSegue))
    throw element.error(`classes.${name} must be a subclass of UIStoryboardSegue`);
  return type as SegueClass | undefined;
}

function readSegue(element: Element, file: NibFile): Segue | undefined {
  const [kind, destination] = [element.required('kind'), element.required('destination')];
  const target = file.byId.get(destination);
  if (file.kind !== 'storyboard' || !target || (kind !== 'unwind' && target.parent?.name !== 'objects')) {
    element.skip();
    file.warn(element, `the segue is left out: no scene has the id ${quoted(destination)}`);
    return undefined;
  }
  if (!TRANSITIONS.includes(kind))
    file.warn(element, `the kind of segue ${quoted(kind)} is unknown, so "show" stands in`);
  const arrows = element.keyed('popoverArrowDirection');
  if (element.attributes.get('action') === 'showDetailViewController:sender:') element.string('action');
  return {
    element,
    kind,
    destination,
    identifier: element.string('identifier') ?? null,
    type: classOf(element, file) ?? UIStoryboardSegue,
    animates: element.flag('animates') ?? true,
    styles: readFields(
      element,
      { modalPresentationStyle: word(PRESENTATION_STYLES), modalTransitionStyle: value() },
      file,
    ),
    relationship: element.string('relationship'),
    unwindAction: kind === 'unwind' ? element.required('unwindAction') : undefined,
    anchor: element.string('popoverAnchorBarButtonItem') ?? element.string('popoverAnchorView'),
    arrows: arrows && readFlags(arrows),
    replacesMaster: element.string('splitViewControllerTargetIndex') === '0',
  };
}

function findUnwindTarget(source: UIViewController, selector: string, sender: unknown): UIViewController | null {
  for (
    let asked: UIViewController | null = source;
    asked;
    asked = asked.parentViewController ?? asked.presentingViewController
  ) {
    for (const action of methodNames(selector)) {
      const found = asked.viewControllerForUnwindSegueAction(action, source, sender);
      if (found) return found;
    }
  }
  return null;
}

/** `container` is the view that an embed segue fills. */
function perform(segue: Segue, run: Run, sender: unknown, container?: UIView): void {
  const { controller: source, storyboard, file } = run;
  const { identifier, unwindAction, element } = segue;
  if (!source || !storyboard) return;
  if (unwindAction === undefined) {
    const destination = storyboard.instantiate(segue.destination, element);
    const performHandler = transition(segue, source, destination, run, container ?? sender);
    const passage = new segue.type({ identifier, source, destination, performHandler });
    source.prepareForSegue(passage, sender);
    return passage.perform();
  }
  const destination = findUnwindTarget(source, unwindAction, sender);
  if (!destination)
    return file.warn(element, `no controller has the unwind action ${quoted(unwindAction)}, so the segue did nothing`);
  const passage =
    (destination.parentViewController ?? destination).segueForUnwindingToViewController(
      destination,
      source,
      identifier,
    ) ??
    new segue.type({
      identifier,
      source,
      destination,
      performHandler: () => unwind(source, destination, segue.animates),
    });
  source.prepareForSegue(passage, sender);
  findMethod(destination, unwindAction)?.(passage);
  passage.perform();
}

function trigger(segue: Segue, run: Run, sender: unknown, container?: UIView): void {
  guard('a segue', () => {
    if (run.controller?.shouldPerformSegueWithIdentifier(segue.identifier, sender) !== false)
      perform(segue, run, sender, container);
  });
}

export function readSegues(reader: Reader<object>): void {
  const { file } = reader;
  for (const element of reader.element.all('connections').flatMap((list) => list.all('segue'))) {
    const cause = element.string('trigger') ?? 'selection';
    const segue = readSegue(element, file);
    if (!segue) continue;
    const scene = sceneOf(element);
    if (!file.segues.get(scene)?.push(segue)) file.segues.set(scene, [segue]);
    if (segue.kind === 'relationship') continue;
    reader.step(
      'the segue',
      (object, run) => {
        if (object === run.controller) return;
        if (segue.kind === 'embed')
          return run.later('embeds', element, 'the segue', () => trigger(segue, run, run.controller, object as UIView));
        if (!(object instanceof UITableViewCell))
          return listen(object, undefined, (sender) => trigger(segue, run, sender));
        const former = object.$didChoose;
        object.$didChoose = (chosen) => (chosen === cause ? trigger(segue, run, object) : former?.(chosen));
      },
      element,
    );
  }
}

/** Tells a controller of its storyboard, its view and its segues. */
export function linkScene(controller: UIViewController, element: Element, run: Run, loadView: () => boolean): void {
  run.controller ??= controller;
  controller.$scene = {
    storyboard: run.storyboard?.face ?? null,
    loadView,
    performSegue(identifier, sender) {
      const segue = run.file.segues.get(sceneOf(element))?.find((each) => each.identifier === identifier);
      if (!segue || segue.kind === 'relationship') return false;
      if (segue.kind === 'embed')
        throw new Error(`The embed segue ${quoted(identifier)} runs by itself, when its view loads`);
      perform(segue, run, sender);
      return true;
    },
  };
}
