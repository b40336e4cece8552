import { UISlider } from '../../controls/control/slider.js';
import { centered } from '../../controls/theme/parts.js';
import type { CGRect } from '../../geometry/types.js';
import type { UIImage } from '../../graphics/image.js';
import { UIImageView } from '../../views/image-view.js';
import type { UIView } from '../../views/view.js';
import { ACCENT, BAR_HEIGHT, Page } from '../media/page.js';
import { word } from '../words.js';
import { CropView, MAX_ZOOM } from './crop-view.js';

export interface PhotoJob {
  readonly image: UIImage;
  readonly crops: boolean;
  readonly buttons: readonly [back: string, forward: string];
  leave(): void;
  /** Takes the part that was chosen, in pixels, if the picture was cropped. */
  finish(crop: CGRect | null): void;
}

/** Shows a picture for the user to accept, and perhaps to move and scale. */
export class PhotoPage extends Page {
  readonly #picture: UIView;
  readonly #zoom: UISlider | null = null;

  constructor({ image, crops, buttons, leave, finish }: PhotoJob) {
    super(crops ? 'Move and scale' : 'Picture', buttons[0], leave);
    const slider = new UISlider({
      minimumValue: 1,
      maximumValue: MAX_ZOOM,
      tintColor: ACCENT,
      accessibilityLabel: word('Zoom'),
    });
    const crop: CropView | null = crops ? new CropView(image, () => (slider.value = crop?.zoom ?? 1)) : null;
    const described = { isAccessibilityElement: true, accessibilityLabel: word('Picture') };
    this.#picture = crop ?? new UIImageView({ image, contentMode: 'scaleAspectFit', ...described });
    this.content.addSubview(this.#picture);
    this.addForward(buttons[1], () => finish(crop?.crop ?? null));
    if (!crop) return;
    slider.addTarget(() => (crop.zoom = slider.value), ['valueChanged']);
    this.bar.insertSubview((this.#zoom = slider), { at: 0 });
  }

  protected override get barHeight(): number {
    return this.#zoom ? BAR_HEIGHT + 44 : BAR_HEIGHT;
  }

  protected override arrange(area: CGRect, row: CGRect): void {
    this.#picture.frame = area;
    const zoom = this.#zoom;
    if (zoom)
      zoom.frame = { ...centered(row, { width: Math.min(row.width - 48, 280), height: zoom.bounds.height }), y: 14 };
  }
}
