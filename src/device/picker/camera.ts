import { mismatch } from '../../geometry/validate.js';
import { drawable } from '../../graphics/canvas.js';
import { UIImage } from '../../graphics/image.js';
import type { LayerContext } from '../../layers/context.js';
import type { Timer } from '../../layers/timers.js';
import { guard } from '../../platform/errors.js';
import { SIZES } from '../media/quality.js';
import {
  part,
  toError,
  type UIDeviceCameraSession,
  type UIDeviceRecording,
  type UIImagePickerControllerCameraDevice,
} from '../source.js';
import type { Settings, UIImagePickerControllerCameraCaptureMode } from './settings.js';
import { stillOf } from './still.js';
import { webCamera } from './web-camera.js';

/** The cameras that have been seen to have a light. A browser tells only of one that is running. */
export const flashes = /* @__PURE__ */ new Set<UIImagePickerControllerCameraDevice>();

interface Listener {
  changed(): void;
  tookPicture(image: UIImage): void;
  recorded(file: Blob): void;
  fail(error: Error): void;
}

/** Keeps the camera that the settings ask for running, and takes pictures and movies with it. */
export class Camera {
  session: UIDeviceCameraSession | null = null;
  failed = false;
  /** Whole seconds of the movie that is being recorded, or null. */
  seconds: number | null = null;
  #context: LayerContext | null = null;
  /** What is open or opening. Results that come for another are dropped. */
  #request: { readonly key: string } | null = null;
  #recording: UIDeviceRecording | null = null;
  #timer: Timer | null = null;
  #capturing = false;

  constructor(
    private readonly settings: Settings,
    private readonly listener: Listener,
  ) {}

  get devices(): readonly UIImagePickerControllerCameraDevice[] {
    return part('camera', webCamera)?.devices ?? [];
  }

  get modes(): UIImagePickerControllerCameraCaptureMode[] {
    const { types } = this.settings;
    const records = types.includes('public.movie') && part('camera', webCamera)?.records;
    return !records ? ['photo'] : types.includes('public.image') ? ['photo', 'video'] : ['video'];
  }

  get mode(): UIImagePickerControllerCameraCaptureMode {
    const { modes } = this;
    return modes.includes(this.settings.mode) ? this.settings.mode : modes[0];
  }

  get waiting(): boolean {
    return this.#request !== null && !this.failed && (!this.session || (this.#capturing && this.mode === 'video'));
  }

  /** Runs until the signal. */
  run(context: LayerContext | null, signal: AbortSignal): void {
    this.#context = context;
    signal.addEventListener('abort', () => {
      this.#close();
      this.#context = this.#request = null;
      this.listener.changed();
    });
    this.update();
  }

  /** Opens another camera if the settings need one. A capture that is under way is finished first. */
  update(): void {
    const { device, quality, flash } = this.settings;
    const records = this.mode === 'video';
    const key = `${device} ${records && quality}`;
    if (this.#context && key !== this.#request?.key && !this.#recording && !this.#capturing) {
      this.#close();
      const request = (this.#request = { key });
      this.failed = false;
      this.listener.changed();
      this.#open(request, device, records).catch((error: unknown) => this.#fail(request, error));
    }
    this.session?.setTorch?.(records && flash === 'on');
  }

  takePicture(): void {
    const { session } = this;
    if (!session || this.#capturing || this.#recording) return;
    const { $bitmap: bitmap } = session.image;
    this.#capture(
      async () => session.takePicture?.(this.settings.flash) ?? stillOf(drawable(bitmap), bitmap.width, bitmap.height),
      (image) => this.listener.tookPicture(image),
    );
  }

  startRecording(): boolean {
    const context = this.#context;
    if (!context || !this.session?.record || this.mode !== 'video' || this.#capturing || this.#recording) return false;
    try {
      this.#recording = this.session.record();
    } catch (error) {
      this.#fail(this.#request, error);
      return false;
    }
    const start = context.now;
    const { longest } = this.settings;
    const tick = (seconds: number): void => {
      if (seconds >= longest) return this.stopRecording();
      this.seconds = seconds;
      this.#timer = context.timers.at(start + Math.min(seconds + 1, longest), () => tick(seconds + 1));
      this.listener.changed();
    };
    tick(0);
    return true;
  }

  stopRecording(): void {
    const recording = this.#endRecording();
    if (!recording) return;
    this.#capture(
      async () => recording.stop(),
      (file) => this.listener.recorded(file),
    );
  }

  #endRecording(): UIDeviceRecording | null {
    const recording = this.#recording;
    this.#context?.timers.cancel(this.#timer);
    this.#recording = this.#timer = this.seconds = null;
    return recording;
  }

  #capture<Result>(make: () => Promise<Result>, deliver: (result: Result) => void): void {
    const request = this.#request;
    this.#capturing = true;
    this.listener.changed();
    make()
      .then((result) => {
        if (request !== this.#request || this.failed) return;
        this.#capturing = false;
        this.listener.changed();
        deliver(result);
        this.update();
      })
      .catch((error: unknown) => this.#fail(request, error));
  }

  async #open(
    request: { readonly key: string },
    device: UIImagePickerControllerCameraDevice,
    records: boolean,
  ): Promise<void> {
    const camera = part('camera', webCamera);
    if (!camera) throw new DOMException('This device has no camera', 'NotFoundError');
    if (!this.settings.types.includes('public.image') && !records) {
      throw new DOMException('This device cannot record movies', 'NotSupportedError');
    }
    const movieSize = records ? SIZES[this.settings.quality] : null;
    const session = await camera.open({ device, movieSize, fail: (error) => this.#fail(request, error) });
    if (!(session?.image instanceof UIImage) || typeof session.close !== 'function') {
      session?.close?.();
      throw mismatch('the result of source.camera.open', 'an object {image, close}', session);
    }
    if (request !== this.#request || this.failed) return session.close();
    this.session = session;
    flashes[session.hasFlash ? 'add' : 'delete'](device);
    this.update();
    this.listener.changed();
  }

  #fail(request: object | null, error: unknown): void {
    if (request !== this.#request || this.failed) return;
    this.#close();
    this.failed = true;
    this.listener.changed();
    this.listener.fail(toError(error));
  }

  #close(): void {
    const { session } = this;
    const recording = this.#endRecording();
    this.session = null;
    this.#capturing = false;
    guard('the camera', () => recording?.stop().catch(() => {}));
    guard('the camera', () => session?.close());
  }
}
