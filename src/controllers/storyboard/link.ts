// What a controller knows of the file that it came from. The loader itself is in 'quadkit/nib'.
import { describe, mismatch } from '../../geometry/validate.js';
import type { UIViewController } from '../view-controller.js';

/** A storyboard, as its controllers see it. `UIStoryboard` of `quadkit/nib` is one. */
export interface UIStoryboardSource {
  /** A new controller of the scene that the storyboard starts with, or null if it names none. */
  instantiateInitialViewController(): UIViewController | null;
  /** A new controller of the scene with that Storyboard ID. */
  instantiateViewControllerWithIdentifier(identifier: string): UIViewController;
  /** @internal */
  readonly sceneIdentifiers?: readonly string[];
}

/** Where a controller finds its nib. `NSBundle` of `quadkit/nib` is one. */
export interface UINibSource {
  /** Makes the objects of a nib, and connects them to their owner. */
  loadNibNamed(name: string, owner?: object | null): readonly object[];
}

/** Ties a controller to its description in a file. */
export interface SceneLink {
  readonly storyboard: UIStoryboardSource | null;
  /** Sets the controller's view. False if the file gives it none. */
  loadView(): boolean;
  /** False if the scene has no such segue. */
  performSegue(identifier: string, sender: unknown): boolean;
}

let mainBundle: UINibSource | null = null;

export function setMainBundle(bundle: UINibSource): void {
  mainBundle = bundle;
}

/** Sets a controller's view from its scene or its nib. False if it has neither. */
export function loadViewFromFile(controller: UIViewController): boolean {
  if (controller.$scene?.loadView()) return true;
  const { nibName } = controller;
  if (nibName === null) return false;
  const bundle = controller.nibBundle ?? mainBundle;
  if (!bundle) throw new Error(`No nib named ${describe(nibName)} is loaded. Await UINib.load of 'quadkit/nib' first`);
  bundle.loadNibNamed(nibName, controller);
  if (controller.isViewLoaded()) return true;
  throw new Error(`The nib ${describe(nibName)} does not connect the view outlet of its File's Owner`);
}

export function performSegue(controller: UIViewController, identifier: string, sender: unknown): void {
  if (typeof identifier !== 'string') throw mismatch('performSegueWithIdentifier: identifier', 'a string', identifier);
  if (controller.$scene?.performSegue(identifier, sender)) return;
  throw new Error(`${controller.constructor.name} has no segue with the identifier ${describe(identifier)}`);
}
