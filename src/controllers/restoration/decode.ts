// Finds or makes the objects of an archive, and gives each its state.
import { mismatch } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import { restorableObjects, type UIApplication } from '../../views/application.js';
import type { UIStateRestoring } from '../../views/state-coder.js';
import type { UIView } from '../../views/view.js';
import { familyOf } from '../family.js';
import { UIViewController } from '../view-controller.js';
import type { Archive, SavedObject } from './archive.js';
import { Coder } from './coder.js';
import { mainWindowOf } from './encode.js';
import { decodeContainer, decodePresentation, forEachOwnView, standardChildren } from './standard-controllers.js';
import { decodeStandardView } from './standard-views.js';
import {
  UIApplicationStateRestorationBundleVersionKey,
  UIApplicationStateRestorationTimestampKey,
  type UIStateRestorationOptions,
} from './types.js';
import type { Fields } from './values.js';

export class Decoder {
  /** By number. An object is found when it is first needed, and is null while it is being found. */
  readonly #found = new Map<number, UIStateRestoring | null>();
  readonly #taken = new Set<object>();
  /** For each controller, its views by identifier, and each saved view's rank among its namesakes. */
  readonly #views = new Map<UIViewController, Map<string, UIView[]>>();
  readonly #ranks: number[];

  constructor(
    private readonly application: UIApplication,
    private readonly options: UIStateRestorationOptions,
    private readonly archive: Archive,
  ) {
    const counts = new Map<string, number>();
    this.#ranks = archive.objects.map(({ kind, parent, identifier }) => {
      const key = `${kind} ${parent} ${identifier}`;
      const rank = counts.get(key) ?? 0;
      counts.set(key, rank + 1);
      return rank;
    });
  }

  run(): void {
    const { application, archive } = this;
    const { delegate } = application;
    const fields: Fields = {
      ...archive.application,
      [UIApplicationStateRestorationBundleVersionKey]: archive.programVersion,
      [UIApplicationStateRestorationTimestampKey]: { $: 'date', value: archive.savedAt },
    };
    const first = Coder.forReading(fields, () => null);
    if (!guard('shouldRestoreApplicationState', () => delegate?.shouldRestoreApplicationState?.(application, first)))
      return;

    const decode = (object: UIStateRestoring, { state }: SavedObject): void =>
      object.decodeRestorableStateWithCoder?.(this.#coder(state));
    this.#each('object', decode);
    // Every controller is made before any is decoded, and decoded before its container can make it appear.
    this.#each('controller', () => undefined);
    this.#each('controller', decode);
    this.#each<UIViewController>('controller', (each, { standard }) => decodeContainer(each, this.#coder(standard)));
    guard('the restoring of the windows', () => this.#placeRoots());
    this.#each<UIViewController>('controller', (each, { standard }) => decodePresentation(each, this.#coder(standard)));
    for (const window of application.windows) window.layoutIfNeeded();
    this.#views.clear();
    this.#each('view', decode);
    this.#each<UIView>('view', (view, { standard }) => decodeStandardView(view, this.#coder(standard)));
    guard('didDecodeRestorableStateWithCoder', () =>
      delegate?.didDecodeRestorableStateWithCoder?.(application, this.#coder(fields)),
    );
    for (const kind of ['object', 'controller', 'view'] as const)
      this.#each(kind, (object) => object.applicationFinishedRestoringState?.());
  }

  #coder(fields: Fields): Coder {
    return Coder.forReading(fields, this.#find);
  }

  #each<T extends UIStateRestoring = UIStateRestoring>(
    kind: SavedObject['kind'],
    visit: (object: T, saved: SavedObject) => void,
  ): void {
    this.archive.objects.forEach((saved, index) => {
      const object = saved.kind === kind && this.#find(index);
      if (object) guard(`the restoring of "${saved.identifier}"`, () => visit(object as T, saved));
    });
  }

  readonly #find = (index: number): UIStateRestoring | null => {
    if (!this.#found.has(index)) {
      this.#found.set(index, null);
      const object = guard(`the restoring of "${this.archive.objects[index].identifier}"`, () => this.#lookUp(index));
      if (object) this.#taken.add(object);
      this.#found.set(index, object ?? null);
    }
    return this.#found.get(index) ?? null;
  };

  #lookUp(index: number): UIStateRestoring | null | undefined {
    const saved = this.archive.objects[index];
    if (saved.kind === 'object') return restorableObjects.get(saved.identifier)?.deref();
    const parent = saved.parent === null ? null : (this.#find(saved.parent) as UIViewController | null);
    if (saved.parent !== null && !parent) return null;
    if (saved.kind === 'view')
      return this.#viewsOf(parent as UIViewController).get(saved.identifier)?.[this.#ranks[index]];

    const { application } = this;
    const { classes = {} } = this.options;
    const path = [saved.identifier];
    for (let at = saved.parent; at !== null; at = this.archive.objects[at].parent)
      path.unshift(this.archive.objects[at].identifier);
    const coder = this.#coder(saved.state);
    const maker = saved.class !== null && Object.hasOwn(classes, saved.class) ? classes[saved.class] : null;
    const controller = maker
      ? maker.viewControllerWithRestorationIdentifierPath(path, coder)
      : (application.delegate?.viewControllerWithRestorationIdentifierPath?.(application, path, coder) ??
        this.#existing(parent, saved.identifier) ??
        this.#scene(parent, saved.identifier));
    if (controller === null || controller === undefined) return null;
    if (!(controller instanceof UIViewController)) {
      throw mismatch(
        'the result of viewControllerWithRestorationIdentifierPath',
        'a UIViewController or null',
        controller,
      );
    }
    // Without these it would come back once, and not the next time.
    controller.restorationIdentifier ??= saved.identifier;
    controller.restorationClass ??= maker;
    return controller;
  }

  /** A controller that the program has already made, at the same path. */
  #existing(parent: UIViewController | null, identifier: string): UIViewController | null | undefined {
    const fits = (each: UIViewController | null): boolean =>
      each?.restorationIdentifier === identifier && !this.#taken.has(each);
    if (!parent) return this.application.windows.map((window) => window.rootViewController).find(fits);
    const search = (): UIViewController | undefined =>
      standardChildren(parent).find(fits) ?? parent.childViewControllers.find(fits);
    // A container may add its children only as its view loads.
    return search() ?? (parent.view && search());
  }

  /** A new controller of the scene that has this as both its Storyboard ID and its Restoration ID. */
  #scene(parent: UIViewController | null, identifier: string): UIViewController | null {
    const roots = this.application.windows.flatMap((window) => window.rootViewController ?? []);
    const found = [...this.#taken].filter((each) => each instanceof UIViewController);
    // Two storyboards may use one identifier, so those of the nearest controllers come first.
    const known = [...(parent ? [parent] : []), ...found.reverse(), ...roots.flatMap(familyOf)];
    const storyboard = known.find((each) => each.storyboard?.sceneIdentifiers?.includes(identifier))?.storyboard;
    const controller = storyboard?.instantiateViewControllerWithIdentifier(identifier);
    return controller?.restorationIdentifier === identifier ? controller : null;
  }

  #viewsOf(controller: UIViewController): Map<string, UIView[]> {
    let known = this.#views.get(controller);
    if (known) return known;
    const views = (known = new Map<string, UIView[]>());
    forEachOwnView(controller, (view) => {
      const name = view.restorationIdentifier;
      if (name !== null && !views.get(name)?.push(view)) views.set(name, [view]);
    });
    this.#views.set(controller, views);
    return known;
  }

  #placeRoots(): void {
    const { windows } = this.application;
    for (const root of this.archive.roots) {
      const controller = this.#find(root.controller) as UIViewController | null;
      if (!controller || windows.some((window) => window.rootViewController === controller)) continue;
      const window =
        root.window === null
          ? mainWindowOf(this.application)
          : windows.find((each) => each.restorationIdentifier === root.window);
      if (window) window.rootViewController = controller;
    }
  }
}
