import { describe, expect, test } from 'vitest';
import { UIFocusSystem, UIScrollView, UIView, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { keyboard, touch } from 'quadkit/testing';
import { modelScreen, pixelScreen, point, rect, useScreens, WHITE } from '../support.js';

const errors = useScreens();

function setUp({ screen, window } = modelScreen()) {
  window.makeKeyAndVisible();
  const keys = keyboard(screen);
  const system = UIFocusSystem.focusSystemForEnvironment(window);
  const add = (tag, frame, parent = window, Class = UIView) => {
    const view = new Class({ tag, frame, canBecomeFocused: tag > 0 });
    parent.addSubview(view);
    return view;
  };
  /** The focused view's tag after each key. */
  async function walk(names) {
    const tags = [];
    for (const name of names.split(' ')) {
      await keys.press(name);
      tags.push(system.focusedItem?.tag ?? 0);
    }
    return tags;
  }
  /** Tags 1 to 6, in two rows, added in no order. */
  const grid = (parent, Class) =>
    [4, 2, 6, 1, 5, 3]
      .map((tag) => add(tag, rect(20 + ((tag - 1) % 3) * 100, tag > 3 ? 120 : 20, 80, 60), parent, Class))
      .sort((a, b) => a.tag - b.tag);
  return { screen, window, keys, system, add, walk, grid };
}

/** It keeps every press. */
class Game extends UIView {
  heard = [];
  canBecomeFirstResponder = () => true;
  pressesBegan(presses, event) {
    this.heard.push(`${presses[0].phase} ${presses[0].type} ${event.allPresses().length}`);
    this.last = presses[0];
  }
  pressesEnded = this.pressesBegan;
  pressesCancelled = this.pressesBegan;
}

describe('presses', () => {
  test('go up the chain, begin once however they repeat, and end or are cancelled once', async () => {
    const { window, keys, add } = setUp();
    const game = add(0, window.bounds, window, Game);
    add(1, rect(0, 0, 50, 50), game).setNeedsFocusUpdate();
    for (const key of ['ArrowLeft', 'ArrowLeft', 'Space']) expect(keys.down(key)).toBe(true);
    keys.up('ArrowLeft');
    keys.up('Escape');
    keys.cancel();
    keys.up('Space');
    expect(game.heard).toEqual(['began leftArrow 1', 'began select 2', 'ended leftArrow 2', 'cancelled select 1']);
  });

  test('describe their keys, and leave to the page what nobody handles, and its shortcuts', async () => {
    const { window, keys, add } = setUp();
    const game = add(0, window.bounds, window, Game);
    expect([await keys.press('a'), await keys.press('ArrowDown'), await keys.press('Tab')]).toEqual([
      false,
      false,
      false,
    ]);
    game.becomeFirstResponder();
    expect(await keys.press('W')).toBe(true);
    const key = { characters: 'W', charactersIgnoringModifiers: 'w', keyCode: 'KeyW', modifierFlags: ['shift'] };
    expect([game.last.key, game.last.responder === game]).toEqual([key, true]);
    expect([await keys.press('Control+r'), await keys.press('F5'), await keys.press('Tab')]).toEqual([
      false,
      false,
      false,
    ]);
    await expect(keys.press('two words')).rejects.toThrow('press: the key');
  });

  test('are cancelled when their responder leaves, and survive a handler that throws', async () => {
    const { screen, window, keys, add } = setUp();
    const game = add(0, window.bounds, window, Game);
    game.becomeFirstResponder();
    keys.down('Escape');
    game.removeFromSuperview();
    await screen.advance(0);
    keys.up('Escape');
    expect(game.heard).toEqual(['began menu 1', 'cancelled menu 1']);
    window.pressesBegan = () => {
      throw new Error('broken');
    };
    await keys.type('aa');
    expect(errors.splice(0)).toHaveLength(2);
  });

  test('type into a first responder that takes text', async () => {
    const { window, keys, add, grid } = setUp();
    grid();
    await keys.press('Tab');
    const text = [];
    const field = Object.assign(add(0, window.bounds), {
      canBecomeFirstResponder: () => true,
      insertText: (characters) => text.push(characters),
      deleteBackward: () => text.pop(),
    });
    field.becomeFirstResponder();
    await keys.type('Hi +👨‍👩‍👧\nx');
    await keys.press('Backspace');
    expect(text).toEqual(['H', 'i', ' ', '+', '👨‍👩‍👧', '\n']);
  });
});

describe('focus', () => {
  test('Tab goes in reading order and then leaves, and arrows go by place', async () => {
    const { walk, grid } = setUp();
    grid();
    expect(await walk('Tab Tab Tab Tab Tab Tab Tab Shift+Tab Shift+Tab')).toEqual([1, 2, 3, 4, 5, 6, 0, 6, 5]);
    expect(await walk('ArrowUp ArrowUp ArrowRight ArrowRight ArrowDown ArrowLeft')).toEqual([2, 2, 3, 3, 6, 5]);
  });

  test('passes over views that are hidden, disabled, off the screen or covered', async () => {
    const { walk, grid, add } = setUp();
    const views = grid();
    views[1].hidden = true;
    views[2].userInteractionEnabled = false;
    views[3].center = point(-100, 150);
    add(0, views[4].frame);
    expect(await walk('Tab Tab Tab')).toEqual([1, 6, 0]);
  });

  test('asks and tells both views and their ancestors, once each', async () => {
    const { window, walk, grid, add } = setUp();
    const calls = [];
    class Watching extends UIView {
      shouldUpdateFocusInContext = ({ nextFocusedView }) => nextFocusedView.tag !== 3;
      didUpdateFocusInContext({ previouslyFocusedView: from, nextFocusedView: to, focusHeading }, coordinator) {
        calls.push(`${this.tag} ${from?.tag}>${to.tag} ${focusHeading} ${this.focused}`);
        coordinator.addCoordinatedAnimations(() => (this.alpha = this.focused ? 1 : 0.5));
      }
    }
    const views = grid(add(0, window.bounds, window, Watching), Watching);
    expect(await walk('ArrowDown ArrowRight ArrowRight Tab')).toEqual([1, 2, 2, 4]);
    expect(calls.slice(2, 5)).toEqual(['1 1>2 right false', '2 1>2 right true', '0 1>2 right false']);
    expect(views[0].layer.animationKeys()).toEqual(['opacity']);
  });

  test('follows preferences, on a request from an environment that holds the focus', async () => {
    const { screen, window, system, grid, add } = setUp();
    class Menu extends UIView {
      choice = [];
      get preferredFocusEnvironments() {
        return this.choice;
      }
    }
    const menu = add(0, window.bounds, window, Menu);
    const views = grid(menu);
    views[3].hidden = true;
    menu.choice = [menu, views[3], views[4]];
    menu.setNeedsFocusUpdate();
    expect(system.focusedItem).toBe(null);
    await screen.advance(0);
    expect(views[4].focused).toBe(true);
    views[0].setNeedsFocusUpdate();
    views[0].updateFocusIfNeeded();
    expect(views[4].focused).toBe(true);
    system.requestFocusUpdateToEnvironment(views[0]);
    system.updateFocusIfNeeded();
    expect(views[0].focused).toBe(true);
  });

  test('goes to the nearest view when its own is removed', async () => {
    const { screen, system, walk, grid } = setUp();
    const views = grid();
    await walk('Shift+Tab');
    for (const index of [5, 2]) views[index].removeFromSuperview();
    await screen.advance(0);
    expect([system.focusedItem.tag, views[5].focused, views[5].layer.sublayers]).toEqual([5, false, null]);
  });

  test('scrolls its view into sight, and finishes a list before it leaves it', async () => {
    const { screen, walk, add } = setUp();
    const list = add(0, rect(0, 0, 320, 200), undefined, UIScrollView);
    list.contentSize = { width: 320, height: 600 };
    for (let tag = 1; tag <= 6; tag++) add(tag, rect(0, (tag - 1) * 100, 320, 100), list);
    add(7, rect(0, 200, 320, 50));
    expect(await walk('ArrowDown ArrowDown ArrowDown ArrowDown')).toEqual([1, 2, 3, 4]);
    await screen.advance(0.3);
    expect(list.contentOffset.y).toBe(400 + 16 - 200);
    expect(await walk('ArrowDown ArrowDown ArrowDown')).toEqual([5, 6, 7]);
    await screen.advance(0.3);
    expect([list.contentOffset.y, await walk('ArrowUp')]).toEqual([400, [6]]);
  });

  test('costs a commit nothing while no view is focused', async () => {
    const { screen, walk, add } = setUp();
    add(1, rect(0, 0, 50, 50));
    expect([await walk('Tab'), screen.$context.afterLayout.size]).toEqual([[1], 1]);
    expect([await walk('Tab'), screen.$context.afterLayout.size]).toEqual([[0], 0]);
  });

  test('works on a headless screen that has had no keys', async () => {
    const { screen, window } = await pixelScreen();
    const view = new UIView({ frame: rect(20, 20, 50, 50), canBecomeFocused: true });
    window.addSubview(view);
    window.setNeedsFocusUpdate();
    await screen.advance(0);
    expect(view.focused).toBe(true);
  });

  test('keys scroll content in which nothing takes the focus', async () => {
    const { keys, add } = setUp();
    const text = add(0, rect(0, 0, 320, 400), undefined, UIScrollView);
    text.contentSize = { width: 320, height: 2000 };
    const after = async (key) => [await keys.press(key, { duration: 0.3 }), text.contentOffset.y].join();
    expect(await after('ArrowDown')).toBe('true,60');
    expect(await after('PageDown')).toBe('true,410');
    expect(await after('End')).toBe('true,1600');
    expect(await after('ArrowDown')).toBe('false,1600');
  });

  test('the ring is around its view, inside one that clips, and gone after a touch', async () => {
    const screen = await createHeadlessScreen({ width: 320, height: 200 });
    const { keys, grid } = setUp({ screen, window: new UIWindow({ screen, backgroundColor: 'white' }) });
    const views = grid();
    const BLUE = [10, 100, 224, 255];
    const pixels = async (...xs) => {
      const shot = await screen.snapshot();
      return xs.map((x) => shot.pixel(x, 50));
    };
    views[1].clipsToBounds = true;
    await keys.press('Tab');
    expect(await pixels(16, 21)).toEqual([BLUE, WHITE]);
    await keys.press('Tab');
    expect(await pixels(16, 116, 121)).toEqual([WHITE, WHITE, BLUE]);
    await touch(screen).tap(point(5, 5));
    expect([await pixels(121), views[1].focused]).toEqual([[WHITE], true]);
    views[2].focusEffect = null;
    await keys.press('Tab');
    expect(await pixels(216, 221)).toEqual([WHITE, WHITE]);
    const { frames } = screen.stats;
    await screen.advance(5);
    expect([screen.stats.frames, screen.$context.needsCommit]).toEqual([frames, false]);
  });
});
