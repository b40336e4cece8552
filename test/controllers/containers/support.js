import { UIButton, UINavigationController, UITableViewCell, UITableViewController } from 'quadkit';
import { keyboard, touch } from 'quadkit/testing';
import { candidatesOf, ElementTree, flatten } from '../../../src/accessibility/tree.js';
import { modelScreen, point, rect } from '../../views/support.js';
import { log, Logged as Clear, take } from '../logged.js';

export { log, take };

export class Logged extends Clear {
  viewDidLoad() {
    this.view.backgroundColor = 'white';
    super.viewDidLoad();
  }
}

export class List extends UITableViewController {
  constructor(rows, options) {
    super(options);
    this.rows = rows;
  }
  numberOfRowsInSection() {
    return this.rows.length;
  }
  cellForRowAtIndexPath(_table, { row }) {
    const cell = new UITableViewCell({ accessoryType: 'disclosureIndicator' });
    cell.textLabel.text = this.rows[row];
    return cell;
  }
}

export const make = (title, options) => new Logged({ title, ...options });
/** A controller for each letter. */
export const makeAll = (titles) => [...titles].map((title) => make(title));
export const stackOf = (...viewControllers) => new UINavigationController({ viewControllers });
export const titles = (controllers) => controllers?.map(({ title }) => title).join('') ?? null;
export const frameInWindow = (view) => view.convertRect(view.bounds, { to: null });

export function addButton({ view }, title, options) {
  const button = new UIButton({ buttonType: 'system', title, frame: rect(40, 100, 100, 44), ...options });
  view.addSubview(button);
  return button;
}

/** A delegate that logs these messages, with the titles or values of their arguments after the sender. */
export const listener = (names, answers = {}) =>
  Object.fromEntries(
    names.split(/\s+/).map((name) => [
      name,
      (_sender, ...details) => {
        const shown = details.map((each) => (typeof each === 'object' ? each.title : each));
        log.push(`${name}(${shown.filter((each) => each !== undefined)})`);
        return answers[name];
      },
    ]),
  );

/** Shows a root controller, and gives the ways to act as its user. */
export async function show(root, { screen, window } = modelScreen({ width: 400, height: 600 })) {
  window.rootViewController = root;
  window.makeKeyAndVisible();
  await screen.advance(0);
  take();
  const fingers = touch(screen);
  const elements = () => flatten(new ElementTree(screen, candidatesOf(screen)).roots);
  const rest = () => screen.advance(1);
  const tapAt = async (x, y) => {
    await fingers.tap(point(x, y));
    await rest();
  };
  return {
    screen,
    window,
    fingers,
    rest,
    tapAt,
    /** What a screen reader finds. */
    spoken: () => elements().map(({ description: { role, label } }) => `${role} ${label ?? ''}`.trim()),
    tap(label) {
      const found = elements().findLast(({ description }) => description.label === label);
      if (!found) throw new Error(`nothing on the screen is called ${label}`);
      const { x, y, width, height } = found.rect;
      return tapAt(x + width / 2, y + height / 2);
    },
    async press(...keys) {
      for (const key of keys) {
        await keyboard(screen).press(key);
        await rest();
      }
    },
    type: (text) => keyboard(screen).type(text),
    /** Drags from the left edge to `x`, and holds still there. */
    async swipeTo(x, from = 4) {
      fingers.down(1, point(from, 200));
      for (const each of [from + 10, x]) {
        fingers.move(1, point(each, 200));
        await screen.advance(0.2);
      }
    },
  };
}
