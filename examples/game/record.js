// The best score is kept in the browser. Where there is no storage, or it is forbidden, it lasts as long as the game.
const KEY = 'updraft.best';

export function loadBest() {
  try {
    return Number(document.defaultView.localStorage.getItem(KEY)) || 0;
  } catch {
    return 0;
  }
}

export function saveBest(score) {
  try {
    document.defaultView.localStorage.setItem(KEY, String(score));
  } catch {
    // The game holds it.
  }
}
