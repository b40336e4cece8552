// Where the device's services come from. Each part is the browser's own, unless the program supplies another.
import type { CGSize } from '../geometry/types.js';
import { describe, mismatch } from '../geometry/validate.js';
import type { UIImage } from '../graphics/image.js';
import type { UIEventSubtype } from '../views/input/event.js';

/** Starts a stream of readings, and gives the function that stops it. `fail` says that none will come. */
export type UIDeviceFeed<Reading> = (report: (reading: Reading) => void, fail: (error: Error) => void) => () => void;

/** One of the two cameras. */
export type UIImagePickerControllerCameraDevice = 'rear' | 'front';

/** What the flash does. */
export type UIImagePickerControllerCameraFlashMode = 'off' | 'auto' | 'on';

/** A movie that is being recorded. */
export interface UIDeviceRecording {
  /** Ends it, and gives the file. */
  stop(): Promise<Blob>;
}

/** A camera that is running. */
export interface UIDeviceCameraSession {
  /** The preview. An image that wraps a video or a canvas is live. */
  readonly image: UIImage;
  /** Whether the camera has a light. */
  readonly hasFlash?: boolean;
  /** Takes a picture. Without this method, the preview is copied. */
  takePicture?(flash: UIImagePickerControllerCameraFlashMode): Promise<UIImage>;
  /** Turns the light on or off. */
  setTorch?(on: boolean): void;
  /** Begins a movie. */
  record?(): UIDeviceRecording;
  /** Releases the camera. */
  close(): void;
}

/** What a picker asks of a camera. */
export interface UIDeviceCameraRequest {
  /** The camera that is preferred. */
  readonly device: UIImagePickerControllerCameraDevice;
  /** The size of the movies that will be recorded, or null for still pictures. */
  readonly movieSize: CGSize | null;
  /** Says that the camera has been lost since it opened. */
  readonly fail: (error: Error) => void;
}

/** The cameras of a device. */
export interface UIDeviceCamera {
  /** Those that can be used, as far as is known. */
  readonly devices: readonly UIImagePickerControllerCameraDevice[];
  /** Whether they can record movies. */
  readonly records?: boolean;
  /** Starts one. It rejects if there is none, or if the user refuses. */
  open(request: UIDeviceCameraRequest): Promise<UIDeviceCameraSession>;
}

/** A movie that is open for playing and trimming. */
export interface UIDeviceMovie {
  /** In seconds. */
  readonly duration: number;
  /** The picture at the present position, at the movie's size. It is read again after each `seek`. */
  readonly image: UIImage;
  /** A small picture of one moment. */
  thumbnail(time: number): Promise<UIImage>;
  /** Moves the position. */
  seek(time: number): Promise<void>;
  /** Plays from the position, or stops there. */
  setPlaying(playing: boolean): void;
  /** The part between two times, as a file whose pictures have that size. */
  export(start: number, end: number, size: CGSize): Promise<Blob>;
  /** Frees the movie, and abandons an export. */
  close(): void;
}

/** What a web view asks for. */
export interface UIDevicePageRequest {
  /** The page's address; or with `HTML`, the base of its links. */
  readonly URL: string;
  /** The page itself, if the program has supplied it. */
  readonly HTML: string | null;
  /** Aborted when the load is given up, or the page is no longer wanted. */
  readonly signal: AbortSignal;
  /**
   * Says that the user has chosen a link or sent a form, which the view then loads. A form with a `body` is one to be
   * posted: the page does that itself, if this gives true.
   */
  readonly navigate: (url: string, type?: 'linkClicked' | 'formSubmitted', body?: string | null) => boolean;
  /** Says that the page has gone on by itself, to an address that is not known. */
  readonly didWander: () => void;
}

/** A page that has loaded. */
export interface UIDevicePage {
  /** Its address, after any redirects. */
  readonly URL?: string;
  /** A picture of it, which fills the view. */
  readonly image?: UIImage;
  /** Runs a script, and gives its result. */
  evaluate?(script: string): Promise<string | null> | string | null;
  /** Frees the page. */
  close(): void;
}

/** Stand-ins for the parts of a device. One that is left out is the browser's own, and one that is null is absent. */
export interface UIDeviceSource {
  /** The text from which the model, the system and the idiom are read. */
  readonly userAgent?: string | null;
  /** Acceleration in g, with gravity, on UIKit's axes: upright, `y` is −1. */
  readonly motion?: UIDeviceFeed<{ readonly x: number; readonly y: number; readonly z: number }> | null;
  /** The charge, from 0 to 1, and whether the device is plugged in. */
  readonly battery?: UIDeviceFeed<{ readonly level: number; readonly charging: boolean }> | null;
  /** Media commands. */
  readonly remoteControl?: UIDeviceFeed<UIEventSubtype> | null;
  /** Shows a number on the app's icon. */
  readonly setBadge?: ((number: number) => void) | null;
  /** Opens a URL that has been checked, and says whether it could. */
  readonly openURL?: ((url: string) => boolean) | null;
  /** Shows a system alert, and says whether it could. `choose` says that the user has chosen it. */
  readonly showNotification?: ((body: string, choose: () => void) => boolean) | null;
  /** The cameras. */
  readonly camera?: UIDeviceCamera | null;
  /** Lets the user choose a file of some media types, such as `'image/*'`. It gives null if the user cancels. */
  readonly chooseFile?: ((types: readonly string[]) => Promise<Blob | null>) | null;
  /** Saves a file among the user's own. */
  readonly saveFile?: ((file: File) => void | Promise<void>) | null;
  /** Offers a file to other apps. It gives false if the user cancels. */
  readonly shareFile?: ((file: File) => Promise<boolean>) | null;
  /** Opens the movie at a URL. */
  readonly openMovie?: ((url: string) => Promise<UIDeviceMovie>) | null;
  /** Loads a web view's page. */
  readonly openPage?: ((request: UIDevicePageRequest) => Promise<UIDevicePage>) | null;
}

export type Part<Name extends keyof UIDeviceSource> = NonNullable<UIDeviceSource[Name]> | null;

const PARTS: Record<keyof UIDeviceSource, string> = {
  userAgent: 'string',
  motion: 'function',
  battery: 'function',
  remoteControl: 'function',
  setBadge: 'function',
  openURL: 'function',
  showNotification: 'function',
  camera: 'object',
  chooseFile: 'function',
  saveFile: 'function',
  shareFile: 'function',
  openMovie: 'function',
  openPage: 'function',
};

let source: UIDeviceSource = {};
/** What is running, each by the function that starts it again. */
const running = /* @__PURE__ */ new Set<() => void>();

export const hasPage = (): boolean => typeof document !== 'undefined';

export const toError = (cause: unknown): Error => (cause instanceof Error ? cause : new Error(String(cause)));

/** The program's stand-in, or else what `web` finds in a page; and outside a page, `elsewhere`. */
export function part<Name extends keyof UIDeviceSource>(
  name: Name,
  web: () => Part<Name>,
  elsewhere: Part<Name> = null,
): Part<Name> {
  const supplied = source[name];
  return supplied !== undefined ? supplied : hasPage() ? web() : elsewhere;
}

export function setSource(next: UIDeviceSource): void {
  if (typeof next !== 'object' || next === null) throw mismatch('connectDevice: source', 'an object', next);
  for (const [name, value] of Object.entries(next)) {
    const type = Object.hasOwn(PARTS, name) && PARTS[name as keyof UIDeviceSource];
    if (!type) throw new TypeError(`connectDevice: a source has no part ${describe(name)}`);
    if (value != null && typeof value !== type) throw mismatch(`source.${name}`, `a ${type} or null`, value);
  }
  if (next.camera && !(Array.isArray(next.camera.devices) && typeof next.camera.open === 'function')) {
    throw mismatch('source.camera', 'an object {devices, open}', next.camera);
  }
  source = { ...next };
  for (const restart of [...running]) restart();
}

/** Something that can be turned on and off, and that starts again when the source changes. */
export class Service {
  #stop: (() => void) | null = null;

  /** `start` gives the function that stops it. `isLive` is false from then on, for callbacks that come late. */
  constructor(private readonly start: (isLive: () => boolean) => (() => void) | undefined) {}

  get on(): boolean {
    return this.#stop !== null;
  }
  set on(value: boolean) {
    if (value === this.on) return;
    if (!value) {
      const stop = this.#stop;
      this.#stop = null;
      running.delete(this.#restart);
      stop?.();
      return;
    }
    let live = true;
    let stop: (() => void) | undefined = undefined;
    this.#stop = () => {
      live = false;
      stop?.();
    };
    running.add(this.#restart);
    stop = this.start(() => live);
    // A reading that came at once may have turned it off.
    if (!live) stop?.();
  }

  readonly #restart = (): void => {
    if (!this.on) return;
    this.on = false;
    this.on = true;
  };
}
