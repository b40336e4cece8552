// What real keys, a remote and a gamepad do to a text that is first responder.
import { UIApplication } from '../../views/application.js';
import type { UIKey, UIPress } from '../../views/focus/press.js';
import { sessionAt } from '../keyboard/session.js';
import type { Editor } from './editor.js';
import type { Caret } from './geometry.js';
import { hideMenuOf } from './menu.js';

/** Says false if there was nothing for it to do. */
type Command = () => unknown;

const SHORTCUTS: Readonly<Record<string, string>> = { a: 'selectAll', c: 'copy', v: 'paste', x: 'cut' };
const ARROWS: Readonly<Record<string, string>> = {
  leftArrow: 'ArrowLeft',
  rightArrow: 'ArrowRight',
  upArrow: 'ArrowUp',
  downArrow: 'ArrowDown',
};

/** The names of keys are words in ASCII. */
const isCharacter = (name: string): boolean => name !== '' && !/^[A-Z]\w+$/.test(name);

function wordEnd({ document, traits }: Editor, index: number, forward: boolean): number {
  // The words of secure text must not be found out.
  return traits.secureTextEntry ? (forward ? document.text.length : 0) : document.units.stepWord(index, forward);
}

/** Where a key takes the caret, or null for a key that does not move it. */
function destination(editor: Editor, name: string, flags: UIKey['modifierFlags']): Caret | null {
  const { document, geometry, view } = editor;
  const { caret, selection, text } = document;
  const row = geometry.rows[geometry.rowOf(caret)];
  const command = flags.includes('command');
  const byWord = flags.includes('control') || flags.includes('alternate');
  const collapses = document.hasSelection && !flags.includes('shift');
  const endOf = (span: typeof selection, forward: boolean): Caret => ({
    index: forward ? span.end : span.start,
    trails: forward,
  });
  const all = { start: 0, end: text.length };
  if (name === 'Home' || name === 'End') return endOf(byWord || command ? all : row, name === 'End');
  if (name === 'ArrowLeft' || name === 'ArrowRight') {
    const forward = (name === 'ArrowRight') !== row.line.rightToLeft;
    if (command) return endOf(row, forward);
    if (byWord) return { index: wordEnd(editor, caret.index, forward), trails: forward };
    return collapses ? endOf(selection, forward) : (geometry.stepAcross(caret, name === 'ArrowRight') ?? caret);
  }
  if (!/^(Arrow|Page)(Up|Down)$/.test(name)) return null;
  const down = name.endsWith('Down');
  const from = collapses ? endOf(selection, down) : caret;
  const lines = name.startsWith('Page') ? Math.max(1, Math.floor(view.bounds.height / geometry.lineHeight) - 1) : 1;
  editor.column ??= geometry.rectOf(from).x;
  return (command ? null : geometry.stepDown(from, down ? lines : -lines, editor.column)) ?? endOf(all, down);
}

function commandFor(editor: Editor, name: string, flags: UIKey['modifierFlags']): Command | null {
  const { document, view } = editor;
  const modified = flags.includes('control') || flags.includes('command');
  if (/^(Arrow(Left|Right|Up|Down)|Page(Up|Down)|Home|End)$/.test(name)) {
    return () => {
      const caret = destination(editor, name, flags) ?? document.caret;
      const column = /Up|Down/.test(name) ? editor.column : undefined;
      const moves = caret.index !== document.caret.index || document.hasSelection;
      editor.showsHandles = false;
      document.moveTo(caret, flags.includes('shift') ? document.anchor : caret.index);
      editor.column = column;
      return moves;
    };
  }
  if (name === 'Backspace' || name === 'Delete') {
    const forward = name === 'Delete';
    if (flags.includes('command'))
      return () => document.remove(() => destination(editor, forward ? 'End' : 'Home', [])?.index ?? 0);
    if (modified || flags.includes('alternate'))
      return () => document.remove((index) => wordEnd(editor, index, forward));
    return forward ? () => document.remove((index) => document.units.step(index, true)) : () => view.deleteBackward();
  }
  if (name === 'Enter') return () => view.insertText('\n');
  const letter = modified && !flags.includes('alternate') ? name.toLowerCase() : '';
  if (letter === 'z' || letter === 'y') {
    return () => editor.editable && document.history[letter === 'y' || flags.includes('shift') ? 'redo' : 'undo']();
  }
  const action = SHORTCUTS[letter];
  return action
    ? () => view.canPerformAction(action, null) && UIApplication.sharedApplication.sendAction(action, view)
    : null;
}

/** Says whether the text has taken the press, which then goes no further up the responder chain. */
export function takePress(editor: Editor, press: UIPress): boolean {
  const { view, session, document } = editor;
  const { type, key } = press;
  if (!editor.active) {
    if (type !== 'select' || !view.focused || !editor.editable) return false;
    const screenSession = sessionAt(view);
    if (screenSession) screenSession.keyless = !key;
    if (view.becomeFirstResponder()) editor.session?.enterKeys();
    return true;
  }
  const bridge = session?.bridge?.inKey ? session.bridge : null;
  const run = (command: Command): unknown => {
    if (bridge) bridge.outcome = command;
    return command();
  };
  if (session?.takes(press)) {
    if (bridge && type !== 'select') bridge.outcome = () => void session.takes(press);
    return true;
  }
  if (type === 'menu') return hideMenuOf(view) || (editor.editing && view.resignFirstResponder());
  if (!key && type === 'select') return !!session?.enterKeys();
  const name = key?.characters ?? ARROWS[type] ?? '';
  const flags = key?.modifierFlags ?? [];
  const shortcut = flags.includes('control') || flags.includes('command');
  if (bridge && (shortcut ? /^[cvx]$/i.test(name) : isCharacter(name))) {
    // The system types and pastes for itself, with its dead keys, corrections and clipboard.
    bridge.outcome = 'system';
    return true;
  }
  if (!shortcut && isCharacter(name) && flags.includes('alternate')) return (view.insertText(name), true);
  if (!shortcut && !flags.includes('alternate') && (isCharacter(name) || name === 'Backspace')) {
    // The focus engine types these, and does so again for each repeat.
    return (press.$unhandled = true);
  }
  const vertical = type === 'upArrow' || type === 'downArrow';
  const plain = flags.every((flag) => flag === 'alphaShift');
  if (!editor.editable && plain && !document.hasSelection) return false;
  const command = vertical && plain && !editor.hooks.multiline ? () => false : commandFor(editor, name, flags);
  if (!command) return false;
  if (run(command) !== false || !vertical || !plain) return true;
  // Past the first or the last line, the arrows go on to the keyboard or to other views.
  if (bridge) bridge.outcome = null;
  return type === 'downArrow' && !!session?.enterKeys();
}
