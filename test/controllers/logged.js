// A controller that notes its callbacks, in a log that each test starts empty.
import { UIViewController } from 'quadkit';
import { beforeEach } from 'vitest';

export const log = [];
beforeEach(() => void log.splice(0));
export const take = () => log.splice(0).join(' ');

export class Logged extends UIViewController {
  /** The appearance callbacks so far: W and D for appearing, w and d for disappearing. */
  history = '';
  #note(name, letter = '') {
    log.push(`${this.title}.${name}`);
    this.history += letter;
  }
  viewDidLoad() {
    this.#note('viewDidLoad');
  }
  viewWillAppear() {
    this.#note('viewWillAppear', 'W');
  }
  viewDidAppear() {
    this.#note('viewDidAppear', 'D');
  }
  viewWillDisappear() {
    this.#note('viewWillDisappear', 'w');
  }
  viewDidDisappear() {
    this.#note('viewDidDisappear', 'd');
  }
}
