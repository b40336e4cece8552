import type { ElementAction, ElementDescription } from '../../accessibility/element.js';
import { CGAffineTransform } from '../../geometry/affine.js';
import type { UIPress, UIPressesEvent } from '../../views/focus/press.js';
import type { UIEvent } from '../../views/input/event.js';
import { chainOf } from '../../views/input/hit.js';
import type { UITouch } from '../../views/input/touch.js';
import { UIView } from '../../views/view.js';
import type { UIWindow } from '../../views/window.js';
import { UIButton } from '../control/button.js';
import { UILabel } from '../label/label.js';
import { DURATIONS, move } from '../theme/motion.js';
import { addPart, clamp, NO_SIZE, rect } from '../theme/parts.js';
import { fontOf, METRICS, themeOf } from '../theme/theme.js';
import { localized } from '../theme/words.js';
import type { UITabBarItem } from './tab-bar-item.js';
import type { UITabBar } from './tab-bar.js';
import { Tab } from './tab.js';

const TITLE = 'Arrange Tabs';
const TILE_WIDTH = 80;
const ROW_HEIGHT = 68;
/** A tile that has moved further than this has been dragged, not tapped. */
const DRAG = 10;

/** The panel above a tab bar from which the user drags an item onto a tab, or picks one and then a tab. */
export class TabCustomizer extends UIView {
  /** The bar's items when the panel opened. */
  readonly original: readonly UITabBarItem[];
  readonly #title = addPart(this, new UILabel({ font: fontOf('headline'), textAlignment: 'center' }));
  readonly #done: UIButton;
  readonly #tiles: Tab[];
  #uncover: (() => void) | null = null;

  constructor(
    private readonly bar: UITabBar,
    readonly choices: readonly UITabBarItem[],
  ) {
    super({ autoresizingMask: ['flexibleWidth', 'flexibleHeight'] });
    this.original = bar.items ?? [];
    this.#done = new UIButton({
      buttonType: 'system',
      action: () => bar.endCustomizingAnimated(true),
    });
    this.$adopt(this.#done);
    this.#tiles = choices.map((item) => this.#makeTile(item));
  }

  /** Takes the focus and assistive technology from what the panel lies over. The bar stays within reach. */
  cover(window: UIWindow): void {
    const focused = window.$focusedView;
    const chain = chainOf(this.bar);
    const covered = chain
      .slice(1)
      .flatMap((view) => view.subviews)
      .filter((view) => view !== this && !chain.includes(view) && !view.accessibilityElementsHidden);
    for (const view of covered) view.accessibilityElementsHidden = true;
    if (focused) window.$requestFocus(this);
    this.#uncover = () => {
      for (const view of covered) view.accessibilityElementsHidden = false;
      if (focused) window.$requestFocus(focused);
    };
  }

  /** Gives both back. */
  uncover(): void {
    this.#uncover?.();
  }

  /** The user has tapped a tab. */
  dropPickedOn(target: UITabBarItem): void {
    const picked = this.#tiles.find((tile) => tile.selected);
    if (picked && this.#drop(picked.item, target)) picked.selected = false;
  }

  override layoutSubviews(): void {
    const { width, height } = this.bounds;
    const theme = themeOf(this);
    const top = METRICS.barHeight + METRICS.margin;
    const columns = clamp(Math.floor(width / TILE_WIDTH), 1, this.#tiles.length);
    const pitch = Math.floor(Math.min(width / columns, 1.5 * TILE_WIDTH));
    const rowHeight = Math.floor(Math.min(ROW_HEIGHT, (height - top) / Math.ceil(this.#tiles.length / columns)));
    const left = Math.round((width - columns * pitch) / 2);
    this.backgroundColor = theme.background;
    this.#title.text = localized(TITLE, this);
    this.#title.textColor = theme.label;
    this.#title.frame = rect(0, 0, width, METRICS.barHeight);
    this.#done.setTitle(localized('Done', this));
    const done = this.#done.sizeThatFits(NO_SIZE);
    this.#done.frame = rect(width - done.width - 6, 0, done.width, done.height);
    this.#tiles.forEach((tile, i) => {
      tile.bounds = rect(0, 0, pitch, Math.min(rowHeight, METRICS.tabBarHeight));
      tile.center = {
        x: left + pitch * ((i % columns) + 0.5),
        y: top + rowHeight * Math.floor(i / columns) + tile.bounds.height / 2,
      };
    });
  }

  override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0].type === 'menu') this.bar.endCustomizingAnimated(true);
    else super.pressesBegan(presses, event);
  }

  override $themeDidChange(): void {
    this.layer.setNeedsLayout();
  }

  $accessibility(): ElementDescription {
    return { role: 'dialog', label: localized(TITLE, this), container: true };
  }

  $accessibilityPerform(action: ElementAction): boolean {
    if (action === 'escape') this.bar.endCustomizingAnimated(true);
    return action === 'escape';
  }

  /** Replaces the target, or swaps with it if the item is in the bar already. Items that are no choice are fixed. */
  #drop(item: UITabBarItem, target: UITabBarItem): boolean {
    if (!this.choices.includes(target) || !this.bar.isCustomizing()) return false;
    this.bar.setItems(
      (this.bar.items ?? []).map((each) => (each === target ? item : each === item ? target : each)),
      true,
    );
    return true;
  }

  #makeTile(item: UITabBarItem): Tab {
    const tile = new Tab(item, 'button');
    let start = { x: 0, y: 0 };
    let dragged = false;
    const touchOf = (event: UIEvent | null): UITouch | undefined => event?.touchesForView(tile)[0];
    const goHome = (): void => move(tile, DURATIONS.change, () => (tile.transform = CGAffineTransform.identity));
    tile.addTarget(
      (_, event) => {
        start = touchOf(event)?.locationInView(this) ?? start;
        dragged = false;
      },
      ['touchDown'],
    );
    tile.addTarget(
      (_, event) => {
        const { x, y } = touchOf(event)?.locationInView(this) ?? start;
        dragged ||= Math.hypot(x - start.x, y - start.y) > DRAG;
        if (dragged) tile.transform = CGAffineTransform.translation(x - start.x, y - start.y);
      },
      ['touchDragInside', 'touchDragOutside', 'touchDragEnter', 'touchDragExit'],
    );
    tile.addTarget(
      (_, event) => {
        const touch = touchOf(event);
        if (!dragged || !touch) {
          for (const each of this.#tiles) each.selected = each === tile && !tile.selected;
          return;
        }
        const target = this.bar.items?.find(({ $view }) => $view?.pointInside(touch.locationInView($view)));
        if (target && this.#drop(item, target)) tile.transform = CGAffineTransform.identity;
        else goHome();
      },
      ['touchUpInside', 'touchUpOutside'],
    );
    tile.addTarget(goHome, ['touchCancel']);
    this.$adopt(tile);
    return tile;
  }
}
