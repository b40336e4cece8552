import type { ElementDescription } from '../../accessibility/element.js';
import { CGAffineTransform } from '../../geometry/affine.js';
import { applyOptions } from '../../geometry/options.js';
import { mismatch } from '../../geometry/validate.js';
import { watch } from '../../platform/errors.js';
import { UIApplication } from '../../views/application.js';
import { UIScreen } from '../../views/screen.js';
import type { UIWindow } from '../../views/window.js';
import { centered, clamp, objectOrNull, rect, textOrNull } from '../theme/parts.js';
import { fontOf, METRICS } from '../theme/theme.js';
import { Dialog, type Moment, type UIDialogOptions } from './dialog.js';
import { Panel } from './panel.js';

const WIDTH = 280;
const ROW_HEIGHT = 48;
const PADDING = 20;

/** Hears of an alert's life, in this order. */
export interface UIAlertViewDelegate {
  /** The alert is about to appear. */
  willPresentAlertView?(alertView: UIAlertView): void;
  /** Its animation has ended. */
  didPresentAlertView?(alertView: UIAlertView): void;
  /** The user has chosen a button. The alert then goes by itself. */
  clickedButtonAtIndex?(alertView: UIAlertView, buttonIndex: number): void;
  /** The user has pressed Escape. Without this method, that counts as choosing the cancel button. */
  alertViewCancel?(alertView: UIAlertView): void;
  /** The alert is about to go. */
  willDismissWithButtonIndex?(alertView: UIAlertView, buttonIndex: number): void;
  /** The alert has gone. */
  didDismissWithButtonIndex?(alertView: UIAlertView, buttonIndex: number): void;
}

/** Any of an alert's writable properties, and its buttons. The cancel button has index 0, and the others follow. */
export interface UIAlertViewOptions extends UIDialogOptions {
  message?: string | null;
  delegate?: UIAlertViewDelegate | null;
}

/** A message in the middle of the screen, which the user must answer. */
export class UIAlertView extends Dialog {
  #message: string | null = null;
  #delegate: UIAlertViewDelegate | null = null;
  readonly #panel = new Panel();

  constructor(options?: UIAlertViewOptions) {
    super(options, null, true);
    this.$adopt(this.#panel);
    applyOptions(this, UIAlertView, options);
  }

  /** The text below the title. */
  get message(): string | null {
    return this.#message;
  }
  set message(value: string | null) {
    this.#message = textOrNull(value, 'message');
    this.$changed();
  }

  /** Who hears of the user's choice. */
  get delegate(): UIAlertViewDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UIAlertViewDelegate | null) {
    this.#delegate = objectOrNull(value, 'delegate');
  }

  /** Shows the alert; by default on the key window's screen. The promise gives the button's index when it has gone. */
  show(
    screen: UIScreen | null = UIApplication.sharedApplication.keyWindow?.screen ?? UIScreen.mainScreen,
  ): Promise<number> {
    if (!(screen instanceof UIScreen)) throw mismatch('show: the screen', 'a UIScreen', screen);
    screen.$checkLive('show');
    return this.$show(screen, screen.$keyWindow ?? screen.windows.find((window) => !window.hidden) ?? null, true);
  }

  /** @internal Two buttons that fit stand side by side, cancel first. Otherwise cancel is the lowest. */
  $arrange({ bounds }: UIWindow): void {
    const { $rows: rows } = this;
    const width = clamp(bounds.width - 2 * METRICS.margin, 0, WIDTH);
    const cancel = rows.filter((_, index) => index === this.cancelButtonIndex);
    const others = rows.filter((row) => row !== cancel[0]);
    const stressed = rows.length === 2 ? others.at(-1) : (cancel[0] ?? (rows.length === 1 && rows[0]));
    for (const row of rows) row.kind = row === stressed ? 'bold' : 'plain';
    const abreast = rows.length === 2 && rows.every((row) => row.naturalWidth <= width / 2);
    const lines = abreast ? [[...cancel, ...others]] : [...others, ...cancel].map((row) => [row]);
    const text = [
      { text: this.title, font: fontOf('headline'), color: 'label' },
      { text: this.#message, font: fontOf('subheadline'), color: this.title ? 'secondaryLabel' : 'label' },
    ] as const;
    const height = clamp(
      this.#panel.fill(width, text, lines, ROW_HEIGHT, PADDING),
      0,
      bounds.height - 2 * METRICS.margin,
    );
    const { x, y } = centered(bounds, { width, height });
    this.#panel.frame = this.bounds = rect(0, 0, width, height);
    this.center = { x: x + width / 2, y: y + height / 2 };
  }

  /** @internal */
  $tell(moment: Moment, index: number): void {
    if (moment === 'willPresent' || moment === 'didPresent')
      watch(moment, this.#delegate?.[`${moment}AlertView`]?.(this));
    else watch(moment, this.#delegate?.[moment]?.(this, index));
  }

  /** @internal */
  $tellCancel(): boolean {
    const delegate = this.#delegate;
    watch('alertViewCancel', delegate?.alertViewCancel?.(this));
    return !!delegate?.alertViewCancel;
  }

  /** @internal */
  $mayCancel(cause: 'key' | 'outside'): boolean {
    return cause === 'key' && this.cancelButtonIndex in this.$rows;
  }

  /** @internal */
  $offstage(pose: 'before' | 'after'): readonly [CGAffineTransform, number] {
    const zoom = pose === 'before' ? 1.15 : 0.94;
    return [CGAffineTransform.scale(zoom, zoom), 0];
  }

  /** @internal */
  $accessibility(): ElementDescription {
    const { title, message } = this;
    return { role: 'alertdialog', label: title || message, hint: title ? message : null, modal: true, container: true };
  }
}
