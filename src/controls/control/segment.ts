import type { ElementAction, ElementDescription } from '../../accessibility/element.js';
import type { CGSize } from '../../geometry/types.js';
import type { UIColor } from '../../graphics/color.js';
import type { UIImage } from '../../graphics/image.js';
import { UIView } from '../../views/view.js';
import { UILabel } from '../label/label.js';
import { IconView } from '../theme/icon-view.js';
import { addPart, centered, centerText, nameOfImage, NO_SIZE, rect, shrunk, textSize } from '../theme/parts.js';
import { fontOf } from '../theme/theme.js';
import type { UISegmentedControl } from './segmented-control.js';

const PADDING = 14;

/** One choice of a segmented control: a title or an image. */
export class Segment extends UIView {
  enabled = true;
  /** 0 for a share of what the others leave. */
  fixedWidth = 0;
  offset = NO_SIZE;
  readonly #label = addPart(this, new UILabel({ font: fontOf('segment'), textAlignment: 'center' }));
  readonly #icon = addPart(this, new IconView());

  constructor(
    private readonly control: UISegmentedControl,
    content: string | UIImage | null,
  ) {
    super();
    this.setContent(content);
  }

  get title(): string | null {
    return this.#label.text;
  }

  get image(): UIImage | null {
    return this.#icon.icon as UIImage | null;
  }

  get naturalWidth(): number {
    return Math.ceil(textSize(this.#label).width + this.#icon.naturalSize.width) + 2 * PADDING;
  }

  setContent(content: string | UIImage | null): void {
    this.#label.text = typeof content === 'string' ? content : null;
    this.#icon.icon = typeof content === 'string' ? null : content;
  }

  show({ width, height }: CGSize, ink: UIColor): void {
    const area = rect(this.offset.width + 4, this.offset.height, width - 8, height);
    centerText(this.#label, area);
    this.#label.textColor = ink;
    this.#icon.frame = centered(area, shrunk(this.#icon.naturalSize, area.width, height - 6));
    this.#icon.color = ink;
  }

  $accessibility(): ElementDescription | null {
    const { control } = this;
    const index = control.$indexOf(this);
    if (index < 0) return null;
    const common = {
      label: this.title ?? nameOfImage(this.image) ?? `${index + 1}`,
      disabled: !this.enabled || !control.enabled,
    };
    return control.momentary
      ? { role: 'button', ...common }
      : { role: 'radio', checked: index === control.selectedSegmentIndex, ...common };
  }

  $accessibilityPerform(action: ElementAction): boolean {
    return action === 'activate' && this.control.$choose(this, null);
  }
}
