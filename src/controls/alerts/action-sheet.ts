import type { ElementDescription } from '../../accessibility/element.js';
import { CGAffineTransform } from '../../geometry/affine.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGRect } from '../../geometry/types.js';
import { checkBoolean, checkChoice, checkInteger, checkRect, mismatch } from '../../geometry/validate.js';
import { watch } from '../../platform/errors.js';
import { UIApplication } from '../../views/application.js';
import { checkView, type UIView } from '../../views/view.js';
import type { UIWindow } from '../../views/window.js';
import type { UIBarButtonItem } from '../bars/bar-button-item.js';
import { UIBarItem } from '../bars/bar-item.js';
import type { UITabBar } from '../bars/tab-bar.js';
import type { UIToolbar } from '../bars/toolbar.js';
import { clamp, objectOrNull, rect, textOrNull } from '../theme/parts.js';
import { fontOf } from '../theme/theme.js';
import { localized } from '../theme/words.js';
import { Dialog, type Moment, type UIDialogOptions } from './dialog.js';
import { Panel } from './panel.js';

const STYLES = ['automatic', 'default', 'blackTranslucent', 'blackOpaque'] as const;
const SHEET_WIDTH = 420;
const POPOVER_WIDTH = 280;
const ROW_HEIGHT = 54;
const PADDING = 14;
const GAP = 8;

/** `'automatic'` follows the bar that the sheet comes from, `'default'` the inherited style, and the other two are dark. */
export type UIActionSheetStyle = (typeof STYLES)[number];

/** Hears of an action sheet's life, in this order. */
export interface UIActionSheetDelegate {
  /** The sheet is about to appear. */
  willPresentActionSheet?(actionSheet: UIActionSheet): void;
  /** Its animation has ended. */
  didPresentActionSheet?(actionSheet: UIActionSheet): void;
  /** The user has chosen a button. The sheet then goes by itself. */
  clickedButtonAtIndex?(actionSheet: UIActionSheet, buttonIndex: number): void;
  /** The user has pressed Escape or tapped outside. Without this method, that counts as choosing the cancel button. */
  actionSheetCancel?(actionSheet: UIActionSheet): void;
  /** The sheet is about to go. */
  willDismissWithButtonIndex?(actionSheet: UIActionSheet, buttonIndex: number): void;
  /** The sheet has gone. */
  didDismissWithButtonIndex?(actionSheet: UIActionSheet, buttonIndex: number): void;
}

/** Any of a sheet's writable properties, and its buttons: the destructive one first, then the others, then cancel. */
export interface UIActionSheetOptions extends UIDialogOptions {
  destructiveButtonTitle?: string | null;
  destructiveButtonIndex?: number;
  actionSheetStyle?: UIActionSheetStyle;
  delegate?: UIActionSheetDelegate | null;
}

/** A list of choices that rises from the bottom of the screen, or opens beside what it belongs to. */
export class UIActionSheet extends Dialog {
  #destructiveIndex = -1;
  #style: UIActionSheetStyle = 'default';
  #delegate: UIActionSheetDelegate | null = null;
  #anchor: { readonly rect: CGRect; readonly view: UIView } | null = null;
  readonly #panel = new Panel();
  readonly #cancelPanel = new Panel();

  constructor(options?: UIActionSheetOptions) {
    const destructive = textOrNull(options?.destructiveButtonTitle ?? null, 'destructiveButtonTitle');
    super(options, destructive, false);
    if (destructive !== null) this.#destructiveIndex = 0;
    this.$adopt(this.#panel);
    this.$adopt(this.#cancelPanel);
    applyOptions(this, UIActionSheet, options);
  }

  /** The button that is shown in red, or −1 for none. */
  get destructiveButtonIndex(): number {
    return this.#destructiveIndex;
  }
  set destructiveButtonIndex(value: number) {
    this.#destructiveIndex = checkInteger(value, 'destructiveButtonIndex');
    this.$changed();
  }

  /** It is read when the sheet is shown. The default is `'default'`. */
  get actionSheetStyle(): UIActionSheetStyle {
    return this.#style;
  }
  set actionSheetStyle(value: UIActionSheetStyle) {
    this.#style = STYLES[checkChoice(value, STYLES, 'actionSheetStyle')];
  }

  /** Who hears of the user's choice. */
  get delegate(): UIActionSheetDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UIActionSheetDelegate | null) {
    this.#delegate = objectOrNull(value, 'delegate');
  }

  /** Raises the sheet on a view's screen. The promise gives the button's index when the sheet has gone. */
  showInView(view: UIView): Promise<number> {
    return this.#open(view, null, true, 'showInView');
  }

  /** Raises the sheet on a toolbar's screen. */
  showFromToolbar(toolbar: UIToolbar): Promise<number> {
    return this.#open(toolbar, null, true, 'showFromToolbar');
  }

  /** Raises the sheet on a tab bar's screen. */
  showFromTabBar(tabBar: UITabBar): Promise<number> {
    return this.#open(tabBar, null, true, 'showFromTabBar');
  }

  /** Opens the sheet above or below a rect of a view. */
  showFromRect(rect: CGRect, view: UIView, animated = true): Promise<number> {
    return this.#open(view, { ...checkRect(rect, 'showFromRect: rect') }, animated, 'showFromRect');
  }

  /** Opens the sheet above or below an item that a bar has laid out. */
  showFromBarButtonItem(item: UIBarButtonItem, animated = true): Promise<number> {
    if (!(item instanceof UIBarItem)) throw mismatch('showFromBarButtonItem: item', 'a UIBarButtonItem', item);
    // A bar makes its items' views when it is laid out.
    if (!item.$view) for (const window of UIApplication.sharedApplication.windows) window.layoutIfNeeded();
    if (!item.$view) throw new Error('showFromBarButtonItem: no bar shows the item');
    return this.#open(item.$view, item.$view.bounds, animated, 'showFromBarButtonItem');
  }

  /** @internal */
  $arrange(window: UIWindow): void {
    const { bounds } = window;
    const { $rows: rows } = this;
    const anchor = this.#anchorIn(window);
    const width = clamp(bounds.width - 2 * GAP, 0, anchor ? POPOVER_WIDTH : SHEET_WIDTH);
    const cancel = rows.filter((_, index) => index === this.cancelButtonIndex);
    rows.forEach(
      (row, index) =>
        (row.kind = row === cancel[0] ? 'bold' : index === this.#destructiveIndex ? 'destructive' : 'plain'),
    );
    const title = [{ text: this.title, font: fontOf('footnote'), color: 'secondaryLabel' }] as const;
    const others = rows.filter((row) => row !== cancel[0]).map((row) => [row]);
    const wanted = this.#panel.fill(width, title, others, ROW_HEIGHT, PADDING);
    const cancelHeight = this.#cancelPanel.fill(
      width,
      [],
      cancel.map((row) => [row]),
      ROW_HEIGHT,
      0,
    );
    const foot = cancelHeight && cancelHeight + GAP;

    const above = (anchor ? clamp(anchor.y - GAP, 0, bounds.height - GAP) : bounds.height - GAP) - GAP;
    const below = anchor ? bounds.height - Math.max(0, anchor.y + anchor.height) - 2 * GAP : 0;
    const hangs = below >= wanted + foot || below > above;
    // An anchor that leaves no room on either side is overlapped.
    const room = Math.max(hangs ? below : above, Math.min(2 * ROW_HEIGHT + foot, bounds.height - 2 * GAP));
    const height = clamp(wanted + foot, foot, room);
    const y = Math.round(
      clamp(hangs ? bounds.height - GAP - below : GAP + above - height, GAP, bounds.height - GAP - height),
    );
    const middle = anchor ? anchor.x + anchor.width / 2 : bounds.width / 2;
    const x = Math.round(clamp(middle - width / 2, GAP, bounds.width - GAP - width));
    this.#panel.frame = rect(0, 0, width, height - foot);
    this.#cancelPanel.frame = rect(0, height - cancelHeight, width, cancelHeight);
    this.bounds = rect(0, 0, width, height);
    this.center = { x: x + width / 2, y: y + height / 2 };
  }

  /** @internal */
  $tell(moment: Moment, index: number): void {
    if (moment === 'didDismissWithButtonIndex') this.#anchor = null;
    if (moment === 'willPresent' || moment === 'didPresent')
      watch(moment, this.#delegate?.[`${moment}ActionSheet`]?.(this));
    else watch(moment, this.#delegate?.[moment]?.(this, index));
  }

  /** @internal */
  $tellCancel(): boolean {
    const delegate = this.#delegate;
    watch('actionSheetCancel', delegate?.actionSheetCancel?.(this));
    return !!delegate?.actionSheetCancel;
  }

  /** @internal */
  $mayCancel(): boolean {
    return this.#anchor !== null || this.cancelButtonIndex in this.$rows;
  }

  /** @internal */
  $offstage(_pose: 'before' | 'after', { bounds }: UIWindow): readonly [CGAffineTransform, number] {
    if (this.#anchor) return [CGAffineTransform.scale(0.94, 0.94), 0];
    return [CGAffineTransform.translation(0, bounds.height - this.center.y + this.bounds.height / 2), 1];
  }

  /** @internal */
  $accessibility(): ElementDescription {
    return { role: 'dialog', label: this.title || localized('Actions', this), modal: true, container: true };
  }

  #anchorIn(window: UIWindow): CGRect | null {
    const anchor = this.#anchor;
    return anchor && anchor.view.window?.screen === window.screen
      ? anchor.view.convertRect(anchor.rect, { to: window })
      : null;
  }

  #open(view: UIView, anchor: CGRect | null, animated: boolean, action: string): Promise<number> {
    const { window } = checkView(view, `${action}: the view`);
    checkBoolean(animated, `${action}: animated`);
    if (!window?.screen) throw new Error(`${action}: the view is not on a screen`);
    window.screen.$checkLive(action);
    const source = (this.#style === 'automatic' && (view as Partial<UIToolbar>).$styleSource) || view;
    return this.$show(window.screen, source, animated, (own) => {
      this.#anchor = anchor && { rect: anchor, view };
      if (this.#style.startsWith('black')) own.overrideUserInterfaceStyle = 'dark';
    });
  }
}
