/** An object that can handle events, or pass them along the responder chain. */
export class UIResponder {
  /** Who gets the events that this object does not handle. */
  get nextResponder(): UIResponder | null {
    return null;
  }
}
