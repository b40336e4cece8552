// The dark, full-screen pages from which the picker, the editor and the preview are made.
import type { ElementAction, ElementDescription } from '../../accessibility/element.js';
import { UIActivityIndicatorView } from '../../controls/control/activity-indicator.js';
import { UIButton } from '../../controls/control/button.js';
import { UILabel } from '../../controls/label/label.js';
import { IconView } from '../../controls/theme/icon-view.js';
import { INFO, type Icon } from '../../controls/theme/icons.js';
import { addPart, centered, rect } from '../../controls/theme/parts.js';
import { fontOf, paletteOf } from '../../controls/theme/theme.js';
import type { CGRect } from '../../geometry/types.js';
import { UIColor } from '../../graphics/color.js';
import type { UIPress, UIPressesEvent } from '../../views/focus/press.js';
import { chainOf } from '../../views/input/hit.js';
import { UINotificationCenter } from '../../views/notification-center.js';
import type { UIResponder } from '../../views/responder.js';
import { UIScreenDidDisconnectNotification, type UIScreen } from '../../views/screen.js';
import { UIView } from '../../views/view.js';
import { word } from '../words.js';

/** What is chosen or cut, as in a camera. */
export const ACCENT = '#ffd23f';
export const BAR_HEIGHT = 64;

/** Minutes and seconds, with tenths if asked. */
export function clock(seconds: number, tenths = false): string {
  const count = tenths ? Math.round(seconds * 10) : Math.floor(seconds + 1e-6) * 10;
  const rest = ((count % 600) / 10).toFixed(+tenths).padStart(tenths ? 4 : 2, '0');
  return `${Math.floor(count / 600)}:${rest}`;
}

export function textButton(title: string, action: () => void, bold = false): UIButton {
  const button = new UIButton({ buttonType: 'system', title: word(title), action, tintColor: bold ? ACCENT : 'white' });
  button.titleLabel.font = fontOf(bold ? 'headline' : 'body');
  return button;
}

/** A round button that shows an icon. */
export class IconButton extends UIButton {
  readonly symbol = addPart(this, new IconView());

  constructor(icon: Icon, label: string, action: () => void) {
    super({ frame: rect(0, 0, 44, 44), accessibilityLabel: word(label), action, layer: { cornerRadius: 22 } });
    this.symbol.icon = icon;
    this.symbol.color = UIColor.whiteColor;
  }

  override layoutSubviews(): void {
    super.layoutSubviews();
    this.symbol.frame = centered(this.bounds, { width: 24, height: 24 });
    this.backgroundColor = this.highlighted ? '#5b5f69' : '#2a2c31cc';
    this.alpha = this.enabled ? 1 : 0.4;
  }
}

// Apart from the page, so that the observer does not hold it.
function whenDisposed(screen: UIScreen, page: WeakRef<Page>): () => void {
  const hear = (): void => page.deref()?.didMoveToWindow();
  return UINotificationCenter.default.addObserver(UIScreenDidDisconnectNotification, hear, screen);
}

/** Content over a bar with a button at each end. Escape presses the first. */
export class Page extends UIView {
  /** Holds what the page shows, behind all else. */
  protected readonly content = new UIView({ clipsToBounds: true });
  protected readonly bar = new UIView({ backgroundColor: '#111214' });
  protected readonly back: UIButton;
  protected forward: UIButton | null = null;
  readonly #icon = addPart(this, new IconView());
  readonly #message = new UILabel({
    font: fontOf('subheadline'),
    textAlignment: 'center',
    numberOfLines: 6,
    hidden: true,
  });
  readonly #spinner = new UIActivityIndicatorView({ activityIndicatorViewStyle: 'whiteLarge' });
  #watch: { readonly screen: UIScreen; stop(): void } | null = null;
  #visit: AbortController | null = null;
  #escape: UIPress | null = null;

  constructor(
    private readonly title: string,
    backTitle: string,
    protected readonly leave: () => void,
  ) {
    super({ backgroundColor: 'black', clipsToBounds: true, overrideUserInterfaceStyle: 'dark' });
    this.autoresizingMask = ['flexibleWidth', 'flexibleHeight'];
    this.back = textButton(backTitle, leave);
    this.#message.textColor = paletteOf(true).secondaryLabel;
    this.#icon.color = paletteOf(true).tertiaryLabel;
    this.insertSubview(this.content, { at: 0 });
    addPart(this, this.#message);
    addPart(this, this.#spinner);
    this.addSubview(this.bar);
    this.bar.addSubview(this.back);
  }

  override get preferredFocusEnvironments(): readonly UIResponder[] {
    return this.forward?.enabled ? [this.forward] : [this.back];
  }

  override canBecomeFirstResponder(): boolean {
    return true;
  }

  /** Takes up what the page needs while it is on a screen and not hidden. The signal says when to let go. */
  protected appear(_signal: AbortSignal): void {}

  /** Places what is the subclass's own. `row` is the bar's free part, in its own coordinates. */
  protected arrange(_area: CGRect, _row: CGRect): void {}

  protected get barHeight(): number {
    return BAR_HEIGHT;
  }

  protected addForward(title: string, action: () => void): UIButton {
    this.bar.addSubview((this.forward = textButton(title, action, true)));
    return this.forward;
  }

  protected set busy(value: boolean) {
    if (value) this.#spinner.startAnimating();
    else this.#spinner.stopAnimating();
  }

  /** Shows a message in place of the content, or with null the content again. */
  protected say(text: string | null, icon: Icon = INFO): void {
    this.busy = false;
    this.#message.text = text && word(text);
    this.#message.hidden = text === null;
    this.#icon.icon = text === null ? null : icon;
    this.content.hidden = text !== null;
    this.setNeedsLayout();
  }

  override didMoveToWindow(): void {
    const { screen } = this.window ?? {};
    const live = screen && !screen.$isDisposed ? screen : undefined;
    const former = this.#watch;
    if (live === former?.screen) return;
    this.#watch = null;
    former?.stop();
    this.#review();
    if (!live) return;
    const { afterLayout } = live.$context;
    const forget = whenDisposed(live, new WeakRef(this));
    // Nothing tells a view that an ancestor has been hidden.
    afterLayout.add(this.#review);
    this.#watch = { screen: live, stop: () => (afterLayout.delete(this.#review), forget()) };
    this.#review();
  }

  readonly #review = (): void => {
    const shows = this.#watch !== null && !chainOf(this).some((view) => view.hidden);
    const former = this.#visit;
    if (shows === (former !== null)) return;
    const visit = (this.#visit = shows ? new AbortController() : null);
    former?.abort();
    if (!visit) return;
    // Escape then comes here even while no view has the focus.
    this.becomeFirstResponder();
    this.appear(visit.signal);
  };

  override layoutSubviews(): void {
    const { width, height } = this.bounds;
    const { top, left, bottom, right } = this.safeAreaInsets;
    const foot = this.bar.hidden ? 0 : this.barHeight + bottom;
    const area = rect(0, 0, width, height - foot);
    const row = rect(left + 8, this.barHeight - BAR_HEIGHT, width - left - right - 16, BAR_HEIGHT);
    this.content.frame = area;
    this.bar.frame = rect(0, height - foot, width, foot);
    for (const button of [this.back, this.forward]) {
      if (!button) continue;
      const frame = centered(row, { width: button.sizeThatFits(row).width, height: 44 });
      button.frame = { ...frame, x: button === this.back ? row.x : row.x + row.width - frame.width };
    }
    const textWidth = Math.max(0, Math.min(width - 48, 260));
    const text = this.#message.sizeThatFits({ width: textWidth, height: 0 });
    const block = centered(area, { width: textWidth, height: text.height + 72 });
    this.#icon.frame = centered({ ...block, height: 56 }, { width: 56, height: 56 });
    this.#message.frame = rect(block.x, block.y + 72, textWidth, text.height);
    this.#spinner.frame = centered(area, this.#spinner.bounds);
    this.arrange(rect(left, top, width - left - right, area.height - top), row);
  }

  override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0].type !== 'menu') return super.pressesBegan(presses, event);
    this.#escape = presses[0];
    this.leave();
  }

  override pressesEnded(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0] !== this.#escape) super.pressesEnded(presses, event);
  }

  $accessibility(): ElementDescription {
    return { role: 'group', label: word(this.title), container: true };
  }

  $accessibilityPerform(action: ElementAction): boolean {
    if (action === 'escape') this.leave();
    return action === 'escape';
  }
}
