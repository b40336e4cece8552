import type { CGPoint, CGRect } from '../geometry/types.js';
import { checkBoolean, checkNumber, mismatch } from '../geometry/validate.js';
import { carryAnimations } from '../layers/animation/carry.js';
import type { Conversion } from '../layers/conversion.js';
import type { CALayer } from '../layers/layer.js';
import { checkInsertion, insertLayer, removeLayer } from '../layers/tree.js';
import { guard } from '../platform/errors.js';
import { checkEvent, UIApplication } from './application.js';
import type { RootControlling, RootViewController } from './controlling.js';
import type { UIPress, UIPressesEvent } from './focus/press.js';
import type { UIEvent } from './input/event.js';
import { UINotificationCenter } from './notification-center.js';
import type { UIInterfaceOrientation } from './orientation.js';
import { windowOfResponder, type UIResponder } from './responder.js';
import { UIScreen } from './screen.js';
import { ViewFlag, type UIViewOptions } from './view-options.js';
import { UIView } from './view.js';

/** The level of an ordinary window. */
export const UIWindowLevelNormal = 0;
/** The level of a status bar, in front of ordinary windows. */
export const UIWindowLevelStatusBar = 1000;
/** The level of an alert, in front of a status bar. */
export const UIWindowLevelAlert = 2000;

/** Posted with a window that is no longer hidden. */
export const UIWindowDidBecomeVisibleNotification = 'UIWindowDidBecomeVisibleNotification';
/** Posted with a window that has been hidden. */
export const UIWindowDidBecomeHiddenNotification = 'UIWindowDidBecomeHiddenNotification';
/** Posted with a window that has become the key window. */
export const UIWindowDidBecomeKeyNotification = 'UIWindowDidBecomeKeyNotification';
/** Posted with a window that is no longer the key window. */
export const UIWindowDidResignKeyNotification = 'UIWindowDidResignKeyNotification';

/** Any of a window's writable properties. */
export interface UIWindowOptions extends UIViewOptions {
  rootViewController?: RootViewController | null;
  screen?: UIScreen | null;
  windowLevel?: number;
}

/** The other end of a conversion between windows. Null stands for the screen. */
export type WindowConversion = { readonly toWindow: UIWindow | null } | { readonly fromWindow: UIWindow | null };

function checkScreen(screen: UIScreen | null): UIScreen | null {
  if (screen !== null && !(screen instanceof UIScreen)) throw mismatch('screen', 'a UIScreen or null', screen);
  screen?.$checkLive('screen');
  return screen;
}

function checkRoot(controller: RootViewController | null): RootControlling | null {
  const root = controller as RootControlling | null;
  if (root !== null && !root?.$checkRoot) throw mismatch('rootViewController', 'a UIViewController or null', root);
  root?.$checkRoot();
  return root;
}

function withDefaults(options: UIWindowOptions = {}): UIWindowOptions {
  if (typeof options !== 'object' || options === null) throw mismatch('options', 'an object', options);
  const screen = options.screen === undefined ? UIScreen.mainScreen : checkScreen(options.screen);
  checkRoot(options.rootViewController ?? null);
  const { frame = options.bounds ? undefined : screen?.bounds, hidden = true } = options;
  // The default frame goes first, so that a centre or a transform applies on top of it.
  return Object.assign(options.frame ? {} : { frame }, options, { frame, hidden, screen });
}

/** The root of a view tree on a screen. A new window is hidden. */
export class UIWindow extends UIView {
  /** @internal */
  $firstResponder: UIResponder | null = null;
  /** @internal */
  $focusedView: UIView | null = null;
  /** @internal The environment to whose preference the focus is to go. */
  $focusRequest: UIResponder | null = null;
  /** @internal It floats over the program, as the keyboard does, and never inherits the role of key window. */
  declare $floats?: boolean;
  #screen: UIScreen | null = null;
  #level = UIWindowLevelNormal;
  #key = false;
  #root: RootControlling | null = null;

  /** `screen` defaults to the main screen, and `frame` to that screen's bounds. */
  constructor(options?: UIWindowOptions) {
    const settled = withDefaults(options);
    super(settled);
    this.$flags |= ViewFlag.window;
    if (settled.windowLevel !== undefined) this.#level = checkNumber(settled.windowLevel, 'windowLevel');
    this.#screen = settled.screen ?? null;
    this.#orderFront();
    this.#setRoot(settled.rootViewController ?? null);
    if (!settled.hidden) this.#post(UIWindowDidBecomeVisibleNotification);
  }

  /** The controller whose view fills the window. That view is loaded once the window is shown. */
  get rootViewController(): RootViewController | null {
    return this.#root as RootViewController | null;
  }
  set rootViewController(controller: RootViewController | null) {
    if (controller !== this.#root) this.#setRoot(controller);
  }

  /** The screen that shows the window, and keeps it alive. Set null to take the window off. */
  get screen(): UIScreen | null {
    return this.#screen;
  }
  set screen(screen: UIScreen | null) {
    if (screen === this.#screen) return;
    if (checkScreen(screen)) checkInsertion((screen as UIScreen).$root, this.layer, 'screen');
    const wasKey = this.#key;
    if (this.#screen) this.#passKeyOn();
    const former = this.#screen;
    this.#screen = screen;
    if (screen) {
      carryAnimations(this.layer, screen.$context, () => this.#orderFront());
      this.$follow(former?.bounds ?? { x: 0, y: 0, width: 0, height: 0 });
      if (this.#key || (wasKey && !screen.$keyWindow)) this.#takeKey();
    } else removeLayer(this.layer);
    former?.$input?.viewsDidLeave();
  }

  /** Windows of a higher level are in front. A window that changes level goes in front of its new peers. */
  get windowLevel(): number {
    return this.#level;
  }
  set windowLevel(value: number) {
    if (checkNumber(value, 'windowLevel') === this.#level) return;
    this.#level = value;
    this.#orderFront();
  }

  /** A window that is shown goes in front of its peers. A key window that is hidden passes that role on. */
  override get hidden(): boolean {
    return this.layer.hidden;
  }
  override set hidden(value: boolean) {
    if (checkBoolean(value, 'hidden') === this.layer.hidden) return;
    this.layer.hidden = value;
    if (!value) {
      this.#orderFront();
      this.#root?.$showInWindow();
    }
    this.#post(value ? UIWindowDidBecomeHiddenNotification : UIWindowDidBecomeVisibleNotification);
    if (this.layer.hidden) this.#passKeyOn();
  }

  /** Whether this is the window that gets its screen's keyboard input. */
  get keyWindow(): boolean {
    return this.#key;
  }

  /** The application. */
  override nextResponder(): UIResponder | null {
    return UIApplication.sharedApplication;
  }

  /** Gives touches to recognisers and views, and any other event to the first responder. Override this to watch them. */
  sendEvent(event: UIEvent): void {
    checkEvent(event).$deliver(this);
  }

  /** The Escape key dismisses a sheet. Other presses are passed on. */
  override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0]?.type !== 'menu' || !this.#root?.$escape()) super.pressesBegan(presses, event);
  }

  /** Shows the window in front of its peers, and makes it the key window. */
  makeKeyAndVisible(): void {
    this.#orderFront();
    this.hidden = false;
    this.makeKeyWindow();
  }

  /** Makes this the key window of its screen, and leaves its visibility alone. */
  makeKeyWindow(): void {
    this.#takeKey();
  }

  /** Called when the window has become key, and posts the notification. An override must call `super`. */
  becomeKeyWindow(): void {
    this.#post(UIWindowDidBecomeKeyNotification);
  }

  /** Called when the window has ceased to be key, and posts the notification. An override must call `super`. */
  resignKeyWindow(): void {
    this.#post(UIWindowDidResignKeyNotification);
  }

  /** As for any view, or `{toWindow}` or `{fromWindow}`, where null stands for the screen. */
  override convertPoint(point: CGPoint, conversion: Conversion<UIView> | WindowConversion): CGPoint {
    return super.convertPoint(point, conversion as Conversion<UIView>);
  }

  /** As for any view, or `{toWindow}` or `{fromWindow}`, where null stands for the screen. */
  override convertRect(rect: CGRect, conversion: Conversion<UIView> | WindowConversion): CGRect {
    return super.convertRect(rect, conversion as Conversion<UIView>);
  }

  /** @internal */
  override $ends(conversion: Conversion<UIView> | WindowConversion, action: string): [CALayer | null, CALayer | null] {
    const { toWindow, fromWindow } = (conversion ?? {}) as { toWindow?: UIWindow | null; fromWindow?: UIWindow | null };
    const other = toWindow === undefined ? fromWindow : toWindow;
    if (other === undefined) return super.$ends(conversion as Conversion<UIView>, action);
    if (other !== null && !(other instanceof UIWindow))
      throw mismatch(`${action}: the window`, 'a UIWindow or null', other);
    return toWindow === undefined ? [other?.layer ?? null, this.layer] : [this.layer, other?.layer ?? null];
  }

  /** @internal Fills the screen, if the window filled those former bounds. */
  $follow(former: CGRect): void {
    const { x, y, width, height } = this.layer.frame;
    const difference = Math.hypot(x, y, width - former.width, height - former.height);
    if (!this.#screen) return;
    const { bounds } = this.#screen;
    const fills = difference < 1e-6;
    const resize = (): unknown => fills && (this.frame = bounds);
    if (this.#root) this.#root.$followScreen(fills ? bounds : this.bounds, resize);
    else resize();
  }

  /** @internal */
  $willRotate(to: UIInterfaceOrientation): void {
    this.#root?.$willRotate(to);
  }

  /** @internal */
  $didRotate(from: UIInterfaceOrientation): void {
    this.#root?.$didRotate(from);
  }

  /** @internal Has the focus go to a view, or to what an environment prefers, before the next frame. */
  $requestFocus(environment: UIResponder | null): void {
    this.$focusRequest = environment;
    this.screen?.$focus?.setNeedsUpdate();
  }

  /** @internal Who hears of keys when there is no focus and no first responder. */
  $defaultResponder(): UIResponder {
    const front = this.#root?.$frontmost();
    return front && windowOfResponder(front) === this ? front : this;
  }

  /** @internal Says whether the first responder has resigned. */
  $resignFirstResponder(force: boolean): boolean {
    const responder = this.$firstResponder;
    const resigned = guard(
      'resignFirstResponder',
      () => !responder || ((force || responder.canResignFirstResponder()) && responder.resignFirstResponder()),
    );
    if (force && this.$firstResponder === responder) this.$firstResponder = null;
    return force || !!resigned;
  }

  /** @internal Views have left the window. */
  $viewsDidLeave(): void {
    if (windowOfResponder(this.$firstResponder) !== this) this.$firstResponder = null;
    this.#screen?.$input?.viewsDidLeave();
  }

  #setRoot(controller: RootViewController | null): void {
    const root = checkRoot(controller);
    const former = this.#root;
    this.#root = root;
    if (root) root.$window = this;
    former?.$leaveWindow();
    if (!this.layer.hidden) this.#root?.$showInWindow();
  }

  #orderFront(): void {
    const screen = this.#screen;
    if (!screen) return;
    const above = screen.windows.find((window) => window !== this && window.#level > this.#level);
    insertLayer(screen.$root, this.layer, above?.layer ?? null);
  }

  #takeKey(): void {
    const former = this.#screen?.$keyWindow;
    if (former === this) return;
    if (former) former.#resignKey();
    // An observer of that may have chosen a key window itself.
    if (this.#screen?.$keyWindow) return;
    if (this.#screen) this.#screen.$keyWindow = this;
    if (this.#key) return;
    this.#key = true;
    guard('becomeKeyWindow', () => this.becomeKeyWindow());
  }

  #resignKey(): void {
    this.#key = false;
    if (this.#screen) this.#screen.$keyWindow = null;
    guard('resignKeyWindow', () => this.resignKeyWindow());
  }

  /** Lets the frontmost other visible window be key. */
  #passKeyOn(): void {
    if (!this.#key) return;
    const screen = this.#screen;
    this.#resignKey();
    const next = screen?.windows.findLast((window) => window !== this && !window.layer.hidden && !window.$floats);
    if (next && !screen?.$keyWindow) next.#takeKey();
    // A callback may have handed the role straight back.
    if (screen?.$keyWindow === this) this.#resignKey();
  }

  #post(name: string): void {
    UINotificationCenter.default.postNotificationName(name, this);
  }
}
