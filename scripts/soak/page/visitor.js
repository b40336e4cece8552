// Random input, sent as the page's own events, so that it takes the path that a real finger's or key's does.
import { UIControl, UITableViewCell } from 'quadkit';

const KEYS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'Enter', 'Tab', 'Escape'];
const WORDS = ['Ada', 'Bo', 'tea', 'cheese', 'é', '😀', ' '];

/** The views of a screen that are shown and take input. */
export function liveViews(screen) {
  const views = [];
  const visit = (view) => {
    if (view.hidden || !view.userInteractionEnabled) return;
    views.push(view);
    view.subviews.forEach(visit);
  };
  screen.windows.forEach(visit);
  return views;
}

const invitesTap = (view) =>
  view instanceof UIControl ||
  view instanceof UITableViewCell ||
  view.canBecomeFocused ||
  view.gestureRecognizers?.length > 0;

/** Makes gestures, up to three at a time. Each is a generator, which sends one event at each step. */
export class Visitor {
  events = 0;
  #gestures = [];
  #nextPointer = 2;
  #mouseIsDown = false;

  /**
   * @param aim - May give the point at which a good player would hold a finger.
   * @param leadsOn - Says whether a view takes a visitor further into the program. Chance alone would seldom reach its end.
   */
  constructor(screen, canvas, random, { aim, leadsOn = () => false }) {
    Object.assign(this, { screen, canvas, random, aim, leadsOn });
  }

  /** Sends one event. */
  step() {
    const gestures = this.#gestures;
    const { random } = this;
    if (gestures.length === 0 || (gestures.length < 3 && random.chance(0.01))) gestures.push(this.#choose());
    const index = random.int(0, gestures.length - 1);
    if (gestures[index].next().done) gestures.splice(index, 1);
  }

  /** Ends the gestures that are under way. */
  leave() {
    for (const gesture of this.#gestures.splice(0)) while (!gesture.next().done);
  }

  #choose() {
    const { random } = this;
    const roll = random.int(0, 99);
    if (roll < 35) return this.#stroke(this.#target(), random.int(0, 4), 1);
    if (roll < 45) return this.#stroke(this.#anywhere(), random.int(0, 4), 1);
    if (roll < 70) return this.#stroke(this.#anywhere(), random.int(10, 120), 12);
    if (roll < 78) return this.#hover();
    if (roll < 84) return this.#wheel();
    return roll < 92 && document.activeElement.matches('[data-quadkit-text]') ? this.#type() : this.#key();
  }

  #anywhere() {
    const { width, height } = this.screen.bounds;
    return { x: this.random.real(0, width), y: this.random.real(0, height) };
  }

  /** The middle of something that can be tapped. Others may cover it, so a few are tried. */
  #target() {
    const views = liveViews(this.screen).filter(invitesTap);
    const onward = this.random.chance(0.4) ? views.filter(this.leadsOn) : [];
    for (let tries = 0; tries < 8 && views.length > 0; tries++) {
      const view = onward.pop() ?? this.random.pick(views);
      const { x, y, width, height } = view.bounds;
      const point = view.convertPoint({ x: x + width / 2, y: y + height / 2 }, { to: null });
      if (view.window.hitTest(point, null)?.isDescendantOfView(view)) return point;
    }
    return this.#anywhere();
  }

  #send(target, Kind, type, init) {
    this.events++;
    return target.dispatchEvent(new Kind(type, { bubbles: true, cancelable: true, ...init }));
  }

  #pointer(type, { x, y }, init) {
    this.#send(this.canvas, PointerEvent, type, { clientX: x, clientY: y, ...init });
  }

  *#stroke(point, moves, speed) {
    const { random } = this;
    const pointerType = random.pick(['touch', 'touch', 'pen', this.#mouseIsDown ? 'touch' : 'mouse']);
    const isMouse = pointerType === 'mouse';
    const pointer = { pointerType, pointerId: isMouse ? 1 : this.#nextPointer++ };
    const [dx, dy] = [random.real(-speed, speed), random.real(-speed, speed)];
    const skilled = speed > 1 && random.chance(0.7);
    this.#mouseIsDown ||= isMouse;
    this.#pointer('pointerdown', point, pointer);
    yield;
    for (let i = 0; i < moves; i++) {
      point = (skilled && this.aim?.()) || { x: point.x + dx, y: point.y + dy };
      this.#pointer('pointermove', point, pointer);
      yield;
    }
    this.#pointer(random.chance(0.04) ? 'pointercancel' : 'pointerup', point, pointer);
    if (isMouse) this.#mouseIsDown = false;
  }

  *#hover() {
    const mouse = { pointerType: 'mouse', pointerId: 1 };
    for (let i = this.random.int(1, 12); i > 0; i--) {
      this.#pointer('pointermove', this.#anywhere(), mouse);
      yield;
    }
    this.#pointer('pointerleave', this.#anywhere(), mouse);
  }

  *#wheel() {
    const { x, y } = this.#anywhere();
    const turn = { clientX: x, clientY: y, deltaY: this.random.int(-60, 60), shiftKey: this.random.chance(0.2) };
    for (let i = this.random.int(0, 20); i > 0; i--) {
      this.#send(this.canvas, WheelEvent, 'wheel', turn);
      yield;
    }
    this.#send(this.canvas, WheelEvent, 'wheel', turn);
  }

  *#key() {
    const key = this.random.pick(KEYS);
    const send = (type, repeat) => {
      if (document.activeElement === document.body) this.canvas.focus();
      this.#send(document.activeElement, KeyboardEvent, type, { key, code: key, repeat });
    };
    send('keydown', false);
    yield;
    for (let i = key.startsWith('Arrow') ? this.random.int(0, 6) : 0; i > 0; i--) {
      send('keydown', true);
      yield;
    }
    send('keyup', false);
  }

  *#type() {
    for (let i = this.random.int(0, 3); i > 0; i--) {
      this.events++;
      document.execCommand('delete');
      yield;
    }
    this.events++;
    document.execCommand('insertText', false, this.random.pick(WORDS));
  }
}
