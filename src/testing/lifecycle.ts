import { currentLifecycle, type Lifecycle } from '../controllers/application/lifecycle.js';
import { UIScreen } from '../views/screen.js';

/** Does to a launched application what its page would. Each call resolves once any save that it began has ended. */
export interface LifecycleDriver {
  /** The page loses the focus, or is shown without it. */
  resignActive(): Promise<void>;
  /** The page is hidden. */
  enterBackground(): Promise<void>;
  /** The page is visible, with the focus. */
  becomeActive(): Promise<void>;
  /** The page is closed. `UIApplicationMain` can then be called again. */
  terminate(): Promise<void>;
  /** The application ends with no callback and no save. `UIApplicationMain` can then be called again. */
  cutPower(): Promise<void>;
  /** What a screen shows has outgrown its budget. This one needs no launch. */
  memoryWarning(): Promise<void>;
  /** A new day begins. */
  significantTimeChange(): Promise<void>;
}

/** Gives a driver for the life of the application that `UIApplicationMain` has launched. */
export function lifecycle(): LifecycleDriver {
  const drive = (change: (life: Lifecycle) => void) => async (): Promise<void> => {
    const life = currentLifecycle();
    if (!life) throw new Error('lifecycle: no application is launched. Await UIApplicationMain first');
    change(life);
    await life.saved;
  };
  return {
    resignActive: drive((life) => life.moveTo('inactive')),
    enterBackground: drive((life) => life.moveTo('background')),
    becomeActive: drive((life) => life.moveTo('active')),
    terminate: drive((life) => life.terminate()),
    cutPower: drive((life) => life.end()),
    significantTimeChange: drive((life) => life.tell('applicationSignificantTimeChange')),
    async memoryWarning() {
      const screen = UIScreen.mainScreen;
      if (!screen) throw new Error('memoryWarning: there is no screen');
      screen.$memoryWarning();
    },
  };
}
