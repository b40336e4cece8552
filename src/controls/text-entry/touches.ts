// What a finger or the mouse does to a text: placing the caret, selecting, and dragging the handles.
import type { CGPoint } from '../../geometry/types.js';
import { pointInView } from '../../views/input/space.js';
import type { UITouch } from '../../views/input/touch.js';
import { sessionAt } from '../keyboard/session.js';
import type { Span } from './boundaries.js';
import { KNOB } from './display.js';
import type { Editor } from './editor.js';

const LONG_PRESS = 0.5;
/** A finger that moves further is not tapping. */
const SLOP = 10;
/** How near to a handle a finger must come. */
const REACH = 16;
/** While a drag rests outside the view, the text scrolls by a step in each of so many seconds. */
const SCROLL_INTERVAL = 0.1;

interface Drag {
  readonly touch: UITouch;
  readonly from: CGPoint;
  /** `'tap'` may yet become a long press, which drags the caret. */
  kind: 'tap' | 'caret' | 'mouse' | 'handle' | 'none';
  /** What stays selected. */
  anchor: Span;
  /** From the finger to the middle of the handle's line. */
  grip: CGPoint;
}

export class TextTouches {
  #drag: Drag | null = null;

  constructor(private readonly editor: Editor) {}

  /** The end of the selection whose handle is at a point, and the middle of its stem. */
  handleAt({ x, y }: CGPoint): { isEnd: boolean; middle: CGPoint } | null {
    const { active, showsHandles, document } = this.editor;
    if (!active || !showsHandles || !document.hasSelection) return null;
    const { start, end } = document.selection;
    const [nearest] = [true, false]
      .map((isEnd) => {
        const stem = this.editor.rectOf({ index: isEnd ? end : start, trails: isEnd });
        const middle = { x: stem.x, y: stem.y + stem.height / 2 };
        const along = Math.abs(y - middle.y - (isEnd ? KNOB : -KNOB) / 2) - stem.height / 2;
        return { isEnd, middle, distance: Math.hypot(x - middle.x, Math.max(0, along)) };
      })
      .sort((a, b) => a.distance - b.distance);
    return nearest.distance <= REACH ? nearest : null;
  }

  /** Whether a touch selects, so that no pan may take it. */
  holds(touch: UITouch): boolean {
    const drag = this.#drag;
    if (touch.view !== this.editor.view) return false;
    if (drag?.touch === touch) return drag.kind !== 'tap' && drag.kind !== 'none';
    // A scroll view is still keeping the touch back.
    return (
      touch.type === 'indirectPointer' ||
      !!this.handleAt(pointInView(touch.$start.point, touch.view, touch.window, 'a touch'))
    );
  }

  began(touch: UITouch): void {
    if (this.#drag?.touch.$isDown) return;
    const { editor } = this;
    const { document } = editor;
    const from = touch.locationInView(editor.view);
    const drag: Drag = (this.#drag = { touch, from, kind: 'tap', anchor: document.selection, grip: { x: 0, y: 0 } });
    const handle = this.handleAt(from);
    if (touch.type === 'indirectPointer') {
      drag.kind = this.#place(drag, from) ? 'mouse' : 'none';
      drag.anchor = document.selection;
    } else if (handle && touch.tapCount < 3) {
      const index = handle.isEnd ? drag.anchor.start : drag.anchor.end;
      Object.assign(drag, {
        kind: 'handle',
        anchor: { start: index, end: index },
        grip: { x: handle.middle.x - from.x, y: handle.middle.y - from.y },
      });
    }
    this.#after(drag, drag.kind === 'tap' ? LONG_PRESS : SCROLL_INTERVAL);
  }

  moved(touches: readonly UITouch[]): void {
    const drag = this.#drag;
    if (!drag || !touches.includes(drag.touch)) return;
    const point = drag.touch.locationInView(this.editor.view);
    if (drag.kind !== 'tap') this.#follow(drag, point);
    else if (Math.hypot(point.x - drag.from.x, point.y - drag.from.y) > SLOP) drag.kind = 'none';
  }

  ended(touches: readonly UITouch[], cancelled: boolean): void {
    const drag = this.#drag;
    if (!drag || !touches.includes(drag.touch)) return;
    this.#drag = null;
    if (cancelled || drag.kind === 'none' || drag.kind === 'mouse') return;
    const { editor } = this;
    if (drag.kind !== 'tap') return editor.showMenu();
    const { active, document } = editor;
    const { start, end } = document.selection;
    const hit = editor.geometry.graphemeAt(editor.toText(drag.from));
    // A tap on the selection, or on the caret where it stands, asks for the menu.
    if (active && drag.touch.tapCount === 1 && hit && hit.start >= start && hit.end <= end) return editor.showMenu();
    if (!this.#place(drag, drag.from)) return;
    if (document.hasSelection || (active && start === end && document.caret.index === start)) editor.showMenu();
  }

  /** Begins editing, and selects by the number of taps. */
  #place({ touch }: Drag, point: CGPoint, taps = touch.tapCount): boolean {
    const { editor } = this;
    const { view, document } = editor;
    // Before editing begins, as that may move the text.
    const caret = editor.geometry.caretAt(editor.toText(point));
    const index = editor.geometry.graphemeAt(editor.toText(point), true)?.start ?? caret.index;
    const session = sessionAt(view);
    if (session) session.keyless = touch.type !== 'indirectPointer';
    if (!view.window?.$floats) view.window?.makeKeyWindow();
    if (!view.becomeFirstResponder()) return false;
    session?.activate();
    editor.showsHandles = touch.type !== 'indirectPointer';
    const { units, text } = document;
    if (taps < 2) document.moveTo(caret);
    else if (editor.traits.secureTextEntry) document.select({ start: 0, end: text.length });
    else
      document.select(
        taps === 2 ? (units.at('word', index) ?? units.wordNear(index)) : units.paragraph(Math.min(index, text.length)),
      );
    return true;
  }

  #follow({ kind, anchor, grip }: Drag, point: CGPoint): void {
    const { editor } = this;
    const { document } = editor;
    if (!editor.active || kind === 'none') return;
    const caret = editor.geometry.caretAt(editor.toText({ x: point.x + grip.x, y: point.y + grip.y }));
    if (kind === 'caret') document.moveTo(caret);
    else if (caret.index < anchor.start) document.moveTo(caret, anchor.end);
    else if (caret.index > anchor.end) document.moveTo(caret, anchor.start);
    // The handles never meet.
    else if (kind === 'mouse') document.select(anchor);
  }

  #after(drag: Drag, seconds: number): void {
    const { view, editable } = this.editor;
    const context = view.layer.$context;
    context?.timers.at(context.now + seconds, () => {
      if (this.#drag !== drag || drag.kind === 'none' || !view.window) return;
      const point = drag.touch.locationInView(view);
      // Text that cannot be edited has no caret to drag.
      if (drag.kind === 'tap' && !editable) {
        drag.kind = this.#place(drag, point, 2) ? 'handle' : 'none';
        drag.anchor = this.editor.document.selection;
      } else if (drag.kind === 'tap') drag.kind = this.#place(drag, point, 1) ? 'caret' : 'none';
      else if (!view.pointInside(point)) this.#follow(drag, point);
      this.#after(drag, SCROLL_INTERVAL);
    });
  }
}
