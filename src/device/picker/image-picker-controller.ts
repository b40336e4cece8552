import { UINavigationController } from '../../controllers/navigation/navigation-controller.js';
import type { UINavigationControllerDelegate } from '../../controllers/navigation/types.js';
import type { UIViewControllerOptions } from '../../controllers/view-controller.js';
import { checkList, objectOrNull } from '../../controls/theme/parts.js';
import { CGAffineTransform } from '../../geometry/affine.js';
import { applyOptions } from '../../geometry/options.js';
import { checkBoolean, checkChoice, checkFields, checkPositive } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import { checkView, type UIView } from '../../views/view.js';
import { webChooseFile } from '../files.js';
import { checkQuality, type UIImagePickerControllerQualityType } from '../media/quality.js';
import { Stage, tellOrDismiss } from '../media/stage.js';
import {
  part,
  type UIImagePickerControllerCameraDevice,
  type UIImagePickerControllerCameraFlashMode,
} from '../source.js';
import { flashes, type Camera } from './camera.js';
import { Flow, type UIImagePickerControllerInfo } from './flow.js';
import type {
  Settings,
  UIImagePickerControllerCameraCaptureMode,
  UIImagePickerControllerMediaType,
  UIImagePickerControllerSourceType,
} from './settings.js';
import { webCamera } from './web-camera.js';

const SOURCES = ['photoLibrary', 'camera', 'savedPhotosAlbum'] as const;
const TYPES = ['public.image', 'public.movie'] as const;
const DEVICES = ['rear', 'front'] as const;
const MODES = ['photo', 'video'] as const;
const FLASH_MODES = ['off', 'auto', 'on'] as const;

/** Hears how a picker ends, and dismisses it. */
export interface UIImagePickerControllerDelegate extends UINavigationControllerDelegate {
  /** The user has picked a picture or a movie. */
  didFinishPickingMediaWithInfo?(picker: UIImagePickerController, info: UIImagePickerControllerInfo): void;
  /** The user has cancelled. Without this method, the picker dismisses itself. */
  imagePickerControllerDidCancel?(picker: UIImagePickerController): void;
  /** The camera is missing or refused, or a file cannot be read. Without this method, that counts as a cancel. */
  didFailWithError?(picker: UIImagePickerController, error: Error): void;
}

/** Any of a picker's writable properties. */
export interface UIImagePickerControllerOptions extends UIViewControllerOptions {
  delegate?: UIImagePickerControllerDelegate | null;
  sourceType?: UIImagePickerControllerSourceType;
  mediaTypes?: readonly UIImagePickerControllerMediaType[];
  allowsEditing?: boolean;
  videoQuality?: UIImagePickerControllerQualityType;
  videoMaximumDuration?: number;
  showsCameraControls?: boolean;
  cameraOverlayView?: UIView | null;
  cameraViewTransform?: CGAffineTransform;
  cameraDevice?: UIImagePickerControllerCameraDevice;
  cameraCaptureMode?: UIImagePickerControllerCameraCaptureMode;
  cameraFlashMode?: UIImagePickerControllerCameraFlashMode;
}

/** Lets the user take a picture or a movie with the camera, or choose one from a file. Present it modally. */
export class UIImagePickerController extends UINavigationController {
  readonly #settings: Settings = {
    source: 'photoLibrary',
    types: Object.freeze(['public.image'] as const),
    editing: false,
    quality: 'medium',
    longest: 600,
    controls: true,
    overlay: null,
    transform: CGAffineTransform.identity,
    device: 'rear',
    mode: 'photo',
    flash: 'auto',
  };
  readonly #flow: Flow;

  constructor(options?: UIImagePickerControllerOptions) {
    const stage = new Stage();
    super({ ...objectOrNull(options ?? null, 'options'), rootViewController: stage, navigationBarHidden: true });
    const cancel = (): void => tellOrDismiss(this, this.delegate, 'imagePickerControllerDidCancel', this);
    stage.didAppear = () => this.delegate ?? cancel();
    this.#flow = new Flow(stage, this.#settings, {
      finish: (info) => tellOrDismiss(this, this.delegate, 'didFinishPickingMediaWithInfo', this, info),
      cancel,
      fail: (error) => {
        if (this.delegate?.didFailWithError)
          guard('didFailWithError', () => this.delegate?.didFailWithError?.(this, error));
        else cancel();
      },
    });
    applyOptions(this, UIImagePickerController, { ...options, delegate: undefined });
  }

  /** Whether a source can be used, as far as is known. A camera that then fails is reported to the delegate. */
  static isSourceTypeAvailable(sourceType: UIImagePickerControllerSourceType): boolean {
    checkChoice(sourceType, SOURCES, 'sourceType');
    return sourceType === 'camera' ? !!part('camera', webCamera)?.devices.length : !!part('chooseFile', webChooseFile);
  }

  /** What a source can give. It is empty if the source is not available. */
  static availableMediaTypesForSourceType(
    sourceType: UIImagePickerControllerSourceType,
  ): readonly UIImagePickerControllerMediaType[] {
    if (!UIImagePickerController.isSourceTypeAvailable(sourceType)) return [];
    return TYPES.slice(0, sourceType !== 'camera' || part('camera', webCamera)?.records ? 2 : 1);
  }

  /** Whether a camera can be used, as far as is known. */
  static isCameraDeviceAvailable(cameraDevice: UIImagePickerControllerCameraDevice): boolean {
    checkChoice(cameraDevice, DEVICES, 'cameraDevice');
    return !!part('camera', webCamera)?.devices.includes(cameraDevice);
  }

  /** What a camera can do. It is empty if the camera is not available. */
  static availableCaptureModesForCameraDevice(
    cameraDevice: UIImagePickerControllerCameraDevice,
  ): readonly UIImagePickerControllerCameraCaptureMode[] {
    if (!UIImagePickerController.isCameraDeviceAvailable(cameraDevice)) return [];
    return MODES.slice(0, part('camera', webCamera)?.records ? 2 : 1);
  }

  /** Whether a camera has a light. It is false until that camera has run. */
  static isFlashAvailableForCameraDevice(cameraDevice: UIImagePickerControllerCameraDevice): boolean {
    return UIImagePickerController.isCameraDeviceAvailable(cameraDevice) && flashes.has(cameraDevice);
  }

  /** Who hears of the result. A picker with none dismisses itself as soon as it has appeared. */
  override get delegate(): UIImagePickerControllerDelegate | null {
    return super.delegate;
  }
  override set delegate(value: UIImagePickerControllerDelegate | null) {
    super.delegate = value;
  }

  /** The default is `'photoLibrary'`. A picker that is showing follows a change. */
  get sourceType(): UIImagePickerControllerSourceType {
    return this.#settings.source;
  }
  set sourceType(value: UIImagePickerControllerSourceType) {
    checkChoice(value, SOURCES, 'sourceType');
    if (value === this.#settings.source) return;
    this.#settings.source = value;
    this.#flow.restart();
  }

  /** What the user may pick. The default is `['public.image']`. */
  get mediaTypes(): readonly UIImagePickerControllerMediaType[] {
    return this.#settings.types;
  }
  set mediaTypes(value: readonly UIImagePickerControllerMediaType[]) {
    const types = checkList(value, 'mediaTypes', 16, (each, name) => checkChoice(each, TYPES, name));
    if (types.length === 0) throw new RangeError('mediaTypes must not be empty');
    this.#set('types', Object.freeze([...new Set(types)]));
  }

  /** Whether the user crops a picture to a square, or trims a movie. The default is false. */
  get allowsEditing(): boolean {
    return this.#settings.editing;
  }
  set allowsEditing(value: boolean) {
    this.#set('editing', checkBoolean(value, 'allowsEditing'));
  }

  /** The size at which movies are recorded, and to which larger ones are shrunk. The default is `'medium'`. */
  get videoQuality(): UIImagePickerControllerQualityType {
    return this.#settings.quality;
  }
  set videoQuality(value: UIImagePickerControllerQualityType) {
    this.#set('quality', checkQuality(value));
  }

  /** The seconds after which a recording stops, and to which a movie is trimmed. The default is 600. */
  get videoMaximumDuration(): number {
    return this.#settings.longest;
  }
  set videoMaximumDuration(value: number) {
    this.#set('longest', checkPositive(value, 'videoMaximumDuration'));
  }

  /** With false, there is only the preview and your overlay, and each capture goes straight to the delegate. */
  get showsCameraControls(): boolean {
    return this.#settings.controls;
  }
  set showsCameraControls(value: boolean) {
    this.#set('controls', checkBoolean(value, 'showsCameraControls'));
  }

  /** A view over the preview and the controls. Its frame is in the picker's coordinates. */
  get cameraOverlayView(): UIView | null {
    return this.#settings.overlay;
  }
  set cameraOverlayView(value: UIView | null) {
    this.#set('overlay', value === null ? null : checkView(value, 'cameraOverlayView'));
  }

  /** Transforms the preview about its middle. It does not change what is captured. */
  get cameraViewTransform(): CGAffineTransform {
    return { ...this.#settings.transform };
  }
  set cameraViewTransform(value: CGAffineTransform) {
    checkFields(value, ['a', 'b', 'c', 'd', 'tx', 'ty'], 'cameraViewTransform');
    const { a, b, c, d, tx, ty } = value;
    this.#set('transform', { a, b, c, d, tx, ty });
  }

  /** The default is `'rear'`. The front camera's preview is mirrored, and its pictures are not. */
  get cameraDevice(): UIImagePickerControllerCameraDevice {
    return this.#settings.device;
  }
  set cameraDevice(value: UIImagePickerControllerCameraDevice) {
    this.#set('device', DEVICES[checkChoice(value, DEVICES, 'cameraDevice')]);
  }

  /** The default is `'photo'`. It counts where `mediaTypes` allows both. */
  get cameraCaptureMode(): UIImagePickerControllerCameraCaptureMode {
    return this.#settings.mode;
  }
  set cameraCaptureMode(value: UIImagePickerControllerCameraCaptureMode) {
    this.#set('mode', MODES[checkChoice(value, MODES, 'cameraCaptureMode')]);
  }

  /** The default is `'auto'`. For movies, `'on'` keeps the light on. */
  get cameraFlashMode(): UIImagePickerControllerCameraFlashMode {
    return this.#settings.flash;
  }
  set cameraFlashMode(value: UIImagePickerControllerCameraFlashMode) {
    this.#set('flash', FLASH_MODES[checkChoice(value, FLASH_MODES, 'cameraFlashMode')]);
  }

  /** Takes a picture. It does nothing until the preview runs, or while another capture is under way. */
  takePicture(): void {
    this.#camera('takePicture')?.takePicture();
  }

  /** Begins a movie, and says whether it could. The camera must be running, and set for movies. */
  startVideoCapture(): boolean {
    return this.#camera('startVideoCapture')?.startRecording() ?? false;
  }

  /** Ends the movie. */
  stopVideoCapture(): void {
    this.#flow.cameraPage?.camera.stopRecording();
  }

  #camera(action: string): Camera | undefined {
    if (this.#settings.source !== 'camera') throw new Error(`${action}: sourceType must be 'camera'`);
    return this.#flow.cameraPage?.camera;
  }

  #set<Key extends keyof Settings>(key: Key, value: Settings[Key]): void {
    this.#settings[key] = value;
    this.#flow.cameraPage?.update();
  }
}
