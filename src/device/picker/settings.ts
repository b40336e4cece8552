import type { CGAffineTransform } from '../../geometry/affine.js';
import type { UIView } from '../../views/view.js';
import type { UIImagePickerControllerQualityType } from '../media/quality.js';
import type { UIImagePickerControllerCameraDevice, UIImagePickerControllerCameraFlashMode } from '../source.js';

/** Where pictures come from. The library and the album are both the browser's file chooser. */
export type UIImagePickerControllerSourceType = 'photoLibrary' | 'camera' | 'savedPhotosAlbum';

/** Whether the camera takes pictures or records movies. */
export type UIImagePickerControllerCameraCaptureMode = 'photo' | 'video';

/** A kind of media, by its uniform type identifier. */
export type UIImagePickerControllerMediaType = 'public.image' | 'public.movie';

/** A picker's properties, which its pages read, and which the camera's controls change. */
export interface Settings {
  source: UIImagePickerControllerSourceType;
  types: readonly UIImagePickerControllerMediaType[];
  editing: boolean;
  quality: UIImagePickerControllerQualityType;
  longest: number;
  controls: boolean;
  overlay: UIView | null;
  transform: CGAffineTransform;
  device: UIImagePickerControllerCameraDevice;
  mode: UIImagePickerControllerCameraCaptureMode;
  flash: UIImagePickerControllerCameraFlashMode;
}
