import { NSLayoutConstraint, UIStackView, UIView } from 'quadkit';

const WIDTH = 400;
const SPACING = 2;

/** Stands for an image or a label, so that no time goes to measuring text. */
class Content extends UIView {
  constructor(width, height) {
    super({ translatesAutoresizingMaskIntoConstraints: false });
    this.natural = { width, height };
  }

  get intrinsicContentSize() {
    return this.natural;
  }
}

const detailHeight = (index) => 16 * (1 + (index % 3));
const cellHeight = (index) => 8 + 20 + 12 + detailHeight(index) + 8;

/** An icon, a title over a detail, and a price, with twelve constraints. */
function makeCell(index) {
  const cell = new UIView();
  const [icon, title] = [new Content(40, 40), new Content(80 + (index % 37), 20)];
  const [detail, price] = [new Content(60 + (index % 53), detailHeight(index)), new Content(30 + (index % 11), 20)];
  for (const view of [icon, title, detail, price]) cell.addSubview(view);
  icon.setContentHuggingPriority(251, 'horizontal');
  NSLayoutConstraint.activateConstraints([
    icon.leadingAnchor.constraintEqualToAnchor(cell.leadingAnchor, 8),
    icon.topAnchor.constraintEqualToAnchor(cell.topAnchor, 8),
    icon.bottomAnchor.constraintLessThanOrEqualToAnchor(cell.bottomAnchor, -8),
    title.leadingAnchor.constraintEqualToAnchor(icon.trailingAnchor, 8),
    title.topAnchor.constraintEqualToAnchor(icon.topAnchor),
    detail.leadingAnchor.constraintEqualToAnchor(title.leadingAnchor),
    detail.trailingAnchor.constraintEqualToAnchor(title.trailingAnchor),
    detail.topAnchor.constraintEqualToAnchor(title.bottomAnchor, 12),
    detail.bottomAnchor.constraintEqualToAnchor(cell.bottomAnchor, -8),
    price.leadingAnchor.constraintGreaterThanOrEqualToAnchor(title.trailingAnchor, 8),
    price.trailingAnchor.constraintEqualToAnchor(cell.trailingAnchor, -8),
    price.centerYAnchor.constraintEqualToAnchor(cell.centerYAnchor),
  ]);
  return cell;
}

const ARRANGEMENTS = {
  /** Each cell is given its frame, as in a table. */
  framed(root, cells) {
    let y = 0;
    cells.forEach((cell, index) => {
      cell.frame = { x: 0, y, width: WIDTH, height: cellHeight(index) };
      root.addSubview(cell);
      y += cellHeight(index) + SPACING;
    });
  },
  /** The cells size themselves in one stack view, which makes them all one system. */
  stacked(root, arrangedSubviews) {
    const stack = new UIStackView({ axis: 'vertical', spacing: SPACING, arrangedSubviews });
    stack.translatesAutoresizingMaskIntoConstraints = false;
    root.addSubview(stack);
    const edges = ['topAnchor', 'leadingAnchor', 'trailingAnchor'];
    NSLayoutConstraint.activateConstraints(edges.map((edge) => stack[edge].constraintEqualToAnchor(root[edge])));
  },
};

function check(cells) {
  let y = 0;
  cells.forEach(({ frame, subviews: [, , , price] }, index) => {
    const found = [frame.y, frame.height, price.frame.x, price.center.y];
    const expected = [y, cellHeight(index), WIDTH - 8 - price.natural.width, cellHeight(index) / 2];
    if (found.join() !== expected.join()) throw new Error(`cell ${index} was laid out as ${found}, not ${expected}`);
    y += cellHeight(index) + SPACING;
  });
}

/** Makes `lists` lists of `count` cells, and gives the mean time of a list's first layout, in milliseconds. */
export function timeLayout({ arrangement, count, lists }) {
  const made = Array.from({ length: lists }, () => {
    const root = new UIView({ frame: { x: 0, y: 0, width: WIDTH, height: 600 } });
    const cells = Array.from({ length: count }, (_, index) => makeCell(index));
    ARRANGEMENTS[arrangement](root, cells);
    return { root, cells };
  });
  // A full collection would make V8 drop the solver's optimised code, and the time would be that of compiling it again.
  globalThis.gc({ type: 'minor' });
  const start = performance.now();
  for (const { root } of made) root.layoutIfNeeded();
  const elapsed = performance.now() - start;
  for (const { cells } of made) check(cells);
  return elapsed / lists;
}
