import { NSTimer } from 'quadkit';

/** Calls `action(count)` every so many seconds of the screen's clock, the first time after `first`. */
export function every(screen, seconds, action, first = seconds) {
  let count = 0;
  const fire = () => action(++count);
  const start = () => {
    new NSTimer({ screen, timeInterval: seconds, repeats: true, action: fire });
    fire();
  };
  new NSTimer({ screen, timeInterval: first, action: start });
}
