import type { CGRect } from '../../geometry/types.js';
import { checkBoolean, checkChoice, checkRect, mismatch } from '../../geometry/validate.js';
import { standardize } from '../../geometry/rect.js';
import { convertRect } from '../../layers/conversion.js';
import { guard } from '../../platform/errors.js';
import { UIApplication } from '../../views/application.js';
import { inputOf } from '../../views/input/screen-input.js';
import { UINotificationCenter } from '../../views/notification-center.js';
import type { UIResponder } from '../../views/responder.js';
import { UIView } from '../../views/view.js';
import { OverlayWindow } from '../keyboard/overlay.js';
import { KEYBOARD_LEVEL } from '../keyboard/panel.js';
import { sessionOf } from '../keyboard/session.js';
import { DURATIONS, fade } from '../theme/motion.js';
import { checkList, rect } from '../theme/parts.js';
import { retire } from '../theme/touches.js';
import { ARROW_DIRECTIONS, MenuView, type MenuCommand, type UIMenuControllerArrowDirection } from './menu-view.js';

/** Posted with the menu controller before its menu shows. */
export const UIMenuControllerWillShowMenuNotification = 'UIMenuControllerWillShowMenuNotification';
/** Posted with the menu controller once its menu shows. */
export const UIMenuControllerDidShowMenuNotification = 'UIMenuControllerDidShowMenuNotification';
/** Posted with the menu controller before its menu goes. */
export const UIMenuControllerWillHideMenuNotification = 'UIMenuControllerWillHideMenuNotification';
/** Posted with the menu controller once its menu has gone. */
export const UIMenuControllerDidHideMenuNotification = 'UIMenuControllerDidHideMenuNotification';
/** Posted with the menu controller when its visible menu has moved or changed size. */
export const UIMenuControllerMenuFrameDidChangeNotification = 'UIMenuControllerMenuFrameDidChangeNotification';

const MAX_ITEMS = 32;
const STANDARD = ['cut', 'copy', 'select', 'selectAll', 'paste'] as const;

/** A command of the program's own. */
export interface UIMenuItem {
  readonly title: string;
  /** The name of a method, which is looked for along the responder chain; or a function, which is always offered. */
  readonly action: string | ((sender: UIMenuController) => void);
}

function checkItem(item: UIMenuItem, name: string): void {
  if (typeof item?.title !== 'string' || !['string', 'function'].includes(typeof item.action)) {
    throw mismatch(name, 'an object {title, action}', item);
  }
}

let shared: UIMenuController | undefined;

/** Hides the menu if it points at a view, and says whether it did. */
export function hideMenuOf(view: UIView): boolean {
  if (!shared?.menuVisible || shared.$target?.deref() !== view) return false;
  shared.setMenuVisible(false, true);
  return true;
}

/** The menu of Cut, Copy, Paste and the like. It offers what the first responder's `canPerformAction` allows. */
export class UIMenuController {
  /** @internal */
  $target: WeakRef<UIView> | null = null;
  #rect = rect(0, 0, 0, 0);
  /** Where on the screen the target was when the menu was placed. */
  #built: CGRect | null = null;
  #items: readonly UIMenuItem[] | null = null;
  #direction: UIMenuControllerArrowDirection = 'default';
  /** The screen keeps the window alive. */
  #shown: WeakRef<OverlayWindow> | null = null;

  private constructor() {}

  /** The program's one menu. */
  static get sharedMenuController(): UIMenuController {
    return (shared ??= new UIMenuController());
  }

  /** Whether the menu shows. A touch elsewhere hides it, as does its target's moving. */
  get menuVisible(): boolean {
    return !!this.#shown?.deref();
  }
  set menuVisible(value: boolean) {
    this.setMenuVisible(checkBoolean(value, 'menuVisible'));
  }

  /** The visible menu's frame on the screen, or else an empty rect. */
  get menuFrame(): CGRect {
    return this.#shown?.deref()?.subviews[0]?.frame ?? rect(0, 0, 0, 0);
  }

  /** Where the arrow points. */
  get arrowDirection(): UIMenuControllerArrowDirection {
    return this.#direction;
  }
  set arrowDirection(value: UIMenuControllerArrowDirection) {
    this.#direction = ARROW_DIRECTIONS[checkChoice(value, ARROW_DIRECTIONS, 'arrowDirection')];
  }

  /** At most 32 commands to follow the standard ones. The default is null. */
  get menuItems(): readonly UIMenuItem[] | null {
    return this.#items;
  }
  set menuItems(items: readonly UIMenuItem[] | null) {
    this.#items = items === null ? null : checkList(items, 'menuItems', MAX_ITEMS, checkItem);
  }

  /** Says what the menu is to point at. */
  setTargetRect(targetRect: CGRect, view: UIView): void {
    checkRect(targetRect, 'setTargetRect: rect');
    if (!(view instanceof UIView)) throw mismatch('setTargetRect: view', 'a UIView', view);
    if (this.#shown?.deref()?.screen !== view.window?.screen) this.#hide(false);
    this.#rect = { ...standardize(targetRect) };
    this.$target = new WeakRef(view);
    this.update();
  }

  /** Shows or hides the menu. It does not show with no command to offer, or for a view on no screen. */
  setMenuVisible(visible: boolean, animated = false): void {
    checkBoolean(animated, 'setMenuVisible: animated');
    if (!checkBoolean(visible, 'setMenuVisible: visible')) return this.#hide(animated);
    if (this.menuVisible || this.#commands().length === 0) return;
    this.#post(UIMenuControllerWillShowMenuNotification);
    const view = this.$target?.deref();
    const screen = view?.window?.screen;
    const menu = this.#build();
    if (!view || !screen || !menu || this.menuVisible) return;
    const window = new OverlayWindow({ screen, windowLevel: KEYBOARD_LEVEL + 1, hidden: false, alpha: 0 });
    window.follow(view);
    window.addSubview(menu);
    window.onMiss = () => this.#shown?.deref() === window && this.#hide(true);
    this.#shown = new WeakRef(window);
    this.#watch(window);
    const done = (): unknown => this.#shown?.deref() === window && this.#post(UIMenuControllerDidShowMenuNotification);
    fade(window, animated ? DURATIONS.press : 0, () => (window.alpha = 1), done);
  }

  /** Asks again which commands apply. */
  update(): void {
    const window = this.#shown?.deref();
    if (!window) return;
    const menu = this.#build();
    if (!menu) return this.#hide(false);
    const moves = JSON.stringify(menu.frame) !== JSON.stringify(this.menuFrame);
    window.subviews[0]?.removeFromSuperview();
    window.addSubview(menu);
    if (moves) this.#post(UIMenuControllerMenuFrameDidChangeNotification);
  }

  #commands(): MenuCommand[] {
    const view = this.$target?.deref();
    const screen = view?.window?.screen;
    if (!view || !screen) return [];
    const responder = view.window?.$firstResponder ?? view;
    const { words } = sessionOf(screen);
    return [...STANDARD.map((action) => ({ title: words[action], action })), ...(this.#items ?? [])]
      .filter(
        ({ action }) =>
          typeof action !== 'string' || guard('canPerformAction', () => responder.canPerformAction(action, this)),
      )
      .map(({ title, action }) => ({
        title,
        run: () => {
          this.#hide(true);
          if (typeof action !== 'string') return void guard('a menu item', () => action(this));
          let target: UIResponder | null = responder;
          while (target && !(action in target)) target = target.nextResponder();
          if (target) guard(action, () => UIApplication.sharedApplication.sendAction(action, target, this));
        },
      }));
  }

  /** The target on the screen, or null if it is on none. */
  #place(): CGRect | null {
    const view = this.$target?.deref();
    return view?.window?.screen && !view.window.hidden ? convertRect(this.#rect, view.layer, null) : null;
  }

  #build(): MenuView | null {
    const commands = this.#commands();
    const screen = this.$target?.deref()?.window?.screen;
    const target = (this.#built = this.#place());
    if (!screen || !target || commands.length === 0) return null;
    const { width, height } = screen.bounds;
    const { frame, window } = sessionOf(screen).panel;
    const bottom = frame && this.$target?.deref()?.window !== window ? frame.y : height;
    return new MenuView(commands, target, rect(0, 0, width, bottom), this.#direction);
  }

  /** Hides the menu when its target moves or its screen is disposed. */
  #watch(window: OverlayWindow): void {
    const { screen } = window;
    if (!screen) return;
    const { onDispose } = inputOf(screen);
    const close = (): unknown => this.#shown?.deref() === window && this.#hide(false);
    const check = (): void => {
      if (JSON.stringify(this.#place()) !== JSON.stringify(this.#built)) close();
      if (this.#shown?.deref() === window) return;
      screen.$context.afterLayout.delete(check);
      if (onDispose.includes(close)) onDispose.splice(onDispose.indexOf(close), 1);
    };
    screen.$context.afterLayout.add(check);
    onDispose.push(close);
  }

  #hide(animated: boolean): void {
    const window = this.#shown?.deref();
    this.#shown = null;
    if (!window) return;
    this.#post(UIMenuControllerWillHideMenuNotification);
    retire(window);
    fade(
      window,
      animated ? DURATIONS.press : 0,
      () => (window.alpha = 0),
      () => {
        window.screen = null;
        this.#post(UIMenuControllerDidHideMenuNotification);
      },
    );
  }

  #post(name: string): void {
    UINotificationCenter.default.postNotificationName(name, this);
  }
}
