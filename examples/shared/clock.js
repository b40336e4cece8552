import { CADisplayLink } from 'quadkit';

/** Calls `action(count)` every so many seconds of the screen's clock, the first time after `first`. */
export function every(screen, seconds, action, first = seconds) {
  let due;
  let count = 0;
  const tick = ({ timestamp }) => {
    due ??= timestamp + first;
    if (timestamp < due) return;
    due = timestamp + seconds;
    action(++count);
  };
  new CADisplayLink({ screen, action: tick }).addToRunLoop();
}
