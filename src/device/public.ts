export {
  UIImageWriteToSavedPhotosAlbum,
  UISaveVideoAtPathToSavedPhotosAlbum,
  UIVideoAtPathIsCompatibleWithSavedPhotosAlbum,
} from './album.js';
export { UILocalNotification } from './application/local-notification.js';
export { connectDevice } from './application/services.js';
export { UIAccelerometer, type UIAcceleration, type UIAccelerometerDelegate } from './sensors/accelerometer.js';
export {
  UI_USER_INTERFACE_IDIOM,
  UIDevice,
  UIDeviceBatteryLevelDidChangeNotification,
  UIDeviceBatteryStateDidChangeNotification,
  UIDeviceOrientationDidChangeNotification,
  type UIDeviceBatteryState,
} from './sensors/device.js';
export type { UIUserInterfaceIdiom } from './sensors/identity.js';
export {
  UIDeviceOrientationIsLandscape,
  UIDeviceOrientationIsPortrait,
  UIDeviceOrientationIsValidInterfaceOrientation,
  type UIDeviceOrientation,
} from './sensors/orientation.js';
export type {
  UIDeviceCamera,
  UIDeviceCameraRequest,
  UIDeviceCameraSession,
  UIDeviceFeed,
  UIDeviceMovie,
  UIDevicePage,
  UIDevicePageRequest,
  UIDeviceRecording,
  UIDeviceSource,
  UIImagePickerControllerCameraDevice,
  UIImagePickerControllerCameraFlashMode,
} from './source.js';
export { UIDocumentInteractionController } from './documents/interaction-controller.js';
export type {
  UIDocumentInteractionControllerDelegate,
  UIDocumentInteractionControllerOptions,
} from './documents/types.js';
export type { UIImagePickerControllerQualityType } from './media/quality.js';
export type { UIImagePickerControllerInfo } from './picker/flow.js';
export {
  UIImagePickerController,
  type UIImagePickerControllerDelegate,
  type UIImagePickerControllerOptions,
} from './picker/image-picker-controller.js';
export type {
  UIImagePickerControllerCameraCaptureMode,
  UIImagePickerControllerMediaType,
  UIImagePickerControllerSourceType,
} from './picker/settings.js';
export {
  UIVideoEditorController,
  type UIVideoEditorControllerDelegate,
  type UIVideoEditorControllerOptions,
} from './video-editor-controller.js';
export {
  UIGraphicsAddPDFContextDestinationAtPoint,
  UIGraphicsBeginPDFContextToData,
  UIGraphicsBeginPDFContextToFile,
  UIGraphicsBeginPDFPage,
  UIGraphicsBeginPDFPageWithInfo,
  UIGraphicsEndPDFContext,
  UIGraphicsGetPDFContextBounds,
  UIGraphicsSetPDFContextDestinationForRect,
  UIGraphicsSetPDFContextURLForRect,
} from './pdf/functions.js';
export type { UIPDFDocumentInfo, UIPDFPageInfo } from './pdf/record.js';
export {
  UIWebView,
  type UIWebViewDelegate,
  type UIWebViewNavigationType,
  type UIWebViewOptions,
  type UIWebViewRequest,
} from './web/web-view.js';
