import { UIAlertView } from '../../controls/alerts/alert-view.js';
import type { UIUndoManager } from '../../controls/keyboard/protocols.js';
import { guard } from '../../platform/errors.js';
import { UIScreen } from '../../views/screen.js';
import { word } from '../words.js';

/** Asks whether to undo or redo. */
export function showUndoAlert(manager: UIUndoManager): void {
  if (!UIScreen.mainScreen || !(manager.canUndo || manager.canRedo)) return;
  const choices = [...(manager.canUndo ? ['Undo'] : []), ...(manager.canRedo ? ['Redo'] : [])];
  const alert = new UIAlertView({
    title: word(`${choices[0]} Typing`),
    cancelButtonTitle: word('Cancel'),
    otherButtonTitles: choices.map(word),
  });
  void alert.show().then((index) => {
    const choice = choices[index - 1];
    if (choice) guard('undoManager', () => (choice === 'Undo' ? manager.undo() : manager.redo()));
  });
}
