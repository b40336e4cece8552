import { NSLayoutConstraint, UIStackView, UIView } from 'quadkit';
import { every } from '../shared/clock.js';
import { tiles } from '../shared/layout.js';
import { accents, add, box, colors, label, rect } from '../shared/theme.js';

const NOWHERE = rect(0, 0, 0, 0);

const format = (text, views, options = []) =>
  NSLayoutConstraint.activateConstraints(NSLayoutConstraint.constraintsWithVisualFormat(text, options, null, views));

/** Hands a view's frame over to constraints. */
const placed = (view) => Object.assign(view, { translatesAutoresizingMaskIntoConstraints: false });

/** A coloured view with a size of its own, as an image has. */
class Block extends UIView {
  constructor(backgroundColor, width, height, cornerRadius = 6) {
    super({ backgroundColor, layer: { cornerRadius }, translatesAutoresizingMaskIntoConstraints: false });
    this.size = { width, height };
  }

  get intrinsicContentSize() {
    return this.size;
  }
}

/** A panel in the middle of a stage, and the constraint on its width. Its height is left to what it holds. */
function panel(stage) {
  const view = placed(box(stage, NOWHERE, colors.raised, 12, { borderWidth: 1, borderColor: colors.line }));
  view.layoutMargins = { top: 10, left: 10, bottom: 10, right: 10 };
  const width = view.widthAnchor.constraintEqualToConstant(216);
  NSLayoutConstraint.activateConstraints([
    view.centerXAnchor.constraintEqualToAnchor(stage.centerXAnchor),
    view.centerYAnchor.constraintEqualToAnchor(stage.centerYAnchor),
    width,
  ]);
  return { view, width };
}

function fill(parent, content) {
  const views = { content: placed(add(parent, content)) };
  format('H:|-[content]-|', views);
  format('V:|-[content]-|', views);
  return content;
}

/** Shows a stack of three blocks with each value of a property in turn. */
const tour = (property, values, options) => (stage) => {
  const blocks = [20, 36, 56].map((width, i) => new Block(accents[i], width, [28, 80, 52][i]));
  const row = new UIStackView({ arrangedSubviews: blocks, spacing: 6, ...options });
  const name = label(stage, NOWHERE, '', { textAlignment: 'center', weight: 600 });
  fill(panel(stage).view, new UIStackView({ axis: 'vertical', spacing: 10, arrangedSubviews: [row, name] }));
  return (step) => (name.text = row[property] = values[step % values.length]);
};

/** Each builds its tile, and gives the function that changes it. */
const DEMOS = {
  'priorities: amber gives way first'(stage) {
    const { view, width } = panel(stage);
    const blocks = [colors.coral, colors.amber, colors.mint].map((color) => add(view, new Block(color, 60, 60)));
    const [a, b, c] = blocks;
    format('H:|-[a]-[b(>=12)]-[c(a)]-|', { a, b, c }, ['alignAllCenterY']);
    format('V:|-[a]-|', { a });
    b.setContentCompressionResistancePriority(749, 'horizontal');
    b.setContentHuggingPriority(249, 'horizontal');
    return (step) => (width.constant = [216, 168, 112, 168][step % 4]);
  },

  'text sets the height'(stage) {
    const { view, width } = panel(stage);
    const text = label(view, NOWHERE, 'This label wraps to its width, and the card grows to hold it.', {
      numberOfLines: 0,
    });
    const icon = new Block(colors.violet, 32, 32, 16);
    icon.setContentHuggingPriority(1000, 'horizontal');
    icon.setContentCompressionResistancePriority(1000, 'horizontal');
    view.clipsToBounds = true;
    fill(view, new UIStackView({ arrangedSubviews: [icon, text], alignment: 'top', spacing: 10 }));
    return (step) => (width.constant = step % 2 ? 166 : 216);
  },

  'right to left'(stage) {
    const { view } = panel(stage);
    const rows = [90, 60, 76].map((length, i) => {
      const [dot, line, badge] = [
        new Block(accents[i + 2], 26, 26, 13),
        new Block(colors.muted, length, 8, 4),
        new Block(colors.line, 24, 14, 7),
      ];
      const row = new UIView();
      for (const part of [dot, line, badge]) row.addSubview(part);
      format('H:|[dot]-[line]-(>=8)-[badge]|', { dot, line, badge }, ['alignAllCenterY']);
      format('V:|[dot]|', { dot });
      return row;
    });
    fill(view, new UIStackView({ axis: 'vertical', spacing: 10, arrangedSubviews: rows }));
    return (step) => (view.semanticContentAttribute = step % 2 ? 'forceRightToLeft' : 'forceLeftToRight');
  },

  distribution: tour('distribution', ['equalSpacing', 'equalCentering', 'fill', 'fillEqually', 'fillProportionally'], {
    alignment: 'center',
  }),

  alignment: tour('alignment', ['bottom', 'center', 'top', 'fill'], { distribution: 'fillEqually' }),

  'a stack turns, and views come and go'(stage) {
    const blocks = accents.map((color) => new Block(color, 20, 20));
    const stack = new UIStackView({ arrangedSubviews: blocks, distribution: 'fillEqually', spacing: 6 });
    fill(panel(stage).view, stack).heightAnchor.constraintEqualToConstant(124).active = true;
    return (step) => {
      stack.axis = step % 4 < 2 ? 'horizontal' : 'vertical';
      for (const block of [blocks[1], blocks[3]]) block.hidden = step % 2 === 1;
    };
  },
};

/** No frame is set here. A constraint changes, and `layoutIfNeeded` in an animation block does the rest. */
export default function layout(screen) {
  const animated = (build) => (stage) => {
    const change = build(stage);
    change(0);
    every(screen, 1.8, (step) =>
      UIView.animate({ duration: 0.7 }, () => {
        change(step);
        stage.layoutIfNeeded();
      }),
    );
  };
  tiles(screen, Object.fromEntries(Object.entries(DEMOS).map(([caption, build]) => [caption, animated(build)])));
}
