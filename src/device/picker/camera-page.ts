import type { ElementDescription } from '../../accessibility/element.js';
import { UIControl } from '../../controls/control/control.js';
import { UISegmentedControl } from '../../controls/control/segmented-control.js';
import { UILabel } from '../../controls/label/label.js';
import { CAMERA, type Icon } from '../../controls/theme/icons.js';
import { relayout } from '../../controls/theme/motion.js';
import { addPart, centered, rect } from '../../controls/theme/parts.js';
import { fontOf } from '../../controls/theme/theme.js';
import { CGAffineTransform } from '../../geometry/affine.js';
import type { CGRect } from '../../geometry/types.js';
import { toColor, UIColor } from '../../graphics/color.js';
import type { UIImage } from '../../graphics/image.js';
import { UIImageView } from '../../views/image-view.js';
import type { UIResponder } from '../../views/responder.js';
import { UIView } from '../../views/view.js';
import { ACCENT, clock, IconButton, Page } from '../media/page.js';
import { word } from '../words.js';
import { Camera } from './camera.js';
import type { Settings } from './settings.js';

const RED = '#f5333b';
const BOLT = 'M13.5 3 L6 13.5 L11.5 13.5 L10.5 21 L18 10.5 L12.5 10.5 Z';
const FLASH_ICONS: Record<Settings['flash'], Icon> = {
  auto: { stroke: BOLT },
  on: { fill: BOLT },
  off: { stroke: `${BOLT} M4.5 4 L19.5 20` },
};
const NEXT_FLASH = { auto: 'on', on: 'off', off: 'auto' } as const;
const FLIP: Icon = {
  stroke: 'A12 12 8 200 340 M20.5 4.8 L19.6 9.4 L15 8.6 A12 12 8 20 160 M3.5 19.2 L4.4 14.6 L9 15.4',
};

class Shutter extends UIControl {
  look: 'photo' | 'video' | 'recording' = 'photo';
  readonly #disc = addPart(this);

  constructor(action: () => void) {
    super({ frame: rect(0, 0, 68, 68), layer: { cornerRadius: 34, borderWidth: 4, borderColor: 'white' } });
    this.addTarget(action, ['touchUpInside']);
  }

  override layoutSubviews(): void {
    const side = (this.look === 'recording' ? 28 : 54) - (this.highlighted ? 6 : 0);
    this.#disc.frame = centered(this.bounds, { width: side, height: side });
    this.#disc.layer.cornerRadius = this.look === 'recording' ? 6 : side / 2;
    this.#disc.backgroundColor = this.look === 'photo' ? 'white' : RED;
  }

  override $accessibility(): ElementDescription {
    const label = { photo: 'Take picture', video: 'Record', recording: 'Stop recording' }[this.look];
    return { role: 'button', label: word(label) };
  }
}

export interface CameraJob {
  leave(): void;
  tookPicture(image: UIImage): void;
  recorded(file: Blob): void;
  fail(error: Error): void;
}

/** The live preview, the camera's controls, and the program's overlay. */
export class CameraPage extends Page {
  readonly camera: Camera;
  /** Takes the program's transform, and so leaves the picture's own to the mirroring. */
  readonly #lens = addPart(this.content);
  readonly #preview = addPart(this.#lens, new UIImageView({ contentMode: 'scaleAspectFit' }));
  readonly #shutter = new Shutter(() => this.#shoot());
  readonly #flip = new IconButton(FLIP, 'Switch camera', () =>
    this.#set('device', this.settings.device === 'rear' ? 'front' : 'rear'),
  );
  readonly #flash = new IconButton(FLASH_ICONS.auto, 'Flash', () =>
    this.#set('flash', NEXT_FLASH[this.settings.flash]),
  );
  readonly #modes = new UISegmentedControl({ items: [word('Photo'), word('Video')], accessibilityLabel: word('Mode') });
  readonly #elapsed = new UILabel({ font: fontOf('headline'), textColor: 'white', textAlignment: 'center' });
  readonly #badge = new UIView({ backgroundColor: '#d9252b', layer: { cornerRadius: 8 } });
  #overlay: UIView | null = null;

  constructor(
    private readonly settings: Settings,
    job: CameraJob,
  ) {
    super('Camera', 'Cancel', () => job.leave());
    this.camera = new Camera(settings, {
      ...job,
      changed: () => this.#show(),
      fail: (error) => {
        const refused = error.name === 'NotAllowedError';
        this.say(refused ? 'This page may not use the camera.' : 'The camera is not available.', CAMERA);
        job.fail(error);
      },
    });
    this.#preview.isAccessibilityElement = true;
    this.#preview.accessibilityLabel = word('Camera preview');
    this.#modes.addTarget(
      () => this.#set('mode', this.#modes.selectedSegmentIndex ? 'video' : 'photo'),
      ['valueChanged'],
    );
    for (const control of [this.#modes, this.#shutter, this.#flip]) this.bar.addSubview(control);
    this.addSubview(this.#flash);
    addPart(addPart(this, this.#badge), this.#elapsed);
    this.#show();
  }

  override get preferredFocusEnvironments(): readonly UIResponder[] {
    return !this.bar.hidden ? [this.#shutter] : this.#overlay ? [this.#overlay] : [];
  }

  /** Follows the settings. */
  update(): void {
    this.camera.update();
    this.#show();
  }

  protected override get barHeight(): number {
    return this.#modes.hidden ? 100 : 140;
  }

  protected override appear(signal: AbortSignal): void {
    this.camera.run(this.layer.$context, signal);
  }

  protected override arrange(area: CGRect, row: CGRect): void {
    const line = rect(row.x, this.barHeight - 100, row.width, 100);
    this.#lens.bounds = this.#preview.bounds = this.content.bounds;
    this.#lens.center = this.#preview.center = this.content.center;
    this.back.center = { x: this.back.center.x, y: line.y + 50 };
    this.#shutter.frame = centered(line, this.#shutter.bounds);
    this.#flip.frame = rect(line.x + line.width - 56, line.y + 28, 44, 44);
    this.#modes.frame = { ...centered(line, { width: 160, height: 32 }), y: 12 };
    this.#flash.frame = rect(area.x + 12, area.y + 12, 44, 44);
    this.#badge.frame = { ...centered(area, { width: 68, height: 30 }), y: area.y + 19 };
    this.#elapsed.frame = this.#badge.bounds;
  }

  #set<Key extends keyof Settings>(key: Key, value: Settings[Key]): void {
    this.settings[key] = value;
    this.update();
  }

  #shoot(): void {
    const { camera } = this;
    if (camera.mode === 'photo') camera.takePicture();
    else if (camera.seconds === null) camera.startRecording();
    else camera.stopRecording();
  }

  #show(): void {
    const { camera, settings } = this;
    const { session, seconds, mode } = camera;
    const { controls, flash, overlay } = settings;
    const look = seconds === null ? mode : 'recording';
    if (!camera.failed) this.say(null);
    this.busy = camera.waiting;
    this.#preview.image = session?.image ?? null;
    this.#preview.transform = CGAffineTransform.scale(settings.device === 'front' ? -1 : 1, 1);
    this.#lens.transform = settings.transform;
    this.bar.hidden = !controls;
    // It stays enabled, so that it can have the focus from the start.
    this.#shutter.alpha = session ? 1 : 0.4;
    if (look !== this.#shutter.look) relayout(this.#shutter, true, () => (this.#shutter.look = look));
    this.#shutter.$changed();
    this.#modes.hidden = camera.modes.length < 2;
    this.#modes.selectedSegmentIndex = mode === 'photo' ? 0 : 1;
    this.#modes.enabled = this.#flip.enabled = seconds === null;
    this.#flip.hidden = camera.devices.length < 2;
    this.#flash.hidden = !controls || !session?.hasFlash;
    this.#flash.symbol.icon = FLASH_ICONS[flash];
    this.#flash.symbol.color = flash === 'on' ? toColor(ACCENT, 'color') : UIColor.whiteColor;
    this.#flash.accessibilityLabel = word(`Flash: ${flash}`);
    this.#badge.hidden = !controls || seconds === null;
    this.#elapsed.text = clock(seconds ?? 0);
    if (overlay !== this.#overlay && this.#overlay?.superview === this) this.#overlay.removeFromSuperview();
    if (overlay && overlay.superview !== this) this.addSubview(overlay);
    this.#overlay = overlay;
    this.setNeedsLayout();
  }
}
