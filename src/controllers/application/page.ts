// Turns what happens to the page into the application's life.
import { pageState } from '../../views/application.js';
import type { Lifecycle } from './lifecycle.js';

const MINUTE = 60_000;

/** The system's clock has been set, or the machine has slept, if it gains or loses this many milliseconds at once. */
const JUMP = 60_000;

/**
 * Gives a function that says whether the day, the zone or the clock has changed since it was last called.
 * This is about the calendar, so it cannot go by a screen's clock.
 */
function watchCalendar(): () => boolean {
  const read = (): [day: string, lead: number] => {
    const now = new Date();
    return [`${now.toDateString()} ${now.getTimezoneOffset()}`, now.getTime() - performance.now()];
  };
  let last = read();
  return () => {
    const [day, lead] = last;
    last = read();
    return last[0] !== day || Math.abs(last[1] - lead) >= JUMP;
  };
}

export function followPage(life: Lifecycle): void {
  const listening = new AbortController();
  const { signal } = listening;
  const timeHasChanged = watchCalendar();
  /** A page that is frozen, or is in the back-forward cache, is in the background whatever it says of itself. */
  let away = false;
  let timer: ReturnType<typeof setTimeout>;

  // A change of time in the background is told on the way back. The timer asks for no frame.
  function checkTime(): void {
    clearTimeout(timer);
    if (life.isOver || life.application.applicationState === 'background') return;
    timer = setTimeout(checkTime, MINUTE - (Date.now() % MINUTE));
    if (timeHasChanged()) life.tell('applicationSignificantTimeChange');
  }

  function update(): void {
    life.moveTo(away ? 'background' : pageState());
    checkTime();
  }

  function leave(): void {
    away = true;
    update();
    life.save();
  }

  function comeBack(): void {
    away = false;
    update();
  }

  document.addEventListener('visibilitychange', update, { signal });
  document.addEventListener('freeze', leave, { signal });
  document.addEventListener('resume', comeBack, { signal });
  addEventListener('focus', update, { signal });
  addEventListener('blur', update, { signal });
  addEventListener('pagehide', (event) => (event.persisted ? leave() : life.terminate()), { signal });
  addEventListener('pageshow', comeBack, { signal });
  life.onEnd.push(() => {
    listening.abort();
    clearTimeout(timer);
  });
  update();
}
