// The edit menu's picture: a row of commands with an arrow, beside a target.
import type { ElementDescription } from '../../accessibility/element.js';
import { CGAffineTransform } from '../../geometry/affine.js';
import type { CGRect } from '../../geometry/types.js';
import { UIView } from '../../views/view.js';
import { UIControl } from '../control/control.js';
import { UILabel } from '../label/label.js';
import { addPart, clamp, rect, textSize } from '../theme/parts.js';
import { fontOf, paletteOf, themeOf } from '../theme/theme.js';

export const ARROW_DIRECTIONS = ['default', 'up', 'down', 'left', 'right'] as const;

/** Where the menu's arrow points. By default it points down, unless there is no room above the target. */
export type UIMenuControllerArrowDirection = (typeof ARROW_DIRECTIONS)[number];

export interface MenuCommand {
  readonly title: string;
  run(): void;
}

const HEIGHT = 38;
const PADDING = 14;
/** From the target, which leaves room for the arrow and a handle's knob. */
const GAP = 16;
const MARGIN = 6;
const ARROW = 10;
const RADIUS = 9;

class MenuButton extends UIControl {
  readonly label = addPart(
    this,
    new UILabel({ font: fontOf('subheadline'), textAlignment: 'center', textColor: paletteOf(true).label }),
  );

  constructor(private readonly command: MenuCommand) {
    super({ canBecomeFocused: false });
    this.label.text = command.title;
  }

  override layoutSubviews(): void {
    this.label.frame = rect(4, 0, this.bounds.width - 8, this.bounds.height);
    this.backgroundColor = this.highlighted ? paletteOf(true).track : null;
  }

  override $tapped(): void {
    this.command.run();
  }

  override $accessibility(): ElementDescription {
    return { role: 'menuitem', label: this.command.title };
  }
}

/** It is dark in both styles, to stand out from any text. */
export class MenuView extends UIView {
  readonly #arrow = addPart(
    this,
    new UIView({ bounds: rect(0, 0, ARROW, ARROW), transform: CGAffineTransform.rotation(Math.PI / 4) }),
  );
  readonly #body = new UIView({ clipsToBounds: true });

  /** Commands that do not fit across `room` go on further rows. */
  constructor(
    commands: readonly MenuCommand[],
    target: CGRect,
    room: CGRect,
    direction: UIMenuControllerArrowDirection,
  ) {
    super();
    const body = this.#body;
    const widest = room.width - 2 * MARGIN;
    const rows: [MenuButton, number][][] = [[]];
    const widthOf = (row: [MenuButton, number][]): number => row.reduce((sum, [, width]) => sum + width, 0);
    for (const button of commands.map((command) => new MenuButton(command))) {
      const needed = Math.min(widest, textSize(button.label).width + 2 * PADDING);
      if (widthOf(rows[rows.length - 1]) + needed > widest) rows.push([]);
      rows[rows.length - 1].push([button, needed]);
    }
    const [width, height] = [Math.max(...rows.map(widthOf)), rows.length * HEIGHT];
    const rule = (frame: CGRect): UIView =>
      addPart(body, new UIView({ frame, backgroundColor: paletteOf(true).separator }));
    rows.forEach((row, number) => {
      const spare = (width - widthOf(row)) / row.length;
      let x = 0;
      if (number > 0) rule(rect(0, number * HEIGHT, width, 1));
      for (const [button, needed] of row) {
        button.frame = rect(Math.round(x), number * HEIGHT, Math.round(needed + spare), HEIGHT);
        body.$adopt(button);
        if (x > 0) rule(rect(Math.round(x), number * HEIGHT, 1, HEIGHT));
        x += needed + spare;
      }
    });
    body.frame = rect(0, 0, width, height);
    body.layer.cornerRadius = RADIUS;
    this.$adopt(body);

    const points = direction !== 'default' ? direction : target.y - GAP - height >= MARGIN ? 'down' : 'up';
    const middle = { x: target.x + target.width / 2, y: target.y + target.height / 2 };
    const left =
      points === 'left'
        ? target.x + target.width + GAP
        : points === 'right'
          ? target.x - GAP - width
          : middle.x - width / 2;
    const top =
      points === 'up'
        ? target.y + target.height + GAP
        : points === 'down'
          ? target.y - GAP - height
          : middle.y - height / 2;
    const x = Math.round(clamp(left, MARGIN, room.width - MARGIN - width));
    const y = Math.round(clamp(top, MARGIN, room.height - MARGIN - height));
    const inset = RADIUS + ARROW * 0.7;
    this.frame = rect(x, y, width, height);
    this.#arrow.layer.cornerRadius = 1.5;
    this.#arrow.center = {
      x: points === 'left' ? 0 : points === 'right' ? width : Math.round(clamp(middle.x - x, inset, width - inset)),
      y: points === 'up' ? 0 : points === 'down' ? height : Math.round(clamp(middle.y - y, inset, height - inset)),
    };
  }

  override layoutSubviews(): void {
    this.#arrow.backgroundColor = this.#body.backgroundColor = themeOf(this).dark
      ? '#464a53'
      : paletteOf(true).elevated;
  }

  override $themeDidChange(): void {
    this.setNeedsLayout();
  }

  $accessibility(): ElementDescription {
    return { role: 'menu', container: true };
  }
}
