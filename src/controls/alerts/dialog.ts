import { accessibilityDidChange, type ElementAction } from '../../accessibility/element.js';
import { CGAffineTransform } from '../../geometry/affine.js';
import { applyOptions } from '../../geometry/options.js';
import { checkBoolean, checkInteger, mismatch } from '../../geometry/validate.js';
import { checkText } from '../../graphics/text/shaped-text.js';
import { guard } from '../../platform/errors.js';
import type { UIResponder } from '../../views/responder.js';
import type { UIScreen } from '../../views/screen.js';
import { UIView, type UIViewOptions } from '../../views/view.js';
import type { UIWindow } from '../../views/window.js';
import { allowsMotion, DURATIONS, fade } from '../theme/motion.js';
import { checkList, textOrNull } from '../theme/parts.js';
import { DialogWindow } from './dialog-window.js';
import { Panel, Row } from './panel.js';

const MAX_BUTTONS = 256;

/** The options that alerts and action sheets share. */
export interface UIDialogOptions extends UIViewOptions {
  title?: string | null;
  cancelButtonTitle?: string | null;
  otherButtonTitles?: readonly string[] | null;
  cancelButtonIndex?: number;
}

export type Moment =
  'willPresent' | 'didPresent' | 'clickedButtonAtIndex' | 'willDismissWithButtonIndex' | 'didDismissWithButtonIndex';

/** One time on the screen. */
interface Showing {
  readonly window: DialogWindow;
  readonly result: Promise<number>;
  readonly resolve: (index: number) => void;
  /** The button with which it is being dismissed. */
  index: number | null;
  /** Whether the delegate is being told of the user's choice. */
  deciding: boolean;
}

/** What alerts and action sheets share: numbered buttons, and a modal life in a window of their own. */
export abstract class Dialog extends UIView {
  /** @internal */
  readonly $rows: Row[] = [];
  #title: string | null = null;
  #cancelIndex = -1;
  #firstOtherIndex = -1;
  #showing: Showing | null = null;

  /** @internal `leading` is the title of a button that stands before the others. Cancel stands first, or else last. */
  constructor(options: UIDialogOptions | undefined, leading: string | null, cancelIsFirst: boolean) {
    super(options);
    const cancel = textOrNull(options?.cancelButtonTitle ?? null, 'cancelButtonTitle');
    const others = checkList(options?.otherButtonTitles ?? [], 'otherButtonTitles', MAX_BUTTONS - 2, checkText);
    if (leading !== null) this.#add(leading);
    if (cancel !== null && cancelIsFirst) this.#cancelIndex = this.#add(cancel);
    if (others.length > 0) this.#firstOtherIndex = this.$rows.length;
    for (const title of others) this.#add(title);
    if (cancel !== null && !cancelIsFirst) this.#cancelIndex = this.#add(cancel);
    applyOptions(this, Dialog, options);
  }

  /** The text at the top. */
  get title(): string | null {
    return this.#title;
  }
  set title(value: string | null) {
    this.#title = textOrNull(value, 'title');
    this.$changed();
  }

  /** The button that the Escape key presses, or −1 for none. */
  get cancelButtonIndex(): number {
    return this.#cancelIndex;
  }
  set cancelButtonIndex(value: number) {
    this.#cancelIndex = checkInteger(value, 'cancelButtonIndex');
    this.$changed();
  }

  /** The index of the first of `otherButtonTitles`, or −1 if there were none. */
  get firstOtherButtonIndex(): number {
    return this.#firstOtherIndex;
  }

  /** How many buttons there are. */
  get numberOfButtons(): number {
    return this.$rows.length;
  }

  /** Whether it is on a screen, from when it is shown until it has gone. */
  get visible(): boolean {
    return this.#showing !== null && this.layer.$context !== null;
  }

  /** The focus starts on the cancel button, or else on the first that destroys nothing. */
  override get preferredFocusEnvironments(): readonly UIResponder[] {
    const rows = this.$rows;
    return this.#cancelIndex in rows
      ? [rows[this.#cancelIndex]]
      : rows.filter(({ kind }) => kind !== 'destructive').slice(0, 1);
  }

  /** Adds a button, and gives its index. There may be 256. */
  addButtonWithTitle(title: string): number {
    checkText(title, 'addButtonWithTitle: title');
    if (this.$rows.length === MAX_BUTTONS)
      throw new RangeError(`addButtonWithTitle: there are ${MAX_BUTTONS} buttons already`);
    this.$changed();
    return this.#add(title);
  }

  /** The title of a button. */
  buttonTitleAtIndex(index: number): string {
    const row = this.$rows[checkInteger(index, 'buttonTitleAtIndex: index')] as Row | undefined;
    if (!row) throw mismatch('buttonTitleAtIndex: index', `that of one of the ${this.$rows.length} buttons`, index);
    return row.title;
  }

  /** Dismisses it as if that button had been chosen, but without `clickedButtonAtIndex`. */
  dismissWithClickedButtonIndex(index: number, animated = false): void {
    checkInteger(index, 'dismissWithClickedButtonIndex: index');
    checkBoolean(animated, 'dismissWithClickedButtonIndex: animated');
    const showing = this.#showing;
    if (!showing || showing.index !== null) return;
    showing.index = index;
    this.#tell('willDismissWithButtonIndex', index);
    if (this.#showing !== showing) return;
    const changes = (): void => this.#pose(showing.window, 'after');
    fade(this, animated ? DURATIONS.change : 0, changes, () => this.#finish(showing));
  }

  /** @internal Sets the bounds and the centre, and fills the panels. */
  abstract $arrange(window: UIWindow): void;

  /** @internal Calls the delegate. */
  abstract $tell(moment: Moment, index: number): void;

  /** @internal Calls the delegate's method for a cancel, and says whether it has one. */
  abstract $tellCancel(): boolean;

  /** @internal Whether that way out is open. */
  abstract $mayCancel(cause: 'key' | 'outside'): boolean;

  /** @internal Where it comes from or goes to, and its alpha there. */
  abstract $offstage(pose: 'before' | 'after', window: UIWindow): readonly [CGAffineTransform, number];

  /** @internal */
  $changed(): void {
    this.#showing?.window.setNeedsLayout();
    accessibilityDidChange(this);
  }

  /** @internal */
  override $themeDidChange(): void {
    this.#showing?.window.setNeedsLayout();
  }

  /** @internal Shows it in the tint and the style of `source`. `prepare` runs unless it is showing already. */
  $show(
    screen: UIScreen,
    source: UIView | null,
    animated: boolean,
    prepare?: (window: UIWindow) => void,
  ): Promise<number> {
    this.$endIfStray();
    if (this.#showing && this.#showing.index !== null) this.#finish(this.#showing);
    if (this.#showing) return this.#showing.result;
    const window = new DialogWindow(screen, this);
    let resolve!: Showing['resolve'];
    const result = new Promise<number>((settle) => (resolve = settle));
    const showing = (this.#showing = { window, result, resolve, index: null, deciding: false });
    if (source) {
      window.overrideUserInterfaceStyle = source.traitCollection.userInterfaceStyle;
      if (hasChosenTint(source)) window.tintColor = source.tintColor;
    }
    prepare?.(window);
    window.addSubview(this);
    this.#tell('willPresent');
    if (this.#showing !== showing || showing.index !== null) return result;
    UIView.performWithoutAnimation(() => {
      window.open();
      window.layoutIfNeeded();
      for (const panel of this.subviews) if (panel instanceof Panel) panel.rewind();
      this.#pose(window, 'before');
    });
    fade(
      this,
      animated ? DURATIONS.change : 0,
      () => this.#pose(window, null),
      () => {
        if (showing.index === null) this.#tell('didPresent');
      },
    );
    return result;
  }

  /** @internal Dismisses it as cancelled, if it has been taken from its window or has lost its screen. */
  $endIfStray(): void {
    const showing = this.#showing;
    if (showing && (this.superview !== showing.window || !this.layer.$context))
      this.dismissWithClickedButtonIndex(this.#cancelIndex, false);
  }

  /** @internal The user wants out with no choice. Says whether that is allowed. */
  $cancel(cause: 'key' | 'outside'): boolean {
    if (!this.$mayCancel(cause)) return false;
    this.#decide(this.#cancelIndex, () => {
      if (guard("a dialog's delegate", () => this.$tellCancel()) === false)
        this.#tell('clickedButtonAtIndex', this.#cancelIndex);
    });
    return true;
  }

  /** @internal */
  $accessibilityPerform(action: ElementAction): boolean {
    return action === 'escape' && this.$cancel('key');
  }

  #add(title: string): number {
    const row = new Row(title);
    const index = this.$rows.push(row) - 1;
    row.addTarget(
      () => this.#decide(index, () => this.#tell('clickedButtonAtIndex', index)),
      ['primaryActionTriggered'],
    );
    return index;
  }

  /** Only the user's first choice counts. */
  #decide(index: number, tell: () => void): void {
    const showing = this.#showing;
    if (!showing || showing.deciding || showing.index !== null) return;
    showing.deciding = true;
    tell();
    if (this.#showing === showing) this.dismissWithClickedButtonIndex(index, true);
  }

  #tell(moment: Moment, index = -1): void {
    guard(`the delegate's ${moment}`, () => this.$tell(moment, index));
  }

  #pose(window: DialogWindow, pose: 'before' | 'after' | null): void {
    const still = [CGAffineTransform.identity, pose ? 0 : 1] as const;
    [this.transform, this.alpha] = pose && allowsMotion() ? this.$offstage(pose, window) : still;
    window.scrim.alpha = pose ? 0 : 1;
  }

  #finish(showing: Showing): void {
    if (this.#showing !== showing) return;
    const index = showing.index as number;
    this.#showing = null;
    this.removeFromSuperview();
    showing.window.close();
    showing.resolve(index);
    this.#tell('didDismissWithButtonIndex', index);
  }
}

/** Whether a view's tint is the program's, and not the default of its style. */
const hasChosenTint = (view: UIView): boolean =>
  !view.tintColor.isEqual(
    new UIView({ overrideUserInterfaceStyle: view.traitCollection.userInterfaceStyle }).tintColor,
  );
