import { describe, expect, test } from 'vitest';
import {
  CGAffineTransform,
  UIApplication,
  UIEvent,
  UIHoverGestureRecognizer,
  UIImageView,
  UIPanGestureRecognizer,
  UITapGestureRecognizer,
  UIView,
  UIWindow,
} from 'quadkit';
import { touch } from 'quadkit/testing';
import { expectNumbers, expectSame, pixelScreen, point, rect, RED, useScreens, WHITE } from '../support.js';
import { stage } from './support.js';

const errors = useScreens();
const SPOT = point(50, 50);

describe('delivery', () => {
  test('one touch object goes through its phases, with places and times, and stays with its view', async () => {
    const { screen, window, fingers, pad } = stage();
    const view = pad('view', rect(20, 30, 100, 100));
    const seen = [];
    const objects = new Set();
    view.hear = (_, [touch], event) => {
      objects.add(touch);
      expectSame([touch.view, touch.window], [view, window]);
      expect([event.type, event.subtype, event.timestamp]).toEqual(['touches', 'none', touch.timestamp]);
      const places = [touch.locationInView(view), touch.previousLocationInView(null)];
      seen.push([touch.phase, touch.timestamp, ...places.flatMap(Object.values)]);
    };
    fingers.down(1, SPOT);
    await screen.advance(0.25);
    fingers.move(1, point(-40, 600));
    await screen.advance(0.25);
    fingers.up(1);
    expect(seen).toEqual([
      ['began', 0, 30, 20, 50, 50],
      ['moved', 0.25, -60, 570, 50, 50],
      ['ended', 0.5, -60, 570, 50, 50],
    ]);
    expect(objects.size).toBe(1);
  });

  test('it passes the application, the window, and then the chain back up to the application', async () => {
    const { screen, fingers, log, heard } = stage();
    const logging = (Base, name) =>
      class extends Base {
        sendEvent(event) {
          log.push(`${name} sends`);
          super.sendEvent(event);
        }
        touchesBegan(touches, event) {
          log.push(name);
          super.touchesBegan(touches, event);
        }
      };
    const application = new (logging(UIApplication, 'application'))();
    const window = new (logging(UIWindow, 'window'))({ screen, hidden: false });
    window.addSubview(new (logging(UIView, 'view'))({ frame: screen.bounds }));
    fingers.down(1, SPOT);
    expect(UIApplication.sharedApplication).toBe(application);
    new UIApplication();
    expect(heard()).toEqual(['application sends', 'window sends', 'view', 'window', 'application']);
  });

  test('the front window that is hit gets it, in its own coordinates', () => {
    const { screen, fingers, pad, heard } = stage();
    pad('back');
    const window = new UIWindow({ screen, frame: rect(100, 100, 100, 100), hidden: false });
    window.transform = CGAffineTransform.rotation(Math.PI / 2);
    let place;
    pad('front', rect(0, 0, 100, 100), window).touchesBegan = ([touch]) => (place = touch.locationInView(null));
    fingers.down(1, point(190, 120));
    expectNumbers(place, [20, 10]);
    fingers.down(2, SPOT);
    window.hidden = true;
    fingers.up(2);
    fingers.down(2, point(190, 120));
    expect(heard()).toEqual(['back began', 'back ended', 'back began']);
  });

  test('a view takes a second finger only with multipleTouchEnabled', () => {
    const { fingers, pad, heard, window } = stage();
    const view = pad('view');
    fingers.down(1, SPOT);
    fingers.down(2, point(200, 200));
    fingers.up(1);
    fingers.move(2, point(210, 200));
    fingers.up(2);
    expect(heard()).toEqual(['view began', 'view ended']);

    view.multipleTouchEnabled = true;
    const other = pad('other', rect(300, 0, 20, 20));
    fingers.down(1, SPOT);
    fingers.down(2, other);
    let seen;
    view.hear = (_, touches, event) => {
      const counts = [touches, event.touchesForView(view), event.touchesForWindow(window)].map((list) => list.length);
      seen = [event.allTouches().map((touch) => touch.phase), counts];
    };
    fingers.down(3, point(200, 200));
    expect(seen).toEqual([
      ['stationary', 'stationary', 'began'],
      [1, 2, 3],
    ]);
  });

  test('an exclusive view neither shares its window nor joins in', () => {
    const { fingers, pad, heard } = stage();
    const jealous = pad('jealous', rect(0, 0, 100, 100), undefined, { exclusiveTouch: true });
    const plain = pad('plain', rect(100, 0, 100, 100));
    for (const [first, second] of [
      [jealous, plain],
      [plain, jealous],
    ]) {
      fingers.down(1, first);
      fingers.down(2, second);
      fingers.up(1);
      fingers.up(2);
      expect(heard()).toEqual([`${first.name} began`, `${first.name} ended`]);
    }
  });

  test('taps count up while they are quick and near, and a drag counts for none', async () => {
    const { screen, fingers, pad } = stage();
    const counts = [];
    pad('view').touchesEnded = ([touch]) => counts.push(touch.tapCount);
    await fingers.tap(SPOT, { count: 3 });
    await screen.advance(0.35);
    await fingers.tap(SPOT);
    await screen.advance(0.36);
    await fingers.tap(SPOT);
    await fingers.tap(point(200, 200));
    await fingers.drag(SPOT, point(200, 50));
    expect(counts).toEqual([1, 2, 3, 4, 1, 1, 0]);
  });

  test('stray moves and ups are ignored, and a second down of one pointer cancels the first', () => {
    const { fingers, pad, heard } = stage();
    pad('view');
    fingers.move(1, SPOT);
    fingers.up(1);
    fingers.cancel(1);
    fingers.down(2, point(-5, 0));
    fingers.move(2, SPOT);
    fingers.up(2);
    expect(heard()).toEqual([]);
    fingers.down(1, SPOT);
    fingers.move(1, SPOT);
    fingers.down(1, SPOT);
    fingers.up(1);
    fingers.up(1);
    expect(heard()).toEqual(['view began', 'view cancelled', 'view began', 'view ended']);
  });

  test('no more than 64 fingers are down at once', () => {
    const { fingers, pad, heard } = stage();
    pad('view').multipleTouchEnabled = true;
    for (let id = 0; id < 100; id++) fingers.down(id, SPOT);
    expect(heard()).toHaveLength(64);
  });

  test.each([
    ['its view is removed', ({ view }) => view.removeFromSuperview()],
    ['an ancestor is removed', ({ parent }) => parent.removeFromSuperview()],
    ['it moves to another window', ({ view, screen }) => new UIWindow({ screen }).addSubview(view)],
    ['its window leaves the screen', ({ window }) => (window.screen = null)],
    ['the system takes it', ({ fingers }) => fingers.cancel(1)],
  ])('a touch is cancelled at once, and once, when %s', (_, act) => {
    const scene = stage();
    const parent = scene.pad('parent');
    const view = scene.pad('view', undefined, parent);
    scene.fingers.down(1, SPOT);
    act({ ...scene, view, parent });
    expect(scene.heard()).toEqual(['view began', 'view cancelled']);
    scene.fingers.move(1, point(1, 1));
    scene.fingers.up(1);
    expect(scene.heard()).toEqual([]);
  });

  test('disposing the screen cancels touches and gestures', () => {
    const { screen, fingers, pad, watch, heard } = stage();
    pad('view');
    watch('pan', UIPanGestureRecognizer, { cancelsTouchesInView: false });
    fingers.down(1, SPOT);
    fingers.move(1, point(90, 50));
    heard();
    screen.dispose();
    expect(heard()).toEqual(['pan cancelled', 'view cancelled']);
    expect(() => fingers.up(1)).toThrow('disposed');
  });

  test('a view that moves within its window keeps its touch, and one that removes itself hears of it afterwards', () => {
    const { fingers, pad, heard, log } = stage();
    const holder = pad('holder');
    const view = pad('view');
    fingers.down(1, SPOT);
    holder.addSubview(view);
    view.touchesMoved = () => {
      view.removeFromSuperview();
      log.push('removed');
    };
    fingers.move(1, point(60, 60));
    expect(heard()).toEqual(['view began', 'removed', 'view cancelled']);
  });

  test('ignoring interaction nests, cancels what is down, and drops what comes', async () => {
    const { fingers, pad, heard } = stage();
    const application = UIApplication.sharedApplication;
    pad('view');
    fingers.down(1, SPOT);
    application.beginIgnoringInteractionEvents();
    application.beginIgnoringInteractionEvents();
    application.endIgnoringInteractionEvents();
    expect(application.isIgnoringInteractionEvents()).toBe(true);
    fingers.down(2, SPOT);
    application.endIgnoringInteractionEvents();
    application.endIgnoringInteractionEvents();
    fingers.up(1);
    fingers.up(2);
    expect(heard()).toEqual(['view began', 'view cancelled']);
    await fingers.tap(SPOT);
    expect(heard()).toEqual(['view began', 'view ended']);
  });

  test('an animating view and its subviews take no touches, unless that is allowed', async () => {
    const { screen, fingers, pad, heard } = stage();
    pad('behind');
    const parent = pad('parent', rect(0, 0, 100, 100));
    pad('child', rect(0, 0, 100, 100), parent);
    UIView.animate({ duration: 1 }, () => (parent.alpha = 0.5));
    await fingers.tap(SPOT);
    await fingers.tap(point(200, 200));
    expect(heard()).toEqual(['behind began', 'behind ended']);
    await screen.advance(1);
    UIView.animate({ duration: 1, options: ['allowUserInteraction'] }, () => (parent.alpha = 1));
    await fingers.tap(SPOT);
    expect(heard()).toEqual(['child began', 'child ended']);
  });

  test('an image view lets touches through, and pointInside can widen a target', async () => {
    const { window, fingers, pad, heard } = stage();
    pad('small', rect(0, 0, 10, 10)).pointInside = (at, event) => event instanceof UIEvent && at.x < 60;
    window.addSubview(new UIImageView({ frame: window.bounds }));
    await fingers.tap(SPOT);
    expect(heard()).toEqual(['small began', 'small ended']);
  });

  test('an ancestor can hold a touch back, and the view then sees it begin where it began', async () => {
    const { screen, window, fingers, pad } = stage();
    window.$touchDelay = () => 0.15;
    const seen = [];
    pad('view').hear = (_, [touch]) => seen.push(`${touch.phase} ${touch.locationInView(null).x}`);
    fingers.down(1, SPOT);
    fingers.move(1, point(53, 50));
    await screen.advance(0.14);
    expect(seen).toEqual([]);
    await screen.advance(0.01);
    fingers.up(1);
    expect(seen.splice(0)).toEqual(['began 50', 'moved 53', 'ended 53']);
    await fingers.tap(SPOT);
    window.$admitsTouches = () => false;
    await fingers.tap(SPOT);
    expect(seen).toEqual(['began 50', 'ended 50']);
  });

  test("the guide's cycle: a handler's requests are met once it is done, layout before drawing", async () => {
    const { screen, window } = await pixelScreen();
    const log = [];
    class Swatch extends UIView {
      color = 'white';
      touchesEnded() {
        this.color = 'red';
        this.setNeedsDisplay();
        this.setNeedsLayout();
        log.push('handled');
      }
      layoutSubviews() {
        log.push('layout');
      }
      drawRect({ width, height }, context) {
        log.push('draw');
        context.fillStyle = this.color;
        context.fillRect(0, 0, width, height);
      }
    }
    window.addSubview(new Swatch({ frame: window.bounds }));
    await touch(screen).tap(SPOT);
    expect(log).toEqual(['layout', 'draw', 'handled', 'layout', 'draw']);
    expect((await screen.snapshot()).pixel(50, 50)).toEqual(RED);
  });

  test("a touch's effect is in the very next frame", async () => {
    const { screen, window } = await pixelScreen();
    const box = new UIView({ frame: rect(0, 0, 20, 20), backgroundColor: 'red' });
    box.touchesMoved = ([finger]) => (box.center = finger.locationInView(window));
    window.addSubview(box);
    await screen.advance(0);
    const { frames } = screen.stats;
    const fingers = touch(screen);
    fingers.down(1, box);
    fingers.move(1, point(70, 70));
    await screen.advance(0);
    expect(screen.stats.frames).toBe(frames + 1);
    const shot = await screen.snapshot();
    expect([shot.pixel(70, 70), shot.pixel(10, 10)]).toEqual([RED, WHITE]);
  });
});

describe('faults in the program', () => {
  const fail = () => {
    throw new Error('oops');
  };

  test('a handler that throws is reported, and the touch goes on', async () => {
    const { fingers, pad, heard } = stage();
    pad('view').touchesBegan = fail;
    await fingers.tap(SPOT, { count: 2 });
    expect(heard()).toEqual(['view ended', 'view ended']);
    expect(errors.splice(0)).toEqual(['Pad.touchesBegan: oops', 'Pad.touchesBegan: oops']);
  });

  test('a hit test that throws or gives nonsense loses that touch only', async () => {
    const { fingers, pad, heard } = stage();
    const view = pad('view');
    view.hitTest = fail;
    await fingers.tap(SPOT);
    view.hitTest = () => 7;
    await fingers.tap(SPOT);
    delete view.hitTest;
    await fingers.tap(SPOT);
    expect(heard()).toEqual(['view began', 'view ended']);
    expect(errors.splice(0)).toEqual(['hitTest: oops', expect.stringContaining('a UIView or null, not 7')]);
  });

  test('a sendEvent that keeps or drops an event leaves nothing stuck', async () => {
    const { window, fingers, pad, watch, heard } = stage();
    pad('view');
    watch('tap', UITapGestureRecognizer);
    window.sendEvent = () => {};
    fingers.down(1, SPOT);
    delete window.sendEvent;
    fingers.up(1);
    fingers.down(1, SPOT);
    window.sendEvent = fail;
    fingers.up(1);
    delete window.sendEvent;
    await fingers.tap(SPOT);
    expect(heard()).toEqual(['view began', 'view cancelled', 'view began', 'tap ended', 'view cancelled']);
    expect(errors.splice(0)).toEqual(['sendEvent: oops']);
  });

  test('bad arguments are named', async () => {
    const { window, fingers } = stage();
    expect(() => touch({})).toThrow('a UIScreen');
    expect(() => fingers.down(1, { x: NaN, y: 0 })).toThrow('down: the place.x');
    expect(() => fingers.up()).toThrow('up: id');
    await expect(fingers.tap(new UIView())).rejects.toThrow('not on this screen');
    await expect(fingers.drag(SPOT, SPOT, { duration: 1e9 })).rejects.toThrow('drag: duration');
    expect(() => window.sendEvent({})).toThrow('a UIEvent');
    expect(() => new UIEvent({ subtype: 'shake' })).toThrow("'motionShake'");
    expect(() => window.addGestureRecognizer({})).toThrow('a UIGestureRecognizer');
    expect(() => (window.cursor = 3)).toThrow('cursor');
  });
});

describe('the first responder', () => {
  class Field extends UIView {
    willing = true;
    resigned = 0;
    canBecomeFirstResponder() {
      return true;
    }
    canResignFirstResponder() {
      return this.willing;
    }
    resignFirstResponder() {
      if (this.isFirstResponder()) this.resigned++;
      return super.resignFirstResponder();
    }
  }

  function form() {
    const scene = stage();
    const [group, a, b] = [new UIView(), new Field(), new Field()];
    scene.window.addSubview(group);
    group.addSubview(a);
    scene.window.addSubview(b);
    return { ...scene, group, a, b };
  }

  test('it must be willing and in a window, and the former must let go', () => {
    const { group, a, b } = form();
    expect([group.becomeFirstResponder(), new Field().becomeFirstResponder()]).toEqual([false, false]);
    expect(a.becomeFirstResponder()).toBe(true);
    a.willing = false;
    expect([b.becomeFirstResponder(), a.isFirstResponder()]).toEqual([false, true]);
    a.willing = true;
    expect([b.becomeFirstResponder(), a.isFirstResponder(), b.isFirstResponder()]).toEqual([true, false, true]);
    expect(a.resigned).toBe(1);
  });

  test('endEditing reaches only below its view, and can force', () => {
    const { window, group, a, b } = form();
    a.becomeFirstResponder();
    a.willing = false;
    b.endEditing(true);
    expect([group.endEditing(false), a.isFirstResponder()]).toEqual([false, true]);
    expect([window.endEditing(true), a.isFirstResponder()]).toEqual([true, false]);
  });

  test('it resigns when it leaves the window', () => {
    const { window, group, a } = form();
    a.becomeFirstResponder();
    a.willing = false;
    group.removeFromSuperview();
    window.addSubview(group);
    expect([a.resigned, a.isFirstResponder()]).toEqual([1, false]);
  });

  test('motion and remote-control events go up its chain, or to the key window', () => {
    const { window, group, a, log, heard } = form();
    const application = UIApplication.sharedApplication;
    expectSame([application.keyWindow, window.nextResponder()], [window, application]);
    expectSame(application.windows, [window]);
    group.motionBegan = (motion) => log.push(`began ${motion}`);
    group.motionEnded = (motion) => log.push(`ended ${motion}`);
    window.remoteControlReceivedWithEvent = (event) => log.push(event.subtype);
    const shake = new UIEvent({ type: 'motion', subtype: 'motionShake' });
    application.sendEvent(shake);
    application.sendEvent(new UIEvent({ type: 'remoteControl', subtype: 'remoteControlPlay' }));
    a.becomeFirstResponder();
    application.sendEvent(shake);
    window.motionCancelled = () => log.push('cancelled');
    a.motionCancelled('motionShake', shake);
    expect(heard()).toEqual(['remoteControlPlay', 'began motionShake', 'ended motionShake', 'cancelled']);
  });

  test('an action with no target goes to the first on the chain that can perform it', () => {
    const { window, group, a, b, log, heard } = form();
    const application = UIApplication.sharedApplication;
    group.copy = (sender) => log.push(`group copies for ${sender}`);
    window.copy = () => log.push('window copies');
    b.paste = () => log.push('b pastes');
    a.becomeFirstResponder();
    expect([a.canPerformAction('copy'), a.canPerformAction('paste')]).toEqual([true, false]);
    expect(application.sendAction('copy', null, 'menu')).toBe(true);
    group.canPerformAction = () => false;
    application.sendAction('copy');
    expect(application.sendAction('paste')).toBe(false);
    application.sendAction('paste', null, b);
    application.sendAction('paste', b);
    expect(heard()).toEqual(['group copies for menu', 'window copies', 'b pastes', 'b pastes']);
  });
});

describe('hovering', () => {
  test('a recogniser follows the pointer over its view and its subviews, and fingers do not hover', async () => {
    const { fingers, pad, watch, heard } = stage();
    const view = pad('view', rect(10, 10, 100, 100));
    pad('child', rect(50, 0, 50, 50), view);
    const hover = watch('hover', UIHoverGestureRecognizer, {}, view);
    fingers.hover(point(20, 20));
    fingers.hover(point(70, 20));
    expect(hover.locationInView(view)).toEqual(point(60, 10));
    fingers.hover(point(200, 20));
    fingers.hover(point(20, 20));
    fingers.hover(null);
    await fingers.tap(point(20, 20));
    expect(heard().join()).toBe('hover began,hover changed,hover ended,hover began,hover ended,view began,view ended');
  });

  test('it lasts through a click, and notices views that move under a still pointer', async () => {
    const { screen, fingers, pad, watch, heard } = stage();
    const view = pad('view', rect(0, 0, 100, 100));
    watch('hover', UIHoverGestureRecognizer, {}, view);
    fingers.hover(SPOT);
    fingers.down(1, SPOT, 'indirectPointer');
    fingers.up(1);
    await screen.advance(5);
    expect(heard()).toEqual(['hover began', 'view began', 'view ended']);
    view.center = point(250, 250);
    await screen.advance(0.2);
    view.center = SPOT;
    await screen.advance(0.2);
    view.removeFromSuperview();
    expect(heard()).toEqual(['hover ended', 'hover began', 'hover cancelled']);
  });
});
