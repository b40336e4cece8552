import {
  CGAffineTransform,
  UIButton,
  UIImageView,
  UIView,
  UIViewController,
  UIImagePNGRepresentation,
  UINotificationCenter,
} from 'quadkit';
import {
  UIAccelerometer,
  UIDevice,
  UIDeviceBatteryLevelDidChangeNotification,
  UIDeviceOrientationDidChangeNotification,
  UIDocumentInteractionController,
  UIImagePickerController,
} from 'quadkit/device';
import { landscape } from '../shared/art.js';
import { fit, Page } from '../shared/layout.js';
import { add, around, box, colors, label, rect } from '../shared/theme.js';

const device = UIDevice.currentDevice;

class Booth extends UIViewController {
  #stage = new UIView({ frame: rect(0, 0, 360, 470) });
  #picture = add(
    this.#stage,
    new UIImageView({ frame: rect(20, 16, 320, 240), contentMode: 'scaleAspectFill', clipsToBounds: true }),
  );
  #status = label(this.#stage, rect(20, 330, 320, 20), '', { textColor: colors.amber, textAlignment: 'center' });
  #facts = label(this.#stage, rect(136, 358, 204, 96), '', { numberOfLines: 4, size: 14, textColor: colors.muted });
  #bubble;
  #movie = null;

  viewDidLoad() {
    add(this.view, this.#stage);
    this.#picture.layer.cornerRadius = 14;
    this.#picture.image = landscape(3, 320, 240, 2);
    const actions = {
      Camera: () => this.#pick('camera'),
      Library: () => this.#pick('photoLibrary'),
      Preview: () => this.#preview(),
    };
    Object.entries(actions).forEach(([title, action], i) =>
      add(
        this.#stage,
        new UIButton({ buttonType: 'roundedRect', frame: rect(20 + i * 110, 274, 100, 44), title, action }),
      ),
    );
    const level = box(this.#stage, rect(20, 358, 96, 96), colors.panel, 48, {
      borderWidth: 1,
      borderColor: colors.line,
    });
    this.#bubble = box(level, around(48, 48, 24), colors.mint, 12);
    this.describe();
  }

  viewDidLayoutSubviews() {
    if (this.view.window) fit(this.#stage, this.view.bounds, 1.4);
  }

  describe() {
    const battery = device.batteryLevel < 0 ? 'unknown' : `${Math.round(device.batteryLevel * 100)}%`;
    this.#facts.text = `${device.model}, ${device.systemName}\nOrientation: ${device.orientation}\nBattery: ${battery}`;
  }

  didAccelerate(_, { x, y }) {
    const reach = 36 / Math.max(1, Math.hypot(x, y));
    this.#bubble.transform = CGAffineTransform.translation(-x * reach, y * reach);
  }

  #pick(sourceType) {
    const close = (message = '') => {
      this.#status.text = message;
      this.dismissViewControllerAnimated(true);
    };
    const delegate = {
      didFinishPickingMediaWithInfo: (_, { editedImage, mediaURL = null }) => {
        if (this.#movie) URL.revokeObjectURL(this.#movie);
        this.#movie = mediaURL;
        if (editedImage) this.#picture.image = editedImage;
        close(mediaURL ? 'Preview plays your movie' : '');
      },
      didFailWithError: (_, error) => close(error.message),
    };
    const mediaTypes = ['public.image', 'public.movie'];
    this.presentViewController(
      new UIImagePickerController({ sourceType, mediaTypes, allowsEditing: true, delegate }),
      true,
    );
  }

  async #preview() {
    const movie = this.#movie && (await (await fetch(this.#movie)).blob());
    const url = URL.createObjectURL(movie ?? new Blob([await UIImagePNGRepresentation(this.#picture.image)]));
    const name = movie ? `Movie.${movie.type.includes('webm') ? 'webm' : 'mp4'}` : 'Photo.png';
    const delegate = {
      documentInteractionControllerViewControllerForPreview: () => this,
      documentInteractionControllerViewForPreview: () => this.#picture,
      documentInteractionControllerDidEndPreview: () => URL.revokeObjectURL(url),
    };
    new UIDocumentInteractionController({ URL: url, name, delegate }).presentPreviewAnimated(true);
  }
}

export default function booth(screen) {
  const page = new Page(screen);
  page.overrideUserInterfaceStyle = 'dark';
  const controller = (page.rootViewController = new Booth());

  const center = UINotificationCenter.default;
  const names = [UIDeviceBatteryLevelDidChangeNotification, UIDeviceOrientationDidChangeNotification];
  const removers = names.map((name) => center.addObserver(name, () => controller.describe()));
  UIAccelerometer.sharedAccelerometer.delegate = controller;
  device.batteryMonitoringEnabled = true;
  device.beginGeneratingDeviceOrientationNotifications();

  // The sensors belong to the program, not to a screen, so they are turned off with this one.
  const stop = () => {
    for (const remove of removers) remove();
    UIAccelerometer.sharedAccelerometer.delegate = null;
    device.batteryMonitoringEnabled = false;
    device.endGeneratingDeviceOrientationNotifications();
  };
  removers.push(center.addObserver('UIScreenDidDisconnectNotification', stop, screen));
}
