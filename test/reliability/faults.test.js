import {
  CATransaction,
  setErrorHandler,
  UIGraphicsBeginImageContext,
  UIGraphicsGetCurrentContext,
  UIView,
  UIViewController,
} from 'quadkit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { closeScopes } from '../../src/platform/errors.ts';
import { BLUE, modelScreen, pixelScreen, point, rect, useScreens } from '../views/support.js';
import { PROGRAMS, toolsFor } from './callbacks.js';

const errors = useScreens();

/** Runs a program, in which the first call of one callback does `misdeed`. Gives the callbacks, and what was heard of. */
async function run(program, culprit = null, misdeed = null) {
  const { screen, window } = modelScreen();
  window.makeKeyAndVisible();
  const [reached, heard] = [new Map(), []];
  setErrorHandler((error) => heard.push(error.message));
  const hear = (name, answers) => {
    const isFirst = !reached.has(name);
    reached.set(name, answers);
    return isFirst && name === culprit ? misdeed(window) : undefined;
  };
  try {
    await program(toolsFor(screen, window, hear));
    await screen.advance(0);
    const witness = new UIView();
    window.addSubview(witness);
    UIView.animate(
      { duration: 0.1, completion: (done) => heard.push(`next animation: ${done}`) },
      () => (witness.alpha = 0),
    );
    await screen.advance(0.1);
  } catch (error) {
    if (!/the screen has been disposed/.test(error.message)) heard.push(`escaped: ${error.stack}`);
  }
  // What one run leaves open must not fail the next.
  closeScopes(0);
  screen.dispose();
  await new Promise(setImmediate);
  return { reached, heard };
}

function rejection() {
  const promise = Promise.reject(new Error('planted'));
  // An unheard rejection is to fail this test's comparison, and not the whole run.
  promise.catch(() => {});
  return promise;
}

function throwAmidTransaction() {
  CATransaction.begin();
  UIView.beginAnimations();
  throw new Error('planted');
}

const GOES_ON = 'next animation: true';
const MISDEEDS = [
  ['throws, with a transaction and a block open', throwAmidTransaction, ['planted', GOES_ON]],
  ['is async, and rejects', rejection, ['planted', GOES_ON]],
  ['empties the window', (window) => window.subviews.forEach((view) => view.removeFromSuperview()), [GOES_ON]],
  ['disposes of the screen', (window) => window.screen.dispose(), []],
];

describe.each(Object.entries(PROGRAMS))('each callback of %s', (_, program) => {
  test.each(MISDEEDS)('%s', async (_, misdeed, expected) => {
    const { reached, heard } = await run(program);
    expect(heard).toEqual([GOES_ON]);
    expect(reached.size).toBeGreaterThan(4);
    const wrong = {};
    for (const [name, answers] of reached) {
      if (answers && misdeed === rejection) continue;
      const { heard } = await run(program, name, misdeed);
      if (heard.join() !== expected.join()) wrong[name] = heard;
    }
    expect(wrong).toEqual({});
  });
});

test('a frame is drawn past views whose layout and drawing throw, and a graphics context that they left is closed', async () => {
  const { screen, window } = await pixelScreen({ width: 20, height: 20 });
  class Faulty extends UIView {
    layoutSubviews() {
      UIGraphicsBeginImageContext({ width: 1, height: 1 });
      throw new Error('in layout');
    }
    drawRect() {
      throw new Error('in drawing');
    }
  }
  window.addSubview(new Faulty({ frame: rect(0, 0, 5, 5) }));
  window.addSubview(new UIView({ frame: rect(10, 10, 5, 5), backgroundColor: 'blue' }));
  expect((await screen.snapshot()).pixel(12, 12)).toEqual(BLUE);
  expect(errors.splice(0)).toEqual(['the layout of a Faulty: in layout', 'the drawing of a Faulty: in drawing']);
  expect(UIGraphicsGetCurrentContext()).toBeNull();
});

test.each([
  ['there is none', null],
  ['it throws', () => JSON.parse('')],
  ['it rejects', async () => JSON.parse('')],
])('the console hears in place of the handler if %s', async (_, handler) => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const { screen } = modelScreen();
  const error = new Error('planted');
  setErrorHandler(handler);
  UIView.animate({ duration: 0, completion: () => Promise.reject(error) }, () => {});
  await screen.advance(0);
  expect(log).toHaveBeenLastCalledWith("Quadkit: error in an animation's completion", error);
});

test('a handler that causes the error again is cut off', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  class Faulty extends UIView {
    didMoveToSuperview() {
      throw new Error('planted');
    }
  }
  const provoke = vi.fn(() => new UIView().addSubview(new Faulty()));
  setErrorHandler(provoke);
  provoke();
  expect([provoke.mock.calls.length, log.mock.calls.length]).toEqual([5, 1]);
});

describe('what never settles is cut off by name, and the rest of the screen goes on', () => {
  let calls = 0;
  class Restless extends UIView {
    layoutSubviews() {
      calls++;
      this.setNeedsLayout();
    }
  }
  class Growing extends UIView {
    layoutSubviews() {
      calls++;
      this.superview.setNeedsLayout();
      this.bounds = rect(0, 0, this.bounds.width + 1, 1);
    }
  }
  class Redrawing extends UIView {
    layoutSubviews() {
      this.setNeedsDisplay();
    }
    drawRect() {
      calls++;
      this.superview.subviews.forEach((view) => view !== this && view.setNeedsLayout());
    }
  }
  class Moving extends UIView {
    didMoveToSuperview() {
      calls++;
      if (this.superview) new UIView().addSubview(this);
    }
  }
  class Reviewing extends UIView {
    updateConstraints() {
      super.updateConstraints();
      this.setNeedsUpdateConstraints();
    }
  }
  class Widening extends UIView {
    layoutSubviews() {
      this.constraints[0].constant++;
    }
  }
  class Fussy extends UIViewController {
    viewDidLayoutSubviews() {
      this.view.setNeedsLayout();
    }
  }
  const constrained = (Class) => {
    const view = new Class({ translatesAutoresizingMaskIntoConstraints: false });
    view.widthAnchor.constraintEqualToConstant(1).active = true;
    return view;
  };
  const nest = (depth) => {
    const view = new Restless();
    if (depth > 1) view.addSubview(nest(depth - 1));
    return view;
  };
  const redrawing = () => new Redrawing({ frame: rect(0, 0, 2, 2) });

  test.each([
    ['a layout that asks for itself', () => [new Restless()], /layout of a Restless did not settle/],
    ['ten of those, one inside another', () => [nest(10)], /layout of a Restless did not settle/],
    ['a view that grows in its layout', () => [new Growing()], /layout of a Growing did not settle/],
    ['constraints that ask to be updated', () => [constrained(Reviewing)], /layout of a Reviewing did not settle/],
    ['a layout that changes a constraint', () => [constrained(Widening)], /layout of a Widening did not settle/],
    ['a controller that asks for layout', () => [new Fussy().view], /layout of a UIView of a Fussy did not settle/],
    ['drawing and layout that ask for each other', () => [redrawing(), redrawing()], /of a Redrawing did not settle/],
    ['a view that moves whenever it has moved', () => [new Moving()], /moves of a Moving did not settle/],
  ])('%s', async (_, make, message) => {
    const { screen, window } = modelScreen();
    calls = 0;
    const witness = new UIView();
    for (const view of [witness, ...make()]) window.addSubview(view);
    const done = UIView.animate({ duration: 0.1 }, () => (witness.center = point(5, 5)));
    await screen.advance(0.1);
    expect(await done).toBe(true);
    expect(calls).toBeLessThan(1000);
    expect(errors.length).toBeGreaterThan(0);
    for (const error of errors.splice(0)) expect(error).toMatch(message);
    expect(screen.$context.needsCommit).toBe(false);
  });
});
