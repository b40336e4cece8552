// Tells every living controller of a memory warning, and keeps none of them alive.
import { UINotificationCenter } from '../views/notification-center.js';
import { tell } from './family.js';
import type { UIViewController } from './view-controller.js';

let living: Set<WeakRef<UIViewController>> | undefined;
let registry: FinalizationRegistry<WeakRef<UIViewController>> | undefined;

function warnAll(): void {
  for (const reference of [...(living ?? [])]) {
    const controller = reference.deref();
    if (controller) tell(controller, 'didReceiveMemoryWarning');
  }
}

export function hearMemoryWarnings(controller: UIViewController): void {
  if (!living) UINotificationCenter.default.addObserver('UIApplicationDidReceiveMemoryWarningNotification', warnAll);
  const reference = new WeakRef(controller);
  (living ??= new Set()).add(reference);
  (registry ??= new FinalizationRegistry((dead) => living?.delete(dead))).register(controller, reference);
}
