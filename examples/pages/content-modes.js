import { UIImageView, UIView } from 'quadkit';
import { landscape } from '../shared/art.js';
import { tiles } from '../shared/layout.js';
import { add, around, colors, pulse, rect } from '../shared/theme.js';

const MODES = [
  ...['scaleToFill', 'scaleAspectFit', 'scaleAspectFill', 'redraw', 'center'],
  ...['top', 'bottom', 'left', 'right'],
  ...['topLeft', 'topRight', 'bottomLeft', 'bottomRight'],
];

export default function contentModes(screen) {
  const image = landscape(0, 68, 68, 5);

  class Drawn extends UIView {
    drawRect() {
      landscape(1, this.bounds.width, this.bounds.height).drawInRect(this.bounds);
    }
  }

  const show = (contentMode) => (stage) => {
    const options = { frame: around(120, 90, 104, 150), contentMode, clipsToBounds: true };
    const view = add(stage, contentMode === 'redraw' ? new Drawn(options) : new UIImageView({ ...options, image }));
    view.backgroundColor = colors.raised;
    Object.assign(view.layer, { cornerRadius: 8, borderWidth: 1.5, borderColor: colors.line });
    pulse(2, () => (view.bounds = rect(0, 0, 204, 112)));
  };
  tiles(screen, Object.fromEntries(MODES.map((mode) => [mode, show(mode)])));
}
