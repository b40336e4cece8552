// A test driver clicks an element only if the pointer hits it. What then lands on an element belongs to the canvas.

const POINTER = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'];
const OTHERS = ['mousedown', 'mouseup', 'click', 'dblclick', 'contextmenu', 'wheel'];

/** Sends the canvas a copy of each real pointer event that reaches the root, in place of the event. */
export function relayPointer(root: HTMLElement, canvas: HTMLCanvasElement): void {
  const relay = (event: MouseEvent): void => {
    // A click by a script or by assistive technology has no pointer, and activates its element.
    if (!event.isTrusted || (event.type === 'click' && event.detail === 0)) return;
    event.stopImmediatePropagation();
    const copy = new (event.constructor as typeof MouseEvent)(event.type, event);
    const goesOn = canvas.dispatchEvent(copy);
    if (!goesOn || event.type === 'mousedown') event.preventDefault();
    if (goesOn && event.type === 'mousedown') canvas.focus({ preventScroll: true });
    root.style.cursor = canvas.style.cursor;
  };
  for (const type of [...POINTER, ...OTHERS]) {
    root.addEventListener(type as 'click', relay, { capture: true, passive: false });
  }
}
