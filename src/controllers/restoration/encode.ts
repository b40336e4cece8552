// Walks from the windows to everything that has a restoration identifier, and has each object encode itself.
import { restorableObjects, type UIApplication } from '../../views/application.js';
import type { UIStateRestoring } from '../../views/state-coder.js';
import { UIView } from '../../views/view.js';
import type { UIWindow } from '../../views/window.js';
import { UIViewController } from '../view-controller.js';
import { MAX_PATH, type SavedObject, type SavedRoot, type SavedState } from './archive.js';
import { Coder } from './coder.js';
import { encodeStandardController, forEachOwnView, standardChildren } from './standard-controllers.js';
import { encodeStandardView } from './standard-views.js';
import type { UIStateRestorationOptions } from './types.js';

/** Runs the program's code. An exception is reported, and the result is then undefined. */
export type Guard = <T>(source: string, callback: () => T) => T | undefined;

/** The window whose root controller is restored without the window's having an identifier. */
export function mainWindowOf(application: UIApplication): UIWindow | null {
  return (
    application.delegate?.window ??
    application.windows.find((window) => window.rootViewController) ??
    application.keyWindow ??
    application.windows[0] ??
    null
  );
}

export class Encoder {
  /** How many views were looked at, as a measure of the cost. */
  viewCount = 0;
  readonly #saved: SavedObject[] = [];
  readonly #objects: UIStateRestoring[] = [];
  readonly #numbers = new Map<object, number>();

  constructor(
    private readonly application: UIApplication,
    private readonly options: UIStateRestorationOptions,
    private readonly guard: Guard,
  ) {}

  /** The state; null if the delegate wants none saved; undefined if it failed to say. */
  run(): SavedState | null | undefined {
    const { application, guard } = this;
    const { delegate } = application;
    const coder = Coder.forWriting(this.#name);
    const wanted = guard(
      'shouldSaveApplicationState',
      () => !!delegate?.shouldSaveApplicationState?.(application, coder),
    );
    if (!wanted) return wanted === false ? null : undefined;

    for (const [identifier, reference] of restorableObjects) {
      const object = reference.deref();
      if (!object) restorableObjects.delete(identifier);
      else if (!this.#numbers.has(object)) this.#add(object, 'object', identifier, null);
    }
    const roots: SavedRoot[] = [];
    const main = mainWindowOf(application);
    for (const window of application.windows) {
      const controller = window.rootViewController && this.#addController(window.rootViewController, null);
      const name = window.restorationIdentifier;
      if (controller !== null && (name !== null || window === main)) roots.push({ window: name, controller });
    }
    guard('willEncodeRestorableStateWithCoder', () =>
      delegate?.willEncodeRestorableStateWithCoder?.(application, coder),
    );
    // The list grows as objects encode others.
    for (let index = 0; index < this.#objects.length; index++) this.#encode(this.#objects[index], this.#saved[index]);
    return { programVersion: this.options.version ?? null, application: coder.fields, roots, objects: this.#saved };
  }

  #add(object: UIStateRestoring, kind: SavedObject['kind'], identifier: string, parent: number | null): number {
    this.#numbers.set(object, this.#objects.length);
    this.#objects.push(object);
    return this.#saved.push({ kind, identifier, parent, class: null, state: {}, standard: {} }) - 1;
  }

  #addController(controller: UIViewController, parent: number | null): number | null {
    const known = this.#numbers.get(controller);
    const identifier = controller.restorationIdentifier;
    if (known !== undefined || identifier === null) return known ?? null;
    let depth = 1;
    for (let at = parent; at !== null; at = this.#saved[at].parent) depth++;
    if (depth > MAX_PATH) return null;
    const index = this.#add(controller, 'controller', identifier, parent);
    if (controller.isViewLoaded()) {
      forEachOwnView(controller, (view) => {
        this.viewCount++;
        if (view.restorationIdentifier !== null) this.#add(view, 'view', view.restorationIdentifier, index);
      });
    }
    for (const child of standardChildren(controller)) this.#addController(child, index);
    return index;
  }

  readonly #name = (object: object): number | null | undefined => {
    const known = this.#numbers.get(object);
    if (known !== undefined) return known;
    if (object instanceof UIView) {
      let owner = object.nextResponder();
      while (owner instanceof UIView) owner = owner.nextResponder();
      if (owner instanceof UIViewController) this.#name(owner);
      return this.#numbers.get(object) ?? null;
    }
    if (!(object instanceof UIViewController)) return undefined;
    const above = object.parentViewController ?? object.presentingViewController;
    const parent = above && (this.#name(above) ?? null);
    return above && parent === null ? (this.#numbers.get(object) ?? null) : this.#addController(object, parent);
  };

  #encode(object: UIStateRestoring, saved: SavedObject): void {
    const source = `the saving of "${saved.identifier}"`;
    const standard = Coder.forWriting(this.#name);
    const own = Coder.forWriting(this.#name);
    this.guard(source, () => {
      if (saved.kind === 'view') encodeStandardView(object as UIView, standard);
      if (saved.kind !== 'controller') return;
      encodeStandardController(object as UIViewController, standard);
      saved.class = this.#classOf(object as UIViewController);
    });
    this.guard(source, () => object.encodeRestorableStateWithCoder?.(own));
    saved.standard = standard.fields;
    saved.state = own.fields;
  }

  #classOf({ restorationClass, restorationIdentifier }: UIViewController): string | null {
    if (!restorationClass) return null;
    const [name] = Object.entries(this.options.classes ?? {}).find(([, each]) => each === restorationClass) ?? [];
    if (name !== undefined) return name;
    throw new Error(
      `The restorationClass of "${restorationIdentifier}" is not among UIApplicationMain's restoration.classes`,
    );
  }
}
