import { UIView } from 'quadkit';
import { touch } from 'quadkit/testing';
import { modelScreen, rect } from '../support.js';

/** A view that writes what it hears in a log, and passes nothing on. */
export class Pad extends UIView {
  constructor(name, log, options) {
    super(options);
    this.name = name;
    this.log = log;
  }
  hear(what) {
    this.log.push(`${this.name} ${what}`);
  }
  touchesBegan(touches, event) {
    this.hear('began', touches, event);
  }
  touchesMoved(touches, event) {
    this.hear('moved', touches, event);
  }
  touchesEnded(touches, event) {
    this.hear('ended', touches, event);
  }
  touchesCancelled(touches, event) {
    this.hear('cancelled', touches, event);
  }
}

/** A key window, fingers, and makers of views and recognisers that share a log. `heard()` empties the log. */
export function stage() {
  const { screen, window } = modelScreen();
  window.makeKeyWindow();
  const log = [];
  return {
    screen,
    window,
    log,
    fingers: touch(screen),
    heard: () => log.splice(0),
    pad(name, frame = rect(0, 0, 320, 480), parent = window, options = {}) {
      const view = new Pad(name, log, { frame, ...options });
      parent.addSubview(view);
      return view;
    },
    watch(name, Recognizer, options = {}, view = window) {
      const recognizer = new Recognizer({ action: ({ state }) => log.push(`${name} ${state}`), ...options });
      view.addGestureRecognizer(recognizer);
      return recognizer;
    },
  };
}
