import { NSTimer, UIAlertView, UIApplication } from 'quadkit';

export const SECONDS_TO_ASK = 45;
export const SECONDS_TO_ANSWER = 15;

/** Every touch and key passes through the application, so that is where to hear that somebody is there. */
export class WatchfulApplication extends UIApplication {
  sendEvent(event) {
    this.delegate?.idle?.postpone();
    super.sendEvent(event);
  }
}

/** Asks whether the customer is still there, and calls `reset` if no answer comes. */
export class IdleWatch {
  #screen;
  #reset;
  #timer = null;
  #alert = null;

  constructor(screen, reset) {
    this.#screen = screen;
    this.#reset = reset;
  }

  start() {
    this.stop();
    this.#timer = new NSTimer({ screen: this.#screen, timeInterval: SECONDS_TO_ASK, action: () => this.#ask() });
  }

  postpone() {
    if (this.#timer && !this.#alert) this.start();
  }

  stop() {
    const alert = this.#alert;
    this.#timer?.invalidate();
    this.#timer = this.#alert = null;
    if (alert?.visible) alert.dismissWithClickedButtonIndex(alert.cancelButtonIndex, true);
  }

  #ask() {
    let left = SECONDS_TO_ANSWER;
    const message = () => `Starting over in ${left} ${left > 1 ? 'seconds' : 'second'}.`;
    const clickedButtonAtIndex = () => {
      this.#alert = null;
      this.start();
    };
    const tick = () => (--left > 0 ? (this.#alert.message = message()) : this.#reset());
    this.#alert = new UIAlertView({
      title: 'Are you still there?',
      message: message(),
      cancelButtonTitle: 'I’m here',
      delegate: { clickedButtonAtIndex },
    });
    this.#alert.show(this.#screen);
    this.#timer = new NSTimer({ screen: this.#screen, timeInterval: 1, repeats: true, action: tick });
  }
}
