// Wheels side by side over one band, which is all that either picker shows.
import type { CGSize } from '../../geometry/types.js';
import type { UIView } from '../../views/view.js';
import { addPart, rect } from '../theme/parts.js';
import { METRICS, themeOf } from '../theme/theme.js';
import { Wheel, type WheelModel } from './wheel.js';

export const PICKER_SIZE: CGSize = { width: 320, height: 216 };
/** Between the band and the picker's sides. */
const INSET = 8;
/** The least that a wheel with no width of its own is given, before all are scaled to fit. */
const LEAST_SHARE = 44;

export class WheelSet {
  readonly wheels: Wheel[] = [];
  readonly band: UIView;

  constructor(private readonly owner: UIView) {
    this.band = addPart(owner);
    this.band.layer.cornerRadius = METRICS.cornerRadius;
  }

  /** Makes, reloads and removes wheels to match. */
  show(models: readonly WheelModel[]): void {
    for (const wheel of this.wheels.splice(models.length)) wheel.removeFromSuperview();
    models.forEach((model, index) => {
      if (this.wheels[index]) this.wheels[index].reload(model);
      else this.owner.$adopt((this.wheels[index] = new Wheel(model)));
    });
    this.owner.layer.setNeedsLayout();
  }

  /** The width of each wheel. Together they never pass the picker's. */
  widths(): number[] {
    const room = Math.max(0, this.owner.layer.$width - 2 * INSET);
    const wanted = this.wheels.map(({ model }) => model.width);
    const fixed = wanted.reduce<number>((sum, width) => sum + (width ?? 0), 0);
    const sharers = wanted.filter((width) => width === null).length;
    const share = sharers && Math.max(LEAST_SHARE, Math.floor((room - fixed) / sharers));
    const factor = room / (fixed + share * sharers);
    return wanted.map((width) => (factor < 1 ? Math.floor((width ?? share) * factor) : (width ?? share)));
  }

  layOut(enabled: boolean): void {
    const { owner, wheels, band } = this;
    const { x, y, width, height } = owner.bounds;
    const widths = this.widths();
    let left = x + Math.round((width - widths.reduce((sum, each) => sum + each, 0)) / 2);
    wheels.forEach((wheel, index) => {
      wheel.frame = rect(left, y, widths[index], height);
      wheel.enabled = enabled;
      wheel.alpha = enabled ? 1 : METRICS.disabledAlpha;
      left += widths[index];
    });
    const rowHeight = Math.max(0, ...wheels.map(({ model }) => model.rowHeight));
    band.frame = rect(x + INSET, y + Math.round((height - rowHeight) / 2), width - 2 * INSET, rowHeight);
    band.backgroundColor = themeOf(owner).fill;
    band.alpha = enabled ? 1 : METRICS.disabledAlpha;
  }
}
